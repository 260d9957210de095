"""Chooses a document's writer by the file's extension."""

from importlib import import_module
from os import PathLike
from pathlib import Path
from typing import Any

from ..engine.files import write_atomically
from ..engine.run.trace import Trace
from ..grammar.problems import Place, fault
from .document import Document
from .options import Options

# Each is a module with a function `write`, and is imported only when it is used.
WRITERS = {"html": "html", "pdf": "pdf", "docx": "word", "md": "markdown"}


def render(trace: Trace, format: str = "html", **options: Any) -> bytes:
    """The report as the bytes of a file. The same trace always gives the same bytes.

    The options are `length`, `units`, `paper`, `logo` and `templates`, as for `deckrules check`.
    """
    from .content import compose

    chosen = Options(**options)
    return render_document(compose(trace, chosen), format, chosen)


def write_report(trace: Trace, path: str | PathLike[str], **options: Any) -> None:
    """Writes the report in the format of the path's extension. A failure leaves the old file."""
    write_atomically(Path(path), render(trace, format_of(Path(path)), **options))


def render_document(document: Document, format: str, options: Options | None = None) -> bytes:
    writer = import_module(f".{WRITERS[format_of(Path(f'report.{format}'))]}", __package__)
    return writer.write(document, options or Options())


def write_document(document: Document, path: Path, options: Options | None = None) -> None:
    write_atomically(path, render_document(document, format_of(path), options))


def format_of(path: Path) -> str:
    format = path.suffix.lower().removeprefix(".")
    format = "html" if format == "htm" else format
    if format not in WRITERS:
        hint = f"end the name with one of: {', '.join(f'.{name}' for name in WRITERS)}"
        raise fault("unknown-format", "no report has this extension", Place(str(path)), hint)
    return format
