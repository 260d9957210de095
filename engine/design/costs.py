"""Least total cost over several choices, without listing every combination.

A table has one axis for each mat, of length 1 where it does not depend on that mat. A cost of
infinity forbids a combination. Mats are taken out one at a time (variable elimination), so the
work grows with the largest group that one check ties together, not with the whole product.
"""

import math
from collections.abc import Collection, Iterable, Sequence
from functools import reduce

import numpy as np

from ...grammar import limits
from ...grammar.problems import fault
from ..values.arithmetic import TOLERANCE
from ..vector.lanes import Array


def refuse_beyond_limit(count: int) -> None:
    if count > limits.DESIGN_CANDIDATES:
        message = (
            f"this design needs at least {count:,} candidates, "
            f"and the limit is {limits.DESIGN_CANDIDATES:,}"
        )
        hint = "hold some bars with --keep, or give the pack fewer sizes or longer steps"
        raise fault("too-large", message, None, hint)


def merged(tables: Iterable[Array]) -> list[Array]:
    """The same costs, in one table for each set of mats."""
    by_shape: dict[tuple[int, ...], Array] = {}
    for table in tables:
        by_shape[table.shape] = by_shape.get(table.shape, 0.0) + table
    return list(by_shape.values())


def least(tables: Sequence[Array], keep: Collection[int] = ()) -> Array:
    """The least total for each combination of the mats in `keep`."""
    tables = merged(tables)
    while axes := {a for t in tables for a, n in enumerate(t.shape) if n > 1 and a not in keep}:
        size, axis = min((_size([t for t in tables if t.shape[a] > 1]), a) for a in axes)
        refuse_beyond_limit(size)
        joined = reduce(np.add, [table for table in tables if table.shape[axis] > 1])
        tables = [t for t in tables if t.shape[axis] == 1] + [joined.min(axis, keepdims=True)]
    return reduce(np.add, tables)


def is_possible(tables: Sequence[Array]) -> bool:
    return bool(np.isfinite(least(tables)).all())


def held(tables: Sequence[Array], axis: int, index: int) -> list[Array]:
    """The tables with one mat held at one option."""
    return [table.take([index], axis) if table.shape[axis] > 1 else table for table in tables]


def ranked(tables: Sequence[Array], axis: int, by_cost: bool) -> list[int]:
    """The possible options of a mat: by least total, or as they stand. Ties stay as they stand."""
    totals = least(tables, [axis]).ravel()
    possible = np.flatnonzero(np.isfinite(totals))
    if by_cost and len(possible):
        scale = TOLERANCE * totals[possible].max() or 1.0
        excess = np.round((totals[possible] - totals[possible].min()) / scale)
        possible = possible[np.argsort(excess, kind="stable")]
    return possible.tolist()


def best(tables: Sequence[Array], by_cost: bool) -> list[int]:
    """An option for each mat. A held mat has only option 0 left."""
    picks = []
    for axis in range(tables[0].ndim):
        picks.append(ranked(tables, axis, by_cost)[0])
        tables = held(tables, axis, picks[-1])
    return picks


def _size(tables: Sequence[Array]) -> int:
    return math.prod(np.broadcast_shapes(*(table.shape for table in tables)))
