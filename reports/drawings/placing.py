"""Makes each drawing that a trace has the values for."""

import re
from collections.abc import Collection
from contextlib import suppress

from ...engine.run.further import Further
from ...engine.run.trace import Trace
from ...engine.values.arithmetic import Undefined
from ..document import Figure
from ..metric import si_unit
from .canvas import Undrawable
from .feeds import Fed, Feeds
from .plans import INPUTS, Plan, plans_of


def drawings_of(
    trace: Trace, units: str = "us", at: Collection[str] | None = None, is_full: bool = True
) -> dict[str, list[Figure]]:
    """The figures, by the id of the step that each follows, or `inputs`. `at` picks some places."""
    further = Further(trace)
    placed: dict[str, list[Figure]] = {}
    for plan in plans_of(trace.rules):
        is_reached = plan.at == INPUTS or (plan.at in trace.steps and trace[plan.at].outcome.known)
        if not is_reached or (at is not None and plan.at not in at):
            continue
        if plan.is_in_full_only and not is_full:
            continue
        # A size of zero leaves nothing to scale by.
        with suppress(Undrawable, Undefined, ArithmeticError):
            canvas = plan.drawing.draw(_feeds(plan, further, units))
            name = re.sub(r"\W+", "-", plan.name)
            placed.setdefault(plan.at, []).append(canvas.figure(name, plan.title))
    return placed


def _feeds(plan: Plan, further: Further, units: str) -> Feeds:
    shown_in = si_unit if units == "si" else lambda unit: unit
    values = {}
    for name, source in plan.sources.items():
        fed = []
        for step in map(further.step, source.ids):
            value = source.meaning.get(step.outcome.value) if source.meaning else step.outcome.value
            if step.outcome.known and value is not None:
                fed.append(Fed(step.provision, value, shown_in(step.provision.kind.unit)))
        if fed and len(fed) == len(source.ids):
            values[name] = tuple(fed)
    if not values.keys() >= plan.drawing.needs.keys():
        raise Undrawable
    return Feeds(values, further, shown_in)
