"""The shape of a printed formula, free of any output format.

A formula is laid out once, with a slot for each operand. A report fills the slots with symbols or
with numbers, and a thin writer turns the boxes into MathML, typst, Word or plain text.
"""

from collections.abc import Callable
from dataclasses import field, replace
from enum import IntEnum

from ...grammar.frozen import frozen
from ...grammar.symbols import Symbol
from ...grammar.unit_names import UnitTerms


class Setting(IntEnum):
    """What stands beside a value, which decides whether its sign or unit needs brackets."""

    ALONE = 0
    TERM = 1
    FACTOR = 2
    BASE = 3


@frozen
class Slot:
    index: int
    setting: Setting = Setting.ALONE


@frozen
class Amount:
    """A number; `id` is the provision whose value it is, if any."""

    digits: str
    unit: UnitTerms = ()
    id: str = field(default="", compare=False)


@frozen
class Variable:
    """A symbol; `id` is the provision that defines it."""

    symbol: Symbol
    id: str = ""


@frozen
class Word:
    """Upright text: a choice, a callout, or the name of a function."""

    text: str
    quoted: bool = False


@frozen
class Sign:
    """An operator, spelt as in the language: + - * <= == and, or -x for a leading minus."""

    text: str


@frozen
class Row:
    items: tuple["Box", ...]


@frozen
class Fraction:
    top: "Box"
    bottom: "Box"


@frozen
class Power:
    base: "Box"
    exponent: "Box"


@frozen
class Root:
    body: "Box"


@frozen
class Brackets:
    body: "Box"


@frozen
class Call:
    name: str
    args: tuple["Box", ...]


@frozen
class Each:
    """`sum`, `largest` or `smallest` of a body over the rows of a list."""

    name: str
    body: "Box"
    setting: Setting = Setting.ALONE


Box = (
    Slot | Amount | Variable | Word | Sign | Row | Fraction | Power | Root | Brackets | Call | Each
)


def set_in(value: Box, setting: Setting) -> Box:
    """An amount takes brackets if its sign, unit or exponent could be misread in that setting.
    What will become an amount keeps the setting until then."""
    if isinstance(value, Slot | Each):
        return replace(value, setting=setting)
    needed = isinstance(value, Amount) and (
        (value.digits.startswith("-") and setting >= Setting.TERM)
        or (bool(value.unit) and setting >= Setting.FACTOR)
        or ("e" in value.digits.lower() and setting >= Setting.BASE)
    )
    return Brackets(value) if needed else value


def rewrite(node: Box, fill: Callable[[Box], Box | None]) -> Box:
    """The node with each part that `fill` has another for in its place. Signs and words stay."""
    # A report comes here for each box of each equation, and `match` takes twice as long.
    if type(node) is Sign or type(node) is Word:
        return node
    if (filled := fill(node)) is not None:
        return filled
    if type(node) is Amount or type(node) is Variable:
        return node
    if type(node) is Row:
        return Row(tuple([rewrite(each, fill) for each in node.items]))
    if type(node) is Fraction:
        return Fraction(rewrite(node.top, fill), rewrite(node.bottom, fill))
    if type(node) is Brackets or type(node) is Root:
        return type(node)(rewrite(node.body, fill))
    if type(node) is Power:
        return Power(rewrite(node.base, fill), rewrite(node.exponent, fill))
    if type(node) is Call:
        return Call(node.name, tuple([rewrite(each, fill) for each in node.args]))
    if type(node) is Each:
        return Each(node.name, rewrite(node.body, fill), node.setting)
    return node
