"""The functions that a formula may call: what each takes, what it gives, and how it is worked."""

import math
from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Any, Literal

from ...grammar.frozen import frozen
from ..beams import calls as beams
from ..beams import places
from ..values import arithmetic as a
from ..values.kinds import NUMBER, Bars, Kind, Rows
from ..values.units import ANGLE, FORCE, LENGTH, base_unit, times


@frozen
class Whole:
    """A parameter that takes a whole column of a list, as a tuple."""

    of: Kind


@frozen
class Function:
    """`takes` lists the parameters' kinds. Otherwise the numbers are alike in dimension, and the
    result keeps it (`alike`), halves it (`root`) or combines a list's rows (`rows`). With `pick`,
    it is one cell of a column, chosen by another. `also` holds other kinds that it works on."""

    run: Callable[..., Any]
    takes: tuple[Kind | Whole, ...] | Literal["alike", "root", "rows", "pick"]
    gives: Kind = NUMBER
    counts: range = range(1, 2)
    also: tuple["Function", ...] = ()


_ANGLE = Kind("number", base_unit(ANGLE))
_LENGTH = Kind("number", base_unit(LENGTH))
_SEVERAL = range(2, 100)
_TWO = range(2, 3)


def _least(*numbers: float) -> float:
    return min(map(a.finite, numbers))


def _greatest(*numbers: float) -> float:
    return max(map(a.finite, numbers))


def _at_largest(values: Sequence[float], by: Sequence[float]) -> float:
    if not by:
        raise a.Undefined("the list is empty")
    return next(value for value, each in zip(values, by, strict=True) if a.equal(each, max(by)))


def _count(of: Bars | Rows) -> float:
    return float(len(of.labels)) if isinstance(of, Rows) else a.part_of_bars("count")(of)


def _list_of(**columns: Kind) -> Kind:
    return Kind("list", columns=tuple(columns.items()))


def _line(y: Kind) -> Kind:
    return _list_of(start=_LENGTH, end=_LENGTH, y_0=y, y_1=y, y_2=y, y_3=y)


def _wheels(y: Kind) -> Kind:
    return _list_of(x=_LENGTH, y=y)


def _any_of(forms: Sequence[Function]) -> Function:
    return replace(forms[0], also=tuple(forms[1:]))


_FORCE = Kind("number", base_unit(FORCE))
_PLACES = _list_of(x=_LENGTH)
_AXLE = _list_of(gauge=_LENGTH, gap=_LENGTH, start=_LENGTH, end=_LENGTH)
_LOADS = _list_of(group=NUMBER, start=_LENGTH, end=_LENGTH, weight=_FORCE)
_FACTORS = _list_of(adds=NUMBER, relieves=NUMBER)
_PRESENCE = _list_of(axles=NUMBER, m=NUMBER)
_CORRECTION = _list_of(shift=_LENGTH, arm=_LENGTH)
_ON_BEAM = (_PLACES, _LENGTH, _LENGTH)
_SEARCHED = (_PLACES, _LENGTH, _PLACES, _LENGTH)
_SEARCH = (*_SEARCHED, NUMBER, _LOADS, _FACTORS, _FORCE, _AXLE, _PRESENCE, _CORRECTION)
_MOMENT = Kind("number", base_unit(times(FORCE, LENGTH)))
# An ordinate is a length on a moment line, and a pure number on one of shear or reaction.
_ORDINATES = (_LENGTH, NUMBER)


def _area_under(y: Kind) -> Kind:
    return Kind("number", base_unit(times(y.unit.dimension, LENGTH)))


_BEAM_FUNCTIONS = {
    "evenly_spaced": Function(places.evenly_spaced, (_LENGTH, _LENGTH, NUMBER), _PLACES),
    "spaced_by": Function(places.spaced_by, (_LENGTH, _list_of(S=_LENGTH)), _PLACES),
    "mirrored": Function(places.mirrored, (_PLACES, _LENGTH), _PLACES),
    "with_spans": Function(
        places.with_spans, (_PLACES,), _list_of(x=_LENGTH, before=_LENGTH, after=_LENGTH)
    ),
    "moment_line": Function(beams.moment_line, _ON_BEAM, _line(_LENGTH)),
    "shear_line": Function(beams.shear_line, _ON_BEAM, _line(NUMBER)),
    "reaction_line": Function(beams.reaction_line, _ON_BEAM, _line(NUMBER)),
    "line_sum": Function(beams.line_sum, (_line(_LENGTH), _line(NUMBER), _LENGTH), _line(_LENGTH)),
    "ordinate": _any_of([Function(beams.ordinate, (_line(y), _LENGTH), y) for y in _ORDINATES]),
    "area": _any_of(
        [Function(beams.area, (_line(y), _LENGTH, _LENGTH), _area_under(y)) for y in _ORDINATES]
    ),
    "mean_ordinate": _any_of(
        [Function(beams.mean_ordinate, (_line(y), _LENGTH, _LENGTH), y) for y in _ORDINATES]
    ),
    "worst_wheels": _any_of(
        [
            Function(beams.worst_wheels, (_line(y), NUMBER, _AXLE, NUMBER), _wheels(y))
            for y in _ORDINATES
        ]
    ),
    "wheels_on": _any_of(
        [
            Function(beams.wheels_on, (_line(y), _wheels(placed_by)), _wheels(y))
            for y in _ORDINATES
            for placed_by in _ORDINATES
        ]
    ),
    "sum_under": _any_of(
        [
            Function(beams.sum_under, (_line(y), _wheels(placed_by)), y)
            for y in _ORDINATES
            for placed_by in _ORDINATES
        ]
    ),
    "worst_section": Function(beams.worst_section, _SEARCH, _LENGTH),
    "worst_moment": Function(beams.worst_moment, _SEARCH, _MOMENT),
}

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
    "count": _any_of([Function(_count, (Kind(of),)) for of in ("bar count", "list")]),
    "sum": Function(a.over_rows(a.add, empty=0.0), "rows"),
    "largest": Function(a.over_rows(_greatest), "rows"),
    "smallest": Function(a.over_rows(_least), "rows"),
    "first": Function(a.over_rows(lambda *cells: cells[0]), "rows"),
    "last": Function(a.over_rows(lambda *cells: cells[-1]), "rows"),
    "at_largest": Function(_at_largest, "pick", counts=_TWO),
    **_BEAM_FUNCTIONS,
}


def is_influence_line(kind: Kind) -> bool:
    return [name for name, _ in kind.columns] == [name for name, _ in _line(NUMBER).columns]


ROUNDINGS = ("round", "round_up", "round_down")
REDUCTIONS = tuple(name for name, each in FUNCTIONS.items() if each.takes in ("rows", "pick"))
OF_ONE_VALUE = tuple(
    name
    for name, each in FUNCTIONS.items()
    if (1 in each.counts if isinstance(each.takes, str) else len(each.takes) == 1)
)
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
