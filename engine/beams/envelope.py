"""The section of a beam where standing loads and moving axles together give the worst moment.

Along a span that moment has several humps, one for each wheel that can stand on the section, so
climbing the nearest is not enough. But between a few known corners no hump bends faster than the
loads allow. That bounds the moment between two sections, and the gap between them is halved only
while it could hide a worse one.
"""

from bisect import bisect_right
from collections.abc import Callable, Sequence
from functools import partial
from itertools import pairwise
from typing import Any, NamedTuple

from ..values.arithmetic import TOLERANCE, Undefined
from .curves import NEAR
from .loading import Factors, Loading, effects_of, factored

# The share of the worst moment by which the search may fall short of it.
SHORTFALL = 5e-4
# A pack is only data, so it must not be able to ask for unbounded work.
MOST_TRIALS = 2000
NARROWEST_GAP = 1e3 * NEAR
# Under a wheel that moves with the section, a simple span's moment bends at 2 P / L. This figure
# in place of the 2 allows for continuity and for the wheels in other spans.
WHEEL_BEND = 4


class Search(NamedTuple):
    """The worst place is sought in each stretch, which may be one place long."""

    loading: Loading
    stretches: Sequence[tuple[float, float]]
    factors: Factors
    wheel: float


class Worst(NamedTuple):
    """`moment` is factored, and has the sign of the loading taken out: the greater, the worse."""

    section: float
    moment: float


def worst_of(search: Search) -> Worst:
    """Of places that tie, the first wins."""
    loading, stretches, factors, wheel = search
    effects = effects_of(loading, len(factors))
    tried: dict[float, float] = {}

    def moment(x: float) -> float:
        if x not in tried:
            if len(tried) >= MOST_TRIALS:
                raise Undefined("there are too many sections to search")
            tried[x] = factored(effects(x), factors, wheel)
        return tried[x]

    def worst_in(start: float, end: float) -> float:
        if end - start <= NEAR:
            return start
        inner = sorted(x for x in corners_of(loading) if start < x < end - NEAR)
        apart = [x for before, x in pairwise([start, *inner]) if x - before > NEAR]
        return _crest(moment, [start, *apart, end], partial(_bend, search))

    places = [worst_in(start, end) for start, end in stretches]
    section = places[_first_highest(list(map(moment, places)))]
    return Worst(section, moment(section))


def corners_of(loading: Loading) -> list[float]:
    """Where the worst moment may have a sharp peak: at a support, under a point load, and under
    a wheel that cannot follow the section because its train has met a limit."""
    corners = [*loading.beam.supports]
    corners += [load.start for load in loading.loads if load.end - load.start <= NEAR]
    if traffic := loading.traffic:
        axle = traffic.axle
        for n in range(traffic.most):
            for behind in (n * axle.pitch, n * axle.pitch + axle.gauge):
                corners += [axle.start + behind, axle.end - behind]
    return corners


def _bend(search: Search, x: float) -> float:
    """A bound on how fast the worst moment's slope can fall, in the span that holds `x`."""
    loading, _, factors, wheel = search
    bend = sum(
        abs(weight) / (end - start) * max(map(abs, factors[group]))
        for group, start, end, weight in loading.loads
        if end - start > NEAR
    )
    supports, traffic = loading.beam.supports, loading.traffic
    right = bisect_right(supports, x)
    if traffic and 0 < right < len(supports):
        span = supports[right] - supports[right - 1]
        fit = wheels_near(span, traffic.axle.pitch)
        wheels = max(m * min(2 * count, fit) for count, m in traffic.presence)
        bend += WHEEL_BEND * abs(wheel) * wheels / span
    return bend


def wheels_near(span: Any, pitch: Any) -> Any:
    return 1 + (2 * span + NEAR) // pitch


def could_hide(best: Any, width: Any, high: Any, rise: Any, bend: Any) -> Any:
    """Whether a gap could hide a height that beats `best`. Its ends are at `high`, and `rise` below
    that. The most that it can hold is the top of the parabola through them, which stands above
    `high` by (bow - rise)^2 / (4 bow)."""
    bow = bend * width * width / 2
    needed = best + SHORTFALL * abs(best) - high
    return (bow > rise) & (width > NARROWEST_GAP) & ((bow - rise) ** 2 > 4 * bow * needed)


def _crest(
    height: Callable[[float], float], corners: Sequence[float], bend: Callable[[float], float]
) -> float:
    """Where `height` is greatest from the first corner to the last, if between two corners its
    slope falls no faster than `bend`. Each round halves all the gaps that could hide more, so the
    answer does not depend on their order."""
    tried = {x: height(x) for x in corners}
    gaps = [(left, right, bend((left + right) / 2)) for left, right in pairwise(corners)]
    while gaps:
        best, halves = max(tried.values()), []
        for left, right, bent in gaps:
            one, other = tried[left], tried[right]
            if could_hide(best, right - left, max(one, other), abs(one - other), bent):
                middle = (left + right) / 2
                tried[middle] = height(middle)
                halves += [(left, middle, bent), (middle, right, bent)]
        gaps = halves

    # The moment is now close enough, but a flat top leaves its place loose.
    places, heights = zip(*sorted(tried.items()), strict=True)
    n = _first_highest(heights)
    if not 0 < n < len(places) - 1:
        return places[n]
    return max(places[n], top_of(places[n - 1 : n + 2], heights[n - 1 : n + 2]), key=height)


def top_of(places: Sequence[Any], heights: Sequence[Any]) -> Any:
    """Where the parabola through three points is highest. The middle one is, or ties with, the
    highest of them."""
    (left, x, right), (before, y, after) = places, heights
    rise, fall = (y - before) / (x - left), abs(y - after) / (right - x)
    return (left + x) / 2 + rise / (rise + fall) * (right - left) / 2


def _first_highest(heights: Sequence[float]) -> int:
    best = max(heights)
    return next(n for n, each in enumerate(heights) if each >= best - TOLERANCE * abs(best))
