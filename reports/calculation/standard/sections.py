"""Lays the standard report out: inputs, then each heading's steps, tables and drawings."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

from ....engine.formulas import layout as box
from ....engine.formulas.layout import Box
from ....engine.run.trace import Trace
from ...document import Block, Entry, Figure, Fold, Grid, Line, Paragraph, Section, Span, on_paper
from ...drawings import INPUTS
from ...maths.numbers import counted, value_box
from ..full import entries_in_full
from ..hints import Hints, hints_of
from ..row_tables import row_tables
from .given import given_blocks
from .lines import TICK, concise_entry, listed, stated
from .loadings import Loading, loadings_in
from .outline import Chapter, Equation, chapters_of
from .places import Group, groups_of, tables_of
from .respelling import respelled
from .selection import Selection, select
from .sources import source_blocks
from .ways import Way

# So few steps at one further place are written out, rather than listed.
_FEW = 2
# The blocks that must follow a drawing in its section, for it to float among them.
_RUN_ON = 3
_KEY = Paragraph(
    (
        Span("How to read the steps. ", "strong"),
        "Each equation is worked once. A table gives its other places: a bold value is the one "
        "worked, and a value that is not listed is the same at each. Numbers are put in without "
        f"units only where they need no conversion. {TICK} marks limits of validity that hold.",
    ),
    small=True,
)


def in_standard(
    trace: Trace, figures: Mapping[str, list[Figure]]
) -> tuple[list[Section], dict[str, str], tuple[Block, ...]]:
    """The sections after the summary; the block that shows each id that has none of its own; and
    what the last sheet takes over from the margins."""
    hints = hints_of(trace.rules)
    chosen = select(trace, hints)
    loadings = {id: each for each in loadings_in(chosen.worked, trace) for id in each.ids}
    chapters = list(chapters_of(trace, chosen, hints.headings, loadings))
    given, homes = given_blocks(trace, chosen)
    # The inputs are section 1.
    numbers = {
        way.step.id: number
        for number, chapter in enumerate(chapters, 2)
        for each in chapter.equations
        for way in each.places
    }
    report = _Report(trace, chosen, hints, loadings, numbers, dict(figures), homes)
    sections = [Section("Inputs", _afloat([*report.drawn([INPUTS]), *given, _KEY]), "part-inputs")]
    for chapter in chapters:
        blocks = _Body(report, chapter).blocks()
        sections.append(
            Section(chapter.title, _afloat([*blocks, *report.left_over(chapter.topics)]))
        )
    homes |= {id: homes.get(to, to) for id in chosen.copies if (to := chosen.source(id))}
    topics = {step.provision.topic for step in trace.steps.values()}
    rest = report.left_over(topics.difference(*(chapter.topics for chapter in chapters)))
    return sections, homes, (*source_blocks(trace, chapters), *rest)


def _afloat(blocks: Sequence[Block]) -> tuple[Block, ...]:
    """A drawing floats, unless its table of loads comes next, or the next heading soon does."""

    def floats(after: Sequence[Block]) -> bool:
        return len(after) >= _RUN_ON and not isinstance(getattr(after[0], "parts", [""])[0], Grid)

    return tuple(
        replace(each, floats=floats(on_paper(blocks[n + 1 :])))
        if isinstance(each, Figure)
        else each
        for n, each in enumerate(blocks)
    )


@dataclass
class _Report:
    """What the sections share. `figures` has those not yet placed, and `numbers` the section of
    each step. Those that are `told` are printed whole, and so have no fold."""

    trace: Trace
    chosen: Selection
    hints: Hints
    loadings: Mapping[str, Loading]
    numbers: Mapping[str, int]
    figures: dict[str, list[Figure]]
    homes: dict[str, str]
    told: set[str] = field(default_factory=set)

    @cached_property
    def whole(self) -> dict[str, Entry]:
        return entries_in_full(self.trace, [id for id in self.trace.steps if id not in self.told])

    @cached_property
    def names(self) -> dict[str, Box]:
        """A layer that was overridden has the symbol by which the override names it."""
        named = (each for way in self.chosen.worked for each in way.operands)
        provisions = self.trace.rules.provisions
        return {v.id: box.Variable(v.symbol) for v in named if provisions[v.id].superseded}

    @cached_property
    def stand_ins(self) -> dict[str, Box]:
        """What stands in equations for each value that has no line of its own."""
        boxes: dict[str, Box] = {}
        for id in self.chosen.renamed:
            source = self.trace[self.chosen.source(id)].provision
            boxes[id] = box.Variable(source.symbol, source.id)
        for step in map(self.trace.__getitem__, self.chosen.unnamed):
            boxes[step.id] = value_box(step.outcome.value, step.provision.kind.unit)
        return boxes

    def fold(self, ids: Sequence[str], label: str = "") -> Fold:
        return Fold(tuple(ids), lambda id: self.whole.get(id), label, () if label else (ids[0],))

    def drawn(self, ids: Collection[str]) -> list[Figure]:
        return [each for id in ids for each in self.figures.pop(id, ())]

    def left_over(self, topics: Collection[str]) -> list[Block]:
        """The drawings of these topics' steps that are not printed, and a fold of those steps."""
        steps = [step for step in self.trace.steps.values() if step.provision.topic in topics]
        ids = [s.id for s in steps if s.id not in self.numbers and s.id not in self.chosen.inputs]
        folds = [self.fold(ids, "Steps that the sheets leave out")] if ids else []
        return [*self.drawn([step.id for step in steps]), *folds]


class _Body:
    """One section. Each equation is known by the id of the step that stands for it here."""

    def __init__(self, report: _Report, chapter: Chapter) -> None:
        self.report, self.trace = report, report.trace
        self.equations = {each.shown.step.id: each for each in chapter.equations}
        groups = groups_of(chapter.equations, self.trace)
        self.group_of = {id: group for group in groups for id in group.names}
        self.tabled = {id for id, group in self.group_of.items() if group.places[1:]}
        self.tables_after: dict[str, list[Group]] = {}
        for group in (each for each in groups if each.places[1:]):
            self.tables_after.setdefault(self.last_for(group), []).append(group)
        lists = row_tables(self.trace, self.equations, is_whole=True)
        self.rows = {step.id: each.rows_to_work(step) for each in lists for step in each.steps}
        self.lists = {
            each.steps[-1].id: each for each in lists if each.steps[-1].id not in self.tabled
        }
        self.merged = {each.source.id: id for id, each in self.lists.items() if each.holds_its_list}
        # The place that the last title named, and the values that wait to be listed on one line.
        self.place = ""
        self.waiting: list[Equation] = []

    def blocks(self) -> Iterator[Block]:
        ends = {
            loading.ids: id for id in self.equations if (loading := self.report.loadings.get(id))
        }
        for id, equation in self.equations.items():
            group, loading = self.group_of.get(id), self.report.loadings.get(id)
            if group and self.is_listed(equation.shown, group):
                if self.waiting and self.waiting[0] not in group.equations:
                    yield from self.recalled()
                self.waiting.append(equation)
            elif equation.worked or id not in self.tabled:
                needs = set(map(self.report.chosen.source, equation.shown.needs))
                if any(each.shown.step.id in needs for each in self.waiting):
                    yield from self.recalled()
                if not loading:
                    yield from self.written(equation.shown)
                elif ends[loading.ids] == id:
                    yield from self.loaded(loading)
            if group and equation is group.equations[-1] and id not in self.tabled:
                yield from self.recalled()
            for each in self.tables_after.get(id, ()):
                yield from self.table(each)

    def last_for(self, group: Group) -> str:
        """A table stands after its equations, and after all that any of its places needs."""
        ways = [way for each in group.equations for way in each.places]
        ids = {self.report.chosen.source(id) for way in ways for id in (way.step.id, *way.needs)}
        shown = (
            id
            for id, each in self.equations.items()
            if any(way.step.id in ids for way in each.places)
        )
        return [*shown][-1]

    def is_listed(self, way: Way, group: Group) -> bool:
        """Whether its value is enough, as one of several at the only further place here."""
        provision = way.step.provision
        is_one_value = not (way.step.is_check or provision.kind.columns or provision.for_each)
        return is_one_value and not group.places[1:] and len(group.equations) > _FEW

    def written(self, way: Way) -> Iterator[Block]:
        """A title names its place where that changes, and on every check."""
        report, provision, id = self.report, way.step.provision, way.step.id
        is_same = provision.context == self.place and not way.step.is_check
        title = provision.title if is_same else provision.full_title
        name = report.names.get(id, box.Variable(provision.symbol))
        entry = concise_entry(way, title, self.trace, name, self.rows.get(id))
        has_grid = id in self.tabled or id in self.merged
        parts = [part for part in entry.parts if not (has_grid and isinstance(part, Grid))]
        parts += self.lists[id].grids() if id in self.lists else ()
        if id in self.merged:
            report.homes[id] = self.merged[id]
        if parts:
            self.place = provision.context or self.place
            stand_ins = {id: report.stand_ins[id] for id in way.needs if id in report.stand_ins}
            yield respelled(replace(entry, parts=tuple(parts)), stand_ins)
        if entry.form == "run-in" and way.is_whole:
            report.told.add(id)
        else:
            yield report.fold([id], "" if parts else provision.full_title)
        yield from report.drawn([id])

    def loaded(self, loading: Loading) -> Iterator[Block]:
        self.report.homes |= dict.fromkeys(loading.ids, loading.entry.id)
        yield from (
            *self.report.drawn(loading.ids),
            loading.entry,
            self.report.fold(loading.ids),
        )

    def table(self, group: Group) -> Iterator[Block]:
        worked = {each.worked.step.id for each in group.equations if each.worked}
        others = [id for id in group.names if id not in worked]
        anchor, near = (
            f"places-{others[0]}",
            (self.tabled - group.names.keys()) | self.report.chosen.unnamed,
        )
        tables, shown = tables_of(group, self.trace, self.source(group.equations), anchor, near)
        for equation in group.equations:
            for id in (way.step.id for way in equation.places):
                self.report.homes[id] = anchor if id in shown else equation.first.step.id
        yield from tables
        yield self.report.fold(others, f"{counted(len(others), 'step')} at the other places")
        yield from self.report.drawn(others)

    def recalled(self) -> Iterator[Block]:
        equations, self.waiting = self.waiting, []
        if steps := [each.shown.step for each in equations]:
            ids, self.place = [step.id for step in steps], steps[0].provision.context
            title = ", ".join(filter(None, ["By the same equations", self.place]))
            line = Line((listed(map(stated, steps)),))
            self.report.homes |= dict.fromkeys(ids, ids[0])
            yield Entry(ids[0], title, self.source(equations), "", "ok", (line,), form="run-in")
            yield from (self.report.fold(ids), *self.report.drawn(ids))

    def source(self, equations: Sequence[Equation]) -> str:
        """Where the equations are worked."""
        apart = sorted({self.report.numbers[e.first.step.id] for e in equations if not e.worked})
        above = ["above"] * any(each.worked for each in equations)
        sections = f"in section{'s' * bool(apart[1:])} {', '.join(map(str, apart))}"
        return f"As {' and '.join(above + [sections] * bool(apart))}"
