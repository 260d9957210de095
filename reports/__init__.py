"""A trace to a report. These names are the public API."""

from .formats import render, write_report

__all__ = ["render", "write_report"]
