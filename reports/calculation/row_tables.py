"""What is worked for each row of a list, as one table with a few of its rows written out."""

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from ...engine.formulas import layout as box
from ...engine.formulas.ids import plain_id
from ...engine.model.definitions import ColumnOf
from ...engine.model.dependencies import reachable
from ...engine.run import workings as w
from ...engine.run.checks import by_row
from ...engine.run.trace import Step, Trace
from ...grammar import tree as t
from ...grammar.frozen import frozen
from ..document import Grid, Inline
from ..maths.numbers import digits_to_part, ratio_text, value_box
from ..maths.typography import unit_in_brackets
from ..statuses import STATUS_WORDS, failure_word
from .grids import grid_cell

# More would not fit across a sheet, so the rest go in a second grid.
_MOST_COLUMNS = 9
_BLANK = "–"

_Column = tuple[Inline, Sequence[Inline]]


@frozen
class RowTable:
    """The steps of one topic and location that are worked over one list, in reading order."""

    trace: Trace
    steps: tuple[Step, ...]
    is_whole: bool = False
    """Whether it has the list's other columns too, so that the list needs no grid of its own."""

    @property
    def source(self) -> Step:
        return self.trace[self.steps[0].provision.for_each]

    @property
    def holds_its_list(self) -> bool:
        """Whether the table has every column of a list that stands in the same topic."""
        source, shown = self.source.provision, {each.id for each in self._used()}
        has_all = all(f"{source.id}.{name}" in shown for name, _ in source.kind.columns)
        return has_all and source.topic == self.steps[0].provision.topic

    def rows_to_work(self, step: Step) -> set[int]:
        """The rows that govern, and one for each way of working that those leave unseen."""
        rows = self._governing(step)
        ways = _ways(step)
        for number, way in enumerate(ways):
            if way not in (ways[each] for each in rows):
                rows.add(number)
        return rows

    def grids(self) -> list[Grid]:
        every = (*self._used(), *self.steps)
        columns = [_values(step, every) for step in self._used()]
        titled = sum(step.is_check for step in self.steps) > 1
        shown = {step.id for step in every}
        for step in self.steps:
            columns += _judged(step, shown, titled) if step.is_check else _worked(step, every)
        governing = {step.comparison.row for step in self.steps if step.comparison}
        labels = self.source.outcome.value.labels
        size = math.ceil(len(columns) / math.ceil(len(columns) / _MOST_COLUMNS))
        parts = (columns[start : start + size] for start in range(0, len(columns), size))
        return [_grid([("", labels), *part], governing) for part in parts]

    def _used(self) -> list[Step]:
        """The columns that the steps take from elsewhere, those of the list itself first."""
        used = {id for step in self.steps for id in step.uses} - {step.id for step in self.steps}
        if self.source.provision.topic == self.steps[0].provision.topic and self.is_whole:
            used |= {f"{self.source.id}.{name}" for name, _ in self.source.provision.kind.columns}
        steps = [
            step
            for id, step in self.trace.steps.items()
            if id in used and step.provision.for_each == self.source.id and step.outcome.known
        ]
        return sorted(steps, key=_column_number)

    def _governing(self, step: Step) -> set[int]:
        """The worst row of each check that rests on the step, or else the table's extreme row."""
        rows = {
            check.comparison.row
            for check in self.trace.steps.values()
            if check.provision.for_each == self.source.id and check.comparison
            if step.id in reachable([check.id], lambda id: self.trace[id].uses)
        }
        return {row for row in rows if row is not None} or {self._extreme_row()}

    def _extreme_row(self) -> int:
        for step in reversed(self.steps):
            if step.outcome.known and step.provision.kind.name == "number":
                values = step.outcome.value
                taken = _taken_from(step, self.trace)
                if "smallest" in taken:
                    return values.index(min(values))
                return values.index(max(values) if "largest" in taken else max(values, key=abs))
        return 0


def row_tables(trace: Trace, ids: Iterable[str], is_whole: bool = False) -> list[RowTable]:
    """The tables for those of `ids` that were worked row by row. One row needs no table."""
    groups: dict[tuple[str, str, str], list[Step]] = {}
    for step in (trace[id] for id in ids):
        provision = step.provision
        if provision.for_each and len(_ways(step)) > 1:
            key = provision.for_each, provision.topic, provision.context
            groups.setdefault(key, []).append(step)
    return [RowTable(trace, tuple(steps), is_whole) for steps in groups.values()]


def _column_number(step: Step) -> float:
    definition = step.provision.definition
    return definition.index if isinstance(definition, ColumnOf) else math.inf


def _taken_from(step: Step, trace: Trace) -> set[str]:
    """The functions that later formulas apply to the column as it stands."""
    return {
        node.head
        for user in trace.steps.values()
        if step.id in user.uses
        for formula in user.provision.formulas()
        for node in t.walk(formula.tree)
        if isinstance(node, t.Apply) and node.args == (t.Name(step.id),)
    }


def _ways(step: Step) -> list[object]:
    """For each row, what sets its working apart: the cases taken, or the requirements judged."""
    match step.working:
        case w.PerRow(_, rows):
            return [(row.outcome.known, _cases_of(row)) for _, row in rows]
        case w.Verdict():
            rows = by_row(step.working)
            return [[each.outcome.known for each in row.comparisons] for row in rows]
    return []


def _cases_of(working: w.Working | None) -> str:
    winners = w.governing(working)
    inner = _cases_of(winners[0].working) if winners else ""
    return ", ".join(filter(None, [" and ".join(each.option.label for each in winners), inner]))


def _heading(step: Step, others: Sequence[Step]) -> Inline:
    """The symbol and the unit, and what tells it from any other column that has that symbol."""
    provision = step.provision
    twins = [each for each in others if each.provision.symbol == provision.symbol]
    which = ""
    if provision.superseded:
        which = f", as {provision.layers[-1].pack} has it"
    elif any(plain_id(each.id) != step.id for each in twins):
        which = f", {step.id}"
    unit = unit_in_brackets(provision.kind.unit.terms)
    return box.Row((box.Variable(provision.symbol), box.Word(which + unit)))


def _values(step: Step, others: Sequence[Step]) -> _Column:
    cells = [grid_cell(cell, step.provision.kind) for cell in step.outcome.value]
    return _heading(step, others), cells


def _worked(step: Step, others: Sequence[Step]) -> Iterator[_Column]:
    assert isinstance(step.working, w.PerRow)
    rows, kind = [row for _, row in step.working.rows], step.provision.kind
    cells = [
        grid_cell(row.outcome.value, kind)
        if row.outcome.known
        else STATUS_WORDS[row.outcome.status]
        for row in rows
    ]
    yield _heading(step, others), cells
    cases = [_cases_of(row) or _BLANK for row in rows]
    if len(set(cases)) > 1:
        yield box.Row((box.Variable(step.provision.symbol), box.Word(" by"))), cases


def _judged(check: Step, shown: set[str], titled: bool) -> Iterator[_Column]:
    """Each requirement's sides, unless they are in the table already, and its ratio."""
    assert isinstance(check.working, w.Verdict)
    rows = by_row(check.working)
    for parts in zip(*(row.comparisons for row in rows), strict=True):
        requirement = parts[0].requirement
        lead = f"{requirement.label}: " if requirement.label else ""
        if requirement.sides is None or all(each.demand is None for each in parts):
            continue
        figures = zip(*map(_sides, parts), strict=True)
        for name, side, cells in zip(
            ("demand", "capacity"), requirement.sides, figures, strict=True
        ):
            if side.named not in shown:
                yield f"{lead}{name}{unit_in_brackets(requirement.unit.terms)}", cells
        yield f"{lead}ratio", [ratio_text(each.ratio) or _BLANK for each in parts]
    statuses = [row.outcome.status for row in rows]
    words = [failure_word(check) if each == "fail" else STATUS_WORDS[each] for each in statuses]
    yield check.provision.title if titled else "check", words


def _sides(part: w.Comparison) -> tuple[Inline, ...]:
    if part.demand is None or part.capacity is None:
        return _BLANK, _BLANK
    unit = part.requirement.unit
    digits = digits_to_part(part.demand, part.capacity, unit)
    bare = replace(unit, terms=())
    return tuple(value_box(side, bare, digits) for side in (part.demand, part.capacity))


def _grid(columns: Sequence[_Column], governing: set[int | None]) -> Grid:
    head, cells = zip(*columns, strict=True)
    marked = {(row, n) for row in governing if row is not None for n in range(len(head))}
    return Grid(head, tuple(zip(*cells, strict=True)), frozenset(marked))
