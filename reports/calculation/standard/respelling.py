"""Puts another symbol, or a plain number, in place of a value that has no line of its own."""

import math
from collections.abc import Mapping
from dataclasses import replace

from ....engine.formulas import layout as box
from ....engine.formulas.layout import Box, rewrite
from ....grammar import tree as t
from ...document import Entry, Grid, Part

_TIMES = box.Sign("*")


def respelled(entry: Entry, boxes: Mapping[str, Box]) -> Entry:
    """The entry with these in place of the symbols of their ids.

    One that is a number is written as any other constant is, and a factor of 1 or -1 as its sign.
    """

    def sign_of(node: Box) -> int:
        match node:
            case box.Brackets(body):
                return sign_of(body)
            case box.Row((box.Sign(t.NEGATE), body)):
                return -sign_of(body)
        number = boxes.get(getattr(node, "id", ""))
        return next((each for each in (1, -1) if number == box.Amount(str(each))), 0)

    def fill(node: Box) -> Box | None:
        items = node.items if isinstance(node, box.Row) else ()
        if items[1:] and all(each == _TIMES for each in items[1::2]):
            signs = [*filter(None, map(sign_of, items[::2]))]
            factors = [rewrite(each, fill) for each in items[::2] if not sign_of(each)]
            minus = [box.Sign(t.NEGATE)] * (math.prod(signs) < 0)
            product = [piece for each in factors for piece in (_TIMES, each)][1:]
            return box.Row((*minus, *product)) if factors else None
        other = boxes.get(getattr(node, "id", ""))
        if not isinstance(node, box.Variable):
            return other if isinstance(other, box.Amount) else None
        return box.set_in(other, box.Setting.FACTOR) if isinstance(other, box.Amount) else other

    def filled(part: Part) -> Part:
        if isinstance(part, Grid):
            return part
        pieces = (p if isinstance(p, str) else rewrite(p, fill) for p in part.parts)
        return replace(part, parts=tuple(pieces))

    return replace(entry, parts=tuple(map(filled, entry.parts))) if boxes else entry
