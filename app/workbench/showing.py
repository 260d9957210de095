"""What every page's template may call."""

import os
from collections.abc import Iterable
from pathlib import Path
from typing import Any
from urllib.parse import urlencode

from flask import url_for
from markupsafe import Markup

from ...engine.formulas.ids import plain_id
from ...grammar.problems import Problem
from ...reports.design.wording import (
    change_text,
    obstacle_remarks,
    schedule_of,
    stopped_by,
    way_text,
)
from ...reports.document import Block, Inline
from ...reports.maths.numbers import ratio_text
from ...reports.maths.typography import as_text
from ...reports.statuses import why_not
from ...reports.writers.html import html_fragment, inline_writer
from .drafts import Draft, open_draft


def to(page: str, draft: Draft | None = None, **arguments: Any) -> str:
    """The address of a page, with the open job and its edits."""
    query = {**(draft or open_draft()).state, **arguments}
    return f"{url_for(page)}?{urlencode(query, doseq=True)}".rstrip("?")


def blocks(items: Iterable[Block], address: str | None = None, level: int = 3) -> Markup:
    """Blocks of a report. Each id is a link to the address that it ends: by default, its audit."""
    address = to("audit.page", id="") if address is None else address
    return html_fragment(items, lambda id: address + _quoted(id) if address and id else None, level)


def phrase(text: Inline) -> Markup:
    return inline_writer(lambda _: None)(as_text(text))


def place_of(problem: Problem) -> str:
    """The file and line of a fault, from the served folder."""
    place = str(problem.place or "")
    return place.removeprefix(f"{open_draft().workspace.folder}{os.sep}")


def editable_file(problem: Problem) -> dict[str, str]:
    """The arguments that open a fault's file in the editor, if it is in one of the user's packs."""
    workspace, path = open_draft().workspace, Path(problem.place.file if problem.place else "")
    for pack in workspace.own_packs():
        if path.is_relative_to(folder := workspace.folder / pack) and path.suffix == ".yaml":
            return {"into": pack, "file": path.relative_to(folder).as_posix()}
    return {}


def _quoted(id: str) -> str:
    return urlencode({"": plain_id(id)})[1:]


TEMPLATE_NAMES: dict[str, Any] = {
    each.__name__: each
    for each in (
        *(to, blocks, phrase, place_of, editable_file, open_draft),
        *(schedule_of, stopped_by, change_text, way_text, obstacle_remarks, ratio_text, why_not),
    )
}
