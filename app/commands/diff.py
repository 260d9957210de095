import re
from collections.abc import Callable, Sequence
from dataclasses import field, replace
from pathlib import Path
from typing import Any

import click

from ...engine import Job, load_rules
from ...engine.diff.comparison import Comparison, compare
from ...engine.diff.runs import Side
from ...grammar.frozen import frozen
from ...grammar.problems import Place, Problems, fault
from ...reports.diff.content import (
    comparison_document,
    comparison_sections,
    detail_sections,
    notices,
)
from ...reports.document import Section
from ...reports.formats import format_of, write_document
from ..options import FILE, json_option, open_job, print_json, set_option
from ..paths import OUTPUT, warn_if_hidden
from ..sheets import refuse_to_replace, sheet_options

# A + starts a value only if an id and = follow it, since a folder's name may hold one.
_VALUE = re.compile(r"\+\s*([\w.']+)\s*=")
_SHEETS = (".csv", ".xlsx")


@frozen
class _Answer:
    """`sheet` is told whether it can draw. `fields` are added to the JSON."""

    sheet: Callable[[bool], Sequence[Section]]
    fields: dict[str, Any] = field(default_factory=dict)
    wrote: Sequence[str] = ()


@click.command("diff")
@click.argument("packs", metavar="A B [C]...", nargs=-1, required=True)
@click.option("--job", "job_file", type=FILE, help="Also compare this job's results.")
@click.option(
    "--only", metavar="ID", multiple=True,
    help="Just this result, by id or title; * matches any text.",
)  # fmt: skip
@click.option("--all", "everything", is_flag=True, help="Add all that one screen leaves out.")
@click.option("--design", is_flag=True, help="Compare the thickness and bars that each requires.")
@click.option("--over", type=FILE, metavar="SHEET", help="Compare every bridge of this sheet.")
@click.option("--vary", metavar="ID=FROM..TO/STEP", multiple=True, help="Compare over this range.")
@click.option(
    "--cases", type=FILE, metavar="FOLDER",
    help="With --over or --vary, write each check's most lenient case here, as a job.",
)  # fmt: skip
@sheet_options
@click.option(
    "-o", "--output", "outputs", type=OUTPUT, multiple=True,
    help="Write a report here; with --over or --vary, also the rows as .xlsx or .csv.",
)  # fmt: skip
@set_option
@json_option
def command(
    packs: tuple[str, ...],
    job_file: Path | None,
    only: tuple[str, ...],
    everything: bool,
    design: bool,
    over: Path | None,
    vary: tuple[str, ...],
    cases: Path | None,
    outputs: tuple[Path, ...],
    settings: tuple[str, ...],
    as_json: bool,
    **reading: Any,
) -> None:
    """Compare rule sets with the first: for one bridge, for its design, or for many.

    Each is a shipped pack or a folder. PACK+ID=VALUE gives a value to that one alone.

    \b
    Example:
      deckrules diff aashto-8 mndot --job examples/mndot-deck.yaml -o diff.html
    """
    if len(packs) < 2:
        raise fault("missing-field", "there is nothing to compare it with", None, "name two packs")
    asked = {"--only": only, "--design": design, "--over": over, "--vary": vary}
    _refuse_clashes(asked, cases, any(reading.values()))
    sheets = [path for path in outputs if (over or vary) and path.suffix.lower() in _SHEETS]
    reports = [path for path in outputs if path not in sheets]
    for path in reports:
        format_of(path)
    sides = _sides(packs)
    has_values = job_file or settings or any(side.values for side in sides)
    if design and not has_values:
        raise fault("missing-field", "there is no bridge to design", Place("--design"), "add --job")
    job = open_job(job_file, settings)
    if over or vary:
        # The job is only what the rows share, so it is no bridge to compare by itself.
        comparison = replace(compare(sides), job=job)
        answer = _study(comparison, job, over, vary, reading, sheets, cases, everything)
    else:
        comparison = compare(sides, job if has_values else None, only, design)
        rest = detail_sections(comparison) if everything else ()
        answer = _Answer(lambda drawn: (*comparison_sections(comparison, drawn), *rest))
    if reports:
        write_document(comparison_document(comparison, sheet=answer.sheet(True)), reports)
    if as_json:
        from ...reports.diff.results import comparison_json

        print_json(comparison_json(comparison) | answer.fields)
        return

    from ...reports.terminal.blocks import print_blocks
    from ...reports.terminal.console import new_console

    print_blocks(answer.sheet(False), new_console())
    if not (everything or any(asked.values())):
        click.echo("\nAdd --only with an id or a title for one result, or --all for everything.")
    for written in (*outputs, *answer.wrote):
        click.echo(f"Wrote {written}")


def _refuse_clashes(asked: dict[str, Any], cases: Path | None, has_reading: bool) -> None:
    if len(named := [flag for flag, value in asked.items() if value]) > 1:
        message = f"{named[0]} and {named[1]} ask different questions"
        raise fault("duplicate", message, Place(named[1]), "use one at a time")
    if cases and not (asked["--over"] or asked["--vary"]):
        raise fault("missing-field", "there are no cases", Place("--cases"), "add --over or --vary")
    if cases and (cases.is_file() or not cases.parent.is_dir()):
        hint = "name a folder, or a new one inside a folder that exists"
        raise fault("unwritable-file", "no folder can be made here", Place(str(cases)), hint)
    if has_reading and not asked["--over"]:
        raise fault("missing-field", "there is no sheet to read", None, "add --over SHEET")


def _study(
    comparison: Comparison,
    job: Job,
    over: Path | None,
    vary: Sequence[str],
    reading: dict[str, Any],
    outputs: Sequence[Path],
    cases: Path | None,
    whole: bool,
) -> _Answer:
    from ...engine.batch.reading import reading_of
    from ...engine.batch.sheets import open_sheet
    from ...engine.diff.cases import ranges_in, sheets_of, sheets_over
    from ...engine.diff.impact import Study
    from ...engine.diff.inventory import Inventory
    from ...engine.diff.lenient import write_lenient
    from ...reports.diff.impact import impact_json, impact_sections
    from ...reports.diff.rows import run_study
    from ...reports.diff.stricter import map_of
    from ..progress import progress_bar

    sides = comparison.sides
    ranges = ranges_in(sides, vary)
    if over:
        for path in outputs:
            refuse_to_replace(over, path)
        sheets = sheets_over(sides, lambda r: open_sheet(over, r, reading_of(r, job, **reading)))
    else:
        sheets = sheets_of(sides, ranges)
    study = Study(Inventory(sides, job, sheets))
    with progress_bar("Comparing") as advance:
        letters = run_study(study, outputs, advance, mapped=len(ranges) == 2)

    def sheet(drawn: bool) -> Sequence[Section]:
        pairs = zip(study.impacts, letters, strict=True)
        maps = [map_of(impact, ranges, own, drawn) for impact, own in pairs if own]
        return tuple(impact_sections(study, notices(comparison), maps, whole))

    wrote = [f"{len(list(write_lenient(study, cases)))} jobs in {cases}"] if cases else []
    return _Answer(sheet, {"impact": [impact_json(study, each) for each in study.impacts]}, wrote)


def _sides(packs: Sequence[str]) -> list[Side]:
    problems = Problems()
    sides: list[Side] = []
    for typed in packs:
        with problems.gather():
            name, *pairs = _VALUE.split(typed)
            warn_if_hidden(name, Path())
            rules, values = load_rules(name), dict(zip(pairs[::2], pairs[1::2], strict=True))
            # Two revisions of a pack have one name, so a folder goes by its own.
            label = ",".join(folder.resolve().name for folder in rules.folders)
            label += f" ({', '.join(values.values())})" if values else ""
            label += f" #{len(sides) + 1}" if label in (side.label for side in sides) else ""
            sides.append(Side(label, rules, values))
    problems.raise_any()
    return sides
