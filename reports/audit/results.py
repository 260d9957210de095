"""An explanation as JSON. Fields may be added here, but never renamed or removed."""

from typing import Any

from ...engine.audit.decisions import Decision
from ...engine.audit.explanation import Derivation, Explanation, LayerResult
from ...engine.audit.sensitivity import Sensitivity
from ...engine.formulas.ids import plain_id
from ...engine.run.trace import Step
from ...engine.values.units import PURE
from ..phrases import plain_text
from ..results import eval_json, result_json, value_json
from .answer import reasons


def why_json(explanation: Explanation) -> dict[str, Any]:
    step = explanation.step
    head = {k: v for k, v in eval_json(explanation.trace, {}).items() if k not in _LEFT_OUT}
    return {
        **head,
        "id": step.id,
        **result_json(step),
        "answer": [plain_text(each) for each in reasons(explanation)],
        "decisions": [_decision(each) for each in (*explanation.decisions, *explanation.upstream)],
        "layers": [_layer(each) for each in explanation.layers],
        "sensitivities": [_sensitivity(each, step) for each in explanation.sensitivities],
        "derivation": _derivation(explanation.derivation),
    }


_LEFT_OUT = ("results", "unused", "accepted")


def _decision(decision: Decision) -> dict[str, Any]:
    kind = decision.step.provision.kind
    unit = PURE if decision.is_by_ratio else kind.unit
    return {
        "id": decision.step.id,
        "within": list(decision.within),
        "rule": decision.rule,
        "unit": str(unit) or None,
        "candidates": [
            {
                "label": each.label,
                "cite": each.cite,
                "outcome": each.fate,
                "value": value_json(each.value, kind, unit),
                "margin": value_json(each.margin, kind, unit),
                "when": each.when and each.when.text,
            }
            for each in decision.contenders
        ],
    }


def _layer(each: LayerResult) -> dict[str, Any]:
    layer = each.layer
    return {
        "pack": layer and layer.pack,
        "action": layer.action if layer else "give",
        "cite": layer and layer.cite,
        "result": result_json(each.step),
    }


def _sensitivity(each: Sensitivity, target: Step) -> dict[str, Any]:
    kind = each.input.provision.kind
    gained = PURE if target.is_check else target.provision.kind.unit
    return {
        "id": plain_id(each.input.id),
        "value": value_json(each.input.outcome.value, kind, kind.unit),
        "unit": str(kind.unit) or None,
        "down": value_json(each.down, kind, gained),
        "up": value_json(each.up, kind, gained),
        "flips": [
            {"side": f.side, "value": value_json(f.value, kind, kind.unit), "status": f.status}
            for f in each.flips
        ],
    }


def _derivation(node: Derivation) -> dict[str, Any]:
    result = result_json(node.step)
    if node.step.provision.kind.name == "table":
        result["value"] = None
    return {
        "id": node.step.id,
        **result,
        "on_path": node.governs,
        "repeated": node.repeated,
        "cut": node.cut,
        "uses": [_derivation(each) for each in node.uses],
    }
