"""Further questions put to a finished run, answered by the same provisions."""

from collections.abc import Callable
from dataclasses import replace
from functools import cached_property

from ..values.kinds import Value
from .evaluation import Evaluator
from .givens import read_givens
from .spelling import spelling
from .trace import Step, Trace
from .trials import trials_of


class Further:
    """Reuses each step of the trace that still holds, so a question costs little."""

    def __init__(self, trace: Trace) -> None:
        self.trace = trace
        self._trials: dict[str, Callable[[Value], Evaluator]] = {}

    def step(self, id: str) -> Step:
        """The step for an id, whether or not the run needed it."""
        return self.trace.steps.get(id) or self._evaluator.step(id)

    def step_if(self, id: str, changed: str, value: float) -> Step:
        """The step for `id`, had `changed` been `value`, in the engine's units."""
        if changed not in self._trials:
            trace, givens = self.trace, self._evaluator.givens
            self._trials[changed] = trials_of(trace.rules, givens, trace.steps, changed)
        return self._trials[changed](value).step(id)

    @cached_property
    def _evaluator(self) -> Evaluator:
        rules, job = self.trace.rules, self.trace.job
        # The run has vouched for the ids of other packs, and to seek them again is slow.
        own = tuple(each for each in job.settings if spelling(rules, each.id))
        evaluator = Evaluator(rules, read_givens(rules, replace(job, settings=own)).values)
        evaluator.done.update(self.trace.steps)
        return evaluator
