from pathlib import Path

import click

from ...engine.design.choices import Preference
from ...engine.design.tables import design_table, read_range
from ...reports.design.tables import check_format, print_table, table_json, write_table
from ...reports.terminal.console import new_console
from ..designing import design_options
from ..options import EXIT_STATUS, FILE, json_option, open_job, open_rules, print_json
from ..paths import OUTPUT
from ..progress import progress_bar


@click.command("table")
@click.argument("job_file", metavar="JOB", type=FILE)
@click.option(
    "--vary",
    metavar="ID=FROM..TO/STEP",
    multiple=True,
    required=True,
    help="The values to design for; or list them, as ID=A;B.",
)
@click.option(
    "-o", "--output", "outputs", type=OUTPUT, multiple=True, help="Write .csv, .xlsx or .html."
)
@design_options
@json_option
def command(
    job_file: Path,
    vary: tuple[str, ...],
    outputs: tuple[Path, ...],
    prefer: Preference,
    keep: tuple[str, ...],
    also: tuple[str, ...],
    pack: str | None,
    settings: tuple[str, ...],
    as_json: bool,
) -> None:
    """Design at each value of a range, and write a standard table.

    \b
    Example:
      deckrules table examples/mndot-interior.yaml --vary girders.spacing=5ft..12ft/6in
    """
    for output in outputs:
        check_format(output)
    job = open_job(job_file, settings)
    rules = open_rules(pack, job)
    ranges = [read_range(text, rules) for text in vary]
    with progress_bar("Designing") as advance:
        standard = design_table(job, rules, ranges, prefer, keep, also, advance)
    for output in outputs:
        write_table(standard, output)
    if as_json:
        print_json(table_json(standard))
    else:
        print_table(standard, new_console())
        for output in outputs:
            click.echo(f"Wrote {output}")
    raise click.exceptions.Exit(EXIT_STATUS[standard.verdict])
