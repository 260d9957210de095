"""Checks a sheet's rows, many at a time, so that memory does not grow with the sheet."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import reduce
from itertools import islice

import numpy as np

from ...grammar.frozen import frozen
from ...grammar.nodes import Text
from ...grammar.problems import InputError, Place, Problems, fault
from ..model.dependencies import needed_by
from ..model.jobs import Job, Setting
from ..model.rules import Provision, RuleSet
from ..run.acceptances import covers
from ..run.evaluation import Evaluator, calculations_of, results_of
from ..run.givens import read_givens, receivers, unconfirmed_in
from ..run.places import rules_for
from ..run.spelling import spelling
from ..run.watching import bearing_on, watched_checks
from ..run.workings import UNRESOLVED, Outcome
from ..vector.columns import Column
from ..vector.evaluation import Sweep
from ..vector.lanes import Array, combined, groups_of
from .cells import Field
from .records import Record, one_line
from .sheets import Sheet

ROWS_AT_ONCE = 10_000
_LEFT_OUT = Outcome("not_applicable")


@frozen
class Checked:
    """Some rows, checked. A row in `errors` has the status `error`, and its results mean nothing.
    Nor do those of a row that is no bridge, which has the status `skipped`.

    `patterns` holds each distinct set of outcomes, by result id; `pattern_of` picks each row's.
    A check of a calculation that was not run is in a pattern only if its rows break it.
    """

    records: Sequence[Record]
    statuses: list[str]
    governing: list[str]
    ratios: Mapping[str, Array]
    patterns: Sequence[Mapping[str, Outcome]]
    pattern_of: Array
    errors: Mapping[int, str]
    columns: Mapping[str, Column]

    @property
    def accepted(self) -> Counter[str]:
        """The number of rows in which each item is accepted."""
        is_checked = np.isin(self.statuses, ("pass", "fail", "incomplete"))
        rows = np.bincount(self.pattern_of[is_checked]).tolist()
        counts: Counter[str] = Counter()
        for pattern, count in zip(self.patterns, rows, strict=False):
            counts.update({id: count for id, each in pattern.items() if each.status == "accepted"})
        return counts


class Batch:
    """A sheet whose columns override a base job.

    As rows are checked, `left_out` counts those not selected, and `filled` gathers the ids given.
    `fields` has, for each provision that the sheet feeds, the columns that do: the first that has
    a value in a row prevails. `also` names further ids, whose values `check` is handed.
    """

    def __init__(self, sheet: Sheet, base: Job, rules: RuleSet, also: Sequence[str] = ()) -> None:
        rules = rules_for(base, rules, [field.provision.id for field in sheet.fields])
        self.sheet, self.base, self.rules = sheet, base, rules
        self.calculations = calculations_of(base, rules)
        self.asked = results_of(rules, self.calculations)
        self.checks = [p for p in map(rules.provisions.__getitem__, self.asked) if _is_check(p)]
        givens = read_givens(rules, base)
        self.givens, self.accepted, self.foreign = givens.values, givens.accepted, givens.foreign
        self.sources = givens.sources
        self.fields: dict[str, list[Field]] = {}
        for field in sorted(sheet.fields, key=lambda each: not each.provision.at):
            for id in receivers(rules, field.provision.id):
                is_kept = id in self.givens and rules.provisions[self.sources[id]].at
                if field.provision.at or not is_kept:
                    self.fields.setdefault(id, []).append(field)
        given = {*self.givens, *self.fields}
        bearing = {id: bearing_on(rules, id, given) for id in watched_checks(base, rules)}
        self.watched = {id: ids for id, ids in bearing.items() if ids}
        self.sweep = Sweep(Evaluator(rules, self.givens), [*self.fields, *also])
        self.left_out = 0
        self.filled: set[str] = set()
        self._always_filled = set(self.fields)

    @property
    def idle(self) -> list[str]:
        """The columns that no result of these calculations can need."""
        needed = {id for result in self.asked for id in self.sweep.reach.get(result, ())}
        feeding = self._columns_for(needed)
        return [id for field in self.sheet.fields if (id := field.provision.id) not in feeding]

    @property
    def only_watched(self) -> list[str]:
        """The idle columns that may yet break a check of a calculation that is not run."""
        watched = {id for ids in self.watched.values() for id in ids}
        return [id for id in self.idle if id in self._columns_for(watched)]

    def _columns_for(self, ids: Iterable[str]) -> set[str]:
        return {field.provision.id for id in ids for field in self.fields.get(id, ())}

    @property
    def given(self) -> list[str]:
        """The ids that the sheet or the base job gives in place of a formula."""
        ids = dict.fromkeys((*self.fields, *self.givens))
        return [id for id in ids if not self.rules.provisions[id].is_input]

    @property
    def from_base(self) -> dict[str, str]:
        """The base job's values, as typed, that the results may need and that no row replaced."""
        needed = needed_by(self.rules, self.asked) - self.filled
        return {self.sources[id]: each.typed for id, each in self.givens.items() if id in needed}

    @property
    def unconfirmed(self) -> list[str]:
        """The base job's starting values that the results of some row so far may need."""
        rules, base = self.rules, self.base
        marked = {spelling(rules, id) for id in unconfirmed_in(rules, base)}
        marked -= {spelling(rules, each.id) for each in base.settings if each.overrides}
        needed = needed_by(rules, self.asked) - self._always_filled if marked else ()
        sources = (self.sources[id] for id in self.givens if id in needed)
        return [id for id in dict.fromkeys(sources) if id in marked]

    def __iter__(self) -> Iterator[Checked]:
        return map(self.check, self.chunks())

    def chunks(self) -> Iterator[list[Record]]:
        records = self._selected()
        while some := list(islice(records, ROWS_AT_ONCE)):
            yield some

    def _selected(self) -> Iterator[Record]:
        for record in self.sheet.records():
            if not self.sheet.wanted or self.sheet.selects(record):
                yield record
            elif not record.aside:
                self.left_out += 1

    def read(self, records: Sequence[Record]) -> tuple[dict[str, Column], dict[int, str]]:
        """What the rows give each provision, and what is wrong with any row."""
        is_bridge = np.array([not record.aside for record in records])
        read: dict[str, Column] = {}
        said: dict[int, list[str]] = {}
        for field in self.sheet.fields:
            id = field.provision.id
            read[id], errors = field.column([record.cells[field.index] for record in records])
            for row, error in errors.items():
                said.setdefault(row, []).append(_said(id, error))
        varied = {
            id: reduce(or_else, (read[field.provision.id] for field in fields))
            for id, fields in self.fields.items()
        }
        has_value = {id: each.where("ok")[is_bridge] for id, each in varied.items()}
        self.filled |= {id for id, rows in has_value.items() if rows.any()}
        self._always_filled &= {id for id, rows in has_value.items() if rows.all()}
        errors = {row: " ".join(parts) for row, parts in said.items()}
        flawed = {row: record.flaw for row, record in enumerate(records) if record.flaw}
        errors |= {row: f"The row cannot be read: {flaw}." for row, flaw in flawed.items()}
        return varied, errors

    def check(self, records: Sequence[Record], also: Mapping[str, Column] | None = None) -> Checked:
        count = len(records)
        varied, errors = self.read(records)
        columns = self._results(varied | dict(also or {}), count)
        checks = [p for p in map(self.rules.provisions.__getitem__, columns) if _is_check(p)]
        ratios = {}
        for check in checks:
            own = columns[check.id].ratios
            ratios[check.id] = np.full(count, np.nan) if own is None else own
        statuses, governing = self._verdicts(checks, columns, ratios, count)
        for row in errors:
            statuses[row], governing[row] = "error", ""
        for row in (row for row, record in enumerate(records) if record.aside):
            statuses[row], governing[row] = "skipped", ""
        codes = [column.codes for column in columns.values() if column.codes is not None]
        _, firsts, pattern_of = np.unique(
            combined(codes, count), return_index=True, return_inverse=True
        )
        patterns = [
            {id: at for id, column in columns.items() if (at := column.at(row)) is not _LEFT_OUT}
            for row in firsts
        ]
        return Checked(records, statuses, governing, ratios, patterns, pattern_of, errors, columns)

    def _results(self, varied: Mapping[str, Column], count: int) -> dict[str, Column]:
        """`Trace.results`, for every row."""
        columns = self.sweep.run(varied, count, [*self.asked, *self.watched])
        for id, bearing in self.watched.items():
            broken = columns[id].where("fail")
            if bearing.isdisjoint(self.givens):
                broken &= np.any([varied[each].where("ok") for each in bearing], axis=0)
            column = columns.pop(id)
            if broken.any():
                columns[id] = column.only(broken, _LEFT_OUT)
        for id in columns.keys() & self.accepted.keys():
            item = self.rules.provisions[id]
            columns[id].shapes = [
                replace(each, status="accepted") if covers(item, each) else each
                for each in columns[id].shapes
            ]
        return columns

    def _verdicts(
        self,
        checks: Sequence[Provision],
        columns: Mapping[str, Column],
        ratios: Mapping[str, Array],
        count: int,
    ) -> tuple[list[str], list[str]]:
        """`Trace.verdict` and `Trace.governing`, for every row."""
        binding = [check for check in checks if check.severity == "shall"]
        failures = {check.id: columns[check.id].where("fail") for check in binding}
        failed = np.any([np.zeros(count, bool), *failures.values()], axis=0)
        unresolved = np.zeros(count, bool)
        for column in columns.values():
            unresolved |= column.where(*UNRESOLVED)
        worst, governing = np.full(count, -np.inf), np.full(count, "", object)
        for check in binding:
            fails, ratio = failures[check.id], ratios[check.id]
            passes = columns[check.id].where("pass")
            contends = fails if check.detailing else fails | (passes & ~failed)
            severity = np.where(fails & np.isnan(ratio), np.inf, ratio)
            is_worse = contends & (severity > worst)
            worst[is_worse], governing[is_worse] = severity[is_worse], check.id
        statuses = np.where(failed, "fail", np.where(unresolved, "incomplete", "pass"))
        return statuses.tolist(), governing.tolist()


def job_of_row(sheet: Sheet, base: Job, record: Record) -> Job:
    """The job that one row stands for."""
    file = str(sheet.path)
    if record.flaw:
        place = Place(file, record.number, 1)
        raise fault("wrong-shape", f"the row cannot be read: {record.flaw}", place, "mend the row")
    settings = []
    problems = Problems()
    for field in sheet.fields:
        place = Place(file, record.number, field.index + 1)
        try:
            if typed := field.typed(record.cells[field.index]):
                settings.append(Setting(field.provision.id, place, Text(typed, place), True))
        except InputError as error:
            problems.add(InputError(*(replace(each, place=place) for each in error.problems)))
    problems.raise_any()
    title = f"{sheet.name_of(record)} ({sheet.path.name}, row {record.number})".lstrip()
    return replace(base, title=title, settings=(*base.settings, *settings))


def find_row(sheet: Sheet, wanted: str) -> Record:
    """By its number in the spreadsheet, or by `HEADING=TEXT`."""
    heading, equals, text = (part.strip() for part in wanted.partition("="))
    place = Place(str(sheet.path))
    bridges = (each for each in sheet.records() if not each.aside and sheet.selects(each))
    if equals:
        index = sheet.header.index_of(Text(heading, place))
        found = [each for each in bridges if one_line(each.cells[index]) == one_line(text)]
    else:
        found = [each for each in bridges if str(each.number) == heading]
    if len(found) > 1:
        hint = f"give one of their numbers: {', '.join(str(each.number) for each in found[:10])}"
        raise fault("duplicate", f"{len(found)} rows have {wanted}", place, hint)
    if not found:
        hint = "give the row's number in the spreadsheet, or HEADING=TEXT"
        raise fault("unknown-name", f"no bridge is in row `{wanted}`", place, hint)
    return found[0]


def or_else(own: Column, other: Column) -> Column:
    """Each row's `own` value or, where it has none, the `other`."""
    merged, is_own = Column(own.count), own.where("ok")
    codes = [each.codes for each in (own, other) if each.codes is not None]
    for lanes in groups_of(combined(codes, own.count)):
        merged.store(lanes, (own if is_own[lanes[0]] else other).take(lanes))
    return merged


def _is_check(provision: Provision) -> bool:
    return provision.kind.name == "check"


def _said(id: str, error: InputError) -> str:
    parts = ("; ".join(filter(None, [each.message, each.hint])) for each in error.problems)
    text = " ".join(part if part.endswith(("?", ".")) else f"{part}." for part in parts)
    return text if f"`{id}`" in text else f"{id}: {text}"
