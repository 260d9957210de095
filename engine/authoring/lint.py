"""Every fault of a pack, and what is probably a mistake though it loads."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import replace
from pathlib import Path

from ...grammar.nodes import Block, Node, Text
from ...grammar.problems import InputError, Place, Problem, reading_order
from ..catalogue.hidings import hidden_changes
from ..formulas.formula import Formula
from ..formulas.ids import moved_id, plain_id
from ..load.folders import PackText
from ..load.loading import load_chain
from ..load.sections import ABOUT_THE_RULES
from ..model.definitions import parts_of
from ..model.dependencies import needed_by
from ..model.rules import RuleSet
from ..run.acceptances import ACCEPTED, item_named
from ..run.evaluation import results_of
from ..verification.findings import verify
from ..verification.unreached import extensions_of, unreached
from .conditions import reachable_cases
from .rows import row_faults


def lint(chain: list[PackText]) -> list[Problem]:
    """The errors, or if the pack loads, the warnings."""
    try:
        rules = load_chain(chain)
    except InputError as error:
        return list(error.problems)
    return lint_loaded(rules)


def lint_loaded(rules: RuleSet) -> list[Problem]:
    found = [*_namesakes(rules), *_hidden(rules)]
    if rules.named[1:]:  # The other warnings are for each pack alone, as its author wrote it.
        return sorted(found, key=reading_order)
    users = [rules, *extensions_of(rules.folder)]
    found += [*_unused(rules, users), *_dead_cases(rules, users)]
    found += _like_acceptances(rules)
    found += row_faults(rules, lambda place: _is_own(place, rules))
    try:
        found += _example_faults(rules)
    except InputError as error:
        found += error.problems
    return sorted(found, key=reading_order)


def _warning(code: str, message: str, place: Place, hint: str) -> Problem:
    return Problem(code, message, place, hint, level="warning")


def _is_own(place: Place, rules: RuleSet) -> bool:
    return Path(place.file).is_relative_to(rules.folder)


def _namesakes(rules: RuleSet) -> Iterator[Problem]:
    for pair in rules.namesakes:
        message = (
            f"a shipped pack has the {pair.sort} `{pair.name}` too. Yours keeps the name, "
            f"and the shipped one stays in force as `{moved_id(pair.name)}`"
        )
        change = {"id": "`override: replace`", "template": "`override: amend`"}.get(pair.sort)
        hint = "rename yours" + (f", or add {change} to change the shipped one" if change else "")
        warning = _warning("namesake", message, pair.own, hint)
        yield replace(warning, related=(("the shipped one is here", pair.shipped),))


def _hidden(rules: RuleSet) -> Iterator[Problem]:
    for each in hidden_changes(rules):
        layer = each.by.layers[-1]
        changes = "; ".join(f"{one.layers[-1].pack}'s {one.cite}" for one in each.hidden)
        others = f" and {each.uses - 1} like it" if each.uses > 1 else ""
        message = (
            f"{each.title} (`{plain_id(each.by.id)}`{others}): {layer.pack}'s {layer.cite} "
            f"hides {changes}" + (", in some cases" if each.in_part else "")
        )
        hint = "judge which should hold; to record it, override the id in a pack that extends both"
        related = tuple((f"hidden: {one.title}", one.place) for one in each.hidden)
        yield replace(_warning("hidden-change", message, layer.place, hint), related=related)


def _unused(rules: RuleSet, users: list[RuleSet]) -> Iterator[Problem]:
    """A member of a template is unused only if it is in every use."""
    used: set[Place] = set()
    for each in users:
        named = {word for name in ABOUT_THE_RULES for word in _words_in(each.sections(name))}
        named &= set(each.provisions)
        for id in needed_by(each, [*results_of(each, list(each.calculations)), *named]):
            used.update(layer.place for layer in each.provisions[id].layers)
    idle = {p.place: p.id for p in reversed(rules.in_force()) if p.place not in used}
    for place, id in idle.items():
        if _is_own(place, rules) and not _keeps_formulas(id, rules):
            hint = "use it in a check, add `result: yes` to report it, or remove it"
            yield _warning("unused", f"no check or result needs `{id}`", place, hint)


def _words_in(nodes: Iterable[Node]) -> Iterator[str]:
    for node in nodes:
        if isinstance(node, Text):
            yield from re.findall(r"[\w.]+", node.text)
        elif isinstance(node, Block):
            yield from (*node.keys, *_words_in(node.values.values()))
        else:
            yield from _words_in(node.items)


def _keeps_formulas(id: str, rules: RuleSet) -> bool:
    """An override such as `result: no` states no formula that could lie idle."""
    parts = parts_of(rules.provisions[id].definition)
    places = [part.place for part in parts if isinstance(part, Formula)]
    return bool(places) and not any(_is_own(place, rules) for place in places)


def _dead_cases(rules: RuleSet, users: list[RuleSet]) -> Iterator[Problem]:
    dead: dict[tuple[Place, str], str] = {}
    alive = set()
    for provision in (each for user in users for each in user.provisions.values()):
        for option, possible in (
            reachable_cases(provision) if _is_own(provision.place, rules) else ()
        ):
            formulas = (p for p in (option.when, *parts_of(option.body)) if isinstance(p, Formula))
            key = next((each.place for each in formulas), provision.place), option.label
            if possible:
                alive.add(key)
            else:
                dead.setdefault(key, plain_id(provision.id))
    for (place, label), id in dead.items():
        if (place, label) not in alive:
            message = f"`{label}` of `{id}` can never be reached"
            hint = "the first case that holds is taken: put the narrower case first"
            yield _warning("unreachable", message, place, hint)


def _like_acceptances(rules: RuleSet) -> Iterator[Problem]:
    for each in rules.in_force():
        if item_named(each.id) is not None and _is_own(each.layers[0].place, rules):
            message = f"`{each.id}` starts with `{ACCEPTED}`, under which a job accepts items"
            hint = "a job's value still reaches it, but reads like an acceptance: rename it"
            yield _warning("reserved-word", message, each.layers[0].place, hint)


def _example_faults(rules: RuleSet) -> Iterator[Problem]:
    for found in verify(rules):
        if found.verdict == "differs":
            message = (
                f"the example expects {found.printed} for `{found.id}`; it is {found.computed}"
            )
            hint = "check the formula and the example; if the source misprints, record an erratum"
            yield _warning("example-differs", message, found.example.place, hint)
    for target in unreached(rules):
        yield _warning("no-example", target.message, target.place, "add one under `examples:`")
