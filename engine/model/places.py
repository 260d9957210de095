"""A job's places, such as the two edges of a deck: the rules as they stand where those differ.

Each provision that rests on a value which differs is copied for each place, as `PLACE.ID`. A copy
is a provision like any other, so no command or view needs a second way to work or show it. The
plain id stays, and stands for the worst of its copies. All else is shared, and worked once.
"""

from collections.abc import Collection, Iterator, Mapping
from dataclasses import fields, is_dataclass, replace
from functools import lru_cache
from typing import Any

from ...grammar import tree as t
from ...grammar.frozen import frozen
from ...grammar.symbols import qualified
from ..formulas.formula import Formula, Operand
from ..formulas.ids import OPPOSITE, is_superseded, moved_id, plain_id
from .definitions import ColumnOf, Lookup, Solve, Stated, Table
from .dependencies import reachable
from .rules import Provision, RuleSet


def with_places(rules: RuleSet, differing: Collection[str]) -> RuleSet:
    """The rules with a copy at each place of the `differing` ids, and of all that rests on them."""
    if rules.differing.issuperset(differing):
        return rules
    return _spread(rules.undivided or rules, rules.differing.union(differing))


def id_at(rules: RuleSet, place: str, id: str) -> str:
    """What `id` is at a place: its copy there, or itself where the places share it."""
    provision = rules.provisions.get(id)
    return dict(provision.copies).get(place, id) if provision else id


@lru_cache(maxsize=16)
def _spread(rules: RuleSet, differing: frozenset[str]) -> RuleSet:
    users = _users_of(rules)
    # A job's value may feed a layer below the id that it is given for.
    layers = [each.id for id in differing for each in rules.provisions[id].layers]
    seeds = [*differing, *(id for id in layers if id in rules.provisions)]
    divided = frozenset(reachable(seeds, lambda id: users.get(id, ())))
    taken = frozenset(id.casefold() for id in rules.provisions)
    shared = _Copier(rules, divided, taken, "")
    copiers = [replace(shared, place=place) for place in rules.places.titles]
    provisions: dict[str, Provision] = {}
    for id, provision in rules.provisions.items():
        if id in divided:
            copies = [copier.copy(provision) for copier in copiers]
            provisions |= {each.id: each for each in (*copies, _worst_of(provision, copies))}
        else:
            provisions[id] = shared.relinked(provision)
    order = [each for id in rules.order for each in (*dict(provisions[id].copies).values(), id)]
    return replace(
        rules, provisions=provisions, order=tuple(order), differing=differing, undivided=rules
    )


@lru_cache(maxsize=16)
def _users_of(rules: RuleSet) -> Mapping[str, list[str]]:
    """Who differs if an id does. One that names it at a fixed place is the same from anywhere."""
    users: dict[str, list[str]] = {}
    for id, provision in rules.provisions.items():
        operands = [each for formula in provision.formulas() for each in formula.operands]
        free = {each.id for each in operands if each.place in ("", OPPOSITE)}
        fixed = {each.id for each in operands} - free - {provision.for_each}
        for other in provision.references().keys() - fixed:
            users.setdefault(other, []).append(id)
    return users


def _worst_of(provision: Provision, copies: list[Provision]) -> Provision:
    names = " or ".join(f"`{plain_id(each.id)}`" for each in copies)
    return replace(
        provision,
        definition=Stated("out_of_range", f"it differs from place to place; name {names}"),
        applies_if=None,
        valid_if=(),
        copies=tuple((each.at, each.id) for each in copies),
    )


@frozen
class _Copier:
    """Renames what is `divided`, for one place. With no place, only names that state theirs."""

    rules: RuleSet
    divided: frozenset[str]
    taken: frozenset[str]
    place: str

    def copy(self, provision: Provision) -> Provision:
        places = self.rules.places
        context = filter(None, [provision.context, places.titles[self.place]])
        if not is_superseded(provision.id) and provision.id in places.told_apart:
            provision = replace(provision, definition=places.spelt[self.place])
        return replace(
            self._linked(provision),
            id=self._id(provision.id),
            layers=tuple(replace(each, id=self._id(each.id)) for each in provision.layers),
            context=", ".join(context),
            for_each=self._id(provision.for_each),
            at=self.place,
            original=provision.id,
        )

    def relinked(self, provision: Provision) -> Provision:
        is_touched = not self.divided.isdisjoint(provision.references())
        return self._linked(provision) if is_touched else provision

    def _linked(self, provision: Provision) -> Provision:
        parts = ("definition", "applies_if", "valid_if")
        return replace(provision, **{name: self._part(getattr(provision, name)) for name in parts})

    def _where(self, stated: str) -> str:
        if stated != OPPOSITE:
            return stated or self.place
        return next(each for each in self.rules.places.titles if each != self.place)

    def _id(self, id: str, stated: str = "") -> str:
        if id not in self.divided:
            return id
        name = f"{self._where(stated)}.{id}"
        return moved_id(name) if plain_id(name).casefold() in self.taken else name

    def _part(self, part: Any) -> Any:
        """Any part of a definition, with each id in it renamed."""
        match part:
            case Formula():
                return self._formula(part)
            case tuple():
                return tuple(map(self._part, part))
            case Table():
                return part
            case ColumnOf():
                return replace(part, source=self._id(part.source))
            case Lookup():
                keys, across = self._part((part.keys, part.across))
                return replace(part, table=self._id(part.table), keys=keys, across=across)
            case Solve():
                part = replace(part, unknown=self._id(part.unknown))
        return replace(part, **dict(self._fields(part))) if is_dataclass(part) else part  # pyright: ignore

    def _fields(self, part: Any) -> Iterator[tuple[str, Any]]:
        return ((each.name, self._part(getattr(part, each.name))) for each in fields(part))

    def _formula(self, formula: Formula) -> Formula:
        if not any(each.id in self.divided for each in formula.operands):
            return formula
        return replace(
            formula,
            tree=t.replace_names(formula.tree, self._name),
            operands=tuple(map(self._operand, formula.operands)),
            parts=tuple(map(self._formula, formula.parts)),
        )

    def _name(self, name: t.Name) -> t.Name:
        return replace(name, text=self._id(name.text, name.place))

    def _operand(self, operand: Operand) -> Operand:
        if operand.id not in self.divided:
            return operand
        stated = operand.place
        return replace(
            operand,
            id=self._id(operand.id, stated),
            over=self._id(operand.over, stated),
            symbol=qualified(operand.symbol, self._where(stated)) if stated else operand.symbol,
        )
