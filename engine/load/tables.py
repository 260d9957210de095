"""A table's CSV text to rows."""

import csv
import io

from ...grammar.nodes import Node, Text, as_text
from ...grammar.problems import Place, Problems, fault, suggest
from ..kinds import Cell, Kind, Rows
from ..values import read_cell
from .folders import PackText

_BLANKS = ("", "-")


def read_table(node: Node, kind: Kind, files: PackText) -> Rows:
    """`node` holds the CSV itself, or names a file of the same pack."""
    text, file, first_line = _source(as_text(node), files)
    lines = text.split("\n")
    names = [name for name, _ in kind.columns]
    records = _records(text, names, Place(file, first_line, 1))
    problems = Problems()
    rows: list[tuple[Cell | None, ...]] = []
    header: list[str] = []
    for line, record in records:
        place = Place(file, first_line + line - 1, 1, lines[line - 1])
        if not header:
            header = [cell.casefold() for cell in record]
            continue
        with problems.gather():
            if len(record) < len(header) or any(record[len(header) :]):
                message = f"the row has {len(record)} cells, and the header has {len(header)}"
                raise fault("bad-table", message, place, "write - for a blank; quote any comma")
            texts = [record[header.index(name.casefold())] for name in names]
            rows.append(
                tuple(
                    None if cell in _BLANKS else read_cell(Text(cell, place), of, name, bare=True)
                    for cell, (name, of) in zip(texts, kind.columns, strict=True)
                )
            )
    problems.raise_any()
    if not rows:
        raise fault("bad-table", "the table has no rows", node.place, "add them below the header")
    return Rows(tuple(str(n + 1) for n in range(len(rows))), tuple(rows))


def _source(node: Text, files: PackText) -> tuple[str, str, int]:
    if "\n" in node.text.strip():
        return node.text, node.place.file, node.place.line + 1
    wanted = node.text.strip().replace("\\", "/").removeprefix("./")
    tables = [name for name in files.files if name.lower().endswith(".csv")]
    for name in sorted(tables, key=lambda name: name != wanted):
        if name.casefold() == wanted.casefold():
            return files.files[name], files.path(name), 1
    hint = suggest(wanted, tables, "a table is a .csv file inside the pack's own folder")
    raise fault("outside-pack", f"the pack has no table `{wanted}`", node.place, hint)


def _records(text: str, names: list[str], place: Place) -> list[tuple[int, list[str]]]:
    """The header and the rows below it, with their lines. A title above the header is skipped."""
    wanted = [name.casefold() for name in names]
    for delimiter in ",;\t":
        reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True)
        try:
            records = [(reader.line_num, [cell.strip() for cell in row]) for row in reader]
        except csv.Error as error:
            raise fault("bad-table", f"not valid CSV: {error}", place, "check quotes") from error
        records = [(line, row) for line, row in records if any(row)]
        for index, (_, row) in enumerate(records):
            folded = [cell.casefold() for cell in row]
            if all(folded.count(name) == 1 for name in wanted):
                return records[index:]
    hint = f"the header must name each of these once: {', '.join(names)}"
    raise fault("bad-table", "the table has no header that matches its `columns`", place, hint)
