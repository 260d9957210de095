"""Numbers without their units, where a calculator then gives the printed result as it stands."""

import math
from collections.abc import Sequence
from typing import Any

from ...engine.formulas import layout as box
from ...engine.formulas.formula import Formula
from ...engine.formulas.layout import Box, rewrite
from ...engine.values.arithmetic import Undefined
from ...engine.values.units import Unit, unit_of
from .substitution import Restated, boxes_in


def needs_no_units(formula: Formula, args: Sequence[Any], unit: Unit) -> bool:
    """Whether the operands, each in its own unit, give the result in `unit` with no factor, and
    so need not show those units.

    If so, the result is the same however many inches are taken to make a foot, and so on.
    """
    if formula.read_in or None in args or any(each.bare for each in formula.operands):
        return False
    if not (unit.terms or any(each.kind.unit.terms for each in formula.operands)):
        return False
    layout = formula.worked if isinstance(formula, Restated) else formula.layout
    amounts = (each for each in boxes_in(layout) if isinstance(each, box.Amount))
    if any(float(each.digits) and unit_of(each.unit).factor != 1 for each in amounts):
        return False
    factors = [each.kind.unit.factor for each in formula.operands]
    try:
        true, *others = (
            formula([_scaled(arg, f ** (power - 1)) for arg, f in zip(args, factors, strict=True)])
            / unit.factor**power
            for power in (1, 0, -2)
        )
    except Undefined:
        return False
    # Zero is zero in any unit, and so proves nothing.
    return true != 0 and all(math.isclose(each, true) for each in others)


def _scaled(value: Any, factor: float) -> Any:
    if isinstance(value, tuple):
        return tuple(_scaled(each, factor) for each in value)
    return value * factor if isinstance(value, float) else value


def without_units(node: Box) -> Box:
    def fill(part: Box) -> Box | None:
        match part:
            case box.Amount(digits, _, id):
                return box.Amount(digits, (), id)
            case box.Brackets(box.Amount(digits, _, id)) if digits.replace(".", "").isdigit():
                return box.Amount(digits, (), id)
        return None

    return rewrite(node, fill)
