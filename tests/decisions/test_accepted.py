"""`accepted:` in a job: what it covers, and how each command shows it."""

import csv
import html
import json
import re
import shutil
from io import BytesIO

import docx
import jsonschema
import pytest
import yaml
from pypdf import PdfReader

from deckrules.app.workbench.fields import open_to_accept
from deckrules.app.workbench.server import create_app
from deckrules.app.workbench.workspace import stamp_of
from deckrules.engine import InputError, evaluate, load_job, load_rules
from deckrules.engine.authoring.schemas import job_schema
from deckrules.reports import render

WORDS = "DE #14: ok, <b>*per* $x_1$ [red] & `50%`"
COVER = f"accepted:\n  slab.cover_limit: '{WORDS}'"
BOTH = f"{COVER}\n  slab.fence: No fence. ABC, 2026-12-02"


def traced(path):
    return evaluate(load_job(path))


def test_an_exception_keeps_its_figures_and_is_never_a_pass(job, as_json):
    found = as_json("check", job(BOTH, cover="1.6 in"))
    cover = found["results"]["slab.cover_limit"]
    assert (found["verdict"], found["governing"]) == ("pass", "slab.strength")
    assert (cover["status"], cover["accepted"]) == ("accepted", WORDS)
    assert (cover["demand"], cover["capacity"], cover["ratio"]) == (2, 1.6, 1.25)
    assert found["results"]["slab.fence"]["status"] == "accepted"
    assert found["results"]["slab.is_covered"]["value"] is False
    assert (list(found["accepted"]), found["unused"]) == (["slab.cover_limit", "slab.fence"], [])


def test_the_terminal_counts_and_quotes(job, run):
    path = job(BOTH, cover="1.6 in")
    checked = run("check", path)
    assert re.search(r"slab.cover_limit +2[.0]* in +1.60* in +1.250 +ACCEPTED", checked.stdout)
    assert "3 checks passed, 2 items accepted by the engineer, 1 item for" in checked.stdout
    for result in (
        checked,
        run("eval", "--job", path, "slab.cover_limit"),
        run("why", path, "slab.cover_limit"),
    ):
        assert result.exit_code == 0
        assert "ACCEPTED, ratio 1.250" in result.stdout
        assert WORDS in result.stdout


def test_why_still_says_what_would_pass(job, as_json):
    found = as_json("why", job(COVER, cover="1.6 in"), "slab.cover_limit")
    flips = {each["id"]: each["flips"] for each in found["sensitivities"]}
    assert (found["status"], found["accepted"]) == ("accepted", WORDS)
    assert flips["slab.cover"] == [{"side": "above", "value": 2, "status": "pass"}]


def text_of(report, format):
    if format == "pdf":
        return " ".join(page.extract_text() for page in PdfReader(BytesIO(report)).pages)
    if format == "docx":
        return "".join(docx.Document(BytesIO(report)).element.xpath("//w:t/text()"))
    text = report.decode()
    return html.unescape(
        re.sub("(?s)<style.*?</style>|<[^>]+>", "", text)
        if format == "html"
        else text.replace("\\", "")
    )


@pytest.mark.parametrize("format", ["html", "md", "docx", "pdf"])
def test_a_report_has_the_words_in_its_summary_its_step_and_its_audit(job, format):
    trace = traced(job(BOTH, cover="1.6 in"))
    text = "".join(text_of(render(trace, format, length="full"), format).split())
    for words in trace.accepted.values():
        assert text.count("".join(words.split())) >= 3
    assert "ACCEPTED" in text
    assert "NOTMET" in text
    assert "FAIL" not in text


@pytest.mark.parametrize(
    ("lines", "code", "hint"),
    [
        ("slab.strength: Fine", "not-acceptable", "only a review item"),
        ("forms.gap_advice: Fine", "not-acceptable", "only a review item"),
        ("slab.t: Fine", "not-acceptable", "under its own id"),
        ("slab.fense: Fine", "unknown-name", "did you mean `slab.fence`?"),
        ("slab.fence:", "no-value", "your reason"),
        ("slab.fence: '  '", "no-value", "your reason"),
        ("slab.fence: [a, b]", "wrong-shape", "quote it"),
        ("slab.fence: See DE #14", "lost-text", "single quotes"),
        ("slab.fence: See DE # 14", "lost-text", "single quotes"),
        ("slab.fence: See RFI #A-12", "lost-text", "single quotes"),
        ("slab.fence: Approved: by letter", "yaml-syntax", "single quotes"),
        ("{slab.fence: No fence, ABC}", "lost-text", "single quotes"),
        ("{slab.fence: a, slab: {fence: b}}", "duplicate", "keep one"),
    ],
)
def test_what_cannot_be_accepted_is_refused_at_its_line(job, lines, code, hint):
    with pytest.raises(InputError) as raised:
        traced(job(f"accepted:\n  {lines}"))
    (problem,) = raised.value.problems
    assert (problem.code, problem.place.line) == (code, 10)
    assert hint in problem.hint


def test_the_heading_may_be_empty_but_no_list(job, run):
    assert traced(job("accepted:")).unused == ()
    assert "ID: your reason" in run("check", job("accepted: [slab.fence]")).stderr


def test_case_and_nesting_are_forgiven_and_set_prevails(job, as_json):
    path = job("Accepted:\n  Slab:\n    Fence: No fence  # ask again")
    assert traced(path).accepted == {"slab.fence": "No fence"}
    found = as_json("check", path, "--set", "accepted.slab.fence=a=b #2")
    assert found["accepted"] == {"slab.fence": "a=b #2"}


@pytest.mark.parametrize(
    ("embedment", "status", "verdict"),
    [(None, "accepted", "pass"), ("6 in", "fail", "fail"), ("12 in", "pass", "pass")],
)
def test_a_check_left_to_review_is_accepted_only_until_it_is_worked(
    job, run, embedment, status, verdict
):
    path = job("accepted.slab.anchorage: Seen on sheet 4", embedment=embedment)
    trace = traced(path)
    assert (trace["slab.anchorage"].status, trace.verdict) == (status, verdict)
    assert ("accepted.slab.anchorage" in trace.unused) == (status == "pass")
    for view in (run("check", path).stdout, render(trace, "md").decode()):
        assert ("acceptance does not cover" in view) == (status == "fail")


@pytest.mark.parametrize(
    ("values", "status", "said"),
    [
        ({"cover": None}, "missing", "what could not be worked"),
        ({"cover": "1 in", "t": "30 in"}, "out_of_range", "what could not be worked"),
        ({"cover": "1 in", "side_cover": None}, "fail", "Needs slab.side_cover"),
    ],
)
def test_nothing_unworked_is_hidden(job, as_json, values, status, said):
    found = as_json("check", job(COVER, **values))
    assert found["verdict"] != "pass"
    assert (found["results"]["slab.cover_limit"]["status"], found["accepted"]) == (status, {})
    assert said in found["results"]["slab.cover_limit"]["not_accepted"]


@pytest.mark.parametrize(
    "id", ["slab.cover_limit", "slab.studs", "forms.gap_limit", "overhang.other_loads"]
)
def test_one_that_is_not_needed_is_listed_as_not_used(job, id):
    trace = traced(job(f"accepted.{id}: Fine"))
    assert (trace.accepted, trace.unused) == ({}, (f"accepted.{id}",))


def test_a_pack_keeps_its_own_ids_that_start_with_the_word(job, make_pack, pack, run):
    own = "provisions:\n  accepted.slab.t: {cite: Ours, input: in, result: yes}"
    ours = make_pack(own, extends=pack)
    path = job("accepted:\n  slab.t: 3 in\n  slab.fence: No fence")
    path.write_text(path.read_text().replace(str(pack), str(ours)))
    trace = traced(path)
    assert (trace["accepted.slab.t"].value(), trace.accepted) == (3, {"slab.fence": "No fence"})
    assert evaluate(load_job(path), load_rules(pack)).unused == ("accepted.slab.t",)
    assert "[reserved-word]: `accepted.slab.t`" in run("lint", ours).output


def test_a_batch_accepts_row_by_row_as_check_does(job, run, as_json, tmp_path):
    base = job(f"{COVER}\n  slab.studs: None", side_cover=None)
    sheet, out = tmp_path / "sheet.csv", tmp_path / "out.csv"
    sheet.write_text("slab.cover,slab.side_cover\n2 in,2 in\n1 in,2 in\n1 in,\nx,2 in\n")
    printed = run("batch", sheet, "--job", base, "-o", out).stdout
    rows = list(csv.DictReader(out.read_text("utf-8-sig").splitlines()))
    assert [row["status"] for row in rows] == ["pass", "pass", "fail", "error"]
    assert [WORDS in row["notes"] for row in rows] == [False, True, False, False]
    assert float(rows[1]["slab.cover_limit"]) == 2
    assert "Not covered by an acceptance: slab.cover_limit" in rows[2]["notes"]
    assert f"ACCEPTED in 1 row, slab.cover_limit: {WORDS}" in printed
    assert "not used in any row: slab.studs" in printed
    found = as_json("batch", sheet, "--job", base)
    assert (found["caveats"]["accepted"], found["accepted"]["slab.cover_limit"]["rows"]) == (1, 1)
    for number, row in enumerate(rows[:3], 2):
        alone = as_json("batch", sheet, "--job", base, "--row", number)
        assert (alone["verdict"], alone["governing"]) == (row["status"], row["governing"])


def chosen(found):
    return {id: choice["value"] for id, choice in found["choices"].items()}


def test_a_design_keeps_an_exception_that_its_bars_have_no_part_in(job, run, tmp_path):
    designed = tmp_path / "designed.yaml"
    words = "accepted.slab.fence=[none, ever]"
    result = run("design", job(COVER, cover="1.6 in"), "--set", words, "-o", designed)
    assert f"slab.cover_limit ACCEPTED, ratio 1.250: {WORDS}" in result.stdout
    assert traced(designed).accepted == {"slab.cover_limit": WORDS, "slab.fence": "[none, ever]"}


def test_a_design_meets_an_accepted_limit_with_all_that_it_chooses(job, as_json):
    accepted = "accepted: {slab.spacing: DE 1, slab.thickness_limit: DE 2}"
    path = job(accepted, top="'#4 @ 15 in'", t="6 in")
    found = as_json("design", path, "--also", "slab.t")
    assert chosen(found) == {
        "slab.t": "7 in",
        "slab.top": "#4 @ 12 in",
        "slab.bottom": "#4 @ 10 in",
    }
    assert found["accepted"] == {}
    held = as_json("design", path, "--keep", "slab.top")
    assert chosen(held) == {"slab.bottom": "#4 @ 10 in"}
    assert list(held["choices"]["slab.bottom"]["stopped_by"]) == ["slab.spacing"]
    assert held["accepted"] == {"slab.spacing": "DE 1", "slab.thickness_limit": "DE 2"}


def test_a_design_that_could_only_break_an_accepted_limit_fails(job, run, make_pack, pack):
    tighter = "slab.spacing: {override: replace, cite: Ours, require: spacing(slab.top) <= 4 in}"
    ours = make_pack(f"provisions:\n  {tighter}", extends=pack)
    path = job("accepted.slab.spacing: DE 1", top="'#4 @ 5 in'")
    result = run("design", path, "--rules", ours)
    assert result.exit_code == 1
    assert "not for what a design chooses" in result.stdout
    assert run("design", path, "--rules", ours, "--keep", "slab.top").exit_code == 0


def test_a_design_does_not_pass_over_an_unworked_requirement(job, run):
    assert run("design", job(COVER, cover="1 in", side_cover=None)).exit_code == 3


def test_a_table_names_the_rows_that_need_the_exception(job, run, as_json):
    command = ("table", job(COVER), "--vary", "slab.cover=1.5 in; 2 in")
    rows = as_json(*command)["rows"]
    assert [row["accepted"] for row in rows] == [{"slab.cover_limit": WORDS}, {}]
    assert f"1.5 in: ACCEPTED slab.cover_limit: “{WORDS}”" in run(*command).stdout


def test_a_diff_shows_where_the_exception_holds(job, run, as_json, make_pack, pack):
    def over(fields):
        text = f"provisions:\n  slab.cover_limit: {{override: replace, cite: Ours, {fields}}}"
        return make_pack(text, extends=pack)

    path = job(COVER, cover="1.6 in")
    for other, status in (
        (over("waivable: no"), "fail"),
        (over("require: slab.cover >= 1 in"), "pass"),
    ):
        effects = as_json("diff", pack, other, "--job", path)["effects"]
        (effect,) = (each for each in effects if each["id"] == "slab.cover_limit")
        assert (effect["a_status"], effect["b_status"]) == ("accepted", status)
        assert effect["causes"] == ["slab.cover_limit"]
        assert f"ACCEPTED 1.250: {WORDS}" in run("diff", pack, other, "--job", path).stdout


def test_the_workbench_offers_accepts_and_saves(job, pack, tmp_path):
    shutil.copytree(pack, tmp_path / "slab")
    path = job("accepted:\n  slab.fence: No fence", cover="1.6 in")
    path.write_text(path.read_text().replace(str(pack), "./slab"))
    client = create_app(tmp_path).test_client()
    page = client.get("/check?job=job.yaml").text
    assert 'href="#v.accepted.slab.cover_limit"' in page
    assert 'id="v.accepted.slab.cover_limit"' in page
    assert "v.accepted.slab.strength" not in page
    edit = {"job": "job.yaml", "v.accepted.slab.cover_limit": WORDS}
    live = client.get("/check/live", query_string=edit).json
    assert "2 items accepted by the engineer" in live["parts"]["verdict"]
    assert "<b>" not in live["parts"]["results"]
    assert WORDS in html.unescape(live["parts"]["results"])
    client.post("/save", data=edit | {"name": "job.yaml", "stamp": stamp_of(path)})
    assert traced(path).accepted == {"slab.cover_limit": WORDS, "slab.fence": "No fence"}


@pytest.mark.parametrize(
    ("text", "is_valid"),
    [
        ("accepted:", True),
        ("accepted: {slab.fence: a, slab: {cover_limit: b}, overhang.other_loads: c}", True),
        ("accepted.slab.anchorage: a", True),
        ("accepted: {slab.strength: a}", False),
    ],
)
def test_the_editor_knows_what_can_be_accepted(pack, text, is_valid):
    schema = json.loads(json.dumps(job_schema(load_rules(pack))))
    assert jsonschema.Draft7Validator(schema).is_valid(yaml.safe_load(text)) == is_valid


def test_a_strength_check_left_to_review_is_neither_offered_nor_accepted(job, make_pack, pack):
    strength = "slab.anchorage: {override: replace, cite: Ours, detailing: no}"
    ours = make_pack(f"provisions:\n  {strength}", extends=pack)
    trace = evaluate(load_job(job()), load_rules(ours))
    assert trace["slab.anchorage"].status == "review"
    assert open_to_accept(trace) == ["slab.fence"]
    with pytest.raises(InputError, match="cannot be accepted"):
        evaluate(load_job(job("accepted.slab.anchorage: Seen")), load_rules(ours))


def test_a_new_job_says_how_to_accept(pack, run):
    assert run("new", "job", "--rules", pack).stdout.endswith("# accepted:\n")
