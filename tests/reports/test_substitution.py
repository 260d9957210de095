"""What a report prints, put through a calculator, gives the result that it prints."""

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from deckrules.engine.formulas.compiler import Signature, compile_formula
from deckrules.engine.values.arithmetic import Undefined
from deckrules.engine.values.kinds import NUMBER, Kind
from deckrules.engine.values.typed import read_cell
from deckrules.engine.values.units import read_unit
from deckrules.grammar.formulas import parse_formula
from deckrules.grammar.nodes import Text
from deckrules.grammar.problems import InputError, Place
from deckrules.reports.maths.numbers import figure, ratio_text
from deckrules.reports.maths.plain import plain
from deckrules.reports.maths.substitution import in_numbers, in_symbols

FEET = Kind("number", read_unit("ft"))
KINDS = {"a": NUMBER, "b": NUMBER, "c": NUMBER, "S": FEET, "t": Kind("number", read_unit("in"))}
PER_INCH = {"in": 1, "ft": 1 / 12, "mm": 25.4, "m": 0.0254}


def text(words):
    return Text(words, Place("test"))


def compiled(formula, kind=NUMBER):
    known = {name: Signature(of) for name, of in KINDS.items()}
    return compile_formula(text(formula), parse_formula(text(formula)), known, kind)


def arguments(formula, typed):
    return [read_cell(text(typed[o.id]), o.kind, o.id) for o in formula.operands]


def joined(pattern, *parts):
    return st.builds(pattern.format, *parts)


@st.composite
def pure(draw, depth):
    if not depth:
        return draw(st.sampled_from(["a", "b", "c", "2", "0.85", "1.5e-3"]))
    p, q = pure(draw(st.integers(0, depth - 1))), length(depth - 1)
    two = ["({} + {})", "({} - {})", "{} * {}", "{} / ({})", "{} / {}", "max({}, {})"]
    one = ["(-{})", "({})^2", "({})^-1", "sqrt(abs({}))", "2^(min({}, 3))"]
    shapes = [*(joined(s, p, pure(depth - 1)) for s in two), *(joined(s, p) for s in one)]
    return draw(st.one_of(*shapes, joined("(({}) / ({}))", q, q)))


@st.composite
def length(draw, depth):
    if not depth:
        return draw(st.sampled_from(["S", "t", "(2 ft)", "(0.5 in)"]))
    p, q = pure(depth - 1), length(depth - 1)
    two = ["({} + {})", "({} - {})", "min({}, {})", "(({})^2 / ({}))", "sqrt(({})^2 + ({})^2)"]
    shapes = [joined("({} * {})", p, q), joined("({} / ({}))", q, p), joined("(-{})", q)]
    return draw(st.one_of(*shapes, *(joined(s, q, q) for s in two)))


numbers = st.floats(0.01, 500).flatmap(lambda x: st.sampled_from([x, -x]))


@pytest.mark.sweep
@settings(max_examples=300)
@given(
    formula=length(3),
    values=st.fixed_dictionaries(dict.fromkeys(KINDS, numbers)),
    unit=st.sampled_from(list(PER_INCH)),
)
def test_random_formulas_read_back_whatever_the_units_typed(formula, values, unit):
    def typed(unit):
        return {
            name: f"{x * PER_INCH[unit]!r} {unit}" if name in "St" else repr(x)
            for name, x in values.items()
        }

    try:
        formula = compiled(formula, FEET)
        args = arguments(formula, typed("in"))
        result = formula(args)
    except (InputError, Undefined):
        assume(False)
    printed = plain(in_numbers(formula, args))
    assert compiled(printed, FEET)(()) == pytest.approx(result, rel=1e-3, abs=1e-9), printed
    assert formula(arguments(formula, typed(unit))) == pytest.approx(result, rel=1e-6, abs=1e-6)


@pytest.mark.parametrize(
    ("formula", "symbols", "numbers"),
    [
        ("a-(b-c)", "a - (b - c)", "-3.2 - (2 - 0.00207)"),
        ("1/2*(a+b)", "1 / 2 * (a + b)", "1 / 2 * (-3.2 + 2)"),
        ("b/(a*c)", "b / (a * c)", "2 / ((-3.2) * 0.00207)"),
        ("-(b+a)", "-(b + a)", "-(2 + (-3.2))"),
        ("a^2", "a^2", "(-3.2)^2"),
        ("S^2/t^2", "S^2 / t^2", "(9.5 ft)^2 / (8 in)^2"),
        ("c + b/0.85 + max(2, 3)", "c + b / 0.85 + max(2, 3)", "0.00207 + 2 / 0.85 + max(2, 3)"),
    ],
)
def test_the_authors_order_digits_and_brackets_are_kept(formula, symbols, numbers):
    formula = compiled(formula)
    args = arguments(formula, {"a": "-3.2", "b": "2", "c": "0.00207", "S": "9.5 ft", "t": "8 in"})
    assert (plain(in_symbols(formula)), plain(in_numbers(formula, args))) == (symbols, numbers)


@pytest.mark.parametrize(
    ("number", "printed"),
    [(0.00207, "0.00207"), (-0.0, "0"), (5.6875, "5.6875"), (29000.0, "29000"), (2 / 3, "0.6667")],
)
def test_figures(number, printed):
    assert figure(number) == printed


@pytest.mark.parametrize(
    ("ratio", "printed"), [(1.0004, "1.0004"), (0.99996, "0.99996"), (1.0, "1.000"), (0.5, "0.500")]
)
def test_a_ratio_near_one_is_not_printed_as_one(ratio, printed):
    assert ratio_text(ratio) == printed
