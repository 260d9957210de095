"""The arithmetic of `formulas.arithmetic`, for arrays. NaN marks a lane that has no value."""

import ast
from collections.abc import Callable, Sequence
from functools import lru_cache, reduce
from inspect import getmodule
from typing import Any

import numpy as np

from ..beams import places
from ..formulas.formula import Formula, bind
from ..formulas.functions import SCALAR_NAMES
from ..values import arithmetic as scalar
from ..values.arithmetic import BISECTIONS, NOISE, RESIDUAL, TOLERANCE, Undefined
from ..values.kinds import Bars
from .beams import calls as beams
from .columns import has_arrays
from .distinct import for_distinct
from .lanes import Array, Unvectorised, agreed, same

NO_VALUE = "it has no value for these inputs"


def run(formula: Formula, args: Sequence[Any]) -> Any:
    """The formula's value in each lane: NaN or infinity where it has none."""
    if not any(map(has_arrays, args)):
        return formula(args)
    try:
        return _function(formula.code)(*args)
    except (ZeroDivisionError, OverflowError) as error:
        raise Undefined(NO_VALUE) from error


def defined(numbers: Any, reason: str = NO_VALUE) -> Any:
    """The numbers, once the lanes that have none have parted from the rest."""
    if not agreed(np.isfinite(numbers)):
        raise Undefined(reason)
    return numbers


def add(*terms: Any) -> Any:
    total = terms[0]
    for term in terms[1:]:
        total = total + term
        if not isinstance(total, np.ndarray):
            total = 0.0 if abs(total) < NOISE * abs(term) else total
        elif _may_cancel(total, term):
            total[np.abs(total) < NOISE * np.abs(term)] = 0.0
    return total


def _may_cancel(total: Array, term: Any) -> bool:
    """A quick test that spares most sums the lane-by-lane one."""
    largest = max(term.max(), -term.min()) if isinstance(term, np.ndarray) else abs(term)
    return not (total.min() > NOISE * largest or total.max() < -NOISE * largest)


def divide(top: Any, bottom: Any) -> Any:
    quotient = top / bottom
    if isinstance(bottom, np.ndarray):
        # Infinity would not do: dividing by it in turn gives a plausible zero.
        return quotient if bottom.all() else np.where(bottom == 0, np.nan, quotient)
    if bottom == 0:
        raise ZeroDivisionError
    return quotient


def power(base: Any, exponent: Any) -> Any:
    result = _finite(base**exponent)
    if isinstance(exponent, np.ndarray) or exponent <= 0:
        return np.where(np.isnan(base) | np.isnan(exponent), np.nan, result)
    return result


def _finite(numbers: Any) -> Any:
    finite = np.isfinite(numbers)
    return numbers if finite.all() else np.where(finite, numbers, np.nan)


def close(a: Any, b: Any) -> Any:
    return np.abs(a - b) <= TOLERANCE * np.maximum(np.abs(a), np.abs(b))


def at_most(a: Any, b: Any) -> Any:
    return (a < b) | close(a, b)


def _equal(a: Any, b: Any) -> Any:
    if isinstance(a, Bars) and isinstance(b, Bars):
        return (a.size, a.count) == (b.size, b.count) and close(a.spacing, b.spacing)
    return close(defined(a), defined(b))


def _at_most(a: Any, b: Any) -> Any:
    return at_most(defined(a), defined(b))


def floor(numbers: Any) -> Any:
    return np.floor(_finite(numbers) + TOLERANCE * np.abs(numbers))


def _ceil(numbers: Any) -> Any:
    return 0.0 - floor(-numbers)


def _nearest(numbers: Any, step: Any) -> Any:
    return np.copysign(floor(np.abs(divide(numbers, step)) + 0.5) * step, numbers) + 0.0


def least(*numbers: Any) -> Any:
    return reduce(np.minimum, map(_finite, numbers))


def greatest(*numbers: Any) -> Any:
    return reduce(np.maximum, map(_finite, numbers))


def ratio_of(demand: Any, capacity: Any) -> Array:
    ratio = np.where(close(demand, capacity), 1.0, np.maximum(np.divide(demand, capacity), 0.0))
    return np.where((capacity > 0) & np.isfinite(ratio), ratio + 0.0, np.nan)


def find_root(gap: Callable[[Array], Any], low: Array, high: Array) -> Array:
    """The scalar bisection, step for step, in every lane at once."""
    usable = low <= high
    (low, at_low), (high, at_high) = _end(gap, low, high), _end(gap, high, low)
    usable = usable & np.isfinite(at_low) & np.isfinite(at_high)
    on_end, end = (at_low == 0) | (at_high == 0), np.where(at_low == 0, low, high)
    rising = at_low < 0
    found = rising != (at_high < 0)
    middle, at_middle = low, at_low
    for _ in range(BISECTIONS):
        middle = (low + high) / 2
        at_middle = gap(middle)
        found = found & np.isfinite(at_middle)
        hit, below = np.equal(at_middle, 0), (at_middle < 0) == rising
        low, high = np.where(below | hit, middle, low), np.where(below & ~hit, high, middle)
    found &= np.abs(at_middle) <= RESIDUAL * np.maximum(np.abs(at_low), np.abs(at_high))
    return np.where(usable & (on_end | found), np.where(on_end, end, middle), np.nan)


def _end(gap: Callable[[Array], Any], end: Array, other: Array) -> tuple[Array, Array]:
    at_end = gap(end)
    if (finite := np.isfinite(at_end)).all():
        return end, at_end
    end = np.where(finite, end, end + (other - end) * scalar.INSIDE)
    return end, gap(end)


def _at_largest(values: Sequence[Any], by: Sequence[Any]) -> Any:
    most = defined(greatest(*by))
    row = np.array([close(each, most) for each in by]).argmax(0)
    if not row.ndim:
        return values[row]
    if row.min() == row.max() or not isinstance(values[0], float | np.ndarray):
        return values[same(row)]
    return np.array(np.broadcast_arrays(*values, row))[row, np.arange(len(row))]


def _as_it_is(function: Callable[..., Any]) -> Callable[..., Any]:
    return for_distinct(function, lambda _lanes, *args: function(*args))


_FOR_ARRAYS: dict[str, Callable[..., Any]] = {
    "power": power,
    "sqrt": lambda x: _finite(np.sqrt(x)),
    "abs": np.abs,
    "min": least,
    "max": greatest,
    "round": _nearest,
    "round_up": lambda x, step: _ceil(divide(x, step)) * step,
    "round_down": lambda x, step: floor(divide(x, step)) * step,
    "floor": floor,
    "ceil": _ceil,
    "exp": lambda x: _finite(np.exp(x)),
    "ln": lambda x: _finite(np.log(x)),
    "log10": lambda x: _finite(np.log10(x)),
    "sin": np.sin,
    "cos": np.cos,
    "tan": np.tan,
    "asin": np.arcsin,
    "acos": np.arccos,
    "atan": np.arctan,
    **{name: SCALAR_NAMES[name] for name in ("size", "count", "first", "last")},
    "spacing": lambda bars: bars.spacing,
    "eq": _equal,
    "ne": lambda a, b: np.logical_not(_equal(a, b)),
    "le": _at_most,
    "ge": lambda a, b: _at_most(b, a),
    "lt": lambda a, b: ~_at_most(b, a),
    "gt": lambda a, b: ~_at_most(a, b),
    "one_of": lambda x, *options: any(agreed(_NAMES["eq"](x, each)) for each in options),
    "at_largest": _at_largest,
    **{f.__name__: for_distinct(SCALAR_NAMES[f.__name__], f) for f in beams.FUNCTIONS},
    **{name: _as_it_is(run) for name, run in SCALAR_NAMES.items() if getmodule(run) is places},
}


def _either(name: str) -> Callable[..., Any]:
    """The function for arrays if any argument holds one, and otherwise the scalar function."""
    for_one, for_many = SCALAR_NAMES[name], _FOR_ARRAYS.get(name)

    def function(*args: Any) -> Any:
        if not any(map(has_arrays, args)):
            return for_one(*args)
        if for_many is None:
            raise Unvectorised
        return for_many(*args)

    return function


_NAMES: dict[str, Any] = {name: _either(name) for name in SCALAR_NAMES}
_NAMES |= {
    "add": add,
    "divide": divide,
    "sum": scalar.over_rows(add, empty=0.0),
    "largest": scalar.over_rows(_NAMES["max"]),
    "smallest": scalar.over_rows(_NAMES["min"]),
}


class _Divisions(ast.NodeTransformer):
    def visit_BinOp(self, node: ast.BinOp) -> ast.expr:
        self.generic_visit(node)
        if not isinstance(node.op, ast.Div):
            return node
        return ast.Call(ast.Name("divide", ast.Load()), [node.left, node.right], [])


@lru_cache(maxsize=16384)
def _function(code: str) -> Callable[..., Any]:
    return bind(ast.unparse(_Divisions().visit(ast.parse(code))), _NAMES)
