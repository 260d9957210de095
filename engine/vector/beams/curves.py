"""A curve of cubic pieces in every lane.

The lanes share a count of pieces, so some are slivers, of no length. A sliver is the same cubic as
the piece after it, and the last ones are the same as the piece before them.
"""

from typing import Any, NamedTuple

import numpy as np

from ...beams.curves import LEVEL, NEAR, Piece
from ..lanes import Array


class Curves(NamedTuple):
    """`knots` has each piece's start, and then the last one's end. `cubics` has the four
    coefficients of a `Piece`, each with a row for each piece."""

    knots: Array
    cubics: Array

    @property
    def pieces(self) -> Piece:
        """All the pieces at once, for the arithmetic that one piece has."""
        ends: Any = self.knots[:-1], self.knots[1:]
        return Piece(*ends, *self.cubics)

    def within(self, lanes: Array) -> "Curves":
        return Curves(self.knots.take(lanes, -1), self.cubics.take(lanes, -1))

    def scaled(self, factor: Any) -> "Curves":
        return Curves(self.knots, factor * self.cubics)

    def about(self, x: Array, inside: Array) -> Array:
        """`Piece.about` at each `x`, of the piece that holds `inside`. They have rows of lanes."""
        count, lanes = self.cubics.shape[1:]
        passed = self.knots[1:-1, None] <= inside
        index = passed.view(np.uint8).sum(0, np.uint8 if count < 256 else np.intp).astype(np.intp)
        index *= lanes
        index += np.arange(lanes)
        t = x - self.knots.take(index)
        cubics = self.cubics.reshape(4, -1).take(index, 1)
        # Synthetic division, in place: a batch by strip analysis spends most of its time here.
        c0, c1, c2, c3 = cubics
        step = t * c3
        c2 += step
        c1 += t * c2
        c0 += t * c1
        c2 += step
        c1 += t * c2
        c2 += step
        return cubics

    def sides(self, x: Array) -> tuple[Array, Array]:
        """The ordinates just left and just right of each `x`."""
        return self.about(x, x - NEAR)[0], self.about(x, x + NEAR)[0]

    def area_between(self, start: Array, end: Array) -> Array:
        pieces: Any = self.pieces
        left, right = (np.clip(x[:, None], pieces.start, pieces.end) for x in (start, end))
        return (pieces.integral(right) - pieces.integral(left)).sum(1)

    def mean_between(self, start: Array, end: Array) -> Array:
        means = np.empty(start.shape)
        is_spread = end - start > NEAR
        if len(rows := np.flatnonzero(~is_spread.all(1))):
            left, right = self.sides(start[rows])
            means[rows] = np.where(np.abs(right) > np.abs(left), right, left)
        if len(rows := np.flatnonzero(is_spread.any(1))):
            spread = self.area_between(start[rows], end[rows]) / (end - start)[rows]
            means[rows] = np.where(is_spread[rows], spread, means[rows])
        return means


def overlaid(first: Curves, second: Curves, lead: Any, start: Array, end: Array) -> Curves:
    """first(x) + second(x + lead), from `start` to `end`, which may be one place."""
    end = np.maximum(start, end)
    inner = np.concatenate([first.knots[1:-1], second.knots[1:-1] - lead])
    is_inside = (inner > start + NEAR) & (inner < end - NEAR)
    inner = np.where(is_inside, inner, end)
    inner.sort(0)
    knots = np.concatenate([start[None], inner[: is_inside.sum(0).max()], end[None]])
    x = knots[:-1]
    inside = np.minimum(x + NEAR, np.maximum(end - NEAR, start + NEAR))
    cubics = first.about(x, inside)
    cubics += second.about(x + lead, inside + lead)
    return Curves(knots, cubics)


def peaks(curves: Curves) -> tuple[Array, Array]:
    """The places and heights of the ends and the local maxima, in no order. A lane that has
    fewer than another is filled up with peaks that are infinitely low."""
    knots, (c0, c1, c2, c3) = curves
    length = knots[1:] - knots[:-1]
    count, lanes = len(length), knots.shape[1]
    x, y = np.empty((2, 2 * count + 1, lanes))
    is_peak = np.ones(x.shape, bool)

    # Of the two forms of a crest's root, the one in which nothing cancels.
    steep = 3 * c3
    wide = np.sqrt(c2 * c2 - c1 * steep) + np.abs(c2)
    t = np.where(c2 <= 0, c1 / wide, -wide / steep)
    np.add(knots[:-1], t, x[:count])
    np.add(c0, t * (c1 + t * (c2 + t * c3)), y[:count])
    np.logical_and(t > 0, t < length, is_peak[:count])

    # A knot counts if the curve comes up to it and goes down from it, or if it jumps there.
    at_end = c0 + length * (c1 + length * (c2 + length * c3))
    rises, falls = c1 + length * (2 * c2 + length * steep) >= -LEVEL, c1 <= LEVEL
    jump = c0[1:] - at_end[:-1]
    x[count:], y[count], y[-1] = knots, c0[0], at_end[-1]
    np.maximum(c0[1:], at_end[:-1], out=y[count + 1 : -1])
    is_peak[count + 1 : -1] = (rises[:-1] & falls[1:]) | (np.abs(jump) > LEVEL)

    lane, row = np.divmod(np.flatnonzero(is_peak.T), len(is_peak))
    counts = np.bincount(lane, minlength=lanes)
    slot = (np.arange(len(lane)) - (counts.cumsum() - counts)[lane]) * lanes + lane
    found = np.full((2, counts.max() * lanes), -np.inf)
    source = row * lanes + lane
    found[0, slot], found[1, slot] = x.take(source), y.take(source)
    places, heights = found.reshape(2, -1, lanes)
    return places, heights
