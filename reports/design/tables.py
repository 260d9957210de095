"""A standard table: for a terminal, as JSON, as a sheet, and as a page with a chart."""

from collections.abc import Sequence
from itertools import groupby
from pathlib import Path
from typing import Any

from rich.console import Console

from ...engine.design.tables import StandardTable, TableRow
from ...engine.run.spelling import spelling
from ...engine.version import FORMAT, VERSION
from ...grammar.files import write_atomically
from ...grammar.nodes import Text
from ...grammar.problems import Place, fault
from ..maths.numbers import ratio_text
from ..statuses import accepted_notes
from ..summary import UNCONFIRMED
from ..terminal.console import STYLES, print_heading, styled, table
from ..writers.spreadsheets import WRITERS, Layout, made_with, standing_notes
from .charts import Chart, line_chart
from .results import design_json
from .wording import AIMS, WEIGHT_UNIT, in_weight_unit, obstacle_lines

FORMATS = (*WRITERS, ".html", ".htm")
STEEL = f"steel ({WEIGHT_UNIT})"


def check_format(path: Path) -> None:
    if path.suffix.lower() not in FORMATS:
        hint = "end the name with .csv, .xlsx or .html"
        raise fault("unknown-format", "no table has this extension", Place(str(path)), hint)


def write_table(standard: StandardTable, path: Path) -> None:
    if path.suffix.lower() not in WRITERS:
        write_atomically(path, _page(standard))
        return
    head = [*_ids(standard), STEEL, "status", "governing", "ratio", "notes"]
    rules = standard.rules
    rows = [
        [
            *_cells(standard, row),
            " ".join(_notes(row) + standing_notes(rules, row.design.trace.given)),
        ]
        for row in standard.rows
    ]
    widths = [min(max(len(str(row[n])) for row in rows), 80) for n in range(len(head))]
    numbers = (head.index(STEEL), len(head) - 2)
    remarks = [each for each in _remarks(standard) if each[0] != "Notes"]
    about = [("Job", [standard.job.title]), *made_with(rules), *remarks]
    layout = Layout("Table", head, widths, numbers, len(standard.ranges), about=about)
    with WRITERS[path.suffix.lower()](path, layout) as write:
        for row, cells in zip(standard.rows, rows, strict=True):
            mark = {"fail": "fail", "incomplete": "unchecked"}.get(row.design.verdict)
            write(cells, {len(head) - 4: mark} if mark else {})


def print_table(standard: StandardTable, console: Console) -> None:
    print_heading(standard.job.title, standard.rules, console)
    console.print(styled(f"Aim: {AIMS[standard.prefer]}\n"))
    rows = []
    for row in standard.rows:
        *values, status, governing, ratio = _shown(standard, row)
        rows.append([*values, styled(status.upper(), STYLES[status]), governing, ratio])
    head = [*_ids(standard), STEEL, "status", "governing", "ratio"]
    console.print(table(head, rows, right=(STEEL, "ratio")))
    for heading, items in _remarks(standard):
        console.print(styled(f"\n{heading}:", "bold"))
        for item in items:
            console.print(styled(f"  {item}"))


def table_json(standard: StandardTable) -> dict[str, Any]:
    shared = (
        "verdict",
        "governing",
        "weight",
        "unmet",
        "given",
        "unconfirmed",
        "review",
        "accepted",
    )
    rows = [
        {"at": row.at, "values": row.design.values if row.design.verdict == "pass" else {}}
        | {key: value for key, value in design_json(row.design).items() if key in shared}
        for row in standard.rows
    ]
    return {
        "format": FORMAT,
        "rules": standard.rules.name,
        "notices": standard.rules.notices,
        "verdict": standard.verdict,
        "prefer": standard.prefer,
        "weight_unit": WEIGHT_UNIT,
        "skipped": list(standard.rows[0].design.trace.skipped),
        "rows": rows,
    }


def _ids(standard: StandardTable) -> list[str]:
    return [*(each.id for each in standard.ranges), *standard.designed]


def _cells(standard: StandardTable, row: TableRow) -> list[Any]:
    """A row that does not pass shows no bars, lest someone build them."""
    found = row.design
    if found.verdict != "pass":
        return [*row.at.values(), *[""] * len(standard.designed), "", found.verdict, "", ""]
    worst = found.trace.governing
    chosen = [found.values.get(id, "") for id in standard.designed]
    governing = [worst.id, worst.ratio] if worst else ["", ""]
    return [*row.at.values(), *chosen, in_weight_unit(found.weight), "pass", *governing]


def _shown(standard: StandardTable, row: TableRow) -> list[str]:
    *values, weight, status, governing, ratio = _cells(standard, row)
    weight = "" if weight == "" else f"{weight:.2f}"
    return [*values, weight, status, governing, "" if ratio == "" else ratio_text(ratio)]


def _notes(row: TableRow) -> list[str]:
    found = row.design
    if found.verdict != "pass":
        unmet = obstacle_lines(found.unmet)
        return [f"{line.rstrip('.')}." for line in unmet]
    notes = [f"Recommendation not met: {line}." for line in obstacle_lines(found.obstacles)]
    if reviews := [step.id for step in found.trace.results if step.status == "review"]:
        notes.append(f"To review: {', '.join(reviews)}.")
    if unconfirmed := found.trace.unconfirmed:
        notes.append(f"{UNCONFIRMED}: {', '.join(unconfirmed)}.")
    return notes + accepted_notes(found.trace.accepted)


def _remarks(standard: StandardTable) -> list[tuple[str, list[str]]]:
    rows_of: dict[str, list[str]] = {}
    for row in standard.rows:
        for note in _notes(row):
            rows_of.setdefault(note, []).append(", ".join(row.at.values()))
    notes = [
        f"{'Every row' if len(rows) == len(standard.rows) else '; '.join(rows)}: {note}"
        for note, rows in rows_of.items()
    ]
    traces = [row.design.trace for row in standard.rows]
    given = dict.fromkeys(id for trace in traces for id in trace.given)
    idle = [r.id for r in standard.ranges if all(r.id in trace.unused for trace in traces)]
    skipped = "; ".join(standard.rules.calculations[name] for name in traces[0].skipped)
    found = {
        "Notes": notes,
        "Given in place of a formula": list(given),
        "Varied, but not used": idle,
        "Calculations not run": [skipped] if skipped else [],
    }
    return [(heading, items) for heading, items in found.items() if items]


def _page(standard: StandardTable) -> bytes:
    from ..writers.templating import environment

    rules = standard.rules
    fixed = {
        id: each.node.text if isinstance(each.node, Text) else "as listed in the job"
        for each in standard.job.settings
        if (id := spelling(rules, each.id)) and id not in _ids(standard)
    }
    unused = set.intersection(*(set(row.design.trace.unused) for row in standard.rows))
    page = (
        environment()
        .get_template("standard-table.html")
        .render(
            standard=standard,
            aim=AIMS[standard.prefer],
            head=[(rules.provisions[id].full_title, id) for id in _ids(standard)],
            rows=[_shown(standard, row) for row in standard.rows],
            weight_unit=WEIGHT_UNIT,
            remarks=_remarks(standard),
            charts=_charts(standard),
            fixed=[
                (rules.provisions[i].full_title, i, v) for i, v in fixed.items() if i not in unused
            ],
            version=VERSION,
        )
    )
    return page.encode(errors="replace")


def _charts(standard: StandardTable) -> list[Chart]:
    """Each mat's weight along the first range: one chart for each value of the others."""
    groups = groupby(standard.rows, lambda row: ", ".join(list(row.at.values())[1:]))
    charts = (_chart(standard, caption, list(rows)) for caption, rows in groups)
    return [chart for chart in charts if chart.lines]


def _chart(standard: StandardTable, caption: str, rows: Sequence[TableRow]) -> Chart:
    provisions, along = standard.rules.provisions, standard.ranges[0]
    series: dict[str, list[tuple[int, float, str]]] = {}
    for index, row in enumerate(rows):
        for choice in row.design.choices if row.design.verdict == "pass" else ():
            if choice.weight is not None:
                point = index, in_weight_unit(choice.weight), choice.value
                series.setdefault(provisions[choice.id].full_title, []).append(point)
    axes = provisions[along.id].full_title, f"Steel, {WEIGHT_UNIT} of deck"
    return line_chart(caption, axes, along.values, series)
