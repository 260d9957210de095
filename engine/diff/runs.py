"""One job under each rule set. What one of them lacks, it borrows from another's default."""

import json
from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

from ...grammar.frozen import frozen
from ...grammar.nodes import Text
from ...grammar.problems import InputError, Place
from ..design.ranges import typed_as
from ..model.jobs import Job
from ..model.places import with_places
from ..model.rules import RuleSet
from ..run.evaluation import Evaluator, evaluate
from ..run.further import Further
from ..run.givens import Given, read_given, read_givens, setting_id, unknown_setting
from ..run.places import may_differ, rules_for
from ..run.trace import Step, Trace
from ..run.watching import watched_checks
from ..values.kinds import Kind, Rows

BORROWED = "borrowed"


@dataclass(frozen=True, eq=False)
class Side:
    """One column of a comparison: a rule set, with `values` that hold for this column alone."""

    label: str
    rules: RuleSet
    values: Mapping[str, str] = field(default_factory=dict)


@frozen
class Loan:
    """A value that one side lacks, as the `lender` has it, and as it would be typed in a job."""

    lender: Side
    step: Step
    typed: str


@frozen
class Run:
    """A job as one side worked it. The trace's job holds the `loans`, which are kept by id."""

    side: Side
    trace: Trace
    loans: Mapping[str, Loan] = field(default_factory=dict)

    @property
    def rules(self) -> RuleSet:
        return self.trace.rules

    @cached_property
    def givens(self) -> Mapping[str, Given]:
        return read_givens(self.rules, self.trace.job).values

    def result(self, id: str) -> Step | None:
        return (
            self.trace[id] if id in self.trace and not self.trace[id].provision.withdrawn else None
        )


def divided_alike(sides: Sequence[Side], job: Job, ids: Sequence[str] = ()) -> list[Side]:
    """The sides with the job's places. What differs by place under one is copied under all, so
    that each id means the same throughout. `ids` are any that will be asked for or given."""
    sets = [rules_for(job, side.rules, [*side.values, *ids]) for side in sides]
    while True:
        divided = [
            {id for id, each in rules.provisions.items() if each.copies and not each.superseded}
            for rules in sets
        ]
        lacking = [
            set().union(*divided).intersection(rules.provisions) - own
            if rules.places.titles
            else set()
            for rules, own in zip(sets, divided, strict=True)
        ]
        if not any(lacking):
            return [replace(side, rules=rules) for side, rules in zip(sides, sets, strict=True)]
        sets = list(map(with_places, sets, lacking))


def runs_of(
    sides: Sequence[Side], jobs: Sequence[Job], chosen: Sequence[str] = ()
) -> tuple[Run, ...]:
    """For each side and its job, the results in `chosen`, or else the job's calculations."""

    def run(side: Side, loans: Mapping[str, Loan]) -> Run:
        own = with_loans(jobs[sides.index(side)], loans)
        ids = [id for id in chosen if id in side.rules.provisions] if chosen else None
        if ids is None and own.calculations == () and any(job.calculations for job in jobs):
            ids = []
        try:
            for id in side.values:
                if setting_id(side.rules, id) is None:
                    raise unknown_setting(side.rules, id, None)
            return Run(side, evaluate(own, side.rules, ids), loans)
        except InputError as error:
            raise under(side, error) from error

    runs = [run(side, {}) for side in sides]
    while True:
        found = [loans_for(each, each.trace.unresolved, runs) for each in runs]
        if not any(found):
            broken = {id for each in runs for id in each.trace.from_skipped}
            return tuple(_with_steps_for(broken, each) for each in runs)
        pairs = zip(runs, found, strict=True)
        runs = [run(each.side, {**each.loans, **more}) if more else each for each, more in pairs]


def job_for(side: Side, sides: Sequence[Side], job: Job) -> Job:
    """The job, less the values, acceptances and calculations that only the other sides take."""

    def has_id(each: Side, id: str) -> bool:
        return setting_id(each.rules, id) is not None

    def has_calculation(each: Side, name: str) -> bool:
        return name.casefold() in map(str.casefold, each.rules.calculations)

    settings = tuple(
        setting
        for setting in job.settings
        if has_id(side, setting.id) or not any(has_id(each, setting.id) for each in sides)
    )
    calculations = job.calculations and tuple(
        name
        for name in job.calculations
        if has_calculation(side, name.text) or not any(has_calculation(s, name.text) for s in sides)
    )
    own = replace(job, settings=settings, calculations=calculations)
    return own.with_values(side.values, side.label)


def under(side: Side, error: InputError) -> InputError:
    named = [
        replace(each, message=f"under {side.label}: {each.message}") for each in error.problems
    ]
    return InputError(*named)


def with_loans(job: Job, loans: Mapping[str, Loan]) -> Job:
    return job.with_values({id: loan.typed for id, loan in loans.items()}, BORROWED)


def loans_for(run: Run, stuck: Iterable[Step], runs: Sequence[Run]) -> dict[str, Loan]:
    """What the steps need, each from the first other run whose rules supply it."""
    provisions = run.rules.provisions
    needed = (provisions[id] for step in stuck for id in step.outcome.needs)
    needs = dict.fromkeys(
        each.original if each.at and not may_differ(run.rules, each.original) else each.id
        for each in needed
    )
    loans: dict[str, Loan] = {}
    for other in (each for each in runs if each.side is not run.side):
        further = Further(other.trace)
        for id in needs:
            if id in loans or id in run.loans or id not in other.rules.provisions:
                continue
            step = further.step(id)
            if step.status == "ok" and step.origin in ("default", "computed"):
                typed = as_typed(step.outcome.value, step.provision.kind)
                # The two may mean different things by one id, or allow different values.
                with suppress(InputError):
                    read_given(provisions[id], Text(typed, Place(BORROWED)))
                    loans[id] = Loan(other.side, step, typed)
    return loans


def as_typed(value: Any, kind: Kind) -> str:
    match value:
        case bool():
            return "yes" if value else "no"
        case float():
            return typed_as(value, kind)
        case Rows(labels, cells):
            rows = [
                {"name": label}
                | {n: as_typed(c, of) for (n, of), c in zip(kind.columns, row, strict=True)}
                for label, row in zip(labels, cells, strict=True)
            ]
            return json.dumps(rows)
    return str(value)


def _with_steps_for(broken: set[str], run: Run) -> Run:
    """Where a check that was not run fails on one side, the others show how they fare in it."""
    trace = run.trace
    if not broken or not (ids := broken.intersection(watched_checks(trace.job, run.rules))):
        return run
    evaluator = Evaluator(run.rules, run.givens)
    evaluator.done.update(trace.steps)
    return replace(run, trace=replace(trace, steps=evaluator.steps_for([*trace.asked, *ids])))
