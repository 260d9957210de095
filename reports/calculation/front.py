"""What stands before the calculation: the title block, the cover and the summary."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import fields

from ...engine.model.jobs import Job
from ..document import (
    Banner,
    Block,
    Figure,
    Notice,
    Paragraph,
    Phrase,
    Section,
    Span,
    Table,
    TableRow,
    TitleBlock,
)
from ..maths.bare import without_units
from ..maths.typography import as_text
from ..phrases import joined
from ..summary import (
    ACCEPTED,
    FROM_SKIPPED,
    NOT_ACCEPTED,
    UNCONFIRMED,
    CheckRow,
    Note,
    Summary,
    by_topic,
)

# Other spellings, in a job's `project:` block, of the fields of the title block.
_SPELLINGS = {
    "project": "name project_name title",
    "bridge": "bridge_number bridge_no bridge_id structure structure_number",
    "designed_by": "designer designed by engineer",
    "designed_date": "date design_date date_designed designed_on",
    "checked_by": "checker checked",
    "checked_date": "check_date date_checked checked_on",
}
_LABELS = {
    "bridge": "Bridge number",
    "designed_date": "Date designed",
    "checked_date": "Date checked",
}
_LINES_ON_THE_COVER = 10
_LETTERS_ON_THE_COVER = 100


def title_block(job: Job) -> TitleBlock:
    given = {"subject": job.title} | _project(job)
    return TitleBlock(**{each.name: given.get(each.name, "") for each in fields(TitleBlock)})


def project_facts(job: Job) -> list[tuple[str, str]]:
    return [
        (_LABELS.get(key, key.replace("_", " ").capitalize()), text)
        for key, text in _project(job).items()
    ]


def _project(job: Job) -> dict[str, str]:
    given = {re.sub(r"[\s.-]+", "_", key).strip("_"): text for key, text in job.project.items()}
    renamed = {}
    for field, others in _SPELLINGS.items():
        spelt = [key for key in (field, *others.split()) if key in given]
        renamed |= dict.fromkeys(spelt[:1], field)
    return {renamed.get(key, key): text for key, text in given.items()}


def cover_blocks(summary: Summary) -> tuple[Block, ...]:
    """The verdict, so that the sheet which takes the seal hides no failure, gap or exception."""
    return *_verdict(summary, brief=True), *_listed("Calculations not run", summary.skipped)


def summary_blocks(summary: Summary, bars: Figure | None) -> tuple[Block, ...]:
    blocks = list(_verdict(summary, brief=False))
    if summary.checks:
        head = ("Check", "Demand", "Capacity", "Ratio", "Status", "Clause")
        blocks.append(Table(head, tuple(map(_check_row, summary.checks)), right=(1, 2, 3)))
    blocks += _notes(FROM_SKIPPED, summary.from_skipped)
    blocks += _notes(NOT_ACCEPTED, summary.not_accepted)
    blocks += _notes("Results", summary.results)
    blocks += _reviews(summary.reviews)
    blocks += _notes("Given in place of a formula", summary.given)
    excused = by_topic(summary.not_applicable, lambda note: note.title)
    blocks += _listed("Not applicable", [Span(words, link=id) for id, words in excused])
    blocks += _listed("Checks withdrawn", summary.withdrawn)
    blocks += _listed("Calculations not run", summary.skipped)
    blocks += _listed("In the job, but not used", summary.unused)
    return (*blocks, bars) if bars else tuple(blocks)


def _verdict(summary: Summary, brief: bool) -> Iterator[Block]:
    lines: list[Phrase] = [summary.tally]
    if summary.governing:
        lines.append(("Governing: ", *_named(summary.governing)))
    yield Banner(summary.verdict, summary.word, tuple(lines))
    failed = [(Span(r.word, "fail"), " ", *_named(r)) for r in summary.checks if r.status == "fail"]
    # Exceptions to limits come first, since a cover may have no room for the rest.
    rows = {row.id: row for row in summary.checks}
    ordered = sorted(summary.accepted, key=lambda each: each.id not in rows)
    accepted = [_accepted(each, rows.get(each.id), brief) for each in ordered]
    if brief:
        gaps = [(Span("NOT CHECKED", "missing"), " ", gap.headline) for gap in summary.gaps]
        reviews = [
            (Span("REVIEW", "review"), " ", Span(each.title, link=each.id), f" ({each.cite})")
            for each in summary.reviews
        ]
        if items := [*_first(failed), *_first(gaps), *_first(reviews, 3)]:
            yield Notice("Open items", tuple(items))
        room = (_LINES_ON_THE_COVER - len(items)) // 2
        accepted = _first(accepted, room) if room > 1 else []
    else:
        if failed:
            yield Notice("Not satisfied", tuple(failed))
        for gap in summary.gaps:
            needs = [("Needs ", Span(id, "code"), f": {title}") for id, title in gap.needs]
            yield Notice(gap.headline, (*gap.reasons, *needs))
    if accepted:
        yield Notice(ACCEPTED, tuple(accepted))
    if summary.unconfirmed:
        named = [Span(each.title, link=each.id) for each in summary.unconfirmed]
        yield Notice(UNCONFIRMED, (joined(_first(named, 8) if brief else named, "; "),))
    yield from map(Notice, summary.notices)


def _accepted(item: Note, row: CheckRow | None, brief: bool) -> Phrase:
    """The engineer's words are never cut short: the cover has them whole, or not at all."""
    named = _named(row) if row else (Span(item.title, link=item.id), f" ({item.cite})")
    is_too_long = brief and len(str(item.text)) > _LETTERS_ON_THE_COVER
    words = Span("see the summary", "soft") if is_too_long else item.text
    return Span("ACCEPTED", "accepted"), " ", *named, ": ", words


def _first(items: Sequence[Phrase], most: int = 5) -> list[Phrase]:
    """The cover has room for only so many."""
    if len(items) <= most:
        return list(items)
    more = Span(f"and {len(items) - most + 1} more, listed in the summary", "strong")
    return [*items[: most - 1], more]


def _named(row: CheckRow) -> tuple[Span, str]:
    ratio = f", ratio {row.ratio}" if row.ratio else ""
    return Span(row.title, link=row.id), f"{ratio} ({row.cite})"


def _check_row(row: CheckRow) -> TableRow:
    """The unit is said once, after the capacity."""
    demand = row.demand if isinstance(row.demand, str) else without_units(row.demand)
    cells = (
        Span(row.title, link=row.id), as_text(demand), as_text(row.capacity), row.ratio,
        Span(row.word, row.status), Span(row.cite, "soft"),
    )  # fmt: skip
    return TableRow(cells, strong=row.governs)


def _notes(heading: str, notes: Sequence[Note]) -> list[Block]:
    rows = tuple(
        TableRow(
            (
                Span(each.title + each.remark, link=each.id),
                as_text(each.text),
                Span(each.cite, "soft"),
            )
        )
        for each in notes
    )
    return [Section(heading, (Table((), rows),))] if rows else []


def _reviews(notes: Sequence[Note]) -> list[Block]:
    rows = tuple(
        TableRow(
            ((Span(each.title, "strong", each.id), ". ", each.text, Span(f" {each.cite}", "soft")),)
        )
        for each in notes
    )
    return [Section("For the engineer to review", (Table((), rows),))] if rows else []


def _listed(heading: str, items: Sequence[str | Span]) -> list[Block]:
    joined = [piece for item in items for piece in ("; ", item)][1:]
    return [Paragraph((f"{heading}: ", *joined, "."), small=True)] if items else []
