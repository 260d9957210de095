"""A passing deck, spoiled one input at a time to the end of its plausible range, does not pass.

Every number and every layer of bars that a deck uses stands in the tables below.
"""

import random
from pathlib import Path

import pytest

from deckrules.engine import evaluate, load_job, load_rules
from deckrules.engine.formulas.ids import plain_id
from deckrules.engine.load.folders import EXAMPLES, shipped_packs
from deckrules.engine.values.kinds import Bars

LOW, HIGH, BOTH = (0,), (1,), (0, 1)


def at(ends, ids):
    return dict.fromkeys(ids.split(), ends)


# The ends of its range at which each input must fail the deck, or put it out of range.
SPOILS = {
    **at(
        LOW,
        """deck.thickness deck.edge_thickness deck.fc deck.fy deck.gamma_e deck.Z_max deck.length
        concrete.lambda concrete.unit_weight girders.count barrier.height barrier.base_width
        barrier.mean_thickness barrier.fy barrier.length barrier.dowel_embedment barrier.hairpin.leg
        bars.overhang_added_reach bars.overhang_end_reach overhang.end.thickening
        overhang.end.thickening_length overhang.end.thickening_reach punching.d""",
    ),
    **at(
        HIGH,
        """deck.overhang deck.wearing_course deck.sacrificial deck.asphalt_thickness girders.spacing
        girders.flange_width girders.web_width concrete.plain_unit_weight concrete.aggregate_size
        barrier.recess barrier.cover barrier.leg_depth overhang.eta_I
        piers.A_s_moment piers.cut_off
        sidewalk.width fence.height noise_wall.height barrier.lift""",
    ),
    **at(
        BOTH,
        """deck.top_cover deck.bottom_cover
        bars.top bars.bottom bars.top_longitudinal bars.bottom_longitudinal
        bars.overhang_end bars.pier_top bars.pier_added bars.pier_bottom""",
    ),
    **at(LOW, "deck.edge_cover bars.overhang_added loads.eta_D loads.eta_R loads.eta_I"),
    **at(BOTH, "bars.upper_depth"),
    **at(LOW, "girders.haunch"),
    "barrier.vertical_bars": HIGH,
    "barrier.dowel_bars": HIGH,
}

# No clause limits these, and a deck with strength to spare may bear the worst. At that end, some
# check must at least come closer to failing, or an item be raised for review.
STRAINS = {
    **at(
        HIGH,
        """deck.future_wearing_surface deck.form_weight barrier.weight barrier.centroid barrier.M_b
        fence.weight noise_wall.weight barrier.rail.weight
        steel.gamma_3 concrete.rupture_factor deck.bottom_edge_cover barrier.leg_bars
        deck.edge_cover bars.overhang_added loads.eta_D loads.eta_R loads.eta_I
        sidewalk.curb_height overhang.thickening""",
    ),
    **at(BOTH, "barrier.fc barrier.leg_reach punching.loaded_depth girders.stool concrete.K_1"),
}

EXCUSED = {
    "deck.width": "The girders set the width that is analyzed; one at odds is for review.",
    "deck.roadway_width": "It only counts the lanes, and one truck usually governs.",
    "deck.skew": "Bars square to the girders span no further on a skew.",
    "girders.depth": "It bears only on advice about the overhang's width.",
    "girders.web_depth": "It bears only on advice about the overhang's width.",
    "girders.flange_thickness": "At its least, it takes away depth that the deck may not need.",
    "overhang.taper": "At its least, it takes away depth that the deck may not need.",
    "overhang.spread_angle": "At its least, it only takes away relief that the deck may not need.",
    "barrier.setback": "Moving the barrier in shortens the cantilever and lengthens the anchorage.",
    "steel.E_s": "Its whole range moves a stress by a few percent.",
    "steel.epsilon_tl": "A lightly reinforced slab is tension-controlled at any of its values.",
    "overhang.interior.cut_off.l_d": "It lengthens the bars, whose reach may be left to review.",
    "overhang.end.cut_off.l_d": "As in the interior region.",
    "piers.bar_length": "It only decides whether the bars need a splice.",
}

# What spoils other decks, but not this pack's. Arizona takes its barrier's resistance as listed,
# and JTRP's smaller collision leaves the slab strength to spare for a barrier on a high curb.
SPARED = {"adot-2011": {"barrier.cover"}, "jtrp-2016": {"barrier.lift"}}

ANY_AGENCY = Path(__file__).with_name("any-agency.yaml")
CLOSER = {"bars.top": "#5 @ 5 in", "bars.overhang_added": "#5 @ 5 in", "bars.bottom": "#5 @ 7 in"}
CLOSER |= {"bars.bottom_longitudinal": "#5 @ 8 in"}


def passing_deck(pack):
    """The pack's example deck with a few dimensions moved at random, where it still passes."""
    example = EXAMPLES / f"{pack.partition('-')[0]}-deck.yaml"
    job = load_job(example if example.exists() else ANY_AGENCY)
    rules, rng = load_rules(pack), random.Random(pack)
    given = evaluate(job, rules)
    for _ in range(40):
        moved = {
            id: f"{given[id].value('in') + rng.randint(-3, 1)} in"
            for id in ("girders.spacing", "deck.overhang")
        }
        trace = evaluate(
            job.with_values(moved | rng.choice([{}, {} if example.exists() else CLOSER])), rules
        )
        if trace.verdict == "pass":
            return trace
    pytest.fail("none of the random decks passes")


def inputs_of(trace):
    """Each number, and each layer of bars that is there, with the two ends of its range."""
    for id, step in trace.steps.items():
        kind, value = step.provision.kind, step.outcome.value
        if step.provision.is_input and kind.plausible:
            ends = kind.plausible.text.split(" to ")
            if kind.name == "number":
                yield plain_id(id), ends
            elif isinstance(value, Bars) and value.size:
                # No. 4 bars 2 in. apart just leave the least clear distance.
                yield plain_id(id), [f"#{max(value.size, 5)} @ {ends[0]}", f"#4 @ {ends[1]}"]


def is_strained(before, after):
    reviews = [sum(step.status == "review" for step in each.results) for each in (before, after)]
    is_flagged = after.verdict != "pass" or reviews[1] > reviews[0]
    return is_flagged or any(
        (after[check.id].ratio or 0) > check.ratio * 1.001 for check in before.checks if check.ratio
    )


@pytest.mark.sweep_but("mndot-2017")
@pytest.mark.parametrize("pack", shipped_packs())
def test_each_input_spoils_the_deck_or_says_why_not(pack):
    deck, survived = passing_deck(pack), []
    for id, ends in inputs_of(deck):
        survived += [] if id in SPOILS | STRAINS | EXCUSED else [f"{id} is in no table"]
        if id in SPARED.get(pack, ()):
            continue
        spoilt, strained = (
            [deck.job.with_values({id: ends[end]}) for end in table.get(id, ())]
            for table in (SPOILS, STRAINS)
        )
        if any(evaluate(job, deck.rules).verdict == "pass" for job in spoilt):
            survived.append(f"{id} passes")
        if strained and not any(is_strained(deck, evaluate(job, deck.rules)) for job in strained):
            survived.append(f"no check notices {id}")
    assert not survived, "; ".join(survived)
