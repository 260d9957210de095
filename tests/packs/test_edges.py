"""Every pack takes up what an edge carries. The packs' own examples hold the numbers."""

import pytest

from deckrules.engine import evaluate, load_job, load_rules
from deckrules.engine.load.folders import shipped_packs

RAISED = {"sidewalk.width": "6 ft"}
BEHIND = {
    **RAISED,
    "sidewalk.outer_railing_weight": "0.3 klf",
    "sidewalk.outer_railing_height": "42 in",
    "sidewalk.outer_railing_width": "8 in",
    "sidewalk.post_spacing": "0 ft",
}
RAIL = {
    "barrier.rail.M_p": "40 kip*ft",
    "barrier.post.M_post": "30 kip*ft",
    "barrier.post.spacing": "8 ft",
}
POSTS = {
    **RAIL,
    "barrier.type": "custom",
    "barrier.kind": "post and beam",
    "barrier.test_level": "TL-2",
    "barrier.height": "33 in",
    "barrier.base_width": "16 in",
    "barrier.weight": "0.08 klf",
    "barrier.rail.height": "25 in",
    "barrier.post.plate_width": "14 in",
    "barrier.post.bolt_reach": "10 in",
    "barrier.post.flange_area": "1.56 in^2",
    "barrier.post.fy": "36 ksi",
    "barrier.post.depth": "5.7 in",
}
WITH_RAIL = {
    **RAIL,
    "barrier.kind": "parapet with rail",
    "barrier.rail.height": "48 in",
    "barrier.rail.weight": "0.03 klf",
}
FENCE = {"fence.height": "6 ft", "fence.weight": "0.02 klf", "fence.post_spacing": "8 ft"}
WALL = {
    "noise_wall.height": "10 ft",
    "noise_wall.weight": "0.3 klf",
    "noise_wall.post_spacing": "12 ft",
    "noise_wall.wind_pressure": "40 psf",
}

# What is at the edge, and the check that only it brings.
EDGES = {
    "raised sidewalk": (RAISED, "sidewalk.curb_limit"),
    "sidewalk behind": (BEHIND, "overhang.inboard.sagging"),
    "posts": (POSTS, "overhang.post.punching"),
    "posts over a bay": (POSTS | BEHIND, "overhang.inboard.sagging"),
    "parapet with rail": (WITH_RAIL, "barrier.end.with_rail.strength"),
    "noise wall": (WALL, "noise_wall.strength"),
}


# The packs that replace most of the overhang are in the quick run.
mostly_a_sweep = pytest.mark.sweep_but("mndot-2017", "indot-2008", "jtrp-2016")


@pytest.fixture(scope="module", params=shipped_packs())
def overhang(request, root):
    job, rules = load_job(root / "examples" / "fc-barrier.yaml"), load_rules(request.param)
    return lambda values: evaluate(job.with_values(values), rules)


@mostly_a_sweep
@pytest.mark.parametrize("edge", EDGES)
def test_each_edge_is_checked_in_full(overhang, edge):
    values, check = EDGES[edge]
    trace = overhang(values)
    assert [step.id for step in trace.unresolved] == []
    assert trace[check].status in ("pass", "fail")
    assert {id for id in values if id != "barrier.type"}.isdisjoint(trace.unused)


@mostly_a_sweep
@pytest.mark.parametrize("load", [RAISED, FENCE, WALL, WITH_RAIL])
def test_each_load_reaches_the_overhang_and_the_first_bay(overhang, load):
    bare, loaded = overhang({}), overhang(load)
    for id in ("overhang.strength.M_u", "overhang.interior.flange.M_u", "first_bay.M_u"):
        assert loaded[id].value() > bare[id].value(), id


@mostly_a_sweep
def test_posts_hand_the_deck_the_same_collision_under_any_pack(overhang):
    trace = overhang(POSTS)
    assert trace["overhang.interior.M_collision"].value() == pytest.approx(30 / 2)
    assert trace["overhang.interior.T"].value() == pytest.approx(30 / (25 / 12) / 2)


def test_a_sidewalk_at_one_edge_loads_only_that_overhang(root):
    job = load_job(root / "examples" / "fc-barrier.yaml")
    bare, both = evaluate(job), evaluate(job.with_values(RAISED))
    one = evaluate(job.with_values({"right.sidewalk.width": "6 ft"}))
    id = "overhang.strength.M_u"
    assert one[f"left.{id}"].value() == pytest.approx(bare[id].value())
    assert one[f"right.{id}"].value() == pytest.approx(both[id].value())


@pytest.mark.parametrize("name", ["city-bridge", "widening"])
def test_the_example_passes(root, name):
    assert evaluate(load_job(root / "examples" / f"{name}.yaml")).verdict == "pass"
