"""Reads the lists that formulas pass for beams, lines, axles and loads, and refuses bad ones.

The array form reads its arguments here too, with numbers that stand for many cases. So this module
only adds, compares and rounds them.
"""

from collections.abc import Iterable
from typing import Any

from ..values.arithmetic import TOLERANCE, Undefined
from ..values.kinds import Rows
from .axles import Axle
from .curves import NEAR, Curve, through_thirds
from .envelope import Search
from .influence import Beam
from .loading import Load, Loading, Traffic

# A pack is only data, so it must not be able to ask for unbounded work.
MOST_AXLES = 20


def beam_of(supports: Rows, length: float) -> Beam:
    return Beam(tuple(x for (x,) in cells_of(supports)), length)


def curve_of(line: Rows) -> Curve:
    rows = cells_of(line)
    ends = [end for _, end, *_ in rows]
    joined = all(abs(row[0] - end) <= 2 * NEAR for row, end in zip(rows[1:], ends, strict=False))
    if not (rows and joined and all(end > start for start, end, *_ in rows)):
        raise Undefined("the pieces of a line must stand end to end, from left to right")
    return tuple(through_thirds(*row) for row in rows)


def require_alike(ends: tuple[float, float], others: tuple[float, float]) -> None:
    if any(abs(end - other) > NEAR for end, other in zip(ends, others, strict=True)):
        raise Undefined("two lines that are added must start together and end together")


def require_load(on_start: float, on_end: float, start: float, end: float) -> None:
    """That a load from `start` to `end` lies on a beam from `on_start` to `on_end`."""
    low, high = on_start - NEAR, on_end + NEAR
    if not (low <= start <= high and low <= end <= high):
        raise Undefined("a load lies beyond an end of the beam")
    if end < start - NEAR:
        raise Undefined("a load ends before it starts")


def axle_of(axle: Rows) -> Axle:
    return Axle(*_one_row(axle, "an axle"))


def axle_count(count: float) -> int:
    return whole(count, MOST_AXLES, "a count of axles")


def sign_of(sign: float) -> float:
    if abs(sign) != 1:
        raise Undefined("the sign of the effect sought must be 1 or -1")
    return sign


def search_of(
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
) -> Search:
    """A search at each of `sections`, and up to `reach` to the right of it.

    The loads of one group take one factor together: the first of its row in `factors` if they add
    to the moment, else the second. `presence` has a factor for each count of axles that may stand
    side by side.
    """
    beam = beam_of(supports, length)
    lanes = tuple((axle_count(n), m) for n, m in cells_of(presence))
    stretches = [(x, x + reach) for (x,) in cells_of(sections)]
    if not (stretches and lanes):
        raise Undefined("the list is empty")
    if reach < 0:
        raise Undefined("the reach of a search cannot be negative")
    standing = tuple(_load(beam, len(factors.cells), *row) for row in cells_of(loads))
    shift, arm = _one_row(correction, "a correction")
    traffic = Traffic(axle_of(axle), lanes, shift, arm) if wheel else None
    loading = Loading(beam, sign_of(sign), standing, traffic)
    for stretch in stretches:
        beam.require_on_it("the section", *stretch)
    if traffic:
        traffic.axle.require_room(traffic.most, 0, length)
    return Search(loading, stretches, cells_of(factors), wheel)


def whole(number: float, most: int, what: str) -> int:
    if not 1 <= number <= most or abs(number - round(number)) > TOLERANCE * number:
        raise Undefined(f"{what} must be a whole number from 1 to {most}")
    return round(number)


def cells_of(rows: Rows) -> Any:
    """Loading has checked that every column holds numbers."""
    return rows.cells


def numbered(cells: Iterable[tuple[Any, ...]]) -> Rows:
    rows = tuple(cells)
    return Rows(tuple(map(str, range(1, len(rows) + 1))), rows)


def _load(beam: Beam, groups: int, group: float, start: float, end: float, weight: float) -> Load:
    require_load(0, beam.length, start, end)
    return Load(whole(group, groups, "a load's group") - 1, start, end, weight)


def _one_row(rows: Rows, what: str) -> Any:
    if len(rows.cells) != 1:
        raise Undefined(f"{what} is a list of one row")
    return rows.cells[0]
