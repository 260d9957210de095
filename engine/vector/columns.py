"""One provision's outcome in every lane."""

from collections.abc import Iterator, Sequence
from copy import copy
from itertools import repeat
from typing import Any

import numpy as np

from ..run.workings import Outcome
from ..values.kinds import Bars, Rows, Value
from .lanes import Array, Diverged

UNWORKED = -1
NOT_GIVEN = Outcome("missing")


class _Number:
    """Stands where a number was taken out of a value."""


class Column:
    """Lanes of one `shape` have the same outcome but for its numbers, which are in `numbers`.

    While all lanes have one shape, `codes` is None, and a number may be one float for them all.
    A table is `opaque`: it is the same in every lane, so its numbers stay in it.
    """

    def __init__(self, count: int, opaque: bool = False) -> None:
        self.count = count
        self.opaque = opaque
        self.shapes: list[Outcome] = []
        self.codes: Array | None = None
        self.numbers: list[Any] = []
        self.ratios: Array | None = None
        self._code_of: dict[Any, int] = {}

    def store(self, lanes: Array, outcome: Outcome) -> None:
        numbers: list[Any] = []
        if not self.opaque:
            outcome = _with_value(outcome, hollowed(outcome.value, numbers))
        if len(lanes) == self.count:
            self.shapes, self.numbers = [outcome], numbers
            return
        if self.codes is None:
            self.codes = np.full(self.count, UNWORKED, np.int32)
        key = (outcome.status, id(outcome.value)) if self.opaque and outcome.known else outcome
        code = self._code_of.setdefault(key, len(self.shapes))
        if code == len(self.shapes):
            self.shapes.append(outcome)
        self.codes[lanes] = code
        self.numbers += [np.zeros(self.count) for _ in numbers[len(self.numbers) :]]
        for array, number in zip(self.numbers, numbers, strict=False):
            array[lanes] = number
        if len(self.shapes) == 1 and self.codes.min() == 0:
            self.codes = None

    def store_ratios(self, lanes: Array, ratios: Any) -> None:
        if self.ratios is None:
            self.ratios = np.full(self.count, np.nan)
        self.ratios[lanes] = ratios

    def unworked(self, lanes: Array) -> Array:
        if self.codes is None:
            return lanes[:0] if self.shapes else lanes
        return lanes[self.codes[lanes] == UNWORKED]

    def take(self, lanes: Array) -> Outcome:
        """The outcome of these lanes, with arrays for its numbers. They must share a shape."""
        shape = self.shapes[0]
        if self.codes is not None:
            codes = self.codes[lanes]
            if codes.min() != codes.max():
                raise Diverged(codes)
            shape = self.shapes[codes[0]]
        whole = len(lanes) == self.count
        return self._filled(
            shape, (n if whole or isinstance(n, float) else n[lanes] for n in self.numbers)
        )

    def at(self, lane: int) -> Outcome:
        """One lane's outcome, as `check` would give it."""
        shape = self.shapes[0 if self.codes is None else self.codes[lane]]
        return self._filled(
            shape, (n if isinstance(n, float) else float(n[lane]) for n in self.numbers)
        )

    def where(self, *statuses: str) -> Array:
        """Whether each lane has one of these statuses."""
        return self.spread([shape.status in statuses for shape in self.shapes])

    def only(self, kept: Array, otherwise: Outcome) -> "Column":
        """A copy in which each lane that is not `kept` has the outcome `otherwise`."""
        other = copy(self)
        other.shapes = [*self.shapes, otherwise]
        other.codes = np.where(kept, 0 if self.codes is None else self.codes, len(self.shapes))
        return other

    def spread(self, per_shape: Sequence[Any], dtype: Any = None) -> Array:
        """For each lane, the item that stands for its shape."""
        items = np.array(per_shape, dtype)
        return items.repeat(self.count) if self.codes is None else items[self.codes]

    def differences(self, lanes: Array) -> list[Array]:
        """Arrays in which two of these lanes differ, unless their outcomes are the same."""
        return [a[lanes] for a in (self.codes, *self.numbers) if isinstance(a, np.ndarray)]

    def _filled(self, shape: Outcome, numbers: Iterator[Any]) -> Outcome:
        return shape if self.opaque else _with_value(shape, filled(shape.value, numbers))


def given_numbers(numbers: Array) -> Column:
    """A given number for each lane, in the engine's units."""
    column = Column(len(numbers))
    column.store(np.arange(len(numbers)), Outcome("ok", numbers))
    return column


def given_values(values: Sequence[Value | None], picks: Array) -> Column:
    """Lane `n` is given `values[picks[n]]`, or nothing where that is None."""
    column = Column(len(picks))
    shapes: dict[Any, list[tuple[int, list[float]]]] = {}
    for index, value in enumerate(values):
        numbers: list[float] = []
        shapes.setdefault(hollowed(value, numbers), []).append((index, numbers))
    for shape, members in shapes.items():
        row_of = np.full(len(values), -1)
        row_of[[index for index, _ in members]] = np.arange(len(members))
        rows = row_of[picks]
        if len(lanes := np.flatnonzero(rows >= 0)):
            table = np.array([numbers for _, numbers in members], float).T
            value = filled(shape, (each[rows[lanes]] for each in table))
            column.store(lanes, NOT_GIVEN if shape is None else Outcome("ok", value))
    return column


def _with_value(outcome: Outcome, value: Any) -> Outcome:
    if value is outcome.value:
        return outcome
    return Outcome(outcome.status, value, outcome.needs, outcome.reasons)


def hollowed(value: Any, numbers: list[Any]) -> Any:
    """The value without its numbers, which are added to `numbers`."""
    match value:
        case float() | np.ndarray():
            numbers.append(float(value) if isinstance(value, float) else value)
            return _Number
        case Bars():
            return Bars(value.size, hollowed(value.spacing, numbers), value.count)
        case tuple():
            return tuple(map(hollowed, value, repeat(numbers)))
        case Rows():
            return Rows(value.labels, hollowed(value.cells, numbers), value.cites)
    return value


def filled(shape: Any, numbers: Iterator[Any]) -> Any:
    if shape is _Number:
        return next(numbers)
    match shape:
        case Bars():
            return Bars(shape.size, filled(shape.spacing, numbers), shape.count)
        case tuple():
            return tuple([filled(each, numbers) for each in shape])
        case Rows():
            return Rows(shape.labels, filled(shape.cells, numbers), shape.cites)
    return shape


def has_arrays(value: Any) -> bool:
    match value:
        case float() | str() | bool():
            return False
        case Bars():
            return has_arrays(value.spacing)
        case Rows():
            return has_arrays(value.cells)
        case tuple():
            return any(map(has_arrays, value))
    return isinstance(value, np.ndarray)
