"""Numbers as they are printed. Nothing here feeds back into a calculation."""

import math
from decimal import ROUND_HALF_UP, Context, Decimal
from fractions import Fraction
from functools import lru_cache
from typing import Any

from ...engine.formulas import layout as box
from ...engine.values.kinds import Bars, Rows
from ...engine.values.units import PURE, Unit

DIGITS = 4
MOST_DIGITS = 15
_MM, _IN_FEET, _NEAR_A_SIXTEENTH = 25.4, 12, 0.1


@lru_cache(maxsize=4096)
def figure(number: float, digits: int = DIGITS) -> str:
    """Significant digits, with none lost from a whole part, or from a short value (5.6875)."""
    exact = Decimal(f"{number + 0.0:.{max(digits, 12)}g}").normalize()
    if not exact:
        return "0"
    if len(exact.as_tuple().digits) > digits + 1:
        whole = exact.adjusted() + 1
        kept = max(digits, whole) if whole <= 9 else digits
        exact = Context(prec=kept, rounding=ROUND_HALF_UP).create_decimal(exact)
    return f"{exact:f}" if -7 < exact.adjusted() < 12 else f"{exact:e}".replace("e+", "e")


def ratio_text(ratio: float | None) -> str:
    """Three decimals, or as many as it takes to show that the ratio is not exactly 1."""
    if ratio is None:
        return ""
    if ratio >= 1e6:
        return figure(ratio)
    decimals = 3
    while ratio != 1 and float(f"{ratio:.{decimals}f}") == 1 and decimals < MOST_DIGITS:
        decimals += 1
    return f"{ratio:.{decimals}f}"


def digits_to_part(first: float, second: float, unit: Unit) -> int:
    """Enough digits that two different numbers do not print alike."""
    a, b = first / unit.factor, second / unit.factor
    parting = (n for n in range(DIGITS, 10) if float(figure(a, n)) != float(figure(b, n)))
    return next(parting, DIGITS)


def value_box(value: Any, unit: Unit, digits: int = DIGITS) -> box.Box:
    match value:
        case None:
            return box.Word("?")
        case bool():
            return box.Word("yes" if value else "no")
        case float() | int():
            return box.Amount(figure(value / unit.factor, digits), unit.terms)
        case str():
            return box.Word(value, quoted=True)
        case tuple():
            return box.Call("", tuple(value_box(each, unit, digits) for each in value))
        case Rows():
            return box.Word(counted(len(value.labels), "row"))
    return box.Word(str(value))


def amount(value: Any, unit: Unit, id: str) -> box.Box:
    """The value, marked as that of the step `id` if it is a number."""
    shown = value_box(value, unit)
    return box.Amount(shown.digits, shown.unit, id) if isinstance(shown, box.Amount) else shown


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"


def round_step(span: float, most: int = 6) -> float:
    """1, 2 or 5 times a power of ten, that cuts `span` into no more than `most` parts."""
    power = 10.0 ** math.floor(math.log10(span / most))
    return next(times * power for times in (1, 2, 5, 10, 20) if span / (times * power) <= most)


def dimension(inches: float, unit: Unit) -> str:
    """A length as plans give it, such as 2 1/2" or 3'-4"; in SI, in millimeters."""
    if any(name in ("mm", "m") for name, _ in unit.terms):
        return f"{figure(inches * _MM)}\xa0mm"
    sixteenths = round(abs(inches) * 16)
    sign = "−" if inches < 0 and sixteenths else ""
    if abs(sixteenths - abs(inches) * 16) > _NEAR_A_SIXTEENTH and abs(inches) < _IN_FEET:
        return f'{sign}{figure(abs(inches), 3)}"'
    feet, rest = divmod(sixteenths, 192) if sixteenths >= 16 * _IN_FEET else (0, sixteenths)
    whole, part = divmod(rest, 16)
    said = [str(whole)] * bool(whole or feet or not part) + [str(Fraction(part, 16))] * bool(part)
    return sign + (f"{feet}'-" if feet else "") + "\xa0".join(said) + '"'


def callout(bars: Bars) -> str:
    """Bars as plans call them out: #5 @ 6 1/2". The spacing is in inches in SI too."""
    if bars.spacing is None:
        return str(bars)
    return f"#{bars.size}\xa0@\xa0{dimension(bars.spacing, PURE)}"
