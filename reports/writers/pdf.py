"""A document as PDF.

No typst source is ever generated. The fixed program in typst/ reads the document as JSON,
in a folder that holds nothing else, so text cannot become code, read a file or fetch a package.
"""

import json
import re
import shutil
import tempfile
from collections.abc import Iterable
from dataclasses import asdict, field, replace
from functools import cache
from pathlib import Path
from typing import Any

import typst

from ...grammar.frozen import frozen
from .. import document as d
from ..maths.atoms import atoms_of
from ..maths.fitting import runs_of, width_of
from ..maths.typography import as_text
from ..maths.typst import in_runs
from ..options import Options, bad_logo, read_logo
from . import sheet
from .house import house_text
from .sheet import Sheet, bands_of, column_widths, equation_lines, room_for

PROGRAM = Path(__file__).with_name("typst")
# Scripts that typst's own fonts lack. Only these bring in the computer's fonts, which vary.
_OTHER_SCRIPTS = re.compile("[\u0700-\u1cff\u2e80-\ufaff\U00010000-\U0010ffff]")
_ESCAPE = re.compile(r"\\(?:u[0-9a-f]{4}|.)")


def write(document: d.Document, options: Options) -> bytes:
    page = Sheet.of(options.paper)
    writer = _Writer(document.targets(), page)
    logo = read_logo(options)
    data = {
        "title": document.title,
        "facts": document.facts,
        "stamp": document.stamp,
        "is-brief": document.is_brief,
        "title-block": asdict(document.title_block),
        "cover": writer.blocks(document.cover, page.room),
        "sections": writer.blocks(document.sections, page.room),
        "logo": logo and logo.format,
        "sheet": asdict(page) | sheet.MEASURES,
        **house_text(document, options),
    }
    try:
        return _typeset("main.typ", "pdf", data, logo.data if logo else b"")
    except RuntimeError as error:
        if logo and "image" in str(error):
            raise bad_logo(options) from error
        raise


def as_png(figure: d.Figure) -> bytes:
    """A drawing as a picture, for a format that holds no SVG."""
    return _typeset("picture.typ", "png", vars(figure))


def _typeset(program: str, format: Any, data: Any, logo: bytes = b"") -> bytes:
    text = json.dumps(data, ensure_ascii=False, check_circular=False, separators=(",", ":"))
    text = d.printable(_ESCAPE.sub(lambda escape: _printable(escape[0]), text))
    with tempfile.TemporaryDirectory(prefix="deckrules-") as name:
        root = Path(name)
        for file in PROGRAM.glob("*.typ"):
            shutil.copyfile(file, root / file.name)
        (root / "document.json").write_text(text, "utf-8")
        (root / "logo").write_bytes(logo)
        fonts = _fonts(bool(_OTHER_SCRIPTS.search(text)))
        made = typst.Compiler(root / program, root, fonts).compile(format=format, ppi=220)
    assert isinstance(made, bytes)
    return made


@cache
def _fonts(of_computer: bool) -> typst.Fonts:
    return typst.Fonts(include_system_fonts=of_computer)


@cache
def _printable(escape: str) -> str:
    """JSON spells a control character as an escape, where `printable` would not see it."""
    return json.dumps(d.printable(json.loads(f'"{escape}"')), ensure_ascii=False)[1:-1]


@frozen
class _Writer:
    """Blocks as the data that blocks.typ sets. `room` is the width at hand, in points."""

    targets: dict[str, str]
    page: Sheet
    anchored: set[str] = field(default_factory=set)
    flows: bool = False

    def blocks(self, blocks: Iterable[d.Block], room: float) -> list[dict[str, Any]]:
        printed = d.on_paper(blocks)
        return [{"kind": type(each).__name__, **self.fields(each, room)} for each in printed]

    def anchor(self, id: str) -> str:
        """typst refuses a link to a label that stands twice, so only the first is set."""
        is_new = id not in self.anchored
        self.anchored.add(id)
        return id if is_new else ""

    def fields(self, block: d.Block, room: float) -> dict[str, Any]:
        match block:
            case d.Section(title, blocks, id):
                return {
                    "title": title,
                    "anchor": self.anchor(id),
                    "blocks": self.blocks(blocks, room),
                }
            case d.Entry():
                inner = room - sheet.CITE_COLUMN - sheet.GUTTER - 2 * sheet.PADDING
                writer = replace(self, flows=block.form != "full")
                return vars(block) | {
                    "anchor": self.anchor(block.id),
                    "parts": writer.blocks(block.parts, inner),
                }
            case d.Line(parts):
                return vars(block) | {
                    "parts": self.phrase(parts, room_for(block, room)),
                    "cite": block.shown_cite,
                    "style": block.mark_status,
                    "mark_width": sheet.mark_width(block.mark),
                }
            case d.Grid():
                bands = [
                    {
                        "rows": [self.cells(row, widths) for row in (band.head, *band.rows)],
                        "widths": widths,
                        "marked": sorted(band.marked),
                    }
                    for band, widths in bands_of(block, room_for(block, room))
                ]
                return {"bands": bands, "depth": block.depth, "anchor": self.anchor(block.id)}
            case d.Table(head, rows, right):
                widths = column_widths([head, *(row.cells for row in rows)], room, True, right)
                written = [
                    vars(row)
                    | {"anchor": self.anchor(row.id), "cells": self.cells(row.cells, widths)}
                    for row in rows
                ]
                return {"head": head, "rows": written, "widths": widths, "right": right}
            case d.Paragraph(text, small):
                return {"text": self.phrase(text, room), "small": small}
            case d.Bullets(items) | d.Notice(_, items):
                return vars(block) | {"items": [self.phrase(each, room - 30) for each in items]}
            case d.Banner(_, _, lines):
                return vars(block) | {"lines": [self.phrase(each, room / 2) for each in lines]}
            case d.Figure():
                return vars(block) | {"width": self.page.figure_width(block)}
        raise AssertionError(f"not for paper: {block}")

    def cells(self, row: Any, widths: list[float]) -> list[Any]:
        filled, writer = [*row, *[""] * (len(widths) - len(row))], replace(self, flows=False)
        return [
            writer.phrase(as_text(cell), width - 2 * sheet.PADDING, sheet.TABLE_SIZE)
            for cell, width in zip(filled, widths, strict=True)
        ]

    def phrase(self, phrase: d.Phrase, room: float, size: float = sheet.TEXT_SIZE) -> list[Any]:
        pieces: list[Any] = []
        for piece in d.pieces_of(phrase):
            if isinstance(piece, str):
                piece = d.Span(piece)
            if isinstance(piece, d.Span):
                pieces.append(vars(piece) | {"link": self.targets.get(piece.link, "")})
            else:
                flowing = self.flows and runs_of(atoms_of(piece), room / size)
                lines = flowing or equation_lines(piece, room, size)
                # Only a line that may not fit is measured, since that is slow.
                is_tight = 1.15 * size * max(map(width_of, lines)) > room + 2 * sheet.PADDING
                pieces.append(
                    {
                        "lines": [*map(in_runs, lines)],
                        "room": is_tight and room - sheet.INDENT * self.flows,
                        "flows": self.flows,
                    }
                )
        return pieces
