"""Drawings made from a job's values, as SVG. A pack says which stands where, and what feeds it."""

from .placing import drawings_of
from .plans import FORM, INPUTS, PLANS
from .ratios import ratio_bars

__all__ = ["FORM", "INPUTS", "PLANS", "drawings_of", "ratio_bars"]
