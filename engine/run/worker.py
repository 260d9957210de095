"""Works out one definition from the outcomes of the provisions that it names.

Only `apply`, `crown`, `reader`, `root` and `ratio` touch numbers. `vector.worker` replaces those
five to work many cases at once, and shares all the rest.
"""

from collections.abc import Callable, Sequence
from typing import Any

from ...grammar.frozen import frozen
from ..formulas.formula import Formula, Operand
from ..model.definitions import (
    Cases,
    ColumnOf,
    Definition,
    Extreme,
    Listing,
    Lookup,
    Require,
    Solve,
    Stated,
    Table,
)
from ..model.rules import Provision
from ..values.arithmetic import Undefined, equal, find_root
from ..values.kinds import Rows
from .checks import judge, judge_rows, ratio_of, unchecked
from .readings import TableReader
from .workings import (
    Branches,
    Calculation,
    Candidate,
    Contest,
    Listed,
    Outcome,
    PerRow,
    Reading,
    Solution,
    Working,
    blocked,
    joined_label,
)


@frozen
class Worker:
    """`fetch` gives the outcomes of some ids. `row` is the row being worked of the list `over`,
    or else of the provision's own `for_each`."""

    provision: Provision
    fetch: Callable[[Sequence[str]], list[Outcome]]
    row: int | None = None
    over: str = ""

    def work(self, definition: Definition) -> Working:
        match definition:
            case Formula():
                return self.calculate(definition)
            case Extreme():
                return self.contest(definition)
            case Cases():
                return self.branch(definition)
            case Lookup():
                return self.read(definition)
            case Solve():
                return self.solve(definition)
            case Listing():
                return self.list_rows(definition)
            case Require():
                return judge(definition, self.calculate, self.ratio)
            case Table(rows):
                return Working(Outcome("ok", rows))
            case Stated(status, text):
                return Working(self.stated(status, text))
            case ColumnOf(source, index):
                (rows,) = self.fetch([source])
                cells = rows.known and tuple(row[index] for row in rows.value.cells)
                return Working(Outcome("ok", cells) if rows.known else rows)

    def at_row(self, row: int, over: str = "") -> "Worker":
        return type(self)(self.provision, self.fetch, row, over or self.over)

    def stated(self, status: Any, text: str) -> Outcome:
        named = f"{self.provision.full_title} ({self.provision.cite}): {text}"
        return Outcome(status, reasons=(named if status == "out_of_range" else text,))

    def for_each_row(self, definition: Definition) -> Working:
        (rows,) = self.fetch([self.provision.for_each])
        if isinstance(definition, Require):
            return self.check_each_row(definition, rows)
        if not rows.known:
            return Working(rows)
        workings = [self.at_row(n).work(definition) for n in range(len(rows.value.labels))]
        outcomes = [working.outcome for working in workings]
        outcome = blocked(outcomes) or Outcome("ok", tuple(each.value for each in outcomes))
        return PerRow(outcome, tuple(zip(rows.value.labels, workings, strict=True)))

    def check_each_row(self, require: Require, rows: Outcome) -> Working:
        if not rows.known:
            return Working(unchecked(rows))
        if not (labels := rows.value.labels):
            return Working(self.stated("not_applicable", f"{self.provision.for_each} has no rows"))
        each = [(label, self.at_row(n).calculate) for n, label in enumerate(labels)]
        return judge_rows(require, each, self.ratio)

    def operands(self, operands: Sequence[Operand]) -> list[Outcome]:
        outcomes = self.fetch([operand.id for operand in operands])
        if self.row is None:
            return outcomes
        over = self.over or self.provision.for_each
        return [
            Outcome(outcome.status, outcome.value[self.row], outcome.needs, outcome.reasons)
            if operand.over == over and outcome.known
            else outcome
            for operand, outcome in zip(operands, outcomes, strict=True)
        ]

    def attempt(self, work: Callable[..., Any], *args: Any) -> Outcome:
        try:
            return Outcome("ok", work(*args))
        except Undefined as error:
            return self.stated("out_of_range", str(error))

    def calculate(self, formula: Formula) -> Calculation:
        if formula.is_logic:
            return self.logic(formula)
        if not formula.operands:
            return Calculation(self.attempt(self.apply, formula, ()), formula, ())
        outcomes = self.operands(formula.operands)
        args = tuple([outcome.value for outcome in outcomes])
        outcome = blocked(outcomes) or self.attempt(self.apply, formula, args)
        return Calculation(outcome, formula, args)

    def apply(self, formula: Formula, args: Sequence[Any]) -> Any:
        return formula(args)

    def ratio(self, demand: float, capacity: float) -> float | None:
        return ratio_of(demand, capacity)

    def logic(self, formula: Formula) -> Calculation:
        """One false part settles an `and`, and one true part an `or`, whatever is unknown."""
        settles = formula.head == "or"
        parts: list[Calculation] = []
        for part in formula.parts:
            parts.append(self.calculate(part))
            if formula.head != "not" and parts[-1].outcome.value is settles:
                outcome = Outcome("ok", settles)
                break
        else:
            value = not parts[0].outcome.value if formula.head == "not" else not settles
            outcome = blocked(part.outcome for part in parts) or Outcome("ok", value)
        seen = {
            operand.id: arg
            for part in parts
            for operand, arg in zip(part.formula.operands, part.args, strict=True)
            if arg is not None
        }
        return Calculation(outcome, formula, tuple(seen.get(o.id) for o in formula.operands))

    def contest(self, extreme: Extreme) -> Contest:
        """A candidate that does not apply stands aside. One that is unknown blocks the result."""
        candidates, outcomes = [], []
        for option in extreme.options:
            condition = option.when and self.calculate(option.when)
            working = self.work(option.body) if not condition or condition.outcome.value else None
            candidates.append(Candidate(option, condition, working))
            if working:
                outcomes.append(working.outcome)
            elif condition and not condition.outcome.known:
                outcomes.append(condition.outcome)
        outcomes = [each for each in outcomes if each.status != "not_applicable"]
        outcome = blocked(outcomes)
        if not outcomes:
            outcome = self.stated("not_applicable", "no candidate applies")
        if outcome:
            return Contest(outcome, extreme.pick, tuple(candidates))
        return self.crown(extreme, candidates, [each.value for each in outcomes])

    def crown(self, extreme: Extreme, candidates: list[Candidate], values: list[Any]) -> Contest:
        best = (min if extreme.pick == "least" else max)(values)
        marked = [
            Candidate(each.option, each.condition, each.working, governs=True)
            if each.working and equal(each.working.outcome.value, best)
            else each
            for each in candidates
        ]
        return Contest(Outcome("ok", best), extreme.pick, tuple(marked))

    def branch(self, cases: Cases) -> Branches:
        candidates = []
        outcome = None
        for option in cases.options:
            condition = self.calculate(option.when) if option.when and not outcome else None
            if outcome or (condition and not condition.outcome.value):
                candidates.append(Candidate(option, condition, None))
                outcome = outcome or blocked([condition.outcome] if condition else [])
                continue
            working = self.work(option.body)
            candidates.append(Candidate(option, condition, working, governs=True))
            outcome = working.outcome
        outcome = outcome or self.stated("out_of_range", "none of its cases applies")
        return Branches(outcome, tuple(candidates))

    def read(self, lookup: Lookup) -> Reading:
        (table,) = self.fetch([lookup.table])
        keys = tuple(self.calculate(key.at) for key in lookup.keys)
        across = lookup.across and self.calculate(lookup.across)
        reader = self.reader(lookup)
        needed = [table, *(each.outcome for each in (*keys, across) if each)]
        outcome = blocked(needed) or self.attempt(
            lambda: reader.read(
                table.value, [key.outcome.value for key in keys], across and across.outcome.value
            )
        )
        read = tuple(reader.rows), tuple(reader.columns), tuple(reader.blends), reader.cites
        return Reading(outcome, lookup, keys, across, *read)

    def reader(self, lookup: Lookup) -> TableReader:
        return TableReader(lookup)

    def solve(self, solve: Solve) -> Solution:
        others = [operand for operand in solve.equation.operands if operand.id != solve.unknown]
        outcomes = self.operands(others)
        values = {o.id: outcome.value for o, outcome in zip(others, outcomes, strict=True)}
        low, high = self.calculate(solve.low), self.calculate(solve.high)
        outcome = blocked([*outcomes, low.outcome, high.outcome]) or self.attempt(
            lambda: self.root(solve.equation, values, low.outcome.value, high.outcome.value)
        )
        args = tuple(values.get(operand.id) for operand in solve.equation.operands)
        return Solution(outcome, solve, args, low, high)

    def root(self, equation: Formula, values: dict[str, Any], low: Any, high: Any) -> Any:
        return find_root(gap_of(equation, values, self.apply), low, high)

    def list_rows(self, listing: Listing) -> Listed:
        rows, made, parts = [], [], []
        for (label, when, formulas), source in zip(listing.rows, listing.sources, strict=True):
            workers = [(label, self)]
            if source:
                parts.append(listed := self.calculate(source))
                names = listed.outcome.value.labels if listed.outcome.known else ()
                lead = label if len(listing.rows) > 1 else ""
                workers = [
                    (joined_label(lead, name), self.at_row(n, source.named))
                    for n, name in enumerate(names)
                ]
            for name, worker in workers:
                condition = when and worker.calculate(when)
                wanted = not condition or condition.outcome.value
                cells = tuple(map(worker.calculate, formulas if wanted else ()))
                rows.append((name, condition, cells))
                made += [label] if cells else []
        parts += [part for _, condition, cells in rows for part in (condition, *cells) if part]
        kept = [(label, cells) for label, _, cells in rows if cells]
        value = Rows(
            tuple(label for label, _ in kept),
            tuple(tuple(cell.outcome.value for cell in cells) for _, cells in kept),
        )
        outcome = blocked(part.outcome for part in parts) or Outcome("ok", value)
        return Listed(outcome, tuple(rows), frozenset(made))


def gap_of(
    equation: Formula, values: dict[str, Any], apply: Callable[[Formula, Sequence[Any]], Any]
) -> Callable[[Any], Any]:
    """The left side less the right, for a trial value of the one operand that `values` lacks."""

    def side(formula: Formula) -> Callable[[Any], Any]:
        ids = [operand.id for operand in formula.operands]
        return lambda trial: apply(formula, [values.get(id, trial) for id in ids])

    left, right = map(side, equation.parts)
    return lambda trial: left(trial) - right(trial)
