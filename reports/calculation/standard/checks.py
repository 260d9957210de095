"""A check that passes: its worst requirement worked, and the figures of the others."""

from collections.abc import Iterator, Sequence

from ....engine.formulas import layout as box
from ....engine.formulas.layout import Box
from ....engine.run import workings as w
from ...document import Inline, Line
from ...maths.bare import needs_no_units, without_units
from ...maths.numbers import ratio_text
from ...maths.words import numbers_of, on_one_line, symbols_of
from ...statuses import STATUS_WORDS
from ..comparisons import compared
from ..equations import condition_parts


def check_lines(
    shown: Sequence[w.Comparison], worst: w.Comparison | None, cite: str
) -> Iterator[Line]:
    first = worst if worst in shown else shown[0]
    assert first and first.test
    ratio = [f"ratio\xa0{ratio_text(first.ratio)}"] if first.ratio is not None else []
    worked = (_worked(first), *ratio) if _has_sides(first) else condition_parts(first.test)
    own = first.requirement.cite if first.requirement.cite != cite else ""
    yield Line(worked, first.label, STATUS_WORDS["pass"], own)
    others: list[Inline] = []
    for each in shown:
        if each is not first:
            clause = (
                f" [{each.requirement.cite}]"
                if each.requirement.cite not in (cite, each.label)
                else ""
            )
            others += [
                "; " if others else "also ",
                f"{each.label}{clause}: ",
                *_figures(each, first),
            ]
    if others:
        yield Line(("", *others))


def _has_sides(part: w.Comparison) -> bool:
    return part.demand is not None and part.capacity is not None


def _worked(part: w.Comparison) -> Box:
    assert part.test
    formula, args = (
        part.test.formula,
        dict(zip(part.test.formula.operands, part.test.args, strict=True)),
    )
    stages = [symbols_of(formula)]
    sums = [side for side in formula.parts if side.head]
    if any(len(side.operands) > 1 for side in sums):
        numbers, unit = numbers_of(formula, part.test.args), part.requirement.unit
        is_bare = all(
            needs_no_units(side, [args[o] for o in side.operands], unit) for side in formula.parts
        )
        stages.append(without_units(numbers) if is_bare else numbers)
    return _implied(*stages, _sides(part))


def _figures(part: w.Comparison, first: w.Comparison) -> list[Inline]:
    assert part.test and first.test
    symbols = on_one_line(symbols_of(part.test.formula))
    if not _has_sides(part):
        return [symbols]
    is_alike = part.test.formula.code == first.test.formula.code
    ratio = [f"\xa0({ratio_text(part.ratio)})"] if part.ratio is not None else []
    return [_sides(part) if is_alike else _implied(symbols, _sides(part)), *ratio]


def _sides(part: w.Comparison) -> Box:
    """The two sides' values, with their unit said once."""
    left, *rest = compared(part).items
    return box.Row((without_units(left), *rest))


def _implied(*stages: Box) -> Box:
    return box.Row(tuple(piece for each in stages for piece in (box.Sign("=>"), each))[1:])
