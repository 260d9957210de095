"""The inputs: the job's values two abreast, the defaults that were used, and the bars' sizes."""

from collections.abc import Hashable
from itertools import zip_longest

from ....engine.formulas import layout as box
from ....engine.formulas.layout import Box
from ....engine.run.trace import Step, Trace
from ....engine.run.workings import Reading
from ...document import Block, Grid, Phrase, Span, Table, TableRow
from ...maths.numbers import value_box
from ...maths.typography import as_text, unit_in_brackets
from ...maths.words import on_one_line, symbols_of
from ..equations import chain
from ..inputs import defaults_in_brief, doubt, inputs_of, is_something
from .lines import stated
from .places import cell_of
from .selection import Selection
from .ways import Way, is_clause

_BARS = "bar-sizes"


def given_blocks(trace: Trace, chosen: Selection) -> tuple[list[Block], dict[str, str]]:
    """The blocks, and the one that shows each id that shares a row."""
    steps = [step for step in inputs_of(trace) if step.id in chosen.inputs and step.outcome.known]
    blocks: list[Block] = []
    homes: dict[str, str] = {}
    for origin, heading in (("input", "From the job"), ("default", "Defaults used")):
        own = [step for step in steps if step.origin == origin]
        half = (len(own) + 1) // 2
        pairs = list(zip_longest(own[:half], own[half:]))
        rows = (
            TableRow((*_cells(left, trace), *_cells(right, trace)), left.id)
            for left, right in pairs
        )
        blocks.append(Table((heading, "") * 2, tuple(rows)))
        homes |= {right.id: left.id for left, right in pairs if right}
    # A default that is nothing, such as no sidewalk, describes nothing on the bridge.
    assumed = [s for s in chosen.assumed if is_something(s)]
    blocks += defaults_in_brief("Other defaults, which chose between cases", assumed)
    if chosen.callouts:
        blocks.append(_bars(trace, chosen))
        homes |= {way.step.id: _BARS for ways in chosen.callouts.values() for way in ways}
    return blocks, homes


def _cells(step: Step | None, trace: Trace) -> tuple[Phrase, Phrase]:
    if step is None:
        return "", ""
    value = value_box(step.outcome.value, step.provision.kind.unit)
    value = stated(step) if isinstance(value, box.Amount) else value
    cite = f" {step.cite}" if step.origin == "default" and is_clause(step.cite) else ""
    return (step.provision.full_title, Span(cite, "soft"), *doubt(step, trace)), as_text(value)


def _bars(trace: Trace, chosen: Selection) -> Grid:
    """A row for each set of bars, and a column for each thing that is read or worked from it."""
    columns: dict[Hashable, Way] = {}
    for way in (way for ways in chosen.callouts.values() for way in ways):
        columns.setdefault(_column(way), way)
    rows = []
    for id, ways in chosen.callouts.items():
        own = {_column(way): way.step for way in ways}
        cells = (_size(own[key]) if key in own else "–" for key in columns)
        rows.append((trace[id].provision.full_title, str(trace[id].outcome.value), *cells))
    cites = "; ".join(dict.fromkeys(way.cite for way in columns.values() if is_clause(way.cite)))
    head = (f"Bars ({cites})" if cites else "Bars", "", *map(_heading, columns.values()))
    return Grid(head, tuple(rows), id=_BARS)


def _column(way: Way) -> Hashable:
    working = way.working
    read = working.lookup.read if isinstance(working, Reading) else way.formulas[0].code
    return read, way.step.provision.kind.unit


def _heading(way: Way) -> Box:
    provision = way.step.provision
    formula = None if way.callout else on_one_line(symbols_of(way.formulas[0]))
    unit = box.Word(unit_in_brackets(provision.kind.unit.terms).replace(" ", "\xa0"))
    return box.Row((chain(box.Variable(provision.symbol), formula), unit))


def _size(step: Step) -> Phrase:
    return cell_of(step.id, step.outcome.value, step.provision.kind)
