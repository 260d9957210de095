"""Works a job under one rule set, with some of its provisions taken from another."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace

from ..formulas.ids import plain_id
from ..model.definitions import ColumnOf, Stated
from ..model.rules import Provision, RuleSet
from ..run.evaluation import Evaluator
from ..run.givens import Given
from ..run.trace import Step, Trace
from ..run.trials import untouched
from .sameness import shape_of

_UNMIXABLE = Stated("out_of_range", "these changes cannot be worked apart from the others")


@dataclass(frozen=True)
class Run:
    """A job as one rule set worked it."""

    trace: Trace
    givens: Mapping[str, Given]

    @property
    def rules(self) -> RuleSet:
        return self.trace.rules


def clause_of(provision: Provision) -> str:
    """The id that a provision goes with: its own, or that of its top layer or its list."""
    definition = provision.definition
    return definition.source if isinstance(definition, ColumnOf) else plain_id(provision.id)


class Mixer:
    """`a`, with chosen clauses as `b` has them. What only one of the two has is always there.

    `differing` holds the clauses that both have, but with different wordings or values.
    """

    def __init__(self, a: Run, b: Run, differing: Iterable[str]) -> None:
        self.a, self.b = a, b
        self.differing = frozenset(differing)
        self._ids: dict[str, set[str]] = {}
        for run in (a, b):
            for id, provision in run.rules.provisions.items():
                self._ids.setdefault(clause_of(provision), set()).add(id)
        before, after = ({clause_of(p) for p in run.rules.in_force()} for run in (a, b))
        self._added, self._removed = after - before, before - after
        old, new = a.rules.provisions, b.rules.provisions
        self._reshaped = {id for id in old if id in new and _shape(old[id]) != _shape(new[id])}
        self._at_risk = {
            p.id for p in (*old.values(), *new.values()) if self._reshaped & p.references().keys()
        }
        self._may_loop = _in_circles([*old.values(), *new.values()])
        self._mixes: dict[frozenset[str], Evaluator] = {}

    def step(self, id: str, chosen: Iterable[str]) -> Step:
        key = frozenset(chosen)
        if key not in self._mixes:
            self._mixes[key] = self._mix(key)
        return self._mixes[key].step(id)

    def _mix(self, chosen: frozenset[str]) -> Evaluator:
        a, b = self.a, self.b
        taken = self._ids_of(chosen | self._added)
        new = {id: p for id, p in b.rules.provisions.items() if id in taken}
        provisions = {**b.rules.provisions, **a.rules.provisions, **new}
        givens = {id: each for id, each in a.givens.items() if id not in taken}
        givens |= {id: each for id, each in b.givens.items() if id in taken}
        provisions |= {id: self._fitted(provisions[id], provisions) for id in self._at_risk}
        looped = _in_circles(provisions[id] for id in self._may_loop)
        provisions |= {id: _unmixable(provisions[id]) for id in looped}
        evaluator = Evaluator(replace(a.rules, provisions=provisions), givens)
        kept = self._ids_of(self.differing - chosen | self._removed)
        evaluator.done |= untouched(b.rules, b.trace.steps, kept)
        evaluator.done |= untouched(a.rules, a.trace.steps, taken)
        return evaluator

    def _ids_of(self, clauses: Iterable[str]) -> set[str]:
        return {id for clause in clauses for id in self._ids[clause]}

    def _fitted(self, provision: Provision, mix: Mapping[str, Provision]) -> Provision:
        """A provision is compiled for the dimensions and columns of those that it names."""
        interchangeable = clause_of(provision) not in self.differing
        for run in (self.a, self.b):
            known = run.rules.provisions
            version = known.get(provision.id)
            if version and (version is provision or (interchangeable and not version.withdrawn)):
                named = self._reshaped & version.references().keys()
                if all(_shape(mix[id]) == _shape(known[id]) for id in named):
                    return version
        return _unmixable(provision)


def _shape(provision: Provision) -> object:
    return shape_of(provision.kind), provision.for_each


def _unmixable(provision: Provision) -> Provision:
    return replace(provision, definition=_UNMIXABLE, applies_if=None, valid_if=(), for_each="")


def _in_circles(provisions: Iterable[Provision]) -> set[str]:
    """Each rule set is free of circles, but one may work x from y and the other y from x."""
    import networkx as nx

    graph = nx.DiGraph([(p.id, other) for p in provisions for other in p.references()])
    return {
        id for group in nx.strongly_connected_components(graph) if len(group) > 1 for id in group
    }
