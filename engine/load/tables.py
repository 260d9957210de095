"""A table's CSV text to rows."""

import csv
import io

from ...grammar.nodes import Node, Text, as_text
from ...grammar.problems import Place, Problems, choose_from, fault, suggest
from ..values.kinds import Cell, Kind, Rows
from ..values.typed import read_cell
from .folders import PackText

_BLANKS = ("", "-")


class Record(dict[str, Text]):
    """One row as typed: its cells that are not blank, by column."""

    def __init__(self, cells: dict[str, str], place: Place) -> None:
        super().__init__({k: Text(v, place) for k, v in cells.items() if v not in _BLANKS})
        self.place = place


def read_rows(node: Node, kind: Kind, files: PackText) -> Rows:
    """`node` holds the CSV itself, or names a file of the same pack."""
    problems = Problems()
    rows = []
    for record in read_records(node, kind, files, problems):
        with problems.gather():
            rows.append(read_row(record, kind))
    problems.raise_any()
    return Rows(tuple(str(n + 1) for n in range(len(rows))), tuple(rows))


def read_row(record: Record, kind: Kind) -> tuple[Cell | None, ...]:
    return tuple(
        read_cell(record[name], of, name, bare=True) if name in record else None
        for name, of in kind.columns
    )


def read_records(
    node: Node, kind: Kind, files: PackText, problems: Problems, strict: bool = False
) -> list[Record]:
    """A column that the header has and the table has not is passed over, unless `strict`."""
    text, file, first_line = _source(as_text(node), files)
    lines = text.split("\n")
    (header, header_place), *body = (
        (cells, Place(file, first_line + line - 1, 1, lines[line - 1]))
        for line, cells in _lines(text, kind, Place(file, first_line, 1))
    )
    if not body:
        raise fault("bad-table", "the table has no rows", node.place, "add them below the header")
    spelt = {name.casefold(): name for name, _ in kind.columns}
    for heading in filter(None, header if strict else ()):
        if heading.casefold() not in spelt:
            message = f"the table has no column `{heading}`"
            raise fault("bad-table", message, header_place, choose_from(heading, spelt.values()))
    folded = [cell.casefold() for cell in header]
    at = {
        name: folded.index(name.casefold()) for name, _ in kind.columns if name.casefold() in folded
    }
    records = []
    for cells, place in body:
        if len(cells) < len(header) or any(cells[len(header) :]):
            message = f"the row has {len(cells)} cells, and the header has {len(header)}"
            problems.add(fault("bad-table", message, place, "write - for a blank; quote any comma"))
        else:
            records.append(Record({name: cells[index] for name, index in at.items()}, place))
    return records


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


def _lines(text: str, kind: Kind, place: Place) -> list[tuple[int, list[str]]]:
    """The header and the rows below it, with their lines. A title above the header is skipped."""
    names = [name for name, of in kind.columns if not of.optional]
    for delimiter in ",;\t":
        reader = csv.reader(io.StringIO(text), delimiter=delimiter, skipinitialspace=True)
        try:
            records = [(reader.line_num, [cell.strip() for cell in row]) for row in reader]
        except csv.Error as error:
            raise fault("bad-table", f"not valid CSV: {error}", place, "check quotes") from error
        records = [(line, row) for line, row in records if any(row)]
        for index, (_, row) in enumerate(records):
            folded = [cell.casefold() for cell in row]
            counts = [(folded.count(name.casefold()), of.optional) for name, of in kind.columns]
            is_whole = all(count == 1 or (optional and not count) for count, optional in counts)
            if is_whole and any(count for count, _ in counts):
                return records[index:]
    hint = f"the header must name each of these once: {', '.join(names)}"
    if not names:
        hint = f"the header names some of these, each once: {', '.join(dict(kind.columns))}"
    raise fault("bad-table", "the table has no header that matches its `columns`", place, hint)
