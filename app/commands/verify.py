import click

from ...engine import load_rules
from ...engine.load.folders import shipped_packs
from ...engine.verification import verify
from ...engine.version import FORMAT
from ...reports.terminal import new_console, print_findings
from ..options import json_option, print_json


@click.command("verify")
@click.argument("packs", metavar="[PACK]...", nargs=-1)
@click.option("--rules", "more", metavar="PACK", multiple=True, help="The same as naming PACK.")
@json_option
def command(packs: tuple[str, ...], more: tuple[str, ...], as_json: bool) -> None:
    """Run the worked examples of some packs, or of all that are shipped.

    Exits 1 if a result differs from its source, known errata aside.

    \b
    Example:
      deckrules verify mndot
    """
    loaded = [load_rules(pack) for pack in (*packs, *more) or shipped_packs()]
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
    if any(each.verdict == "differs" for _, findings in found for each in findings):
        raise click.exceptions.Exit(1)
