"""What `batch` and `diff --over` share: how a sheet is read, and that it is never written over."""

from collections.abc import Callable
from pathlib import Path
from typing import Any

import click

from ..grammar.problems import Place, fault

_worksheet = click.option("--sheet", "worksheet", metavar="NAME", help="The worksheet to read.")
_columns = click.option(
    "--column", "columns", metavar='"HEADING=ID (unit)"', multiple=True,
    help="Read a column that has a heading of its own.",
)  # fmt: skip
_name = click.option("--name", metavar="HEADING", help="The column that names each bridge.")
_where = click.option(
    "--where", metavar="HEADING=TEXT", multiple=True, help="Check only these rows."
)


def sheet_options(command: Callable[..., Any]) -> Callable[..., Any]:
    return _worksheet(_columns(_name(_where(command))))


def refuse_to_replace(table: Path, output: Path) -> None:
    if output.exists() and table.exists() and output.samefile(table):
        message = "the results would replace the sheet itself"
        raise fault("unwritable-file", message, Place(str(output)), "name another file")
