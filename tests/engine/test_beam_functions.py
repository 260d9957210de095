"""The beam functions as a pack calls them."""

import pytest

from deckrules.engine import load_rules
from deckrules.grammar.problems import InputError

BEAM = """
provisions:
  supports: {cite: A, input: list, columns: {x: ft}, default: [2 ft, 9 ft, 21 ft]}
  length: {cite: A, input: ft, default: 23 ft}
  section: {cite: A, input: ft, default: 9 ft}
  sign: {cite: A, input: number, signed: yes, default: -1}
  axles: {cite: A, input: number, default: 1}
  reach: {cite: A, input: ft, default: 21 ft}
  axle:
    cite: A
    columns: {gauge: ft, gap: ft, start: ft, end: ft}
    rows:
      truck: {gauge: 6 ft, gap: 4 ft, start: 2 ft, end: reach}
  line:
    cite: A
    columns: {start: ft, end: ft, y_0: ft, y_1: ft, y_2: ft, y_3: ft}
    formula: moment_line(supports, length, section)
  spans:
    cite: A
    columns: {size: ft, load: kip}
    rows:
      first: {size: 7 ft, load: 3 kip}
      second: {size: 12 ft, load: 5 kip}
      third: {size: 9 ft, load: 5 kip}
  area: {cite: A, unit: ft^2, formula: 'area(line, 2 ft, reach)'}
  moment: {cite: A, unit: ft, formula: 'sum_under(line, worst_wheels(line, sign, axle, axles))'}
  reaction: {cite: A, formula: 'ordinate(reaction_line(supports, length, section), 9 ft)'}
  picked: {cite: A, unit: ft, formula: 'at_largest(spans.size, spans.load)'}
"""


@pytest.fixture(scope="module")
def pack(make_pack):
    return make_pack(BEAM)


def test_unequal_spans_in_the_units_of_the_pack(pack, work):
    assert work(pack, "area").value() == pytest.approx(-(7**3 + 12**3) / (8 * 19))
    assert work(pack, "reaction").value() == pytest.approx(1)


def test_one_axle_on_a_simple_span(pack, work):
    values = {"supports": "[2 ft, 22 ft]", "section": "10.5 ft", "sign": "1"}
    assert work(pack, "moment", values).value() == pytest.approx(2 / 20 * (10 - 6 / 4) ** 2)


def test_at_largest_takes_the_first_of_a_tie(pack, work):
    assert work(pack, "picked").value() == pytest.approx(12)


@pytest.mark.parametrize(
    ("id", "values", "reason"),
    [
        ("area", {"supports": "[2 ft]"}, "two supports or more"),
        ("area", {"supports": "[9 ft, 2 ft]"}, "from left to right"),
        ("area", {"supports": "[2 ft, 2 ft, 9 ft]"}, "from left to right"),
        ("area", {"length": "20 ft"}, "a support lies beyond"),
        ("area", {"section": "24 ft"}, "the section lies beyond"),
        ("area", {"reach": "24 ft"}, "a load lies beyond"),
        ("area", {"reach": "1 ft"}, "ends before it starts"),
        ("area", {"line": "[]"}, "end to end"),
        ("reaction", {"section": "10 ft"}, "no support"),
        ("moment", {"reach": "24 ft"}, "could stand beyond"),
        ("moment", {"axles": "3"}, "no room for 3"),
        ("moment", {"axles": "1.5"}, "whole number"),
        ("moment", {"axles": "1000000"}, "whole number from 1 to"),
        ("moment", {"sign": "0"}, "1 or -1"),
        ("moment", {"axle": "[]"}, "one row"),
    ],
)
def test_what_cannot_be_analysed_is_out_of_range(pack, work, id, values, reason):
    outcome = work(pack, id, values).outcome
    assert outcome.status == "out_of_range"
    assert reason in outcome.reasons[0]


@pytest.mark.parametrize(
    ("formula", "message"),
    [
        ("ordinate(shear_line(supports, length, section), 1 ft)", "gives a pure number"),
        ("area(line, 0, 1 ft)", "gives an area"),
        ("ordinate(line, 1 kip)", "needs a length"),
        ("ordinate(supports, 1 ft)", "needs a list of start"),
        ("at_largest(spans.size, supports.x)", "two columns of one list"),
        ("at_largest(length, reach)", "two columns of one list"),
    ],
)
def test_dimensions_are_checked_at_load(make_pack, formula, message):
    with pytest.raises(InputError) as caught:
        load_rules(make_pack(f"{BEAM}  wrong: {{cite: A, unit: ft, formula: '{formula}'}}\n"))
    assert message in caught.value.problems[0].message
