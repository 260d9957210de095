"""Finds where a check changes status as one input moves, in as few trials as it can."""

import math
from collections.abc import Callable, Mapping
from dataclasses import replace
from itertools import count
from typing import Any, Literal

from ...grammar.frozen import frozen
from ..run.evaluation import Evaluator
from ..run.trace import Step
from ..run.workings import Status
from ..values.arithmetic import equal
from ..values.kinds import Bars, Kind, Value

NUDGE = 0.01
# A flip is sought outward, in strides that grow by the first factor while the ratio heads for 1
# within reach, and otherwise by the second.
_WARY, _BOLD = 2.0, 5.0
# It is then narrowed by the ratio this many times, and after that by halving.
_AIMED = 6
_DIGITS = 4
# With no plausible range, an input is tried from a tenth of its value to ten times it.
_REACH = 10.0
# A trial takes longer the greater a count is. While the check passes, one goes to this many times.
_MOST_TIMES = 3


@frozen
class Flip:
    """The check takes `status` on that `side` of `value`; for a choice, at `value`.

    Where one side passes, `value` itself passes, so that it is safe to type.
    """

    side: Literal["below", "above", "at"]
    value: Value
    status: Status


@frozen
class Dial:
    """An input as one number in its own unit. `value` turns that number back into a value."""

    start: float
    low: float
    high: float
    whole: bool
    value: Callable[[float], Value]

    def rounded(self, number: float) -> float:
        return float(round(number)) if self.whole else float(f"{number:.{_DIGITS}g}")

    def between(self, near: float, far: float, wanted: float) -> float | None:
        """The round number between two others that lies nearest to `wanted`, if there is any."""
        low, high = sorted((near, far))
        # Significant digits never run out on the way to zero.
        least = 1e-6 * (abs(self.start) or self.high - self.low)
        if high - low <= 2 * least or not low < self.rounded((low + high) / 2) < high:
            return None
        number, step = min(max(wanted, low), high), least
        while not low < self.rounded(number) < high:
            number += math.copysign(step, low + high - 2 * number)
            step = 0.5 if self.whole else max(least, abs(number) * 10.0**-_DIGITS / 2)
        return self.rounded(number)


def dial_for(value: Any, kind: Kind) -> Dial | None:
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
    return Dial(start, min(low, start), max(high, start), whole, make)


@frozen
class Search:
    """`steps` are the job's own. `worked` gives the job with the dial at a number, yet unworked."""

    dial: Dial
    check: Step
    steps: Mapping[str, Step]
    worked: Callable[[float], Evaluator]

    def flips(self) -> tuple[Flip, ...]:
        """The nearest change of status on each side."""
        dial = self.dial
        is_capped = dial.whole and dial.start > 0 and self.check.outcome.status == "pass"
        ends = dial.low, min(dial.high, _MOST_TIMES * dial.start) if is_capped else dial.high
        return tuple(self._flip(*found) for end in ends if (found := self._bracket(end)))

    def tried(self, number: float) -> Step:
        is_start = number == self.dial.start
        return self.check if is_start else self.worked(number).step(self.check.id)

    def _holds(self, number: float) -> bool:
        return self.tried(number).outcome.status == self.check.outcome.status

    def _bracket(self, end: float) -> tuple[float, float] | None:
        """A value that keeps the status, and a further one that does not."""
        dial = self.dial
        start = near = dial.start
        span, way = abs(end - start), math.copysign(1.0, end - start)
        stride = 1.0 if dial.whole else NUDGE * (abs(start) or span)
        while near != end:
            far = dial.rounded(start + way * stride) if stride < span else end
            if not self._holds(far):
                return near, far
            aim = self._aim(near, far)
            if aim is None or not 0 <= way * (aim - far) <= 2 * span:
                near, stride = far, _BOLD * stride
            else:
                near, stride = far, min(_WARY * stride, 1.1 * abs(aim - start) + dial.whole)
        return None

    def _flip(self, near: float, far: float) -> Flip:
        if root := self._unworkable_at(far):
            # The step that first lost its value costs far less to try than the check.
            edge, beyond = self._narrowed(
                near, far, lambda n: self.worked(n).step(root).outcome.known, 0
            )
            far = far if self._holds(beyond) else beyond
            near, far = (edge, far) if self._holds(edge) else (near, edge)
        near, far = self._narrowed(near, far, self._holds, _AIMED)
        then, side = self.tried(far).status, "above" if far > near else "below"
        return Flip(side, self.dial.value(far if then == "pass" else near), then)

    def _unworkable_at(self, number: float) -> str:
        """The deepest step that leaves the check without a verdict, if any does."""
        done, root = self.worked(number).done, ""
        lacking = [self.check.id]
        while lacking and done[lacking[0]].status in ("missing", "out_of_range"):
            root = lacking[0]
            lacking = [id for id in done[root].uses if done[id].status == done[root].status]
        # An input that is only asked for beyond some value was as absent before.
        return root if root in self.steps and self.steps[root].outcome.known else ""

    def _narrowed(
        self, near: float, far: float, holds: Callable[[float], bool], aimed: int
    ) -> tuple[float, float]:
        last = near, far
        for turn in count():
            aim = self._aim(*last) if turn < aimed else None
            if aim is None or not min(near, far) <= aim <= max(near, far):
                # A value at the end of its range, as a default often is, flips at once.
                aim = near if near == self.dial.start and not turn else (near + far) / 2
            if (middle := self.dial.between(near, far, aim)) is None:
                break
            last = last[1], middle
            near, far = (middle, far) if holds(middle) else (near, middle)
        return near, far

    def _aim(self, one: float, other: float) -> float | None:
        """Where the straight line through two trials has a ratio of 1."""
        a, b = self.tried(one).ratio, self.tried(other).ratio
        if a is None or b is None or equal(a, b):
            return None
        return one + (other - one) * (1 - a) / (b - a)
