"""A standard table: one design for each value in a range."""

import itertools
import math
from collections.abc import Callable, Collection, Mapping, Sequence
from contextlib import suppress

from ...grammar import limits
from ...grammar.decoding import plain_marks
from ...grammar.frozen import frozen
from ...grammar.measures import Quantity
from ...grammar.nodes import Text
from ...grammar.problems import InputError, Place, fault
from ...grammar.quantities import parse_quantity
from ..model.jobs import Job
from ..model.rules import RuleSet
from ..run.givens import read_given, unknown_id
from ..run.places import refuse_if_shared, rules_for
from ..run.spelling import provision_named
from ..values.kinds import Kind
from ..values.typed import in_engine_units
from ..values.units import unit_of
from .choices import Preference
from .designer import Design, design
from .ranges import as_feet_and_inches, in_feet_and_inches, stepped, typed_as
from .space import rules_to_design

_PLACE = Place("--vary")
_HINT = 'write --vary "ID=5 ft..15 ft/6 in", or list values: --vary "ID=0 in; 2 in"'


@frozen
class Range:
    """An id, and its values as they would be typed in a job."""

    id: str
    values: tuple[str, ...]


@frozen
class TableRow:
    at: Mapping[str, str]
    design: Design


@frozen
class StandardTable:
    job: Job
    rules: RuleSet
    prefer: Preference
    ranges: tuple[Range, ...]
    rows: tuple[TableRow, ...]

    @property
    def designed(self) -> list[str]:
        """The ids that some row chose."""
        return list(dict.fromkeys(id for row in self.rows for id in row.design.values))

    @property
    def verdict(self) -> str:
        found = {row.design.verdict for row in self.rows}
        return next(each for each in ("fail", "incomplete", "pass") if each in found)


def design_table(
    job: Job,
    rules: RuleSet,
    ranges: Sequence[Range],
    prefer: Preference = "lightest",
    keep: Collection[str] = (),
    also: Collection[str] = (),
    advance: Callable[[float], None] = lambda done: None,
) -> StandardTable:
    """A design for each combination of the ranges' values. The first range changes fastest."""
    ids = [each.id for each in ranges]
    count = count_within(ranges, limits.TABLE_ROWS, "rows")
    rules, rows = rules_to_design(job, rules_for(job, rules, ids)), []
    for values in itertools.product(*(each.values for each in reversed(ranges))):
        at = dict(zip(ids, reversed(values), strict=True))
        found = design(job.with_values(at, _PLACE.file), rules, prefer, keep, also, explain=False)
        rows.append(TableRow(at, found))
        advance(len(rows) / count)
    return StandardTable(job, rules, prefer, tuple(ranges), tuple(rows))


def count_within(ranges: Sequence[Range], most: int, noun: str) -> int:
    """The number of combinations. More than `most`, or an id varied twice, is refused."""
    ids = [each.id for each in ranges]
    if twice := {id for id in ids if ids.count(id) > 1}:
        raise fault("duplicate", f"`{min(twice)}` is varied twice", _PLACE, "keep one")
    if (count := math.prod(len(each.values) for each in ranges)) > most:
        message = f"that makes {count:,} {noun}, and the limit is {most:,}"
        raise fault("too-large", message, _PLACE, "use longer steps or shorter ranges")
    return count


def read_range(text: str, rules: RuleSet) -> Range:
    """`ID=FROM..TO/STEP`, or `ID=A; B; C`."""
    typed, equals, values = (part.strip() for part in plain_marks(text).partition("="))
    if not (typed and equals and values):
        raise fault("bad-value", f"`{text}` is not ID=FROM..TO/STEP", _PLACE, _HINT)
    refuse_if_shared(rules, typed, _PLACE)
    if (provision := provision_named(rules, typed)) is None:
        raise unknown_id(rules, typed, _PLACE)
    if ".." in values and provision.kind.name == "number":
        listed = _steps(values, provision.kind, provision.id)
    else:
        listed = [value.strip() for value in values.split(";") if value.strip()] or [values]
    for value in listed:
        read_given(provision, Text(value, _PLACE))
    return Range(provision.id, tuple(dict.fromkeys(listed)))


def _steps(text: str, kind: Kind, id: str) -> list[str]:
    start, _, rest = text.rpartition("..")
    quantities = [parse_quantity(start, _PLACE), *_end_and_step(rest)]
    # In `5..15 ft/0.5`, the one unit serves all three numbers.
    units = {each.unit for each in quantities if each.unit}
    shared = units.pop() if len(units) == 1 and not in_feet_and_inches(text) else ()
    quantities = [Quantity(each.number, each.unit or shared) for each in quantities]
    low, high, step = (in_engine_units(each, kind.unit, id, _PLACE) for each in quantities)
    numbers = stepped(low, high, step, limits.TABLE_ROWS, _PLACE)
    if in_feet_and_inches(start) and low >= 0:
        return list(map(as_feet_and_inches, numbers))
    unit = unit_of(quantities[0].unit or quantities[1].unit)
    return [typed_as(number, Kind("number", unit)) for number in numbers]


def _end_and_step(text: str) -> tuple[Quantity, Quantity]:
    """A fraction or a unit may hold a slash too: the right one leaves a value on each side."""
    slashes = [at for at, character in enumerate(text) if character == "/"]
    readings = []
    for at in slashes:
        with suppress(InputError):
            readings.append((parse_quantity(text[:at]), parse_quantity(text[at + 1 :])))
    if len(readings) > 1:
        readings = [pair for pair in readings if pair[0].unit and pair[1].unit]
    if len(readings) != 1:
        raise fault("bad-value", f"cannot read `{text}` as TO/STEP", _PLACE, _HINT)
    return readings[0]
