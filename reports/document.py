"""A report's content, free of any output format. Text in it is always plain text."""

from dataclasses import dataclass

from ..engine.formulas.layout import Box

Inline = str | Box


@dataclass(frozen=True)
class Line:
    """One line of a step. `aside` marks a case not taken; `mark` is GOVERNS, OK and the like."""

    parts: tuple[Inline, ...]
    label: str = ""
    mark: str = ""
    cite: str = ""
    aside: bool = False
    depth: int = 0


@dataclass(frozen=True)
class Grid:
    """A small table. `marked` holds the (row, column) of each cell that was read."""

    head: tuple[Inline, ...]
    rows: tuple[tuple[Inline, ...], ...]
    marked: frozenset[tuple[int, int]] = frozenset()
    depth: int = 0


Part = Line | Grid


@dataclass(frozen=True)
class Entry:
    """One step of the calculation. `remarks` say what it overrides, or that it was given."""

    id: str
    title: str
    cite: str
    via: str
    status: str
    parts: tuple[Part, ...]
    note: str = ""
    remarks: tuple[str, ...] = ()
    is_check: bool = False


@dataclass(frozen=True)
class Section:
    title: str
    entries: tuple[Entry, ...]


@dataclass(frozen=True)
class InputRow:
    """`source` is Job, Default, Given in place of its formula, or Not given."""

    id: str
    title: str
    symbol: Box
    value: Inline
    typed: str
    source: str
    cite: str
    has_entry: bool
