"""The worst placing of axles in every lane, by the trains that `beams.axles` describes."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ...beams.axles import TIE, Axle
from ...beams.curves import NEAR
from ..lanes import Array, stacked
from .curves import Curves, overlaid, peaks

_BLOCK = 2_000_000


class Axles(NamedTuple):
    gauge: Array
    pitch: Array
    start: Array
    end: Array

    def within(self, lanes: Array) -> "Axles":
        return Axles(*(each[lanes] for each in self))


def axles_of(axle: Axle, lanes: int) -> Axles:
    return Axles(*stacked([axle.gauge, axle.pitch, axle.start, axle.end], lanes))


class Placings(NamedTuple):
    """Rows of placings of some count of axles: where the last axle stands, the total, and how many
    axles the last train has."""

    lasts: Array
    totals: Array
    sizes: Array


def best_totals(lines: Curves, axles: Axles, most: int) -> Array:
    """A row for one axle, for two, and so on up to `most`."""
    return np.hstack(
        [[each.totals.max(0) for each in found] for found, _ in _in_blocks(lines, axles, most)]
    )


def best_lefts(lines: Curves, axles: Axles, count: int) -> Array:
    """A row for each axle of the best placing, with its left wheel."""
    return np.hstack([_lefts(*block) for block in _in_blocks(lines, axles, count)])


def _in_blocks(lines: Curves, axles: Axles, most: int) -> Iterator[tuple[list[Placings], Array]]:
    """The placings and the pitch of some lanes at a time. A lane takes memory as the square of the
    pieces of its longest train, so a wide deck has fewer lanes to a block."""
    count, size = len(axles.pitch), 1 + _BLOCK // (len(lines.knots) * most) ** 2
    if count <= size:
        yield _placings(lines, axles, most), axles.pitch
        return
    for lanes in np.array_split(np.arange(count), -(-count // size)):
        yield _placings(lines.within(lanes), axles.within(lanes), most), axles.pitch[lanes]


def _placings(lines: Curves, axles: Axles, most: int) -> list[Placings]:
    """Among which the best is found: for one axle, for two, and so on up to `most`."""
    gauge, pitch, start, end = axles
    trains = [overlaid(lines, lines, gauge, start, end - gauge)]
    for size in range(1, most):
        behind = size * pitch
        trains.append(overlaid(trains[-1], trains[0], behind, start, end - gauge - behind))
    stands = [peaks(train) for train in trains]

    found: list[Placings] = []
    for count in range(1, most + 1):
        lasts, totals = [], []
        for size, (x, total) in enumerate(stands[:count], 1):
            if size < count:
                earlier = found[count - size - 1]
                is_clear = (earlier.lasts + (pitch - NEAR))[:, None] <= x
                total = total + np.where(is_clear, earlier.totals[:, None], -np.inf).max(0)
            lasts.append(x + (size - 1) * pitch)
            totals.append(total)
        sizes = np.arange(1, count + 1).repeat([len(each) for each in lasts])
        found.append(Placings(np.concatenate(lasts), np.concatenate(totals), sizes))
    return found


def _lefts(found: list[Placings], pitch: Array) -> Array:
    """From the right, each axle is next in a train, or ends the best placing that still fits."""
    lanes = np.arange(len(pitch))
    lefts = [np.full(len(pitch), np.inf)]
    left_in_train = np.zeros(len(pitch), int)
    for lasts, totals, sizes in reversed(found):
        closed_up = lefts[-1] - pitch
        fitting = np.where(lasts <= closed_up + NEAR, totals, -np.inf)
        tied = np.where(fitting >= fitting.max(0) - TIE, lasts, np.inf)
        row = (tied <= tied.min(0) + NEAR).argmax(0)
        lefts.append(np.where(left_in_train, closed_up, lasts[row, lanes]))
        left_in_train = np.where(left_in_train, left_in_train, sizes[row]) - 1
    return np.array(lefts[:0:-1])
