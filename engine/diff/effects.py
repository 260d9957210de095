"""The results that differ between two runs of a job, each traced to the clauses that cause it."""

from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass
from typing import Any

from ..formulas.ids import is_superseded, plain_id
from ..model.dependencies import needed_by, reachable
from ..model.rules import RuleSet
from ..run.trace import Step, measure_of
from ..values.arithmetic import equal
from ..values.kinds import Rows
from .changes import Change
from .mixing import Mixer, Run, clause_of
from .sameness import shape_of


@dataclass(frozen=True)
class Cause:
    """`alone` is the result with this one change made, and `gain` how far that moves it.

    `how` is `given` where the two runs were given different values for it. `brings` lists the
    added provisions that it rests on.
    """

    id: str
    title: str
    cite: str
    how: str
    alone: Step | None = None
    gain: float | None = None
    brings: tuple[str, ...] = ()


@dataclass(frozen=True)
class Effect:
    """A side is None where its run has no such result. For a check, gains are in its ratio."""

    id: str
    a: Step | None
    b: Step | None
    causes: tuple[Cause, ...]

    @property
    def step(self) -> Step:
        """The later result, if there is one."""
        step = self.b or self.a
        assert step
        return step

    @property
    def gain(self) -> float | None:
        return _gain(self.a, self.b)

    @property
    def remainder(self) -> float | None:
        """What the causes do together, beyond the sum of what each does alone.

        It takes in the whole share of a cause that gives no number alone.
        """
        alone = sum((cause.gain or 0.0 for cause in self.causes), 0.0)
        return self.gain and (0.0 if equal(self.gain, alone) else self.gain - alone)


def same_result(a: Step, b: Step) -> bool:
    """Checks are alike if their verdicts and ratios are, whatever a job accepts."""
    if a.outcome.status != b.outcome.status or not a.outcome.known:
        return a.outcome.status == b.outcome.status
    if shape_of(a.provision.kind) != shape_of(b.provision.kind):
        return False
    if a.is_check:
        binds_alike = a.status == "pass" or a.provision.severity == b.provision.severity
        return binds_alike and equal(a.ratio, b.ratio)
    return _same_value(a.outcome.value, b.outcome.value)


def effects_between(a: Run, b: Run, changes: Sequence[Change], ids: Iterable[str]) -> list[Effect]:
    """Those of `ids` that differ. One that a run did not reach counts only if it was asked for."""
    tracer = None
    effects = []
    for id in ids:
        old, new = result_in(a, id), result_in(b, id)
        if old and new and not same_result(old, new):
            tracer = tracer or _Tracer(a, b, changes)
            effects.append(Effect(id, old, new, tracer.causes(old, new)))
        elif old and new and old.status != new.status:
            # It is accepted on one side only: the clauses differ on that, or else the jobs do.
            how = "given" if old.provision.waivable == new.provision.waivable else "changed"
            effects.append(Effect(id, old, new, (Cause(id, new.provision.title, new.cite, how),)))
        elif not (old and new) and id in (a if old else b).trace.asked and (step := old or new):
            own = [c for c in changes if c.id == id and _decides_if_run(c)]
            clause = b.rules.provisions.get(id, step.provision)
            causes = tuple(Cause(id, clause.title, clause.cite, change.kind) for change in own)
            effects.append(Effect(id, old, new, causes))
    return effects


def result_in(run: Run, id: str) -> Step | None:
    step = run.trace.steps.get(id)
    return None if step is None or step.provision.withdrawn else step


def rests_on(rules: RuleSet, ids: Iterable[str]) -> set[str]:
    """The clauses that these may need under any job, themselves included."""
    known = [id for id in ids if id in rules.provisions]
    return {clause_of(rules.provisions[id]) for id in needed_by(rules, known)}


class _Tracer:
    """Finds causes by experiment. They are the changes that the second result cannot do without:
    made together they give it, and one that loses, is overridden or gives the same is left out."""

    def __init__(self, a: Run, b: Run, changes: Sequence[Change]) -> None:
        self.a, self.b = a, b
        self.kinds = {change.id: change.kind for change in changes}
        changed = {id for id, kind in self.kinds.items() if kind == "changed"}
        shared = {p.id for p in a.rules.in_force()} & {p.id for p in b.rules.in_force()}
        values = [{plain_id(id): g.value for id, g in run.givens.items()} for run in (a, b)]
        self.given = {
            id
            for id in shared & {*values[0], *values[1]}
            if not _same_value(values[0].get(id), values[1].get(id))
        }
        changed |= self.given
        self.changed = [id for id in b.rules.provisions if id in changed]
        self.mixer = Mixer(a, b, changed)

    def causes(self, old: Step, new: Step) -> tuple[Cause, ...]:
        def gives_new(chosen: Iterable[str]) -> bool:
            return same_result(self.mixer.step(new.id, chosen), new)

        suspects = self.among(self.differing_under(new))
        if not gives_new(suspects):
            suspects = self.among(rests_on(self.b.rules, [new.id]))
        everything = self.mixer.differing
        needed = [id for id in suspects if not gives_new(everything - {id})]
        if not gives_new(needed):
            # Several changes would each do, as when two of them both put a result out of range.
            spare = [id for id in suspects if id not in needed]
            enough = [id for id in spare if gives_new([*needed, id])]
            for id in [] if enough else list(spare):
                if gives_new({*needed, *spare} - {id}):
                    spare.remove(id)
            needed = self.among({*needed, *(enough or spare)})
        return tuple(self.cause(id, old) for id in needed)

    def among(self, ids: Collection[str]) -> list[str]:
        return [id for id in self.changed if id in ids]

    def differing_under(self, top: Step) -> set[str]:
        """The clauses reached from `top` by steps that came out differently."""
        before, after = self.a.trace.steps, self.b.trace.steps

        def differing(id: str) -> list[str]:
            uses = after[id].uses
            return [u for u in uses if u not in before or not same_result(before[u], after[u])]

        return {clause_of(after[id].provision) for id in reachable([top.id], differing)}

    def cause(self, id: str, old: Step) -> Cause:
        steps = self.b.trace.steps

        def new_under(user: str) -> list[str]:
            uses = steps[user].uses if user in steps else ()
            return [u for u in uses if is_superseded(u) or self.kinds.get(u) == "added"]

        brings = tuple(each for each in reachable([id], new_under)[1:] if not is_superseded(each))
        provision = self.b.rules.provisions[id]
        cite = steps[id].cite if id in steps else provision.cite
        how = "given" if id in self.given else "changed"
        alone = self.mixer.step(old.id, [id])
        return Cause(id, provision.title, cite, how, alone, _gain(old, alone), brings)


def _decides_if_run(change: Change) -> bool:
    return change.kind in ("added", "removed") or bool({"calculation", "kind"} & {*change.aspects})


def _gain(before: Step | None, after: Step | None) -> float | None:
    if not (before and after) or shape_of(before.provision.kind) != shape_of(after.provision.kind):
        return None
    old, new = measure_of(before), measure_of(after)
    return None if old is None or new is None else 0.0 if equal(old, new) else new - old


def _same_value(a: Any, b: Any) -> bool:
    if isinstance(a, Rows) and isinstance(b, Rows):
        return _same_value(a.cells, b.cells)
    if isinstance(a, tuple) and isinstance(b, tuple):
        return len(a) == len(b) and all(map(_same_value, a, b))
    return equal(a, b)
