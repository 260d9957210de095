"""JSON Schemas with which an editor completes and checks pack and job files.

They are made from the lists of fields that the loader itself accepts.
"""

from collections.abc import Iterable
from typing import Any

from ..formulas.ids import is_call
from ..load import fields
from ..load.declarations import NAMED_KINDS
from ..load.folders import offered_packs
from ..load.layering import ACTIONS
from ..load.loading import shipped_vocabulary
from ..load.sections import EXTRA_SECTIONS
from ..load.statements import FILE_FIELDS, MANIFEST_FIELDS
from ..load.templates import TEMPLATE_FIELDS, USE_FIELDS
from ..model.jobs import JOB_FIELDS
from ..model.rules import STANDINGS, RuleSet
from ..run.acceptances import ACCEPTED, is_acceptable, setting_for
from ..run.givens import UNCONFIRMED
from ..values.kinds import Kind
from ..verification.examples import EXAMPLE_FIELDS
from .inputs import choices_of, how_to_type
from .meanings import MEANINGS

Schema = dict[str, Any]

# An editor reads `5.10` as a number, `no` as false, and an unquoted `#4 @ 6` as nothing.
_SCALAR: Schema = {"type": ["string", "number", "boolean", "null"]}
_SCALARS: Schema = {"anyOf": [_SCALAR, {"type": "array", "items": _SCALAR}]}
_SOURCES: Schema = {"type": "object", "additionalProperties": {"enum": list(STANDINGS)}}


def pack_schema() -> Schema:
    """For pack.yaml."""
    schema = _record(
        MANIFEST_FIELDS, extends=_packs(), calculations=_map(_SCALAR), sources=_SOURCES
    )
    return _document("deckrules pack.yaml", schema | {"required": ["format", "name"]})


def provisions_schema() -> Schema:
    """For every other YAML file of a pack."""
    option = {"anyOf": [_SCALAR, {"type": "array"}, _ref("option")]}
    kind = {"anyOf": [_offering([*NAMED_KINDS, "list"]), _SCALARS]}
    shapes = {
        **dict.fromkeys(("least_of", "greatest_of", "cases"), _map(option)),
        **dict.fromkeys(("input", "gives", "unit"), kind),
        **dict.fromkeys(
            ("where", "match", "interpolate", "next_higher", "next_lower"), _map(_SCALAR)
        ),
        **{name: {} for name in ("rows", "read", "require", "valid_if")},
        "default": option,
        "columns": _map({"anyOf": [kind, _record(fields.COLUMN_FIELDS, gives=kind)]}),
        "override": {"enum": list(ACTIONS)},
        "severity": {"enum": ["shall", "should"]},
        "stricter": {"enum": ["greater", "lesser"]},
    }
    provision = _record(fields.PROVISION_FIELDS, **shapes) | {"required": ["cite"]}
    use = _record(USE_FIELDS, **{"with": _map(_SCALAR), "override": {"const": "replace"}})
    provisions = _map({"if": {"required": ["use"]}, "then": use, "else": _ref("provision")})
    template = _record(
        TEMPLATE_FIELDS,
        parameters=_map(_SCALAR),
        provisions=provisions,
        override={"enum": ["amend", "replace"]},
    )
    example = _record(EXAMPLE_FIELDS, given=_map({}), expect=_map({})) | {"required": ["cite"]}
    schema = _record(
        FILE_FIELDS,
        **{name: {} for name in EXTRA_SECTIONS if name != "examples"},
        where=_map(_SCALAR),
        places={},
        sources=_SOURCES,
        provisions=provisions,
        templates=_map(template),
        examples=_map(example),
    )
    definitions = {"provision": provision, "option": _record(fields.OPTION_FIELDS, **shapes)}
    return _document("deckrules provisions", schema | {"definitions": definitions})


def job_schema(rules: RuleSet) -> Schema:
    """For a job under these rules. An id may be nested, dotted or both."""
    values: dict[str, Schema] = {id: {"doNotSuggest": True} for id in sorted(shipped_vocabulary())}
    for key, shape in (("name", _SCALAR), ("columns", _map(_SCALARS)), ("where", _map(_SCALARS))):
        values[f"batch.{key}"] = shape | {"description": MEANINGS[f"batch.{key}"]}
    for each in rules.in_force():
        if each.kind.name not in ("check", "review", "table") and not is_call(each.id):
            meaning = f"{each.full_title} ({how_to_type(each.kind)}). {each.cite}"
            shape = {} if each.for_each else _value(each.kind)
            values[each.id] = shape | {"description": meaning, "doNotSuggest": not each.is_input}
    values = _acceptances(rules) | values
    groups: dict[str, Schema] = {"": {}}
    for id in values:
        words = id.split(".")
        for start in range(len(words)):
            members = groups.setdefault(".".join(words[:start]), {})
            for end in range(start + 1, len(words) + 1):
                members[".".join(words[start:end])] = _ref(".".join(words[:end]))
    top = _record(
        JOB_FIELDS,
        rules=_packs(),
        calculations={
            "anyOf": [_SCALAR, {"type": "array", "items": _offering(rules.calculations)}]
        },
        project=_map(_SCALAR),
    )
    own = groups.pop("")
    for name, title in rules.places.titles.items():
        differing = {key: ref for key, ref in own.items() if key != ACCEPTED}
        meaning = f"What differs at the {title}."
        top["properties"][name] = _record(()) | {"properties": differing, "description": meaning}
        top["patternProperties"] = top.get("patternProperties", {}) | {f"^{name}\\.": {}}
    top["properties"] |= {UNCONFIRMED: _SCALARS | {"description": MEANINGS[UNCONFIRMED]}} | own
    for id, members in groups.items():
        group = {"type": "object", "properties": members, "additionalProperties": False}
        if id == ACCEPTED:
            group |= {"type": ["object", "null"], "description": MEANINGS[id]}
        values[id] = {"anyOf": [values[id], group]} if id in values else group
    return _document(f"deckrules job under {rules.name}", top | {"definitions": values})


def _acceptances(rules: RuleSet) -> dict[str, Schema]:
    others = sorted(id for id in shipped_vocabulary() if id not in rules.provisions)
    found: dict[str, Schema] = {setting_for(id): {"doNotSuggest": True} for id in others}
    for each in filter(is_acceptable, rules.in_force()):
        meaning = f"Your words, to accept: {each.full_title}. {each.cite}"
        found[setting_for(each.id)] = _SCALAR | {"description": meaning}
    return found


def _value(kind: Kind) -> Schema:
    if kind.name == "list":
        return {"type": ["array", "string", "null"]}
    choices = choices_of(kind)
    if kind.name == "yes/no":
        return {"enum": [*choices, None, True, False]}
    return {"enum": [*choices, None]} if choices else _SCALAR


def _record(names: Iterable[str], /, **shapes: Schema) -> Schema:
    """Just these fields. One with no shape given holds a scalar, or a list of them."""
    properties = {n: {"description": MEANINGS[n], **shapes.get(n, _SCALARS)} for n in names}
    return {"type": "object", "properties": properties, "additionalProperties": False}


def _map(values: Schema) -> Schema:
    return {"type": ["object", "null"], "additionalProperties": values}


def _offering(words: Iterable[str]) -> Schema:
    return _SCALAR | {"examples": list(words)}


def _packs() -> Schema:
    one = _offering(offered_packs())
    return {"anyOf": [one, {"type": "array", "items": one}]}


def _ref(name: str) -> Schema:
    return {"$ref": f"#/definitions/{name}"}


def _document(title: str, schema: Schema) -> Schema:
    return {"$schema": "http://json-schema.org/draft-07/schema#", "title": title, **schema}
