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
from itertools import accumulate
from pathlib import Path
from typing import Any, TypeVar

from .files import write_atomically
from .problems import InputError

T = TypeVar("T")
_KEPT_ENTRIES = 1000
_KEPT_BYTES = 300_000_000
_HERE = Path(__file__).parent


def cached(key: str, build: Callable[[], T], code: Path = _HERE) -> T:
    """The result of `build`. It must depend only on `key`, this package and the folder `code`."""
    if (result := recall(key, code)) is None:
        keep(key, result := build(), code)
    return result


def recall(key: str, code: Path = _HERE) -> Any:
    """What was last kept under `key`, or None."""
    name, path = _entry(key, code)
    with suppress(Exception):
        data = memoryview(path.read_bytes())
        if data[:32] == _seal(name, data[32:]):
            with suppress(OSError):
                path.touch()  # The entries that go first are those longest unused.
            return pickle.loads(data[32:])
    return None


def keep(key: str, value: object, code: Path = _HERE) -> None:
    name, path = _entry(key, code)
    with suppress(OSError, InputError, RecursionError):
        payload = pickle.dumps(value, pickle.HIGHEST_PROTOCOL)
        path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
        write_atomically(path, _seal(name, payload) + payload)
        _drop_longest_unused(path.parent)


def _drop_longest_unused(folder: Path) -> None:
    """By size, so that the many small entries of an author do not push out the shipped packs."""
    entries = [each for each in os.scandir(folder) if each.name.endswith(".pickle")]
    entries.sort(key=lambda each: -each.stat().st_mtime)
    sizes = accumulate(each.stat().st_size for each in entries)
    for count, (entry, size) in enumerate(zip(entries, sizes, strict=True)):
        if count and (count >= _KEPT_ENTRIES or size > _KEPT_BYTES):
            Path(entry.path).unlink()


def _entry(key: str, code: Path) -> tuple[str, Path]:
    whole = f"{_digest(_HERE)}{_digest(code)}\0{key}"
    name = hashlib.sha256(whole.encode(errors="replace")).hexdigest()
    return name, _folder() / f"{name[:32]}.pickle"


def _seal(name: str, payload: bytes | memoryview) -> bytes:
    seal = hashlib.sha256(name.encode())
    seal.update(payload)
    return seal.digest()


def _folder() -> Path:
    if chosen := os.environ.get("DECKRULES_CACHE"):
        return Path(chosen)
    from platformdirs import user_cache_path

    return user_cache_path("deckrules", appauthor=False)


@cache
def _digest(folder: Path) -> str:
    """Names this very code: a version number would miss an install from a later commit."""
    digest = hashlib.sha256(sys.version.encode())
    for root, folders, names in os.walk(folder):
        folders[:] = sorted(set(folders) - {"__pycache__"})
        for name in sorted(names):
            if name.endswith((".py", ".lark")):
                digest.update(Path(root, name).read_bytes())
    return digest.hexdigest()
