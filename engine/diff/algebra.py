"""Proves two formulas equal, by exact arithmetic on sympy's sparse polynomials.

A formula becomes a quotient of polynomials in atoms: its names, and each call or comparison that
algebra cannot open. Two are equal if the quotients are, and if they also need the same atoms and
divide by zero at the same places; so `x / x` is not 1. Nothing is sampled and nothing is timed:
a proof that would outgrow a fixed size is given up, and the formulas count as different.
"""

from dataclasses import dataclass, field
from fractions import Fraction
from typing import Any

from sympy import QQ
from sympy.polys.rings import ring

from ...grammar import tree as t
from ...grammar.frozen import frozen
from ...grammar.unit_names import UnitTerms
from ..formulas.formula import Formula
from ..values.units import unit_of

_MOST_TERMS = 2000
_HIGHEST_POWER = 12
_LONGEST_NUMBER = 4096
_TURNED = {">": "<", ">=": "<="}
_ANY_ORDER = ("min", "max", "and", "or", "==", "!=")


class _TooLarge(Exception):
    pass


def proved_equal(first: Formula, second: Formula) -> bool:
    size = sum(1 for formula in (first, second) for _ in t.walk(formula.tree))
    algebra = _Algebra(ring([f"x{n}" for n in range(size)], QQ)[0])
    try:
        return _same(algebra.whole(first), algebra.whole(second))
    except (_TooLarge, RecursionError):
        return False


@frozen
class _Quotient:
    """`needs` numbers the atoms in the formula. It is undefined where one of `divisors` is 0."""

    top: Any
    bottom: Any
    needs: frozenset[int] = frozenset()
    divisors: tuple[Any, ...] = ()


def _same(a: _Quotient, b: _Quotient) -> bool:
    return (
        a.needs == b.needs
        and _times(a.top, b.bottom) == _times(b.top, a.bottom)
        and _vanish_within(a.divisors, b.divisors)
        and _vanish_within(b.divisors, a.divisors)
    )


def _vanish_within(divisors: tuple[Any, ...], others: tuple[Any, ...]) -> bool:
    """Whether one of `others` is zero wherever one of `divisors` is: so if it divides a power."""
    for divisor in divisors:
        product = divisor.ring.one
        for other in others:
            product = _times(product, other)
        if not divisor or (product.rem(divisor) and _times(product, product).rem(divisor)):
            return False
    return True


def _times(a: Any, b: Any) -> Any:
    if len(a) * len(b) > _MOST_TERMS:
        raise _TooLarge
    product = a * b
    sizes = (
        int(c.numerator).bit_length() + int(c.denominator).bit_length() for c in product.values()
    )
    if max(sizes, default=0) > _LONGEST_NUMBER or max(map(sum, product), default=0) > _MOST_TERMS:
        raise _TooLarge
    return product


def _factor(terms: UnitTerms) -> Fraction:
    """A unit's size as the fraction that its float stands for: 1 mm is 5/127 in."""
    total = Fraction(1)
    for name, power in terms:
        size = Fraction(unit_of(((name, 1),)).factor)
        simple = size.limit_denominator(10**7)
        total *= (simple if abs(simple - size) < size * 1e-14 else size) ** power
    return total


@dataclass
class _Algebra:
    ring: Any
    atoms: list[tuple[object, list[_Quotient]]] = field(default_factory=list)

    def whole(self, formula: Formula) -> _Quotient:
        scale = _factor(formula.read_in.terms) if formula.read_in else Fraction(1)
        return self.join("*", self.of(formula.tree), self.number(scale))

    def number(self, value: Fraction) -> _Quotient:
        return _Quotient(self.ring(QQ(value.numerator, value.denominator)), self.ring.one)

    def of(self, tree: t.Tree) -> _Quotient:
        match tree:
            case t.Number(digits, unit):
                if abs(int(digits.lower().partition("e")[2] or 0)) > 300:
                    raise _TooLarge
                return self.number(Fraction(digits) * _factor(unit))
            case t.Name(text, bare):
                return self.join("/", self.atom(t.Name(text)), self.number(_factor(bare or ())))
            case t.Apply("+" | "-" | "*" | "/" as sign, (left, right)):
                return self.join(sign, self.of(left), self.of(right))
            case t.Apply(t.NEGATE, (inner,)):
                return self.join("-", self.number(Fraction(0)), self.of(inner))
            case t.Apply("^", (base, exponent)):
                return self.power(self.of(base), self.of(exponent))
            case t.Apply("sqrt", (base,)):
                return self.power(self.of(base), self.number(Fraction(1, 2)))
            case t.Apply(head, args) if head in _TURNED:
                return self.atom(_TURNED[head], [self.of(arg) for arg in reversed(args)])
            case t.Apply(head, args):
                return self.atom(head, [self.of(arg) for arg in args])
        return self.atom(tree)

    def join(self, sign: str, a: _Quotient, b: _Quotient) -> _Quotient:
        divisors = a.divisors + b.divisors
        if sign == "*":
            top, bottom = _times(a.top, b.top), _times(a.bottom, b.bottom)
        elif sign == "/":
            top, bottom = _times(a.top, b.bottom), _times(a.bottom, b.top)
            divisors += (b.top,)
        else:
            left, right = _times(a.top, b.bottom), _times(b.top, a.bottom)
            top, bottom = left + right if sign == "+" else left - right, _times(a.bottom, b.bottom)
        return _Quotient(top, bottom, a.needs | b.needs, divisors)

    def power(self, base: _Quotient, exponent: _Quotient) -> _Quotient:
        if not exponent.needs and exponent.bottom:
            count = exponent.top.LC / exponent.bottom.LC
            if count.denominator == 1 and 0 < abs(count) <= _HIGHEST_POWER:
                result = self.number(Fraction(1))
                for _ in range(abs(int(count))):
                    result = self.join("*" if count > 0 else "/", result, base)
                return result
        return self.atom("^", [base, exponent])

    def atom(self, head: object, args: list[_Quotient] | None = None) -> _Quotient:
        args = args or []
        known = (n for n, each in enumerate(self.atoms) if _alike(head, args, *each))
        if (index := next(known, None)) is None:
            index = len(self.atoms)
            self.atoms.append((head, args))
        return _Quotient(self.ring.gens[index], self.ring.one, frozenset([index]))


def _alike(head: object, args: list[_Quotient], other: object, others: list[_Quotient]) -> bool:
    if head != other or len(args) != len(others):
        return False
    fixed = 0 if head in _ANY_ORDER else 1 if head == t.MEMBER else len(args)
    loose, other_loose = args[fixed:], others[fixed:]
    return (
        all(map(_same, args[:fixed], others[:fixed]))
        and all(any(_same(a, b) for b in other_loose) for a in loose)
        and all(any(_same(a, b) for a in loose) for b in other_loose)
    )
