"""An influence line under its beam, with the wheels where they govern."""

from ...engine.beams.calls import sample
from ..maths.numbers import figure
from ..maths.typography import unit_suffix
from .canvas import DASHED, FAINT, FORCE, SOFT, STEEL, WIDTH, Canvas, Undrawable
from .feeds import Drawing, Fed, Feeds

_SIDE, _BEAM, _PLOT, _DEPTH = 34, 62, 100, 80
_LABEL_ROOM = 46


def draw(feeds: Feeds) -> Canvas:
    line, supports, wheels = feeds["line"], feeds["supports"], feeds["wheels"]
    for fed, columns in ((line, 6), (supports, 1), (wheels, 2)):
        if not fed.value.cells or not all(_are_numbers(row, columns) for row in fed.value.cells):
            raise Undrawable
    points = sample(line.value, 12)
    start, end = points[0][0], points[-1][0]
    high, low = max(0.0, *(y for _, y in points)), min(0.0, *(y for _, y in points))
    along, up = (feeds.shown_in(kind.unit) for _, kind in wheels.provision.kind.columns)

    def across(x: float) -> float:
        return _SIDE + (WIDTH - 2 * _SIDE) * (x - start) / (end - start)

    def level(y: float) -> float:
        return _PLOT + _DEPTH * (high - y) / (high - low)

    canvas = Canvas(_PLOT + _DEPTH + 52)
    left, right, zero = across(start), across(end), level(0)
    curve = [(across(x), level(y)) for x, y in points]
    canvas.shape([(left, zero), *curve, (right, zero)], "#eef3f9", "none")
    canvas.box((left, _BEAM), (right, _BEAM + 6))
    for (place,) in supports.value.cells:
        x = across(place)
        canvas.line((x, _BEAM + 16), (x, _PLOT + _DEPTH), colour=FAINT)
        canvas.shape([(x, _BEAM + 6), (x - 6, _BEAM + 16), (x + 6, _BEAM + 16)], "#fff")
    canvas.line((left, zero), (right, zero))
    canvas.line(*curve, colour=STEEL, weight=2)
    if section := feeds.get("section"):
        x = across(section.value)
        canvas.line((x, _BEAM - 4), (x, _PLOT + _DEPTH + 4), weight=1.2, dash=DASHED)
        side, anchor = (9, "start") if x < WIDTH - 190 else (-9, "end")
        canvas.text((x + side, _BEAM + 29), ("section at ", *section.label), anchor)

    last, raised = -WIDTH, False
    for place, ordinate in wheels.value.cells:
        x, y = across(place), level(ordinate)
        last, raised = x, x - last < _LABEL_ROOM and not raised
        stagger = 13 if raised else 0
        canvas.arrow((x, _BEAM - 30), (x, _BEAM))
        canvas.text((x, _BEAM - 35 - stagger), figure(place / along.factor), colour=FORCE)
        canvas.line((x, zero), (x, y), colour=FORCE, weight=1)
        canvas.dot((x, y), 3, FORCE)
        canvas.line((x, max(y, zero)), (x, _PLOT + _DEPTH + 8), colour=FAINT)
        said = figure(ordinate / up.factor).replace("-", "−")
        canvas.text((x, _PLOT + _DEPTH + 20 + stagger), said)
    canvas.text((left, 12), _heading(feeds.get("wheel"), unit_suffix(along.terms)), "start", FORCE)
    unit = unit_suffix(up.terms) and f", in{unit_suffix(up.terms)}"
    canvas.text((left, canvas.height - 4), f"Ordinates under the wheels{unit}", "start", SOFT)
    return canvas


def _are_numbers(row: tuple[object, ...], columns: int) -> bool:
    return len(row) == columns and all(isinstance(cell, float | int) for cell in row)


def _heading(wheel: Fed | None, unit: str) -> str:
    return f"Wheels{f' of {wheel.text}' if wheel else ''}, placed in{unit} from the left edge"


DRAWING = Drawing(
    draw,
    needs={"line": "list", "supports": "list", "wheels": "list"},
    takes={"section": "ft", "wheel": "kip"},
)
