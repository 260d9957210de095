"""The section of a beam where standing loads and moving axles together give the worst moment.

Along a span that moment has several humps, one for each wheel that can stand on the section, so
climbing the nearest is not enough. But between a few known corners no hump bends faster than the
loads allow. That bounds the moment between two sections, and the gap between them is halved only
while it could hide a worse one.
"""

from bisect import bisect_right
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cache, lru_cache
from heapq import heappop, heappush
from itertools import pairwise
from typing import NamedTuple

from ..values.arithmetic import TOLERANCE, Undefined
from .axles import Axle, best_placings
from .curves import NEAR, Curve, area_between, ordinates_at, overlaid, scaled
from .influence import Beam, moment_line, reaction_line

# The share of the worst moment by which the search may fall short of it.
SHORTFALL = 5e-4
# A pack is only data, so it must not be able to ask for unbounded work.
MOST_TRIALS = 2000
# Under a wheel that moves with the section, a simple span's moment bends at 2 P / L. This figure
# in place of the 2 allows for continuity and for the wheels in other spans.
_WHEEL_BEND = 4


class Load(NamedTuple):
    """A weight spread evenly, or at a point if `start` is `end`. Groups count from 0."""

    group: int
    start: float
    end: float
    weight: float


@dataclass(frozen=True)
class Traffic:
    """`presence` pairs each count of axles with its factor. The sum of the ordinates under
    the wheels is corrected by `shift`, and by `arm` times their reaction at the section."""

    axle: Axle
    presence: tuple[tuple[int, float], ...]
    shift: float
    arm: float


@dataclass(frozen=True)
class Loading:
    """A beam and its loads before any factor. `sign` is that of the moment sought."""

    beam: Beam
    sign: float
    loads: tuple[Load, ...]
    traffic: Traffic | None


def worst_section(
    loading: Loading,
    stretches: Sequence[tuple[float, float]],
    factors: Sequence[tuple[float, float]],
    wheel: float,
) -> float:
    """The worst place in any stretch, which may be one place long. The first stretch wins a tie.

    `factors` has two for each group of loads: for when it adds to the moment, and when it relieves.
    """
    effects = _effects_of(loading, len(factors))
    tried: dict[float, float] = {}

    def moment(x: float) -> float:
        if x not in tried:
            if len(tried) >= MOST_TRIALS:
                raise Undefined("there are too many sections to search")
            standing, moving = effects(x)
            pairs = zip(standing, factors, strict=True)
            factored = (each * (adds if each > 0 else relieves) for each, (adds, relieves) in pairs)
            tried[x] = sum(factored) + wheel * moving
        return tried[x]

    def worst_in(start: float, end: float) -> float:
        if end - start <= NEAR:
            return start
        inner = sorted(x for x in _corners(loading) if start + NEAR < x < end - NEAR)
        return _crest(moment, [start, *inner, end], lambda x: _bend(loading, factors, wheel, x))

    places = [worst_in(start, end) for start, end in stretches]
    worst = max(map(moment, places))
    return next(x for x in places if moment(x) >= worst - TOLERANCE * abs(worst))


@lru_cache(maxsize=16)
def _effects_of(loading: Loading, groups: int) -> Callable[[float], tuple[list[float], float]]:
    """At a section, the moment from each group of loads, and the worst from wheels of unit force.
    Searches that differ only in their factors try much the same sections, so they share these."""
    beam, sign, traffic = loading.beam, loading.sign, loading.traffic

    @cache
    def effects(section: float) -> tuple[list[float], float]:
        line = moment_line(beam, section)
        standing = [0.0] * groups
        for group, start, end, weight in loading.loads:
            standing[group] += sign * weight * _mean(line, start, end)
        if not traffic:
            return standing, 0.0
        if traffic.arm:
            eased = scaled(reaction_line(beam, section), traffic.arm)
            line = overlaid(line, eased, 0, 0, beam.length)
        best = best_placings(scaled(line, sign), traffic.axle, max(traffic.presence)[0])
        shift = sign * traffic.shift
        return standing, max(m * (best[count - 1].total + shift) for count, m in traffic.presence)

    return effects


def _mean(line: Curve, start: float, end: float) -> float:
    if end - start <= NEAR:
        return ordinates_at(line, start)[0]
    return area_between(line, start, end) / (end - start)


def _corners(loading: Loading) -> set[float]:
    """Where the worst moment may have a sharp peak: at a support, under a point load, and under
    a wheel that cannot follow the section because its train has met a limit."""
    corners = {*loading.beam.supports}
    corners.update(load.start for load in loading.loads if load.end - load.start <= NEAR)
    if traffic := loading.traffic:
        axle = traffic.axle
        for n in range(max(traffic.presence)[0]):
            for behind in (n * axle.pitch, n * axle.pitch + axle.gauge):
                corners |= {axle.start + behind, axle.end - behind}
    return corners


def _bend(
    loading: Loading, factors: Sequence[tuple[float, float]], wheel: float, x: float
) -> float:
    """A bound on how fast the worst moment's slope can fall, in the span that holds `x`."""
    bend = sum(
        abs(weight) / (end - start) * max(map(abs, factors[group]))
        for group, start, end, weight in loading.loads
        if end - start > NEAR
    )
    supports, traffic = loading.beam.supports, loading.traffic
    right = bisect_right(supports, x)
    if traffic and 0 < right < len(supports):
        span = supports[right] - supports[right - 1]
        fit = 1 + 2 * span // traffic.axle.pitch
        wheels = max(m * min(2 * count, fit) for count, m in traffic.presence)
        bend += _WHEEL_BEND * abs(wheel) * wheels / span
    return bend


def _crest(
    height: Callable[[float], float], corners: Sequence[float], bend: Callable[[float], float]
) -> float:
    """Where `height` is greatest from the first corner to the last, if between two corners its
    slope falls no faster than `bend`."""
    places = list(corners)
    best = max(map(height, places))
    gaps: list[tuple[float, float, float, float]] = []

    def consider(left: float, right: float, bent: float) -> None:
        low, high = sorted((height(left), height(right)))
        bow = bent * (right - left) ** 2 / 2
        # The top of the parabola that bends at that rate through both ends.
        if bow > high - low and right - left > 1e3 * NEAR:
            heappush(gaps, (-high - (bow - high + low) ** 2 / (4 * bow), left, right, bent))

    for left, right in pairwise(corners):
        consider(left, right, bend((left + right) / 2))
    while gaps and -gaps[0][0] > best + SHORTFALL * abs(best):
        _, left, right, bent = heappop(gaps)
        places.append(middle := (left + right) / 2)
        best = max(best, height(middle))
        consider(left, middle, bent)
        consider(middle, right, bent)

    # The moment is now close enough, but a flat top leaves its place loose.
    return _sharpened(height, sorted(places))


def _sharpened(height: Callable[[float], float], places: Sequence[float]) -> float:
    """The best of the places, or the top of a parabola through it and its neighbours if higher."""
    n = max(range(len(places)), key=lambda n: height(places[n]))
    if not 0 < n < len(places) - 1:
        return places[n]
    left, x, right = places[n - 1 : n + 2]
    rise, fall = (height(x) - height(left)) / (x - left), (height(x) - height(right)) / (right - x)
    top = (left + x) / 2 + rise / (rise + fall) * (right - left) / 2
    return max(x, top, key=height)
