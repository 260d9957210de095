"""The `places:` sections of a chain of packs."""

from collections.abc import Iterator, Mapping, Sequence

from ...grammar import tree as t
from ...grammar.nodes import Block, Text, as_items, words
from ...grammar.problems import Place, Problems, fault, suggest
from ..formulas.compiler import compile_formula
from ..formulas.ids import OPPOSITE
from ..model.jobs import JOB_FIELDS
from ..model.rules import Namesake, Places, Provision
from ..values.kinds import Kind
from .folders import is_shipped
from .names import Owners

_FIELDS = ("names", "may_differ", "told_apart")


def place_titles(sections: Sequence[Block], problems: Problems) -> dict[str, str]:
    """Each place's name, with its title. One pack of a chain names them."""
    titles: dict[str, str] = {}
    for section in sections:
        with problems.gather():
            section.allow(_FIELDS)
            names = section.block("names")
            if titles and names.keys:
                message = f"these rules have their places already: {', '.join(titles)}"
                raise fault("redefined", message, names.place, "add to `may_differ` alone")
            for name, place in names.keys.items():
                if not name.isidentifier() or name.casefold() in (*JOB_FIELDS, OPPOSITE):
                    raise fault("bad-id", f"`{name}` cannot name a place", place, "use one word")
            titles |= {name: words(title) for name, title in names}
    if sections and len(titles) < 2 and not problems.found:
        hint = "write `names: {north: north face, south: south face}`"
        problems.add(fault("missing-field", "name two places or more", sections[0].place, hint))
    return titles


def read_places(
    sections: Sequence[Block],
    titles: Mapping[str, str],
    provisions: Mapping[str, Provision],
    owners: Owners,
    problems: Problems,
) -> Places:
    def id_of(name: str, place: Place) -> str:
        id = owners.moved.get(name, name) if is_shipped(place) else name
        if id not in provisions:
            raise fault(
                "unknown-name", f"`{name}` is not defined", place, suggest(name, provisions)
            )
        return id

    groups: list[str] = []
    told_apart: dict[str, tuple[str, ...]] = {}
    for section in sections:
        with problems.gather():
            groups += map(words, as_items(listed)) if (listed := section.get("may_differ")) else ()
        for name, causes in (parting := section.block("told_apart")):
            with problems.gather():
                id = id_of(name, parting.keys[name])
                if set(provisions[id].kind.choices) != set(titles):
                    message = f"`{name}` must give the name of a place"
                    hint = f"write `gives: [{', '.join(titles)}]`"
                    raise fault("wrong-shape", message, parting.keys[name], hint)
                told_apart[id] = tuple(
                    words(each) if words(each) in titles else id_of(words(each), each.place)
                    for each in as_items(causes)
                )
    kind = Kind("choice", choices=tuple(titles))
    spelt = {
        name: compile_formula(Text(name, sections[0].place), t.Choice(name), {}, kind)
        for name in titles
    }
    return Places(titles, tuple(groups), told_apart, spelt)


def place_namesakes(
    sections: Sequence[Block], titles: Mapping[str, str], provisions: Mapping[str, Provision]
) -> Iterator[Namesake]:
    """The ids that read as another id at a place. They stay their author's."""
    for id, provision in provisions.items():
        first, _, rest = id.partition(".")
        if first in titles and rest in provisions and not provision.superseded:
            declared = next(each for each in sections if "names" in each).block("names")
            yield Namesake("place's value", id, provision.place, declared.keys[first])
