"""Works a costly function once for each distinct set of arguments that the lanes have."""

from collections.abc import Callable
from typing import Any

import numpy as np

from ..values.arithmetic import Undefined
from .columns import filled, hollowed
from .lanes import Array, Diverged, Unvectorised, agreed, same, strict

# Fewer sets of arguments than this are quicker worked one by one.
FEWEST = 4


def for_distinct(for_one: Callable[..., Any], for_many: Callable[..., Any]) -> Callable[..., Any]:
    """`for_many` takes a count of lanes, and then arguments whose arrays are `strict`.

    Lanes for which the function has no value are left to the scalar worker, which says why.
    """

    def call(*args: Any) -> Any:
        numbers: list[Any] = []
        shape = hollowed(args, numbers)
        arrays = [each for each in numbers if isinstance(each, np.ndarray)]
        table = np.array(np.broadcast_arrays(*arrays) if len({*map(len, arrays)}) > 1 else arrays)
        common = sum(each for each in numbers if isinstance(each, float))
        if not agreed(np.isfinite(table).all(0) & np.isfinite(common)):
            raise Unvectorised
        kept, like = _alike(table)
        table = table.take(kept, 1)

        def with_own(varied: Any) -> Any:
            own = iter(varied)
            return filled(shape, (n if isinstance(n, float) else next(own) for n in numbers))

        try:
            if len(kept) < FEWEST:
                result = _one_by_one(for_one, list(map(with_own, table.T.tolist())))
            else:
                result = for_many(len(kept), *with_own(strict(table)))
        except Diverged as parting:
            raise Diverged(parting.labels[like]) from None
        except Undefined:
            raise Unvectorised from None
        found: list[Any] = []
        shape = hollowed(result, found)
        return filled(shape, (n if isinstance(n, float) else np.asarray(n)[like] for n in found))

    return call


def _one_by_one(function: Callable[..., Any], cases: list[Any]) -> Any:
    shapes, numbers = [], []
    for args in cases:
        numbers.append(own := [])
        try:
            shapes.append(hollowed(function(*args), own))
        except ArithmeticError:
            shapes.append(None)
    same(np.array([shapes.index(each) for each in shapes]))
    if shapes[0] is None:
        raise Unvectorised
    return filled(shapes[0], iter(np.array(numbers).T))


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
