"""One step in as few lines as a checker can still follow."""

from collections.abc import Container, Iterable, Iterator, Sequence
from dataclasses import replace
from typing import Any

from ....engine.formulas import layout as box
from ....engine.formulas.functions import is_influence_line
from ....engine.formulas.layout import Box
from ....engine.run import workings as w
from ....engine.run.trace import Step, Trace
from ....engine.values.kinds import Kind, Rows
from ....grammar.frozen import frozen
from ....grammar.symbols import symbol_for
from ....grammar.tree import NEGATE
from ...document import Entry, Inline, Line, Part
from ...maths.atoms import atoms_of
from ...maths.bare import needs_no_units, without_units
from ...maths.fitting import text_width, width_of
from ...maths.numbers import amount, value_box
from ...maths.words import less_stacked, numbers_of, on_one_line, symbols_of
from ...phrases import plain_text
from ...statuses import why_checked
from ..equations import bare_units, chain, condition_parts
from ..full import entry_for
from ..grids import column_symbols, interpolation, rows_grid
from .checks import check_lines
from .ways import Way, innermost, is_worded, walk

TICK = "✓"
# In ems, as `width_of` estimates them: what a row's title and value may take together.
_ROW = 55.0
# Among more candidates than this that need working, each has only its value.
_MOST_SUMS = 4


def concise_entry(
    way: Way, title: str, trace: Trace, name: Box, rows: Container[int] | None = None
) -> Entry:
    """`rows` picks those of a list that are written out."""
    step = way.step
    said = [why_checked(step, trace)] if step.id in trace.from_skipped else []
    if way.working is None and not (step.provision.kind.name == "table" and step.outcome.known):
        whole = entry_for(step, trace.rules, rows)
        parts = tuple(each for each in whole.parts if not (isinstance(each, Line) and each.aside))
        # A value that lacks an input has nothing to show but what it needs.
        parts = parts[-1:] if step.status == "missing" and not step.is_check else parts
        remarks = (*said, *(whole.remarks[:1] if step.origin == "given" else ()))
        return replace(whole, title=title, via="", parts=parts, remarks=remarks, form="run-in")
    ticks = [f"{TICK}\xa0{label}" for label, _ in step.limits]
    asides = ["default"] * (step.origin == "default") + ([TICK] if ticks and way.working else ticks)
    entry = Entry(step.id, title, way.cite, "", step.status, (), is_check=step.is_check)
    writer = _Writer(step.provision.kind, name, trace, step, rows)
    if way.working and way.is_plain:
        for line in writer.one_liners(way.working):
            line = _glossed(line, asides)
            if text_width(title) + sum(map(_ems, line.parts)) <= _ROW:
                return replace(entry, parts=(line,), form="row")
    parts = list(writer.parts(way.working)) if way.working else []
    if asides and (ticks or not step.provision.kind.columns):
        first = parts.pop(0) if parts and isinstance(parts[0], Line) else Line(("",))
        assert isinstance(first, Line)
        parts.insert(0, _glossed(first, asides))
    return replace(entry, parts=tuple(parts), remarks=tuple(said), form="run-in")


def stated(step: Step) -> Box:
    """A step's symbol and its value."""
    provision = step.provision
    return chain(
        box.Variable(provision.symbol), amount(step.outcome.value, provision.kind.unit, step.id)
    )


def listed(items: Iterable[Box]) -> Box:
    return box.Row(tuple(piece for each in items for piece in (box.Sign(","), each))[1:])


def _winner(working: w.Working | None) -> list[Inline]:
    """Which candidate governs, unless several tie."""
    winners = w.governing(working)
    if isinstance(working, w.Branches) and winners:
        return _winner(winners[0].working)
    return [f"{winners[0].option.label} governs"] if len(winners) == 1 else []


def _ems(part: Inline) -> float:
    return text_width(part) if isinstance(part, str) else width_of(atoms_of(part))


def _glossed(line: Line, asides: Sequence[str]) -> Line:
    first, *gloss = line.parts
    return replace(line, parts=(first, *_joined([gloss, *([each] for each in asides)])))


def _joined(glosses: Sequence[Sequence[Inline]]) -> list[Inline]:
    return [piece for gloss in glosses if gloss for piece in ("; ", *gloss)][1:]


@frozen
class _Writer:
    kind: Kind
    name: Box
    trace: Trace
    step: Step
    rows: Container[int] | None

    def value(self, value: Any) -> Box:
        return amount(value, self.kind.unit, self.step.id)

    def parts(self, working: w.Working) -> Iterator[Part]:
        if isinstance(working, w.Verdict):
            shown = [each for each in working.comparisons if self.shows(each.row)]
            yield from check_lines(shown, working.governing, self.step.cite) if shown else ()
        elif isinstance(working, w.PerRow):
            for number, (label, row) in enumerate(working.rows):
                if self.shows(number):
                    *before, last = self.equations(row)
                    yield from (*before, replace(last, label=w.row_name(label)))
        elif isinstance(working.outcome.value, Rows):
            yield from self.of_list(working)
        else:
            yield from self.equations(working)

    def shows(self, row: int | None) -> bool:
        return row is None or self.rows is None or row in self.rows

    def equations(self, working: w.Working) -> list[Line]:
        last, gloss = innermost(working), self.gloss(working)
        if isinstance(last, w.Calculation) and self.kind.name == "yes/no" and last.formula.head:
            return [Line(condition_parts(last), mark="yes" if last.outcome.value else "no")]
        result = self.value(working.outcome.value)
        if isinstance(last, w.Solution):
            equation = last.solve.equation
            sides = [less_stacked(symbols_of(equation)), chain(self.name, result)]
            # A sum over a list has its numbers in the list's table.
            if not any(each.over for each in equation.operands):
                sides.insert(1, on_one_line(numbers_of(equation, last.args)))
            items = [piece for side in sides for piece in (box.Sign("=>"), side)]
            return [Line((box.Row(tuple(items[1:])), *gloss))]
        if isinstance(last, w.Reading) and last.blends:
            *before, final = (self.blended(last, blend) for blend in last.blends)
            earlier = [
                Line((chain(sum_, value_box(blend.value, self.kind.unit)),), blend.column)
                for sum_, blend in zip(before, last.blends, strict=False)
            ]
            return [*earlier, Line((chain(self.name, final, result), *gloss))]
        return [Line((less_stacked(self.chain(self.stages(last), result)), *gloss))]

    def one_liners(self, working: w.Working) -> Iterator[Line]:
        """With its numbers, and then without."""
        stages, gloss = self.stages(innermost(working)), self.gloss(working)
        for kept in (stages, stages[:1]):
            equation = self.chain(kept, self.value(working.outcome.value))
            yield Line((on_one_line(equation), *gloss))

    def chain(self, stages: Sequence[Box], result: Box) -> Box:
        name = self.name
        sides = [
            each
            for each in stages
            if not (isinstance(each, box.Variable) and isinstance(name, box.Variable))
            or each.symbol != name.symbol
        ]
        if isinstance(result, box.Amount):
            negated = box.Row((box.Sign(NEGATE), replace(result, digits=result.digits[1:])))
            sides = [each for each in sides if each != negated]
            alike = (result.unit, ())
            sides = [s for s in sides if not (isinstance(s, box.Amount) and s.unit in alike)]
        return chain(name, *sides, result)

    def stages(self, working: w.Working, may_be_bare: bool = True) -> list[Box]:
        """Between the name and the result: in symbols, in numbers, and each candidate's value."""
        if isinstance(working, w.Calculation):
            formula, own = working.formula, working.formula.read_in
            if is_worded(formula):
                return [symbols_of(formula)]
            numbers = numbers_of(formula, working.args)
            is_bare = formula.head and may_be_bare and self.is_bare(working)
            stages = [symbols_of(formula), without_units(numbers) if is_bare else numbers]
            is_converted = own and own.terms != self.kind.unit.terms
            return [
                *stages,
                *([value_box(working.outcome.value, own)] if own and is_converted else []),
            ]
        if not isinstance(working, w.Contest):
            return []
        columns = []
        inners = [innermost(each.working) for each in working.candidates if each.working]
        for inner in inners:
            value = value_box(inner.outcome.value, self.kind.unit)
            own = self.stages(inner, may_be_bare=False)[:2] or [value, value]
            columns.append((own[0], own[-1], own[-1] if isinstance(own[-1], box.Amount) else value))
        pick = "min" if working.pick == "least" else "max"
        symbols, *rest = (box.Call(pick, tuple(stage)) for stage in zip(*columns, strict=True))
        is_bare = may_be_bare and all(map(self.is_bare, inners))
        sums = [n for n, own in enumerate(columns) if own[1] != own[2]]
        if len(sums) > _MOST_SUMS:
            rest = rest[1:]
        elif len(sums) == 1 and working.candidates[sums[0]].governs:
            rest = rest[:1]
        return [symbols, *(map(without_units, rest) if is_bare else rest)]

    def is_bare(self, working: w.Working) -> bool:
        if not isinstance(working, w.Calculation) or self.kind.name != "number":
            return False
        return needs_no_units(working.formula, working.args, self.kind.unit)

    def blended(self, reading: w.Reading, blend: w.Blend) -> Box:
        lookup = reading.lookup
        along = dict(lookup.columns)[blend.along].unit if blend.along else lookup.station_unit
        return interpolation(blend, along, self.kind.unit)

    def gloss(self, working: w.Working) -> list[Inline]:
        said: list[Sequence[Inline]] = []
        while isinstance(working, w.Branches):
            (case,) = working.candidates
            label = (
                "" if case.option.label in ("otherwise", case.option.cite) else case.option.label
            )
            test = [on_one_line(symbols_of(case.condition.formula))] if case.condition else []
            said.append([label + (", " if test else ""), *test] if label else test)
            assert case.working
            working = case.working
        if isinstance(working, w.Contest):
            said.append(_winner(working))
        elif isinstance(working, w.Reading):
            said.append(self.sought(working))
        elif type(working) is w.Working:
            said.append(_winner(self.step.working))
        parts = list(walk(working))
        formulas = [each.formula for each in parts if isinstance(each, w.Calculation)]
        formulas += [each.solve.equation for each in parts if isinstance(each, w.Solution)]
        return _joined([*said, bare_units(formulas)])

    def sought(self, reading: w.Reading) -> list[Inline]:
        lookup, said = reading.lookup, []
        units = [
            *(dict(lookup.columns)[key.column].unit for key in lookup.keys),
            lookup.station_unit,
        ]
        hows = [*(key.how for key in lookup.keys), ""]
        for found, unit, how in zip((*reading.keys, reading.across), units, hows, strict=True):
            if found:
                value = value_box(found.outcome.value, unit)
                is_name = isinstance(value, box.Word)
                key = plain_text(value) if is_name else chain(symbols_of(found.formula), value)
                row = f", {how.replace('_', ' ')} row" if how.startswith("next") else ""
                said += [", " if said else "listed for ", key, row]
        return [each for each in said if each != ""]

    def of_list(self, working: w.Working) -> Iterator[Part]:
        rows, last = working.outcome.value, innermost(working)
        if is_influence_line(self.kind):
            yield Line((chain(self.name, *self.stages(last)[:1]),))
            return
        symbols = column_symbols(self.step, self.trace.rules)
        if isinstance(last, w.Listed):
            said: list[Sequence[Inline]] = []
            for label, _, cells in last.rows:
                sums = [
                    chain(
                        box.Variable(symbols.get(name, symbol_for(name))), symbols_of(cell.formula)
                    )
                    for (name, _), cell in zip(self.kind.columns, cells, strict=False)
                    if cell.formula.head
                ]
                written = [piece for each in sums for piece in (", ", on_one_line(each))][1:]
                # Rows that are made from another list all have the same formulas.
                if written and written not in (each[1:] for each in said):
                    said.append([f"{label}: ", *written])
            if said:
                yield Line(("", *_joined(said)))
        yield (
            rows_grid(rows, self.kind, symbols)
            if rows.labels[1:] and self.kind.columns[1:]
            else self.in_a_line(rows)
        )

    def in_a_line(self, rows: Rows) -> Line:
        """A list of one row, or of one column."""
        symbols, items = column_symbols(self.step, self.trace.rules), []
        for n, (name, kind) in enumerate(self.kind.columns):
            values = [amount(cells[n], kind.unit, f"{self.step.id}.{name}") for cells in rows.cells]
            symbol = box.Variable(symbols.get(name, symbol_for(name)))
            items.append(chain(symbol, listed(values) if values else box.Word("none")))
        labels = ", ".join(each for each in rows.labels if not each.isdigit())
        return Line((listed(items), *filter(None, [labels])))
