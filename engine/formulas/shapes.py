"""A formula's code and layout, from those of its shape: the formula with its numbers left blank.

sympy prints each shape once, and the result is kept between runs. Importing sympy takes as long
as a whole check, so an edit that brings no new shape goes without it.
"""

import pickle
from dataclasses import fields, is_dataclass, replace
from functools import cache, lru_cache
from typing import Any

from ...grammar import tree as t
from ...grammar.cache import keep, recall
from ...grammar.symbols import parse_symbol
from ..values.kinds import Bars
from ..values.units import unit_of
from ..version import CODE
from . import layout as box
from .functions import CONSTANTS

_KEY = "shapes"
_MOST_KEPT = 3_000
# Stands around the index of a number in a shape's code. No `repr` holds it.
_BLANK = "\0"
_new: dict[str, bytes] = {}


@lru_cache(maxsize=8192)
def printed(tree: t.Tree, columns: tuple[str, ...]) -> tuple[str, box.Box]:
    """Code and layout. Operands are numbered, so a template's instances share the work."""
    numbers: list[t.Number] = []
    shape = _blanked(tree, numbers)
    key = repr((shape, columns))
    if key not in _kept():
        _kept()[key] = _new[key] = pickle.dumps(_print(shape, columns))
    code, layout = pickle.loads(_kept()[key])
    parts = code.split(_BLANK)
    parts[1::2] = [repr(_magnitude(numbers[int(index)])) for index in parts[1::2]]
    return "".join(parts), _filled(layout, numbers) if numbers else layout


def keep_shapes() -> None:
    """Saves those that were new, beside any that another run has saved meanwhile."""
    if _new:
        shapes = [*((recall(_KEY, CODE) or {}) | _kept()).items()]
        keep(_KEY, dict(shapes[-_MOST_KEPT:]), CODE)
        _new.clear()


@cache
def _kept() -> dict[str, bytes]:
    return recall(_KEY, CODE) or {}


def _blanked(tree: t.Tree, numbers: list[t.Number]) -> t.Tree:
    """Each number's digits become its index. A sign or an exponent stays: it may need brackets."""
    if isinstance(tree, t.Apply):
        return t.Apply(tree.head, tuple(_blanked(arg, numbers) for arg in tree.args))
    if not isinstance(tree, t.Number):
        return tree
    numbers.append(tree)
    sign, exponent = "-" * tree.digits.startswith("-"), "e" * ("e" in tree.digits.lower())
    return replace(tree, digits=f"{sign}{len(numbers) - 1}{exponent}")


def _index(digits: str) -> int:
    return int(digits.strip("-e"))


def _filled(part: Any, numbers: list[t.Number]) -> Any:
    if isinstance(part, box.Amount):
        return replace(part, digits=numbers[_index(part.digits)].digits)
    if isinstance(part, tuple):
        return tuple(_filled(each, numbers) for each in part)
    if isinstance(part, box.Slot | box.Sign | box.Variable | box.Word) or not is_dataclass(part):
        return part
    inner = {each.name: _filled(getattr(part, each.name), numbers) for each in fields(part)}
    return replace(part, **inner)  # pyright: ignore


def _print(shape: t.Tree, columns: tuple[str, ...]) -> tuple[str, box.Box]:
    import sympy

    from .printers import CodePrinter, LayoutPrinter
    from .symbolic import to_sympy

    code: dict[Any, str] = {}
    boxes: dict[Any, box.Box] = {}

    def leaf(node: t.Literal | t.Name) -> Any:
        symbol = sympy.Symbol(node.text if isinstance(node, t.Name) else f"c{len(code)}")
        code[symbol], boxes[symbol] = _leaf(node)
        return symbol

    expr = to_sympy(shape, leaf)
    layout = LayoutPrinter(boxes).box(expr)
    if isinstance(shape, t.Apply) and shape.head in t.LOGIC:
        return "", layout
    return CodePrinter(code, set(map(sympy.Symbol, columns))).code(expr), layout


def _leaf(node: t.Literal | t.Name) -> tuple[str, box.Box]:
    match node:
        case t.Name(text) if text in CONSTANTS:
            return repr(CONSTANTS[text]), box.Variable(parse_symbol(text))
        case t.Name(text, bare):
            code = f"({text} / {unit_of(bare).factor!r})" if bare else text
            return code, box.Slot(int(text[1:]))
        case t.Number(digits, unit):
            return f"({_BLANK}{_index(digits)}{_BLANK})", box.Amount(digits, unit)
        case t.Choice(text):
            return repr(text), box.Word(text, quoted=True)
        case t.Truth(value):
            return repr(value), box.Word("yes" if value else "no")
        case t.BarsLiteral(size, spacing, count):
            bars = Bars(size, _magnitude(spacing) if spacing else None, count)
            return f"Bars({size}, {bars.spacing!r}, {count!r})", box.Word(str(bars))


def _magnitude(number: t.Number) -> float:
    return min(float(number.digits) * unit_of(number.unit).factor, 1e308)
