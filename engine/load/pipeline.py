"""The stages from a chain of pack folders to a rule set."""

import math
import re
from typing import Any

from ...grammar.nodes import as_items, one_of, words
from ...grammar.problems import Problem, Problems
from ..model.rules import RuleSet
from .additions import Additions
from .blame import lines_of
from .folders import PackText
from .hiding import find_hidings
from .layering import layer
from .linking import link
from .ordering import dependency_graph, find_cycles, reading_order, working_order
from .own_lines import at_own_lines
from .places import place_namesakes, place_titles, read_places
from .statements import PackStatements, content_digest, read_statements
from .templates import Site, expand


def compile_rules(chain: list[PackText]) -> RuleSet:
    problems = Problems()
    additions = Additions(read_statements(chain, problems))
    packs = additions.part_statements()
    placed, owners = additions.part_ids(expand(packs, problems))
    beside = [pack.beside for pack in packs]
    clauses, broken = layer(placed, beside, problems)
    sections = [section for pack in packs for section in pack.places]
    titles = place_titles(sections, problems)
    provisions = link(clauses, broken, owners, tuple(titles), problems)
    places = read_places(sections, titles, provisions, owners, problems)
    graph = dependency_graph(provisions)
    find_cycles(graph, problems)
    calculations, usual, on_request = _calculations(packs, problems)
    for name in {name for clause in clauses.values() for name in clause.site.calculations}:
        with problems.gather():
            one_of(name, calculations, forgive_case=False)
    if problems.found:
        found = (each for each in problems.found if not _may_be_unread(each, packs))
        raise at_own_lines(found, lines_of(placed), packs[-1].manifest.keys.get("extends"))

    topic_orders = {topic: rank for pack in packs for topic, rank in pack.topic_orders.items()}

    def site_of(id: str) -> Site:
        """A provision that the loader made stands with its list, or with the bars that it reads."""
        if id in clauses:
            return clauses[id].site
        return site_of(provisions[id].for_each or next(provisions[id].formulas()).operands[0].id)

    def position(id: str) -> Any:
        provision = provisions[id]
        site = site_of(id)
        return topic_orders.get(provision.topic, math.inf), provision.topic, site.position, id

    return RuleSet(
        packs=tuple(pack.pack for pack in packs),
        digest=content_digest(packs, chain),
        provisions={id: provisions[id] for id in reading_order(graph, provisions, position)},
        order=working_order(graph),
        calculations=calculations,
        usual=usual,
        namesakes=(*additions.namesakes, *place_namesakes(sections, titles, provisions)),
        on_request=on_request,
        places=places,
        hidings=tuple(find_hidings(clauses, provisions, beside)),
    )


def _may_be_unread(problem: Problem, packs: list[PackStatements]) -> bool:
    """Whether a name is unknown only because the file that may define it is at fault."""
    named = re.search(r"`([\w.]+)`", problem.message)
    if not named or problem.code not in ("unknown-name", "bad-override"):
        return False
    keys = {key.rpartition(".")[2] for pack in packs for key in pack.unread_keys}
    return named[1].rpartition(".")[2] in keys


def _calculations(
    packs: list[PackStatements], problems: Problems
) -> tuple[dict[str, str], tuple[str, ...], tuple[str, ...]]:
    """Every calculation with its title, those run by default, and those run only on request.

    A pack that states no `usual` adds its own calculations to those of the pack below. One that
    states it has no say in those of a pack that it does not extend.
    """
    titles: dict[str, str] = {}
    usual: list[str] = []
    on_request: list[str] = []
    declared: dict[str, int] = {}
    for depth, pack in enumerate(packs):
        with problems.gather():
            own = {name: words(title) for name, title in pack.manifest.block("calculations")}
            new = [name for name in own if name not in titles]
            titles.update(own)
            declared.update(dict.fromkeys(new, depth))
            if stated := pack.manifest.get("on_request"):
                on_request += [one_of(name, titles) for name in as_items(stated)]
            usual += [name for name in new if name not in on_request]
            if stated := pack.manifest.get("usual"):
                kept = [name for name in usual if declared[name] in pack.beside]
                usual = [*dict.fromkeys([*(one_of(n, titles) for n in as_items(stated)), *kept])]
    return titles, tuple(usual), tuple(on_request)
