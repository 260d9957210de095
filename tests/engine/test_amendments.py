"""`override: amend` adds choices and rows to what a pack below has."""

import pytest

from deckrules.engine import InputError, Job, evaluate, load_rules
from deckrules.engine.authoring.lint import lint_loaded
from deckrules.reports import render

BASE = """
provisions:
  county.rail: {cite: Base 1, input: [Type A, Type B], default: Type A}
  county.rails:
    cite: Base Table 1
    columns:
      height: {gives: in, plausible: 12 in to 120 in}
      type: [Type A, Type B]
      finish: {gives: [plain, rubbed], optional: yes}
    table: |
      height, type, finish
      32, Type A, plain
      36, Type B, -
  county.height:
    {cite: Base 2, unit: in, result: yes, lookup: rails, match: {type: rail}, read: height}
  county.finished:
    {cite: Base 3, gives: yes/no, result: yes, lookup: rails, match: {type: rail}, has: finish}
"""
CHOICE = "  county.rail: {override: amend, cite: County 7.1, input: [Type C]}\n"


def rows(*lines, cite="County Table 7", more=""):
    text = "\\n".join(lines)
    return f'  county.rails: {{override: amend, cite: {cite}, {more} table: "{text}"}}\n'


TYPE_C = CHOICE + rows("type, height", "Type C, 42")


@pytest.fixture(scope="module")
def above(make_pack):
    base = make_pack(BASE)
    return lambda text, below=base, **files: make_pack(f"provisions:\n{text}", below, **files)


@pytest.fixture
def height(work):
    return lambda pack, rail: work(pack, "county.height", {"county.rail": rail})


def warnings(pack):
    found = lint_loaded(load_rules(pack))
    return [(each.code, each.message) for each in found if each.code != "no-example"]


def test_it_adds_a_choice_and_a_row_and_keeps_the_rest(above, height, work):
    pack = above(TYPE_C)
    found = [height(pack, rail) for rail in ("Type A", "Type B", "type c")]
    assert [(each.value(), each.cite) for each in found] == [
        (32, "Base 2"), (36, "Base 2"), (42, "County Table 7"),
    ]  # fmt: skip
    assert work(pack, "county.rail").value() == "Type A"
    assert warnings(pack) == []


def test_a_report_cites_an_added_row_only_where_it_is_read(above):
    pack = above(TYPE_C)
    for rail, is_cited in (("Type A", False), ("Type C", True)):
        report = render(evaluate(Job().with_values({"county.rail": rail}), pack), "md").decode()
        assert ("County" in report.replace("county", "")) == is_cited


def test_a_row_may_share_a_value_that_it_is_not_found_by(above, height):
    pack = above(CHOICE + rows("type, height", "Type C, 32"))
    assert [height(pack, rail).value() for rail in ("Type A", "Type C")] == [32, 32]


@pytest.mark.parametrize("gained", ["Type C", "TYPE C"])
def test_a_row_prevails_when_the_pack_below_gains_the_same(above, make_pack, height, gained):
    grown = BASE.replace("Type B]", f"Type B, {gained}]").replace(
        "      36,", f"      54, {gained}, plain\n      36,"
    )
    pack = above(TYPE_C, make_pack(grown))
    assert [height(pack, rail).value() for rail in ("Type C", "type c", "Type B")] == [42, 42, 36]
    assert [code for code, _ in warnings(pack)] == ["replaced-row"] * (gained == "Type C")


def test_rows_found_by_two_columns(make_pack, work):
    base = make_pack("""
        provisions:
          at: {cite: B, input: [mid, end]}
          span: {cite: B, input: ft}
          t:
            cite: B
            columns: {span: ft, at: [mid], M: kip*ft}
            table: "span,at,M\\n6,mid,1\\n8,mid,2"
          M: {cite: B, unit: kip*ft, lookup: t, match: {at: at}, interpolate: {span: span}, read: M}
    """)
    text = 'provisions: {t: {override: amend, cite: U, table: "span,at,M\\n6,end,9\\n96 in,mid,3"}}'
    pack = make_pack(text, base)
    found = [work(pack, "M", {"at": at, "span": s}) for at, s in (("mid", "7 ft"), ("end", "6 ft"))]
    assert [(each.value(), each.cite) for each in found] == [(2, "B; U"), (9, "U")]


def test_later_overrides_keep_what_they_do_not_restate(above, height, work):
    first = above(TYPE_C)
    default = above("  county.rail: {override: replace, cite: T, default: Type C}", first)
    assert work(default, "county.height").value() == 42
    table = '  county.rails: {override: replace, cite: T, table: "type,height\\nType C,50"}'
    replaced = above(table, first)
    assert height(replaced, "Type C").value() == 50
    assert height(replaced, "Type A").status == "out_of_range"
    narrowed = above("  county.rail: {override: replace, cite: T, input: [Type A]}", first)
    with pytest.raises(InputError, match="not one of the choices"):
        height(narrowed, "Type C")


def test_a_new_default_is_reported_as_an_override(above, work):
    pack = above(TYPE_C.replace("[Type C]", "[Type C], default: Type C"))
    step = work(pack, "county.rail")
    assert (step.value(), step.cite) == ("Type C", "County 7.1")
    assert step.provision.kind.choices == ("Type A", "Type B", "Type C")


def test_has_tells_a_value_from_a_blank_and_from_no_row(above, work):
    pack = above(CHOICE)
    rails = ("Type A", "Type B", "Type C")
    found = [work(pack, "county.finished", {"county.rail": rail}).value() for rail in rails]
    assert found == [True, False, False]


def test_columns_adds_choices_to_a_column(above, work):
    added = rows("type,finish", "Type C,stone", more="columns: {finish: [stone]},")
    assert work(above(CHOICE + added), "county.rails").value()[2]["finish"] == "stone"


def test_lint_reports_a_choice_with_no_row_and_a_row_with_no_choice(above):
    assert warnings(above(CHOICE + rows("type, height", "Type D, 42"))) == [
        ("no-row", "the choice `Type C` of `county.rail` has no row in `county.rails`"),
        ("no-choice", "the row `Type D` is not a choice of `county.rail`"),
    ]
    lost = '  county.rails: {override: replace, cite: T, table: "type,height\\nType A,50"}'
    assert [code for code, _ in warnings(above(lost))] == ["no-row"]


def test_lint_passes_a_choice_that_a_condition_keeps_from_the_table(above):
    guard = """  county.height: {override: replace, cite: T, applies_if: 'rail != "Type C"'}"""
    assert warnings(above(CHOICE + guard)) == []


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (rows("type, hieght", "Type C, 42"), "no column `hieght`"),
        (rows("height, finish", "42, plain"), "has no `type`"),
        (rows("type, height", "Type C"), "has 1 cells"),
        (rows("type, height", "Type C, 1067"), "not plausible"),
        (rows("type, finish", "Type C, ruubed"), "not one of the choices"),
        (rows("type, height", "Type C, 42", "Type C, 44"), "cannot tell apart"),
        ("  county.height: {override: amend, cite: T, gives: [a]}", "no list of choices"),
        ("  county.height: {override: amend, cite: T, formula: 3 in}", "cannot add `formula`"),
        ("  county.rails: {override: amend, cite: T, input: [a]}", "cannot add `input`"),
        ("  county.rail: {override: amend, cite: T, input: Type C}", "a list of choices"),
        ("  county.rail: {override: amend, cite: T}", "adds nothing"),
        ("  county.rial: {override: amend, cite: T, input: [a]}", "no `county.rial`"),
    ],
)
def test_a_fault_is_shown_in_the_authors_own_file(above, text, message):
    pack = above(text)
    with pytest.raises(InputError) as caught:
        load_rules(pack)
    (problem,) = caught.value.problems
    assert message in problem.message
    assert problem.place.file == str(pack / "rules.yaml")
