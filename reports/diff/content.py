"""A comparison as a document: one sheet that answers, and then all the rest."""

from collections.abc import Iterator, Sequence

from ...engine.diff.comparison import Comparison, Difference
from ...engine.version import VERSION
from ..calculation.front import title_block
from ..document import Block, Document, Notice, Paragraph, Section, TitleBlock
from .checks import leading_clauses, leading_results, results_table, side_by_side
from .effects import IN_ORDER, drawing_of, effect_sections, in_brief, steps_table
from .provisions import MOST_WORDED, change_list, change_matrix, change_sections, tally_of
from .verdicts import cautions, verdicts_table

_MOST_DRAWN = 12


def comparison_document(
    comparison: Comparison, everything: bool = False, sheet: Sequence[Section] = ()
) -> Document:
    """A `sheet` stands in place of the comparison's own."""
    sides, job = comparison.sides, comparison.job
    title = f"{sides[0].label} against {', '.join(side.label for side in sides[1:])}"
    hashes = dict.fromkeys(f"{side.rules.name} {side.rules.digest}" for side in sides)
    rest = detail_sections(comparison) if everything else ()
    return Document(
        title=title,
        sections=(*(sheet or comparison_sections(comparison)), *rest),
        facts=(
            *([("Job", job.title)] if job and job.title else []),
            *((side.label, side.rules.title) for side in sides),
        ),
        stamp=f"deckrules {VERSION}, content hashes: {', '.join(hashes)}",
        title_block=title_block(job) if job else TitleBlock(subject=title),
    )


def comparison_sections(comparison: Comparison, drawn: bool = True) -> tuple[Section, ...]:
    """The sheet. Where nothing can be `drawn`, a table stands for the drawing."""
    if comparison.designs:
        from .designs import design_sections

        return tuple(design_sections(comparison.designs, notices(comparison)))
    if not comparison.runs:
        return tuple(_of_provisions(comparison))
    return tuple((_of_chosen if comparison.chosen else _of_job)(comparison, drawn))


def detail_sections(comparison: Comparison) -> tuple[Section, ...]:
    """All that the sheet leaves out. It takes far longer."""
    first = comparison.sides[0]
    parts = {
        f"In full: {first.label} against {each.side.label}": tuple(_in_full(comparison, each))
        for each in comparison.differences
    }
    return tuple(Section(title, blocks) for title, blocks in parts.items() if blocks)


def notices(comparison: Comparison) -> list[Block]:
    said = dict.fromkeys(notice for side in comparison.sides for notice in side.rules.notices)
    return list(map(Notice, said))


def _of_job(comparison: Comparison, drawn: bool) -> Iterator[Section]:
    said = (verdicts_table(comparison), *notices(comparison), *cautions(comparison.runs))
    yield Section("Verdicts", (*said, *_usual(comparison)))
    ids = leading_results(comparison)
    blocks = tuple(side_by_side(comparison, ids))
    if not any(each.effects for each in comparison.differences):
        blocks += (Paragraph("No result of this job differs."),)
    yield Section("Checks side by side", blocks)
    for each in comparison.differences:
        yield from leading_clauses(comparison, each)
        effects = {effect.id: effect for effect in each.effects}
        moved = [effects[id] for id in ids if id in effects and effects[id].gain]
        # On a screen, steps are worth their lines only between two rule sets, and if several.
        if moved and (drawn or (len(comparison.sides) == 2 and moved[0].stages[1:])):
            title = f"Step by step: {moved[0].step.provision.full_title}"
            yield Section(title, tuple(in_brief(moved[0], drawn)))


def _of_chosen(comparison: Comparison, drawn: bool) -> Iterator[Section]:
    table = results_table(comparison, comparison.compared)
    yield Section("Results", (table, *notices(comparison), *cautions(comparison.runs)))
    effects = [effect for each in comparison.differences for effect in each.effects]
    drawn = drawn and len(effects) <= _MOST_DRAWN
    parts: list[Block] = []
    for id in comparison.compared:
        if own := [effect for effect in effects if effect.id == id]:
            figures = [figure for effect in own if drawn for figure in drawing_of(effect)]
            parts.append(
                Section(f"{own[0].step.provision.full_title} ({id})", (*figures, steps_table(own)))
            )
    if parts:
        title = f"Step by step, from {comparison.sides[0].label}"
        yield Section(title, (Paragraph(IN_ORDER, small=True), *parts))


def _of_provisions(comparison: Comparison) -> Iterator[Section]:
    first, (difference, *others) = comparison.sides[0], comparison.differences
    scope = ", in what was named and all that it rests on" if comparison.chosen else ""
    tallies = [
        Paragraph(f"From {first.label} to {each.side.label}{scope}: {tally_of(each.changes)}.")
        for each in comparison.differences
    ]
    yield Section("Summary", (*tallies, *_usual(comparison), *notices(comparison)))
    if not others:
        yield from change_list(difference.changes, first, difference.side, comparison.chosen)
        return
    matrix = change_matrix(comparison)
    if matrix.rows and (comparison.chosen or len(matrix.rows) <= MOST_WORDED):
        yield Section("Clauses", (matrix,))


def _usual(comparison: Comparison) -> Iterator[Block]:
    first = comparison.sides[0]
    is_named = comparison.job and comparison.job.calculations
    for side in () if comparison.chosen or is_named else comparison.sides[1:]:
        for one, other in ((first, side), (side, first)):
            own = [one.rules.calculations[n] for n in one.rules.usual if n not in other.rules.usual]
            if own:
                said = f"Usually run under {one.label}, and not {other.label}: {'; '.join(own)}."
                yield Paragraph(said, small=True)


def _in_full(comparison: Comparison, difference: Difference) -> Iterator[Section]:
    """With a job, the provisions that make a difference to it stand apart from the rest."""
    first, side, changes = comparison.sides[0], difference.side, difference.changes
    yield from effect_sections(comparison, difference)
    acting = {
        id
        for effect in difference.effects
        for cause in effect.causes
        for id in (cause.id, *effect.tracer.brought_by(cause.id))
    }
    for title, group in (
        ("Provisions behind these differences", [c for c in changes if c.id in acting]),
        (
            "Other provisions" if acting else "Provisions",
            [c for c in changes if c.id not in acting],
        ),
    ):
        if sections := tuple(change_sections(group, first, side, every_id=True)):
            yield Section(title, sections)
