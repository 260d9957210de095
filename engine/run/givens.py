"""A job's settings, read against a rule set."""

import re
from collections.abc import Collection, Iterator, Mapping
from contextlib import suppress
from dataclasses import field

from ...grammar.frozen import frozen
from ...grammar.nodes import Node, Text, words
from ...grammar.problems import InputError, Place, Problems, fault, suggest
from ..formulas.ids import plain_id
from ..load.folders import find_packs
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
from .spelling import at_a_place, by_casefold, spelling, without_place

UNCONFIRMED = "unconfirmed"
"""Lists the ids whose values are still those that a new job started with."""

# These are no fields of the job, since a pack may have such ids. The first is how `batch` reads.
_ABOUT_SHEET = re.compile(r"batch\.(name|(columns|where)\..+)", re.IGNORECASE | re.DOTALL)
_MARKS = re.compile(UNCONFIRMED, re.IGNORECASE)


@frozen
class Given:
    value: Value
    typed: str = ""


@frozen
class Givens:
    """`foreign` lists the ids that belong to other rules, and so are set aside.

    `accepted` holds the engineer's words, by the id of the item that they accept. `sources` has
    the job's own key for each value and each acceptance: places may share one.
    """

    values: Mapping[str, Given]
    foreign: tuple[str, ...] = ()
    accepted: Mapping[str, str] = field(default_factory=dict)
    sources: Mapping[str, str] = field(default_factory=dict)


def read_givens(rules: RuleSet, job: Job) -> Givens:
    problems = Problems()
    chosen: dict[str, Setting] = {}
    unknown: list[Setting] = []
    aside = [*sheet_settings(rules, job), *_remarks(rules, job, _MARKS)]
    for setting in job.settings:
        if (id := setting_id(rules, setting.id)) is None:
            is_an_empty_list = item_named(setting.id) == "" and _is_blank(setting.node)
            unknown += [] if is_an_empty_list or setting in aside else [setting]
            continue
        if id in chosen and not setting.overrides:
            first = [("first given here", chosen[id].place)]
            message = f"`{id}` is given twice"
            problems.add(fault("duplicate", message, setting.place, "keep one", first))
        chosen[id] = setting
    values, accepted, sources = {}, {}, {}
    # What is given at one place comes last, and so prevails there over what the places share.
    for id, setting in sorted(chosen.items(), key=lambda pair: _is_at_a_place(rules, pair[0])):
        with problems.gather():
            if item := item_accepted_by(rules, id):
                items = copies_of(rules, item)
                accepted |= dict.fromkeys(items, read_words(item, setting.node))
                sources |= dict.fromkeys(map(setting_for, items), id)
                continue
            takers = receivers(rules, id)
            if not _is_left_blank(rules.provisions[takers[0]], setting.node):
                values |= dict.fromkeys(takers, read_given(_as_loaded(rules, id), setting.node))
                sources |= dict.fromkeys(takers, id)
    hidden = [id for id in chosen if id not in sources.values() and rules.differing]
    sources |= {id: id for id in hidden if not _is_blank(chosen[id].node)}
    foreign = _foreign(unknown, rules, job, problems)
    problems.raise_any()
    return Givens(values, foreign, accepted, sources)


def _as_loaded(rules: RuleSet, id: str) -> Provision:
    provision = rules.provisions[id]
    return rules.undivided.provisions[id] if rules.undivided and provision.copies else provision


def _is_at_a_place(rules: RuleSet, id: str) -> bool:
    return bool(rules.provisions[item_accepted_by(rules, id) or id].at)


def copies_of(rules: RuleSet, id: str) -> list[str]:
    """The id at each place where it differs by place, and otherwise the id alone."""
    return [each for _, each in rules.provisions[id].copies] or [id]


def sheet_settings(rules: RuleSet, job: Job) -> list[Setting]:
    """What the job says under `batch`."""
    return _remarks(rules, job, _ABOUT_SHEET)


def unconfirmed_in(rules: RuleSet, job: Job) -> list[str]:
    """The ids, as typed, that the job marks as unconfirmed."""
    marks = [each.node for each in _remarks(rules, job, _MARKS) if not _is_blank(each.node)]
    return [words(item) for node in marks[-1:] for item in items_of(node)]


def _remarks(rules: RuleSet, job: Job, named: re.Pattern[str]) -> list[Setting]:
    """The settings that are so named, but for the ids of these rules or of the job's own."""
    found = [s for s in job.settings if named.fullmatch(s.id) and not spelling(rules, s.id)]
    ids = {id.casefold() for ids in _vocabularies(job) for id in ids} if found else ()
    return [setting for setting in found if setting.id.casefold() not in ids]


def _is_left_blank(provision: Provision, node: Node) -> bool:
    """A blank is simply missing, unless a default or a formula would silently take its place."""
    return _is_blank(node) and provision.must_be_given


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
    return frozenset(folded for folded, id in by_casefold(rules).items() if id is None)


def find_id(rules: RuleSet, typed: str, place: Place | None = None) -> str:
    if (id := spelling(rules, typed)) is None:
        raise unknown_id(rules, typed, place)
    return id


def unknown_id(rules: RuleSet, typed: str, place: Place | None) -> InputError:
    rules, (at, rest) = rules.undivided or rules, without_place(rules, typed)
    if at and rest and not at_a_place(rules, typed):
        return unknown_id(rules, rest, place)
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
    elif at:
        hint = f"under `{at}:`, write the values that differ there, one on each line"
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


def receivers(rules: RuleSet, id: str) -> list[str]:
    """The `receiver` of a value at each place that it is given for."""
    return [receiver(rules, each) for each in copies_of(rules, id)]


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
    return provision.id if provision.must_be_given else id


def _foreign(
    unknown: list[Setting], rules: RuleSet, job: Job, problems: Problems
) -> tuple[str, ...]:
    """One job runs under any pack, so an id that another pack knows is no misspelling."""
    alike = by_casefold(rules)
    left = [setting for setting in unknown if setting.id.casefold() not in alike]
    refused = [setting for setting in unknown if setting not in left]
    for ids in _vocabularies(job) if left else ():
        folded = {id.casefold() for id in ids}
        folded |= {setting_for(id) for id in folded if id not in alike}
        left = [setting for setting in left if folded.isdisjoint(_readings(rules, setting.id))]
        if not left:
            break
    for setting in (*left, *refused):
        problems.add(unknown_setting(rules, setting.id, setting.place))
    return tuple(setting.id for setting in unknown)


def _readings(rules: RuleSet, typed: str) -> list[str]:
    """A key as it stands, and without the place that it may name."""
    item = item_named(typed)
    rest = without_place(rules, item or typed)[1]
    return [typed.casefold(), (setting_for(rest) if item else rest).casefold()]


def _vocabularies(job: Job) -> Iterator[Collection[str]]:
    yield shipped_vocabulary()
    with suppress(InputError):
        if job.rules:
            yield vocabulary(find_packs(job.rules.text, job.folder))
