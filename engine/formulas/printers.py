"""Two sympy printers for one expression: the code that evaluates it, and its layout.

sympy's stock printers reorder terms and drop brackets, so every rule is stated here.
"""

from collections.abc import Mapping
from typing import Any

import sympy
from sympy.printing.lambdarepr import LambdaPrinter
from sympy.printing.printer import Printer

from ...grammar import tree as t
from . import layout as box
from .functions import FUNCTIONS, REDUCTIONS
from .layout import Box, Setting
from .symbolic import divisor, negated

_COMPARE = {"==": "eq", "!=": "ne", "<": "lt", "<=": "le", ">": "gt", ">=": "ge"}


class CodePrinter(LambdaPrinter):
    """Python that runs on scalars or on arrays, according to the names that it is bound to."""

    printmethod = ""

    def __init__(self, leaves: Mapping[Any, str], columns: set[Any], by_cell: bool = False) -> None:
        super().__init__()
        self.leaves = leaves
        self.columns = columns
        self.by_cell = by_cell

    def code(self, expr: Any) -> str:
        return self._print(expr)

    def _print_Symbol(self, expr: Any) -> str:
        code = self.leaves[expr]
        is_cell = self.by_cell and expr in self.columns
        return code.replace(expr.name, _cell_of(expr.name)) if is_cell else code

    def _print_Add(self, expr: Any, order: Any = None) -> str:
        return self._call("add", expr.args)

    def _print_Mul(self, expr: Any) -> str:
        if (inner := negated(expr)) is not None:
            return f"(-{self.code(inner)})"
        if (bottom := divisor(expr)) is not None:
            return f"({self.code(expr.args[0])} / {self.code(bottom)})"
        return f"({self.code(expr.args[0])} * {self.code(expr.args[1])})"

    def _print_Pow(self, expr: Any, rational: bool = False, **kwargs: Any) -> str:
        return self._call("power", expr.args)

    def _print_Relational(self, expr: Any) -> str:
        return self._call(_COMPARE[expr.rel_op], expr.args)

    def _print_AppliedUndef(self, expr: Any) -> str:
        name = expr.func.__name__
        if name == t.MEMBER:
            return self._call("one_of", expr.args)
        if FUNCTIONS[name].takes == "pick":
            return f"{name}({', '.join(self._printing(each, by_cell=False) for each in expr.args)})"
        if FUNCTIONS[name].takes != "rows":
            return self._call(name, expr.args)
        # A cell has a name of its own, so that a sum inside this one still finds the whole column.
        columns = sorted(symbol.name for symbol in _outside_reductions(expr.args[0]) & self.columns)
        body = self._printing(expr.args[0], by_cell=True)
        return f"{name}(lambda {', '.join(map(_cell_of, columns))}: {body}, {', '.join(columns)})"

    def _printing(self, expr: Any, by_cell: bool) -> str:
        return CodePrinter(self.leaves, self.columns, by_cell).code(expr)

    def _call(self, name: str, args: Any) -> str:
        return f"{name}({', '.join(map(self.code, args))})"


def _cell_of(column: str) -> str:
    return f"{column}_"


def _outside_reductions(expr: Any) -> set[Any]:
    if expr.is_Symbol:
        return {expr}
    inner = () if expr.func.__name__ in REDUCTIONS else expr.args
    return set().union(*map(_outside_reductions, inner))


class LayoutPrinter(Printer):
    """The author's order and digits, with just the brackets that keep the meaning."""

    def __init__(self, leaves: Mapping[Any, Box]) -> None:
        super().__init__()
        self.leaves = leaves

    def box(self, expr: Any, setting: Setting = Setting.ALONE) -> Box:
        printed: Any = self._print(expr)
        is_loose = setting >= _bracketed_from(expr)
        return box.Brackets(printed) if is_loose else box.set_in(printed, setting)

    def _print_Symbol(self, expr: Any) -> Box:
        return self.leaves[expr]

    def _print_Add(self, expr: Any) -> Box:
        items = [self.box(expr.args[0])]
        for term in expr.args[1:]:
            inner = negated(term)
            sign, shown = ("+", term) if inner is None else ("-", inner)
            items += [box.Sign(sign), self.box(shown, Setting.TERM)]
        return box.Row(tuple(items))

    def _print_Mul(self, expr: Any) -> Box:
        if (inner := negated(expr)) is not None:
            return box.Row((box.Sign(t.NEGATE), self.box(inner, Setting.TERM)))
        left, right = expr.args
        if (bottom := divisor(expr)) is not None:
            return box.Fraction(self.box(left), self.box(bottom))
        first = self.box(left, Setting.FACTOR)
        head = first.items if isinstance(first, box.Row) else (first,)
        return box.Row((*head, box.Sign("*"), self.box(right, Setting.FACTOR)))

    def _print_Pow(self, expr: Any) -> Box:
        return box.Power(self.box(expr.base, Setting.BASE), self.box(expr.exp))

    def _print_Relational(self, expr: Any) -> Box:
        return box.Row((self.box(expr.lhs), box.Sign(expr.rel_op), self.box(expr.rhs)))

    def _print_AppliedUndef(self, expr: Any) -> Box:
        name = expr.func.__name__
        if name in t.LOGIC:
            return self._logic(name, expr.args)
        args = tuple(map(self.box, expr.args))
        if name == t.MEMBER:
            return box.Row((args[0], box.Sign(name), box.Call("", args[1:])))
        if name == "sqrt":
            return box.Root(args[0])
        return box.Each(name, args[0]) if FUNCTIONS[name].takes == "rows" else box.Call(name, args)

    def _logic(self, name: str, parts: Any) -> Box:
        items: list[Box] = []
        for part in parts:
            joined = part.func.__name__ in ("and", "or")
            enclose = joined or (name == "not" and not part.is_Symbol)
            items += [box.Sign(name), box.Brackets(self.box(part)) if enclose else self.box(part)]
        return box.Row(tuple(items if name == "not" else items[1:]))


def _bracketed_from(expr: Any) -> int:
    """The loosest setting in which a compound expression needs brackets."""
    if isinstance(expr, sympy.Add) or negated(expr) is not None:
        return Setting.TERM
    if isinstance(expr, sympy.Mul | sympy.Pow):
        return Setting.BASE
    return Setting.BASE + 1
