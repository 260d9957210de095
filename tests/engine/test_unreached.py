import json

from deckrules.engine import load_rules
from deckrules.engine.verification.unreached import unreached

RULES = """
    templates:
      limit:
        parameters: {L: span}
        provisions:
          depth:
            cite: A
            unit: in
            greatest_of:
              floor: 6 in
              slender: L / 20
    provisions:
      span: {cite: A, input: ft}
      salted: {cite: A, input: yes/no, default: no}
      one: {use: limit, with: {L: span}}
      two: {use: limit, with: {L: 2 * span}}
      cover:
        cite: A
        unit: in
        cases:
          salt: {when: salted, formula: 3 in}
          long: {when: span > 50 ft, out_of_range: too long}
          otherwise: 2 in
      fits:
        cite: A
        require:
          deep: one.depth <= 12 in
          covered: {when: salted, require: cover <= 4 in}
"""


def example(given, expect):
    return f"examples: {{it: {{cite: A, given: {{{given}}}, expect: {{{expect}}}}}}}"


def gaps(pack):
    return [(each.id, each.sort, *each.labels) for each in unreached(load_rules(pack))]


def test_with_no_example_each_place_is_listed_once(make_pack):
    assert gaps(make_pack(RULES)) == [
        ("one.depth", "candidate", "floor"),
        ("one.depth", "candidate", "slender"),
        ("salted", "default"),
        ("cover", "case", "salt"),
        ("cover", "case", "long"),
        ("cover", "case", "otherwise"),
        ("fits", "check", "deep"),
        ("fits", "check", "covered"),
    ]


def test_any_use_of_a_template_reaches_its_branches(make_pack):
    both = example("span: 8 ft", "one.depth: 6 in, two.depth: 9.6 in")
    assert not [gap for gap in gaps(make_pack(RULES, examples=both)) if gap[1] == "candidate"]


def test_only_what_was_taken_governed_or_judged_is_reached(make_pack):
    pack = make_pack(RULES, examples=example("span: 60 ft", "fits: fail, cover: out_of_range"))
    assert gaps(pack) == [
        ("one.depth", "candidate", "floor"),
        ("cover", "case", "salt"),
        ("cover", "case", "otherwise"),
        ("fits", "check", "covered"),
    ]


def test_a_value_that_is_given_or_missing_reaches_nothing(make_pack):
    idle = example("cover: 2 in", "cover: 2 in, one.depth: missing")
    assert gaps(make_pack(RULES, examples=idle)) == gaps(make_pack(RULES))


def test_a_pack_answers_only_for_what_it_states(make_pack):
    own = "provisions: {fits: {override: tighten, cite: B, require: span <= 30 ft}}"
    base = make_pack(RULES)
    assert gaps(make_pack(own, extends=base)) == [("fits", "check", "B")]
    assert gaps(make_pack(own, extends=base, examples=example("span: 8 ft", "fits: pass"))) == []


def test_each_row_of_a_list_counts(make_pack):
    rules = """
        provisions:
          curb: {cite: A, input: yes/no}
          parts:
            cite: A
            columns: {width: in}
            rows:
              stem: {width: 6 in}
              wide: {width: 20 in}
              curb: {when: curb, width: 9 in}
          capped:
            cite: A
            unit: in
            for_each: parts
            least_of: {own: width, cap: 12 in}
    """
    pack = make_pack(rules, examples=example("curb: no", "'capped[stem]': 6 in"))
    assert gaps(pack) == [("parts", "row", "curb")]


def test_the_command_names_the_line_and_exits_1(make_pack, run):
    pack = make_pack(RULES)
    shown = run("verify", pack, "--unreached")
    assert shown.exit_code == 1
    assert "rules.yaml:9:18: no example is governed by the candidate `floor` of" in shown.stdout
    first = json.loads(run("verify", pack, "--unreached", "--json").stdout)["unreached"][0]
    assert (first["id"], first["labels"], first["line"]) == ("one.depth", ["floor"], 9)
