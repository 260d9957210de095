"""The Audit page: one result's clause, what it beat, and its derivation."""

from flask import Blueprint, render_template, request
from markupsafe import Markup

from ...engine.audit.explanation import explain
from ...reports.audit.graph import graph_svg
from ...reports.audit.why import why_blocks
from ...reports.summary import summarise
from .drafts import open_draft

pages = Blueprint("audit", __name__)


@pages.get("/audit")
def page() -> str:
    draft = open_draft()
    trace = draft.trace
    first = trace.governing or next(iter(trace.results), None)
    id = request.args.get("id") or (first.id if first else "")
    explanation = explain(draft.job, draft.rules, id)
    return render_template(
        "audit.html",
        tab="audit",
        summary=summarise(trace),
        step=explanation.step,
        why=why_blocks(explanation, titled=True),
        graph=Markup(graph_svg(explanation)),
    )
