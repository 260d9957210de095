import io
import zipfile

import pytest
from pypdf import PdfReader

from deckrules.engine import load_job, load_rules
from deckrules.engine.diff.comparison import compare
from deckrules.engine.diff.runs import Side
from deckrules.reports.diff.content import comparison_document
from deckrules.reports.formats import WRITERS, render_document

MORE_COVER = """
provisions:
  deck.top_cover: {override: replace, cite: County 4.4, formula: inherited + 0.5 in}
"""
SHOWPIECE = ["aashto-8", "indot", "jtrp+overhang.method=alternative", "mndot", "jtrp"]


def test_more_top_cover_is_the_one_change_and_the_one_cause(diff, run, make_pack, mndot_job):
    county = make_pack(MORE_COVER, extends="mndot-2017")
    found = diff("mndot-2017", county, "--job", mndot_job)
    assert [(each["id"], each["kind"]) for each in found["changes"]] == [
        ("deck.top_cover", "changed")
    ]
    effects = {each["id"]: each for each in found["effects"]}
    assert "positive.phi_M_n" not in effects
    assert {tuple(each["causes"]) for each in effects.values()} == {("deck.top_cover",)}
    # 0.9 * 0.40 in^2/ft * 60 ksi * 0.5 in = 0.9 kip*ft/ft
    moment = effects["negative.phi_M_n"]
    assert moment["b"] - moment["a"] == pytest.approx(-0.9)
    printed = run("diff", "mndot-2017", county, "--job", mndot_job, "--all").stdout
    assert "negative.phi_M_n" in printed and "positive.phi_M_n" not in printed


def test_a_pack_against_itself_has_no_effect(diff, mndot_job):
    found = diff("mndot", "mndot", "--job", mndot_job)
    assert found["changes"] == found["effects"] == []


def test_each_cause_alone_and_the_remainder(effect_on_y):
    effect = effect_on_y({"a": "2", "b": "3", "y": "a * b * n"}, {"a": "4", "b": "5"})
    assert (effect["a"], effect["b"], effect["causes"]) == (60, 200, ["a", "b"])
    assert [each["change"] for each in effect["alone"].values()] == [60, 40]
    assert effect["remainder"] == 40


@pytest.mark.parametrize(
    ("before", "changes", "causes"),
    [
        pytest.param(
            {"a": "5", "b": "9", "y": "min(a, b)"}, {"a": "2", "b": "4"}, ["a"], id="loses in both"
        ),
        pytest.param(
            {"a": "5", "b": "6", "y": "min(a, b, 7)"}, {"a": "20", "b": "12"}, ["a", "b"],
            id="would have governed had it not changed",
        ),
        pytest.param(
            {"a": "5", "b": "5", "y": "min(a, b)"}, {"a": "3", "b": "3"}, ["a", "b"],
            id="either is enough",
        ),
        pytest.param(
            {"a": "1", "b": "1", "c": "1", "d": "1", "y": "max(min(a, b), min(c, d))"},
            {"a": "2", "b": "2", "c": "2", "d": "0"}, ["a", "b"], id="only together",
        ),
        pytest.param(
            {"a": "n", "b": "2", "y": "a + b"}, {"a": "2 * n - 10", "b": "3"}, ["b"],
            id="the same for this job",
        ),
        pytest.param(
            {"a": "1", "y": "a + n"}, {"a": "2", "y": "2 * n"}, ["y"], id="no longer used"
        ),
        pytest.param(
            {"a": "1", "m": "a + 1", "b": "1", "y": "m + b"}, {"a": "2", "m": "a", "b": "5"}, ["b"],
            id="a constant moved between steps",
        ),
        pytest.param(
            {"a": "1", "y": "cases: {low: {when: n < 5, formula: a}, high: 7}"},
            {"a": "2", "y": "cases: {low: {when: n < 5, formula: a}, high: 8}"}, ["y"],
            id="in a branch not taken",
        ),
        pytest.param(
            {"a": "5", "y": "cases: {low: {when: n < a, formula: 1}, high: 7}"}, {"a": "50"}, ["a"],
            id="through a condition",
        ),
        pytest.param(
            {"a": "1", "y": "a"}, {"extra": "2", "a": "1 + extra"}, ["a"], id="with an addition"
        ),
        pytest.param(
            {"a": "n", "b": "2 * a", "y": "a + b"}, {"b": "n", "a": "3 * b"}, ["b", "a"],
            id="worked the other way round",
        ),
        pytest.param(
            {"a": "unit: in, formula: 2 in", "y": "a / 1 in"},
            {"a": "unit: kip, formula: 3 kip", "y": "a / 1 kip"}, ["a", "y"], id="a new dimension",
        ),
        pytest.param(
            {"a": "input: number, default: 1", "b": "1", "y": "a + b"},
            {"a": "input: number", "b": "2"}, ["b"], id="a default dropped, and so borrowed",
        ),
        pytest.param(
            {"a": "1", "b": "1", "y": "a + b"},
            {"m": "input: number", "a": "m", "b": "2"}, ["a"], id="an input that neither has",
        ),
        pytest.param(
            {"a": "1", "y": "require: n <= a"}, {"y": "require: n <= a, severity: should"}, ["y"],
            id="a failure that no longer binds",
        ),
        pytest.param(
            {"t": 'columns: {k: number, v: number}, table: "k, v\\n10, 1"',
             "a": "lookup: t, match: {k: n}, read: v", "y": "a"},
            {"t": 'columns: {k: number, u: number, v: number}, table: "k, u, v\\n10, 7, 2"'}, ["t"],
            id="a table with a new column",
        ),
    ],
)  # fmt: skip
def test_the_causes_are_exact(effect_on_y, before, changes, causes):
    assert sorted(effect_on_y(before, changes)["causes"]) == sorted(causes)


def test_a_default_that_could_not_be_worked_is_worked_again(effect_on_y):
    refusing = "input: number, default: a, plausible: 0 to 1"
    effect = effect_on_y(
        {"a": "1 / (n - 10)", "b": refusing, "c": "1", "y": "b + c"}, {"a": "2", "c": "2"}
    )
    assert [each["value"] for each in effect["alone"].values()] == [3, None]


def test_changes_that_cancel_have_no_effect(effect_on_y):
    assert effect_on_y({"a": "2", "b": "3", "y": "a + b"}, {"a": "3", "b": "2"}) is None


def test_what_neither_could_work_is_not_passed_off_as_alike(diff, run):
    arguments = ["aashto-8", "mndot", "--set", "deck.fc=4 ksi", "--only", "negative.flexure"]
    assert diff(*arguments)["not_compared"] == ["negative.flexure"]
    assert "1 result not compared" in run("diff", *arguments).stdout


def test_a_job_may_hold_what_only_one_folder_knows(diff, run, make_pack, tmp_path):
    base = make_pack(
        "provisions:\n  n: {cite: Data, input: number}\n  ok: {cite: C, require: n < 5}"
    )
    agency = make_pack(
        "calculation: salt\nprovisions:\n  tons: {cite: Data, input: number}\n"
        "  salting: {cite: S, require: tons < 5}",
        extends=base,
    )
    with (agency / "pack.yaml").open("a", encoding="utf-8") as file:
        file.write("calculations: {salt: Salting}\n")
    job = tmp_path / "job.yaml"
    job.write_text("calculations: [salt]\nn: 1\ntons: 9\n", "utf-8")
    found = diff(base, agency, "--job", job)
    assert [each["verdict"] for each in found["rule_sets"]] == [None, "fail"]
    salting = next(each for each in found["effects"] if each["id"] == "salting")
    assert (salting["a_status"], salting["b_status"]) == (None, "fail")
    assert salting["causes"] == ["salting"]
    assert "has no calculation salt" in run("diff", base, agency, "--job", job).stdout


def test_a_value_for_one_column_is_a_cause(diff, mndot_job):
    found = diff("mndot", "mndot+deck.thickness=10 in", "--job", mndot_job, "--only", "negative.d")
    (effect,) = found["effects"]
    assert (effect["a"], effect["b"], effect["causes"]) == (5.75, 6.75, ["deck.thickness"])


def test_the_fc_barrier_under_five_methods_matches_jtrp_table_3_3(diff, root):
    job = root / "examples" / "fc-barrier.yaml"
    steel, moment, tension = (
        f"overhang.interior.{n}" for n in ("A_s_compared", "M_collision", "T")
    )
    found = diff(*SHOWPIECE, "--job", job, *(f"--only={id}" for id in (steel, moment, tension)))
    table = {id: [cell["value"] for cell in row] for id, row in found["table"].items()}
    assert [round(area, 2) for area in table[steel][:3]] == [1.04, 0.72, 0.55]
    assert table[moment][:3] == pytest.approx([22, 16.1, 12.5], rel=0.02)
    assert table[tension][:3] == pytest.approx([10.1, 4.5, 4.5], rel=0.02)
    assert None not in table[steel]
    clauses = {
        each["rule_set"]: {cause["cite"] for cause in each["alone"].values()}
        for each in found["effects"]
        if each["id"] == steel
    }
    assert len(clauses) == 4 and all(clauses.values())
    assert clauses["indot-2008"] == {"INDOT 61-5.02(02)"}
    assert clauses["jtrp-2016 (alternative)"] == {"JTRP Eq. 3.11", "JTRP Eq. 3.12"}


def test_every_difference_between_two_shipped_packs_has_a_changed_provision_behind_it(root):
    sides = [Side(name, load_rules(name)) for name in ("aashto-8", "indot-2008")]
    (difference,) = compare(sides, load_job(root / "examples" / "fc-barrier.yaml")).differences
    changed = {change.id for change in difference.changes if change.kind == "changed"}
    worked = [effect for effect in difference.effects if effect.a and effect.b]
    assert len(worked) > 10
    for effect in worked:
        assert effect.causes and {cause.id for cause in effect.causes} <= changed


@pytest.mark.parametrize("format", WRITERS)
def test_a_comparison_is_written_in_every_format(make_pack, mndot_job, format):
    packs = ["mndot-2017", make_pack(MORE_COVER, extends="mndot-2017")]
    sides = [Side(label, load_rules(pack)) for label, pack in zip("AB", packs, strict=True)]
    comparison = compare(sides, load_job(mndot_job), ["negative.flexure"])
    data = render_document(comparison_document(comparison), format)
    if format == "pdf":
        data = PdfReader(io.BytesIO(data)).pages[0].extract_text().encode()
    elif format == "docx":
        data = zipfile.ZipFile(io.BytesIO(data)).read("word/document.xml")
    assert "County 4.4" in data.decode().replace("\u200b", "")
