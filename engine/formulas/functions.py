"""The functions that a formula may call: what each takes, what it gives, and how it is worked."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, Literal

from ..kinds import NUMBER, Bars, Kind
from ..units import ANGLE, LENGTH, base_unit
from . import arithmetic as a


@dataclass(frozen=True)
class Whole:
    """A parameter that takes a whole column of a list, as a tuple."""

    of: Kind


@dataclass(frozen=True)
class Function:
    """`takes` lists the parameters' kinds. Otherwise the numbers are alike in dimension, and the
    result keeps it (`alike`), halves it (`root`) or combines a list's rows (`rows`)."""

    run: Callable[..., Any]
    takes: tuple[Kind | Whole, ...] | Literal["alike", "root", "rows"]
    gives: Kind = NUMBER
    counts: range = range(1, 2)


_ANGLE = Kind("number", base_unit(ANGLE))
_LENGTH = Kind("number", base_unit(LENGTH))
_SEVERAL = range(2, 100)
_TWO = range(2, 3)


def _least(*numbers: float) -> float:
    return min(map(a.finite, numbers))


def _greatest(*numbers: float) -> float:
    return max(map(a.finite, numbers))


FUNCTIONS: dict[str, Function] = {
    "sqrt": Function(lambda x: a.power(x, 0.5), "root"),
    "abs": Function(abs, "alike"),
    "min": Function(_least, "alike", counts=_SEVERAL),
    "max": Function(_greatest, "alike", counts=_SEVERAL),
    "round": Function(a.nearest, "alike", counts=_TWO),
    "round_up": Function(lambda x, step: a.ceil(x / step) * step, "alike", counts=_TWO),
    "round_down": Function(lambda x, step: a.floor(x / step) * step, "alike", counts=_TWO),
    "floor": Function(a.floor, (NUMBER,)),
    "ceil": Function(a.ceil, (NUMBER,)),
    "exp": Function(math.exp, (NUMBER,)),
    "ln": Function(a.within_domain(math.log, "the logarithm"), (NUMBER,)),
    "log10": Function(a.within_domain(math.log10, "the logarithm"), (NUMBER,)),
    "sin": Function(a.within_domain(math.sin, "the sine"), (_ANGLE,)),
    "cos": Function(a.within_domain(math.cos, "the cosine"), (_ANGLE,)),
    "tan": Function(a.within_domain(math.tan, "the tangent"), (_ANGLE,)),
    "asin": Function(a.within_domain(math.asin, "the arcsine"), (NUMBER,), _ANGLE),
    "acos": Function(a.within_domain(math.acos, "the arccosine"), (NUMBER,), _ANGLE),
    "atan": Function(math.atan, (NUMBER,), _ANGLE),
    "size": Function(a.part_of_bars("size"), (Kind("bars", may_be_none=True),)),
    "spacing": Function(a.part_of_bars("spacing"), (Kind("bars"),), _LENGTH),
    "count": Function(a.part_of_bars("count"), (Kind("bar count"),)),
    "sum": Function(a.over_rows(a.add, empty=0.0), "rows"),
    "largest": Function(a.over_rows(_greatest), "rows"),
    "smallest": Function(a.over_rows(_least), "rows"),
}

CONSTANTS = {"pi": math.pi}

# Every name that generated code may use.
SCALAR_NAMES: dict[str, Any] = {
    **{name: function.run for name, function in FUNCTIONS.items()},
    "add": a.add,
    "power": a.power,
    "eq": a.equal,
    "ne": lambda x, y: not a.equal(x, y),
    "le": a.at_most,
    "ge": lambda x, y: a.at_most(y, x),
    "lt": lambda x, y: not a.at_most(y, x),
    "gt": lambda x, y: not a.at_most(x, y),
    "one_of": lambda x, *options: any(a.equal(x, option) for option in options),
    "Bars": Bars,
}
