"""Bytes to text, however an editor or a spreadsheet saved them."""

import codecs
import os
import re
from pathlib import Path

from . import limits
from .problems import Place, fault

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_LINE_ENDS = re.compile("\r+\n|[\r\x85\u2028\u2029]")
_SPACES = re.compile("[\xa0\u2000-\u200a\u202f\u205f\u3000]")
_INVISIBLE = re.compile("[\u200b\u2060\ufeff]|\x1a\\s*$")
_PLAIN = str.maketrans(
    "‘’′´“”″−–—‑‐⁄×·⋅º˚０１２３４５６７８９．", "''''\"\"\"-----/***°°0123456789."
)


def read_bytes(path: Path) -> bytes:
    place = Place(str(path))
    try:
        if path.is_dir():
            raise fault("unreadable-file", "this is a folder, not a file", place, "name a file")
        with path.open("rb") as file:
            data = file.read(limits.FILE_BYTES + 1)
    except (OSError, ValueError) as error:
        cause = getattr(error, "strerror", None) or str(error)
        hint = "check the name, and that no other program has the file locked"
        # Notepad adds .txt to a name, and Explorer hides the last extension.
        for longer in (f"{path}.txt", f"{path}.yaml"):
            hint = f"did you mean `{longer}`?" if os.path.isfile(longer) else hint  # noqa: PTH113
        raise fault("unreadable-file", f"cannot read it: {cause}", place, hint) from error
    if len(data) > limits.FILE_BYTES:
        message = f"the file is larger than {limits.FILE_BYTES:,} bytes"
        raise fault("too-large", message, place, "split it into several files")
    return data


def encoding_of(data: bytes) -> str:
    """The encoding that the bytes mark or show: UTF-8, UTF-16, UTF-32 or else cp1252."""
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    head = data[:200]
    if head.count(0) > len(head) // 4:
        return "utf-16-le" if head[1::2].count(0) > head[::2].count(0) else "utf-16-be"
    try:
        data.decode("utf-8")
    except UnicodeDecodeError:
        return "cp1252"
    return "utf-8"


def decode(data: bytes, file: str) -> str:
    """The text, with plain line ends and plain spaces."""
    encoding = encoding_of(data)
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError as error:
        place = Place(file, data[: error.start].count(b"\n") + 1, 1)
        message = "this is not text in UTF-8, UTF-16 or Windows-1252"
        raise fault("encoding", message, place, "save the file as UTF-8 text") from error
    return plain_lines(text)


def plain_lines(text: str) -> str:
    is_plain = text.isascii() and "\r" not in text
    return plain_spaces(text if is_plain else _LINE_ENDS.sub("\n", text))


def read_text(path: Path) -> str:
    return decode(read_bytes(path), str(path))


def plain_spaces(text: str) -> str:
    # Every run reads every file of its packs, and nearly all have nothing to replace.
    if text.isascii() and "\x1a" not in text:
        return text
    return _SPACES.sub(" ", _INVISIBLE.sub("", text))


def plain_marks(text: str) -> str:
    """Undo a word processor's curly quotes and dashes, one character for one."""
    return plain_spaces(text).translate(_PLAIN)


def unquoted(text: str) -> str:
    """Without curly quotes around the whole, which YAML does not take for quotes."""
    text = text.strip()
    return text[1:-1] if len(text) > 1 and text[0] in "‘“" and text[-1] in "’”" else text
