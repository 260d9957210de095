"""The kinds of value that a provision can have, and the values themselves."""

from dataclasses import field
from typing import Literal

from ...grammar.frozen import frozen
from .units import PURE, Unit

KindName = Literal[
    "number", "yes/no", "choice", "text", "bars", "bar count", "list", "table", "check", "review"
]


@frozen
class Range:
    """The values that a user may plausibly give, in the engine's units and as written."""

    low: float
    high: float
    text: str


@frozen
class Kind:
    name: KindName
    unit: Unit = PURE
    choices: tuple[str, ...] = ()
    columns: tuple[tuple[str, "Kind"], ...] = ()
    whole: bool = False
    signed: bool = False
    may_be_none: bool = False
    plausible: Range | None = None
    optional: bool = False
    """Whether a table's text may leave this column out."""


NUMBER = Kind("number")
YES_NO = Kind("yes/no")


@frozen
class Bars:
    """Bars of one size, at a spacing in inches or by count. Size 0 is no bars."""

    size: int
    spacing: float | None = None
    count: int | None = None

    def __str__(self) -> str:
        if self.spacing is not None:
            return f"#{self.size} @ {self.spacing:.6g} in"
        return f"{self.count} #{self.size}" if self.size else "none"


NO_BARS = Bars(0)
Cell = float | bool | str | Bars


@frozen
class Rows:
    """A list or a table. Cells follow the order of the kind's columns; None is a blank."""

    labels: tuple[str, ...]
    cells: tuple[tuple[Cell | None, ...], ...]
    cites: tuple[str, ...] = field(default=(), compare=False)
    """Of an amended table: the source of each added row, and "" for each of its own."""


# A tuple holds one cell for each row of a list.
Value = Cell | Rows | tuple[Cell, ...]
