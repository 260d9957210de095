"""Finds, by experiment, the changed clauses behind a result that differs."""

from collections.abc import Iterable, Mapping, Sequence
from functools import cache, cached_property

from ...grammar.frozen import frozen
from ..formulas.ids import is_superseded, plain_id
from ..model.dependencies import reachable
from ..model.rules import Provision, RuleSet
from ..run.givens import Given
from ..run.trace import Step
from .changes import Change, clause_of, has
from .methods import Methods
from .mixing import Mixer
from .runs import Run
from .sameness import gain_between, same_result, same_value


@frozen
class Cause:
    """`how` is `given` where the two runs were given different values for it."""

    id: str
    provision: Provision
    cite: str
    how: str


@frozen
class Stage:
    """One step on the way from the first result to the second.

    `result` is what comes out once these causes and all earlier ones are made. The last of the
    causes is the one through which they act.
    """

    causes: tuple[Cause, ...]
    result: Step | None

    @property
    def lead(self) -> Cause:
        return self.causes[-1]


class Tracer:
    """The causes are the changes that the second result cannot do without: made together they give
    it, and one that loses, is overridden or gives the same is left out."""

    def __init__(self, a: Run, b: Run, changes: Sequence[Change]) -> None:
        self.a, self.b = a, b
        self.kinds = {change.id: change.kind for change in changes}
        self.given = given_apart((a.rules, a.givens), (b.rules, b.givens))
        self.differing = self.given | {id for id, kind in self.kinds.items() if kind == "changed"}
        self.mixer = Mixer(a, b, self.differing)
        self._differing_uses = cache(self._find_differing_uses)

    @cached_property
    def methods(self) -> Methods:
        return Methods(self.a.rules, self.b.rules, self.differing)

    def causes(self, new: Step) -> tuple[Cause, ...]:
        def gives_new(chosen: Iterable[str]) -> bool:
            return same_result(self.mixer.step(new.id, chosen), new)

        among = self.methods.in_order
        reached = reachable([new.id], self._differing_uses)
        suspects = among({clause_of(self.b.rules, id) for id in reached})
        if not gives_new(suspects):
            suspects = among(self.methods.under(new.provision.original or new.id))
        needed = [id for id in suspects if not gives_new(self.differing - {id})]
        if not gives_new(needed):
            # Several changes would each do, as when two of them both put a result out of range.
            spare = [id for id in suspects if id not in needed]
            enough = [id for id in spare if gives_new([*needed, id])]
            for id in [] if enough else list(spare):
                if gives_new({*needed, *spare} - {id}):
                    spare.remove(id)
            needed = among({*needed, *(enough or spare)})
        return tuple(map(self._cause, needed))

    def stages(self, old: Step, new: Step, causes: Sequence[Cause]) -> tuple[Stage, ...]:
        """Makes the changes in the order of the calculation. The last stage ends at `new`.

        A change that moves nothing yet, or leaves no result, waits for one that puts it to use.
        """
        made: list[str] = []
        waiting: list[str] = []
        stages: list[tuple[list[str], Step]] = []
        now = old

        def after(*ids: str) -> Step:
            return self.mixer.step(new.id, [*made, *ids])

        for method in self.methods.among([cause.id for cause in causes]):
            used = [id for id in waiting if any(id in self.methods.under(m) for m in method)]
            for helpers in (used, waiting):
                result = after(*helpers, *method)
                if _is_like(result, old, new) and not same_result(result, now):
                    for id in helpers:
                        fewer = [other for other in helpers if other != id]
                        helpers = fewer if same_result(after(*fewer, *method), result) else helpers
                    stages.append(([*helpers, *method], result))
                    waiting = [id for id in waiting if id not in helpers]
                    made, now = [*made, *helpers, *method], result
                    break
            else:
                waiting += method
        if stages and same_result(now, new):
            waiting += stages.pop()[0]
        named = {cause.id: cause for cause in causes}
        return tuple(
            Stage(tuple(named[id] for id in ids), result)
            for ids, result in (*stages, (waiting, new))
        )

    def brought_by(self, cause: str) -> list[str]:
        """The added provisions that act through a changed one."""
        provisions = self.methods.b.provisions

        def new_under(user: str) -> list[str]:
            uses = provisions[user].references() if user in provisions else ()
            return [u for u in uses if is_superseded(u) or self.kinds.get(u) == "added"]

        return [id for id in reachable([cause], new_under)[1:] if not is_superseded(id)]

    def _find_differing_uses(self, id: str) -> list[str]:
        before, after = self.a.trace, self.b.trace
        return [
            u for u in after[id].uses if u not in before or not same_result(before[u], after[u])
        ]

    def _cause(self, id: str) -> Cause:
        provision, trace = self.methods.b.provisions[id], self.b.trace
        how = "given" if id in self.given else "changed"
        return Cause(id, provision, trace[id].cite if id in trace else provision.cite, how)


def given_apart(*sides: tuple[RuleSet, Mapping[str, Given]]) -> set[str]:
    """The clauses that two rule sets both have, but were not given alike."""
    a, b = ({plain_id(id): each.value for id, each in givens.items()} for _, givens in sides)
    return {
        clause_of(sides[0][0], id)
        for id in {*a, *b}
        if all(has(rules, id) for rules, _ in sides) and not same_value(a.get(id), b.get(id))
    }


def _is_like(result: Step, old: Step, new: Step) -> bool:
    """Between two numbers every stage is such a number, so that the gains add up."""
    if gain_between(old, new) is None:
        return result.outcome.known
    return gain_between(old, result) is not None
