"""The standard decks of MnDOT's two tables, under each Type S with the details of Memo 2017-01."""

import itertools

import pytest

from deckrules.engine import Job, evaluate, load_rules
from deckrules.grammar.nodes import Text
from deckrules.grammar.problems import Place

FLANGES = {"precast I": 30, "precast rectangular": 26.1, "steel": 12}
SPACINGS = (5, 7, 9, 11, 12.5, 15)
# The sources give the size of the 36 in. alone. The taller two take its base, and more weight.
WEIGHTS = {36: 0.513, 42: 0.58, 54: 0.70}
TOE = 18.38
LAYERS = ("top", "bottom", "top_longitudinal", "bottom_longitudinal")
NOT_IN_THE_MEMO = {
    "first_bay.flexure",
    "first_bay.steel_stress",
    "first_bay.crack_control",
    "overhang.joint_wheel.flexure",
    "overhang.seat.flexure",
}


@pytest.fixture(scope="module")
def rules():
    return load_rules("mndot-2017")


def job_for(calculation):
    return Job(calculations=(Text(calculation, Place("test", 1, 1)),))


def standard_deck(rules, beam, spacing, course, height, overhang):
    deck = {
        "deck.wearing_course": f"{course} in",
        "deck.overhang": f"{overhang} in",
        "deck.skew": "0 deg",
        "deck.fc": "4 ksi",
        "girders.type": beam,
        "girders.count": "6",
        "girders.spacing": f"{spacing} ft",
        "girders.flange_width": f"{FLANGES[beam]} in",
        "girders.depth": "72 in",
        "girders.stool": "1.5 in",
        "girders.flange_thickness": "1 in",
        "barrier.type": f"{height} in. Type S",
        "barrier.fc": "4 ksi",
        "barrier.base_width": "16.38 in",
        "barrier.setback": "2 in",
        "barrier.weight": f"{WEIGHTS[height]} klf",
        "barrier.centroid": "10.22 in",
        "bars.hooks_confined": "yes",
    }
    wanted = ["standard_deck.thickness", *(f"standard_deck.{layer}_bars" for layer in LAYERS)]
    row = evaluate(Job().with_values(deck), rules, wanted)
    thickness, *callouts = (row[id].outcome.value for id in wanted)
    deck["deck.thickness"] = f"{thickness} in"
    for layer, bars in zip(LAYERS, callouts, strict=True):
        deck[f"bars.{layer}"] = f"#{bars.size} @ {bars.spacing} in"

    gutter = TOE - (0.39 if height == 36 and course else 0)
    if gutter <= overhang - FLANGES[beam] / 2:
        if height == 36:
            lapped = beam == "steel" and spacing > 12 and course
            deck["bars.overhang_end"] = "#5 @ 6 in" if lapped else "#5 @ 5 in"
        elif height == 42 and thickness == 9:
            deck["bars.overhang_end"] = deck["bars.top"]
        deck["bars.overhang_end_hooked"] = deck["bars.overhang_end_replaces"] = "yes"
    return job_for("overhang").with_values(deck)


@pytest.mark.sweep
@pytest.mark.parametrize("height", WEIGHTS)
def test_a_standard_overhang_fails_only_under_a_wheel_that_the_memo_does_not_work(rules, height):
    for beam, spacing, course in itertools.product(FLANGES, SPACINGS, (0, 2)):
        widest = 0.4 * 12 * spacing
        wheel_at_flange = TOE + 12 + FLANGES[beam] / 2
        for overhang in {21, min(wheel_at_flange - 2, widest), widest}:
            case = (beam, spacing, course, height, overhang)
            trace = evaluate(standard_deck(rules, *case), rules)
            failed = {step.id for step in trace.failed} - {
                "first_bay.collision",
                "overhang.width_limit",
            }
            assert failed <= NOT_IN_THE_MEMO, case
            assert trace.verdict == ("fail" if failed else "pass"), case
            assert not failed or overhang > wheel_at_flange - 2.5, case


@pytest.mark.parametrize("spacing", (7, 8, 9, 10))
@pytest.mark.parametrize("beam", FLANGES)
def test_a_bare_deck_passes_near_joints_by_calculation(rules, beam, spacing):
    trace = evaluate(standard_deck(rules, beam, spacing, 0, 36, min(4.8 * spacing, 42)), rules)
    assert trace["overhang.end.toe.flexure"].status == "pass"


def test_gfrp_fails_every_calculation(rules):
    for name in rules.calculations:
        trace = evaluate(job_for(name).with_values({"bars.material": "GFRP"}), rules)
        assert "bars.steel_only" in {step.id for step in trace.failed}, name


def test_an_amended_bar_area_reaches_the_bars_of_the_tables_too(rules, make_pack):
    """Else a deck with just those bars would seem to have less steel than they do."""
    amendment = """
        templates:
          bar_size:
            override: amend
            provisions:
              A_b: {override: replace, cite: County 1, formula: 0.95 * inherited}
        """
    amended = load_rules(make_pack(amendment, extends="mndot-2017"))
    deck = standard_deck(rules, "precast I", 9, 2, 36, 24)
    assert evaluate(deck, amended)["overhang.end.table_bars"].status == "review"
