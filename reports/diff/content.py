"""A comparison as a document."""

from collections import Counter
from collections.abc import Iterator

from ...engine.diff.comparison import Comparison, Difference
from ...engine.run.workings import blocked
from ...engine.version import VERSION
from ..calculation.front import title_block
from ..document import (
    Block,
    Document,
    Notice,
    Paragraph,
    Phrase,
    Section,
    Span,
    Table,
    TableRow,
    TitleBlock,
)
from ..maths.numbers import counted
from ..phrases import joined, result_of
from ..statuses import why_checked, why_not, why_not_accepted
from ..summary import summarise
from .effects import causes_table, effects_table, results_table, steps_table
from .provisions import KINDS, change_matrix, change_sections

_MOST_NAMED = 12


def comparison_document(comparison: Comparison) -> Document:
    sides, job = comparison.sides, comparison.runs[0].trace.job if comparison.runs else None
    title = f"{', '.join(side.label for side in sides[1:])} against {sides[0].label}"
    hashes = dict.fromkeys(f"{side.rules.name} {side.rules.digest}" for side in sides)
    return Document(
        title=title,
        sections=comparison_sections(comparison),
        facts=(
            *([("Job", job.title)] if job and job.title else []),
            *((side.label, side.rules.title) for side in sides),
        ),
        stamp=f"deckrules {VERSION}, content hashes: {', '.join(hashes)}",
        title_block=title_block(job) if job else TitleBlock(subject=title),
    )


def comparison_sections(comparison: Comparison, brief: bool = False) -> tuple[Section, ...]:
    """`brief` is for a terminal: it leaves out wording that would swamp the results."""
    summary = tuple(_summary(comparison))
    sections = [Section("Summary", summary)] if summary else []
    first, (difference, *others) = comparison.sides[0], comparison.differences
    if not others:
        sections += effect_sections(comparison, difference) if comparison.runs else []
        return (*sections, *_provisions(comparison, difference, brief))
    if comparison.runs:
        sections += _table_sections(comparison)
    else:
        sections.append(Section("Provisions", (change_matrix(comparison),)))
    for each in () if brief else comparison.differences:
        if blocks := tuple(_provisions(comparison, each, brief)):
            sections.append(Section(f"{each.side.label} against {first.label}", blocks))
    return tuple(sections)


def _summary(comparison: Comparison) -> Iterator[Block]:
    first = comparison.sides[0]
    notices = dict.fromkeys(notice for side in comparison.sides for notice in side.rules.notices)
    yield from map(Notice, notices)
    is_one_table = comparison.chosen and comparison.runs and len(comparison.sides) > 2
    for each in () if is_one_table else comparison.differences:
        counts = Counter(change.kind for change in each.changes)
        said = ", ".join(f"{counts[kind]} {kind}" for kind in KINDS if counts[kind])
        said = f"of the provisions, {said}" if said else "no provision differs"
        if comparison.runs:
            differ = counted(len(each.effects), "result") if each.effects else "no result"
            said += f"; {differ} {'differ' if each.effects[1:] else 'differs'}"
        scope = ", in what was named and all that it rests on" if comparison.chosen else ""
        yield Paragraph(
            (Span(each.side.label, "strong"), f" against {first.label}{scope}: {said}.")
        )
        if not comparison.chosen and set(first.rules.usual) != set(each.side.rules.usual):
            usual = (", ".join(side.rules.usual) or "none" for side in (first, each.side))
            yield Paragraph(f"The usual calculations differ: {'; against '.join(usual)}.")
    if comparison.runs and not comparison.chosen:
        yield verdicts_table(comparison)
    yield from _cautions(comparison)


def _cautions(comparison: Comparison) -> Iterator[Block]:
    """What a reader must not take for worked, or for alike."""
    steps = [step for run in comparison.runs for step in run.trace.steps.values()]
    if given := dict.fromkeys(step.id for step in steps if step.origin == "given"):
        yield Paragraph(f"Given in place of a formula: {', '.join(given)}.")
    traces = [run.trace for run in comparison.runs]
    named = {name: None for each in traces if each.job.calculations for name in each.calculations}
    for side, run in zip(comparison.sides, comparison.runs, strict=False):
        if lacking := [name for name in named if name not in run.trace.calculations]:
            yield Notice(f"{side.label} has no calculation {', '.join(lacking)}")
        stuck = blocked(step.outcome for step in run.trace.unresolved)
        if stuck:
            count = counted(len(run.trace.unresolved), "result")
            yield Notice(f"{count} not worked under {side.label}", (why_not(stuck),))
    for note, labels in _standings(comparison).items():
        under = "" if len(labels) == len(comparison.sides) else f"Under {', '.join(labels)}: "
        yield Paragraph(joined([under, note]))
    if stuck := comparison.unresolved:
        title = f"{counted(len(stuck), 'result')} not compared: missing or out of range throughout"
        yield Notice(title, (", ".join(stuck),))


def _standings(comparison: Comparison) -> dict[Phrase, list[str]]:
    """What is accepted, what is not, and why a check is there at all, with the sides of each."""
    found: dict[Phrase, list[str]] = {}
    for side, run in zip(comparison.sides, comparison.runs, strict=False):
        for step in run.trace.results:
            said = [why_not_accepted(step) or step.acceptance, why_checked(step, run.trace)]
            for text in filter(None, said):
                note = joined([Span(step.id, "code"), " ", result_of(step), f": {text}"])
                found.setdefault(note, []).append(side.label)
    return found


def verdicts_table(comparison: Comparison) -> Table:
    rows = []
    for side, run in zip(comparison.sides, comparison.runs, strict=True):
        summary = summarise(run.trace)
        worst = summary.governing
        governing = joined([Span(worst.id, "code"), worst.ratio], " ") if worst else ""
        rows.append(
            (
                side.label,
                Span(summary.word, summary.verdict if run.trace.asked else ""),
                governing,
                summary.tally,
            )
        )
    return Table(("Rule set", "Verdict", "Governing", "Checks"), tuple(map(TableRow, rows)))


def effect_sections(comparison: Comparison, difference: Difference) -> Iterator[Section]:
    asked = {id for run in comparison.runs for id in run.trace.asked}
    verdicts, results, one_sided, steps = [], [], [], []
    for effect in difference.effects:
        a, b = effect.a, effect.b
        if not (a and b):
            one_sided.append(effect)
        elif a.status != b.status and a.provision.kind.name in ("check", "review"):
            verdicts.append(effect)
        else:
            (results if effect.id in asked else steps).append(effect)
    for title, effects, table in (
        ("Verdicts that differ", verdicts, effects_table),
        ("Results that differ", results, effects_table),
        ("Run under one rule set only", one_sided, steps_table),
        ("Steps on the way that differ", steps, steps_table),
    ):
        if effects:
            yield Section(title, (table(effects, comparison.sides[0], difference.side),))
    differing = {effect.id for effect in difference.effects} | {*comparison.unresolved}
    if comparison.chosen and (alike := [id for id in comparison.compared if id not in differing]):
        yield Section("Results that are alike", (results_table(comparison, alike),))


def _table_sections(comparison: Comparison) -> Iterator[Section]:
    if ids := comparison.tabled:
        yield Section("Results", (results_table(comparison, ids),))
    causes = [Section(id, (table,)) for id in ids if (table := causes_table(comparison, id)).rows]
    if causes:
        yield Section(f"Why each differs from {comparison.sides[0].label}", tuple(causes))


def _provisions(comparison: Comparison, difference: Difference, brief: bool) -> Iterator[Section]:
    """With a job, the provisions that make a difference to it are shown, and the rest named."""
    first, changes = comparison.sides[0], difference.changes
    if not comparison.runs:
        yield from change_sections(changes, first, difference.side)
        return
    causes = [cause for effect in difference.effects for cause in effect.causes]
    acting = {id for cause in causes for id in (cause.id, *cause.brings)}
    shown = [c for c in changes if c.id in acting and (c.kind == "changed" or not brief)]
    if sections := tuple(change_sections(shown, first, difference.side)):
        yield Section("Provisions behind these differences", sections)
    rest = {change.id: change.kind for change in changes}
    for change in shown:
        del rest[change.id]
    lists = []
    for kind in KINDS:
        ids = [id for id in rest if rest[id] == kind]
        if brief and len(ids) > _MOST_NAMED + 1:
            ids[_MOST_NAMED:] = [f"and {len(ids) - _MOST_NAMED} more"]
        if ids:
            lead = Span(f"{kind.capitalize()}: ", "strong")
            lists.append(Paragraph((lead, ", ".join(ids)), small=True))
    if lists:
        yield Section("Other provisions that differ", tuple(lists))
