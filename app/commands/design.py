from pathlib import Path

import click

from ...engine.authoring.editing import holds_another_job, overrides_of, save_job
from ...engine.design.choices import Preference
from ...engine.design.designer import design
from ...engine.design.remedies import remedies_for
from ...engine.run.givens import told_apart_by_case
from ...grammar.problems import Place, fault
from ...reports.design.results import design_json
from ...reports.design.terminal import print_design
from ...reports.terminal.console import new_console
from ..designing import design_options
from ..options import EXIT_STATUS, FILE, json_option, open_job, open_rules, print_json
from ..paths import OUTPUT


@click.command("design")
@click.argument("job_file", metavar="JOB", type=FILE)
@click.option("-o", "--output", type=OUTPUT, help="Write the finished job here, if it passes.")
@click.option("--force", is_flag=True, help="Let -o replace the job of another bridge.")
@design_options
@json_option
def command(
    job_file: Path,
    output: Path | None,
    force: bool,
    prefer: Preference,
    keep: tuple[str, ...],
    also: tuple[str, ...],
    pack: str | None,
    settings: tuple[str, ...],
    as_json: bool,
) -> None:
    """Pick bars that pass every check, and write the finished job.

    If none do, it names the least other changes with which some will.

    \b
    Example:
      deckrules design examples/mndot-deck.yaml -o designed.yaml
    """
    if output and output.suffix.lower() not in (".yaml", ".yml"):
        hint = "end the name with .yaml; `deckrules check` then writes its report"
        raise fault("unknown-format", "a job is a YAML file", Place(str(output)), hint)
    job = open_job(job_file, settings)
    rules = open_rules(pack, job)
    found = design(job, rules, prefer, keep, also)
    is_written = output is not None and found.verdict == "pass"
    if output and is_written:
        values = overrides_of(job) | found.values | dict.fromkeys(found.displaced)
        if not force and holds_another_job(output, job_file, values):
            message = f"the file exists, and is not a copy of the job in {job_file.name}"
            hint = "name another file, or add --force to replace it"
            raise fault("exists", message, Place(str(output)), hint)
        save_job(job_file, output, values, rules if pack else None, told_apart_by_case(rules))
    remedies = remedies_for(job, found, keep)
    if as_json:
        print_json(design_json(found, remedies))
    else:
        print_design(found, remedies, new_console())
        if output:
            click.echo(f"Wrote {output}" if is_written else f"Did not write {output}")
    raise click.exceptions.Exit(EXIT_STATUS[found.verdict])
