"""The report that is submitted: short, whole, and such that a calculator can follow it."""

import math
import re
from functools import cache
from io import BytesIO
from pathlib import Path

import pytest
from pypdf import PdfReader

from deckrules.engine import InputError, Job, evaluate, load_job, load_rules
from deckrules.engine.formulas import layout as box
from deckrules.engine.formulas.functions import FUNCTIONS
from deckrules.engine.values.units import unit_of
from deckrules.reports import render
from deckrules.reports.calculation.content import compose
from deckrules.reports.calculation.hints import hints_of
from deckrules.reports.document import (
    Entry,
    Figure,
    Grid,
    Line,
    Notice,
    Section,
    Table,
    blocks_in,
    pieces_of,
)
from deckrules.reports.maths.breaking import flattened, split_before
from deckrules.reports.maths.numbers import ratio_text
from deckrules.reports.maths.plain import plain
from deckrules.reports.maths.substitution import boxes_in
from deckrules.reports.options import Options
from deckrules.reports.phrases import plain_text

EXAMPLES = Path(__file__).parents[2] / "examples"
each_example = pytest.mark.parametrize("name", sorted(p.stem for p in EXAMPLES.glob("*.yaml")))
MATHEMATICS = {
    "min": min, "max": max, "abs": abs, "floor": math.floor, "ceil": math.ceil, "exp": math.exp,
    "ln": math.log, "log10": math.log10, "sqrt": math.sqrt,
    **{name: getattr(math, name) for name in ("sin", "cos", "tan", "asin", "acos", "atan")},
}  # fmt: skip
PACK = """
    topic: Faces
    templates:
      face:
        parameters: {cover: its cover, M: its moment}
        provisions:
          d: {title: Depth, cite: A 2, unit: in, formula: t - cover}
          sigma:
            title: Stress
            cite: A 3
            via: B 9
            unit: ksi
            valid_if: {a depth: d > 0}
            cases:
              shallow: {when: d < floor_depth, formula: 9 * M / d^3}
              deep: 6 * M / d^3
          strong: {title: Strong enough, cite: A 4, require: sigma <= 3 ksi}
    provisions:
      t: {title: Thickness, cite: A, input: in}
      floor_depth: {title: Depth of a shallow face, cite: A 1, unit: in, formula: 2 in}
      skewed: {cite: A, input: yes/no, default: no}
      skew_limit: {title: Skew, cite: A 5, applies_if: skewed, require: t > 5 in}
      top: {title: top face, use: face, with: {cover: 2 in, M: M_top}}
      bottom: {title: bottom face, use: face, with: {cover: 2 in, M: M_bottom}}
      M_top: {cite: A, input: kip*in}
      M_bottom: {cite: A, input: kip*in}
"""


@cache
def example(name):
    return evaluate(load_job(EXAMPLES / f"{name}.yaml"))


@cache
def report(name, length="standard", units="us"):
    return compose(example(name), Options(length, units))


@pytest.fixture(scope="module")
def faces(make_pack):
    rules = load_rules(make_pack(PACK))

    def faces(top, bottom):
        values = {"t": "8 in", "M_top": f"{top} kip*in", "M_bottom": f"{bottom} kip*in"}
        return evaluate(Job().with_values(values), rules)

    return faces


def parts_of(document):
    """Each line and table of the paper, with the block that holds it."""
    for block in blocks_in(document.sections[1:]):
        for part in block.parts if isinstance(block, Entry) else (block,):
            if isinstance(part, Line | Grid | Table):
                yield block, part


def boxes_of(part):
    if isinstance(part, Line):
        phrases = part.parts
    else:
        phrases = [cell for row in part.rows for cell in getattr(row, "cells", row)]
    return [p for each in phrases for p in pieces_of(each) if isinstance(p, box.Box)]


def size_of(amount):
    return float(amount.digits) * unit_of(amount.unit).factor


def stated_in(part):
    """The numbers that a part gives as values: a cell, or what an equation ends in."""
    for each in boxes_of(part):
        for clause in split_before(flattened(each), (",", "=>")):
            if isinstance(clause[-1], box.Amount):
                yield float(clause[-1].digits)


def unprinted(document, trace):
    """The values that an equation names, and that the block which should show them does not."""
    targets, shown, everywhere = document.targets(), {}, []
    for block, part in parts_of(document):
        homes = [row.id for row in part.rows] if isinstance(part, Table) else [block.id]
        for home in homes:
            shown.setdefault(home, []).extend(stated_in(part))
        everywhere += stated_in(part) if isinstance(part, Grid) else ()
    lost = set()
    for block, part in parts_of(document):
        nodes = (n for each in boxes_of(part) for n in boxes_in(each))
        for id in {getattr(n, "id", "") for n in nodes} & trace.steps.keys():
            step = trace[id]
            if step.provision.kind.name != "number" or step.value() is None:
                continue
            # The rows of a list are worked in turn, and stand together in the list's table.
            is_row = step.provision.for_each
            printed = shown.get(targets.get(id), []) + (everywhere if is_row else [])
            for value in step.value() if is_row else [step.value()]:
                if not any(math.isclose(value, each, rel_tol=6e-4) for each in printed):
                    lost.add((getattr(block, "id", ""), id))
    return lost


def as_python(node):
    """Raises LookupError at a symbol or a word."""
    match node:
        case box.Amount():
            return f"({size_of(node)!r})"
        case box.Sign(sign) | box.Word(sign):
            return {"+": "+", "-": "-", "-x": "-", "*": "*", "/": "/"}[sign]
        case box.Row(items):
            return "".join(map(as_python, items))
        case box.Fraction(top, bottom):
            return f"(({as_python(top)})/({as_python(bottom)}))"
        case box.Power(base, exponent):
            return f"{as_python(base)}**({as_python(exponent)})"
        case box.Root(body) | box.Brackets(body):
            return f"{'sqrt' * isinstance(node, box.Root)}({as_python(body)})"
        case box.Call(name, args) if name in MATHEMATICS:
            return f"{name}({', '.join(map(as_python, args))})"
    raise LookupError


def recalculated(document):
    """Each side that is all numbers: what a calculator makes of it, and the printed result."""
    for block, line in parts_of(document):
        if not isinstance(line, Line) or "with " in line.parts or not boxes_of(line):
            continue
        items = flattened(boxes_of(line)[0])
        if box.Sign("=>") in items or box.Sign(",") in items or box.Sign("==") not in items:
            continue
        *sides, (_, result, *more) = split_before(items, ("==",))
        for side in sides[1:] if isinstance(result, box.Amount) and not more else ():
            node = box.Row(tuple(side[1:]))
            try:
                got = eval(as_python(node), dict(MATHEMATICS))
            except LookupError:
                continue
            has_units = any(getattr(each, "unit", ()) for each in boxes_in(node))
            yield block.id, got, size_of(result) if has_units else float(result.digits)


def section(document, title):
    return next(
        s for s in blocks_in(document.sections) if isinstance(s, Section) and title in s.title
    )


def words_of(part):
    if isinstance(part, Line):
        return " ".join([part.label, *map(plain, part.parts), part.mark]).replace("\xa0", " ")
    return [[plain_text(cell) for cell in getattr(row, "cells", row)] for row in part.rows]


@pytest.mark.parametrize(("name", "most"), [("mndot-deck", 20), ("indot-deck", 26)])
def test_a_whole_deck_takes_few_sheets_and_has_every_check(name, most):
    trace = example(name)
    assert len(PdfReader(BytesIO(render(trace, "pdf"))).pages) <= most
    judged = [step for step in trace.checks if step.status in ("pass", "fail")]
    homes = {getattr(block, "id", ""): block for block, _ in parts_of(report(name))}
    for step in judged:
        home = homes[report(name).targets()[step.id]]
        said = str([words_of(part) for part in getattr(home, "parts", [home])])
        assert ratio_text(step.ratio) in said and step.status.upper() in said, step.id


@each_example
@pytest.mark.sweep_but("mndot-deck", "indot-deck", "widening")
def test_each_number_that_an_equation_uses_is_printed(name):
    assert unprinted(report(name), example(name)) == set()


def test_the_measure_notices_a_number_that_is_not_printed():
    whole = report("mndot-deck")
    without = [each for each in whole.sections if "Geometry and materials" not in each.title]
    lost = unprinted(
        type(whole)(whole.title, tuple(without), homes=whole.homes), example("mndot-deck")
    )
    assert "concrete.f_r" in {id for _, id in lost}


@each_example
@pytest.mark.parametrize("units", ["us", "si"])
@pytest.mark.sweep_but("mndot-deck", "indot-deck")
def test_a_calculator_gives_each_printed_result(name, units):
    sums = list(recalculated(report(name, units=units)))
    assert [each for each in sums if not math.isclose(*each[1:], rel_tol=2e-3, abs_tol=1e-9)] == []
    assert len(sums) > 100 or not name.endswith(("mndot-deck", "indot-deck"))


@pytest.mark.parametrize("length", ["standard", "full"])
@pytest.mark.parametrize("name", ["indot-deck", "widening"])
def test_no_function_call_and_no_table_of_cubics_is_printed(name, length):
    parts = [part for _, part in parts_of(report(name, length))]
    nodes = [node for part in parts for each in boxes_of(part) for node in boxes_in(each)]
    called = {node.name for node in nodes if isinstance(node, box.Call | box.Each)}
    assert called & FUNCTIONS.keys() <= {*MATHEMATICS, "sum"}
    assert not any("y_3" in plain(cell) for p in parts if isinstance(p, Grid) for cell in p.head)


@pytest.mark.parametrize(("top", "bottom", "worst"), [(90, 60, "top"), (60, 90, "bottom")])
def test_with_no_hints_an_equation_is_worked_once_where_it_governs(faces, top, bottom, worst):
    blocks = section(compose(faces(top, bottom), Options()), "Faces").blocks
    entries = {each.id: each for each in blocks if isinstance(each, Entry)}
    assert list(entries) == [f"{worst}.{name}" for name in ("d", "sigma", "strong")]
    assert [each.form for each in entries.values()] == ["row", "run-in", "run-in"]
    stress = entries[f"{worst}.sigma"]
    assert (stress.cite, stress.via) == ("A 3", "")
    assert words_of(stress.parts[0]).split()[-7:] == ["6^3", "=", "2.5", "ksi", "deep", ";", "✓"]
    (table,) = (each for each in blocks if isinstance(each, Grid))
    assert table.head == ("As above", "top face", "bottom face")
    _, *rows = zip(*words_of(table), strict=True)
    # 6 M / d^3, against 3 ksi. The depth is the same at both faces, and so has no row.
    by_moment = {90: ("90", "2.5", "0.833 PASS"), 60: ("60", "1.667", "0.556 PASS")}
    assert rows == [by_moment[top], by_moment[bottom]]


def test_a_failure_is_written_out_wherever_it_is(faces):
    blocks = section(compose(faces(120, 150), Options()), "Faces").blocks
    checks = {each.id: each.parts[0].mark for each in blocks if getattr(each, "is_check", False)}
    assert checks == {"top.strong": "FAIL", "bottom.strong": "FAIL"}


def test_what_paper_leaves_out_opens_in_place_in_html(faces):
    trace = faces(90, 60)
    paper, page = render(trace, "md").decode(), render(trace, "html").decode()
    folded = " ".join(re.findall(r"<details.*?</details>", page, re.DOTALL))
    for words in ("Depth of a shallow face", "Skew<", "Stress, bottom face", "via B 9"):
        assert words.strip("<") not in paper.partition("Sources")[0] and words.strip("<") in folded
    anchors = re.findall(r' id="([^"]+)"', page)
    assert len(anchors) == len(set(anchors))
    assert set(re.findall(r'href="#([^"]+)"', page)) <= set(anchors)


def test_the_last_sheet_has_what_the_margin_does_not():
    said = " ".join(plain_text(b.text) for b in section(report("mndot-deck"), "Sources").blocks[:3])
    assert "MnDOT 9.2.1 replaces AASHTO" in said and "via MnDOT, AASHTO" in said
    assert "negative.flexure" in said
    entries = [b for b in blocks_in(report("mndot-deck").sections) if isinstance(b, Entry)]
    assert not any(each.via or each.form == "full" for each in entries)


def test_the_two_edges_are_columns_of_one_table():
    heads = [b.head for b in blocks_in(report("widening").sections) if isinstance(b, Grid)]
    assert any({"left edge", "right edge"} <= set(head) for head in heads)


def test_each_governing_section_has_its_line_and_its_loads():
    blocks = section(report("indot-deck"), "negative moment").blocks
    at = next(n for n, each in enumerate(blocks) if isinstance(each, Figure))
    rows = words_of(blocks[at + 1].parts[0])
    wheels = [
        [float(re.findall(r"-?[\d.]+", c)[0]) for c in r[1:]] for r in rows if "Wheel" in r[0]
    ]
    assert [load for load, _, _ in wheels] == [16] * 4
    assert [load * y for load, y, _ in wheels] == pytest.approx([m for *_, m in wheels], rel=1e-3)
    moment = example("indot-deck")["negative.M_wheels"].value()
    assert sum(m for *_, m in wheels) == pytest.approx(moment, rel=1e-3)


def plans_in(document):
    (table,) = (b for b in section(document, "plans").blocks if isinstance(b, Table))
    return dict(words_of(table))


def test_the_summary_ends_with_what_goes_on_the_plans():
    assert report("indot-deck").sections[0].blocks[-1].title == "What goes on the plans"
    indot, mndot = plans_in(report("indot-deck")), plans_in(report("mndot-deck"))
    assert indot["Top mat"] == '#5 @ 6" transverse; hooked at the edge; #4 @ 1\'-0" longitudinal'
    assert "cut off 3'-3\" past" in indot["Added in the overhang"] and "Near joints" not in indot
    # The calculation needs 66.03 in, which is never rounded down.
    assert "cut off at least 5'-7\"" in mndot["Near joints"]
    assert "lapped with them at least 2'-5\"" in mndot["Near joints"]


def test_the_plans_hold_only_what_was_checked_and_say_if_it_failed():
    values = {"bars.bottom": "#4 @ 12 in", "bars.overhang_added": "#4 @ 6 in"}
    values |= {"bars.overhang_added_hooked": "yes"}
    job = load_job(EXAMPLES / "mndot-interior.yaml").with_values(values)
    document = compose(evaluate(job), Options())
    assert [type(each) for each in section(document, "plans").blocks] == [Notice, Table]
    assert plans_in(document)["Clear cover"] == '3" top; 1" bottom'
    assert "straight" not in str(plans_in(document))


def test_a_pack_gathers_topics_and_words_its_own_plans(make_pack):
    hints = """
    report:
      headings: {Slab: [Faces]}
      stated: [top.sigma, bottom.sigma]
      plans: {Slab: ['{t} thick', '{skewed} skewed', '{not skewed} square']}
    """
    values = {"t": "14.5 in", "M_top": "90 kip*in", "M_bottom": "9 kip*in"}
    trace = evaluate(Job().with_values(values), load_rules(make_pack(PACK, hints=hints)))
    document = compose(trace, Options())
    assert plans_in(document) == {"Slab": "1'-2 1/2\" thick; square"}
    entries = [each for each in section(document, "2. Slab").blocks if isinstance(each, Entry)]
    assert "Depth" not in [each.title.partition(",")[0] for each in entries]


@pytest.mark.parametrize("hint", ["{shown: [tt]}", "{plans: {Slab: '{tt} thick'}}", "{plan: {}}"])
def test_a_mistake_in_a_hint_is_an_error_at_its_line(make_pack, run, hint):
    pack = make_pack(PACK, hints=f"# Hints\nreport: {hint}")
    with pytest.raises(InputError, match=r"`tt`|`plan`") as raised:
        hints_of(load_rules(pack))
    assert (raised.value.problems[0].place.line, run("lint", pack).exit_code) == (2, 2)


def test_a_users_own_id_does_not_feed_what_shipped_packs_gained(make_pack):
    own = """
    provisions:
      barrier.kind: {cite: A, gives: text, value: tall}
      overhang.thickening: {cite: A, unit: ksi, formula: 7 ksi, result: yes}
    """
    rules = load_rules(make_pack(own, "mndot-2017"))
    document = compose(evaluate(load_job(EXAMPLES / "mndot-deck.yaml"), rules), Options())
    assert plans_in(document) == plans_in(report("mndot-deck"))
    assert isinstance(section(document, "plans").blocks[-1], Figure)


def test_the_hints_of_format_1_are_still_read(root):
    trace = evaluate(load_job(root / "tests" / "format-1-additions" / "hinted-job.yaml"))
    document = compose(trace, Options())
    assert plans_in(document) == {"Slab": '8" thick; square; bars reach at least 1\'-9"'}
    assert [each.title for each in document.sections[2:]] == ["2. Slab", "3. Sources"]
    assert "overhang-bars" in {getattr(b, "name", "") for b in blocks_in(document.sections)}
