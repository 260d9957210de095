"""A comparison as JSON. Fields may be added here, but never renamed or removed."""

from collections.abc import Mapping
from typing import Any

from ...engine.diff.cells import changed_cells
from ...engine.diff.changes import Change
from ...engine.diff.comparison import Comparison
from ...engine.diff.effects import Effect
from ...engine.diff.runs import Loan, Side
from ...engine.diff.sameness import gain_between
from ...engine.model.rules import Provision
from ...engine.run.trace import Step
from ...engine.values.units import PURE
from ...engine.version import FORMAT, VERSION
from ..catalogue.typeset import wording
from ..phrases import plain_text
from ..results import result_json, value_json


def comparison_json(comparison: Comparison) -> dict[str, Any]:
    """Each change and effect sets the rule set that it names, `b`, against the first, `a`."""
    first = comparison.sides[0]
    runs = () if comparison.chosen else comparison.runs
    return {
        "format": FORMAT,
        "version": VERSION,
        "rule_sets": [
            {
                "label": side.label,
                "rules": side.rules.name,
                "rules_hash": side.rules.digest,
                "values": dict(side.values),
                "usual": list(side.rules.usual),
                "notices": side.rules.notices,
                "verdict": runs[index].trace.verdict if runs and runs[index].trace.asked else None,
                "accepted": comparison.runs[index].trace.accepted if comparison.runs else {},
                "from_skipped": list(runs[index].trace.from_skipped) if runs else [],
                "borrowed": loans_json(comparison.runs[index].loans if comparison.runs else {}),
            }
            for index, side in enumerate(comparison.sides)
        ],
        "changes": [
            _change(change, first, each.side)
            for each in comparison.differences
            for change in each.changes
        ],
        "effects": [
            _effect(effect, each.side) for each in comparison.differences for effect in each.effects
        ],
        "table": {id: [_result(step) for step in comparison.row(id)] for id in comparison.tabled},
        "not_compared": comparison.unresolved,
        **({"designs": _designs(comparison)} if comparison.designs else {}),
    }


def _designs(comparison: Comparison) -> list[dict[str, Any]]:
    from ..design.results import design_json  # It imports NumPy.

    return [
        {
            "rule_set": each.side.label,
            **design_json(each.design),
            "borrowed": loans_json(each.loans),
        }
        for each in comparison.designs
    ]


def loans_json(loans: Mapping[str, Loan]) -> dict[str, Any]:
    return {
        id: {"value": loan.typed, "from": loan.lender.label, "cite": loan.step.cite}
        for id, loan in loans.items()
    }


def _change(change: Change, first: Side, side: Side) -> dict[str, Any]:
    def version(provision: Provision | None, of: Side) -> dict[str, Any] | None:
        if provision is None:
            return None
        rule = {label: plain_text(text) for label, text in wording(provision, of.rules).items()}
        return {"title": provision.full_title, "cite": provision.cite, "rule": rule}

    def cell(value: Any, column: str, table: Provision | None) -> Any:
        kind = dict(table.kind.columns).get(column) if table else None
        return kind and value_json(value, kind, kind.unit)

    return {
        "id": change.id,
        "kind": change.kind,
        "rule_set": side.label,
        "aspects": list(change.aspects),
        "a": version(change.a, first),
        "b": version(change.b, side),
        "cells": [
            {
                "row": {name: cell(at, name, change.b) for name, at in each.row},
                "column": each.column,
                "a": cell(each.a, each.column, change.a),
                "b": cell(each.b, each.column, change.b),
            }
            for each in changed_cells(change.a, change.b)
        ],
    }


def _effect(effect: Effect, side: Side) -> dict[str, Any]:
    kind = effect.step.provision.kind
    unit = PURE if effect.step.is_check else kind.unit

    def figure(of: Step | None) -> Any:
        """A value, or a check's ratio. Both sides are in one unit, wherever they can be."""
        if of is None or of.is_check:
            return of and of.ratio
        own = of.provision.kind
        shown = unit if own.unit.dimension == unit.dimension else own.unit
        return value_json(of.outcome.value, own, shown)

    return {
        "id": effect.id,
        "rule_set": side.label,
        "a": figure(effect.a),
        "b": figure(effect.b),
        "unit": str(unit) or None,
        "a_status": effect.a and effect.a.status,
        "b_status": effect.b and effect.b.status,
        "causes": [cause.id for cause in effect.causes],
        "alone": {
            cause.id: {
                "cite": cause.cite,
                "status": alone and alone.status,
                "value": figure(alone),
                "change": value_json(gain_between(effect.a, alone), kind, unit),
            }
            for cause in effect.causes
            for alone in [effect.alone(cause)]
        },
        "steps": [
            {"causes": [cause.id for cause in stage.causes], "value": figure(stage.result)}
            for stage in effect.stages
        ],
        "remainder": value_json(effect.remainder, kind, unit),
    }


def _result(step: Step | None) -> dict[str, Any] | None:
    return step and result_json(step)
