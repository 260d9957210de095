"""The results that differ between two runs of a job, each traced to the clauses that cause it."""

from collections.abc import Iterable, Sequence
from functools import cached_property

from ...grammar.frozen import frozen
from ..run.trace import Step
from ..values.arithmetic import equal
from .causes import Cause, Stage, Tracer
from .changes import Change, as_loaded, clause_of
from .runs import Run
from .sameness import gain_between, same_result


@frozen
class Effect:
    """A side is None where its run has no such result. For a check, gains are in its ratio.

    Causes are sought when first asked for. Those that are `evident` take no experiment.
    """

    id: str
    a: Step | None
    b: Step | None
    tracer: Tracer
    evident: tuple[Cause, ...] | None = None

    @property
    def step(self) -> Step:
        """The later result, if there is one."""
        step = self.b or self.a
        assert step
        return step

    @property
    def place(self) -> str:
        """Where the later result was worked, if that differs by place."""
        return self.step.at or self.step.provision.at

    @property
    def gain(self) -> float | None:
        return gain_between(self.a, self.b)

    @cached_property
    def causes(self) -> tuple[Cause, ...]:
        return self.tracer.causes(self.step) if self.evident is None else self.evident

    @cached_property
    def stages(self) -> tuple[Stage, ...]:
        """The way from `a` to `b`. There is always one stage, and the last one's result is `b`."""
        if self.a and self.b and self.evident is None:
            return self.tracer.stages(self.a, self.b, self.causes)
        return (Stage(self.causes, self.b),)

    @property
    def stage_gains(self) -> list[float | None]:
        results = [stage.result for stage in self.stages]
        return list(map(gain_between, [self.a, *results], results))

    def is_own(self, cause: Cause, together: Sequence[Cause] = ()) -> bool:
        """Whether a clause's value differs with no help from any cause but those `together`."""
        others = {each.id for each in self.causes} - {each.id for each in (cause, *together)}
        return not others or others.isdisjoint(self.tracer.methods.under(cause.id))

    def alone(self, cause: Cause) -> Step | None:
        """The result under the first rule set, with this one change made."""
        return self.tracer.mixer.step(self.id, [cause.id]) if self.evident is None else None

    @property
    def remainder(self) -> float | None:
        """What the causes do together, beyond the sum of what each does alone.

        It takes in the whole share of a cause that gives no number alone.
        """
        alone = sum((gain_between(self.a, self.alone(each)) or 0.0 for each in self.causes), 0.0)
        return self.gain and (0.0 if equal(self.gain, alone) else self.gain - alone)


def effects_between(a: Run, b: Run, changes: Sequence[Change], ids: Iterable[str]) -> list[Effect]:
    """Those of `ids` that differ. One that a run did not reach counts only if it was asked for."""
    tracer = Tracer(a, b, changes)
    deciding = {change.id: change.kind for change in changes if _decides_if_run(change)}
    effects = []
    for id in ids:
        old, new = a.result(id), b.result(id)
        if not (step := new or old):
            continue
        clause = clause_of((b if new else a).rules, id)
        provision = as_loaded(b.rules).provisions.get(clause, step.provision)
        if old and new and not same_result(old, new):
            effects.append(Effect(id, old, new, tracer))
        elif old and new and old.status != new.status:
            # It is accepted on one side only: the clauses differ on that, or else the jobs do.
            how = "given" if old.provision.waivable == new.provision.waivable else "changed"
            effects.append(Effect(id, old, new, tracer, (Cause(clause, provision, new.cite, how),)))
        elif not (old and new) and id in (a if old else b).trace.asked:
            how = deciding.get(clause)
            own = (Cause(clause, provision, provision.cite, how),) if how else ()
            effects.append(Effect(id, old, new, tracer, own))
    return effects


def _decides_if_run(change: Change) -> bool:
    return change.kind in ("added", "removed") or bool({"calculation", "kind"} & {*change.aspects})
