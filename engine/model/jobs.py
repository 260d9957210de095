"""A job: one bridge's values as typed, and the rules that it asks for."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from os import PathLike
from pathlib import Path

from ...grammar.documents import lost_number, read_document
from ...grammar.frozen import frozen
from ...grammar.nodes import Block, Node, Text, as_block, as_items, as_text, joined, words
from ...grammar.problems import Place, Problem, Problems, fault
from ..values.typed import respelt
from ..version import check_format

JOB_FIELDS = ("format", "title", "rules", "calculations", "project")


@frozen
class Setting:
    """A value for an id, both as typed. One that `overrides` takes the place of the job's own."""

    id: str
    place: Place
    node: Node
    overrides: bool = False


@dataclass(frozen=True, repr=False)
class Job:
    title: str = ""
    rules: Text | None = None
    calculations: tuple[Text, ...] | None = None
    project: Mapping[str, str] = field(default_factory=dict)
    settings: tuple[Setting, ...] = ()
    path: Path | None = None
    warnings: tuple[Problem, ...] = ()

    @property
    def folder(self) -> Path:
        """Paths in a job are taken from here."""
        return self.path.parent if self.path else Path()

    def with_values(self, values: Mapping[str, str], source: str = "with_values") -> "Job":
        """A copy with these values, typed as in a job file, in place of its own.

        `source` names where they came from, for error messages.
        """
        added = []
        for id, text in values.items():
            place = Place(source, 0, 1, f"{id}={text}")
            value = Text(str(text), replace(place, column=len(id) + 2))
            added.append(Setting(id.strip(), place, value, overrides=True))
        return replace(self, settings=(*self.settings, *added))

    def __repr__(self) -> str:
        return f"<Job {self.title!r}, values: {len({each.id for each in self.settings})}>"


def load_job(path: str | PathLike[str]) -> Job:
    """The job in a YAML file. Its values are checked when it is evaluated."""
    return read_job(read_document(Path(path)), Path(path))


def read_job(document: Node, path: Path | None = None) -> Job:
    top = respelt(as_block(document), {name: name for name in JOB_FIELDS})
    if stated := top.get("format"):
        check_format(stated)
    dotted = tuple(key for key, _ in top if key.casefold().startswith("project."))
    job = Job(settings=tuple(settings_in(top, skip=JOB_FIELDS + dotted)), path=path)
    problems = Problems()
    with problems.gather():
        job = replace(job, title=top.text("title", path.stem if path else ""))
    with problems.gather():
        if rules := top.get("rules"):
            job = replace(job, rules=joined(rules))
    with problems.gather():
        if listed := top.get("calculations"):
            job = replace(job, calculations=tuple(map(as_text, as_items(listed))))
    with problems.gather():
        job = replace(job, project=_project(top, dotted))
    problems.raise_any()
    headings = [top.get("title"), *map(top.get, dotted), *top.block("project").values.values()]
    return replace(job, warnings=tuple(filter(None, map(lost_number, headings))))


def _project(top: Block, dotted: tuple[str, ...]) -> dict[str, str]:
    """The report's headings, nested or dotted. A blank one is left to be filled in by hand."""
    nested = top.block("project")
    lines = [(key, node, nested.keys[key]) for key, node in nested]
    lines += [(key.partition(".")[2], top.values[key], top.keys[key]) for key in dotted]
    project: dict[str, str] = {}
    for key, node, place in lines:
        if key.casefold() in project:
            raise fault("duplicate", f"`project.{key}` is given twice", place, "keep one")
        if not isinstance(node, Text) or node.text.strip():
            project[key.casefold()] = words(node)
    return project


def settings_in(block: Block, prefix: str = "", skip: tuple[str, ...] = ()) -> Iterator[Setting]:
    """Nested keys as dotted ids."""
    for key, node in block:
        if key in skip:
            continue
        if isinstance(node, Block):
            yield from settings_in(node, f"{prefix}{key}.")
        else:
            yield Setting(prefix + key, block.keys[key], node)
