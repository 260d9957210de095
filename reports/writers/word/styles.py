"""The named styles. A reader who changes one changes the whole calculation."""

from typing import Any

from docx.enum.style import WD_STYLE_TYPE
from docx.enum.text import WD_ALIGN_PARAGRAPH
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls, qn
from docx.shared import Pt, RGBColor

from ..sheet import TABLE_SIZE, TEXT_SIZE
from .markup import FAILING, INK, PASSING, SOFT, WARNING

# name: size, bold, colour, space before, space after
_PARAGRAPHS = {
    "Normal": (TEXT_SIZE, False, INK, 2, 4),
    "Title": (20, True, INK, 6, 14),
    "Heading 1": (12.5, True, INK, 14, 4),
    "Heading 2": (10.5, True, INK, 10, 3),
    "Heading 3": (TEXT_SIZE, True, INK, 8, 2),
    "Caption": (9, False, INK, 2, 8),
    "List Bullet": (9.5, False, INK, 0, 2),
    "Footer": (7.5, False, SOFT, 0, 0),
    "toc 1": (TEXT_SIZE, False, INK, 0, 1),
    "TOC Heading": (12.5, True, INK, 0, 6),
    "Step Title": (TEXT_SIZE, True, INK, 3, 2),
    "Working": (TEXT_SIZE, False, INK, 1, 2),
    "Clause": (8.5, True, INK, 4, 0),
    "Concise": (TABLE_SIZE, False, INK, 1, 1),
    "Margin": (8.5, False, INK, 1, 0),
    "Small": (8, False, SOFT, 1, 3),
    "Table Text": (TABLE_SIZE, False, INK, 0.8, 0.8),
    "Field Name": (6, False, SOFT, 1, 0),
    "Verdict": (16, True, PASSING, 6, 6),
    "Gap": (2, False, INK, 0, 0),
}
# name: size, bold, colour, what sets it off in greyscale
_CHARACTERS = {
    "Soft": (None, False, SOFT, ""),
    "Code": (7, False, SOFT, ""),
    "Reversed": (None, False, "FFFFFF", ""),
    "Passed": (8.5, True, PASSING, ""),
    "Failed": (8.5, True, "FFFFFF", f'w:shd w:val="clear" w:color="auto" w:fill="{FAILING}"'),
    "Unchecked": (8.5, True, WARNING, f'w:bdr w:val="single" w:sz="8" w:color="{WARNING}"'),
}
# The character style for each style of a Span.
SPAN_STYLES = {
    "strong": "Strong", "soft": "Soft", "code": "Code", "pass": "Passed", "fail": "Failed",
    "missing": "Unchecked", "out_of_range": "Unchecked", "review": "Unchecked",
    "accepted": "Unchecked",
}  # fmt: skip


def define_styles(styles: Any) -> None:
    for name, (size, bold, colour, before, after) in _PARAGRAPHS.items():
        style = _style(styles, name, WD_STYLE_TYPE.PARAGRAPH, size, bold, colour)
        layout = style.paragraph_format
        layout.space_before, layout.space_after, layout.line_spacing = Pt(before), Pt(after), 1.0
    for name, (size, bold, colour, look) in _CHARACTERS.items():
        style = _style(styles, name, WD_STYLE_TYPE.CHARACTER, size, bold, colour)
        if look:
            style.element.rPr.append(parse_xml(f"<{look} {nsdecls('w')}/>"))
    styles["Code"].font.name = "Consolas"
    styles["Caption"].font.italic = True
    styles["Caption"].paragraph_format.alignment = WD_ALIGN_PARAGRAPH.CENTER
    for border in styles["Title"].element.xpath(".//w:pBdr"):
        border.getparent().remove(border)


def _style(styles: Any, name: str, kind: Any, size: float | None, bold: bool, colour: str) -> Any:
    style = styles[name] if name in styles else styles.add_style(name, kind, name == "toc 1")
    for theme in style.element.findall(f".//{qn('w:rFonts')}"):
        theme.getparent().remove(theme)
    font = style.font
    font.name, font.size, font.bold = "Times New Roman", size and Pt(size), bold
    font.color.rgb = RGBColor.from_string(colour)
    return style
