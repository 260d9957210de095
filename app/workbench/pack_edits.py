"""One file of a user's pack, as it stands in the editor."""

from contextlib import suppress
from dataclasses import replace
from functools import cached_property
from pathlib import Path

from ...engine import InputError, RuleSet
from ...engine.authoring.first_drafts import new_provision, override_of
from ...engine.formulas.ids import is_call
from ...engine.load.folders import MANIFEST, SHIPPED, PackText, name_from, named_folders
from ...engine.load.loading import load_unsaved
from ...engine.model.definitions import ColumnOf, Lookup
from ...engine.version import FORMAT
from ...grammar.decoding import plain_lines, read_text
from ...grammar.files import write_atomically
from ...grammar.frozen import frozen
from ...grammar.problems import fault
from ...grammar.rewriting import scalar
from .drafts import Draft
from .rules import as_written
from .workspace import stamp_of

_FIRST_PACK = "our-rules"


@frozen
class PackEdit:
    """`into` names the pack's folder. If it is no pack yet, it will extend the draft's rules."""

    draft: Draft
    into: str
    file: str
    text: str
    stamp: str

    @cached_property
    def folder(self) -> Path:
        folder = self.draft.workspace.inside(self.into)
        if folder.is_relative_to(SHIPPED):
            raise fault("read-only", "shipped packs are read-only", None, "name your own pack")
        if not (folder / MANIFEST).is_file() and (folder.is_file() or any(folder.glob("*"))):
            message = f"`{self.into}` is neither a pack nor a new folder"
            raise fault("exists", message, None, "choose another name for the pack")
        return folder

    @cached_property
    def path(self) -> Path:
        path = self.draft.workspace.yaml_file(str(self.folder / self.file))
        names = path.relative_to(self.folder).parts if path.is_relative_to(self.folder) else ["."]
        if path.name.casefold() == MANIFEST or any(name[0] in ".~" for name in names):
            message = f"`{self.file}` cannot hold provisions of this pack"
            raise fault("outside-pack", message, None, "give a plain name, such as covers.yaml")
        return path

    @cached_property
    def chain(self) -> list[PackText]:
        workspace = self.draft.workspace
        if (self.folder / MANIFEST).is_file():
            *below, own = workspace.chain(self._pack_name)
        else:
            below = workspace.chain(self.draft.pack_name)
            lines = {
                "format": str(FORMAT),
                "name": self.folder.name,
                "extends": name_from(self.folder, *named_folders(below)),
            }
            manifest = "".join(f"{key}: {scalar(value)}\n" for key, value in lines.items())
            own = PackText(self.folder, {MANIFEST: manifest})
        text = plain_lines(self.text)
        edited = {self.path.relative_to(self.folder).as_posix(): text}
        return [*below, replace(own, files={**own.files, **edited})]

    @cached_property
    def rules(self) -> RuleSet:
        return load_unsaved(self.chain)

    def save(self) -> "PackEdit":
        """Writes the file, and the pack if it is new, unless the pack would not load."""
        self.rules  # noqa: B018
        files = self.chain[-1].files
        with self.draft.workspace.saving(self.path, self.stamp):
            if not (self.folder / MANIFEST).exists():
                write_atomically(self.folder / MANIFEST, files[MANIFEST].encode(), make_folder=True)
            text = self.text.replace("\r\n", "\n")
            write_atomically(self.path, text.encode(errors="replace"), make_folder=True)
        draft = replace(self.draft, pack=self._pack_name)
        return replace(self, draft=draft, stamp=stamp_of(self.path))

    @property
    def _pack_name(self) -> str:
        """A job that lays this pack over another keeps both."""
        workspace = self.draft.workspace
        with suppress(InputError):
            if workspace.find(self.draft.pack_name)[-1] == self.folder:
                return self.draft.pack_name
        return workspace.pack_name(self.folder)


def open_file(draft: Draft, into: str, file: str) -> PackEdit:
    edit = PackEdit(draft, into.removeprefix("./"), file, "", "")
    return replace(edit, text=read_text(edit.path), stamp=stamp_of(edit.path))


def start_edit(draft: Draft, id: str) -> PackEdit:
    """The file that says the user's own word on `id`, or else a new file for it or a new rule."""
    rules, workspace = draft.rules, draft.workspace
    own = rules.folder
    if own.parent == SHIPPED:
        own = _unused(workspace.folder, _FIRST_PACK, "")
    into = workspace.name_of(own)
    if not id:
        path = _unused(own, "rule", ".yaml")
        return PackEdit(
            draft, into, path.name, new_provision(f"our.{path.stem.replace('-', '_')}"), ""
        )
    provision = as_written(rules, id)
    if isinstance(provision.definition, ColumnOf):
        provision = rules.provisions[provision.for_each]
    elif is_call(provision.id) and isinstance(provision.definition, Lookup):
        provision = rules.provisions[provision.definition.table]
    written = Path(provision.place.file)
    if written.is_relative_to(own) and not written.is_relative_to(SHIPPED):
        return open_file(draft, into, written.relative_to(own).as_posix())
    return PackEdit(
        draft, into, _unused(own, provision.id, ".yaml").name, override_of(provision), ""
    )


def _unused(folder: Path, stem: str, suffix: str) -> Path:
    paths = (folder / f"{stem}{f'-{n}' if n > 1 else ''}{suffix}" for n in range(1, 10_000))
    return next(path for path in paths if not path.exists())
