"""Works provisions on demand for many cases, each only in the lanes that need it."""

from collections.abc import Container, Iterable, Mapping, Sequence
from dataclasses import replace
from functools import lru_cache

import numpy as np

from ..formulas.formula import Formula
from ..model.definitions import Cases
from ..model.rules import Provision, RuleSet
from ..run.evaluation import Evaluator, settle
from ..run.givens import Given
from ..run.trace import Step
from ..run.worker import Worker
from ..run.workings import Outcome, Verdict
from .columns import Column
from .lanes import Array, Diverged, Unvectorised, combined, groups_of
from .sharing import sharing
from .worker import ArrayWorker, ratios_of

Task = tuple[str, Array]


def reach_of(
    rules: RuleSet, givens: Mapping[str, Given], varied: Iterable[str]
) -> dict[str, frozenset[str]]:
    """For each provision that some varied ids may change, those ids."""
    varied = set(varied)
    references = _references(rules)
    evaluator = Evaluator(rules, givens)
    reach: dict[str, frozenset[str]] = {}
    for id in rules.order:
        provision = rules.provisions[id]
        is_fixed = id in givens and id not in varied
        needs = [provision.for_each] if is_fixed else references[id]
        if not (is_fixed or provision.for_each) and any(other in reach for other in needs):
            needs = _open_needs(provision, evaluator, reach)
        found = frozenset({id} & varied).union(*(reach.get(other, ()) for other in needs))
        if found:
            reach[id] = found
    return reach


def _open_needs(provision: Provision, evaluator: Evaluator, reach: Container[str]) -> Iterable[str]:
    """A case that fixed inputs rule out must not tie together bars that the job leaves apart."""
    if not isinstance(cases := provision.definition, Cases):
        return _references(evaluator.rules)[provision.id]
    provisions = evaluator.rules.provisions
    worker = Worker(provision, lambda ids: [evaluator.step(id).outcome for id in ids])

    def is_ruled_out(when: Formula | None) -> bool:
        if when is None:
            return False
        is_fixed = all(provisions[o.id].is_input and o.id not in reach for o in when.operands)
        return is_fixed and worker.calculate(when).outcome.value is False

    left = tuple(option for option in cases.options if not is_ruled_out(option.when))
    return replace(provision, definition=Cases(left)).references()


@lru_cache(maxsize=16)
def _references(rules: RuleSet) -> dict[str, tuple[str, ...]]:
    return {id: tuple(provision.references()) for id, provision in rules.provisions.items()}


def changed(evaluator: Evaluator, givens: Mapping[str, Given], reach: Container[str]) -> Evaluator:
    """An evaluator with these givens too. It keeps the steps that are out of their `reach`."""
    other = Evaluator(evaluator.rules, {**evaluator.givens, **givens})
    other.done = {id: step for id, step in evaluator.done.items() if id not in reach}
    return other


class Sweep:
    """The cases that share what `common` is given, and differ in the ids in `varied`.

    What no varied id can change is worked once, by the scalar evaluator, for every run.
    """

    def __init__(self, common: Evaluator, varied: Iterable[str]) -> None:
        self.rules = common.rules
        self.common = common
        self.reach = reach_of(self.rules, common.givens, varied)

    def run(
        self, varied: Mapping[str, Column], count: int, ids: Iterable[str]
    ) -> dict[str, Column]:
        """The outcomes of `ids` in `count` lanes. `varied` holds what each lane is given."""
        run = _Run(self, varied, count)
        with np.errstate(all="ignore"), sharing():
            return {id: run.column(id) for id in ids}


class _NotYet(Exception):
    def __init__(self, tasks: list[Task]) -> None:
        self.tasks = tasks


class _Unforeseen(Exception):
    """A case needs ids that were not counted when alike cases were grouped."""

    def __init__(self, ids: Sequence[str]) -> None:
        self.ids = ids


class _Run:
    def __init__(self, sweep: Sweep, varied: Mapping[str, Column], count: int) -> None:
        self.sweep = sweep
        self.varied = varied
        self.all = np.arange(count)
        self.columns: dict[str, Column] = {}

    def column(self, id: str) -> Column:
        if id not in self.sweep.reach:
            _store(self._column(id), self.all, self.sweep.common.step(id))
            return self.columns[id]
        waiting = [(id, self.all)]
        while waiting:
            next_id, lanes = waiting.pop()
            if not len(lanes := self._column(next_id).unworked(lanes)):
                continue
            try:
                self._work(self.sweep.rules.provisions[next_id], lanes)
            except _NotYet as pending:
                waiting += [(next_id, lanes), *pending.tasks]
            except Diverged as parting:
                waiting += [(next_id, lanes[group]) for group in groups_of(parting.labels)]
        return self.columns[id]

    def _column(self, id: str) -> Column:
        if id not in self.columns:
            is_table = self.sweep.rules.provisions[id].kind.name == "table"
            self.columns[id] = Column(len(self.all), opaque=is_table)
        return self.columns[id]

    def _work(self, provision: Provision, lanes: Array) -> None:
        used: dict[str, Outcome] = {}

        def fetch(ids: Sequence[str]) -> list[Outcome]:
            for id in self._ready([id for id in ids if id not in used], lanes):
                used[id] = self.columns[id].take(lanes)
            return [used.get(id) or self.sweep.common.step(id).outcome for id in ids]

        given = self.sweep.common.givens.get(provision.id)
        if provision.id in self.varied:
            own = self.varied[provision.id].take(lanes)
            given = Given(own.value) if own.known else given
        column = self.columns[provision.id]
        try:
            step = settle(ArrayWorker(provision, fetch), given)
        except Unvectorised:
            self._work_each(provision, lanes, set(used))
            return
        column.store(lanes, step.outcome)
        if isinstance(step.working, Verdict) and step.outcome.known:
            column.store_ratios(lanes, ratios_of(step.working))

    def _ready(self, ids: Sequence[str], lanes: Array) -> list[str]:
        """Those of `ids` that vary, once each is worked in these lanes."""
        varying = [id for id in ids if id in self.sweep.reach]
        if tasks := [(id, lanes) for id in varying if len(self._column(id).unworked(lanes))]:
            raise _NotYet(tasks)
        return varying

    def _work_each(self, provision: Provision, lanes: Array, used: set[str]) -> None:
        """By the scalar worker, once for each distinct set of the values that it uses."""
        column = self.columns[provision.id]
        while len(lanes := column.unworked(lanes)):
            arrays = [a for id in used for a in self.columns[id].differences(lanes)]
            try:
                for group in groups_of(combined(arrays, len(lanes))):
                    alike = lanes[group]
                    _store(column, alike, self._work_one(provision, int(alike[0]), used))
            except _Unforeseen as more:
                used.update(self._ready(more.ids, column.unworked(lanes)))

    def _work_one(self, provision: Provision, lane: int, used: set[str]) -> Step:
        def fetch(ids: Sequence[str]) -> list[Outcome]:
            if more := [id for id in ids if id in self.sweep.reach and id not in used]:
                raise _Unforeseen(more)
            return [
                self.columns[id].at(lane) if id in used else self.sweep.common.step(id).outcome
                for id in ids
            ]

        given = self.sweep.common.givens.get(provision.id)
        if provision.id in self.varied:
            own = self.varied[provision.id].at(lane)
            given = Given(own.value) if own.known else given
        return settle(Worker(provision, fetch), given)


def _store(column: Column, lanes: Array, step: Step) -> None:
    column.store(lanes, step.outcome)
    if step.ratio is not None:
        column.store_ratios(lanes, step.ratio)
