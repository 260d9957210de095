"""What bears on every row of a batch."""

from collections.abc import Sequence

from ...engine.batch.checking import Batch
from ...engine.batch.headings import split_heading
from ...engine.batch.records import Record, is_blank, one_line
from ...engine.batch.sheets import RESULT_COLUMNS, Sheet
from ...engine.model.rules import RuleSet
from ...grammar.problems import suggest
from ..summary import UNCONFIRMED

FEW = 8
_LABEL_LENGTH = 40


def remarks(batch: Batch) -> dict[str, list[str]]:
    """What the reader must know about the whole run, each said once. It follows the last row."""
    sheet, rules = batch.sheet, batch.rules
    stale = len(sheet.kept) < len(sheet.header.cells)
    watched = batch.only_watched
    from_base = [f"{id} = {typed}" if typed else id for id, typed in batch.from_base.items()]
    wanted = [f"{sheet.heading(i)} is {' or '.join(texts)}" for i, texts in sheet.wanted.items()]
    above = [label_of(row) for row in sheet.header.above if not all(map(is_blank, row.cells))]
    found = {
        "NOTICE": rules.notices,
        "From the base job, for every row": from_base,
        UNCONFIRMED: batch.unconfirmed,
        "Only the rows where": wanted and [*wanted, f"{batch.left_out:,} left out"],
        "Bridges are named by": [] if sheet.named_by is None else [sheet.heading(sheet.named_by)],
        **about_columns(sheet, rules),
        "Columns that these calculations do not use": [i for i in batch.idle if i not in watched],
        "Columns read only against the limits of calculations not run": watched,
        "Results of an earlier run, replaced": [*RESULT_COLUMNS, "ratios"] if stale else [],
        "Given in place of a formula": batch.given,
        "The base job accepts, in any row that needs it": list(batch.accepted),
        "Above the header, not read": few_of(above, len(above)),
        "Worksheets not read": list(sheet.other_worksheets),
        "Calculations not run": [n for n in rules.calculations if n not in batch.calculations],
    }
    return {heading: items for heading, items in found.items() if items}


def about_columns(sheet: Sheet, rules: RuleSet) -> dict[str, list[str]]:
    """The columns that may not be read as their maker expects."""
    inputs = [provision.id for provision in rules.in_force() if provision.is_input]
    unread = sheet.passed_through
    slips = list(filter(None, (_as_slip(one_line(heading), inputs) for heading in unread)))
    hidden = [sheet.heading(f.index) for f in sheet.fields if sheet.grid.hidden(f.index)]
    found = {
        "Columns not read": [f"{len(unread):,} of {len(sheet.kept):,}"] if unread else [],
        "Not read, and perhaps a misspelled id": few_of(slips, len(slips)),
        "Hidden columns that were read": hidden,
    }
    return {heading: items for heading, items in found.items() if items}


def label_of(record: Record) -> str:
    text = next(filter(None, map(one_line, record.cells)), "")
    text = text if len(text) <= _LABEL_LENGTH else f"{text[:_LABEL_LENGTH]}..."
    return f"row {record.number} ({text})"


def few_of(items: Sequence[str], count: int) -> list[str]:
    return [*items[:FEW], *([f"and {count - FEW:,} more"] if count > FEW else [])]


def _as_slip(heading: str, ids: list[str]) -> str:
    """A heading such as `bridge` is a name of its own, though ids begin with it."""
    name = split_heading(heading)[0].casefold()
    group, point, _ = name.partition(".")
    is_grouped = any(id.startswith(f"{group}.") for id in ids)
    if is_grouped and not point:
        return ""
    hint = suggest(name, ids)
    return f"{heading} ({hint})" if hint else heading if is_grouped else ""
