"""The console, and the pieces that every terminal view is made of."""

import re
import sys
from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING

from rich import box as borders
from rich.console import Console
from rich.text import Text

from ...engine.model.rules import RuleSet

if TYPE_CHECKING:
    from rich.table import Table

STYLES = {
    "pass": "green",
    "fail": "bold red",
    "missing": "bold yellow",
    "out_of_range": "bold yellow",
    "incomplete": "bold yellow",
    "review": "cyan",
    "accepted": "bold magenta",
}
BORDERS = borders.SIMPLE_HEAD
_CONTROL = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f]")
_UNBOUNDED = 1000


class _Console(Console):
    def on_broken_pipe(self) -> None:
        """Rich would exit with status 1, which says that a check failed."""
        raise BrokenPipeError("the output was closed")


def new_console() -> Console:
    """Output to a file or a pipe is never wrapped, so that each row stays one line."""
    width = None if sys.stdout.isatty() else _UNBOUNDED
    return _Console(markup=False, emoji=False, highlight=False, width=width)


def defused(text: str) -> str:
    """Without the characters that a terminal would obey. Unlike a file, it keeps its tabs."""
    return _CONTROL.sub("?", text)


def styled(text: str, style: str = "") -> Text:
    return Text(defused(text), style)


def table(
    head: Sequence[str], rows: Iterable[Sequence[str | Text]], right: Sequence[str] = ()
) -> "Table":
    """A plain table. Cells wrap, and are never cut short."""
    from rich.table import Table

    grid = Table(box=BORDERS, show_edge=False, pad_edge=False, collapse_padding=True)
    for name in head:
        grid.add_column(name, justify="right" if name in right else "left", overflow="fold")
    for row in rows:
        grid.add_row(*(styled(cell) if isinstance(cell, str) else cell for cell in row))
    return grid


def print_notices(notices: Iterable[str], console: Console) -> None:
    for notice in notices:
        console.print(styled(f"NOTICE: {notice}", "bold yellow"))


def print_heading(title: str, rules: RuleSet, console: Console) -> None:
    console.print(styled(title, "bold"))
    console.print(styled(f"Rules: {rules.title} ({rules.name})"))
    print_notices(rules.notices, console)
