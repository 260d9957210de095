"""Columns of a list against one of its columns, such as a moment diagram."""

import math
from collections.abc import Callable, Mapping, Sequence
from itertools import cycle

from ...engine.model.rules import Provision
from ...engine.values.arithmetic import ceil, floor
from ...grammar.symbols import Glyph
from ..maths.numbers import figure, round_step
from ..maths.typography import unit_in_brackets, unit_suffix
from .canvas import (
    CENTRELINE,
    DASHED,
    FAINT,
    FORCE,
    INK,
    SOFT,
    STEEL,
    WARNING,
    WIDTH,
    Canvas,
    Undrawable,
)
from .feeds import Drawing, Fed, Feeds

_LEFT, _RIGHT, _TOP, _DEPTH, _KEY = 70, WIDTH - 24, 14, 110, 16
# The dashes tell the curves apart on a sheet printed in black.
_PENS = ((STEEL, ""), (FORCE, DASHED), (WARNING, CENTRELINE), (INK, "2 3"))
_MOST_DOTS = 41


def draw(feeds: Feeds) -> Canvas:
    x, curves = feeds["x"], feeds.values["y"]
    if not x.value:
        raise Undrawable
    along, up = x.unit, curves[0].unit
    places = [each / along.factor for each in x.value]
    heights = [[each / up.factor for each in _cells(curve, len(places))] for curve in curves]
    across, x_ticks = _scale(min(places), max(places), _LEFT, _RIGHT, 10)
    every = [0.0, *(y for each in heights for y in each)]
    level, y_ticks = _scale(min(every), max(every), _TOP + _DEPTH, _TOP, 5)

    foot = _TOP + _DEPTH
    canvas = Canvas(foot + 38 + _KEY * math.ceil(len(curves) / 2))
    for tick in x_ticks:
        canvas.line((across(tick), _TOP), (across(tick), foot), colour=FAINT)
        canvas.text((across(tick), foot + 15), _said(tick), colour=SOFT)
    for tick in y_ticks:
        canvas.line((_LEFT, level(tick)), (_RIGHT, level(tick)), colour=FAINT if tick else INK)
        canvas.text((_LEFT - 6, level(tick) + 4), _said(tick), "end", SOFT)
    canvas.text(
        ((_LEFT + _RIGHT) / 2, foot + 30), (*x.provision.symbol, unit_in_brackets(along.terms))
    )
    canvas.text((16, _TOP + _DEPTH / 2), unit_suffix(up.terms).strip(), upright=True)

    for n, (curve, ys, (colour, dash)) in enumerate(zip(curves, heights, cycle(_PENS))):
        # Rows at one place keep their order, so that a jump is drawn as one.
        pairs = sorted(zip(places, ys, strict=True), key=lambda pair: pair[0])
        points = [(across(place), level(y)) for place, y in pairs]
        canvas.line(*points, colour=colour, weight=1.8, dash=dash)
        for point in points if curve.provision.for_each and len(points) <= _MOST_DOTS else ():
            canvas.dot(point, 2.4, colour)
        left, y = _LEFT + (_RIGHT - _LEFT) / 2 * (n % 2), foot + 47 + _KEY * (n // 2)
        canvas.line((left, y - 4), (left + 24, y - 4), colour=colour, weight=1.8, dash=dash)
        canvas.text((left + 30, y), _key(curve, x), "start", colour)
    return canvas


def _cells(curve: Fed, count: int) -> Sequence[float]:
    """A single value is a level line."""
    return curve.value if curve.provision.for_each else [curve.value] * count


def _scale(
    low: float, high: float, start: float, end: float, most: int
) -> tuple[Callable[[float], float], list[float]]:
    """Where a value is drawn, and the round values that are marked."""
    step = round_step(high - low or abs(high) or 1.0, most)
    first = int(floor(low / step))
    last = max(int(ceil(high / step)), first + 1)

    def place(value: float) -> float:
        return start + (end - start) * (value / step - first) / (last - first)

    return place, [n * step for n in range(first, last + 1)]


def _key(curve: Fed, x: Fed) -> tuple[str | Glyph, ...]:
    if not curve.provision.for_each:
        return curve.label
    peak, at = max(zip(curve.value, x.value, strict=True), key=lambda pair: abs(pair[0]))
    return (*curve.provision.symbol, f", peak {curve.like(peak)} at {x.like(at)}")


def _said(number: float) -> str:
    return figure(number).replace("-", "−")


def _misfit(fed: Mapping[str, Sequence[Provision]]) -> tuple[str, str] | None:
    x, curves = fed["x"], fed["y"]
    if len(x) != 1 or not x[0].for_each:
        return "x", "`x` is one column of a list, or one value that has `for_each`"
    for each in curves:
        if each.for_each not in ("", x[0].for_each):
            return "y", f"`{each.id}` is not worked for the rows of `{x[0].for_each}`"
        if each.kind.unit.dimension != curves[0].kind.unit.dimension:
            return "y", f"`{each.id}` and `{curves[0].id}` cannot share an axis"
    return None


DRAWING = Drawing(draw, needs={"x": "numbers", "y": "numbers"}, takes={}, misfit=_misfit)
