"""The shape of a printed formula, free of any output format.

A formula is laid out once, with a slot for each operand. A report fills the slots with symbols or
with numbers, and a thin writer turns the boxes into MathML, typst, Word or plain text.
"""

from dataclasses import field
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


def set_in(amount: Amount, setting: Setting) -> Box:
    """The amount, in brackets if its sign, unit or exponent could be misread in that setting."""
    needed = (
        (amount.digits.startswith("-") and setting >= Setting.TERM)
        or (bool(amount.unit) and setting >= Setting.FACTOR)
        or ("e" in amount.digits.lower() and setting >= Setting.BASE)
    )
    return Brackets(amount) if needed else amount
