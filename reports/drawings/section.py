"""The deck's cross-section, and under it a piece of the slab with its bars."""

from ..maths.numbers import counted
from .canvas import CENTRELINE, SOFT, STEEL, TOPPING, WIDTH, Canvas, Undrawable
from .feeds import Drawing, Feeds
from .outlines import BARRIER_FEEDS, GIRDER_FEEDS, barrier_outline, girder_outline

_SIDE = 30
# A bar's number is its diameter in eighths of an inch, near enough to draw.
_EIGHTH = 1 / 8
_MOST_GIRDERS = 200


def draw(feeds: Feeds) -> Canvas:
    canvas = Canvas(0)
    canvas.height = _whole_width(canvas, feeds)
    if feeds.get("top_cover") and feeds.get("bottom_cover"):
        canvas.height = _slab(canvas, feeds, canvas.height + 32)
    return canvas


def _whole_width(canvas: Canvas, feeds: Feeds) -> float:
    count, spacing, overhang = round(feeds["count"].value), feeds["spacing"], feeds["overhang"]
    thickness, girder_depth = feeds["thickness"].value, feeds.number("girder_depth", 24)
    inner = (count - 1) * spacing.value
    stated = feeds.number("width", inner + 2 * overhang.value)
    width = stated if stated >= inner + overhang.value else inner + 2 * overhang.value
    far = width - inner - overhang.value
    if not 1 < count <= _MOST_GIRDERS:
        raise Undrawable
    barrier = barrier_outline(feeds)
    above = max((-y for _, y in barrier), default=0)
    scale = min((WIDTH - 2 * _SIDE) / width, 170 / (above + thickness + girder_depth))
    left, top = (WIDTH - scale * width) / 2, 32 + scale * above
    right, soffit = WIDTH - left, top + scale * thickness
    bottom = soffit + scale * girder_depth

    canvas.box((left, top), (right, soffit))
    if topping := feeds.number("wearing_course"):
        canvas.box((left, top), (right, top + scale * topping), TOPPING, "none")
    canvas.box((left, top), (right, soffit), "none")
    for edge, way in ((left, scale), (right, -scale)) if barrier else ():
        canvas.shape((edge + way * x, top + scale * y) for x, y in barrier)
    centres = [left + scale * (overhang.value + n * spacing.value) for n in range(count)]
    outline = girder_outline(feeds, girder_depth)
    for centre in centres:
        canvas.shape((centre + scale * x, soffit + scale * y) for x, y in outline)
        canvas.line(
            (centre, top - 5), (centre, bottom + 7), colour=SOFT, weight=0.5, dash=CENTRELINE
        )

    clash = (
        "" if stated == width else f"; the job's {spacing.like(stated)} cannot hold these girders"
    )
    canvas.across(left, right, 18, f"{spacing.like(width)} out to out{clash}", top - 3)
    spaces = f"{counted(count - 1, 'space')} at {spacing.text} = {spacing.like(inner)}"
    canvas.across(centres[0], centres[-1], bottom + 26, spaces, bottom + 9)
    canvas.across(left, centres[0], bottom + 26, overhang.text, soffit + 3)
    canvas.across(centres[-1], right, bottom + 26, overhang.like(far), soffit + 3)
    return bottom + 46


def _slab(canvas: Canvas, feeds: Feeds, top: float) -> float:
    thickness, left, right, depth = feeds["thickness"], 130, WIDTH - 150, 84
    scale, bottom = depth / thickness.value, top + depth
    canvas.box((left, top), (right, bottom), edge="none")
    if (topping := feeds.get("wearing_course")) and topping.value:
        canvas.box((left, top), (right, top + scale * topping.value), TOPPING, "none")
        canvas.text((right - 6, top + 12), f"{topping.text} wearing course", "end")
    for y in (top, bottom):
        canvas.line((left, y), (right, y), weight=1.1)
    for x in (left, right):
        canvas.line((x, top - 5), (x, bottom + 5), colour=SOFT, dash=CENTRELINE)
    canvas.down(top, bottom, left - 18, thickness.label, left - 3)

    for mat, face, inward in (("top", top, 1), ("bottom", bottom, -1)):
        cover = feeds[f"{mat}_cover"]
        y = face + inward * scale * cover.value
        if cover.value >= thickness.value:
            raise Undrawable
        canvas.down(min(face, y), max(face, y), right + 18, f"{cover.text} clear", right + 3)
        notes = face - inward * 20
        if (bars := feeds.get(f"{mat}_bars")) and bars.value.size:
            diameter = scale * bars.value.size * _EIGHTH
            middle = y + inward * diameter / 2
            canvas.line((left, middle), (right, middle), colour=STEEL, weight=diameter)
            canvas.leader((left + 110, y), (left + 92, notes), f"{bars.text} transverse")
            y += inward * diameter
        if (bars := feeds.get(f"{mat}_longitudinal")) and bars.value.size:
            radius, pitch = scale * bars.value.size * _EIGHTH / 2, scale * bars.value.spacing
            middle, reach = (left + right) / 2, min(int((right - left - 16) / 2 / pitch), 50)
            for n in range(-reach, reach + 1):
                canvas.dot((middle + n * pitch, y + inward * radius), radius)
            canvas.leader((middle, y), (middle + 22, notes), f"{bars.text} longitudinal")
    return bottom + 32


DRAWING = Drawing(
    draw,
    needs={"thickness": "in", "count": "number", "spacing": "ft", "overhang": "ft"},
    takes={
        **dict.fromkeys(("width", "wearing_course", "top_cover", "bottom_cover"), "in"),
        **dict.fromkeys(("top_bars", "top_longitudinal"), "bars"),
        **dict.fromkeys(("bottom_bars", "bottom_longitudinal"), "bars"),
        "barrier_height": "in",
        **BARRIER_FEEDS,
        **GIRDER_FEEDS,
    },
)
