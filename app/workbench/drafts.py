"""The open job with its unsaved edits.

A draft travels in the address of each page, so the server keeps nothing, Back and Reload work, and
no edit is lost when the server stops.
"""

from collections.abc import Iterable, Mapping
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import cached_property
from pathlib import Path

from flask import g
from werkzeug.datastructures import MultiDict

from ...engine import InputError, Job, RuleSet, Trace, evaluate, load_job
from ...engine.authoring.editing import UNTITLED, key_of, save_job, set_values
from ...engine.load.folders import MANIFEST, name_from
from ...engine.load.loading import load_chain
from ...engine.model.jobs import Setting, read_job
from ...engine.run.givens import told_apart_by_case
from ...engine.version import FORMAT
from ...grammar.documents import parse_document
from ...grammar.files import write_atomically
from ...grammar.nodes import Text, as_block
from ...grammar.problems import Place, fault
from ...grammar.rewriting import flow_text, scalar
from .workspace import Workspace, stamp_of

VALUE = "v."
"""Starts the name of each edit in a form or an address."""
WAS = "was."


@dataclass(frozen=True)
class Draft:
    """`file` is a job of the workspace, `example` a shipped one; with neither, the job is new.

    `typed` holds values by id, and the job's title, `project.` fields and calculations. A form
    sends every field, so it also sends what the file held when it was drawn: that is `was`.
    """

    workspace: Workspace
    file: str = ""
    example: str = ""
    pack: str = ""
    stamp: str = ""
    typed: Mapping[str, str] = field(default_factory=dict)
    was: Mapping[str, str] = field(default_factory=dict)

    @staticmethod
    def read(workspace: Workspace, values: MultiDict[str, str]) -> "Draft":
        typed = {k.removeprefix(VALUE): v for k, v in values.items() if k.startswith(VALUE)}
        # Ticks that were left as drawn are no edit: another rule set has its own usual ones.
        is_as_drawn = set(values.getlist("calculation")) == set(values.getlist("drawn"))
        if "calculation" in values and not is_as_drawn:
            ticked = filter(None, values.getlist("calculation"))
            typed["calculations"] = _as_list(ticked)
        named = (values.get(name, "") for name in ("job", "example", "rules", "stamp"))
        typed = {id: " ".join(text.split()) for id, text in typed.items()}
        was = {k.removeprefix(WAS): v for k, v in values.items() if k.startswith(WAS)}
        return Draft(workspace, *named, typed=typed, was=was)

    @property
    def is_open(self) -> bool:
        return bool(self.file or self.example or self.pack)

    @property
    def state(self) -> dict[str, str]:
        """The arguments of an address that gives this draft."""
        own = self.merged
        typed, pack, stamp = own.typed, own.pack, self.stamp
        with suppress(InputError):
            typed, stamp = own.edits, stamp or self.stamp_now
            pack = "" if pack == self.saved_pack else pack
        named = {"job": self.file, "example": self.example, "rules": pack, "stamp": stamp}
        return {k: v for k, v in named.items() if v} | {VALUE + k: v for k, v in typed.items()}

    @property
    def as_drawn(self) -> dict[str, str]:
        """The hidden fields from which `was` is read."""
        values = {**self.saved_values, "rules": self.saved_pack} if self.file else {}
        return {WAS + self._key(id): text for id, text in values.items()}

    @cached_property
    def stamp_now(self) -> str:
        return stamp_of(self.path) if self.file and self.path else ""

    @cached_property
    def is_outdated(self) -> bool:
        """Whether the file has changed on disk since it was opened."""
        with suppress(InputError):
            return self.stamp not in ("", self.stamp_now)
        return False

    @cached_property
    def merged(self) -> "Draft":
        """The file as it is now with only the user's changes, so that no outside edit is undone."""
        if not (self.was and self.is_outdated):
            return self
        typed = {id: v for id, v in self.typed.items() if v != self.was.get(self._key(id), "")}
        pack = "" if self.pack == self.was.get("rules") else self.pack
        return replace(self, pack=pack, typed=typed, was={})

    @cached_property
    def path(self) -> Path | None:
        if self.file:
            return self.workspace.yaml_file(self.file)
        return self.workspace.example(self.example) if self.example else None

    @cached_property
    def saved(self) -> Job:
        return load_job(self.path) if self.path else Job(UNTITLED)

    @cached_property
    def saved_values(self) -> dict[str, str]:
        """By id, in the file's own letter case."""
        job = self.saved
        values = {"title": job.title, **{f"project.{k}": v for k, v in job.project.items()}}
        return values | {each.id: flow_text(each.node) for each in job.settings}

    @cached_property
    def edits(self) -> dict[str, str]:
        """What differs from the file. An empty value is one taken out."""
        saved = {self._key(id): text for id, text in self.saved_values.items()}
        if "calculations" in self.typed:
            stated = self.saved.calculations
            names = self.rules.usual if stated is None else [name.text for name in stated]
            ticked = [name for name in self.rules.calculations if name in names]
            # The form has no box for a name that these rules lack, so any ticks are then an edit.
            saved["calculations"] = _as_list(ticked) if len(ticked) == len(names) else ""
        return {id: text for id, text in self.typed.items() if text != saved.get(self._key(id), "")}

    def _key(self, id: str) -> str:
        return key_of(id, self._cased)

    @cached_property
    def _cased(self) -> frozenset[str]:
        with suppress(InputError):
            return told_apart_by_case(self.rules)
        return frozenset()

    @property
    def is_changed(self) -> bool:
        return bool(self.edits) or self.pack_name != self.saved_pack

    @cached_property
    def saved_pack(self) -> str:
        with suppress(InputError):
            return self._named_in_file()
        return ""

    @cached_property
    def pack_name(self) -> str:
        if self.pack:
            return self.workspace.pack_name(self.workspace.find(self.pack))
        return self._named_in_file()

    def _named_in_file(self) -> str:
        if self.saved.rules is None:
            raise fault(
                "missing-field", "no rules are named", None, "open a job, or pick a rule set"
            )
        return self.workspace.pack_name(
            self.workspace.find(self.saved.rules.text, self.saved.folder)
        )

    @cached_property
    def rules(self) -> RuleSet:
        return load_chain(self.workspace.chain(self.pack_name))

    @cached_property
    def job(self) -> Job:
        """An edited value has its id as the file of its place, so that a fault finds its field."""
        edited = set(map(self._key, self.edits))
        kept = tuple(each for each in self.saved.settings if self._key(each.id) not in edited)
        job = replace(self.saved, settings=kept, rules=None)
        if self.saved_pack not in ("", self.pack_name):
            # Under other rules, the ids of the job's own pack are set aside, not refused.
            with suppress(InputError):
                own = self.workspace.chain(self.saved_pack)[-1].folder
                job = replace(job, rules=Text(str(own), Place(self.file)))
        for id, text in self.edits.items():
            if id == "title":
                job = replace(job, title=text)
            elif id == "calculations":
                listed = read_job(as_block(parse_document(f"{id}: {text}", id))) if text else Job()
                job = replace(job, calculations=listed.calculations)
            elif id.startswith("project."):
                project = {**job.project, id.removeprefix("project."): text}
                job = replace(job, project={key: said for key, said in project.items() if said})
            elif text:
                value = Setting(id, Place(id), Text(text, Place(id)))
                job = replace(job, settings=(*job.settings, value))
        return job

    @cached_property
    def trace(self) -> Trace:
        return evaluate(self.job, self.rules)

    def with_values(self, values: Mapping[str, str]) -> "Draft":
        return replace(self, typed={**self.typed, **values})

    def save(self, name: str) -> "Draft":
        """Writes the job, and gives the draft of the saved file."""
        if not name.strip(". "):
            raise fault("no-value", "the file has no name", None, "type one, such as bridge.yaml")
        has_extension = Path(name).suffix[1:].isalpha()  # `Bridge 5.2` has none.
        target = self.workspace.yaml_file(name if has_extension else f"{name}.yaml")
        if target.name.casefold() == MANIFEST:
            raise fault(
                "exists", f"{MANIFEST} is the name of a pack's own file", None, "pick another"
            )
        values = {id: text or None for id, text in self.edits.items()}
        with self.workspace.saving(target, self.stamp if self.file and target == self.path else ""):
            if self.path:
                save_job(self.path, target, values, self.rules, self._cased)
            else:
                rules = name_from(target.parent, self.rules.folder)
                head = {"title": self.saved.title, "rules": rules}
                text = set_values(f"format: {FORMAT}\n", head | values, cased=self._cased)
                write_atomically(target, text.encode())
        return Draft(self.workspace, self.workspace.name_of(target))


def _as_list(names: Iterable[str]) -> str:
    return f"[{', '.join(map(scalar, names))}]"


def open_draft() -> Draft:
    """The draft of the request in hand."""
    return g.draft
