"""Moment resistance against tension, with the demand. One panel for each section.

The curve is the pack's own resistance, worked again at each tension: no formula is repeated here.
"""

import math
from collections.abc import Callable

from ..maths.numbers import figure
from ..maths.typography import unit_suffix
from .canvas import DASHED, FAINT, FORCE, SOFT, STEEL, WIDTH, Canvas, Point, Undrawable, round_step
from .feeds import Drawing, Fed, Feeds

_PANEL, _TOP, _BOTTOM = 270, 42, 44
_POINTS, _HALVINGS = 16, 12


def draw(feeds: Feeds) -> Canvas:
    columns = [feeds.values[name] for name in DRAWING.needs]
    if len({len(each) for each in columns}) > 1:
        raise Undrawable
    sections = list(zip(*columns, strict=True))
    canvas = Canvas(_PANEL * math.ceil(len(sections) / 2))
    for n, (tension, moment, resistance) in enumerate(sections):

        def resists(force: float, of: Fed = resistance, by: Fed = tension) -> float:
            step = feeds.further.step_if(of.provision.id, by.provision.id, force)
            return max(step.outcome.value, 0.0) if step.outcome.known else 0.0

        left = WIDTH / 4 if len(sections) == 1 else WIDTH / 2 * (n % 2)
        curve = _curve(resists, (tension.value, resistance.value))
        _panel(canvas, (left, _PANEL * (n // 2)), curve, tension, moment, resistance)
    return canvas


def _curve(resists: Callable[[float], float], known: Point) -> list[Point]:
    """From no tension to the tension that leaves no resistance to moment."""
    low, high = 0.0, known[0]
    for _ in range(_HALVINGS):
        if resists(high) <= 0:
            break
        low, high = high, 2 * high
    else:
        raise Undrawable
    for _ in range(_HALVINGS):
        middle = (low + high) / 2
        low, high = (middle, high) if resists(middle) > 0 else (low, middle)
    points = [(low * n / _POINTS, resists(low * n / _POINTS)) for n in range(_POINTS + 1)]
    return sorted([*points, (high, 0.0), *([known] if known[1] > 0 else [])])


def _panel(
    canvas: Canvas, corner: Point, curve: list[Point], tension: Fed, moment: Fed, resistance: Fed
) -> None:
    left, right = corner[0] + 56, corner[0] + WIDTH / 2 - 14
    top, bottom = corner[1] + _TOP, corner[1] + _PANEL - _BOTTOM
    forces = _ticks(max(curve[-1][0], tension.value) / tension.unit.factor)
    moments = _ticks(max(moment.value, *(y for _, y in curve)) / moment.unit.factor)

    def at(force: float, bending: float) -> Point:
        across = force / tension.unit.factor / forces[-1]
        up = bending / moment.unit.factor / moments[-1]
        return left + (right - left) * across, bottom - (bottom - top) * up

    canvas.shape([at(0, 0), *(at(*point) for point in curve)], "#eef3f9", "none")
    for tick in forces:
        x = at(tick * tension.unit.factor, 0)[0]
        canvas.line((x, top), (x, bottom), colour=FAINT, weight=0.5)
        canvas.text((x, bottom + 14), figure(tick), colour=SOFT)
    for tick in moments:
        y = at(0, tick * moment.unit.factor)[1]
        canvas.line((left, y), (right, y), colour=FAINT, weight=0.5)
        canvas.text((left - 5, y + 4), figure(tick), "end", SOFT)
    canvas.line((left, top), (left, bottom), (right, bottom))
    middle = (left + right) / 2
    canvas.text((middle, bottom + 31), f"Tension,{unit_suffix(tension.unit.terms)}")
    along = (corner[0] + 18, (top + bottom) / 2)
    canvas.text(along, f"Moment,{unit_suffix(moment.unit.terms)}", upright=True)
    context = resistance.provision.context
    canvas.text((middle, top - 26), context[:1].upper() + context[1:], bold=True)
    canvas.text((middle, top - 10), (*resistance.label, " at the demand's tension"), colour=STEEL)

    canvas.line(*(at(*point) for point in curve), colour=STEEL, weight=2)
    x, y = at(tension.value, moment.value)
    limit = at(tension.value, resistance.value)
    canvas.line((x, bottom), (x, min(y, limit[1])), colour=SOFT, dash=DASHED)
    canvas.dot(limit, 3.2, "#fff", STEEL)
    canvas.dot((x, y), 4, FORCE)
    side, anchor = (8, "start") if x < right - 125 else (-8, "end")
    first = min(y + 14, bottom - 21)
    canvas.text((x + side, first), moment.label, anchor, FORCE)
    canvas.text((x + side, first + 14), tension.label, anchor, FORCE)


def _ticks(most: float) -> list[float]:
    if most <= 0:
        raise Undrawable
    step = round_step(most)
    return [n * step for n in range(math.ceil(1.02 * most / step) + 1)]


DRAWING = Drawing(
    draw, needs={"tension": "kip/ft", "moment": "kip*ft/ft", "resistance": "kip*ft/ft"}, takes={}
)
