"""The text of one formula or plain value, to a compiled Formula."""

from contextlib import suppress
from dataclasses import replace

from ...grammar import tree as t
from ...grammar.frozen import frozen
from ...grammar.nodes import Node, Text, as_text, words
from ...grammar.problems import InputError
from ...grammar.quantities import parse_quantity
from ..formulas.compiler import compile_formula
from ..formulas.formula import Formula
from ..values.kinds import YES_NO, Bars, Kind
from ..values.typed import read_cell
from .names import Known
from .scopes import Scope


@frozen
class FormulaReader:
    """Reads the formulas of provision `id` in one scope."""

    id: str
    scope: Scope
    known: Known
    cite: str
    row_place: str = ""
    """The place that the list of the scope's `row` is named at, and so its columns too."""

    def formula(self, node: Node, kind: Kind) -> Formula:
        tree = self.scope.read(node, self.known)
        placed = t.replace_names(tree, self._at_row_place) if self.row_place else tree
        return self.compile(as_text(node), placed, kind)

    def _at_row_place(self, name: t.Name) -> t.Name:
        is_column = name.text in self.known and self.known[name.text].over == self.scope.row
        return replace(name, place=name.place or self.row_place) if is_column else name

    def compile(self, source: Text, tree: t.Tree, kind: Kind) -> Formula:
        return compile_formula(source, tree, self.known, kind, self.scope.row)

    def condition(self, node: Node | None) -> Formula | None:
        return None if node is None else self.formula(node, YES_NO)

    def shorthand(self, node: Node, kind: Kind, prefer_formula: bool = False) -> Formula:
        """A value as a job would type it (`9'-6"`, `steel`), or else a formula."""
        is_plain = kind.name == "text" and not prefer_formula and words(node) != "inherited"
        if is_plain or kind.name == "choice":
            with suppress(InputError):
                return self.constant(node, kind)
        try:
            return self.formula(node, kind)
        except InputError:
            if kind.name not in ("text", "list"):
                with suppress(InputError):
                    return self.constant(node, kind)
            raise

    def constant(self, node: Node, kind: Kind) -> Formula:
        value = read_cell(node, kind, self.id)
        if isinstance(value, bool):
            tree: t.Tree = t.Truth(value)
        elif isinstance(value, str):
            tree = t.Choice(value)
        elif isinstance(value, Bars):
            spacing = t.Number(f"{value.spacing:.15g}", (("in", 1),)) if value.spacing else None
            tree = t.BarsLiteral(value.size, spacing, value.count)
        else:
            typed = parse_quantity(words(node))
            tree = t.Number(f"{typed.number:.15g}", typed.unit)
        return self.compile(as_text(node), tree, kind)
