"""Lays the standard report out: inputs, then each heading's steps, tables and drawings."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

from ....engine.formulas import layout as box
from ....engine.formulas.layout import Box
from ....engine.run.trace import Trace
from ...document import Block, Entry, Fold, Grid, Line, Section
from ...drawings import INPUTS, drawings_of
from ...maths.numbers import counted, value_box
from ..equations import chain
from ..full import entries_in_full
from ..hints import Hints, hints_of
from ..row_tables import row_tables
from .given import given_blocks
from .lines import COMMA, concise_entry, with_numbers
from .outline import Chapter, Equation, chapters_of
from .places import Group, groups_of, tables_of
from .selection import Selection, select
from .sources import source_blocks
from .ways import Way

# So few steps at one further place are written out, rather than listed.
_FEW = 2


def in_standard(
    trace: Trace, units: str
) -> tuple[list[Section], dict[str, str], tuple[Block, ...]]:
    """The sections after the summary, the block that shows each id that has none of its own, and
    what the last sheet takes from the margins."""
    hints = hints_of(trace.rules)
    report = _Report(trace, select(trace, hints), hints)
    chapters = list(chapters_of(trace, report.chosen, hints.headings))
    # The inputs are section 1.
    bodies = [report.body(chapter, number) for number, chapter in enumerate(chapters, 2)]
    given, homes = given_blocks(trace, report.chosen)
    homes |= report.homes
    homes |= {
        id: homes.get(to, to) for id in report.chosen.copies if (to := report.chosen.source(id))
    }
    figures = drawings_of(trace, units, is_full=False)
    sections = [Section("Inputs", (*figures.pop(INPUTS, ()), *given), "part-inputs")]
    for chapter, body in zip(chapters, bodies, strict=True):
        blocks: list[Block] = []
        for block in body:
            blocks.append(block)
            if isinstance(block, Fold):
                blocks += [each for id in block.ids for each in figures.pop(id, ())]
        own = [at for at in figures if at in trace and trace[at].provision.topic in chapter.topics]
        blocks += [each for at in own for each in figures.pop(at)]
        sections.append(Section(chapter.title, (*blocks, *report.left_out(chapter.topics))))
    printed = {topic for chapter in chapters for topic in chapter.topics}
    rest = report.left_out({step.provision.topic for step in trace.steps.values()} - printed)
    return sections, homes, (*source_blocks(trace, chapters), *rest)


@dataclass
class _Report:
    trace: Trace
    chosen: Selection
    hints: Hints
    homes: dict[str, str] = field(default_factory=dict)
    # The section that each step is worked in, and the place that the last title named.
    numbers: dict[str, int] = field(default_factory=dict)
    place: str = ""

    @cached_property
    def whole(self) -> dict[str, Entry]:
        return entries_in_full(self.trace)

    @cached_property
    def names(self) -> dict[str, Box]:
        """A layer that was overridden has the symbol by which the override names it."""
        named = (each for way in self.chosen.worked for each in way.operands)
        provisions = self.trace.rules.provisions
        return {
            each.id: box.Variable(each.symbol) for each in named if provisions[each.id].superseded
        }

    @cached_property
    def constants(self) -> dict[str, Box]:
        steps = (self.trace[id] for id in self.hints.unnamed if id in self.trace)
        values = {s.id: value_box(s.outcome.value, s.provision.kind.unit) for s in steps}
        return {
            id: box.set_in(value, box.Setting.FACTOR)
            for id, value in values.items()
            if isinstance(value, box.Amount)
        }

    def fold(self, ids: Sequence[str], label: str = "") -> Fold:
        return Fold(tuple(ids), lambda id: self.whole.get(id), label, () if label else (ids[0],))

    def left_out(self, topics: Sequence[str] | set[str]) -> list[Fold]:
        shown = self.numbers.keys() | self.chosen.inputs
        steps = self.trace.steps.values()
        ids = [s.id for s in steps if s.provision.topic in topics and s.id not in shown]
        return [self.fold(ids, "Steps that the sheets leave out")] if ids else []

    def body(self, chapter: Chapter, number: int) -> list[Block]:
        self.place = ""
        self.numbers |= {way.step.id: number for each in chapter.equations for way in each.places}
        groups = groups_of(chapter.equations, self.trace)
        group_of = {id: group for group in groups for id in group.names}
        tabled = {id for group in groups if group.places[1:] for id in group.names}
        written = [(each.worked or each.places[0]).step.id for each in chapter.equations]
        lists = row_tables(self.trace, written, is_whole=True)
        rows = {step.id: table.rows_to_work(step) for table in lists for step in table.steps}
        grids = {
            table.steps[-1].id: table.grids() for table in lists if table.steps[-1].id not in tabled
        }
        merged = {t.source.id for t in lists if t.holds_its_list and t.steps[-1].id in grids}
        blocks: list[Block] = []
        waiting: dict[int, list[Equation]] = {}
        for equation, id in zip(chapter.equations, written, strict=True):
            group, way = group_of.get(id), self.chosen.ways[id]
            is_lone = group is not None and id not in tabled
            if group and is_lone and not self.is_written_out(way, group):
                waiting.setdefault(groups.index(group), []).append(equation)
            elif equation.worked or is_lone:
                for n in list(waiting):
                    if {each.places[0].step.id for each in waiting[n]} & set(way.needs):
                        blocks += self.recalled(waiting.pop(n))
                entry = self.entry(way, equation, rows.get(id))
                has_grid = id in tabled or id in merged
                parts = [part for part in entry.parts if not (has_grid and isinstance(part, Grid))]
                if parts or id in grids:
                    blocks.append(replace(entry, parts=(*parts, *grids.get(id, ()))))
                    blocks.append(self.fold([id]))
            if group and equation is group.equations[-1]:
                is_table = id in tabled
                blocks += (
                    self.table(group, tabled)
                    if is_table
                    else self.recalled(waiting.pop(groups.index(group), []))
                )
        self.homes |= {t.source.id: t.steps[-1].id for t in lists if t.source.id in merged}
        return blocks

    def is_written_out(self, way: Way, group: Group) -> bool:
        return (
            way.step.is_check
            or len(group.equations) <= _FEW
            or bool(way.step.provision.kind.columns or way.step.provision.for_each)
        )

    def entry(self, way: Way, equation: Equation, rows: set[int] | None) -> Entry:
        """A title names its place where that changes, and on every check."""
        provision = way.step.provision
        is_same = provision.context == self.place and not way.step.is_check
        title = provision.title if is_same else provision.full_title
        self.place = provision.context or self.place
        name = self.names.get(provision.id, box.Variable(provision.symbol))
        return with_numbers(concise_entry(way, title, self.trace, name, rows), self.constants)

    def earlier(self, equations: Sequence[Equation]) -> list[int]:
        return sorted({self.numbers[each.first.step.id] for each in equations if not each.worked})

    def table(self, group: Group, tabled: set[str]) -> list[Block]:
        earlier = self.earlier(group.equations)
        worked = {each.worked.step.id: each for each in group.equations if each.worked}
        by = [*(["above"] if worked else []), *([f"in {_sections(earlier)}"] if earlier else [])]
        caption = f"As {' and '.join(by)}"
        others = [id for id in group.names if id not in worked]
        anchor = f"places-{others[0]}"
        tables = tables_of(group, self.trace, caption, anchor, tabled - group.names.keys())
        cells = {getattr(cell, "id", "") for table in tables for row in table.rows for cell in row}
        for equation in group.equations:
            first = equation.first.step
            for step in (way.step for way in equation.places):
                is_listed = step.id in cells or step.is_check or step.provision.kind.columns
                self.homes[step.id] = anchor if is_listed else first.id
        return [*tables, self.fold(others, f"{counted(len(others), 'step')} at the other places")]

    def recalled(self, equations: Sequence[Equation]) -> list[Block]:
        """The values at one further place, as a line."""
        steps = [each.places[0].step for each in equations]
        if not steps:
            return []
        said: list[Box] = []
        for step in steps:
            value = value_box(step.outcome.value, step.provision.kind.unit)
            value = replace(value, id=step.id) if isinstance(value, box.Amount) else value
            said += [COMMA, chain(box.Variable(step.provision.symbol), value)]
        self.place = steps[0].provision.context
        title = ", ".join(filter(None, ["By the same equations", self.place]))
        cite = f"As in {_sections(self.earlier(equations))}"
        ids = [step.id for step in steps]
        self.homes |= dict.fromkeys(ids, ids[0])
        line = Line((box.Row(tuple(said[1:])),))
        return [Entry(ids[0], title, cite, "", "ok", (line,), form="run-in"), self.fold(ids)]


def _sections(numbers: Sequence[int]) -> str:
    return f"section{'s' * bool(numbers[1:])} {', '.join(map(str, numbers))}"
