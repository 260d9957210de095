"""The start page, and the Check page: a job's form beside its results."""

import io
from collections.abc import Sequence
from dataclasses import asdict, replace
from pathlib import Path
from typing import Any

from flask import Blueprint, abort, g, redirect, render_template, request, send_file

from ...engine import InputError, load_job
from ...engine.audit.explanation import explain
from ...engine.design.designer import design
from ...engine.design.remedies import remedies_for
from ...engine.design.ways import ways_to_pass
from ...engine.load.folders import editions, read_pack
from ...engine.run.places import may_differ
from ...grammar.problems import Problem
from ...reports import render
from ...reports.audit.why import arithmetic_blocks
from ...reports.formats import WRITERS
from ...reports.options import CHOICES, Options
from .drafts import Draft, open_draft
from .fields import Fields, owner_of, ticked
from .layout import groups_of
from .results import figures_of, results_of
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
        return _page(replace(draft, stamp=""), message=message)
    return _page(draft, message="Saved." if "saved" in request.args else "")


@pages.get("/check/live")
def live() -> dict[str, Any]:
    shown = _worked(open_draft())
    parts = ["nav", "verdict", *(["drawings", "results"] if shown["trace"] else [])]
    return {
        "address": to("check.page"),
        "parts": {name: render_template(f"parts/{name}.html", **shown) for name in parts},
        "stale": [] if shown["trace"] else ["results"],
        "fields": [asdict(field) for group in shown["groups"] for field in group.fields],
    }


@pages.get("/check/working")
def working() -> str:
    """What a check's row opens on."""
    draft = open_draft()
    explanation = explain(draft.job, draft.rules, request.args.get("id", ""))
    step = explanation.step
    return render_template(
        "parts/working.html",
        step=step,
        arithmetic=arithmetic_blocks(explanation),
        ways=ways_to_pass(explanation.trace, step.id),
    )


@pages.get("/design")
def design_bars() -> str:
    """The bars go into the form only if they meet every check that they bear on."""
    draft = open_draft()
    try:
        found = design(draft.job, draft.rules)
        remedies = remedies_for(draft.job, found)
    except InputError as error:
        return _page(draft, refused=error.problems)
    chosen = found.values | dict.fromkeys(found.displaced, "")
    designed = draft.with_values(chosen) if found.has_bars else draft
    return _page(designed, design=found, remedies=remedies)


@pages.post("/save")
def save() -> Any:
    draft = open_draft()
    try:
        draft.trace  # noqa: B018 (a job that cannot be read back is not saved)
        saved = draft.save(request.form.get("name", "").strip())
    except InputError as error:
        return _page(draft, refused=error.problems), 409
    return redirect(to("check.page", saved, saved="yes"), 303)


@pages.get("/report.<format>")
def report(format: str) -> Any:
    if format not in WRITERS:
        abort(404)
    draft = open_draft()
    look = {name: request.args[name] for name in CHOICES if name in request.args}
    data = io.BytesIO(render(draft.trace, format, **look))
    return send_file(data, as_attachment=True, download_name=f"{draft.stem}.{format}")


def _page(draft: Draft, refused: Sequence[Problem] = (), message: str = "", **found: Any) -> str:
    g.draft = draft = draft.with_values(draft.own_edits)  # Arithmetic is shown worked out.
    edition, comma, above = draft.pack_name.partition(",")
    is_layered = bool(comma) and edition in editions()
    return render_template(
        "check.html",
        **_worked(draft),
        **found,
        ticked=ticked(draft),
        editions=editions(),
        edition=edition if is_layered else "",
        pack=above if is_layered else draft.pack_name,
        looks={name: (choices, getattr(Options(), name)) for name, choices in CHOICES.items()},
        refused=refused,
        message=message,
        name=request.values.get("name") or draft.file or f"{draft.stem}.yaml",
    )


def _worked(draft: Draft) -> dict[str, Any]:
    rules = draft.rules
    try:
        trace, problems = draft.trace, ()
    except InputError as error:
        trace, problems = None, error.problems
    fields = Fields(draft, problems)
    asked = request.args.getlist("apart")
    groups = groups_of(
        fields, [id for id in asked if id in rules.provisions and may_differ(rules, id)]
    )
    return {
        "tab": "check",
        "rules": rules,
        "trace": trace,
        "problems": [(problem, owner_of(problem, draft)) for problem in problems],
        "groups": groups,
        "labels": {field.id: field.label for group in groups for field in group.fields},
        "figures": figures_of(fields.trace) if fields.trace else (),
        **(results_of(trace, fields.designed) if trace else {}),
    }


def _described(path: Path) -> tuple[str, str]:
    try:
        job = load_job(path)
    except InputError:
        return "(cannot be read)", ""
    return job.title, job.rules.text if job.rules else ""


def _title(pack: str) -> str:
    try:
        return read_pack(open_draft().workspace.find(pack)[-1]).manifest().text("title")
    except InputError:
        return "(cannot be read)"
