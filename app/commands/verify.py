import click

from ...engine import RuleSet, load_rules
from ...engine.load.folders import shipped_packs
from ...engine.verification.findings import verify
from ...engine.verification.unreached import unreached
from ...engine.version import FORMAT
from ...reports.terminal.console import new_console, styled
from ...reports.terminal.findings import print_findings
from ..options import json_option, print_json
from ..paths import PACK


@click.command("verify")
@click.argument("packs", metavar="[PACK]...", type=PACK, nargs=-1)
@click.option(
    "--rules", "more", metavar="PACK", type=PACK, multiple=True, help="The same as naming PACK."
)
@click.option(
    "--unreached", "gaps", is_flag=True, help="List the formulas and branches with no example."
)
@json_option
def command(packs: tuple[str, ...], more: tuple[str, ...], gaps: bool, as_json: bool) -> None:
    """Run the worked examples of some packs, or of all that are shipped.

    Exits 1 if a result differs from its source, known errata aside; with --unreached, if
    anything is listed.

    \b
    Example:
      deckrules verify mndot
      deckrules verify mndot --unreached
    """
    loaded = [load_rules(pack) for pack in (*packs, *more) or shipped_packs()]
    sound = _print_unreached(loaded, as_json) if gaps else _print_findings(loaded, as_json)
    if not sound:
        raise click.exceptions.Exit(1)


def _print_findings(loaded: list[RuleSet], as_json: bool) -> bool:
    found = [(rules.name, verify(rules)) for rules in loaded]
    if as_json:
        rows = [
            {
                "rules": name,
                "example": each.example.name,
                "cite": each.example.cite,
                "id": each.id,
                "part": each.part or None,
                "printed": each.printed,
                "computed": each.computed,
                "verdict": each.verdict,
                "cause": each.cause or None,
            }
            for name, findings in found
            for each in findings
        ]
        print_json({"format": FORMAT, "findings": rows})
    else:
        for name, findings in found:
            print_findings(name, findings, new_console())
    return all(each.verdict != "differs" for _, findings in found for each in findings)


def _print_unreached(loaded: list[RuleSet], as_json: bool) -> bool:
    found = [(rules.name, unreached(rules)) for rules in loaded]
    if as_json:
        rows = [
            {
                "rules": name,
                "id": each.id,
                "kind": each.sort,
                "labels": each.labels,
                "file": each.place.file,
                "line": each.place.line,
            }
            for name, targets in found
            for each in targets
        ]
        print_json({"format": FORMAT, "unreached": rows})
    else:
        console = new_console()
        for name, targets in found:
            for each in targets:
                console.print(styled(f"{each.place}: {each.message}"), soft_wrap=True)
            console.print(styled(f"{name}: {len(targets) or 'nothing'} unreached", "bold"))
    return not any(targets for _, targets in found)
