"""A compiled formula: plain data that can be run and printed without sympy."""

import math
from collections.abc import Callable, Sequence
from functools import lru_cache
from typing import Any

from ...grammar.frozen import frozen
from ...grammar.problems import Place
from ...grammar.symbols import Symbol
from ...grammar.tree import Apply, Tree
from ..values.arithmetic import Undefined
from ..values.kinds import Kind
from ..values.units import Unit
from .functions import SCALAR_NAMES
from .layout import Box


@frozen
class Operand:
    """A provision as a formula uses it. `bare` is the unit of an empirical formula's `as`."""

    id: str
    symbol: Symbol
    kind: Kind
    bare: Unit | None = None
    over: str = ""
    """The list that it has one value for each row of, if any."""
    place: str = ""
    """The place that the formula takes it at, if it names one."""


@frozen
class Formula:
    """`tree` names provisions by id. `code` is a lambda of the operands, written by sympy.

    `parts` are the two sides of a comparison, or the conditions that and, or and not join. Those
    three have no code: their parts are worked one by one, so that only needed inputs are asked for.
    """

    text: str
    place: Place
    tree: Tree
    operands: tuple[Operand, ...]
    code: str
    layout: Box
    read_in: Unit | None = None
    parts: tuple["Formula", ...] = ()

    @property
    def head(self) -> str:
        return self.tree.head if isinstance(self.tree, Apply) else ""

    @property
    def named(self) -> str:
        """The id that the formula is, if it is no more than one name."""
        return self.operands[0].id if self.operands and not self.head else ""

    @property
    def is_logic(self) -> bool:
        return not self.code

    def __call__(self, args: Sequence[Any]) -> Any:
        """The value for one set of operands. Raises Undefined, and never gives NaN or infinity."""
        try:
            result = _function(self.code)(*args)
        except ZeroDivisionError as error:
            raise Undefined("division by zero") from error
        except OverflowError as error:
            raise Undefined("a number too large to hold") from error
        if isinstance(result, float) and not math.isfinite(result):
            raise Undefined("a number too large to hold")
        return result


def bind(code: str, names: dict[str, Any]) -> Callable[..., Any]:
    """The function that `code` spells, with `names` as its arithmetic.

    No text of a pack reaches `code` but through `repr`: operands are v0, v1 and so on, and the
    only other names are those of the function table.
    """
    return eval(code, {"__builtins__": {}, **names})


@lru_cache(maxsize=16384)
def _function(code: str) -> Callable[..., Any]:
    return bind(code, SCALAR_NAMES)
