"""Beam analysis as formulas call it, with lists for beams, lines, axles and loads.

A line is a list with one row for each cubic piece: its start, its end, and its ordinates at the
ends and the third points. `sign` is 1 to seek the most positive effect, -1 the most negative.
"""

from collections.abc import Callable, Iterable
from functools import lru_cache
from typing import Any

from ..values.arithmetic import TOLERANCE, Undefined
from ..values.kinds import Rows
from . import envelope, influence
from .axles import Axle, best_placings
from .curves import NEAR, Curve, area_between, ordinates_at, overlaid, scaled, through_thirds

# A pack is only data, so it must not be able to ask for unbounded work.
MOST_PLACES = 200
MOST_AXLES = 20
# What is left of an ordinate that is zero by statics.
_NOISE = 1e-10


def evenly_spaced(first: float, step: float, count: float) -> Rows:
    return _numbered((first + n * step,) for n in range(_whole(count, MOST_PLACES, "the count")))


def _line_function(draw: Callable[[influence.Beam, float], Curve]) -> Callable[..., Rows]:
    @lru_cache(maxsize=256)
    def line(supports: Rows, length: float, place: float) -> Rows:
        return _line(draw(_beam(supports, length), place))

    return line


moment_line = _line_function(influence.moment_line)
shear_line = _line_function(influence.shear_line)
reaction_line = _line_function(influence.reaction_line)


def line_sum(line: Rows, other: Rows, factor: float) -> Rows:
    """The line of a moment plus `factor` times a shear or a reaction."""
    first, second = _curve(line), _curve(other)
    start, end = first[0].start, first[-1].end
    if abs(second[0].start - start) > NEAR or abs(second[-1].end - end) > NEAR:
        raise Undefined("two lines that are added must start together and end together")
    return _line(overlaid(first, scaled(second, factor), 0, start, end))


def ordinate(line: Rows, x: float) -> float:
    """At the jump of a shear line, the side that is greater in magnitude."""
    return _clean(max(_sides(_curve(line), x), key=abs))


def area(line: Rows, start: float, end: float) -> float:
    return _clean(_area(_curve(line), start, end))


def worst_wheels(line: Rows, sign: float, axle: Rows, count: float) -> Rows:
    """Where each wheel of `count` axles stands, and the ordinate under it."""
    curve, shape = _curve(line), _axle(axle)
    sign = _sign(sign)
    placing = best_placings(
        scaled(curve, sign), shape, _whole(count, MOST_AXLES, "a count of axles")
    )[-1]
    places = [x for left in placing.lefts for x in (left, left + shape.gauge)]
    return _numbered((x, _clean(max(_sides(curve, x), key=lambda y: sign * y))) for x in places)


def wheels_on(line: Rows, wheels: Rows) -> Rows:
    """Wheels that were placed on another line, with this one's ordinates."""
    return _numbered((x, ordinate(line, x)) for x, _ in _cells(wheels))


def sum_under(line: Rows, wheels: Rows) -> float:
    """The sum of the line's ordinates under wheels, which may have been placed on another."""
    return sum(ordinate(line, x) for x, _ in _cells(wheels))


@lru_cache(maxsize=256)
def worst_section(
    supports: Rows,
    length: float,
    sections: Rows,
    reach: float,
    sign: float,
    loads: Rows,
    factors: Rows,
    wheel: float,
    axle: Rows,
    presence: Rows,
    correction: Rows,
) -> float:
    """The section where standing loads and axles together give the worst moment.

    It is one of `sections`, or up to `reach` to the right of one. The loads of one group take one
    factor together: the first of its row in `factors` if they add to the moment, else the second.
    `presence` has a factor for each count of axles that may stand side by side.
    """
    beam = _beam(supports, length)
    lanes = tuple((_whole(n, MOST_AXLES, "a count of axles"), m) for n, m in _cells(presence))
    stretches = [(x, x + reach) for (x,) in _cells(sections)]
    if not (stretches and lanes):
        raise Undefined("the list is empty")
    if reach < 0:
        raise Undefined("the reach of a search cannot be negative")
    standing = tuple(_load(beam, len(factors.cells), *row) for row in _cells(loads))
    shift, arm = _one_row(correction, "a correction")
    traffic = envelope.Traffic(_axle(axle), lanes, shift, arm) if wheel else None
    loading = envelope.Loading(beam, _sign(sign), standing, traffic)
    return envelope.worst_section(loading, stretches, _cells(factors), wheel)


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
def _curve(line: Rows) -> Curve:
    rows = _cells(line)
    ends = [end for _, end, *_ in rows]
    joined = all(abs(row[0] - end) <= 2 * NEAR for row, end in zip(rows[1:], ends, strict=False))
    if not (rows and joined and all(end > start for start, end, *_ in rows)):
        raise Undefined("the pieces of a line must stand end to end, from left to right")
    return tuple(through_thirds(*row) for row in rows)


def _sides(curve: Curve, x: float) -> list[float]:
    if found := ordinates_at(curve, x):
        return found
    raise Undefined("a load lies beyond an end of the beam")


def _area(curve: Curve, start: float, end: float) -> float:
    for x in (start, end):
        _sides(curve, x)
    if end < start - NEAR:
        raise Undefined("a load ends before it starts")
    return area_between(curve, start, end)


def _line(curve: Curve) -> Rows:
    return _numbered((p.start, p.end, *map(_clean, p.thirds())) for p in curve)


def _load(
    beam: influence.Beam, groups: int, group: float, start: float, end: float, weight: float
) -> envelope.Load:
    beam.require_on_it("a load", start, end)
    if end < start - NEAR:
        raise Undefined("a load ends before it starts")
    return envelope.Load(_whole(group, groups, "a load's group") - 1, start, end, weight)


def _beam(supports: Rows, length: float) -> influence.Beam:
    return influence.Beam(tuple(x for (x,) in _cells(supports)), length)


def _axle(axle: Rows) -> Axle:
    return Axle(*_one_row(axle, "an axle"))


def _one_row(rows: Rows, what: str) -> Any:
    if len(rows.cells) != 1:
        raise Undefined(f"{what} is a list of one row")
    return rows.cells[0]


def _sign(sign: float) -> float:
    if abs(sign) != 1:
        raise Undefined("the sign of the effect sought must be 1 or -1")
    return sign


def _whole(number: float, most: int, what: str) -> int:
    if not 1 <= number <= most or abs(number - round(number)) > TOLERANCE * number:
        raise Undefined(f"{what} must be a whole number from 1 to {most}")
    return round(number)


def _cells(rows: Rows) -> Any:
    """Loading has checked that every column holds numbers."""
    return rows.cells


def _numbered(cells: Iterable[tuple[float, ...]]) -> Rows:
    rows = tuple(cells)
    return Rows(tuple(str(n) for n in range(1, len(rows) + 1)), rows)


def _clean(value: float) -> float:
    return 0.0 if abs(value) < _NOISE else value
