"""A strip of deck as a beam with its dead loads, over its envelope of factored moment."""

from collections.abc import Callable, Iterator
from itertools import pairwise

from ...engine.beams.arguments import cells_of, numbered
from ...engine.beams.calls import worst_moment
from ...engine.values.kinds import Rows
from ..maths.numbers import dimension, figure, round_step
from ..maths.typography import unit_suffix
from .canvas import DASHED, FAINT, FORCE, INK, SOFT, STEEL, WIDTH, Canvas, Undrawable
from .feeds import Drawing, Feeds

_LEFT, _RIGHT, _BEAM, _PLOT, _DEPTH = 56, 14, 46, 92, 150
_SECTIONS_IN_A_BAY = 10
# The loads and wheels are those on one foot of the strip.
_FOOT = 12.0
_UNCORRECTED = numbered([(0.0, 0.0)])
_SIGNS = {"positive": 1.0, "negative": -1.0}
_COLUMNS = {
    "supports": 1, "loads": 4, "factors": 2, "axle": 4, "presence": 2, "positive_correction": 2,
    "positive_places": 3, "negative_places": 3,
}  # fmt: skip


def draw(feeds: Feeds) -> Canvas:
    if not _are_sound(feeds):
        raise Undrawable
    length = feeds["length"].value
    supports = [x for x, *_ in feeds["supports"].value.cells]
    if not any(feeds["positive_wheels"].value):
        raise Undrawable  # Live load came from a table, so there is no envelope.
    curves = {name: list(_curves(feeds, name, supports)) for name in _SIGNS}
    limits = {name: sign * feeds[f"{name}_resistance"].value for name, sign in _SIGNS.items()}
    every = [
        0.0,
        *limits.values(),
        *(y for runs in curves.values() for run in runs for _, y in run),
    ]
    low, high = 1.25 * min(every), 1.25 * max(every)

    def across(x: float) -> float:
        return _LEFT + (WIDTH - _LEFT - _RIGHT) * x / length

    def level(moment: float) -> float:
        return _PLOT + _DEPTH * (high - moment) / (high - low)

    canvas = Canvas(_PLOT + _DEPTH + 4)
    unit = feeds["positive_resistance"].unit
    step = round_step((high - low) / unit.factor) * unit.factor
    for n in range(int(low / step), int(high / step) + 1):
        y = level(n * step)
        canvas.line((across(0), y), (across(length), y), colour=FAINT if n else INK)
        canvas.text(
            (_LEFT - 6, y + 4), figure(n * step / unit.factor).replace("-", "−"), "end", SOFT
        )
    canvas.text((14, _PLOT + _DEPTH / 2), unit_suffix(unit.terms).strip(), upright=True)
    canvas.box((across(0), _BEAM), (across(length), _BEAM + 6))
    for x in map(across, supports):
        canvas.line((x, _PLOT), (x, _PLOT + _DEPTH), colour=FAINT)
        canvas.shape([(x, _BEAM + 6), (x - 6, _BEAM + 16), (x + 6, _BEAM + 16)], "#fff")
    for start, end in pairwise([0.0, *supports, length]):
        said = dimension(end - start, feeds["length"].unit)
        is_cramped = across(end) - across(start) < 6 * len(said)
        canvas.across(
            across(start), across(end), _BEAM + 34, "" if is_cramped else said, _BEAM + 18
        )
    _loads(canvas, feeds["loads"].value, across)

    for runs in curves.values():
        for run in runs:
            points = [(across(x), level(moment)) for x, moment in run]
            canvas.shape(
                [(points[0][0], level(0)), *points, (points[-1][0], level(0))], "#eef3f9", "none"
            )
            canvas.line(*points, colour=STEEL, weight=1.8)
    canvas.line((across(0), level(0)), (across(length), level(0)))
    for name, sign in _SIGNS.items():
        y, drop = level(limits[name]), -5 if sign > 0 else 14
        canvas.line(
            (across(supports[0]), y),
            (across(supports[-1]), y),
            colour=FORCE,
            weight=1.5,
            dash=DASHED,
        )
        section, moment = feeds[f"{name}_section"], feeds[f"{name}_moment"]
        x, peak = across(section.value), level(sign * moment.value)
        canvas.dot((x, peak), 3.5)
        is_left = x < WIDTH / 2
        outer = min(y, peak) if sign > 0 else max(y, peak)
        canvas.text(
            (x + (-20 if is_left else 20), outer + drop),
            moment.label,
            "start" if is_left else "end",
        )
        far = across(supports[-1] if is_left else supports[0])
        canvas.text(
            (far, y + drop), feeds[f"{name}_resistance"].label, "end" if is_left else "start", FORCE
        )
    return canvas


def _are_sound(feeds: Feeds) -> bool:
    """Whether each list has the numbers that a beam takes, and each place has its wheel."""
    kinds = {name: feeds[name].provision.kind.columns for name in _COLUMNS}
    are_numbers = all(kind.name == "number" for each in kinds.values() for _, kind in each)
    has_wheels = all(
        feeds[f"{name}_wheels"].provision.for_each == feeds[f"{name}_places"].provision.id
        for name in _SIGNS
    )
    return are_numbers and has_wheels and all(len(kinds[name]) == n for name, n in _COLUMNS.items())


def _loads(canvas: Canvas, loads: Rows, across: Callable[[float], float]) -> None:
    """A load over most of the deck is a band, with its name. Any other is an arrow."""
    cells = zip(loads.labels, cells_of(loads), strict=True)
    every = [(label, start, end) for label, (_, start, end, weight) in cells if weight]
    wide = [each for each in every if across(each[2]) - across(each[1]) > WIDTH / 2][:2]
    for n, (label, start, end) in enumerate(wide):
        canvas.box(
            (across(start), _BEAM - 15 * (n + 1)), (across(end), _BEAM - 15 * n - 1), "#fff", SOFT
        )
        canvas.text(((across(start) + across(end)) / 2, _BEAM - 15 * n - 4), label, colour=SOFT)
    for _, start, end in (each for each in every if each not in wide):
        x = across((start + end) / 2)
        canvas.line((across(start), 4), (across(end), 4), colour=INK, weight=1.5)
        canvas.arrow((x, 4), (x, _BEAM), INK, 1.2)


def _curves(feeds: Feeds, name: str, supports: list[float]) -> Iterator[list[tuple[float, float]]]:
    """Negative moment stops at each girder's design section, and in the middle of an outer bay."""
    sign, bays = _SIGNS[name], list(pairwise(supports))
    places = list(
        zip(feeds[f"{name}_places"].value.cells, feeds[f"{name}_wheels"].value, strict=True)
    )
    correction = feeds["positive_correction"].value if sign > 0 else _UNCORRECTED

    def moment(x: float) -> float:
        _, wheel = min(places, key=lambda p: max(p[0][0] - x, x - p[0][0] - p[0][1]))
        beam = feeds["supports"].value, feeds["length"].value
        loads = feeds["loads"].value, feeds["factors"].value
        trucks = feeds["axle"].value, feeds["presence"].value
        return (
            sign
            * worst_moment(*beam, numbered([(x,)]), 0.0, sign, *loads, wheel, *trucks, correction)
            / _FOOT
        )

    for n, (start, end) in enumerate(bays):
        middle = (start + end) / 2
        if sign < 0:
            offset = min(feeds.number("design_section"), middle - start)
            start = middle if n == 0 and bays[1:] else start + offset
            end = middle if n == len(bays) - 1 and bays[1:] else end - offset
        sections = [
            start + (end - start) * k / _SECTIONS_IN_A_BAY for k in range(_SECTIONS_IN_A_BAY + 1)
        ]
        if start < (governing := feeds[f"{name}_section"].value) < end:
            sections = sorted([*sections, governing])
        yield [(x, sign * max(sign * moment(x), 0.0)) for x in sections]


DRAWING = Drawing(
    draw,
    needs={
        **dict.fromkeys(_COLUMNS, "list"),
        "length": "ft",
        **{f"{name}_wheels": "numbers" for name in _SIGNS},
        **{f"{name}_section": "ft" for name in _SIGNS},
        **{f"{name}_{each}": "kip*ft/ft" for name in _SIGNS for each in ("moment", "resistance")},
    },
    takes={"design_section": "in"},
)
