"""Makes each drawing that a trace has the values for."""

import re
from collections.abc import Collection
from contextlib import suppress

from ...engine.model.places import id_at
from ...engine.model.rules import RuleSet
from ...engine.run.further import Further
from ...engine.run.trace import Trace
from ...engine.values.arithmetic import Undefined
from ..document import Figure
from ..metric import si_unit
from .canvas import Undrawable
from .feeds import Fed, Feeds
from .plans import FORM, PLANS, Plan, plans_of


def drawings_of(
    trace: Trace, units: str = "us", at: Collection[str] | None = None, is_full: bool = True
) -> dict[str, list[Figure]]:
    """The figures, by the id of the step that each follows, or the name of a part of the report.

    `at` picks some of those. One whose step differs from place to place is drawn for each.
    """
    further, rules = Further(trace), trace.rules
    placed: dict[str, list[Figure]] = {}
    for plan in plans_of(rules.undivided or rules):
        is_wanted = plan.at != FORM if at is None else plan.at in at
        if not is_wanted or (plan.is_in_full_only and not is_full):
            continue
        for place in _places_of(plan, rules):
            if not _is_reached(plan, place, trace):
                continue
            # A size of zero leaves nothing to scale by.
            with suppress(Undrawable, Undefined, ArithmeticError):
                canvas = plan.drawing.draw(_feeds(plan, place, further, units))
                name = re.sub(r"\W+", "-", f"{plan.name} {place}".strip())
                lead = place and f"{rules.places.titles[place].capitalize()}. "
                figure = canvas.figure(name, lead + plan.title)
                placed.setdefault(id_at(rules, place, plan.at), []).append(figure)
    return placed


def _places_of(plan: Plan, rules: RuleSet) -> list[str]:
    is_of_a_place = plan.at in (PLANS, FORM) or plan.at in rules.provisions
    ids = [plan.at, *(id for source in plan.sources.values() for id in source.ids)]
    differs = any(rules.provisions[id].copies for id in ids if id in rules.provisions)
    return list(rules.places.titles) if is_of_a_place and differs else [""]


def _is_reached(plan: Plan, place: str, trace: Trace) -> bool:
    """One for the plans shows only what the run has checked."""
    ids = [plan.at] if plan.at in trace.rules.provisions else []
    if plan.at == PLANS:
        ids = [id for name in plan.drawing.needs for id in plan.sources[name].ids]
    steps = [trace.steps.get(id_at(trace.rules, place, id)) for id in ids]
    return all(step and step.outcome.known for step in steps)


def _feeds(plan: Plan, place: str, further: Further, units: str) -> Feeds:
    shown_in = si_unit if units == "si" else lambda unit: unit
    values = {}
    for name, source in plan.sources.items():
        fed = []
        for step in (further.step(id_at(further.trace.rules, place, id)) for id in source.ids):
            value = source.meaning.get(step.outcome.value) if source.meaning else step.outcome.value
            if step.outcome.known and value is not None:
                fed.append(Fed(step.provision, value, shown_in(step.provision.kind.unit)))
        if fed and len(fed) == len(source.ids):
            values[name] = tuple(fed)
    if not values.keys() >= plan.drawing.needs.keys():
        raise Undrawable
    rules = further.trace.rules
    places = rules.places.titles if rules.differing and not place else ()
    sides = tuple(_feeds(plan, each, further, units) for each in places)
    return Feeds(values, further, shown_in, sides)
