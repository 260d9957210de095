"""Sets values in a job's YAML text. All else stays: order, comments, line ends and encoding."""

import codecs
from collections.abc import Collection, Iterable, Mapping, Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any

from ...grammar.decoding import decode, encoding_of, plain_lines, read_bytes, read_text
from ...grammar.documents import parse_document
from ...grammar.files import write_atomically
from ...grammar.nodes import Block, Items, Node, Text, as_block
from ...grammar.problems import InputError, Place, fault
from ...grammar.rewriting import rewritten, scalar
from ..load.folders import find_packs, name_from
from ..model.jobs import Job, load_job, settings_in
from ..model.rules import RuleSet
from ..run.acceptances import ACCEPTED

Values = Mapping[str, str | None]
_FREE_TEXT = ("title", "project", ACCEPTED)
UNTITLED = "New deck"


def set_values(text: str, values: Values, file: str = "job", cased: Collection[str] = ()) -> str:
    """The text with each id set to a value as typed, or removed where the value is None.

    An id may also be a field of the job, such as `title` or `project.engineer`. Letter case is
    forgiven, but for the ids in `cased`, which come from `told_apart_by_case`.
    """
    for id, value in values.items():
        before = _contents(text, file, cased)
        spelt = None if value is None else _yaml(id, value)
        text = rewritten(text, id, spelt, exact=id.casefold() in cased)
        _confirm(before, text, id, value, file, cased)
    return text


def key_of(id: str, cased: Collection[str]) -> str:
    """The same for each way to type one id."""
    return id if id.casefold() in cased else id.casefold()


def save_job(
    source: Path,
    target: Path,
    values: Values,
    rules: RuleSet | None = None,
    cased: Collection[str] = (),
) -> None:
    """Writes the job in `source` to `target`, with these values and, if given, these rules."""
    data = read_bytes(source)
    decode(data, str(source))
    encoding = encoding_of(data)
    if encoding in ("utf-16", "utf-32"):
        encoding += "-le" if data.startswith(codecs.BOM_UTF16_LE) else "-be"
    encoding = encoding.removesuffix("-sig")  # The mark is kept, as the text's first character.
    folders = rules.folders if rules else _left_behind(source, target)
    named = {"rules": rules_line(target.parent, folders)} if folders else {}
    text = set_values(data.decode(encoding), {**named, **values}, str(source), cased)
    try:
        data = text.encode(encoding)
    except UnicodeEncodeError:
        data = text.encode("utf-8", errors="replace")
    write_atomically(target, data)


def holds_another_job(target: Path, source: Path, set_ids: Collection[str]) -> bool:
    """Whether saving the job in `source` to `target` would replace more than a copy of itself.

    A job is known by its title and bridge number or, with none, by its values but for `set_ids`.
    """

    def identity(path: Path) -> dict[str, Any]:
        found = _contents(read_text(path), str(path), ())
        if found.get("title", UNTITLED) != UNTITLED:
            return {k: v for k, v in found.items() if k.startswith(("title", "project.bridge"))}
        changing = {"rules", *map(str.casefold, set_ids)}
        return {k: v for k, v in found.items() if k not in changing}

    try:
        return (
            target.exists() and target.stat().st_size > 0 and identity(target) != identity(source)
        )
    except InputError:
        return True


def overrides_of(job: Job) -> dict[str, str]:
    """The values that were put in place of the job file's own, as typed."""
    overriding = (each for each in job.settings if each.overrides)
    return {each.id: each.node.text for each in overriding if isinstance(each.node, Text)}


def rules_line(base: Path, folders: Sequence[Path]) -> str:
    """What a job in the folder `base` has after `rules:`."""
    names = [name_from(base, folder) for folder in folders]
    return as_list(names) if names[1:] else names[0]


def as_list(names: Iterable[str]) -> str:
    return f"[{', '.join(map(scalar, names))}]"


def _left_behind(source: Path, target: Path) -> Sequence[Path]:
    """The job's packs, if their paths would lead elsewhere from the folder of `target`."""
    with suppress(InputError):
        if (rules := load_job(source).rules) is not None:
            folders = find_packs(rules.text, source.parent)
            with suppress(InputError):
                if find_packs(rules.text, target.parent) == folders:
                    return ()
            return folders
    return ()


def _yaml(id: str, value: str) -> str:
    return " ".join(value.split()) if isinstance(_read(id, value), Items) else scalar(value)


def _read(id: str, value: str) -> Node | None:
    """The list that a value in brackets spells, unless the value is free text."""
    if value.startswith("[") and id.casefold().partition(".")[0] not in _FREE_TEXT:
        with suppress(InputError):
            return parse_document(value, id)
    return None


def _contents(text: str, file: str, cased: Collection[str]) -> dict[str, Any]:
    document = parse_document(plain_lines(text), file)
    found = {key_of(each.id, cased): _bare(each.node) for each in settings_in(as_block(document))}
    return {id: value for id, value in found.items() if value != ""}


def _bare(node: Node) -> Any:
    if isinstance(node, Block):
        return {key: _bare(value) for key, value in node}
    return list(map(_bare, node.items)) if isinstance(node, Items) else " ".join(node.text.split())


def _confirm(
    before: dict[str, Any], text: str, id: str, value: str | None, file: str, cased: Collection[str]
) -> None:
    """Reads the edited text back. An edit that would change anything else is refused."""
    expected = {other: old for other, old in before.items() if other != key_of(id, cased)}
    if typed := " ".join((value or "").split()):
        listed = _read(id, typed)
        expected[key_of(id, cased)] = _bare(listed) if isinstance(listed, Items) else typed
    with suppress(InputError):
        if _contents(text, file, cased) == expected:
            return
    message = f"cannot set `{id}` without changing something else in the job"
    hint = "write it on a line of its own, with no YAML anchor (&) or alias (*) for its group"
    raise fault("uneditable", message, Place(file), hint)
