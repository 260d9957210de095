"""How a result answers to each input, and where a check's verdict would flip."""

from collections.abc import Callable, Mapping
from functools import cache

from ...grammar.frozen import frozen
from ..run.evaluation import Evaluator
from ..run.givens import read_givens
from ..run.trace import Step, Trace, measure_of
from ..run.trials import trials_of
from ..values.arithmetic import equal
from ..values.kinds import Value
from .flips import NUDGE, Flip, Search, dial_for


@frozen
class Sensitivity:
    """`down` and `up` are what the result, or a check's ratio, gains as the input moves by NUDGE.

    Either is None where there is then no number. For bars it is the spacing that moves.
    """

    input: Step
    down: float | None = None
    up: float | None = None
    flips: tuple[Flip, ...] = ()

    @property
    def strength(self) -> float:
        return max(abs(self.down or 0.0), abs(self.up or 0.0))


def sensitivities(trace: Trace, id: str) -> list[Sensitivity]:
    """The inputs that move a result or flip it, the strongest first. Each is varied alone."""
    target = trace[id]
    if not target.outcome.known:
        return []
    givens = read_givens(trace.rules, trace.job).values
    found = []
    for step in trace.steps.values():
        if (
            step.origin != "computed"
            and step.outcome.known
            and step is not target
            and not step.provision.copies
        ):
            trial = trials_of(trace.rules, givens, trace.steps, step.id)
            found.append(_vary(step, target, trace.steps, trial))
    # Rounded, so that binary noise does not order inputs that act alike.
    found.sort(key=lambda each: -float(f"{each.strength:.6g}"))
    return [each for each in found if each.strength or each.flips]


def _vary(
    input: Step, target: Step, steps: Mapping[str, Step], trial: Callable[[Value], Evaluator]
) -> Sensitivity:
    kind, value, now = input.provision.kind, input.outcome.value, target.outcome.status
    if isinstance(value, bool | str):
        others = [not value] if isinstance(value, bool) else [c for c in kind.choices if c != value]
        tried = [Flip("at", c, trial(c).step(target.id).status) for c in others if target.is_check]
        # A choice that calls for more input tells nothing of the verdict.
        flips = [each for each in tried if each.status not in (now, "missing", "review")]
        return Sensitivity(input, flips=tuple(flips))
    if (dial := dial_for(value, kind)) is None:
        return Sensitivity(input)
    search = Search(dial, target, steps, cache(lambda number: trial(dial.value(number))))

    def gain(factor: float) -> float | None:
        if dial.whole or not dial.start:
            return None
        # Without binary noise, this is as a rule the first trial of the search too.
        nudged = search.tried(float(f"{dial.start * factor:.12g}"))
        before, after = measure_of(target), measure_of(nudged)
        if before is None or after is None:
            return None
        return 0.0 if equal(before, after) else after - before

    flips = search.flips() if target.is_check else ()
    return Sensitivity(input, gain(1 - NUDGE), gain(1 + NUDGE), flips)
