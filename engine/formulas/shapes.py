"""A formula's code and layout, from those of its shapes.

A shape is a run of operators with blanks for what they work on: each name and literal, and each
part that prints the same wherever it stands, such as the top of a fraction. sympy prints each shape
once, and the result is kept between runs. Importing sympy takes as long as a whole check, and the
shipped packs have the shapes of most formulas that an edit brings.
"""

import pickle
from collections.abc import Sequence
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
# Stands around the index of a blank in a shape's code. No `repr` holds it.
_MARK = "\0"
_BLANK = "_"
_SUMS = ("+", "-", t.NEGATE)
# For each operator, those that may take brackets beside it, or join its row.
_BOUND = {**dict.fromkeys(_SUMS, _SUMS), "*": (*_SUMS, "*"), "^": (*_SUMS, "*", "/", "^")}
_new: dict[str, bytes] = {}


@lru_cache(maxsize=8192)
def printed(tree: t.Tree, columns: tuple[str, ...]) -> tuple[str, box.Box]:
    """Code and layout. Operands are numbered, so a template's instances share the work."""
    if not isinstance(tree, t.Apply):
        return _leaf(tree)
    parts: list[t.Tree] = []
    shape = _blanked(tree, columns, parts)
    key = repr(shape)
    if key not in _kept():
        _kept()[key] = _new[key] = pickle.dumps(_print(shape, columns))
    code, layout = pickle.loads(_kept()[key])
    fillings = [printed(part, ()) for part in parts]
    pieces = code.split(_MARK)
    pieces[1::2] = [fillings[int(index)][0] for index in pieces[1::2]]
    return "".join(pieces), _filled(layout, [each for _, each in fillings])


def keep_shapes() -> None:
    """Saves those that were new, beside any that another run has saved meanwhile."""
    if _new:
        shapes = [*((recall(_KEY, CODE) or {}) | _kept()).items()]
        keep(_KEY, dict(shapes[-_MOST_KEPT:]), CODE)
        _new.clear()


@cache
def _kept() -> dict[str, bytes]:
    return recall(_KEY, CODE) or {}


def _blanked(tree: t.Apply, columns: tuple[str, ...], parts: list[t.Tree]) -> t.Apply:
    """A column stays in the shape, since a sum around it must name it."""
    args: list[t.Tree] = []
    for arg in tree.args:
        has_column = any(name.text in columns for name in t.names_in(arg)) if columns else False
        if isinstance(arg, t.Apply) and (
            has_column or tree.head in t.LOGIC or arg.head in _BOUND.get(tree.head, ())
        ):
            args.append(_blanked(arg, columns, parts))
        elif isinstance(arg, t.Name) and has_column:
            args.append(t.Name(arg.text, arg.bare))
        else:
            args.append(t.Name(f"{_BLANK}{len(parts)}"))
            parts.append(arg)
    return t.Apply(tree.head, tuple(args))


def _filled(layout: box.Box, boxes: Sequence[box.Box]) -> box.Box:
    """A blank is a slot that counts down from -1."""

    def fill(node: box.Box) -> box.Box | None:
        if isinstance(node, box.Slot) and node.index < 0:
            return box.set_in(boxes[~node.index], node.setting)
        return None

    return box.rewrite(layout, fill)


def _print(shape: t.Apply, columns: tuple[str, ...]) -> tuple[str, box.Box]:
    import sympy

    from .printers import CodePrinter, LayoutPrinter
    from .symbolic import to_sympy

    code: dict[Any, str] = {}
    boxes: dict[Any, box.Box] = {}

    def leaf(node: Any) -> Any:
        symbol, index = sympy.Symbol(node.text), int(node.text[1:])
        blank = f"{_MARK}{index}{_MARK}", box.Slot(~index)
        code[symbol], boxes[symbol] = blank if node.text.startswith(_BLANK) else _leaf(node)
        return symbol

    expr = to_sympy(shape, leaf)
    layout = LayoutPrinter(boxes).box(expr)
    if shape.head in t.LOGIC:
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
            return f"({_magnitude(node)!r})", box.Amount(digits, unit)
        case t.Choice(text):
            return repr(text), box.Word(text, quoted=True)
        case t.Truth(value):
            return repr(value), box.Word("yes" if value else "no")
        case t.BarsLiteral(size, spacing, count):
            bars = Bars(size, _magnitude(spacing) if spacing else None, count)
            return f"Bars({size}, {bars.spacing!r}, {count!r})", box.Word(str(bars))


def _magnitude(number: t.Number) -> float:
    return min(float(number.digits) * unit_of(number.unit).factor, 1e308)
