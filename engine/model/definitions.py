"""The ways in which a provision is worked out: a formula, a limit, cases, a lookup and so on."""

from collections.abc import Iterator
from typing import Literal

from ...grammar.frozen import frozen
from ...grammar.problems import Place
from ...grammar.tree import ORDERINGS
from ..formulas.formula import Formula
from ..values.kinds import Kind, Rows
from ..values.units import PURE, Unit


@frozen
class Option:
    """A candidate for a limit, or one of several cases."""

    label: str
    cite: str
    when: Formula | None
    body: "Definition"


@frozen
class Extreme:
    pick: Literal["least", "greatest"]
    options: tuple[Option, ...]


@frozen
class Cases:
    options: tuple[Option, ...]


@frozen
class Key:
    """How a lookup finds its rows by one column of the table."""

    column: str
    how: Literal["match", "interpolate", "next_higher", "next_lower"]
    at: Formula


@frozen
class Lookup:
    """Reads one column, or interpolates `across` several that stand at `stations`.

    One that `asks` gives yes or no: whether there is such a row, with a value in that column.
    """

    table: str
    columns: tuple[tuple[str, Kind], ...]
    keys: tuple[Key, ...]
    read: tuple[str, ...]
    across: Formula | None = None
    stations: tuple[float, ...] = ()
    station_unit: Unit = PURE
    asks: bool = False


@frozen
class Solve:
    """The value of operand `unknown`, from `low` to `high`, that makes the two sides equal."""

    equation: Formula
    unknown: str
    low: Formula
    high: Formula


@frozen
class Listing:
    """A list whose cells are formulas. A row with a false `when` is left out.

    One that has a source, a formula that names another list, stands once for each row of that.
    """

    rows: tuple[tuple[str, Formula | None, tuple[Formula, ...]], ...]
    sources: tuple[Formula | None, ...]


@frozen
class ColumnOf:
    source: str
    index: int


@frozen
class RowSource:
    """Where a row was written, and where the different one that it `replaces` was."""

    cite: str
    place: Place
    replaces: Place | None = None


@frozen
class Table:
    """An amended table has `sources`, one for each row."""

    rows: Rows
    sources: tuple[RowSource, ...] = ()


@frozen
class Requirement:
    label: str
    cite: str
    when: Formula | None
    test: Formula
    unit: Unit

    @property
    def sides(self) -> tuple[Formula, Formula] | None:
        """Demand and capacity, if the test is an ordering. Demand is the side that must be less."""
        if self.test.head not in ORDERINGS:
            return None
        left, right = self.test.parts
        return (left, right) if self.test.head.startswith("<") else (right, left)


@frozen
class Require:
    parts: tuple[Requirement, ...]


@frozen
class Stated:
    """An outcome with no value: a review item, a withdrawn clause, a case outside the rules."""

    status: Literal["review", "not_applicable", "out_of_range"]
    text: str


Definition = (
    Formula | Extreme | Cases | Lookup | Solve | Listing | ColumnOf | Table | Require | Stated
)


def parts_of(definition: Definition | None) -> Iterator[Definition]:
    """The definition and all that it holds, down to each formula."""
    if definition is None:
        return
    yield definition
    inner: list[Definition | None] = []
    match definition:
        case Extreme() | Cases():
            inner = [part for option in definition.options for part in (option.when, option.body)]
        case Lookup():
            inner = [*(key.at for key in definition.keys), definition.across]
        case Solve():
            inner = [definition.equation, definition.low, definition.high]
        case Listing():
            inner = [part for _, when, cells in definition.rows for part in (when, *cells)]
            inner += definition.sources
        case Require():
            inner = [part for each in definition.parts for part in (each.when, each.test)]
    for part in inner:
        yield from parts_of(part)
