import pytest
from pypdf import PdfReader

BASE = """
provisions:
  span: {title: Span, cite: Data, input: ft}
  cover: {title: Top cover, cite: Code 1, input: in, plausible: 1 in to 4 in}
  d: {cite: Code 2, unit: in, formula: 9 in - cover}
  stiff: {title: Stiffness, cite: Code 3, require: span <= 30 * d}
  deep: {title: Depth, cite: Code 4, require: span <= 20 * d}
  short: {title: Length, cite: Code 5, require: span <= 20 ft}
"""


@pytest.fixture(scope="module")
def base(make_pack):
    return make_pack(BASE)


@pytest.fixture(scope="module")
def agency(make_pack, base):
    def agency(name, default):
        override = f"cover: {{override: replace, cite: {name} 9, {default}}}"
        return make_pack(f"provisions:\n  {override}", extends=base)

    return agency


def lines_of(result):
    return [" ".join(line.split()) for line in result.stdout.splitlines()]


def test_two_agencies_take_one_screen_and_one_sheet(run, mndot_job, tmp_path):
    lines = lines_of(run("diff", "mndot", "indot", "--job", mndot_job, "-o", tmp_path / "a.pdf"))
    assert len(lines) <= 70
    (page,) = PdfReader(tmp_path / "a.pdf").pages
    assert "depends on that order" in page.extract_text()
    assert any("3 in [MnDOT 9.2.1] against 2.5 in [INDOT 61-4.01]" in line for line in lines)
    assert not any("MISSING" in line or "negative.flexure" in line for line in lines)


def test_a_check_that_changes_verdict_comes_first_and_its_clause_is_put_in_words(run, agency):
    packs = agency("North", "default: 2 in"), agency("South", "default: 3.5 in")
    lines = lines_of(run("diff", *packs, "--set", "span=10 ft"))
    # 120 in over 20 * 7 in and 20 * 5.5 in; and over 30 times each.
    at = lines.index("Depth PASS 0.857 FAIL 1.091 +0.234")
    assert lines[at + 1 : at + 3] == [
        "Stiffness PASS 0.571 PASS 0.727 +0.156",
        "Not shown: 1 check passing alike.",
    ]
    said = "Top cover: 2 in [North 9] against 3.5 in [South 9]. Moves 2 checks, up to +0.234."
    assert said in lines


def test_a_result_is_named_by_its_title_too(diff, agency):
    packs = agency("North", "default: 2 in"), agency("South", "default: 3.5 in")
    assert list(diff(*packs, "--set", "span=10 ft", "--only", "stiffness")["table"]) == ["stiff"]


def test_a_missing_input_is_borrowed_once_and_never_by_check(run, diff, base, agency, tmp_path):
    north, job = agency("North", "default: 2 in"), tmp_path / "job.yaml"
    job.write_text("span: 10 ft\n", "utf-8")
    for packs in ((base, north), (north, base)):
        found = diff(*packs, "--job", job)
        assert [each["verdict"] for each in found["rule_sets"]] == ["pass", "pass"]
        assert found["effects"] == []
        borrowed = found["rule_sets"][packs.index(base)]["borrowed"]
        assert borrowed == {"cover": {"value": "2 in", "from": north.name, "cite": "North 9"}}
    assert run("diff", base, north, base, "--job", job).stdout.count("Top cover: 2 in") == 1
    assert run("check", job, "--rules", base).exit_code == 3


def test_what_is_not_a_default_or_not_allowed_is_not_borrowed(diff, base, agency):
    for other in (f"{base}+cover=2 in", agency("Wide", "default: 5 in, plausible: 1 in to 6 in")):
        first, _ = diff(base, other, "--set", "span=10 ft")["rule_sets"]
        assert (first["verdict"], first["borrowed"]) == ("incomplete", {})


def test_a_list_is_borrowed_and_one_loan_leads_to_another(effect_on_y):
    loads = "input: list, columns: {P: kip}"
    y = "cases: {wet: {when: wet, formula: sum(loads.P) / 1 kip + 1}, dry: 0}"
    defaults = {
        "wet": "input: yes/no, default: yes",
        "loads": loads + ", default: {rows: {rail: {P: 2 kip}, fence: {P: 3 kip}}}",
        "y": y.replace("+ 1", "+ 2"),
    }
    effect = effect_on_y({"wet": "input: yes/no", "loads": loads, "y": y}, defaults)
    assert (effect["a"], effect["b"], effect["causes"]) == (6, 7, ["y"])


def test_an_edition_reads_as_a_short_list_of_changes(run):
    lines = lines_of(run("diff", "aashto-9", "aashto-10"))
    assert len(lines) <= 70
    assert sum(line.startswith("Basic development length (") for line in lines) == 1


def test_two_manuals_with_no_job_take_one_screen(run):
    assert len(lines_of(run("diff", "mndot", "indot"))) <= 70
