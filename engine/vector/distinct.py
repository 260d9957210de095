"""Works a costly function once for each distinct set of arguments that the lanes have."""

from collections.abc import Callable
from typing import Any

import numpy as np

from ..values.arithmetic import Undefined
from .columns import filled, hollowed
from .lanes import Array, Diverged, Unvectorised, agreed, strict


def for_distinct(function: Callable[..., Any]) -> Callable[..., Any]:
    """`function` takes a count of lanes, and then arguments whose arrays are `strict`.

    Lanes for which it has no value are left to the scalar worker, which says why.
    """

    def call(*args: Any) -> Any:
        numbers: list[Any] = []
        shape = hollowed(args, numbers)
        arrays = [each for each in numbers if isinstance(each, np.ndarray)]
        if len({len(each) for each in arrays}) > 1:
            arrays = np.broadcast_arrays(*arrays)
        table = np.array(arrays)
        common = sum(each for each in numbers if isinstance(each, float))
        if not agreed(np.isfinite(table).all(0) & np.isfinite(common)):
            raise Unvectorised
        kept, like = _alike(table)
        rows = iter(strict(table.take(kept, 1)))
        own = (each if isinstance(each, float) else next(rows) for each in numbers)
        try:
            result = function(len(kept), *filled(shape, own))
        except Diverged as parting:
            raise Diverged(parting.labels[like]) from None
        except Undefined:
            raise Unvectorised from None
        found: list[Any] = []
        shape = hollowed(result, found)
        return filled(shape, (n if isinstance(n, float) else np.asarray(n)[like] for n in found))

    return call


def _alike(table: Array) -> tuple[Array, Array]:
    """The columns to keep, and for each column the place among those of one that equals it."""
    lanes = np.arange(table.shape[1])
    # Equal columns have equal sums, and the weights make it rare for others to.
    sums = np.einsum("i,ij->j", np.sqrt(np.arange(len(table)) + np.pi), table)
    _, firsts, group = np.unique(sums, return_index=True, return_inverse=True)
    if len(firsts) == len(lanes):
        return lanes, lanes
    first = firsts[group]
    first = np.where((table == table.take(first, 1)).all(0), first, lanes)
    return np.flatnonzero(first == lanes), (np.cumsum(first == lanes) - 1)[first]
