"""From a job to a design."""

import itertools
import math
from collections.abc import Callable, Collection, Iterable, Sequence
from dataclasses import replace
from typing import Literal

from ...grammar import limits
from ...grammar.frozen import frozen
from ...grammar.problems import choose_from, fault
from ..model.jobs import Job
from ..model.rules import RuleSet
from ..run.evaluation import Evaluator, calculations_of, evaluate, results_of, rules_of
from ..run.givens import copies_of, find_id, read_givens, receiver, receivers
from ..run.spelling import spelling
from ..run.trace import Trace
from ..run.watching import watched_checks
from ..values.kinds import Bars
from ..vector.evaluation import changed, reach_of
from . import costs
from .choices import (
    Choice,
    Preference,
    Trial,
    as_typed,
    with_others,
    with_smaller,
)
from .search import Obstacle, Search
from .space import Dimension, Mat, Space, read_space, rules_to_design
from .stand_ins import with_stand_ins


@frozen
class Design:
    """`trace` is the check of the job with the choices in it. Weights are per area of deck.

    Unless the verdict is `pass`, the choices meet only the checks that are not `obstacles`.
    `unchecked_uses` lists the usual calculations that were not run, yet rest on the choices.
    """

    prefer: Preference
    choices: tuple[Choice, ...]
    obstacles: tuple[Obstacle, ...]
    trace: Trace
    candidates: int
    unchecked_uses: tuple[str, ...] = ()

    @property
    def verdict(self) -> Literal["pass", "fail", "incomplete"]:
        # An acceptance can make the trace pass with bars that break a limit the search gave up.
        if self.trace.verdict == "pass" and not self.unmet:
            return "pass"
        # A search that cannot end in a pass is cut short, so the trace may fail where other bars
        # would not. Only an obstacle shows that none will do.
        return "fail" if any(each.step.status == "fail" for each in self.unmet) else "incomplete"

    @property
    def unmet(self) -> list[Obstacle]:
        """What stands between the design and a pass."""
        return [each for each in self.obstacles if not each.is_advice]

    @property
    def has_bars(self) -> bool:
        """Whether the choices meet every check that they bear on. Another may still fail."""
        standing = {each.step.id for each in self.unmet if not each.at}
        unsettled = {step.id for step in (*self.trace.failed, *self.trace.unresolved)}
        return not any(each.at for each in self.unmet) and unsettled <= standing

    @property
    def values(self) -> dict[str, str]:
        """As they are typed in a job."""
        return {choice.id: choice.value for choice in self.choices}

    @property
    def displaced(self) -> list[str]:
        """The ids that the places shared, and for which each now has a choice of its own."""
        rules = self.trace.rules
        shared = dict.fromkeys(rules.provisions[id].original for id in self.values)
        return [id for id in shared if id and self.values.keys() >= {*copies_of(rules, id)}]

    @property
    def weight(self) -> float:
        return sum(choice.weight or 0.0 for choice in self.choices)


def design(
    job: Job,
    rules: RuleSet | None = None,
    prefer: Preference = "lightest",
    keep: Collection[str] = (),
    also: Collection[str] = (),
    explain: bool = True,
) -> Design:
    """Chooses the bars that the job's calculations need, but for those in `keep` or overridden.

    The dimensions in `also` are made as small as will pass. Without `explain`, no runners-up and
    no lighter choices are sought.
    """
    rules = rules_to_design(job, rules or rules_of(job))
    # The checks of other calculations are many and seldom broken, so each is imposed only once a
    # design has broken it.
    imposed: list[str] = []
    while True:
        found = _design(job, rules, prefer, keep, also, explain, imposed)
        if not (broken := [id for id in found.trace.from_skipped if id not in imposed]):
            return found
        imposed += broken


def _design(
    job: Job,
    rules: RuleSet,
    prefer: Preference,
    keep: Collection[str],
    also: Collection[str],
    explain: bool,
    imposed: Sequence[str],
) -> Design:
    space = read_space(rules)
    asked = results_of(rules, calculations_of(job, rules))
    mats, dimensions = _free(job, rules, space, keep, also)
    free = {each.id for each in (*mats, *dimensions)}
    stated = {spelling(rules, each.id) for each in job.settings}
    details = {
        each: value
        for mat in mats
        for id, value in mat.details
        for each in _left_open(id, stated, rules)
    }
    detailed = job.with_values(details, "design")
    givens = read_givens(rules, _without(free, detailed, rules))
    common = Evaluator(rules, givens.values)
    mats = [_as_detailed(mat, common) for mat in mats]
    reach = reach_of(rules, common.givens, [t for id in free for t in receivers(rules, id)])
    needed = {id for result in asked for id in reach.get(result, ())}
    mats = [_in_order(mat, space, prefer) for mat in mats if receiver(rules, mat.id) in needed]
    varied = {each.id for each in (*mats, *dimensions)}
    takers = [each for id in varied for each in receivers(rules, id)]
    watched = [id for id in watched_checks(job, rules) if id not in imposed]
    if varied != free and (watched or imposed):
        # Bars that only other calculations need stay as the job has them.
        common = Evaluator(rules, read_givens(rules, _without(varied, detailed, rules)).values)
        reach = reach_of(rules, common.givens, takers)
    accepted = givens.accepted
    common, demands = with_stand_ins(common, (*asked, *imposed), accepted, reach)
    required, limits_only = ([d for id in ids for d in demands[id]] for ids in (asked, imposed))

    def new_search(evaluator: Evaluator) -> Search:
        return Search(
            evaluator, space, mats, [*required, *limits_only], limits_only, prefer == "lightest"
        )

    reach = reach_of(common.rules, common.givens, takers)
    trials = _trials(common, dimensions, new_search, reach)
    sized, search = min(trials, key=lambda trial: _shortfall(trial[1]))
    search.finish()
    options = search.best()
    bars = search.bars(options)
    trace = evaluate(job.with_values({**sized, **as_typed(bars), **details}, "design"), rules)
    choices = [Choice(id, value) for id, value in sized.items()]
    choices += [Choice(m.id, str(bars[m.id]), space.weight(m, bars[m.id])) for m in mats]
    if explain and not any(each.at and not each.is_advice for each in search.obstacles):
        watched = [id for id in watched if search.scope(id)]
        choices = [
            *(with_smaller(c, d, sized, trials) for c, d in zip(choices, dimensions, strict=False)),
            *(
                with_others(choice, mat, options, search, watched)
                for choice, mat in zip(choices[len(sized) :], mats, strict=True)
            ),
        ]
    choices += [Choice(id, value, is_detail=True) for id, value in details.items()]
    used = tuple(choice for choice in choices if trace.steps.keys() & receivers(rules, choice.id))
    tried = sum(each.tried for _, each in trials)
    chosen = {each for choice in used for each in receivers(rules, choice.id)}
    uses = [
        name
        for name in rules.usual
        if any(chosen & reach.get(id, set()) for id in {*results_of(rules, [name])} - {*asked})
    ]
    obstacles = (replace(o, despite_acceptance=o.step.id in accepted) for o in search.obstacles)
    return Design(prefer, used, tuple(obstacles), trace, tried, tuple(uses))


def _left_open(id: str, stated: Collection[str | None], rules: RuleSet) -> list[str]:
    """The id, or only its other places if the job gives it for some."""
    copies = copies_of(rules, id)
    unstated = [each for each in copies if each not in stated]
    return [] if id in stated else [id] if unstated == copies else unstated


def _without(ids: Collection[str], job: Job, rules: RuleSet) -> Job:
    return replace(job, settings=tuple(s for s in job.settings if spelling(rules, s.id) not in ids))


def _trials(
    evaluator: Evaluator,
    dimensions: Sequence[Dimension],
    new_search: Callable[[Evaluator], Search],
    reach: Collection[str],
) -> list[Trial]:
    """A search for each set of dimensions, the least first, until none could do better."""
    rules = evaluator.rules
    trials: list[Trial] = []
    for values in itertools.product(*(dimension.values for dimension in dimensions)):
        sized = {each.id: value for each, value in zip(dimensions, values, strict=True)}
        givens = read_givens(rules, Job().with_values(sized, "design")).values
        evaluator = changed(evaluator, givens, reach)
        search = new_search(evaluator)
        trials.append((sized, search))
        if not any(each.step.id in reach for each in search.obstacles):
            search.finish()
        tried = sum(search.tried for _, search in trials)
        is_settled = not any(each.step.id in reach for each in search.obstacles)
        # Past the limit, a design that passes is not given up for the sake of mere advice.
        if is_settled or (tried > limits.DESIGN_CANDIDATES and any(_passes(s) for _, s in trials)):
            break
        costs.refuse_beyond_limit(tried)
    return trials


def _free(
    job: Job, rules: RuleSet, space: Space, keep: Collection[str], also: Collection[str]
) -> tuple[list[Mat], list[Dimension]]:
    known = [each.id for each in (*space.mats, *space.dimensions)]

    def meant(typed: Iterable[str]) -> set[str]:
        ids = [find_id(rules, id) for id in typed]
        return {each for id in ids for each in ([id] if id in known else copies_of(rules, id))}

    kept, wanted = meant(keep), meant(also)
    if unknown := (kept | wanted) - set(known):
        id = min(unknown)
        message = f"a design under {rules.name} does not vary `{id}`"
        raise fault("unknown-name", message, None, choose_from(id, known))
    kept |= meant(each.id for each in job.settings if each.overrides and spelling(rules, each.id))
    if both := kept & wanted:
        raise fault(
            "duplicate", f"`{min(both)}` is both held and to be designed", None, "choose one"
        )
    dimensions = [each for each in space.dimensions if each.id in wanted]
    if (count := math.prod(len(each.values) for each in dimensions)) > limits.TABLE_ROWS:
        message = f"that is {count:,} sets of dimensions, and the limit is {limits.TABLE_ROWS:,}"
        raise fault("too-large", message, None, "design fewer dimensions, or in longer steps")
    return [mat for mat in space.mats if mat.id not in kept], dimensions


def _as_detailed(mat: Mat, evaluator: Evaluator) -> Mat:
    return (
        mat.alone_if[1] if mat.alone_if and evaluator.step(mat.alone_if[0]).outcome.value else mat
    )


def _in_order(mat: Mat, space: Space, prefer: Preference) -> Mat:
    def rank(option: Bars) -> tuple[float, ...]:
        small = (option.size, -(option.spacing or 0.0))
        return (space.weight(mat, option), *small) if prefer == "lightest" else small

    return replace(mat, options=tuple(sorted(mat.options, key=rank)))


def _passes(search: Search) -> bool:
    return bool(search.tables) and all(each.is_advice for each in search.obstacles)


def _shortfall(search: Search) -> tuple[float, ...]:
    """How far a trial is from passing: by what is unmet, and then by how much."""
    unmet = [each.step for each in search.obstacles if not each.is_advice]
    worst = max((step.ratio or 0.0 for step in unmet), default=0.0)
    return not search.tables, len(unmet), worst, len(search.obstacles)
