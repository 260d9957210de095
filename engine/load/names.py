"""The ids that a formula can name, and which one a name means where two packs supply it."""

from collections.abc import Iterable, Mapping
from dataclasses import field
from typing import Any

from ...grammar.frozen import frozen
from ...grammar.problems import Place
from ..formulas.compiler import Signature
from ..formulas.ids import OPPOSITE
from .folders import is_shipped


@frozen
class Owners:
    """A user's `own` ids, those `added` to shipped packs since, and the added ones that `moved`."""

    own: frozenset[str] = frozenset()
    added: frozenset[str] = frozenset()
    moved: Mapping[str, str] = field(default_factory=dict)

    def joined(self, below: "Owners") -> "Owners":
        """With those of the rest of the rules, in which nothing has moved."""
        added = self.added | below.added
        return Owners((self.own | below.own) - added, added, self.moved)


class Known(dict[str, Signature]):
    """Each id's signature. Neither a user's id nor an added one captures the other side's names."""

    def __init__(self, owners: Owners) -> None:
        super().__init__()
        self.owners = owners
        self.of_bars: dict[str, str] = {}
        """Each function of bars, with the table that gives it."""
        self.places: tuple[str, ...] = ()
        self.sought: dict[Any, None] = {}
        """Each id that was looked for, found or not, since this was last replaced."""

    def __contains__(self, id: object) -> bool:
        self.sought[id] = None
        return super().__contains__(id)

    def meant(self, readings: Iterable[str], written: Place, within: str) -> list[str]:
        """The ids that a name may mean, the nearest first. `within` is the provision it is in."""
        own, added = self.owners.own, self.owners.added
        # A shipped template that the user has put to use works on the user's ids beside it.
        if within in own or not self._is_shipped(written, within):
            found = [id for id in readings if id in self]
            return [id for id in found if id not in added] if own.intersection(found) else found
        moved = (self.owners.moved.get(id, id) for id in readings)
        found = [id for id in moved if id in self]
        ours = [id for id in found if id not in own]
        return ours if ours and (within in added or added.intersection(found)) else found

    def whole(self, name: str, written: Place, within: str) -> str | None:
        """The id that a dotted name is outright, before any short name or neighbor is tried."""
        is_ours = self._is_shipped(written, within)
        id = self.owners.moved.get(name, name) if is_ours else name
        is_theirs = id in (self.owners.own if is_ours else self.owners.added)
        return id if "." in name and id in self and not is_theirs else None

    def place_in(self, name: str, written: Place, within: str) -> str:
        """The place that a name starts with, unless the whole name is an id for its author."""
        first, dot, _ = name.partition(".")
        is_a_place = first in self.places or (first == OPPOSITE and len(self.places) == 2)
        return first if dot and is_a_place and not self.whole(name, written, within) else ""

    def _is_shipped(self, written: Place, within: str) -> bool:
        return bool(self.owners.added) and (within in self.owners.added or is_shipped(written))
