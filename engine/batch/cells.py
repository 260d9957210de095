"""A sheet's cells, to the values that a job would give."""

import re
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import field, replace
from functools import cached_property
from typing import Any

import numpy as np

from ...grammar.decoding import plain_marks, plain_spaces, unquoted
from ...grammar.frozen import frozen
from ...grammar.nodes import Text
from ...grammar.problems import InputError, Place, fault
from ...grammar.quantities import parse_quantity
from ..beams.arguments import numbered
from ..model.rules import Provision
from ..run.givens import read_given
from ..values.kinds import Rows, Value
from ..values.units import unit_of
from ..vector.columns import Column, given_values
from .number_formats import Formatted
from .records import UNCALCULATED, Unreadable, text_of, unrounded

FEET_INCHES = "ft-in"
_REMEMBERED = 20_000
_PLACE = Place("")
_BARE = re.compile(r"[-+]?[\d.,/ ¼-¾⅐-⅞-]*[\d.¼-¾⅐-⅞]([eE][-+]?\d+)?")
_SIMPLE = re.compile(r"([0-9]{1,20}(?:\.[0-9]{0,20})?)((?: [A-Za-z]{1,10})?)")
_FEET_THEN_INCHES = re.compile(r"(\d+)(?: ?- ?| )(\d+(?:[.,]\d+|[- ]\d+/\d+| ?[¼-¾⅐-⅞])?)")
_FEET_OR_INCHES = re.compile(r"\d+([.,](0?[1-9]|1[01])|[- ]\d+/\d+)")
_MONTH = "(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*"
_DATE = re.compile(
    rf"\d+[-. ]+{_MONTH}([- ]\d+)?|{_MONTH}[- ]\d+|\d+/\d+/\d+|\d{{4}}-\d\d-\d\d( [\d:]+)?", re.I
)
_DECIMAL_COMMA = re.compile(r"(?<![\d.,])(\d+|\d{1,3}(?:\.\d{3})+),(\d+)(?![\d.,])")
_EITHER = re.compile(r"(?<![\d.,])([1-9]\d{0,2})[.,](\d{3})(?![\d.,])")


def has_decimal_comma(text: str) -> bool:
    return bool(_DECIMAL_COMMA.search(_EITHER.sub("", text)))


def has_decimal_point(text: str) -> bool:
    return bool(re.search(r"\.\d+(?![\d.,])", _EITHER.sub("", text)))


@frozen
class Field:
    """A column that gives an id. `unit` is the heading's, for cells that have none.

    With `either_mark`, the sheet's 4,000 or 4.000 may be four or four thousand.
    """

    index: int
    provision: Provision
    unit: str = ""
    either_mark: bool = False
    _read: dict[tuple[type, Any], Value | InputError | None] = field(
        default_factory=dict, init=False, compare=False
    )

    @property
    def is_numeric(self) -> bool:
        return self.provision.kind.name in ("number", "bars") and not self.provision.for_each

    def typed(self, cell: Any) -> str:
        """The cell as it would be typed in a job."""
        is_text = self.provision.kind.name == "text"
        text = " ".join(plain_spaces(text_of(cell) if is_text else unrounded(cell)).split())
        self._refuse_what_is_no_value(cell, text)
        text = text[1:] if re.match("'[-+=@]", text) else text
        if not self.is_numeric:
            return text
        text = plain_marks(unquoted(text))
        if self.unit and _BARE.fullmatch(bare := re.split("@|at", text, flags=re.I)[-1].strip()):
            measure = _in_feet(bare) if self.unit == FEET_INCHES else f"{bare} {self.unit}"
            text = text.removesuffix(bare) + measure
        if self.either_mark and isinstance(cell, str) and _EITHER.search(text):
            return self._plausible(text)
        if has_decimal_comma(text):
            return _DECIMAL_COMMA.sub(lambda m: f"{m[1].replace('.', '')}.{m[2]}", text)
        return text

    def can_read(self, cell: Any) -> bool:
        return not isinstance(self._value(cell), InputError)

    def column(self, cells: Sequence[Any]) -> tuple[Column, dict[int, InputError]]:
        """What each row is given, and the error of each row whose cell cannot be used."""
        # TRUE and 1.0 are alike as keys, as are an error and its text.
        keys = [cell if type(cell) is str else (type(cell), cell) for cell in cells]
        places: dict[Any, int] = {}
        picks = np.array([places.setdefault(key, len(places)) for key in keys], np.intp)
        values = [self._value(key if type(key) is str else key[1]) for key in places]
        errors = {n: each for n, each in enumerate(values) if isinstance(each, InputError)}
        usable = [None if isinstance(each, InputError) else each for each in values]
        bad_rows = np.flatnonzero(np.isin(picks, list(errors))).tolist() if errors else []
        return given_values(usable, picks), {row: errors[picks[row]] for row in bad_rows}

    def _refuse_what_is_no_value(self, cell: Any, text: str) -> None:
        is_date = (
            cell.is_date
            if isinstance(cell, Formatted)
            else self.is_numeric and _DATE.fullmatch(text)
        )
        if cell is UNCALCULATED:
            message = "the cell holds a formula that was never calculated"
            hint = "open the workbook in a spreadsheet, recalculate it and save it"
        elif isinstance(cell, Unreadable):
            message, hint = f"the cell holds {cell}", "mend the formula"
        elif is_date and self.provision.kind.name != "text":
            message = f"the cell holds the date {text}, which is what Excel makes of 1/2 or 9-6"
            hint = "type the value again with its unit, such as 1/2 in or 9'-6\""
        elif isinstance(cell, Formatted) and not text:
            message = (
                f"the cell holds {cell.number:g}, but its format `{cell.code}` does not say so"
            )
            hint = "give it the format General, or empty it"
        else:
            return
        raise fault("bad-value", message, None, hint)

    def _value(self, cell: Any) -> Value | InputError | None:
        if (number := self._simple(cell)) is not None:
            return number
        if rows := self._simple_list(cell):
            return rows
        key = type(cell), cell
        if key not in self._read:
            if len(self._read) >= _REMEMBERED:
                self._read.clear()
            try:
                typed = self.typed(cell)
                self._read[key] = self._given(typed) if typed else None
            except InputError as error:
                self._read[key] = InputError(*error.problems)
        return self._read[key]

    def _given(self, typed: str) -> Value:
        return read_given(self.provision, Text(typed, _PLACE)).value

    def _simple(self, cell: Any) -> float | None:
        """A plain decimal well inside the plausible range, without the cost of parsing it."""
        low, high = self._open_range
        found = low < high and _SIMPLE.fullmatch(unrounded(cell))
        if not found or (self.either_mark and _EITHER.match(found[1])):
            return None
        if (factor := self._factors.get(found[2])) is None:
            factor = self._factors[found[2]] = self._factor(found[2].strip() or self.unit)
        number = float(found[1]) * factor
        return number if low < number < high else None

    def _simple_list(self, cell: Any) -> Rows | None:
        """A list of such decimals, as in [9 ft, 10.5 ft]."""
        if not (self._item and type(cell) is str and cell[:1] + cell[-1:] == "[]"):
            return None
        numbers = [self._item._simple(each.strip(" ")) for each in cell[1:-1].split(",")]
        return None if None in numbers else numbered((each,) for each in numbers)

    @cached_property
    def _item(self) -> "Field | None":
        """What reads one item, if this is a list of one column."""
        kind = self.provision.kind
        if kind.name != "list" or len(kind.columns) != 1 or self.provision.for_each:
            return None
        return Field(self.index, replace(self.provision, kind=kind.columns[0][1]))

    def _factor(self, unit: str) -> float:
        """NaN unless the unit suits the column."""
        own = self.provision.kind.unit
        with suppress(InputError):
            one = parse_quantity(f"1 {unit}")
            typed = unit_of(one.unit)
            if one.number == 1 and typed.dimension == own.dimension and (unit or not own.terms):
                return typed.factor
        return np.nan

    @cached_property
    def _factors(self) -> dict[str, float]:
        return {}

    @cached_property
    def _open_range(self) -> tuple[float, float]:
        kind = self.provision.kind
        if kind.name != "number" or kind.whole or self.provision.for_each:
            return 0.0, 0.0
        return (kind.plausible.low, kind.plausible.high) if kind.plausible else (0.0, np.inf)

    def _plausible(self, text: str) -> str:
        readings = [_EITHER.sub(r"\1.\2", text), _EITHER.sub(r"\1\2", text)]
        usable = []
        for reading in readings:
            with suppress(InputError):
                self._given(reading)
                usable.append(reading)
        if len(usable) > 1:
            hint = f"write {readings[1]}, or " + _EITHER.sub(r"\1.\g<2>0", text)
            raise fault("bad-value", f"`{text}` could be {' or '.join(readings)}", None, hint)
        return (usable or readings)[0]


def _in_feet(bare: str) -> str:
    """A number under a heading in feet and inches."""
    if _FEET_OR_INCHES.fullmatch(bare):
        message = f"under {FEET_INCHES}, the end of `{bare}` could be inches or part of a foot"
        raise fault("bad-value", message, None, "write it as 9-6, or with its unit")
    both = _FEET_THEN_INCHES.fullmatch(bare)
    return f"{both[1]}'-{both[2]}\"" if both else f"{bare} ft"
