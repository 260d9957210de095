"""The Author page: a provision's text beside its typeset form, its faults and its effect."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from typing import Any

from flask import Blueprint, redirect, render_template, request

from ...engine import InputError
from ...engine.authoring.lint import lint_loaded
from ...engine.diff.comparison import Side, compare
from ...engine.load.loading import load_chain
from ...grammar.problems import Problem
from ...reports.catalogue.page import provision_blocks
from ...reports.diff.content import effect_sections, verdicts_table
from ...reports.document import Block, Paragraph
from .drafts import open_draft
from .pack_edits import PackEdit, open_file, start_edit
from .showing import to

pages = Blueprint("author", __name__)


@pages.get("/author")
def page() -> str:
    draft, given = open_draft(), request.args
    if "file" in given:
        edit = open_file(draft, given.get("into", ""), given["file"])
    else:
        edit = start_edit(draft, given.get("id", ""))
    return _page(edit, saved="saved" in given)


@pages.post("/author/live")
def live() -> dict[str, Any]:
    return {"parts": {"preview": render_template("parts/preview.html", **_preview(_posted()))}}


@pages.post("/author")
def save() -> Any:
    edit = _posted()
    try:
        edit = edit.save()
    except InputError as error:
        return _page(edit, refused=error.problems), 409
    return redirect(to("author.page", edit.draft, into=edit.into, file=edit.file, saved="yes"), 303)


def _posted() -> PackEdit:
    fields = (request.form.get(name, "") for name in ("into", "file", "text", "file_stamp"))
    return PackEdit(open_draft(), *fields)


def _page(edit: PackEdit, saved: bool = False, refused: Sequence[Problem] = ()) -> str:
    return render_template(
        "author.html", tab="author", edit=edit, saved=saved, refused=refused, **_preview(edit)
    )


def _preview(edit: PackEdit) -> dict[str, Any]:
    try:
        rules = edit.rules
    except InputError as error:
        return {"problems": error.problems, "written": (), "effect": ()}
    # A template's member is shown once, not at each use.
    written = {p.place: p for p in rules.provisions.values() if Path(p.place.file) == edit.path}
    problems = [p for p in lint_loaded(rules) if p.place and Path(p.place.file) == edit.path]
    return {
        "problems": problems,
        "written": [(each, provision_blocks(each, rules)) for each in written.values()],
        "effect": _effect(edit),
    }


def _effect(edit: PackEdit) -> tuple[Block, ...]:
    """Against the pack as it would be without this file, if that loads, or else as it is saved."""
    *below, own = edit.chain
    files = {name: text for name, text in own.files.items() if edit.folder / name != edit.path}
    try:
        before = None
        with suppress(InputError):
            before = Side("without this file", load_chain([*below, replace(own, files=files)]))
        sides = [before or Side("as saved", edit.draft.rules), Side("with it", edit.rules)]
        comparison = compare(sides, edit.draft.job)
    except InputError as error:
        return (Paragraph(f"The job cannot be worked: {error.problems[0].message}."),)
    sections = tuple(effect_sections(comparison, comparison.differences[0]))
    return verdicts_table(comparison), *(sections or [Paragraph("No result of this job changes.")])
