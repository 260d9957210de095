"""The open job with its unsaved edits.

A draft travels in the address of each page, so the server keeps nothing, Back and Reload work, and
no edit is lost when the server stops.
"""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import field, replace
from functools import cached_property
from pathlib import Path

from flask import g
from werkzeug.datastructures import MultiDict

from ...engine import InputError, Job, RuleSet, Trace, evaluate, load_job
from ...engine.authoring.editing import UNTITLED, as_list, key_of, rules_line, save_job, set_values
from ...engine.load.folders import MANIFEST, editions
from ...engine.model.jobs import Setting, read_job
from ...engine.run.givens import UNCONFIRMED, told_apart_by_case, unconfirmed_in
from ...engine.run.spelling import provision_named, spelling
from ...engine.version import FORMAT
from ...grammar.documents import parse_document
from ...grammar.files import write_atomically
from ...grammar.frozen import frozen
from ...grammar.nodes import Text, as_block
from ...grammar.problems import Place, Problem, fault
from ...grammar.rewriting import flow_text
from .entries import as_entered, completed, is_usable
from .starting import carried_on, typical_for
from .workspace import Workspace, stamp_of

VALUE = "v."
"""Starts the name of each edit in a form or an address."""
_WAS = "was."


@frozen
class Draft:
    """`file` is a job of the workspace, `example` a shipped one; with neither, the job is new.

    `typed` holds what the user has typed or confirmed: values by id, and the job's title,
    `project.` fields and calculations. A form sends no other field, so it undoes no outside edit.
    """

    workspace: Workspace
    file: str = ""
    example: str = ""
    pack: str = ""
    stamp: str = ""
    typed: Mapping[str, str] = field(default_factory=dict)

    @staticmethod
    def read(workspace: Workspace, values: MultiDict[str, str]) -> "Draft":
        typed = {k.removeprefix(VALUE): v for k, v in values.items() if k.startswith(VALUE)}
        # Ticks that were left as drawn are no edit: another rule set has its own usual ones.
        is_as_drawn = set(values.getlist("calculation")) == set(values.getlist("drawn"))
        if "calculation" in values and not is_as_drawn:
            typed["calculations"] = as_list(filter(None, values.getlist("calculation")))
        file, example, pack, stamp = (
            values.get(n, "") for n in ("job", "example", "rules", "stamp")
        )
        # The first release's form sent every field, with what the file held when it was drawn.
        if was := {k.removeprefix(_WAS): v for k, v in values.items() if k.startswith(_WAS)}:
            typed = {
                id: v for id, v in typed.items() if v != was.get(id, was.get(id.casefold(), ""))
            }
            pack = "" if pack == was.get("rules") else pack
        if pack and (edition := values.get("edition")) and pack not in editions():
            pack = f"{edition},{pack}"
        typed = {id: " ".join(text.split()) for id, text in typed.items()}
        return Draft(workspace, file, example, pack, stamp, typed)

    @property
    def is_open(self) -> bool:
        return bool(self.file or self.example or self.pack)

    @property
    def stem(self) -> str:
        """For the names of downloads."""
        return Path(self.file or self.example or "deck").stem

    @cached_property
    def state(self) -> dict[str, str]:
        """The arguments of an address that gives this draft."""
        typed, pack, stamp = self.typed, self.pack, self.stamp
        with suppress(InputError):
            typed, stamp = self.own_edits, stamp or self.stamp_now
            pack = "" if pack == self.saved_pack else pack
        named = {"job": self.file, "example": self.example, "rules": pack, "stamp": stamp}
        return {k: v for k, v in named.items() if v} | {VALUE + k: v for k, v in typed.items()}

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
    def _entered(self) -> tuple[dict[str, str], dict[str, Problem]]:
        values, faults = dict(self.typed), {}
        for id, text in self.typed.items():
            provision = provision_named(self.rules, id)
            if provision and not (text == self._saved(id) and is_usable(text, provision.kind)):
                try:
                    values[id] = completed(text, as_entered(provision.kind))
                except InputError as error:
                    faults[id] = error.problems[0]
        return values, faults

    @property
    def entry_faults(self) -> Mapping[str, Problem]:
        """Why arithmetic could not be worked out. It stays as typed, so the job refuses it too."""
        return self._entered[1]

    @cached_property
    def _marked(self) -> dict[str, str]:
        """The file's values that it lists as unconfirmed."""
        rules = self.rules
        ids = [spelling(rules, id) or id for id in unconfirmed_in(rules, self.saved)]
        return {id: text for id in ids if (text := self._saved(id))}

    @cached_property
    def _offered(self) -> dict[str, str]:
        """The starting value of each field, whether or not the user has since taken it over."""
        if (self.path and not self._marked) or spelling(self.rules, UNCONFIRMED):
            return {}
        marked = set(map(self._key, self._marked))
        own = {id: v for id, v in self.saved_values.items() if self._key(id) not in marked}
        now = typical_for(self.rules, own | self._entered[0])
        then: dict[str, str] = {}
        with suppress(InputError):
            then = typical_for(self.workspace.rules(self.saved_pack), own) if self.path else {}
        return carried_on(self._marked, then, now)

    @cached_property
    def starting(self) -> dict[str, str]:
        """The values that came from the typical deck, and are neither confirmed nor changed."""
        typed = set(map(self._key, self.typed))
        return {id: text for id, text in self._offered.items() if self._key(id) not in typed}

    @cached_property
    def own_edits(self) -> dict[str, str]:
        """What the user has changed or confirmed. An empty value is one taken out."""
        marked = set(map(self._key, self._marked))

        def is_edit(id: str, text: str) -> bool:
            if id == "calculations":
                return text != self._saved_ticks
            is_taken_over = self._key(id) in marked or (not text and id in self._startable)
            return is_taken_over or text != self._saved(id)

        return {id: text for id, text in self._entered[0].items() if is_edit(id, text)}

    @cached_property
    def _startable(self) -> Mapping[str, str]:
        """The starting values, had the user emptied no field."""
        filled = {id: text for id, text in self.typed.items() if text}
        return self._with_typed(filled).starting

    @property
    def _saved_ticks(self) -> str:
        stated = self.saved.calculations
        names = self.rules.usual if stated is None else [name.text for name in stated]
        ticked = [name for name in self.rules.calculations if name in names]
        # The form has no box for a name that these rules lack, so any ticks are then an edit.
        return as_list(ticked) if len(ticked) == len(names) else ""

    @cached_property
    def edits(self) -> dict[str, str]:
        """All that differs from the file: the user's edits, and starting values and marks."""
        own = set(map(self._key, self.own_edits))
        values = dict.fromkeys(self._marked, "") | self.starting
        edits = {
            id: v for id, v in values.items() if self._key(id) not in own and v != self._saved(id)
        }
        edits |= self.own_edits
        if self._marked.keys() != self.starting.keys():
            edits[UNCONFIRMED] = as_list(self.starting) if self.starting else ""
        return edits

    def _saved(self, id: str) -> str:
        return self._saved_by_key.get(self._key(id), "")

    @cached_property
    def _saved_by_key(self) -> dict[str, str]:
        return {self._key(id): text for id, text in self.saved_values.items()}

    def _key(self, id: str) -> str:
        return key_of(id, self._cased)

    @cached_property
    def _cased(self) -> frozenset[str]:
        with suppress(InputError):
            return told_apart_by_case(self.rules)
        return frozenset()

    @property
    def is_changed(self) -> bool:
        with suppress(InputError):
            return bool(self.edits) or self.pack_name != self.saved_pack
        return bool(self.typed)

    @cached_property
    def saved_pack(self) -> str:
        with suppress(InputError):
            return self._named_in_file()
        return ""

    @cached_property
    def pack_name(self) -> str:
        if self.pack:
            return self.workspace.pack_name(*self.workspace.find(self.pack))
        return self._named_in_file()

    def _named_in_file(self) -> str:
        if self.saved.rules is None:
            raise fault(
                "missing-field", "no rules are named", None, "open a job, or pick a rule set"
            )
        return self.workspace.pack_name(
            *self.workspace.find(self.saved.rules.text, self.saved.folder)
        )

    @cached_property
    def rules(self) -> RuleSet:
        return self.workspace.rules(self.pack_name)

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
        return self._with_typed({**self.typed, **values})

    def _with_typed(self, typed: Mapping[str, str]) -> "Draft":
        """What was read from disk is not read again."""
        other = replace(self, typed=typed)
        vars(other).update({k: v for k, v in vars(self).items() if k in ("rules", "saved")})
        return other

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
                is_same = self.pack_name == self.saved_pack
                save_job(self.path, target, values, None if is_same else self.rules, self._cased)
            else:
                rules = rules_line(target.parent, self.rules.folders)
                head = {"title": self.saved.title, "rules": rules}
                text = set_values(f"format: {FORMAT}\n", head | values, cased=self._cased)
                write_atomically(target, text.encode())
        return Draft(self.workspace, self.workspace.name_of(target))


def open_draft() -> Draft:
    """The draft of the request in hand."""
    return g.draft
