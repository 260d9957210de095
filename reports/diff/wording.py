"""How every view of a comparison names a result, a change and a clause."""

from collections.abc import Sequence

from ...engine.diff.causes import Cause, Stage
from ...engine.diff.effects import Effect
from ...engine.diff.runs import Run
from ...engine.diff.sameness import same_result
from ...engine.model.places import id_at
from ...engine.run.trace import Step, measure_of
from ...engine.values.units import PURE
from ..document import Phrase, Span
from ..maths.numbers import DIGITS, digits_to_part, figure
from ..phrases import joined, percent, result_of, signed
from ..summary import check_row

INDENT = "\xa0\xa0"


def titled(step: Step) -> Span:
    return Span(step.provision.full_title, link=step.id)


def results_of(steps: Sequence[Step | None]) -> list[Phrase]:
    """With enough digits that values which differ from the first do not print like it."""
    numbers = [(n, step) for step in steps if step and (n := measure_of(step)) is not None]
    needed = [
        digits_to_part(numbers[0][0], number, PURE if step.is_check else step.provision.kind.unit)
        for number, step in numbers
    ]
    return [_result(step, max(needed, default=DIGITS)) for step in steps]


def gain_of(gain: float | None, step: Step) -> Phrase:
    """A change in a value, or in a check's ratio."""
    if not gain:
        return "" if gain is None else "0"
    return ratio_change(gain) if step.is_check else signed(gain, step.provision.kind.unit)


def ratio_change(gain: float) -> str:
    if abs(gain) >= 0.0005:
        return f"{gain:+.3f}"
    return f"{'+' if gain > 0 else ''}{figure(float(f'{gain:.1g}'))}"


def share_of(gain: float | None, effect: Effect) -> str:
    """A change as a share of the first result."""
    return percent(gain, measure_of(effect.a) or 0.0) if gain and effect.a else ""


def stage_title(stage: Stage, effect: Effect) -> str:
    if not stage.causes:
        is_worked = effect.a and effect.b
        return "Rounding, in an equivalent formula" if is_worked else "Which calculations are run"
    count = len(stage.causes)
    return lead_title(stage, effect) + (f" ({count} changes)" if count > 1 else "")


def lead_title(stage: Stage, effect: Effect) -> str:
    """With its location, where another stage has the same title."""
    lead = stage.lead.provision
    twins = sum(each.lead.provision.title == lead.title for each in effect.stages if each.causes)
    return lead.full_title if twins > 1 else lead.title


def stage_words(stage: Stage, effect: Effect) -> Phrase:
    return cause_words(stage.lead, effect, stage.causes) if stage.causes else ""


def cause_words(cause: Cause, effect: Effect, together: Sequence[Cause] = ()) -> Phrase:
    """What each rule set says there, with its citation: `3 in [A 1] against 2.5 in [B 2]`.

    Values are left out where another change moves them too, since they would overstate this one.
    """
    if cause.how in ("added", "removed"):
        return cause.how, _soft(cause.cite)
    runs = (effect.tracer.a, effect.tracer.b)
    id = id_at(runs[1].rules, effect.place, cause.id)
    old, new = (run.trace.steps.get(id) for run in runs)
    cites = [_source(run, id) for run in runs]
    if old and new and (said := _contrast(old, new, effect.is_own(cause, together))):
        return joined([said[0], _soft(cites[0]), " against ", said[1], _soft(cites[1])])
    return "worked another way", _soft(" against ".join(dict.fromkeys(cites)))


def _contrast(old: Step, new: Step, is_own: bool) -> Sequence[Phrase]:
    """The two steps in what sets them apart, if that can be said in a few words."""
    if old.provision.severity != new.provision.severity:
        return ["advice" if s.provision.severity == "should" else "binding" for s in (old, new)]
    if not is_own or same_result(old, new):
        return []
    if old.is_check and old.demand is not None and new.demand is not None:
        rows = check_row(old), check_row(new)
        sides = [n for n in ("demand", "capacity") if getattr(rows[0], n) != getattr(rows[1], n)]
        return [joined([(f"{n} ", getattr(row, n)) for n in sides], ", ") for row in rows]
    is_long = any(step.provision.for_each or step.provision.kind.columns for step in (old, new))
    return [] if is_long else results_of([old, new])


def _source(run: Run, id: str) -> str:
    if loan := run.loans.get(id):
        return f"borrowed from {loan.lender.label}"
    step = run.trace.steps.get(id)
    if step and step.typed:
        return "given"
    return (step or run.rules.provisions[id]).cite


def _soft(cite: str) -> Span:
    return Span(f" [{cite}]", "soft")


def _result(step: Step | None, digits: int) -> Phrase:
    if step is None:
        return Span("not run", "soft")
    shown = result_of(step, digits)
    return joined([shown, Span(" (given)", "strong")]) if step.origin == "given" else shown
