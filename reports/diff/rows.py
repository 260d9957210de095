"""An impact study's rows, as a sheet: both verdicts, the clause behind a turn, and each ratio."""

import math
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack
from pathlib import Path
from typing import Any

from ...engine.batch.checking import Checked
from ...engine.batch.records import Record
from ...engine.diff.impact import NEWLY_FAILING, Study, Turned
from ...engine.model.rules import Provision
from ...engine.run.workings import UNRESOLVED
from ..summary import UNCONFIRMED
from ..writers.spreadsheets import WRITERS, Layout, made_with, standing_notes
from .impact import remarks_on
from .stricter import letters_of

_MARKS = {"error": "fail", "fail": "fail", "incomplete": "unchecked", NEWLY_FAILING: "fail"}


def run_study(
    study: Study, outputs: Sequence[Path], advance: Callable[[float], None], mapped: bool
) -> list[str]:
    """Gives each impact's letters for a map, if it is to be `mapped`."""
    letters = [""] * len(study.impacts)
    with ExitStack() as stack:
        writers = [
            stack.enter_context(WRITERS[path.suffix.lower()](path, _layout(study)))
            for path in outputs
        ]
        for found, turned in study:
            for cells, marks in _rows(study, found, turned) if writers else ():
                for write in writers:
                    write(cells, marks)
            if mapped:
                letters = [
                    own + letters_of(found[0], b) for own, b in zip(letters, found[1:], strict=True)
                ]
            advance(study.inventory.sheet.grid.progress())
    return letters


def _layout(study: Study) -> Layout:
    sheet, labels = study.inventory.sheet, [side.label for side in study.inventory.sides]
    inputs = [sheet.header.cells[index] for index in sheet.kept]
    words = [
        *(f"{label} {what}" for label in labels for what in ("verdict", "governing")),
        *(f"{label} {what}" for label in labels[1:] for what in ("change", "clause behind it")),
    ]
    ratios = [f"{id} {label}" for id in _checks(study) for label in labels]
    start = len(inputs) + len(words)
    return Layout(
        title="Impact",
        head=[*inputs, *words, *ratios, "notes"],
        widths=[*[12] * len(inputs), *[12, 28] * (len(words) // 2), *[12] * len(ratios), 80],
        ratios=range(start, start + len(ratios)),
        delimiter=sheet.grid.delimiter.replace("\t", ","),
        decimal_comma=sheet.decimal_comma,
        marked_utf8=sheet.grid.needs_mark(),
        about=_about(study),
        unrounded={sheet.kept.index(f.index) for f in sheet.fields if f.index in sheet.kept},
    )


def _rows(
    study: Study, found: Sequence[Checked], turned: Sequence[Turned]
) -> Iterator[tuple[list[Any], dict[int, str]]]:
    """The cells of each row, and their marks. A check's cell is its ratio, or else its status."""
    kept, records = study.inventory.sheet.kept, found[0].records
    words = [
        *(column for each in found for column in (each.statuses, each.governing)),
        *(column.tolist() for each in turned for column in (each.ways, each.clauses)),
    ]
    pairs = [(id, n) for id in _checks(study) for n in range(len(found))]
    ratios = [_ratios(found[n], id) for id, n in pairs]
    marked: list[list[tuple[int, str]]] = [[] for _ in records]
    for column, (id, n) in enumerate(pairs, len(kept) + len(words)):
        for row, mark in _marks(found[n], study.inventory.sides[n].rules.provisions.get(id)):
            marked[row].append((column, mark))
    errors = {row: error for each in found for row, error in each.errors.items()}
    standing = _standing(study)
    for row, (record, said, *numbers) in enumerate(
        zip(records, zip(*words, strict=True), *ratios, strict=True)
    ):
        marks = {
            len(kept) + n: _MARKS[said[n]] for n in range(0, len(said), 2) if said[n] in _MARKS
        }
        if note := _not_checked(record, errors.get(row, "")):
            numbers = [""] * len(numbers)
        else:
            marks.update(marked[row])
        yield [*(record.cells[index] for index in kept), *said, *numbers, note or standing], marks


def _checks(study: Study) -> list[str]:
    return list(dict.fromkeys(id for each in study.impacts for id in each.spreads))


def _ratios(checked: Checked, id: str) -> list[Any]:
    if id not in checked.ratios:
        return ["not run"] * len(checked.records)
    column = checked.columns[id]
    statuses = column.spread([shape.status for shape in column.shapes], object)
    pairs = zip(checked.ratios[id].tolist(), statuses.tolist(), strict=True)
    return [status if math.isnan(ratio) else ratio for ratio, status in pairs]


def _marks(checked: Checked, check: Provision | None) -> Iterator[tuple[int, str]]:
    if check and check.id in checked.ratios:
        failure = "fail" if check.severity == "shall" else "advice"
        for statuses, mark in (
            (["fail"], failure),
            (UNRESOLVED, "unchecked"),
            (["accepted"], "accepted"),
        ):
            yield from (
                (row, mark)
                for row in checked.columns[check.id].where(*statuses).nonzero()[0].tolist()
            )


def _not_checked(record: Record, error: str) -> str:
    return f"Not checked: {record.aside}." if record.aside else error


def _standing(study: Study) -> str:
    """Each row repeats it, since a CSV has no other place, and rows get copied alone."""
    notes = []
    for each in study.inventory.checkers:
        batch = each.batch
        notes += standing_notes(batch.rules, [id for id in batch.given if id in batch.givens])
        if each.loans:
            notes.append(f"{each.side.label} borrows {', '.join(each.loans)} where a row lacks it.")
    if unconfirmed := study.inventory.unconfirmed:
        notes.append(f"{UNCONFIRMED}: {', '.join(unconfirmed)}.")
    return " ".join(dict.fromkeys(notes))


def _about(study: Study) -> Iterator[tuple[str, list[str]]]:
    for side in study.inventory.sides:
        yield from made_with(side.rules)[:1]
        yield from (("NOTICE", [notice]) for notice in side.rules.notices)
    yield from made_with(study.inventory.sides[0].rules)[1:]
    yield "Checks left out", ["those that no difference between the rule sets can reach"]
    yield from remarks_on(study).items()
