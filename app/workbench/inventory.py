"""The Inventory page: a sheet of bridges, its columns matched to inputs, checked as `batch` does.

The browser holds the sheet and sends it with each request, so the server keeps nothing.
"""

import io
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from flask import Blueprint, abort, render_template, request, send_file

from ...engine import InputError
from ...engine.authoring.inputs import inputs_for
from ...engine.batch.checking import Batch
from ...engine.batch.headings import id_and_unit
from ...engine.batch.reading import Mapped, reading_of
from ...engine.batch.sheets import open_sheet
from ...grammar.nodes import Text
from ...grammar.problems import Place, Problems, fault
from ...reports.batch.remarks import remarks
from ...reports.batch.sheets import CAVEATS, STATUSES, run_batch
from ...reports.writers.spreadsheets import WRITERS
from .drafts import open_draft
from .fields import ticked
from .matching import columns_in

SHEET_BYTES = 200_000_000
pages = Blueprint("inventory", __name__)


@pages.get("/inventory")
def page() -> str:
    draft = open_draft()
    inputs = inputs_for(draft.rules, ticked(draft))
    return render_template("inventory.html", tab="inventory", inputs=inputs)


@pages.post("/inventory/columns")
def columns() -> Any:
    draft = open_draft()
    try:
        with _sheet() as path:
            found = columns_in(path, draft.rules, draft.job, ticked(draft))
    except InputError as error:
        return _refusal(error)
    return render_template("parts/columns.html", columns=found)


@pages.post("/inventory/check")
def check() -> Any:
    try:
        with _sheet() as path:
            batch = _batch(path)
            tally = run_batch(batch, None, lambda _: None)
            said = remarks(batch)
    except InputError as error:
        return _refusal(error)
    return render_template(
        "parts/tally.html",
        batch=batch,
        tally=tally,
        remarks=said,
        statuses=STATUSES,
        caveats=CAVEATS,
    )


@pages.post("/inventory/results.<format>")
def results(format: str) -> Any:
    if f".{format}" not in WRITERS:
        abort(404)
    with _sheet() as path:
        output = path.with_name(f"results.{format}")
        run_batch(_batch(path), output, lambda _: None)
        data = io.BytesIO(output.read_bytes())
    name = f"{Path(request.files['sheet'].filename or 'inventory').stem}-results.{format}"
    return send_file(data, as_attachment=True, download_name=name)


@contextmanager
def _sheet() -> Iterator[Path]:
    if not (sent := request.files.get("sheet")):
        raise fault("no-value", "no sheet was sent", None, "drop one on the page, or choose one")
    with TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        sent.save(path := Path(folder) / "sheet")
        yield path


def _batch(path: Path) -> Batch:
    draft, sent = open_draft(), request.form
    mapped, problems = [], Problems()
    for heading, id, unit in zip(*map(sent.getlist, ("heading", "gives", "unit")), strict=False):
        with problems.gather():
            if id.strip():
                place = Place(heading)
                mapped.append(
                    Mapped(
                        Text(heading, place), id_and_unit(id, draft.rules, place)[0], unit.strip()
                    )
                )
    problems.raise_any()
    reading = reading_of(draft.rules, draft.job, name=sent.get("named_by") or None)
    sheet = open_sheet(path, draft.rules, replace(reading, columns=tuple(mapped)))
    return Batch(sheet, draft.job, draft.rules)


def _refusal(error: InputError) -> tuple[str, int]:
    return render_template("parts/refusal.html", problems=error.problems), 422
