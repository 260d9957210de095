"""Finds the provisions of a rule set by id, words or article."""

import re
from typing import Literal

from ..formulas.ids import is_superseded
from ..model.definitions import Cases, Extreme, Require, parts_of
from ..model.dependencies import reachable
from ..model.rules import Provision, RuleSet, inherited_by
from .coverage import Article, matching

Role = Literal["input", "value", "check", "review", "table", "withdrawn"]


def role_of(provision: Provision) -> Role:
    if provision.withdrawn:
        return "withdrawn"
    if provision.is_input:
        return "input"
    name = provision.kind.name
    return name if name in ("check", "review", "table") else "value"


def find_provisions(rules: RuleSet, query: str = "") -> list[Provision]:
    """The provisions that match every word, those that match by id or title first.

    A word may be part of an id, title, note, topic or citation, a role such as `input`, the name
    of a pack or a calculation, or a pattern of ids such as `positive.*`.
    """
    terms = query.casefold().split()
    found = [
        provision
        for provision in rules.provisions.values()
        if not provision.superseded and _matches(terms, [provision.id], _whole_text(provision))
    ]
    return sorted(found, key=lambda each: not _matches(terms, [each.id], each.full_title))


def find_articles(articles: list[Article], query: str = "") -> list[Article]:
    terms = query.casefold().split()
    return [
        each
        for each in articles
        if _matches(terms, list(each.ids), f"{each.name} {each.title} {each.extent} {each.remark}")
    ]


def users_of(rules: RuleSet, id: str) -> list[str]:
    """The ids of the provisions that may need this one."""
    return [p.id for p in rules.in_force() if p.id != id and id in uses_of(rules, p.id)]


def uses_of(rules: RuleSet, id: str) -> list[str]:
    """The ids that a provision names, after those of the layers that it inherits from."""
    layers = reachable([id], lambda layer: inherited_by(rules.provisions[layer]))
    named = (other for layer in reversed(layers) for other in rules.provisions[layer].references())
    return [other for other in dict.fromkeys(named) if not is_superseded(other)]


def _whole_text(provision: Provision) -> str:
    said = [provision.full_title, provision.via, provision.note, provision.topic]
    said += [role_of(provision), *provision.calculations]
    said += [f"{layer.pack} {layer.cite}" for layer in provision.layers]
    for part in parts_of(provision.definition):
        if isinstance(part, Cases | Extreme):
            said += [f"{option.label} {option.cite}" for option in part.options]
        elif isinstance(part, Require):
            said += [f"{each.label} {each.cite}" for each in part.parts]
    return " ".join(said)


def _matches(terms: list[str], ids: list[str], text: str) -> bool:
    ids = [id.casefold() for id in ids]
    text = " ".join([*ids, text.casefold()])
    return all(matching(term, ids) if "*" in term else _holds(text, term) for term in terms)


def _holds(text: str, term: str) -> bool:
    """An article matches whole numbers from its start: 5.7 finds 5.7.2, but not 5.70 or 4.5.7."""
    before = r"(?<![\d.])" if term[0].isdigit() else ""
    after = r"(?!\d)" if term[0].isdigit() and term[-1].isdigit() else ""
    return bool(re.search(before + re.escape(term) + after, text))
