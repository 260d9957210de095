"""Compares two or more rule sets, each with the first."""

from collections.abc import Iterable, Sequence
from fnmatch import fnmatchcase
from typing import TYPE_CHECKING

from ...grammar.frozen import frozen
from ...grammar.problems import Problems, fault, suggest
from ..model.dependencies import needed_by
from ..model.jobs import Job
from ..model.rules import RuleSet
from ..run.trace import Step
from ..run.workings import UNRESOLVED
from .changes import Change, as_loaded, changes_between, clause_of, clauses_of
from .effects import Effect, effects_between
from .runs import Run, Side, divided_alike, job_for, runs_of

if TYPE_CHECKING:
    from .designs import Designed


@frozen
class Difference:
    """How one side differs from the first."""

    side: Side
    changes: tuple[Change, ...]
    effects: tuple[Effect, ...]


@frozen
class Comparison:
    """With a job, `runs` has one for each side, and `compared` lists the results set side by side.

    `chosen` says that these were named, and are not the job's calculations.
    """

    sides: tuple[Side, ...]
    differences: tuple[Difference, ...]
    job: Job | None = None
    runs: tuple[Run, ...] = ()
    compared: tuple[str, ...] = ()
    chosen: bool = False
    designs: tuple["Designed", ...] = ()

    def row(self, id: str) -> list[Step | None]:
        return [run.result(id) for run in self.runs]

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


def compare(
    sides: Sequence[Side], job: Job | None = None, only: Sequence[str] = (), design: bool = False
) -> Comparison:
    """`only` limits it to some ids or titles, and what they rest on. A `*` matches any text.

    With `design`, each rule set also chooses its own bars for the job.
    """
    sides = divided_alike(sides, job or Job(), only)
    first, *others = sides
    chosen = _chosen(only, sides)
    runs = () if job is None else runs_of(sides, [job_for(s, sides, job) for s in sides], chosen)
    compared = chosen if chosen and runs else _shared_results(runs)
    differences = []
    for index, side in enumerate(others, 1):
        changes = changes_between(first.rules, side.rules)
        effects = effects_between(runs[0], runs[index], changes, compared) if runs else []
        if chosen:
            wanted = _rests_on(first.rules, chosen) | _rests_on(side.rules, chosen)
            changes = [change for change in changes if change.id in wanted]
        differences.append(Difference(side, tuple(changes), tuple(effects)))
    designs = ()
    if design:
        from .designs import designs_of  # It imports NumPy.

        designs = designs_of(runs)
    return Comparison((*sides,), (*differences,), job, runs, (*compared,), bool(chosen), designs)


def _chosen(only: Sequence[str], sides: Sequence[Side]) -> list[str]:
    both = [rules for side in sides for rules in (as_loaded(side.rules), side.rules)]
    clauses = [each for rules in both for each in clauses_of(rules).values()]
    ids = list(dict.fromkeys(each.id for each in clauses))
    problems = Problems()
    chosen: list[str] = []
    for pattern in only:
        found = [id for id in ids if fnmatchcase(id, pattern)]
        found = found or [id for id in ids if fnmatchcase(id.casefold(), pattern.casefold())]
        found = found or [
            c.id for c in clauses if fnmatchcase(c.full_title.casefold(), pattern.casefold())
        ]
        if not found:
            hint = suggest(pattern, ids, "name an id, or several with *, such as `negative.*`")
            problems.add(fault("unknown-name", f"no rule set has `{pattern}`", None, hint))
        chosen += found
    problems.raise_any()
    return list(dict.fromkeys(chosen))


def _rests_on(rules: RuleSet, ids: Iterable[str]) -> set[str]:
    """The clauses that these may need under any job, themselves included."""
    whole = as_loaded(rules)
    known = [rules.provisions[id].original or id for id in ids if id in rules.provisions]
    return {clause_of(whole, id) for id in needed_by(whole, known)}


def _shared_results(runs: Sequence[Run]) -> list[str]:
    """What any run was asked for, at each place and at the worst, and each step on the way that
    two or more of them worked."""
    asked = {id for run in runs for id in run.trace.asked}
    reached = {
        id: None
        for run in runs
        for id, provision in clauses_of(run.rules).items()
        if id in run.trace.steps and provision.kind.name != "table"
    }
    shared = [id for id in reached if id in asked or sum(id in r.trace.steps for r in runs) > 1]
    worst = (step.provision.original for run in runs for step in run.trace.results)
    return [*shared, *dict.fromkeys(filter(None, worst))]
