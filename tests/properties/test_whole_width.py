"""No section of a passing deck is overstressed under Strength I, from one edge to the other.

Each random deck is given just too little steel by the separate solver of `whole_width.py`, so that
its worst section, wherever that is, is 1 % overstressed. A check of Strength I must then object.
"""

import random
from bisect import bisect_left
from collections import Counter
from dataclasses import replace

import pytest
from sections import irregular_deck, job_for, regular_deck
from whole_width import BARS, envelope, influence, resistance

from deckrules.engine import evaluate, load_rules
from deckrules.engine.load.folders import shipped_packs

DECKS = 30
OVERSTRESS = 1.01
STRENGTH_I = {
    "bottom": ["positive.flexure"],
    "top": [
        f"{at}.flexure" for at in ("negative", "overhang.strength", "overhang.seat", "first_bay")
    ],
}


def ratios(deck, face, size):
    """Demand over resistance at each inch, as a function of the spacing of the bars."""
    diameter, area = BARS[size]
    sagging, hogging = envelope(deck)
    if face == "top":
        demand, d = hogging, deck.depth - deck.top_cover - diameter / 2
    else:
        demand, d = sagging, deck.thickness - deck.sacrificial - 1 - diameter / 2
    demand = demand * deck.designed
    return lambda s: demand / resistance(deck, area / s, d)


def spacing_for(ratio_at, target):
    """The spacing at which the worst section comes to `target`, if one from 4 to 48 in. does."""
    hundredths = range(400, 4800)
    index = bisect_left(hundredths, target, key=lambda s: ratio_at(s / 100).max())
    return hundredths[index] / 100 if 0 < index < len(hundredths) else None


def place_of(deck, x):
    if any(from_edge[x] < edge.overhang for edge, _, from_edge in deck.edges):
        return "overhang"
    inside = any(from_edge[x] <= edge.overhang + bay / 2 for edge, bay, from_edge in deck.edges)
    return "first bay" if inside else "interior"


def objections(pack, job, ids):
    rules = load_rules(pack)
    trace = evaluate(job, rules, [id for id in ids if id in rules.provisions])
    assert not [step.outcome.needs for step in trace.results if step.outcome.needs]
    return {step.status for step in trace.results} - {"pass", "not_applicable"}


def test_the_solver_gives_the_textbook_moments_of_two_spans():
    deck = regular_deck(random.Random(0))
    edge = replace(deck.left, overhang=30)
    deck = replace(deck, bays=(100, 100), left=edge, right=edge)
    lines = influence(deck)
    assert lines[130, 80] == pytest.approx(-3 / 32 * 100)
    assert lines[80, 80] == pytest.approx(13 / 64 * 100)
    assert [lines[30, 0], lines[130, 0]] == pytest.approx([-30, 30 / 4])


@pytest.mark.sweep
@pytest.mark.parametrize("random_deck", [regular_deck, irregular_deck])
@pytest.mark.parametrize("pack", shipped_packs())
def test_an_overstressed_section_anywhere_is_never_passed(pack, random_deck):
    rng, missed, caught = random.Random(pack), [], Counter()
    for _ in range(DECKS):
        deck, size = random_deck(rng, pack), rng.choice([5, 6, 7])
        # The table holds for few irregular decks, and one that is out of range tests little.
        strips = ["strip analysis"] * (1 if random_deck is regular_deck else 3)
        method = rng.choice(["Table A4-1", *strips])
        for face, ids in STRENGTH_I.items():
            ratio_at = ratios(deck, face, size)
            if spacing := spacing_for(ratio_at, OVERSTRESS):
                job = job_for(deck, method, {f"bars.{face}": f"#{size} @ {spacing} in"})
                place = face, place_of(deck, ratio_at(spacing).argmax())
                found = objections(pack, job, ids)
                caught[place] += "fail" in found
                missed += [] if found else [(place, method, size, spacing, deck)]
    assert missed == []
    assert all(caught["top", place] for place in ("first bay", "interior")), caught
    assert caught["bottom", "first bay"] + caught["bottom", "interior"] > DECKS / 2


@pytest.mark.sweep_but("mndot-2017")
@pytest.mark.parametrize("pack", shipped_packs())
def test_added_bars_that_stop_short_are_never_passed(pack):
    rng, tried = random.Random(f"{pack} cut-off"), 0
    for _ in range(DECKS):
        deck = regular_deck(rng, pack)
        beyond = deck.x - deck.left.overhang
        ratio = ratios(deck, "top", 5)(8) * (beyond > 0) * (beyond < deck.bays[0] / 2)
        if (ratio >= OVERSTRESS).any():
            reach = f"{beyond[ratio >= OVERSTRESS].max() - 1} in"
            bars = {"bars.top": "#5 @ 8 in", "bars.overhang_added": "#5 @ 8 in"}
            bars |= {"bars.overhang_added_reach": reach, "bars.overhang_end_reach": reach}
            job = job_for(deck, "strip analysis", bars)
            assert objections(pack, job, ["overhang.added_bars_anchorage"]) == {"fail"}, deck
            tried += 1
    assert tried >= 5


@pytest.mark.sweep
@pytest.mark.parametrize("random_deck", [regular_deck, irregular_deck])
@pytest.mark.parametrize("pack", shipped_packs())
def test_a_deck_with_steel_to_spare_is_not_refused(pack, random_deck):
    """Failing every deck would satisfy the tests above."""
    rng, tried = random.Random(f"{pack} ample"), 0
    while tried < 10:
        deck = random_deck(rng, pack)
        for face, ids in STRENGTH_I.items():
            if (spacing := spacing_for(ratios(deck, face, 6), 0.5)) and spacing >= 6:
                job = job_for(deck, "strip analysis", {f"bars.{face}": f"#6 @ {spacing} in"})
                assert not objections(pack, job, ids), (face, spacing, deck)
                tried += 1
