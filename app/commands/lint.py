from pathlib import Path
from typing import Any

import click

from ...engine import load_rules
from ...engine.authoring.lint import lint
from ...engine.load.folders import find_packs, read_chain
from ...engine.version import FORMAT
from ...grammar.problems import InputError, Problem, Problems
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
        problems = [*_in_sections(pack), *problems]
    errors = sum(problem.level == "error" for problem in problems)
    if as_json:
        print_json({"format": FORMAT, "problems": [_as_json(each) for each in problems]})
    else:
        for problem in problems:
            click.echo(f"{problem}\n")
        click.echo(f"{pack}: errors {errors}, warnings {len(problems) - errors}")
    if errors:
        raise click.exceptions.Exit(UNUSABLE)


def _in_sections(pack: str) -> list[Problem]:
    """The faults in what only some commands read."""
    from ...engine.authoring.forms import form_of
    from ...engine.design.space import read_space
    from ...reports.calculation.hints import hints_of
    from ...reports.drawings.plans import plans_of

    rules, problems = load_rules(pack), Problems()
    readers = [plans_of, hints_of, form_of]
    for read in (*readers, read_space) if rules.packs[-1].section("design") else readers:
        with problems.gather():
            read(rules)
    return list(problems.found)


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
