"""Over two ranges, a map of where each rule set is the stricter."""

from collections.abc import Sequence
from itertools import groupby
from math import ceil
from textwrap import shorten

import numpy as np

from ...engine.batch.checking import Checked
from ...engine.design.tables import Range
from ...engine.diff.impact import Impact, governing_ratios
from ...engine.run.spelling import provision_named
from ...engine.values.arithmetic import TOLERANCE
from ..document import Block, Figure, Paragraph, Table, TableRow
from ..drawings.canvas import FAINT, FORCE, INK, SOFT, STEEL, WIDTH, Canvas
from ..maths.fitting import text_width

# Each cell is a letter. A capital marks a bridge that only the stricter rule set fails.
_MEANINGS = {
    "A": "only {a} fails it",
    "a": "{a} is the stricter",
    "=": "the same",
    "b": "{b} is the stricter",
    "B": "only {b} fails it",
    "?": "not all checked, or no ratio",
}
_FILLS = {"A": STEEL, "a": "#b9cfe6", "=": "#ffffff", "b": "#f0c4b0", "B": FORCE, "?": FAINT}
_HOW = "The stricter has the higher governing ratio."
_LEFT, _RIGHT, _TOP, _DEPTH, _KEY = 92, WIDTH - 24, 8, 190, 17
_MOST_TYPED = 60, 16


def letters_of(a: Checked, b: Checked) -> str:
    """One for each row."""
    old, new = np.array(a.statuses), np.array(b.statuses)
    with np.errstate(invalid="ignore"):
        change = governing_ratios(b) - governing_ratios(a)
    is_unknown = ~(np.isin(old, ("pass", "fail")) & np.isin(new, ("pass", "fail")))
    tests = [is_unknown, (old == "fail") & (new == "pass"), (old == "pass") & (new == "fail")]
    tests += [change < -TOLERANCE, change > TOLERANCE, np.isnan(change)]
    return "".join(np.select(tests, list("?ABab?"), "=").tolist())


def map_of(impact: Impact, ranges: Sequence[Range], letters: str, drawn: bool) -> tuple[Block, ...]:
    """The first range runs across, and the second upward."""
    width = len(ranges[0].values)
    rows = [letters[at : at + width] for at in range(0, len(letters), width)]
    labels = {"a": impact.a.side.label, "b": impact.b.side.label}
    key = {mark: words.format(**labels) for mark, words in _MEANINGS.items() if mark in letters}
    named = [
        provision_named(impact.b.batch.rules, each.id)
        or provision_named(impact.a.batch.rules, each.id)
        for each in ranges
    ]
    titles = [each.full_title if each else "" for each in named]
    return (_drawn(rows, ranges, titles, key),) if drawn else _typed(rows, ranges, key)


def _typed(rows: Sequence[str], ranges: Sequence[Range], key: dict[str, str]) -> tuple[Block, ...]:
    across, up = ranges
    skip_x, skip_y = (
        ceil(len(r.values) / most) for r, most in zip(ranges, _MOST_TYPED, strict=True)
    )
    lines = [(at, row[::skip_x]) for at, row in zip(up.values, rows, strict=True)][::skip_y]
    head = (up.id, f"{across.id}, {across.values[0]} to {across.values[::skip_x][-1]}")
    said = "; ".join(f"{mark} {words}" for mark, words in key.items())
    thinned = " Only some of the values are shown." if skip_x * skip_y > 1 else ""
    table = Table(head, tuple(map(TableRow, reversed(lines))), right=(0,))
    return table, Paragraph(f"{said}. {_HOW}{thinned}", small=True)


def _drawn(
    rows: Sequence[str], ranges: Sequence[Range], titles: Sequence[str], key: dict[str, str]
) -> Figure:
    across, up = (each.values for each in ranges)
    wide, high, foot = (_RIGHT - _LEFT) / len(across), _DEPTH / len(up), _TOP + _DEPTH
    canvas = Canvas(foot + 44 + _KEY * ceil(len(key) / 2))
    for n, row in enumerate(rows):
        left = float(_LEFT)
        for mark, run in groupby(row):
            right = left + wide * len(list(run))
            canvas.box(
                (left, foot - high * n), (right, foot - high * (n + 1)), _FILLS[mark], _FILLS[mark]
            )
            left = right
    canvas.box((_LEFT, _TOP), (_RIGHT, foot), "none", INK)
    every = ceil((12 * max(map(text_width, across)) + 14) / wide)
    for n in range(0, len(across), every):
        x = _LEFT + wide * (n + 0.5)
        canvas.line((x, foot), (x, foot + 4))
        canvas.text((x, foot + 16), across[n], colour=SOFT)
    for n in range(0, len(up), ceil(16 / high)):
        y = foot - high * (n + 0.5)
        canvas.line((_LEFT - 4, y), (_LEFT, y))
        canvas.text((_LEFT - 7, y + 4), up[n], "end", SOFT)
    canvas.text(((_LEFT + _RIGHT) / 2, foot + 32), titles[0])
    canvas.text(
        (12, _TOP + _DEPTH / 2),
        shorten(titles[1].partition(",")[0], 36, placeholder="…"),
        upright=True,
    )
    for n, (mark, words) in enumerate(key.items()):
        x, y = _LEFT + (_RIGHT - _LEFT) / 2 * (n % 2), foot + 52 + _KEY * (n // 2)
        canvas.box((x, y - 10), (x + 16, y + 1), _FILLS[mark], SOFT)
        canvas.text((x + 22, y), words, "start")
    return canvas.figure("stricter", _HOW)
