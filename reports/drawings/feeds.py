"""The values that a pack hands to one drawing, and what each kind of drawing asks for."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any

from ...engine.model.rules import Provision
from ...engine.run.further import Further
from ...engine.values.units import Unit
from ...grammar.frozen import frozen
from ...grammar.symbols import Glyph
from ..maths.numbers import dimension, value_box
from ..maths.typography import as_text
from .canvas import Canvas


@frozen
class Fed:
    """`value` is in the engine's units; `unit` is the one to print it in."""

    provision: Provision
    value: Any
    unit: Unit

    @property
    def text(self) -> str:
        return self.like(self.value)

    @property
    def label(self) -> tuple[str | Glyph, ...]:
        return (*self.provision.symbol, f" = {self.text}")

    @property
    def dimensioned(self) -> tuple[str | Glyph, ...]:
        return (*self.provision.symbol, f" = {self.dimension}")

    @property
    def dimension(self) -> str:
        """A length as plans give it, such as 3'-4"."""
        return dimension(self.value, self.unit)

    def like(self, value: Any) -> str:
        """Another value, printed in this one's unit."""
        return str(as_text(value_box(value, self.unit)))


@frozen
class Feeds:
    """Only those that have a value. A feed may list several ids, one for each panel or curve."""

    values: Mapping[str, tuple[Fed, ...]]
    further: Further
    shown_in: Callable[[Unit], Unit]
    sides: tuple["Feeds", ...] = ()
    """For a drawing of the whole, where a job's places differ: the same feeds at each place."""

    def __getitem__(self, name: str) -> Fed:
        return self.values[name][0]

    def get(self, name: str) -> Fed | None:
        return self[name] if name in self.values else None

    def cell(self, fed: Fed, column: int, value: float) -> str:
        """A value of one column of a list."""
        unit = self.shown_in(fed.provision.kind.columns[column][1].unit)
        return str(as_text(value_box(value, unit)))

    def number(self, name: str, otherwise: float = 0.0) -> float:
        return self[name].value if name in self.values else otherwise


@frozen
class Drawing:
    """A kind of drawing. Each feed is named with its kind of value: a unit, `bars`, `list`,
    `numbers` (one or a column, in any unit), or the choices that it takes. Without all that it
    `needs`, the drawing is left out. `misfit` names a feed that does not suit the rest, and why."""

    draw: Callable[[Feeds], Canvas]
    needs: Mapping[str, str | tuple[str, ...]]
    takes: Mapping[str, str | tuple[str, ...]]
    misfit: Callable[[Mapping[str, Sequence[Provision]]], tuple[str, str] | None] | None = None
