"""The last sheet: where second-hand clauses were read, what was overridden, and each check's id."""

import re
from collections.abc import Iterable, Mapping, Sequence
from itertools import groupby

from ....engine.audit.overrides import overrides_in_force
from ....engine.run.trace import Trace
from ...document import Block, Paragraph, Span
from ...phrases import DID
from .outline import Chapter
from .ways import is_clause

# A source's name ends where its number begins, or a remark on it.
_AFTER_THE_NAME = re.compile(r"[,;]|(?<!\bthe) (?:(?:Table|Figure|Eq\.|Appendix)s? |\S*\d)")


def source_blocks(trace: Trace, chapters: Sequence[Chapter]) -> tuple[Block, ...]:
    steps = {
        number: [way.step for each in chapter.equations for way in each.places]
        for number, chapter in enumerate(chapters, 2)
    }
    quoted: dict[str, list[str]] = {}
    for provision in (step.provision for each in steps.values() for step in each):
        if provision.via and is_clause(provision.cite):
            source = _AFTER_THE_NAME.split(provision.via)[0]
            quoted.setdefault(f"via {source},", []).append(provision.cite)
    changed: dict[str, list[str]] = {}
    for above, below, _ in overrides_in_force(trace):
        if above.cite != below.cite and is_clause(below.cite):
            changed.setdefault(f"{above.cite} {DID[above.action]}", []).append(below.cite)
    ids = {f"({n})": ", ".join(s.id for s in each if s.is_check) for n, each in steps.items()}
    return (
        *_listed("Read second-hand", {lead: _cites(each) for lead, each in sorted(quoted.items())}),
        *_listed("Overrides", {lead: _cites(each) for lead, each in sorted(changed.items())}),
        *_listed("Ids of the checks, by section", ids),
    )


def _cites(cites: Iterable[str]) -> str:
    """In order, with each document named once."""

    def in_order(cite: str) -> list[str]:
        return [each.zfill(4) if each.isdigit() else each for each in re.split(r"(\d+)", cite)]

    parted = (cite.partition(" ") for cite in sorted(set(cites), key=in_order))
    return ", ".join(
        f"{name} {', '.join(rest for _, _, rest in group)}".strip()
        for name, group in groupby(parted, lambda each: each[0])
    )


def _listed(title: str, items: Mapping[str, str]) -> list[Block]:
    said = "; ".join(f"{lead} {words}" for lead, words in items.items() if words)
    return [Paragraph((Span(f"{title}: ", "strong"), said, "."), small=True)] if said else []
