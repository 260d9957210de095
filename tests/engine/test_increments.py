"""Laying a pack on a compiled chain gives just what compiling the whole chain gives."""

import subprocess
import sys
from dataclasses import fields
from pathlib import Path

import pytest

from deckrules.engine import InputError, load_rules
from deckrules.engine.load import loading
from deckrules.engine.load.folders import find_packs, read_chain
from deckrules.engine.load.increments import compile_onto
from deckrules.engine.load.pipeline import compile_rules, compile_whole

BASE = """
    templates:
      plate:
        parameters: {t: thickness}
        provisions:
          area: {cite: B, unit: in^2, formula: t * width}
          enough: {cite: B, require: area >= least}
    provisions:
      width: {cite: B, input: in, default: 12 in}
      least: {cite: B, unit: in^2, formula: 3 in^2}
      kind: {cite: B, input: [a, b], default: a}
      bars: {cite: B, input: bars}
      sizes:
        cite: B
        columns: {size: whole number, area: in^2}
        of_bars: [area]
        table: "size, area\\n4, 0.2"
      depths:
        cite: B
        columns: {kind: [a, b], grade: [x, y], depth: in}
        table: "kind, grade, depth\\na, x, 1\\nb, x, 2"
      depth: {cite: B, unit: in, lookup: depths, match: {kind: kind}, read: depth}
      parts: {cite: B, columns: {w: in}, rows: {one: {w: width}}}
      doubled: {cite: B, unit: in, for_each: parts, formula: 2 * w}
      top.web: {use: plate, with: {t: depth}}
      top.margin: {cite: B, unit: in, formula: width / 2}
      low.web: {use: plate, with: {t: 1 in}}
"""
MIDDLE = """
    provisions:
      least: {override: tighten, cite: M, formula: 4 in^2}
      depths: {override: amend, cite: M, table: "kind, grade, depth\\nc, y, 3"}
"""
EDITS = {
    "a new check": "provisions: {wide: {cite: T, require: width >= 1 ft}}",
    "an override": "provisions: {width: {override: replace, cite: T, default: 2 ft}}",
    "a new unit": "provisions: {width: {override: replace, cite: T, input: ft}}",
    "a new symbol": "provisions: {depth: {override: replace, cite: T, symbol: h}}",
    "a nearer name": "provisions: {top.width: {cite: T, unit: in, formula: 5 in}}",
    "a tighter limit": "provisions: {least: {override: tighten, cite: T, formula: 5 in^2}}",
    "a withdrawal": "provisions: {top.web.enough: {override: withdraw, cite: T}}",
    "a new use": "provisions: {side: {use: plate, with: {t: 2 in}}}",
    "a choice": "provisions: {kind: {override: amend, cite: T, input: [c]}}",
    "a row": 'provisions: {depths: {override: amend, cite: T, table: "kind, depth\\nd, 4"}}',
    "a reading of bars": "provisions: {steel: {cite: T, unit: in^2, formula: area(bars)}}",
    "another way to find a row": """
        provisions:
          by_grade: {cite: T, unit: in, lookup: depths, match: {grade: '"z"'}, read: depth}
          depths: {override: amend, cite: T, table: "kind, grade, depth\\ne, z, 5"}
    """,
    "a new column": """
        provisions:
          parts:
            override: replace
            cite: T
            columns: {h: in, w: ft}
            rows: {one: {h: 1 in, w: 1 ft}}
    """,
    "a template's member": """
        templates:
          plate:
            override: amend
            provisions:
              area: {override: replace, cite: T, formula: 2 * inherited}
              width: {cite: T, unit: in, formula: 3 in}
    """,
}
FAULTS = {
    "a needed value withdrawn": "provisions: {width: {override: withdraw, cite: T}}",
    "a value of another kind": "provisions: {width: {override: replace, cite: T, input: kip}}",
    "a circle": "provisions: {width: {override: replace, cite: T, formula: 2 * top.margin}}",
    "a column's id": "provisions: {parts.w: {cite: T, unit: in, formula: 1 in}}",
    "a limit checked both ways": "provisions: {odd: {cite: T, require: 1 in^2 <= least}}",
}


def chain_of(names):
    return read_chain(find_packs(str(names), Path()))


def assert_same(rules, whole):
    assert list(rules.provisions) == list(whole.provisions)
    assert [id for id, each in whole.provisions.items() if rules.provisions[id] != each] == []
    for field in fields(whole):
        assert getattr(rules, field.name) == getattr(whole, field.name), field.name


@pytest.fixture(scope="module")
def below(make_pack):
    folder = make_pack(MIDDLE, make_pack(BASE))
    return folder, compile_whole(chain_of(folder))


@pytest.mark.parametrize("edit", EDITS)
def test_an_edit_gives_the_rules_that_the_whole_chain_gives(make_pack, below, edit):
    folder, base = below
    chain = chain_of(make_pack(EDITS[edit], folder))
    laid = compile_onto(chain, base.rules, base.ledger())
    assert laid.draft.kept
    assert_same(laid.rules, compile_rules(chain))


def test_each_pack_may_be_laid_on_the_last_and_is_read_back_whole(make_pack, below):
    folder = below[0]
    for edit in ("a template's member", "a new use", "a new unit", "a row", "a new symbol"):
        folder = make_pack(EDITS[edit], folder)
        load_rules(folder)
        loading._loaded.clear()
        assert_same(load_rules(folder), compile_rules(chain_of(folder)))


@pytest.mark.parametrize("edit", FAULTS)
def test_a_fault_that_shows_only_below_is_still_found(make_pack, below, edit):
    with pytest.raises(InputError):
        load_rules(make_pack(FAULTS[edit], below[0]))


def test_a_pack_may_mend_the_one_below_it(make_pack):
    broken = make_pack("provisions: {x: {cite: T, formula: 1 + y}}")
    assert load_rules(make_pack("provisions: {y: {cite: T, formula: 2}}", broken)).order == (
        "y",
        "x",
    )


@pytest.mark.sweep
def test_the_same_holds_on_layered_shipped_packs(make_pack):
    pack = make_pack(
        """
        templates:
          straight_development:
            override: amend
            provisions: {l_db: {override: replace, cite: T, formula: 40 * d_b}}
        provisions:
          deck.top_cover: {override: replace, cite: T, formula: inherited + 0.5 in}
          barrier.type: {override: amend, cite: T, input: [Type C]}
        """,
        "mndot",
    )
    names = f"aashto-10,{pack}"
    assert_same(load_rules(names), compile_rules(chain_of(names)))


@pytest.mark.parametrize(
    ("edited", "value"),
    [
        ("width / 3 - 1 in", "3 in"),
        ("2 * width - width / 2 / 3", "22 in"),
        ("1 ft - width", "0 in"),
    ],
)
def test_an_edit_in_known_shapes_needs_no_heavy_library(make_pack, below, edited, value):
    pack = make_pack("provisions: {x: {cite: T, unit: in, formula: width / 7 - 1 ft}}", below[0])
    command = [sys.executable, "-X", "importtime", "-m", "deckrules.app", "eval", "--rules", pack]
    subprocess.run([*command, "x"], capture_output=True)
    rules = pack / "rules.yaml"
    rules.write_text(rules.read_text().replace("width / 7 - 1 ft", edited))
    done = subprocess.run([*command, "x"], capture_output=True, text=True)
    imported = {line.rpartition("|")[2].strip() for line in done.stderr.splitlines()}
    assert f"x = {value}" in done.stdout
    assert not imported & {"sympy", "pint", "networkx"}
