"""A pack's account of its source: for each article, the provisions that encode it, or why none."""

import re
from collections.abc import Iterable, Mapping
from typing import Literal

from ...grammar.frozen import frozen
from ...grammar.nodes import Block, Node, as_block, as_items, words
from ...grammar.problems import Place, Problems, fault, suggest
from ..model.rules import Pack, RuleSet, Standing
from .standing import tally_of

ARTICLE_FIELDS = ("title", "provisions", "note", "not_encoded")
Extent = Literal["encoded", "review", "in_part", "not_encoded"]


@frozen
class Article:
    """`patterns` are the provisions as written, and `ids` all that they match."""

    name: str
    title: str
    extent: Extent
    patterns: tuple[str, ...]
    ids: tuple[str, ...]
    note: str
    not_encoded: str
    standings: Mapping[Standing, int]

    @property
    def standing(self) -> str:
        """That of its provisions, with how many have each where they differ."""
        counted = [f"{standing} ({count})" for standing, count in self.standings.items()]
        return ", ".join(counted if counted[1:] else self.standings)

    @property
    def remark(self) -> str:
        gap = self.not_encoded
        return " ".join(filter(None, [self.note, f"Left out: {gap}" if gap and self.ids else gap]))


def read_coverage(rules: RuleSet) -> list[Article]:
    """The entries of the packs that are named, and not of those below, in the order written."""
    return [article for pack in rules.named for article in _articles_of(pack, rules)]


def _articles_of(pack: Pack, rules: RuleSet) -> list[Article]:
    problems = Problems()
    places: dict[str, Place] = {}
    articles = []
    for section in map(as_block, pack.section("coverage")):
        for name, body in section:
            with problems.gather():
                place = section.keys[name]
                if name in places:
                    first = [("first listed here", places[name])]
                    message = f"`{name}` is listed twice"
                    raise fault("duplicate", message, place, "merge the two entries", first)
                places[name] = place
                articles.append(_article(name, place, as_block(body), rules, problems))
    problems.raise_any()
    return articles


def matching(pattern: str, ids: Iterable[str]) -> list[str]:
    """The ids that a pattern names. `*` stands for any text, dots included."""
    first, *rest = map(re.escape, pattern.split("*"))
    # Atomic groups keep a pattern of many stars from taking exponential time.
    middle = "".join(f"(?>.*?{part})" for part in rest[:-1])
    shape = re.compile(first + middle + (f".*{rest[-1]}" if rest else ""))
    return [id for id in ids if shape.fullmatch(id)]


def _article(name: str, place: Place, body: Block, rules: RuleSet, problems: Problems) -> Article:
    body.allow(ARTICLE_FIELDS)
    listed = as_items(body.need("provisions")) if "provisions" in body else ()
    gap = body.text("not_encoded")
    if not (listed or gap):
        hint = "list its `provisions:`, or give the reason as `not_encoded:`"
        raise fault("missing-field", f"nothing is said of `{name}`", place, hint)
    ids: dict[str, None] = {}
    for node in listed:
        with problems.gather():
            ids.update(dict.fromkeys(_named(node, rules)))
    extent: Extent = "encoded"
    if gap:
        extent = "in_part" if ids else "not_encoded"
    elif all(rules.provisions[id].kind.name == "review" for id in ids):
        extent = "review"
    patterns = tuple(map(words, listed))
    title, note = body.text("title"), body.text("note")
    standings = tally_of(rules.provisions[id] for id in ids)
    return Article(name, title, extent, patterns, (*ids,), note, gap, standings)


def _named(node: Node, rules: RuleSet) -> list[str]:
    pattern = words(node)
    ids = [id for id, provision in rules.provisions.items() if not provision.superseded]
    if found := matching(pattern, ids):
        return found
    hint = suggest(pattern, ids, f"`deckrules rules {rules.name}` lists the ids")
    if matching(f"{pattern}.*", ids):
        hint = f"it is a group: write `{pattern}.*`"
    raise fault("unknown-name", f"`{pattern}` names no provision of {rules.name}", node.place, hint)
