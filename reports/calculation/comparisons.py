"""One requirement of a check: its two sides, its ratio and its verdict."""

from collections.abc import Iterator
from dataclasses import replace

from ...engine.formulas import layout as box
from ...engine.run import workings as w
from ..document import Line
from ..maths.numbers import digits_to_part, ratio_text, value_box
from ..maths.plain import plain
from ..maths.words import numbers_of, symbols_of
from ..statuses import STATUS_WORDS
from .equations import condition_box, condition_line, condition_parts


def comparison_lines(comparison: w.Comparison, verdict: w.Verdict) -> Iterator[Line]:
    requirement, test = comparison.requirement, comparison.test
    several = len(verdict.comparisons) > 1
    label = comparison.label
    if comparison.condition:
        yield replace(condition_line(comparison.condition, label or "Applies if"), aside=not test)
        label = ""
    if test is None:
        return
    if not test.outcome.known:
        yield Line((symbols_of(test.formula),), label, cite=requirement.cite)
        return
    parts = list(condition_parts(test))
    if comparison.demand is not None and comparison.capacity is not None:
        worked = compared(comparison)
        adds_a_stage = plain(numbers_of(test.formula, test.args)) != plain(worked)
        if adds_a_stage and any(side.head for side in test.formula.parts):
            parts = [box.Row((condition_box(test), box.Sign("=>"), worked))]
        elif test.formula.operands:
            parts = [box.Row((symbols_of(test.formula), box.Sign("=>"), worked))]
        parts += [f"ratio {ratio_text(comparison.ratio)}"] if comparison.ratio is not None else []
    mark = STATUS_WORDS[comparison.outcome.status]
    if several and comparison is verdict.governing and comparison.ratio is not None:
        mark += ", GOVERNS"
    yield Line(tuple(parts), label, mark, requirement.cite, depth=1 if comparison.condition else 0)


def compared(comparison: w.Comparison) -> box.Row:
    """The values of the two sides, in the order in which the clause has them."""
    demand, capacity, test = comparison.demand, comparison.capacity, comparison.test
    assert test and demand is not None and capacity is not None
    unit = comparison.requirement.unit
    sides = (demand, capacity) if test.formula.head[0] == "<" else (capacity, demand)
    digits = digits_to_part(demand, capacity, unit)
    left, right = (
        replace(value_box(side, unit, digits), id=part.named)
        for side, part in zip(sides, test.formula.parts, strict=True)
    )
    return box.Row((left, box.Sign(test.formula.head), right))
