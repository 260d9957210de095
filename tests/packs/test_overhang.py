import json
import re

import pytest

from deckrules.engine.load.folders import shipped_packs

NO_BARRIER = """
rules: aashto-8
calculations: [overhang]
deck: {thickness: 8 in, wearing_course: 0 in, top_cover: 2.5 in, overhang: 3 ft, fc: 4 ksi}
girders: {type: steel, spacing: 9 ft, flange_width: 16 in}
bars: {top: '#5 @ 6 in', bottom: '#5 @ 8 in'}
"""


@pytest.fixture
def fc_job(root):
    return root / "examples" / "fc-barrier.yaml"


@pytest.fixture
def bare_job(tmp_path):
    (tmp_path / "job.yaml").write_text(NO_BARRIER, "utf-8")
    return tmp_path / "job.yaml"


def results(done):
    return json.loads(done.stdout)["results"]


@pytest.mark.parametrize(
    ("rules", "moment", "tension", "steel"),
    [
        (["aashto-8"], 22.0, 10.1, 1.04),
        (["indot-2008"], 16.1, 4.5, 0.72),
        (["jtrp-2016", "--set", "overhang.method=alternative"], 12.5, 4.5, 0.55),
    ],
)
def test_the_fc_barrier_gives_jtrp_table_3_3(run, fc_job, rules, moment, tension, steel):
    ids = [f"overhang.interior.{name}" for name in ("M_collision", "T", "A_s_compared")]
    found = results(run("eval", "--job", fc_job, "--json", *ids, "--rules", *rules))
    values = [round(found[id]["value"], places) for id, places in zip(ids, (1, 1, 2), strict=True)]
    assert values == [moment, tension, steel]


@pytest.mark.parametrize("pack", shipped_packs())
def test_the_fc_barrier_is_checked_in_full_under_every_pack(run, fc_job, pack):
    found = results(run("check", fc_job, "--rules", pack, "--json"))
    assert [id for id, each in found.items() if each["status"] in ("missing", "out_of_range")] == []
    # The 10th edition's longer hooks leave the bars a little short at the barrier's face.
    at_face = "fail" if pack == "aashto-10" else "pass"
    assert found["overhang.interior.toe.flexure"]["status"] == at_face
    assert found["overhang.interior.flange.flexure"]["status"] == "pass"


@pytest.mark.parametrize("pack", shipped_packs())
def test_with_no_barrier_no_overhang_section_passes(run, bare_job, pack):
    done = run("check", bare_job, "--rules", pack, "--json")
    statuses = {each["status"] for id, each in results(done).items() if id.endswith(".flexure")}
    assert done.exit_code in (1, 3)
    assert statuses - {"review", "not_applicable"} == {"missing"}


def test_with_no_barrier_the_summary_says_what_the_overhang_needs(run, bare_job):
    said = run("check", bare_job).stdout
    assert re.search(r"Barrier and deck overhang: \d+ items not checked", said)
    assert "needs barrier.height" in said
    assert "barrier.type" in said


def test_a_standard_barrier_asks_only_for_what_its_source_lacks(run, bare_job):
    said = run("check", bare_job, "--set", "barrier.type=T221").stdout
    needs = {line.split()[1] for line in said.splitlines() if line.startswith("  needs barrier.")}
    assert needs == {"barrier.base_width", "barrier.setback", "barrier.centroid"}


@pytest.mark.parametrize(
    ("overhang", "case"),
    [("3 ft", "Case 1, end region, barrier face"), ("6 ft", "Case 3, dead and live load")],
)
def test_the_summary_names_the_design_case_that_governs(run, fc_job, tmp_path, overhang, case):
    report = tmp_path / "overhang.html"
    done = run(
        "check", fc_job, "--set", f"deck.overhang={overhang}", "--length", "full", "-o", report
    )
    assert f"({case} governs)" in done.stdout
    assert f"({case} governs)" in report.read_text("utf-8")


@pytest.mark.parametrize("suffix", ["html", "md"])
def test_jtrp_is_marked_as_research(run, fc_job, tmp_path, suffix):
    report = tmp_path / f"overhang.{suffix}"
    done = run("check", fc_job, "--rules", "jtrp", "-o", report)
    assert "not a specification" in done.stdout
    assert "not a specification" in report.read_text("utf-8")
