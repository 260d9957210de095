"""Further questions put to a finished run, answered by the same provisions."""

from dataclasses import replace
from functools import cached_property

from .evaluation import Evaluator
from .givens import Given, read_givens, spelling
from .trace import Step, Trace


class Further:
    """Reuses each step of the trace that still holds, so a question costs little."""

    def __init__(self, trace: Trace) -> None:
        self.trace = trace
        self._untouched: dict[str, dict[str, Step]] = {}

    def step(self, id: str) -> Step:
        """The step for an id, whether or not the run needed it."""
        return self.trace.steps.get(id) or self._evaluator.step(id)

    def step_if(self, id: str, changed: str, value: float) -> Step:
        """The step for `id`, had `changed` been `value`, in the engine's units."""
        if changed not in self._untouched:
            self._untouched[changed] = self._apart_from(changed)
        evaluator = Evaluator(self.trace.rules, {**self._evaluator.givens, changed: Given(value)})
        evaluator.done.update(self._untouched[changed])
        return evaluator.step(id)

    @cached_property
    def _evaluator(self) -> Evaluator:
        rules, job = self.trace.rules, self.trace.job
        # The run has vouched for the ids of other packs, and to seek them again is slow.
        own = tuple(each for each in job.settings if spelling(rules, each.id))
        evaluator = Evaluator(rules, read_givens(rules, replace(job, settings=own)).values)
        evaluator.done.update(self.trace.steps)
        return evaluator

    def _apart_from(self, changed: str) -> dict[str, Step]:
        steps, touched = self.trace.steps, {changed}
        for id in self.trace.rules.order:
            if id in steps and touched.intersection(steps[id].uses):
                touched.add(id)
        return {id: step for id, step in steps.items() if id not in touched}
