"""Compares two or more rule sets, each with the first."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from fnmatch import fnmatchcase

from ...grammar.problems import InputError, Problems, fault, suggest
from ..model.jobs import Job
from ..model.rules import RuleSet
from ..run.evaluation import Evaluator, evaluate
from ..run.givens import read_givens, setting_id, unknown_setting
from ..run.trace import Step
from ..run.watching import watched_checks
from ..run.workings import UNRESOLVED
from .changes import Change, changes_between, clauses_of
from .effects import Effect, effects_between, rests_on, result_in
from .mixing import Run


@dataclass(frozen=True)
class Side:
    """One column of a comparison: a rule set, with `values` that hold for this column alone."""

    label: str
    rules: RuleSet
    values: Mapping[str, str] = field(default_factory=dict)


@dataclass(frozen=True)
class Difference:
    """How one side differs from the first."""

    side: Side
    changes: tuple[Change, ...]
    effects: tuple[Effect, ...]


@dataclass(frozen=True)
class Comparison:
    """With a job, `runs` has one for each side, and `compared` lists the results set side by side.

    `chosen` says that these were named, and are not the job's calculations.
    """

    sides: tuple[Side, ...]
    differences: tuple[Difference, ...]
    runs: tuple[Run, ...] = ()
    compared: tuple[str, ...] = ()
    chosen: bool = False

    def row(self, id: str) -> list[Step | None]:
        return [result_in(run, id) for run in self.runs]

    @property
    def tabled(self) -> list[str]:
        """The results that were named, or else the job's own that differ anywhere."""
        differing = {effect.id for each in self.differences for effect in each.effects}
        differing &= {id for run in self.runs for id in run.trace.asked}
        return [id for id in self.compared if self.chosen or id in differing]

    @property
    def unresolved(self) -> list[str]:
        """The results that no side could work out. They are not known to be alike."""
        asked = {id for run in self.runs for id in run.trace.asked}
        return [
            id
            for id in self.compared
            if id in asked and all(s.status in UNRESOLVED for s in self.row(id) if s)
        ]


def compare(sides: Sequence[Side], job: Job | None = None, only: Sequence[str] = ()) -> Comparison:
    """`only` limits it to some ids, in which `*` matches any text, and to what they rest on."""
    first, *others = sides
    chosen = _chosen(only, sides)
    runs = () if job is None else _runs(sides, job, chosen)
    compared = chosen if chosen and runs else _shared_results(runs)
    differences = []
    for index, side in enumerate(others, 1):
        changes = changes_between(first.rules, side.rules)
        effects = effects_between(runs[0], runs[index], changes, compared) if runs else []
        if chosen:
            wanted = rests_on(first.rules, chosen) | rests_on(side.rules, chosen)
            changes = [change for change in changes if change.id in wanted]
        differences.append(Difference(side, tuple(changes), tuple(effects)))
    return Comparison(tuple(sides), tuple(differences), runs, tuple(compared), bool(chosen))


def _chosen(only: Sequence[str], sides: Sequence[Side]) -> list[str]:
    ids = list(dict.fromkeys(id for side in sides for id in clauses_of(side.rules)))
    problems = Problems()
    chosen: list[str] = []
    for pattern in only:
        found = [id for id in ids if fnmatchcase(id, pattern)]
        found = found or [id for id in ids if fnmatchcase(id.casefold(), pattern.casefold())]
        if not found:
            hint = suggest(pattern, ids, "name an id, or several with *, such as `negative.*`")
            problems.add(fault("unknown-name", f"no rule set has `{pattern}`", None, hint))
        chosen += found
    problems.raise_any()
    return list(dict.fromkeys(chosen))


def _runs(sides: Sequence[Side], job: Job, chosen: list[str]) -> tuple[Run, ...]:
    runs = []
    for side in sides:
        own = _job_for(side, sides, job)
        ids = [id for id in chosen if id in side.rules.provisions] if chosen else None
        if ids is None and job.calculations and not own.calculations:
            ids = []
        try:
            for id in side.values:
                if setting_id(side.rules, id) is None:
                    raise unknown_setting(side.rules, id, None)
            runs.append(Run(evaluate(own, side.rules, ids), read_givens(side.rules, own).values))
        except InputError as error:
            named = [replace(p, message=f"under {side.label}: {p.message}") for p in error.problems]
            raise InputError(*named) from error
    broken = {id for run in runs for id in run.trace.from_skipped}
    return tuple(_with_steps_for(broken, run) for run in runs)


def _with_steps_for(broken: set[str], run: Run) -> Run:
    """Where a check that was not run fails on one side, the others show how they fare in it."""
    trace = run.trace
    if not (ids := broken.intersection(watched_checks(trace.job, run.rules))):
        return run
    evaluator = Evaluator(run.rules, run.givens)
    evaluator.done.update(trace.steps)
    return replace(run, trace=replace(trace, steps=evaluator.steps_for([*trace.asked, *ids])))


def _job_for(side: Side, sides: Sequence[Side], job: Job) -> Job:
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


def _shared_results(runs: Sequence[Run]) -> list[str]:
    """What any run was asked for, and each step on the way that two or more of them worked."""
    asked = {id for run in runs for id in run.trace.asked}
    reached = {
        id: None
        for run in runs
        for id, provision in clauses_of(run.rules).items()
        if id in run.trace.steps and provision.kind.name != "table"
    }
    return [id for id in reached if id in asked or sum(id in r.trace.steps for r in runs) > 1]
