"""A loaded rule set: its packs, its provisions and their layers."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import Literal, get_args

from ...grammar.documents import parse_document
from ...grammar.frozen import frozen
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


@frozen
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


# How well founded a clause is, the weakest first.
Standing = Literal["not stated", "one source", "two sources", "own document", "no clause"]
STANDINGS: tuple[Standing, ...] = get_args(Standing)


@frozen
class Ground:
    """A clause that a provision, or a part of it, rests on, and how we know that clause."""

    cite: str
    via: str
    standing: Standing


@frozen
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
    required: bool = False
    """Whether an input's default only reads it from another way in which a job may give it."""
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
    grounds: tuple[Ground, ...] = ()

    @property
    def standing(self) -> Standing:
        """That of its weakest part."""
        return STANDINGS[min((STANDINGS.index(each.standing) for each in self.grounds), default=0)]

    @property
    def full_title(self) -> str:
        """The title, with the location that a template was used for."""
        return f"{self.title}, {self.context}" if self.context else self.title

    @property
    def must_be_given(self) -> bool:
        """Whether nothing stands in for a value that the job leaves out."""
        return self.definition is None or self.required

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


@frozen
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
    is_named: bool = False
    """Whether a job must name it beside the last pack, to get this rule set."""

    def section(self, name: str) -> list[Node]:
        """What stands under the top-level key `name`, in each file that has it."""
        files = self.extras.get(name, ())
        return [as_block(parse_document(text, file)).need(name) for file, text in files]


@frozen
class Namesake:
    """An id, a template or a calculation that a user's pack and a shipped one each define."""

    sort: str
    name: str
    own: Place
    shipped: Place


@frozen
class Places:
    """The places that a job may tell apart, with their titles, and the groups of ids that it may
    give for one alone.

    Each id in `told_apart` gives the name of its place, once a job gives any of the ids beside it,
    or anything at a place that is named there. `spelt` has a formula for each name.
    """

    titles: Mapping[str, str] = field(default_factory=dict)
    may_differ: tuple[str, ...] = ()
    told_apart: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    spelt: Mapping[str, Formula] = field(default_factory=dict)


@frozen
class Hiding:
    """A clause, `by`, that sets aside changes made by packs that it was not written for.

    `hidden` names the layers that made them. One hidden `in_part` still holds in some cases.
    """

    by: str
    hidden: tuple[str, ...]
    in_part: bool = False


@dataclass(frozen=True, eq=False, repr=False)
class RuleSet:
    """One pack or several, layered on all that they extend, checked and ordered.

    `packs` runs from the base to the last. `provisions` is in reading order, topic by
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
    hidings: tuple[Hiding, ...] = ()
    fingerprint: str = ""
    """The key under which to cache what follows from these rules. With none, nothing is."""

    @property
    def named(self) -> tuple[Pack, ...]:
        """The packs that a job names to get these rules."""
        return (*(pack for pack in self.packs[:-1] if pack.is_named), self.packs[-1])

    @property
    def name(self) -> str:
        return ",".join(pack.name for pack in self.named)

    @property
    def title(self) -> str:
        return ", on ".join(pack.title for pack in reversed(self.named))

    @property
    def folders(self) -> tuple[Path, ...]:
        return tuple(Path(pack.folder) for pack in self.named)

    @property
    def folder(self) -> Path:
        """That of the last pack. To name these rules, use `folders`."""
        return self.folders[-1]

    @property
    def notices(self) -> list[str]:
        said = [pack.notice for pack in self.packs if pack.notice]
        if whole := [each for each in self.hidings if not each.in_part]:
            later = self._packs_of(each.by for each in whole)
            earlier = self._packs_of(id for each in whole for id in each.hidden)
            said.append(
                f"Clauses of {later} set aside changes made by {earlier}. "
                "The report's last sheet and `deckrules lint` list them."
            )
        return said

    def _packs_of(self, ids: Iterable[str]) -> str:
        names = {self.provisions[id].layers[-1].pack for id in ids}
        *others, last = (pack.name for pack in self.packs if pack.name in names)
        return f"{', '.join(others)} and {last}" if others else last

    def sections(self, name: str) -> list[Node]:
        """What stands under the top-level key `name` in every pack, the base first."""
        return [node for pack in self.packs for node in pack.section(name)]

    def in_force(self) -> list[Provision]:
        """Of a provision that differs by place, its copies."""
        return list(self._in_force)

    @cached_property
    def _in_force(self) -> tuple[Provision, ...]:
        return tuple(
            p for p in self.provisions.values() if not (p.superseded or p.withdrawn or p.copies)
        )

    def __repr__(self) -> str:
        return f"<RuleSet {self.name} {self.digest}>"


def inherited_by(provision: Provision) -> list[str]:
    """The layers below that the provision's own formulas build on."""
    return [id for id in provision.references() if is_superseded(id)]
