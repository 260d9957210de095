import pytest

from deckrules.engine import InputError


@pytest.fixture(scope="module")
def pack(make_pack):
    return make_pack("""
        provisions:
          x: {cite: T, input: in}
          y: {cite: T, input: in}
          salted: {cite: T, input: yes/no}

          cover:
            cite: T 1
            unit: in
            greatest_of:
              general: {formula: 2.5 in, cite: T 1.1}
              given: {formula: x, cite: T 1.2}
              salt: {when: salted, formula: 3 in}

          band:
            cite: T 2
            gives: [low, high]
            cases:
              small: {when: x < 2 in, value: low}
              large: {when: y > 2 in, value: high}

          grid:
            cite: T 3
            columns: {at: in, near: kip, far: kip}
            table: |
              at, near, far
              1,  10,   20
              3,  14,   40
              5,  -,    50
          exact: {cite: T, unit: kip, lookup: grid, match: {at: x}, read: near}
          up: {cite: T, unit: kip, lookup: grid, next_higher: {at: x}, read: far}
          down: {cite: T, unit: kip, lookup: grid, next_lower: {at: x}, read: far}
          linear: {cite: T, unit: kip, lookup: grid, interpolate: {at: x}, read: near}
          two_way:
            cite: T
            unit: kip
            lookup: grid
            interpolate: {at: x}
            read: {at: y, across: {near: 0 in, far: 4 in}}

          side: {cite: T, unit: in, solve: side^2 = x * y, between: [0 in, 10 in]}

          parts: {cite: T, input: list, columns: {b: in, h: in}}
          area: {cite: T, unit: in^2, for_each: parts, formula: b * h}
          mean_width: {cite: T, unit: in, formula: sum(area) / sum(parts.h)}
          widest: {cite: T, unit: in, formula: largest(parts.b)}
    """)


def test_the_greatest_candidate_governs(pack, work):
    step = work(pack, "cover", {"x": "2 in", "salted": "yes"})
    assert (step.value(), step.governs) == (3, "salt")


def test_a_tie_cites_both(pack, work):
    step = work(pack, "cover", {"x": "63.5 mm", "salted": "no"})
    assert (step.governs, step.cite) == ("general and given", "T 1.1; T 1.2")


def test_an_unknown_candidate_leaves_the_limit_unknown(pack, work):
    step = work(pack, "cover", {"x": "9 in"})
    assert (step.status, step.outcome.needs) == ("missing", ("salted",))


def test_cases_ask_only_for_what_they_need(pack, work):
    assert work(pack, "band", {"x": "1 in"}).value() == "low"
    assert work(pack, "band", {"x": "3 in"}).outcome.needs == ("y",)
    assert work(pack, "band", {"y": "3 in"}).outcome.needs == ("x",)
    assert work(pack, "band", {"x": "3 in", "y": "1 in"}).status == "out_of_range"


@pytest.mark.parametrize(
    ("id", "x", "expected"),
    [
        ("exact", "3 in", 14), ("exact", "0.25 ft", 14), ("exact", "2 in", None),
        ("exact", "5 in", None), ("up", "1.1 in", 40), ("up", "3 in", 40), ("up", "5.1 in", None),
        ("down", "2.9 in", 20), ("down", "0.9 in", None), ("linear", "1.5 in", 11),
        ("linear", "3 in", 14), ("linear", "0.99 in", None), ("linear", "4 in", None),
        ("two_way", "2 in", 16.5),
    ],
)  # fmt: skip
def test_a_table_is_never_extrapolated(pack, work, id, x, expected):
    step = work(pack, id, {"x": x, "y": "1 in"})
    assert step.status == ("ok" if expected else "out_of_range")
    assert step.value() == pytest.approx(expected)


def test_solve_finds_the_root_in_its_bracket_only(pack, work):
    assert work(pack, "side", {"x": "2 in", "y": "8 in"}).value() == pytest.approx(4, rel=1e-10)
    assert work(pack, "side", {"x": "20 in", "y": "8 in"}).status == "out_of_range"


def test_sums_run_over_a_list(pack, work):
    values = {"parts": "[{name: stem, b: 6 in, h: 2 ft}, {B: 1 ft, H: 12 in}]"}
    assert work(pack, "area", values).value() == (144, 144)
    assert work(pack, "mean_width", values).value() == 8
    assert work(pack, "widest", values).value() == 12


def test_an_empty_list_has_no_largest(pack, work):
    assert work(pack, "widest", {"parts": "[]"}).status == "out_of_range"


def test_a_row_that_lacks_a_column_is_refused(pack, work):
    with pytest.raises(InputError, match="`h` is missing"):
        work(pack, "area", {"parts": "[{b: 6 in}]"})


def test_a_value_given_in_place_of_its_formula_is_marked(pack, work):
    step = work(pack, "cover", {"cover": "4 in"})
    assert (step.value(), step.origin) == (4, "given")
