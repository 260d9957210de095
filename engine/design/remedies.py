"""What else to change when no bars pass. Each remedy is proved by a design that passes with it."""

from bisect import bisect_left
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from contextlib import suppress
from functools import cache

from ...grammar.frozen import frozen
from ...grammar.problems import InputError
from ..model.dependencies import needed_by
from ..model.jobs import Job
from ..run.evaluation import evaluate
from ..run.givens import receivers
from ..run.trace import Step, Trace
from ..run.workings import Verdict
from ..values.arithmetic import at_most
from .choices import as_typed
from .designer import Design, design
from .search import Obstacle
from .space import read_space

_MOST_TOGETHER = 6
Part = tuple[str, ...]


@frozen
class Change:
    """A value as it is typed in a job, and the step that it takes the place of."""

    id: str
    value: str
    was: Step


@frozen
class Remedy:
    """Changes to the job, and the design that they lead to."""

    changes: tuple[Change, ...]
    design: Design

    @property
    def values(self) -> dict[str, str]:
        return {each.id: each.value for each in self.changes}

    @property
    def passes(self) -> bool:
        return self.design.verdict == "pass"


_Redesign = Callable[[tuple[Change, ...]], Remedy | None]


def remedies_for(job: Job, found: Design, keep: Collection[str] = ()) -> list[Remedy]:
    """The least change of each of the pack's dimensions that is enough alone.

    If none is, one remedy of several changes, each of which clears some of what is unmet.
    """
    if found.verdict == "pass":
        return []
    rules = found.trace.rules
    dimensions = {each.id for each in read_space(rules).dimensions}
    sized = {id: value for id, value in found.values.items() if id in dimensions}

    def redesign(changes: tuple[Change, ...]) -> Remedy | None:
        changed = job.with_values(sized | {each.id: each.value for each in changes}, "design")
        try:
            return Remedy(changes, design(changed, rules, found.prefer, keep, explain=False))
        except InputError:
            return None  # Such as a value that is not plausible, or too large a search.

    start = Remedy((), found)
    for _ in range(_MOST_TOGETHER):
        steps = list(_next_steps(start, redesign))
        if passing := [each for each in steps if each.passes]:
            return [_trimmed(passing[0], redesign)] if start.changes else passing
        if not steps:
            break
        start = min(steps, key=lambda each: len(_unmet(each.design)))
    return []


def _next_steps(start: Remedy, redesign: _Redesign) -> Iterator[Remedy]:
    """For each dimension that helps, the least change that does all that it can.

    One that eases only a part of what is unmet is tried only while nothing else has helped.
    """
    found = start.design
    unmet = _unmet(found)
    ladders = [
        (unmet & {p for each in found.unmet for p in _eased(found.trace, each, ladder)}, ladder)
        for ladder in _ladders(start)
    ]
    limits = {part for each in found.unmet if not each.at for part in _failing(each)}
    if limits.difference(*(eased for eased, _ in ladders)):
        return
    has_helped = False
    for eased, ladder in sorted(ladders, key=lambda pair: -len(pair[0])):
        if not eased or (has_helped and eased != unmet):
            return
        others = tuple(each for each in start.changes if each.id != ladder[0].id)
        rungs = [(*others, rung) for rung in ladder]
        if step := _least(rungs, redesign, eased, may_pass=limits <= eased):
            has_helped = True
            yield step


def _ladders(start: Remedy) -> Iterator[list[Change]]:
    """For each dimension that an obstacle may rest on, its safer values."""
    trace = start.design.trace
    rules = trace.rules
    named = {id for each in start.design.unmet for id in (each.step.id, *each.against)}
    bearing = needed_by(rules, named)
    for dimension in read_space(rules).dimensions:
        id = dimension.id
        now = trace.steps.get(receivers(rules, id)[0])
        # A value that a pack's formula sets is the rule itself, and no remedy.
        if now and now.origin != "computed" and now.outcome.known and now.id in bearing:
            was = next((each.was for each in start.changes if each.id == id), now)
            if values := dimension.beyond(now.outcome.value):
                yield [Change(id, value, was) for value in values]


def _eased(trace: Trace, obstacle: Obstacle, ladder: Sequence[Change]) -> list[Part]:
    """What comes nearer on the way up, at the nearest miss. This costs far less than a design."""
    if obstacle.at and obstacle.step.status == "fail" and obstacle.step.ratio is None:
        return _failing(obstacle)  # With no ratio, no miss is the nearest.

    def ratios(values: Mapping[str, str]) -> dict[Part, float]:
        job = trace.job.with_values({**as_typed(obstacle.at), **values}, "design")
        steps = evaluate(job, trace.rules, [obstacle.step.id, *obstacle.against]).results
        return {part: ratio for step in steps for part, ratio in _parts(step).items()}

    tight = {part: ratio for part, ratio in ratios({}).items() if obstacle.against or ratio > 1}
    for rung in dict.fromkeys((len(ladder) // 2, 0, len(ladder) - 1)):
        with suppress(InputError):
            after = ratios({ladder[rung].id: ladder[rung].value})
            if nearer := [part for part in tight if not at_most(tight[part], after.get(part, 0.0))]:
                return _failing(obstacle) if obstacle.at else nearer
    return []


def _parts(step: Step) -> dict[Part, float]:
    """The ratio of each requirement. One that fails with no ratio, or is not worked, has 2."""
    if not (isinstance(step.working, Verdict) and step.outcome.known):
        return {(step.id,): 0.0 if step.outcome.known or step.status == "not_applicable" else 2.0}
    return {
        (step.id, each.label): each.ratio or 2.0 * (each.outcome.status == "fail")
        for each in step.working.comparisons
    }


def _failing(obstacle: Obstacle) -> list[Part]:
    """Each requirement counts where no bars bear on it, since each may need a change of its own."""
    parts = [part for part, ratio in _parts(obstacle.step).items() if not at_most(ratio, 1.0)]
    return parts if parts and not obstacle.at else [(obstacle.step.id,)]


def _unmet(found: Design) -> set[Part]:
    return {part for each in found.unmet for part in _failing(each)}


def _least(
    ladder: Sequence[tuple[Change, ...]], redesign: _Redesign, unmet: set[Part], may_pass: bool
) -> Remedy | None:
    """Climbs in strides that double, and then halves the last, so the rung below was tried too."""

    @cache
    def at(rung: int) -> Remedy | None:
        return redesign(ladder[rung])

    def shortfall(rung: int) -> int:
        """How many of the first obstacles remain. A pass is less than any count."""
        if (tried := at(rung)) is None:
            return len(unmet)
        return -1 if tried.passes else len(unmet & _unmet(tried.design))

    below, best, least = 0, None, len(unmet)
    strides = {2**power - 1 for power in range(len(ladder).bit_length())}
    for rung in sorted({*strides, len(ladder) - 1}):
        if shortfall(rung) < least:
            best, least = (below, rung), shortfall(rung)
        if least < 0 or not (least or may_pass):
            break
        below = rung + 1
    if best is None:
        return None
    low, high = best
    return at(bisect_left(range(high), True, low, key=lambda rung: shortfall(rung) <= least))


def _trimmed(remedy: Remedy, redesign: _Redesign) -> Remedy:
    """Without any change that a later one made needless."""
    for change in remedy.changes[:-1]:
        without = redesign(tuple(each for each in remedy.changes if each is not change))
        remedy = without if without and without.passes else remedy
    return remedy
