"""Finds where one of two layered packs sets aside what the other changed.

An agency writes its clause against the edition that it extends. Laid over a newer edition, that
clause still prevails, and so may hide a change: by replacing the changed clause, or one that named
it or was the only way to it. A pack that extends both settles the matter by an override.
"""

from collections.abc import Collection, Iterable, Iterator, Mapping

from ..formulas.formula import Formula
from ..formulas.ids import is_superseded, plain_id
from ..model.definitions import Cases, Stated, parts_of
from ..model.dependencies import reachable
from ..model.rules import Hiding, Provision
from .fields import DESCRIPTIVE
from .layering import Beside, Clause
from .ledger import Note, Said
from .ordering import Needs

_IDLE = (*DESCRIPTIVE, "override", "where")


def said_in(clause: Clause) -> tuple[Said, ...]:
    """The fields in force that could change a result. Every pack knows those of the base."""
    fields = [(key, field) for key, field in clause.fields.items() if key not in _IDLE]
    if clause.layers[-1].action == "withdraw":
        fields = [("override", clause.fields["override"])]
    fields += [("table", field) for field in clause.added_rows]
    return tuple(
        (each.heading.depth, each.layer, key) for key, each in fields if each.heading.depth
    )


def find_hidings(
    provisions: Mapping[str, Provision], notes: Mapping[str, Note], needs: Needs, beside: Beside
) -> Iterator[Hiding]:
    def rests_on(id: str) -> list[str]:
        tightens = notes[id].tightens if id in notes else ""
        return [*needs[id], tightens] if tightens else list(needs[id])

    def changes(ids: Iterable[str], depths: Collection[int]) -> list[Said]:
        return [said for id in ids if id in notes for said in notes[id].said if said[0] in depths]

    def layers_kept(id: str) -> list[str]:
        return reachable([id], lambda layer: filter(is_superseded, rests_on(layer)))

    def idle_behind(id: str) -> set[str]:
        return set(reachable([id], lambda each: set(rests_on(each)) - live))

    def is_settled(id: str, depths: set[int]) -> bool:
        stack = provisions[plain_id(id)].layers[len(provisions[id].layers) :]
        above = [notes[each.id].depth for each in stack if each.action != "amend"]
        return any(depths.isdisjoint(beside[depth]) for depth in above)

    if not any(beside):
        return
    live = set(reachable(filter(lambda id: _is_reported(provisions[id]), provisions), rests_on))
    for id in sorted(notes):
        *lower, layer = provisions[id].layers
        if not (lower and (unknown := beside[notes[id].depth])) or layer.action == "amend":
            continue
        below = lower[-1].id
        own, kept = changes(layers_kept(below), unknown), changes(layers_kept(id), unknown)
        dropped = set(rests_on(below)).difference(reachable([id], rests_on))
        behind = idle_behind(below) - idle_behind(id) - {below}
        passed = changes(sorted(behind | dropped), unknown)
        # A value that a pack has added is no change until one of its overrides uses it.
        bypassed = [each for each in passed if provisions[each[1]].layers[1:]]
        whole = [each for each in own if each not in kept] or bypassed
        hidden = whole or (own if _passes_over(below, provisions[id]) else [])
        if hidden and not is_settled(id, {notes[id].depth, *(each[0] for each in hidden)}):
            yield Hiding(id, (*dict.fromkeys(each[1] for each in hidden),), in_part=not whole)


def _is_reported(provision: Provision) -> bool:
    is_judged = provision.kind.name in ("check", "review")
    return (is_judged or provision.is_result) and not provision.superseded


def _passes_over(below: str, provision: Provision) -> bool:
    """Whether it builds on the layer below in some of its cases, and not in others."""
    if not (isinstance(provision.definition, Cases) and below in provision.references()):
        return False
    return any(
        not isinstance(option.body, Stated)
        and all(
            operand.id != below
            for part in parts_of(option.body)
            if isinstance(part, Formula)
            for operand in part.operands
        )
        for option in provision.definition.options
    )
