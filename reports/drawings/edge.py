"""The deck's edge, as a key to the workbench's form. The page shows one dimension at a time."""

from collections.abc import Callable, Mapping

from .canvas import CENTRELINE, SOFT, STEEL, TOPPING, WIDTH, Canvas, Point
from .feeds import Drawing, Feeds
from .outlines import BARRIER_FEEDS, GIRDER_FEEDS, barrier_outline, girder_outline

_HEIGHT, _TOP, _BOTTOM, _SIDE = 300, 26, 40, 130
_STUB = 12.0
_LENGTHS = ("wearing_course", "top_cover", "bottom_cover", "edge_cover", "taper", "stool")
_OF_BARRIER = ("barrier_height", "barrier_back", "barrier_lift", "centroid")
# By feed: a dimension's two ends, where its line stands, and where its extension lines start.
_Spans = Mapping[str, tuple[float, float, float, float]]


def draw(feeds: Feeds) -> Canvas:
    size = feeds.number
    overhang, thickness, half = size("overhang"), size("thickness"), size("flange_width") / 2
    barrier = barrier_outline(feeds) if _has_plain_parapet(feeds) else []
    above = max([0.0, *(-y for _, y in barrier)])
    edge = thickness + size("thickening")
    tip, soffit = max(overhang - half, 0), edge + size("taper")
    seat = thickness + size("stool", soffit - thickness)
    end, low = overhang + half + 14, max(seat, soffit) + _STUB
    scale = min((WIDTH - 2 * _SIDE) / end, (_HEIGHT - _TOP - _BOTTOM) / (above + low))
    left = (WIDTH - scale * end) / 2

    def at(x: float, y: float) -> Point:
        return left + scale * x, _TOP + scale * (above + y)

    canvas = Canvas(_HEIGHT)
    inner = overhang + half
    underside = [(0, edge), (tip, soffit), (tip, seat), (inner, seat), (inner, thickness)]
    canvas.shape(at(*point) for point in [(end, 0), (0, 0), *underside, (end, thickness)])
    canvas.shape(at(overhang + x, seat + y) for x, y in girder_outline(feeds, low - seat))
    toe, foot = barrier[-1] if barrier else (0, 0)
    if size("wearing_course"):
        canvas.box(at(toe, 0), at(end, size("wearing_course")), TOPPING, SOFT)
    if barrier:
        canvas.shape(at(*point) for point in barrier)
        canvas.leader(at(toe, foot), (at(toe, 0)[0] + 30, at(0, 0)[1] - 26), "toe", SOFT)
    canvas.line(at(overhang, -2), at(overhang, low + 1), colour=SOFT, dash=CENTRELINE)
    start, under = size("edge_cover", 2), thickness - size("bottom_cover")
    for cover, y in (("top_cover", size("top_cover") + 0.3), ("bottom_cover", under - 0.3)):
        if feeds.get(cover):
            canvas.line(at(start, y), at(end, y), colour=STEEL, weight=2)

    web = size("web_width") / 2
    downward = {
        "thickness": (0, thickness, end + 4, end),
        "wearing_course": (0, size("wearing_course"), end + 4, end),
        "top_cover": (0, size("top_cover"), end + 4, end),
        "bottom_cover": (under, thickness, end + 4, end),
        "stool": (thickness, seat, end + 4, inner),
        "thickening": (thickness, edge, -4, 0),
        "taper": (edge, soffit, -4, tip),
    }
    across = {
        "overhang": (0, overhang, low + 4, edge),
        "flange_width": (tip, inner, low + 4, seat),
        "web_width": (overhang - web, overhang + web, low + 4, low),
        "edge_cover": (0, start, low, size("top_cover")),
    }
    if barrier:
        back = size("setback")
        downward |= {"barrier_height": (-above, foot, -4, back), "recess": (0, foot, -4, back)}
        across |= {
            "setback": (0, back, low, foot),
            "barrier_base": (back, toe, low, foot),
            "centroid": (toe - size("centroid"), toe, low, -above / 3),
            "barrier_mean": (back, back + size("barrier_mean"), low, -above / 2),
        }
    _dimension(canvas, feeds, at, downward, across)
    return canvas


def _has_plain_parapet(feeds: Feeds) -> bool:
    """Any other railing is left to the deck's section, which draws it where it stands."""
    is_at_edge = feeds.number("barrier_back") <= feeds.number("setback") + 1e-6
    return is_at_edge and bool(feeds.get("railing")) and not feeds.number("barrier_lift")


def _dimension(
    canvas: Canvas,
    feeds: Feeds,
    at: Callable[[float, float], Point],
    downward: _Spans,
    across: _Spans,
) -> None:
    for name, (first, last, line, source) in {**downward, **across}.items():
        if not (fed := feeds.get(name)):
            continue
        with canvas.showing(fed.provision.id):
            if name in downward:
                (x, top), (_, bottom) = at(line, first), at(line, last)
                canvas.down(top, bottom, x, fed.dimension, at(source, 0)[0])
            else:
                (begin, y), (stop, _) = at(first, line), at(last, line)
                canvas.across(begin, stop, y, fed.dimension, at(0, source)[1])


DRAWING = Drawing(
    draw,
    needs=dict.fromkeys(("overhang", "thickness"), "in"),
    takes={
        **dict.fromkeys((*_LENGTHS, *_OF_BARRIER, "thickening"), "in"),
        "railing": ("parapet",),
        **BARRIER_FEEDS,
        **GIRDER_FEEDS,
    },
)
