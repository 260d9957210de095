"""A loaded rule set: its packs, its provisions and their layers."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Literal

from ...grammar.documents import parse_document
from ...grammar.nodes import Node, as_block
from ...grammar.problems import Place
from ...grammar.symbols import Symbol
from ..formulas.formula import Formula
from ..formulas.ids import is_superseded
from ..values.kinds import Kind
from .definitions import (
    ColumnOf,
    Definition,
    Lookup,
    Solve,
    parts_of,
)


@dataclass(frozen=True)
class Layer:
    """What one pack said of a provision. `id` names the provision as it stood after that."""

    id: str
    pack: str
    action: Literal["define", "replace", "tighten", "withdraw", "amend"]
    cite: str
    place: Place
    template: str = ""


def wordings_in(layers: tuple[Layer, ...]) -> tuple[Layer, ...]:
    """An amendment leaves a clause as it was, and is cited only where one of its rows is read."""
    return tuple(layer for layer in layers if layer.action != "amend")


@dataclass(frozen=True)
class Provision:
    """One clause. For an input, `definition` is its default, if it has one."""

    id: str
    title: str
    cite: str
    kind: Kind
    symbol: Symbol
    definition: Definition | None
    layers: tuple[Layer, ...]
    is_input: bool = False
    context: str = ""
    note: str = ""
    via: str = ""
    topic: str = ""
    calculations: tuple[str, ...] = ()
    applies_if: Formula | None = None
    valid_if: tuple[tuple[str, Formula], ...] = ()
    for_each: str = ""
    severity: Literal["shall", "should"] = "shall"
    detailing: bool = False
    waivable: bool = False
    """Whether a job may record an approved exception to this check."""
    until_given: str = ""
    """What the engineer must judge while the job lacks an input of this check or result."""
    is_result: bool = False
    at: str = ""
    original: str = ""
    """A copy for one of a job's places has that place's name in `at`, and here its plain id."""
    copies: tuple[tuple[str, str], ...] = ()
    """Of a plain id that differs by place: each place, with the id of its copy there."""

    @property
    def full_title(self) -> str:
        """The title, with the location that a template was used for."""
        return f"{self.title}, {self.context}" if self.context else self.title

    @property
    def place(self) -> Place:
        return self.layers[-1].place

    @property
    def wordings(self) -> tuple[Layer, ...]:
        return wordings_in(self.layers)

    @property
    def withdrawn(self) -> bool:
        return self.layers[-1].action == "withdraw"

    @property
    def superseded(self) -> bool:
        """Whether this is an earlier layer of a provision: its id is `ID@PACK`."""
        return is_superseded(self.id)

    def formulas(self) -> Iterator[Formula]:
        if self.applies_if:
            yield self.applies_if
        yield from (condition for _, condition in self.valid_if)
        for part in parts_of(self.definition):
            if isinstance(part, Formula):
                yield part

    def references(self) -> dict[str, Place]:
        """Each id that this provision may need, with the place that names it."""
        found = {self.for_each: self.place} if self.for_each else {}
        found |= {id: self.place for _, id in self.copies}
        unknowns = set()
        for part in parts_of(self.definition):
            if isinstance(part, Lookup | ColumnOf):
                found[part.table if isinstance(part, Lookup) else part.source] = self.place
            elif isinstance(part, Solve):
                unknowns.add(id(part.equation))
        for formula in self.formulas():
            for operand in formula.operands:
                if not (operand.id == self.id and id(formula) in unknowns):
                    found.setdefault(operand.id, formula.place)
        return found


@dataclass(frozen=True)
class Pack:
    """What a pack says of itself.

    `extras` holds, as (file, text), the files that have examples, coverage and the like. They are
    read only by the commands that use them.
    """

    name: str
    title: str
    folder: str
    documents: tuple[str, ...] = ()
    notice: str = ""
    extras: Mapping[str, tuple[tuple[str, str], ...]] = field(default_factory=dict)

    def section(self, name: str) -> list[Node]:
        """What stands under the top-level key `name`, in each file that has it."""
        files = self.extras.get(name, ())
        return [as_block(parse_document(text, file)).need(name) for file, text in files]


@dataclass(frozen=True)
class Namesake:
    """An id, a template or a calculation that a user's pack and a shipped one each define."""

    sort: str
    name: str
    own: Place
    shipped: Place


@dataclass(frozen=True)
class Places:
    """The places that a job may tell apart, with their titles, and the groups of ids that it may
    give for one alone.

    Each id in `told_apart` gives the name of its place, once a job gives any of the ids beside it.
    `spelt` has a formula for each name.
    """

    titles: Mapping[str, str] = field(default_factory=dict)
    may_differ: tuple[str, ...] = ()
    told_apart: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    spelt: Mapping[str, Formula] = field(default_factory=dict)


@dataclass(frozen=True, eq=False, repr=False)
class RuleSet:
    """A pack layered on all that it extends, checked and ordered.

    `packs` runs from the base to the pack itself. `provisions` is in reading order, topic by
    topic, and holds superseded layers too. In `order`, each id follows all that it may need.
    """

    packs: tuple[Pack, ...]
    digest: str
    provisions: Mapping[str, Provision]
    order: tuple[str, ...]
    calculations: Mapping[str, str]
    usual: tuple[str, ...]
    namesakes: tuple[Namesake, ...] = ()
    on_request: tuple[str, ...] = ()
    """The calculations that are alternatives, and so bind only a job that names them."""
    places: Places = field(default_factory=Places)
    differing: frozenset[str] = frozenset()
    undivided: "RuleSet | None" = None
    """Where some `differing` ids have been copied for each place, the rules as they were loaded."""

    @property
    def name(self) -> str:
        return self.packs[-1].name

    @property
    def title(self) -> str:
        return self.packs[-1].title

    @property
    def folder(self) -> Path:
        return Path(self.packs[-1].folder)

    @property
    def notices(self) -> list[str]:
        return [pack.notice for pack in self.packs if pack.notice]

    def sections(self, name: str) -> list[Node]:
        """What stands under the top-level key `name` in every pack, the base first."""
        return [node for pack in self.packs for node in pack.section(name)]

    def in_force(self) -> list[Provision]:
        """Of a provision that differs by place, its copies."""
        return [
            p for p in self.provisions.values() if not (p.superseded or p.withdrawn or p.copies)
        ]

    def __repr__(self) -> str:
        return f"<RuleSet {self.name} {self.digest}>"


def inherited_by(provision: Provision) -> list[str]:
    """The layers below that the provision's own formulas build on."""
    return [id for id in provision.references() if is_superseded(id)]
