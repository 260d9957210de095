"""The search of `beams.envelope`, round for round, in every lane at once.

Each stretch of each lane is a quest. Quests differ in how many sections they try, so here arrays
run over all the sections of a round, and one of them says whose each is.
"""

from collections.abc import Callable

import numpy as np

from ...beams.curves import NEAR
from ...beams.envelope import (
    MOST_TRIALS,
    WHEEL_BEND,
    Search,
    corners_of,
    could_hide,
    top_of,
    wheels_near,
)
from ...beams.loading import factored
from ...values.arithmetic import TOLERANCE
from ..lanes import Array, Unvectorised, stacked
from ..sharing import shared
from .loading import Loadings, effects_at, loadings_of

# So many sections at a time keep the work within the processor's cache.
_AT_ONCE = 2000


class _Effects:
    """`effects_at` for any lanes and sections. It looks up those that it was told to keep."""

    def __init__(self, loadings: Loadings, groups: int) -> None:
        self.loadings, self.groups = loadings, groups
        # Complex numbers sort by lane and then by section. The last is beyond every lane.
        self.keys, self.values = np.array([np.inf], complex), np.zeros((groups + 1, 1))
        self.fresh: list[tuple[Array, Array]] = []

    def __call__(self, lanes: Array, sections: Array) -> Array:
        keys = lanes + 1j * sections
        nearest = self.keys.searchsorted(keys)
        effects = self.values.take(nearest, 1)
        new = np.flatnonzero(self.keys[nearest] != keys)
        for first in range(0, len(new), _AT_ONCE):
            some = new[first : first + _AT_ONCE]
            found = effects_at(self.loadings.within(lanes[some]), self.groups, sections[some])
            effects[:, some] = found
            self.fresh.append((keys[some], found))
        return effects

    def keep(self) -> None:
        if self.fresh:
            keys, values = zip((self.keys, self.values), *self.fresh, strict=True)
            order = (keys := np.concatenate(keys)).argsort(kind="stable")
            self.keys, self.values = keys[order], np.concatenate(values, 1).take(order, 1)
            self.fresh = []


def worst_of(search: Search, lanes: int) -> tuple[Array, Array]:
    """Each lane's worst section, and its moment."""
    factors = stacked([each for pair in search.factors for each in pair], lanes)
    corners = _corners(search, lanes)
    loadings, (wheel,) = loadings_of(search.loading, lanes), stacked([search.wheel], lanes)
    return shared(_searched, loadings, factors.reshape(-1, 2, lanes), wheel, *corners)


def _searched(
    loadings: Loadings, factors: Array, wheel: Array, quests: Array, corners: Array
) -> tuple[Array, Array]:
    lanes = len(wheel)
    # Searches that differ only in their factors or stretches try many of the same sections.
    effects = shared(_Effects, loadings, len(factors))
    trials = np.zeros(lanes, int)

    def moment(quests: Array, sections: Array) -> Array:
        lane = quests % lanes
        np.add.at(trials, lane, 1)
        if trials.max() >= MOST_TRIALS:
            raise Unvectorised
        return factored(list(effects(lane, sections)), list(factors.take(lane, -1)), wheel[lane])

    def bend(quests: Array, x: Array) -> Array:
        lane = quests % lanes
        return _bend(loadings.within(lane), factors.take(lane, -1), wheel[lane], x)

    found = _crests(moment, quests, corners, bend)
    effects.keep()
    places, moments = (each.reshape(-1, lanes) for each in found)
    first = _is_highest(moments, moments.max(0)).argmax(0), np.arange(lanes)
    return places[first], moments[first]


def _corners(search: Search, lanes: int) -> tuple[Array, Array]:
    """The quests in order, each with its ends and the corners between them."""
    start, end = (stacked(each, lanes).ravel() for each in zip(*search.stretches, strict=True))
    is_long = end - start > NEAR
    if not is_long.any():
        return np.arange(len(start)), start
    inner = np.tile(stacked(corners_of(search.loading), lanes), len(search.stretches))
    x = np.vstack([start, np.sort(np.clip(inner, start, end), 0), end])
    is_kept = (np.diff(x, axis=0, prepend=-np.inf) > NEAR) & (x < end - NEAR)
    is_kept[0], is_kept[-1] = True, is_long
    quests, rows = np.nonzero(is_kept.T)
    return quests, x[rows, quests]


def _bend(loadings: Loadings, factors: Array, wheel: Array, x: Array) -> Array:
    (supports, _), _, groups, (starts, ends, weights), traffics = loadings
    spread = np.abs(weights) / (ends - starts) * np.abs(factors).max(1)[groups]
    bend = np.where(ends - starts > NEAR, spread, 0).sum(0)
    if not traffics:
        return bend
    span = (np.diff(supports, axis=0) * ((supports[:-1] <= x) & (x < supports[1:]))).sum(0)
    fit = wheels_near(span, traffics.axles.pitch)
    wheels = (traffics.factors * np.minimum(2 * np.c_[traffics.counts,], fit)).max(0)
    return bend + np.where(span > 0, WHEEL_BEND * np.abs(wheel) * wheels / span, 0)


def _crests(
    height: Callable[[Array, Array], Array],
    quests: Array,
    x: Array,
    bend: Callable[[Array, Array], Array],
) -> tuple[Array, Array]:
    """Where `height` is greatest in each quest, and how great. `x` holds their corners."""
    y = height(quests, x)
    best = np.full(quests[-1] + 1, -np.inf)
    np.maximum.at(best, quests, y)
    if len(best) == len(quests):
        return x, y
    tried = [(quests, x, y)]
    n = np.flatnonzero(quests[:-1] == quests[1:])
    whose = quests[n]
    gaps = np.array([x[n], x[n + 1], y[n], y[n + 1], bend(whose, (x[n] + x[n + 1]) / 2)])
    while True:
        left, right, at_left, at_right, bent = gaps
        high, rise = np.maximum(at_left, at_right), np.abs(at_left - at_right)
        n = np.flatnonzero(could_hide(best[whose], right - left, high, rise, bent))
        if not len(n):
            break
        whose, (left, right, at_left, at_right, bent) = whose[n], gaps.take(n, 1)
        middle = (left + right) / 2
        at_middle = height(whose, middle)
        tried.append((whose, middle, at_middle))
        np.maximum.at(best, whose, at_middle)
        halves = (
            [left, middle, at_left, at_middle, bent],
            [middle, right, at_middle, at_right, bent],
        )
        whose, gaps = whose.repeat(2), np.stack(halves, -1).reshape(5, -1)

    quests, x, y = map(np.concatenate, zip(*tried, strict=True))
    order = (quests + 1j * x).argsort(kind="stable")
    quests, x, y = quests[order], x[order], y[order]
    highest = np.flatnonzero(_is_highest(y, best[quests]))
    n = highest[np.diff(quests[highest], prepend=-1) > 0]
    places, heights = x[n], y[n]
    is_first = np.diff(quests, prepend=-1, append=-1) != 0
    whose = np.flatnonzero(~is_first[n] & ~is_first[n + 1])
    around = n[whose] + np.c_[-1:2]
    top = top_of(list(x[around]), list(y[around]))
    at_top = height(whose, top)
    is_higher = at_top > heights[whose]
    places[whose[is_higher]], heights[whose[is_higher]] = top[is_higher], at_top[is_higher]
    return places, heights


def _is_highest(heights: Array, best: Array) -> Array:
    return heights >= best - TOLERANCE * np.abs(best)
