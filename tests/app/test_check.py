import json

import pytest


@pytest.fixture
def job_with(mndot_job, tmp_path):
    """The MnDOT job with one piece of its text changed, and the line where that stands."""

    def job_with(old, new):
        text = mndot_job.read_text("utf-8")
        (tmp_path / "job.yaml").write_text(text.replace(old, new, 1), "utf-8")
        return tmp_path / "job.yaml", text[: text.index(old)].count("\n") + 1

    return job_with


def test_a_passing_deck_names_its_governing_check(run, mndot_job, tmp_path):
    result = run("check", mndot_job, "-o", tmp_path / "deck.html")
    assert result.exit_code == 0
    assert "Governing: " in result.stdout
    assert "GOVERNS" in (tmp_path / "deck.html").read_text("utf-8")


def test_a_failing_check_exits_1(run, mndot_job):
    result = run("check", mndot_job, "--set", "bars.bottom=#4 @ 12", "--json")
    flexure = json.loads(result.stdout)["results"]["positive.flexure"]
    assert (result.exit_code, flexure["status"]) == (1, "fail")
    assert flexure["ratio"] > 1


@pytest.mark.parametrize("line", ["# bottom: ", "bottom:  # "])
def test_a_missing_input_exits_3_and_is_named(run, job_with, line):
    result = run("check", job_with("bottom: ", line)[0])
    assert result.exit_code == 3
    assert "bars.bottom" in result.stdout
    assert "INCOMPLETE" in result.stdout


def test_eval_gives_a_result_in_another_unit(run, mndot_job):
    result = run("eval", "--job", mndot_job, "negative.d:mm", "--json")
    depth = json.loads(result.stdout)["results"]["negative.d"]
    assert (depth["value"], depth["unit"]) == (pytest.approx(5.75 * 25.4), "mm")


@pytest.mark.parametrize(
    ("old", "new", "hint"),
    [
        ("spacing: 9'-0\"", "spacing: 9", "write 9 ft"),
        ("spacing: 9'-0\"", "spacing: 9 in", "did you mean 9 ft?"),
        ("fc: 4 ksi", "fc: 4000 ksi", "did you mean 4000 psi?"),
        ("spacing: 9'-0\"", "spaceing: 9 ft", "did you mean `girders.spacing`?"),
        ("fc: 4 ksi", "top_cover:", "give one"),
        ("count: 6", "count: 6.5", "not 6.5"),
        ("type: precast I", "type: timber", "choose from: precast I"),
        ("rules: mndot-2017", "rules: mndot-2071", "did you mean `mndot-2017`?"),
        ("rules: mndot-2017", "format: 2", "upgrade deckrules"),
    ],
)
def test_bad_input_exits_2_with_file_line_and_hint(run, job_with, old, new, hint):
    job, line = job_with(old, new)
    result = run("check", job)
    assert (result.exit_code, result.stdout) == (2, "")
    assert f"{job}:{line}:" in result.stderr
    assert hint in result.stderr


def test_one_run_reports_every_fault(run, mndot_job):
    result = run("check", mndot_job, "--set", "deck.fc=4", "--set", "deck.skw=0")
    assert result.stderr.count("error [") == 2


@pytest.mark.parametrize(
    ("old", "new"), [("girders:", "Girders:"), ("precast I", "PRECAST i"), ("mndot-2017", "MnDOT")]
)
def test_letter_case_alone_is_forgiven(run, mndot_job, job_with, old, new):
    results = (run("check", job, "--json") for job in (mndot_job, job_with(old, new)[0]))
    first, second = (json.loads(result.stdout)["results"] for result in results)
    assert first == second


@pytest.mark.parametrize("name", ["absent.yaml", "."])
def test_a_job_that_cannot_be_read_exits_2(run, tmp_path, name):
    result = run("check", tmp_path / name)
    assert result.exit_code == 2
    assert "unreadable-file" in result.stderr
