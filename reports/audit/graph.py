"""The dependency graph of one result, as SVG, with the governing path marked.

Inputs and constants are listed inside each step that reads them. As nodes of their own, their
edges would cross the whole drawing.
"""

import textwrap
from collections.abc import Iterator
from typing import Any

from ...engine.audit.decisions import decisions_in
from ...engine.audit.explanation import Explanation
from ...engine.audit.paths import feeders
from ...engine.run.trace import Step
from ...grammar.frozen import frozen
from ..document import Span, pieces_of, printable
from ..maths.typography import as_text
from ..phrases import plain_text, result_of
from ..writers.templating import environment
from .layout import Layout, lay_out

_LETTERS, _MOST_BOXES = 38, 40
_LINE, _PADDING, _MARGIN, _HEAD, _LEAST_WIDTH = 14.0, 8.0, 20.0, 74.0, 640.0
# The width of a letter in each style of line, with room for the widest common font.
_LETTER_WIDTHS = {"id": 7.3, "value": 7.0, "wins": 6.3, "given": 6.3}
_SMALL_LETTER = 5.9


@frozen
class _Node:
    step: Step
    lines: tuple[tuple[str, str], ...]
    on_path: bool

    @property
    def title(self) -> str:
        return printable(self.step.provision.full_title)

    @property
    def size(self) -> tuple[float, float]:
        widest = max(
            len(text) * _LETTER_WIDTHS.get(style, _SMALL_LETTER) for style, text in self.lines
        )
        return round(widest + 2 * _PADDING), len(self.lines) * _LINE + 1.5 * _PADDING


def graph_svg(explanation: Explanation) -> str:
    """Draws to the explanation's depth or, if it has none, as deep as stays readable."""
    trace, top = explanation.trace, explanation.step
    opened, shown = _extent(explanation)
    nodes = {
        id: _Node(
            trace[id], tuple(_lines(trace[id], explanation, id in opened)), id in explanation.path
        )
        for id in reversed(trace.rules.order)
        if id in shown
    }
    edges = [(id, used) for id in nodes if id in opened for used in trace[id].uses if used in nodes]
    layout = lay_out({id: node.size for id, node in nodes.items()}, edges)
    width = max(layout.width, _LEAST_WIDTH)
    drawn = [
        {
            "path": _curve(layout, edge, nodes[edge[0]].size[1]),
            "governs": nodes[edge[0]].on_path and edge[1] in feeders(trace[edge[0]]),
        }
        for edge in edges
    ]
    values: dict[str, Any] = {
        "title": printable(textwrap.shorten(top.provision.full_title, 70, placeholder="...")),
        "subtitle": printable(", ".join(filter(None, [trace.job.title[:60], trace.rules.name]))),
        "width": round(width + 2 * _MARGIN),
        "height": round(layout.height + _HEAD + _MARGIN),
        "origin": (round(_MARGIN + (width - layout.width) / 2), _HEAD),
        "nodes": [(node, layout.tops[id]) for id, node in nodes.items()],
        "edges": sorted(drawn, key=lambda each: each["governs"]),
    }
    template = environment().get_template("graph.svg")
    return template.render(**values, line=_LINE, padding=_PADDING, margin=_MARGIN)


def _extent(explanation: Explanation) -> tuple[set[str], set[str]]:
    """The steps whose uses are drawn, and all that have a box."""
    opened, shown = set(), {explanation.step.id}
    level = [explanation.derivation]
    while level := [node for node in level if node.uses]:
        below = [used for node in level for used in node.uses]
        wider = shown | {used.step.id for used in below if used.step.uses}
        if opened and explanation.depth is None and len(wider) > _MOST_BOXES:
            break
        opened, shown, level = opened | {node.step.id for node in level}, wider, below
    return opened, shown


def _lines(step: Step, explanation: Explanation, opened: bool) -> Iterator[tuple[str, str]]:
    said = [("id", step.id), ("value", _value(step)), ("cite", step.cite)]
    for decision in decisions_in(step):
        if (
            decision.winners
            and decision.losers
            and len(decision.within) < 2
            and (step.is_check or not step.provision.for_each)
        ):
            said += [("wins", f"{each.fate}: {each.label}") for each in decision.winners]
            said += [("idle", f"lost: {e.label}") for e in decision.losers if e.fate == "lost"]
    fed = feeders(step)
    for used in (explanation.trace[id] for id in step.uses if opened):
        if not used.uses:
            style = "given" if used.origin == "given" else "leaf" if used.id in fed else "idle"
            mark = " (given)" if used.origin == "given" else ""
            said.append((style, f"{used.id} = {_value(used)}{mark}"))
    if step.uses and not opened:
        said.append(("idle", "rests on more steps"))
    for style, text in said:
        for line in textwrap.wrap(printable(text), _LETTERS, subsequent_indent="\xa0\xa0"):
            yield style, line


def _value(step: Step) -> str:
    pieces = (p if isinstance(p, Span) else as_text(p) for p in pieces_of(result_of(step)))
    return "".join(each if isinstance(each, str) else plain_text(each) for each in pieces)


def _curve(layout: Layout, edge: tuple[str, str], height: float) -> str:
    """Down from the foot of the user, through its lanes, to the top of what it uses."""
    (x, top), (end_x, end_y) = (layout.tops[id] for id in edge)
    y = layout.floors[edge[0]]
    path = f"M{x:.1f},{top + height:.1f}V{y:.1f}"
    for next_x, upper, lower in [*layout.routes[edge], (end_x, end_y, end_y)]:
        middle = (y + upper) / 2
        path += (
            f"C{x:.1f},{middle:.1f} {next_x:.1f},{middle:.1f} {next_x:.1f},{upper:.1f}V{lower:.1f}"
        )
        x, y = next_x, lower
    return path
