"""One heading: the id that it names, and the unit that it gives to the cells below it."""

import re
from contextlib import suppress
from dataclasses import replace

from ...grammar.decoding import plain_marks
from ...grammar.problems import InputError, Place, fault
from ..model.definitions import ColumnOf
from ..model.rules import RuleSet
from ..run.givens import unknown_id
from ..run.places import refuse_if_shared
from ..run.spelling import provision_named
from ..values.units import LENGTH, describe, read_unit
from .cells import FEET_INCHES, Field

_HEADING = re.compile(r"(?P<id>[^(\[（,]+?)\s*(?:[(\[（](?P<unit>.*)[)\]）]|,\s*(?P<after>.+))?")
_FEET_INCHES = re.compile(r"(ft|feet|')\.? ?(-|&|,|and)? ?(in|inch|inches|\"|'')\.?", re.I)
_COUNT = re.compile(r"(nos?|num|number|#|count|ea|each|qty|unitless|-+)\.?", re.I)
_MARKS = {"'": "ft", '"': "in", "''": "in"}
_NO_VALUES = ("check", "review", "table")


def split_heading(text: str) -> tuple[str, str]:
    """The name, and what stands in brackets or after a comma."""
    text = " ".join(plain_marks(text).split())
    found = _HEADING.fullmatch(text.strip('"') if text.startswith('"') else text)
    return (found["id"], (found["unit"] or found["after"] or "").strip()) if found else (text, "")


def id_named(text: str, rules: RuleSet) -> str | None:
    # `Girders.Flange Width` is an id; `Deck Width`, with no point, may be the sheet's own.
    named = provision_named(rules, re.sub(r"(?<=\w)[ -](?=\w)", "_", split_heading(text)[0]))
    return named.id if named and named.kind.name not in _NO_VALUES else None


def id_and_unit(text: str, rules: RuleSet, place: Place) -> tuple[str, str]:
    """Of a heading that must name an id."""
    name, unit = split_heading(text)
    if id := id_named(text, rules):
        return id, unit
    if named := provision_named(rules, name):
        message = f"`{named.id}` is a {named.kind.name}, not a value"
        raise fault("not-a-value", message, place, "name one of the values that it rests on")
    raise unknown_id(rules, name, place)


def is_unit(text: str) -> bool:
    """Any that a heading may state, such as ft, ft-in, a foot mark or `no.`."""
    if text in _MARKS or _FEET_INCHES.fullmatch(text) or _COUNT.fullmatch(text):
        return True
    with suppress(InputError):
        return not text[:1].isdigit() and bool(read_unit(text).terms)
    return False


def field_for(index: int, id: str, units: list[str], rules: RuleSet, place: Place) -> Field:
    """`units` holds what the heading, the row below it and the user each say of the unit."""
    refuse_if_shared(rules, id, place)
    provision = provision_named(rules, id)
    assert provision
    field = Field(index, provision)
    if isinstance(field.provision.definition, ColumnOf):
        hint = f"give `{field.provision.for_each}` whole"
        raise fault("not-a-value", f"`{id}` is a column of a list", place, hint)
    stated = [unit for text in units if (unit := _unit_for(field, text, place))]
    for other in stated[1:]:
        if read_unit(other) != read_unit(stated[0]):
            message = f"the heading says {stated[0]}, and the column is also said to be in {other}"
            raise fault("wrong-unit", message, place, "keep one")
    return replace(field, unit=stated[0]) if stated else field


def _unit_for(field: Field, text: str, place: Place) -> str:
    kind, id = field.provision.kind, field.provision.id
    if kind.name not in ("number", "bars") or not text or _COUNT.fullmatch(text):
        return ""
    if _FEET_INCHES.fullmatch(text) and (kind.name == "bars" or kind.unit.dimension == LENGTH):
        return FEET_INCHES
    unit = _MARKS.get(text, text)
    if kind.name == "bars":
        # The brackets may hold a remark instead, such as "size @ spacing".
        return unit if is_unit(unit) else ""
    if read_unit(unit, place).dimension != kind.unit.dimension:
        message = f"`{id}` is {describe(kind.unit.dimension)}, and `{unit}` is no unit of that"
        hint = f"use a unit such as {kind.unit}" if kind.unit.terms else "leave the unit out"
        raise fault("wrong-unit", message, place, hint)
    return unit
