"""Finds where one of two layered packs sets aside what the other changed.

An agency writes its clause against the edition that it extends. Laid over a newer edition, that
clause still prevails, and so may hide a change: by replacing the changed clause, or by replacing
one that was the way to it.
"""

from collections.abc import Collection, Iterable, Iterator, Mapping

from ...grammar.problems import Place
from ..formulas.formula import Formula
from ..formulas.ids import is_superseded, plain_id
from ..model.definitions import Cases, Stated, parts_of
from ..model.dependencies import reachable
from ..model.rules import Hiding, Provision
from .fields import DESCRIPTIVE
from .layering import Beside, Clause

# One field of one provision, by where it is written.
_Change = tuple[str, Place]


def find_hidings(
    clauses: Mapping[str, Clause], provisions: Mapping[str, Provision], beside: Beside
) -> Iterator[Hiding]:
    if not any(beside):
        return

    def needs(id: str) -> list[str]:
        tightened = [clauses[id].tightens] if id in clauses else []
        return [each for each in (*provisions[id].references(), *tightened) if each in provisions]

    def changes(ids: Iterable[str], depths: Collection[int]) -> dict[_Change, str]:
        """What the packs at `depths` say in these layers, each with the layer that says it."""
        return dict(pair for id in ids if id in clauses for pair in _said(clauses[id], depths))

    def layers_kept(id: str) -> list[str]:
        return reachable([id], lambda layer: filter(is_superseded, needs(layer)))

    def idle_behind(id: str) -> list[str]:
        return reachable([id], lambda each: [other for other in needs(each) if other not in live])

    live = set(reachable([id for id, each in provisions.items() if _is_reported(each)], needs))
    for id, clause in clauses.items():
        unknown = beside[clause.fields["cite"].heading.depth]
        if not (unknown and clause.layers[1:]) or clause.layers[-1].action == "amend":
            continue
        below = clause.layers[-2].id
        own, kept = changes(layers_kept(below), unknown), changes(layers_kept(id), unknown)
        replaced = [layer for change, layer in own.items() if change not in kept]
        passed = changes(set(idle_behind(below)) - set(idle_behind(id)) - {below}, unknown)
        # A value that a pack has added is no change until one of its overrides uses it.
        bypassed = sorted(layer for layer in passed.values() if clauses[layer].layers[1:])
        if hidden := replaced or bypassed:
            yield Hiding(id, tuple(dict.fromkeys(hidden)))
        elif own and _passes_over(below, provisions[id]):
            yield Hiding(id, tuple(dict.fromkeys(own.values())), in_part=True)


def _is_reported(provision: Provision) -> bool:
    is_judged = provision.kind.name in ("check", "review")
    return (is_judged or provision.is_result) and not provision.superseded


def _said(clause: Clause, depths: Collection[int]) -> Iterator[tuple[_Change, str]]:
    """The fields in force that those packs wrote, but for those that only describe."""
    idle = (*DESCRIPTIVE, "override", "where")
    fields = [field for key, field in clause.fields.items() if key not in idle]
    if clause.layers[-1].action == "withdraw":
        fields = [clause.fields["override"]]
    for field in (*fields, *clause.added_rows):
        if field.heading.depth in depths:
            yield (plain_id(clause.id), field.node.place), field.layer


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
