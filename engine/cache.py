"""Keeps costly results between runs, so that a repeat run imports no sympy, pint or networkx.

Entries live in the user's cache folder, never beside a pack. An entry that is absent, stale,
damaged or unwritable costs time and changes no result.
"""

import hashlib
import os
import pickle
import sys
from collections.abc import Callable
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import TypeVar

from ..grammar import parsers, problems
from ..grammar.problems import InputError
from .files import write_atomically
from .version import VERSION

T = TypeVar("T")
_KEPT_ENTRIES = 100


def cached(key: str, build: Callable[[], T]) -> T:
    """The result of `build`, which must depend on nothing but `key` and the program."""
    name = hashlib.sha256(f"{_program()}\0{key}".encode(errors="replace")).hexdigest()
    path = _folder() / f"{name[:32]}.pickle"
    with suppress(Exception):
        data = path.read_bytes()
        if data[:32] == _seal(name, data[32:]):
            return pickle.loads(data[32:])
    result = build()
    with suppress(OSError, InputError, RecursionError):
        payload = pickle.dumps(result, pickle.HIGHEST_PROTOCOL)
        path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
        write_atomically(path, _seal(name, payload) + payload)
        entries = sorted(path.parent.glob("*.pickle"), key=lambda entry: entry.stat().st_mtime)
        for old in entries[:-_KEPT_ENTRIES]:
            old.unlink()
    return result


parsers.keep = cached


def _seal(name: str, payload: bytes) -> bytes:
    return hashlib.sha256(name.encode() + payload).digest()


def _folder() -> Path:
    if chosen := os.environ.get("DECKRULES_CACHE"):
        return Path(chosen)
    from platformdirs import user_cache_path

    return user_cache_path("deckrules", appauthor=False)


@cache
def _program() -> str:
    """Names this very code: the version alone would miss an install from a later commit."""
    digest = hashlib.sha256(f"{VERSION} {sys.version}".encode())
    for folder in (Path(__file__).parent, Path(problems.__file__).parent):
        for path in sorted(folder.rglob("*")):
            if path.suffix in (".py", ".lark"):
                digest.update(path.read_bytes())
    return digest.hexdigest()
