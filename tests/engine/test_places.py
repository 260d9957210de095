"""A pack's places: here the two faces of a wall, so that nothing rests on `left` and `right`."""

import csv
import json

import pytest

from deckrules.engine import InputError, Job, evaluate, load_job, load_rules
from deckrules.engine.run.further import Further

WALL = """
    places:
      names: {north: north face, south: south face}
      may_differ: [face]
      told_apart: {wall.side: [wall.lean]}
    provisions:
      wall.height: {cite: T, input: ft}
      wall.lean: {cite: T, input: in, default: 0 in}
      wall.side: {cite: T, gives: [north, south], value: north}
      wall.area: {cite: T, unit: ft^2, formula: height * 1 ft}
      face.wind: {cite: T, input: psf}
      face.strength: {cite: T, input: kip, default: 1 kip}
      face.finish: {cite: T, input: [plain, ribbed], default: plain}
      face.signs: {cite: T, input: list, columns: {weight: kip}, default: []}
      face.load: {cite: T, unit: kip, formula: wind * wall.area + sum(signs.weight)}
      face.holds: {cite: T, require: load <= strength}
      face.tidy: {cite: T, detailing: yes, require: finish == "plain"}
      face.shelter: {cite: T, unit: psf, signed: yes, formula: wind - opposite.wind}
      face.offset:
        cite: T
        unit: in
        signed: yes
        cases:
          north: {when: wall.side == "north", formula: wall.lean}
          south: -wall.lean
      wall.load: {cite: T, unit: kip, result: yes, formula: north.face.load + south.face.load}
      wall.signs:
        cite: T
        columns: {weight: kip}
        rows:
          own: {weight: 1 kip}
          north: {for_each: north.face.signs, weight: 2 * weight}
          south: {for_each: south.face.signs, when: weight > 0.1 kip, weight: weight}
"""
MIXED = "      x: {cite: T, formula: sum(north.face.signs.weight / south.face.signs.weight)}"
BOTH = {"wall.height": "10 ft", "face.wind": "50 psf"}


@pytest.fixture(scope="module")
def wall(make_pack):
    return make_pack(WALL)


def worked(pack, values, ids=None):
    return evaluate(Job().with_values(BOTH | values), load_rules(pack), ids)


def test_a_job_whose_places_are_alike_is_worked_once_under_the_rules_as_loaded(wall):
    trace = worked(wall, {})
    assert trace.rules is load_rules(wall)
    assert trace.asked == ("face.holds", "face.tidy", "wall.load")
    assert trace["wall.load"].value() == pytest.approx(1)


def test_only_what_rests_on_a_difference_is_worked_for_each_place(wall):
    trace = worked(wall, {"south.face.wind": "120 psf"})
    assert trace.asked == ("north.face.holds", "south.face.holds", "face.tidy", "wall.load")
    assert [trace[f"{at}.face.holds"].ratio for at in ("north", "south")] == pytest.approx(
        [0.5, 1.2]
    )
    assert (trace.verdict, trace.governing.id) == ("fail", "south.face.holds")
    assert trace["south.face.holds"].provision.full_title == "holds, south face"
    assert trace["wall.load"].value() == pytest.approx(1.7)
    assert [id for id in trace.steps if "area" in id] == ["wall.area"]


def test_a_plain_id_is_the_worst_of_its_places(wall):
    values = {"south.face.wind": "120 psf", "north.face.strength": "0.6 kip"}
    ids = ["face.holds", "face.load", "face.strength"]
    for trace in (worked(wall, values), worked(wall, values, ids)):
        assert (trace["face.holds"].status, trace["face.holds"].at) == ("fail", "south")
        assert [trace[id].value() for id in ids[1:]] == pytest.approx([1.2, 0.6])


def test_a_plain_id_is_unknown_while_any_place_is_and_none_fails(wall):
    rules = load_rules(wall)
    for wind, status in (("50 psf", "missing"), ("120 psf", "fail")):
        job = Job().with_values({"wall.height": "10 ft", "south.face.wind": wind})
        assert evaluate(job, rules, "face.holds")["face.holds"].status == status
    assert evaluate(job, rules)["north.face.holds"].outcome.needs == ("north.face.wind",)


def test_a_choice_that_differs_has_no_worst(wall):
    step = worked(wall, {"south.face.finish": "ribbed"}, "face.finish")["face.finish"]
    assert step.status == "out_of_range"
    assert "`north.face.finish` or `south.face.finish`" in step.outcome.reasons[0]


def test_any_result_can_be_asked_for_at_a_place(wall):
    assert worked(wall, {}, "South.face.load")["south.face.load"].value() == pytest.approx(0.5)


def test_a_formula_can_name_the_opposite_place(wall):
    ids = ["north.face.shelter", "south.face.shelter"]
    trace = worked(wall, {"south.face.wind": "120 psf"}, ids)
    assert [trace[id].value() for id in ids] == pytest.approx([-70, 70])


def test_a_value_for_the_whole_job_can_tell_the_places_apart(wall):
    trace = worked(wall, {"wall.lean": "2 in"}, ["north.face.offset", "south.face.offset"])
    assert [step.value() for step in trace.results] == [2, -2]


def test_rows_are_made_from_the_lists_of_each_place(wall):
    signs = {"north.face.signs": "[{name: exit, weight: 0.3 kip}]"}
    signs["south.face.signs"] = "[0.1 kip, 0.4 kip]"
    assert worked(wall, signs, "wall.signs")["wall.signs"].value() == [
        {"name": "own", "weight": 1},
        {"name": "north, exit", "weight": 0.6},
        {"name": "south 2", "weight": 0.4},
    ]


def test_a_shared_value_that_every_place_replaces_is_listed_as_unused(wall):
    assert worked(wall, {"north.face.wind": "1 psf"}).unused == ()
    both = {"north.face.wind": "1 psf", "south.face.wind": "2 psf"}
    assert worked(wall, both).unused == ("face.wind",)


def test_an_acceptance_holds_at_every_place_or_at_the_one_that_it_names(wall):
    ribbed = {"face.finish": "ribbed", "south.face.finish": "ribbed"}
    assert worked(wall, ribbed | {"accepted.face.tidy": "Agreed"}).verdict == "pass"
    one = worked(wall, {"face.finish": "ribbed", "accepted.north.face.tidy": "Agreed"})
    statuses = [one[id].status for id in ("north.face.tidy", "south.face.tidy", "face.tidy")]
    assert statuses == ["accepted", "fail", "fail"]


@pytest.mark.parametrize(
    ("key", "said"),
    [
        ("north.wall.height", "`wall.height` holds for the whole job"),
        ("north.face.wnd", "did you mean `face.wind`"),
        ("north", "write the values that differ there"),
    ],
)
def test_a_value_that_cannot_stand_at_a_place_is_refused(wall, key, said):
    with pytest.raises(InputError) as raised:
        worked(wall, {key: "3 ft"})
    assert said in " ".join(f"{each.message} {each.hint}" for each in raised.value.problems)


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("places: {names: {a: one}}", "name two places or more"),
        ("places: {names: {a: one, title: two}}", "`title` cannot name a place"),
        ("places: {names: {a: one, b: two}, told_apart: {x: [a]}}", "`x` is not defined"),
        (WALL + MIXED, "at two places"),
    ],
)
def test_a_pack_is_told_what_is_wrong_with_its_places(make_pack, text, said):
    with pytest.raises(InputError, match=said):
        load_rules(make_pack(text))


def test_a_pack_that_already_had_such_an_id_keeps_its_meaning(make_pack, run):
    pack = make_pack(
        """
        provisions:
          left.deck.overhang: {cite: T, input: ft}
          left.kerb: {cite: T, unit: ft, formula: left.deck.overhang + 1 ft}
        """,
        extends="aashto-8",
    )
    values = {"left.deck.overhang": "9 ft", "deck.overhang": "3 ft", "girders.spacings": "[10 ft]"}
    for more, width in (({}, 16), ({"shipped.left.deck.overhang": "4 ft"}, 17)):
        trace = evaluate(Job().with_values(values | more), pack, ["left.kerb", "deck.width"])
        assert [step.value() for step in trace.results] == [10, width]
    assert "`shipped.left.deck.overhang`" in run("lint", pack).stdout


def test_each_row_of_a_sheet_is_checked_as_its_own_job_would_be(wall, run, tmp_path):
    (tmp_path / "job.yaml").write_text(f"rules: '{wall}'\nwall.height: 10 ft\nface.wind: 10 psf\n")
    rows = ["name,face.wind (psf),south.face.wind (psf)", "a,50,120", "b,50,", "c,,30"]
    (tmp_path / "in.csv").write_text("\n".join(rows))
    run("batch", tmp_path / "in.csv", "--job", tmp_path / "job.yaml", "-o", tmp_path / "out.csv")
    out = csv.DictReader((tmp_path / "out.csv").read_text("utf-8-sig").splitlines())
    ratios = [[float(row[f"{at}.face.holds"]) for at in ("north", "south")] for row in out]
    assert ratios == [[0.5, 1.2], [0.5, 0.5], [0.1, 0.3]]


def test_json_has_each_place_and_the_worst(wall, run, tmp_path):
    job = tmp_path / "job.yaml"
    faces = "north.face.wind: 10 psf\nsouth:\n  face: {wind: 20 psf}"
    job.write_text(f"rules: '{wall}'\nwall.height: 10 ft\n{faces}\n")
    results = json.loads(run("check", job, "--json").stdout)["results"]
    found = [results[f"{at}face.holds"] for at in ("north.", "south.", "")]
    assert [each["place"] for each in found] == ["north", "south", "south"]
    assert [each["ratio"] for each in found] == pytest.approx([0.1, 0.2, 0.2])


def test_an_input_that_can_be_given_another_way_is_still_the_jobs_to_give(make_pack, work):
    pack = make_pack(
        "provisions: {girders.count: {override: replace, cite: T, formula: inherited + 1}}",
        extends="aashto-8",
    )
    assert work(pack, "girders.count", {"girders.count": "4"}).value() == 5
    assert work("aashto-8", "girders.count", {"girders.count": ""}).status == "missing"


def test_the_worse_edge_of_a_shipped_value_is_the_one_that_an_engineer_would_name(root):
    job = load_job(root / "examples" / "fc-barrier.yaml")
    trace = evaluate(job.with_values({"right.deck.overhang": "5 ft", "right.barrier.fc": "6 ksi"}))
    greater = ["deck.overhang", "overhang.interior.T", "first_bay.M_u", "overhang.strength.M_u"]
    for id in (*greater, "barrier.interior.R_w", "barrier.end.R_w", "overhang.end.toe.phi_M_n"):
        left, right = (trace[f"{side}.{id}"].value() for side in ("left", "right"))
        assert left != right
        assert trace[id].value() == (max if id in greater else min)(left, right), id


@pytest.mark.parametrize(
    "id", ["deck.thickness", "right.deck.overhang", "right.barrier.post.M_post"]
)
def test_a_run_that_reuses_what_did_not_change_agrees_with_a_fresh_one(root, id):
    job = load_job(root / "examples" / "widening.yaml")
    before = evaluate(job)
    step = before[id]
    fresh = evaluate(job.with_values({id: f"{1.25 * step.value()} {step.unit}"}))
    further = Further(before)
    ids = [*fresh.asked, "first_bay.flexure"]
    again = [further.step_if(each, id, 1.25 * step.outcome.value) for each in ids]
    assert [each.status for each in again] == [fresh[each].status for each in ids]
    assert [each.ratio or 0 for each in again] == pytest.approx([fresh[i].ratio or 0 for i in ids])
    assert [each.ratio for each in again[:-1]] != [each.ratio for each in before.results]
