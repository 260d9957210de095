"""Keeps what shipped packs have gained since their first release apart from a user's own names.

A user's pack may have defined an id, a template or a calculation before a shipped pack took the
same name. The user's keeps the name, and the shipped one moves to `shipped.NAME`. A name of the
first release was never free, so to define that again is still an error.
"""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import cache

from ...grammar.nodes import Block, Items, Node, Text, as_items
from ...grammar.problems import Place
from ..formulas.ids import moved_id
from ..model.rules import Namesake
from .folders import FIRST_RELEASE, is_shipped
from .names import Owners
from .statements import CALCULATION_LISTS, PackStatements, Statement
from .templates import Placed

_NamesOf = Callable[[PackStatements], Iterator[tuple[str, Place]]]


@cache
def first_names(pack: str) -> frozenset[str]:
    """Its ids, and lines such as `calculation NAME`, `template NAME` and `template NAME MEMBER`."""
    file = FIRST_RELEASE / f"{pack}.txt"
    return frozenset(file.read_text("utf-8").splitlines() if file.exists() else ())


@dataclass
class Additions:
    """Parts one chain of packs, stage by stage. `namesakes` gathers the pairs that it finds."""

    packs: list[PackStatements]
    namesakes: list[Namesake] = field(default_factory=list)

    def __post_init__(self) -> None:
        self.shipped = [pack for pack in self.packs if is_shipped(pack.manifest.place)]
        self.users = [pack for pack in self.packs if not is_shipped(pack.manifest.place)]
        self.released = frozenset().union(*(first_names(p.pack.name) for p in self.shipped))
        self._written: set[str] = set()
        self.groups = {f"{name.rpartition('.')[0]}." for name in self.released}

    def part_statements(self) -> list[PackStatements]:
        """The packs, with the shipped templates and calculations moved out of the user's way."""
        templates = self._clashes("template", _templates_of)
        calculations = self._clashes("calculation", _calculations_of)
        if not (templates or calculations):
            return self.packs
        renamed = {"use": templates, "calculation": calculations}
        return [
            _renamed_pack(p, renamed) if is_shipped(p.manifest.place) else p for p in self.packs
        ]

    def part_ids(self, placed: list[Placed]) -> tuple[list[Placed], Owners]:
        """The statements, with the shipped ids moved out of the user's way, and who owns what."""
        defining = [each for each in placed if self._defines(each)]
        self._written = {each.id for each in defining if not is_shipped(each.statement.place)}
        own = {name: each for each in defining if self._is_own(each) for name in _claims(each)}
        added = [each for each in defining if self._is_added(each)]
        moved = self._moves([each for each in added if not self._is_own(each)], own)
        gained = {moved.get(name, name) for each in added for name in _claims(each)}
        parted = [
            replace(each, id=moved.get(each.id, each.id)) if self._goes_along(each) else each
            for each in placed
        ]
        # A user's member of a shipped template, at a new use of it, is theirs and is added too.
        return parted, Owners(frozenset(own) - gained, frozenset(gained), moved)

    def _moves(self, added: list[Placed], own: Mapping[str, Placed]) -> dict[str, str]:
        """Jobs forgive letter case, so ids that differ by that alone are parted too."""
        taken = {name.casefold(): each for name, each in own.items()}
        moved: dict[str, str] = {}
        for each in added:
            rival = next(filter(None, (taken.get(name.casefold()) for name in _claims(each))), None)
            if rival and each.id not in moved:
                moved.update({name: moved_id(name) for name in _claims(each)})
                places = rival.statement.place, each.statement.place
                self.namesakes.append(Namesake("id", each.id, *places))
        return moved

    def _clashes(self, sort: str, names_of: _NamesOf) -> dict[str, str]:
        theirs = {name: place for pack in self.users for name, place in names_of(pack)}
        ours = {name: place for pack in self.shipped for name, place in names_of(pack)}
        names = [name for name in ours if name in theirs and f"{sort} {name}" not in self.released]
        self.namesakes += [Namesake(sort, name, theirs[name], ours[name]) for name in names]
        return {name: moved_id(name) for name in names}

    def _is_at_shipped_site(self, placed: Placed) -> bool:
        return is_shipped(self.packs[placed.origin].manifest.place)

    def _is_own(self, placed: Placed) -> bool:
        """Whether the user made this id: by defining it, or by using a template.

        A member that the template has gained gives way where the user defines its id.
        """
        if not is_shipped(placed.statement.place):
            return True
        gives_way = self._is_added(placed) and placed.id in self._written
        return not (self._is_at_shipped_site(placed) or gives_way)

    def _is_added(self, placed: Placed) -> bool:
        """Whether the id is there only because a shipped pack has grown."""
        is_ours, site = is_shipped(placed.statement.place), placed.site
        if self._is_at_shipped_site(placed):
            return placed.id not in self.released if is_ours else site.prefix not in self.groups
        if not is_ours:
            return False
        # A later template that the user calls on by name brings its members knowingly.
        template = f"template {site.templates[-1]}"
        member = f"{template} {placed.statement.name}"
        return template in self.released and member not in self.released

    def _defines(self, placed: Placed) -> bool:
        """A use that replaces a whole group of later ids means to, and is no namesake."""
        site = placed.site
        replaces = site.replaces and site.prefix not in self.groups
        return "override" not in placed.statement.body and not replaces

    def _goes_along(self, placed: Placed) -> bool:
        """Whether it speaks of the shipped id, as a user's amendment of a shipped template does."""
        if self._defines(placed):
            return not self._is_own(placed)
        return self._is_at_shipped_site(placed) or is_shipped(placed.statement.place)


def _claims(placed: Placed) -> list[str]:
    """The id, and those of its columns if it is a list."""
    body = placed.statement.body
    columns = body.get("columns")
    names = columns.keys if isinstance(columns, Block) and "table" not in body else ()
    return [placed.id, *(f"{placed.id}.{name}" for name in names)]


def _templates_of(pack: PackStatements) -> Iterator[tuple[str, Place]]:
    return ((each.name, each.place) for each in pack.templates if "override" not in each.body)


def _calculations_of(pack: PackStatements) -> Iterator[tuple[str, Place]]:
    declared = pack.manifest.get("calculations")
    return iter(declared.keys.items() if isinstance(declared, Block) else ())


def _renamed_pack(pack: PackStatements, renamed: Mapping[str, Mapping[str, str]]) -> PackStatements:
    """`renamed` holds the new names, under the field that names such a thing."""
    calculations = renamed["calculation"]

    def statement(each: Statement, names: Mapping[str, str]) -> Statement:
        listed = tuple(_text(name, calculations) for name in each.heading.calculations)
        heading = replace(each.heading, calculations=listed)
        return Statement(names.get(each.name, each.name), each.place, fields(each.body), heading)

    def fields(block: Block) -> Block:
        values: dict[str, Node] = dict(block.values)
        for key, node in block:
            if key in renamed:
                values[key] = _names(node, renamed[key])
            elif key == "provisions" and isinstance(node, Block):
                members = {k: fields(v) if isinstance(v, Block) else v for k, v in node}
                values[key] = replace(node, values=members)
        return replace(block, values=values)

    declared = pack.manifest.block("calculations")
    titles = Block(
        {calculations.get(name, name): node for name, node in declared},
        {calculations.get(name, name): place for name, place in declared.keys.items()},
        declared.place,
    )
    lists = {
        key: _names(node, calculations) for key, node in pack.manifest if key in CALCULATION_LISTS
    }
    return replace(
        pack,
        manifest=replace(
            pack.manifest, values={**pack.manifest.values, **lists, "calculations": titles}
        ),
        provisions=[statement(each, {}) for each in pack.provisions],
        templates=[statement(each, renamed["use"]) for each in pack.templates],
    )


def _names(node: Node, renamed: Mapping[str, str]) -> Items:
    items = (_text(each, renamed) if isinstance(each, Text) else each for each in as_items(node))
    return Items(tuple(items), node.place)


def _text(name: Text, renamed: Mapping[str, str]) -> Text:
    return Text(renamed.get(name.text, name.text), name.place)
