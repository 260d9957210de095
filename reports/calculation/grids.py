"""Lists and table readings as small grids, and the interpolation between their rows."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from ...engine.formulas import layout as box
from ...engine.formulas.layout import Box
from ...engine.model.rules import RuleSet
from ...engine.run import workings as w
from ...engine.run.trace import Step
from ...engine.values.kinds import Kind, Rows
from ...engine.values.units import Unit
from ...grammar.symbols import Symbol, symbol_for
from ..document import Grid, Inline
from ..maths.numbers import value_box
from ..maths.typography import unit_in_brackets, unit_suffix


def column_symbols(step: Step, rules: RuleSet) -> dict[str, Symbol]:
    """The symbols by which other steps know a list's columns."""
    ids = {name: f"{step.id}.{name}" for name, _ in step.provision.kind.columns}
    return {name: rules.provisions[id].symbol for name, id in ids.items() if id in rules.provisions}


def rows_grid(rows: Rows, kind: Kind, symbols: Mapping[str, Symbol]) -> Grid:
    body = [
        (label, *(grid_cell(cell, of) for cell, (_, of) in zip(row, kind.columns, strict=True)))
        for label, row in zip(rows.labels, rows.cells, strict=True)
    ]
    head = (_named(name, of, symbols.get(name, symbol_for(name))) for name, of in kind.columns)
    return Grid(("", *head), tuple(body))


def _named(name: str, kind: Kind, symbol: Symbol) -> Inline:
    """A column's heading, with the symbol that later formulas know it by."""
    own, unit = symbol == symbol_for(name), _heading("", kind)
    if own and not symbol[-1].sub:
        return _heading(name.replace("_", " "), kind)
    return box.Row((box.Word("" if own else f"{name}, "), box.Variable(symbol), box.Word(unit)))


def _heading(name: str, kind: Kind) -> str:
    return name + unit_in_brackets(kind.unit.terms)


def grid_cell(cell: Any, kind: Kind) -> Inline:
    if cell is None or isinstance(cell, str):
        return cell or "–"
    return value_box(cell, replace(kind.unit, terms=()))


def rows_read(reading: w.Reading, across: Unit) -> Grid:
    lookup = reading.lookup
    names = [name for name, _ in lookup.columns]
    shown = list(dict.fromkeys([*(key.column for key in lookup.keys), *reading.columns]))
    kinds = dict(lookup.columns)
    head = []
    for name in shown:
        label = name
        if lookup.stations and name in lookup.read:
            station = value_box(lookup.stations[lookup.read.index(name)], across)
            assert isinstance(station, box.Amount)
            label = f"at {station.digits}{unit_suffix(station.unit)}"
        head.append(_heading(label, kinds[name]))
    rows = tuple(
        tuple(grid_cell(row[names.index(n)], kinds[n]) for n in shown) for row in reading.rows
    )
    read = {(r, shown.index(name)) for r in range(len(rows)) for name in reading.columns}
    return Grid(tuple(head), rows, frozenset(read))


def interpolation(blend: w.Blend, along: Unit, unit: Unit) -> Box:
    def difference(first: float, second: float, of: Unit) -> Box:
        a, b = (value_box(each, replace(of, terms=()), 5) for each in (first, second))
        assert isinstance(b, box.Amount)
        return box.Row((a, box.Sign("-"), box.set_in(b, box.Setting.TERM)))

    share = box.Fraction(
        difference(blend.at, blend.x0, along), difference(blend.x1, blend.x0, along)
    )
    rise = box.Brackets(difference(blend.y1, blend.y0, unit))
    start = value_box(blend.y0, replace(unit, terms=()), 5)
    return box.Row((start, box.Sign("+"), share, box.Sign("*"), rise))
