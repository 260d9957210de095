"""A beam with its loads, and the moment that they give at one section."""

from collections.abc import Sequence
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


def effects_at(loading: Loading, groups: int, section: float) -> list[float]:
    """The moment from each group of loads, and last the worst from wheels of unit force."""
    beam, sign, traffic = loading.beam, loading.sign, loading.traffic
    line = moment_line(beam, section)
    effects = [0.0] * (groups + 1)
    for group, start, end, weight in loading.loads:
        effects[group] += sign * weight * mean_between(line, start, end)
    if traffic:
        if traffic.arm:
            eased = scaled(reaction_line(beam, section), traffic.arm)
            line = overlaid(line, eased, 0, 0, beam.length)
        effects[-1] = _from_wheels(scaled(line, sign), traffic, sign * traffic.shift)
    return effects


def _from_wheels(line: Curve, traffic: Traffic, shift: float) -> float:
    """No axle at all is a loading too. Those beyond the second are placed only if they could make
    the moment worse."""
    placed = min(traffic.most, 2)
    while True:
        totals = [each.total + shift for each in best_placings(line, traffic.axle, placed)]
        known = (m * totals[count - 1] for count, m in traffic.presence if count <= placed)
        worst = max([0.0, *known])
        untried = (each for each in traffic.presence if each[0] > placed)
        if not (hopes := [count for count, m in untried if could_beat(worst, totals, count, m)]):
            return worst
        placed = min(hopes)


def could_beat(worst: Any, totals: Sequence[Any], count: int, m: Any) -> Any:
    """Whether `count` axles, with their factor, could give more than `worst`. `totals` has the best
    of one axle, of two, and so on. Choosing stretches of a line that do not overlap is a problem of
    least-cost flow, so each further axle adds no more than the one before it did."""
    ceiling = totals[-1] + (count - len(totals)) * (totals[-1] - totals[-2])
    return (m * ceiling > worst) | (m < 0)


def factored(effects: Sequence[Any], factors: Factors, wheel: Any) -> Any:
    pairs = zip(effects, factors, strict=False)
    standing = (
        each * (adds * (each > 0) + relieves * (each <= 0)) for each, (adds, relieves) in pairs
    )
    return sum(standing) + wheel * effects[-1]
