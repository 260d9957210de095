"""What a new author writes first either works, or is answered at their own line."""

import json
import re

import pytest

from deckrules.engine import InputError, Job, evaluate, load_rules
from deckrules.engine.formulas.functions import FUNCTIONS
from deckrules.reports import render


@pytest.mark.sweep_but("plausible", "which is withdrawn", "needs bars")
@pytest.mark.parametrize(
    ("text", "line", "said"),
    [
        ("deck.thickness:\n  override: replace\n  cite: T\n  input: yes/no", 2, "plausible"),
        ("girders.type:\n  override: replace\n  cite: T\n  input: [log]", 5, "cannot use"),
        ("negative.d:\n  override: replace\n  cite: T\n  unit: kip", 5, "keeps from below"),
        ("negative.d: {override: withdraw, cite: T}", 2, "which is withdrawn"),
        ("c.x:\n  title: T\n  use: bar_size", 4, "give it under `with:`"),
        ("c.x:\n  use: bar_size\n  with:\n    bars: deck.thickness", 5, "needs bars"),
        ("negative.d_b: {override: replace, cite: T, formula: d / 9}", 2, "in a circle"),
        ("c.x: {cite: T, unit: in^2, formula: area(deck.thickness)}", 2, "that gives bars"),
        ("c.x: {cite: T, unit: in^2, formula: bars.top.A_b}", 2, "area(bars.top)"),
    ],
)
def test_each_error_is_at_the_authors_line(make_pack, text, line, said):
    pack = make_pack("provisions:\n  " + text.replace("\n", "\n  "), "aashto-8")
    with pytest.raises(InputError) as raised:
        load_rules(pack)
    places = {(each.place.file, each.place.line) for each in raised.value.problems}
    assert places == {(str(pack / "rules.yaml"), line)}
    assert said in str(raised.value)


def test_a_shipped_design_space_that_an_override_breaks(make_pack, run, mndot_job):
    text = """
        provisions:
          steel.bar_sizes:
            override: replace
            cite: T
            columns: {size: whole number, diameter: in, area: in^2}
            table: |
              size, diameter, area
              5, 0.625, 0.31
    """
    pack = make_pack(text, "aashto-8")
    result = run("design", mndot_job, "--rules", pack)
    assert result.stderr.startswith(f"{pack / 'rules.yaml'}:2:")


@pytest.mark.parametrize(
    "text", ["if(a > 1, 2, 3)", "2 * IF(a > 1 and b, 2, 3)", "2 if a > 1 else 3", "a > 1 ? 2 : 3"]
)
def test_if_is_told_of_cases(make_pack, text):
    with pytest.raises(InputError, match="write `cases:`"):
        load_rules(make_pack(f"provisions:\n  x: {{cite: T, formula: '{text}'}}"))


def test_a_choice_may_hold_the_word_if(make_pack, work):
    pack = make_pack("""
        provisions:
          k: {cite: T, input: [if (any), other], default: other}
          x: {cite: T, require: k != "if (any)"}
    """)
    assert work(pack, "x").status == "pass"


EMPIRICAL = """
    provisions:
      span: {cite: T, input: ft}
      t: {cite: T, unit: in, where: {S: span as ft}, formula: 'FORMULA'}
"""


@pytest.mark.parametrize(
    "formula", ["round_up((S + 17)/3, 0.25 in)", "round_up((S + 17)/3 * 1 in, 0.25 in)"]
)
def test_an_empirical_result_is_rounded_to_a_step_with_a_unit(make_pack, work, formula):
    pack = make_pack(EMPIRICAL.replace("FORMULA", formula))
    assert work(pack, "t", {"span": "108 in"}).value() == 8.75


def test_a_bare_number_beside_a_quantity_is_told_what_to_write(make_pack):
    with pytest.raises(InputError, match=re.escape("(...) * 1 in")):
        load_rules(make_pack(EMPIRICAL.replace("FORMULA", "max((S + 17)/3, 8 in)")))


def test_a_bars_area_and_diameter(make_pack):
    text = """
        provisions:
          c.layers: {cite: T, input: list, columns: {bars: bar count}}
          c.A: {cite: T, unit: in^2, formula: sum(count(layers.bars) * area(layers.bars))}
          c.d: {cite: T, unit: in, formula: diameter(bars.top) + diameter(bars.bottom)}
    """
    rules = load_rules(make_pack(text, "aashto-8"))
    values = {"c.layers": "['2 #5', '3 #8']", "bars.top": "#4 @ 6 in", "bars.bottom": "#9 @ 8 in"}
    trace = evaluate(Job().with_values(values), rules, ["c.A", "c.d"])
    assert trace["c.A"].value() == pytest.approx(2 * 0.31 + 3 * 0.79)
    assert trace["c.d"].value() == pytest.approx(0.5 + 1.128)
    assert all(render(trace, format) for format in ("pdf", "docx", "html"))
    assert "ASTM A615" in render(trace, "md").decode()
    unlisted = Job().with_values(values | {"bars.top": "#14 @ 6 in"})
    assert evaluate(unlisted, rules, ["c.d"])["c.d"].status == "out_of_range"


def test_rules_with_no_table_of_sizes_say_so(make_pack):
    text = "provisions:\n  b: {cite: T, input: bars}\n  A: {cite: T, unit: in^2, formula: area(b)}"
    with pytest.raises(InputError, match="of_bars"):
        load_rules(make_pack(text))


def test_the_language_page_lists_every_function_and_no_other(root):
    page = (root / "docs" / "language.md").read_text("utf-8")
    table = page.partition("## Functions")[2].partition("\n## ")[0]
    rows = [line.split("|")[1] for line in table.splitlines() if line.startswith("|")]
    sizes = (root / "provisions" / "aashto-8" / "reinforcement.yaml").read_text("utf-8")
    of_bars = re.search(r"of_bars: \[(.*)\]", sizes)[1].split(", ")
    assert set(re.findall(r"`(\w+)\(", "".join(rows))) == {*FUNCTIONS, *of_bars}


def test_rules_shows_the_columns_of_a_table_or_a_list(run, make_pack):
    assert "diameter: in" in run("rules", "aashto-8", "steel.bar_sizes").stdout
    pack = make_pack("provisions:\n  a: {cite: T, input: list, columns: {x: ft, side: [up, down]}}")
    assert "side: up | down" in run("rules", pack, "a").stdout
    (listed,) = json.loads(run("rules", pack, "a", "--json").stdout)["provisions"]
    assert listed["columns"][0] == {"name": "x", "unit": "ft", "choices": None}
