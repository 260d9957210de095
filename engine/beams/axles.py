"""The worst placing of two-wheeled axles, side by side, on an influence line.

The search is exact. In the best placing the axles stand in trains, each closed up to the least
gap and clear of the next, so each train stands at a peak of its own summed line. Those peaks are
few, and the best choice among them is built up from left to right.
"""

from bisect import bisect_right
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from ...grammar.frozen import frozen
from ..values.arithmetic import Undefined
from .curves import NEAR, Curve, overlaid, peaks

# Of two placings that are equal but for binary noise, the one further left is reported.
TIE = 1e-10

# A placing's last axle, its total, the size of its last train, and the axles before that train.
_Found = tuple[float, float, int, tuple[float, ...]]


@frozen
class Axle:
    """`gauge` parts an axle's two wheels, and at least `gap` parts the wheels of two axles. Every
    wheel stands from `start` to `end`."""

    gauge: float
    gap: float
    start: float
    end: float

    def __post_init__(self) -> None:
        if self.gauge <= 0 or self.gap < 0:
            raise Undefined("an axle needs a gauge above zero, and a gap that is not negative")

    @property
    def pitch(self) -> float:
        return self.gauge + self.gap

    def room_for(self, count: int) -> float:
        """How far that many axles can slide when closed up; negative if they do not fit."""
        return self.end - self.start - self.gauge - (count - 1) * self.pitch

    def require_room(self, count: int, start: float, end: float) -> None:
        """That so many axles can stand side by side, on a beam from `start` to `end`."""
        if self.start < start - NEAR or self.end > end + NEAR:
            raise Undefined("the wheels could stand beyond an end of the beam")
        if self.room_for(count) < -NEAR:
            raise Undefined(f"there is no room for {count} axle(s) side by side")


class Placing(NamedTuple):
    """`total` is the sum of the ordinates under the wheels. `lefts` has each axle's left wheel."""

    total: float
    lefts: tuple[float, ...]


class _Stage(NamedTuple):
    """For one count of axles: their line when closed up, its peaks, and the placings that beat
    every one which ends further left."""

    train: Curve
    stands: list[tuple[float, float]]
    records: list[Placing]


def best_placings(line: Curve, axle: Axle, most: int) -> Iterator[Placing]:
    """The placing with the greatest total, for one axle, for two, and so on up to `most`. Each
    is worked only when it is asked for."""
    axle.require_room(most, line[0].start, line[-1].end)
    stages = _stages_of(line, axle)
    for count in range(1, most + 1):
        if count not in stages:
            stages[count] = _stage(line, axle, count, stages)
        yield stages[count].records[-1]


@lru_cache(maxsize=512)
def _stages_of(_line: Curve, _axle: Axle) -> dict[int, _Stage]:
    """Those that have been worked so far."""
    return {}


def _stage(line: Curve, axle: Axle, count: int, fewer: dict[int, _Stage]) -> _Stage:
    pitch, behind = axle.pitch, (count - 1) * axle.pitch
    parts = (
        (fewer[count - 1].train, fewer[1].train, behind) if count > 1 else (line, line, axle.gauge)
    )
    train = overlaid(*parts, axle.start, axle.start + axle.room_for(count))
    stands = peaks(train)
    found: list[_Found] = [(x + behind, total, count, ()) for x, total in stands]
    for size in range(1, count):
        earlier = fewer[count - size].records
        clear = [placing.lefts[-1] + pitch - NEAR for placing in earlier]
        for x, total in fewer[size].stands:
            if index := bisect_right(clear, x):
                before, lefts = earlier[index - 1]
                found.append((x + (size - 1) * pitch, before + total, size, lefts))
    return _Stage(train, stands, _records(found, pitch))


def _records(found: list[_Found], pitch: float) -> list[Placing]:
    records: list[Placing] = []
    best, at, train_size = float("-inf"), 0.0, 0
    for last, total, size, lefts in sorted(found):
        # Of two that end in one place, a shorter train has the axles before it further left.
        if total > best + TIE or (last <= at + NEAR and size < train_size and total >= best - TIE):
            best, at, train_size = total, last, size
            for behind in range(size - 1, -1, -1):
                lefts += (last - behind * pitch,)
            records.append(Placing(total, lefts))
    return records
