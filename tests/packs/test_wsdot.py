from dataclasses import replace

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


def test_asphalt_loads_the_deck_as_an_allowance_of_its_weight_would(deck):
    deck = deck.with_values({"barrier.height": "36 in"})
    system_3 = {"deck.protection_system": "System 3"}
    asphalt = evaluate(deck.with_values({**system_3, "deck.future_wearing_surface": "0 psf"}))
    allowance = evaluate(deck.with_values({"deck.future_wearing_surface": "37.5 psf"}))
    assert asphalt.verdict == "pass"
    for id in ("negative.M_u", "positive.M_u", "overhang.strength.M_u", "first_bay.M_u"):
        assert asphalt[id].value() == pytest.approx(allowance[id].value())


@pytest.mark.parametrize("calculation", ["interior", "overhang", "piers"])
@pytest.mark.parametrize(
    ("spoiled", "guard"),
    [
        ({"deck.thickness": "7 in"}, "deck.thickness_limit"),
        ({"deck.top_cover": "2 in"}, "deck.cover_limit"),
        ({"deck.fc": "3 ksi"}, "deck.strength_limit"),
        ({"bars.material": "GFRP"}, "bars.steel_only"),
        ({"bars.coating": "uncoated"}, "bars.coating_limit"),
    ],
)
def test_a_guard_runs_with_each_calculation_of_the_slab(deck, calculation, spoiled, guard):
    alone = tuple(each for each in deck.calculations if each.text == calculation)
    trace = evaluate(replace(deck, calculations=alone).with_values(spoiled))
    assert guard in {step.id for step in trace.failed}
