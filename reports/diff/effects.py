"""The results that differ, with their causes."""

from collections.abc import Iterator, Sequence

from ...engine.diff.comparison import Comparison, Side
from ...engine.diff.effects import Cause, Effect
from ...engine.run.trace import Step, measure_of
from ...engine.values.units import PURE
from ..document import Phrase, Span, Table, TableRow
from ..maths.numbers import DIGITS, digits_to_part, ratio_text
from ..phrases import joined, percent, result_of, signed

_INDENT = "\xa0\xa0"


def effects_table(effects: Sequence[Effect], first: Side, side: Side) -> Table:
    """Each result, and under it each cause with what it does alone."""
    rows = []
    for effect in effects:
        title = Span(effect.step.provision.full_title, "soft")
        rows.append(TableRow((*_summed_up(effect), title), strong=True))
        rows += [TableRow((name, "", *rest)) for name, *rest in _causes(effect)]
    head = ("Result, then each cause alone", first.label, side.label, "Change", "", "Clause")
    return Table(head, tuple(rows), right=(1, 2, 3, 4))


def steps_table(effects: Sequence[Effect], first: Side, side: Side) -> Table:
    """One row for each result."""
    rows = []
    for effect in effects:
        id, old, new, _, share = _summed_up(effect)
        causes = joined(map(_named, effect.causes), ", ") or _unexplained(effect)
        rows.append(TableRow((id, old, new, share, causes)))
    head = ("Result", first.label, side.label, "Change", "Caused by")
    return Table(head, tuple(rows), right=(1, 2, 3))


def results_table(comparison: Comparison, ids: Sequence[str]) -> Table:
    """One column for each rule set."""
    rows = []
    for id in ids:
        steps = comparison.row(id)
        rows.append(TableRow((Span(id, "code"), *(_result(s, _digits(steps)) for s in steps))))
    head = ("Result", *(side.label for side in comparison.sides))
    return Table(head, tuple(rows), right=tuple(range(1, len(head))))


def causes_table(comparison: Comparison, id: str) -> Table:
    """Why each rule set departs from the first in one result."""
    rows = []
    for each in comparison.differences:
        for effect in (effect for effect in each.effects if effect.id == id):
            cells = (each.side.label, *_summed_up(effect)[2:], "")
            rows += [TableRow(cells, strong=True), *map(TableRow, _causes(effect))]
    head = ("Rule set, then each cause alone", "Result", "Change", "", "Clause")
    return Table(head, tuple(rows), right=(1, 2, 3))


def _result(step: Step | None, digits: int) -> Phrase:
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
    values = (_result(step, _digits([effect.a, effect.b])) for step in (effect.a, effect.b))
    return Span(effect.id, "code"), *values, *_gain(effect.gain, effect)


def _causes(effect: Effect) -> Iterator[tuple[Phrase, ...]]:
    """For each: its name, the result with it alone, the change that this makes, and its clause."""
    several = len(effect.causes) > 1
    for cause in effect.causes:
        alone = (_alone(cause), *_gain(cause.gain, effect)) if several else ("", "", "")
        clause = (cause.cite, Span(f": {cause.title}", "soft"))
        yield joined([_INDENT, _named(cause)]), *alone, clause
    if several and effect.remainder is not None:
        yield f"{_INDENT}remainder", "", *_gain(effect.remainder, effect), ""
    if not effect.causes:
        yield _INDENT + _unexplained(effect), "", "", "", ""


def _named(cause: Cause) -> Phrase:
    how = "" if cause.how == "changed" else Span(f" ({cause.how})", "soft")
    return joined([Span(cause.id, "code", cause.id), how])


def _alone(cause: Cause) -> Phrase:
    """No rule set gives this result, so it never wears a verdict's colours."""
    step = cause.alone
    if step is None or not step.outcome.known:
        return Span("none alone", "soft")
    if step.is_check:
        return ratio_text(step.ratio) or f"would {step.outcome.status}"
    return result_of(step)


def _unexplained(effect: Effect) -> str:
    if effect.a and effect.b:
        return "rounding, in an equivalent formula"
    return "which calculations are run"


def _gain(gain: float | None, effect: Effect) -> tuple[Phrase, str]:
    """A change, and its share of the first result."""
    if not (gain and effect.a):
        return "" if gain is None else "0", ""
    unit = PURE if effect.step.is_check else effect.step.provision.kind.unit
    return signed(gain, unit), percent(gain, measure_of(effect.a) or 0.0)
