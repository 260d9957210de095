"""Exact influence lines of a prismatic beam on unyielding supports, with a cantilever at each end.

By statics, an effect at a section is a weighted sum of the reactions, less the effect of the load
itself while that stands left of the section. By Mueller-Breslau, such a sum of reactions has for
its influence line the beam's shape when each support is raised by its weight: a natural spline.

Loads act downwards, a sagging moment is positive, and shear is the net upward force on the left.
"""

from collections.abc import Sequence
from itertools import pairwise
from typing import Any

from ...grammar.frozen import frozen
from ..values.arithmetic import Undefined
from .curves import NEAR, Curve, Piece, piece_of


@frozen
class Beam:
    """It runs from 0 to `length`."""

    supports: tuple[float, ...]
    length: float

    def __post_init__(self) -> None:
        if len(self.supports) < 2:
            raise Undefined("a beam needs two supports or more")
        if any(right - left <= NEAR for left, right in pairwise(self.supports)):
            raise Undefined("the supports must run from left to right, each in a place of its own")
        self.require_on_it("a support", self.supports[0], self.supports[-1])

    def require_on_it(self, what: str, *places: float) -> None:
        for x in places:
            if not -NEAR <= x <= self.length + NEAR:
                raise Undefined(f"{what} lies beyond an end of the beam")

    def require_support(self, place: float) -> None:
        if not sum(abs(x - place) <= NEAR for x in self.supports):
            raise Undefined("there is no support at the place where a reaction is wanted")


def moment_line(beam: Beam, section: float) -> Curve:
    beam.require_on_it("the section", section)
    shape = _raised(beam, [max(section - x, 0.0) for x in beam.supports])
    return _less_own_effect(shape, section, 0.0, -1.0)


def shear_line(beam: Beam, section: float) -> Curve:
    """At a support, the shear just left of it."""
    beam.require_on_it("the section", section)
    shape = _raised(beam, [float(x < section - NEAR) for x in beam.supports])
    return _less_own_effect(shape, section, 1.0, 0.0)


def reaction_line(beam: Beam, support: float) -> Curve:
    beam.require_support(support)
    return _raised(beam, [float(abs(x - support) <= NEAR) for x in beam.supports])


def _raised(beam: Beam, rises: Sequence[float]) -> Curve:
    pieces = spline(beam.supports, beam.length, rises)
    return tuple([piece for piece in pieces if piece.end - piece.start > NEAR])


def spline(xs: Sequence[float], length: Any, rises: Sequence[float]) -> list[Piece]:
    """The shape of a beam when its supports are raised: each span, between two cantilevers that
    may have no length. It makes no choice, so its numbers may be arrays."""
    spans = [right - left for left, right in pairwise(xs)]
    chords = [(b - a) / span for (a, b), span in zip(pairwise(rises), spans, strict=True)]
    bends = _curvatures(spans, chords)
    pieces = []
    for n, span in enumerate(spans):
        a, b = bends[n], bends[n + 1]
        c1, c3 = chords[n] - span * (2.0 * a + b) / 6.0, (b - a) / (6.0 * span)
        pieces.append(piece_of((xs[n], xs[n + 1], rises[n], c1, a / 2.0, c3)))
    left_slope, right_slope = pieces[0].c1, pieces[-1].about(xs[-1])[1]
    left = Piece(0.0, xs[0], rises[0] - left_slope * xs[0], left_slope, 0.0, 0.0)
    right = Piece(xs[-1], length, rises[-1], right_slope, 0.0, 0.0)
    return [left, *pieces, right]


def _curvatures(spans: Sequence[float], chords: Sequence[float]) -> list[float]:
    """The curvature at each support, from the three-moment equations, which are tridiagonal."""
    ratios, bends = [0.0], [0.0]
    for (left, right), (before, after) in zip(pairwise(spans), pairwise(chords), strict=True):
        pivot = 2 * (left + right) - left * ratios[-1]
        ratios.append(right / pivot)
        bends.append((6 * (after - before) - left * bends[-1]) / pivot)
    bends.append(0.0)
    for n in reversed(range(1, len(spans))):
        bends[n] -= ratios[n] * bends[n + 1]
    return bends


def _less_own_effect(shape: Curve, section: float, at_section: float, slope: float) -> Curve:
    """Takes a straight line from the part of `shape` that is left of the section."""
    pieces = []
    for piece in shape:
        start, end, c0, c1, c2, c3 = piece
        if start >= section - NEAR:
            pieces.append(piece)
            continue
        is_cut = end > section + NEAR
        own = at_section + slope * (start - section)
        pieces.append(piece_of((start, section if is_cut else end, c0 - own, c1 - slope, c2, c3)))
        if is_cut:
            pieces.append(Piece(section, end, *piece.about(section)))
    return tuple(pieces)
