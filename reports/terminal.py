"""Results for a terminal. Users' text is never read as markup."""

import re
import sys
from collections.abc import Iterable, Mapping, Sequence

from rich import box as borders
from rich.console import Console
from rich.table import Table
from rich.text import Text

from ..engine.run.trace import Trace
from ..engine.verification import Finding
from .maths.numbers import ratio_text, value_box
from .maths.plain import plain_value
from .statuses import status_word, why_not
from .summary import Note, Summary, by_topic, summarise

STYLES = {
    "pass": "green",
    "fail": "bold red",
    "missing": "bold yellow",
    "out_of_range": "bold yellow",
    "incomplete": "bold yellow",
    "review": "cyan",
}
_CONTROL = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f]")
_UNBOUNDED = 1000


def new_console() -> Console:
    """Output to a file or a pipe is never wrapped, so that each row stays one line."""
    width = None if sys.stdout.isatty() else _UNBOUNDED
    return Console(markup=False, emoji=False, highlight=False, width=width)


def styled(text: str, style: str = "") -> Text:
    return Text(_CONTROL.sub("?", text), style)


def table(
    head: Sequence[str], rows: Iterable[Sequence[str | Text]], right: Sequence[str] = ()
) -> Table:
    """A plain table. Cells wrap, and are never cut short."""
    grid = Table(box=borders.SIMPLE_HEAD, show_edge=False, pad_edge=False, collapse_padding=True)
    for name in head:
        grid.add_column(name, justify="right" if name in right else "left", overflow="fold")
    for row in rows:
        grid.add_row(*(styled(cell) if isinstance(cell, str) else cell for cell in row))
    return grid


def print_check(trace: Trace, console: Console) -> None:
    summary = summarise(trace)
    console.print(styled(trace.job.title, "bold"))
    console.print(styled(f"Rules: {trace.rules.title} ({trace.rules.name})"))
    _print_notices(summary.notices, console)
    if summary.checks:
        rows = [
            (row.id, plain_value(row.demand), plain_value(row.capacity), row.ratio,
             styled(row.word, STYLES.get(row.status, "")), row.cite)
            for row in summary.checks
        ]  # fmt: skip
        head = ("Check", "Demand", "Capacity", "Ratio", "Status", "Clause")
        console.print()
        console.print(table(head, rows, right=head[1:4]))
    _print_notes("Results", summary.results, console)
    _print_notes("For the engineer to review", summary.reviews, console)
    _print_notes("Given in place of a formula", summary.given, console)
    _print_gaps(summary, console)
    console.print()
    if worst := summary.governing:
        ratio = f", ratio {worst.ratio}" if worst.ratio else ""
        console.print(styled(f"Governing: {worst.id} ({worst.title}){ratio}, {worst.cite}"))
    verdict = ": ".join(filter(None, [summary.word, summary.tally]))
    console.print(styled(verdict, f"bold {STYLES[summary.verdict]}"))


def print_values(trace: Trace, units: Mapping[str, str], console: Console) -> None:
    _print_notices(trace.rules.notices, console)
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
    given = [
        id for id, step in trace.steps.items() if step.origin == "given" and id not in trace.asked
    ]
    if given:
        console.print(styled(f"Given in place of a formula: {', '.join(given)}"))


def print_findings(pack: str, findings: Sequence[Finding], console: Console) -> None:
    words = {
        "agrees": ("agrees", ""),
        "erratum": ("ERRATUM", "yellow"),
        "differs": ("DIFFERS", "bold red"),
    }
    rows = [
        (
            each.example.cite,
            f"{each.id}[{each.part}]" if each.part else each.id,
            each.printed,
            each.computed,
            "" if each.difference is None else f"{round(100 * each.difference, 1) + 0.0:+.1f} %",
            styled(
                ": ".join(filter(None, [words[each.verdict][0], each.cause])),
                words[each.verdict][1],
            ),
        )
        for each in findings
    ]
    head = ("Source", "Result", "Printed", "Computed", "Off by", "Verdict")
    console.print(styled(pack, "bold"))
    if rows:
        console.print(table(head, rows, right=("Off by",)))
    agree, errata, differ = (sum(each.verdict == word for each in findings) for word in words)
    tally = f"{agree} agree, {errata} errata, {differ} differ" if findings else "no examples"
    console.print(styled(f"{pack}: {tally}\n", "bold red" if differ else "bold"))


def _print_notices(notices: Iterable[str], console: Console) -> None:
    for notice in notices:
        console.print(styled(f"NOTICE: {notice}", "bold yellow"))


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
    excused = by_topic(summary.not_applicable, lambda note: note.id)
    remarks = {
        "Not applicable": [words for _, words in excused],
        "Calculations not run": summary.skipped,
        "In the job, but not used": summary.unused,
    }
    lines = [f"{heading}: {'; '.join(items)}" for heading, items in remarks.items() if items]
    if lines:
        console.print(styled("\n" + "\n".join(lines), "dim"))
