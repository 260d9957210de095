"""Checks the same rows under each side, which borrow from one another row by row."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from copy import copy
from dataclasses import dataclass, field, replace
from functools import cache

from ...grammar.problems import InputError, fault
from ..batch.checking import Batch, Checked, job_of_row, or_else
from ..batch.records import Record
from ..batch.sheets import Sheet
from ..model.jobs import Job
from ..run.givens import copies_of, receiver, receivers
from ..run.spelling import spelling
from ..run.workings import UNRESOLVED
from ..vector.columns import NOT_GIVEN, Column
from .runs import Loan, Run, Side, divided_alike, job_for, runs_of, under


@dataclass
class Checker:
    """One side's batch. `loans` holds, by id, the first loan of each that some row needed.

    `lacking` gathers the inputs that rows need, and that no side could lend.
    """

    side: Side
    batch: Batch
    loans: dict[str, Loan] = field(default_factory=dict)
    lacking: dict[str, None] = field(default_factory=dict)

    def job_of(self, record: Record) -> Job:
        return job_of_row(self.batch.sheet, self.batch.base, record)


class Inventory:
    """`sheets` has the rows as each side reads them. Their columns override the `job`, but not
    a value that is given to one side alone."""

    def __init__(self, sides: Sequence[Side], job: Job, sheets: Sequence[Sheet]) -> None:
        fields = {(f.index, f.provision.id): f for sheet in sheets for f in sheet.fields}
        header = replace(sheets[0].header, fields=tuple(fields[key] for key in sorted(fields)))
        self.job, self.sheet = job, replace(sheets[0], header=header)
        self.sides = divided_alike(sides, job, [id for _, id in fields])
        self.checkers = [
            Checker(side, self._batch(side, _less_own_values(sheet, side), ()))
            for side, sheet in zip(self.sides, sheets, strict=True)
        ]
        # A row is a bridge if it gives any side a value.
        self._reader = copy(self.checkers[0].batch)
        self._reader.sheet = self.sheet
        self._asked: set[tuple[str, frozenset[str]]] = set()

    def __iter__(self) -> Iterator[list[Checked]]:
        """Some rows at a time, as each side finds them."""
        for records in self._reader.chunks():
            while True:
                found = [
                    each.batch.check(records, self.lent(each, records)) for each in self.checkers
                ]
                if not self._borrow(found):
                    break
            for each, checked in zip(self.checkers, found, strict=True):
                each.lacking |= dict.fromkeys(sorted(id for ids in _lacking(checked) for id in ids))
            yield found

    @property
    def left_out(self) -> int:
        """The number of rows that were not selected."""
        return self._reader.left_out

    @property
    def unconfirmed(self) -> list[str]:
        return list(dict.fromkeys(id for each in self.checkers for id in each.batch.unconfirmed))

    def runs(self, record: Record) -> tuple[Run, ...]:
        """One row by itself, under each side."""
        return runs_of(self.sides, [each.job_of(record) for each in self.checkers])

    def lent(self, checker: Checker, records: Sequence[Record]) -> dict[str, Column]:
        """The lender's value in each row that has none by itself."""
        read = cache(lambda batch: batch.read(records)[0])

        def worked(batch: Batch, id: str) -> Column:
            is_fixed = batch.fields.keys().isdisjoint(batch.sweep.reach.get(id, ()))
            return batch.sweep.run({} if is_fixed else read(batch), len(records), [id])[id]

        batch, lent = checker.batch, {}
        for id, loan in checker.loans.items():
            lender = next(each.batch for each in self.checkers if each.side is loan.lender)
            for placed in copies_of(batch.rules, id):
                taker = receiver(batch.rules, placed)
                takes = worked(batch, taker).where("missing")
                column = worked(lender, placed)
                column = column if takes.all() else column.only(takes, NOT_GIVEN)
                lent[taker] = (
                    or_else(read(batch)[taker], column) if taker in batch.fields else column
                )
        return lent

    def _borrow(self, found: Sequence[Checked]) -> bool:
        """One row that lacks some inputs is compared by itself, to learn which can be borrowed."""
        has_more = False
        for checker, checked in zip(self.checkers, found, strict=True):
            for needs, row in _lacking(checked).items():
                if (checker.side.label, needs) in self._asked:
                    continue
                self._asked.add((checker.side.label, needs))
                try:
                    runs = self.runs(checked.records[row])
                except InputError:
                    continue  # Another side cannot read this row, and it is reported as such.
                for each, run in zip(self.checkers, runs, strict=True):
                    if not run.loans.keys() <= each.loans.keys():
                        each.loans = {**run.loans, **each.loans}
                        each.batch = self._batch(each.side, each.batch.sheet, each.loans)
                        has_more = True
        return has_more

    def _batch(self, side: Side, sheet: Sheet, lent: Iterable[str]) -> Batch:
        also = [taker for id in lent for taker in receivers(side.rules, id)]
        own = job_for(side, self.sides, self.job)
        if self.job.calculations and not own.calculations:
            message = f"{side.label} has none of the job's calculations"
            hint = f"name one of its own too: {', '.join(side.rules.calculations)}"
            raise fault("no-value", message, self.job.calculations[0].place, hint)
        try:
            return Batch(sheet, own, side.rules, also)
        except InputError as error:
            raise under(side, error) from error


def _less_own_values(sheet: Sheet, side: Side) -> Sheet:
    own = {spelling(side.rules, id) for id in side.values}
    fields = tuple(each for each in sheet.fields if each.provision.id not in own)
    return replace(sheet, header=replace(sheet.header, fields=fields))


def _lacking(checked: Checked) -> Mapping[frozenset[str], int]:
    """Each set of inputs that some row lacks, with such a row."""
    needs = [
        frozenset(id for each in pattern.values() if each.status in UNRESOLVED for id in each.needs)
        for pattern in checked.patterns
    ]
    if not any(needs):
        return {}
    rows = enumerate(zip(checked.pattern_of.tolist(), checked.statuses, strict=True))
    return {
        needs[n]: row for row, (n, status) in rows if needs[n] and status in ("fail", "incomplete")
    }
