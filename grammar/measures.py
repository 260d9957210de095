"""What a typed value comes to."""

from .frozen import frozen
from .unit_names import UnitTerms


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
