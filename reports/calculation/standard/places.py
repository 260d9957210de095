"""The places at which the same equations are worked, as the columns of one table."""

from collections.abc import Container, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import takewhile
from typing import Any

from ....engine.formulas import layout as box
from ....engine.formulas.functions import is_influence_line
from ....engine.model.definitions import ColumnOf
from ....engine.run import workings as w
from ....engine.run.trace import Step, Trace
from ....engine.values.kinds import Kind
from ....engine.values.units import Unit
from ....grammar.frozen import frozen
from ....grammar.symbols import Symbol, qualified, symbol_for
from ...document import Grid, Phrase, Span
from ...maths.numbers import ratio_text
from ...maths.typography import unit_in_brackets
from ...statuses import STATUS_WORDS
from ..grids import column_symbols, grid_cell
from .outline import Equation
from .ways import Way

_BLANK = "–"
# More would not fit across a sheet, so the rest go in another table.
_MOST_COLUMNS = 8


@frozen
class Group:
    """Equations that share places. `names` has the place of each of their steps."""

    equations: tuple[Equation, ...]
    names: Mapping[str, str]

    @property
    def places(self) -> list[str]:
        """In the order in which they end."""
        return list(dict.fromkeys(reversed([*self.names.values()])))[::-1]


def groups_of(equations: Iterable[Equation], trace: Trace) -> list[Group]:
    """Those of the equations that have a place which is not written out."""
    folded = [each for each in equations if each.places[1:] or each.worked is None]
    names = _place_names(folded)
    joined: list[set[str]] = []
    for equation in folded:
        own = {names[way.step.id] for way in equation.places}
        touching = [each for each in joined if each & own]
        joined = [*(each for each in joined if not each & own), own.union(*touching)]
    order = {id: n for n, id in enumerate(trace.steps)}
    return [
        Group(
            tuple(each for each in folded if names[each.places[0].step.id] in places),
            {id: names[id] for id in sorted(names, key=order.__getitem__) if names[id] in places},
        )
        for places in joined
    ]


def _place_names(equations: Sequence[Equation]) -> dict[str, str]:
    """The title of a template's use; or the words of the id, where that tells no two apart."""
    names = {}
    for equation in equations:
        steps = [way.step for way in equation.places]
        said = [step.provision.context or _words(step.id.rpartition(".")[0]) for step in steps]
        if len(set(said)) < len(said) or not all(said):
            said = [_words(step.id.rpartition(".")[0]) for step in steps]
        if len(set(said)) < len(said) or not all(said):
            said = [_words(step.id) for step in steps]
        names |= {step.id: name for step, name in zip(steps, said, strict=True)}
    return names


def _words(id: str) -> str:
    return id.replace(".", ", ").replace("_", " ")


@dataclass
class _Row:
    """One quantity. Each place has an id, and a value for each row of a list or else for ""."""

    symbol: Symbol
    kind: Kind
    cells: dict[str, tuple[str, dict[str, Any]]] = field(default_factory=dict)
    is_needed: bool = False
    ids: set[str] = field(default_factory=set)
    """Each step that it shows, as several with one value may share a cell."""

    @property
    def varies(self) -> bool:
        return len({value for _, cell in self.cells.values() for value in cell.values()}) > 1

    def takes(self, other: "_Row") -> bool:
        agree = all(
            self.cells.get(place, cell)[1] == cell[1] for place, cell in other.cells.items()
        )
        return (self.symbol, self.kind.unit) == (other.symbol, other.kind.unit) and agree

    def printed(self, places: Sequence[str]) -> Iterator[tuple[Phrase, ...]]:
        cells = [self.cells.get(place, ("", {})) for place in places]
        labels = list(dict.fromkeys(label for _, values in cells for label in values))
        if labels[1:] and all(len(set(values.values())) <= 1 for _, values in cells):
            labels = ["each"]
            cells = [
                (id, dict.fromkeys(labels, next(iter(values.values()), None)))
                for id, values in cells
            ]
        for label in labels:
            which = f", {label}" if (label and labels[1:]) or label == "each" else ""
            name = (box.Variable(self.symbol), which + unit_in_brackets(self.kind.unit.terms))
            yield name, *(cell_of(id, values.get(label), self.kind) for id, values in cells)


def cell_of(id: str, value: Any, kind: Kind) -> Phrase:
    cell = grid_cell(value, kind)
    return replace(cell, id=id) if isinstance(cell, box.Amount) else cell


def tables_of(
    group: Group, trace: Trace, corner: str, id: str, near: Container[str]
) -> tuple[list[Grid], set[str]]:
    """The tables, and the steps that have a cell.

    A value that is written out above and alike at every place is left out, and so is an operand
    that is `near`, in another table of the section.
    """
    rows: list[_Row] = []
    checks: list[tuple[Phrase, ...]] = []
    places, shown = group.places, set()
    for equation in group.equations:
        ways = {group.names[way.step.id]: way for way in equation.places}
        operands = _operand_rows(ways, equation, trace)
        far = (row for row in operands if not all(id in near for id, _ in row.cells.values()))
        for row in (*far, *_own_rows(ways, equation, trace)):
            twin = next((each for each in rows if each.takes(row)), row)
            rows += [row] * (twin is row)
            twin.cells |= row.cells
            twin.is_needed |= row.is_needed
            twin.ids |= {id for id, _ in row.cells.values()}
        if equation.first.step.is_check:
            checks += _ratios(ways, places)
        if equation.first.step.is_check or equation.first.step.provision.kind.columns:
            shown |= {way.step.id for way in equation.places}
    rows = [row for row in rows if row.is_needed or row.varies]
    body = [*(line for row in rows for line in row.printed(places)), *checks]
    return _grids(group, body, corner, id), shown.union(*(row.ids for row in rows))


def _grids(group: Group, body: Sequence[tuple[Phrase, ...]], corner: str, id: str) -> list[Grid]:
    """What all the places' names begin with is said once, in the corner."""
    places = group.places
    worked = {each.worked.step.id for each in group.equations if each.worked}
    leads = zip(*(place.split(", ")[:-1] for place in places), strict=False)
    shared = [word for word, *_ in takewhile(lambda words: len(set(words)) == 1, leads)]
    names = [", ".join(place.split(", ")[len(shared) :]) for place in places]
    grids = []
    for start in range(0, len(places) if body else 0, _MOST_COLUMNS):
        shown = slice(1 + start, 1 + start + _MOST_COLUMNS)
        lines = tuple((line[0], *line[shown]) for line in body)
        marked = frozenset(
            (r, c)
            for r, line in enumerate(lines)
            for c, cell in enumerate(line)
            if isinstance(cell, box.Amount) and cell.id in worked
        )
        head = (", ".join([corner, *shared]), *("", *names)[shown])
        grids.append(Grid(head, lines, marked, is_banded=True, id="" if start else id))
    return grids


def _operand_rows(ways: Mapping[str, Way], equation: Equation, trace: Trace) -> Iterator[_Row]:
    named = equation.shown.operands
    is_list = equation.first.step.provision.kind.columns
    if is_list or any(len(way.operands) != len(named) for way in ways.values()):
        return
    for n, variable in enumerate(named):
        steps = {place: trace.steps.get(way.operands[n].id) for place, way in ways.items()}
        known = {place: step for place, step in steps.items() if step and step.outcome.known}
        is_number = all(step.provision.kind.name == "number" for step in known.values())
        # A list's own columns stand with the list.
        is_column = any(isinstance(step.provision.definition, ColumnOf) for step in known.values())
        if is_number and not is_column and len({step.outcome.value for step in known.values()}) > 1:
            yield from _rows_of(variable.symbol, known, trace)


def _rows_of(symbol: Symbol, steps: Mapping[str, Step], trace: Trace) -> Iterable[_Row]:
    """One for each unit, as a template may work a shear at one place and a moment at another.
    A layer that an override builds on has a row of its own too."""
    rows: dict[tuple[Unit, bool], _Row] = {}
    for place, step in steps.items():
        kind, is_below = step.provision.kind, step.provision.superseded
        name = qualified(step.provision.symbol, "inherited") if is_below else symbol
        row = rows.setdefault((kind.unit, is_below), _Row(name, kind))
        row.cells[place] = step.id, _values(step, trace)
    for row in rows.values():
        row.is_needed = len(rows) > 1
    return rows.values()


def _own_rows(ways: Mapping[str, Way], equation: Equation, trace: Trace) -> Iterator[_Row]:
    provision = equation.first.step.provision
    if equation.first.step.is_check or is_influence_line(provision.kind):
        return
    if not provision.kind.columns:
        for row in _rows_of(provision.symbol, {at: way.step for at, way in ways.items()}, trace):
            row.is_needed |= equation.worked is None and bool(equation.first.operands)
            yield row
    symbols = column_symbols(equation.first.step, trace.rules)
    for n, (name, kind) in enumerate(provision.kind.columns):
        row = _Row(symbols.get(name, symbol_for(name)), kind, is_needed=True)
        for place, way in ways.items():
            listed = way.step.outcome.value
            values = {
                label: cells[n] for label, cells in zip(listed.labels, listed.cells, strict=True)
            }
            row.cells[place] = f"{way.step.id}.{name}", values
        yield row


def _values(step: Step, trace: Trace) -> dict[str, Any]:
    if not step.provision.for_each:
        return {"": step.outcome.value}
    labels = trace[step.provision.for_each].outcome.value.labels
    return dict(zip(labels, step.outcome.value, strict=True))


def _ratios(ways: Mapping[str, Way], places: Sequence[str]) -> Iterator[tuple[Phrase, ...]]:
    """A row for each requirement of a check."""
    rows: dict[str, dict[str, Phrase]] = {}
    for place, way in ways.items():
        assert isinstance(way.working, w.Verdict)
        for each in way.working.comparisons:
            name = ", ".join(filter(None, [way.step.provision.title, each.label]))
            status = each.outcome.status
            said = ratio_text(each.ratio), " ", Span(STATUS_WORDS[status], status)
            rows.setdefault(name, {})[place] = said
    for name, cells in rows.items():
        yield name, *(cells.get(place, _BLANK) for place in places)
