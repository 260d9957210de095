"""A trace with its values to be shown in SI. No value changes: only the unit that it prints in."""

from dataclasses import fields, is_dataclass, replace
from typing import Any

from ..engine.formulas import layout as box
from ..engine.formulas.formula import Formula
from ..engine.formulas.layout import rewrite
from ..engine.run.trace import Trace
from ..engine.values.kinds import Rows
from ..engine.values.units import Unit, unit_of
from ..grammar.problems import Place
from .maths.numbers import value_box
from .maths.substitution import Restated

_IN_SI = {
    "in": (("mm", 1),), "ft": (("m", 1),), "yd": (("m", 1),), "mi": (("km", 1),),
    "lb": (("N", 1),), "kip": (("kN", 1),), "ton": (("kN", 1),),
    "psi": (("MPa", 1),), "ksi": (("MPa", 1),), "psf": (("kPa", 1),), "ksf": (("kPa", 1),),
    "plf": (("N", 1), ("m", -1)), "klf": (("kN", 1), ("m", -1)),
    "pcf": (("kN", 1), ("m", -3)), "kcf": (("kN", 1), ("m", -3)), "pci": (("kN", 1), ("m", -3)),
    "mph": (("km", 1), ("hr", -1)),
}  # fmt: skip
_FAHRENHEIT_IN_A_CELSIUS = 1.8
# An empirical formula holds only in the units that it was written for.
_KEPT = ("bare", "read_in", "tree", "layout")


def si_unit(unit: Unit) -> Unit:
    if any(name == "°C" for name, _ in unit.terms):
        return unit
    terms = tuple(
        (new, power * times)
        for name, power in unit.terms
        for new, times in _IN_SI.get(name, ((name, 1),))
    )
    degrees = sum(power for name, power in terms if name == "degF")
    return Unit(
        tuple(("°C" if name == "degF" else name, power) for name, power in terms),
        unit_of(terms).factor * _FAHRENHEIT_IN_A_CELSIUS**degrees,
        unit.dimension,
    )


def in_si(trace: Trace) -> Trace:
    # Views tell the governing part of a working by identity, so each object is converted once.
    done: dict[int, Any] = {}

    def convert(part: Any) -> Any:
        if isinstance(part, Unit):
            return si_unit(part)
        if type(part) is tuple:
            return tuple(map(convert, part))
        if not is_dataclass(part) or isinstance(part, type | Rows | Place | Restated):
            return part
        if id(part) not in done:
            values = {each.name: getattr(part, each.name) for each in fields(part)}
            values |= {name: convert(value) for name, value in values.items() if name not in _KEPT}
            if isinstance(part, Formula):
                done[id(part)] = Restated(**values, worked=rewrite(part.layout, _constant))
            else:
                done[id(part)] = type(part)(**values)
        return done[id(part)]

    return replace(trace, steps={name: convert(step) for name, step in trace.steps.items()})


def _constant(node: box.Box) -> box.Box | None:
    if not isinstance(node, box.Amount):
        return None
    unit = unit_of(node.unit)
    shown = si_unit(unit)
    return (
        node if shown.terms == unit.terms else value_box(float(node.digits) * unit.factor, shown, 5)
    )
