"""A document as a Word file, with native equations and real styles."""

from .package import write

__all__ = ["write"]
