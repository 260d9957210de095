"""What stands on one edge of a deck: its railings, sidewalk, fence and noise wall."""

from ...grammar.frozen import frozen
from .canvas import CONCRETE, INK, STEEL, TOPPING, Point
from .feeds import Feeds
from .outlines import barrier_outline

_SCREENS = {"fence": "fence", "wall": "noise wall"}
FITTING_FEEDS = {
    "railing": ("parapet", "posts", "parapet and rail"),
    **dict.fromkeys(("barrier_back", "barrier_lift", "railing_top", "rail_height"), "in"),
    **dict.fromkeys(("walk_width", "walk_start", "walk_end", "curb"), "in"),
    **dict.fromkeys(("walk_concrete", "walk_concrete_end"), "in"),
    **dict.fromkeys(("outer_x", "outer_height"), "in"),
    **{f"{screen}_{part}": "in" for screen in _SCREENS for part in ("x", "base", "height")},
}
# A job gives no sizes for these, so they are drawn as wide as is usual, in inches.
_POST, _RAIL, _MESH, _PANEL = 6, 5, 1.5, 5


@frozen
class Fitting:
    """In inches from the deck's edge at the riding surface, with y downwards."""

    outline: list[Point]
    fill: str = CONCRETE
    label: str = ""


def fittings_of(feeds: Feeds) -> list[Fitting]:
    found = []
    curb = feeds.number("curb")
    if feeds.number("walk_width") and curb:
        start = feeds.number("walk_concrete")
        end = feeds.number("walk_concrete_end", feeds.number("walk_end"))
        found.append(Fitting(_box(start, end, 0, curb), TOPPING))
    found += _traffic_railing(feeds)
    if height := feeds.number("outer_height"):
        x = feeds.number("outer_x")
        found.append(Fitting(_box(x - _MESH, x + _MESH, curb, curb + height), STEEL))
    for screen, label in _SCREENS.items():
        if height := feeds.number(f"{screen}_height"):
            x, base = feeds.number(f"{screen}_x"), feeds.number(f"{screen}_base")
            half, fill = (_MESH / 2, INK) if screen == "fence" else (_PANEL / 2, CONCRETE)
            found.append(Fitting(_box(x - half, x + half, base, base + height), fill, label))
    return found


def _traffic_railing(feeds: Feeds) -> list[Fitting]:
    kind = railing.value if (railing := feeds.get("railing")) else "parapet"
    back = feeds.number("barrier_back", feeds.number("setback"))
    lift, moved = feeds.number("barrier_lift"), back - feeds.number("setback")
    wall = [(x + moved, y - lift) for x, y in barrier_outline(feeds)] if kind != "posts" else []
    found = [Fitting(wall)] if wall else []
    base, top = lift - feeds.number("recess"), feeds.number("railing_top")
    if kind != "parapet" and top:
        foot = max((-y for _, y in wall), default=base)
        face = wall[2][0] if wall else back + feeds.number("barrier_base", _POST + _RAIL)
        found.append(Fitting(_box(face - _RAIL - _POST, face - _RAIL, foot, base + top), STEEL))
        # The rails are drawn so that their resultant stands where the job puts it.
        highest = top - _RAIL / 2
        mirror = 2 * feeds.number("rail_height", highest) - highest
        for height in (base + highest, base + mirror):
            if height - _RAIL / 2 > foot:
                rail = _box(face - _RAIL, face, height - _RAIL / 2, height + _RAIL / 2)
                found.append(Fitting(rail, "#fff"))
    return found


def _box(start: float, end: float, low: float, high: float) -> list[Point]:
    return [(start, -low), (start, -high), (end, -high), (end, -low)]
