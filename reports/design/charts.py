"""Lays out a line chart, for a template to draw as SVG."""

import math
from collections.abc import Mapping, Sequence

from ...grammar.frozen import frozen
from ..maths.numbers import round_step

LEFT, RIGHT, TOP, BOTTOM = 60, 860, 14, 300
_MOST_LABELS = 12
# Okabe and Ito's colours stay apart for the colour-blind, and the dashes do so in black and white.
_COLOURS = ("#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#444444")
_DASHES = ("", "9 4", "2 4", "12 4 2 4", "5 5", "1 7")


@frozen
class Line:
    """`points` are (x, y, remark). `path` breaks where a point is absent."""

    name: str
    colour: str
    dashes: str
    path: str
    points: tuple[tuple[float, float, str], ...]


@frozen
class Chart:
    caption: str
    axes: tuple[str, str]
    across: tuple[tuple[float, str], ...]
    up: tuple[tuple[float, str], ...]
    lines: tuple[Line, ...]
    frame: tuple[int, int, int, int] = (LEFT, RIGHT, TOP, BOTTOM)


def line_chart(
    caption: str,
    axes: tuple[str, str],
    labels: Sequence[str],
    series: Mapping[str, Sequence[tuple[int, float, str]]],
) -> Chart:
    """The labels stand evenly. Each point of a series is (index of a label, height, remark)."""
    highest = max((point[1] for points in series.values() for point in points), default=0) or 1
    step = round_step(highest)
    ticks = math.ceil(highest / step)

    def x(index: int) -> float:
        return round(LEFT + (RIGHT - LEFT) * (index + 0.5) / len(labels), 1)

    def y(height: float) -> float:
        return round(BOTTOM - (BOTTOM - TOP) * height / (ticks * step), 1)

    lines = []
    for n, (name, points) in enumerate(series.items()):
        present = {index for index, _, _ in points}
        path = " ".join(f"{'L' if i - 1 in present else 'M'}{x(i)} {y(h)}" for i, h, _ in points)
        marks = tuple((x(i), y(height), f"{labels[i]}: {remark}") for i, height, remark in points)
        lines.append(Line(name, _COLOURS[n % 6], _DASHES[n % 6], path, marks))
    every = math.ceil(len(labels) / _MOST_LABELS)
    across = tuple((x(index), label) for index, label in enumerate(labels) if not index % every)
    up = tuple((y(n * step), f"{n * step:g}") for n in range(ticks + 1))
    return Chart(caption, axes, across, up, tuple(lines))
