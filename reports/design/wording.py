"""What every view of a design says alike."""

from collections.abc import Mapping, Sequence
from typing import Any

from ...engine.design.search import Obstacle
from ...engine.run.workings import Outcome
from ...engine.values.units import read_unit
from ..maths.numbers import ratio_text
from ..statuses import why_not

WEIGHT_UNIT = "psf"
AIMS = {"lightest": "least steel by weight", "smallest": "smallest bar at its widest spacing"}


def in_weight_unit(weight: float) -> float:
    return weight / read_unit(WEIGHT_UNIT).factor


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
        line = f"{step.id} ({step.provision.full_title}, {step.cite})"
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
