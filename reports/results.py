"""A trace as JSON. Fields may be added here, but never renamed or removed."""

from collections.abc import Mapping
from typing import Any

from ..engine.model.definitions import ColumnOf
from ..engine.run.trace import Step, Trace
from ..engine.values.kinds import Bars, Kind, Rows
from ..engine.values.units import Unit
from ..engine.version import FORMAT, VERSION
from .statuses import why_not, why_not_accepted


def check_json(trace: Trace) -> dict[str, Any]:
    """The checks, and every value that they needed."""
    results = {
        id: result_json(step)
        for id, step in {**trace.steps, **trace.overall}.items()
        if not (
            step.provision.superseded
            or step.provision.kind.name == "table"
            or isinstance(step.provision.definition, ColumnOf)
        )
    }
    return {
        **_head(trace),
        "verdict": trace.verdict,
        "governing": trace.governing and trace.governing.id,
        "calculations": list(trace.calculations),
        "skipped": list(trace.skipped),
        "from_skipped": list(trace.from_skipped),
        "results": results,
    }


def eval_json(trace: Trace, units: Mapping[str, str]) -> dict[str, Any]:
    results = {step.id: result_json(step, units.get(step.id)) for step in trace.results}
    return {**_head(trace), "results": results}


def result_json(step: Step, unit: str | None = None) -> dict[str, Any]:
    provision, shown = step.provision, step.unit_for(unit)
    result: dict[str, Any] = {
        "status": step.status,
        "title": provision.full_title,
        "cite": step.cite,
        "value": None if step.is_check else value_json(step.outcome.value, provision.kind, shown),
        "unit": str(shown) or None,
        "ratio": step.ratio,
        "governs": step.governs,
        "origin": step.origin,
    }
    if step.is_check:
        worst = step.comparison
        result["demand"] = value_json(worst and worst.demand, provision.kind, shown)
        result["capacity"] = value_json(worst and worst.capacity, provision.kind, shown)
        result["severity"] = provision.severity
    if place := step.at or provision.at:
        result["place"] = place
    if not step.outcome.known:
        result["needs"] = list(step.outcome.needs)
        result["reason"] = why_not(step.outcome)
    if step.status == "accepted":
        result["accepted"] = step.acceptance
    elif step.acceptance:
        result["not_accepted"] = why_not_accepted(step)
    return result


def value_json(value: Any, kind: Kind, unit: Unit) -> Any:
    match value:
        case float():
            # Fifteen digits drop the noise of converting units, and nothing else.
            return float(f"{value / unit.factor:.15g}") + 0.0
        case tuple():
            return [value_json(each, kind, unit) for each in value]
        case Rows(labels, cells):
            return [
                {"name": label}
                | {
                    name: value_json(cell, of, of.unit)
                    for (name, of), cell in zip(kind.columns, row, strict=True)
                }
                for label, row in zip(labels, cells, strict=True)
            ]
    return str(value) if isinstance(value, Bars) else value


def _head(trace: Trace) -> dict[str, Any]:
    return {
        "format": FORMAT,
        "rules": trace.rules.name,
        "rules_hash": trace.rules.digest,
        "version": VERSION,
        "notices": trace.rules.notices,
        "unused": list(trace.unused),
        "given": trace.given,
        "unconfirmed": list(trace.unconfirmed),
        "accepted": trace.accepted,
    }
