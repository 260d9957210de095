"""Influence lines of a beam in every lane. The lanes have one count of supports."""

from typing import Any, NamedTuple

import numpy as np

from ...beams.curves import NEAR
from ...beams.influence import Beam, spline
from ..lanes import Array, stacked
from .curves import Curves


class Beams(NamedTuple):
    supports: Array
    length: Array

    def within(self, lanes: Array) -> "Beams":
        return Beams(self.supports.take(lanes, -1), self.length[lanes])


def beams_of(beam: Beam, lanes: int) -> Beams:
    return Beams(stacked(beam.supports, lanes), *stacked([beam.length], lanes))


def moment_line(beams: Beams, section: Array, arm: Any = 0.0) -> Curves:
    """With `arm` times the reaction of a support at the section."""
    rises = np.maximum(section - beams.supports, 0.0) + arm * is_at(beams, section)
    return _less_own_effect(_raised(beams, rises), section, 0.0, -1.0)


def shear_line(beams: Beams, section: Array) -> Curves:
    shape = _raised(beams, 1.0 * (beams.supports < section - NEAR))
    return _less_own_effect(shape, section, 1.0, 0.0)


def reaction_line(beams: Beams, support: Array) -> Curves:
    return _raised(beams, 1.0 * is_at(beams, support))


def is_at(beams: Beams, x: Array) -> Array:
    """Whether each support is at `x`."""
    return np.abs(beams.supports - x) <= NEAR


def _raised(beams: Beams, rises: Array) -> Curves:
    pieces = spline(list(beams.supports), beams.length, list(rises))
    knots = np.empty((len(pieces) + 1, len(beams.length)))
    knots[0], knots[1:-1], knots[-1] = 0.0, beams.supports, beams.length
    cubics = np.empty((4, *knots[1:].shape))
    for n, piece in enumerate(pieces):
        cubics[0, n], cubics[1, n], cubics[2, n], cubics[3, n] = piece[2:]
    return Curves(knots, cubics)


def _less_own_effect(shape: Curves, section: Array, at_section: float, slope: float) -> Curves:
    old = shape.knots
    cut = np.minimum(np.maximum(section, old[:-1]), old[1:])
    knots = np.concatenate([old[:1], cut, old[-1:]])
    x = knots[:-1]
    cubics, is_left = shape.about(x, x + NEAR), x < section - NEAR
    cubics[0] -= is_left * (at_section + slope * (x - section))
    cubics[1] -= is_left * slope
    return Curves(knots, cubics)
