"""A provision's standing follows from the sources that it names, and is never overstated."""

import pytest

from deckrules.engine import Job, evaluate, load_rules
from deckrules.engine.load.standing import ground_for
from deckrules.reports.catalogue.foundations import single_sources

SOURCES = {
    "Ames": "own document",
    "Boyd Manual": "own document",
    "Copy": "one source",
    "Draft": "one source",
    "two tools": "two sources",
    "Geometry": "no clause",
}
RULES = """
    sources: {Ames: own document, two tools: two sources, Geometry: no clause}
    provisions:
      far: {cite: Geometry, input: yes/no, default: no}
      load: {cite: Code 1, via: Ames 1, formula: 4}
      floor: {cite: Code 2, via: Ames 2, formula: 1}
      demand: {cite: Ames 3, greatest_of: {load: load, floor: floor}}
      capacity:
        cite: Code 4
        via: two tools
        cases: {far: {when: far, cite: Code 5, via: Ames 5, formula: 6}, near: 5}
      strength: {cite: Code 6, via: two tools, require: demand <= capacity}
      other: {cite: Code 7, via: Ames 7, require: floor <= 9}
"""


@pytest.mark.parametrize(
    ("cite", "via", "standing"),
    [
        ("Ames 9.2", "", "own document"),
        ("Copy 3", "", "one source"),
        ("Geometry", "Ames 9.3", "no clause"),
        ("Code 5.6", "", "not stated"),
        ("Amesbury 1", "", "not stated"),
        ("Ames 9.2", "Boyd Manual 1", "one source"),
        ("Code 5.6", "Ames 9.3 F, Boyd Manual Eq. 61-2.5(02)", "two sources"),
        ("Code 5.6", "Ames 9.3, and two tools", "two sources"),
        ("Code 5.6", "Ames 9.3 and Copy 3", "two sources"),
        ("Code 5.6", "Copy 3, Draft 4", "one source"),
        ("Code 5.6", "Ames 9.3, Ames 9.4 and Appendix C", "one source"),
        ("Code 5.6", "Ames 9.3, Nobody 2", "one source"),
        ("Code 5.6", "Ames 9.3; Boyd Manual 1", "one source"),
        ("Code 5.6", "Ames 9.3 for the area, Boyd Manual 1", "one source"),
        ("Code 5.6", "two tools for the size, and one for the rest", "one source"),
    ],
)
def test_only_a_bare_list_of_known_sources_counts_as_two(cite, via, standing):
    assert ground_for(cite, via, SOURCES).standing == standing


@pytest.fixture(scope="module")
def base(make_pack):
    return make_pack(RULES)


@pytest.mark.parametrize(
    ("says", "standing"),
    [
        ("override: replace, require: floor <= 8", "own document"),
        ("override: replace", "own document"),
        ("override: replace, title: The same rule", "one source"),
        ("override: tighten, require: floor <= 8", "one source"),
        ("override: replace, require: {a: {cite: Code 9, require: far}}", "not stated"),
    ],
)
def test_an_override_is_as_well_founded_as_its_weakest_part(make_pack, base, says, standing):
    pack = make_pack(f"provisions: {{other: {{cite: Ames 8, {says}}}}}", base)
    assert load_rules(pack).provisions["other"].standing == standing


def test_a_later_pack_cannot_raise_the_standing_of_one_below(make_pack):
    below = make_pack("provisions: {x: {cite: Code 1, formula: 1}}")
    pack = make_pack("sources: {Code: own document}", below)
    assert load_rules(pack).provisions["x"].standing == "not stated"


@pytest.mark.parametrize(
    ("values", "cites"),
    [({}, ["Code 1"]), ({"far": "yes"}, ["Code 1", "Code 5"]), ({"load": "4.5"}, [])],
)
def test_only_what_reaches_the_governing_check_is_named(base, values, cites):
    trace = evaluate(Job().with_values(values), load_rules(base))
    assert [ground.cite for ground in single_sources(trace)] == cites
