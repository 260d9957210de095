"""The Compare page: the open job under other rule sets."""

import io
from typing import Any

from flask import Blueprint, abort, render_template, request, send_file

from ...engine.diff.comparison import Comparison, compare
from ...engine.diff.runs import Side
from ...grammar.problems import fault
from ...reports.diff.content import comparison_document, comparison_sections, detail_sections
from ...reports.formats import WRITERS, render_document
from ...reports.options import PAPERS, Options
from .drafts import open_draft

pages = Blueprint("compare", __name__)


@pages.get("/compare")
def page() -> str:
    chosen, sections = _chosen(), ()
    if chosen:
        comparison = _comparison()
        sections = comparison_sections(comparison)
        sections += detail_sections(comparison) if "all" in request.args else ()
    return render_template(
        "compare.html",
        tab="compare",
        others=_others(),
        chosen=chosen,
        sections=sections,
        papers=PAPERS,
    )


@pages.get("/comparison.<format>")
def download(format: str) -> Any:
    if format not in WRITERS:
        abort(404)
    if not _chosen():
        raise fault("no-value", "there is nothing to compare with", None, "tick a rule set")
    look: dict[str, Any] = {"paper": request.args.get("paper", Options.paper)}
    options = Options(**look)
    document = comparison_document(_comparison(), "all" in request.args)
    data = render_document(document, format, options)
    name = f"{open_draft().stem}-comparison.{format}"
    return send_file(io.BytesIO(data), as_attachment=True, download_name=name)


def _others() -> list[str]:
    draft = open_draft()
    return [name for name in draft.workspace.packs() if name != draft.pack_name]


def _chosen() -> list[str]:
    return [name for name in _others() if name in request.args.getlist("with")]


def _comparison() -> Comparison:
    draft = open_draft()
    names = (draft.pack_name, *_chosen())
    sides = [Side(name.removeprefix("./"), draft.workspace.rules(name)) for name in names]
    only = request.args.get("only", "").replace(",", " ").split()
    return compare(sides, draft.job, only, design="design" in request.args)
