"""The Word file as a whole: page, title block, cover, contents and pictures."""

import zipfile
from io import BytesIO
from itertools import count
from typing import Any

import docx
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls, qn
from docx.shared import Pt

from ...document import Document, Figure, Span, printable
from ...options import Logo, Options, bad_logo, read_logo
from .. import sheet
from ..house import house_text
from ..sheet import Sheet
from . import markup as w
from .body import Body
from .markup import Cell, paragraph, run
from .styles import define_styles

_NEW_PAGE = "<w:pageBreakBefore/>"


def write(document: Document, options: Options) -> bytes:
    page, logo = Sheet.of(options.paper), read_logo(options)
    house = house_text(document, options)
    file: Any = docx.Document()
    define_styles(file.styles)
    section = _set_up(file, page, document.title)
    targets = document.targets()
    bookmarks = {id: n for n, id in enumerate(targets, 1)}
    numbers = count(2)
    body = Body(targets, bookmarks, lambda figure: _drawing(file.part, figure, page, next(numbers)))
    try:
        head = _title_block(document, page, logo and _logo(section.header.part, logo))
    except Exception as error:  # The picture readers raise whatever a damaged file leads them to.
        raise bad_logo(options) from error
    foot = (paragraph(run(each), "Footer") for each in (house["footer"], document.stamp))
    front = house["letterhead"] and paragraph(run(house["letterhead"], "Soft"))
    front += _cover(document, body, page) if document.cover else _heading(document, page)
    sections = body.blocks(document.sections, page.room)
    if document.cover and not document.is_brief:
        sections = sections.replace("</w:pPr>", f"{_NEW_PAGE}</w:pPr>", 1)
    _fill(section.header._element, head)
    _fill(section.footer._element, "".join(foot))
    return _saved(file, front + sections)


def _set_up(file: Any, page: Sheet, title: str) -> Any:
    section = file.sections[0]
    section.page_width, section.page_height = Pt(page.width), Pt(page.height)
    section.left_margin, section.right_margin = Pt(sheet.LEFT), Pt(sheet.RIGHT)
    section.top_margin, section.bottom_margin = Pt(sheet.TOP), Pt(sheet.BOTTOM)
    section.header_distance, section.footer_distance = Pt(28), Pt(26)
    # The blank file names an author and dates, and asks for the layout of Word 2010.
    for stale in list(file.core_properties._element):
        stale.getparent().remove(stale)
    file.core_properties.title = printable(title)[:255]
    for setting in file.settings.element.iter(qn("w:compatSetting")):
        if setting.get(qn("w:name")) == "compatibilityMode":
            setting.set(qn("w:val"), "15")
    return section


def _fill(parent: Any, markup: str) -> None:
    for blank in parent.findall(qn("w:p")):
        parent.remove(blank)
    parent[:0] = list(parse_xml(f"<w:body {nsdecls('w', 'm')}>{markup}</w:body>"))


def _title_block(document: Document, page: Sheet, logo: str | None) -> str:
    def field(name: str, runs: str) -> Cell:
        return Cell(paragraph(run(name.upper()), "FieldName") + paragraph(runs, "TableText"))

    names = document.title_block
    number, total = (w.field_start(code) + w.FIELD_END for code in ("PAGE", "NUMPAGES"))
    rows = [
        [field("Project", run(names.project)), field("Designed by", run(names.designed_by)),
         field("Date", run(names.designed_date)), field("Bridge", run(names.bridge))],
        [field("Subject", run(names.subject or document.title)),
         field("Checked by", run(names.checked_by)), field("Date", run(names.checked_date)),
         field("", run("Sheet ") + number + run(" of ") + total)],
    ]  # fmt: skip
    widths = [page.room - 230, 92, 66, 72]
    if logo:
        widths = [72, widths[0] - 72, *widths[1:]]
        rows[0].insert(0, Cell(paragraph(logo, "TableText"), align="center", merge="restart"))
        rows[1].insert(0, Cell("", merge="continue"))
    return w.table((w.row(row, widths) for row in rows), widths, w.boxed(w.INK, 0.5))


def _heading(document: Document, page: Sheet) -> str:
    return paragraph(run(document.title), "Title") + _facts(document, page)


def _facts(document: Document, page: Sheet) -> str:
    widths = [114, page.room - 114]
    rows = [
        w.row(
            [Cell(paragraph(each, "TableText")) for each in (run(name, "Soft"), run(text))], widths
        )
        for name, text in document.facts
    ]
    return w.table(rows, widths) if rows else ""


def _cover(document: Document, body: Body, page: Sheet) -> str:
    lines = "".join(
        paragraph(run("_" * 48), "", '<w:spacing w:before="480" w:after="0"/>')
        + paragraph(run(name), "Small")
        for name in ("Engineer of record", "License number", "Signature and date")
    )
    frame = w.borders(w.INK, 0.5, "top", "left", "bottom", "right")
    seal = Cell(paragraph(run("Seal"), "Small", '<w:jc w:val="center"/>'), "", "bottom", "", frame)
    widths = [page.room - 180, 180]
    tall = f'<w:cantSplit/><w:trHeight w:val="{w.twips(170)}"/>'
    # Only Word knows where its pages break: updating this field adds the sheet numbers.
    listed = [body.phrase(Span(each.title, link=each.id), page.room) for each in document.sections]
    listed[0] = w.field_start(r'TOC \o "1-1" \h \z') + listed[0]
    listed[-1] += w.FIELD_END
    return (
        paragraph(run("DESIGN CALCULATIONS", "Soft"), "", '<w:spacing w:before="600"/>')
        + paragraph(run(document.title), "Title")
        + body.blocks(document.cover, page.room)
        + paragraph()
        + _facts(document, page)
        + paragraph()
        + w.table([w.row([Cell(lines, align="bottom"), seal], widths, tall)], widths)
        + paragraph(run("Contents"), "TOCHeading", _NEW_PAGE)
        + "".join(paragraph(each, "toc1") for each in listed)
    )


def _logo(part: Any, logo: Logo) -> str:
    _, image = part.get_or_add_image(BytesIO(logo.data))
    scale = min(62 / image.px_width, 38 / image.px_height)
    return _picture(part, logo.data, image.px_width * scale, "Logo", 1)


def _drawing(part: Any, figure: Figure, page: Sheet, number: int) -> str:
    from ..pdf import as_png

    return _picture(part, as_png(figure), page.figure_width(figure), figure.caption, number)


def _picture(part: Any, data: bytes, width: float, description: str, number: int) -> str:
    inline = part.new_pic_inline(BytesIO(data), Pt(width), None)
    inline.docPr.set("id", str(number))
    inline.docPr.set("descr", printable(description))
    return f"<w:r><w:drawing>{inline.xml}</w:drawing></w:r>"


def _saved(file: Any, body: str) -> bytes:
    """The file's bytes, without the time of day that a zip archive would stamp on each part."""
    stamped, plain = BytesIO(), BytesIO()
    file.save(stamped)
    with zipfile.ZipFile(stamped) as source, zipfile.ZipFile(plain, "w") as target:
        for name in source.namelist():
            entry = zipfile.ZipInfo(name)
            entry.create_system = 0
            data = source.read(name)
            if name == "word/document.xml":
                # Spliced in as text: lxml takes quadratic time to move a large tree.
                data = data.replace(b"<w:body>", f"<w:body>{body}".encode(), 1)
            target.writestr(entry, data, zipfile.ZIP_DEFLATED)
    return plain.getvalue()
