"""A batch in sum, for a terminal and as JSON."""

from typing import Any

from rich.console import Console

from ...engine.batch.checking import Batch
from ...engine.batch.sheets import RESULT_COLUMNS
from ...engine.version import FORMAT
from ...grammar.problems import suggest
from ..maths.numbers import counted, ratio_text
from ..terminal.console import STYLES, styled, table
from .sheets import STATUSES, Tally


def remarks(batch: Batch) -> dict[str, list[str]]:
    """What the reader must know about the whole run, each said once."""
    sheet, rules = batch.sheet, batch.rules
    inputs = [provision.id for provision in rules.in_force() if provision.is_input]
    hinted = [_with_hint(name, inputs) for name in sheet.passed_through]
    stale = len(sheet.kept) < len(sheet.header.cells)
    found = {
        "NOTICE": rules.notices,
        "Columns that are not ids, copied unread": hinted,
        "Columns that these calculations do not use": batch.idle,
        "Results of an earlier run, replaced": [*RESULT_COLUMNS, "ratios"] if stale else [],
        "Given in place of a formula": batch.given,
        "Worksheets not read": list(sheet.other_worksheets),
        "Calculations not run": [n for n in rules.calculations if n not in batch.calculations],
    }
    return {heading: items for heading, items in found.items() if items}


def _with_hint(heading: str, ids: list[str]) -> str:
    """A heading such as `bridge` is a name of its own, though ids begin with it."""
    heading = " ".join(heading.split())
    name = heading.partition("(")[0].strip().casefold()
    is_group = any(id.startswith(f"{name}.") for id in ids)
    hint = "" if is_group else suggest(name, ids)
    return f"{heading} ({hint})" if hint else heading


def print_tally(batch: Batch, tally: Tally, console: Console) -> None:
    console.print(styled(f"Rules: {batch.rules.title} ({batch.rules.name})"))
    for heading, items in remarks(batch).items():
        console.print(styled(f"{heading}: {'; '.join(items)}"))
    rows = [
        (
            str(each["row"]),
            each["name"],
            styled(each["status"].upper(), STYLES.get(each["status"], STYLES["fail"])),
            f"{each['governing']} {ratio_text(each['ratio'])}"
            if each["status"] == "fail"
            else each["notes"],
        )
        for each in tally.listed
    ]
    total = tally.counts.total()
    if rows:
        console.print()
        console.print(table(("Row", "Name", "Status", "Why"), rows, right=("Row",)))
    if more := total - tally.counts["pass"] - len(rows):
        console.print(styled(f"and {more:,} more"))
    counts = ", ".join(f"{tally.counts[s]:,} {s}" for s in reversed(STATUSES) if tally.counts[s])
    said = f"\n{counted(total, 'row')}: {counts}"
    console.print(styled(said, f"bold {STYLES.get(tally.verdict, 'red')}"))


def tally_json(batch: Batch, tally: Tally) -> dict[str, Any]:
    return {
        "format": FORMAT,
        "rules": batch.rules.name,
        "notices": batch.rules.notices,
        "verdict": tally.verdict,
        "counts": {status: tally.counts[status] for status in STATUSES},
        "calculations": list(batch.calculations),
        "passed_through": batch.sheet.passed_through,
        "unused": batch.idle,
        "given": batch.given,
        "first_not_passing": tally.listed,
    }
