"""Arguments that name an output or a pack. They are checked before any work is done."""

import os
from pathlib import Path
from typing import Any

import click

from ..engine.load.folders import MANIFEST, SHIPPED, pack_names, read_pack, shipped_packs
from ..grammar.decoding import read_text
from ..grammar.documents import parse_document
from ..grammar.files import try_writing
from ..grammar.nodes import Block
from ..grammar.problems import Place, fault


class _Output(click.Path):
    def convert(self, value: Any, param: click.Parameter | None, ctx: click.Context | None) -> Path:
        path = Path(value)
        if not os.path.isdir(path.parent):  # noqa: PTH112 (Path.is_dir raises on an overlong name)
            message = f"there is no folder `{path.parent}`"
            raise fault("unwritable-file", message, Place(str(path)), "make it, or name another")
        if _is_part_of_a_pack(path):
            message = "this would replace a file of a rule pack"
            raise fault("unwritable-file", message, Place(str(path)), "name another file")
        try_writing(path)
        return path


def _is_part_of_a_pack(path: Path) -> bool:
    """Jobs and results may be kept in a pack's folder too, and those may be replaced."""
    if path.name.casefold() == MANIFEST:
        return True
    if path.suffix.lower() not in (".csv", ".yaml", ".yml") or not os.path.isfile(path):  # noqa: PTH113
        return False
    folder = next((up for up in path.resolve().parents if (up / MANIFEST).is_file()), None)
    if folder is None:
        return False
    if path.suffix.lower() == ".csv":
        files = read_pack(folder).files.items()
        return any(path.name in text for name, text in files if not name.lower().endswith(".csv"))
    from ..engine.load.statements import SECTIONS

    top = parse_document(read_text(path), str(path))
    return isinstance(top, Block) and any(section in top for section in SECTIONS)


class _Pack(click.types.StringParamType):
    def convert(self, value: Any, param: click.Parameter | None, ctx: click.Context | None) -> str:
        warn_if_hidden(value, Path())
        return value


def warn_if_hidden(packs: str, base: Path) -> None:
    """An edited copy of a shipped pack often keeps its name, and that name is not the copy's."""
    for pack in pack_names(packs, base):
        folder = base / pack
        is_taken = pack.casefold() in shipped_packs() and (folder / MANIFEST).is_file()
        if is_taken and folder.resolve().parent != SHIPPED:
            said = f"warning: `{pack}` is the shipped pack; for your folder, write ./{pack}"
            click.echo(said, err=True)


OUTPUT = _Output(path_type=Path)
PACK = _Pack()
