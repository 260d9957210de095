"""A formula's tree as one unevaluated sympy expression.

Nothing is folded or reordered. Every name and literal is a symbol, so the only integer in the
expression is the -1 that sympy spells subtraction and division with.
"""

from collections.abc import Callable
from typing import Any

import sympy

from ...grammar import tree as t

_RELATIONS = {
    "<": sympy.Lt,
    "<=": sympy.Le,
    ">": sympy.Gt,
    ">=": sympy.Ge,
    "==": sympy.Eq,
    "!=": sympy.Ne,
}


def to_sympy(tree: t.Tree, leaf: Callable[[t.Literal | t.Name], Any]) -> Any:
    """`leaf` gives the expression for each name and literal."""
    if not isinstance(tree, t.Apply):
        return leaf(tree)
    args = [to_sympy(arg, leaf) for arg in tree.args]
    match tree.head:
        case "+" | "-":
            left, right = args
            terms = left.args if isinstance(left, sympy.Add) else (left,)
            return sympy.Add(*terms, right if tree.head == "+" else _minus(right), evaluate=False)
        case t.NEGATE:
            return _minus(args[0])
        case "*":
            return sympy.Mul(*args, evaluate=False)
        case "/":
            return sympy.Mul(args[0], sympy.Pow(args[1], -1, evaluate=False), evaluate=False)
        case "^":
            return sympy.Pow(*args, evaluate=False)
        case head if head in _RELATIONS:
            return _RELATIONS[head](*args, evaluate=False)
    # sympy's own Min, Max, And and Or sort their arguments, so these stay undefined functions.
    function: Any = sympy.Function(tree.head)
    return function(*args)


def _minus(expr: Any) -> Any:
    return sympy.Mul(sympy.S.NegativeOne, expr, evaluate=False)


def negated(expr: Any) -> Any | None:
    """x, if `expr` is -x."""
    is_minus = isinstance(expr, sympy.Mul) and expr.args[0] is sympy.S.NegativeOne
    return expr.args[1] if is_minus else None


def divisor(expr: Any) -> Any | None:
    """y, if `expr` is x / y."""
    last = expr.args[1] if isinstance(expr, sympy.Mul) else None
    return last.base if isinstance(last, sympy.Pow) and last.exp is sympy.S.NegativeOne else None
