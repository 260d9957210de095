"""The array form of the beam functions must give what the scalar form does."""

import random
from itertools import accumulate

import pytest
from each_lane import WITH_BEAMS, assert_alike

from deckrules.engine import Job, load_job, load_rules
from deckrules.engine.run.evaluation import results_of
from deckrules.engine.run.places import rules_for
from deckrules.engine.vector import distinct, evaluation
from deckrules.engine.vector.beams import axles

BEAM = """
provisions:
  supports: {cite: A, input: list, columns: {x: ft}}
  length: {cite: A, input: ft}
  section: {cite: A, input: ft}
  support: {cite: A, input: ft}
  curb: {cite: A, input: ft}
  reach: {cite: A, input: ft}
  arm: {cite: A, input: ft}
  sign: {cite: A, input: number, signed: yes}
  most: {cite: A, input: number}
  m_3: {cite: A, input: number}
  wheel: {cite: A, input: kip}
  axle:
    cite: A
    columns: {gauge: ft, gap: ft, start: ft, end: ft}
    rows:
      truck: {gauge: 6 ft, gap: 4 ft, start: curb, end: length - curb}
  loads:
    cite: A
    columns: {group: number, start: ft, end: ft, weight: kip}
    rows:
      slab: {group: 1, start: 0, end: length, weight: 0.1 klf * length}
      curb: {group: 2, start: 0, end: curb, weight: 0.4 kip}
      rail: {group: 2, start: length - curb, end: length - curb, weight: 0.4 kip}
      pipe: {when: most > 2, group: 1, start: section, end: section, weight: 2 kip}
  factors:
    cite: A
    columns: {adds: number, relieves: number}
    rows:
      slab: {adds: 1.25, relieves: 0.9}
      rest: {adds: 1.5, relieves: 0}
  presence:
    cite: A
    columns: {axles: number, m: number}
    rows:
      one: {axles: 1, m: 1.2}
      two: {when: most >= 2, axles: 2, m: 1}
      three: {when: most >= 3, axles: 3, m: m_3}
      four: {when: most >= 4, axles: 4, m: m_3 - 0.2}
  patch: {cite: A, columns: {shift: ft, arm: ft}, rows: {only: {shift: -arm, arm: 0}}}
  width: {cite: A, columns: {shift: ft, arm: ft}, rows: {only: {shift: 0, arm: arm}}}
  moment:
    cite: A
    columns: {start: ft, end: ft, y_0: ft, y_1: ft, y_2: ft, y_3: ft}
    formula: moment_line(supports, length, section)
  shear:
    cite: A
    columns: {start: ft, end: ft, y_0: number, y_1: number, y_2: number, y_3: number}
    formula: shear_line(supports, length, section)
  eased:
    cite: A
    columns: {start: ft, end: ft, y_0: ft, y_1: ft, y_2: ft, y_3: ft}
    formula: line_sum(moment, reaction_line(supports, length, support), arm)
  wheels:
    cite: A
    columns: {x: ft, y: ft}
    formula: wheels_on(moment, worst_wheels(eased, sign, axle, most))
  shear_wheels:
    cite: A
    columns: {x: ft, y: number}
    formula: worst_wheels(shear, sign, axle, most)
  each_count:
    cite: A
    unit: ft
    for_each: presence
    formula: presence.m * sign * sum_under(moment, worst_wheels(moment, sign, axle, presence.axles))
  governing: {cite: A, formula: 'at_largest(presence.axles, each_count)'}
  at_the_jump: {cite: A, formula: 'abs(ordinate(shear, section)) + ordinate(shear, length)'}
  roadway: {cite: A, unit: ft^2, formula: 'area(moment, curb, length - curb)'}
  mean: {cite: A, unit: ft, formula: 'mean_ordinate(moment, curb, curb + reach)'}
  bays: {cite: A, columns: {S: ft}, rows: {first: {S: reach}, second: {S: section}}}
  girders:
    cite: A
    columns: {x: ft, before: ft, after: ft}
    formula: with_spans(mirrored(spaced_by(curb, bays), length))
  in_spans:
    cite: A
    unit: ft
    formula: >-
      worst_section(supports, length, evenly_spaced(curb, reach, 2), reach, sign, loads, factors,
      wheel, axle, presence, patch)
  lighter:
    cite: A
    unit: kip*ft
    formula: >-
      worst_moment(supports, length, evenly_spaced(curb, reach, 2), reach, sign, loads, factors,
      wheel / 2, axle, presence, patch)
  at_supports:
    cite: A
    unit: ft
    formula: >-
      worst_section(supports, length, supports, 0, sign, loads, factors, wheel, axle, presence,
      width)
"""


def beam_of(pick):
    """Half are symmetrical and in round feet, where places coincide and moments tie."""
    is_round = pick.random() < 0.5

    def feet(low, high):
        return pick.randint(low, high) if is_round else round(pick.uniform(low, high), 3)

    spans = [feet(4, 14) for _ in range(pick.choice([1, 2, 4, 7]))]
    left, right = feet(0, 5), feet(0, 5)
    if is_round:
        spans, right = spans[:1] * len(spans), left
    supports = [round(x, 3) for x in accumulate(spans, initial=left)]
    length, curb = round(supports[-1] + right, 3), feet(0, 2)
    places = {
        "length": length,
        "section": pick.choice([feet(0, int(length)), pick.choice(supports)]),
        "support": pick.choice(supports),
        "curb": curb,
        "reach": pick.choice([0, 0.3, 0.5]) * max(length - 2 * curb, 0),
        "arm": pick.choice([0, 0.25]),
    }
    return {id: f"{x} ft" for id, x in places.items()} | {
        "supports": f"[{', '.join(f'{x} ft' for x in supports)}]",
        "sign": pick.choice(["1", "-1"]),
        "most": str(pick.randint(1, min(4, int(length // 10) + 1))),
        "m_3": pick.choice(["0.85", "1.1"]),
        "wheel": pick.choice(["0 kip", "1 kip", "6 kip", "6 kip"]),
    }


def deck_of(pick, is_even):
    def spacing():
        return f"{pick.choice([pick.randint(6, 12), pick.uniform(5, 14)]):.3f} ft"

    bays = pick.choice([2, 3, 6, 9])
    even = {"girders.count": str(bays + 1), "girders.spacing": spacing()}
    uneven = {
        "girders.spacings": f"[{', '.join(spacing() for _ in range(bays))}]",
        "left.deck.overhang": f"{pick.randint(30, 60)} in",
        "deck.line_loads": f"[{{x: {pick.randint(1, 15)} ft, weight: 0.5 klf}}]",
        "deck.area_loads": f"[{{start: 2 ft, end: {pick.randint(3, 15)} ft, weight: 75 psf}}]",
    }
    return (even if is_even else uneven) | {
        "girders.type": "steel",
        "girders.flange_width": "12 in",
        "girders.web_width": "0.5 in",
        "deck.overhang": f"{pick.randint(30, 60)} in",
        "deck.thickness": f"{pick.randint(32, 38) / 4} in",
        "deck.skew": "0 deg",
        "deck.fc": "4 ksi",
        "bars.top": "#5 @ 6 in",
        "bars.bottom": "#5 @ 6 in",
    }


@pytest.fixture(scope="module")
def rules(make_pack):
    return load_rules(make_pack(BEAM))


@pytest.fixture
def one_by_one(monkeypatch):
    """The statuses of what was left to the scalar worker."""
    statuses, work = set(), evaluation._Run._work_one

    def spy(*args):
        step = work(*args)
        statuses.add(step.status)
        return step

    monkeypatch.setattr(evaluation._Run, "_work_one", spy)
    return statuses


@pytest.mark.sweep_but(40)
@pytest.mark.parametrize("count", [40, 500])
def test_every_function_on_random_beams(rules, monkeypatch, one_by_one, count):
    monkeypatch.setattr(distinct, "FEWEST", 0)
    monkeypatch.setattr(axles, "_BLOCK", 2000)
    pick = random.Random(count)
    beams = [beam_of(pick) for _ in range(count)]
    jobs = [Job().with_values(beam) for beam in [*beams, *beams[:5]]]
    columns = assert_alike(rules, jobs, rules.order, WITH_BEAMS)
    assert all(column.where("ok").mean() > 0.6 for column in columns.values())
    assert one_by_one == {"out_of_range"}


@pytest.mark.parametrize(
    "spoiled",
    [
        {"supports": "[9 ft, 2 ft, 21 ft]"},
        {"length": "20 ft"},
        {"section": "24 ft"},
        {"support": "10 ft"},
        {"curb": "12 ft"},
        {"reach": "12 ft"},
        {"sign": "0"},
        {"most": "1.5"},
        {"most": "3"},
    ],
    ids=str,
)
@pytest.mark.parametrize("fewest", [0, 4])
def test_a_beam_that_cannot_be_analysed_leaves_the_others(rules, monkeypatch, spoiled, fewest):
    monkeypatch.setattr(distinct, "FEWEST", fewest)
    feet = {"length": 23, "section": 6, "support": 9, "curb": 1, "reach": 5, "arm": 0.25}
    sound = {id: f"{x} ft" for id, x in feet.items()} | {"supports": "[2 ft, 9 ft, 21 ft]"}
    sound |= {"sign": "1", "most": "2", "m_3": "0.85", "wheel": "6 kip"}
    jobs = [Job().with_values(sound | each) for each in ({}, spoiled, {"section": "7 ft"})]
    columns = assert_alike(rules, jobs, rules.order, WITH_BEAMS).values()
    assert {tuple(each.where("ok")) for each in columns} == {(True,) * 3, (True, False, True)}


@pytest.mark.sweep_but(6)
@pytest.mark.parametrize("count", [6, 40])
@pytest.mark.parametrize("is_even", [True, False])
def test_decks_by_strip_analysis(root, monkeypatch, one_by_one, count, is_even):
    monkeypatch.setattr(distinct, "FEWEST", 0)
    job, pick = load_job(root / "benchmarks" / "strip-deck.yaml"), random.Random(count)
    jobs = [job.with_values(deck_of(pick, is_even)) for _ in range(count)]
    rules = rules_for(jobs[0], load_rules("indot-2008"))
    ids = [*results_of(rules, ["interior"]), "positive.wheels", "negative.wheels"]
    columns = assert_alike(rules, jobs, ids, WITH_BEAMS)
    assert columns["positive.flexure"].where("pass", "fail").all()
    assert one_by_one == set()
