"""Ohio and Arizona, and the order of the top mat that Ohio brought to every pack."""

import pytest

from deckrules.engine import evaluate, load_job, load_rules
from deckrules.engine.design.designer import design
from deckrules.engine.load.folders import EXAMPLES, shipped_packs

LOADS = {
    "a sidewalk": {"right.sidewalk.width": "6 ft"},
    "a median": {"deck.line_loads": "[{x: 18 ft, weight: 0.6 klf}]"},
    "an island": {"deck.area_loads": "[{start: 15 ft, end: 21 ft, weight: 100 psf}]"},
    "asphalt": {"deck.asphalt_thickness": "3 in"},
}


def example(name):
    return load_job(EXAMPLES / f"{name}-deck.yaml")


@pytest.mark.sweep_but("ohio-2026", "mndot-2017")
@pytest.mark.parametrize("pack", shipped_packs())
def test_longitudinal_bars_on_top_weaken_each_section_as_more_cover_would(root, pack):
    job, rules = load_job(root / "tests" / "properties" / "any-agency.yaml"), load_rules(pack)
    above, below = (
        evaluate(job.with_values({"bars.longitudinal_on_top": up, "deck.top_cover": cover}), rules)
        for up, cover in (("yes", "2.5 in"), ("no", "3 in"))
    )
    ids = [s.id for s in below.checks if s.ratio and not s.provision.detailing]
    assert len(ids) > 15
    assert {id: above[id].ratio for id in ids} == {id: pytest.approx(below[id].ratio) for id in ids}


@pytest.mark.parametrize("load", LOADS)
@pytest.mark.parametrize("state", ["ohio", "adot"])
def test_no_added_load_is_ignored(state, load):
    ids = ["positive.M_service", "negative.M_service"]
    plain, loaded = (
        evaluate(example(state).with_values(values), None, ids) for values in ({}, LOADS[load])
    )
    assert any(loaded[id].value() > plain[id].value() * 1.005 for id in ids)


@pytest.mark.parametrize("load", LOADS)
def test_ohios_figure_serves_no_deck_with_an_added_load(load):
    plain, loaded = (
        evaluate(example("ohio").with_values(values), None, ["standard_deck.top.steel"])
        for values in ({}, LOADS[load])
    )
    assert (plain.verdict, loaded.verdict) == ("pass", "incomplete")


@pytest.mark.sweep
@pytest.mark.parametrize("state", ["ohio", "adot"])
def test_a_design_meets_the_states_own_rules(state):
    found = design(example(state), explain=False)
    assert found.trace.verdict == "pass"
    assert {"bars.top", "bars.bottom", "bars.top_longitudinal"} <= {c.id for c in found.choices}


def test_mndots_tables_and_indots_edge_beam_heed_the_order_of_the_top_mat():
    on_top = {"bars.longitudinal_on_top": "yes", "bars.top_longitudinal": "#4 @ 12 in"}
    assert evaluate(example("mndot-standard").with_values(on_top)).verdict == "incomplete"
    beam = load_job(EXAMPLES / "indot-edge-beam.yaml").with_values({"deck.skew": "10 deg"})
    below, above = (
        evaluate(beam.with_values(values), None, ["edge_beam.negative.d"]).results[0].value()
        for values in ({}, on_top)
    )
    assert below - above == pytest.approx(0.5)
