"""Groups of lanes, and the signals that send a group back to be worked another way."""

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
