"""A list or a table as a Python program reads it: plain rows, in the units that were asked for."""

from typing import Any

from ...grammar.problems import fault
from ..model.rules import Provision
from ..values.kinds import Rows
from ..values.units import Unit, read_unit


class Records(list[dict[str, Any]]):
    """One dictionary for each row: its `name`, then its columns."""

    @property
    def labels(self) -> tuple[str, ...]:
        return tuple(row["name"] for row in self)

    @property
    def cells(self) -> tuple[tuple[Any, ...], ...]:
        return tuple(tuple(row.values())[1:] for row in self)


def records_of(rows: Rows, units: dict[str, Unit]) -> Records:
    return Records(
        {"name": label}
        | {
            name: cell / unit.factor if isinstance(cell, float) else cell
            for (name, unit), cell in zip(units.items(), cells, strict=True)
        }
        for label, cells in zip(rows.labels, rows.cells, strict=True)
    )


def column_units(provision: Provision, unit: str | None) -> dict[str, Unit]:
    """Each column's own unit, or `unit` for those that measure what it does."""
    own = {name: kind.unit for name, kind in provision.kind.columns}
    if not unit:
        return own
    asked = read_unit(unit)
    numbers = [name for name, kind in provision.kind.columns if kind.name == "number"]
    suited = [name for name in numbers if own[name].dimension == asked.dimension]
    if not suited:
        measured = ", ".join(f"{name} ({own[name]})" for name in numbers if own[name].terms)
        hint = f"its columns with a unit are {measured}" if measured else "leave the unit out"
        message = f"no column of `{provision.id}` can be shown in {asked}"
        raise fault("wrong-unit", message, None, hint)
    return own | dict.fromkeys(suited, asked)
