"""The web application, and the guards that keep it to its user and its folder."""

import re
from pathlib import Path
from typing import Any

import jinja2
from flask import Flask, Response, abort, g, render_template, request, send_file

from ...grammar import limits
from ...grammar.problems import InputError
from ...reports.writers.templating import FONT, TEMPLATES
from . import audit, author, check, compare, inventory, rules
from .drafts import Draft
from .showing import TEMPLATE_NAMES
from .workspace import Workspace

REQUEST_BYTES = 1_000_000
_OWN_HOST = re.compile(r"(127\.0\.0\.1|localhost)(:\d+)?")
# Python asks the Windows registry for these, and a browser refuses a script of another type.
_TYPES = {".js": "text/javascript", ".css": "text/css"}
_HEADERS = {
    "Content-Security-Policy": (
        "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src data:; "
        "form-action 'self'; frame-ancestors 'none'; base-uri 'none'"
    ),
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "same-origin",
}


def create_app(folder: Path) -> Flask:
    app = Flask(__name__)
    app.config.update(MAX_CONTENT_LENGTH=REQUEST_BYTES, MAX_FORM_MEMORY_SIZE=REQUEST_BYTES)
    app.jinja_options = {"undefined": jinja2.StrictUndefined, "trim_blocks": True}
    app.jinja_env.globals.update(TEMPLATE_NAMES)
    workspace = Workspace(folder.resolve())

    @app.before_request
    def _open_draft() -> None:
        _refuse_other_sites()
        if request.blueprint == inventory.pages.name:
            request.max_content_length = inventory.SHEET_BYTES
            request.max_form_parts = 4 * limits.SHEET_COLUMNS
        g.draft = Draft.read(workspace, request.values)

    @app.after_request
    def _add_headers(response: Response) -> Response:
        response.headers.update(_HEADERS)
        if response.status_code < 300 and (pinned := _TYPES.get(Path(request.path).suffix)):
            response.mimetype = pinned
        return response

    @app.errorhandler(InputError)
    def _show_problems(error: InputError) -> Any:
        return render_template("problems.html", problems=error.problems), 422

    app.add_url_rule("/report.css", "report_css", lambda: send_file(TEMPLATES / "report.css"))
    app.add_url_rule("/maths.woff2", "font", lambda: send_file(FONT, "font/woff2"))
    app.add_url_rule("/alive", "alive", lambda: ("", 204, {"Cache-Control": "no-store"}))
    for page in (check, audit, compare, inventory, rules, author):
        app.register_blueprint(page.pages)
    return app


def _refuse_other_sites() -> None:
    """Any page that the user has open can send requests here, or point its own name here."""
    host = request.headers.get("Host", "")
    is_own = (
        _OWN_HOST.fullmatch(host)
        and request.headers.get("Origin", f"http://{host}") == f"http://{host}"
        and request.headers.get("Sec-Fetch-Site", "none") in ("none", "same-origin")
    )
    if not is_own:
        abort(403, "The workbench answers only its own pages. Type its address in the browser.")
