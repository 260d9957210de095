"""The Jinja templates: ours, and those that a firm puts in their place.

Text of a job or a pack reaches a template only as a value, and is never read as a template.
"""

import base64
import marshal
import traceback
from functools import cache
from pathlib import Path
from typing import Any

import jinja2
from jinja2.sandbox import ImmutableSandboxedEnvironment

from ...grammar.cache import cached
from ...grammar.decoding import read_text
from ...grammar.problems import InputError, Place, fault
from ..document import Grid
from ..maths.typography import as_text
from ..options import Options
from .house import TEMPLATES

FONT = Path(__file__).with_name("fonts") / "deckrules-math.woff2"


class _Shipped(jinja2.Environment):
    """Keeps our own templates compiled between runs. A firm's never reach the cache."""

    def compile(self, source: Any, name: Any = None, filename: Any = None, *rest: Any) -> Any:  # pyright: ignore
        def build() -> bytes:
            return marshal.dumps(jinja2.Environment.compile(self, source, name, filename, *rest))

        key = f"template {jinja2.__version__} {(name, filename, rest)} {source}"
        return marshal.loads(cached(key, build, Path(__file__).parent))


@cache
def environment() -> jinja2.Environment:
    return _configured(_Shipped, jinja2.FileSystemLoader(TEMPLATES))


def fill(name: str, options: Options, **values: Any) -> str:
    if options.templates is None:
        return environment().get_template(name).render(**values)
    folder = Path(options.templates).resolve()
    ours = jinja2.FileSystemLoader(TEMPLATES)
    theirs = jinja2.FunctionLoader(lambda name: _firms_template(folder, name))
    loader = jinja2.ChoiceLoader([theirs, ours, jinja2.PrefixLoader({"deckrules": ours})])
    sandbox = _configured(ImmutableSandboxedEnvironment, loader)
    try:
        return sandbox.get_template(name).render(**values)
    except InputError:
        raise
    except Exception as error:  # A firm's template can raise whatever its expressions can.
        frames = traceback.extract_tb(error.__traceback__)
        places = [Place(f.filename, f.lineno or 0, 1) for f in frames if str(folder) in f.filename]
        message = f"the template cannot be filled: {type(error).__name__}: {error}"
        hint = "mend it, or remove it to use the shipped one, which it extends as deckrules/NAME"
        raise fault("bad-template", message, (places or [Place(str(folder))])[-1], hint) from error


def _firms_template(folder: Path, name: str) -> tuple[str, str, None] | None:
    path = (folder / name).resolve()
    is_theirs = path.is_relative_to(folder) and path.is_file()
    return (read_text(path), str(path), None) if is_theirs else None


def _configured(kind: type[jinja2.Environment], loader: jinja2.BaseLoader) -> jinja2.Environment:
    env = kind(
        loader=loader,
        autoescape=lambda name: not (name or "").endswith(".txt"),
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    tests: Any = env.tests
    tests["grid"] = lambda part: isinstance(part, Grid)
    env.filters["value"] = as_text
    env.filters["kind"] = lambda block: type(block).__name__
    env.globals["maths_font"] = lambda: base64.b64encode(FONT.read_bytes()).decode()  # pyright: ignore
    return env
