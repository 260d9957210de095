"""The overhang as the plans show it, away from joints and near them: bars, hooks and cut-offs."""

import math
from collections.abc import Callable

from ...engine.values.arithmetic import ceil
from ...grammar.frozen import frozen
from ..maths.fitting import text_width
from ..maths.numbers import callout, dimension
from .canvas import CENTRELINE, DASHED, FORCE, SOFT, STEEL, TOPPING, WIDTH, Canvas, Point
from .feeds import Drawing, Feeds
from .outlines import BARRIER_FEEDS, GIRDER_FEEDS, RAILING_FEEDS, barrier_outline, girder_outline

_LEFT, _RIGHT = 104, 150
# In pixels: the most of the barrier and of the girder that show, and the gap between top bars.
_BARRIER, _GIRDER, _APART = 22, 10, 3.2
# In inches: the slab that shows beyond the last thing that ends in it.
_BEYOND = 14.0

_At = Callable[[float, float], Point]


@frozen
class _Bar:
    """`reach` runs from the girder's centerline. A bar that `is_added` and has none is dashed."""

    words: str
    colour: str
    is_hooked: bool = False
    is_added: bool = False
    reach: float = 0.0
    reach_words: str = ""
    start: float = 0.0


def draw(feeds: Feeds) -> Canvas:
    panels = _panels(feeds)
    ends = [feeds.number("flange_width") / 2, feeds.number("end_thickening_reach")]
    ends += [bar.reach for bars, _ in panels.values() for bar in bars]
    length = feeds["overhang"].value + max(ends) + _BEYOND
    depth = feeds["thickness"].value + feeds.number("thickening") + feeds.number("taper")
    scale = min((WIDTH - _LEFT - _RIGHT) / length, 46 / depth)
    left, canvas = _LEFT + (WIDTH - _LEFT - _RIGHT - scale * length) / 2, Canvas(0)
    for title, (bars, thickening) in panels.items():
        surface = canvas.height + _BARRIER + 4

        def at(x: float, y: float, surface: float = surface) -> Point:
            return left + scale * x, surface + scale * y

        low = at(0, depth + thickening)[1] + _GIRDER + 16
        canvas.text((0, surface - 12), title, "start", bold=True)
        _concrete(canvas, feeds, at, length, thickening)
        _top_bars(canvas, feeds, at, length, bars)
        _bottom_bars(canvas, feeds, at, length)
        girder = feeds["overhang"]
        canvas.line(
            at(girder.value, -1), (at(girder.value, 0)[0], low), colour=SOFT, dash=CENTRELINE
        )
        canvas.across(at(0, 0)[0], at(girder.value, 0)[0], low, girder.dimension, low - 12)
        for reach, words in sorted({(bar.reach, bar.reach_words) for bar in bars if bar.reach}):
            x, y = at(girder.value + reach, feeds["top_cover"].value)
            canvas.across(at(girder.value, 0)[0], x, low, words, y)
            low += 16
        canvas.height = low + 8 - 16 * any(bar.reach for bar in bars)
    return canvas


def _panels(feeds: Feeds) -> dict[str, tuple[list[_Bar], float]]:
    """The top bars and the added depth of each region that differs."""
    top = _Bar(callout(feeds["top"].value), STEEL, bool(feeds.number("top_hooked")))
    added, near = _added(feeds, "added", "added"), _added(feeds, "end", "end")
    thickening, kept = feeds.number("end_thickening"), [top, *_added(feeds, "added", "end")]
    if near and feeds.number("end_replaces"):
        lap, end = feeds.get("lap"), feeds["overhang"].value + near[0].reach
        words = top.words + (f", {lap.dimension} lap" if lap else ", lapped")
        kept = [_Bar(words, STEEL, start=max(end - feeds.number("lap", _BEYOND), 0.0))]
    away, beside = ([top, *added], 0.0), ([*near, *kept], thickening)
    return {"": away} if away == beside else {"Away from joints": away, "Near joints": beside}


def _added(feeds: Feeds, name: str, region: str) -> list[_Bar]:
    """Cut where the job says, or else no shorter than the calculation needs."""
    bars = feeds.get(name)
    if not (bars and bars.value.size):
        return []
    reach, words = 0.0, ""
    if given := feeds.get(f"{region}_reach"):
        reach, words = given.value, given.dimension
    elif least := feeds.get(f"{region}_least_reach"):
        reach = ceil(least.value)
        words = f"{dimension(reach, least.unit)} min."
    colour, is_hooked = FORCE if name == "end" else SOFT, bool(feeds.number(f"{name}_hooked"))
    said = callout(bars.value) + " added" * (name == "added")
    return [_Bar(said, colour, is_hooked, True, reach, words)]


def _concrete(canvas: Canvas, feeds: Feeds, at: _At, length: float, thickening: float) -> None:
    girder, thickness = feeds["overhang"].value, feeds["thickness"]
    scale = at(1, 0)[0] - at(0, 0)[0]
    half, bay = feeds.number("flange_width") / 2, thickness.value + thickening
    edge = bay + feeds.number("thickening")
    soffit = edge + feeds.number("taper")
    inner = girder + max(half, feeds.number("end_thickening_reach") if thickening else 0.0)
    canvas.shape(at(girder + x, soffit + y) for x, y in girder_outline(feeds, _GIRDER / scale))
    under = [(0, edge), (max(girder - half, 0), soffit), (girder + half, soffit)]
    under += [(girder + half, bay), (inner, bay), (inner, thickness.value)]
    canvas.shape(at(*each) for each in [(0, 0), *under, (length, thickness.value), (length, 0)])
    toe = 0.0
    if barrier := barrier_outline(feeds):
        (back, _), (_, top), (face, _), (toe, foot) = barrier
        cut = max(top, -_BARRIER / scale)
        lean = toe + (face - toe) * (cut - foot) / (top - foot)
        canvas.shape(at(*each) for each in [(back, 0), (back, cut), (lean, cut), (toe, 0)])
    if topping := feeds.number("wearing_course"):
        canvas.box(at(toe, 0), at(length, topping), TOPPING, SOFT)
    (x, y), (right, _) = at(0, 0), at(length, 0)
    canvas.down(y, at(0, edge)[1], x - 10, dimension(edge, thickness.unit), x - 2)
    canvas.down(y, at(0, thickness.value)[1], right + 88, thickness.dimension, right + 80)


def _top_bars(canvas: Canvas, feeds: Feeds, at: _At, length: float, bars: list[_Bar]) -> None:
    """They lie in one layer, and are drawn a little apart so that each can be seen."""
    cover, side = feeds["top_cover"], feeds["edge_cover"]
    (right, surface), first = at(length, 0), at(0, cover.value)[1] + 1
    room = at(0, feeds["thickness"].value - feeds.number("bottom_cover"))[1] - first - 5
    canvas.down(surface, first - 1, right + 8, f"{cover.dimension} clear", right + 2)
    note = at(max(feeds.number("setback") + feeds.number("barrier_base"), side.value), 0)[0] + 22
    for n, bar in enumerate(bars):
        y = first + _APART * n
        start = at(bar.start or side.value, 0)[0] + _APART * n * bar.is_hooked
        end = at(feeds["overhang"].value + bar.reach, 0)[0] if bar.reach else right
        points = [(end, y), (start, y)]
        if bar.is_hooked:
            r, turns = max(room / 2 - _APART * n, 2.0), map(math.radians, range(0, 181, 20))
            points[1:] = [(start + r * (1 - math.sin(a)), y + r * (1 - math.cos(a))) for a in turns]
            points.append((points[-1][0] + 9, points[-1][1]))
        is_open = bar.is_added and not bar.reach
        canvas.line(*points, colour=bar.colour, weight=1.6, dash=DASHED * is_open)
        words, note = bar.words + ", hooked" * bar.is_hooked, max(note, start + 18)
        canvas.leader((min(note - 10, end - 6), y), (note, surface - 12), words, bar.colour)
        note += 11 * text_width(words) + 22


def _bottom_bars(canvas: Canvas, feeds: Feeds, at: _At, length: float) -> None:
    if (bars := feeds.get("bottom")) and (cover := feeds.get("bottom_cover")):
        thickness, side = feeds["thickness"].value, feeds["edge_cover"].value
        (right, soffit), y = at(length, thickness), at(0, thickness - cover.value)[1] - 1
        start = at(feeds.number("bottom_edge_cover", side), 0)[0]
        canvas.line((start, y), (right, y), colour=STEEL, weight=1.6)
        canvas.down(y + 1, soffit, right + 8, f"{cover.dimension} clear", right + 2)
        canvas.leader((right - 20, y), (right - 8, soffit + 18), callout(bars.value), STEEL)


DRAWING = Drawing(
    draw,
    needs=dict.fromkeys(("overhang", "thickness", "top_cover", "edge_cover"), "in")
    | {"top": "bars"},
    takes={
        **dict.fromkeys(("bottom", "added", "end"), "bars"),
        **dict.fromkeys(("top_hooked", "added_hooked", "end_hooked", "end_replaces"), "yes/no"),
        **dict.fromkeys(("added_reach", "added_least_reach", "end_reach", "end_least_reach"), "in"),
        **dict.fromkeys(("taper", "wearing_course", "bottom_cover", "bottom_edge_cover"), "in"),
        **dict.fromkeys(("lap", "end_thickening", "end_thickening_reach", "barrier_height"), "in"),
        "thickening": "in",
        **BARRIER_FEEDS,
        **RAILING_FEEDS,
        **GIRDER_FEEDS,
    },
)
