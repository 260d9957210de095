"""The letterhead and the footer, as the plain text that every format sets."""

import re
from pathlib import Path

from ..document import Document
from ..options import Options

TEMPLATES = Path(__file__).parent.with_name("templates")


def house_text(document: Document, options: Options) -> dict[str, str]:
    def text(name: str) -> str:
        # The shipped ones have only comments to take out, and Jinja is slow to import.
        if options.templates is None:
            return re.sub(r"\{#.*?#\}", "", (TEMPLATES / name).read_text("utf-8"))
        from .templating import fill

        return fill(name, options, document=document)

    return {name: text(f"{name}.txt").strip() for name in ("letterhead", "footer")}
