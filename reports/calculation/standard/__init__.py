"""The calculation that an engineer submits: each equation once, and its other places in tables."""

from .sections import in_standard

__all__ = ["in_standard"]
