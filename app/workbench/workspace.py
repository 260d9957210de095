"""The served folder. Every path that a request names passes through here."""

import hashlib
import os
import re
import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from itertools import islice
from pathlib import Path

from ...engine.load.folders import (
    EXAMPLES,
    MANIFEST,
    SHIPPED,
    PackText,
    find_packs,
    name_from,
    offered_packs,
    read_chain,
)
from ...engine.load.loading import load_chain
from ...engine.model.rules import RuleSet
from ...grammar.decoding import read_bytes, read_text
from ...grammar.frozen import frozen
from ...grammar.problems import InputError, Place, fault

YAML = (".yaml", ".yml")
_MOST_FOLDERS = 2_000
_NAMES_RULES = re.compile(r"(?im)^rules\s*:")
_NOT_ON_WINDOWS = re.compile(
    r'^(con|prn|aux|nul|conin\$|conout\$|(com|lpt)[0-9¹²³]) *(\.|$)|[<>:"|?*\\\x00-\x1f]|[. ]$',
    re.I,
)
_SAVING = threading.Lock()


@frozen
class Workspace:
    folder: Path

    def inside(self, name: str | Path) -> Path:
        """The path, with links followed, if it lies in the folder."""
        with suppress(OSError, ValueError, RuntimeError):
            # Checked before links are followed too, since looking at a network path contacts it.
            path = Path(os.path.normpath(self.folder / name))
            if path.is_relative_to(self.folder) and path.resolve().is_relative_to(self.folder):
                return path.resolve()
        hint = "move it into that folder, or serve a folder that holds it"
        raise fault("outside-folder", f"`{name}` is outside {self.folder}", None, hint)

    def name_of(self, path: Path) -> str:
        return path.relative_to(self.folder).as_posix()

    def yaml_file(self, name: str) -> Path:
        if (path := self.inside(name)).suffix.lower() not in YAML:
            raise fault("unknown-format", f"`{name}` is no YAML file", None, "end it with .yaml")
        return path

    def example(self, name: str) -> Path:
        if name not in self.examples():
            raise fault("unreadable-file", f"there is no example `{name}`")
        return EXAMPLES / name

    def examples(self) -> list[str]:
        return sorted(path.name for path in EXAMPLES.glob("*.yaml"))

    def jobs(self) -> list[str]:
        found = []
        for path in (path for path in self._files() if path.suffix.lower() in YAML):
            with suppress(InputError):
                if _NAMES_RULES.search(read_text(self.inside(path))):
                    found.append(self.name_of(path))
        return found

    def own_packs(self) -> list[str]:
        return [self.pack_name(path.parent) for path in self._files() if path.name == MANIFEST]

    def packs(self) -> list[str]:
        return [*offered_packs(), *self.own_packs()]

    def pack_name(self, *folders: Path) -> str:
        return name_from(self.folder, *folders)

    def find(self, packs: str, base: Path | None = None) -> list[Path]:
        """The folder of each pack that is named: a shipped one, or one in the workspace."""
        base = base or self.folder
        for name in (packs, *packs.split(",")):
            if "/" in name or "\\" in name:
                self.inside(base / name.strip().replace("\\", "/"))
        return list(map(self._permit, find_packs(packs, base)))

    def chain(self, packs: str) -> list[PackText]:
        return read_chain(self.find(packs), self._permit)

    def rules(self, packs: str) -> RuleSet:
        return load_chain(self.chain(packs))

    @contextmanager
    def saving(self, path: Path, stamp: str) -> Iterator[None]:
        """Allows a write to `path`, if it is new, or still as it was when it had `stamp`."""
        if path.is_relative_to(SHIPPED):
            raise fault("read-only", "shipped packs are read-only", None, "save in your own pack")
        for part in path.relative_to(self.folder).parts:
            if _NOT_ON_WINDOWS.search(part) and not path.is_file():
                hint = 'avoid < > : " | ? * and the names CON, PRN, AUX, NUL, COM1 and LPT1'
                raise fault("bad-name", f"Windows does not allow the name `{part}`", None, hint)
        with _SAVING:
            if stamp_of(path) not in (stamp, ""):
                said = "has changed on disk since it was opened" if stamp else "exists already"
                hint = "reload the page to see it as it is now, or " if stamp else ""
                hint += "save under another name"
                raise fault("changed", f"the file {said}", Place(self.name_of(path)), hint)
            yield

    def _permit(self, folder: Path) -> Path:
        return folder if folder.parent == SHIPPED else self.inside(folder)

    def _files(self) -> Iterator[Path]:
        for root, folders, names in islice(os.walk(self.folder), _MOST_FOLDERS):
            here = Path(root)
            folders[:] = sorted(f for f in folders if f[0] != "." and here / f != SHIPPED)
            yield from (here / name for name in sorted(names) if name[0] != ".")


def stamp_of(path: Path) -> str:
    """Changes with the file's content, and is empty if there is no file."""
    return hashlib.sha256(read_bytes(path)).hexdigest()[:16] if os.path.lexists(path) else ""
