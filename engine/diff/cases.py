"""The bridges of an impact study, from a sheet or from ranges, as each side reads them."""

import itertools
import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace
from pathlib import Path
from typing import TypeVar

from ...grammar import limits
from ...grammar.problems import InputError, Place
from ..batch.cells import Field
from ..batch.header import Header
from ..batch.records import Grid, Record
from ..batch.sheets import Sheet
from ..design.tables import Range, count_within, read_range
from ..model.jobs import Job
from ..model.rules import RuleSet
from ..run.places import rules_for
from ..run.spelling import provision_named
from .runs import Side

T = TypeVar("T")
_PLACE = Place("--vary")


def sheets_over(sides: Sequence[Side], opener: Callable[[RuleSet], Sheet]) -> list[Sheet]:
    """One sheet for each side. A column that a side does not know is left unread there."""
    own = _each_that_can(sides, opener)
    some = next(filter(None, own))
    return [sheet or _as_read_by(some, side) for sheet, side in zip(own, sides, strict=True)]


def ranges_in(sides: Sequence[Side], texts: Sequence[str]) -> list[Range]:
    """Each as `ID=FROM..TO/STEP` or `ID=A; B`, for an id that some side has."""

    def read(text: str) -> Range:
        def under(rules: RuleSet) -> Range:
            return read_range(text, rules_for(Job(), rules, [text.partition("=")[0].strip()]))

        return next(filter(None, _each_that_can(sides, under)))

    ranges = list(map(read, texts))
    count_within(ranges, limits.DIFF_CASES, "cases")
    return ranges


def sheets_of(sides: Sequence[Side], ranges: Sequence[Range]) -> list[Sheet]:
    """A row for each combination, numbered from 1. The first range changes fastest."""
    count, done = math.prod(len(each.values) for each in ranges), 0

    def records(_width: int) -> Iterator[Record]:
        nonlocal done
        every = itertools.product(*(each.values for each in reversed(ranges)))
        for done, values in enumerate(every, 1):
            yield Record(done, values[::-1])

    ids = tuple(each.id for each in ranges)
    grid = Grid(records, lambda: done / count, lambda: False)
    return [
        Sheet(
            Path(_PLACE.file),
            grid,
            Header(ids, (Record(0, ids),), (), _fields(side, enumerate(ids)), ()),
            tuple(range(len(ids))),
        )
        for side in sides
    ]


def _fields(side: Side, columns: Iterable[tuple[int, str]]) -> tuple[Field, ...]:
    named = ((index, provision_named(side.rules, id)) for index, id in columns)
    return tuple(Field(index, provision) for index, provision in named if provision)


def _as_read_by(sheet: Sheet, side: Side) -> Sheet:
    named = ((each, provision_named(side.rules, each.provision.id)) for each in sheet.fields)
    fields = tuple(replace(each, provision=provision) for each, provision in named if provision)
    return replace(sheet, header=replace(sheet.header, fields=fields))


def _each_that_can(sides: Sequence[Side], read: Callable[[RuleSet], T]) -> list[T | None]:
    """None for a side that lacks an id which is named. Some side must have them all."""
    found: list[T | None] = []
    errors = []
    for side in sides:
        try:
            found.append(read(side.rules))
        except InputError as error:
            if any(each.code not in ("unknown-name", "no-header") for each in error.problems):
                raise
            found.append(None)
            errors.append(error)
    if len(errors) == len(sides):
        raise errors[0]
    return found
