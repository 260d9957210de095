"""A sheet's columns, each with the input that it seems to give, for the user to confirm."""

import re
from collections.abc import Mapping, Sequence
from contextlib import suppress
from itertools import islice
from pathlib import Path

from ...engine import InputError, Job, RuleSet
from ...engine.authoring.inputs import inputs_for
from ...engine.batch.headings import id_named, is_unit, split_heading
from ...engine.batch.reading import Reading, reading_of
from ...engine.batch.records import folded, one_line
from ...engine.batch.sheets import grids_in, open_sheet
from ...engine.model.rules import Provision
from ...grammar.frozen import frozen
from ...grammar.problems import fault

_ROWS, _SAMPLES = 100, 3
_IDLE_WORDS = {"of", "the", "in", "ft", "deg", "degree", "angle"}


@frozen
class Column:
    """One that `is_fixed` is headed by the id itself, and so is always read."""

    heading: str
    samples: tuple[str, ...]
    id: str = ""
    unit: str = ""
    is_fixed: bool = False


def columns_in(path: Path, rules: RuleSet, job: Job, calculations: tuple[str, ...]) -> list[Column]:
    stated = {folded(each.heading.text): each for each in reading_of(rules, job).columns}
    inputs = inputs_for(rules, calculations)
    head, *rows = _table(path, rules)
    mappings = [stated.get(folded(h)) or stated.get(folded(split_heading(h)[0])) for h in head]
    taken = {id_named(heading, rules) for heading in head} | {each.id for each in mappings if each}
    columns = []
    for index, heading in enumerate(head):
        cells = (row[index] for row in rows if index < len(row) and row[index])
        samples = tuple(islice(dict.fromkeys(cells), _SAMPLES))
        unit = split_heading(heading)[1]
        unit = unit if is_unit(unit) else ""
        if mapped := mappings[index]:
            columns.append(Column(heading, samples, mapped.id, mapped.unit or unit))
        elif id := id_named(heading, rules):
            columns.append(Column(heading, samples, id, unit, is_fixed=True))
        elif heading:
            guess = _guess(heading, inputs)
            columns.append(Column(heading, samples, "" if guess in taken else guess, unit))
            taken.add(guess)
    return columns


def _table(path: Path, rules: RuleSet) -> list[list[str]]:
    """The header and some rows. With no id to go by, it is the first row with the most words."""
    with suppress(InputError):
        sheet = open_sheet(path, rules, Reading())
        rows = (each.cells for each in islice(sheet.records(), _ROWS) if not each.aside)
        return [list(map(one_line, row)) for row in (sheet.header.cells, *rows)]
    tables = []
    for grid in grids_in(path):
        rows = [list(map(one_line, each.cells)) for each in islice(grid.records(0), _ROWS)]
        tables += [rows[start:] for start in range(len(rows))]
        if grid.worksheet and any(_word_count(table[0]) > 1 for table in tables):
            break
    if not tables:
        raise fault("no-header", "the sheet is empty", None, "drop one that has a row of headings")
    return max(tables, key=lambda table: _word_count(table[0]))


def _word_count(row: Sequence[str]) -> int:
    return len({cell for cell in row if cell[:1].isalpha()})


def _guess(heading: str, inputs: Mapping[str, Provision]) -> str:
    """The one input whose id, or title, has the heading's very words."""
    words = _words(split_heading(heading)[0])
    for naming in (
        lambda id: id,
        lambda id: inputs[id].title.partition(",")[0],
        lambda id: id.rpartition(".")[2],
    ):
        if words and len(fits := [id for id in inputs if _words(naming(id)) == words]) == 1:
            return fits[0]
    return ""


def _words(text: str) -> set[str]:
    return {word.removesuffix("s") for word in re.findall(r"[a-z]+", text.casefold())} - _IDLE_WORDS
