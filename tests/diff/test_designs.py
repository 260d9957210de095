import json

import pytest

BASE = """
design:
  weights: sizes
  vary:
    bars: {sizes: [4, 5], spacing: 6 in to 12 in, step: 2 in}
    depth: {range: 7 in to 10 in, step: 0.5 in}
provisions:
  sizes:
    cite: Table 1
    columns: {size: whole number, area: in^2, weight: plf}
    of_bars: [area]
    table: |
      size, area, weight
      4, 0.20, 0.668
      5, 0.31, 1.043
  bars: {title: Main bars, cite: Data, input: bars}
  depth: {title: Slab depth, cite: Data, input: in}
  need: {title: Steel needed, cite: Code 1, input: in^2/ft}
  least: {cite: Code 2, unit: in, formula: 7.5 in}
  thick: {title: Least depth, cite: Code 2, require: depth >= least}
  strong: {title: Strength, cite: Code 3, require: area(bars) / spacing(bars) >= need}
"""
STATE = """
provisions:
  need: {override: replace, cite: State 1, default: 0.3 in^2/ft}
  least: {override: replace, cite: State 2, formula: %s}
  strong: {override: replace, cite: State 3, require: area(bars) / spacing(bars) >= 1.5 * need}
"""


@pytest.fixture(scope="module")
def packs(make_pack):
    base = make_pack(BASE)
    return base, *(make_pack(STATE % least, extends=base) for least in ("9 in", "11 in"))


def test_each_rule_set_gets_its_own_thickness_and_bars(diff, run, packs):
    arguments = [*packs, "--job", job_in(packs), "--design"]
    base, state, too_thick = diff(*arguments)["designs"]
    # 0.3 in^2/ft is #4 at 8 in; 0.45 is #5 at 8 in.
    assert [{id: c["value"] for id, c in each["choices"].items()} for each in (base, state)] == [
        {"depth": "7.5 in", "bars": "#4 @ 8 in"},
        {"depth": "9 in", "bars": "#5 @ 8 in"},
    ]
    assert [base["weight"], state["weight"]] == pytest.approx([0.668 * 1.5, 1.043 * 1.5])
    assert base["borrowed"]["need"]["value"] == "0.3 in^2/ft"
    assert (too_thick["verdict"], too_thick["choices"], too_thick["weight"]) == ("fail", {}, None)
    lines = [" ".join(line.split()) for line in run("diff", *arguments).stdout.splitlines()]
    assert "Verdict PASS PASS FAILS, whatever the bars" in lines
    assert f"{packs[1].name} #5 @ 10 in Strength State 3" in lines


def test_a_value_that_is_set_is_held(diff, packs):
    designs = diff(*packs[:2], "--job", job_in(packs), "--set", "depth=8 in", "--design")["designs"]
    assert [each["verdict"] for each in designs] == ["pass", "fail"]
    assert list(designs[0]["choices"]) == ["bars"]


def test_the_design_is_that_of_the_design_command(diff, run, root):
    job = root / "examples" / "mndot-interior.yaml"
    ours = diff("mndot", "aashto-10,mndot", "--job", job, "--design")["designs"][0]
    alone = json.loads(run("design", job, "--also", "deck.thickness", "--json").stdout)
    assert ours["verdict"] == "pass" and ours["choices"] == alone["choices"]


def job_in(packs):
    path = packs[0].parent / "slab-to-design.yaml"
    path.write_text("title: Slab\n", "utf-8")
    return path


def test_designs_say_what_was_given_accepted_or_never_confirmed(run, make_pack, packs, tmp_path):
    drains = make_pack("provisions: {drains: {cite: S, review: Look.}}", extends=packs[1])
    job = tmp_path / "job.yaml"
    job.write_text(
        "need: 0.2 in^2/ft\nleast: 8 in\nunconfirmed: [need]\naccepted: {drains: Seen by AB}"
    )
    said = run("diff", packs[0], drains, "--job", job, "--design").stdout
    assert "not yet confirmed: need" in said and "in place of a formula: least" in said
    assert "Seen by AB" in said


def test_a_design_and_a_table_name_the_starting_values_that_they_used(run, packs, tmp_path):
    job, out = tmp_path / "job.yaml", tmp_path / "out.csv"
    job.write_text(
        f"rules: '{packs[0]}'\nneed: 0.2 in^2/ft\ndepth: 8 in\nunconfirmed: [need, depth]"
    )
    assert "for this bridge: need, depth" in run("design", job).stdout
    table = ["table", job, "--vary", "depth=8 in; 9 in"]
    assert "for this bridge: need." in run(*table, "-o", out).stdout + out.read_text("utf-8")
    rows = json.loads(run(*table, "--json").stdout)["rows"]
    assert [row["unconfirmed"] for row in rows] == [["need"], ["need"]]
