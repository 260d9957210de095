"""Dataclasses that never change, and that cost little to define and to make.

`dataclass(frozen=True)` compiles six methods for each class, and over our two hundred classes that
would be a fifth of a short run. `frozen` compiles `__init__` alone, when it is first called, and
leaves it to pyright to refuse an assignment. The public classes keep the full form, since pyright
does not see their users.
"""

from collections.abc import Callable
from dataclasses import dataclass, field, fields
from operator import attrgetter
from typing import Any, TypeVar, dataclass_transform

T = TypeVar("T")


@dataclass_transform(frozen_default=True, field_specifiers=(field,))
def frozen(cls: type[T]) -> type[T]:
    """It compares, hashes and prints as a frozen dataclass does. The class's own methods stand."""
    # With none, dataclass would spend as long again on writing a docstring.
    cls.__doc__ = cls.__doc__ or cls.__name__
    made: Any = dataclass(cls, init=False, eq=False, repr=False)
    compared = _tuple_of([each.name for each in fields(made) if each.compare])

    def first_init(self: Any, /, *args: Any, **named: Any) -> None:
        heir = type(cls.__name__, (cls,), {"__doc__": cls.__doc__})
        made.__init__ = dataclass(heir, eq=False, repr=False).__init__
        made.__init__(self, *args, **named)

    def equals(self: Any, other: Any) -> Any:
        is_alike = other.__class__ is self.__class__
        return compared(self) == compared(other) if is_alike else NotImplemented

    def hashed(self: Any) -> int:
        return hash(compared(self))

    methods = {"__init__": first_init, "__eq__": equals, "__hash__": hashed, "__repr__": _shown}
    for name, method in methods.items():
        if name not in vars(cls):
            setattr(cls, name, method)
    return cls


def _tuple_of(names: list[str]) -> Callable[[Any], tuple[Any, ...]]:
    """attrgetter gives a tuple only for two names or more."""
    return attrgetter(*names * (2 if len(names) == 1 else 1)) if names else lambda _: ()


def _shown(self: Any) -> str:
    shown = (f"{each.name}={getattr(self, each.name)!r}" for each in fields(self) if each.repr)
    return f"{type(self).__qualname__}({', '.join(shown)})"
