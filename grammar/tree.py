"""The nodes of a parsed formula."""

from collections.abc import Callable, Iterator
from dataclasses import field

from .frozen import frozen
from .unit_names import UnitTerms


@frozen
class Number:
    """A number in the author's digits."""

    digits: str
    unit: UnitTerms = ()


@frozen
class Choice:
    text: str


@frozen
class Truth:
    value: bool


@frozen
class BarsLiteral:
    """A callout such as `#5 @ 6 in`. Size 0 is `none`."""

    size: int
    spacing: Number | None = None
    count: int | None = None


@frozen
class Name:
    """A reference. With `bare`, it stands for the plain number of those units.

    `place` is that of a job's places which it is taken at, if the formula names one.
    """

    text: str
    bare: UnitTerms | None = None
    alias: str = field(default="", compare=False)
    offset: int = field(default=0, compare=False)
    place: str = ""


@frozen
class Apply:
    """An operator or a function with its arguments."""

    head: str
    args: tuple["Tree", ...]
    offset: int = field(default=0, compare=False)


Literal = Number | Choice | Truth | BarsLiteral
Tree = Literal | Name | Apply

NEGATE = "-x"
MEMBER = "in"
ORDERINGS = ("<", "<=", ">", ">=")
COMPARISONS = (*ORDERINGS, "==", "!=")
LOGIC = ("and", "or", "not")


def walk(tree: Tree) -> Iterator[Tree]:
    """Every node, from left to right."""
    stack = [tree]
    while stack:
        node = stack.pop()
        yield node
        if isinstance(node, Apply):
            stack.extend(reversed(node.args))


def names_in(tree: Tree) -> list[Name]:
    return [node for node in walk(tree) if isinstance(node, Name)]


def depth_of(tree: Tree) -> int:
    depth, level = 0, [tree]
    while level:
        depth += 1
        level = [arg for node in level if isinstance(node, Apply) for arg in node.args]
    return depth


def replace_names(tree: Tree, replacement: Callable[[Name], Tree]) -> Tree:
    if isinstance(tree, Apply):
        args = tuple(replace_names(arg, replacement) for arg in tree.args)
        return Apply(tree.head, args, tree.offset)
    return replacement(tree) if isinstance(tree, Name) else tree


def is_condition(tree: Tree) -> bool:
    return isinstance(tree, Apply) and tree.head in (*COMPARISONS, *LOGIC, MEMBER)
