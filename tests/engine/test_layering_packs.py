"""Packs that share a base, laid one on another."""

import pytest

from deckrules.engine import InputError, Job, evaluate, load_job, load_rules
from deckrules.engine.catalogue.hidings import hidden_changes
from deckrules.engine.load.folders import name_from

BASE = """
    templates:
      bar:
        provisions:
          length: {cite: Old 1, unit: in, formula: 10 in}
          fits: {cite: Old 2, require: length <= room}
    provisions:
      room: {cite: Old 3, unit: in, formula: 30 in}
      cover: {cite: Old 4, unit: in, formula: 1 in}
      salted: {cite: Old 5, input: yes/no, default: no}
      covered: {cite: Old 6, require: 5 in >= cover}
      top: {use: bar}
"""
EDITION = """
    templates:
      bar:
        override: amend
        provisions: {length: {override: replace, cite: New 1, formula: 20 in}}
    provisions:
      cover: {override: replace, cite: New 4, formula: 2 in}
"""


@pytest.fixture(scope="module")
def base(make_pack):
    return make_pack(BASE)


@pytest.fixture(scope="module")
def edition(make_pack, base):
    return make_pack(EDITION, base)


def value(rules, id):
    return evaluate(Job(), rules, id)[id].value()


def hidden(rules):
    return [
        (each.by.cite, [one.cite for one in each.hidden], each.in_part)
        for each in hidden_changes(rules)
    ]


def test_the_later_prevails_and_keeps_what_it_does_not_speak_of(make_pack, base, edition):
    agency = make_pack("provisions: {cover: {override: replace, cite: A, formula: 3 in}}", base)
    rules, other_way = load_rules([edition, agency]), load_rules([agency, edition])
    assert (value(rules, "cover"), value(rules, "top.length")) == (3, 20)
    assert value(other_way, "cover") == 2
    assert rules.folders == (edition, agency)
    assert load_rules(name_from(base.cwd(), *rules.folders)).digest == rules.digest
    assert rules.digest != other_way.digest


def test_a_job_a_manifest_and_an_option_all_take_a_list(make_pack, base, edition, run, tmp_path):
    agency = make_pack("provisions: {cover: {override: tighten, cite: A, formula: 1.5 in}}", base)
    (tmp_path / "pack.yaml").write_text(
        f"format: 1\nname: both\nextends: ['{edition}', '{agency}']"
    )
    (tmp_path / "job.yaml").write_text(f"rules:\n  - {edition}\n  - {agency}")
    assert value(load_rules(tmp_path), "cover") == 2
    assert load_rules(tmp_path).name == "both"
    assert evaluate(load_job(tmp_path / "job.yaml"))["cover"].value() == 2
    assert "2 in" in run("eval", "--rules", f"{edition}, {agency}", "cover").stdout


def test_a_comma_in_a_folders_name_is_no_separator(edition, base, tmp_path):
    (folder := tmp_path / "Smith, Jones").mkdir()
    (folder / "pack.yaml").write_text(f"format: 1\nname: firm\nextends: '{base}'")
    assert load_rules(folder).folders == (folder,)
    assert load_rules([edition, folder]).folders == (edition, folder)


def test_naming_a_base_changes_nothing(base, edition):
    assert load_rules([base, edition]) is load_rules(edition)


@pytest.mark.parametrize(
    ("names", "said"),
    [
        ("{edition},{base}", "lies below it already"),
        ("{edition},{edition}", "named twice"),
        ("{edition},{apart}", "share no base"),
        ("{edition},", "a name is missing"),
        ("aashto-10 + mndot", "write aashto-10,mndot"),
        ("{edition},nowhere", "there is no pack `nowhere`"),
    ],
)
def test_what_cannot_be_layered_is_refused(make_pack, base, edition, names, said):
    with pytest.raises(InputError, match=said):
        load_rules(names.format(base=base, edition=edition, apart=make_pack("provisions: {}")))


@pytest.mark.parametrize(
    ("says", "expected"),
    [
        ("cover: {override: replace, cite: A, formula: 3 in}", [("A", ["New 4"], False)]),
        ("top.length: {override: replace, cite: A, formula: 9 in}", [("A", ["New 1"], False)]),
        ("covered: {override: replace, cite: A, require: salted}", [("A", ["New 4"], False)]),
        ("top.fits: {override: withdraw, cite: A}", [("A", ["New 1"], False)]),
        (
            "cover: {override: replace, cite: A,"
            " cases: {salt: {when: salted, formula: 3 in}, other: inherited}}",
            [("A", ["New 4"], True)],
        ),
        ("cover: {override: replace, cite: A, formula: inherited + 1 in}", []),
        ("cover: {override: tighten, cite: A, formula: 3 in}", []),
        ("cover: {override: replace, cite: A, title: Clear cover}", []),
        ("room: {override: replace, cite: A, formula: 40 in}", []),
    ],
)
def test_a_clause_that_hides_a_change_is_listed(make_pack, base, edition, says, expected):
    agency = make_pack(f"provisions:\n  {says}", base)
    assert hidden(load_rules([edition, agency])) == expected
    assert hidden(load_rules(agency)) == []


def test_a_change_is_hidden_at_the_agencys_own_use_of_a_template(make_pack, base, edition):
    says = "provisions: {low: {use: bar}, low.length: {override: replace, cite: A, formula: 9 in}}"
    assert hidden(load_rules([edition, make_pack(says, base)])) == [("A", ["New 1"], False)]


def test_of_two_packs_that_define_one_id_the_later_prevails_and_is_listed(make_pack, base):
    first, second = (
        make_pack(f"provisions: {{extra: {{cite: P{n}, formula: {n}}}}}", base) for n in (1, 2)
    )
    rules = load_rules([first, second])
    assert (value(rules, "extra"), hidden(rules)) == (2, [("P2", ["P1"], False)])


def test_lint_and_the_notice_tell_of_it_until_a_pack_on_both_decides(make_pack, base, edition, run):
    agency = make_pack("provisions: {cover: {override: replace, cite: A, formula: 3 in}}", base)
    both = f"{edition},{agency}"
    assert "warning [hidden-change]: cover (`cover`)" in run("lint", both).stdout
    assert "set aside changes" in load_rules(make_pack("provisions: {}", both)).notices[0]
    decided = make_pack("provisions: {cover: {override: replace, cite: Memo 1}}", both)
    assert load_rules(decided).notices == []


def test_a_later_packs_usual_calculations_keep_those_of_a_pack_beside_it(make_pack, base):
    first, second = (make_pack("provisions: {}", base) for _ in range(2))
    for folder, more in ((first, "{a: A}"), (second, "{b: B, c: C}\nusual: [b]")):
        with (folder / "pack.yaml").open("a") as manifest:
            manifest.write(f"calculations: {more}")
    assert load_rules([first, second]).usual == ("b", "a")


def test_an_amendment_adds_a_calculation_and_leaves_the_citation(make_pack):
    says = "provisions: {deck.strength_limit: {override: amend, cite: A, calculation: walls}}"
    folder = make_pack(says, "aashto-8")
    with (folder / "pack.yaml").open("a") as manifest:
        manifest.write("calculations: {walls: Walls}")
    check = load_rules(folder).provisions["deck.strength_limit"]
    assert (check.calculations, check.cite) == (("interior", "overhang", "walls"), "AASHTO 5.4.2.1")
