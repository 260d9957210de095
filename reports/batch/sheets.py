"""Writes a batch's results row by row, and counts them on the way."""

import math
from collections import Counter
from collections.abc import Callable, Iterator, Mapping
from contextlib import nullcontext
from dataclasses import dataclass, field
from itertools import islice
from pathlib import Path
from typing import Any

import numpy as np

from ...engine.batch.checking import Batch, Checked
from ...engine.batch.records import Record, text_of
from ...engine.run.workings import UNRESOLVED, Outcome
from ...grammar.frozen import frozen
from ...grammar.problems import InputError, Place, fault
from ..maths.numbers import ratio_text
from ..statuses import accepted_notes, why_not
from ..summary import NOT_ACCEPTED, UNCONFIRMED
from ..writers.spreadsheets import WRITERS, Layout, made_with, standing_notes
from .remarks import FEW, remarks

STATUSES = ("error", "fail", "incomplete", "pass")
LISTED = 20
CAVEATS = {
    "no_check_passed": "with no check that passed",
    "should_failed": "with a recommendation not met",
    "review": "with items for the engineer to review",
    "accepted": "with items accepted by the engineer",
}
_ROW_MARKS = {"error": "fail", "fail": "fail", "incomplete": "unchecked"}


@dataclass
class Tally:
    """`listed` holds the first rows that do not pass. `caveats` counts among those that do.

    `accepted` counts the rows in which each item is accepted.
    `skipped` counts the rows that are no bridge, and `first_skipped` holds the first of them.
    """

    counts: Counter[str] = field(default_factory=Counter)
    listed: list[dict[str, Any]] = field(default_factory=list)
    caveats: Counter[str] = field(default_factory=Counter)
    accepted: Counter[str] = field(default_factory=Counter)
    skipped: int = 0
    first_skipped: list[Record] = field(default_factory=list)

    @property
    def verdict(self) -> str:
        return next(status for status in STATUSES if self.counts[status])


@frozen
class _Pattern:
    """What rows with the same outcomes share: a word and a mark for each check, and notes.

    `from_skipped` lists the checks that have no column, since their calculation was not run.
    """

    words: list[str]
    marks: dict[int, str]
    notes: str
    caveats: list[str]
    from_skipped: list[str]


def run_batch(batch: Batch, output: Path | None, advance: Callable[[float], None]) -> Tally:
    """Checks every row, and writes the results if `output` is named."""
    tally = Tally()
    layout = _layout(batch)
    with WRITERS[output.suffix.lower()](output, layout) if output else nullcontext() as write:
        for checked in batch:
            patterns = [_pattern(batch, each) for each in checked.patterns]
            if write:
                for cells, marks in _rows(batch, checked, patterns):
                    write(cells, marks)
            _count(tally, batch, checked, patterns)
            advance(batch.sheet.grid.progress())
        if not tally.counts:
            raise _no_bridge(batch, tally)
    return tally


def _no_bridge(batch: Batch, tally: Tally) -> InputError:
    place = Place(str(batch.sheet.path), batch.sheet.header.rows[-1].number, 1)
    if batch.left_out:
        message = f"`where` leaves out all {batch.left_out:,} of its bridges"
        return fault("no-value", message, place, "type the text as the cells show it, such as 02")
    said = "below the header gives a value" if tally.skipped else "stands below the header"
    return fault("no-value", f"no row {said}", place, "add one bridge a row")


def _about(batch: Batch) -> Iterator[tuple[str, list[str]]]:
    yield from made_with(batch.rules)
    yield from remarks(batch).items()


def _layout(batch: Batch) -> Layout:
    sheet = batch.sheet
    ours = ["status", "governing", *(check.id for check in batch.checks), "notes"]
    taken = {name.casefold() for name in ours}
    inputs = [
        f"{name} (input)" if name.strip().casefold() in taken else name
        for name in (sheet.header.cells[index] for index in sheet.kept)
    ]
    longest = max((len(check.id) for check in batch.checks), default=0)
    # A number or a date that is too wide for its column would show as ####.
    sample = [record.cells for record in islice(sheet.records(), LISTED) if not record.aside]
    widths = [max([12, *(min(len(text_of(row[i])), 30) for row in sample)]) for i in sheet.kept]
    return Layout(
        title="Results",
        head=[*inputs, *ours],
        widths=[*widths, 10, longest, *[12] * len(batch.checks), 80],
        ratios=range(len(inputs) + 2, len(inputs) + len(ours) - 1),
        delimiter=sheet.grid.delimiter.replace("\t", ","),
        decimal_comma=sheet.decimal_comma,
        marked_utf8=sheet.grid.needs_mark(),
        about=_about(batch),
        unrounded={sheet.kept.index(f.index) for f in sheet.fields if f.index in sheet.kept},
    )


def _pattern(batch: Batch, outcomes: Mapping[str, Outcome]) -> _Pattern:
    first = len(batch.sheet.kept) + 2
    marks = {}
    groups: dict[str, list[str]] = {"Fails": [], "Recommendation not met": []}
    for column, check in enumerate(batch.checks, first):
        status = outcomes[check.id].status
        if status == "fail":
            marks[column] = "fail" if check.severity == "shall" else "advice"
            groups["Fails" if check.severity == "shall" else "Recommendation not met"] += [check.id]
        elif status in UNRESOLVED:
            marks[column] = "unchecked"
        elif status == "accepted":
            marks[column] = "accepted"
    from_skipped = [id for id in batch.watched if id in outcomes]
    groups["Fails, in a calculation that was not run"] = [
        id for id in from_skipped if outcomes[id].status == "fail"
    ]
    named = {id: outcomes[id].status for id in batch.accepted if id in outcomes}
    groups[NOT_ACCEPTED] = [id for id in named if named[id] in ("fail", *UNRESOLVED)]
    accepted = {id: batch.accepted[id] for id in named if named[id] == "accepted"}
    stuck = [each for each in outcomes.values() if each.status in UNRESOLVED]
    notes = [f"{heading}: {', '.join(ids)}." for heading, ids in groups.items() if ids]
    if stuck:
        needs = dict.fromkeys(id for each in stuck for id in each.needs)
        reasons = dict.fromkeys(reason for each in stuck for reason in each.reasons)
        notes.append(
            f"Not all checked. {why_not(Outcome('missing', None, (*needs,), (*reasons,)))}"
        )
    if reviews := [id for id, each in outcomes.items() if each.status == "review"]:
        notes.append(f"To review: {', '.join(reviews)}.")
    notes += accepted_notes(accepted)
    words: list[str] = [outcomes[check.id].status for check in batch.checks]
    if set(words) <= {"not_applicable"}:
        notes.append("No check applies.")
    holds = ("pass" not in words, "advice" in marks.values(), reviews, accepted)
    caveats = [name for name, does in zip(CAVEATS, holds, strict=True) if does]
    return _Pattern(words, marks, " ".join(notes), caveats, from_skipped)


def _notes(checked: Checked, row: int, pattern: _Pattern) -> str:
    if aside := checked.records[row].aside:
        return f"Not checked: {aside}."
    if row in checked.errors:
        return checked.errors[row]
    notes = pattern.notes
    for id in pattern.from_skipped:
        if not math.isnan(ratio := checked.ratios[id][row]):
            notes += f" Ratio of {id}: {ratio_text(float(ratio))}."
    return notes


def _rows(
    batch: Batch, checked: Checked, patterns: list[_Pattern]
) -> Iterator[tuple[list[Any], dict[int, str]]]:
    """A check's cell is its ratio or, where it has none, its status."""
    kept = batch.sheet.kept
    standing = " ".join(standing_notes(batch.rules, [i for i in batch.given if i in batch.givens]))
    if unconfirmed := batch.unconfirmed:
        standing = f"{standing} {UNCONFIRMED}: {', '.join(unconfirmed)}.".lstrip()
    columns = [checked.ratios[check.id] for check in batch.checks]
    ratios = np.array(columns).reshape(-1, len(checked.records)).T.tolist()
    for row, (record, index) in enumerate(zip(checked.records, checked.pattern_of, strict=True)):
        pattern, status = patterns[index], checked.statuses[row]
        marks = {len(kept): _ROW_MARKS[status]} if status in _ROW_MARKS else {}
        if status in ("error", "skipped"):
            results = [""] * len(batch.checks)
        else:
            pairs = zip(ratios[row], pattern.words, strict=True)
            results = [word if math.isnan(ratio) else ratio for ratio, word in pairs]
            marks |= pattern.marks
        inputs = [record.cells[column] for column in kept]
        notes = f"{_notes(checked, row, pattern)} {standing}".strip()
        yield [*inputs, status, checked.governing[row], *results, notes], marks


def _count(tally: Tally, batch: Batch, checked: Checked, patterns: list[_Pattern]) -> None:
    tally.counts.update(checked.statuses)
    tally.accepted.update(checked.accepted if batch.accepted else ())
    tally.skipped += tally.counts.pop("skipped", 0)
    tally.first_skipped = [*tally.first_skipped, *(r for r in checked.records if r.aside)][:FEW]
    passing = checked.pattern_of[np.array(checked.statuses) == "pass"]
    for pattern, count in zip(patterns, np.bincount(passing).tolist(), strict=False):
        tally.caveats.update(dict.fromkeys(pattern.caveats, count))
    for row, status in enumerate(checked.statuses):
        if len(tally.listed) >= LISTED:
            return
        if status not in ("pass", "skipped"):
            governing = checked.governing[row]
            ratio = float(checked.ratios[governing][row]) if governing else np.nan
            tally.listed.append(
                {
                    "row": checked.records[row].number,
                    "name": batch.sheet.name_of(checked.records[row]),
                    "status": status,
                    "governing": governing or None,
                    "ratio": None if np.isnan(ratio) else ratio,
                    "notes": _notes(checked, row, patterns[checked.pattern_of[row]]),
                }
            )
