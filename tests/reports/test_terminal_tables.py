"""A table that fits is laid out by hand, and must look as rich would have drawn it."""

import io

import pytest
from rich.console import Console
from rich.padding import Padding

from deckrules.reports.document import Grid, Span, Table, TableRow
from deckrules.reports.terminal.blocks import print_blocks
from deckrules.reports.terminal.console import table

HEAD = ("Step", "Ratio", "Clause")
ROWS = [("橋 deck", "0.4", "AASHTO 5.6.7"), ("crack control", "10.25", ""), ("", "", "9.7.3.2")]
WIDTH = 13 + 5 + 12 + 2 * 2


def assert_alike(block, drawn, width):
    ours, theirs = (Console(file=io.StringIO(), width=width) for _ in range(2))
    print_blocks([block], ours)
    theirs.print(drawn)
    wanted = [line.rstrip() for line in theirs.file.getvalue().splitlines()]
    assert ours.file.getvalue().splitlines() == wanted


@pytest.mark.parametrize("width", [WIDTH - 9, WIDTH - 1, WIDTH, WIDTH + 2, 200])
@pytest.mark.parametrize("rows", [ROWS, [*ROWS, ("two\nlines", "1", "")]])
def test_a_table_and_a_grid_look_the_same_whether_or_not_they_wrap(width, rows):
    ours = Table(HEAD, tuple(TableRow((Span(a, "code"), b, (c,))) for a, b, c in rows), right=(1,))
    assert_alike(ours, table(HEAD, rows, right=["Ratio"]), width)
    indented = Padding(table(HEAD, rows), (0, 0, 0, 2), expand=False)
    assert_alike(Grid(HEAD, tuple(rows)), indented, width)
