import itertools
import json
import re

import pytest

from deckrules.engine import InputError, Job, evaluate, load_job, load_rules
from deckrules.engine.design.designer import design

# ASTM A615, lb/ft.
WEIGHTS = {4: 0.668, 5: 1.043, 6: 1.502}
TOY = """
    provisions:
      sizes:
        cite: x
        columns: {size: whole number, weight: plf}
        table: |
          size, weight
          4, 0.668
          5, 1.043
          6, 1.502
      load: {cite: x, input: number}
      depth: {cite: x, input: in, default: 8 in}
      top: {cite: x, input: bars}
      cross: {cite: x, input: bars}
      added: {cite: x, input: bars or none}
      a_top: {cite: x, formula: size(top)^2 * 1 in / spacing(top)}
      a_cross: {cite: x, formula: size(cross)^2 * 1 in / spacing(cross)}
      a_added:
        cite: x
        cases:
          no bars: {when: added == none, formula: 0}
          otherwise: size(added)^2 * 1 in / spacing(added)
      span: {cite: x, require: load <= a_top * depth / 1 in}
      edge: {cite: x, require: 1.5 * load <= (a_top + a_added + a_cross / 9) * depth / 1 in}
      share: {cite: x, require: a_cross >= 0.6 * a_top}
      crowding: {cite: x, require: a_top + a_added <= 8}
    design:
      weights: sizes
      vary:
        top: {sizes: [4, 5, 6], spacing: 6 in to 12 in, step: 2 in}
        cross: {sizes: [4, 5], spacing: 6 in to 12 in, step: 3 in}
        added: {sizes: [4, 5], beside: top, every: [1, 2], share: 25 %}
        depth: {range: 6 in to 12 in, step: 1 in}
"""


@pytest.fixture(scope="module")
def toy(make_pack):
    return make_pack(TOY)


def loaded(load):
    return Job().with_values({"load": str(load)})


def psf(size, spacing):
    return WEIGHTS[size] * 12 / spacing if size else 0


def brute_force(rules, job):
    """(weight, order of smallness, values) for every combination that passes."""
    tops = itertools.product((4, 5, 6), (6, 8, 10, 12))
    crosses = itertools.product((4, 5), (6, 9, 12))
    extras = [(0, 1), *itertools.product((4, 5), (1, 2))]
    for top, cross, (size, every) in itertools.product(tops, crosses, extras):
        bars = {"top": top, "cross": cross, "added": (size, every * top[1])}
        values = {id: f"#{n} @ {s} in" if n else "none" for id, (n, s) in bars.items()}
        if evaluate(job.with_values(values), rules).verdict == "pass":
            weight = psf(*top) + psf(*cross) + 0.25 * psf(*bars["added"])
            yield weight, [(n, -s) for n, s in bars.values()], values


@pytest.mark.parametrize("load", [5, 17, 26, 33, 41, 47])
def test_coupled_mats_agree_with_brute_force(toy, load):
    rules = load_rules(toy)
    passing = list(brute_force(rules, loaded(load)))
    lightest, smallest = (design(loaded(load), rules, aim) for aim in ("lightest", "smallest"))
    assert (lightest.verdict == "pass") == (smallest.verdict == "pass") == bool(passing)
    if not passing:
        return
    assert lightest.weight * 144_000 == pytest.approx(min(each[0] for each in passing))
    assert smallest.values == min(passing, key=lambda each: each[1])[2]
    for choice in lightest.choices:
        assert bool(choice.lighter) == bool(choice.stopped_by)
    top = lightest.choices[0]
    best_by_top = {each[2]["top"]: each[0] for each in sorted(passing, key=lambda e: -e[0])}
    weights = [other.weight * 144_000 for other in top.runners_up]
    assert weights == pytest.approx(sorted(best_by_top.values())[1:3])


def test_the_mndot_mats_agree_with_brute_force(mndot_job, tmp_path):
    path = tmp_path / "job.yaml"
    text = [
        line for line in mndot_job.read_text("utf-8").splitlines() if "calculations" not in line
    ]
    path.write_text("\n".join([*text, "calculations: [interior]"]), "utf-8")
    job, rules = load_job(path), load_rules("mndot-2017")
    found = design(job, rules)
    assert found.values["bars.bottom"] == "#5 @ 7 in"  # As in BDM 9.3.
    assert found.values["bars.bottom_longitudinal"] == "#5 @ 10 in"
    top_checks = [step.id for step in found.trace.checks if step.id.startswith("negative.")]
    passing = [
        (psf(size, half / 2), bars)
        for size, half in itertools.product(WEIGHTS, range(10, 37))
        if (bars := f"#{size} @ {half / 2:g} in")
        and evaluate(job.with_values({"bars.top": bars}), rules, top_checks).verdict == "pass"
    ]
    assert found.values["bars.top"] == min(passing)[1]


def test_depth_is_the_least_that_passes_and_only_on_request(toy):
    rules = load_rules(toy)
    assert design(loaded(60), rules).verdict == "fail"
    depth = design(loaded(60), rules, also=["depth"]).choices[0]
    assert any(brute_force(rules, loaded(60).with_values({"depth": depth.value})))
    assert not any(brute_force(rules, loaded(60).with_values({"depth": depth.lighter})))
    assert depth.stopped_by


def test_a_check_that_no_bars_meet_is_named_with_its_nearest_miss(toy):
    obstacle = design(loaded(96), load_rules(toy)).obstacles[0]
    assert (obstacle.step.id, str(obstacle.at["top"])) == ("span", "#6 @ 6 in")
    assert obstacle.step.ratio == pytest.approx(96 / (6 * 8))


def test_checks_that_conflict_are_named_together(make_pack, toy):
    pack = make_pack("provisions: {light: {cite: x, require: a_top <= 2}}", extends=toy)
    obstacle = design(loaded(20), load_rules(pack)).obstacles[0]
    assert {obstacle.step.id, *obstacle.against} == {"span", "light"}


def test_what_cannot_be_checked_is_no_pass(make_pack, toy):
    assert design(Job(), load_rules(toy)).verdict == "incomplete"
    limited = "provisions: {a_top: {override: replace, cite: x, valid_if: {big: size(top) > 4}}}"
    found = design(loaded(5), load_rules(make_pack(limited, extends=toy)))
    assert (found.verdict, found.values["top"]) == ("pass", "#5 @ 12 in")


def test_advice_is_followed_where_it_can_be(make_pack, toy):
    advice = """
        provisions:
          close: {cite: x, severity: should, require: spacing(top) <= 8 in}
          huge: {cite: x, severity: should, require: size(cross) >= 9}
    """
    found = design(loaded(5), load_rules(make_pack(advice, extends=toy)))
    assert (found.verdict, found.values["top"]) == ("pass", "#4 @ 8 in")
    assert [each.step.id for each in found.obstacles] == ["huge"]


def test_added_bars_follow_a_mat_that_is_held(toy):
    found = design(loaded(20).with_values({"top": "#5 @ 9.5 in"}), load_rules(toy))
    assert "top" not in found.values
    assert found.values["added"] == "#5 @ 19 in"  # It needs 0.89, and a #4 there gives 0.84.


def test_a_pack_above_changes_one_field_or_fixes_a_mat(make_pack, toy):
    pack = make_pack("design: {vary: {top: {sizes: [6]}, added: fixed}}", extends=toy)
    found = design(loaded(5).with_values({"added": "none"}), load_rules(pack))
    assert found.values == {"top": "#6 @ 12 in", "cross": "#5 @ 12 in"}


@pytest.mark.parametrize(
    ("vary", "message"),
    [
        ("top: {step: 0.000001 in}", "6,000,001 values"),
        ("top: {step: 0.01 in}, cross: {step: 0.01 in}", "limit is 2,000,000"),
        ("top: {step: 0 in}", "holds no values"),
        ("top: {sizes: [7]}", "no weight is known"),
        ("top: {spacing: 6 to 9}", "needs a unit"),
        ("top: {stepp: 1 in}", "did you mean `step`"),
        ("tpo: fixed", "not an id"),
        ("top: {beside: added}", "cannot follow"),
    ],
)
def test_a_bad_or_huge_search_is_refused(make_pack, toy, vary, message):
    rules = load_rules(make_pack(f"design: {{vary: {{{vary}}}}}", extends=toy))
    with pytest.raises(InputError, match=message):
        design(loaded(1), rules)


def test_the_written_job_passes_and_keeps_its_comments(run, mndot_job, tmp_path):
    out = tmp_path / "out.yaml"
    result = run("design", mndot_job, "-o", out, "--set", "girders.spacing=10 ft", "--json")
    assert result.exit_code == run("check", out).exit_code == 0
    text = out.read_text("utf-8")
    assert "spacing: 10 ft" in text
    assert f"top: '{json.loads(result.stdout)['choices']['bars.top']['value']}'" in text
    comments = [line for line in mndot_job.read_text("utf-8").splitlines() if " # " in line]
    assert all(line.partition(" # ")[2] in text for line in comments)


@pytest.mark.parametrize("name", ["mndot", "indot", "wsdot"])
def test_a_job_with_no_bars_is_finished(run, root, tmp_path, name):
    text = (root / "examples" / f"{name}-deck.yaml").read_text("utf-8")
    designed = r"top|bottom|(top|bottom)_longitudinal|overhang_(added|end)(_hooked|_replaces)?"
    (job := tmp_path / "job.yaml").write_text(
        re.sub(rf"(?m)^  ({designed}):.*\n", "", text), "utf-8"
    )
    assert run("check", job).exit_code in (1, 3)
    assert run("design", job, "-o", job).exit_code == 0
    assert run("check", job).exit_code == 0


def test_a_detail_that_the_job_states_is_not_changed(mndot_job):
    straight = {f"bars.overhang_{name}_hooked": "no" for name in ("added", "end")}
    found = design(load_job(mndot_job).with_values(straight))
    assert found.verdict == "fail"
    assert "overhang.end.hooked_steel" in [each.step.id for each in found.obstacles]


def test_bars_that_stand_alone_take_a_spacing_of_their_own(make_pack, toy):
    alone = """
        provisions: {apart: {cite: x, input: yes/no, default: no}}
        design: {vary: {added: {alone_if: apart, spacing: 7 in to 7 in, step: 1 in}}}
    """
    job, rules = loaded(20).with_values({"top": "#5 @ 9.5 in"}), load_rules(make_pack(alone, toy))
    assert design(job.with_values({"apart": "yes"}), rules).values["added"] == "#4 @ 7 in"


def test_lacking_inputs_are_named_though_the_search_would_be_too_large(make_pack, toy):
    fine = "design: {vary: {top: {step: 0.01 in}, cross: {step: 0.01 in}}}"
    found = design(Job(), load_rules(make_pack(fine, extends=toy)))
    assert (found.verdict, found.obstacles[0].step.outcome.needs) == ("incomplete", ("load",))


def test_nothing_is_written_unless_it_passes(run, mndot_job, tmp_path):
    result = run("design", mndot_job, "-o", tmp_path / "out.yaml", "--set", "deck.thickness=7 in")
    assert result.exit_code == 1
    assert "deck.thickness_limit" in result.stdout
    assert not (tmp_path / "out.yaml").exists()


def test_mats_that_a_check_names_in_separate_requirements_are_tried_apart(make_pack):
    mats = "abcd"
    pack = make_pack(
        "provisions:\n"
        + "".join(f"  {mat}: {{cite: Data, input: bars}}\n" for mat in mats)
        + "  weights: {cite: Data, columns: {size: number, weight: plf}, table: 'size, weight\n\n"
        + "    4, 0.668'}\n  spacing_limit:\n    cite: Manual\n    require:\n"
        + "".join(f"      {mat}: spacing({mat}) <= {6 + n} in\n" for n, mat in enumerate(mats))
        + "design:\n  weights: weights\n  vary:\n"
        + "".join(f"    {m}: {{sizes: [4], spacing: 5 in to 18 in, step: 0.25 in}}\n" for m in mats)
    )
    found = design(Job(), load_rules(pack))
    assert found.values == {"a": "#4 @ 6 in", "b": "#4 @ 7 in", "c": "#4 @ 8 in", "d": "#4 @ 9 in"}
    assert found.candidates == 4 * 53


@pytest.mark.parametrize("load", [5, 33, 47, 60])
def test_checks_that_are_put_off_give_the_same_design(toy, monkeypatch, load):
    at_once = design(loaded(load), load_rules(toy))
    monkeypatch.setattr("deckrules.engine.design.search._AT_ONCE", 0)
    put_off = design(loaded(load), load_rules(toy))
    assert put_off.verdict == at_once.verdict
    assert put_off.values == at_once.values or at_once.verdict == "fail"


def test_each_place_gets_bars_of_its_own(run, make_pack, toy, tmp_path):
    ends = """
        places: {names: {near: near end, far: far end}, may_differ: [push, added]}
        provisions:
          push: {cite: x, input: number}
          edge: {override: replace, cite: x, require: push <= a_added}
    """
    pack = make_pack(ends, extends=toy)
    (job := tmp_path / "job.yaml").write_text("load: 5\npush: 0\nadded: none\nfar.push: 2\n")
    assert run("design", job, "--rules", pack, "-o", job).exit_code == 0
    written = {each.id: each.node.text for each in load_job(job).settings}
    # The top bars are #4 at 12 in., and a #5 beside each gives 25 / 12.
    assert (written["near.added"], written["far.added"]) == ("none", "#5 @ 12 in")
    assert "added" not in written
    assert run("check", job).exit_code == 0
    rows = json.loads(run("table", job, "--vary", "near.push=0;1", "--json").stdout)["rows"]
    assert [row["values"]["near.added"] for row in rows] == ["none", "#5 @ 24 in"]
    assert "near.added" in run("table", job, "--vary", "near.push=0;1").stdout
