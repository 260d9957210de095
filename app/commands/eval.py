from pathlib import Path

import click

from ...engine import evaluate
from ...engine.run.givens import find_id
from ...engine.run.places import rules_for
from ...grammar.problems import Problems, fault
from ..options import FILE, finish, job_options, json_option, open_job, open_rules, print_json


@click.command("eval")
@click.argument("targets", metavar="ID[:UNIT]...", nargs=-1, required=True)
@click.option("--job", "job_file", type=FILE, help="The job that gives the inputs.")
@job_options
@json_option
def command(
    targets: tuple[str, ...],
    job_file: Path | None,
    pack: str | None,
    settings: tuple[str, ...],
    as_json: bool,
) -> None:
    """Work out just these results, each in its own unit or another.

    \b
    Example:
      deckrules eval --job examples/mndot-deck.yaml negative.s_max:mm
    """
    for target in targets:
        if target.lower().endswith((".yaml", ".yml")):
            raise fault("unknown-name", f"`{target}` is not an id", None, "put --job before it")
    job = open_job(job_file, settings)
    rules = rules_for(job, open_rules(pack, job), (each.partition(":")[0] for each in targets))
    units: dict[str, str] = {}
    problems = Problems()
    for typed, _, unit in (target.partition(":") for target in targets):
        with problems.gather():
            if units.setdefault(find_id(rules, typed), unit) != unit:
                raise fault("duplicate", f"`{typed}` is asked for in two units", None, "keep one")
    problems.raise_any()
    trace = evaluate(job, rules, units)
    for step in trace.results:
        step.unit_for(units[step.id])
    if as_json:
        from ...reports.results import eval_json

        print_json(eval_json(trace, units))
    else:
        from ...reports.terminal.console import new_console
        from ...reports.terminal.results import print_values

        print_values(trace, units, new_console())
    finish(trace)
