"""A bar for each check's demand over capacity."""

from textwrap import wrap

from ...engine.run.trace import Trace
from ...engine.run.workings import UNRESOLVED
from ..document import Figure
from ..maths.fitting import text_width
from ..maths.numbers import ratio_text
from ..statuses import status_word
from .canvas import FAINT, FORCE, INK, SOFT, STEEL, WARNING, WIDTH, Canvas

_LEFT, _RIGHT, _TOP, _LINE = 330, 110, 20, 13
_EMS = 26
_LONGEST = 1.5
_LIGHT = "#a9c1dc"


def ratio_bars(trace: Trace) -> Figure | None:
    """A check that fails or was not worked has its row, with or without a ratio."""
    checks = [
        step
        for step in trace.checks
        if step.ratio is not None or step.outcome.status in ("fail", *UNRESOLVED)
    ]
    ratios = [step.ratio for step in checks if step.ratio is not None]
    if not ratios:
        return None
    titles = [_wrapped(step.provision.full_title) or [step.id] for step in checks]
    bottom = _TOP + sum(_LINE * len(lines) + 3 for lines in titles) + 2
    scale = (WIDTH - _LEFT - _RIGHT) / min(max(1.0, *ratios), _LONGEST)
    canvas, governing = Canvas(bottom + 4), trace.governing
    for tick in (0, 0.25, 0.5, 0.75, 1):
        x = _LEFT + scale * tick
        canvas.text((x, _TOP - 8), f"{tick:g}", colour=SOFT)
        canvas.line((x, _TOP - 3), (x, bottom), colour=INK if tick == 1 else FAINT, weight=1)
    top = _TOP
    for step, lines in zip(checks, titles, strict=True):
        middle, is_passed = top + _LINE * len(lines) / 2 + 1, step.status == "pass"
        bold = step is governing or not is_passed
        for n, words in enumerate(lines):
            canvas.text((_LEFT - 7, top + 11 + _LINE * n), words, "end", bold=bold)
        colour = INK if is_passed else FORCE if step.status == "fail" else WARNING
        said = f"{ratio_text(step.ratio)} {'' if is_passed else status_word(step)}".strip()
        if step.ratio is None:
            canvas.text((_LEFT + 4, middle + 4), said, "start", colour, bold)
        else:
            end = _LEFT + scale * min(step.ratio, _LONGEST)
            fill = colour if not is_passed else STEEL if step is governing else _LIGHT
            canvas.box((_LEFT, middle - 5), (end, middle + 5), fill, "none")
            if step.ratio > _LONGEST:
                canvas.line((end - 14, middle + 6), (end - 8, middle - 6), colour="#fff", weight=3)
            canvas.text((WIDTH - _RIGHT + 6, middle + 4), said, "start", colour, bold)
        top += _LINE * len(lines) + 3
    return canvas.figure("ratios", "Demand over capacity for each check. Above 1 fails.")


def _wrapped(title: str) -> list[str]:
    letters = int(_EMS * len(title) / max(text_width(title), 1))
    return wrap(title, max(letters, 10), max_lines=3, placeholder="…")
