import pytest

from deckrules.engine import InputError, evaluate, load_job, load_rules
from deckrules.reports import render

BASE = """
    templates:
      doubled:
        parameters: {x: a length}
        provisions:
          twice: {cite: B 4, unit: in, formula: 2 * x}
    provisions:
      t: {cite: B 1, input: in}
      cover: {title: Cover, cite: B 2, unit: in, formula: 2 in}
      least_t: {cite: B 3, unit: in, formula: 7 in}
      thick_enough: {cite: B 3, require: t >= least_t}
      left: {use: doubled, with: {x: cover}}
      right: {use: doubled, with: {x: least_t}}
"""


@pytest.fixture(scope="module")
def base(make_pack):
    return make_pack(BASE)


@pytest.fixture(scope="module")
def over(make_pack, base):
    return lambda line, below=base: make_pack(f"provisions:\n  {line}", extends=below)


def test_an_override_reaches_every_later_result_and_keeps_other_fields(over, work):
    agency = over("cover: {override: replace, cite: A, formula: inherited + 0.5 in}")
    project = over("cover: {override: replace, cite: P, formula: 2 * inherited}", agency)
    assert work(project, "left.twice").value() == 10
    provision = work(project, "cover").provision
    assert (provision.title, [each.cite for each in provision.layers]) == (
        "Cover",
        ["B 2", "A", "P"],
    )


@pytest.mark.parametrize(("limit", "value", "cite"), [("8 in", 8, "A"), ("6 in", 7, "B 3")])
def test_tighten_keeps_both_limits_and_the_stricter_governs(over, work, limit, value, cite):
    step = work(over(f"least_t: {{override: tighten, cite: A, formula: {limit}}}"), "least_t")
    assert (step.value(), step.cite) == (value, cite)


def test_a_tightened_check_keeps_both_requirements(over, work):
    pack = over("thick_enough: {override: tighten, cite: A, require: t <= 9 in}")
    statuses = [work(pack, "thick_enough", {"t": t}).status for t in ("6 in", "8 in", "10 in")]
    assert statuses == ["fail", "pass", "fail"]


def test_a_withdrawn_check_does_not_apply(over, work):
    step = work(over("thick_enough: {override: withdraw, cite: A}"), "thick_enough")
    assert step.status == "not_applicable"


def test_inherited_is_no_cycle_and_takes_the_jobs_value(over, work):
    pack = over("t: {override: replace, cite: A, formula: 'max(inherited, 8 in)'}")
    assert [work(pack, "t", {"t": t}).value() for t in ("7 in", "9 in")] == [8, 9]


def test_an_override_aims_at_a_template_or_at_one_use(make_pack, base, work):
    pack = make_pack(
        """
        templates:
          doubled:
            override: amend
            provisions:
              twice: {override: replace, cite: A, formula: 3 * x}
        provisions:
          right.twice: {override: replace, cite: A, formula: inherited + 1 in}
        """,
        extends=base,
    )
    assert [work(pack, id).value() for id in ("left.twice", "right.twice")] == [6, 22]


def test_dimensions_are_checked_after_layering(over):
    with pytest.raises(InputError) as caught:
        load_rules(over("least_t: {override: replace, cite: A, unit: ksi, formula: 4 ksi}"))
    assert {problem.code for problem in caught.value.problems} == {"dimension"}


def test_one_rule_set_leaves_no_mark_on_the_next(mndot_job):
    job = load_job(mndot_job)
    packs = ("aashto-8", "indot-2008", "aashto-8")
    first, second, third = (render(evaluate(job, load_rules(pack))) for pack in packs)
    assert first == third != second


def test_the_county_pack_of_the_readers_own_folder_reaches_the_resistance(root, mndot_job):
    job = load_job(mndot_job)
    county = load_rules(root / "tests" / "format-1" / "county-2026")
    ids = ["county.strip_width", "county.max_spacing", "county.spacing", "negative.phi_M_n"]
    trace = evaluate(job, county, ids)
    assert trace["county.strip_width"].value() == pytest.approx(26 + 6.6 * 9)
    assert trace["county.max_spacing"].governs == "slab slenderness"
    assert trace["county.spacing"].status == "not_applicable"
    # #4 at 6 in, 3.5 in of cover in 9 in: d = 5.25 in, a = 0.4 * 60 / (0.85 * 4 * 12).
    assert trace["negative.phi_M_n"].value() == pytest.approx(0.9 * 24 * (5.25 - 12 / 40.8) / 12)


@pytest.mark.parametrize(
    ("id", "more", "cite"),
    [("limits", "", "A"), ("least", "", "A"), ("own", "", "C 9"), ("least", ", result: yes", "B")],
)
def test_an_override_that_only_cites_renumbers_the_parts(make_pack, over, work, id, more, cite):
    below = make_pack("""
        provisions:
          limits: {cite: B, require: {one: 1 < 2, two: 2 < 3}}
          least: {cite: B, least_of: {one: 1, two: 2}}
          own: {cite: B, least_of: {one: {cite: C 9, formula: 1}, two: 2}}
    """)
    assert work(over(f"{id}: {{override: replace, cite: A{more}}}", below), id).cite == cite
