import itertools
import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from deckrules.engine import load_rules
from deckrules.engine.diff.changes import changes_between
from deckrules.engine.diff.sameness import same_formula
from deckrules.engine.formulas.compiler import Signature, compile_formula
from deckrules.engine.values.arithmetic import Undefined
from deckrules.engine.values.kinds import NUMBER
from deckrules.grammar import tree as t
from deckrules.grammar.nodes import Text
from deckrules.grammar.problems import InputError, Place

INPUTS = """
provisions:
  a: {cite: Data, input: number}
  b: {cite: Data, input: number}
  c: {cite: Data, input: number}
  L: {cite: Data, input: ft}
  fc: {cite: Data, input: ksi}
  kind: {cite: Data, input: [steel, precast, box]}
"""
EQUAL = [
    ("formula: a * (b + c)", "formula: c * a + a * b"),
    ("formula: (a + b)^2", "formula: a^2 + 2 * a * b + b^2"),
    ("formula: a / (b * c)", "formula: a / c / b"),
    ("formula: (a - b) * (c / b)", "formula: c * (a / b - 1)"),
    ("formula: a / b^2", "formula: a * b^-2"),
    ("formula: 0.1 * a + 0.2 * a", "formula: 30 % * a"),
    ("formula: sqrt(a + b)", "formula: (b + a)^0.5"),
    ("formula: 'max(a, 2 * b)'", "formula: 'max(b + b, a)'"),
    ("unit: in, formula: L + 18 in", "unit: ft, formula: 1.5 ft + L"),
    ("unit: in, formula: L + 1 in", "unit: in, formula: L + 25.4 mm"),
    ("unit: in, formula: 26 + 6 * S, where: {S: L as ft}", "unit: in, formula: 26 in + L / 2"),
    ("require: a <= b and b < c", "require: c > b and b >= a"),
    ("""require: 'kind in ("steel", "box")'""", """require: 'kind in ("box", "steel")'"""),
    ("least_of: {one: a, two: b}", "least_of: {second: b, first: a}"),
    ("solve: x * a = b, between: [0, 9]", "solve: b = a * x, between: [0, 9]"),
]
DIFFERENT = [
    ("formula: a / 3", "formula: 0.333333333333333 * a"),
    ("formula: a", "formula: a * 1.000000000001"),
    ("formula: a - (b - c)", "formula: a - b - c"),
    ("formula: a * b / b", "formula: a + 0 * b"),
    ("formula: a + b - b", "formula: a"),
    ("formula: a / (b / c)", "formula: a * c / b"),
    ("formula: sqrt(a^2)", "formula: a"),
    ("formula: sqrt(a)^2", "formula: a"),
    ("formula: sqrt(a) * sqrt(b)", "formula: sqrt(a * b)"),
    ("formula: a + 0 * ln(a)", "formula: a"),
    ("formula: 'min(a, b)'", "formula: 'max(a, b)'"),
    ("formula: 'round(a, b)'", "formula: 'round(b, a)'"),
    ("formula: a^b", "formula: b^a"),
    ("require: a <= b", "require: a < b"),
    ("require: a <= b", "require: b <= a"),
    ("require: a + c <= b", "require: a <= b - c"),
    ("least_of: {one: a, two: b}", "greatest_of: {one: a, two: b}"),
    (
        "unit: ksi, formula: 0.24 * sqrt(f), where: {f: fc as ksi}",
        "unit: ksi, formula: 0.24 * sqrt(f), where: {f: fc as psi}",
    ),
    (
        "unit: ksi, formula: 0.24 * sqrt(f), where: {f: fc as ksi}",
        "unit: psi, formula: 0.24 * sqrt(f), where: {f: fc as ksi}",
    ),
    (
        "cases: {p: {when: a > 1, formula: 1}, q: {when: b > 1, formula: 2}}",
        "cases: {q: {when: b > 1, formula: 2}, p: {when: a > 1, formula: 1}}",
    ),
    # Equal, but too large to prove quickly.
    ("formula: ((a + b + c + 1)^12)^12", "formula: ((1 + c + b + a)^12)^12"),
    ("formula: a / (((1.01^12)^12)^12)^12", "formula: 1 / (((1.01^12)^12)^12)^12 * a"),
]


@pytest.fixture(scope="module")
def kinds(make_pack):
    def pack(side):
        rules = [
            f"  n{n}.x: {{cite: Code 1, {pair[side]}}}" for n, pair in enumerate(EQUAL + DIFFERENT)
        ]
        return load_rules(make_pack(INPUTS + "\n".join(rules)))

    found = {change.id: change.kind for change in changes_between(pack(0), pack(1))}
    return {pair: found.get(f"n{n}.x") for n, pair in enumerate(EQUAL + DIFFERENT)}


@pytest.mark.parametrize("pair", EQUAL, ids=" | ".join)
def test_a_rewrite_is_equivalent(kinds, pair):
    assert kinds[pair] == "equivalent"


@pytest.mark.parametrize("pair", DIFFERENT, ids=" | ".join)
def test_what_differs_anywhere_or_cannot_be_proved_is_changed(kinds, pair):
    assert kinds[pair] == "changed"


leaves = st.sampled_from([t.Name("a"), t.Name("b"), t.Number("1"), t.Number("2")])
trees = st.recursive(
    leaves,
    lambda inner: (
        st.builds(t.Apply, st.sampled_from([*"+-*/^", "min"]), st.tuples(inner, inner))
        | st.builds(t.Apply, st.sampled_from(["sqrt", "abs", t.NEGATE]), st.tuples(inner))
    ),
    max_leaves=4,
)


def values_of(formula):
    for a, b in itertools.product([-2.0, -0.5, 0.0, 1.0, 2.0, 3.25], repeat=2):
        try:
            yield formula([{"a": a, "b": b}[operand.id] for operand in formula.operands])
        except Undefined:
            yield math.nan


@settings(max_examples=30)
@given(st.lists(trees, min_size=20, max_size=20, unique=True))
def test_formulas_proved_equal_agree_everywhere_even_in_having_no_value(drawn):
    known = dict.fromkeys("ab", Signature(NUMBER))
    formulas = []
    for tree in drawn:
        try:
            formulas.append(compile_formula(Text("", Place("")), tree, known, NUMBER))
        except InputError:
            continue
    for first, second in itertools.combinations(formulas, 2):
        if same_formula(first, second):
            assert list(values_of(first)) == pytest.approx(list(values_of(second)), nan_ok=True)
