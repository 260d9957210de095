"""The printed forms of signs and units, shared by every typeset format."""

from functools import lru_cache
from typing import TypeVar

from ...engine.formulas import layout as box
from ...grammar.tree import NEGATE
from ...grammar.unit_names import UnitTerms, unit_text

T = TypeVar("T")
SIGNS = {
    "-": "−",
    NEGATE: "−",
    "*": "⋅",
    "==": "=",
    "!=": "≠",
    "<=": "≤",
    ">=": "≥",
    "=>": "→",
    "in": "∈",
}
_RAISED = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")


@lru_cache(maxsize=256)
def unit_suffix(terms: UnitTerms) -> str:
    """A unit as it follows a number: ` kip·ft/ft`, ` in²`, `°`."""
    text = unit_text(terms).removeprefix("1").replace("*", "·").replace("^", "")
    text = text.translate(_RAISED).replace("degF", "°F")
    return "°" if text == "deg" else text and f"\xa0{text}"


def digits_and_exponent(digits: str) -> tuple[str, str]:
    """`-2.5e-07` as −2.5 and −7. The exponent is empty for a plain number."""
    mantissa, _, exponent = digits.lower().partition("e")
    return mantissa.replace("-", "−"), (exponent and str(int(exponent))).replace("-", "−")


def as_text(part: T) -> str | T:
    """A lone value as ordinary text, so that it matches the table that it stands in."""
    if isinstance(part, box.Amount):
        return part.digits.replace("-", "−") + unit_suffix(part.unit)
    return part.text if isinstance(part, box.Word) else part


def unit_in_brackets(unit: UnitTerms) -> str:
    """What follows the name at the head of a column or along an axis."""
    return f" ({unit_suffix(unit).strip()})" if unit else ""
