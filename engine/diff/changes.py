"""The provisions that one rule set adds to another, removes from it, changes or restates."""

from collections.abc import Iterator
from typing import Literal

from ...grammar.cache import cached
from ...grammar.frozen import frozen
from ..formulas.formula import Formula
from ..formulas.ids import plain_id
from ..model import definitions as d
from ..model.definitions import ColumnOf, parts_of
from ..model.rules import Provision, RuleSet, inherited_by
from ..version import CODE
from .sameness import Judge

ChangeKind = Literal["added", "removed", "changed", "equivalent"]


@frozen
class Change:
    """`aspects` names what differs: in substance if `changed`, in form alone if `equivalent`."""

    id: str
    kind: ChangeKind
    a: Provision | None
    b: Provision | None
    aspects: tuple[str, ...] = ()

    @property
    def provision(self) -> Provision:
        """The later wording, if there is one."""
        provision = self.b or self.a
        assert provision
        return provision


def clauses_of(rules: RuleSet) -> dict[str, Provision]:
    """The provisions in force. A list's columns are part of the list."""
    return {p.id: p for p in rules.in_force() if not isinstance(p.definition, ColumnOf)}


def as_loaded(rules: RuleSet) -> RuleSet:
    """Without the copies that a job's places call for."""
    return rules.undivided or rules


def has(rules: RuleSet, id: str) -> bool:
    return id in rules.provisions and not rules.provisions[id].withdrawn


def clause_of(rules: RuleSet, id: str) -> str:
    """The id that a provision goes with at every place: that of its top layer, or of its list."""
    provision = as_loaded(rules).provisions[rules.provisions[id].original or id]
    definition = provision.definition
    return definition.source if isinstance(definition, ColumnOf) else plain_id(provision.id)


def changes_between(a: RuleSet, b: RuleSet) -> list[Change]:
    """In the reading order of `b`, and then those that only `a` has."""
    a, b = as_loaded(a), as_loaded(b)
    before, after = clauses_of(a), clauses_of(b)
    found = _judged(a, b)
    if a.fingerprint and b.fingerprint:
        # A proof imports sympy, which takes longer than all the rest of a comparison.
        key = f"changes from {a.fingerprint} to {b.fingerprint}"
        found = cached(key, lambda: list(_judged(a, b)), CODE)
    return [Change(id, kind, before.get(id), after.get(id), said) for id, kind, said in found]


def _judged(a: RuleSet, b: RuleSet) -> Iterator[tuple[str, ChangeKind, tuple[str, ...]]]:
    judge = Judge(a, b)
    before, after = clauses_of(a), clauses_of(b)
    for id in dict.fromkeys([*b.provisions, *before]):
        old, new = before.get(id), after.get(id)
        if old and new:
            if aspects := tuple(judge.differences(old, new)):
                yield id, "changed", aspects
            elif aspects := _restatements(_form(old, a), _form(new, b)):
                yield id, "equivalent", aspects
        elif old or new:
            yield id, "added" if new else "removed", ()


def _restatements(a: dict[str, list[object]], b: dict[str, list[object]]) -> tuple[str, ...]:
    return tuple(aspect for aspect in a if a[aspect] != b[aspect])


def _form(provision: Provision, rules: RuleSet) -> dict[str, list[object]]:
    """How a provision is written, and the layers that it builds on."""
    p = provision
    cites: list[object] = [p.cite, p.via]
    words: list[object] = [p.full_title, p.note, p.symbol, [label for label, _ in p.valid_if]]
    maths: list[object] = [p.kind.unit.terms, [kind.unit.terms for _, kind in p.kind.columns]]
    maths += [_spelling(formula) for formula in p.formulas()]
    for part in parts_of(p.definition):
        if isinstance(part, d.Extreme | d.Cases | d.Require):
            branches = part.parts if isinstance(part, d.Require) else part.options
            cites += sorted(each.cite for each in branches)
            words += sorted(each.label for each in branches)
        elif isinstance(part, d.Stated):
            words.append(part.text)
        elif isinstance(part, d.Listing):
            words += [label for label, _, _ in part.rows]
        elif isinstance(part, d.Table):
            maths.append(part.rows.cells)
    form = {"renumbered": cites, "rewritten": maths, "reworded": words}
    for below in inherited_by(provision):
        for aspect, items in _form(rules.provisions[below], rules).items():
            form[aspect] += [item for item in items if item not in form[aspect]]
    return form


def _spelling(formula: Formula) -> object:
    return formula.layout, [(plain_id(each.id), each.bare) for each in formula.operands]
