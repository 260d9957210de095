"""Typed values to numbers: quantities and bar callouts."""

import re
from dataclasses import replace
from typing import Any

from . import limits
from .decoding import unquoted
from .measures import Callout, Quantity
from .problems import InputError, Place, fault

_DECIMAL = re.compile(r"[0-9]{1,15}(\.[0-9]{1,15})?")
_ON_CENTRE = re.compile(r"\s*\b(o\.?\s?c\.?|c/c|ctrs?\.?)$", re.IGNORECASE)


def parse_quantity(text: str, place: Place | None = None) -> Quantity:
    if _DECIMAL.fullmatch(text):
        return Quantity(float(text))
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
    # Importing lark takes a tenth of a short run.
    from .quantity_parser import parsed

    try:
        value = parsed(text, start)
    except InputError as error:
        raise InputError(*(replace(each, place=place) for each in error.problems)) from error
    if value is None:
        what = start.replace("_", " ") if start != "quantity" else "a quantity"
        raise fault("bad-value", f"cannot read `{text}` as {what}", place, hint)
    return value
