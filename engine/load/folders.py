"""Finds a pack's folder and those of the packs that it extends, and reads their text."""

import hashlib
import os
import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import field, replace
from functools import cached_property
from itertools import pairwise
from pathlib import Path

from ...grammar import limits
from ...grammar.decoding import read_text
from ...grammar.documents import parse_document, read_document
from ...grammar.frozen import frozen
from ...grammar.nodes import Block, Node, as_block, as_items, joined, words
from ...grammar.problems import Place, fault, suggest
from ..version import FORMAT, check_format

MANIFEST = "pack.yaml"
SHIPPED = Path(__file__).resolve().parents[2] / "provisions"
FIRST_RELEASE = SHIPPED / "first-release"
EXAMPLES = SHIPPED.parent / "examples"
_SUFFIXES = (".yaml", ".yml", ".csv")


@frozen
class PackText:
    """A pack's files as text, by their paths from its folder. Nothing outside these is read."""

    folder: Path
    # Every field of every clause leads here, so a traceback would print these thousands of times.
    files: Mapping[str, str] = field(repr=False)
    borrowed: tuple["PackText", ...] = ()
    """The files of other shipped packs that its manifest `borrows`."""
    beside: frozenset[Path] = frozenset()
    """The packs below it in a chain that it does not extend, and so was not written for."""

    def path(self, name: str) -> str:
        return str(self.folder / name)

    @cached_property
    def fingerprint(self) -> str:
        """Changes with any file's name, place or text, since errors and traces quote all three."""
        digest = hashlib.sha256(repr(sorted(self.beside)).encode(errors="replace"))
        for pack in (self, *self.borrowed):
            for name, text in pack.files.items():
                digest.update(f"{pack.path(name)}\0{text}\0".encode(errors="replace"))
        return digest.hexdigest()

    def manifest(self) -> Block:
        return as_block(parse_document(self.files[MANIFEST], self.path(MANIFEST)))


def shipped_packs() -> list[str]:
    return sorted(path.parent.name for path in SHIPPED.glob(f"*/{MANIFEST}"))


def editions() -> list[str]:
    """The shipped packs that are editions of the specification, the newest first."""
    manifests = {name: read_document(SHIPPED / name / MANIFEST) for name in shipped_packs()}
    numbers = {name: int(as_block(top).text("edition", "0")) for name, top in manifests.items()}
    return sorted(filter(numbers.get, numbers), key=lambda name: -numbers[name])


def offered_packs() -> list[str]:
    """The shipped packs, in the order to offer them."""
    return list(dict.fromkeys([*editions(), *shipped_packs()]))


def is_shipped(place: Place) -> bool:
    return place.file.startswith(f"{SHIPPED}{os.sep}")


def find_pack(name: str, base: Path, place: Place | None = None) -> Path:
    """The folder for a shipped name, a path from `base`, or a unique prefix of a shipped name."""
    shipped = shipped_packs()
    if name.casefold() in shipped:
        return SHIPPED / name.casefold()
    if folder := _pack_at(base, name):
        return folder.resolve()
    if os.path.isfile(misnamed := _folder_at(base, name) / f"{MANIFEST}.txt"):  # noqa: PTH113
        hint = f"rename it {MANIFEST}"
        raise fault("unknown-format", "this file's name ends in .txt", Place(str(misnamed)), hint)
    matches = [each for each in shipped if name and each.startswith(name.casefold())]
    if len(matches) == 1:
        return SHIPPED / matches[0]
    if matches:
        message = f"`{name}` could mean {' or '.join(matches)}"
        raise fault("unknown-pack", message, place, "give the whole name")
    hint = f"name a folder that holds {MANIFEST}, or one of: {', '.join(offered_packs())}"
    hint = suggest(name, shipped, hint)
    several = re.findall(r"[\w-]+", name.casefold())
    if several[1:] and all(any(each.startswith(word) for each in shipped) for word in several):
        hint = f"to layer packs, write {','.join(several)}"
    raise fault("unknown-pack", f"there is no pack `{name}`", place, hint)


def _folder_at(base: Path, name: str) -> Path:
    folder = base / name.replace("\\", "/")
    return folder.parent if folder.name == MANIFEST else folder


def _pack_at(base: Path, name: str) -> Path | None:
    folder = _folder_at(base, name)
    # Path.is_file raises on an overlong name.
    return folder if os.path.isfile(folder / MANIFEST) else None  # noqa: PTH113


def pack_names(listed: str, base: Path) -> list[str]:
    """The names in `a,b`. A comma in the name of a pack's folder is no separator."""
    names, parts = [], listed.split(",")
    if len(parts) > limits.PACK_DEPTH:
        return [listed]
    while parts:
        runs = (",".join(parts[:n]).strip() for n in range(len(parts), 1, -1))
        names.append(next((run for run in runs if _pack_at(base, run)), parts[0].strip()))
        del parts[: names[-1].count(",") + 1]
    return names


def find_packs(listed: str, base: Path, place: Place | None = None) -> list[Path]:
    """The folder of each pack that a job, a manifest or an option names."""
    names = pack_names(listed, base)
    if len(names) > 1 and not all(names):
        hint = "put one name on each side of a comma, with no space after it on a command line"
        raise fault("unknown-pack", f"a name is missing in `{listed}`", place, hint)
    return [find_pack(name, base, place) for name in names]


def name_from(base: Path, *folders: Path) -> str:
    """What a file in the folder `base` writes to mean the packs in `folders`, layered."""

    def name(folder: Path) -> str:
        if folder.parent == SHIPPED:
            return folder.name
        try:
            path = Path(os.path.relpath(folder, base.resolve())).as_posix()
        except ValueError:  # On Windows there is no relative path to another drive.
            return folder.as_posix()
        return path if path.startswith(".") else f"./{path}"

    return ",".join(map(name, folders))


def read_chain(
    folders: Path | Sequence[Path],
    permit: Callable[[Path], Path] = Path,
    place: Place | None = None,
) -> list[PackText]:
    """The packs and all that they extend, each once and after its bases.

    `permit` may refuse a folder. `place` is where the packs are named.
    """
    chain: dict[Path, PackText] = {}

    def lay(named: Sequence[Path], above: tuple[Path, ...], place: Place | None) -> None:
        for folder in named:
            if folder in above or len(above) + len(chain) >= limits.PACK_DEPTH:
                depth = limits.PACK_DEPTH
                message = f"packs extend each other in a circle, or more than {depth} deep"
                raise fault("cycle", message, place, "extend a pack that is a base for this")
            if folder not in chain:
                chain[folder] = read(folder, above)
        for earlier, later in pairwise(named):
            _check_layering(earlier, later, chain, place)

    def read(folder: Path, above: tuple[Path, ...]) -> PackText:
        pack = _with_borrowed(read_pack(permit(folder)))
        manifest, bases = pack.manifest(), []
        check_format(manifest.need("format", f"start the file with `format: {FORMAT}`"))
        if extends := manifest.get("extends"):
            bases = find_packs(joined(extends).text, folder, extends.place)
            lay(bases, (*above, folder), extends.place)
        below = {each for base in bases for each in _lineage(base, chain)}
        return replace(pack, beside=frozenset(chain.keys() - below))

    lay([folders] if isinstance(folders, Path) else folders, (), place)
    return list(chain.values())


def named_folders(chain: Sequence[PackText]) -> list[Path]:
    """The fewest packs that a job can name to get this chain."""
    start = max(n for n, pack in enumerate(chain) if not pack.beside)
    ends = [pack.folder for pack, above in pairwise(chain[start:]) if pack.folder in above.beside]
    return [*ends, chain[-1].folder]


def _lineage(folder: Path, chain: Mapping[Path, PackText]) -> set[Path]:
    """The pack and all that it extends."""
    folders = list(chain)
    return set(folders[: folders.index(folder) + 1]) - chain[folder].beside


def _check_layering(
    earlier: Path, later: Path, chain: Mapping[Path, PackText], place: Place | None
) -> None:
    first, second, order = earlier.name, later.name, list(chain)
    if earlier == later:
        message, hint = f"`{first}` is named twice", "name it once"
    elif order.index(later) < order.index(earlier):
        message = f"`{second}` cannot prevail over `{first}`, since it lies below it already"
        hint = f"name `{second}` first, or leave it out"
    elif not _lineage(earlier, chain) & _lineage(later, chain):
        message = f"`{first}` and `{second}` share no base, so they cannot be layered"
        hint = "make both extend the same pack, or one the other"
    else:
        return
    raise fault("bad-layering", message, place, hint)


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
    return " ".join(pack.fingerprint for pack in chain)
