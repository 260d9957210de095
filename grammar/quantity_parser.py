"""Reads text by `quantity.lark`, and builds its value."""

import math
import re
import unicodedata
from dataclasses import replace
from functools import cache, lru_cache
from pathlib import Path
from typing import Any

from lark import Lark, Token, Transformer, UnexpectedInput, v_args

from .decoding import plain_marks, unquoted
from .measures import Callout, Quantity
from .parsers import parser_for
from .problems import fault
from .unit_names import UnitTerms, parse_unit

_VULGAR = re.compile("[¼-¾⅐-⅞]")
_THOUSANDS = re.compile(r"[1-9][0-9]{0,2}(,[0-9]{3})+(\.[0-9]*)?")
_INCH: UnitTerms = (("in", 1),)
_FOOT: UnitTerms = (("ft", 1),)


@lru_cache(maxsize=4096)
def parsed(text: str, start: str) -> Quantity | Callout | None:
    """None, for text that the grammar does not know."""
    plain = plain_marks(_VULGAR.sub(_spelt_out, unquoted(text)))
    try:
        value: Any = _parser().parse(" ".join(plain.split()), start=start)
    except UnexpectedInput:
        return None
    return value


def _spelt_out(fraction: re.Match[str]) -> str:
    return " " + unicodedata.normalize("NFKC", fraction[0])


@cache
def _parser() -> Lark:
    grammar = Path(__file__).with_name("quantity.lark").read_text("utf-8")
    starts = ["quantity", "spaced_bars", "counted_bars"]
    return parser_for(grammar, _Build(), starts)


@v_args(inline=True)
class _Build(Transformer):
    def whole(self, digits: Token) -> float:
        if "," in digits and not _THOUSANDS.fullmatch(digits):
            hint = f"use a point for decimals: {digits.replace(',', '.')}"
            raise fault("bad-value", f"the comma in `{digits}` is ambiguous", None, hint)
        number = float(digits.replace(",", ""))
        if not math.isfinite(number) or abs(number) > 1e30:
            raise fault("bad-value", f"`{digits}` is too large", None, "check the number")
        return number

    def fraction(self, text: Token) -> float:
        top, bottom = map(int, text.split("/"))
        if top >= bottom:
            # 81/2 is a slip for 8 1/2 far more often than it means 40.5.
            hint = "put a space before the fraction (8 1/2), or write a decimal"
            raise fault("bad-value", f"`{text}` is not a proper fraction", None, hint)
        return top / bottom

    def mixed(self, digits: Token, fraction: Token) -> float:
        if not digits.isdigit():
            message = f"`{digits} {fraction}` mixes a decimal with a fraction"
            raise fault("bad-value", message, None, "write one or the other")
        return self.whole(digits) + self.fraction(fraction)

    def measure(self, number: float, unit: Token | None) -> Quantity:
        if unit is None:
            return Quantity(number)
        marked = {"FEET": _FOOT, "INCHES": _INCH}.get(unit.type)
        return Quantity(number, marked or parse_unit(f"1{unit}" if unit[0] == "/" else unit, None))

    def feet_inches(self, feet: float, _mark: Token, inches: float, _end: Token | None) -> Quantity:
        if inches >= 12 and feet:
            message = f"{inches:g} inches is a foot or more"
            raise fault("bad-value", message, None, "keep the inches below 12")
        return Quantity(12 * feet + inches, _INCH)

    def quantity(self, sign: Token | None, value: Quantity) -> Quantity:
        return replace(value, number=-value.number + 0.0) if sign == "-" else value

    def spaced_bars(self, size: Token, spacing: Quantity) -> Callout:
        return Callout(int(size), spacing=Quantity(spacing.number, spacing.unit or _INCH))

    def counted_bars(self, count: Token, size: Token) -> Callout:
        return Callout(int(size), count=int(count))
