"""The Compare page: the open job under other rule sets."""

from flask import Blueprint, render_template, request

from ...engine.diff.comparison import Side, compare
from ...engine.load.loading import load_chain
from ...reports.diff.content import comparison_sections
from .drafts import open_draft

pages = Blueprint("compare", __name__)


@pages.get("/compare")
def page() -> str:
    draft = open_draft()
    others = [name for name in draft.workspace.packs() if name != draft.pack_name]
    chosen = [name for name in others if name in request.args.getlist("with")]
    only = request.args.get("only", "")
    sections = ()
    if chosen:
        names = (draft.pack_name, *chosen)
        sides = [Side(n.removeprefix("./"), load_chain(draft.workspace.chain(n))) for n in names]
        comparison = compare(sides, draft.job, only.replace(",", " ").split())
        sections = comparison_sections(comparison)
    return render_template(
        "compare.html", tab="compare", others=others, chosen=chosen, only=only, sections=sections
    )
