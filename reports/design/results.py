"""A design as JSON. Fields may be added here, but never renamed or removed."""

from collections.abc import Sequence
from typing import Any

from ...engine.design.choices import Choice
from ...engine.design.designer import Design
from ...engine.design.remedies import Change, Remedy
from ...engine.version import FORMAT
from ..results import result_json
from .wording import WEIGHT_UNIT, in_weight_unit, schedule_of


def design_json(design: Design, remedies: Sequence[Remedy] = ()) -> dict[str, Any]:
    """`choices` is empty unless the design passes. Each of `remedies` is enough alone."""
    trace = design.trace
    passed = design.verdict == "pass"
    return {
        "format": FORMAT,
        "rules": trace.rules.name,
        "notices": trace.rules.notices,
        "verdict": design.verdict,
        "prefer": design.prefer,
        "governing": trace.governing.id if passed and trace.governing else None,
        "weight": in_weight_unit(design.weight) if passed else None,
        "weight_unit": WEIGHT_UNIT,
        "choices": {choice.id: _choice_json(choice) for choice in design.choices if passed},
        "schedule": [
            {"id": choice.id, "title": title, "value": choice.value}
            for title, choice in schedule_of(design)
        ],
        "remedies": [_change_json(r.changes[0]) for r in remedies if not r.changes[1:]],
        "remedy_together": [_change_json(c) for r in remedies if r.changes[1:] for c in r.changes],
        "unchecked_uses": list(design.unchecked_uses),
        "skipped": list(trace.skipped),
        "given": trace.given,
        "unconfirmed": list(trace.unconfirmed),
        "review": [step.id for step in trace.results if step.status == "review"],
        "accepted": trace.accepted if passed else {},
        "from_skipped": [each.step.id for each in design.obstacles if each.from_skipped],
        "unmet": {
            each.step.id: result_json(each.step)
            | {"at": {id: str(bars) for id, bars in each.at.items()}, "against": each.against}
            for each in design.obstacles
        },
    }


def _change_json(change: Change) -> dict[str, str]:
    return {"id": change.id, "value": change.value}


def _choice_json(choice: Choice) -> dict[str, Any]:
    return {
        "value": choice.value,
        "weight": None if choice.weight is None else in_weight_unit(choice.weight),
        "lighter": choice.lighter or None,
        "stopped_by": {step.id: result_json(step) for step in choice.stopped_by},
        "runners_up": [
            {"values": other.values, "weight": in_weight_unit(other.weight)}
            for other in choice.runners_up
        ],
    }
