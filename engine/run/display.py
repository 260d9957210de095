"""How a result shows in a notebook.

The engine typesets nothing. It asks the entry points of the group `deckrules.display`, where
pyproject.toml names the reports' own writer for each type.
"""

from collections.abc import Callable
from functools import cache
from typing import Any


def html_of(result: object) -> str | None:
    """None where no writer is installed, at which a notebook shows the `repr`."""
    write = _writer(type(result).__name__)
    return write(result) if write else None


@cache
def _writer(name: str) -> Callable[[Any], str] | None:
    from importlib.metadata import entry_points

    return next((each.load() for each in entry_points(group="deckrules.display", name=name)), None)
