"""A beam with its loads, and the moment that they give at one section."""

from collections.abc import Callable, Sequence
from functools import lru_cache, partial
from typing import Any, NamedTuple

from ...grammar.frozen import frozen
from .axles import Axle, best_placings
from .curves import Curve, mean_between, overlaid, scaled
from .influence import Beam, moment_line, reaction_line

# Two for each group of loads: for when it adds to the moment, and for when it relieves.
Factors = Sequence[tuple[float, float]]


class Load(NamedTuple):
    """A weight spread evenly, or at a point if `start` is `end`. Groups count from 0."""

    group: int
    start: float
    end: float
    weight: float


@frozen
class Traffic:
    """`presence` pairs each count of axles with its factor. The sum of the ordinates under
    the wheels is corrected by `shift`, and by `arm` times their reaction at the section."""

    axle: Axle
    presence: tuple[tuple[int, float], ...]
    shift: float
    arm: float

    @property
    def most(self) -> int:
        return max(count for count, _ in self.presence)


@frozen
class Loading:
    """A beam and its loads before any factor. `sign` is that of the moment sought."""

    beam: Beam
    sign: float
    loads: tuple[Load, ...]
    traffic: Traffic | None


# Searches that differ only in their factors, loads or traffic try much the same sections. So each
# of these three keeps what it has found, for as much of the loading as that depends on.
_kept = lru_cache(maxsize=2048)


@lru_cache(maxsize=16)
def effects_of(loading: Loading, groups: int) -> Callable[[float], list[float]]:
    """At a section: the moment from each group of loads, and last the worst from unit wheels."""
    sign, traffic, line_at = loading.sign, loading.traffic, _lines_of(loading.beam)
    wheels_at = traffic and _wheels_of(loading.beam, sign, traffic)

    @_kept
    def effects_at(section: float) -> list[float]:
        line, effects = line_at(section), [0.0] * groups
        for group, start, end, weight in loading.loads:
            effects[group] += sign * weight * mean_between(line, start, end)
        return [*effects, wheels_at(section) if wheels_at else 0.0]

    return effects_at


@lru_cache(maxsize=16)
def _lines_of(beam: Beam) -> Callable[[float], Curve]:
    return _kept(partial(moment_line, beam))


@lru_cache(maxsize=16)
def _wheels_of(beam: Beam, sign: float, traffic: Traffic) -> Callable[[float], float]:
    line_at = _lines_of(beam)

    @_kept
    def wheels_at(section: float) -> float:
        line = line_at(section)
        if traffic.arm:
            eased = scaled(reaction_line(beam, section), traffic.arm)
            line = overlaid(line, eased, 0, 0, beam.length)
        return _from_wheels(scaled(line, sign), traffic, sign * traffic.shift)

    return wheels_at


def _from_wheels(line: Curve, traffic: Traffic, shift: float) -> float:
    """No axle at all is a loading too. Those beyond the second are placed only if they could make
    the moment worse."""
    totals: list[float] = []
    worst = 0.0
    for placed, placing in enumerate(best_placings(line, traffic.axle, traffic.most), 1):
        totals.append(placing.total + shift)
        for count, m in traffic.presence:
            if count == placed:
                worst = max(worst, m * totals[-1])
        untried = (each for each in traffic.presence if each[0] > placed)
        if placed > 1 and not any(could_beat(worst, totals, *each) for each in untried):
            break
    return worst


def could_beat(worst: Any, totals: Sequence[Any], count: int, m: Any) -> Any:
    """Whether `count` axles, with their factor, could give more than `worst`. `totals` has the best
    of one axle, of two, and so on. Choosing stretches of a line that do not overlap is a problem of
    least-cost flow, so each further axle adds no more than the one before it did."""
    ceiling = totals[-1] + (count - len(totals)) * (totals[-1] - totals[-2])
    return (m * ceiling > worst) | (m < 0)


def factored(effects: Sequence[Any], factors: Factors, wheel: Any) -> Any:
    standing = 0.0
    for each, (adds, relieves) in zip(effects, factors, strict=False):
        standing = standing + each * (adds * (each > 0) + relieves * (each <= 0))
    return standing + wheel * effects[-1]
