"""A user's pack keeps its meaning when a shipped pack gains one of its names.

The shipped pack here is a made-up one. `FIRST` lists what it had when the user's pack was written.
"""

import pytest

from deckrules.engine import InputError, Job, evaluate, load_rules
from deckrules.engine.authoring.lint import lint_loaded
from deckrules.engine.load import additions, folders

FIRST = {
    "slab.t", "slab.twice", "slab.spare", "calculation slab",
    "template doubled", "template doubled twice",
}  # fmt: skip
GROWN = """
calculation: slab
templates:
  doubled:
    provisions:
      twice: {cite: S, unit: in, formula: 2 * t}
      half: {cite: S, unit: in, formula: t / 2}
  tripled:
    provisions:
      thrice: {cite: S, unit: in, formula: 3 * t}
provisions:
  slab.t: {cite: S, input: in, default: 8 in}
  slab.spare: {cite: S, unit: in, formula: 1 in}
  slab: {use: doubled}
  slab.least: {cite: S, input: in, default: 7 in}
  slab.limit: {cite: S, require: t >= least}
  bay: {use: [doubled, tripled]}
  bay.t: {cite: S, unit: in, formula: slab.t + slab.spare}
  bay.parts: {cite: S, columns: {w: in}, rows: {a: {w: 1 in}, b: {w: 2 in}}}
  bay.total: {cite: S, unit: in, formula: sum(parts.w)}
  pier.limit: {cite: S, calculation: piers, require: slab.t >= 20 in}
"""


@pytest.fixture(autouse=True)
def grown(tmp_path, monkeypatch):
    folder = tmp_path / "shipped" / "grown"
    folder.mkdir(parents=True)
    calculations = "calculations: {slab: Slab, piers: Piers}\nusual: [slab]\n"
    (folder / "pack.yaml").write_text(f"format: 1\nname: grown\n{calculations}")
    (folder / "rules.yaml").write_text(GROWN)
    monkeypatch.setattr(folders, "SHIPPED", folder.parent)
    monkeypatch.setattr(additions, "first_names", lambda _: FIRST)


@pytest.fixture
def own(make_pack):
    return lambda text: make_pack(text, extends="grown")


def values(pack, *ids, given=None):
    trace = evaluate(Job().with_values(given or {}), load_rules(pack), ids)
    return [trace[id].status if trace[id].is_check else trace[id].value() for id in ids]


def test_each_side_keeps_its_own_id(own):
    pack = own("""
        provisions:
          slab.least: {cite: U, input: ksi}
          slab.limit: {cite: U, require: least >= 4 ksi}
    """)
    ids = "slab.least", "slab.limit", "shipped.slab.least", "shipped.slab.limit"
    given = {"slab.least": "5 ksi", "slab.t": "6 in"}
    assert values(pack, *ids, given=given) == [5, "pass", 7, "fail"]
    assert evaluate(Job().with_values(given), load_rules(pack)).verdict == "fail"


def test_lint_shows_the_pair(own):
    pack = own("provisions: {slab.limit: {cite: U, require: 1 < 2}}")
    (found,) = [each for each in lint_loaded(load_rules(pack)) if each.code == "namesake"]
    assert "`shipped.slab.limit`" in found.message
    assert found.place.file.startswith(str(pack))
    assert "grown" in found.related[0][1].file


def test_a_first_id_defined_again_is_still_a_forgotten_override(own):
    with pytest.raises(InputError, match="defined already"):
        load_rules(own("provisions: {slab.spare: {cite: U, unit: in, formula: 2 in}}"))


def test_an_added_id_can_be_overridden_under_either_name(own, make_pack):
    change = "{override: replace, cite: P, default: 9 in}"
    assert values(own(f"provisions: {{slab.least: {change}}}"), "slab.limit") == ["fail"]
    below = own("provisions: {slab.least: {cite: U, unit: in, formula: 1 in}}")
    above = make_pack(f"provisions: {{shipped.slab.least: {change}}}", extends=below)
    assert values(above, "slab.limit", "slab.least") == ["fail", 1]


def test_an_added_id_captures_no_short_name(own):
    pack = own("""
        provisions:
          least: {cite: U, unit: in, formula: 1 in}
          slab.near: {cite: U, unit: in, formula: least}
          other.t: {cite: U, unit: in, formula: 3 in}
          bound: {cite: U, unit: in, formula: bay.t, where: {bay: other}}
    """)
    assert values(pack, "slab.near", "bound") == [1, 3]


def test_a_list_and_its_columns_are_parted_together(own):
    pack = own("provisions: {bay.parts.w: {cite: U, unit: in, formula: 10 in}}")
    assert values(pack, "bay.parts.w", "bay.total") == [10, 3]


def test_a_template_may_gain_a_member_or_a_namesake(own):
    pack = own("""
        templates:
          tripled:
            provisions:
              thrice: {cite: U, unit: in, formula: 30 * t}
        provisions:
          mine: {use: [doubled, tripled]}
          mine.t: {cite: U, unit: in, formula: 1 in}
          mine.half: {cite: U, unit: in, formula: 100 in}
    """)
    assert values(pack, "mine.thrice", "bay.thrice", "mine.half") == [30, 27, 100]


def test_an_amendment_reaches_a_new_use_and_not_the_users_namesake(own):
    pack = own("""
        templates:
          doubled:
            override: amend
            provisions:
              twice: {override: replace, cite: U, formula: 5 * t}
        provisions:
          bay.twice: {cite: U, unit: in, formula: 1 in}
    """)
    assert values(pack, "slab.twice", "shipped.bay.twice", "bay.twice") == [40, 45, 1]


def test_a_calculation_of_the_same_name_stays_the_users_and_stays_usual(own):
    pack = own("provisions: {mine: {cite: U, calculation: piers, require: 1 < 2}}")
    with (pack / "pack.yaml").open("a") as manifest:
        manifest.write("calculations: {piers: Our piers}\n")
    rules = load_rules(pack)
    assert rules.usual == ("slab", "piers")
    assert rules.provisions["mine"].calculations == ("piers",)
    assert rules.provisions["pier.limit"].calculations == ("shipped.piers",)


RESHAPED = "provisions: {slab.spare: {override: replace, cite: U, unit: ksi, formula: 1 ksi}}"
AMENDED = """
    templates:
      doubled: {override: amend, provisions: {x: {cite: U, unit: in, formula: spare}}}
"""


@pytest.mark.parametrize(("text", "id"), [(RESHAPED, "bay.t"), (AMENDED, "bay.x")])
def test_what_the_users_pack_leaves_unworkable_is_out_of_range(own, work, text, id):
    assert work(own(text), id).status == "out_of_range"


def test_a_withdrawn_value_may_come_to_be_needed(own, work):
    pack = own("provisions: {slab.spare: {override: withdraw, cite: U}}")
    assert work(pack, "bay.t").value() is None


def test_a_user_may_build_on_a_group_of_added_ids(own):
    pack = own("""
        templates:
          doubled:
            override: amend
            provisions:
              more: {cite: U, unit: in, formula: t + 1 in}
        provisions:
          bay.mine: {use: doubled}
          bay.mine.t: {cite: U, unit: in, formula: more_of_bay}
          bay.mine.more_of_bay: {cite: U, unit: in, formula: bay.more}
    """)
    assert values(pack, "bay.mine.twice") == [2 * (8 + 1 + 1)]


def test_a_shipped_template_under_a_gained_prefix_works_on_the_users_ids(own):
    pack = own("""
        provisions:
          bay: {use: doubled}
          bay.t: {cite: U, unit: in, formula: 1 in}
    """)
    assert values(pack, "bay.twice", "shipped.bay.twice") == [2, 18]
