"""A job's settings, read against a rule set."""

import re
from collections.abc import Collection, Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from functools import lru_cache

from ...grammar.nodes import Node, Text
from ...grammar.problems import InputError, Place, Problems, fault, suggest
from ..formulas.ids import is_superseded, plain_id
from ..load.folders import find_pack
from ..load.loading import shipped_vocabulary, vocabulary
from ..model.definitions import ColumnOf
from ..model.jobs import JOB_FIELDS, Job, Setting
from ..model.rules import Provision, RuleSet, inherited_by
from ..values.kinds import Value
from ..values.typed import items_of, read_value
from .acceptances import (
    HOW_TO_ACCEPT,
    is_acceptable,
    item_named,
    read_words,
    refusal,
    setting_for,
)

# How `batch` reads a sheet. These are no fields of the job, since a pack may have such ids.
_ABOUT_SHEET = re.compile(r"batch\.(name|(columns|where)\..+)", re.IGNORECASE | re.DOTALL)


@dataclass(frozen=True)
class Given:
    value: Value
    typed: str = ""


@dataclass(frozen=True)
class Givens:
    """`foreign` lists the ids that belong to other rules, and so are set aside.

    `accepted` holds the engineer's words, by the id of the item that they accept.
    """

    values: Mapping[str, Given]
    foreign: tuple[str, ...] = ()
    accepted: Mapping[str, str] = field(default_factory=dict)


def read_givens(rules: RuleSet, job: Job) -> Givens:
    problems = Problems()
    chosen: dict[str, Setting] = {}
    unknown: list[Setting] = []
    about_sheet = sheet_settings(rules, job)
    for setting in job.settings:
        if (id := setting_id(rules, setting.id)) is None:
            is_an_empty_list = item_named(setting.id) == "" and _is_blank(setting.node)
            unknown += [] if is_an_empty_list or setting in about_sheet else [setting]
            continue
        if id in chosen and not setting.overrides:
            first = [("first given here", chosen[id].place)]
            message = f"`{id}` is given twice"
            problems.add(fault("duplicate", message, setting.place, "keep one", first))
        chosen[id] = setting
    values, accepted = {}, {}
    for id, setting in chosen.items():
        with problems.gather():
            if item := item_accepted_by(rules, id):
                accepted[item] = read_words(item, setting.node)
            elif not _is_left_blank(rules.provisions[receiver(rules, id)], setting.node):
                values[receiver(rules, id)] = read_given(rules.provisions[id], setting.node)
    foreign = _foreign(unknown, rules, job, problems)
    problems.raise_any()
    return Givens(values, foreign, accepted)


def sheet_settings(rules: RuleSet, job: Job) -> list[Setting]:
    """What the job says under `batch`, but for the ids of these rules or of its own."""
    found = [s for s in job.settings if _ABOUT_SHEET.fullmatch(s.id) and not spelling(rules, s.id)]
    ids = {id.casefold() for ids in _vocabularies(job) for id in ids} if found else ()
    return [setting for setting in found if setting.id.casefold() not in ids]


def _is_left_blank(provision: Provision, node: Node) -> bool:
    """A blank is simply missing, unless a default or a formula would silently take its place."""
    return _is_blank(node) and provision.definition is None


def _is_blank(node: Node) -> bool:
    return isinstance(node, Text) and not node.text.strip()


def read_given(provision: Provision, node: Node) -> Given:
    kind, id = provision.kind, provision.id
    if isinstance(provision.definition, ColumnOf):
        message = f"`{id}` is a column of a list"
        raise fault("not-a-value", message, node.place, f"give `{provision.for_each}` whole")
    typed = node.text.strip() if isinstance(node, Text) else ""
    if provision.for_each and kind.name != "check":
        return Given(tuple(read_value(item, kind, id) for item in items_of(node)), typed)  # pyright: ignore
    return Given(read_value(node, kind, id), typed)


def spelling(rules: RuleSet, typed: str) -> str | None:
    """The id that was meant. Letter case is forgiven unless two ids differ by case alone."""
    if typed in rules.provisions and not is_superseded(typed):
        return typed
    return _by_casefold(rules).get(typed.casefold())


def setting_id(rules: RuleSet, typed: str) -> str | None:
    """The id that a job's key means under these rules: a provision's, or an acceptance's."""
    item = item_accepted_by(rules, typed)
    return setting_for(item) if item else spelling(rules, typed)


def item_accepted_by(rules: RuleSet, typed: str) -> str | None:
    """The item that a job's key accepts. A pack's own id `accepted.X` stays a value."""
    named = item_named(typed)
    if not named or spelling(rules, typed) or not (id := spelling(rules, named)):
        return None
    return id if is_acceptable(item := rules.provisions[id]) or item.withdrawn else None


def told_apart_by_case(rules: RuleSet) -> frozenset[str]:
    """The ids that differ from another by letter case alone, such as `c` and `C`, casefolded."""
    return frozenset(folded for folded, id in _by_casefold(rules).items() if id is None)


def find_id(rules: RuleSet, typed: str, place: Place | None = None) -> str:
    if (id := spelling(rules, typed)) is None:
        raise unknown_id(rules, typed, place)
    return id


def unknown_id(rules: RuleSet, typed: str, place: Place | None) -> InputError:
    ids = [provision.id for provision in rules.in_force()]
    under = [id for id in ids if id.casefold().startswith(f"{typed.casefold()}.")]
    hint = suggest(typed, [*ids, *JOB_FIELDS], f"`deckrules rules {rules.name}` lists the ids")
    inputs = [provision.id for provision in rules.in_force() if provision.is_input]
    if whole := [id for id in inputs if id.casefold().endswith(f".{typed.casefold()}")]:
        hint = f"did you mean {' or '.join(f'`{id}`' for id in whole[:3])}?"
    if under:
        hint = f"it is a group: name a value in it, such as `{under[0]}`"
    if (word := typed.partition(".")[0].casefold()) in JOB_FIELDS:
        hint = f"`{word}` is a field of the job: write it in the job's file"
    elif word == "batch" and not any(id.casefold().startswith("batch.") for id in ids):
        hint = "`batch` holds `name: HEADING`, and lines by heading under `columns` and `where`"
    return fault("unknown-name", f"`{typed}` is not an id of {rules.name}", place, hint)


def unknown_setting(rules: RuleSet, typed: str, place: Place | None) -> InputError:
    """For a key that has no `setting_id`."""
    named = item_named(typed)
    # Where a pack's own ids start with the word, the key may as well be a slip for one of them.
    own = [id for id in rules.provisions if item_named(id) is not None]
    if named is None or (not spelling(rules, named) and suggest(typed, own)):
        return unknown_id(rules, typed, place)
    if not named:
        return fault("wrong-shape", f"`{typed}` names no item", place, HOW_TO_ACCEPT)
    if id := spelling(rules, named):
        return refusal(rules.provisions[id], place)
    items = [each.id for each in rules.in_force() if is_acceptable(each)]
    hint = suggest(named, items, HOW_TO_ACCEPT)
    return fault("unknown-name", f"`{named}` is not an id of {rules.name}", place, hint)


def receiver(rules: RuleSet, id: str) -> str:
    """The provision that takes a value given for `id`.

    That is `id` itself, unless an override builds on an input that has no default, as
    `max(inherited, 8 in)` does: then the value is the input's, and the override still acts.
    """
    provision = rules.provisions[id]
    while not provision.is_input:
        below = [other for other in inherited_by(provision) if plain_id(other) == id]
        if not below:
            return id
        provision = rules.provisions[below[0]]
    return provision.id if provision.definition is None else id


@lru_cache(maxsize=16)
def _by_casefold(rules: RuleSet) -> dict[str, str | None]:
    folded: dict[str, str | None] = {}
    for id in rules.provisions:
        if not is_superseded(id):
            folded[id.casefold()] = None if id.casefold() in folded else id
    return folded


def _foreign(
    unknown: list[Setting], rules: RuleSet, job: Job, problems: Problems
) -> tuple[str, ...]:
    """One job runs under any pack, so an id that another pack knows is no misspelling."""
    alike = _by_casefold(rules)
    left = [setting for setting in unknown if setting.id.casefold() not in alike]
    refused = [setting for setting in unknown if setting not in left]
    for ids in _vocabularies(job) if left else ():
        folded = {id.casefold() for id in ids}
        folded |= {setting_for(id) for id in folded if id not in alike}
        left = [setting for setting in left if setting.id.casefold() not in folded]
        if not left:
            break
    for setting in (*left, *refused):
        problems.add(unknown_setting(rules, setting.id, setting.place))
    return tuple(setting.id for setting in unknown)


def _vocabularies(job: Job) -> Iterator[Collection[str]]:
    yield shipped_vocabulary()
    with suppress(InputError):
        if job.rules:
            yield vocabulary(find_pack(job.rules.text, job.folder))
