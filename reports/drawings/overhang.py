"""The overhang to scale, with its two design sections and the forces on it."""

import math
from collections.abc import Callable

from ..maths.numbers import callout, dimension
from .canvas import (
    CENTRELINE,
    DASHED,
    FORCE,
    SOFT,
    STEEL,
    TOPPING,
    WIDTH,
    Canvas,
    Point,
    Undrawable,
)
from .feeds import Drawing, Feeds
from .outlines import BARRIER_FEEDS, GIRDER_FEEDS, RAILING_FEEDS, barrier_outline, girder_outline

_LEFT, _RIGHT, _TOP = 150, 130, 56


def draw(feeds: Feeds) -> Canvas:
    overhang, thickness = (
        feeds["overhang"].value,
        feeds["thickness"].value + feeds.number("thickening"),
    )
    half_flange, taper = feeds.number("flange_width") / 2, feeds.number("taper")
    if not (barrier := barrier_outline(feeds)):
        raise Undrawable
    above, soffit = -barrier[1][1], thickness + taper
    end, stub = max(overhang + half_flange, feeds["girder_section"].value) + 6, 0.7 * thickness
    scale = min((WIDTH - _LEFT - _RIGHT) / end, 190 / (above + soffit + stub))
    left = _LEFT + (WIDTH - _LEFT - _RIGHT - scale * end) / 2

    def at(x: float, y: float) -> Point:
        return left + scale * x, _TOP + scale * (above + y)

    low = at(0, soffit + stub)[1]
    canvas = Canvas(low + 84)
    canvas.shape(at(overhang + x, soffit + y) for x, y in girder_outline(feeds, stub))
    foot, toe = barrier[-1][1], barrier[-1][0]
    slab = [
        (end, foot),
        (0, foot),
        (0, thickness),
        (max(overhang - half_flange, 0), soffit),
        (end, soffit),
    ]
    if foot:
        canvas.box(at(toe - 1, 0), at(end, foot), TOPPING)
    canvas.shape(at(*point) for point in slab)
    canvas.shape(at(*point) for point in barrier)
    canvas.line(at(0, 0), at(toe, 0), colour=SOFT, weight=0.5, dash=DASHED)
    canvas.line(at(overhang, -2), (at(overhang, 0)[0], low + 6), colour=SOFT, dash=CENTRELINE)
    if cover := feeds.number("top_cover"):
        canvas.line(at(2, cover + 0.3), at(end, cover + 0.3), colour=STEEL, weight=2.2)
        callouts = [callout(each.value) for each in feeds.values.get("bars", ()) if each.value.size]
        x, y = at(end, cover)
        for n, said in enumerate(callouts):
            canvas.text((x + 6, y + 5 + 14 * n), f"+ {said}" if n else said, "start", STEEL)

    edge, under = at(0, thickness)
    canvas.down(
        at(0, 0)[1], under, edge - 16, dimension(thickness, feeds["thickness"].unit), edge - 3
    )
    canvas.down(_TOP, at(0, foot)[1], edge - 62, feeds["barrier_height"].dimensioned, edge - 3)
    canvas.across(edge, at(overhang, 0)[0], low + 76, feeds["overhang"].dimensioned, low + 8)
    for name, drop in (("toe_section", 26), ("girder_section", 51)):
        x, y = at(feeds[name].value, -1.5)
        canvas.across(edge, x, low + drop, feeds[name].dimensioned, under + 3)
        canvas.line((x, y), (x, low + drop), weight=1.5, dash=DASHED)
    _forces(canvas, feeds, at, barrier)
    return canvas


def _forces(
    canvas: Canvas, feeds: Feeds, at: Callable[[float, float], Point], barrier: list[Point]
) -> None:
    (back, foot), (_, top), (face, _), (toe, _) = barrier
    level = max(-feeds.number("force_height", -top), top)
    if force := feeds.get("transverse"):
        x, y = at(face + (toe - face) * (level - top) / (foot - top), level)
        canvas.arrow((x + 52, y), (x, y))
        height = (", at ", *fed.dimensioned) if (fed := feeds.get("force_height")) else ()
        canvas.text((x + 57, y + 4), (*force.label, *height), "start", FORCE)
    if force := feeds.get("vertical"):
        x, y = at((back + face) / 2, top)
        canvas.arrow((x, y - 36), (x, y))
        canvas.text((x, y - 43), force.label, colour=FORCE)
    if (weight := feeds.get("barrier_weight")) and feeds.get("centroid"):
        x, y = at(toe - feeds["centroid"].value, 0.8 * top)
        canvas.arrow((x, y), (x, y + 30), SOFT)
        struck = at(0, level)[1]
        below = y + 16 if abs(y + 16 - struck) > 20 else struck + 22
        canvas.leader((x + 2, y + 8), (at(toe, 0)[0] + 30, below), weight.label)
    is_line = (kind := feeds.get("live_load")) and kind.value == "line"
    if (wheel := feeds.get("line_load" if is_line else "wheel")) and feeds.number("wheel_arm") > 0:
        x, y = at(feeds["girder_section"].value - feeds["wheel_arm"].value, 0)
        canvas.arrow((x, y - 36), (x, y))
        canvas.text(
            (x + 7, y - 24),
            (*wheel.label, ", at ", *feeds["wheel_arm"].dimensioned),
            "start",
            FORCE,
        )
    x, y = at((back + toe) / 2, foot)
    notes = at(toe, 0)[0] + 30
    if moment := feeds.get("moment"):
        turns = [math.radians(angle) for angle in range(10, 171, 10)]
        arc = [(x + 16 * math.cos(turn), y - 16 - 16 * math.sin(turn)) for turn in turns]
        canvas.line(*arc[:-2], colour=FORCE, weight=1.5)
        canvas.arrow(arc[-4], (arc[-1][0], arc[-1][1] + 3), weight=1.5)
        tension = (", ", *fed.label) if (fed := feeds.get("tension")) else ()
        canvas.leader(arc[3], (notes, y - 66), (*moment.label, *tension), FORCE)
    if feeds.get("tension"):
        canvas.arrow((x + 17, y - 6), (x - 17, y - 6), weight=1.5)


DRAWING = Drawing(
    draw,
    needs=dict.fromkeys(
        ("overhang", "thickness", "toe_section", "girder_section", "barrier_height"), "in"
    ),
    takes={
        **dict.fromkeys(("taper", "top_cover", "force_height", "centroid", "wheel_arm"), "in"),
        **dict.fromkeys(("transverse", "vertical", "wheel"), "kip"),
        **dict.fromkeys(("barrier_weight", "tension", "line_load"), "kip/ft"),
        "moment": "kip*ft/ft",
        "live_load": ("wheel", "line"),
        "bars": "bars",
        "thickening": "in",
        **BARRIER_FEEDS,
        **RAILING_FEEDS,
        **GIRDER_FEEDS,
    },
)
