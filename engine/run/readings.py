"""Reads a value from a table. Nothing is ever extrapolated."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

from ..model.definitions import Lookup
from ..values.arithmetic import Undefined, at_most, equal
from ..values.kinds import Kind, Rows
from .workings import Blend

Row = tuple[Any, ...]


@dataclass
class TableReader:
    """One reading. It keeps the rows and columns that it read, and each interpolation."""

    lookup: Lookup
    rows: dict[Row, None] = field(default_factory=dict)
    columns: list[str] = field(default_factory=list)
    blends: list[Blend] = field(default_factory=list)
    cites: tuple[str, ...] = ()

    def read(self, table: Rows, keys: Sequence[Any], across: float | None) -> Any:
        if self.lookup.asks:
            return self._has(table, keys)
        value = self._value(table, keys, across)
        if table.cites:
            self.cites = tuple(table.cites[table.cells.index(row)] for row in self.rows)
        return value

    def _has(self, table: Rows, keys: Sequence[Any]) -> bool:
        names = [name for name, _ in self.lookup.columns]
        sought = list(zip((key.column for key in self.lookup.keys), keys, strict=True))
        rows = (dict(zip(names, row, strict=True)) for row in table.cells)
        return any(
            row[self.lookup.read[0]] is not None
            and all(row[column] is not None and equal(row[column], at) for column, at in sought)
            for row in rows
        )

    def _value(self, table: Rows, keys: Sequence[Any], across: float | None) -> Any:
        lookup = self.lookup
        if across is None:
            self.columns = [lookup.read[0]]
            return self._down(table.cells, keys, lookup.read[0])
        kind = Kind("number", lookup.station_unit)
        ends = _bracket(lookup.stations, across, "the reading across", kind)
        self.columns = [lookup.read[lookup.stations.index(end)] for end in ends]
        values = [self._down(table.cells, keys, column) for column in self.columns]
        return self._blend("", "", across, ends, values)

    def _down(self, rows: Sequence[Row], keys: Sequence[Any], column: str) -> Any:
        names = [name for name, _ in self.lookup.columns]
        if not keys:
            found = {row[names.index(column)] for row in rows}
            self.rows.update(dict.fromkeys(rows))
            if len(found) > 1:
                raise Undefined("several rows of the table fit, and they differ")
            if None in found:
                raise Undefined(f"the table gives no `{column}` in that row")
            return found.pop()
        key, at = self.lookup.keys[-len(keys)], keys[0]
        index = names.index(key.column)
        kind = self.lookup.columns[index][1]
        rows = [row for row in rows if row[index] is not None]
        marks = [row[index] for row in rows]
        if key.how == "interpolate":
            ends = _bracket(marks, at, f"`{key.column}`", kind)
        else:
            ends = [_nearest(marks, at, key.how, key.column, kind)]
        values = [
            self._down([row for row in rows if equal(row[index], end)], keys[1:], column)
            for end in ends
        ]
        return self._blend(column, key.column, at, ends, values)

    def _blend(self, column: str, along: str, at: float, ends: list[Any], values: list[Any]) -> Any:
        if len(ends) == 1:
            return values[0]
        (x0, x1), (y0, y1) = ends, values
        value = y0 + (at - x0) / (x1 - x0) * (y1 - y0)
        self.blends.append(Blend(column, along, at, x0, y0, x1, y1, value))
        return value


def _nearest(marks: list[Any], at: Any, how: str, column: str, kind: Kind) -> Any:
    if how == "match":
        fits = [mark for mark in marks if equal(mark, at)][:1]
    elif how == "next_higher":
        fits = sorted(mark for mark in marks if at_most(at, mark))[:1]
    else:
        fits = sorted(mark for mark in marks if at_most(mark, at))[-1:]
    if not fits:
        raise Undefined(f"the table has no row for `{column}` of {_shown(at, kind)}")
    return fits[0]


def _bracket(marks: Sequence[float], at: float, what: str, kind: Kind) -> list[float]:
    """The mark that `at` stands on, or the two that it stands between."""
    below = [mark for mark in marks if at_most(mark, at)]
    above = [mark for mark in marks if at_most(at, mark)]
    if not (below and above):
        span = f"{_shown(min(marks), kind)} to {_shown(max(marks), kind)}" if marks else "nothing"
        raise Undefined(f"{_shown(at, kind)} is outside the table, where {what} covers {span}")
    low, high = max(below), min(above)
    return [low] if equal(low, at) else [high] if equal(high, at) else [low, high]


def _shown(value: Any, kind: Kind) -> str:
    if isinstance(value, float):
        return f"{value / kind.unit.factor:.6g} {kind.unit}".strip()
    return str(value)
