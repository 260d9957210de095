"""The beam functions as formulas call them. Each takes the count of lanes, and then its arguments.

They read those through `beams.arguments`, so lanes that it refuses part from the rest.
"""

from typing import Any

import numpy as np

from ...beams import arguments as read
from ...beams.arguments import cells_of, numbered
from ...beams.calls import NOISE
from ...beams.curves import NEAR, through_thirds
from ...values.kinds import Rows
from ..lanes import Array, Unvectorised, agreed, same, stacked, strict
from ..sharing import shared
from . import influence
from .axles import axles_of, best_lefts
from .curves import Curves, overlaid
from .envelope import worst_of


def moment_line(lanes: int, supports: Rows, length: Any, section: Any) -> Rows:
    return _line(influence.moment_line(*_section_of(lanes, supports, length, section)))


def shear_line(lanes: int, supports: Rows, length: Any, section: Any) -> Rows:
    return _line(influence.shear_line(*_section_of(lanes, supports, length, section)))


def reaction_line(lanes: int, supports: Rows, length: Any, support: Any) -> Rows:
    beam = read.beam_of(supports, length)
    beam.require_support(support)
    beams = influence.beams_of(beam, lanes)
    return _line(influence.reaction_line(beams, *stacked([support], lanes)))


def line_sum(lanes: int, line: Rows, other: Rows, factor: Any) -> Rows:
    first, second = _curves(lanes, line), _curves(lanes, other)
    read.require_alike(_ends(first), _ends(second))
    second = second.scaled(*stacked([factor], lanes))
    return _line(overlaid(first, second, 0.0, first.knots[0], first.knots[-1]))


def ordinate(lanes: int, line: Rows, x: Any) -> Array:
    return mean_ordinate(lanes, line, x, x)


def mean_ordinate(lanes: int, line: Rows, start: Any, end: Any) -> Array:
    curves, starts, ends = _loaded(lanes, line, [start], [end])
    return _clean(curves.mean_between(starts, ends)[0])


def area(lanes: int, line: Rows, start: Any, end: Any) -> Array:
    curves, starts, ends = _loaded(lanes, line, [start], [end])
    return _clean(curves.area_between(starts, ends)[0])


def worst_wheels(lanes: int, line: Rows, sign: Any, axle: Rows, count: Any) -> Rows:
    curves, shape, count = _curves(lanes, line), read.axle_of(axle), read.axle_count(count)
    shape.require_room(count, *_ends(curves))
    (sign,), axles = stacked([read.sign_of(sign)], lanes), axles_of(shape, lanes)
    signed = curves.scaled(sign)
    lefts = shared(best_lefts, signed, axles, count)
    x = np.stack([lefts, lefts + axles.gauge], 1).reshape(-1, lanes)
    return numbered(zip(x, _clean(sign * np.maximum(*signed.sides(x))), strict=True))


def wheels_on(lanes: int, line: Rows, wheels: Rows) -> Rows:
    places = [x for x, _ in cells_of(wheels)]
    curves, x, _ = _loaded(lanes, line, places, places)
    return numbered(zip(x, _clean(curves.mean_between(x, x)), strict=True))


def sum_under(lanes: int, line: Rows, wheels: Rows) -> Any:
    return sum((y for _, y in cells_of(wheels_on(lanes, line, wheels))), 0.0)


def worst_section(lanes: int, *search: Any) -> Array:
    return worst_of(read.search_of(*search), lanes)[0]


def worst_moment(lanes: int, *search: Any) -> Array:
    return worst_of(read.search_of(*search), lanes)[1]


FUNCTIONS = (
    moment_line, shear_line, reaction_line, line_sum, ordinate, mean_ordinate, area,
    worst_wheels, wheels_on, sum_under, worst_section, worst_moment,
)  # fmt: skip


def _section_of(
    lanes: int, supports: Rows, length: Any, section: Any
) -> tuple[influence.Beams, Array]:
    beam = read.beam_of(supports, length)
    beam.require_on_it("the section", section)
    return influence.beams_of(beam, lanes), stacked([section], lanes)[0]


def _curves(lanes: int, line: Rows) -> Curves:
    """A line that was typed, and whose pieces do not meet exactly, is left to the scalar form."""
    if not (rows := cells_of(line)):
        raise Unvectorised
    cells: Any = stacked([cell for row in rows for cell in row], lanes).reshape(-1, 6, lanes)
    start, end, *cubics = through_thirds(*cells.swapaxes(0, 1))
    starts, ends = np.asarray(start), np.asarray(end)
    if not agreed((starts[1:] == ends[:-1]).all(0) & (ends - starts > 2 * NEAR).all(0)):
        raise Unvectorised
    return Curves(np.concatenate([starts, ends[-1:]]), np.array(cubics))


def _ends(curves: Curves) -> tuple[Any, Any]:
    return strict(curves.knots[0]), strict(curves.knots[-1])


def _loaded(
    lanes: int, line: Rows, starts: list[Any], ends: list[Any]
) -> tuple[Curves, Array, Array]:
    curves = _curves(lanes, line)
    for start, end in zip(starts, ends, strict=True):
        read.require_load(*_ends(curves), start, end)
    return curves, stacked(starts, lanes), stacked(ends, lanes)


def _line(curves: Curves) -> Rows:
    """The lanes must have one count of pieces, once the slivers are left out."""
    is_kept = np.diff(curves.knots, axis=0) > NEAR
    count = same(is_kept.sum(0))
    rows = np.nonzero(is_kept.T)[1].reshape(-1, count).T
    starts = np.take_along_axis(curves.knots, rows, 0)
    knots = np.concatenate([curves.knots[:1], starts[1:], curves.knots[-1:]])
    thirds = Curves(knots, np.take_along_axis(curves.cubics, rows[None], 1)).pieces.thirds()
    return numbered(zip(knots[:-1], knots[1:], *_clean(np.array(thirds)), strict=True))


def _clean(values: Array) -> Array:
    return np.where(np.abs(values) < NOISE, 0.0, values)
