"""Lets the functions that one run of a sweep calls share costly results."""

import hashlib
import pickle
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Any, TypeVar

T = TypeVar("T")
_kept: ContextVar[dict[bytes, Any]] = ContextVar("kept")


@contextmanager
def sharing() -> Iterator[None]:
    """Results are kept only within this, so that memory does not grow with the runs."""
    token = _kept.set({})
    try:
        yield
    finally:
        _kept.reset(token)


def shared(function: Callable[..., T], *args: Any) -> T:
    """`function(*args)`, unless it has been called with just these numbers and arrays before."""
    kept = _kept.get({})
    call = pickle.dumps((function, args), pickle.HIGHEST_PROTOCOL)
    if (key := hashlib.sha256(call).digest()) not in kept:
        kept[key] = function(*args)
    return kept[key]
