"""Drawings made from a job's values, as SVG. A pack says which stands where, and what feeds it."""

from .placing import drawings_of
from .plans import INPUTS
from .ratios import ratio_bars

__all__ = ["INPUTS", "drawings_of", "ratio_bars"]
