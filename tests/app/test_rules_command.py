import json

import pytest

from deckrules.engine.catalogue.coverage import matching
from deckrules.engine.load.folders import shipped_packs

RULES = """
    provisions:
      span: {title: Clear span, cite: Manual 5.7, input: ft, plausible: 2 ft to 30 ft}
      salted: {cite: Manual 4.5.7, input: yes/no, default: no}
      slab.depth:
        title: Least depth
        cite: Manual 5.7.2
        note: Keeps cracks fine.
        unit: in
        where: {S: span as ft}
        greatest_of:
          slender: (S + 10) * 0.4
          salt: {when: salted, formula: 8 in, cite: Memo 12}
      slab.cracks: {title: Cracks, cite: Manual 5.70, severity: should, require: depth <= 12 in}
      drains: {cite: Manual 6, review: "Look at [bold]them."}
      sizes:
        cite: Manual 7
        columns: {span: ft, bars: bars}
        table: "span, bars\\n6, #4 @ 6\\n8, -"
"""
COVERAGE = """
    coverage:
      Manual 5.7: {title: Slabs, provisions: [slab.*, span]}
      Manual 6: {title: Drains, provisions: drains}
      Manual 7: {title: Bars, provisions: [sizes], not_encoded: The last row is unreadable.}
      Manual 8: {title: Joints, not_encoded: A figure only.}
"""


@pytest.fixture(scope="module")
def pack(make_pack):
    return make_pack(RULES, coverage=COVERAGE)


@pytest.mark.parametrize(
    ("query", "ids"),
    [
        ("5.7", ["span", "slab.depth"]),
        ("MANUAL 5.7.2", ["slab.depth"]),
        ("memo 12", ["slab.depth"]),
        ("cracks", ["slab.cracks", "slab.depth"]),
        ("slab.* check", ["slab.cracks"]),
        ("input", ["span", "salted"]),
        ("SPAN", ["span"]),
        ("(", []),
    ],
)
def test_search_by_article_words_role_and_pattern(run, pack, query, ids):
    found = json.loads(run("rules", pack, *query.split(), "--json").stdout)["provisions"]
    assert [each["id"] for each in found] == ids


def test_one_id_is_shown_in_full_with_the_layers_below(run, pack, make_pack):
    own = "provisions: {slab.depth: {override: replace, cite: B 1, formula: inherited + 1 in}}"
    base = run("rules", pack, "slab.depth").stdout
    assert "salt, when salted [Memo 12]: 8 in" in base
    assert "S = span as ft: Clear span" in base
    assert "Used by:\n  slab.cracks" in base
    above = make_pack(own, extends=pack)
    assert "inherited + 1 in" in (shown := run("rules", above, "slab.depth").stdout)
    assert "slender: (S + 10) * 0.4" in shown
    assert "Used by:\n  slab.depth" in run("rules", above, "span").stdout


def test_tables_and_review_items_are_shown_as_written(run, pack):
    assert "#4 @ 6 in" in run("rules", pack, "sizes").stdout
    assert "Look at [bold]them." in run("rules", pack, "drains").stdout


def test_a_misspelt_id_gets_the_nearest(run, pack):
    assert "did you mean `slab.depth`" in run("rules", pack, "slab.dpeth").stdout


def test_with_no_pack_the_shipped_ones_are_listed(run):
    packs = json.loads(run("rules", "--json").stdout)["packs"]
    assert [each["name"] for each in packs] == shipped_packs()
    assert all(name in run("rules").stdout for name in shipped_packs())
    assert run("rules", "--coverage").exit_code == 2


def test_coverage_says_how_far_each_article_is_encoded(run, pack):
    rows = json.loads(run("rules", pack, "--coverage", "--json").stdout)["coverage"]
    assert [row["extent"] for row in rows] == ["encoded", "review", "in_part", "not_encoded"]
    assert rows[0]["provisions"] == ["slab.depth", "slab.cracks", "span"]
    shown = run("rules", pack, "--coverage", "unreadable").stdout
    assert "Left out: The last row is unreadable." in shown
    assert "Joints" not in shown


@pytest.mark.parametrize(
    ("entry", "said"),
    [
        ("A: {provisions: [slab.dpeth]}", "did you mean `slab.depth`"),
        ("A: {provisions: [slab]}", "write `slab.*`"),
        ("A: {provisions: [beam.*]}", "names no provision"),
        ("A: {title: Nothing}", "give the reason"),
        ("A: {provision: [span]}", "did you mean `provisions`"),
        ("Manual 6: {provisions: [span]}", "listed twice"),
    ],
)
def test_a_faulty_coverage_entry_is_an_error_at_its_line(run, make_pack, entry, said):
    pack = make_pack(RULES, coverage=COVERAGE, more=f"coverage:\n  {entry}\n")
    result = run("rules", pack, "--coverage")
    assert result.exit_code == 2
    assert "more.yaml:2:" in result.stderr
    assert said in result.stderr


def test_patterns_match_whole_ids():
    ids = ["a.phi", "a.b.phi", "a.phi_M_n", "a" * 60]
    assert matching("*.phi", ids) == ["a.phi", "a.b.phi"]
    assert matching("a*phi*n", ids) == ["a.phi_M_n"]
    assert matching("*a" * 30 + "*z", ids) == []
