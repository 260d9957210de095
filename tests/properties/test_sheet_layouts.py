"""One inventory, however it is laid out and saved, gets the verdicts of `check` on each bridge.

openpyxl and the csv module write the files; neither has a part in reading a workbook.
"""

import csv
import json
import random

import openpyxl
import pytest

from deckrules.engine import evaluate, load_job, load_rules

# Each column: its id, the sheet's own heading for it, and the values to pick from.
COLUMNS = {
    "girders.spacing": ("Beam spacing", range(87, 121, 3)),
    "deck.thickness": ("Slab", [9, 9, 9.25, 9.5]),
    "deck.cross_slope": ("Crown", [2, 4, 8]),
    "girders.count": ("Beam lines", [5, 6, 7]),
    "bars.top": ("Top mat", ["#4 @ 6 in", "#5 @ 7 in"]),
    "bars.bottom": ("Bottom mat", ["#5 @ 7 in"] * 3 + ["#4 @ 6 in"]),
}
UNITS = {"girders.spacing": "in", "deck.thickness": "in", "deck.cross_slope": "%"}
# Each way to write a column: the heading's unit, and the cell for a value. Lengths are in inches.
LENGTHS = [
    ("in", lambda x: x),
    ('"', lambda x: x),
    ("mm", lambda x: round(x * 25.4, 6)),
    ("", lambda x: f"{x} in"),
    ("ft-in", lambda x: f"{x // 12:g}-{x % 12:g}"),
    ("m", lambda x: f"{x // 12:g}'-{x % 12:g}\""),
]
FORMATTED_LENGTHS = [
    ("ft", lambda x: (x * 0.0254, '0.0" m"')),
    ("", lambda x: (x, '# ?/?\\"')),
    ("'", lambda x: (x / 12, "0")),
]
WAYS = {
    "girders.spacing": (LENGTHS, FORMATTED_LENGTHS),
    "deck.thickness": (LENGTHS, FORMATTED_LENGTHS),
    "deck.cross_slope": (
        [("%", lambda x: x), ("", lambda x: f"{x}%")],
        [("%", lambda x: (x / 100, "0%")), ("", lambda x: (x, '0.0"%"'))],
    ),
    "girders.count": ([("no.", int), ("", int)], [("", lambda x: (x, "0.00"))]),
    "bars.top": ([("", str), ("in", lambda x: x.removesuffix(" in"))], []),
    "bars.bottom": ([("", str)], []),
}
EVERY_COLUMN = """
    calculation: interior
    provisions:
      county.crown: {cite: x, require: deck.cross_slope <= 0.06}
      county.lines: {cite: x, require: girders.count <= 8}
"""


@pytest.fixture(scope="module")
def inventory(root, make_pack):
    """The options that name the base job and the rules, and each bridge's values and trace."""
    base, pack = root / "examples" / "mndot-interior.yaml", make_pack(EVERY_COLUMN, "mndot-2017")
    job, pick = load_job(base), random.Random(13)
    rules, bridges = load_rules(pack), {}
    for number in pick.sample(range(100, 9999), 12):
        values = {id: pick.choice(choices) for id, (_, choices) in COLUMNS.items()}
        typed = {id: f"{value} {UNITS.get(id, '')}" for id, value in values.items()}
        bridges[number] = values, evaluate(job.with_values(typed), rules)
    assert {trace.verdict for _, trace in bridges.values()} == {"pass", "fail"}
    return ("--job", base, "--rules", pack), bridges


def lay_out(pick, bridges, is_workbook):
    """The rows, the ranges to merge as (row, column, last row, last column), and the options."""
    ids = pick.sample(list(COLUMNS), len(COLUMNS))
    ways = [pick.choice(WAYS[id][0] + WAYS[id][1] * 2 * is_workbook) for id in ids]
    style = pick.choice(["one row", "units below", "staggered", "groups", "own headings"])
    rows, merged, options = [["Deck inventory"], []][: pick.randint(0, 2)], [], []
    upper, lower = ["state", "bridge"], [None, None]
    for id, (unit, _) in zip(ids, ways, strict=True):
        unit = unit and f" ({unit})"
        group, _, member = id.partition(".")
        above, below = {
            "one row": (id + unit, None),
            "units below": (id.upper(), unit or None),
            "staggered": pick.choice([(id + unit, None), (None, id + unit), ("Data", id + unit)]),
            "groups": (group.title(), member.replace("_", " ") + unit),
            "own headings": (COLUMNS[id][0], None),
        }[style]
        upper, lower = [*upper, above], [*lower, below]
        options += [f"--column={above}={id}{unit}"] * (style == "own headings")
    top = len(rows)
    rows += [upper, lower] if any(lower) else [upper]
    if any(lower) and pick.random() < 0.7:
        merged += [(top, n, top + 1, n) for n, cell in enumerate(lower) if not cell]
    header = rows[top:]
    for number, (values, _) in bridges.items():
        if (extra := pick.randrange(8)) == 0:
            merged.append((len(rows), 0, len(rows), pick.randint(1, len(ids) + 1)))
        rows += {0: [[f"District {number % 8}"]], 1: [[]], 2: header}.get(extra, [])
        name = (number, "00000") if is_workbook and pick.random() < 0.5 else f"{number:05}"
        row = ["27", name, *(write(values[id]) for id, (_, write) in zip(ids, ways, strict=True))]
        for n in range(2, len(row) - 1):
            if row[n] == row[n + 1] and ids[n - 2].startswith("bars."):
                merged.append((len(rows), n, len(rows), n + 1))
        rows.append(row)
    total = ["Total", None, *(12 if id == "girders.count" else None for id in ids)]
    return rows + pick.sample([total, ["Source: inspection, 2024"]], 2), merged, options


def write_workbook(path, pick, rows, merged):
    book = openpyxl.Workbook()
    sheet = pick.choice([book.active, book.create_sheet("Bridges")])
    down, across = pick.randint(1, 3), pick.randint(1, 3)
    for number, row in enumerate(rows, down):
        for column, cell in enumerate(row, across):
            value, code = cell if isinstance(cell, tuple) else (cell, "General")
            sheet.cell(number, column, value).number_format = code
    for top, left, bottom, right in merged:
        sheet.merge_cells(None, top + down, left + across, bottom + down, right + across)
    sheet.cell(pick.randint(500, 1_048_576), pick.randint(1, 16_384), " ")
    book.save(path)


def write_csv(path, pick, rows, merged):
    width, delimiter = max(map(len, rows)), pick.choice(",;\t|")
    point = "," if delimiter == ";" else "."
    quoting = pick.choice([{}, {"quoting": csv.QUOTE_ALL}, {"quotechar": "'", "quoting": 2}])
    with path.open("w", encoding=pick.choice(["utf-8", "utf-8-sig", "utf-16"]), newline="") as file:
        writer = csv.writer(file, delimiter=delimiter, **quoting)
        for row in rows:
            cells = [str(c).replace(".", point) if isinstance(c, float) else c for c in row]
            writer.writerow(cells + [None] * (width - len(row)))


@pytest.mark.parametrize("seed", [*range(30), 187, 328, 376])
def test_every_layout_gives_the_same_verdicts(run, inventory, tmp_path, seed):
    (base, bridges), pick, is_workbook = inventory, random.Random(seed), seed % 3 > 0
    rows, merged, options = lay_out(pick, bridges, is_workbook)
    path, out = tmp_path / ("in.xlsx" if is_workbook else "in.csv"), tmp_path / "out.xlsx"
    (write_workbook if is_workbook else write_csv)(path, pick, rows, merged)
    result = run("batch", path, *base, "-o", out, "--json", *options)
    assert result.exit_code == 1, result.output

    failing = [f"{number:05}" for number, (_, t) in bridges.items() if t.verdict == "fail"]
    assert [each["name"] for each in json.loads(result.stdout)["first_not_passing"]] == failing
    head, *written = openpyxl.load_workbook(out).active.values
    found = [dict(zip(head, row, strict=True)) for row in written]
    found = [row for row in found if row["status"] != "skipped"]
    for row, (number, (_, trace)) in zip(found, bridges.items(), strict=True):
        assert (int(row["bridge"]), row["status"]) == (number, trace.verdict)
        ratios = {check.id: check.ratio for check in trace.checks if check.ratio is not None}
        assert {id: row[id] for id in ratios} == pytest.approx(ratios, rel=1e-9)
