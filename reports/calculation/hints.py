"""Reads the `report` of a rule set's packs. A later pack changes only what it restates."""

import re
from collections.abc import Mapping
from functools import lru_cache

from ...engine.load.own_lines import blaming_overrides
from ...engine.model.rules import RuleSet
from ...engine.run.pack_ids import id_meant
from ...grammar.frozen import frozen
from ...grammar.nodes import Node, as_block, as_items, words
from ...grammar.problems import Problems

FIELD = re.compile(r"\{(not |at least )?([^{}]*)\}")


@frozen
class Hints:
    """`headings` has the heading of each topic that shares one, and `plans` each row's phrases.

    A step in `shown` is printed though no equation needs it. One in `stated` is printed as its
    value alone, and one in `unnamed` is a constant that stands in its formulas as a number.
    """

    headings: Mapping[str, str]
    shown: frozenset[str]
    stated: frozenset[str]
    unnamed: frozenset[str]
    plans: Mapping[str, tuple[str, ...]]


@lru_cache(maxsize=16)
def hints_of(rules: RuleSet) -> Hints:
    problems = Problems()
    headings: dict[str, str] = {}
    plans: dict[str, tuple[str, ...]] = {}
    listed: dict[str, set[str]] = {"shown": set(), "stated": set(), "unnamed": set()}
    for node in rules.sections("report"):
        with problems.gather():
            body = as_block(node)
            body.allow(("headings", "plans", *listed))
            for heading, topics in body.block("headings"):
                headings |= dict.fromkeys(map(words, as_items(topics)), heading)
            for key, ids in listed.items():
                items = as_items(body.need(key)) if key in body else ()
                ids |= {id_meant(rules, words(each), each.place) for each in items}
            for label, phrases in body.block("plans"):
                plans[label] = tuple(_phrase(each, rules) for each in as_items(phrases))
    with blaming_overrides(rules):
        problems.raise_any()
    plans = {label: phrases for label, phrases in plans.items() if phrases != ("none",)}
    with_copies = {
        key: frozenset(ids).union(copy for id in ids for _, copy in rules.provisions[id].copies)
        for key, ids in listed.items()
    }
    return Hints(headings, plans=plans, **with_copies)


def _phrase(node: Node, rules: RuleSet) -> str:
    def meant(field: re.Match[str]) -> str:
        return f"{{{field[1] or ''}{id_meant(rules, field[2], node.place)}}}"

    return FIELD.sub(meant, words(node))
