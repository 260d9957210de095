"""Finds a pack's folder and those of the packs that it extends, and reads their text."""

import hashlib
import os
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from pathlib import Path

from ...grammar import limits
from ...grammar.decoding import read_text
from ...grammar.documents import parse_document
from ...grammar.nodes import Block, Node, as_block, as_items, words
from ...grammar.problems import Place, fault, suggest
from ..version import FORMAT, check_format

MANIFEST = "pack.yaml"
SHIPPED = Path(__file__).resolve().parents[2] / "provisions"
FIRST_RELEASE = SHIPPED / "first-release"
EXAMPLES = SHIPPED.parent / "examples"
_SUFFIXES = (".yaml", ".yml", ".csv")


@dataclass(frozen=True)
class PackText:
    """A pack's files as text, by their paths from its folder. Nothing outside these is read."""

    folder: Path
    files: Mapping[str, str]
    borrowed: tuple["PackText", ...] = ()
    """The files of other shipped packs that its manifest `borrows`."""

    def path(self, name: str) -> str:
        return str(self.folder / name)

    def manifest(self) -> Block:
        return as_block(parse_document(self.files[MANIFEST], self.path(MANIFEST)))


def shipped_packs() -> list[str]:
    return sorted(path.parent.name for path in SHIPPED.glob(f"*/{MANIFEST}"))


def is_shipped(place: Place) -> bool:
    return place.file.startswith(f"{SHIPPED}{os.sep}")


def find_pack(name: str, base: Path, place: Place | None = None) -> Path:
    """The folder for a shipped name, a path from `base`, or a unique prefix of a shipped name."""
    shipped = shipped_packs()
    if name.casefold() in shipped:
        return SHIPPED / name.casefold()
    folder = base / name.replace("\\", "/")
    folder = folder.parent if folder.name == MANIFEST else folder
    if os.path.isfile(folder / MANIFEST):  # noqa: PTH113 (Path.is_file raises on an overlong name)
        return folder.resolve()
    if os.path.isfile(misnamed := folder / f"{MANIFEST}.txt"):  # noqa: PTH113
        hint = f"rename it {MANIFEST}"
        raise fault("unknown-format", "this file's name ends in .txt", Place(str(misnamed)), hint)
    matches = [each for each in shipped if name and each.startswith(name.casefold())]
    if len(matches) == 1:
        return SHIPPED / matches[0]
    if matches:
        message = f"`{name}` could mean {' or '.join(matches)}"
        raise fault("unknown-pack", message, place, "give the whole name")
    hint = f"name a folder that holds {MANIFEST}, or one of: {', '.join(shipped)}"
    raise fault("unknown-pack", f"there is no pack `{name}`", place, suggest(name, shipped, hint))


def name_from(base: Path, folder: Path) -> str:
    """What a file in the folder `base` writes to mean the pack in `folder`."""
    if folder.parent == SHIPPED:
        return folder.name
    try:
        path = Path(os.path.relpath(folder, base.resolve())).as_posix()
    except ValueError:  # On Windows there is no relative path to another drive.
        return folder.as_posix()
    return path if path.startswith(".") else f"./{path}"


def read_chain(folder: Path, permit: Callable[[Path], Path] = Path) -> list[PackText]:
    """The pack and all that it extends, the base first. `permit` may refuse a folder."""
    chain = [_with_borrowed(read_pack(permit(folder)))]
    while True:
        manifest = chain[0].manifest()
        check_format(manifest.need("format", f"start the file with `format: {FORMAT}`"))
        if (extends := manifest.get("extends")) is None:
            return chain
        parent = find_pack(words(extends), chain[0].folder, extends.place)
        if any(parent == pack.folder for pack in chain) or len(chain) >= limits.PACK_DEPTH:
            message = f"packs extend each other in a circle, or more than {limits.PACK_DEPTH} deep"
            raise fault("cycle", message, extends.place, "extend a pack that is a base for this")
        chain.insert(0, _with_borrowed(read_pack(permit(parent))))


def _with_borrowed(pack: PackText) -> PackText:
    listed = pack.manifest().get("borrows")
    return replace(pack, borrowed=tuple(map(_lent, as_items(listed)))) if listed else pack


def _lent(node: Node) -> PackText:
    lender, _, name = words(node).partition("/")
    folder = SHIPPED / lender
    if lender not in shipped_packs() or name not in (path.name for path in folder.glob("*.yaml")):
        message = f"`{words(node)}` is not a file of a shipped pack"
        raise fault("outside-pack", message, node.place, "write PACK/FILE.yaml")
    return PackText(folder, {name: read_text(folder / name)})


def read_pack(folder: Path) -> PackText:
    files: dict[str, str] = {}
    for root, folders, names in os.walk(folder):
        here = Path(root)
        folders[:] = [f for f in folders if f[0] != "." and not (here / f / MANIFEST).exists()]
        for path in (here / name for name in names if not name.startswith((".", "~$"))):
            place = Place(str(path))
            if path.name.lower().endswith((".yaml.txt", ".yml.txt")):
                # Windows hides the extension, so the file's rules would seem to be in force.
                hint = f"rename it {path.stem}, or move it out of the pack"
                raise fault("unknown-format", "this file's name ends in .txt", place, hint)
            if path.suffix.lower() not in _SUFFIXES:
                continue
            if not (path.is_file() and path.resolve().is_relative_to(folder)):
                message = "this is a link out of the pack's folder, or not a plain file"
                raise fault("outside-pack", message, place, "copy the file into the folder")
            if len(files) >= limits.PACK_FILES:
                message = f"the pack has more than {limits.PACK_FILES:,} files"
                raise fault("too-large", message, place, "give the pack a folder of its own")
            name = path.relative_to(folder).as_posix()
            files[MANIFEST if name.casefold() == MANIFEST else name] = read_text(path)
    return PackText(folder, dict(sorted(files.items())))


def fingerprint(chain: list[PackText]) -> str:
    """Changes with any file's name, place or text, since errors and traces quote all three."""
    digest = hashlib.sha256()
    for pack in (each for own in chain for each in (own, *own.borrowed)):
        for name, text in pack.files.items():
            digest.update(f"{pack.path(name)}\0{text}\0".encode(errors="replace"))
    return digest.hexdigest()
