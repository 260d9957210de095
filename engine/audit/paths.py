"""The governing path: the steps whose values really reach a result."""

from collections.abc import Iterator, Mapping
from contextlib import suppress

from ...grammar import tree as t
from ..formulas.formula import Formula
from ..formulas.functions import ROUNDINGS
from ..model.definitions import ColumnOf
from ..model.dependencies import reachable
from ..run import workings as w
from ..run.trace import Step
from ..values.arithmetic import Undefined

_NUDGE = 1e-6
# Under these, a winner too can move with no effect.
_STEPPED = {*ROUNDINGS, "floor", "ceil"}


def governing_path(steps: Mapping[str, Step], id: str) -> set[str]:
    """`id` and all that feeds it, less what only lost a contest or settled a condition."""
    return set(reachable([id], lambda each: feeders(steps[each])))


def feeders(step: Step) -> list[str]:
    """The ids whose values enter this step's own. Where it has none, any may be the reason."""
    if step.provision.copies:
        return [id for place, id in step.provision.copies if place == step.at or not step.at]
    if not step.outcome.known:
        return list(step.uses)
    definition = step.provision.definition
    fed = {*_feeders(step.working), step.provision.for_each}
    fed |= {definition.source} if isinstance(definition, ColumnOf) else set()
    return [id for id in step.uses if id in fed]


def _feeders(working: w.Working | None) -> Iterator[str]:
    inner: list[w.Working | None] = []
    match working:
        case w.Calculation():
            yield from _operands(working.formula, working.args)
        case w.Contest() | w.Branches():
            inner = [each.working for each in w.governing(working)]
        case w.Reading():
            yield working.lookup.table
            inner = [*working.keys, working.across]
        case w.Solution():
            yield from (operand.id for operand in working.solve.equation.operands)
        case w.Listed():
            inner = [cell for _, _, cells in working.rows for cell in cells]
        case w.PerRow():
            inner = [row for _, row in working.rows]
        case w.Verdict() if working.governing:
            inner = [working.governing.test]
    for each in inner:
        yield from _feeders(each)


def _operands(formula: Formula, args: tuple[object, ...]) -> Iterator[str]:
    """A `min` or `max` keeps no record of its winner, but a loser can move with no effect."""
    if formula.parts:
        given = dict(zip(formula.operands, args, strict=True))
        for part in formula.parts:
            yield from _operands(part, tuple(given[each] for each in part.operands))
        return
    heads = {node.head for node in t.walk(formula.tree) if isinstance(node, t.Apply)}
    picks = heads & {"min", "max"} and not heads & _STEPPED
    for index, operand in enumerate(formula.operands):
        if not (picks and None not in args and _is_idle(formula, args, index)):
            yield operand.id


def _is_idle(formula: Formula, args: tuple[object, ...], index: int) -> bool:
    value = args[index]
    if isinstance(value, float):
        step = abs(value) * _NUDGE or _NUDGE
        with suppress(Undefined):
            nudged = [(*args[:index], value + by, *args[index + 1 :]) for by in (-step, step)]
            return all(formula(each) == formula(args) for each in nudged)
    return False
