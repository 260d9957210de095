import click

from ...engine import RuleSet, load_rules
from ...engine.catalogue.coverage import read_coverage
from ...engine.catalogue.finding import find_articles, find_provisions
from ...engine.load.folders import offered_packs, shipped_packs
from ...engine.model.rules import STANDINGS
from ...engine.version import FORMAT
from ...grammar.problems import fault, suggest
from ...reports.catalogue.listings import (
    print_coverage,
    print_packs,
    print_provision,
    print_provisions,
)
from ...reports.catalogue.results import article_json, pack_json, provision_json
from ...reports.terminal.console import new_console, styled
from ..options import json_option, print_json
from ..paths import PACK


@click.command("rules")
@click.argument("pack", type=PACK, required=False)
@click.argument("words", metavar="[WORD]...", nargs=-1)
@click.option("--coverage", is_flag=True, help="List the source's articles, and what encodes each.")
@click.option(
    "--standing", type=click.Choice(STANDINGS, case_sensitive=False),
    help="Only the provisions, or articles, that are this well founded.",
)  # fmt: skip
@json_option
def command(
    pack: str | None, words: tuple[str, ...], coverage: bool, standing: str | None, as_json: bool
) -> None:
    """List the shipped packs, or list and search the provisions of one.

    Every WORD must match: part of an id or a title, an article, a role (input, value, check,
    review, table), or a pattern of ids such as "positive.*". One whole id shows that provision
    in full.

    \b
    Example:
      deckrules rules
      deckrules rules mndot crack control
      deckrules rules mndot 9.2.1 check
      deckrules rules mndot negative.s_max
      deckrules rules mndot --coverage
      deckrules rules aashto-10,mndot --standing "one source"
    """
    query = " ".join(words)
    if pack is not None:
        show = _show_coverage if coverage else _show_provisions
        show(load_rules(pack), query, standing, as_json)
    elif coverage or standing:
        option = "--coverage" if coverage else "--standing"
        hint = f"name one, as in `deckrules rules {offered_packs()[0]} --coverage`"
        raise fault("missing-field", f"{option} needs a pack", None, hint)
    elif as_json:
        packs = [pack_json(load_rules(name)) for name in shipped_packs()]
        print_json({"format": FORMAT, "packs": packs})
    else:
        print_packs([load_rules(name) for name in offered_packs()], new_console())


def _show_provisions(rules: RuleSet, query: str, standing: str | None, as_json: bool) -> None:
    found = [each for each in find_provisions(rules, query) if standing in (None, each.standing)]
    named = [each for each in found if each.id == query]
    named = named or [each for each in found if each.id.casefold() == query.casefold()]
    console = new_console()
    if as_json:
        rows = [provision_json(each) for each in named or found]
        print_json({"format": FORMAT, "rules": rules.name, "provisions": rows})
    elif len(named) == 1:
        print_provision(named[0], rules, console)
    elif found:
        print_provisions(named or found, console)
    elif standing and not query:
        console.print(styled(f"No provision of {rules.name} has the standing “{standing}”"))
    else:
        hint = suggest(query, (each.id for each in rules.in_force()), "try fewer words")
        console.print(styled(f"No provision of {rules.name} matches `{query}`: {hint}"))


def _show_coverage(rules: RuleSet, query: str, standing: str | None, as_json: bool) -> None:
    articles = read_coverage(rules)
    found = [each for each in find_articles(articles, query) if standing in (None, *each.standings)]
    if as_json:
        rows = [article_json(each) for each in found]
        print_json({"format": FORMAT, "rules": rules.name, "coverage": rows})
    elif found:
        print_coverage(found, new_console())
    else:
        lack = f"no article that matches `{query}`" if articles else "no `coverage:` entries"
        new_console().print(styled(f"{rules.name} has {lack}"))
