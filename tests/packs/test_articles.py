"""Each AASHTO article that a deck must answer to is checked, left for review, or has its reason."""

import re
from functools import cache

import pytest

from deckrules.engine import load_rules
from deckrules.engine.catalogue.coverage import read_coverage
from deckrules.engine.load.folders import shipped_packs

ARTICLES = """
    3.4.1, 3.6.1.1, 3.6.1.3.1, 3.6.1.3.3, 3.6.1.3.4, 3.6.1.6, 4.6.2.1.2 to 4.6.2.1.7,
    5.4.2.1, 5.4.3, 5.6.2.1, 5.6.3, 5.6.7, 5.7.4, 5.10.1, 5.10.2, 5.10.3, 5.10.6, 5.10.8, 6.10.1.7,
    9.4, 9.7.1.1 to 9.7.1.5, 9.7.2 to 9.7.6, 13.7.3, 13.8 to 13.11,
    A13.1, A13.2, A13.3.1 to A13.3.4, A13.4.1 to A13.4.3
"""

# What a pack may withdraw, and the check of its own that then answers to the article.
STAND_INS = {
    "deck.method_covered": "empirical.slenderness",
    "overhang.base_moment": "overhang.interior.toe.flexure",
}


def numbers_in(text):
    """Every article that a text names, with each `a to b` written out."""
    ranges = re.findall(r"(A?[\d.]+\.)(\d+)(?: to \1(\d+))?", text)
    return [
        f"{stem}{n}" for stem, low, high in ranges for n in range(int(low), int(high or low) + 1)
    ]


@cache
def entries():
    coverage = read_coverage(load_rules("aashto-8"))
    return {number: entry for entry in coverage for number in numbers_in(entry.name)}


def is_judged(provision):
    return provision.kind.name in ("check", "review")


@cache
def bearing_on_a_verdict():
    """The checks and review items of aashto-8, and all that they may need."""
    rules = load_rules("aashto-8")
    found = {each.id for each in rules.in_force() if is_judged(each)}
    for id in reversed(rules.order):
        if id in found:
            found.update(rules.provisions[id].references())
    return found


def weakened(rules):
    """What answers to an article in aashto-8, and which these rules drop or make mere advice."""
    base = load_rules("aashto-8").provisions
    answers = {id for number in numbers_in(ARTICLES) for id in entries()[number].ids}
    in_force = {each.id: each for each in rules.in_force()}
    lost = []
    for was in filter(is_judged, map(base.__getitem__, sorted(answers))):
        now = in_force.get(was.id) or in_force.get(STAND_INS.get(was.id, ""))
        if (
            now is None
            or (now.applies_if and now.applies_if.text == "no")
            or (now.calculations and not set(was.calculations) <= set(now.calculations))
            or (was.severity, now.severity) == ("shall", "should")
            or (was.kind.name, now.kind.name) == ("check", "review")
        ):
            lost.append(was.id)
    return lost


def test_a_range_of_articles_is_written_out():
    named = numbers_in("AASHTO 9.4, 13.9 to 13.11 and A13.1")
    assert named == ["9.4", "13.9", "13.10", "13.11", "A13.1"]


@pytest.mark.parametrize("number", numbers_in(ARTICLES))
def test_the_article_bears_on_the_verdict_or_coverage_says_why_not(number):
    entry = entries()[number]
    assert entry.not_encoded or bearing_on_a_verdict() & set(entry.ids)


@pytest.mark.parametrize("pack", shipped_packs())
def test_no_pack_drops_what_answers_to_an_article(pack):
    assert weakened(load_rules(pack)) == []


@pytest.mark.parametrize(
    "change",
    [
        "override: withdraw",
        "override: replace, severity: should",
        "override: replace, applies_if: no",
        "override: replace, calculation: interior",
    ],
)
def test_a_dropped_limit_is_found(make_pack, change):
    pack = make_pack(f"provisions: {{deck.cover_limit: {{cite: T, {change}}}}}", "aashto-8")
    assert weakened(load_rules(pack)) == ["deck.cover_limit"]
