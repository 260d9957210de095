"""Works a job under one rule set, with some of its clauses taken from another."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from contextlib import suppress

from ..run.evaluation import settle
from ..run.places import worst_place
from ..run.trace import Step
from ..run.worker import Worker
from ..run.workings import Outcome
from .changes import clause_of
from .runs import Run
from .sameness import fits

_UNMIXABLE = Outcome("out_of_range", reasons=("these changes cannot be worked apart from others",))
# A step this far below the one in hand is worked first, so that no chain is too long for the stack.
_DEEPEST = 30

# A step, and a bit for each differing clause that went into it.
_Worked = tuple[Step, int]


class _TooDeep(Exception):
    def __init__(self, id: str) -> None:
        self.id = id


class _Circle(Exception):
    """Each rule set is free of circles, but one may work x from y and the other y from x."""


class _Misfit(Exception):
    """A provision is compiled for the dimensions and columns of those that it names."""


class Mixer:
    """`a`, with chosen clauses as `b` has them. What only one of the two has is always there.

    `differing` holds the clauses that both have, but with different wordings or values. A step is
    worked once for each choice among those that reach it, and not at all where a run has it.
    """

    def __init__(self, a: Run, b: Run, differing: Iterable[str]) -> None:
        self.a, self.b = a, b
        self._bits = {clause: 1 << n for n, clause in enumerate(differing)}
        self._known: dict[str, dict[int, dict[int, Step]]] = defaultdict(dict)
        self._taken = 0
        self._open: list[str] = []

    def step(self, id: str, chosen: Iterable[str]) -> Step:
        self._taken = sum(self._bits[clause] for clause in set(chosen))
        waiting = [id]
        while True:
            self._open = waiting[:-1]
            try:
                step, _ = self._get(waiting[-1], 0)
            except _TooDeep as deep:
                waiting.append(deep.id)
                continue
            except _Circle:
                return Step(self._runs_for(id)[0][0].rules.provisions[id], _UNMIXABLE, "computed")
            if waiting.pop() == id:
                return step

    def _get(self, id: str, depth: int) -> _Worked:
        known = self._known[id]
        for reach, steps in known.items():
            if step := steps.get(self._taken & reach):
                return step, reach
        if id in self._open:
            raise _Circle
        if depth > _DEEPEST:
            raise _TooDeep(id)
        self._open.append(id)
        runs, bit = self._runs_for(id)
        step, reach = self._reused(id, runs, depth + 1) or self._worked(id, runs, depth + 1)
        self._open.pop()
        reach |= bit
        known.setdefault(reach, {})[self._taken & reach] = step
        return step, reach

    def _runs_for(self, id: str) -> tuple[list[Run], int]:
        """The runs whose wording of a provision may stand in this mix, and its clause's bit."""
        runs = [run for run in (self.a, self.b) if id in run.rules.provisions]
        clause = clause_of(runs[0].rules, id)
        if bit := self._bits.get(clause, 0):
            return runs[-1:] if self._taken & bit else runs[:1], bit
        return [run for run in runs if not run.rules.provisions[clause].withdrawn] or runs, 0

    def _reused(self, id: str, runs: Sequence[Run], depth: int) -> _Worked | None:
        """A run's own step, if all that it used comes out here as it did there."""
        for run in runs:
            steps, reach = run.trace.steps, 0
            own = steps.get(id)
            # An input whose default could not be worked keeps no record of what that needed.
            if own is None or (own.provision.is_input and own.outcome.status == "missing"):
                continue
            for used in own.uses:
                step, more = self._get(used, depth)
                reach |= more
                there = steps[used]
                if step is not there and not (
                    step.outcome == there.outcome and fits(step.provision, there.provision)
                ):
                    break
            else:
                return own, reach
        return None

    def _worked(self, id: str, runs: Sequence[Run], depth: int) -> _Worked:
        reach = 0

        def get(used: str, run: Run) -> Step:
            nonlocal reach
            step, more = self._get(used, depth)
            reach |= more
            if not fits(step.provision, run.rules.provisions[used]):
                raise _Misfit
            return step

        def work(run: Run) -> Step:
            provision = run.rules.provisions[id]
            if copies := provision.copies:
                return worst_place(run.rules, provision, [get(each, run) for _, each in copies])
            worker = Worker(provision, lambda ids: [get(each, run).outcome for each in ids])
            return settle(worker, run.givens.get(id))

        for run in runs:
            with suppress(_Misfit):
                step = work(run)
                return step, reach
        return Step(runs[0].rules.provisions[id], _UNMIXABLE, "computed"), reach
