"""Equations and conditions with their values put in."""

from collections.abc import Iterable
from typing import Any

from ...engine.formulas import layout as box
from ...engine.formulas.formula import Formula
from ...engine.formulas.layout import Box
from ...engine.run import workings as w
from ..document import Inline, Line
from ..maths.numbers import value_box
from ..maths.plain import plain
from ..maths.substitution import digits_needed
from ..maths.typography import unit_suffix
from ..maths.words import numbers_of, symbols_of


def chain(*sides: Box | None) -> Box:
    """The sides joined by equals signs, less any that repeats the one before it."""
    items: list[Box] = []
    for side in sides:
        if side is not None and not (items and _reads_alike(side, items[-1])):
            items += [box.Sign("=="), side]
    return box.Row(tuple(items[1:]))


def _reads_alike(side: Box, before: Box) -> bool:
    """A negative amount reads as a row of a sign and an amount does."""
    if isinstance(side, box.Amount) and isinstance(before, box.Row):
        return len(before.items) <= 2 and plain(side) == plain(before)
    return side == before


def bare_units(formulas: Iterable[Formula]) -> list[Inline]:
    """The units that an empirical formula takes its numbers in."""
    said: list[Inline] = []
    bare = {each: each.bare for formula in formulas for each in formula.operands if each.bare}
    for operand, unit in bare.items():
        suffix = unit_suffix(unit.terms).strip()
        said += [", " if said else "with ", box.Variable(operand.symbol), f" in {suffix}"]
    return said


def condition_box(test: w.Calculation) -> Box:
    symbols, numbers = symbols_of(test.formula), numbers_of(test.formula, test.args)
    return symbols if symbols == numbers else box.Row((symbols, box.Sign("=>"), numbers))


def condition_parts(test: w.Calculation) -> tuple[Inline, ...]:
    """A condition with its values. Choices are named after it: “steel” = “steel” says nothing."""
    pairs = list(zip(test.formula.operands, test.args, strict=True))
    if all(operand.kind.name == "number" for operand, _ in pairs):
        return (condition_box(test),)
    parts: list[Inline] = [symbols_of(test.formula)]
    # The mark says all that there is to say of a plain yes or no, or of a choice that matches.
    is_match = test.formula.head == "==" and test.outcome.value is True
    if len(pairs) == 1 and (is_match or not test.formula.head):
        return tuple(parts)
    digits = digits_needed(test.formula, test.args)
    for operand, value in pairs:
        if value is not None:
            shown = value_box(value, operand.kind.unit, digits)
            known = chain(box.Variable(operand.symbol, operand.id), shown)
            parts += [", " if parts[1:] else "here ", known]
    return tuple(parts)


def condition_line(test: w.Calculation, label: str, marks: dict[Any, str] | None = None) -> Line:
    marks = marks or {True: "yes", False: "no"}
    return Line(condition_parts(test), label, marks.get(test.outcome.value, "unknown"))
