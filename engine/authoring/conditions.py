"""Finds the cases that no values can reach.

Each distinct quantity in some conditions is taken as free to have any value of its kind, and is
tried at, below and above each constant that it is compared with. Real quantities are less free than
that, so a case that is reported truly cannot be reached, and one that is not may still be dead.
"""

import math
import operator
from collections.abc import Callable, Iterator, Sequence
from itertools import pairwise, product
from typing import Any

from ...grammar import tree as t
from ..formulas.formula import Formula
from ..model.definitions import Cases, Definition, Extreme, Option
from ..model.rules import Provision
from ..values.arithmetic import Undefined

_MOST_TRIALS = 20_000
_RELATIONS = {
    "<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge,
    "==": operator.eq, "!=": operator.ne,
}  # fmt: skip

Fact = tuple[Formula, bool]
Test = Callable[[dict[object, Any]], bool]


def reachable_cases(provision: Provision) -> Iterator[tuple[Option, bool]]:
    """Each case of a provision, and whether it may be reached."""
    conditions = [provision.applies_if, *(limit for _, limit in provision.valid_if)]
    return _cases_in(provision.definition, [(each, True) for each in conditions if each])


def _cases_in(definition: Definition | None, facts: list[Fact]) -> Iterator[tuple[Option, bool]]:
    if not isinstance(definition, Cases | Extreme):
        return
    for option in definition.options:
        within = [*facts, (option.when, True)] if option.when else facts
        possible = can_hold(within)
        yield option, possible
        if possible:
            yield from _cases_in(option.body, within)
        if option.when and isinstance(definition, Cases):
            facts = [*facts, (option.when, False)]


def can_hold(facts: Sequence[Fact]) -> bool:
    marks: dict[object, set[Any]] = {}
    tests = [(_test(formula, marks), wanted) for formula, wanted in facts]
    trials = [_trials(each) for each in marks.values()]
    if math.prod(map(len, trials)) > _MOST_TRIALS:
        return True
    return any(
        all(test(dict(zip(marks, values, strict=True))) == wanted for test, wanted in tests)
        for values in product(*trials)
    )


def _trials(marks: set[Any]) -> list[Any]:
    if not all(isinstance(mark, float) for mark in marks):
        return list(marks)
    points = sorted(marks)
    return [-math.inf, *points, *((a + b) / 2 for a, b in pairwise(points)), math.inf]


def _test(formula: Formula, marks: dict[object, set[Any]]) -> Test:
    """The condition as a function of its quantities. Notes in `marks` where to try each."""
    if formula.is_logic:
        parts = [_test(part, marks) for part in formula.parts]
        if formula.head == "not":
            return lambda values: not parts[0](values)
        join = all if formula.head == "and" else any
        return lambda values: join(part(values) for part in parts)
    kinds = [operand.kind for operand in formula.operands]
    if len(kinds) <= 1 and all(kind.choices or kind.name == "yes/no" for kind in kinds):
        ids = [operand.id for operand in formula.operands]
        for id, kind in zip(ids, kinds, strict=True):
            marks[id] = set(kind.choices or (True, False))
        return lambda values: formula([values[id] for id in ids])
    if formula.head in _RELATIONS and (test := _comparison(formula, marks)):
        return test
    marks[formula.tree] = {True, False}
    return lambda values: values[formula.tree]


def _comparison(formula: Formula, marks: dict[object, set[Any]]) -> Test | None:
    holds, (left, right) = _RELATIONS[formula.head], formula.parts
    if left.operands and right.operands:
        # The quantity is the difference of the two sides, whichever way round they are written.
        pair = tuple(sorted((left.tree, right.tree), key=_spelling))
        sign = 1 if pair[0] == left.tree else -1
        marks.setdefault(pair, {0.0})
        return lambda values: holds(sign * values[pair], 0.0)
    free, fixed = (left, right) if left.operands else (right, left)
    try:
        constant = fixed(())
    except Undefined:
        return None
    if not isinstance(constant, float):
        return None
    mark = float(f"{constant:.9g}")
    marks.setdefault(("value", free.tree), set()).add(mark)
    if free is left:
        return lambda values: holds(values["value", free.tree], mark)
    return lambda values: holds(mark, values["value", free.tree])


def _spelling(tree: t.Tree) -> list[str]:
    return [name.text for name in t.names_in(tree)]
