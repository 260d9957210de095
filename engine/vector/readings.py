"""Reads a table in every lane at once. NaN marks a lane that lies outside it."""

from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

from ..run.readings import Row, TableReader
from ..values.arithmetic import Undefined, equal
from ..values.kinds import Rows
from .arithmetic import close, defined
from .columns import has_arrays
from .lanes import Array, Unvectorised, groups_of

OUTSIDE = "the table does not cover these inputs"


class ArrayReader(TableReader):
    def read(self, table: Rows, keys: Sequence[Any], across: Any) -> Any:
        if not has_arrays((*keys, across)) and not self._is_varied(table):
            return super().read(table, keys, across)
        kinds = dict(self.lookup.columns)
        spaced_bars = any(has_arrays(key) and not isinstance(key, np.ndarray) for key in keys)
        is_number = kinds[self.lookup.read[0]].name == "number" and not self.lookup.asks
        if spaced_bars or self._is_varied(table) or not is_number:
            raise Unvectorised
        if across is None:
            return defined(self._below(table.cells, keys, self.lookup.read[0]), OUTSIDE)
        stations = sorted(zip(self.lookup.stations, self.lookup.read, strict=True))

        def read_at(index: int, lanes: Array) -> Any:
            return self._below(table.cells, _within(keys, lanes), stations[index][1])

        at = np.broadcast_arrays(across, *(key for key in keys if has_arrays(key)))[0]
        marks = [station for station, _ in stations]
        return defined(_along(marks, at, "interpolate", read_at), OUTSIDE)

    def _is_varied(self, table: Rows) -> bool:
        return any(isinstance(cell, np.ndarray) for row in table.cells for cell in row)

    def _below(self, rows: Sequence[Row], keys: Sequence[Any], column: str) -> Any:
        if not has_arrays(tuple(keys)):
            try:
                return self._down(rows, keys, column)
            except Undefined:
                return np.nan
        key, at = self.lookup.keys[-len(keys)], keys[0]
        index = [name for name, _ in self.lookup.columns].index(key.column)
        if not isinstance(at, float | np.ndarray):
            return self._below([row for row in rows if equal(row[index], at)], keys[1:], column)
        marks: list[float] = []
        rows_at: list[list[Row]] = []
        for row in sorted((r for r in rows if r[index] is not None), key=lambda r: r[index]):
            if not (marks and equal(marks[-1], row[index])):
                marks.append(row[index])
                rows_at.append([])
            rows_at[-1].append(row)

        def read_at(mark: int, lanes: Array) -> Any:
            return self._below(rows_at[mark], _within(keys[1:], lanes), column)

        at = np.broadcast_arrays(*(k for k in keys if isinstance(k, float | np.ndarray)))[0]
        return _along(marks, at, key.how, read_at)


def _within(keys: Sequence[Any], lanes: Array) -> list[Any]:
    return [key[lanes] if isinstance(key, np.ndarray) else key for key in keys]


def _along(
    sorted_marks: Sequence[float], at: Array, how: str, read_at: Callable[[int, Array], Any]
) -> Array:
    """Each lane's reading: at the mark that it stands on, or from those on either side."""
    marks = np.array([np.nan, *sorted_marks, np.nan])
    above = np.searchsorted(marks[1:-1], at) + 1
    below = above - 1
    on_below, on_above = close(marks[below], at), close(marks[above], at)
    below, above = np.where(on_above, above, below), np.where(on_below, below, above)

    def readings(places: Array) -> Array:
        values = np.full(len(at), np.nan)
        for lanes in groups_of(places):
            if 0 < (place := int(places[lanes[0]])) <= len(sorted_marks):
                values[lanes] = read_at(place - 1, lanes)
        return values

    if how != "interpolate":
        matched = np.where(below == above, below, 0)
        return readings({"match": matched, "next_higher": above, "next_lower": below}[how])
    x0, x1, y0, y1 = marks[below], marks[above], readings(below), readings(above)
    return np.where(below == above, y0, y0 + (at - x0) / (x1 - x0) * (y1 - y0))
