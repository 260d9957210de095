"""Chooses a document's writer by the file's extension."""

from collections.abc import Sequence
from importlib import import_module
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING, Any

from ..engine.run.trace import Trace
from ..grammar.files import write_atomically, writing
from ..grammar.problems import Place, fault
from .options import Options

if TYPE_CHECKING:
    from .document import Document

# Each is a module of writers/ with a function `write`, and is imported only when it is used.
WRITERS = {"html": "html", "pdf": "pdf", "docx": "word", "md": "markdown"}


def render(trace: Trace, format: str = "html", **options: Any) -> bytes:
    """The report as the bytes of a file. The same trace always gives the same bytes.

    The options are `length`, `units`, `paper`, `logo` and `templates`, as for `deckrules check`.
    """
    from .calculation.content import compose

    chosen = Options(**options)
    return render_document(compose(trace, chosen), format, chosen)


def write_report(trace: Trace, path: str | PathLike[str], **options: Any) -> None:
    """Writes the report in the format of the path's extension. A failure leaves the old file."""
    write_reports(trace, [Path(path)], **options)


def write_reports(trace: Trace, paths: Sequence[Path], **options: Any) -> None:
    chosen = Options(**options)
    if paths:
        from .calculation.content import compose

        write_document(compose(trace, chosen), paths, chosen)


def render_document(document: "Document", format: str, options: Options | None = None) -> bytes:
    module = WRITERS[format_of(Path(f"report.{format}"))]
    writer = import_module(f".writers.{module}", __package__)
    return writer.write(document, options or Options())


def write_document(
    document: "Document", paths: Sequence[Path], options: Options | None = None
) -> None:
    """No file is touched until every one has been rendered."""
    made = {}
    for path in paths:
        with writing(path):
            made[path] = render_document(document, format_of(path), options)
    for path, data in made.items():
        write_atomically(path, data)


def format_of(path: Path) -> str:
    format = path.suffix.lower().removeprefix(".")
    format = "html" if format == "htm" else format
    if format not in WRITERS:
        hint = f"end the name with one of: {', '.join(f'.{name}' for name in WRITERS)}"
        raise fault("unknown-format", "no report has this extension", Place(str(path)), hint)
    return format
