"""No output destroys a pack, and none says `pass` without what qualifies it."""

import csv
import json
import shutil

import openpyxl
import pytest

PACK = """
    provisions:
      beam.span: {cite: x, input: ft}
      beam.open: {cite: x, input: yes/no, default: yes}
      beam.bars: {cite: x, input: bars}
      beam.c: {cite: x, input: ft, default: 1 ft}
      beam.C: {cite: x, input: ft, default: 1 ft}
      beam.limit: {cite: x, unit: ft, formula: 10 * c + 0 * C}
      beam.short: {cite: x, applies_if: open, require: span <= limit}
      beam.shorter: {cite: x, applies_if: open, severity: should, require: span <= 8 ft}
      beam.close: {cite: x, applies_if: open, require: spacing(bars) <= 6 in}
      beam.weights: {cite: x, columns: {size: number, weight: plf}, table: weights.csv}
    design:
      weights: beam.weights
      vary:
        beam.bars: {sizes: [4], spacing: 5 in to 7 in, step: 1 in}
"""
VARY = ("--vary", "beam.span=7 ft;9 ft")


@pytest.fixture
def here(make_pack, tmp_path, monkeypatch):
    shutil.copytree(make_pack(PACK, **{"weights.csv": "size,weight\n4,0.668\n"}), tmp_path / "ours")
    with (tmp_path / "ours" / "pack.yaml").open("a", encoding="utf-8") as manifest:
        manifest.write("notice: A draft.\n")
    monkeypatch.chdir(tmp_path)
    job = "rules: ours\nbeam: {span: 9 ft, bars: '#4 @ 6 in', C: 2 ft}\n"
    (tmp_path / "job.yaml").write_text(job, "utf-8")
    (tmp_path / "in.csv").write_text("beam.spann,beam.open\n99 ft,yes\n99 ft,no\n", "utf-8")
    return tmp_path


def files_in(folder):
    return {path: path.read_bytes() for path in folder.rglob("*") if path.is_file()}


@pytest.mark.parametrize(
    ("arguments", "said"),
    [
        (("design", "job.yaml", "-o", "ours/pack.yaml"), "a file of a rule pack"),
        (("design", "job.yaml", "-o", "ours/rules.yaml"), "a file of a rule pack"),
        (("table", "job.yaml", *VARY, "-o", "ours/weights.csv"), "a file of a rule pack"),
        (("batch", "in.csv", "--job", "job.yaml", "-o", "ours/weights.csv"), "of a rule pack"),
        (("check", "job.yaml", "-o", "a.md", "-o", "absent/b.md"), "there is no folder"),
        (("diff", "ours", "ours", "-o", "a.md", "-o", "absent/b.md"), "there is no folder"),
        (("check", "job.yaml", "--set", "beam.span=9", "ft"), "in double quotes"),
        (("check", "job.yaml", "--set", "calculations=all"), "in the job's file"),
        (("eval", "job.yaml", "beam.limit"), "put --job before it"),
        (("eval", "--job", "job.yaml", "beam.bars:mm"), "is not a number"),
    ],
)
def test_a_refused_command_writes_nothing(run, here, arguments, said):
    before = files_in(here)
    result = run(*arguments)
    assert (result.exit_code, said in result.stderr) == (2, True)
    assert files_in(here) == before


def test_a_job_and_results_in_a_packs_folder_can_be_written_again(run, here):
    for _ in range(2):
        assert run("design", "job.yaml", "-o", "ours/designed.yaml").exit_code == 0
        assert run("table", "job.yaml", *VARY, "-o", "ours/standard.csv").exit_code == 0


@pytest.mark.parametrize(
    ("title", "change", "is_another"),
    [
        ("title: Bridge 1\n", ("Bridge 1", "Bridge 2"), True),
        ("title: Bridge 1\nproject.bridge: A7\n", ("A7", "A8"), True),
        ("title: Bridge 1\n", ("span: 9 ft", "span: 8 ft"), False),
        ("title: New deck\n", ("span: 9 ft", "span: 8 ft"), True),
        ("", ("span: 9 ft", "span: 8 ft"), True),
        ("", ("#4 @ 6 in", "#6 @ 6 in"), False),
        ("", ("beam:", "beam: ["), True),
    ],
)
def test_design_does_not_replace_another_bridges_job(run, here, title, change, is_another):
    job = title + (here / "job.yaml").read_text("utf-8")
    (here / "job.yaml").write_text(job, "utf-8")
    (here / "out.yaml").write_text(earlier := job.replace(*change), "utf-8")
    result = run("design", "job.yaml", "-o", "out.yaml")
    is_kept = (here / "out.yaml").read_text("utf-8") == earlier
    assert (result.exit_code, is_kept) == (2 * is_another, is_another)
    assert run("design", "job.yaml", "-o", "out.yaml", "--force").exit_code == 0


def test_a_folder_hidden_by_a_shipped_name_is_pointed_out(run, here):
    (here / "ours").rename(here / "aashto-8")
    (here / "job.yaml").write_text("rules: aashto-8", "utf-8")
    for arguments in (("check", "job.yaml"), ("rules", "aashto-8", "deck.fc")):
        assert "write ./aashto-8" in run(*arguments).stderr
    assert run("lint", "./aashto-8").stderr == ""


@pytest.mark.parametrize(
    "arguments", [("batch", "in.csv", "--job", "job.yaml"), ("table", "job.yaml", *VARY)]
)
def test_a_sheet_carries_the_notice_and_the_given_values(run, here, arguments):
    for output in ("out.csv", "out.xlsx"):
        run(*arguments, "--set", "beam.limit=20 ft", "-o", output)
    rows = csv.DictReader((here / "out.csv").read_text("utf-8-sig").splitlines())
    standing = "Given in place of a formula: beam.limit. NOTICE: A draft."
    assert [row["notes"].endswith(standing) for row in rows] == [True, True]
    about = dict(openpyxl.load_workbook("out.xlsx")["About"].values)
    assert ("pack-" in about["Rules"], about["Given in place of a formula"]) == (True, "beam.limit")


def test_a_batch_says_what_its_passes_leave_open(run, here):
    arguments = ("batch", "in.csv", "--job", "job.yaml")
    assert "1 with no check that passed; 1 with a recommendation not met" in run(*arguments).stdout
    caveats = json.loads(run(*arguments, "--json").stdout)["caveats"]
    assert caveats == {"no_check_passed": 1, "should_failed": 1, "review": 0, "accepted": 0}


def test_one_row_names_a_misspelt_column(run, here):
    assert "`beam.span`?" in run("batch", "in.csv", "--job", "job.yaml", "--row", "2").stderr


@pytest.mark.parametrize("arguments", [("eval", "beam.short", "--job"), ("check",), ("design",)])
def test_json_names_the_given_values(run, here, arguments):
    result = run(*arguments, "job.yaml", "--set", "beam.limit=20 ft", "--json")
    assert json.loads(result.stdout)["given"] == ["beam.limit"]


def test_eval_names_a_setting_that_played_no_part(run, here):
    result = run("eval", "--job", "job.yaml", "beam.limit", "--set", "beam.span=3 ft")
    assert result.stdout.endswith("Set, but not used: beam.span\n")


def test_a_written_job_keeps_ids_apart_that_differ_by_case(run, here):
    run("design", "job.yaml", "--set", "beam.c=3 ft", "-o", "out.yaml")
    results = json.loads(run("check", "out.yaml", "--json").stdout)["results"]
    assert (results["beam.c"]["value"], results["beam.C"]["value"]) == (3, 2)


def test_an_interrupted_run_does_not_read_as_a_failed_check(run, here, monkeypatch):
    def interrupt(*_):
        raise KeyboardInterrupt

    monkeypatch.setattr("deckrules.app.commands.check.evaluate", interrupt)
    assert run("check", "job.yaml").exit_code == 130


def test_a_withdrawn_check_does_not_vanish_from_the_summary(run, here, make_pack):
    lax = make_pack("provisions: {beam.short: {override: withdraw, cite: Memo 7}}", here / "ours")
    result = run("check", "job.yaml", "--rules", lax, "--length", "summary", "-o", "out.html")
    assert "Checks withdrawn: beam.short [Memo 7]" in result.stdout
    assert "beam.short [Memo 7]" in (here / "out.html").read_text("utf-8")
