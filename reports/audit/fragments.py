"""Blocks as a piece of HTML, for a page that has the report's style sheet."""

from collections.abc import Callable, Iterable
from typing import Any

from markupsafe import Markup

from ..document import Block
from ..html import inline_writer
from ..templating import environment


def html_fragment(
    blocks: Iterable[Block], link: Callable[[str], str | None] = lambda _: None, level: int = 3
) -> Markup:
    """`link` gives the address for an id. `level` is that of the first headings."""
    parts: Any = environment().get_template("parts.html").module
    return Markup(parts.blocks(tuple(blocks), inline_writer(link), level))
