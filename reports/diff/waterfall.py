"""A waterfall: the first result, a floating bar for each step, and the second result."""

from collections.abc import Sequence
from itertools import accumulate, pairwise
from textwrap import shorten

from ...engine.diff.effects import Effect
from ...engine.run.trace import measure_of
from ...grammar.frozen import frozen
from ..document import Figure
from ..drawings.canvas import DASHED, FORCE, INK, SOFT, STEEL, WIDTH, Canvas
from ..maths.fitting import text_width
from ..phrases import plain_text
from .wording import gain_of, results_of

_LEFT, _RIGHT, _TOP, _LINE, _BAR = 370, 105, 16, 14, 4.5
_EMS = 32


@frozen
class Bar:
    title: str
    gain: float


def waterfall(effect: Effect, bars: Sequence[Bar], caption: str) -> Figure | None:
    """None unless both results are numbers of one kind."""
    start = effect.a and measure_of(effect.a)
    if start is None or effect.gain is None:
        return None
    is_check = effect.step.is_check
    levels = list(accumulate((bar.gain for bar in bars), initial=start))
    low, high = min(0.0, *levels), max(1.0 if is_check else 0.0, *levels)
    if low == high:
        return None

    def x(value: float) -> float:
        return _LEFT + (WIDTH - _LEFT - _RIGHT) * (value - low) / (high - low)

    ends = [plain_text(each) for each in results_of([effect.a, effect.b])]
    rows = [
        (effect.tracer.a.side.label, 0.0, start, SOFT, ends[0]),
        *(
            (bar.title, a, b, FORCE if b > a else STEEL, plain_text(gain_of(bar.gain, effect.step)))
            for bar, (a, b) in zip(bars, pairwise(levels), strict=True)
        ),
        (effect.tracer.b.side.label, 0.0, levels[-1], SOFT, ends[1]),
    ]
    bottom = _TOP + _LINE * len(rows)
    canvas = Canvas(bottom + 2)
    canvas.line((x(0), _TOP), (x(0), bottom), colour=SOFT)
    for n, (title, a, b, colour, said) in enumerate(rows):
        y, is_end = _TOP + _LINE * (n + 0.5), n in (0, len(rows) - 1)
        canvas.text((_LEFT - 7, y + 4), _fitted(title), "end", bold=is_end)
        canvas.box((x(a), y - _BAR), (x(b), y + _BAR), colour, colour)
        if n < len(rows) - 1:
            canvas.line((x(b), y + _BAR), (x(b), y + _LINE - _BAR), colour=SOFT)
        canvas.text((WIDTH - 2, y + 4), said.replace("-", "−"), "end", bold=is_end)
    if is_check:
        canvas.line((x(1), _TOP - 2), (x(1), bottom), colour=INK, dash=DASHED)
        canvas.text((x(1), _TOP - 5), "limit, 1", colour=SOFT)
    return canvas.figure(f"steps-{effect.id}-{effect.tracer.b.side.label}", caption)


def _fitted(title: str) -> str:
    letters = int(_EMS * len(title) / max(text_width(title), 1))
    return shorten(title, max(letters, 10), placeholder="…")
