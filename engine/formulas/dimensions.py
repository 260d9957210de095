"""Works out what a formula gives, and refuses one that mixes dimensions or kinds."""

from collections.abc import Mapping
from dataclasses import replace
from fractions import Fraction

from ...grammar import tree as t
from ...grammar.frozen import frozen
from ...grammar.nodes import Text
from ...grammar.problems import InputError, choose_from, fault
from ..values.kinds import Kind
from ..values.units import (
    LENGTH,
    NO_DIMENSION,
    Dimension,
    base_unit,
    describe,
    raised,
    times,
    unit_of,
)
from .formula import Operand
from .functions import CONSTANTS, FUNCTIONS, OF_ONE_VALUE, Function, Whole

_UNIT_HINT = "give each number its unit; for an empirical formula, use `where: {S: some.id as ft}`"


@frozen
class Type:
    """`dimension` is None for a literal 0, which suits any. `over` names a list, for a column."""

    name: str
    dimension: Dimension | None = NO_DIMENSION
    choices: tuple[str, ...] = ()
    over: str = ""
    columns: tuple[tuple[str, "Type"], ...] = ()

    def __str__(self) -> str:
        if self.name == "number":
            return describe(self.dimension or NO_DIMENSION)
        if self.name == "list":
            return f"a list of {', '.join(f'{name} ({of})' for name, of in self.columns)}"
        return {"yes/no": "a yes or no", "bars": "bars", "none": "no bars", "text": "text"}.get(
            self.name, f"a {self.name}"
        )

    def suits(self, other: "Type") -> bool:
        names = {self.name, other.name}
        if names == {"number"}:
            return None in (self.dimension, other.dimension) or self.dimension == other.dimension
        if names == {"list"}:
            return self.columns == other.columns or not self.columns
        loose = ({"none", "bars"}, {"none", "bar count"}, {"choice", "text"})
        return len(names) == 1 or names in loose


def type_of(kind: Kind, over: str = "") -> Type:
    name = "yes/no" if kind.name == "check" else kind.name
    dimension = kind.unit.dimension if name == "number" else NO_DIMENSION
    columns = tuple((column, type_of(of)) for column, of in kind.columns)
    return Type(name, dimension, kind.choices, over, columns)


class Inference:
    """Types for the nodes of one formula.

    `row` is the list whose rows it is worked for. A column of that list is one value at a time.
    """

    def __init__(self, source: Text, operands: Mapping[t.Name, Operand], row: str) -> None:
        self.source = source
        self.operands = operands
        self.row = row

    def whole(self, tree: t.Tree) -> Type:
        if isinstance(tree, t.Apply) and tree.head in t.LOGIC:
            for part in tree.args:
                if (found := self.whole(part)).name != "yes/no":
                    message = f"`{tree.head}` joins conditions, and this is {found}"
                    raise self.fault(tree, message, "compare it with something")
            return Type("yes/no")
        found = self.of(tree)
        if found.over:
            message = f"this has one value for each row of `{found.over}`"
            hint = (
                f"put it inside sum(...), or add `for_each: {found.over}`; "
                "a condition on one row goes under `when:`"
            )
            raise self.fault(tree, message, hint)
        return found

    def of(self, tree: t.Tree) -> Type:
        match tree:
            case t.Number(digits, unit):
                zero = not unit and float(digits) == 0
                return Type("number", None if zero else unit_of(unit).dimension)
            case t.Choice(text):
                return Type("choice", choices=(text,))
            case t.Truth():
                return Type("yes/no")
            case t.BarsLiteral(size, spacing):
                if spacing and unit_of(spacing.unit).dimension != LENGTH:
                    raise self.fault(tree, "a bar spacing is a length", "write #5 @ 6 in")
                return Type("none" if not size else "bars" if spacing else "bar count")
            case t.Name():
                return self.name(tree)
        args = [self.of(arg) for arg in tree.args]
        self.refuse_unknown_of_bars(tree, args)
        found = self.function(tree, args) if tree.head in FUNCTIONS else self.operator(tree, args)
        return found if found.over or self.reduces(tree) else self.spread(tree, found, args)

    def refuse_unknown_of_bars(self, call: t.Apply, args: list[Type]) -> None:
        of_bars = len(args) == 1 and args[0].name in ("bars", "bar count")
        if of_bars and call.head not in (*OF_ONE_VALUE, *t.LOGIC, t.NEGATE):
            message = f"these rules have no function `{call.head}` of bars"
            hint = "extend a pack that has it, or list it under `of_bars:` in a table of sizes"
            raise self.fault(call, message, hint, "unknown-name")

    def name(self, name: t.Name) -> Type:
        if name not in self.operands and name.text in CONSTANTS:
            return Type("number")
        operand = self.operands[name]
        found = type_of(operand.kind, "" if operand.over == self.row else operand.over)
        if found.name in ("table", "review"):
            hint = "read a table with `lookup:`; a review item has no value"
            raise self.fault(name, f"`{operand.id}` is {found}, not a value", hint)
        if operand.bare is None:
            return found
        if not found.suits(Type("number", operand.bare.dimension)):
            message = f"`{operand.id}` is {found}, so it cannot be taken in {operand.bare}"
            raise self.fault(name, message, f"take it in a unit such as {operand.kind.unit}")
        return replace(found, dimension=NO_DIMENSION)

    def reduces(self, call: t.Apply) -> bool:
        takes = FUNCTIONS[call.head].takes if call.head in FUNCTIONS else ()
        return takes in ("rows", "pick") or any(isinstance(each, Whole) for each in takes)

    def spread(self, tree: t.Apply, found: Type, args: list[Type]) -> Type:
        lists = sorted({arg.over for arg in args if arg.over})
        if len(lists) > 1:
            message = f"this mixes the rows of `{lists[0]}` and `{lists[1]}`"
            hint = "add `for_each:` with one of them, and put the other inside sum(...)"
            raise self.fault(tree, message, hint)
        return replace(found, over=lists[0] if lists else "")

    def operator(self, tree: t.Apply, args: list[Type]) -> Type:
        head = tree.head
        if head in t.LOGIC:
            raise self.fault(tree, f"`{head}` cannot stand inside a value", "use `cases:`")
        if head in ("==", "!=", t.MEMBER):
            for other in args[1:]:
                self.comparable(tree, args[0], other)
            return Type("yes/no")
        if head not in ("+", "-", "*", "/", "^", t.NEGATE, *t.ORDERINGS):
            message = f"`{head}` is not a function"
            hint = f"for a product write {head} * (...); otherwise, {choose_from(head, FUNCTIONS)}"
            raise self.fault(tree, message, hint, "unknown-name")
        self.numbers(tree, args)
        if head in ("*", "/"):
            left, right = (arg.dimension or NO_DIMENSION for arg in args)
            return Type("number", times(left, right if head == "*" else raised(right, -1)))
        if head == "^":
            return self.power(tree, *args)
        alike = self.alike(tree, args)
        return Type("yes/no") if head in t.ORDERINGS else alike

    def comparable(self, tree: t.Apply, left: Type, right: Type) -> None:
        if not left.suits(right):
            raise self.fault(tree, f"cannot compare {left} with {right}", _UNIT_HINT)
        if left.choices and right.choices and not set(left.choices) & set(right.choices):
            few, many = sorted((right.choices, left.choices), key=len)
            message = f"`{few[0]}` is not one of the choices"
            raise self.fault(tree, message, choose_from(few[0], many), "bad-choice")

    def numbers(self, tree: t.Apply, args: list[Type]) -> None:
        for arg in args:
            if arg.name != "number":
                hint = "for bars, use size(...), spacing(...) or count(...); for a choice, `cases:`"
                raise self.fault(tree, f"`{tree.head}` needs numbers, and this is {arg}", hint)

    def alike(self, tree: t.Apply, args: list[Type]) -> Type:
        known = [arg for arg in args if arg.dimension is not None] or args
        for other in known[1:]:
            if not known[0].suits(other):
                message = f"`{tree.head}` mixes {known[0]} with {other}"
                raise self.fault(tree, message, self.unit_hint(tree, args))
        return Type("number", known[0].dimension)

    def unit_hint(self, tree: t.Apply, args: list[Type]) -> str:
        """What to write, where the bare number of an empirical formula meets a quantity."""
        pairs = list(zip(tree.args, args, strict=True))
        if not any(self.is_empirical(part) for part in tree.args):
            return _UNIT_HINT
        part, found = next(pair for pair in pairs if pair[1].dimension not in (None, NO_DIMENSION))
        written = isinstance(part, t.Number) and unit_of(part.unit)
        unit = written or base_unit(found.dimension or NO_DIMENSION)
        return (
            "`as` gives a bare number; multiply the empirical part by the unit that it comes out "
            f"in, as in (...) * 1 {unit}"
        )

    def is_empirical(self, tree: t.Tree) -> bool:
        """Whether this is a pure number that is made from values taken `as` some unit."""
        is_bare = any(name.bare for name in t.names_in(tree))
        return is_bare and self.of(tree).dimension == NO_DIMENSION

    def power(self, tree: t.Apply, base: Type, exponent: Type) -> Type:
        if not exponent.suits(Type("number")):
            raise self.fault(tree, f"an exponent is a pure number, not {exponent}", _UNIT_HINT)
        if base.dimension in (None, NO_DIMENSION):
            return Type("number")
        constant = _constant(tree.args[1])
        if constant is None:
            raise self.fault(tree, f"{base} can be raised only to a fixed power", _UNIT_HINT)
        return Type("number", raised(base.dimension or NO_DIMENSION, constant))

    def function(self, call: t.Apply, args: list[Type]) -> Type:
        function = _form_for(FUNCTIONS[call.head], args)
        takes = function.takes
        counts = function.counts if isinstance(takes, str) else range(len(takes), len(takes) + 1)
        if len(args) not in counts:
            wanted = f"{counts[0]}{' or more' if len(counts) > 1 else ''}"
            message = f"`{call.head}` takes {wanted} value(s), not {len(args)}"
            hint = "write numbers without commas; rounding takes a step, as in round(t, 0.25 in)"
            raise self.fault(call, message, hint, "formula-syntax")
        if not isinstance(takes, str):
            for parameter, arg in zip(takes, args, strict=True):
                self.argument(call, parameter, arg)
            return type_of(function.gives)
        self.numbers(call, args)
        if takes == "pick":
            if args[0].over != args[1].over or not args[0].over:
                message = f"`{call.head}` takes two columns of one list"
                raise self.fault(call, message, "name the column to read, then the one to go by")
            return replace(args[0], over="")
        if takes == "rows" and not args[0].over:
            raise self.no_rows(call)
        found = self.alike(call, args)
        if takes == "root" and found.dimension:
            return Type("number", raised(found.dimension, Fraction(1, 2)))
        return found

    def no_rows(self, call: t.Apply) -> InputError:
        message, hint = f"`{call.head}` works over a list's rows", "name a column of a list in it"
        if self.row:
            message += f", and here a column of `{self.row}` is one row's value"
            hint = "name a column of another list in it, or make it a provision with no `for_each`"
        return self.fault(call, message, hint)

    def argument(self, call: t.Apply, parameter: Kind | Whole, arg: Type) -> None:
        kind = parameter.of if isinstance(parameter, Whole) else parameter
        wanted = type_of(kind)
        if not (wanted.suits(arg) or (kind.may_be_none and arg.name == "bar count")):
            raise self.fault(call, f"`{call.head}` needs {wanted}, not {arg}", _UNIT_HINT)
        if wanted.choices:
            self.comparable(call, wanted, arg)
        if self.reduces(call) and isinstance(parameter, Whole) != bool(arg.over):
            message = f"`{call.head}` needs a list's column in some places, one value in others"
            raise self.fault(call, message, "see the language reference")

    def fault(self, tree: t.Tree, message: str, hint: str, code: str = "dimension") -> InputError:
        place = self.source.place.within(self.source.text, getattr(tree, "offset", 0))
        return fault(code, message, place, hint)


def _form_for(function: Function, args: list[Type]) -> Function:
    """The form that suits the most arguments, counted from the first."""

    def suited(form: Function) -> list[bool]:
        kinds = [each for each in form.takes if isinstance(each, Kind)]
        return [type_of(kind).suits(arg) for kind, arg in zip(kinds, args, strict=False)]

    return max((function, *function.also), key=suited)


def _constant(tree: t.Tree) -> Fraction | None:
    """An exponent such as 2, -1, 0.33 or (1/3)."""
    match tree:
        case t.Number(digits, ()) if abs(float(digits)) < 100:
            return Fraction(float(digits)).limit_denominator(10**6)
        case t.Apply(t.NEGATE, (inner,)):
            return None if (value := _constant(inner)) is None else -value
        case t.Apply("/", (left, right)):
            top, bottom = _constant(left), _constant(right)
            return top / bottom if top is not None and bottom else None
    return None
