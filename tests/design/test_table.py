import csv
import json

import pytest

from deckrules.engine import InputError, evaluate, load_job, load_rules
from deckrules.engine.design.designer import design
from deckrules.engine.design.tables import read_range

STEEL = {"girders.type": "steel", "girders.flange_width": "12 in", "girders.web_width": "0.5 in"}
RECTANGULAR = {
    "girders.type": "precast rectangular",
    "girders.flange_width": "26.1 in",
    "girders.web_width": "26.1 in",
}
BARE = {"deck.wearing_course": "0 in"}
MATS = {"bars.bottom": "bottom_with_wearing_course"} | {
    f"bars.{name}": name for name in ("bottom_longitudinal", "top_longitudinal")
}
BARE_MATS = {"bars.bottom": "bottom_without_wearing_course"}
# The table, the assumptions that it states, and the columns that one design fills.
DECKS = [
    ("9.2.1.1", {}, {"bars.top": "top_i_beam", **MATS}),
    ("9.2.1.1", RECTANGULAR | BARE, {"bars.top": "top_rectangular", **BARE_MATS}),
    ("9.2.1.2", STEEL, {"bars.top": "top", **MATS}),
    ("9.2.1.2", STEEL | BARE, BARE_MATS),
]
CHECKS = {
    "bars.top": "negative.",
    "bars.bottom": "positive.",
    "bars.top_longitudinal": "shrinkage.",
    "bars.bottom_longitudinal": "distribution.",
}


@pytest.fixture(scope="module")
def interior(root):
    return root / "examples" / "mndot-interior.yaml"


@pytest.mark.parametrize(
    ("text", "values"),
    [
        ("5 ft..6 ft/6 in", ["5 ft", "5.5 ft", "6 ft"]),
        ("5..6.2 ft/0.5", ["5 ft", "5.5 ft", "6 ft"]),
        ('5\'-8"..6\'-4"/4"', ["5'-8\"", "6'-0\"", "6'-4\""]),
        ("60 in..60 1/2 in/1/4 in", ["60 in", "60.25 in", "60.5 in"]),
        ("2.1 m..2.4 m/0.1 m", ["2.1 m", "2.2 m", "2.3 m", "2.4 m"]),
        ("9 ft; 7 ft", ["9 ft", "7 ft"]),
    ],
)
def test_a_range_as_typed(text, values):
    found = read_range(f"Girders.Spacing={text}", load_rules("mndot-2017"))
    assert (found.id, list(found.values)) == ("girders.spacing", values)


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("5..15/0.5", "needs a unit"),
        ("5 ft..15 ft", "TO/STEP"),
        ("15 ft..5 ft/1 ft", "holds no values"),
        ("5 ft..15 ft/0.001 in", "limit is 500"),
        ("5 in..15 in/1 in", "not plausible"),
        ("5 ft..15 ft/1 ksi", "no unit of that"),
    ],
)
def test_a_bad_range(text, said):
    with pytest.raises(InputError, match=said):
        read_range(f"girders.spacing={text}", load_rules("mndot-2017"))


def test_a_row_that_cannot_be_checked_shows_no_bars(run, interior, tmp_path):
    files = [tmp_path / f"table.{suffix}" for suffix in ("csv", "xlsx", "html")]
    outputs = [word for file in files for word in ("-o", file)]
    result = run("table", interior, "--vary", "girders.spacing=3 ft;9 ft", *outputs, "--json")
    assert result.exit_code == 3
    short, usual = csv.DictReader(files[0].read_text("utf-8").splitlines())
    assert (short["status"], short["bars.bottom"]) == ("incomplete", "")
    assert "Table A4-1" in short["notes"]
    assert (usual["status"], usual["bars.bottom"]) == ("pass", "#5 @ 7 in")  # Table 9.2.1.1
    assert json.loads(result.stdout)["rows"][0]["values"] == {}
    assert "<title>9 ft: #5 @ 7 in</title>" in files[2].read_text("utf-8")


def test_every_row_of_a_written_table_passes_as_a_batch(run, interior, tmp_path):
    varied = ["--vary", "girders.spacing=6..8 ft/2", "--vary", "deck.wearing_course=0 in;2 in"]
    assert run("table", interior, *varied, "-o", tmp_path / "table.csv").exit_code == 0
    result = run("batch", tmp_path / "table.csv", "--job", interior, "--json")
    assert (result.exit_code, json.loads(result.stdout)["counts"]["pass"]) == (0, 4)


def regenerated(root, interior):
    """Each cell of MnDOT's tables: its column, and its row of the docs if ours differs."""
    rules, base = load_rules("mndot-2017"), load_job(interior)
    for table, assumed, columns in DECKS:
        file = root / "provisions/mndot-2017/standard-deck" / f"table-{table.replace('.', '-')}.csv"
        for row in csv.DictReader(file.read_text("utf-8").splitlines()):
            sized = {"girders.spacing": f"{row['spacing']} ft"}
            job = base.with_values(assumed | sized | {"deck.thickness": f"{row['thickness']} in"})
            found = design(job, rules, "smallest", explain=False)
            assert found.verdict == "pass"
            printed = {id: row[column] for id, column in columns.items()}
            for id, column in columns.items():
                if found.values[id] == printed[id]:
                    yield column, None
                    continue
                trace = evaluate(job.with_values(printed), rules)
                theirs, ours = (worst(each, CHECKS[id]) for each in (trace, found.trace))
                cause = cause_of(id, printed, found.values, theirs)
                cells = [table, row["spacing"], column.replace("_", " "), printed[id]]
                cells += [f"{theirs:.4f}", found.values[id], f"{ours:.4f}", cause]
                yield column, f"| {' | '.join(cells)} |"


def worst(trace, prefix):
    return max(step.ratio for step in trace.checks if step.id.startswith(prefix))


def cause_of(id, printed, ours, printed_ratio):
    if printed_ratio > 1:
        return "short"
    if ours[id][:2] < printed[id][:2]:
        return "smaller bar"
    if id == "bars.bottom_longitudinal" and ours["bars.bottom"] != printed["bars.bottom"]:
        return "follows"
    return "wider"


@pytest.mark.sweep
def test_mndots_tables_cell_by_cell(root, interior):
    cells = list(regenerated(root, interior))
    transverse = [line for column, line in cells if "longitudinal" not in column]
    differing = [line for line in transverse if line]

    # An independent calculation gave these three counts.
    assert (len(transverse), len(transverse) - len(differing)) == (147, 128)
    assert sum(line.endswith("short |") for line in differing) == 9

    docs = (root / "docs" / "verification.md").read_text("utf-8").splitlines()
    documented = {line for line in docs if line.startswith("| 9.2.1.")}
    assert {line for _, line in cells if line} == documented
