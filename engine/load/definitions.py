"""The fields that say how a value is worked out, to a Definition."""

from collections.abc import Callable, Iterable
from dataclasses import replace
from typing import Any, TypeVar

from ...grammar import tree as t
from ...grammar.nodes import Block, Items, Node, as_block, as_items, words
from ...grammar.problems import Problems, fault
from ..formulas.compiler import natural_unit
from ..formulas.formula import Formula
from ..model.definitions import (
    Cases,
    Definition,
    Extreme,
    Listing,
    Option,
    Requirement,
    Solve,
    Stated,
)
from ..values.kinds import YES_NO, Kind
from ..values.typed import read_value
from ..values.units import Unit
from .fields import DEFINITIONS, DETAILS, OPTION_FIELDS
from .formulas import FormulaReader
from .lookups import need_number, read_lookup

T = TypeVar("T")
R = TypeVar("R")


class Reader(FormulaReader):
    """Reads whole definitions, of which formulas are the parts."""

    def definition(self, body: Block, kind: Kind) -> Definition:
        forms = [key for key in DEFINITIONS if key in body]
        if len(forms) != 1:
            hint = f"give exactly one of: {', '.join(DEFINITIONS)}"
            raise fault("wrong-shape", "this must say how the value is found", body.place, hint)
        form = forms[0]
        for detail in DETAILS:
            if detail in body and detail not in DEFINITIONS[form]:
                message = f"`{detail}` has no meaning with `{form}`"
                raise fault("unknown-field", message, body.keys[detail], "remove it")
        node = body.need(form)
        match form:
            case "formula":
                return self.shorthand(node, kind, prefer_formula=True)
            case "value":
                return self.constant(node, kind)
            case "least_of" | "greatest_of":
                need_number(kind, node, form)
                pick = "least" if form == "least_of" else "greatest"
                return Extreme(pick, self.options(node, kind))
            case "cases":
                return self.cases(node, kind)
            case "lookup":
                return read_lookup(body, kind, self)
            case "solve":
                return self.solve(body, kind)
            case "rows":
                return self.listing(node, kind)
        return Stated("out_of_range" if form == "out_of_range" else "not_applicable", words(node))

    def nested(self, node: Node, kind: Kind) -> Definition:
        """A default, a case or a candidate: a value, a formula, or a definition in full."""
        if isinstance(node, Items) and kind.name == "list":
            return self.listing(node, kind)
        if not isinstance(node, Block):
            return self.shorthand(node, kind)
        node.allow(OPTION_FIELDS)
        return replace(self, cite=node.text("cite", self.cite)).definition(node, kind)

    def options(self, node: Node, kind: Kind) -> tuple[Option, ...]:
        def option(entry: tuple[str, Node]) -> Option:
            label, body = entry
            fields = body if isinstance(body, Block) else Block({}, {}, body.place)
            definition = self.nested(body, kind)
            when = self.condition(fields.get("when"))
            return Option(label, fields.text("cite", self.cite), when, definition)

        return each(option, labelled(node))

    def cases(self, node: Node, kind: Kind) -> Cases:
        options = self.options(node, kind)
        for option, (_, body) in zip(options[:-1], labelled(node), strict=False):
            if option.when is None:
                message = f"case `{option.label}` has no `when`, so no later case can be reached"
                raise fault("missing-field", message, body.place, "only the last may go without")
        return Cases(options)

    def solve(self, body: Block, kind: Kind) -> Solve:
        node = body.need("solve")
        need_number(kind, node, "solve")
        unknown = replace(self, scope=replace(self.scope, unknown=self.id))
        equation = unknown.formula(node, YES_NO)
        if equation.head != "==" or all(operand.id != self.id for operand in equation.operands):
            name = self.scope.id.rpartition(".")[2]
            message = f"`solve` needs one equation that holds the unknown, `{name}`"
            raise fault("wrong-shape", message, node.place, "write left side = right side")
        between = body.need("between", "bracket the root: `between: [0 in, d]`")
        if len(as_items(between)) != 2:
            raise fault("wrong-shape", "a bracket has two ends", between.place, "write [0 in, d]")
        low, high = (self.formula(end, kind) for end in as_items(between))
        return Solve(equation, self.id, low, high)

    def listing(self, node: Node, kind: Kind) -> Listing:
        if kind.name != "list":
            raise fault("wrong-shape", "`rows` makes a list", node.place, "add `columns:`")
        if isinstance(node, Items):
            read_value(node, kind, self.id)
            names = [name for name, _ in kind.columns]
            rows = [
                i if isinstance(i, Block) else Block({names[0]: i}, {}, i.place) for i in node.items
            ]
            entries = [(row.text("name", str(n)), row) for n, row in enumerate(rows, 1)]
        else:
            entries = labelled(node)

        def row(entry: tuple[str, Node]) -> tuple[Formula | None, Any]:
            fields = as_block(entry[1])
            columns = dict(kind.columns)
            fields.allow(("name", "when", "for_each", *columns))
            listed = None if "for_each" in columns else fields.get("for_each")
            source, reader = self.over(listed) if listed else (None, self)
            cells = tuple(reader.shorthand(fields.need(name), of) for name, of in kind.columns)
            return source, (entry[0], reader.condition(fields.get("when")), cells)

        read = each(row, entries)
        return Listing(tuple(row for _, row in read), tuple(source for source, _ in read))

    def over(self, node: Node) -> tuple[Formula, "Reader"]:
        """The list that a row stands once for each row of, and a reader of that one's columns."""
        name = self.scope.read(node, self.known)
        kind = self.known[name.text].kind if isinstance(name, t.Name) else None
        if not (isinstance(name, t.Name) and kind and kind.name == "list"):
            raise fault("wrong-shape", "`for_each` names a list", node.place, "name a list")
        scope = replace(self.scope, row=name.text)
        return self.formula(node, kind), replace(self, scope=scope, row_place=name.place)

    def requirements(self, node: Node, kind: Kind) -> tuple[Requirement, ...]:
        """A check's conditions. Each side of an `and` stands alone, to have a ratio of its own."""

        def requirement(entry: tuple[str, Node]) -> list[Requirement]:
            label, body = entry
            fields = body if isinstance(body, Block) else Block({"require": body}, {}, body.place)
            fields.allow(("require", "when", "cite", "via"))
            test = self.formula(fields.need("require"), YES_NO)
            cite, when = fields.text("cite", self.cite), self.condition(fields.get("when"))
            parts = test.parts if test.head == "and" else (test,)
            numbers = [f"part {n + 1}" if len(parts) > 1 else "" for n in range(len(parts))]
            return [
                Requirement(", ".join(filter(None, [label, number])), cite, when, part, unit(part))
                for number, part in zip(numbers, parts, strict=True)
            ]

        def unit(test: Formula) -> Unit:
            if test.head not in t.ORDERINGS:
                return kind.unit
            natural = natural_unit(test, self.scope.row)
            stated = kind.unit.terms and kind.unit.dimension == natural.dimension
            return kind.unit if stated else natural

        entries = labelled(node) if isinstance(node, Block) else [("", node)]
        return tuple(part for parts in each(requirement, entries) for part in parts)


def labelled(node: Node) -> list[tuple[str, Node]]:
    entries = list(as_block(node))
    if not entries:
        raise fault("no-value", "nothing is listed", node.place, "add `label: formula` lines")
    return entries


def each(read: Callable[[T], R], entries: Iterable[T]) -> tuple[R, ...]:
    """Reads every entry, and reports the faults of all of them together."""
    problems = Problems()
    results = []
    for entry in entries:
        with problems.gather():
            results.append(read(entry))
    problems.raise_any()
    return tuple(results)
