"""What an example cannot show: which failures fail an INDOT job, and under which calculations."""

import json

import pytest

from deckrules.engine import load_rules

PANELS = "deck.forms=precast panels"
EDGE_BEAM = [
    "edge_beam.width=2 ft",
    "edge_beam.depth=22 in",
    "edge_beam.bottom_bars=4 #5",
    "edge_beam.stirrups=#4 @ 12 in",
    "edge_beam.stirrup_legs=2",
]
ADVICE = {
    "bars.matched_mats",
    "conduits.junction_boxes",
    "drains.preferred",
    "empirical.recommended_bottom",
    "empirical.recommended_top",
    "overhang.width_limit",
    "transition.on_approach",
}


@pytest.fixture
def check(run, root, tmp_path):
    """The exit code and statuses of an example job, less a line or with other values."""

    def check(name, *values, calculation=None, without=None):
        lines = (root / "examples" / f"indot-{name}.yaml").read_text("utf-8").splitlines()
        lines = [line for line in lines if not (without and without in line)]
        if calculation:
            lines = [line for line in lines if not line.startswith("calculations:")]
            lines.append(f"calculations: [{calculation}]")
        (job := tmp_path / "job.yaml").write_text("\n".join(lines), "utf-8")
        done = run("check", job, "--json", *(word for each in values for word in ("--set", each)))
        results = json.loads(done.stdout)["results"]
        return done.exit_code, {id: each["status"] for id, each in results.items()}

    return check


@pytest.mark.parametrize(
    ("job", "value", "id"),
    [
        ("deck", "overhang.end.thickening_reach=0 in", "first_bay.collision"),
        ("deck", "bars.overhang_end_reach=40 in", "first_bay.cut_off"),
        ("deck", "overhang.end.thickening_length=2 ft", "overhang.end.extent"),
        ("edge-beam", "edge_beam.top_bars=none", "edge_beam.cantilever.flexure"),
        ("edge-beam", "edge_beam.width=23 in", "edge_beam.width_limit"),
        ("plans", "expansion_joint.type=compression seal", "expansion_joint.permitted"),
        ("plans", "bars.longest=45 ft", "bars.length_limit"),
        ("plans", "screed.spacing=12 ft", "screed.spacing_limit"),
        ("plans", "pours.widest=60 ft", "pours.width_limit"),
        ("plans", "drains.flange_clearance=-1 in", "drains.clear_flange"),
        ("plans", "median.anchors=#4 @ 12 in", "median.anchorage"),
    ],
)
def test_one_broken_limit_fails_the_job(check, job, value, id):
    code, statuses = check(job, value)
    assert (code, statuses[id]) == (1, "fail")


@pytest.mark.parametrize("calculation", ["interior", "overhang", "edge_beam"])
def test_the_general_requirements_guard_each_calculation(check, calculation):
    spoiled = ["deck.thickness=7.75 in", "deck.top_cover=2 in", "deck.fc=3.9 ksi"]
    spoiled += ["bars.coating=uncoated", "bars.material=GFRP"]
    job = "edge-beam" if calculation == "edge_beam" else "deck"
    code, statuses = check(job, *spoiled, calculation=calculation)
    guards = [f"deck.{name}_limit" for name in ("thickness", "cover", "strength", "material")]
    guards += ["bars.coating_limit", "bars.steel_only"]
    assert (code, {statuses[id] for id in guards}) == (1, {"fail"})


@pytest.mark.parametrize("calculation", ["interior", "overhang"])
def test_panels_on_a_box_beam_fail_the_deck_itself(check, calculation):
    code, statuses = check("deck", PANELS, "girders.type=concrete box", calculation=calculation)
    assert (code, statuses["panels.permitted"]) == (1, "fail")


@pytest.mark.parametrize(("bars", "code", "status"), [("none", 1, "fail"), ("2 #5", 0, "pass")])
def test_an_edge_beam_that_carries_the_overhang_is_checked_with_it(check, bars, code, status):
    beam = [*EDGE_BEAM, f"edge_beam.top_bars={bars}"]
    found, statuses = check("deck", *beam, calculation="overhang", without="carried_at_joints")
    assert (found, statuses["edge_beam.cantilever.flexure"]) == (code, status)
    assert statuses["overhang.joint_wheel.flexure"] == "not_applicable"


def test_only_what_the_manual_suggests_is_advice_and_each_says_why():
    provisions = load_rules("indot-2008").provisions.values()
    advice = [each for each in provisions if each.severity == "should" and "INDOT" in each.cite]
    assert {each.id for each in advice} == ADVICE
    assert all(each.note for each in advice)
