"""What must hold of any cross-section, whichever way it is described."""

import random
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
from sections import irregular_deck, job_for, layout_of, regular_deck, values_of
from whole_width import envelope

from deckrules.engine import evaluate, load_job, load_rules
from deckrules.engine.load.folders import shipped_packs

ANY_AGENCY = load_job(Path(__file__).with_name("any-agency.yaml"))
METHODS = ["Table A4-1", "strip analysis"]
# The search finds the worst moment to within 0.05 %.
SEARCH = 1e-3
each_pack = pytest.mark.parametrize(
    "pack",
    [
        pytest.param(pack, marks=() if pack in ("aashto-8", "mndot-2017") else pytest.mark.sweep)
        for pack in shipped_packs()
    ],
)


def checked(pack, deck, method, listed=False):
    """A whole job, with the barrier and bars of one that suits any agency."""
    own = job_for(deck, method, {}, listed).settings
    layout = {"girders.count", "girders.spacing", "deck.width", *values_of(deck.left)}
    kept = tuple(each for each in ANY_AGENCY.settings if each.id not in layout)
    return evaluate(replace(ANY_AGENCY, settings=(*kept, *own)), load_rules(pack))


def verdicts(trace, sides=("left", "right")):
    """Each check at each edge. One that the edges share stands for both."""
    return {
        (name, step.provision.original or step.id): (step.status, step.ratio)
        for step in trace.checks
        for name, side in zip(("left", "right"), sides, strict=True)
        if step.provision.at in ("", side)
    }


def close_to(found):
    return {key: (s, r and pytest.approx(r, rel=SEARCH)) for key, (s, r) in found.items()}


@each_pack
def test_a_deck_and_its_mirror_image_agree(pack):
    rng = random.Random(f"{pack} mirror")
    for method in METHODS * 2:
        deck = irregular_deck(rng, pack)
        ours, mirrored = (checked(pack, each, method) for each in (deck, deck.mirrored()))
        assert verdicts(mirrored, ("right", "left")) == close_to(verdicts(ours)), deck
        assert sum(step.ratio is not None for step in ours.checks) > 20


@each_pack
def test_equal_spacings_agree_with_a_count_and_a_spacing(pack):
    rng = random.Random(f"{pack} equal")
    for method in METHODS * 2:
        deck = regular_deck(rng, pack)
        counted, listed = (checked(pack, deck, method, listed) for listed in (False, True))
        assert "girders.spacings" in layout_of(deck, True) and listed.rules.differing
        assert verdicts(listed) == close_to(verdicts(counted)), deck


@each_pack
def test_an_edge_is_worked_as_a_deck_with_two_such_edges_would_be(pack):
    rng = random.Random(f"{pack} edges")
    deck = regular_deck(rng, pack)
    other = replace(deck.left, overhang=deck.left.overhang + 7, barrier_weight=0.07)
    both = checked(pack, replace(deck, right=other), "strip analysis")
    for side, edge in (("left", deck.left), ("right", other)):
        alone = checked(pack, replace(deck, left=edge, right=edge), "strip analysis")
        ids = [s.id for s in alone.checks if ".toe." in s.id or s.id.startswith("barrier.")]
        found = verdicts(both)
        assert len(ids) > 3
        assert {id: found[side, id] for id in ids} == close_to(
            {id: (alone[id].status, alone[id].ratio) for id in ids}
        )


def test_strip_analysis_agrees_with_the_separate_solver():
    rng, rules = random.Random("strip"), load_rules("aashto-8")
    for _ in range(12):
        deck = irregular_deck(rng)
        deck = replace(deck, left=replace(deck.left, taper=0), right=replace(deck.right, taper=0))
        (sagging, hogging), girders = envelope(deck, lenient=False), deck.supports
        sections = [x + side * deck.section for x in girders for side in (-1, 1)][1:-1]
        expected = [
            sagging[girders[0] + 1 : girders[-1]].max(),
            np.interp(sections[1:-1] or sections, deck.x, hogging).max(),
        ]
        trace = evaluate(job_for(deck, METHODS[1], {}), rules, ["positive.M_u", "negative.M_u"])
        assert [step.value() for step in trace.results] == pytest.approx(expected, rel=2e-3), deck
