"""What a report's last sheet says of its rules: how well founded they are, and what they hide."""

from collections import defaultdict
from collections.abc import Iterable

from ...engine.audit.paths import governing_path
from ...engine.catalogue.hidings import hidden_changes
from ...engine.catalogue.standing import tally_of
from ...engine.model.definitions import Cases
from ...engine.model.rules import Ground, Provision
from ...engine.run.trace import Step, Trace
from ..document import Block, Paragraph, Phrase, Section, Span, Table, TableRow
from ..phrases import joined

_MEANS = {
    "own document": "read in their own document",
    "two sources": "second-hand from two sources or more",
    "one source": "second-hand from one source",
    "not stated": "of a standing that their pack does not state",
}


def foundation_blocks(trace: Trace, full: bool = False) -> tuple[Block, ...]:
    """With `full`, each single-source clause has a row that leads to its steps."""
    blocks = [Section("How well founded the rules are", _standing(trace, full))]
    if trace.rules.hidings:
        blocks.append(Section("Changes that a later pack sets aside", _hidden(trace)))
    return tuple(blocks)


def single_sources(trace: Trace) -> dict[Ground, list[Step]]:
    """The clauses known from one source, that the governing check's value rests on."""
    path = governing_path(trace.steps, trace.governing.id) if trace.governing else ()
    found: dict[Ground, list[Step]] = defaultdict(list)
    for step in _by_clause(trace):
        for ground in _grounds_of(step) if step.id in path else ():
            if ground.standing == "one source":
                found[ground].append(step)
    return found


def _by_clause(trace: Trace) -> Iterable[Step]:
    """What the job gives rests on no clause."""
    worked = (step for step in trace.steps.values() if step.origin in ("computed", "default"))
    return (step for step in worked if step.outcome.known and not step.provision.copies)


def _grounds_of(step: Step) -> tuple[Ground, ...]:
    """A case that was not taken has no part in the value."""
    grounds = step.provision.grounds
    taken = tuple(each for each in grounds if step.cite.startswith(each.cite))
    return taken if taken and isinstance(step.provision.definition, Cases) else grounds


def _standing(trace: Trace, full: bool) -> tuple[Block, ...]:
    tally = tally_of(step.provision for step in _by_clause(trace))
    counts = "; ".join(f"{count} {_MEANS[standing]}" for standing, count in tally.items())
    blocks: list[Block] = [Paragraph(f"Provisions worked here: {counts}.")] if tally else []
    if trace.governing is None:
        return (*blocks, Paragraph("No check governs, so there is no governing path."))
    check, single = trace.governing.provision.full_title, single_sources(trace)
    if not single:
        return (*blocks, Paragraph(f"No clause on the path to “{check}” rests on one source."))
    lead = f"The governing check, “{check}”, rests on these clauses that we know from one source"
    if not full:
        cites = "; ".join(sorted({ground.cite for ground in single}))
        return (*blocks, Paragraph(f"{lead}: {cites}. Check them against the document itself."))
    rows = (
        TableRow((ground.cite, ground.via or "not read in the original", _links(steps)))
        for ground, steps in single.items()
    )
    table = Table(("Clause", "Known through", "Steps"), tuple(rows))
    return (*blocks, Paragraph(f"{lead}. Check them against the document itself."), table)


def _links(steps: list[Step]) -> Phrase:
    titles = {step.provision.title: step.id for step in steps}
    return joined((Span(title, link=id) for title, id in titles.items()), "; ")


def _hidden(trace: Trace) -> tuple[Block, ...]:
    rows = (
        TableRow(
            (
                each.title + (", in some cases" if each.in_part else ""),
                _clause(each.by),
                joined((_clause(one, one.title != each.by.title) for one in each.hidden), "; "),
            )
        )
        for each in hidden_changes(trace.rules)
    )
    said = "These clauses were not written for the pack that they lie on. Judge which should hold."
    return Paragraph(said), Table(("Subject", "In force", "Set aside"), tuple(rows))


def _clause(provision: Provision, titled: bool = False) -> Phrase:
    title = f"{provision.title}, " if titled else ""
    return title + provision.cite, Span(f" ({provision.layers[-1].pack})", "soft")
