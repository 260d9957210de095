"""What a user typed, to a value of the kind that a provision expects."""

from dataclasses import replace

from ...grammar.documents import parse_document
from ...grammar.measures import Quantity
from ...grammar.nodes import Block, Items, Node, Text, as_items, one_of, words, yes_or_no
from ...grammar.problems import Place, Problems, fault
from ...grammar.quantities import parse_counted_bars, parse_quantity, parse_spaced_bars
from ...grammar.unit_names import UNITS
from .kinds import NO_BARS, Bars, Cell, Kind, Rows, Value
from .units import NO_DIMENSION, Unit, describe, read_unit, unit_of

_SLACK = 1e-9


def read_value(node: Node, kind: Kind, name: str) -> Value:
    """A value given by a user, refused unless it is plausible. `name` is for messages."""
    if kind.name == "list":
        return _read_rows(node, kind, name)
    if kind.name in ("table", "check", "review"):
        hint = "give the values that it rests on, or override it in a pack"
        raise fault("not-a-value", f"`{name}` is a {kind.name}, not a value", node.place, hint)
    value = read_cell(node, kind, name)
    check_plausible(value, node, kind, name)
    return value


def read_cell(node: Node, kind: Kind, name: str, bare: bool = False) -> Cell:
    """One value. With `bare`, a number without a unit is in the kind's own, as in a table."""
    text, place = words(node), node.place
    match kind.name:
        case "yes/no":
            return yes_or_no(node)
        case "choice":
            return one_of(node, kind.choices)
        case "text":
            return text
        case "bars" | "bar count":
            return _read_bars(text, place, kind, name)
    quantity = parse_quantity(text, place)
    if bare and not quantity.unit:
        return quantity.number * kind.unit.factor
    number = in_engine_units(quantity, kind.unit, name, place)
    if kind.whole and number != round(number):
        raise fault("bad-value", f"`{name}` must be a whole number", place, f"not {text}")
    return number


def in_engine_units(quantity: Quantity, unit: Unit, name: str, place: Place) -> float:
    if not quantity.unit and unit.terms and quantity.number:
        hint = f"write {quantity.number:g} {unit}, or the unit that you mean"
        raise fault("no-unit", f"`{name}` needs a unit", place, hint)
    typed = unit_of(quantity.unit)
    if quantity.unit and typed.dimension != unit.dimension:
        message = f"`{name}` is {describe(unit.dimension)}, and `{typed}` is no unit of that"
        hint = f"use a unit such as {unit}" if unit.terms else "leave the unit out"
        raise fault("wrong-unit", message, place, hint)
    return quantity.number * typed.factor


def items_of(node: Node) -> tuple[Node, ...]:
    """A list's items. On the command line or in a sheet, a list comes as text in brackets."""
    if isinstance(node, Text) and node.text.lstrip().startswith("["):
        node = parse_document(node.text, node.place.file)
    return as_items(node)


def _read_bars(text: str, place: Place, kind: Kind, name: str) -> Bars:
    if kind.may_be_none and text.casefold() == "none":
        return NO_BARS
    callout = (parse_spaced_bars if kind.name == "bars" else parse_counted_bars)(text, place)
    spacing = callout.spacing and in_engine_units(callout.spacing, read_unit("in"), name, place)
    if not callout.size or not (spacing or callout.count):
        hint = "write `none` for no bars" if kind.may_be_none else "check the callout"
        raise fault("bad-value", f"`{text}` has a size, spacing or count of zero", place, hint)
    return Bars(callout.size, spacing, callout.count)


def _read_rows(node: Node, kind: Kind, name: str) -> Rows:
    columns = dict(kind.columns)
    spelt = {column.casefold(): column for column in ("name", *columns)}
    problems = Problems()
    labels, cells = [], []
    for number, item in enumerate(items_of(node), 1):
        with problems.gather():
            if not isinstance(item, Block):
                if len(columns) > 1 or isinstance(item, Items):
                    hint = f"write each row as - {{{': ..., '.join(columns)}: ...}}"
                    raise fault("wrong-shape", f"a row of `{name}` has fields", item.place, hint)
                item = Block(dict.fromkeys(columns, item), {}, item.place)
            row = respelt(item, spelt)
            row.allow(spelt.values())
            labels.append(row.text("name", str(number)))
            read = [read_value(row.need(key), of, f"{name}.{key}") for key, of in kind.columns]
            cells.append(tuple(read))
    problems.raise_any()
    return Rows(tuple(labels), tuple(cells))


def respelt(block: Block, spellings: dict[str, str]) -> Block:
    """The block with its keys in their proper letter case. `spellings` is keyed by casefold."""
    values, keys = {}, {}
    for key, node in block:
        proper = spellings.get(key.casefold(), key)
        place = block.keys.get(key, node.place)
        if proper in keys:
            first = [("first given here", keys[proper])]
            raise fault("duplicate", f"`{proper}` is given twice", place, "keep one", first)
        values[proper], keys[proper] = node, place
    return replace(block, values=values, keys=keys)


def check_plausible(value: Cell, node: Node, kind: Kind, name: str) -> None:
    number = value.spacing or value.count if isinstance(value, Bars) else value
    if isinstance(number, str | bool) or number is None:
        return
    if kind.plausible and not _within(number, kind):
        message = f"`{words(node)}` is not plausible for `{name}`: expected {kind.plausible.text}"
        hint = "check the number and its unit"
        if kind.name == "number":
            hint = _likely_slip(parse_quantity(words(node)).number, kind) or hint
        raise fault("implausible", message, node.place, hint)
    if number < 0 and not (kind.signed or kind.plausible):
        hint = "give its magnitude, without the sign"
        raise fault("implausible", f"`{name}` cannot be negative", node.place, hint)


def _within(number: float, kind: Kind) -> bool:
    assert kind.plausible
    slack = _SLACK * abs(number)
    return kind.plausible.low - slack <= number <= kind.plausible.high + slack


def _likely_slip(typed: float, kind: Kind) -> str:
    if kind.unit.dimension == NO_DIMENSION and not kind.unit.terms:
        return ""
    for unit in (kind.unit, *map(read_unit, UNITS)):
        if unit.dimension == kind.unit.dimension and _within(typed * unit.factor, kind):
            return f"did you mean {typed:g} {unit}?"
    return ""
