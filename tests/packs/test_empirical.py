"""Choosing the empirical method swaps the checks, or is refused. It never passes unchecked."""

import pytest

from deckrules.engine import evaluate, load_job, load_rules
from deckrules.engine.load.folders import shipped_packs


@pytest.fixture(scope="module")
def empirical_job(root):
    return load_job(root / "examples" / "indot-empirical.yaml")


def checks_of(trace):
    return {id: step.status for id, step in trace.steps.items() if step.is_check}


def test_an_empirical_deck_needs_no_strip_analysis(empirical_job):
    trace = evaluate(empirical_job)
    assert set(checks_of(trace).values()) == {"pass", "not_applicable"}
    assert "negative.M_u" not in trace.steps
    assert "positive.M_u" not in trace.steps


@pytest.mark.parametrize("pack", shipped_packs())
def test_every_pack_judges_an_empirical_deck_or_refuses_it(root, pack):
    """The deck is one that the traditional method accepts, and it is not composite."""
    values = {"deck.design_method": "empirical", "deck.composite": "no"}
    job = load_job(root / "examples" / "indot-deck.yaml").with_values(values)
    checks = checks_of(evaluate(job, load_rules(pack)))
    if "empirical.composite" in checks:
        assert checks["empirical.composite"] == "fail"
    else:
        assert checks["deck.method_covered"] == "out_of_range"


@pytest.mark.parametrize("job", ["indot-deck.yaml", "wsdot-deck.yaml"])
def test_the_summary_of_a_traditional_deck_counts_the_empirical_clauses(root, run, job):
    said = run("check", root / "examples" / job).stdout
    assert "clauses of “Conditions for the empirical method”" in said
    assert "empirical.bracing" not in said
