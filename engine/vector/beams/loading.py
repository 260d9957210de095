"""The moments at one section in every lane."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...beams.loading import Loading, could_beat
from ..lanes import Array, Unvectorised, stacked
from .axles import Axles, axles_of, best_totals
from .curves import Curves
from .influence import Beams, beams_of, is_at, moment_line


class Traffics(NamedTuple):
    """`factors` has a row for each of `counts`."""

    axles: Axles
    counts: Sequence[int]
    factors: Array
    shift: Array
    arm: Array

    def within(self, lanes: Array) -> "Traffics":
        axles, counts, factors, shift, arm = self
        return Traffics(
            axles.within(lanes), counts, factors.take(lanes, -1), shift[lanes], arm[lanes]
        )


class Loadings(NamedTuple):
    """`loads` has the starts, the ends and the weights, each with a row for each of `groups`."""

    beams: Beams
    sign: Array
    groups: Sequence[int]
    loads: Array
    traffics: Traffics | None

    def within(self, lanes: Array) -> "Loadings":
        beams, sign, groups, loads, traffics = self
        traffics = traffics and traffics.within(lanes)
        return Loadings(beams.within(lanes), sign[lanes], groups, loads.take(lanes, -1), traffics)


def loadings_of(loading: Loading, lanes: int) -> Loadings:
    loads = stacked([each for load in loading.loads for each in load[1:]], lanes)
    traffics = None
    if traffic := loading.traffic:
        counts, factors = zip(*traffic.presence, strict=True)
        axles, correction = axles_of(traffic.axle, lanes), (traffic.shift, traffic.arm)
        traffics = Traffics(axles, counts, stacked(factors, lanes), *stacked(correction, lanes))
    return Loadings(
        beams_of(loading.beam, lanes),
        stacked([loading.sign], lanes)[0],
        [load.group for load in loading.loads],
        loads.reshape(-1, 3, lanes).swapaxes(0, 1),
        traffics,
    )


def effects_at(loadings: Loadings, groups: int, section: Array) -> Array:
    """A row for the moment from each group of loads, and a last for the wheels'."""
    beams, sign, group_of, (starts, ends, weights), traffics = loadings
    lines = moment_line(beams, section).scaled(sign)
    effects = np.zeros((groups + 1, len(section)))
    for group, moment in zip(group_of, weights * lines.mean_between(starts, ends), strict=True):
        effects[group] += moment
    if traffics:
        if traffics.arm.any():
            if traffics.arm[~is_at(beams, section).any(0)].any():
                raise Unvectorised
            lines = moment_line(beams, section, traffics.arm).scaled(sign)
        traffics = traffics._replace(shift=sign * traffics.shift)
        effects[-1] = _from_wheels(lines, traffics, min(max(traffics.counts), 2))
    return effects


def _from_wheels(lines: Curves, traffics: Traffics, placed: int) -> Array:
    axles, counts, factors, shift, _ = traffics
    totals = list(best_totals(lines, axles, placed) + shift)
    worst, hopes = np.zeros(len(shift)), np.zeros(len(shift), int)
    for count, m in zip(counts, factors, strict=True):
        if count <= placed:
            np.maximum(worst, m * totals[count - 1], out=worst)
    for count, m in sorted(zip(counts, factors, strict=True), key=lambda each: -each[0]):
        if count > placed:
            hopes[could_beat(worst, totals, count, m)] = count
    for count in {*counts}:
        if len(lanes := np.flatnonzero(hopes == count)):
            worst[lanes] = _from_wheels(lines.within(lanes), traffics.within(lanes), count)
    return worst
