"""The id that a user meant by what they typed."""

from dataclasses import replace
from functools import lru_cache

from ..formulas.ids import home_id, is_superseded
from ..model.rules import Provision, RuleSet


def spelling(rules: RuleSet, typed: str) -> str | None:
    """The id that was meant. Letter case is forgiven unless two ids differ by case alone."""
    if typed in rules.provisions and not is_superseded(typed):
        return typed
    return by_casefold(rules).get(typed.casefold())


def at_a_place(rules: RuleSet, typed: str) -> tuple[str, str] | None:
    """The place and the id, for a name such as `PLACE.ID` that is no id of these rules itself."""
    if spelling(rules, typed):
        return None
    place, rest = without_place(rules, typed)
    return (place, id) if place and (id := spelling(rules, rest)) else None


def without_place(rules: RuleSet, typed: str) -> tuple[str, str]:
    """The place that a name starts with, or "", and the rest of it."""
    first, _, rest = home_id(typed).partition(".")
    place = next((each for each in rules.places.titles if each.casefold() == first.casefold()), "")
    return (place, rest) if place else ("", typed)


@lru_cache(maxsize=16)
def by_casefold(rules: RuleSet) -> dict[str, str | None]:
    folded: dict[str, str | None] = {}
    for id in rules.provisions:
        if not is_superseded(id):
            folded[id.casefold()] = None if id.casefold() in folded else id
    return folded


def provision_named(rules: RuleSet, typed: str) -> Provision | None:
    """The provision that was meant. At a place, it is as a copy for that place is declared."""
    if id := spelling(rules, typed):
        return rules.provisions[id]
    if found := at_a_place(rules, typed):
        place, id = found
        return replace(rules.provisions[id], id=f"{place}.{id}", at=place, original=id)
    return None
