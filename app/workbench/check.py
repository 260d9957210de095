"""The start page, and the Check page: a job's form beside its results."""

import io
from collections.abc import Sequence
from dataclasses import asdict, replace
from pathlib import Path
from typing import Any

from flask import Blueprint, abort, g, redirect, render_template, request, send_file

from ...engine import InputError, Step, Trace, load_job
from ...engine.design.designer import Design, design
from ...engine.load.folders import read_pack
from ...engine.run.acceptances import setting_for
from ...engine.run.checks import severity_of
from ...grammar.problems import Problem
from ...reports import render
from ...reports.design.wording import obstacle_remarks
from ...reports.drawings import INPUTS, drawings_of
from ...reports.formats import WRITERS
from ...reports.summary import ACCEPTED, FROM_SKIPPED, NOT_ACCEPTED, summarise
from .drafts import Draft, open_draft
from .fields import fields_of, open_to_accept, owner_of, ticked
from .showing import to

pages = Blueprint("check", __name__)


@pages.get("/")
def start() -> str:
    workspace = open_draft().workspace
    return render_template(
        "start.html",
        jobs={name: _described(workspace.folder / name) for name in workspace.jobs()},
        examples={name: _described(workspace.example(name)) for name in workspace.examples()},
        packs={name: _title(name) for name in workspace.packs()},
    )


@pages.get("/check")
def page() -> Any:
    draft = open_draft()
    if not draft.is_open:
        return redirect(to("check.start"))
    if draft.is_outdated:
        message = "The file has changed on disk. This is the new file, with any edits of yours."
        return _page(replace(draft.merged, stamp=""), message=message)
    return _page(draft, message="Saved." if "saved" in request.args else "")


@pages.get("/check/live")
def live() -> dict[str, Any]:
    shown = _worked(open_draft())
    parts = ["nav", "verdict", *(["results"] if shown["trace"] else [])]
    return {
        "address": to("check.page"),
        "parts": {name: render_template(f"parts/{name}.html", **shown) for name in parts},
        "stale": [] if shown["trace"] else ["results"],
        "fields": [asdict(field) for field in shown["fields"]],
    }


@pages.get("/design")
def design_bars() -> str:
    """The bars go into the form only if they pass."""
    draft = open_draft().merged
    try:
        found = design(draft.job, draft.rules)
    except InputError as error:
        return _page(draft, refused=error.problems)
    return _page(draft.with_values(found.values) if found.verdict == "pass" else draft, found)


@pages.post("/save")
def save() -> Any:
    draft = open_draft()
    try:
        draft.trace  # noqa: B018 (a job that cannot be read back is not saved)
        saved = draft.save(request.form.get("name", "").strip())
    except InputError as error:
        return _page(draft.merged, refused=error.problems), 409
    return redirect(to("check.page", saved, saved="yes"), 303)


@pages.get("/report.<format>")
def report(format: str) -> Any:
    if format not in WRITERS:
        abort(404)
    draft = open_draft()
    name = f"{Path(draft.file or draft.example or 'deck').stem}.{format}"
    return send_file(
        io.BytesIO(render(draft.trace, format)), as_attachment=True, download_name=name
    )


def _page(
    draft: Draft, found: Design | None = None, refused: Sequence[Problem] = (), message: str = ""
) -> str:
    g.draft = draft
    return render_template(
        "check.html",
        **_worked(draft),
        ticked=ticked(draft),
        design=found,
        obstacle_remarks=obstacle_remarks,
        refused=refused,
        message=message,
        name=request.values.get("name") or draft.file or draft.example or "deck.yaml",
    )


def _worked(draft: Draft) -> dict[str, Any]:
    rules = draft.rules
    try:
        trace, problems = draft.trace, ()
    except InputError as error:
        trace, problems = None, error.problems
    return {
        "tab": "check",
        "rules": rules,
        "trace": trace,
        "problems": [(problem, owner_of(problem, draft)) for problem in problems],
        "fields": fields_of(draft, trace, problems),
        **(_results(trace) if trace else {}),
    }


def _results(trace: Trace) -> dict[str, Any]:
    summary = summarise(trace)

    def urgency(id: str) -> Any:
        step = trace[id]
        failed, ratio = severity_of(step.status, step.ratio)
        return failed, step.status != "pass", not step.provision.detailing, ratio

    rows = sorted(summary.checks, key=lambda row: urgency(row.id), reverse=True)
    return {
        "summary": summary,
        "rows": [(row, trace[row.id].ratio, _sides(trace[row.id])) for row in rows],
        "standings": {
            FROM_SKIPPED: summary.from_skipped,
            NOT_ACCEPTED: summary.not_accepted,
            ACCEPTED: summary.accepted,
        },
        "to_accept": {id: setting_for(id) for id in open_to_accept(trace)},
        "figures": drawings_of(trace, at=[INPUTS]).get(INPUTS, ()),
    }


def _sides(check: Step) -> list[str]:
    """The ids that a check's demand and capacity lead to. A worked side leads to the check."""
    sides = check.comparison and check.comparison.requirement.sides
    return [side.named or check.id for side in sides] if sides else [check.id, check.id]


def _described(path: Path) -> tuple[str, str]:
    try:
        job = load_job(path)
    except InputError:
        return "(cannot be read)", ""
    return job.title, job.rules.text if job.rules else ""


def _title(pack: str) -> str:
    try:
        return read_pack(open_draft().workspace.find(pack)).manifest().text("title")
    except InputError:
        return "(cannot be read)"
