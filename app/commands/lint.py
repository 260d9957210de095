from pathlib import Path
from typing import Any

import click

from ...engine import load_rules
from ...engine.authoring.lint import lint
from ...engine.load.folders import find_packs, read_chain
from ...engine.version import FORMAT
from ...grammar.problems import InputError, Problem
from ..cli import UNUSABLE
from ..options import json_option, print_json
from ..paths import PACK


@click.command("lint")
@click.argument("pack", metavar="PACK", type=PACK)
@json_option
def command(pack: str, as_json: bool) -> None:
    """Report every fault of a pack, and warn of likely mistakes.

    Exits 2 if there is an error, and 0 if there are only warnings.

    \b
    Example:
      deckrules lint examples/starter-pack
    """
    try:
        problems = lint(read_chain(find_packs(pack, Path())))
    except InputError as error:
        problems = list(error.problems)
    if not any(problem.level == "error" for problem in problems):
        problems = [*_in_reports(pack), *problems]
    errors = sum(problem.level == "error" for problem in problems)
    if as_json:
        print_json({"format": FORMAT, "problems": [_as_json(each) for each in problems]})
    else:
        for problem in problems:
            click.echo(f"{problem}\n")
        click.echo(f"{pack}: errors {errors}, warnings {len(problems) - errors}")
    if errors:
        raise click.exceptions.Exit(UNUSABLE)


def _in_reports(pack: str) -> tuple[Problem, ...]:
    from ...reports.calculation.hints import hints_of
    from ...reports.drawings.plans import plans_of

    try:
        plans_of(rules := load_rules(pack))
        hints_of(rules)
    except InputError as error:
        return error.problems
    return ()


def _as_json(problem: Problem) -> dict[str, Any]:
    place = problem.place
    return {
        "level": problem.level,
        "code": problem.code,
        "message": problem.message,
        "hint": problem.hint,
        "file": place and place.file,
        "line": place and place.line,
        "column": place and place.column,
    }
