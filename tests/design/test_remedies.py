import json

import pytest

from deckrules.engine import Job, load_rules
from deckrules.engine.design.designer import design
from deckrules.engine.design.remedies import remedies_for
from deckrules.engine.design.space import read_space

# The most steel is a #6 at 6 in., which gives an `area` of 6.
SLAB = """
    provisions:
      sizes:
        cite: x
        columns: {size: whole number, weight: plf}
        table: |
          size, weight
          4, 0.668
          6, 1.502
      load: {cite: x, input: number}
      depth: {title: Depth, cite: x, input: in, default: 8 in}
      reach: {title: Reach, cite: x, input: ft, default: 4 ft}
      cover: {title: Cover, cite: x, input: in, default: 2 in}
      edge: {title: Edge distance, cite: x, input: in, default: 2 in}
      method: {cite: x, input: [table, analysis], default: table}
      span: {cite: x, input: ft, default: 9 ft}
      top: {title: Top bars, cite: x, input: bars}
      area: {cite: x, formula: size(top)^2 * 1 in / spacing(top)}
      demand:
        cite: x
        valid_if: {tabled spans: 'method == "analysis" or span <= 15 ft'}
        formula: load * reach / 4 ft
      strength: {cite: x, require: demand <= area * depth / 1 in}
      shallow: {cite: x, require: depth <= 13 in}
      edge_limit: {title: Edge limit, cite: x, require: edge >= 1.5 in}
      covered:
        cite: x
        require: {least: cover >= 2 in, for the bar: cover >= size(top) * 0.125 in}
    design:
      weights: sizes
      vary:
        top: {sizes: [4, 6], spacing: 6 in to 12 in, step: 2 in}
        depth: {range: 6 in to 20 in, step: 0.5 in}
        reach: {range: 3'-0" to 6'-0", step: 1 in, safer: less}
        cover: {range: 1 in to 3 in, step: 0.25 in}
        method: {choices: [table, analysis]}
"""


@pytest.fixture(scope="module")
def slab(make_pack):
    return make_pack(SLAB)


@pytest.mark.parametrize(
    ("values", "expected"),
    [
        ({"load": "48"}, []),
        # 55 / 6 = 9.17 in., and 48 / 55 of 48 in. = 41.9 in.
        ({"load": "55"}, [{"depth": "9.5 in"}, {"reach": "3'-5\""}]),
        # Only 12.5 and 13 in. pass, and the strides land on 12 and 16 in.
        ({"load": "74"}, [{"depth": "12.5 in"}]),
        ({"load": "20", "cover": "1 in"}, [{"cover": "2 in"}]),
        ({"load": "20", "span": "16 ft"}, [{"method": "analysis"}]),
        ({"load": "66", "cover": "1 in"}, [{"depth": "11 in", "cover": "2 in"}]),
        ({"load": "500"}, []),
    ],
)
def test_each_remedy_is_the_least_that_works(slab, values, expected):
    job, rules = Job().with_values(values), load_rules(slab)
    remedies = remedies_for(job, design(job, rules))
    assert [each.values for each in remedies] == expected
    assert all(design(job.with_values(each), rules).verdict == "pass" for each in expected)


def test_a_limit_that_bars_cannot_affect_leaves_them_designed(run, slab, tmp_path):
    (job := tmp_path / "job.yaml").write_text("load: 20\nedge: 1 in\ncover: 1.75 in\n")
    result = run("design", job, "--rules", slab, "--json")
    said = json.loads(result.stdout)
    assert (result.exit_code, said["choices"], said["remedies"]) == (1, {}, [])
    assert said["schedule"] == [{"id": "top", "title": "Top bars", "value": "#4 @ 6 in"}]
    printed = run("design", job, "--rules", slab).stdout
    assert "#4 @ 6 in" in printed
    assert "Edge distance: 1.5 in or more" in printed


def test_a_printed_remedy_can_be_set_as_it_stands(run, slab, tmp_path):
    (job := tmp_path / "job.yaml").write_text("load: 55\n")
    said = json.loads(run("design", job, "--rules", slab, "--json").stdout)
    assert said["remedies"] == [
        {"id": "depth", "value": "9.5 in"},
        {"id": "reach", "value": "3'-5\""},
    ]
    assert said["schedule"] == []
    assert '--set "reach=3 ft 5 in"' in run("design", job, "--rules", slab).stdout
    assert run("design", job, "--rules", slab, "--set", "reach=3 ft 5 in").exit_code == 0


def test_a_value_that_a_pack_sets_by_formula_is_no_remedy(make_pack, slab):
    pack = make_pack("provisions: {depth: {override: replace, cite: y, formula: 8 in}}", slab)
    job = Job().with_values({"load": "55"})
    remedies = remedies_for(job, design(job, load_rules(pack)))
    assert [each.values for each in remedies] == [{"reach": "3'-5\""}]


def test_a_users_namesake_is_not_taken_for_what_a_shipped_pack_varies(make_pack):
    own = "provisions: {overhang.thickening: {cite: Ours, input: ksi, default: 1 ksi}}"
    varied = [each.id for each in read_space(load_rules(make_pack(own, "aashto-8"))).dimensions]
    assert [id for id in varied if "thickening" in id] == ["shipped.overhang.thickening"]


def test_held_bars_that_fail_are_not_said_to_meet_their_checks(run, make_pack, slab, tmp_path):
    text = """
        provisions:
          low: {cite: x, input: bars}
          close: {cite: x, require: spacing(low) <= 9 in}
        design: {vary: {low: {sizes: [4], spacing: 6 in to 12 in, step: 2 in}}}
    """
    job = tmp_path / "job.yaml"
    job.write_text(f"rules: '{make_pack(text, extends=slab)}'\nload: 48\ntop: '#4 @ 12 in'")
    said = run("design", job, "--keep", "top").stdout
    assert "These bars meet every check that they bear on" in said
    assert "NO DESIGN PASSES" in said


def test_a_range_of_ones_own_runs_upward_unless_it_says_otherwise(make_pack, slab):
    """A pack may have listed the id before the pack below it did."""

    def first_reach(entry):
        rules = load_rules(make_pack(f"design: {{vary: {{reach: {entry}}}}}", extends=slab))
        return next(each for each in read_space(rules).dimensions if each.id == "reach").values[0]

    assert first_reach("{range: 2 ft to 5 ft, step: 1 ft}") == "2 ft"
    assert first_reach("{range: 2 ft to 5 ft, step: 1 ft, safer: less}") == "5 ft"
    assert first_reach("{range: 2 ft to 5 ft}") == "5 ft"


@pytest.mark.parametrize(
    ("stated", "chosen"),
    [
        ({"east.reach": "3 ft"}, {"hooked": "yes"}),
        ({"east.hooked": "no"}, {"west.hooked": "yes"}),
        ({"east.hooked": "no", "west.hooked": "no"}, {}),
    ],
)
def test_a_schedule_never_contradicts_a_detail_given_at_a_place(make_pack, slab, stated, chosen):
    text = """
        places: {names: {east: east edge, west: west edge}, may_differ: [hooked, reach]}
        provisions:
          hooked: {cite: x, input: yes/no}
          anchored: {cite: x, require: hooked or reach <= 5 ft}
        design: {vary: {top: {with: {hooked: yes}}}}
    """
    found = design(Job().with_values({"load": "10"} | stated), load_rules(make_pack(text, slab)))
    assert {each.id: each.value for each in found.choices if each.is_detail} == chosen
