"""A document as one HTML file that needs nothing else, or some blocks as part of a page."""

import base64
from collections.abc import Callable, Iterable
from typing import Any

from markupsafe import Markup, escape

from ..document import Block, Document, Fold, Phrase, Span, blocks_in
from ..maths.mathml import MathML
from ..options import Options, read_logo
from .house import house_text
from .templating import environment, fill

_STYLES = {
    "": Markup("{}"),
    "strong": Markup("<strong>{}</strong>"),
    "soft": Markup('<span class="cite">{}</span>'),
    "code": Markup("<code>{}</code>"),
}
_STATUS = Markup('<span class="status {1}">{0}</span>')


def write(document: Document, options: Options) -> bytes:
    folds = (each for each in blocks_in(document.sections) if isinstance(each, Fold))
    targets = document.targets() | {each.id: each.id for fold in folds for each in fold.entries()}
    logo = read_logo(options)
    page = fill(
        "report.html",
        options,
        document=document,
        show=inline_writer(lambda id: f"#{targets[id]}" if id in targets else None),
        logo=logo and f"data:image/{logo.format};base64,{base64.b64encode(logo.data).decode()}",
        **house_text(document, options),
    )
    return page.encode(errors="replace")


def inline_writer(link: Callable[[str], str | None]) -> Callable[[Phrase], Markup]:
    """Writes text as text and boxes as MathML. `link` gives the address for an id."""
    maths = MathML(link)

    def show(part: Phrase) -> Markup:
        if isinstance(part, tuple):
            return Markup().join(map(show, part))
        if isinstance(part, Span):
            text = _STYLES.get(part.style, _STATUS).format(part.text, part.style)
            address = link(part.link)
            return Markup('<a href="{}">{}</a>').format(address, text) if address else text
        return escape(part) if isinstance(part, str) else Markup(maths.equation(part))

    return show


def html_fragment(
    blocks: Iterable[Block], link: Callable[[str], str | None] = lambda _: None, level: int = 3
) -> Markup:
    """For a page that has the report's style sheet. `level` is that of the first headings."""
    parts: Any = environment().get_template("parts.html").module
    return Markup(parts.blocks(tuple(blocks), inline_writer(link), level))
