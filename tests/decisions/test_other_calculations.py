"""A job that names no calculations is held to the `shall` checks of those that are not run."""

import csv
import itertools
import re

import pytest

from deckrules.engine import InputError, evaluate, load_job, load_rules
from deckrules.reports import render

PANELS_ON_STEEL = {"panels": "yes", "steel": "yes"}
WHY = "break this check of “Forms”, a calculation that was not run"


def traced(path):
    return evaluate(load_job(path))


def test_a_broken_check_joins_the_results_and_says_why(job, run, as_json):
    path = job(**PANELS_ON_STEEL)
    found, result = as_json("check", path), run("check", path)
    assert (result.exit_code, found["governing"]) == (1, "forms.permitted")
    assert (found["from_skipped"], found["skipped"]) == (["forms.permitted"], ["forms", "standard"])
    assert [id for id in found["results"] if id.startswith("forms.")] == ["forms.permitted"]
    assert found["unused"] == []
    assert WHY in result.stdout
    assert render(traced(path), "md").decode().count(WHY) == 2


def test_a_job_that_names_its_calculations_gets_only_those(job):
    assert traced(job("calculations: [slab]", **PANELS_ON_STEEL)).verdict == "pass"


def test_what_passes_is_advice_lacks_input_or_is_an_alternative_stays_out(job):
    trace = traced(job("forms.gap: 1.5 in"))
    assert (trace.verdict, trace.from_skipped, trace.unused) == ("pass", (), ("forms.gap",))
    assert traced(job("calculations: [standard]")).verdict == "fail"


def test_a_default_alone_breaks_nothing_but_a_value_may_act_through_one(job):
    assert traced(job()).from_skipped == ()
    assert traced(job("forms.stay: 9 in")).from_skipped == ("forms.stay_limit",)
    assert traced(job(t="14 in")).from_skipped == ("forms.depth_limit",)


def test_such_a_check_can_be_accepted(job):
    trace = traced(job("forms.gap: 3 in\naccepted.forms.gap_limit: DE 3"))
    assert (trace.verdict, trace.accepted, trace.unused) == (
        "pass",
        {"forms.gap_limit": "DE 3"},
        (),
    )


def test_a_pack_inherits_on_request_and_adds_to_it(job, make_pack, pack):
    def over(lines):
        manifest = f"format: 1\nname: ours\nextends: '{pack}'\n{lines}"
        return load_rules(make_pack("", **{"pack.yaml": manifest}))

    rules = over("calculations: {ours: Ours}\non_request: [forms, ours]")
    assert (rules.usual, rules.on_request) == (("slab",), ("standard", "forms", "ours"))
    assert evaluate(load_job(job(**PANELS_ON_STEEL)), rules).verdict == "pass"
    with pytest.raises(InputError, match="`froms` is not one of"):
        over("on_request: [froms]")


def test_each_row_of_a_batch_comes_out_as_check_has_it(job, run, tmp_path):
    columns = {
        "slab.panels": ["", "yes"],
        "slab.steel": ["no", "yes"],
        "slab.t": ["8 in", "14 in"],
        "forms.stay": ["", "5 in", "9 in"],
        "forms.gap": ["", "3 in"],
    }
    cases = list(itertools.product(*columns.values()))
    sheet, out = tmp_path / "sheet.csv", tmp_path / "out.csv"
    sheet.write_text("\n".join(map(",".join, [columns, *cases])))
    base = job("accepted.forms.gap_limit: DE 3")
    printed = run("batch", sheet, "--job", base, "-o", out).stdout
    assert "limits of calculations not run: slab.panels; forms.stay; forms.gap" in printed
    rows = csv.DictReader(out.read_text("utf-8-sig").splitlines())
    for case, row in zip(cases, rows, strict=True):
        values = {id: text for id, text in zip(columns, case, strict=True) if text}
        trace = evaluate(load_job(base).with_values(values))
        assert (row["status"], row["governing"]) == (trace.verdict, trace.governing.id)
        assert set(re.findall(r"forms\.\w+", row["notes"])) == set(trace.from_skipped)
        assert ("Ratio of forms.gap_limit: 1.500." in row["notes"]) == ("forms.gap" in values)


def test_a_design_picks_bars_that_break_no_other_calculation(job, as_json):
    found = as_json("design", job(panels="yes"))
    top = found["choices"]["slab.top"]
    assert (top["value"], list(top["stopped_by"])) == ("#4 @ 8 in", ["forms.chairs"])
    assert "slab.ties" not in found["choices"]


def test_no_runner_up_breaks_another_calculation(job, as_json, make_pack, pack):
    least = "forms.room: {cite: Ours, calculation: forms, require: spacing(slab.top) >= 11 in}"
    found = as_json("design", job(), "--rules", make_pack(f"provisions:\n  {least}", extends=pack))
    others = found["choices"]["slab.top"]["runners_up"]
    assert [each["values"] for each in others] == [{"slab.top": "#4 @ 11 in"}]


@pytest.mark.parametrize(
    ("values", "id"),
    [(PANELS_ON_STEEL, "forms.permitted"), ({"ties": "'#4 @ 16 in'"}, "forms.tied")],
)
def test_a_design_fails_on_what_its_bars_cannot_mend(job, run, as_json, values, id):
    found = as_json("design", job(**values))
    assert (found["verdict"], list(found["unmet"]), found["from_skipped"]) == ("fail", [id], [id])
    assert "Its calculation was not run" in run("design", job(**values)).stdout


def test_a_table_fails_only_the_rows_that_break_one(job, as_json):
    rows = as_json("table", job(), "--vary", "slab.t=12 in; 13 in")["rows"]
    assert [row["verdict"] for row in rows] == ["pass", "fail"]


def test_a_diff_sets_the_failure_beside_the_other_sides_pass(job, as_json, make_pack, pack):
    tighter = "forms.gap_limit: {override: replace, cite: Ours, require: forms.gap <= 1 in}"
    ours = make_pack(f"provisions:\n  {tighter}", extends=pack)
    found = as_json("diff", pack, ours, "--job", job("forms.gap: 1.5 in"))
    assert [side["verdict"] for side in found["rule_sets"]] == ["pass", "fail"]
    (effect,) = found["effects"]
    assert (effect["a"], effect["b"], effect["causes"]) == (0.75, 1.5, ["forms.gap_limit"])


def test_a_new_job_names_calculations_only_if_asked_to(pack, run):
    assert "\n# calculations: [slab]" in run("new", "job", "--rules", pack).stdout
    asked = run("new", "job", "--rules", pack, "--calculation", "slab")
    assert "\ncalculations: [slab]" in asked.stdout


def test_indot_bans_panels_on_steel_girders_in_any_job(root):
    job = load_job(root / "examples" / "indot-deck.yaml")
    values = {"deck.forms": "precast panels", "girders.type": "steel"}
    assert "panels.permitted" in [step.id for step in evaluate(job.with_values(values)).failed]


def test_a_designed_mndot_deck_need_not_meet_the_standard_tables(mndot_job):
    job = load_job(mndot_job).with_values({"bars.top_longitudinal": "#4 @ 24 in"})
    id = "standard_deck.top_longitudinal_steel"
    assert evaluate(job, ids=[id])[id].status == "fail"
    assert id not in evaluate(job)
