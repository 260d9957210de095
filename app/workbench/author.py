"""The Author page: a provision's text beside its typeset form, its faults and its effect."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from typing import Any

from flask import Blueprint, redirect, render_template, request

from ...engine import InputError
from ...engine.authoring.lint import lint_loaded
from ...engine.diff.comparison import compare
from ...engine.diff.runs import Side
from ...engine.formulas.ids import is_call
from ...engine.load.loading import load_chain
from ...engine.model.rules import Provision
from ...grammar.problems import Problem
from ...reports.catalogue.page import provision_blocks
from ...reports.diff.content import comparison_sections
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
    shown = _preview(_posted())
    preview = render_template("parts/preview.html", **shown)
    return {"parts": {"preview": preview}, "marks": shown["marks"]}


@pages.get("/author/names")
def names() -> list[dict[str, Any]]:
    """While the user's pack does not load, those of the nearest pack below it that does."""
    draft = open_draft()
    chain = draft.workspace.chain(draft.pack_name)
    for length in range(len(chain), 0, -1):
        with suppress(InputError):
            return [_name(p) for p in load_chain(chain[:length]).in_force() if not is_call(p.id)]
    return []


def _name(provision: Provision) -> dict[str, Any]:
    kind = provision.kind
    unit = str(kind.unit) if kind.name == "number" else kind.name
    return {"id": provision.id, "title": provision.full_title, "unit": unit}


def _marks(problems: Sequence[Problem], edit: PackEdit) -> list[dict[str, Any]]:
    """Each fault, at every line of this file that it names."""
    return [
        {"line": place.line, "level": each.level, "message": each.message, "hint": each.hint}
        for each in problems
        for place in (each.place, *(place for _, place in each.related))
        if place and place.line and Path(place.file) == edit.path
    ]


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
        marks = {"faults": []}
        with suppress(InputError):  # The fault may be in the file's very name.
            marks = {"faults": _marks(error.problems, edit)}
        return {"problems": error.problems, "written": (), "effect": (), "marks": marks}
    # A template's member is shown once, not at each use.
    written = {p.place: p for p in rules.provisions.values() if Path(p.place.file) == edit.path}
    problems = [p for p in lint_loaded(rules) if p.place and Path(p.place.file) == edit.path]
    return {
        "problems": problems,
        "written": [(each, provision_blocks(each, rules)) for each in written.values()],
        "effect": _effect(edit),
        "marks": {
            "faults": _marks(problems, edit),
            "own": [
                _name(written[at]) | {"line": at.line}
                for at in sorted(written, key=lambda at: at.line)
            ],
        },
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
    return comparison_sections(comparison, drawn=False)
