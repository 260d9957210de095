"""Arithmetic as an engineer expects it: binary noise decides nothing, and no result is NaN."""

import math
from collections.abc import Callable, Sequence
from typing import Any

from .kinds import Bars

TOLERANCE = 1e-9
NOISE = 1e-14


class Undefined(ArithmeticError):
    """A formula has no value for these operands. The message says why."""


def add(*terms: float) -> float:
    """The sum, with what is left of a complete cancellation (0.3 - 3 * 0.1) taken as zero."""
    total = terms[0]
    for term in terms[1:]:
        total += term
        if abs(total) < NOISE * abs(term):
            total = 0.0
    return total


def power(base: float, exponent: float) -> float:
    if base < 0 and exponent != math.floor(finite(exponent)):
        raise Undefined("a root of a negative number")
    return float(base) ** exponent


def finite(number: float) -> float:
    if not math.isfinite(number):
        raise OverflowError
    return number


def equal(a: Any, b: Any) -> bool:
    if isinstance(a, Bars) and isinstance(b, Bars):
        return (a.size, a.count) == (b.size, b.count) and equal(a.spacing, b.spacing)
    if isinstance(a, float) and isinstance(b, float):
        return math.isclose(finite(a), finite(b), rel_tol=TOLERANCE)
    return a == b


def at_most(a: float, b: float) -> bool:
    return equal(a, b) or a < b


def floor(number: float) -> float:
    return float(math.floor(finite(number) + TOLERANCE * abs(number)))


def ceil(number: float) -> float:
    return 0.0 - floor(-number)


def nearest(number: float, step: float = 1.0) -> float:
    """Halves go away from zero, as on a calculator."""
    return math.copysign(floor(abs(number / step) + 0.5) * step, number) + 0.0


def within_domain(function: Callable[[float], float], name: str) -> Callable[[float], float]:
    def guarded(number: float) -> float:
        try:
            return function(number)
        except ValueError as error:
            raise Undefined(f"{name} of {number:.4g}, which has none") from error

    return guarded


def part_of_bars(name: str) -> Callable[[Bars], float]:
    def part(bars: Bars) -> float:
        number = getattr(bars, name)
        if not number:
            raise Undefined(f"the {name} of no bars")
        return float(number)

    return part


def over_rows(combine: Callable[..., Any], empty: float | None = None) -> Callable[..., Any]:
    """`sum`, `largest` and `smallest`: a body worked for each row of its columns, then combined."""

    def aggregate(body: Callable[..., Any], *columns: Sequence[Any]) -> Any:
        terms = [body(*row) for row in zip(*columns, strict=True)]
        if not terms and empty is None:
            raise Undefined("the list is empty")
        return combine(*terms) if terms else empty

    return aggregate


def find_root(gap: Callable[[float], float], low: float, high: float) -> float:
    """Bisection: slow beside other methods, but sure on the kinks that yielding steel makes."""
    if low > high:
        raise Undefined("the bracket is empty")
    (low, at_low), (high, at_high) = _end(gap, low, high), _end(gap, high, low)
    if at_low == 0 or at_high == 0:
        return low if at_low == 0 else high
    if (at_low < 0) == (at_high < 0):
        raise Undefined("no root lies in the bracket")
    middle, at_middle = low, at_low
    for _ in range(BISECTIONS):
        middle = (low + high) / 2
        at_middle = gap(middle)
        if at_middle == 0:
            break
        low, high = (middle, high) if (at_middle < 0) == (at_low < 0) else (low, middle)
    if abs(at_middle) > RESIDUAL * max(abs(at_low), abs(at_high)):
        raise Undefined("the two sides jump past each other and are never equal")
    return middle


BISECTIONS = 60
RESIDUAL = 1e-7
INSIDE = 1e-6


def _end(gap: Callable[[float], float], end: float, other: float) -> tuple[float, float]:
    """An end of the bracket, moved just inside if the equation is undefined there (c = 0)."""
    try:
        return end, gap(end)
    except Undefined:
        inside = end + (other - end) * INSIDE
        return inside, gap(inside)
