"""The outlines of a girder and a barrier, in inches. A job gives only their main dimensions."""

from .canvas import Point
from .feeds import Feeds

GIRDER_FEEDS = {
    "girder": ("bulb", "plate", "tub", "rectangle"),
    "flange_width": "in",
    "web_width": "in",
    "girder_depth": "in",
}
BARRIER_FEEDS = {"barrier_base": "in", "barrier_mean": "in", "setback": "in", "recess": "in"}
RAILING_FEEDS = {"railing": ("parapet", "posts", "parapet and rail")}


def girder_outline(feeds: Feeds, depth: float) -> list[Point]:
    """From the middle of its top, with y downwards. It is cut short at `depth`."""
    half = feeds.number("flange_width") / 2
    full = feeds.number("girder_depth", 1.5 * depth)
    web = min(feeds.number("web_width", half / 3) / 2, half)
    right: list[Point] = [(half, 0), (half, full)]
    match (shape := feeds.get("girder")) and shape.value:
        case "bulb":
            foot = max(0.8 * half, web)
            right[1:] = [(half, 0.06 * full), (web, 0.13 * full), (web, 0.8 * full)]
            right += [(foot, 0.89 * full), (foot, full)]
        case "tub":
            right[1:] = [(half, 0.03 * full), (web, 0.03 * full), (web, full)]
        case "plate":
            lip = 0.03 * full
            right[1:] = [
                (half, lip),
                (web, lip),
                (web, full - lip),
                (half, full - lip),
                (half, full),
            ]
    kept = [point for point in right if point[1] <= depth]
    if len(kept) < len(right):
        (x0, y0), (x1, y1) = kept[-1], right[len(kept)]
        kept.append((x0 + (x1 - x0) * (depth - y0) / (y1 - y0), depth))
    return [*kept, *((-x, y) for x, y in reversed(kept))]


def barrier_outline(feeds: Feeds) -> list[Point]:
    """From the deck's edge at the riding surface, with y downwards. Empty if it is not known."""
    height, base = feeds.number("barrier_height"), feeds.number("barrier_base")
    if not (height and base and feeds.get("setback")):
        return []
    back, foot = feeds.number("setback"), feeds.number("recess")
    top = min(max(2 * feeds.number("barrier_mean", 0.8 * base) - base, base / 3), base)
    if (railing := feeds.get("railing")) and railing.value == "posts":
        top = base
    return [(back, foot), (back, foot - height), (back + top, foot - height), (back + base, foot)]
