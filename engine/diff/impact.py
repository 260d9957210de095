"""What a difference between rule sets does to many bridges."""

import math
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

import numpy as np

from ...grammar.frozen import frozen
from ...grammar.problems import Place, fault
from ..batch.checking import Checked
from ..batch.records import Record
from ..model.rules import Provision
from ..run.workings import UNRESOLVED
from ..values.arithmetic import TOLERANCE
from ..vector.lanes import Array
from .blame import Blame
from .changes import changes_between
from .inventory import Checker, Inventory

NEWLY_FAILING, NEWLY_PASSING = "newly failing", "newly passing"
_VERDICTS = ("pass", "fail", "incomplete")
_ROWS_KEPT = 3


@dataclass
class Group:
    """The rows that one clause turns one way: how many, by which checks, and the first few."""

    count: int = 0
    checks: Counter[str] = field(default_factory=Counter)
    first: list[Record] = field(default_factory=list)


@frozen
class Lenient:
    """The row in which `b` asks least of a check beside `a`.

    `results` has the status and any ratio under each, or None where the check is not run.
    """

    record: Record
    gap: float
    results: tuple[tuple[str, float | None] | None, ...]


@dataclass
class Spread:
    """The change in one check's ratio, over the `count` rows that have one under both sides.

    `unworked` counts the rows in which a side lacks an input for it, or is out of range.
    """

    check: Provision
    count: int = 0
    unworked: int = 0
    higher: int = 0
    lower: int = 0
    least: float = math.inf
    greatest: float = -math.inf
    thousandths: Counter[float] = field(default_factory=Counter)
    lenient: Lenient | None = None

    @property
    def median(self) -> float:
        """To three decimals, since the changes are counted and not kept."""
        values, counts = zip(*sorted(self.thousandths.items()), strict=True)
        middle = np.searchsorted(np.cumsum(counts), [(self.count + 1) // 2, self.count // 2 + 1])
        median = round(sum(values[at] for at in middle) / 2) / 1000
        return min(max(median, self.least), self.greatest)


@frozen
class Turned:
    """For each of some rows: how its verdict turns, and the clause behind that, or else ""."""

    ways: Array
    clauses: Array


class Impact:
    """Side `b` against the first, `a`. It is summed up as the rows are checked.

    `verdicts` counts the rows by their pair of verdicts. `spreads` has each check that can differ.
    """

    def __init__(self, inventory: Inventory, a: Checker, b: Checker) -> None:
        self.a, self.b = a, b
        self._blame = Blame(inventory, a, b, changes_between(a.side.rules, b.side.rules))
        checks = [{check.id: check for check in each.batch.checks} for each in (a, b)]
        self.spreads = {
            id: Spread(check)
            for id, check in (checks[0] | checks[1]).items()
            if id not in checks[0].keys() & checks[1] or self._blame.may_differ(id)
        }
        self.verdicts: Counter[tuple[str, str]] = Counter()
        self.groups: dict[tuple[str, str], Group] = {}

    @property
    def cases(self) -> int:
        return self.verdicts.total()

    @property
    def lenient(self) -> list[tuple[Provision, Lenient]]:
        """Each check in which `b` ever asks less, the widest gap first."""
        found = [(each.check, each.lenient) for each in self.spreads.values() if each.lenient]
        return sorted(found, key=lambda pair: pair[1].gap)

    def count(self, way: str) -> int:
        return sum(group.count for (each, _), group in self.groups.items() if each == way)

    def add(self, a: Checked, b: Checked) -> Turned:
        old, new = np.array(a.statuses), np.array(b.statuses)
        is_case = np.isin(old, _VERDICTS) & np.isin(new, _VERDICTS)
        self.verdicts.update(zip(old[is_case].tolist(), new[is_case].tolist(), strict=True))
        for spread in self.spreads.values():
            _widen(spread, a, b, is_case)
            self._seek_lenient(spread, a, b, is_case)
        turned = Turned(*(np.full(len(old), "", object) for _ in range(2)))
        for way, verdict, deciding in ((NEWLY_FAILING, "fail", b), (NEWLY_PASSING, "pass", a)):
            rows = np.flatnonzero(is_case & (new == verdict) & (old != verdict))
            turned.ways[rows] = way
            for id, own in _by_deciding_result(deciding, rows.tolist()).items():
                records = [a.records[row] for row in own]
                turned.clauses[own] = clauses = self._blame.clauses(id, records)
                for clause, count in Counter(clauses).items():
                    group = self.groups.setdefault((way, clause), Group())
                    group.count += count
                    group.checks[id] += count
                    found = [r for r, each in zip(records, clauses, strict=True) if each == clause]
                    group.first = sorted(
                        [*group.first, *found[:_ROWS_KEPT]], key=lambda r: r.number
                    )[:_ROWS_KEPT]
        return turned

    def _seek_lenient(self, spread: Spread, a: Checked, b: Checked, is_case: Array) -> None:
        """A check that `b` does not make, or makes only as advice, asks nothing."""
        id = spread.check.id
        if id not in a.ratios or id in self.b.batch.watched:
            return
        old, new = (each.batch.rules.provisions.get(id) for each in (self.a, self.b))
        is_eased = old and new and (old.severity, new.severity) == ("shall", "should")
        with np.errstate(invalid="ignore"):
            gaps = (0.0 if is_eased or id not in b.ratios else _asked(b, id)) - _asked(a, id)
        gaps[~is_case | np.isnan(gaps)] = 0.0
        row = int(gaps.argmin())
        if gaps[row] < (spread.lenient.gap if spread.lenient else 0.0) - TOLERANCE:
            results = _result(a, id, row), _result(b, id, row)
            spread.lenient = Lenient(a.records[row], float(gaps[row]), results)


class Study:
    """Every side against the first, over the rows of an inventory.

    `unread` counts the rows that some side cannot read, and `first_unread` says why of a few.
    """

    def __init__(self, inventory: Inventory) -> None:
        first, *others = inventory.checkers
        self.inventory = inventory
        self.impacts = [Impact(inventory, first, other) for other in others]
        self.unread = self.skipped = 0
        self.first_unread: list[tuple[Record, str]] = []

    def __iter__(self) -> Iterator[tuple[list[Checked], list[Turned]]]:
        """Some rows at a time, as each side finds them, and as each impact does."""
        for found in self.inventory:
            first, *others = found
            errors = {row: error for each in found for row, error in each.errors.items()}
            unread = [(first.records[row], errors[row]) for row in sorted(errors)]
            unread = [(record, error) for record, error in unread if not record.aside]
            self.unread += len(unread)
            self.skipped += first.statuses.count("skipped")
            self.first_unread = [*self.first_unread, *unread][:_ROWS_KEPT]
            yield found, [each.add(first, b) for each, b in zip(self.impacts, others, strict=True)]
        if not any(each.cases for each in self.impacts):
            why = self.first_unread[0][1] if self.first_unread else "add one bridge a row"
            raise fault(
                "no-value",
                "no row gives a bridge to compare",
                Place(str(self.inventory.sheet.path)),
                why,
            )


def governing_ratios(checked: Checked) -> Array:
    """For each row, that of its governing check. A failure with no ratio is worse than any."""
    ratios, governing = np.zeros(len(checked.records)), np.array(checked.governing)
    for id in set(checked.governing) - {""}:
        ratios = np.where(governing == id, _asked(checked, id), ratios)
    return ratios


def _by_deciding_result(checked: Checked, rows: Sequence[int]) -> dict[str, list[int]]:
    """The check that fails worst or, in a row that fails none, the first result not worked."""
    unworked = [
        next((id for id, each in pattern.items() if each.status in UNRESOLVED), "")
        for pattern in checked.patterns
    ]
    found: dict[str, list[int]] = {}
    for row in rows:
        fails = checked.statuses[row] == "fail"
        id = checked.governing[row] if fails else unworked[checked.pattern_of[row]]
        found.setdefault(id, []).append(row)
    return found


def _widen(spread: Spread, a: Checked, b: Checked, is_case: Array) -> None:
    id = spread.check.id
    unworked = [each.columns[id].where(*UNRESOLVED) for each in (a, b) if id in each.ratios]
    spread.unworked += int((np.logical_or.reduce(unworked) & is_case).sum())
    if id in a.ratios and id in b.ratios:
        change = (b.ratios[id] - a.ratios[id])[is_case]
        change = change[~np.isnan(change)]
        change[abs(change) < TOLERANCE] = 0.0
        if len(change):
            spread.count += len(change)
            spread.higher += int((change > 0).sum())
            spread.lower += int((change < 0).sum())
            spread.least = min(spread.least, float(change.min()))
            spread.greatest = max(spread.greatest, float(change.max()))
            values, counts = np.unique(np.round(1000 * change), return_counts=True)
            spread.thousandths.update(dict(zip(values.tolist(), counts.tolist(), strict=True)))


def _asked(checked: Checked, id: str) -> Array:
    """A check's ratio. With none, that is 0 if it is met, endless if not, and NaN if unknown."""
    column, ratios = checked.columns[id], checked.ratios[id]
    otherwise = np.where(column.where("fail"), np.inf, np.nan)
    otherwise[column.where("pass", "not_applicable")] = 0.0
    return np.where(np.isnan(ratios), otherwise, ratios)


def _result(checked: Checked, id: str, row: int) -> tuple[str, float | None] | None:
    if id not in checked.ratios:
        return None
    ratio = float(checked.ratios[id][row])
    return checked.columns[id].at(row).status, None if math.isnan(ratio) else ratio
