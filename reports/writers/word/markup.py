"""The few pieces of WordprocessingML that a calculation needs. Lengths are in points."""

from collections.abc import Iterable, Sequence
from xml.sax.saxutils import escape

from ....grammar.frozen import frozen
from ...document import printable
from ..sheet import PADDING

INK, SOFT, RULE, WASH = "1C2126", "4D5661", "C9CFD6", "F1F3F5"
PASSING, FAILING, WARNING = "17662F", "A8141A", "7D4E00"
TAB = "<w:r><w:tab/></w:r>"
BREAK = "<w:r><w:br/></w:r>"


def twips(points: float) -> int:
    return round(20 * points)


def run(text: str, style: str = "") -> str:
    look = style and f'<w:rPr><w:rStyle w:val="{style}"/></w:rPr>'
    lines = escape(printable(text)).replace("\n", '</w:t><w:br/><w:t xml:space="preserve">')
    return text and f'<w:r>{look}<w:t xml:space="preserve">{lines}</w:t></w:r>'


def paragraph(runs: str = "", style: str = "", layout: str = "") -> str:
    named = style and f'<w:pStyle w:val="{style}"/>'
    return f"<w:p><w:pPr>{named}{layout}</w:pPr>{runs}</w:p>"


def field_start(code: str) -> str:
    return (
        '<w:r><w:fldChar w:fldCharType="begin"/></w:r>'
        f'<w:r><w:instrText xml:space="preserve"> {code} </w:instrText></w:r>'
        '<w:r><w:fldChar w:fldCharType="separate"/></w:r>'
    )


FIELD_END = '<w:r><w:fldChar w:fldCharType="end"/></w:r>'


def right_tab(at: float) -> str:
    return f'<w:tabs><w:tab w:val="right" w:pos="{twips(at)}"/></w:tabs>'


def borders(colour: str, width: float, *sides: str) -> str:
    return "".join(
        f'<w:{side} w:val="single" w:sz="{round(8 * width)}" w:space="0" w:color="{colour}"/>'
        for side in sides
    )


def boxed(colour: str, width: float) -> str:
    return borders(colour, width, "top", "left", "bottom", "right", "insideH", "insideV")


@frozen
class Cell:
    """`content` is paragraphs and tables. `merge` is restart or continue, down a column."""

    content: str
    fill: str = ""
    align: str = "top"
    merge: str = ""
    borders: str = ""


def row(cells: Sequence[Cell], widths: Sequence[float], properties: str = "<w:cantSplit/>") -> str:
    written = (
        f'<w:tc><w:tcPr><w:tcW w:w="{twips(width)}" w:type="dxa"/>'
        + (cell.merge and f'<w:vMerge w:val="{cell.merge}"/>')
        + (cell.borders and f"<w:tcBorders>{cell.borders}</w:tcBorders>")
        + (cell.fill and f'<w:shd w:val="clear" w:color="auto" w:fill="{cell.fill}"/>')
        + f'<w:vAlign w:val="{cell.align}"/></w:tcPr>{_closed(cell.content)}</w:tc>'
        for cell, width in zip(cells, widths, strict=True)
    )
    return f"<w:tr><w:trPr>{properties}</w:trPr>{''.join(written)}</w:tr>"


def table(rows: Iterable[str], widths: Sequence[float], lines: str = "", indent: float = 0) -> str:
    """A table, and the thin paragraph without which Word would join it to the next."""
    columns = "".join(f'<w:gridCol w:w="{twips(width)}"/>' for width in widths)
    sides = "".join(f'<w:{s} w:w="{twips(PADDING)}" w:type="dxa"/>' for s in ("left", "right"))
    return (
        f'<w:tbl><w:tblPr><w:tblW w:w="{twips(sum(widths))}" w:type="dxa"/>'
        f'<w:tblInd w:w="{twips(indent)}" w:type="dxa"/><w:tblBorders>{lines}</w:tblBorders>'
        f'<w:tblLayout w:type="fixed"/><w:tblCellMar>{sides}</w:tblCellMar></w:tblPr>'
        f"<w:tblGrid>{columns}</w:tblGrid>{''.join(rows)}</w:tbl>{paragraph(style='Gap')}"
    )


def _closed(content: str) -> str:
    return content or paragraph(style="TableText")
