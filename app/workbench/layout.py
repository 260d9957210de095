"""The fields in their groups, as the pack arranges them."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field, replace

from ...engine.authoring.forms import Form, Standard, form_of
from ...engine.authoring.inputs import group_of
from ...engine.run.places import may_differ
from ...engine.run.spelling import provision_named
from ...grammar.frozen import frozen
from ...reports.summary import ACCEPTED
from .entries import as_entered, in_field
from .fields import Field, Fields

_OTHER = "Other values in the job"


@frozen
class Picker:
    """A list of standards. `fills` has what each puts in every field that any of them fills."""

    title: str
    cites: Mapping[str, str]
    fills: Mapping[str, Mapping[str, str]]


@dataclass
class FieldGroup:
    """`splittable` lists the fields that could be added to it, to be given for each place."""

    title: str
    fields: list[Field] = field(default_factory=list)
    pickers: list[Picker] = field(default_factory=list)
    splittable: list[Field] = field(default_factory=list)


def groups_of(fields: Fields, apart: Collection[str] = ()) -> list[FieldGroup]:
    rules = fields.rules
    form = form_of(rules)
    groups = {title: FieldGroup(title) for title in form.groups}
    by_place = FieldGroup(" and ".join(rules.places.titles.values()).capitalize())
    for each in fields.inputs(apart):
        provision = provision_named(rules, each.id)
        if provision and provision.at:
            by_place.fields.append(each)
            continue
        title = (form.group_of(each.id) or _by_first_word(each.id)) if provision else _OTHER
        groups.setdefault(title, FieldGroup(title)).fields.append(each)
    for title, group in form.groups.items():
        by_id = {each.id: each for each in groups[title].fields}
        first = [replace(by_id.pop(id), extra=False) for id in group.first if id in by_id]
        groups[title].fields = [*first, *by_id.values()]
    for title, standards in form.lists.items():
        _add_picker(title, standards, form, groups, fields)
    shared = (each for group in groups.values() for each in group.fields)
    by_place.splittable = [each for each in shared if may_differ(rules, each.id)]
    others = [
        FieldGroup(ACCEPTED, list(fields.acceptances())),
        FieldGroup("Title block", list(fields.headings())),
    ]
    return [
        each for each in (*groups.values(), by_place, *others) if each.fields or each.splittable
    ]


def _add_picker(
    title: str,
    standards: Mapping[str, Standard],
    form: Form,
    groups: Mapping[str, FieldGroup],
    fields: Fields,
) -> None:
    """It stands at the head of the group of its first value."""
    shown = {each.id for group in groups.values() for each in group.fields}
    ids = dict.fromkeys(id for each in standards.values() for id in each.values if id in shown)
    kinds = {id: as_entered(fields.rules.provisions[id].kind) for id in ids}
    fills = {
        name: {id: in_field(each.values.get(id, ""), kinds[id]) for id in ids}
        for name, each in standards.items()
    }
    if first := next(iter(ids), ""):
        cites = {name: each.cite for name, each in standards.items()}
        groups[form.group_of(first) or _by_first_word(first)].pickers.append(
            Picker(title, cites, fills)
        )


def _by_first_word(id: str) -> str:
    return (group_of(id) or "general").replace("_", " ").capitalize()
