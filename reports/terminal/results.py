"""What `check` and `eval` print."""

from collections.abc import Mapping, Sequence

from rich.console import Console
from rich.text import Text

from ...engine.run.trace import Trace
from ..maths.numbers import ratio_text, value_box
from ..maths.plain import plain_value
from ..statuses import STATUS_WORDS, status_word, why_not, why_not_accepted
from ..summary import (
    ACCEPTED,
    FROM_SKIPPED,
    NOT_ACCEPTED,
    UNCONFIRMED,
    Note,
    Summary,
    by_topic,
    summarise,
)
from .console import STYLES, print_heading, print_notices, styled, table

_MOST_EXCUSED = 12


def print_check(trace: Trace, console: Console) -> None:
    summary = summarise(trace)
    print_heading(trace.job.title, trace.rules, console)
    if summary.checks:
        rows = [
            (row.id, plain_value(row.demand), plain_value(row.capacity), row.ratio,
             styled(row.word, STYLES.get(row.status, "")), row.cite)
            for row in summary.checks
        ]  # fmt: skip
        head = ("Check", "Demand", "Capacity", "Ratio", "Status", "Clause")
        console.print()
        console.print(table(head, rows, right=head[1:4]))
    _print_notes(FROM_SKIPPED, summary.from_skipped, console)
    print_accepted(summary, console)
    _print_notes(NOT_ACCEPTED, summary.not_accepted, console)
    _print_notes("Results", summary.results, console)
    _print_notes("For the engineer to review", summary.reviews, console)
    _print_notes("Given in place of a formula", summary.given, console)
    _print_notes(UNCONFIRMED, summary.unconfirmed, console)
    _print_gaps(summary, console)
    console.print()
    if worst := summary.governing:
        ratio = f", ratio {worst.ratio}" if worst.ratio else ""
        console.print(styled(f"Governing: {worst.id} ({worst.title}){ratio}, {worst.cite}"))
    verdict = ": ".join(filter(None, [summary.word, summary.tally]))
    console.print(styled(verdict, f"bold {STYLES[summary.verdict]}"))


def print_values(trace: Trace, units: Mapping[str, str], console: Console) -> None:
    print_notices(trace.rules.notices, console)
    for step in trace.results:
        unit = step.unit_for(units.get(step.id))
        if not step.outcome.known:
            said = f": {status_word(step)}. {why_not(step.outcome)}"
        elif step.is_check:
            ratio = f", ratio {ratio_text(step.ratio)}" if step.ratio is not None else ""
            said = f": {status_word(step)}{ratio}"
        else:
            said = f" = {plain_value(value_box(step.outcome.value, unit, 5))}"
        source = {
            "input": "input",
            "given": f"given in place of {step.cite}",
            "default": f"default, {step.cite}",
        }
        governs = f"; {step.governs} governs" if step.governs else ""
        line = f"{step.id}{said}  [{source.get(step.origin, step.cite)}{governs}]"
        console.print(styled(line, STYLES.get(step.status, "")))
        if step.acceptance:
            console.print(styled(f"  {why_not_accepted(step) or f'{ACCEPTED}: {step.acceptance}'}"))
    if given := [id for id in trace.given if id not in trace.asked]:
        console.print(styled(f"Given in place of a formula: {', '.join(given)}"))
    typed = {each.id.casefold() for each in trace.job.settings if each.overrides}
    if idle := [id for id in trace.unused if id.casefold() in typed]:
        console.print(styled(f"Set, but not used: {', '.join(idle)}"))


def print_accepted(summary: Summary, console: Console) -> None:
    if summary.accepted:
        console.print(styled(f"\n{ACCEPTED}:", "bold"))
    ratios = {row.id: f", ratio {row.ratio}" for row in summary.checks if row.ratio}
    word = styled(STATUS_WORDS["accepted"], STYLES["accepted"])
    for each in summary.accepted:
        rest = styled(f"{ratios.get(each.id, '')}: {each.text}  [{each.cite}]")
        console.print(Text.assemble(f"  {each.id} ", word, rest))


def _print_notes(heading: str, notes: Sequence[Note], console: Console) -> None:
    if notes:
        console.print(styled(f"\n{heading}:", "bold"))
    for each in notes:
        said = f"{plain_value(each.text)}{each.remark}"
        console.print(styled(f"  {each.id}: {said}  [{each.cite}]"))


def _print_gaps(summary: Summary, console: Console) -> None:
    for gap in summary.gaps:
        console.print(styled(f"\n{gap.headline}", STYLES["missing"]))
        for reason in gap.reasons:
            console.print(styled(f"  {reason}"))
        for id, title in gap.needs:
            console.print(styled(f"  needs {id} ({title})"))
    remarks = {
        "Not applicable": _excused(summary),
        "Checks withdrawn": summary.withdrawn,
        "Calculations not run": summary.skipped,
        "In the job, but not used": summary.unused,
    }
    lines = [f"{heading}: {'; '.join(items)}" for heading, items in remarks.items() if items]
    if lines:
        console.print(styled("\n" + "\n".join(lines), "dim"))


def _excused(summary: Summary) -> list[str]:
    """What does not apply. Where that is much, the topics stand, and the rest is counted."""
    said = list(by_topic(summary.not_applicable, lambda note: note.id))
    singles = [id for id, words in said if words == id]
    if len(singles) <= _MOST_EXCUSED:
        return [words for _, words in said]
    topics = [words for id, words in said if words != id]
    return [*topics, f"{len(singles)} {'other ' * bool(topics)}clauses, which --json names"]
