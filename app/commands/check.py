from pathlib import Path
from typing import Any

import click

from ...engine import evaluate
from ...reports.formats import format_of, write_reports
from ...reports.options import CHOICES
from ..options import FILE, finish, job_options, json_option, open_job, open_rules, print_json
from ..paths import OUTPUT


def _choice(name: str) -> click.Choice[str]:
    return click.Choice(CHOICES[name], case_sensitive=False)


@click.command("check")
@click.argument("job_file", metavar="JOB", type=FILE)
@click.option("-o", "--output", "outputs", type=OUTPUT, multiple=True, help="Write a report here.")
@click.option(
    "--length",
    type=_choice("length"),
    default="standard",
    help="The calculation to submit (the default), every step, or a summary.",
)
@click.option("--units", type=_choice("units"), default="us", help="The units of the results.")
@click.option("--paper", type=_choice("paper"), default="letter", help="For PDF and Word.")
@click.option("--logo", type=FILE, help="A PNG or JPEG picture to head the report.")
@click.option("--templates", type=FILE, help="A folder of your own Jinja templates.")
@job_options
@json_option
def command(
    job_file: Path,
    outputs: tuple[Path, ...],
    pack: str | None,
    settings: tuple[str, ...],
    as_json: bool,
    **look: Any,
) -> None:
    """Run a job's checks, and write its reports: .pdf, .docx, .html or .md.

    \b
    Example:
      deckrules check examples/mndot-deck.yaml -o deck.pdf -o deck.html
    """
    for output in outputs:
        format_of(output)
    job = open_job(job_file, settings)
    trace = evaluate(job, open_rules(pack, job))
    write_reports(trace, outputs, **look)
    if look["units"] == "si":
        from ...reports.metric import in_si

        trace = in_si(trace)
    if as_json:
        from ...reports.results import check_json

        print_json(check_json(trace))
    else:
        from ...reports.terminal.console import new_console
        from ...reports.terminal.results import print_check

        print_check(trace, new_console())
        for output in outputs:
            click.echo(f"Wrote {output}")
    finish(trace)
