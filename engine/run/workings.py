"""How each value was reached: the record that every report and audit reads."""

from collections.abc import Iterable, Iterator
from typing import Any, Literal

from ...grammar.frozen import frozen
from ..formulas.formula import Formula
from ..model.definitions import Lookup, Option, Requirement, Solve
from ..values.kinds import Cell

# No working comes out as `accepted`: a job's acceptance lays that over a `fail` or a `review`.
Status = Literal[
    "ok", "pass", "fail", "not_applicable", "missing", "out_of_range", "review", "accepted"
]
HAS_VALUE = ("ok", "pass", "fail")
# These leave a run incomplete.
UNRESOLVED = ("missing", "out_of_range")


@frozen
class Outcome:
    """A value, or why there is none: `needs` lists absent inputs, and `reasons` anything else.

    A check that fails has reasons only if another of its requirements could not be worked.
    """

    status: Status
    value: Any = None
    needs: tuple[str, ...] = ()
    reasons: tuple[str, ...] = ()

    @property
    def known(self) -> bool:
        return self.status in HAS_VALUE


def blocked(outcomes: Iterable[Outcome]) -> Outcome | None:
    """The outcome of needing all of these, unless each has a value.

    Out of range comes first, since no further input would mend it.
    """
    absent = []
    for outcome in outcomes:
        if outcome.status not in HAS_VALUE:
            # A check that is left to review gives no yes or no to a formula that names it.
            is_left = outcome.status == "review"
            absent.append(Outcome("missing", needs=outcome.needs) if is_left else outcome)
    if not absent:
        return None
    statuses = {outcome.status for outcome in absent}
    status: Any = next(s for s in ("out_of_range", "missing", "not_applicable") if s in statuses)
    needs = dict.fromkeys(id for outcome in absent for id in outcome.needs)
    reasons = dict.fromkeys(
        reason for outcome in absent if outcome.status == status for reason in outcome.reasons
    )
    return Outcome(status, None, tuple(needs), tuple(reasons))


@frozen
class Working:
    outcome: Outcome


@frozen
class Calculation(Working):
    """A formula with its operands' values; None where one is absent or was not needed."""

    formula: Formula
    args: tuple[Any, ...]


@frozen
class Candidate:
    """One option of a limit or of cases. `working` is None where it was not worked."""

    option: Option
    condition: Calculation | None
    working: Working | None
    governs: bool = False


@frozen
class Contest(Working):
    """A least or a greatest. In a tie, several candidates govern."""

    pick: Literal["least", "greatest"]
    candidates: tuple[Candidate, ...]


@frozen
class Branches(Working):
    candidates: tuple[Candidate, ...]


@frozen
class Blend:
    """One linear interpolation: `value` at `at`, between (x0, y0) and (x1, y1)."""

    column: str
    along: str
    """The key column that it runs along, or "" where it runs across columns."""
    at: float
    x0: float
    y0: float
    x1: float
    y1: float
    value: float


@frozen
class Reading(Working):
    """A lookup: the keys, the whole rows read, the columns read in them, and each interpolation."""

    lookup: Lookup
    keys: tuple[Calculation, ...]
    across: Calculation | None
    rows: tuple[tuple[Cell | None, ...], ...] = ()
    columns: tuple[str, ...] = ()
    blends: tuple[Blend, ...] = ()
    cites: tuple[str, ...] = ()
    """The source of each row read, where an amendment added it, and otherwise ""."""


@frozen
class Solution(Working):
    """`args` are the equation's operands, with None for the unknown."""

    solve: Solve
    args: tuple[Any, ...]
    low: Calculation
    high: Calculation


@frozen
class Listed(Working):
    """A list's rows: label, condition and cells. A row that was left out has no cells.

    `made` has the label, as the pack wrote it, of each that gave a row.
    """

    rows: tuple[tuple[str, Calculation | None, tuple[Calculation, ...]], ...]
    made: frozenset[str] = frozenset()


@frozen
class PerRow(Working):
    rows: tuple[tuple[str, Working], ...]


@frozen
class Comparison:
    """One requirement of a check. Demand is the side that must be the lesser.

    A check on each row of a list has one for each `row`, counted from 0, and requirement.
    """

    requirement: Requirement
    outcome: Outcome
    condition: Calculation | None = None
    test: Calculation | None = None
    demand: float | None = None
    capacity: float | None = None
    ratio: float | None = None
    row: int | None = None
    row_name: str = ""

    @property
    def label(self) -> str:
        return ", ".join(filter(None, [self.row_name, self.requirement.label]))


@frozen
class Verdict(Working):
    comparisons: tuple[Comparison, ...]
    governing: Comparison | None


def row_name(label: str) -> str:
    """A row that was given no name has its number for a label."""
    return f"row {label}" if label.isdigit() else label


def joined_label(lead: str, label: str) -> str:
    """For a row that is made from a row of another list."""
    return f"{lead}{' ' if label.isdigit() else ', '}{label}" if lead else label


def governing(working: Working | None) -> list[Candidate]:
    """The candidates or the case that set a value; none, for a plain formula."""
    if isinstance(working, Contest | Branches):
        return [candidate for candidate in working.candidates if candidate.governs]
    return []


def rows_cited(working: Working | None, own: str) -> list[str]:
    """The sources of the added rows that set a value. `own` stands for any other row read too."""
    cites = list(_row_cites(working))
    return list(dict.fromkeys(cite or own for cite in cites)) if any(cites) else []


def _row_cites(working: Working | None) -> Iterator[str]:
    if isinstance(working, Reading) and working.outcome.known:
        yield from working.cites
    inner = [each.working for each in governing(working)]
    for each in [row for _, row in working.rows] if isinstance(working, PerRow) else inner:
        yield from _row_cites(each)
