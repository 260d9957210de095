"""Ranges of numbers, and how each number is typed in a job."""

import re

from ...grammar.problems import Place, fault
from ..values.arithmetic import floor
from ..values.kinds import Kind

_FEET_AND_INCHES = re.compile(r"\d\s*('(?!')|(ft|feet|foot)\.?[ -]+\d)", re.IGNORECASE)


def typed_as(number: float, kind: Kind) -> str:
    return f"{number / kind.unit.factor:.12g} {kind.unit}".strip()


def as_feet_and_inches(inches: float) -> str:
    feet, rest = divmod(round(inches, 8), 12)
    return f"{feet:.0f}'-{rest:.10g}\""


def in_feet_and_inches(text: str) -> bool:
    return bool(_FEET_AND_INCHES.search(text))


def stepped(low: float, high: float, step: float, most: int, place: Place) -> list[float]:
    """From `low` up to `high`, which is included if a step lands on it."""
    if step <= 0 or high < low:
        hint = "put the lower end first, and make the step greater than zero"
        raise fault("bad-value", "this range holds no values", place, hint)
    count = floor(min((high - low) / step, 1e18)) + 1
    if count > most:
        message = f"this range holds {count:,.0f} values, and the limit is {most:,}"
        raise fault("too-large", message, place, "use a longer step or a shorter range")
    return [low + index * step for index in range(int(count))]
