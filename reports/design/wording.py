"""What every view of a design says alike."""

from collections.abc import Mapping, Sequence
from typing import Any

from ...engine.design.choices import Choice
from ...engine.design.designer import Design
from ...engine.design.remedies import Change
from ...engine.design.search import Obstacle
from ...engine.design.ways import Way
from ...engine.run.workings import Outcome
from ...engine.values.units import read_unit
from ..maths.numbers import ratio_text, value_box
from ..maths.plain import plain_value
from ..statuses import status_word, why_not

WEIGHT_UNIT = "psf"
AIMS = {"lightest": "least steel by weight", "smallest": "smallest bar at its widest spacing"}


def in_weight_unit(weight: float) -> float:
    return weight / read_unit(WEIGHT_UNIT).factor


def schedule_of(design: Design) -> list[tuple[str, Choice]]:
    """Each choice under its title, if the bars meet all that they bear on."""
    provisions = design.trace.rules.provisions
    return [(provisions[c.id].full_title, c) for c in design.choices if design.has_bars]


def stopped_by(choice: Choice) -> str:
    """Why a choice is no lighter."""
    if choice.is_detail:
        return "a detail that the job left open"
    if not choice.lighter:
        return "" if choice.weight == 0 else "the end of the pack's range"
    worst_first = sorted(choice.stopped_by, key=lambda step: -(step.ratio or 0.0))
    said = [
        f"{step.provision.full_title}, {ratio_text(step.ratio) or status_word(step)}"
        for step in worst_first[:2]
    ]
    return "; ".join(said) + (f"; and {len(worst_first) - 2} more" if worst_first[2:] else "")


def change_text(change: Change) -> str:
    was, kind = change.was, change.was.provision.kind
    before = was.typed or plain_value(value_box(was.outcome.value, kind.unit))
    return f"{was.provision.full_title}: {change.value}, in place of {before}"


def way_text(way: Way) -> str:
    return f"{way.input.provision.full_title}: {way.value}{way.onward and f' or {way.onward}'}"


def obstacle_lines(obstacles: Sequence[Obstacle]) -> list[str]:
    """One line for each check that fails, and one for each reason that others went unchecked."""
    lines = []
    unchecked: dict[str, list[str]] = {}
    needs = dict.fromkeys(id for each in obstacles for id in each.step.outcome.needs)
    lacking = why_not(Outcome("missing", needs=tuple(needs)))
    for each in obstacles:
        step = each.step
        if step.status != "fail":
            reason = lacking if step.status == "missing" else why_not(step.outcome)
            unchecked.setdefault(reason, []).append(step.id)
            continue
        line = f"{step.provision.full_title} ({step.id}, {step.cite})"
        line += f" conflicts with {', '.join(each.against)}" if each.against else ""
        ratio = f"ratio {ratio_text(step.ratio)}" if step.ratio is not None else "fails"
        at = f"at best, with {listed_values(each.at)}" if each.at else "whatever the bars"
        at = "with all the bars tried" if each.at and step.ratio is None else at
        lines.append(". ".join([f"{line}: {ratio} {at}", *obstacle_remarks(each)]))
    for reason, ids in unchecked.items():
        more = f" and {len(ids) - 3} more" if len(ids) > 3 else ""
        lines.append(f"{', '.join(ids[:3])}{more}: not checked. {reason}")
    return lines


def obstacle_remarks(obstacle: Obstacle) -> list[str]:
    """Why a check stands in the way, where the reader would not expect it to."""
    remarks = []
    if obstacle.from_skipped:
        remarks.append("Its calculation was not run, but the job must not break it")
    if obstacle.despite_acceptance and obstacle.step.provision.waivable:
        remarks.append("The job accepts it, but not for what a design chooses: hold that as it is")
    elif obstacle.despite_acceptance:
        remarks.append("The job's acceptance does not cover a failure")
    return remarks


def listed_values(values: Mapping[str, Any]) -> str:
    return ", ".join(f"{id} {value}" for id, value in values.items())
