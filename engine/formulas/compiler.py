"""A tree whose names are ids, to a Formula: typed, then coded and laid out by sympy."""

import re
from collections import Counter
from collections.abc import Mapping
from dataclasses import replace

from ...grammar import tree as t
from ...grammar.frozen import frozen
from ...grammar.nodes import Text
from ...grammar.problems import choose_from, fault
from ...grammar.symbols import Symbol, qualified, symbol_for
from ..values.arithmetic import Undefined
from ..values.kinds import Kind
from ..values.units import NO_DIMENSION, Unit, base_unit, unit_of
from .dimensions import Inference, Type, type_of
from .formula import Formula, Operand
from .functions import ROUNDINGS
from .ids import is_superseded, plain_id
from .shapes import printed


@frozen
class Signature:
    """What other formulas need to know of a provision."""

    kind: Kind
    symbol: Symbol | None = None
    over: str = ""
    """The list that it is worked for each row of. A check still comes to one yes or no."""


def compile_formula(
    source: Text, tree: t.Tree, known: Mapping[str, Signature], wanted: Kind, row: str = ""
) -> Formula:
    """A formula that gives a value of kind `wanted`, for each row of list `row` if one is named."""
    operands = _operands(tree, known)
    _refuse_row_checks(source, operands, known, row)
    _refuse_mixed_rows(source, operands)
    inference = Inference(source, operands, row)
    tree = _read_before_rounding(tree, inference, wanted.unit)
    found = inference.whole(tree)
    is_bare = found.name == wanted.name == "number" and found.dimension == NO_DIMENSION
    empirical = is_bare and wanted.unit.terms and any(each.bare for each in operands.values())
    if not empirical:
        _check_result(source, found, wanted)
    formula = _assemble(source, tree, operands, row, wanted.unit if empirical else None)
    if not formula.operands and formula.code:
        try:
            formula(())
        except Undefined as error:
            message = f"the formula has no value: {error}"
            raise fault("undefined", message, source.place, "check its numbers") from error
    return formula


def _refuse_row_checks(
    source: Text, operands: Mapping[t.Name, Operand], known: Mapping[str, Signature], row: str
) -> None:
    """Beside the columns of its own list, a check would be taken for one row's verdict."""
    for name, operand in operands.items():
        if row and operand.kind.name == "check" and known[operand.id].over == row:
            message = f"`{operand.id}` judges all the rows of `{row}` at once"
            place = source.place.within(source.text, name.offset)
            raise fault("wrong-shape", message, place, "for one row, write its condition here")


def _refuse_mixed_rows(source: Text, operands: Mapping[t.Name, Operand]) -> None:
    """A list may have other rows at each place."""
    places: dict[str, str] = {}
    for name, operand in operands.items():
        if operand.over and places.setdefault(operand.over, name.place) != name.place:
            message = f"this takes the rows of `{operand.over}` at two places"
            place = source.place.within(source.text, name.offset)
            raise fault("wrong-shape", message, place, "total them in a provision, and name that")


def _read_before_rounding(tree: t.Tree, inference: Inference, unit: Unit) -> t.Tree:
    """An empirical result is read in `unit`, and can then be rounded to a step that has a unit."""
    match tree:
        case t.Apply(head, (value, step)) if head in ROUNDINGS and unit.dimension != NO_DIMENSION:
            if inference.is_empirical(value) and inference.of(step).dimension == unit.dimension:
                return replace(tree, args=(t.Apply("*", (value, t.Number("1", unit.terms))), step))
    return tree


def natural_unit(comparison: Formula, row: str = "") -> Unit:
    """The unit to show the two sides of a comparison in: that of a value which it names."""
    operands = {
        t.Name(o.id, o.bare and o.bare.terms, place=o.place): o for o in comparison.operands
    }
    inference = Inference(Text(comparison.text, comparison.place), operands, row)
    sides = [side.tree for side in comparison.parts]
    dimension = next(filter(None, (inference.of(side).dimension for side in sides)), NO_DIMENSION)
    nodes = sides + ([] if dimension == NO_DIMENSION else list(t.walk(comparison.tree)))
    for node in nodes:
        unit = None
        if isinstance(node, t.Number) and node.unit:
            unit = unit_of(node.unit)
        elif isinstance(node, t.Name) and node in operands and not node.bare:
            unit = operands[node].kind.unit
        if unit and unit.dimension == dimension:
            return unit
    return base_unit(dimension)


def _check_result(source: Text, found: Type, wanted: Kind) -> None:
    expected = type_of(wanted)
    if not found.suits(expected) or (found.name == "none" and not wanted.may_be_none):
        hint = "check the formula against the provision's `unit:` or `gives:`"
        if found.name == expected.name == "number":
            hint += "; give each number its unit, or use `where: {S: some.id as ft}` if empirical"
        message = f"the formula gives {found}, where {expected} is needed"
        raise fault("dimension", message, source.place, hint)
    if wanted.choices:
        for choice in found.choices or ("any text",):
            if choice not in wanted.choices:
                hint = choose_from(choice, wanted.choices)
                raise fault("bad-choice", f"`{choice}` is not a choice here", source.place, hint)


def _operands(tree: t.Tree, known: Mapping[str, Signature]) -> dict[t.Name, Operand]:
    operands: dict[t.Name, Operand] = {}
    for name in t.names_in(tree):
        if name.text in known and name not in operands:
            entry = known[name.text]
            symbol = entry.symbol or symbol_for(name.alias or plain_id(name.text))
            if is_superseded(name.text) and name.alias == "inherited":
                symbol = qualified(entry.symbol or symbol_for(plain_id(name.text)), "inherited")
            bare = unit_of(name.bare) if name.bare else None
            over = "" if entry.kind.name == "check" else entry.over
            operands[name] = Operand(name.text, symbol, entry.kind, bare, over, name.place)
    return _told_apart(operands)


def _told_apart(operands: dict[t.Name, Operand]) -> dict[t.Name, Operand]:
    """Two provisions that print alike in one formula each get a word of their id as a subscript."""
    shared = Counter(symbol for symbol, _ in {(o.symbol, o.id) for o in operands.values()})
    result = dict(operands)
    for name, operand in operands.items():
        if shared[operand.symbol] > 1:
            twins = [_words(o.id) for o in operands.values() if o.symbol == operand.symbol]
            own = [word for word in _words(operand.id) if not all(word in w for w in twins)]
            if own:
                result[name] = replace(operand, symbol=qualified(operand.symbol, ",".join(own)))
    return result


def _words(id: str) -> list[str]:
    return re.findall(r"[^.()]+", id)


def _assemble(
    source: Text, tree: t.Tree, every: Mapping[t.Name, Operand], row: str, read_in: Unit | None
) -> Formula:
    names = list(dict.fromkeys(name for name in t.names_in(tree) if name in every))
    operands = tuple(every[name] for name in names)
    slots = {name: t.Name(f"v{i}", name.bare) for i, name in enumerate(names)}
    columns = tuple(f"v{i}" for i, each in enumerate(operands) if each.over not in ("", row))
    body, layout = printed(t.replace_names(tree, lambda name: slots.get(name, name)), columns)
    if body and read_in:
        body = f"{body} * {read_in.factor!r}"
    code = body and f"lambda {', '.join(slot.text for slot in slots.values())}: {body}"
    parts: tuple[Formula, ...] = ()
    if isinstance(tree, t.Apply) and tree.head in (*t.LOGIC, *t.COMPARISONS):
        parts = tuple(_assemble(source, part, every, row, None) for part in tree.args)
    text = " ".join(source.text.split())
    return Formula(text, source.place, tree, operands, code, layout, read_in, parts)
