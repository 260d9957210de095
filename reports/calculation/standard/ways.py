"""The way by which a step reached its value, less every case that was not taken."""

from collections.abc import Container, Hashable, Iterator
from dataclasses import replace
from functools import cached_property

from ....engine.formulas import layout as box
from ....engine.formulas.formula import Formula
from ....engine.formulas.functions import ROUNDINGS
from ....engine.formulas.ids import is_superseded
from ....engine.model.definitions import ColumnOf
from ....engine.run import workings as w
from ....engine.run.trace import Step, Trace
from ....engine.values.units import LENGTH
from ....grammar import tree as t
from ....grammar.frozen import frozen
from ...maths.substitution import boxes_in
from ...maths.words import WORDS, symbols_of

_STRAIGHT = {"+", "-", "*", "/", t.NEGATE, "min", "max", "largest", "smallest", *ROUNDINGS}


@frozen
class Way:
    """`working` is None for a step that must be seen whole, such as a failure, or has no work."""

    step: Step
    working: w.Working | None
    cite: str

    @cached_property
    def formulas(self) -> tuple[Formula, ...]:
        return tuple(_formulas(self.working))

    @cached_property
    def key(self) -> Hashable:
        """Alike for the steps that work the same equations of one clause."""
        if not self.formulas:
            return self.step.id
        title = self.step.is_check and self.step.provision.title
        columns = self.step.provision.kind.columns
        return title, columns, frozenset((each.place, each.code) for each in self.formulas)

    @cached_property
    def operands(self) -> tuple[box.Variable, ...]:
        """The values that its equations name, in order."""
        named = {
            node.id: node
            for formula in self.formulas
            for node in _variables(formula)
            if node.id != self.step.id
        }
        return tuple(named.values())

    @cached_property
    def needs(self) -> tuple[str, ...]:
        provision = self.step.provision
        if isinstance(provision.definition, ColumnOf):
            return (provision.definition.source,)
        if self.working is None:
            return self.step.uses
        tables = (each.lookup.table for each in walk(self.working) if isinstance(each, w.Reading))
        return (*(each.id for each in self.operands), *tables, *filter(None, [provision.for_each]))

    @property
    def copies(self) -> str:
        """The id whose value it only repeats, under the same symbol."""
        working = self.working
        if isinstance(working, w.Calculation) and working.formula.named:
            is_alike = working.formula.operands[0].symbol == self.step.provision.symbol
            return working.formula.named if is_alike and not self.step.limits else ""
        return ""

    @property
    def is_whole(self) -> bool:
        """Whether it is a plain formula, of which the full report says no more."""
        step, provision = self.step, self.step.provision
        has_more = step.applies or step.limits or provision.note or provision.via
        is_plain = self.working is step.working and isinstance(self.working, w.Calculation)
        return is_plain and not (has_more or provision.layers[1:] or provision.kind.columns)

    @property
    def callout(self) -> str:
        """The id of the bars whose size or spacing is all that it reads."""
        working = self.working
        if isinstance(working, w.Calculation | w.Reading) and len(self.formulas) == 1:
            match self.formulas[0].tree:
                case t.Apply("size" | "spacing" | "count", (t.Name(id),)):
                    return id
        return ""

    @cached_property
    def is_plain(self) -> bool:
        """A constant, a cell of a table, the lesser of some values, or plain geometry."""
        parts = list(walk(self.working))
        simple = w.Calculation | w.Branches | w.Contest | w.Reading
        if not parts or self.step.provision.kind.columns:
            return False
        if type(self.working) is w.Working:
            return True
        if not all(isinstance(each, simple) and not getattr(each, "blends", ()) for each in parts):
            return False
        sums = [each.formula for each in parts if isinstance(each, w.Calculation)]
        heads = {n.head for each in sums for n in t.walk(each.tree) if isinstance(n, t.Apply)}
        if heads <= {t.NEGATE, "min", "max"}:
            return True
        kinds = [self.step.provision.kind, *(o.kind for each in sums for o in each.operands)]
        are_lengths = all(kind.unit.dimension == LENGTH or not kind.unit.terms for kind in kinds)
        is_length = kinds[0].unit.dimension == LENGTH
        is_empirical = any(each.read_in for each in sums)
        return is_length and are_lengths and heads <= _STRAIGHT and not is_empirical


def way_of(step: Step, trace: Trace, absorbed: Container[str] = ()) -> Way:
    """A step that comes down to a layer below it, or to one of `absorbed`, takes that one's way."""
    if not is_settled(step):
        return Way(step, None, step.cite)
    assert step.working
    source = step
    while below := _repeated(source.working, trace, absorbed):
        source = below
    return Way(step, _taken(step.working, trace, absorbed), source.cite)


def is_settled(step: Step) -> bool:
    is_sound = step.status in ("ok", "pass") and not step.acceptance and step.origin != "given"
    return is_sound and step.working is not None and step.provision.kind.name != "table"


def named_by(working: w.Working | None) -> str:
    """The id that the working comes down to, if it is no more than one name."""
    if isinstance(working, w.Branches) and (taken := w.governing(working)):
        return named_by(taken[0].working)
    return working.formula.named if isinstance(working, w.Calculation) else ""


def _repeated(working: w.Working | None, trace: Trace, absorbed: Container[str]) -> Step | None:
    id = named_by(working)
    below = trace.steps.get(id) if is_superseded(id) or id in absorbed else None
    return below if below and is_settled(below) and not below.provision.for_each else None


def _taken(working: w.Working, trace: Trace, absorbed: Container[str]) -> w.Working:
    if (below := _repeated(working, trace, absorbed)) and below.working:
        return _taken(below.working, trace, absorbed)
    match working:
        case w.Contest() | w.Branches():
            kept = tuple(
                replace(
                    each,
                    condition=each.condition if _is_numeric(each.condition, working) else None,
                    working=_taken(each.working, trace, absorbed),
                )
                for each in working.candidates
                if each.working and each.working.outcome.known
            )
            if len(kept) == 1:
                if _is_routine(working, kept[0]):
                    kept = (replace(kept[0], option=replace(kept[0].option, label="")),)
                return w.Branches(working.outcome, kept)
            return replace(working, candidates=kept)
        case w.PerRow():
            rows = tuple((label, _taken(row, trace, absorbed)) for label, row in working.rows)
            return replace(working, rows=rows)
        case w.Verdict():
            judged = tuple(each for each in working.comparisons if each.test)
            return replace(working, comparisons=judged)
    return working


def _is_routine(working: w.Contest | w.Branches, case: w.Candidate) -> bool:
    """Whether a plain yes or no chose an equation, which then says more than its case's label."""
    tests = (each.condition.formula for each in working.candidates if each.condition)
    is_equation = isinstance(case.working, w.Calculation) and bool(case.working.formula.head)
    return is_equation and all(o.kind.name == "yes/no" for test in tests for o in test.operands)


def _is_numeric(test: w.Calculation | None, of: w.Working) -> bool:
    """Whether it is a comparison to follow with a calculator. A case's label says the rest."""
    if test is None or isinstance(of, w.Contest):
        return False
    return all(each.kind.name == "number" for each in test.formula.operands)


def walk(working: w.Working | None) -> Iterator[w.Working]:
    """The working, and those of its candidates and rows."""
    if working is not None:
        yield working
    if isinstance(working, w.Contest | w.Branches):
        yield from (part for each in working.candidates for part in walk(each.working))
    elif isinstance(working, w.PerRow):
        yield from (part for _, row in working.rows for part in walk(row))


def _formulas(working: w.Working | None) -> Iterator[Formula]:
    for part in walk(working):
        match part:
            case w.Calculation():
                yield part.formula
            case w.Branches():
                yield from (each.condition.formula for each in part.candidates if each.condition)
            case w.Reading():
                yield from (each.formula for each in (*part.keys, part.across) if each)
            case w.Solution():
                yield part.solve.equation
            case w.Listed():
                yield from (cell.formula for _, _, cells in part.rows for cell in cells)
            case w.Verdict():
                yield from (each.test.formula for each in part.comparisons if each.test)


def is_worded(formula: Formula) -> bool:
    """Whether it has a function of a list that is put in words, so that numbers add nothing."""
    has_list = any(each.kind.columns for each in formula.operands)
    if not (has_list or any(each.over for each in formula.operands)):
        return False
    heads = {node.head for node in t.walk(formula.tree) if isinstance(node, t.Apply)}
    return "at_largest" in heads or (has_list and not heads.isdisjoint(WORDS))


def _variables(formula: Formula) -> list[box.Variable]:
    if is_worded(formula):
        return [node for node in boxes_in(symbols_of(formula)) if isinstance(node, box.Variable)]
    return [box.Variable(each.symbol, each.id) for each in formula.operands]


def innermost(working: w.Working) -> w.Working:
    """The working of the case that was taken."""
    while isinstance(working, w.Branches) and working.candidates[0].working:
        working = working.candidates[0].working
    return working


def is_clause(cite: str) -> bool:
    """Whether it has a number to look up, as plain geometry or statics has not."""
    return any(map(str.isdigit, cite))
