"""Every shipped provision in every format, and nothing past the margins of the PDF."""

import re
import zipfile
from dataclasses import replace
from functools import reduce
from io import BytesIO

import pytest
import typst
from lxml import etree
from pypdf import PdfReader

from deckrules.engine import Job, evaluate, load_job, load_rules
from deckrules.engine.load.folders import shipped_packs
from deckrules.engine.verification.examples import read_examples, run_example
from deckrules.reports import render
from deckrules.reports.calculation.full import entry_for
from deckrules.reports.document import Document, Section
from deckrules.reports.drawings import drawings_of, ratio_bars
from deckrules.reports.formats import render_document
from deckrules.reports.options import Options
from deckrules.reports.writers import sheet

# Rules and badges are stroked about their outline, so they stand out by this much.
SLACK = 1.5
# A string of a PDF may hold balanced brackets, unescaped.
STRING = rb"\((?:\\.|[^\\()]|INNER)*\)"
STRING = reduce(lambda inner, _: STRING.replace(b"INNER", inner), range(4), b"(?!)")
TOKEN = re.compile(STRING + rb"|<[0-9A-Fa-f]*>|/[^\s/\[(<>]+|[-\d.]+|[A-Za-z*]+", re.DOTALL)
ESCAPE = re.compile(rb"\\([0-7]{3}|.)", re.DOTALL)


def glyphs_in(token):
    def unescaped(match):
        if len(match[1]) == 3:
            return bytes([int(match[1], 8)])
        return match[1].translate(bytes.maketrans(b"nrtbf", b"\n\r\t\b\f"))

    is_hex = token.startswith(b"<")
    data = bytes.fromhex(token[1:-1].decode()) if is_hex else ESCAPE.sub(unescaped, token[1:-1])
    return [int.from_bytes(data[n : n + 2]) for n in range(0, len(data), 2)]


def advances_of(font):
    listed, widths = list(font["/DescendantFonts"][0].get_object()["/W"]), {}
    while listed:
        first, second = listed.pop(0), listed.pop(0)
        run = second if isinstance(second, list) else [listed.pop(0)] * (second - first + 1)
        widths.update(enumerate(map(float, run), first))
    return widths


def times(first, second):
    a, b, c, d, e, f = first
    g, h, i, j, k, m = second
    return (
        a * g + b * i,
        a * h + b * j,
        c * g + d * i,
        c * h + d * j,
        e * g + f * i + k,
        e * h + f * j + m,
    )


def ink_on(page):
    """(x, y) of both ends of each run of text and each line, read from the PDF's own operators."""
    fonts = {
        name.encode(): advances_of(f.get_object())
        for name, f in page["/Resources"]["/Font"].items()
    }
    stack, args = [(1, 0, 0, 1, 0, 0)], []
    for token in TOKEN.findall(page.get_contents().get_data()):
        if not token[:1].isalpha():
            args.append(token)
            continue
        if token == b"q":
            stack.append(stack[-1])
        elif token == b"Q":
            stack.pop()
        elif token == b"cm":
            stack[-1] = times(tuple(map(float, args[-6:])), stack[-1])
        elif token == b"Tf":
            widths, size = fonts[args[-2]], float(args[-1])
        elif token == b"Tm":
            text = tuple(map(float, args[-6:]))
        elif token in (b"m", b"l"):
            yield times((1, 0, 0, 1, *map(float, args[-2:])), stack[-1])[4:]
        elif token in (b"TJ", b"Tj"):
            glyphs = [glyph for each in args if each[:1] in b"(<" for glyph in glyphs_in(each)]
            assert 0 not in glyphs, "a letter is missing from the font"
            kerning = sum(float(each) for each in args if each[:1] not in b"(<")
            length = (sum(widths[glyph] for glyph in glyphs) - kerning) * size / 1000
            for x in (0, length):
                yield times((1, 0, 0, 1, x, 0), times(text, stack[-1]))[4:]
        args = []


def overruns(pdf):
    """Sheets with ink in a side margin, off the head, or between the body and the footer."""
    found = set()
    for number, page in enumerate(PdfReader(BytesIO(pdf)).pages, 1):
        width, height = float(page.mediabox.width), float(page.mediabox.height)
        for x, y in ink_on(page):
            is_across = sheet.LEFT - SLACK <= x <= width - sheet.RIGHT + SLACK
            is_down = 24 <= y <= height - 24 and not sheet.BOTTOM - 5 < y < sheet.BOTTOM - SLACK
            if not (is_across and is_down):
                found.add(number)
    return sorted(found)


def test_the_measure_notices_an_equation_that_is_too_long():
    def page(terms):
        margins = f"(left: {sheet.LEFT}pt, right: {sheet.RIGHT}pt, y: {sheet.TOP}pt)"
        return typst.compile(f"#set page(margin: {margins})\n$ {'x + ' * terms} 1 $".encode())

    assert (overruns(page(20)), overruns(page(28))) == ([], [1])


@pytest.fixture(scope="module")
def every_provision():
    """Each clause once, as the examples of its pack work it; unworked, if none does."""
    entries = {}
    for rules in map(load_rules, shipped_packs()):
        traces = [run_example(example, rules) for example in read_examples(rules)]
        traces.append(evaluate(Job(), rules, [each.id for each in rules.in_force()]))
        steps = [step for trace in traces for step in trace.steps.values()]
        for step in sorted(steps, key=lambda step: step.working is None or not step.outcome.known):
            if step.provision.place not in entries:
                entries[step.provision.place] = replace(
                    entry_for(step, rules), id=f"no{len(entries)}x"
                )
        assert {each.place for each in rules.in_force()} <= entries.keys()
    return Document("Every provision", (Section("Steps", tuple(entries.values())),))


@pytest.mark.sweep
def test_every_provision_stays_inside_the_margins_of_the_narrower_paper(every_provision):
    assert overruns(render_document(every_provision, "pdf", Options(paper="a4"))) == []


@pytest.mark.sweep
@pytest.mark.parametrize("format", ["html", "md", "docx"])
def test_every_provision_renders(every_provision, format):
    data = render_document(every_provision, format)
    if format == "docx":
        data = zipfile.ZipFile(BytesIO(data)).read("word/document.xml")
        etree.fromstring(data)
    shown = set(re.findall(r"no\d+x", data.decode()))
    assert shown == {entry.id for entry in every_provision.sections[0].blocks}


def test_every_drawing_of_every_example_stays_inside_the_margins(root):
    traces = [evaluate(load_job(path)) for path in sorted((root / "examples").glob("*.yaml"))]
    figures = {
        figure.svg: figure
        for trace in traces
        for drawn in (*drawings_of(trace, "si").values(), filter(None, [ratio_bars(trace)]))
        for figure in drawn
    }
    document = Document("Drawings", (Section("All", tuple(figures.values())),))
    assert overruns(render_document(document, "pdf", Options(paper="a4"))) == []


def test_long_names_and_equations_stay_inside_the_margins(make_pack):
    total = " + ".join(["1.2345 * load"] * 14)
    word = "W" * 150
    pack = make_pack(f"""
        topic: {word}
        provisions:
          load: {{cite: {word}, title: {word}, symbol: M_{word}, input: kip*ft/ft}}
          short: {{cite: A, symbol: M, unit: kip*ft/ft, formula: load}}
          stacked:
            cite: A
            via: {word}
            note: {word}
            where: {{load: short}}
            formula: sqrt(({total})^2 / max(({total})^2, load^2))
          limit: {{cite: A, title: {word}, require: {{{word}: stacked < 0.5}}}}
    """)
    project = dict.fromkeys(("name", "bridge", "designed by", "date", word), f"{word} and so on")
    job = Job(word, project=project).with_values({"load": "123.456 kip*ft/ft"})
    trace = evaluate(job, load_rules(pack))
    assert [overruns(render(trace, "pdf", length=each)) for each in ("standard", "full")] == [
        [],
        [],
    ]


@pytest.mark.sweep
@pytest.mark.parametrize("name", ["mndot-deck", "indot-deck", "widening", "city-bridge"])
def test_the_standard_report_stays_inside_the_margins(root, name):
    trace = evaluate(load_job(root / "examples" / f"{name}.yaml"))
    assert overruns(render(trace, "pdf", paper="a4", units="si")) == []
