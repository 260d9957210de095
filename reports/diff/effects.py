"""The results that differ, with their causes."""

from collections.abc import Iterator, Sequence

from ...engine.audit.sensitivity import measure_of
from ...engine.diff.comparison import Comparison, Side
from ...engine.diff.effects import Cause, Effect
from ...engine.run.trace import Step
from ...engine.units import PURE
from ..audit.phrases import joined, percent, result_of, signed
from ..document import Phrase, Span, Table, TableRow
from ..maths.numbers import DIGITS, digits_to_part

_INDENT = "\xa0\xa0"


def effects_table(effects: Sequence[Effect], first: Side, side: Side) -> Table:
    """Each result, and under it each cause with what it does alone."""
    rows = []
    for effect in effects:
        rows.append(TableRow((*_summed_up(effect), ""), strong=True))
        rows += [TableRow((name, "", *rest)) for name, *rest in _causes(effect)]
    head = ("Result, and each cause alone", first.label, side.label, "Change", "Clause")
    return Table(head, tuple(rows), right=(1, 2, 3))


def steps_table(effects: Sequence[Effect], first: Side, side: Side) -> Table:
    """One row for each result."""
    rows = (
        TableRow((*_summed_up(each), joined(map(_named, each.causes), ", ") or _unexplained(each)))
        for each in effects
    )
    return Table(("Result", first.label, side.label, "Change", "Caused by"), tuple(rows), (1, 2, 3))


def results_table(comparison: Comparison, ids: Sequence[str]) -> Table:
    """One column for each rule set."""
    rows = []
    for id in ids:
        steps = comparison.row(id)
        rows.append(TableRow((Span(id, "code"), *(result_cell(s, _digits(steps)) for s in steps))))
    head = ("Result", *(side.label for side in comparison.sides))
    return Table(head, tuple(rows), right=tuple(range(1, len(head))))


def causes_table(comparison: Comparison, id: str) -> Table:
    """Why each rule set departs from the first in one result."""
    rows = []
    for each in comparison.differences:
        for effect in (effect for effect in each.effects if effect.id == id):
            cells = (Span(each.side.label, "strong"), result_cell(effect.b), _change(effect), "")
            rows += [TableRow(cells, strong=True), *map(TableRow, _causes(effect))]
    return Table(
        ("Rule set, and each cause alone", "Result", "Change", "Clause"), tuple(rows), (1, 2)
    )


def result_cell(step: Step | None, digits: int = DIGITS) -> Phrase:
    if step is None:
        return Span("not run", "soft")
    shown = result_of(step, digits)
    return joined([shown, Span(" (given)", "strong")]) if step.origin == "given" else shown


def _digits(steps: Sequence[Step | None]) -> int:
    """Enough that values which differ from the first do not print like it."""
    numbers = [(n, step) for step in steps if step and (n := measure_of(step)) is not None]
    needed = [
        digits_to_part(numbers[0][0], number, PURE if step.is_check else step.provision.kind.unit)
        for number, step in numbers
    ]
    return max(needed, default=DIGITS)


def _summed_up(effect: Effect) -> tuple[Phrase, ...]:
    digits = _digits([effect.a, effect.b])
    values = (result_cell(step, digits) for step in (effect.a, effect.b))
    return Span(effect.id, "code"), *values, _change(effect)


def _causes(effect: Effect) -> Iterator[tuple[Phrase, Phrase, Phrase, Phrase]]:
    """For each: its name, the result with it alone, the change that this makes, and its clause."""
    several = len(effect.causes) > 1
    for cause in effect.causes:
        alone = result_cell(cause.alone) if several else ""
        gain = _gain(cause.gain, effect) if several and cause.gain is not None else ""
        yield joined([_INDENT, _named(cause)]), alone, gain, Span(cause.cite, "soft")
    if several and effect.remainder is not None:
        yield f"{_INDENT}remainder", "", _gain(effect.remainder, effect), ""
    if not effect.causes:
        yield _INDENT + _unexplained(effect), "", "", ""


def _named(cause: Cause) -> Phrase:
    how = "" if cause.how == "changed" else Span(f" ({cause.how})", "soft")
    return joined([Span(cause.id, "code", cause.id), how])


def _unexplained(effect: Effect) -> str:
    if effect.a and effect.b:
        return "rounding, in an equivalent formula"
    return "which calculations are run"


def _gain(gain: float, effect: Effect) -> Phrase:
    assert effect.b
    unit = PURE if effect.b.is_check else effect.b.provision.kind.unit
    return signed(gain, unit) if gain else "0"


def _change(effect: Effect) -> Phrase:
    if not (effect.gain and effect.a):
        return ""
    share = percent(effect.gain, measure_of(effect.a) or 0.0)
    return joined([_gain(effect.gain, effect), share and f" ({share})"])
