"""What the packs say of a job's form: its groups, its lists of standard values, a typical deck."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from fnmatch import fnmatchcase
from functools import lru_cache

from ...grammar.frozen import frozen
from ...grammar.nodes import Block, Text, as_block, as_items, one_of, words
from ...grammar.problems import InputError, Problems
from ...grammar.rewriting import flow_text
from ..load.own_lines import blaming_overrides
from ..model.jobs import Setting, settings_in
from ..model.rules import RuleSet
from ..run.givens import read_given, receiver
from ..run.pack_ids import id_meant
from .inputs import choices_of

Values = Mapping[str, str]
NO_START = "default"


@frozen
class Group:
    """`first` lists the common inputs, in order. `more` has patterns for the rest."""

    first: tuple[str, ...] = ()
    more: tuple[str, ...] = ()


@frozen
class Standard:
    """Values that a source gives together, under one name."""

    cite: str
    values: Values


@dataclass
class Form:
    """`goes_with` holds, by an id and its value, the starting values that follow from it."""

    groups: dict[str, Group] = field(default_factory=dict)
    lists: dict[str, dict[str, Standard]] = field(default_factory=dict)
    typical: dict[str, str] = field(default_factory=dict)
    goes_with: dict[tuple[str, str], dict[str, str]] = field(default_factory=dict)

    def group_of(self, id: str) -> str:
        """The group that lists the id, or else the one with the longest pattern that fits it."""
        fits = [
            (id in group.first, len(pattern), title)
            for title, group in self.groups.items()
            for pattern in (*group.first, *group.more)
            if fnmatchcase(id, pattern)
        ]
        return max(fits, key=lambda fit: fit[:2])[2] if fits else ""

    def starting_values(self, own: Values) -> dict[str, str]:
        """The typical deck, but for the values that are the job's `own`, and as those steer it."""
        values = dict(self.typical)
        for (id, choice), following in self.goes_with.items():
            said = own.get(id, values.get(id, ""))
            if said and choice.casefold() in (said.casefold(), ""):
                values |= following
        return {id: text for id, text in values.items() if id not in own and text != NO_START}


@lru_cache(maxsize=16)
def form_of(rules: RuleSet) -> Form:
    """A later pack adds to the groups and lists, and restates only the values that it changes."""
    form, problems = Form(), Problems()
    for depth, pack in enumerate(rules.packs):
        for section in pack.section("form"):
            with problems.gather():
                _Reader(rules, depth, form).read(as_block(section))
    with blaming_overrides(rules):
        problems.raise_any()
    return form


@frozen
class _Reader:
    """Adds the words of the pack at `depth` to the form."""

    rules: RuleSet
    depth: int
    form: Form

    def read(self, section: Block) -> None:
        section.allow(("groups", "lists", "typical", "goes_with"))
        form = self.form
        for title, node in section.block("groups"):
            (body := as_block(node)).allow(("first", "more"))
            below = form.groups.get(title, Group())
            first = [id_meant(self.rules, each.text, each.place) for each in _listed(body, "first")]
            more = [each.text for each in _listed(body, "more")]
            form.groups[title] = Group((*below.first, *first), (*below.more, *more))
        for title, node in section.block("lists"):
            for name, entry in as_block(node):
                cite = words(as_block(entry).need("cite"))
                values = self._values(as_block(entry), skip=("cite",))
                form.lists.setdefault(title, {})[name] = Standard(cite, values)
        form.typical |= self._values(section.block("typical"))
        for typed, node in (leaders := section.block("goes_with")):
            id = id_meant(self.rules, typed, leaders.keys[typed])
            for choice, block in self._by_choice(id, as_block(node)):
                form.goes_with.setdefault((id, choice), {}).update(self._values(block))

    def _by_choice(self, id: str, block: Block) -> Iterator[tuple[str, Block]]:
        """What goes with an input that has no choices goes with any value of it."""
        choices = choices_of(self.rules.provisions[id].kind)
        if self._is_restated(id):
            yield from ((name, as_block(node)) for name, node in block if name in choices)
        elif choices:
            for name, node in block:
                yield one_of(Text(name, block.keys[name]), choices), as_block(node)
        else:
            yield "", block

    def _values(self, block: Block, skip: tuple[str, ...] = ()) -> dict[str, str]:
        settings = settings_in(block, skip=skip)
        found = {id_meant(self.rules, each.id, each.place): each for each in settings}
        return {id: flow_text(each.node) for id, each in found.items() if self._holds(id, each)}

    def _holds(self, id: str, setting: Setting) -> bool:
        """A value must never stand in place of what a later pack says of its id."""
        provision = self.rules.provisions[id]
        if not self._is_restated(id):
            if flow_text(setting.node) != NO_START:
                read_given(provision, setting.node)
            return True
        if not self.rules.provisions[receiver(self.rules, id)].must_be_given:
            return False
        try:
            return bool(read_given(provision, setting.node))
        except InputError:
            return False

    def _is_restated(self, id: str) -> bool:
        later = [each.name for each in self.rules.packs[self.depth + 1 :]]
        return self.rules.provisions[id].wordings[-1].pack in later


def _listed(block: Block, key: str) -> list[Text]:
    nodes = as_items(block.need(key)) if key in block else ()
    return [Text(words(node), node.place) for node in nodes]
