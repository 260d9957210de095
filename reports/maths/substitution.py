"""Fills a formula's layout with its symbols, or with its numbers."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import field, replace
from typing import Any

from ...engine.formulas import layout as box
from ...engine.formulas.formula import Formula, Operand
from ...engine.formulas.functions import REDUCTIONS
from ...engine.formulas.layout import Box, Setting, rewrite
from ...engine.values.arithmetic import Undefined
from ...engine.values.kinds import Rows
from ...engine.values.units import Unit
from ...grammar.frozen import frozen
from .numbers import DIGITS, MOST_DIGITS, figure, value_box

# How closely the printed numbers, put through a calculator, must give the printed result.
FIDELITY = 5e-4


@frozen
class Restated(Formula):
    """A formula whose constants, where it is worked in numbers, are in other units."""

    worked: Box = field(kw_only=True)


def in_symbols(formula: Formula) -> Box:
    def fill(node: Box) -> Box | None:
        return _variable(formula.operands[node.index]) if type(node) is box.Slot else None

    return rewrite(formula.layout, fill)


def in_numbers(formula: Formula, args: Sequence[Any]) -> Box:
    """The formula with each known operand's value. An unknown one, or a list, keeps its symbol."""
    digits = digits_needed(formula, args)

    def filler(values: Sequence[Any]) -> Callable[[Box], Box | None]:
        def fill(node: Box) -> Box | None:
            if type(node) is box.Each:
                return spread(node)
            if type(node) is not box.Slot:
                is_inner = values is not args and _is_reduction(node)
                return rewrite(node, filler(args)) if is_inner else None
            operand, value = formula.operands[node.index], values[node.index]
            if value is None or isinstance(value, Rows):
                return _variable(operand)
            shown = value_box(value, _unit(operand), digits)
            if isinstance(shown, box.Amount):
                return box.set_in(box.Amount(shown.digits, shown.unit, operand.id), node.setting)
            return shown

        return fill

    def spread(each: box.Each) -> Box | None:
        columns = [i for i in _slots(each.body) if formula.operands[i].over]
        if any(args[i] is None for i in columns):
            return None
        # A column of the list that the formula is worked for has come down to one value.
        columns = [i for i in columns if isinstance(args[i], tuple)]
        terms = tuple(
            rewrite(each.body, filler([v[n] if i in columns else v for i, v in enumerate(args)]))
            for n in range(len(args[columns[0]]))
        )
        return _combined(each, terms)

    layout = formula.worked if isinstance(formula, Restated) else formula.layout
    return rewrite(layout, filler(args))


def digits_needed(formula: Formula, args: Sequence[Any]) -> int:
    """The fewest digits with which the printed operands still give the result.

    More are needed where near values cancel, or a comparison or a rounding is close.
    """
    for digits in range(DIGITS, MOST_DIGITS):
        shown = [
            _rounded(arg, _unit(o), digits) for o, arg in zip(formula.operands, args, strict=True)
        ]
        if _agree(formula, args, shown):
            return digits
    return MOST_DIGITS


def _agree(formula: Formula, true: Sequence[Any], shown: list[Any]) -> bool:
    if formula.is_logic:
        parts = ((part, [*map(formula.operands.index, part.operands)]) for part in formula.parts)
        return all(_agree(p, [true[i] for i in at], [shown[i] for i in at]) for p, at in parts)
    if None in true or list(true) == shown:
        return True
    wanted, got = _attempt(formula, true), _attempt(formula, shown)
    if isinstance(wanted, float) and isinstance(got, float):
        return math.isclose(got, wanted, rel_tol=FIDELITY)
    return got == wanted or not isinstance(wanted, float | bool)


def _attempt(formula: Formula, args: Sequence[Any]) -> Any:
    try:
        return formula(args)
    except Undefined:
        return None


def _rounded(value: Any, unit: Unit, digits: int) -> Any:
    if isinstance(value, tuple):
        return tuple(_rounded(each, unit, digits) for each in value)
    is_number = isinstance(value, float)
    return float(figure(value / unit.factor, digits)) * unit.factor if is_number else value


def _unit(operand: Operand) -> Unit:
    return replace(operand.bare, terms=()) if operand.bare else operand.kind.unit


def _variable(operand: Operand) -> Box:
    return box.Variable(operand.symbol, operand.id)


def _combined(each: box.Each, terms: tuple[Box, ...]) -> Box:
    if each.name in ("first", "last"):
        terms = terms[:1] if each.name == "first" else terms[-1:]
    if each.name != "sum" and len(terms) > 1:
        return box.Call("max" if each.name == "largest" else "min", terms)
    items: list[Box] = []
    for term in terms:
        if isinstance(term, box.Amount):
            term = box.set_in(term, Setting.TERM)
        elif isinstance(term, box.Row) and any(_is_additive(item) for item in term.items):
            term = box.Brackets(term)
        items += [box.Sign("+"), term]
    total = box.Row(tuple(items[1:])) if terms else box.Amount("0")
    return box.Brackets(total) if each.setting > Setting.ALONE else total


def _is_additive(item: Box) -> bool:
    return isinstance(item, box.Sign) and item.text != "*"


def _children(node: Box) -> tuple[Box, ...]:
    match node:
        case box.Row(items) | box.Call(_, items):
            return items
        case box.Fraction(first, second) | box.Power(first, second):
            return first, second
        case box.Root(body) | box.Brackets(body) | box.Each(_, body):
            return (body,)
    return ()


def boxes_in(node: Box) -> Iterator[Box]:
    yield node
    for child in _children(node):
        yield from boxes_in(child)


def _is_reduction(node: Box) -> bool:
    return isinstance(node, box.Each | box.Call) and node.name in REDUCTIONS


def _slots(node: Box) -> Iterator[int]:
    """The operands, less those inside a sum or the like, which goes over rows of its own."""
    if isinstance(node, box.Slot):
        yield node.index
    for child in () if _is_reduction(node) else _children(node):
        yield from _slots(child)
