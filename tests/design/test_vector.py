"""Each lane of a sweep must equal the scalar evaluation of that case."""

import itertools
from collections import defaultdict

import pytest
from each_lane import WITH_BEAMS, assert_alike

from deckrules.engine import Job, load_rules
from deckrules.engine.formulas.functions import FUNCTIONS, REDUCTIONS
from deckrules.engine.load.folders import shipped_packs
from deckrules.engine.model.places import with_places
from deckrules.engine.run.givens import copies_of
from deckrules.engine.run.places import rules_for
from deckrules.engine.vector import arithmetic
from deckrules.engine.verification.examples import read_examples

AWKWARD = """
    provisions:
      x: {cite: x, input: number, signed: yes}
      y: {cite: x, input: number, signed: yes}
      kind: {cite: x, input: [a, b], default: a}
      bars: {cite: x, input: bars or none}
      grid:
        cite: x
        columns: {k: [a, b], p: number, q: number, u: number, v: number, w: [hot, cold]}
        table: |
          k, p, q, u, v, w
          a, 0, 0, 1, 2, hot
          a, 0, 2, 3, -, hot
          a, 2, -1, 5, 6, cold
          a, 2, 3, 7, 8, cold
          b, 0.3, 0, 9, 1, hot
          b, 1, 0, 2, 4, cold
      two_keys: {cite: x, lookup: grid, match: {k: kind}, interpolate: {p: x, q: y}, read: v}
      steps: {cite: x, lookup: grid, next_higher: {p: x}, next_lower: {q: y}, read: u}
      exact: {cite: x, lookup: grid, match: {p: x * 3 / 3, q: 0}, read: u}
      word: {cite: x, gives: [hot, cold], lookup: grid, next_lower: {p: x}, read: w}
      across:
        cite: x
        lookup: grid
        match: {k: '"b"'}
        interpolate: {p: x}
        read: {at: y, across: {u: 0, v: 2}}
      root: {cite: x, solve: root^3 = x + y / root, between: [0, 2 + y]}
      jump: {cite: x, solve: floor(jump) = x, between: [-1, 3]}
      limit:
        cite: x
        least_of:
          first: {when: x > 0, formula: 1 / y}
          second: {when: y >= 0.3 or kind == "b", formula: x}
      parts:
        cite: x
        columns: {n: number}
        rows:
          one: {when: x != 0, n: 1 / x}
          two: {when: not y < 1, n: y}
      twice: {cite: x, for_each: parts, formula: 2 * n + x}
      total: {cite: x, formula: sum(twice * parts.n)}
      most: {cite: x, formula: largest(twice) - smallest(parts.n)}
      ends: {cite: x, formula: first(twice) - last(parts.n * y) + count(parts)}
      picked: {cite: x, formula: 'at_largest(twice, parts.n)'}
      joined:
        cite: x
        columns: {n: number}
        rows:
          own: {n: x}
          taken: {for_each: parts, when: parts.n < 2, n: parts.n + y}
      pitch: {cite: x, formula: x * size(bars) * spacing(bars) / 1 in}
      bare: {cite: x, require: 'bars == none or x in (1, y)'}
      both:
        cite: x
        applies_if: limit <= 1
        valid_if: {small: y <= 2}
        require: {first: x <= y, second: x * x > 1, third: x != 3}
"""
FORMULAS = [
    "1 / (1 / x)", "x / 0.1 / (y - y)", "x^y", "(1 / x)^0", "1^(1 / x)", "x^0.5", "x^-1",
    "x - 3 * y / 10", "1 / (x - 3 * 0.1)", "sqrt(x - y)", "min(1 / x, y, 2)",
    "10^(x * 200)", "max(x, exp(y * 400))",
    "round(x, y)", "round_up(x, 0.1)", "round_down(x, y)", "floor(x / 0.1)", "ceil(x / 0.1)",
    "ln(x)", "1 / log10(x)", "abs(x)", "sin(asin(x)) + cos(acos(y))", "tan(atan(1 / x))",
]  # fmt: skip
NUMBERS = ["-2", "0", "0.3", "0.30000000001", "1", "1.5", "2", "3", None]


def awkward_jobs():
    others = itertools.cycle(itertools.product(["a", "b"], ["none", "4@6", "4@7", "5@6", None]))
    for (x, y), (kind, bars) in zip(itertools.product(NUMBERS, NUMBERS), others, strict=False):
        values = {"x": x, "y": y, "kind": kind, "bars": bars}
        yield Job().with_values({id: text for id, text in values.items() if text})


def test_every_definition_and_function_at_its_awkward_values(make_pack):
    lines = "".join(f"  f{n}: {{cite: x, formula: '{text}'}}\n" for n, text in enumerate(FORMULAS))
    rules = load_rules(make_pack(AWKWARD, more=f"provisions:\n{lines}"))
    assert_alike(rules, list(awkward_jobs()), [id for id in rules.order if id != "grid"])


def test_every_function_has_an_array_form():
    assert set(FUNCTIONS) - {*arithmetic._FOR_ARRAYS, *REDUCTIONS} == set()


def test_a_function_with_no_array_form_is_worked_case_by_case(make_pack, monkeypatch):
    monkeypatch.delitem(arithmetic._FOR_ARRAYS, "abs")
    monkeypatch.setitem(arithmetic._NAMES, "abs", arithmetic._either("abs"))
    text = (
        "provisions: {late: {cite: x, cases: {a: {when: abs(x + 0.01) > 1, formula: total}, b: y}}}"
    )
    rules = load_rules(make_pack(AWKWARD, more=text))
    assert_alike(rules, list(awkward_jobs()), ["late"])


@pytest.mark.sweep_but("mndot-2017")
@pytest.mark.parametrize("pack", shipped_packs())
def test_the_examples_of_a_shipped_pack_as_one_sweep(pack):
    rules = load_rules(pack)
    by_places = defaultdict(list)
    for example in read_examples(rules)[::3]:
        ids = [each.id for each in example.expectations]
        by_places[rules_for(example.job, rules, ids).differing].append((example.job, ids))
    for differing, examples in by_places.items():
        derived, (jobs, asked) = with_places(rules, differing), zip(*examples, strict=True)
        ids = {copy for ids in asked for id in ids for copy in copies_of(derived, id)}
        assert_alike(derived, jobs, sorted(ids), WITH_BEAMS)
