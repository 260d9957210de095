import base64
import re
import zipfile
from html import unescape
from io import BytesIO

import docx
import pytest
import typst
from markdown_it import MarkdownIt
from pypdf import PdfReader

from deckrules.engine import Job, evaluate, load_job, load_rules
from deckrules.engine.formulas import layout as box
from deckrules.reports import render
from deckrules.reports.calculation.content import compose
from deckrules.reports.document import Document, Entry, Paragraph, Section, blocks_in
from deckrules.reports.formats import render_document
from deckrules.reports.maths.atoms import atoms_of
from deckrules.reports.maths.fitting import lines_of, width_of
from deckrules.reports.maths.latex import latex
from deckrules.reports.maths.plain import plain
from deckrules.reports.options import Options

FORMATS = ["html", "pdf", "docx", "md"]
AWKWARD = [
    '#5 @ 6" & 50% <b> $x_1$',
    '#read("document.json") *a* _b_ `c` [d](e) \\ // f',
    "{{ 7 * 7 }} {% raw %} &amp; | =1+1",
]
PACK = """
    templates:
      face:
        parameters: {cover: its cover}
        provisions:
          modulus: {title: Section modulus, cite: A 1, unit: in^2, formula: t^2 / 6}
          depth: {title: Depth, cite: A 2, unit: in, formula: t - cover}
          deep: {title: Deep enough, cite: A 3, require: depth^2 >= modulus}
    provisions:
      t: {title: Thickness, cite: A, input: in}
      top_cover: {cite: A, input: in, default: 2 in}
      bottom_cover: {cite: A, input: in, default: 2 in}
      fc: {cite: A, symbol: f'c, input: ksi, default: 4 ksi}
      top: {title: top face, use: face, with: {cover: top_cover}}
      bottom: {title: bottom face, use: face, with: {cover: bottom_cover}}
      f_r:
        cite: A 4
        unit: ksi
        result: yes
        formula: 0.24 * sqrt(f)
        where: {f: fc as ksi}
      worn: {cite: A 5, unit: in, result: yes, formula: t - 0.5 in}
"""


@pytest.fixture(scope="module")
def pack(make_pack):
    return make_pack(PACK)


@pytest.fixture(scope="module")
def worked(pack):
    return lambda t="9 in", **job: evaluate(
        Job(**job).with_values({"t": t} if t else {}), load_rules(pack)
    )


@pytest.fixture
def check(run, pack, tmp_path):
    (tmp_path / "job.yaml").write_text("t: 9 in\n", "utf-8")
    return lambda *args: run("check", tmp_path / "job.yaml", "--rules", pack, *args)


def pages_of(pdf):
    return [" ".join(page.extract_text().split()) for page in PdfReader(BytesIO(pdf)).pages]


def text_of(data, format):
    """What a reader sees, by a reader of that format that is not ours."""
    if format == "pdf":
        return " ".join(pages_of(data))
    if format == "docx":
        archive = zipfile.ZipFile(BytesIO(data))
        data = b"".join(archive.read(n) for n in archive.namelist() if n.endswith(".xml"))
    markup = MarkdownIt().enable("table").render(data.decode()) if format == "md" else data.decode()
    return unescape(re.sub("<[^>]*>", "", markup))


def entries_of(trace, **options):
    blocks = blocks_in(compose(trace, Options("full", **options)).sections)
    return {each.id: each for each in blocks if isinstance(each, Entry)}


def working(entry):
    return " ".join(plain(part) for line in entry.parts for part in line.parts)


@pytest.mark.parametrize("format", FORMATS)
def test_text_stays_text(make_pack, format):
    title, note, project = AWKWARD
    pack = make_pack(f"""
        provisions:
          name: {{cite: A, input: text}}
          named:
            cite: A
            note: '{note}'
            require: name != "x"
    """)
    job = Job(title, project={"name": project, "bell": "\x07"}).with_values({"name": title})
    seen = text_of(render(evaluate(job, load_rules(pack)), format, length="full"), format)
    assert [text for text in AWKWARD if text not in seen] == []


def test_text_in_latex_is_escaped():
    written = latex(atoms_of(box.Word(r"\input{x} 5% $")))
    assert written == r"\backslash \text{input}\lbrace \text{x}\rbrace \text{ 5}\%\text{ }\$"


@pytest.mark.parametrize("format", FORMATS)
def test_the_same_input_gives_the_same_bytes_and_no_date(worked, format):
    data = render(worked(), format)
    assert data == render(worked(), format)
    assert b"CreationDate" not in data
    if format == "docx":
        assert {each.date_time[0] for each in zipfile.ZipFile(BytesIO(data)).infolist()} == {1980}
        assert docx.Document(BytesIO(data)).core_properties.author == ""


def test_each_sheet_has_the_title_block(worked):
    project = {"name": "Elm Creek", "bridge number": "00123", "designed by": "ABC", "date": "May 4"}
    pdf = render(worked(title="Deck", project=project), "pdf")
    pages = pages_of(pdf)
    for number, page in enumerate(pages, 1):
        assert "PROJECT Elm Creek DESIGNED BY ABC DATE May 4 BRIDGE 00123" in page
        assert f"SUBJECT Deck CHECKED BY DATE Sheet {number} of {len(pages)}" in page
    assert "Seal" in pages[0]
    marks = [each.title for each in PdfReader(BytesIO(pdf)).outline if not isinstance(each, list)]
    assert marks[:2] == ["Summary", "1. Inputs"]


@pytest.mark.parametrize("length", ["standard", "full", "summary"])
@pytest.mark.parametrize(("t", "said"), [("3 in", "FAIL Deep enough"), (None, "not checked")])
def test_the_first_page_hides_nothing(worked, length, t, said):
    assert said in pages_of(render(worked(t), "pdf", length=length))[0]


@pytest.mark.parametrize(("name", "most"), [("mndot-deck.yaml", 3), ("indot-deck.yaml", 4)])
def test_a_summary_of_the_whole_deck_takes_a_few_sheets(root, name, most):
    trace = evaluate(load_job(root / "examples" / name))
    assert 2 <= len(pages_of(render(trace, "pdf", length="summary"))) <= most


@pytest.mark.parametrize(("paper", "size"), [("letter", (612, 792)), ("a4", (595, 842))])
def test_paper(worked, paper, size):
    page = PdfReader(BytesIO(render(worked(), "pdf", paper=paper))).pages[0].mediabox
    section = docx.Document(BytesIO(render(worked(), "docx", paper=paper))).sections[0]
    assert (round(page.width), round(page.height)) == size
    assert (round(section.page_width.pt), round(section.page_height.pt)) == size


def test_word_has_headings_and_native_equations(worked):
    file = docx.Document(BytesIO(render(worked(), "docx", length="full")))
    headings = [each.text for each in file.paragraphs if each.style.name == "Heading 1"]
    assert headings[:2] == ["Summary", "1. Inputs"]
    assert file.element.xpath("//m:rad/m:e//m:t/text()") == ["f", "c", "′", "4"]
    assert file.element.xpath("//m:f/m:den//m:t/text()") == ["6", "6"]
    used = set(file.element.xpath("//w:pStyle/@w:val | //w:rStyle/@w:val"))
    assert used <= {style.style_id for style in file.styles}


def test_markdown_has_latex(worked):
    assert r"0.24 \cdot \sqrt{4} = 0.48\ \text{ksi}$" in render(worked(), "md").decode()


def test_a_step_is_shared_only_if_it_rests_on_the_very_same_values(worked, pack):
    entries = entries_of(worked())
    assert entries["top.modulus"].remarks == ("Also for bottom.modulus.",)
    assert working(entries["bottom.modulus"]).split() == [
        "modulus",
        "=",
        "13.5",
        "in^2",
        ";",
        "depth",
        "=",
        "7",
        "in",
    ]
    assert {"top.deep", "bottom.deep"} <= entries.keys()
    assert compose(worked(), Options("full")).targets()["bottom.depth"] == "top.depth"
    job = Job().with_values({"t": "9 in", "bottom_cover": "2.000001 in"})
    assert entries_of(evaluate(job, load_rules(pack)))["bottom.depth"].title == "Depth, bottom face"


def test_si_converts_values_and_constants_but_not_an_empirical_formula(worked):
    entries = entries_of(worked(), units="si")
    assert "t - 0.5 in = 228.6 mm - 12.7 mm = 215.9 mm" in working(entries["worn"])
    assert "sqrt(4) = 0.48 ksi = 3.309 MPa with  f'_c  in ksi" in working(entries["f_r"])


def test_an_equation_breaks_at_equals_and_then_at_plus():
    term, plus, equals = box.Amount("1234.5"), box.Sign("+"), box.Sign("==")
    side = (term, plus, term, plus, term, plus, term)
    atoms = atoms_of(box.Row((*side, equals, *side, equals, term)))
    for room, starts in [(40, ""), (20, "=="), (12, "+=+=")]:
        lines = lines_of(atoms, room)
        assert "".join(line[0].text for line in lines[1:]) == starts
        assert sum(lines, ()) == atoms
        assert max(map(width_of, lines)) <= room


def test_a_logo_and_a_letterhead_reach_every_format(worked, tmp_path):
    logo = typst.compile(b"#set page(width: 40pt, height: 20pt, fill: navy)", format="png")
    (tmp_path / "logo.png").write_bytes(logo)
    (tmp_path / "letterhead.txt").write_text("Example & Co. for {{ document.title }}", "utf-8")
    look = {"logo": tmp_path / "logo.png", "templates": tmp_path}
    made = {format: render(worked(title="Deck"), format, **look) for format in FORMATS}
    assert all("Example & Co. for Deck" in text_of(made[format], format) for format in FORMATS)
    assert all(page.images for page in PdfReader(BytesIO(made["pdf"])).pages)
    assert zipfile.ZipFile(BytesIO(made["docx"])).read("word/media/image1.png") == logo
    assert all(base64.b64encode(logo) in made[format] for format in ("html", "md"))


def test_a_template_can_extend_the_shipped_one(worked, tmp_path):
    own = '{% extends "deckrules/report.html" %}{% block style %}h1 { color: teal }{% endblock %}'
    (tmp_path / "report.html").write_text(own, "utf-8")
    page = render(worked(), "html", templates=tmp_path).decode()
    assert "color: teal" in page
    assert "Deep enough" in page


@pytest.mark.parametrize(
    "line",
    [
        "{{ document.__class__.__name__ }}",
        "{{ documnet }}",
        "{% if %}",
        "{% include '../job.yaml' %}",
    ],
)
def test_a_bad_template_is_an_error_at_its_line(check, tmp_path, line):
    (tmp_path / "firm").mkdir()
    (tmp_path / "firm" / "footer.txt").write_text(f"First line\n{line}", "utf-8")
    result = check("-o", tmp_path / "deck.md", "--templates", tmp_path / "firm")
    assert result.exit_code == 2
    assert "footer.txt:2:" in result.stderr


@pytest.mark.parametrize("name", ["deck.pdf", "deck.docx"])
@pytest.mark.parametrize("logo", [b"GIF89a", b"\x89PNG\r\n\x1a\n cut short"])
def test_a_failed_run_leaves_every_earlier_report_whole(check, tmp_path, name, logo):
    (tmp_path / "logo.png").write_bytes(logo)
    reports = [tmp_path / "deck.html", tmp_path / name]
    for path in reports:
        path.write_bytes(b"earlier")
    result = check("-o", reports[0], "-o", reports[1], "--logo", tmp_path / "logo.png")
    assert (result.exit_code, "bad-logo" in result.stderr) == (2, True)
    assert [path.read_bytes() for path in reports] == [b"earlier"] * 2


def test_a_report_that_is_open_elsewhere_gets_a_plain_message(check, tmp_path, monkeypatch):
    def refuse(*_):
        raise PermissionError(13, "Access is denied")

    monkeypatch.setattr(type(tmp_path), "replace", refuse)
    result = check("-o", tmp_path / "deck.md")
    assert (result.exit_code, "open in another program" in result.stderr) == (2, True)
    assert [path.name for path in tmp_path.iterdir()] == ["job.yaml"]


def test_clauses_that_one_condition_sets_aside_share_a_step(make_pack):
    pack = make_pack("""
        provisions:
          skewed: {cite: A, input: yes/no, default: no}
          curved: {cite: A, input: yes/no, default: no}
          a: {title: First, cite: A 1, applies_if: skewed, review: Look.}
          b: {title: Second, cite: A 2, applies_if: skewed and curved, review: Look.}
          c: {title: Third, cite: A 2, applies_if: skewed, review: Look.}
          d: {title: Fourth, cite: A 3, applies_if: curved, review: Look.}
    """)
    shared, own = entries_of(evaluate(Job(), load_rules(pack))).values()
    assert (shared.cite, shared.note, own.title) == ("A 1; A 2", "First; Second; Third.", "Fourth")


def test_word_sets_a_value_in_a_sentence_as_text_with_a_true_minus():
    said = Paragraph(("Article 61-5 moves ", box.Amount("3", (("in", 1),)), " by -0.112."))
    document = Document("Title", (Section("Part", (said,)),))
    with zipfile.ZipFile(BytesIO(render_document(document, "docx"))) as file:
        text = file.read("word/document.xml").decode()
    assert "Article 61-5" in text and "by −0.112" in text and "<m:oMath" not in text
