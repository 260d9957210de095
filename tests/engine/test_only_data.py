"""No text of a pack is ever run, and no file outside its folder is read."""

import pytest

from deckrules.engine import InputError, Job, evaluate, load_rules
from deckrules.reports import render

CODE = ["' + str(1 / 0) + '", "\\' + str(1 / 0) #", "{{ 1 / 0 }}", "#panic()", "$ #panic() $"]


@pytest.mark.parametrize("text", CODE)
def test_a_choice_title_or_symbol_that_looks_like_code_stays_text(make_pack, text):
    quoted = "'" + text.replace("'", "''") + "'"
    pack = make_pack(f"""
        provisions:
          kind:
            title: {quoted}
            cite: {quoted}
            symbol: {quoted}
            input: [{quoted}, other]
          is_it:
            cite: T
            require: |
              kind == "{text}"
    """)
    rules = load_rules(pack)
    same, other = (evaluate(Job().with_values({"kind": kind}), rules) for kind in (text, "other"))
    assert (same.verdict, other.verdict) == ("pass", "fail")
    assert all(render(same, format) for format in ("html", "pdf", "docx", "md"))


@pytest.mark.parametrize("name", ["__import__", "__builtins__", "eval", "Bars", "a.__class__"])
def test_a_name_of_pythons_is_an_ordinary_id(make_pack, work, name):
    pack = make_pack(f"""
        provisions:
          {name}: {{cite: T, formula: 3}}
          x: {{cite: T, formula: 2 * {name}}}
    """)
    assert work(pack, "x").value() == 6


@pytest.mark.parametrize("way", ["../{name}", "{whole}", "link.csv"])
def test_a_table_comes_only_from_the_packs_own_folder(make_pack, tmp_path_factory, way):
    outside = tmp_path_factory.getbasetemp() / "outside.csv"
    outside.write_text("span\n1\n")
    named = way.format(name=outside.name, whole=outside)
    pack = make_pack(f"provisions:\n  t: {{cite: T, columns: {{span: ft}}, table: '{named}'}}")
    if way == "link.csv":
        try:
            (pack / way).symlink_to(outside)
        except OSError:
            pytest.skip("this account cannot make links")
    with pytest.raises(InputError, match="outside-pack"):
        load_rules(pack)
