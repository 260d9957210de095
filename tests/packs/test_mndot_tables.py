"""Every transverse entry of MnDOT's two deck tables, worked on the tables' own assumptions."""

import itertools

from deckrules.engine import Job, evaluate, load_rules

BEAMS = {"precast I": "30 in", "precast rectangular": "26.1 in", "steel": "12 in"}
MATS = {"top": "negative", "bottom": "positive"}
SPACINGS = [5 + half / 2 for half in range(21)]
OTHER_CHECKS = ("steel_stress", "crack_control", "minimum_steel")


def entries(rules):
    """Each entry once, with the trace of its checks."""
    for beam, spacing, course, mat in itertools.product(BEAMS, SPACINGS, (0, 2), MATS):
        repeated = course == 0 if mat == "top" else beam == "precast rectangular"
        if repeated:
            continue
        deck = {
            "deck.wearing_course": f"{course} in",
            "deck.overhang": "2 ft",
            "deck.skew": "0 deg",
            "deck.fc": "4 ksi",
            "girders.type": beam,
            "girders.count": "6",
            "girders.spacing": f"{spacing} ft",
            "girders.flange_width": BEAMS[beam],
        }
        wanted = ["standard_deck.thickness", f"standard_deck.{mat}_bars"]
        row = evaluate(Job().with_values(deck), rules, wanted)
        thickness, bars = (row[id].outcome.value for id in wanted)
        deck["deck.thickness"] = f"{thickness} in"
        deck[f"bars.{mat}"] = f"#{bars.size} @ {bars.spacing} in"
        checks = [f"{MATS[mat]}.{name}" for name in ("flexure", *OTHER_CHECKS)]
        trace = evaluate(Job().with_values(deck), rules, checks)
        yield (beam, spacing, course, mat), [trace[id] for id in checks]


def test_all_but_nine_entries_pass_and_those_miss_in_flexure_by_about_one_percent():
    worked = dict(entries(load_rules("mndot-2017")))
    short = {entry: steps[0].ratio for entry, steps in worked.items() if steps[0].status != "pass"}

    assert len(worked) == 147
    assert set(short) == {
        ("precast I", 5, 0, "bottom"),
        ("precast I", 10, 0, "bottom"),
        ("precast I", 13.5, 2, "bottom"),
        ("precast rectangular", 12, 2, "top"),
        ("steel", 5, 0, "bottom"),
        ("steel", 10, 0, "bottom"),
        ("steel", 13, 0, "bottom"),
        ("steel", 13.5, 2, "bottom"),
        ("steel", 14, 2, "bottom"),
    }
    assert all(ratio and ratio < 1.011 for ratio in short.values())
    assert {step.status for steps in worked.values() for step in steps[1:]} == {"pass"}
