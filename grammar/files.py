"""Writing a file whole, or not at all."""

import os
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from .problems import Place, fault


def write_atomically(path: Path, data: bytes, make_folder: bool = False) -> None:
    """Replace `path` with `data`. On any failure the earlier file stays as it was."""
    with replacing(path, make_folder) as draft:
        draft.write_bytes(data)


@contextmanager
def replacing(path: Path, make_folder: bool = False) -> Iterator[Path]:
    """A draft to write piece by piece, which takes the place of `path` only if all goes well."""
    with _draft_of(path) as draft:
        if make_folder:
            path.parent.mkdir(parents=True, exist_ok=True)
        yield draft
        if path.is_file():
            draft.chmod(path.stat().st_mode)
        draft.replace(path)


def try_writing(path: Path) -> None:
    """Fails now as a write would later, and changes nothing. Excel locks what it has open."""
    with _draft_of(path) as draft:
        draft.touch()
        if path.is_file() or path.is_dir():
            path.open("r+b").close()


@contextmanager
def writing(path: Path) -> Iterator[None]:
    """Reports trouble with any file, temporary ones too, as a fault in writing `path`."""
    try:
        yield
    except OSError as error:
        hint = (
            "if the file is open in another program, close it and try again"
            if isinstance(error, PermissionError)
            else "check the name, and that its folder and the temporary folder have room"
        )
        message = f"cannot write it: {error.strerror or error}"
        raise fault("unwritable-file", message, Place(str(path)), hint) from error


@contextmanager
def _draft_of(path: Path) -> Iterator[Path]:
    draft = path.parent / f".deckrules-{os.urandom(6).hex()}.tmp"
    try:
        with writing(path):
            yield draft
    finally:
        with suppress(OSError):
            draft.unlink()
