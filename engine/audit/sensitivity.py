"""How a result answers to each input, and where a check's verdict would flip."""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from typing import Any, Literal

from ..run.givens import read_givens
from ..run.trace import Step, Trace, measure_of
from ..run.trials import trial_of
from ..run.workings import Status
from ..values.arithmetic import equal
from ..values.kinds import Bars, Kind, Value

NUDGE = 0.01
# A flip is sought outward, in strides that grow by this factor, and then narrowed by halving.
_GROWTH = 1.4
_DIGITS = 4
# With no plausible range, an input is tried from a tenth of its value to ten times it.
_REACH = 10.0


@dataclass(frozen=True)
class Flip:
    """The check takes `status` on that `side` of `value`; for a choice, at `value`.

    Where one side passes, `value` itself passes, so that it is safe to type.
    """

    side: Literal["below", "above", "at"]
    value: Value
    status: Status


@dataclass(frozen=True)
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
        if step.origin != "computed" and step.outcome.known and step is not target:
            trial = trial_of(trace.rules, givens, trace.steps, id, step.id)
            found.append(_vary(step, target, trial))
    # Rounded, so that binary noise does not order inputs that act alike.
    found.sort(key=lambda each: -float(f"{each.strength:.6g}"))
    return [each for each in found if each.strength or each.flips]


def _vary(input: Step, target: Step, trial: Callable[[Value], Step]) -> Sensitivity:
    kind, value, now = input.provision.kind, input.outcome.value, target.outcome.status
    if isinstance(value, bool | str):
        others = [not value] if isinstance(value, bool) else kind.choices
        tried = [Flip("at", each, trial(each).status) for each in others if target.is_check]
        # A choice that calls for more input tells nothing of the verdict.
        flips = [each for each in tried if each.status not in (now, "missing", "review")]
        return Sensitivity(input, flips=tuple(flips))
    if (dial := _dial(value, kind)) is None:
        return Sensitivity(input)

    def gain(factor: float) -> float | None:
        if dial.whole or not dial.start:
            return None
        before, after = measure_of(target), measure_of(trial(dial.value(dial.start * factor)))
        if before is None or after is None:
            return None
        return 0.0 if equal(before, after) else after - before

    def status(number: float) -> Status:
        return trial(dial.value(number)).status

    ends = (dial.low, dial.high) if target.is_check else ()
    flips = [flip for end in ends if (flip := _flip(dial, end, now, status))]
    return Sensitivity(input, gain(1 - NUDGE), gain(1 + NUDGE), tuple(flips))


@dataclass(frozen=True)
class _Dial:
    """An input as one number in its own unit. `value` turns that number back into a value."""

    start: float
    low: float
    high: float
    whole: bool
    value: Callable[[float], Value]

    def rounded(self, number: float) -> float:
        return float(round(number)) if self.whole else float(f"{number:.{_DIGITS}g}")


def _dial(value: Any, kind: Kind) -> _Dial | None:
    factor, whole = 1.0, kind.whole
    if isinstance(value, float):
        factor = kind.unit.factor
        start, make = value / factor, lambda number: number * factor
    elif isinstance(value, Bars) and value.spacing:
        start, make = value.spacing, lambda number: replace(value, spacing=number)
    elif isinstance(value, Bars) and value.count:
        start, make = float(value.count), lambda number: replace(value, count=int(number))
        whole = True
    else:
        return None
    low, high = sorted((start / _REACH, start * _REACH))
    if kind.plausible:
        low, high = kind.plausible.low / factor, kind.plausible.high / factor
    if whole:
        low, high = float(math.ceil(low)), float(math.floor(high))
    return _Dial(start, min(low, start), max(high, start), whole, make)


def _flip(dial: _Dial, end: float, now: Status, status: Callable[[float], Status]) -> Flip | None:
    """The nearest change of status between the present value and `end`."""
    near = dial.start
    for far in _strides(dial, end):
        if (then := status(far)) != now:
            break
        near = far
    else:
        return None
    while min(near, far) < (middle := dial.rounded((near + far) / 2)) < max(near, far):
        if abs(far - near) < 1e-9 * (dial.high - dial.low):
            break  # Significant digits never run out on the way to zero.
        if (there := status(middle)) == now:
            near = middle
        else:
            far, then = middle, there
    side = "above" if end > dial.start else "below"
    return Flip(side, dial.value(far if then == "pass" else near), then)


def _strides(dial: _Dial, end: float) -> Iterator[float]:
    span = abs(end - dial.start)
    stride = 1.0 if dial.whole else NUDGE * (abs(dial.start) or span)
    while stride < span:
        yield dial.rounded(dial.start + math.copysign(stride, end - dial.start))
        stride *= _GROWTH
    if span:
        yield end
