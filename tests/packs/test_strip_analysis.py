"""The strip analysis of the shipped packs, against Table A4-1 and as a choice in its place."""

from functools import cache

import pytest

from deckrules.engine import Job, evaluate, load_rules
from deckrules.engine.load.folders import shipped_packs

RULES = "aashto-8"
SPACINGS = [4 + n / 4 for n in range(45)]
# Per cent by which the analysis exceeds `neg_0`, where that is beyond 0.5. The docs list the same.
OUTSIDE = {4: 0.8, 4.5: -0.9, 13.75: 1.7, 14: 3.0, 14.25: 4.2, 14.5: 5.3, 14.75: 6.2, 15: 7.1}
DECK = {
    "deck.thickness": "9 in",
    "deck.overhang": "3.5 ft",
    "deck.skew": "0 deg",
    "deck.future_wearing_surface": "20 psf",
    "girders.type": "precast I",
    "girders.count": "6",
    "girders.spacing": "9 ft",
    "girders.flange_width": "36 in",
    "girders.web_width": "6 in",
}
BARRIER = {
    "barrier.base_width": "21 in",
    "barrier.setback": "0 in",
    "barrier.centroid": "12 in",
    "barrier.weight": "0.5 klf",
}
ANALYSIS = {"live_load.method": "strip analysis"}
LIVE_LOAD_ALONE = {"strip.standing_loads": "[]", "negative.design_section": "0 in"}


rules = cache(load_rules)


def moment(id, values, pack):
    return evaluate(Job().with_values(DECK | BARRIER | values), rules(pack), [id])[id].value()


def excess(id, spacing, pack=RULES, **more):
    """Per cent by which the worst of the decks that the table assumes exceeds the table."""
    span = LIVE_LOAD_ALONE | {"girders.spacing": f"{spacing} ft", "deck.overhang": "21 in"}
    decks = [
        span | ANALYSIS | more | {"girders.count": str(count), "deck.overhang": f"{overhang} ft"}
        for count in range(3, 8)
        if (count - 1) * spacing >= 14
        for overhang in (1.75, min(0.625 * spacing, 6))
    ]
    return 100 * (max(moment(id, deck, pack) for deck in decks) / moment(id, span, pack) - 1)


@pytest.fixture(scope="module")
def at_tenth_points(make_pack):
    text = """
        provisions:
          positive.section:
            override: replace
            cite: Test
            where: {S: girders.spacing}
            formula: >-
              worst_section(strip.supports, strip.length,
              evenly_spaced(strip.x_outer, S / 10, 10 * strip.searched_spans + 1), 0, sign,
              strip.standing_loads, strip.strength_factors, P_u, strip.axle, live_load.presence,
              correction)
        """
    return make_pack(text, extends=RULES)


@pytest.mark.sweep_but(4, 7, 10, 14)
@pytest.mark.parametrize("spacing", SPACINGS)
def test_positive_moments_at_tenth_points_agree_with_the_table(at_tenth_points, spacing):
    assert abs(excess("positive.M_LL", spacing, at_tenth_points)) < 0.2


@pytest.mark.sweep_but(4, 7, 10, 14)
@pytest.mark.parametrize("spacing", SPACINGS)
def test_the_worst_positive_moment_is_a_little_over_the_table(spacing):
    assert -0.1 < excess("positive.M_LL", spacing) < 1.7


@pytest.mark.sweep_but(4, 7, 10, 14)
@pytest.mark.parametrize("spacing", SPACINGS)
def test_negative_moments_agree_with_the_table_but_for_the_listed_rows(spacing):
    found = excess("negative.M_LL", spacing)
    assert round(found, 1) == OUTSIDE[spacing] if spacing in OUTSIDE else abs(found) < 0.5


@pytest.mark.parametrize("spacing", [each for each in OUTSIDE if each > 13])
def test_at_wide_spacings_the_excess_is_the_third_truck(spacing):
    assert abs(excess("negative.M_LL", spacing, **{"live_load.design_lanes": "2"})) < 0.5


@pytest.mark.parametrize("pack", shipped_packs())
@pytest.mark.parametrize(
    "beyond",
    [
        {"girders.spacing": "16 ft"},
        {"deck.overhang": "6 ft"},
        {"girders.type": "concrete box", "girders.flange_width": "50 in"},
    ],
)
def test_a_deck_beyond_the_table_is_told_of_the_analysis_and_gets_it(work, pack, beyond):
    if pack == "adot-2011" and "girders.type" in beyond:
        pytest.skip("Arizona reads the table at the girder's centerline, however wide the girder")
    deck = DECK | BARRIER | beyond
    refused = work(pack, "negative.M_u", deck | {"live_load.method": "Table A4-1"}).outcome
    assert refused.status == "out_of_range"
    assert "set live_load.method to strip analysis" in refused.reasons[0]
    assert work(pack, "negative.M_u", deck | ANALYSIS).value() > 0


def test_mndot_needs_no_barrier_for_its_interior(work):
    assert work("mndot-2017", "positive.M_u", DECK).status == "ok"
    assert "barrier.weight" in work(RULES, "positive.M_u", DECK).outcome.needs
