"""What kind of value a provision declares that it has."""

from dataclasses import replace

from ...grammar.formulas import parse_formula
from ...grammar.nodes import Block, Items, Node, Text, as_block, as_text, words, yes_or_no
from ...grammar.problems import InputError, fault
from ...grammar.quantities import parse_quantity
from ...grammar.symbols import Symbol, parse_symbol
from ...grammar.tree import is_condition
from ..values.kinds import NUMBER, YES_NO, Kind, Range
from ..values.typed import in_engine_units
from ..values.units import read_unit
from .fields import COLUMN_FIELDS

NAMED_KINDS = {
    "number": NUMBER,
    "whole number": Kind("number", whole=True),
    "yes/no": YES_NO,
    "text": Kind("text"),
    "bars": Kind("bars"),
    "bars or none": Kind("bars", may_be_none=True),
    "bar count": Kind("bar count"),
    "bar count or none": Kind("bar count", may_be_none=True),
}


def declared_kind(body: Block) -> Kind:
    if "review" in body:
        return Kind("review")
    stated = body.get("input") or body.get("gives") or body.get("unit")
    if "require" in body:
        return Kind("check", _kind(stated).unit) if stated else Kind("check")
    if "columns" in body or "table" in body or "rows" in body or _is_list(stated):
        listed = as_block(body.need("columns", "name each column with its unit: `width: in`"))
        columns = tuple((name, declared_column(node)) for name, node in listed)
        if not columns or "name" in listed:
            message = "there must be a column, and none called `name`: that is a row's label"
            raise fault("wrong-shape", message, listed.place, "name each column with its unit")
        if "table" not in body and any(kind.optional for _, kind in columns):
            message = "only a table's column can be `optional`"
            raise fault("unknown-field", message, listed.place, "remove it")
        return Kind("table" if "table" in body else "list", columns=columns)
    if stated is None and "formula" in body:
        return YES_NO if _is_a_condition(body.need("formula")) else _bounded(NUMBER, body)
    kind = _kind(stated) if stated else NUMBER
    if "input" in body and (shown := body.get("unit")):
        if _kind(shown).unit.dimension != kind.unit.dimension:
            raise fault("dimension", "`unit` differs from `input`", shown.place, "remove `unit`")
        kind = replace(kind, unit=_kind(shown).unit)
    return _bounded(kind, body)


def declared_column(node: Node) -> Kind:
    if not isinstance(node, Block):
        return _kind(node)
    node.allow(COLUMN_FIELDS)
    return replace(_bounded(_kind(node.need("gives")), node), optional=is_optional(node))


def is_optional(column: Node) -> bool:
    stated = column.get("optional") if isinstance(column, Block) else None
    return bool(stated and yes_or_no(stated))


def declared_choices(node: Node) -> tuple[str, ...]:
    if not isinstance(node, Items):
        raise fault("wrong-shape", "expected a list of choices", node.place, "write [Type C]")
    choices = tuple(map(words, node.items))
    if not choices or len({choice.casefold() for choice in choices}) < len(choices):
        raise fault("duplicate", "the choices must differ", node.place, "list each one once")
    return choices


def declared_symbol(body: Node) -> Symbol | None:
    has_one = isinstance(body, Block) and "symbol" in body
    return parse_symbol(as_block(body).text("symbol")) if has_one else None


def _is_list(node: Node | None) -> bool:
    return isinstance(node, Text) and node.text == "list"


def _is_a_condition(node: Node) -> bool:
    try:
        return is_condition(parse_formula(as_text(node)))
    except InputError:
        return False  # Reported when the formula is compiled.


def _kind(node: Node) -> Kind:
    if isinstance(node, Items):
        choices = declared_choices(node)
        return YES_NO if set(choices) == {"yes", "no"} else Kind("choice", choices=choices)
    if named := NAMED_KINDS.get(words(node).casefold()):
        return named
    try:
        return Kind("number", read_unit(words(node), node.place))
    except InputError as error:
        problem = error.problems[0]
        others = f"a [list, of, choices], or one of: {', '.join(NAMED_KINDS)}"
        hint = f"{problem.hint.rstrip('?')}; or use {others}"
        raise InputError(replace(problem, hint=hint)) from error


def _bounded(kind: Kind, body: Block) -> Kind:
    if signed := body.get("signed"):
        kind = replace(kind, signed=yes_or_no(signed))
    if (node := body.get("plausible")) is None:
        return kind
    text = words(node)
    unit = read_unit("in") if kind.name == "bars" else kind.unit
    ends = [
        in_engine_units(parse_quantity(end, node.place), unit, "plausible", node.place)
        for end in (text.split(" to ") if text.count(" to ") == 1 else ())
    ]
    if not ends or ends[0] > ends[1]:
        raise fault("bad-value", "`plausible` is a range", node.place, "write 4 in to 24 in")
    return replace(kind, plausible=Range(ends[0], ends[1], text))
