"""What bears on every row of a batch."""

from ...engine.batch.checking import Batch
from ...engine.batch.sheets import RESULT_COLUMNS, Sheet
from ...engine.rules import RuleSet
from ...grammar.problems import suggest


def remarks(batch: Batch) -> dict[str, list[str]]:
    """What the reader must know about the whole run, each said once."""
    sheet, rules = batch.sheet, batch.rules
    stale = len(sheet.kept) < len(sheet.header.cells)
    watched = batch.only_watched
    found = {
        "NOTICE": rules.notices,
        "Columns that are not ids, copied unread": unread_columns(sheet, rules),
        "Columns that these calculations do not use": [i for i in batch.idle if i not in watched],
        "Columns read only against the limits of calculations not run": watched,
        "Results of an earlier run, replaced": [*RESULT_COLUMNS, "ratios"] if stale else [],
        "Given in place of a formula": batch.given,
        "The base job accepts, in any row that needs it": list(batch.accepted),
        "Worksheets not read": list(sheet.other_worksheets),
        "Calculations not run": [n for n in rules.calculations if n not in batch.calculations],
    }
    return {heading: items for heading, items in found.items() if items}


def unread_columns(sheet: Sheet, rules: RuleSet) -> list[str]:
    """The headings that are not ids, each with the id that it may be a slip for."""
    inputs = [provision.id for provision in rules.in_force() if provision.is_input]
    return [_with_hint(name, inputs) for name in sheet.passed_through]


def _with_hint(heading: str, ids: list[str]) -> str:
    """A heading such as `bridge` is a name of its own, though ids begin with it."""
    heading = " ".join(heading.split())
    name = heading.partition("(")[0].strip().casefold()
    is_group = any(id.startswith(f"{name}.") for id in ids)
    hint = "" if is_group else suggest(name, ids)
    return f"{heading} ({hint})" if hint else heading
