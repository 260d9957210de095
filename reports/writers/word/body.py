"""The blocks of a document as WordprocessingML."""

import re
from collections.abc import Callable, Iterable, Sequence
from itertools import groupby

from ....grammar.frozen import frozen
from ... import document as d
from ...maths.atoms import atoms_of
from ...maths.fitting import runs_of
from ...maths.omml import omml
from ...maths.typography import as_text
from .. import sheet
from ..sheet import bands_of, column_widths, equation_lines, room_for
from . import markup as w
from .markup import Cell, paragraph, run
from .styles import SPAN_STYLES

_HEADER = "<w:cantSplit/><w:tblHeader/>"
_KEEP = "<w:keepNext/>"
_LEFT = '<m:oMathParaPr><m:jc m:val="left"/></m:oMathParaPr>'
_LONG_STEP = 12
# A line may end at a hyphen, and leave the number looking positive.
_MINUS = re.compile(r"(?<!\S)-(?=\d)")


@frozen
class Body:
    """`bookmarks` numbers each id that links reach. `picture` gives the run for a drawing."""

    targets: dict[str, str]
    bookmarks: dict[str, int]
    picture: Callable[[d.Figure], str]

    def blocks(self, blocks: Iterable[d.Block], room: float, level: int = 1) -> str:
        return "".join(
            self.steps([each for each in group if isinstance(each, d.Entry)], room)
            if are_steps
            else "".join(self.block(each, room, level) for each in group)
            for are_steps, group in groupby(
                d.on_paper(blocks), lambda each: isinstance(each, d.Entry)
            )
        )

    def block(self, block: d.Block, room: float, level: int = 1) -> str:
        match block:
            case d.Section(title, inner, id):
                heading = paragraph(self.marked(id, run(title)), f"Heading{min(level, 3)}")
                return heading + self.blocks(inner, room, level + 1)
            case d.Entry():
                return self.steps([block], room)
            case d.Line():
                return self.line(block, room)
            case d.Grid():
                return self.grid(block, room)
            case d.Table():
                return self.table(block, room)
            case d.Paragraph(text, small):
                return paragraph(self.phrase(text, room), "Small" if small else "")
            case d.Bullets(items):
                return "".join(paragraph(self.phrase(i, room - 30), "ListBullet") for i in items)
            case d.Notice(title, items):
                said = paragraph(run(title, "Strong")) + self.block(d.Bullets(items), room)
                rows = [w.row([Cell(said, w.WASH)], [room], "")]
                return w.table(rows, [room], w.borders(w.WARNING, 4, "left"))
            case d.Banner():
                return self.banner(block, room)
            case d.Figure():
                drawing = paragraph(self.picture(block), "", f'{_KEEP}<w:jc w:val="center"/>')
                return drawing + paragraph(run(block.caption), "Caption")
        raise AssertionError(f"not for paper: {block}")

    def steps(self, entries: list[d.Entry], room: float) -> str:
        widths = [sheet.CITE_COLUMN + sheet.GUTTER, room - sheet.CITE_COLUMN - sheet.GUTTER]
        inner = widths[1] - 2 * sheet.PADDING
        rows = []
        for entry in entries:
            if entry.form == "full":
                margin = paragraph(run(entry.cite), "Clause")
                margin += entry.via and paragraph(run(f"via {entry.via}"), "Small")
                title = self.marked(entry.id, run(entry.title)) + w.TAB + run(entry.id, "Code")
                work = paragraph(title, "StepTitle", w.right_tab(inner))
                work += self.blocks(entry.parts, inner)
            else:
                margin, work = paragraph(run(entry.cite), "Margin"), self.concise(entry, inner)
            note = run(entry.note and f"{entry.note} ") + run(" ".join(entry.remarks), "Emphasis")
            work += note and paragraph(note, "Small")
            cells = [Cell(margin), Cell(work, w.WASH if entry.is_check else "")]
            is_short = len(entry.parts) < _LONG_STEP
            rows.append(w.row(cells, widths, "<w:cantSplit/>" if is_short else ""))
        return w.table(rows, widths, w.borders(w.RULE, 0.5, "bottom", "insideH", "insideV"))

    def concise(self, entry: d.Entry, room: float) -> str:
        """Equations stand in the text, so that Word wraps them as it does words."""
        lead = self.marked(entry.id, run(entry.title, "" if entry.form == "row" else "Strong"))
        written = []
        for part in entry.parts:
            if isinstance(part, d.Grid):
                written += [lead and paragraph(lead, "TableText"), self.grid(part, room)]
            else:
                label, first, gloss, mark = self.pieces(part, room)
                value = self.flowing(first, room)
                said = (
                    [lead, gloss, w.TAB + value]
                    if entry.form == "row"
                    else [lead, label + value, gloss]
                )
                runs = run("  ").join(filter(None, said)) + mark
                written.append(paragraph(runs, "Concise", w.right_tab(room)))
            lead = ""
        return "".join(written) or paragraph(lead, "Concise")

    def flowing(self, part: d.Inline, room: float) -> str:
        if isinstance(part, str):
            return run(part)
        return run(" ").join(map(omml, runs_of(atoms_of(part), room / sheet.TEXT_SIZE)))

    def pieces(self, line: d.Line, width: float) -> tuple[str, d.Inline, str, str]:
        """A line's label, its equation still to be set, its gloss and its mark."""
        cite = run(line.shown_cite and f" [{line.shown_cite}]", "Soft")
        label = line.label and run(line.label, "Emphasis") + cite + run(": ")
        first, *rest = line.parts or ("",)
        gloss = self.phrase(
            tuple(d.Span(p, "soft") if isinstance(p, str) else p for p in rest), width
        )
        mark = line.mark and w.TAB + self.phrase(d.Span(line.mark, line.mark_status), width)
        return label, first, gloss, mark

    def line(self, line: d.Line, room: float) -> str:
        def set_at(runs: str, more: float = 0) -> str:
            indent = f'<w:ind w:left="{w.twips(sheet.INDENT * line.depth + more)}"/>'
            return runs and paragraph(runs, "Working", w.right_tab(room) + indent)

        width = room_for(line, room)
        label, first, gloss, mark = self.pieces(line, width)
        lines = [] if isinstance(first, str) else equation_lines(first, width, sheet.TEXT_SIZE)
        if not lines or (len(lines) == 1 and (label or gloss or mark)):
            return set_at(label + self.phrase(first, width) + (gloss and run("  ") + gloss) + mark)
        # Word sets an equation at full size only if it is alone in its paragraph.
        shown = (
            set_at(f"<m:oMathPara>{_LEFT}{omml(each)}</m:oMathPara>", 14 if n else 0)
            for n, each in enumerate(lines)
        )
        return set_at(label) + "".join(shown) + set_at(gloss + mark, 14)

    def grid(self, grid: d.Grid, room: float) -> str:
        """Bands that stand abreast are one table, with a narrow column between each two."""
        room = room_for(grid, room)
        # Times is wider than the type of the PDF, and LibreOffice sets equations at 12 points.
        wider = 1.08 if grid.is_banded else 1.0
        widths: list[float] = []
        lines: list[list[Cell]] = []
        for band, own in bands_of(grid, room / wider):
            own = [each * (wider if grid.is_banded else min(1.3, room / sum(own))) for each in own]
            right, id = range(1, len(own)), "" if lines else grid.id
            rows = [self.cells(band.head, own, right, fill=w.WASH, id=id)]
            for r in range(max(len(band.rows), len(lines) - 1)):
                row = band.rows[r] if r < len(band.rows) else ()
                rows.append(
                    self.cells(row, own, right, [c for c in right if (r, c) in band.marked])
                )
            gap = [Cell(paragraph("", "Gap"), w.WASH)]
            lines = [a + gap + b for a, b in zip(lines, rows, strict=True)] if lines else rows
            widths += [sheet.GUTTER, *own] if widths else own
        written = [w.row(lines[0], widths, _HEADER), *(w.row(each, widths) for each in lines[1:])]
        return w.table(written, widths, w.boxed(w.RULE, 0.5), sheet.INDENT * grid.depth)

    def table(self, table: d.Table, room: float) -> str:
        if not table.rows:
            return ""
        widths = column_widths(
            [table.head, *(r.cells for r in table.rows)], room, True, table.right
        )
        every = range(len(widths))
        rows = []
        if table.head:
            cells = self.cells(table.head, widths, table.right, every, w.WASH)
            rows.append(w.row(cells, widths, _HEADER))
        for row in table.rows:
            bold, fill = (every, w.WASH) if row.strong else ((), "")
            cells = self.cells(row.cells, widths, table.right, bold, fill, row.id)
            rows.append(w.row(cells, widths))
        return w.table(rows, widths, w.borders(w.RULE, 0.5, "bottom", "insideH"))

    def cells(
        self,
        row: Sequence[d.Phrase],
        widths: list[float],
        right: Sequence[int],
        bold: Sequence[int] = (),
        fill: str = "",
        id: str = "",
    ) -> list[Cell]:
        cells = []
        for n, width in enumerate(widths):
            phrase = row[n] if n < len(row) else ""
            runs = self.phrase(phrase, width - 2 * sheet.PADDING, "Strong" if n in bold else "")
            layout = '<w:jc w:val="right"/>' if n in right else ""
            cells.append(
                Cell(paragraph(self.marked("" if n else id, runs), "TableText", layout), fill)
            )
        return cells

    def banner(self, banner: d.Banner, room: float) -> str:
        colour = {"pass": w.PASSING, "fail": w.FAILING}.get(banner.status, w.WARNING)
        is_solid = banner.status != "pass"
        widths = [first := 24 + 12.5 * len(banner.word), room - first]
        fill = colour if is_solid else ""
        word = run(banner.word, "Reversed" if is_solid else "")
        said = "".join(paragraph(self.phrase(each, widths[1])) for each in banner.lines)
        cells = [
            Cell(paragraph(word, "Verdict", '<w:jc w:val="center"/>'), fill, "center"),
            Cell(said, align="center"),
        ]
        return w.table([w.row(cells, widths)], widths, w.boxed(colour, 2.5 if is_solid else 1))

    def phrase(self, phrase: d.Phrase, room: float, style: str = "") -> str:
        if isinstance(phrase, tuple):
            return "".join(self.phrase(each, room, style) for each in phrase)
        if isinstance(phrase := as_text(phrase), str):
            return run(_MINUS.sub("−", phrase), style)
        if not isinstance(phrase, d.Span):
            return w.BREAK.join(map(omml, equation_lines(phrase, room, sheet.TABLE_SIZE)))
        runs = run(phrase.text, SPAN_STYLES.get(phrase.style, style))
        if (target := self.targets.get(phrase.link)) is None:
            return runs
        return f'<w:hyperlink w:anchor="_Ref{self.bookmarks[target]}">{runs}</w:hyperlink>'

    def marked(self, id: str, runs: str) -> str:
        if not id:
            return runs
        n = self.bookmarks[id]
        return f'<w:bookmarkStart w:id="{n}" w:name="_Ref{n}"/>{runs}<w:bookmarkEnd w:id="{n}"/>'
