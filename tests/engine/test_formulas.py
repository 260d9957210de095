import math

import pytest

from deckrules.engine import InputError, load_rules


@pytest.fixture
def value_of(make_pack, work):
    def value_of(formula, unit="number"):
        text = f"provisions:\n  x:\n    cite: T\n    gives: {unit}\n    formula: >\n      {formula}"
        return work(make_pack(text), "x").value()

    return value_of


@pytest.mark.parametrize(
    ("formula", "unit", "expected"),
    [
        ("10 - (4 - 3)", "number", 9), ("10 - 4 - 3", "number", 3), ("1/2*(3 + 5)", "number", 4),
        ("24 / (2 * 3)", "number", 4), ("24 / 2 / 3", "number", 4), ("-(2 + 3)", "number", -5),
        ("-2^2", "number", -4), ("2^3^2", "number", 512), ("2^-1", "number", 0.5),
        ("0.3 - 3*0.1", "number", 0), ("floor(0.6/0.2)", "number", 3),
        ("ceil(3 * 0.1 / 0.1)", "number", 3), ("round(8.125 in, 0.25 in)", "in", 8.25),
        ("round_up(8.01 in, 0.25 in)", "in", 8.25), ("round_down(0.7 ft, 0.1 ft)", "ft", 0.7),
        ("max(2, 3)", "number", 3), ("min(1 ft, 13 in)", "in", 12), ("abs(-3 in)", "in", 3),
        ("sqrt(9 in^2)", "in", 3), ("tan(45 deg)", "number", 1), ("atan(1)", "deg", 45),
        ("ln(exp(2)) + log10(100)", "number", 4), ("pi * (2 in)^2", "in^2", 4 * math.pi),
        ("9'-6\" + 6 in", "ft", 10), ("0.2 in^2 / 6 in", "in^2/ft", 0.4),
        ("67 % * 3 ft", "ft", 2.01), ("spacing(#4 @ 6 in) * size(#4 @ 6 in)", "in", 24),
    ],
)  # fmt: skip
def test_arithmetic(value_of, formula, unit, expected):
    assert value_of(formula, unit) == pytest.approx(expected, rel=1e-12, abs=0)


@pytest.mark.parametrize(
    ("condition", "holds"),
    [
        ("18 in <= 1.5 ft", True), ("18 in < 1.5 ft", False), ("0.1 + 0.2 == 0.3", True),
        ("1.0004 <= 1", False), ("1 < 2 <= 2", True), ("1 < 3 <= 2", False),
        ("not 1 > 2 and 2 > 3", False), ("1 < 2 or 2 > 3 and 2 > 3", True),
        ("(2) in (1, 2)", True), ("(2) not in (1, 3)", True),
    ],
)  # fmt: skip
def test_conditions(value_of, condition, holds):
    assert value_of(condition, "yes/no") is holds


@pytest.mark.parametrize(
    ("formula", "unit", "code"),
    [
        ("1/0", "number", "undefined"), ("sqrt(-4)", "number", "undefined"),
        ("(-8)^0.5", "number", "undefined"), ("ln(0)", "number", "undefined"),
        ("9^9^9", "number", "undefined"), ("1 in + 1 ksi", "in", "dimension"),
        ("2 in + 1", "in", "dimension"), ("3", "in", "dimension"),
        ("tan(45)", "number", "dimension"), ("2 S", "number", "bad-unit"),
        ("(1 + 2", "number", "formula-syntax"), ("sqr(4)", "number", "unknown-name"),
        ("__import__('os')", "number", "unknown-name"),
    ],
)  # fmt: skip
def test_a_formula_with_no_meaning_is_refused_at_load(value_of, formula, unit, code):
    with pytest.raises(InputError) as caught:
        value_of(formula, unit)
    assert [problem.code for problem in caught.value.problems] == [code]


def test_no_value_at_run_time_is_out_of_range(make_pack, work):
    pack = make_pack("""
        provisions:
          a: {cite: T, input: number, signed: yes}
          x: {cite: T, formula: 1 / sqrt(a)}
          check: {cite: T, require: x <= 1}
    """)
    statuses = [work(pack, "check", {"a": a}).status for a in ("4", "0", "-4")]
    assert statuses == ["pass", "out_of_range", "out_of_range"]


@pytest.mark.parametrize("strength", ["4 ksi", "4000 psi", "576 ksf"])
def test_an_empirical_formula_ignores_the_unit_typed(make_pack, work, strength):
    pack = make_pack("""
        provisions:
          fc: {cite: T, input: psi}
          f_r: {cite: T, unit: ksi, formula: 0.24*sqrt(f'c), where: {f'c: fc as ksi}}
    """)
    assert work(pack, "f_r", {"fc": strength}).value() == pytest.approx(0.48)


@pytest.mark.parametrize("name", ["S", "N", "E", "I", "lambda", "gamma_e", "rebar", "psi", "v0"])
def test_any_plain_name_is_a_variable(make_pack, work, name):
    pack = make_pack(f"""
        provisions:
          {name}: {{cite: T, formula: 3}}
          x: {{cite: T, unit: psi, formula: 2 psi * {name}}}
    """)
    assert work(pack, "x").value() == pytest.approx(6)


def test_a_long_chain_of_provisions_needs_no_deep_stack(make_pack, work):
    lines = [f"  x{n + 1}: {{cite: T, formula: x{n} + 1}}" for n in range(1500)]
    pack = make_pack("\n".join(["provisions:", "  x0: {cite: T, formula: 0}", *lines]))
    assert work(pack, "x1500").value() == 1500
    assert load_rules(pack).order[0] == "x0"
