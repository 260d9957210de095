import pytest

from deckrules.engine import evaluate, load_job, load_rules


@pytest.fixture(scope="module")
def deck(root):
    return load_job(root / "examples" / "wsdot-deck.yaml")


def test_each_calculation_of_the_pack_has_a_job_that_passes(root):
    traces = [evaluate(load_job(path)) for path in (root / "examples").glob("wsdot-*.yaml")]
    rules = load_rules("wsdot-2006")
    own = {p.calculations for p in rules.in_force() if p.layers[0].pack == rules.name}
    assert {trace.verdict for trace in traces} == {"pass"}
    assert set().union(*own) <= {name for trace in traces for name in trace.calculations}


def test_the_older_limits_that_wsdot_drops_are_not_checked(deck):
    checked = {step.id for step in evaluate(deck).checks}
    assert {"negative.crack_control", "overhang.end.toe.flexure"} <= checked
    assert not [id for id in checked if id.endswith(".maximum_steel")]


def test_a_rating_factor_under_one_fails_the_job(root):
    job = load_job(root / "examples" / "wsdot-rating.yaml")
    trace = evaluate(job.with_values({"rating.flexure.D": "2000 kip*ft"}))
    assert trace["rating.inventory"].value() < 0
    assert [step.id for step in trace.failed] == ["rating.carries_HS20"]
