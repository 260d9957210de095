import csv
import random

import pytest

from deckrules.engine import evaluate, load_job, load_rules

BASE = """
provisions:
  span: {title: Span, cite: Data, input: ft}
  depth: {title: Depth, cite: Data, input: in, default: 10 in}
  salted: {cite: Data, input: yes/no, default: no}
  cover: {title: Top cover, cite: Code 1, input: in, default: 2 in}
  extra: {title: Cover for salt, cite: Code 2, unit: in, formula: 0 in}
  d:
    cite: Code 3
    unit: in
    cases:
      salt: {when: salted, formula: depth - cover - extra}
      dry: depth - cover
  stiff: {title: Stiffness, cite: Code 4, require: span <= 15 * d}
  longest: {title: Longest span, cite: Code 5, unit: ft, formula: 12 ft}
  short: {title: Length, cite: Code 5, require: span <= longest}
"""
REVISION = """
provisions:
  cover: {override: replace, cite: Draft 1, default: 2.5 in}
  extra: {override: replace, cite: Draft 2, formula: 1 in}
  longest: {override: replace, cite: Draft 5, formula: 14 ft}
"""
# 15 d is 120 in at a depth of 10 in; then 112.5 in, and with salt 97.5 in.
SHEET = """bridge,span (in),depth (in),salted
safe,90,10,yes
cover,115,10,no
cover too,115,10,yes
salt,100,10,yes
long,156,16,no
hopeless,200,10,no
unreadable,wide,10,no
Total,,,
"""
MNDOT_REVISION = """
provisions:
  deck.min_top_cover: {override: replace, cite: Draft 1, formula: 3.5 in}
  deck.future_wearing_surface: {override: replace, cite: Draft 2, default: 0 psf}
"""


@pytest.fixture(scope="module")
def packs(make_pack):
    base = make_pack(BASE)
    return base, make_pack(REVISION, extends=base)


@pytest.fixture
def sheet(tmp_path):
    (tmp_path / "bridges.csv").write_text(SHEET, "utf-8")
    return tmp_path / "bridges.csv"


def rows_in(path):
    return list(csv.DictReader(path.read_text("utf-8-sig").splitlines()))


def test_each_bridge_that_turns_has_the_clause_that_turned_it(diff, packs, sheet, tmp_path):
    (impact,) = diff(*packs, "--over", sheet, "-o", tmp_path / "out.csv")["impact"]
    counts = [impact[name] for name in ("cases", "newly_failing", "newly_passing", "unread")]
    assert counts == [6, 3, 1, 1]
    assert impact["causes"] == {"cover": 2, "extra": 1, "longest": 1}
    rows = rows_in(tmp_path / "out.csv")
    blamed = [row[f"{packs[1].name} clause behind it"] for row in rows]
    assert blamed == ["", "cover", "cover", "extra", "longest", "", "", ""]
    assert "wide" in rows[6]["notes"] and rows[6][f"stiff {packs[1].name}"] == ""
    spread = impact["ratios"]["short"]
    assert (spread["higher"], spread["lower"]) == (0, 6)
    assert spread["least"] == pytest.approx(200 / 168 - 200 / 144)
    assert spread["median"] == pytest.approx(115 / 168 - 115 / 144, abs=0.0005)
    assert spread["greatest"] == pytest.approx(90 / 168 - 90 / 144)


def test_the_most_lenient_case_opens_as_a_job(diff, run, packs, sheet, tmp_path):
    (impact,) = diff(*packs, "--over", sheet, "--cases", tmp_path / "cases")["impact"]
    assert list(impact["most_lenient"]) == ["short"]
    assert impact["most_lenient"]["short"]["name"] == "hopeless"
    (job,) = (tmp_path / "cases").iterdir()
    assert evaluate(load_job(job))["short"].ratio == pytest.approx(200 / 168)
    again = run("diff", *packs, "--job", job, "--over", sheet, "--cases", job.parent)
    assert "would replace the job itself" in again.stderr


@pytest.mark.parametrize("override", ["override: withdraw", "override: replace, severity: should"])
def test_a_check_that_is_dropped_or_eased_is_lenient(diff, make_pack, packs, override):
    eased = make_pack(f"provisions:\n  stiff: {{cite: Draft, {override}}}", extends=packs[0])
    (impact,) = diff(packs[0], eased, "--vary", "span=8ft..12ft/1ft")["impact"]
    assert (impact["newly_passing"], impact["causes"]) == (2, {"stiff": 2})
    assert impact["most_lenient"]["stiff"]["values"] == {"span": "12 ft"}


def test_two_ranges_give_a_map(run, packs, tmp_path):
    ranges = ["--vary", "span=8ft..14ft/2ft", "--vary", "depth=10 in; 18 in"]
    result = run("diff", *packs, *ranges, "-o", tmp_path / "map.html")
    lines = [" ".join(line.split()) for line in result.stdout.splitlines()]
    assert lines[1] == "Of 8 bridges, 1 newly fails and 1 newly passes."
    assert {"18 in aaaA", "10 in bBbb"} <= set(lines)
    assert f"only {packs[1].name} fails it".replace(" ", "\xa0") in (
        tmp_path / "map.html"
    ).read_text("utf-8")


def test_a_default_is_borrowed_row_by_row(diff, make_pack, tmp_path):
    text = BASE.replace("input: in, default: 2 in", "input: in")
    lender = BASE.replace("input: in, default: 2 in", "input: in, default: depth / 5")
    packs = make_pack(text), make_pack(lender)
    (tmp_path / "in.csv").write_text("span (in),depth (in),cover (in)\n90,10,\n90,15,\n90,10,4\n")
    (impact,) = diff(*packs, "--over", tmp_path / "in.csv", "-o", tmp_path / "out.csv")["impact"]
    assert list(impact["borrowed"]["a"]) == ["cover"]
    ratios = [float(row[f"stiff {packs[0].name}"]) for row in rows_in(tmp_path / "out.csv")]
    assert ratios == pytest.approx([90 / 120, 90 / 180, 90 / 90])


def test_an_input_that_only_the_revision_has_can_be_varied(diff, make_pack, packs):
    added = (
        "provisions:\n  trucks: {cite: Data, input: number}\n  busy: {cite: D, require: trucks < 3}"
    )
    arguments = ["--set", "span=9 ft", "--vary", "trucks=1..4/1"]
    (impact,) = diff(packs[0], make_pack(added, extends=packs[0]), *arguments)["impact"]
    assert (impact["cases"], impact["newly_failing"], impact["causes"]) == (4, 2, {"busy": 2})


@pytest.mark.parametrize(
    ("seed", "other", "job"),
    [
        (0, None, "mndot-interior"),
        pytest.param(1, None, "mndot-deck", marks=pytest.mark.sweep),
        pytest.param(2, "indot", "mndot-deck", marks=pytest.mark.sweep),
        pytest.param(3, "aashto-10,mndot", "mndot-deck", marks=pytest.mark.sweep),
    ],
)
def test_each_row_agrees_with_check(diff, make_pack, root, tmp_path, seed, other, job):
    rng, job = random.Random(seed), root / "examples" / f"{job}.yaml"
    other = other or make_pack(MNDOT_REVISION, extends="mndot-2017")
    decks = [
        {
            "girders.spacing": f"{rng.uniform(8.5, 10):.3f} ft",
            "deck.thickness": f"{rng.randint(36, 39) / 4} in",
            "bars.top": f"#4 @ {rng.randint(11, 13) / 2} in",
        }
        for _ in range(20)
    ]
    lines = [",".join(each) for each in (decks[0], *(deck.values() for deck in decks))]
    (tmp_path / "in.csv").write_text("\n".join(lines))
    found = diff(
        "mndot", other, "--job", job, "--over", tmp_path / "in.csv", "-o", tmp_path / "out.csv"
    )
    sets = {
        side["label"]: load_rules(p)
        for side, p in zip(found["rule_sets"], ("mndot", other), strict=True)
    }
    turned = 0
    for deck, row in zip(decks, rows_in(tmp_path / "out.csv"), strict=True):
        a, b = traces = [
            evaluate(load_job(job).with_values(deck), rules) for rules in sets.values()
        ]
        turned += a.verdict != b.verdict == "fail"
        for label, trace in zip(sets, traces, strict=True):
            assert row[f"{label} verdict"] == trace.verdict
            assert row[f"{label} governing"] == trace.governing.id
            for step in trace.checks:
                if (cell := row.get(f"{step.id} {label}")) is None:
                    assert a[step.id].ratio == pytest.approx(b[step.id].ratio)
                elif step.ratio is None:
                    assert cell == step.status
                else:
                    assert float(cell) == pytest.approx(step.ratio)
    assert found["impact"][0]["newly_failing"] == turned
    assert turned or seed


@pytest.mark.parametrize(
    ("arguments", "said"),
    [
        (["--vary", "span=1ft..2ft/1ft", "--design"], "ask different questions"),
        (["--vary", "spam=1ft..2ft/1ft"], "did you mean `span`"),
        (["--vary", "span=1ft..2ft/1ft", "--vary", "span=3 ft"], "varied twice"),
        (["--cases", "cases"], "add --over or --vary"),
        (["--design"], "add --job"),
        (["--where", "salted=no"], "add --over"),
        (["--over", "bridges.csv", "-o", "bridges.csv"], "would replace the sheet itself"),
        (["--over", "bridges.csv", "--where", "salted=maybe", "-o", "out.csv"], "no row gives"),
        (["--over", "bridges.csv", "--cases", "bridges.csv"], "no folder can be made"),
    ],
)
def test_bad_arguments_are_refused(run, packs, sheet, monkeypatch, arguments, said):
    monkeypatch.chdir(sheet.parent)
    result = run("diff", *packs, *arguments)
    assert (result.exit_code, said in result.stderr) == (2, True)
    assert [path.read_text("utf-8") for path in sheet.parent.iterdir()] == [SHEET]


def test_a_starting_value_that_some_row_falls_back_on_is_named(diff, run, packs, tmp_path):
    job, sheet, out = (tmp_path / name for name in ("job.yaml", "in.csv", "out.csv"))
    job.write_text("span: 9 ft\ndepth: 9 in\nsalted: no\nunconfirmed: [span, depth, salted]")
    sheet.write_text("span (in),depth (in)\n90,10\n100,\n")
    arguments = [*packs, "--job", job, "--over", sheet]
    assert diff(*arguments)["impact"][0]["unconfirmed"] == ["depth", "salted"]
    assert "not yet confirmed: depth, salted" in run("diff", *arguments, "-o", out).stdout
    assert "not confirmed for this bridge: depth, salted." in rows_in(out)[1]["notes"]


def test_a_written_case_marks_what_it_borrowed(diff, make_pack, tmp_path):
    text = BASE.replace("input: in, default: 2 in", "input: in").replace("12 ft", "14 ft")
    diff(make_pack(BASE), make_pack(text), "--vary", "span=8 ft; 9 ft", "--cases", tmp_path / "out")
    trace = evaluate(load_job(tmp_path / "out" / "short.yaml"))
    assert (trace.verdict, trace.unconfirmed) == ("pass", ("cover",))


def test_a_value_given_to_one_side_prevails_over_a_column(diff, packs, sheet):
    (impact,) = diff(packs[0], f"{packs[0]}+depth=8 in", "--over", sheet)["impact"]
    # 15 d is then 90 in, which only the first bridge is within. Of the rest, two failed before.
    assert (impact["newly_failing"], impact["causes"]) == (3, {"depth": 3})
    (impact,) = diff(packs[0], f"{packs[0]}+span=13 ft", "--vary", "span=8 ft; 9 ft")["impact"]
    assert impact["newly_failing"] == 2


def test_a_rows_own_value_is_never_replaced_by_a_loan(diff, make_pack, tmp_path):
    borrower = make_pack(BASE.replace("input: in, default: 2 in", "input: in"))
    cases = "{salt: {when: salted, formula: 1 in}, dry: inherited}"
    lender = make_pack(
        f"provisions: {{cover: {{override: replace, cite: S, cases: {cases}}}}}", borrower
    )
    (tmp_path / "in.csv").write_text("span (in),salted,cover (in)\n90,yes,\n90,yes,5\n")
    diff(borrower, lender, "--over", tmp_path / "in.csv", "-o", tmp_path / "out.csv")
    ratios = [float(row[f"stiff {borrower.name}"]) for row in rows_in(tmp_path / "out.csv")]
    assert ratios == pytest.approx([90 / 135, 90 / 75])


def test_what_one_side_could_not_check_is_said_beside_the_count(run, make_pack):
    narrow = BASE.replace("formula: 12 ft", "formula: 14 ft, valid_if: span <= 10 ft")
    packs = make_pack(narrow), make_pack(BASE.replace("12 ft", "14 ft"))
    said = run("diff", *packs, "--vary", "span=8 ft; 11 ft; 15 ft", "--set", "depth=16 in").output
    assert f"1 newly passes. 2 of those had no verdict under {packs[0].name}," in said
    assert "or is out of range\n  Length: 2 bridges" in said
    assert "Stiffness: " not in said
