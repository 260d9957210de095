from pathlib import Path

import click

from ...engine import evaluate
from ...reports.formats import format_of, write_report
from ..options import FILE, finish, job_options, json_option, open_job, open_rules, print_json


@click.command("check")
@click.argument("job_file", metavar="JOB", type=FILE)
@click.option("-o", "--output", "outputs", type=FILE, multiple=True, help="Write a report here.")
@job_options
@json_option
def command(
    job_file: Path,
    outputs: tuple[Path, ...],
    pack: str | None,
    settings: tuple[str, ...],
    as_json: bool,
) -> None:
    """Run a job's checks, and write its reports.

    \b
    Example:
      deckrules check examples/mndot-deck.yaml -o deck.html
    """
    for output in outputs:
        format_of(output)
    job = open_job(job_file, settings)
    trace = evaluate(job, open_rules(pack, job))
    for output in outputs:
        write_report(trace, output)
    if as_json:
        from ...reports.results import check_json

        print_json(check_json(trace))
    else:
        from ...reports.terminal import new_console, print_check

        print_check(trace, new_console())
        for output in outputs:
            click.echo(f"Wrote {output}")
    finish(trace)
