"""A formula as an engineer reads it: a function that has no sign in mathematics is put in words."""

import re
from collections.abc import Callable, Sequence
from typing import Any

from ...engine.formulas import layout as box
from ...engine.formulas.formula import Formula
from ...engine.formulas.layout import Box, rewrite
from .substitution import in_numbers, in_symbols

# A number in braces is that argument. One that is left out only steers a search.
WORDS = {
    "round": "{0} to the nearest {1}",
    "round_up": "{0} rounded up to {1}",
    "round_down": "{0} rounded down to {1}",
    "size": "size of {0}",
    "spacing": "spacing of {0}",
    "count": "number of {0}",
    "at_largest": "{0} where {1} is greatest",
    "evenly_spaced": "{2} places, from {0} at steps of {1}",
    "spaced_by": "places from {0}, at the steps of {1}",
    "mirrored": "{0}, from the other end of {1}",
    "with_spans": "{0}, each with the spans beside it",
    "moment_line": "influence line for moment at {2}, on {0}",
    "shear_line": "influence line for shear at {2}, on {0}",
    "reaction_line": "influence line for the reaction at {2}, on {0}",
    "line_sum": "{0} plus {2} times {1}",
    "ordinate": "ordinate of {0} at {1}",
    "area": "area under {0} from {1} to {2}",
    "mean_ordinate": "mean ordinate of {0} from {1} to {2}",
    "worst_wheels": "each {2} placed for the worst",
    "wheels_on": "{1}",
    "sum_under": "sum of the ordinates of {0}, {1}",
    "worst_section": "the section with the worst factored moment",
    "worst_moment": "the worst factored moment there",
    "first": "first of {0}",
    "last": "last of {0}",
}
_TIMES = box.Sign("*")
_EXTREMES = {"largest": "max", "smallest": "min"}
_HAS_WORDS = re.compile("|".join([*WORDS, *_EXTREMES]))


def symbols_of(formula: Formula) -> Box:
    return _as_read(formula, in_symbols(formula))


def numbers_of(formula: Formula, args: Sequence[Any]) -> Box:
    return _as_read(formula, in_numbers(formula, args))


def _as_read(formula: Formula, node: Box) -> Box:
    return worded(node) if _HAS_WORDS.search(formula.code) or formula.is_logic else node


def worded(node: Box) -> Box:
    """Words that are but a part of the formula stand in brackets."""

    def fill(part: Box) -> Box | None:
        if isinstance(part, box.Each) and part.name in _EXTREMES:
            return box.Call(_EXTREMES[part.name], (worded(part.body),))
        said = _said(part)
        return said and box.Brackets(said)

    return _said(node) or rewrite(node, fill)


def _said(node: Box) -> Box | None:
    node = box.Call(node.name, (node.body,)) if isinstance(node, box.Each) else node
    if not isinstance(node, box.Call) or node.name not in WORDS:
        return None
    items: list[Box] = []
    for piece in filter(None, re.split(r"(\{\d\})", WORDS[node.name])):
        if piece.startswith("{"):
            items.append(worded(node.args[int(piece[1])]))
        else:
            items.append(box.Word(piece.replace(" ", "\xa0")))
    return box.Row(tuple(items))


def on_one_line(node: Box) -> Box:
    """Each fraction written with a slash."""
    return _slashed(node, lambda _: True)


def less_stacked(node: Box) -> Box:
    """With a slash for a fraction of two single values, and for one within another."""

    def is_simple(fraction: box.Fraction) -> bool:
        return all(
            isinstance(s, box.Variable | box.Amount) for s in (fraction.top, fraction.bottom)
        )

    return _slashed(node, is_simple)


def _slashed(node: Box, wanted: Callable[[box.Fraction], bool]) -> Box:
    def held(part: Box, is_top: bool) -> Box:
        signs = {i.text for i in getattr(part, "items", ()) if isinstance(i, box.Sign)}
        is_loose = signs - {"*"} if is_top else signs or isinstance(part, box.Fraction)
        is_loose = is_loose or (isinstance(part, box.Amount) and part.unit)
        return box.Brackets(on_one_line(part)) if is_loose else on_one_line(part)

    def fill(part: Box) -> Box | None:
        if type(part) is box.Row and box.Fraction in map(type, part.items) and _TIMES in part.items:
            # P/E ⋅ X could be taken for P over E X.
            *leading, last = part.items
            items = [
                box.Brackets(i) if isinstance(i, box.Fraction) and wanted(i) else i for i in leading
            ]
            return box.Row(tuple(rewrite(each, fill) for each in (*items, last)))
        if type(part) is not box.Fraction:
            return None
        if wanted(part):
            return box.Row((held(part.top, True), box.Word("/"), held(part.bottom, False)))
        return box.Fraction(on_one_line(part.top), on_one_line(part.bottom))

    return rewrite(node, fill)
