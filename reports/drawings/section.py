"""The deck's cross-section, and under it a piece of the slab with its bars."""

from contextlib import AbstractContextManager, nullcontext
from itertools import accumulate, pairwise

from ...grammar.frozen import frozen
from ..maths.numbers import counted, dimension
from .canvas import CENTRELINE, FORCE, SOFT, STEEL, TOPPING, WIDTH, Canvas, Point, Undrawable
from .feeds import Drawing, Fed, Feeds
from .fittings import FITTING_FEEDS, fittings_of
from .outlines import BARRIER_FEEDS, GIRDER_FEEDS, girder_outline

_SIDE = 30
# A bar's number is its diameter in eighths of an inch, near enough to draw.
_EIGHTH = 1 / 8
_MOST_GIRDERS = 200
_PIECE = (130, WIDTH - 150)
_LINE, _LEVELS = 14, 4


def draw(feeds: Feeds) -> Canvas:
    canvas = Canvas(0)
    canvas.height = _whole_width(canvas, feeds)
    if feeds.get("top_cover") and feeds.get("bottom_cover"):
        canvas.height = _slab(canvas, feeds, canvas.height + 32)
    return canvas


@frozen
class _Frame:
    """From inches, right of the left edge and down from the riding surface, to the canvas."""

    left: float
    top: float
    scale: float

    def __call__(self, x: float, y: float = 0) -> Point:
        return self.left + self.scale * x, self.top + self.scale * y


def _whole_width(canvas: Canvas, feeds: Feeds) -> float:
    sides = feeds.sides or (feeds, feeds)
    near, far = (side["overhang"].value for side in (sides[0], sides[-1]))
    bays, thickness = _bays(feeds), feeds["thickness"].value
    stated = feeds.number("width", near + sum(bays) + far)
    # A job with one overhang may give a width that leaves another at the far edge.
    is_held = stated >= near + sum(bays) and not feeds.sides
    width = stated if is_held else near + sum(bays) + far
    girders = list(accumulate(bays, initial=near))
    fittings = [fittings_of(side) for side in (sides[0], sides[-1])]
    above = max((-y for side in fittings for each in side for _, y in each.outline), default=0)
    depth = feeds.number("girder_depth", 24)
    scale = min((WIDTH - 2 * _SIDE) / width, max(170, 1.3 * above) / (above + thickness + depth))
    at = _Frame((WIDTH - scale * width) / 2, 32 + max(scale * above, _headroom(feeds)), scale)

    canvas.box(at(0), at(width, thickness))
    if topping := feeds.number("wearing_course"):
        canvas.box(at(0), at(width, topping), TOPPING, "none")
    canvas.box(at(0), at(width, thickness), "none")
    for side, parts, edge, way in zip(
        (sides[0], sides[-1]), fittings, (0, width), (1, -1), strict=True
    ):
        for part in parts:
            outline = [at(edge + way * x, y) for x, y in part.outline]
            canvas.shape(outline, part.fill)
            if part.label:
                x, y = outline[2]
                canvas.text((x + 5 * way, y + 12), part.label, "start" if way > 0 else "end", SOFT)
        if (walk := side.get("walk_width")) and walk.value:
            ends = sorted(
                at(edge + way * side.number(end))[0] for end in ("walk_start", "walk_end")
            )
            level = at(0, -side.number("curb"))[1]
            with _showing(canvas, walk):
                canvas.text((sum(ends) / 2, level - 27), "sidewalk", colour=SOFT)
                canvas.across(ends[0], ends[1], level - 9, walk.dimension, level - 2)
    outline, bottom = girder_outline(feeds, depth), at(0, thickness + depth)[1]
    for girder in girders:
        canvas.shape(at(girder + x, thickness + y) for x, y in outline)
        x = at(girder)[0]
        canvas.line((x, at.top - 5), (x, bottom + 7), colour=SOFT, weight=0.5, dash=CENTRELINE)
    if (shape := feeds.get("girder")) and shape.value == "tub":
        for start, end in zip(girders[::2], girders[1::2], strict=False):
            canvas.box(at(start, thickness + 0.97 * depth), at(end, thickness + depth))
    _added_loads(canvas, feeds, at)

    def length(inches: float) -> str:
        return dimension(inches, feeds["spacing"].unit)

    def across(start: float, end: float, label: str, rise: float) -> None:
        canvas.across(at(start)[0], at(end)[0], bottom + 26, label, rise)

    clash = f"; the job's {length(stated)} does not suit these girders" * (abs(stated - width) > 1)
    with _showing(canvas, feeds.get("width")):
        canvas.across(at.left, at(width)[0], 18, f"{length(width)} out to out{clash}", at.top - 3)
    if (listed := feeds.get("bays")) and listed.value.cells:
        with _showing(canvas, listed):
            for start, end in pairwise(girders):
                across(start, end, length(end - start), bottom + 9)
    else:
        spaces = f"{counted(len(bays), 'space')} at {length(bays[0])} = {length(sum(bays))}"
        with _showing(canvas, feeds["count"]), _showing(canvas, feeds["spacing"]):
            across(girders[0], girders[-1], spaces, bottom + 9)
    for side, start, end in ((sides[0], 0, near), (sides[-1], girders[-1], width)):
        with _showing(canvas, side["overhang"]):
            across(start, end, length(end - start), at(0, thickness)[1] + 3)
    return bottom + 46


def _bays(feeds: Feeds) -> list[float]:
    listed = [row[0] for row in _rows(feeds, "bays").values()]
    count = round(feeds["count"].value)
    if not 1 < count <= _MOST_GIRDERS:
        raise Undrawable
    return listed or [feeds["spacing"].value] * (count - 1)


def _rows(feeds: Feeds, name: str) -> dict[tuple[int, str], tuple[float, ...]]:
    fed = feeds.get(name)
    return dict(zip(enumerate(fed.value.labels), fed.value.cells, strict=True)) if fed else {}


def _headroom(feeds: Feeds) -> float:
    """For the labels of the added loads, which stand one above another."""
    count = len(_rows(feeds, "line_loads")) + len(_rows(feeds, "area_loads"))
    return 14 + _LINE * min(count, _LEVELS) if count else 0


def _added_loads(canvas: Canvas, feeds: Feeds, at: _Frame) -> None:
    level = 0
    for name in ("area_loads", "line_loads"):
        for (_, label), (*places, weight) in _rows(feeds, name).items():
            start, end = at(places[0])[0], at(places[-1])[0]
            middle, y = (start + end) / 2, at.top - 16 - _LINE * (level % _LEVELS)
            said = feeds.cell(feeds[name], -1, weight)
            anchor = "start" if middle < WIDTH / 2 else "end"
            with _showing(canvas, feeds[name]):
                if end > start:
                    canvas.box((start, at.top - 6), (end, at.top), "none", FORCE)
                canvas.arrow((middle, y - 6), (middle, at.top - 6 * (end > start)), weight=1.1)
                words = said if label.isdigit() else f"{label}, {said}"
                canvas.text((middle + (5 if anchor == "start" else -5), y), words, anchor, FORCE)
            level += 1


def _showing(canvas: Canvas, fed: Fed | None) -> AbstractContextManager[None]:
    return canvas.showing(fed.provision.id) if fed else nullcontext()


def _slab(canvas: Canvas, feeds: Feeds, top: float) -> float:
    thickness, left, right, depth = feeds["thickness"], *_PIECE, 84
    scale, bottom = depth / thickness.value, top + depth
    canvas.box((left, top), (right, bottom), edge="none")
    if (topping := feeds.get("wearing_course")) and topping.value:
        canvas.box((left, top), (right, top + scale * topping.value), TOPPING, "none")
        canvas.text((right - 6, top + 12), f"{topping.dimension} wearing course", "end")
    for y in (top, bottom):
        canvas.line((left, y), (right, y), weight=1.1)
    for x in (left, right):
        canvas.line((x, top - 5), (x, bottom + 5), colour=SOFT, dash=CENTRELINE)
    with _showing(canvas, thickness):
        canvas.down(top, bottom, left - 18, thickness.dimensioned, left - 3)

    for mat, face, inward in (("top", top, 1), ("bottom", bottom, -1)):
        cover = feeds[f"{mat}_cover"]
        y = face + inward * scale * cover.value
        if cover.value >= thickness.value:
            raise Undrawable
        with _showing(canvas, cover):
            said = f"{cover.dimension} clear"
            canvas.down(min(face, y), max(face, y), right + 18, said, right + 3)
        notes = face - inward * 20
        layers = [(_transverse, f"{mat}_bars"), (_longitudinal, f"{mat}_longitudinal")]
        is_turned = feeds.number(f"{mat}_bars_cover", cover.value) > cover.value
        for draw_layer, name in reversed(layers) if is_turned else layers:
            if (bars := feeds.get(name)) and bars.value.size:
                diameter = scale * bars.value.size * _EIGHTH
                with _showing(canvas, bars):
                    draw_layer(canvas, bars, y + inward * diameter / 2, scale, notes)
                y += inward * diameter
    return bottom + 32


def _transverse(canvas: Canvas, bars: Fed, y: float, scale: float, notes: float) -> None:
    left, right = _PIECE
    canvas.line((left, y), (right, y), colour=STEEL, weight=scale * bars.value.size * _EIGHTH)
    canvas.leader((left + 110, y), (left + 92, notes), f"{bars.text} transverse")


def _longitudinal(canvas: Canvas, bars: Fed, y: float, scale: float, notes: float) -> None:
    left, right = _PIECE
    radius, pitch = scale * bars.value.size * _EIGHTH / 2, scale * bars.value.spacing
    middle, reach = (left + right) / 2, min(int((right - left - 16) / 2 / pitch), 50)
    for n in range(-reach, reach + 1):
        canvas.dot((middle + n * pitch, y), radius)
    canvas.leader((middle, y), (middle + 22, notes), f"{bars.text} longitudinal")


DRAWING = Drawing(
    draw,
    needs={"thickness": "in", "count": "number", "spacing": "ft", "overhang": "ft"},
    takes={
        **dict.fromkeys(("width", "wearing_course", "top_cover", "bottom_cover"), "in"),
        **dict.fromkeys(("top_bars", "top_longitudinal"), "bars"),
        **dict.fromkeys(("bottom_bars", "bottom_longitudinal"), "bars"),
        **dict.fromkeys(("bays", "line_loads", "area_loads"), "list"),
        **dict.fromkeys(("barrier_height", "top_bars_cover"), "in"),
        **FITTING_FEEDS,
        **BARRIER_FEEDS,
        **GIRDER_FEEDS,
    },
)
