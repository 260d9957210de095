"""Typed values to numbers: quantities and bar callouts."""

import math
import re
import unicodedata
from dataclasses import replace
from functools import cache, lru_cache
from pathlib import Path
from typing import Any

from lark import Lark, Token, Transformer, UnexpectedInput, v_args

from . import limits
from .decoding import plain_marks, unquoted
from .frozen import frozen
from .parsers import parser_for
from .problems import InputError, Place, fault
from .unit_names import UnitTerms, parse_unit

_VULGAR = re.compile("[¼-¾⅐-⅞]")
_THOUSANDS = re.compile(r"[1-9][0-9]{0,2}(,[0-9]{3})+(\.[0-9]*)?")
_ON_CENTRE = re.compile(r"\s*\b(o\.?\s?c\.?|c/c|ctrs?\.?)$", re.IGNORECASE)
_INCH: UnitTerms = (("in", 1),)
_FOOT: UnitTerms = (("ft", 1),)


@frozen
class Quantity:
    number: float
    unit: UnitTerms = ()


@frozen
class Callout:
    """Bars of one size, at a spacing or by count."""

    size: int
    spacing: Quantity | None = None
    count: int | None = None


def parse_quantity(text: str, place: Place | None = None) -> Quantity:
    hint = "write a number and its unit, such as 9 ft, 9'-6\", 8 1/2 in or 4 ksi"
    return _parse(text, "quantity", place, hint)


def parse_spaced_bars(text: str, place: Place | None = None) -> Callout:
    hint = "write a size and a spacing, such as '#4 @ 6 in'"
    return _parse(_ON_CENTRE.sub("", _bare(text)), "spaced_bars", place, hint)


def parse_counted_bars(text: str, place: Place | None = None) -> Callout:
    return _parse(_bare(text), "counted_bars", place, "write a count and a size, such as '4 #5'")


def _bare(callout: str) -> str:
    """The quotes that a job file needs are copied into forms, sheets and the command line."""
    callout = unquoted(callout)
    return callout[1:-1] if callout[:1] in ("'", '"') and callout[-1] == callout[0] else callout


def _parse(text: str, start: str, place: Place | None, hint: str) -> Any:
    if len(text) > limits.VALUE_LENGTH:
        raise fault("too-large", "the value is too long", place, hint)
    try:
        return _parsed(text, start)
    except UnexpectedInput as error:
        what = start.replace("_", " ") if start != "quantity" else "a quantity"
        raise fault("bad-value", f"cannot read `{text}` as {what}", place, hint) from error
    except InputError as error:
        raise InputError(*(replace(each, place=place) for each in error.problems)) from error


@lru_cache(maxsize=4096)
def _parsed(text: str, start: str) -> Any:
    plain = plain_marks(_VULGAR.sub(_spelt_out, unquoted(text)))
    return _parser().parse(" ".join(plain.split()), start=start)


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
