"""Influence lines and axle placing, against closed forms and a stiffness-method solver."""

from itertools import pairwise

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from deckrules.engine.beams import calls
from deckrules.engine.beams.axles import Axle, best_placings
from deckrules.engine.beams.curves import area_between, ordinates_at, scaled
from deckrules.engine.beams.envelope import Search, worst_of
from deckrules.engine.beams.influence import Beam, moment_line, reaction_line, shear_line
from deckrules.engine.beams.loading import Load, Loading, Traffic
from deckrules.engine.beams.places import evenly_spaced
from deckrules.engine.values.arithmetic import Undefined


def stiffness_reactions(beam, places):
    """Each support's reaction to a unit load at each place, by beam elements."""
    nodes = sorted({0.0, *beam.supports, beam.length})
    stiffness = np.zeros((2 * len(nodes),) * 2)
    loads = np.zeros((2 * len(nodes), len(places)))
    element = np.clip(np.searchsorted(nodes, places) - 1, 0, len(nodes) - 2)
    for n, (left, right) in enumerate(pairwise(nodes)):
        h, ends = right - left, slice(2 * n, 2 * n + 4)
        shape = np.array([[12, 6, -12, 6], [6, 4, -6, 2], [-12, -6, 12, -6], [6, 2, -6, 4]])
        stiffness[ends, ends] += shape * np.outer([1, h, 1, h], [1, h, 1, h]) / h**3
        t = (places[element == n] - left) / h
        hermite = [
            1 - 3 * t**2 + 2 * t**3,
            h * t * (1 - t) ** 2,
            t**2 * (3 - 2 * t),
            h * t**2 * (t - 1),
        ]
        loads[ends, element == n] -= np.array(hermite)
    held = [2 * nodes.index(x) for x in beam.supports]
    free = [n for n in range(2 * len(nodes)) if n not in held]
    movements = np.linalg.solve(stiffness[np.ix_(free, free)], loads[free])
    return stiffness[np.ix_(held, free)] @ movements - loads[held]


def stiffness_line(draw, beam, section, places):
    reactions, supports = stiffness_reactions(beam, places), np.array(beam.supports)
    if draw is moment_line:
        return np.maximum(section - supports, 0) @ reactions - np.maximum(section - places, 0)
    return (supports < section) @ reactions - (places < section)


@st.composite
def beams(draw):
    """Whole feet, so that a fine grid holds every kink of a line."""
    spans = draw(st.lists(st.integers(4, 16), min_size=1, max_size=6))
    supports = np.cumsum([draw(st.integers(0, 6)), *spans]).astype(float).tolist()
    return Beam(tuple(supports), supports[-1] + draw(st.integers(0, 6)))


def at(line, x):
    return ordinates_at(line, x)[0]


def test_a_simple_span():
    beam = Beam((0, 10), 10)
    assert at(moment_line(beam, 4), 4) == pytest.approx(4 * 6 / 10)
    assert area_between(moment_line(beam, 5), 0, 10) == pytest.approx(10**2 / 8)
    assert ordinates_at(shear_line(beam, 4), 4) == pytest.approx([-0.4, 0.6])
    assert at(reaction_line(beam, 0), 3) == pytest.approx(0.7)


def test_a_section_on_a_cantilever_feels_only_the_loads_beyond_it():
    beam = Beam((5, 15, 25), 29)
    assert [at(moment_line(beam, 3), x) for x in (0, 2, 10, 29)] == pytest.approx([-3, -1, 0, 0])
    assert [at(moment_line(beam, 26), x) for x in (0, 20, 29)] == pytest.approx([0, 0, -3])
    assert [at(shear_line(beam, 26), x) for x in (0, 20, 29)] == pytest.approx([0, 0, 1])


@pytest.mark.parametrize(
    ("spans", "moment", "reaction"),
    [(2, -1 / 8, 5 / 4), (3, -1 / 10, 11 / 10), (4, -3 / 28, 8 / 7)],
)
def test_equal_spans_under_a_uniform_load(spans, moment, reaction):
    beam = Beam(tuple(range(spans + 1)), spans)
    assert area_between(moment_line(beam, 1), 0, spans) == pytest.approx(moment)
    assert area_between(reaction_line(beam, 1), 0, spans) == pytest.approx(reaction)


def test_two_unequal_spans_under_a_uniform_load():
    line = moment_line(Beam((0, 7, 19), 19), 7)
    assert area_between(line, 0, 19) == pytest.approx(-(7**3 + 12**3) / (8 * 19))


def test_the_overhang_ordinates_and_areas_of_indot_figures_61_2d_and_61_2e():
    beam, places = Beam((4.75, 14.75, 24.75, 34.75), 39.5), (0, 0.625, 1.46, 38.04, 38.875, 39.5)
    for section, ordinates, areas in (
        (14.75, (1.27, 1.10, 0.88, -0.22, -0.28, -0.32), (3.0, 1.4, -0.4, -0.8)),
        (8.75, (-2.35, -2.02, -1.62, -0.09, -0.11, -0.13), (-5.6, -2.7, -0.1, -0.3)),
    ):
        line, ranges = (
            moment_line(beam, section),
            ((0, 4.75), (1.46, 4.75), (34.75, 38.04), (34.75, 39.5)),
        )
        assert [at(line, x) for x in places] == pytest.approx(ordinates, abs=0.02)
        assert [area_between(line, *each) for each in ranges] == pytest.approx(areas, abs=0.05)


@given(beams(), st.integers(1, 199), st.sampled_from([moment_line, shear_line]))
def test_lines_agree_with_the_stiffness_method(beam, share, draw):
    section, places = beam.length * share / 200, np.linspace(0.001, beam.length - 0.002, 41)
    line = draw(beam, section)
    assert [at(line, x) for x in places] == pytest.approx(
        stiffness_line(draw, beam, section, places), abs=1e-7
    )


@given(beams())
@settings(max_examples=30)
def test_reactions_agree_with_the_stiffness_method(beam):
    places = np.linspace(0, beam.length, 23)
    ours = [[at(reaction_line(beam, support), x) for x in places] for support in beam.supports]
    assert np.allclose(ours, stiffness_reactions(beam, places), atol=1e-8)


@given(
    beams(),
    st.integers(1, 99),
    st.sampled_from([moment_line, shear_line]),
    st.sampled_from([1, -1]),
)
@settings(max_examples=200)
def test_no_stepping_of_the_axles_beats_the_placing_or_falls_far_short(beam, share, draw, sign):
    axle, per_foot = Axle(6, 4, 0.5, beam.length - 0.5), 100
    most = min(4, int((beam.length + 3) // 10))
    if not most:
        return
    section = round(beam.length * share / 100, 2) + 1e-5
    places = np.arange(50, round(beam.length * per_foot) - 49) / per_foot
    ordinates = sign * stiffness_line(draw, beam, section, places)
    one = ordinates[: -6 * per_foot] + ordinates[6 * per_foot :]
    ending_here = one
    line = scaled(draw(beam, section), sign)
    for total, lefts in best_placings(line, axle, most):
        assert ending_here.max() - 1e-7 <= total <= ending_here.max() + 0.005
        wheels = [x for left in lefts for x in (left, left + 6)]
        assert total == pytest.approx(sum(max(ordinates_at(line, x)) for x in wheels), abs=1e-7)
        assert axle.start - 1e-7 <= wheels[0] and wheels[-1] <= axle.end + 1e-7
        assert all(right - left >= 10 - 1e-6 for left, right in pairwise(lefts))
        before = np.r_[np.full(10 * per_foot, -np.inf), np.maximum.accumulate(ending_here)]
        ending_here = one + before[: len(one)]


@given(beams(), st.integers(1, 99), st.sampled_from([1, -1]))
def test_each_further_axle_adds_no_more_than_the_one_before(beam, share, sign):
    """The search relies on this to leave out a third and a fourth truck."""
    if most := int((beam.length + 4) // 10):
        line = scaled(moment_line(beam, beam.length * share / 100), sign)
        totals = [each.total for each in best_placings(line, Axle(6, 4, 0, beam.length), most)]
        assert (np.diff([0, *totals], 2) <= 1e-9).all()


def stepped_wheels(ordinates, presence, shift, per_foot):
    one = ordinates[: -6 * per_foot] + ordinates[6 * per_foot :]
    ending_here, totals = one, [0]
    for _, m in presence:
        totals.append(m * (ending_here.max() + shift))
        before = np.r_[np.full(10 * per_foot, -np.inf), np.maximum.accumulate(ending_here)]
        ending_here = one + before[: len(one)]
    return max(totals)


@given(beams(), st.sampled_from([0, 0.3]), st.sampled_from([1, -1]))
@settings(max_examples=40)
def test_no_stepping_of_the_section_beats_the_search(beam, correction, sign):
    """Sagging is sought everywhere, less a patch. Hogging is sought at supports of some width."""
    per_foot, supports = 16, np.array(beam.supports)
    presence = ((1, 1.2), (2, 1.0), (3, 0.85))[: int((beam.length + 3) // 10)]
    if not presence:
        return
    shift, arm = (-correction, 0) if sign > 0 else (0, correction)
    places = np.arange(round(beam.length * per_foot) + 1) / per_foot
    reactions = stiffness_reactions(beam, places)

    def moment(x):
        line = sign * (np.maximum(x - supports, 0) @ reactions - np.maximum(x - places, 0))
        dead = 0.2 * np.mean(line[1:] + line[:-1]) / 2 * beam.length, 2 * line[3 * per_foot]
        if arm:
            line = line + sign * arm * reactions[beam.supports.index(x)]
        live = stepped_wheels(line[per_foot // 2 : -per_foot // 2], presence, shift, per_foot)
        return sum(each * (1.25 if each > 0 else 0.9) for each in dead) + 5 * live

    loads = Load(0, 0, beam.length, 0.2 * beam.length), Load(1, 3, 3, 2)
    traffic = Traffic(Axle(6, 4, 0.5, beam.length - 0.5), presence, shift, arm)
    stretches = [(supports[0], supports[-1])] if sign > 0 else [(x, x) for x in beam.supports]
    found, _ = worst_of(
        Search(Loading(beam, sign, loads, traffic), stretches, [(1.25, 0.9)] * 2, 5)
    )
    between = places[(places >= supports[0]) & (places <= supports[-1])]
    worst = max(map(moment, between if sign > 0 else beam.supports))
    nearest = min(between, key=lambda x: abs(x - found))
    assert moment(nearest) >= worst - 1e-3 * abs(worst)


def test_one_wheel_and_its_mate_are_worst_a_quarter_gauge_off_midspan():
    traffic = Traffic(Axle(6, 4, 0, 20), ((1, 1.0),), 0, 0)
    found = worst_of(Search(Loading(Beam((0, 20), 20), 1, (), traffic), [(0, 10)], [], 1))
    assert found == pytest.approx((10 - 6 / 4, 2 / 20 * (10 - 6 / 4) ** 2))


def test_wheels_that_can_only_relieve_a_section_stay_off():
    traffic = Traffic(Axle(6, 4, 5, 11), ((1, 1.0),), 0, 0)
    loading = Loading(Beam((3, 13), 16), -1, (Load(0, 0, 0, 2),), traffic)
    assert worst_of(Search(loading, [(4, 4)], [(1, 1)], 16)).moment == pytest.approx(2 * 3 * 0.9)


def test_lines_of_two_beams_cannot_be_added():
    supports = evenly_spaced(0, 10, 2)
    with pytest.raises(Undefined, match="end together"):
        calls.line_sum(calls.moment_line(supports, 10, 4), calls.reaction_line(supports, 12, 0), 1)


def test_axles_that_just_fit_have_one_placing():
    line = moment_line(Beam((0, 20), 20), 10)
    assert list(best_placings(line, Axle(6, 4, 2, 18), 2))[1] == (pytest.approx(10), (2, 12))
    with pytest.raises(Undefined, match="no room for 2"):
        next(best_placings(line, Axle(6, 4, 2, 17.9), 2))


def test_a_sampled_shear_line_holds_both_sides_of_its_jump():
    points = calls.sample(calls.shear_line(evenly_spaced(0, 10, 2), 10, 4), per_piece=2)
    assert np.allclose(points, [(0, 0), (2, -0.2), (4, -0.4), (4, 0.6), (7, 0.3), (10, 0)])
