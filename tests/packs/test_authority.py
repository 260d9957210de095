"""Whom a pack cites, and which limits guard its calculations."""

import re

import pytest

from deckrules.engine import evaluate, load_job, load_rules
from deckrules.engine.load.folders import shipped_packs
from deckrules.engine.model.definitions import Cases, Extreme, Require, parts_of
from deckrules.engine.model.dependencies import needed_by
from deckrules.engine.run.evaluation import results_of

AGENCY = re.compile(r"MnDOT|INDOT|WSDOT|JTRP|ADOT|Ohio")
OWN_BARRIER = re.compile(r"Type S|standard plan|listed", re.IGNORECASE)
GUARDS = {"deck.thickness_limit", "deck.cover_limit", "deck.strength_limit", "bars.steel_only"}


def citations(provision):
    """Each authority, with the words that stand beside it."""
    yield provision.cite, provision.title
    for part in parts_of(provision.definition):
        if isinstance(part, Cases | Extreme):
            yield from ((each.cite, f"{provision.title} {each.label}") for each in part.options)
        elif isinstance(part, Require):
            yield from ((each.cite, provision.title) for each in part.parts)


def is_foreign(cite, pack):
    return any(not pack.startswith(name.lower()) for name in AGENCY.findall(cite))


@pytest.mark.parametrize("pack", shipped_packs())
def test_another_agency_is_cited_only_for_its_own_barrier(pack):
    assert [
        (provision.id, cite)
        for provision in load_rules(pack).provisions.values()
        for cite, words in citations(provision)
        if is_foreign(cite, pack)
        and not (provision.id.startswith("barrier.") and OWN_BARRIER.search(words))
    ] == []


@pytest.mark.parametrize("pack", ["mndot-2017", "indot-2008", "wsdot-2006"])
def test_no_step_of_an_agencys_deck_rests_on_another_agency(root, pack):
    trace = evaluate(load_job(root / "examples" / f"{pack.partition('-')[0]}-deck.yaml"))
    steps = [step for step in trace.steps.values() if "barrier.standards" not in step.uses]
    assert [step.id for step in steps if is_foreign(step.cite, pack)] == []


@pytest.mark.parametrize("pack", shipped_packs())
def test_the_general_limits_run_wherever_the_slabs_strength_is_counted_on(pack):
    rules = load_rules(pack)
    unguarded = {}
    for calculation in rules.calculations:
        results = set(results_of(rules, [calculation]))
        if {"deck.fc", "deck.top_cover"} <= needed_by(rules, results) and GUARDS - results:
            unguarded[calculation] = GUARDS - results
    assert not unguarded, str(unguarded)
