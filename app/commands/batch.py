from pathlib import Path

import click

from ...engine import Trace, evaluate
from ...engine.batch.checking import Batch, find_row, job_of_row
from ...engine.batch.reading import reading_of
from ...engine.batch.sheets import open_sheet
from ...grammar.problems import Place, fault
from ...reports.batch.remarks import about_columns
from ...reports.batch.sheets import run_batch
from ...reports.batch.tally import print_tally, tally_json
from ...reports.terminal.console import new_console
from ...reports.terminal.results import print_check
from ...reports.writers.spreadsheets import WRITERS
from ..cli import UNUSABLE
from ..options import (
    EXIT_STATUS,
    FILE,
    finish,
    job_options,
    json_option,
    open_job,
    open_rules,
    print_json,
)
from ..paths import OUTPUT
from ..progress import progress_bar
from ..sheets import refuse_to_replace, sheet_options


@click.command("batch")
@click.argument("table", metavar="TABLE", type=FILE)
@click.option("--job", "job_file", type=FILE, help="The job that gives what a row leaves out.")
@click.option("-o", "--output", type=OUTPUT, help="Write the results here, as .csv or .xlsx.")
@sheet_options
@click.option(
    "--row", metavar="N|HEADING=TEXT", help="Check just this row; -o then names its full report."
)
@job_options
@json_option
def command(
    table: Path,
    job_file: Path | None,
    output: Path | None,
    worksheet: str | None,
    columns: tuple[str, ...],
    name: str | None,
    where: tuple[str, ...],
    row: str | None,
    pack: str | None,
    settings: tuple[str, ...],
    as_json: bool,
) -> None:
    """Check one bridge for each row of a CSV file or a workbook.

    Columns that are headed by ids, or named with --column, override the job. Exits as the worst
    row would: 2 if a row cannot be read, though all the others are checked.

    \b
    Example:
      deckrules batch examples/inventory.csv --job examples/mndot-interior.yaml -o results.xlsx
    """
    if output and row is None:
        _check_output(output, table)
    base = open_job(job_file, settings)
    rules = open_rules(pack, base)
    sheet = open_sheet(table, rules, reading_of(rules, base, worksheet, columns, name, where))
    if row is not None:
        trace = evaluate(job_of_row(sheet, base, find_row(sheet, row)), rules)
        _show_row(trace, about_columns(sheet, rules), output, as_json)
        finish(trace)
    batch = Batch(sheet, base, rules)
    with progress_bar("Checking") as advance:
        tally = run_batch(batch, output, advance)
    if as_json:
        print_json(tally_json(batch, tally))
    else:
        print_tally(batch, tally, new_console())
        if output:
            click.echo(f"Wrote {output}")
    raise click.exceptions.Exit(EXIT_STATUS.get(tally.verdict, UNUSABLE))


def _check_output(output: Path, table: Path) -> None:
    place = Place(str(output))
    if output.suffix.lower() not in WRITERS:
        hint = f"end the name with {' or '.join(WRITERS)}; for one row's report, add --row"
        raise fault("unknown-format", "no sheet has this extension", place, hint)
    refuse_to_replace(table, output)


def _show_row(
    trace: Trace, remarks: dict[str, list[str]], output: Path | None, as_json: bool
) -> None:
    from ...reports.formats import write_report
    from ...reports.results import check_json

    for heading, items in remarks.items():
        click.echo(f"{heading}: {'; '.join(items)}", err=True)
    if output:
        write_report(trace, output)
    if as_json:
        print_json(check_json(trace))
    else:
        print_check(trace, new_console())
        if output:
            click.echo(f"Wrote {output}")
