"""The clause at which a check turns, for many rows at once."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import cache
from typing import TypeVar

import numpy as np

from ..batch.records import Record
from ..model.dependencies import reachable
from ..model.rules import RuleSet
from ..run.evaluation import Evaluator
from ..run.workings import UNRESOLVED
from ..vector.columns import Column
from ..vector.evaluation import Sweep
from ..vector.lanes import Array
from .causes import given_apart
from .changes import Change, clause_of, has
from .inventory import Checker, Inventory
from .methods import Methods
from .sameness import fits

T = TypeVar("T")


class Blame:
    """Makes the changes from `a` to `b` in the order of the calculation, and finds by halving
    the one at which each row's check comes to stand as it does under `b`."""

    def __init__(
        self, inventory: Inventory, a: Checker, b: Checker, changes: Sequence[Change]
    ) -> None:
        self.inventory, self.a, self.b = inventory, a, b
        self.rules = a.batch.rules, b.batch.rules
        changed = {change.id for change in changes if change.kind == "changed"}
        given = given_apart(*((each.batch.rules, each.batch.givens) for each in (a, b)))
        self.methods = Methods(*self.rules, changed | given)
        self._mix = cache(self._make_mix)

    def may_differ(self, id: str) -> bool:
        """Whether any change can reach a result."""
        return not all(has(rules, id) for rules in self.rules) or bool(self._steps(id))

    def clauses(self, id: str, records: Sequence[Record]) -> list[str]:
        """For each row, the clause that turns the result `id`. Failing any other, it is its own."""
        own = clause_of(next(rules for rules in self.rules if id in rules.provisions), id)
        if not all(has(rules, id) for rules in self.rules) or not (steps := self._steps(id)):
            return [own] * len(records)
        given = [
            each.batch.read(records)[0] | self.inventory.lent(each, records)
            for each in (self.a, self.b)
        ]
        standing = cache(lambda made: self._standing(id, made, given, len(records)))
        end = standing(len(steps))
        blamed = np.full(len(records), own, object)
        waiting = [(0, len(steps), np.flatnonzero(standing(0) != end))]
        for before, after, rows in waiting:
            if after - before == 1:
                blamed[rows] = steps[before][-1]
            elif len(rows):
                middle = (before + after) // 2
                has_turned = standing(middle)[rows] == end[rows]
                waiting += [(before, middle, rows[has_turned]), (middle, after, rows[~has_turned])]
        return blamed.tolist()

    def _steps(self, id: str) -> list[list[str]]:
        methods, original = self.methods, self.rules[1].provisions[id].original or id
        return methods.among(methods.in_order(methods.under(original)))

    def _standing(
        self, id: str, made: int, given: Sequence[Mapping[str, Column]], count: int
    ) -> Array:
        """In each row: 0 if it is met, 1 if it fails the job, 2 if not worked, 3 if unworkable."""
        if (mix := self._mix(id, made, (*map(frozenset, given),))) is None:
            return np.full(count, 3)
        sweep, taken = mix
        column = sweep.run(_merged(given[0], given[1], taken), count, [id])[id]
        binds = sweep.rules.provisions[id].severity == "shall"
        return (column.where("fail") & binds) + 2 * column.where(*UNRESOLVED)

    def _make_mix(
        self, id: str, made: int, varied: tuple[frozenset[str], ...]
    ) -> tuple[Sweep, set[str]] | None:
        """All that the first steps rest on is as `b` has it, so the mix can hold no circle."""
        a, b = self.rules
        steps = self._steps(id)
        clauses = {clause for step in steps[:made] for clause in step}

        def needs(rules: RuleSet, ids: Sequence[str]) -> list[str]:
            return reachable(ids, lambda each: rules.provisions[each].references())

        seeds = [each for each in needs(b, [id]) if clause_of(b, each) in clauses]
        taken = set(needs(b, [id] if made == len(steps) else seeds))
        kept = set(
            reachable([id], lambda each: () if each in taken else a.provisions[each].references())
        )
        if not all(fits(a.provisions[each], b.provisions[each]) for each in kept & taken - {id}):
            return None
        order = [
            *filter(taken.__contains__, b.order),
            *filter((kept - taken).__contains__, a.order),
        ]
        provisions = {each: (b if each in taken else a).provisions[each] for each in order}
        givens = _merged(self.a.batch.givens, self.b.batch.givens, taken)
        mixed = replace(a, provisions=provisions, order=tuple(order))
        return Sweep(Evaluator(mixed, givens), varied[0] - taken | varied[1] & taken), taken


def _merged(a: Mapping[str, T], b: Mapping[str, T], taken: set[str]) -> dict[str, T]:
    return {id: a[id] for id in a.keys() - taken} | {id: b[id] for id in b.keys() & taken}
