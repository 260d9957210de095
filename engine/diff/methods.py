"""The order in which changes are made, and which of them make sense only together."""

from collections.abc import Collection, Iterable, Sequence
from functools import cache

from ..formulas.ids import is_superseded
from ..model.dependencies import reachable
from ..model.rules import RuleSet
from .changes import as_loaded, clause_of


class Methods:
    """For the clauses in `differing`, on the way from rule set `a` to `b`."""

    def __init__(self, a: RuleSet, b: RuleSet, differing: Collection[str]) -> None:
        self.a, self.b, self.differing = as_loaded(a), as_loaded(b), differing
        self._references = cache(lambda rules, id: tuple(rules.provisions[id].references()))
        self._partners = cache(self._find_partners)
        self._under: dict[str, frozenset[str]] = {}
        self._rank: dict[str, int] = {}
        for id in self.b.provisions:
            if id in differing:
                self.under(id)

    def under(self, top: str) -> frozenset[str]:
        """The differing clauses that a provision of `b` may need, its own included."""
        waiting = [top]
        while waiting:
            if (id := waiting.pop()) in self._under:
                continue
            needs = self._references(self.b, id)
            if unseen := [each for each in needs if each not in self._under]:
                waiting += [id, *reversed(unseen)]
                continue
            own = frozenset([clause] if (clause := clause_of(self.b, id)) in self.differing else [])
            self._under[id] = own.union(*map(self._under.__getitem__, needs))
            if own and not is_superseded(id):
                self._rank.setdefault(clause, len(self._rank))
        return self._under[top]

    def in_order(self, clauses: Iterable[str]) -> list[str]:
        """Those that differ, as a report of `b` has them, but each after all that it may need."""
        return sorted((id for id in clauses if id in self._rank), key=self._rank.__getitem__)

    def among(self, clauses: Sequence[str]) -> list[list[str]]:
        """The clauses in order, with the parts of one method gathered where the last stands."""
        methods: list[list[str]] = []
        for id in clauses:
            parts = [each for each in methods if self._partners(id).intersection(each)]
            methods = [each for each in methods if each not in parts]
            methods.append([*(part for each in parts for part in each), id])
        return methods

    def _find_partners(self, clause: str) -> set[str]:
        """The differing clauses that one rests on, and that would mislead if changed without it.

        A template is a method, so these are the clauses of its use that the same file words. And
        a clause with a new title is another quantity, which the old formula would take for the old.
        """
        found = set()
        for rules in (self.a, self.b):
            own = rules.provisions[clause]
            found |= {id for id in self._references(rules, clause) if self._is_retitled(id)}
            if own.layers[-1].template:
                beside = (rules.provisions[id] for id in self._read_beside(rules, clause))
                found |= {each.id for each in beside if each.place.file == own.place.file}
        return found.intersection(self.differing)

    def _is_retitled(self, id: str) -> bool:
        return id in self.differing and self.a.provisions[id].title != self.b.provisions[id].title

    def _read_beside(self, rules: RuleSet, clause: str) -> list[str]:
        """What a clause rests on within its own group of ids."""
        group = clause.rpartition(".")[0]

        def onward(id: str) -> list[str]:
            return [u for u in self._references(rules, id) if u.rpartition(".")[0] == group]

        return reachable([clause], onward)
