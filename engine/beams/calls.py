"""Beam analysis as formulas call it, with lists for beams, lines, axles and loads.

A line is a list with one row for each cubic piece: its start, its end, and its ordinates at the
ends and the third points. `sign` is 1 to seek the most positive effect, -1 the most negative.
"""

from collections.abc import Callable
from functools import lru_cache
from typing import Any

from ..values.kinds import Rows
from . import arguments as read
from . import influence
from .arguments import cells_of, numbered
from .axles import best_placings
from .curves import Curve, area_between, mean_between, ordinates_at, overlaid, scaled
from .envelope import Worst, worst_of

# What is left of an ordinate that is zero by statics.
NOISE = 1e-10

_curve = lru_cache(maxsize=256)(read.curve_of)


def _line_function(draw: Callable[[influence.Beam, float], Curve]) -> Callable[..., Rows]:
    @lru_cache(maxsize=256)
    def line(supports: Rows, length: float, place: float) -> Rows:
        return _line(draw(read.beam_of(supports, length), place))

    return line


moment_line = _line_function(influence.moment_line)
shear_line = _line_function(influence.shear_line)
reaction_line = _line_function(influence.reaction_line)


def line_sum(line: Rows, other: Rows, factor: float) -> Rows:
    """The line of a moment plus `factor` times a shear or a reaction."""
    first, second = _curve(line), _curve(other)
    read.require_alike(_ends(first), _ends(second))
    return _line(overlaid(first, scaled(second, factor), 0, *_ends(first)))


def ordinate(line: Rows, x: float) -> float:
    """At the jump of a shear line, the side that is greater in magnitude."""
    return mean_ordinate(line, x, x)


def mean_ordinate(line: Rows, start: float, end: float) -> float:
    return _clean(mean_between(_loaded(line, start, end), start, end))


def area(line: Rows, start: float, end: float) -> float:
    return _clean(area_between(_loaded(line, start, end), start, end))


@lru_cache(maxsize=256)
def worst_wheels(line: Rows, sign: float, axle: Rows, count: float) -> Rows:
    """Where each wheel of `count` axles stands, and the ordinate under it."""
    curve, shape, sign = _curve(line), read.axle_of(axle), read.sign_of(sign)
    *_, placing = best_placings(scaled(curve, sign), shape, read.axle_count(count))
    places = [x for left in placing.lefts for x in (left, left + shape.gauge)]
    return numbered(
        (x, _clean(max(ordinates_at(curve, x), key=lambda y: sign * y))) for x in places
    )


def wheels_on(line: Rows, wheels: Rows) -> Rows:
    """Wheels that were placed on another line, with this one's ordinates."""
    return numbered((x, ordinate(line, x)) for x, _ in cells_of(wheels))


def sum_under(line: Rows, wheels: Rows) -> float:
    """The sum of the line's ordinates under wheels, which may have been placed on another."""
    return sum((ordinate(line, x) for x, _ in cells_of(wheels)), 0.0)


def worst_section(*search: Any) -> float:
    """The section where standing loads and axles together give the worst moment. It takes what
    `search_of` does."""
    return _worst(*search).section


def worst_moment(*search: Any) -> float:
    """The factored moment at that section, times the sign sought."""
    return _worst(*search).moment


def sample(line: Rows, per_piece: int = 24) -> list[tuple[float, float]]:
    """Points (x, ordinate) to draw a line through. They take in every kink, and both sides of a
    jump. Lengths are in the engine's inches."""
    points = []
    for piece in _curve(line):
        step = (piece.end - piece.start) / per_piece
        places = (piece.start + n * step for n in range(per_piece + 1))
        points += [(x, _clean(piece.at(x))) for x in places]
    return points


@lru_cache(maxsize=256)
def _worst(*search: Any) -> Worst:
    return worst_of(read.search_of(*search))


def _loaded(line: Rows, start: float, end: float) -> Curve:
    curve = _curve(line)
    read.require_load(*_ends(curve), start, end)
    return curve


def _ends(curve: Curve) -> tuple[float, float]:
    return curve[0].start, curve[-1].end


def _line(curve: Curve) -> Rows:
    return numbered((p.start, p.end, *map(_clean, p.thirds())) for p in curve)


def _clean(value: float) -> float:
    return 0.0 if abs(value) < NOISE else value
