"""What a compiled chain keeps beside its rule set, so that a further pack can be laid on it.

The ledger says who would be affected by a change, and holds the statements to compile those again.
"""

import pickle
from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from ..formulas.compiler import Signature
from .names import Owners
from .ordering import Needs
from .statements import Heading, PackStatements, Statement

# A table, and the columns by which a lookup finds its rows.
Finder = tuple[str, tuple[str, ...]]
# A field of a clause: the depth of the pack that wrote it, the layer that it did so in, its name.
Said = tuple[int, str, str]


class Note(NamedTuple):
    """Of one layer of a provision, or a column of a list. `owner` is the id that was stated."""

    owner: str
    position: tuple[object, ...]
    depth: int = 0
    tightens: str = ""
    said: tuple[Said, ...] = ()
    finders: tuple[Finder, ...] = ()
    sought: tuple[str, ...] = ()
    """Every id that its names could have meant, whether there is such a provision or not."""


@dataclass(frozen=True, repr=False)
class Shelved:
    """A statement at the top of a file. Few are ever needed again, so each is unpacked alone."""

    heading: Heading
    packed: bytes
    ids: frozenset[str]
    templates: frozenset[str]

    @staticmethod
    def of(statement: Statement, ids: Iterable[str], templates: Iterable[str]) -> "Shelved":
        packed = pickle.dumps((statement.name, statement.place, statement.body))
        return Shelved(statement.heading, packed, frozenset(ids), frozenset(templates))

    def statement(self) -> Statement:
        name, place, body = pickle.loads(self.packed)
        return Statement(name, place, body, self.heading)


@dataclass(frozen=True, repr=False)
class Ledger:
    """`packs` lack their provisions, which are on the `shelf`, by where each is written."""

    packs: tuple[PackStatements, ...] = ()
    shelf: Mapping[str, Shelved] = field(default_factory=dict)
    notes: Mapping[str, Note] = field(default_factory=dict)
    signatures: Mapping[str, Signature] = field(default_factory=dict)
    needs: Needs = field(default_factory=dict)
    of_bars: Mapping[str, str] = field(default_factory=dict)
    owners: Owners = field(default_factory=Owners)

    def packs_with(self, ids: Collection[str], templates: Collection[str]) -> list[PackStatements]:
        """The packs, with the statements that speak of these ids or use these templates."""
        found = [
            each.statement()
            for each in self.shelf.values()
            if not (each.ids.isdisjoint(ids) and each.templates.isdisjoint(templates))
        ]
        return [
            replace(pack, provisions=[each for each in found if each.heading.depth == depth])
            for depth, pack in enumerate(self.packs)
        ]
