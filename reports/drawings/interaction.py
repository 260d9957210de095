"""Moment resistance against tension, with the demand. One panel for each section.

The curve is the pack's own resistance, worked again at each tension, or at each eccentricity where
the pack works along the ray through the demand. No formula is repeated here.
"""

import math
from collections.abc import Callable

from ..maths.numbers import figure, round_step
from ..maths.typography import unit_suffix
from .canvas import DASHED, FAINT, FORCE, SOFT, STEEL, WIDTH, Canvas, Point, Undrawable
from .feeds import Drawing, Fed, Feeds

_PANEL, _TOP, _BOTTOM = 270, 58, 40
_POINTS, _HALVINGS = 16, 12
# Eccentricities to try, as multiples of the demand's.
_RAYS = (1000, 3, *(0.7**n for n in range(24)))


def draw(feeds: Feeds) -> Canvas:
    is_radial = "eccentricity" in feeds.values
    names = (*DRAWING.needs, "eccentricity" if is_radial else "tension")
    columns = [feeds.values[name] for name in names]
    if len({len(each) for each in columns}) > 1:
        raise Undrawable
    sections = list(zip(*columns, strict=True))
    canvas = Canvas(_PANEL * math.ceil(len(sections) / 2))
    for n, (tension, moment, resistance, varied) in enumerate(sections):

        def resists(value: float, of: Fed = resistance, by: Fed = varied) -> float:
            step = feeds.further.step_if(of.provision.id, by.provision.id, value)
            return max(step.outcome.value, 0.0) if step.outcome.known else 0.0

        limit = (resistance.value / varied.value if is_radial else tension.value, resistance.value)
        curve = _by_rays(resists, varied.value) if is_radial else _by_tension(resists, limit)
        corner = (WIDTH / 4 if len(sections) == 1 else WIDTH / 2 * (n % 2), _PANEL * (n // 2))
        at = _axes(canvas, corner, curve, tension, moment)
        x, y = at(tension.value, moment.value)
        foot = at(0 if is_radial else tension.value, 0)
        canvas.line(foot, min((x, y), at(*limit), key=lambda p: p[1]), colour=SOFT, dash=DASHED)
        canvas.dot(at(*limit), 3.2, "#fff", STEEL)
        canvas.dot((x, y), 4, FORCE)
        middle, context = corner[0] + WIDTH / 4 + 20, resistance.provision.context
        canvas.text((middle, corner[1] + 16), context[:1].upper() + context[1:], bold=True)
        said = (*resistance.label, " at ", *varied.label)
        canvas.text((middle, corner[1] + 32), said, colour=STEEL)
        demand = ("Demand: ", *moment.label, ", ", *tension.label)
        canvas.text((middle, corner[1] + 47), demand, colour=FORCE)
    return canvas


def _by_rays(resists: Callable[[float], float], eccentricity: float) -> list[Point]:
    """From nearly pure bending, for as far as the pack's method gives an answer."""
    points = []
    for arm in (eccentricity * times for times in _RAYS):
        if (moment := resists(arm)) <= 0:
            break
        points.append((moment / arm, moment))
    if len(points) < 3:
        raise Undrawable
    return points


def _by_tension(resists: Callable[[float], float], known: Point) -> list[Point]:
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
    return sorted([*points, (high, 0.0), known])


def _axes(
    canvas: Canvas, corner: Point, curve: list[Point], tension: Fed, moment: Fed
) -> Callable[[float, float], Point]:
    """Draws the grid and the curve, and gives the place of a tension and a moment."""
    left, right = corner[0] + 56, corner[0] + WIDTH / 2 - 14
    top, bottom = corner[1] + _TOP, corner[1] + _PANEL - _BOTTOM
    forces = _ticks(max(tension.value, *(x for x, _ in curve)) / tension.unit.factor)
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
    canvas.line(*(at(*point) for point in curve), colour=STEEL, weight=2)
    return at


def _ticks(most: float) -> list[float]:
    if most <= 0:
        raise Undrawable
    step = round_step(most)
    return [n * step for n in range(math.ceil(1.02 * most / step) + 1)]


DRAWING = Drawing(
    draw,
    needs={"tension": "kip/ft", "moment": "kip*ft/ft", "resistance": "kip*ft/ft"},
    takes={"eccentricity": "in"},
)
