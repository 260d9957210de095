"""What goes on the plans: the pack's own phrases, filled with the values that were checked."""

import re
from collections.abc import Sequence

from ...engine.model.places import id_at
from ...engine.run.further import Further
from ...engine.run.trace import Step, Trace
from ...engine.values.arithmetic import ceil
from ...engine.values.kinds import Bars
from ...engine.values.units import LENGTH
from ..document import Block, Figure, Notice, Section, Span, Table, TableRow
from ..maths.numbers import callout, dimension, value_box
from ..maths.typography import as_text
from .hints import FIELD, hints_of
from .inputs import is_something


def plans_section(trace: Trace, figures: Sequence[Figure]) -> list[Block]:
    rows, further = [], Further(trace)
    places = trace.rules.places.titles if trace.rules.differing else {"": ""}
    for label, phrases in hints_of(trace.rules).plans.items():
        said = {title: _row(phrases, further, place) for place, title in places.items()}
        if len(set(said.values())) == 1:
            said = {"": said.popitem()[1]}
        rows += [
            TableRow((Span(", ".join(filter(None, [label, title])), "strong"), words))
            for title, words in said.items()
            if words
        ]
    if not rows:
        return []
    is_ready = trace.verdict == "pass"
    warning = [] if is_ready else [Notice("Not ready for the plans: the design has not passed")]
    blocks = (*warning, Table((), tuple(rows)), *figures)
    return [Section("What goes on the plans", blocks, "part-plans")]


def _row(phrases: Sequence[str], further: Further, place: str) -> str:
    """Nothing, without its first phrase."""
    filled = [_filled(phrase, further, place) for phrase in phrases]
    return "; ".join(filter(None, filled)) if filled and filled[0] else ""


def _filled(phrase: str, further: Further, place: str) -> str:
    """Nothing, unless the run used each value and each `not` holds. A yes is only a condition."""
    trace, steps = further.trace, {}
    for how, id in FIELD.findall(phrase):
        here = id_at(trace.rules, place, id)
        # That the run did not use a hook does not make the bar straight.
        steps[id] = further.step(here) if how == "not " else trace.steps.get(here)
        if is_something(steps[id]) == (how == "not "):
            return ""

    def words(field: re.Match[str]) -> str:
        step = steps[field[2]]
        if step is None or field[1] == "not " or step.outcome.value is True:
            return ""
        return (field[1] or "") + _said(step, is_least=bool(field[1]))

    return " ".join(filter(None, FIELD.sub(words, phrase).split(" ")))


def _said(step: Step, is_least: bool) -> str:
    """A least length is rounded up to the inch."""
    value, unit = step.outcome.value, step.provision.kind.unit
    if isinstance(value, Bars):
        return callout(value)
    if isinstance(value, float) and unit.dimension == LENGTH and len(unit.terms) == 1:
        return dimension(ceil(value) if is_least else value, unit)
    return str(as_text(value_box(value, unit)))
