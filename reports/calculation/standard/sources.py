"""The last sheet: where second-hand clauses were read, what was overridden, and each check's id."""

from collections.abc import Iterable, Mapping, Sequence

from ....engine.audit.overrides import overrides_in_force
from ....engine.run.trace import Trace
from ...document import Block, Paragraph, Span
from ...phrases import DID
from .outline import Chapter


def is_clause(cite: str) -> bool:
    """Whether it has a number to look up, as plain geometry or statics has not."""
    return any(map(str.isdigit, cite))


def source_blocks(trace: Trace, chapters: Sequence[Chapter]) -> tuple[Block, ...]:
    steps = [way.step for chapter in chapters for each in chapter.equations for way in each.places]
    steps += [step for step in trace.steps.values() if step.origin == "default"]
    quoted: dict[str, list[str]] = {}
    for provision in (
        step.provision for step in steps if step.provision.via and is_clause(step.provision.cite)
    ):
        quoted.setdefault(provision.via, []).append(provision.cite)
    changed: dict[str, list[str]] = {}
    for above, below, _ in overrides_in_force(trace):
        if above.cite != below.cite and is_clause(below.cite):
            changed.setdefault(f"{above.cite} {DID[above.action]}", []).append(below.cite)
    ids = {
        f"section {number},": [
            w.step.id for e in chapter.equations for w in e.places if w.step.is_check
        ]
        for number, chapter in enumerate(chapters, 2)
    }
    blocks = (
        *_listed(
            "Read second-hand", {f"via {via}:": cites for via, cites in sorted(quoted.items())}
        ),
        *_listed("Overrides", dict(sorted(changed.items()))),
        *_listed("The checks by id, for “why” and for a job's acceptances", ids),
    )
    closing = (
        "Cases not taken, clauses that do not apply, notes and every id are in the full report."
    )
    return *blocks, Paragraph(closing, small=True)


def _listed(title: str, items: Mapping[str, Iterable[str]]) -> list[Block]:
    said = [f"{lead} {', '.join(dict.fromkeys(each))}" for lead, each in items.items() if each]
    text = Span(f"{title}: ", "strong"), "; ".join(said), "."
    return [Paragraph(text, small=True)] if said else []
