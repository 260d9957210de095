"""A document as Markdown with LaTeX maths. Pictures are held in the file, at its end."""

import base64
import re
from collections.abc import Iterable, Iterator, Sequence

from ...grammar.frozen import frozen
from .. import document as d
from ..maths.atoms import atoms_of
from ..maths.fitting import lines_of
from ..maths.latex import latex
from ..maths.typography import as_text
from ..options import Options, read_logo
from .house import house_text

_ROOM = 44.0
_MARKUP = re.compile(r"[\\`*_\[\]<>$&|~#^{}]|^[-+=:]|(?<=^\d)[.)](?= )|(?<=^\d\d)[.)](?= )")


def write(document: d.Document, options: Options) -> bytes:
    house = house_text(document, options)
    logo = read_logo(options)
    writer = _Writer(document.targets())
    pictures = [("logo", logo.format, logo.data)] if logo else []
    pictures += [
        (f"figure-{_slug(each.name)}", "svg+xml", each.svg.encode(errors="replace"))
        for each in d.blocks_in(document.sections)
        if isinstance(each, d.Figure)
    ]
    links = tuple(d.Span(each.title, link=each.id) for each in document.sections[1:])
    contents = [d.Section("Contents", (d.Bullets(links),))] if document.cover else []
    chunks = [
        "![Logo][logo]" if logo else "",
        *map(_escaped, house["letterhead"].splitlines()),
        f"# {_escaped(document.title)}",
        "\n".join(
            f"- **{_escaped(name)}:** {_escaped(text)}" if name else f"  - {_escaped(text)}"
            for name, text in document.facts
        ),
        *writer.blocks(document.sections[:1]),
        *writer.blocks(contents),
        *writer.blocks(document.sections[1:]),
        "---",
        _escaped(document.stamp),
        _escaped(house["footer"]),
        *(
            f"[{name}]: data:image/{kind};base64,{base64.b64encode(data).decode()}"
            for name, kind, data in pictures
        ),
    ]
    return d.printable("\n\n".join(filter(None, chunks)) + "\n").encode()


def _escaped(text: str) -> str:
    return _MARKUP.sub(r"\\\g<0>", re.sub(r"\s*\n\s*", " ", text))


def _slug(id: str) -> str:
    return re.sub(r"[^\w.-]", "-", id)


def _anchor(id: str) -> str:
    return id and f'<a id="{_slug(id)}"></a>'


def _between(marks: str, text: str) -> str:
    """Emphasis ends only beside a letter, so spaces stay outside it."""
    return text.replace(text.strip(), f"{marks}{text.strip()}{marks}", 1) if text.strip() else text


@frozen
class _Writer:
    targets: dict[str, str]

    def blocks(self, blocks: Iterable[d.Block], level: int = 2) -> Iterator[str]:
        for block in blocks:
            match block:
                case d.Section(title, inner, id):
                    yield f"{'#' * level} {_escaped(title)}{_anchor(id)}"
                    yield from self.blocks(inner, level + 1)
                case d.Entry():
                    yield from self.entry(block, level)
                case d.Line():
                    yield from self.line(block)
                case d.Grid(head, rows, marked, id=id):
                    cells = [
                        [_between("**" if (r, c) in marked else "", self.phrase(as_text(cell)))
                         for c, cell in enumerate(row)]
                        for r, row in enumerate(rows)
                    ]  # fmt: skip
                    first, *names = map(self.phrase, head)
                    yield _table([_anchor(id) + first, *names], cells, range(1, len(head)))
                case d.Table(head, rows, right) if rows:
                    names = [*map(_escaped, head)] or [""] * len(rows[0].cells)
                    yield _table(names, map(self.row, rows), right)
                case d.Paragraph(text):
                    yield self.phrase(text)
                case d.Bullets(items):
                    yield "\n".join(f"- {self.phrase(item)}" for item in items)
                case d.Notice(title, items) | d.Banner(_, title, items):
                    listed = (f"\n> - {self.phrase(item)}" for item in items if item)
                    yield f"> **{_escaped(title)}**{''.join(listed)}"
                case d.Figure(name, caption):
                    yield f"![{_escaped(caption)}][figure-{_slug(name)}]"
                    yield _between("*", _escaped(caption))

    def entry(self, entry: d.Entry, level: int) -> Iterator[str]:
        if entry.form == "full":
            yield f"{'#' * level} {_escaped(entry.title)}{_anchor(entry.id)}"
            via = entry.via and f", via {entry.via}"
            yield self.phrase((d.Span(entry.cite, "strong"), via, " ", d.Span(entry.id, "code")))
        else:
            yield _anchor(entry.id) + self.phrase(
                (d.Span(entry.title, "strong"), f" ({entry.cite})")
            )
        yield from self.blocks(entry.parts)
        remarks = (_between("*", _escaped(each)) for each in entry.remarks)
        yield " ".join([_escaped(entry.note), *remarks]).strip()

    def line(self, line: d.Line) -> Iterator[str]:
        cite = line.shown_cite and f" [{line.shown_cite}]"
        label = line.label and _between("*", _escaped(line.label)) + _escaped(f"{cite}") + ":"
        mark = _between("" if line.aside else "**", _escaped(line.mark))
        first, *gloss = line.parts or ("",)
        lines = [] if isinstance(first, str) else lines_of(atoms_of(first), _ROOM)
        after = " ".join(filter(None, [self.phrase(tuple(gloss)).strip(), mark and f"— {mark}"]))
        if len(lines) > 1:
            body = " \\\\\n&\\quad ".join(map(latex, lines))
            yield from (label, f"$$\n\\begin{{aligned}}\n& {body}\n\\end{{aligned}}\n$$", after)
        else:
            said = " ".join(filter(None, [label, self.phrase(first), after]))
            yield "> " * line.depth + said.removeprefix("— ")

    def row(self, row: d.TableRow) -> list[str]:
        first, *rest = map(self.phrase, row.cells)
        return [_anchor(row.id) + _between("**" if row.strong else "", first), *rest]

    def phrase(self, phrase: d.Phrase) -> str:
        if isinstance(phrase, tuple):
            return "".join(map(self.phrase, phrase))
        if isinstance(phrase, str):
            return _escaped(phrase)
        if not isinstance(phrase, d.Span):
            return f"${latex(atoms_of(phrase)).strip()}$"
        text = _escaped(phrase.text)
        if phrase.style == "code" and re.fullmatch(r"[\w.@-]+", phrase.text):
            text = f"`{phrase.text}`"
        elif phrase.style not in ("", "soft", "code", "pass", "not_applicable"):
            text = _between("**", text)
        target = self.targets.get(phrase.link)
        return f"[{text}](#{_slug(target)})" if target else text


def _table(head: list[str], rows: Iterable[list[str]], right: Sequence[int]) -> str:
    rule = ["---:" if n in right else "---" for n in range(len(head))]
    return "\n".join(f"| {' | '.join(row)} |" for row in (head, rule, *rows))
