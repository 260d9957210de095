"""The HTML report: one file that needs nothing else."""

import base64
from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import Any

import jinja2
from markupsafe import Markup, escape

from ..engine.formulas import layout as box
from ..engine.run.trace import Trace
from .content import compose
from .document import Grid, Inline
from .maths.mathml import MathML
from .maths.typography import unit_suffix

TEMPLATES = Path(__file__).with_name("templates")
FONT = Path(__file__).with_name("fonts") / "deckrules-math.woff2"


def render_html(trace: Trace) -> bytes:
    report = compose(trace)
    homes = report.homes
    page = environment().get_template("report.html")
    show = inline_writer(lambda id: f"#{homes[id]}" if id in homes else None)
    return page.render(report=report, show=show).encode(errors="replace")


def inline_writer(link: Callable[[str], str | None]) -> Callable[[Inline], Markup]:
    """Writes text as text and boxes as MathML. `link` gives the address for an id."""
    maths = MathML(link)

    def show(part: Inline) -> Markup:
        return escape(part) if isinstance(part, str) else Markup(maths.equation(part))

    return show


@cache
def environment() -> jinja2.Environment:
    env = jinja2.Environment(
        loader=jinja2.FileSystemLoader(TEMPLATES),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    tests: Any = env.tests
    tests["grid"] = lambda part: isinstance(part, Grid)
    env.filters["value"] = _value
    env.globals["maths_font"] = lambda: base64.b64encode(FONT.read_bytes()).decode()  # pyright: ignore
    return env


def _value(part: Inline) -> Inline:
    """A lone value as ordinary text, so that it matches the table that it stands in."""
    if isinstance(part, box.Amount):
        return part.digits.replace("-", "−") + unit_suffix(part.unit)
    return part.text if isinstance(part, box.Word) else part
