"""How well founded a clause is, from the sources that its `cite` and `via` name.

No provision asserts its own standing. Whatever cannot be read exactly counts for less.
"""

import re
from collections.abc import Iterator, Mapping

from ...grammar.nodes import Block, Node, Text
from ..model.rules import Ground, Standing

_BETWEEN = re.compile(r",? and |, ")
# Where in a document: `9.3 K`, `Eq. 61-2.5`, `Appendix C`. No word of it starts in lower case.
_LOCATOR = re.compile(r"( [A-Z\d(]\S*)*")


def ground_for(cite: str, via: str, sources: Mapping[str, Standing]) -> Ground:
    standing = sources.get(_source_of(cite, sources), "not stated")
    if via and standing != "no clause":
        standing = "two sources" if _names_two(via, sources) else "one source"
    return Ground(cite, via, standing)


def grounds_within(node: Node, outer: Ground, sources: Mapping[str, Standing]) -> Iterator[Ground]:
    """Those of the cases, candidates and requirements that have a `cite` or a `via` of their own.

    A part that cites a document which nobody read is known through the provision's own `via`.
    """
    if not isinstance(node, Block):
        return
    if any(isinstance(node.get(key), Text) for key in ("cite", "via")):
        cite, via = node.text("cite", outer.cite), node.text("via")
        is_read = _source_of(cite, sources) and cite != outer.cite
        outer = ground_for(cite, via or ("" if is_read else outer.via), sources)
        yield outer
    for _, inner in node:
        yield from grounds_within(inner, outer, sources)


def _source_of(reference: str, sources: Mapping[str, Standing]) -> str:
    """The longest name that the reference starts with."""
    names = (name for name in sources if f"{reference} ".startswith((f"{name} ", f"{name},")))
    return max(names, key=len, default="")


def _names_two(via: str, sources: Mapping[str, Standing]) -> bool:
    """Only a bare list counts. Prose may say that each source vouches for just a part."""
    named = set()
    for reference in _BETWEEN.split(via):
        name = _source_of(reference, sources)
        if not _LOCATOR.fullmatch(reference.removeprefix(name) if name else f" {reference}"):
            return False
        named.add(name)
    standings = [sources[name] for name in named if name]
    # A source that is vouched for by just one other may be that other, so only one of them counts.
    count = standings.count("own document") + ("one source" in standings)
    return "two sources" in standings or count > 1
