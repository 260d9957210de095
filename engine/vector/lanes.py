"""Groups of lanes, and the signals that send a group back to be worked another way."""

from collections.abc import Sequence
from typing import Any

import numpy as np

Array = np.ndarray[Any, Any]


class Diverged(Exception):
    """The lanes take different ways. Those with the same label stay together."""

    def __init__(self, labels: Array) -> None:
        self.labels = labels


class Unvectorised(Exception):
    """This provision has no form for arrays, and must be worked case by case."""


def agreed(truths: Any) -> bool:
    """The yes or no that every lane gives."""
    if not isinstance(truths, np.ndarray):
        return bool(truths)
    count = np.count_nonzero(truths)
    if 0 < count < len(truths):
        raise Diverged(truths)
    return bool(count)


def same(numbers: Array) -> int:
    """The whole number that every lane has."""
    if numbers.min() != numbers.max():
        raise Diverged(numbers)
    return int(numbers[0])


class _Strict(np.ndarray):
    def __bool__(self) -> bool:
        return agreed(np.asarray(self, bool))

    def __round__(self) -> int:
        return same(np.rint(np.asarray(self)))


def strict(numbers: Array) -> Any:
    """The numbers, for code that was written for one case. Where that makes a choice or takes a
    count, lanes that disagree part."""
    return numbers.view(_Strict)


def stacked(numbers: Sequence[Any], lanes: int) -> Array:
    """A row for each of the numbers, which may be one float for all the lanes."""
    rows = np.empty((len(numbers), lanes))
    for n, each in enumerate(numbers):
        rows[n] = each
    return rows


def groups_of(labels: Array) -> list[Array]:
    """The positions of each label, in rising order."""
    if labels.dtype == bool:
        return [found for found in map(np.flatnonzero, (labels, ~labels)) if len(found)]
    order = np.argsort(labels, kind="stable")
    return np.split(order, np.flatnonzero(np.diff(labels[order])) + 1)


def combined(columns: list[Array], count: int) -> Array:
    """One label for each distinct combination of the columns' values."""
    labels = np.zeros(count, np.intp)
    for column in columns:
        _, codes = np.unique(column, return_inverse=True)
        _, labels = np.unique(labels * count + codes, return_inverse=True)
    return labels
