"""Where a long equation may break: at its relations first, and then at + and -."""

from collections.abc import Collection

from ...engine.formulas import layout as box
from ...engine.formulas.layout import Box
from ...grammar.tree import COMPARISONS

RELATIONS = (*COMPARISONS, "and", "or", "=>")


def flattened(node: Box) -> list[Box]:
    if not isinstance(node, box.Row):
        return [node]
    return [part for item in node.items for part in flattened(item)]


def split_before(items: list[Box], signs: Collection[str]) -> list[list[Box]]:
    pieces: list[list[Box]] = []
    for item in items:
        if not pieces or (isinstance(item, box.Sign) and item.text in signs):
            pieces.append([])
        pieces[-1].append(item)
    return pieces
