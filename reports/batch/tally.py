"""A batch in sum, for a terminal and as JSON."""

from typing import Any

from rich.console import Console

from ...engine.batch.checking import Batch
from ...engine.run.acceptances import item_named
from ...engine.version import FORMAT
from ..maths.numbers import counted, ratio_text
from ..terminal.console import STYLES, styled, table
from .remarks import few_of, label_of, remarks
from .sheets import CAVEATS, STATUSES, Tally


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
    if said := [
        f"{tally.caveats[c]:,} {words}" for c, words in CAVEATS.items() if tally.caveats[c]
    ]:
        console.print(styled(f"\nAmong the rows that pass: {'; '.join(said)}"))
    for id, words in batch.accepted.items():
        if count := tally.accepted[id]:
            console.print(styled(f"ACCEPTED in {counted(count, 'row')}, {id}: {words}"))
    foreign = [item for id in batch.foreign if (item := item_named(id))]
    if needless := [*(id for id in batch.accepted if not tally.accepted[id]), *foreign]:
        console.print(styled(f"Acceptances not used in any row: {'; '.join(needless)}"))
    if tally.skipped:
        labels = "; ".join(few_of(list(map(label_of, tally.first_skipped)), tally.skipped))
        skipped = counted(tally.skipped, "row")
        console.print(styled(f"\nSkipped {skipped} with no bridge's values: {labels}"))
    counts = ", ".join(f"{tally.counts[s]:,} {s}" for s in reversed(STATUSES) if tally.counts[s])
    total_line = f"\n{counted(total, 'row')}: {counts}"
    if count := tally.caveats["accepted"]:
        total_line += f" ({count:,} of those {CAVEATS['accepted']})"
    console.print(styled(total_line, f"bold {STYLES.get(tally.verdict, 'red')}"))


def tally_json(batch: Batch, tally: Tally) -> dict[str, Any]:
    return {
        "format": FORMAT,
        "rules": batch.rules.name,
        "notices": batch.rules.notices,
        "verdict": tally.verdict,
        "counts": {status: tally.counts[status] for status in STATUSES},
        "rows_skipped": tally.skipped,
        "rows_left_out": batch.left_out,
        "caveats": {name: tally.caveats[name] for name in CAVEATS},
        "calculations": list(batch.calculations),
        "passed_through": batch.sheet.passed_through,
        "from_base_job": list(batch.from_base),
        "unused": batch.idle,
        "given": batch.given,
        "unconfirmed": batch.unconfirmed,
        "accepted": {
            id: {"words": words, "rows": tally.accepted[id]} for id, words in batch.accepted.items()
        },
        "first_not_passing": tally.listed,
    }
