"""A step's working as lines: the symbols, then the numbers, then the result."""

from collections.abc import Container, Iterator, Mapping
from dataclasses import field, replace
from typing import Any

from ...engine.formulas import layout as box
from ...engine.formulas.functions import is_influence_line
from ...engine.formulas.layout import Box
from ...engine.run import workings as w
from ...engine.run.trace import Step
from ...engine.values.kinds import Kind, Rows
from ...grammar.frozen import frozen
from ...grammar.symbols import Symbol, parse_symbol
from ..document import Inline, Line, Part
from ..maths.numbers import value_box
from ..maths.words import numbers_of, symbols_of
from ..statuses import STATUS_WORDS, failure_word, status_word, why_not, why_not_accepted
from ..summary import ACCEPTED
from .comparisons import comparison_lines
from .equations import bare_units, chain, condition_line, condition_parts
from .grids import interpolation, rows_grid, rows_read


def parts_of_step(
    step: Step, symbols: Mapping[str, Symbol] | None = None, rows: Container[int] | None = None
) -> tuple[Part, ...]:
    """`symbols` has those of a list's columns, by name. `rows` picks the rows to work."""
    provision = step.provision
    writer = _Writer(provision.kind, box.Variable(provision.symbol), symbols or {}, rows)
    parts: list[Part] = []
    if step.applies:
        parts.append(condition_line(step.applies, "Applies if"))
    for label, limit in step.limits:
        parts.append(condition_line(limit, f"Valid for {label}", {True: "OK", False: "NOT MET"}))
    if step.working and provision.kind.name != "table" and step.outcome.status != "review":
        parts += [_advised(each, step) for each in writer.parts(step.working)]
    elif step.outcome.known and provision.kind.name != "table":
        parts += writer.result(step.outcome.value)
    if not step.outcome.known:
        mark = "" if step.status == "accepted" else STATUS_WORDS[step.status]
        if step.applies and step.applies.outcome.value is False:
            return (condition_line(step.applies, "Applies if", {False: mark}),)
        parts.append(Line((why_not(step.outcome),), mark=mark))
    if step.status == "accepted":
        parts.append(Line((step.acceptance,), ACCEPTED, status_word(step)))
    elif step.acceptance:
        parts.append(Line((why_not_accepted(step),)))
    return tuple(parts)


def _advised(part: Part, step: Step) -> Part:
    if isinstance(part, Line) and step.outcome.status == "fail":
        return replace(part, mark=part.mark.replace(STATUS_WORDS["fail"], failure_word(step)))
    return part


def _indented(parts: Iterator[Part] | list[Part]) -> list[Part]:
    return [replace(part, depth=part.depth + 1) for part in parts]


@frozen
class _Writer:
    """Writes the workings of one provision. `name` leads each equation, unless it is None."""

    kind: Kind
    name: Box | None
    symbols: Mapping[str, Symbol] = field(default_factory=dict)
    rows: Container[int] | None = None
    is_row: bool = False

    def shows(self, row: int | None) -> bool:
        return row is None or self.rows is None or row in self.rows

    def value(self, value: Any) -> Box | None:
        return None if value is None else value_box(value, self.kind.unit)

    def result(self, value: Any) -> list[Part]:
        if isinstance(value, Rows):
            # A line's cubics mean nothing to a reader, who has its drawing and its ordinates.
            is_line = is_influence_line(self.kind)
            return [] if is_line else [rows_grid(value, self.kind, self.symbols)]
        return [] if value is None else [Line((chain(self.name, self.value(value)),))]

    def parts(self, working: w.Working) -> list[Part]:
        match working:
            case w.Calculation():
                return self.calculation(working)
            case w.Contest():
                return list(self.contest(working))
            case w.Branches():
                return list(self.branches(working))
            case w.Reading():
                return list(self.reading(working))
            case w.Solution():
                return self.solution(working)
            case w.Listed():
                return list(self.listed(working))
            case w.PerRow():
                each = replace(self, is_row=True)
                shown = (row for number, row in enumerate(working.rows) if self.shows(number))
                return [part for label, row in shown for part in each.under(w.row_name(label), row)]
            case w.Verdict():
                shown = (each for each in working.comparisons if self.shows(each.row))
                return [part for each in shown for part in comparison_lines(each, working)]
        return self.result(working.outcome.value)

    def under(self, label: str, working: w.Working, mark: str = "", cite: str = "") -> list[Part]:
        """A working with a label: on the same line if it has but one."""
        parts = self.parts(working) or [Line((why_not(working.outcome),))]
        first = parts[0]
        if len(parts) == 1 and isinstance(first, Line) and not (cite and first.label):
            label = ", ".join(filter(None, [label, first.label]))
            return [replace(first, label=label, mark=mark or first.mark, cite=cite or first.cite)]
        return [Line((), label, mark, cite), *_indented(parts)]

    def calculation(self, done: w.Calculation) -> list[Part]:
        formula, value = done.formula, done.outcome.value
        symbols, numbers = symbols_of(formula), numbers_of(formula, done.args)
        if self.kind.name == "yes/no" and formula.head:
            answer = {True: "yes", False: "no"}.get(value, "unknown")
            return [Line(condition_parts(done), mark=answer)]
        if isinstance(value, Rows):
            call = [Line((chain(self.name, symbols, numbers),))] if formula.head else []
            return [*call, *self.result(value)]
        result = self.value(value)
        if isinstance(numbers, box.Amount) and isinstance(result, box.Amount):
            same_unit = numbers.unit == result.unit
            result = None if same_unit and not formula.read_in else result
        name = self.name
        if isinstance(name, box.Variable) and isinstance(symbols, box.Variable):
            name = None if name.symbol == symbols.symbol else name
        own = formula.read_in
        is_converted = own and own.terms != self.kind.unit.terms and value is not None
        as_worked = value_box(value, own) if own and is_converted else None
        parts: list[Inline] = [
            chain(name, symbols, numbers if done.outcome.known else None, as_worked, result)
        ]
        return [Line((*parts, *bare_units([formula])))]

    def contest(self, contest: w.Contest) -> Iterator[Part]:
        yield Line(
            (self.name, f" is the {contest.pick} of:")
            if self.name
            else (f"The {contest.pick} of:",)
        )
        tie = sum(each.governs for each in contest.candidates) > 1
        inner = replace(self, name=None)
        for each in contest.candidates:
            mark = ("GOVERNS (tie)" if tie else "GOVERNS") if each.governs else ""
            yield from _indented(inner.candidate(each, mark))
        yield from self.result(contest.outcome.value)

    def branches(self, branches: w.Branches) -> Iterator[Part]:
        for each in branches.candidates:
            test = each.condition
            is_by_choice = test and all(o.kind.name == "choice" for o in test.formula.operands)
            if self.is_row and is_by_choice and test and test.outcome.known:
                # The row's own choice stands in the list, so the cases not taken add nothing.
                yield from self.candidate(replace(each, condition=None), "")
            elif each.working or test:
                yield from self.candidate(each, "")

    def candidate(self, each: w.Candidate, mark: str) -> list[Part]:
        label, cite = each.option.label, each.option.cite
        if each.condition is None:
            return self.under(label, each.working, mark, cite) if each.working else []
        line = replace(condition_line(each.condition, label), cite=cite, aside=not each.working)
        if each.working is None:
            return [line]
        return [replace(line, mark=mark or line.mark), *_indented(self.parts(each.working))]

    def reading(self, reading: w.Reading) -> Iterator[Part]:
        kinds = dict(reading.lookup.columns)
        is_exact = not reading.across and all(key.how == "match" for key in reading.lookup.keys)
        if is_exact and reading.outcome.known:
            parts: list[Inline] = [chain(self.name, self.value(reading.outcome.value))]
            for key, found in zip(reading.lookup.keys, reading.keys, strict=True):
                value = value_box(found.outcome.value, kinds[key.column].unit)
                sought = chain(
                    symbols_of(found.formula), numbers_of(found.formula, found.args), value
                )
                parts += [", " if parts[1:] else "from the table, for ", sought]
            yield Line(tuple(parts))
            return
        ways = {
            "match": "Row",
            "interpolate": "Row, interpolated",
            "next_higher": "Next higher row",
            "next_lower": "Next lower row",
        }
        for key, found in zip(reading.lookup.keys, reading.keys, strict=True):
            yield from _Writer(kinds[key.column], None).under(
                f"{ways[key.how]}, by {key.column}", found
            )
        across = reading.lookup.station_unit
        if reading.across:
            yield from _Writer(Kind("number", across), None).under(
                "Column, interpolated", reading.across
            )
        if not reading.outcome.known:
            return
        yield rows_read(reading, across)
        for blend in reading.blends:
            along = kinds[blend.along].unit if blend.along else across
            is_last = blend is reading.blends[-1]
            equation = chain(
                self.name if is_last else None,
                interpolation(blend, along, self.kind.unit),
                self.value(blend.value),
            )
            yield Line((equation,), "" if is_last else f"Down {blend.column}")
        if not reading.blends:
            yield from self.result(reading.outcome.value)

    def solution(self, solution: w.Solution) -> list[Part]:
        equation = solution.solve.equation
        lines: list[Part] = [Line((symbols_of(equation),))]
        if solution.outcome.known:
            low, high = (
                self.value(end.outcome.value) or "" for end in (solution.low, solution.high)
            )
            root = chain(self.name, self.value(solution.outcome.value))
            lines.append(Line((numbers_of(equation, solution.args),)))
            lines.append(Line((root, "the root between ", low, " and ", high), "Solving"))
        return lines

    def listed(self, listed: w.Listed) -> Iterator[Part]:
        for label, condition, cells in listed.rows:
            lines = [
                line
                for (name, kind), cell in zip(self.kind.columns, cells, strict=False)
                if cell.formula.head  # A plain name or number stands in the grid below.
                for line in _Writer(kind, box.Variable(parse_symbol(name))).parts(cell)
            ]
            if condition:
                yield replace(condition_line(condition, label), aside=not cells)
            elif lines:
                yield Line((), label)
            yield from _indented(lines)
        yield from self.result(listed.outcome.value)
