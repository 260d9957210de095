import json
import shutil

import pytest

from deckrules.engine.load.folders import SHIPPED

BASE = """
provisions:
  span: {cite: Data, input: ft}
  cover: {cite: Code 1, input: in, default: 2 in}
  limit: {cite: Code 2, unit: ft, formula: 12 ft}
  short: {cite: Code 3, require: span <= limit}
  drains: {cite: Code 4, review: Look at the drains.}
  loads:
    cite: Code Table 1
    columns: {span: ft, moment: kip*ft}
    table: |
      span, moment
      4, 10
      8, 20
      12, 30
"""


@pytest.fixture(scope="module")
def changes(run):
    def changes(a, b):
        result = run("diff", a, b, "--json")
        assert result.exit_code == 0, result.stderr
        return json.loads(result.stdout)["changes"]

    return changes


@pytest.mark.parametrize(
    ("id", "override", "kind", "aspects"),
    [
        ("limit", "override: replace, formula: 11 ft", "changed", ["formula"]),
        ("limit", "override: tighten, formula: 11 ft", "changed", ["limit"]),
        ("limit", "override: replace, valid_if: span > 1 ft", "changed", ["range of validity"]),
        ("cover", "override: replace, default: 3 in", "changed", ["default"]),
        ("cover", "override: replace, formula: 2 in", "changed", ["kind"]),
        ("span", "override: replace, plausible: 1 ft to 9 ft", "changed", ["accepted values"]),
        ("short", "override: replace, applies_if: cover > 1 in", "changed", ["applicability"]),
        ("short", "override: replace, severity: should", "changed", ["severity"]),
        ("drains", "override: replace, review: Ignore the drains.", "changed", ["review"]),
        ("drains", "override: withdraw", "removed", []),
        ("fresh", "formula: 1", "added", []),
        ("short", "override: replace", "equivalent", ["renumbered"]),
        ("limit", "override: replace, formula: 144 in", "equivalent", ["renumbered", "rewritten"]),
        (
            "limit",
            "override: replace, formula: inherited",
            "equivalent",
            ["renumbered", "rewritten"],
        ),
        ("limit", "override: replace, title: Longest", "equivalent", ["renumbered", "reworded"]),
    ],
)
def test_each_sort_of_change_is_named(changes, make_pack, id, override, kind, aspects):
    base = make_pack(BASE)
    agency = make_pack(f"provisions:\n  {id}: {{cite: State 9, {override}}}", extends=base)
    found = [(each["id"], each["kind"], each["aspects"]) for each in changes(base, agency)]
    assert found == [(id, kind, aspects)]


def test_a_pack_against_itself_is_empty(changes):
    assert changes("mndot", "mndot") == []


def test_an_agency_reviews_its_own_revision(changes, tmp_path):
    revised = shutil.copytree(SHIPPED / "aashto-8", tmp_path / "revised")
    assert changes("aashto-8", revised) == []
    (table,) = revised.rglob("table-a4-1.csv")
    text = table.read_text("utf-8")
    assert text.count("6.29,") == 1
    table.write_text(text.replace("6.29,", "6.92,"), "utf-8")
    (change,) = changes("aashto-8", revised)
    assert change["cells"] == [{"row": {"spacing": 9}, "column": "positive", "a": 6.29, "b": 6.92}]


def test_table_rows_are_matched_wherever_they_stand(changes, make_pack, run):
    base = make_pack(BASE)
    turned = make_pack(BASE.replace("4, 10\n      8, 20", "8, 20\n      4, 10"))
    assert [each["kind"] for each in changes(base, turned)] == ["equivalent"]
    revised = make_pack(BASE.replace("4, 10", "2, 5\n      4, 10").replace("30", "30.0001"))
    cells = [(c["row"]["span"], c["a"], c["b"]) for c in changes(base, revised)[0]["cells"]]
    assert cells == [(12, 30, 30.0001), (2, None, 5)]
    assert "30.0001 kip*ft" in run("diff", base, revised).stdout


def test_a_change_in_the_layer_that_an_override_builds_on_is_found(changes, make_pack):
    override = "provisions:\n  limit: {override: replace, cite: State 9, formula: inherited / 2}"
    old, twin, new = (
        make_pack(override, extends=make_pack(text))
        for text in (BASE, BASE, BASE.replace("12 ft", "14 ft"))
    )
    assert changes(old, twin) == []
    (change,) = changes(old, new)
    assert (change["id"], change["kind"]) == ("limit", "changed")
    assert [change[side]["rule"]["inherited rule"] for side in "ab"] == ["12 ft", "14 ft"]


def test_both_wordings_and_citations_stand_side_by_side(run, make_pack, tmp_path):
    base = make_pack(BASE)
    agency = make_pack(
        "provisions:\n  limit: {override: replace, cite: State <9>, formula: span / 2}",
        extends=base,
    )
    result = run("diff", base, agency, "-o", tmp_path / "diff.html")
    lines = [" ".join(line.split()) for line in result.stdout.splitlines()]
    assert "limit limit (formula) Code 2 State <9>" in lines
    assert "rule 12 ft span / 2" in lines
    page = (tmp_path / "diff.html").read_text("utf-8")
    assert "<mfrac>" in page and "State &lt;9&gt;" in page and "Code 2" in page


@pytest.mark.parametrize(
    ("arguments", "said"),
    [
        (["mndot"], "name two packs"),
        (["mndot", "nowhere"], "there is no pack `nowhere`"),
        (["mndot", "aashto-8", "--only", "negative.phi_Mn"], "did you mean `negative.phi_M_n`"),
        (["mndot", "aashto-8", "-o", "diff.txt"], "no report has this extension"),
        (["mndot", "mndot+deck.thicknes=9 in"], "did you mean `deck.thickness`"),
        (
            ["mndot", "mndot+deck.thickness=9"],
            "under mndot-2017 (9): `deck.thickness` needs a unit",
        ),
        (["mndot", "aashto-8", "--set", "deck.thicknes=9 in"], "did you mean `deck.thickness`"),
    ],
)
def test_bad_arguments_are_refused(run, arguments, said):
    result = run("diff", *arguments)
    assert result.exit_code == 2
    assert said in result.stderr


@pytest.mark.parametrize("named", ["Loads.CSV", "loads.csv"])
def test_an_edited_table_is_never_taken_for_the_old_one(diff, make_pack, named):
    text = f"provisions:\n  loads: {{cite: A, columns: {{span: ft}}, table: {named}}}"
    a, b = (make_pack(text, **{"loads.csv": "span\n4\n"}) for _ in range(2))
    before = diff(a, b)
    (b / "loads.csv").write_text("span\n5\n", "utf-8")
    after = diff(a, b)
    assert (before["changes"], [each["id"] for each in after["changes"]]) == ([], ["loads"])
    assert before["rule_sets"][1]["rules_hash"] != after["rule_sets"][1]["rules_hash"]


def test_two_tables_that_trade_names_are_changed(diff, make_pack):
    text = "provisions:\n" + "".join(
        f"  {id}: {{cite: A, columns: {{span: ft}}, table: {id}.csv}}\n" for id in "pq"
    )
    a, b = (make_pack(text, **{"p.csv": "span\n4\n", "q.csv": "span\n5\n"}) for _ in range(2))
    assert diff(a, b)["changes"] == []
    (b / "p.csv").write_text("span\n5\n", "utf-8")
    (b / "q.csv").write_text("span\n4\n", "utf-8")
    assert [each["id"] for each in diff(a, b)["changes"]] == ["p", "q"]
