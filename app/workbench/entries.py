"""Between a field and the job's file. Like a cell, a field takes a bare number or arithmetic."""

import operator
import re
from contextlib import suppress
from dataclasses import replace

from ...engine.design.ranges import as_feet_and_inches, in_feet_and_inches, typed_as
from ...engine.values.kinds import Kind
from ...engine.values.typed import items_of, read_value
from ...engine.values.units import Dimension, describe, raised, times, unit_of
from ...grammar import tree as t
from ...grammar.formulas import parse_formula
from ...grammar.nodes import Block, Items, Node, Text
from ...grammar.problems import InputError, Place, fault
from ...grammar.quantities import parse_quantity
from ...grammar.rewriting import flow_text

NAME = "name"
_FIELD = Place("field")
# 10-3 is how many people type 10'-3", and 81/2 is a slip for 8 1/2.
_AMBIGUOUS = re.compile(r"\d+ ?- ?[\d.]+( \d+/\d+)?( ?\"| ?in)?|\d\d+ ?/ ?(2|4|8|16)( ?[a-z\"']+)?")
# In a job, 9 ft - 3 in is 9'-3".
_LIKE_A_DIFFERENCE = re.compile(r"\d+ ?(ft|feet|foot)\.? ?- ?\d", re.IGNORECASE)
_SUMS = {"+": operator.add, "-": operator.sub}


def as_entered(kind: Kind) -> Kind:
    """In the unit of its plausible range, which is the one that engineers type: psf, not ksf."""
    if kind.name == "number" and kind.plausible:
        end = kind.plausible.text.rpartition(" to ")[2]
        if not in_feet_and_inches(end) and (terms := parse_quantity(end).unit):
            return replace(kind, unit=unit_of(terms))
    return replace(kind, columns=tuple((name, as_entered(of)) for name, of in kind.columns))


def completed(text: str, kind: Kind) -> str:
    """The text as a job must have it. What is no arithmetic is left for the job's own checks."""
    if text and kind.name == "list":
        return _completed_rows(text, kind)
    if kind.name != "number" or not text or text.startswith("["):
        return text
    if not text.startswith("="):
        with suppress(InputError):
            quantity = parse_quantity(text)
            if _LIKE_A_DIFFERENCE.match(text):  # The field then shows how it was read.
                return as_feet_and_inches(quantity.number * unit_of(quantity.unit).factor)
            return text if quantity.unit else f"{text} {kind.unit}".strip()
        if _AMBIGUOUS.fullmatch(text):
            hint = (
                f"write feet and inches as 10'-3\", a fraction as 8 1/2, or arithmetic as ={text}"
            )
            raise fault("bad-value", f"`{text}` can be read in two ways", None, hint)
    try:
        tree = parse_formula(Text(text.removeprefix("="), _FIELD))
    except InputError:
        return text
    return _worked_out(tree, kind) if isinstance(tree, t.Apply | t.Number) else text


def in_field(text: str, kind: Kind) -> str:
    """Without the unit that the field shows beside it."""
    bare = text.removesuffix(f" {kind.unit}")
    return bare if kind.name == "number" and re.fullmatch(r"-?[\d.]+", bare) else text


def columns_of(kind: Kind) -> dict[str, Kind]:
    """A list of single values needs no names for its rows."""
    named = {NAME: Kind("text")} if len(kind.columns) > 1 else {}
    return named | dict(kind.columns)


def cells_of(text: str, kind: Kind) -> list[dict[str, str]] | None:
    """The rows of a list by column, or None if a grid could not hold them all."""
    columns = list(columns_of(kind))
    try:
        rows = [_row(item, columns) for item in items_of(Text(text, _FIELD))] if text else []
    except InputError:
        return None
    return None if None in rows else [row for row in rows if row is not None]


def is_usable(text: str, kind: Kind) -> bool:
    try:
        read_value(Text(text, _FIELD), kind, NAME)
    except InputError:
        return False
    return True


def _row(item: Node, columns: list[str]) -> dict[str, str] | None:
    if not isinstance(item, Block):
        return {columns[0]: flow_text(item)} if isinstance(item, Text) and not columns[1:] else None
    spelt = {column.casefold(): column for column in columns}
    row = {spelt.get(key.casefold(), ""): flow_text(node) for key, node in item}
    return None if "" in row or len(row) < len(item.values) else row


def _completed_rows(text: str, kind: Kind) -> str:
    if (rows := cells_of(text, kind)) is None:
        return text
    kinds = columns_of(kind)
    items: list[Node] = []
    for row in rows:
        cells = {key: Text(completed(v, kinds[key]), _FIELD) for key, v in row.items() if v}
        items += [Block(cells, {}, _FIELD)] if NAME in kinds else cells.values()
    return flow_text(Items(tuple(items), _FIELD))


def _worked_out(tree: t.Tree, kind: Kind) -> str:
    try:
        number, dimension = _value(tree)
    except ZeroDivisionError:
        raise fault("bad-value", "this divides by zero", None, "check the arithmetic") from None
    if not any(isinstance(node, t.Number) and node.unit for node in t.walk(tree)):
        number *= kind.unit.factor
    elif dimension != kind.unit.dimension:
        message = f"this comes to {describe(dimension)}, not {describe(kind.unit.dimension)}"
        raise fault("wrong-unit", message, None, "check the units")
    recurs = str(kind.unit) == "ft" and round(number / 12, 4) != round(number / 12, 10)
    is_on_a_tape = number > 0 and round(16 * number, 8).is_integer()
    return as_feet_and_inches(number) if recurs and is_on_a_tape else typed_as(number, kind)


def _value(tree: t.Tree) -> tuple[float, Dimension]:
    if isinstance(tree, t.Number):
        unit = unit_of(tree.unit)
        return float(tree.digits) * unit.factor, unit.dimension
    if not (isinstance(tree, t.Apply) and tree.head in (*_SUMS, "*", "/", t.NEGATE)):
        hint = "use numbers, units, brackets and + - * /"
        raise fault("bad-value", "this is more than arithmetic", None, hint)
    a, first = _value(tree.args[0])
    if tree.head == t.NEGATE:
        return -a, first
    b, second = _value(tree.args[1])
    if tree.head == "*":
        return a * b, times(first, second)
    if tree.head == "/":
        return a / b, times(first, raised(second, -1))
    if first != second:
        message = f"this mixes {describe(first)} with {describe(second)}"
        raise fault("wrong-unit", message, None, "give each term its unit")
    return _SUMS[tree.head](a, b), first
