"""The barrier in elevation, with its yield lines away from a joint and at one."""

from .canvas import CENTRELINE, FORCE, SOFT, TOPPING, WIDTH, Canvas
from .feeds import Drawing, Feeds

_TOP, _LEFT, _GAP = 66, 90, 46


def draw(feeds: Feeds) -> Canvas:
    height, loaded = feeds["height"], feeds["force_length"]
    regions = [name for name in ("interior", "end") if feeds.get(f"{name}_length")]
    spans = {name: max(feeds[f"{name}_length"].value, loaded.value) for name in regions}
    beyond = 0.12 * sum(spans.values())
    total = sum(spans.values()) + beyond * (len(regions) + 1)
    scale = min((WIDTH - _LEFT - _GAP - 20) / total, 130 / height.value)
    base = _TOP + scale * height.value
    canvas = Canvas(base + 62)
    canvas.down(_TOP, base, _LEFT - 14, height.dimensioned, _LEFT - 3)
    left = float(_LEFT)
    for name in regions:
        length, at_joint = feeds[f"{name}_length"], name == "end"
        right = left + scale * (spans[name] + beyond * (1 if at_joint else 2))
        apex = right if at_joint else (left + right) / 2
        # The share of each length that lies left of the apex.
        share = 1 if at_joint else 0.5
        start, load_start = (apex - share * scale * each.value for each in (length, loaded))
        end, load_end = start + scale * length.value, load_start + scale * loaded.value
        canvas.box((left, _TOP), (right, base), edge="none")
        canvas.box((left, base), (right, base + 12), TOPPING, "none")
        for y in (_TOP, base, base + 12):
            canvas.line((left, y), (right, y), weight=1)
        canvas.line((left, _TOP - 5), (left, base + 17), colour=SOFT, dash=CENTRELINE)
        if at_joint:
            canvas.line((right, _TOP), (right, base + 12), weight=2)
            canvas.text((right + 14, (_TOP + base) / 2), "joint", upright=True)
        else:
            canvas.line((right, _TOP - 5), (right, base + 17), colour=SOFT, dash=CENTRELINE)
            canvas.line((end, _TOP), (apex, base), (apex, _TOP), weight=2.2)
        canvas.line((start, _TOP), (apex, base), weight=2.2)
        canvas.box((load_start, _TOP - 3), (load_end, _TOP + 4), FORCE, "none")
        canvas.across(start, end, 18, length.dimensioned, _TOP - 4)
        canvas.across(load_start, load_end, 44, loaded.dimensioned, _TOP - 5)
        middle = (left + right) / 2
        canvas.text((middle, base + 34), f"{name.capitalize()} region", bold=True)
        resists = (", ", *fed.label) if (fed := feeds.get(f"{name}_resistance")) else ()
        canvas.text((middle, base + 51), (*feeds["force"].label, *resists))
        left = right + _GAP
    return canvas


DRAWING = Drawing(
    draw,
    needs={"height": "in", "force": "kip", "force_length": "ft", "interior_length": "ft"},
    takes={"end_length": "ft", "interior_resistance": "kip", "end_resistance": "kip"},
)
