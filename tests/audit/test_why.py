import json
import xml.etree.ElementTree as ET
from itertools import combinations

import pytest

from deckrules.engine import Job, evaluate, load_job, load_rules
from deckrules.engine.audit.explanation import explain
from deckrules.reports import render
from deckrules.reports.audit.graph import graph_svg
from deckrules.reports.audit.why import why_blocks
from deckrules.reports.writers.html import html_fragment

BASE = """
provisions:
  span: {cite: Data, input: ft, plausible: 1 ft to 40 ft}
  depth: {cite: Data, input: in, plausible: 2 in to 30 in}
  salted: {cite: Data, input: yes/no}
  girders: {cite: Data, input: whole number, plausible: 2 to 20}
  bars: {cite: Data, input: bars, plausible: 2 in to 48 in}
  floor: {cite: Code 1, unit: in, formula: 2 * 3 in}
  least_depth:
    title: Least depth <b> & more
    cite: Code 2
    unit: in
    greatest_of:
      slenderness: {formula: span / 15, cite: Code 2.1}
      floor: {formula: floor, cite: Code 2.2}
      salt: {when: salted, formula: 11 in, cite: Code 2.3}
  cover:
    cite: Code 3
    unit: in
    cases:
      salt: {when: salted, formula: 3 in}
      long: {when: span > 5 ft, formula: 2 in}
      otherwise: 1 in
  capped: {cite: Code 4, unit: in, formula: "min(depth, span)"}
  thick: {cite: Code 5, valid_if: {short spans: span <= 20 ft}, require: depth >= least_depth}
  framing:
    cite: Code 6
    require: {enough: girders >= 3, close: spacing(bars) <= 1.5 * depth}
  drains: {cite: Code 7, review: Look at the drains.}
"""
AGENCY = """
provisions:
  cover: {override: replace, cite: State 9, formula: inherited + 0.5 in}
"""
VALUES = {"span": "10 ft", "depth": "10 in", "salted": "no", "girders": "6", "bars": "#5 @ 6 in"}


@pytest.fixture(scope="module")
def pack(make_pack):
    return make_pack(AGENCY, extends=make_pack(BASE))


@pytest.fixture(scope="module")
def ask(run, pack, tmp_path_factory):
    job = tmp_path_factory.mktemp("job") / "job.yaml"
    job.write_text(json.dumps(VALUES), "utf-8")

    def ask(id, *options, **values):
        settings = [f"--set={name}={value}" for name, value in values.items()]
        return run("why", job, id, "--rules", pack, *settings, *options)

    return ask


@pytest.fixture(scope="module")
def why(ask):
    return lambda id, *options, **values: json.loads(ask(id, "--json", *options, **values).stdout)


def flips(answer):
    return {
        each["id"]: [(flip["side"], flip["value"], flip["status"]) for flip in each["flips"]]
        for each in answer["sensitivities"]
    }


def steps_in(node):
    return [node, *(step for each in node["uses"] for step in steps_in(each))]


def test_the_winner_is_named_and_each_loser_has_its_margin(why):
    answer = why("least_depth")
    assert (answer["value"], answer["cite"], answer["governs"]) == (8, "Code 2.1", "slenderness")
    fates = [(c["label"], c["outcome"], c["margin"]) for c in answer["decisions"][0]["candidates"]]
    assert fates == [
        ("slenderness", "governs", None), ("floor", "lost", -2), ("salt", "does not apply", None)
    ]  # fmt: skip


def test_the_plain_answer_comes_first(ask):
    lines = ask("least_depth").stdout.splitlines()
    assert lines[0] == "least_depth = 8 in"
    assert [line.strip() for line in lines[2:4]] == [
        "Set by Code 2.1.",
        '"slenderness" governs, as the greatest; "floor", 6 in, loses by 2 in (-25.0 %).',
    ]


def test_a_check_says_what_set_each_side(why):
    _, demand, capacity = why("thick")["answer"]
    assert demand.startswith("The demand is least_depth") and '"slenderness" governs' in demand
    assert capacity == "The capacity is depth (depth). The job gives it."


def test_a_tie_cites_both(why):
    answer = why("least_depth", span="7.5 ft")
    assert answer["cite"] == "Code 2.1; Code 2.2"
    assert '"slenderness" and "floor" tie as the greatest.' in answer["answer"]


def test_branches_not_taken_and_what_each_layer_did(why):
    answer = why("cover", cover="4 in")
    layers = [(each["action"], each["cite"], each["result"]["value"]) for each in answer["layers"]]
    assert layers == [("define", "Code 3", 2), ("replace", "State 9", 2.5), ("give", None, 4)]
    assert answer["answer"] == ["The job gives it, in place of the formula of State 9."]

    (inherited,) = why("cover")["decisions"]
    assert [(each["outcome"], each["when"]) for each in inherited["candidates"]] == [
        ("not taken", "salted"), ("taken", "span > 5 ft"), ("not reached", None)
    ]  # fmt: skip


def test_the_governing_path_leaves_out_losers_and_conditions(why):
    steps = steps_in(why("thick")["derivation"])
    assert {s["id"] for s in steps if s["on_path"]} == {"thick", "depth", "least_depth", "span"}
    assert {s["id"]: s["on_path"] for s in why("capped")["derivation"]["uses"]} == {
        "depth": True, "span": False
    }  # fmt: skip


def test_depth_stops_the_derivation(why):
    steps = steps_in(why("thick", "--depth=1")["derivation"])
    assert [s["id"] for s in steps if s["cut"]] == ["least_depth"]
    assert "floor" not in [s["id"] for s in steps]


def test_sensitivity_is_the_change_for_one_percent(why):
    found = {each["id"]: (each["down"], each["up"]) for each in why("thick")["sensitivities"]}
    assert found["span"] == pytest.approx((-0.008, 0.008))
    assert found["depth"] == pytest.approx((8 / 9.9 - 0.8, 8 / 10.1 - 0.8))
    assert list(found)[:2] == ["depth", "span"]


def test_a_passing_check_flips_where_the_arithmetic_says(why):
    assert flips(why("thick")) == {
        "depth": [("below", 8, "fail")],
        "span": [("above", 12.5, "fail")],
        "salted": [("at", True, "fail")],
    }
    assert flips(why("framing")) == {
        "bars": [("above", "#5 @ 15 in", "fail")],
        "depth": [("below", 4, "fail")],
        "girders": [("below", 3, "fail")],
    }


def test_a_flip_value_is_rounded_to_the_side_that_passes(why, ask):
    # 13.3 ft / 15 = 10.64 in, and 10.001 in * 15 = 12.50125 ft.
    found = flips(why("thick", span="13.301 ft", depth="10.001 in"))
    assert found["depth"] == [("above", 10.65, "pass")]
    assert found["span"] == [("below", 12.5, "pass"), ("above", 20, "out_of_range")]
    assert "passes at 10.65 in or more" in ask("thick", span="13.301 ft").stdout


def test_every_flip_of_a_real_check_is_borne_out_by_a_fresh_run(run, mndot_job):
    answer = json.loads(run("why", mndot_job, "positive.flexure", "--json").stdout)
    tried = 0
    for each in answer["sensitivities"]:
        for flip in (f for f in each["flips"] if isinstance(f["value"], float)):
            if flip["status"] != "fail" or each["id"] == "girders.count":
                continue
            beyond = flip["value"] * (1.002 if flip["side"] == "above" else 0.998) or 0.001
            for number, status in ((flip["value"], "pass"), (beyond, "fail")):
                job = load_job(mndot_job).with_values(
                    {each["id"]: f"{number} {each['unit'] or ''}"}
                )
                assert evaluate(job, ids=["positive.flexure"]).results[0].status == status
            tried += 1
    assert tried >= 5
    # Above 20 degrees the bars are set square, and pass again: the search must not step over this.
    (skew,) = flips(answer)["deck.skew"]
    assert skew[0::2] == ("above", "fail") and skew[1] < 20


def test_a_flip_is_found_at_zero_and_in_a_large_count(run, make_pack, tmp_path):
    pack = make_pack("""
        provisions:
          gap: {cite: Data, input: in, default: 0 in, plausible: 0 in to 9 in}
          trucks: {cite: Data, input: whole number, default: 30000}
          quiet: {cite: Code 1, valid_if: {no gap: gap <= 0 in}, require: trucks <= 41234}
    """)
    (tmp_path / "job.yaml").write_text("title: Road", "utf-8")
    answer = json.loads(
        run("why", tmp_path / "job.yaml", "quiet", "--rules", pack, "--json").stdout
    )
    assert flips(answer) == {
        "trucks": [("above", 41234, "fail")],
        "gap": [("above", 0, "out_of_range")],
    }


def test_what_cannot_be_worked_says_why_and_never_exits_0(ask, run, mndot_job):
    result = ask("thick", span="25 ft")
    assert result.exit_code == 3
    assert result.stdout.startswith("thick: OUT OF RANGE")
    assert "short spans" in result.stdout
    assert ask("thick", depth="5 in").exit_code == 1
    assert "did you mean `thick`" in ask("thik").stderr
    assert ask("thick", "--graph", "why.png").exit_code == 2


def boxes_of(file):
    for group in ET.parse(file).iter("{http://www.w3.org/2000/svg}g"):
        if group.get("data-id"):
            x, y = map(float, group.get("transform")[len("translate(") : -1].split(","))
            width, height = (float(group[1].get(name)) for name in ("width", "height"))
            yield group.get("data-id"), group.get("class"), (x, y, x + width, y + height)


def test_the_graph_marks_the_governing_path_and_no_boxes_overlap(run, mndot_job, tmp_path):
    run("why", mndot_job, "negative.crack_control", "--graph", tmp_path / "why.svg")
    boxes = list(boxes_of(tmp_path / "why.svg"))
    classes = {id: marked for id, marked, _ in boxes}
    assert classes["negative.f_ss"] == "governing"
    assert classes["live_load.max_overhang"] == "aside"
    for (*_, a), (*_, b) in combinations(boxes, 2):
        assert a[2] < b[0] or b[2] < a[0] or a[3] < b[1] or b[3] < a[1]


def test_a_large_graph_is_cut_to_a_readable_size_unless_a_depth_is_named(root):
    job = load_job(root / "examples" / "fc-barrier.yaml")
    drawn = (
        graph_svg(explain(job, load_rules("mndot"), "overhang.interior.toe.flexure", depth))
        for depth in (None, 99)
    )
    cut, whole = (svg.count("data-id") for svg in drawn)
    assert 10 < cut <= 40 < whole


@pytest.mark.parametrize("id", ["least_depth", "span", "drains"])
def test_the_graph_is_sound_xml_whatever_the_step(ask, tmp_path, id):
    ask(id, "--graph", tmp_path / "why.svg")
    assert [each[0] for each in boxes_of(tmp_path / "why.svg")] == [id]


def test_an_explanation_is_a_piece_of_html_with_text_kept_as_text(pack):
    explanation = explain(Job().with_values(VALUES), load_rules(pack), "least_depth")
    html = html_fragment(why_blocks(explanation), lambda id: f"/why/{id}")
    assert "Least depth &lt;b&gt; &amp; more" in html
    assert 'href="/why/floor"' in html


def test_the_report_has_an_audit_part(make_pack):
    agency = AGENCY + "  sealed: {cite: State 10, require: cover >= 2 in}\n"
    rules = load_rules(make_pack(agency, extends=make_pack(BASE)))
    page = render(
        evaluate(Job().with_values(VALUES | {"floor": "7 in"}), rules), length="full"
    ).decode()
    _, contests, overrides, given, reviews, *_ = page.partition('id="part-audit"')[2].split("<h3")
    assert "slenderness" in contests and "Code 2.2" in contests and "by " in contests
    assert "State 9" in overrides and "replaces Code 3" in overrides
    assert "floor" in given and "Code 1" in given
    assert "Look at the drains." in reviews
