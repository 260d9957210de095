"""Chooses a report's writer by the file's extension."""

from importlib import import_module
from os import PathLike
from pathlib import Path

from ..engine.files import write_atomically
from ..engine.run.trace import Trace
from ..grammar.problems import Place, fault

# Each writer is imported only when it is used.
WRITERS = {"html": ("html", "render_html")}


def render(trace: Trace, format: str = "html") -> bytes:
    """The report as the bytes of a file. The same trace always gives the same bytes."""
    module, function = WRITERS[format_of(Path(f"report.{format}"))]
    return getattr(import_module(f".{module}", __package__), function)(trace)


def write_report(trace: Trace, path: str | PathLike[str]) -> None:
    """Writes the report in the format of the path's extension. A failure leaves the old file."""
    write_atomically(Path(path), render(trace, format_of(Path(path))))


def format_of(path: Path) -> str:
    format = path.suffix.lower().removeprefix(".")
    format = "html" if format == "htm" else format
    if format not in WRITERS:
        hint = f"end the name with one of: {', '.join(f'.{name}' for name in WRITERS)}"
        raise fault("unknown-format", "no report has this extension", Place(str(path)), hint)
    return format
