"""Runs a pack's worked examples, and sets printed against computed."""

import math
import re
from typing import Any, Literal, get_args

from ...grammar.frozen import frozen
from ...grammar.problems import Place, Problems, choose_from, fault
from ...grammar.quantities import parse_quantity
from ..model.rules import RuleSet
from ..run.checks import by_row
from ..run.trace import Step, Trace
from ..run.workings import Branches, Contest, Outcome, Status, Verdict
from ..values.arithmetic import equal
from ..values.kinds import Kind
from ..values.typed import in_engine_units, read_cell
from ..values.units import unit_of
from .examples import (
    Example,
    Expectation,
    read_examples,
    run_example,
)

# Manuals round as they go, and we do not. An independent calculation does not either.
PRINTED_TOLERANCE = 0.02
INDEPENDENT_TOLERANCE = 0.002
_DECIMALS = re.compile(r"-?[\d,]*\.(\d+)(?![\deE])")


@frozen
class Finding:
    """One number of an example. `printed` and `computed` are ready to show."""

    example: Example
    id: str
    part: str
    printed: str
    computed: str
    difference: float | None
    verdict: Literal["agrees", "erratum", "differs"]
    cause: str = ""


def verify(rules: RuleSet) -> list[Finding]:
    """The findings for the pack's own examples. Those of its base hold only under the base."""
    problems = Problems()
    findings = []
    for example in read_examples(rules):
        with problems.gather():
            trace = run_example(example, rules)
            findings += [finding_for(example, each, trace) for each in example.expectations]
    problems.raise_any()
    return findings


def finding_for(example: Example, expectation: Expectation, trace: Trace) -> Finding:
    expected, misprint = expectation.expected, expectation.misprint
    outcome, kind = _part(trace, trace[expectation.id], expectation.part, expected.place)
    computed, difference = str(outcome.value), None
    if not outcome.known or (expected.text in get_args(Status) and kind.name != "choice"):
        agrees = outcome.status == expected.text
        computed = "; ".join([outcome.status, *([] if agrees else outcome.needs + outcome.reasons)])
    elif kind.name != "number":
        agrees = equal(outcome.value, read_cell(expected, kind, expectation.id))
        computed = {"True": "yes", "False": "no"}.get(computed, computed)
    else:
        typed = parse_quantity(expected.text, expected.place)
        in_engine_units(typed, kind.unit, expectation.id, expected.place)
        unit = unit_of(typed.unit) if typed.unit else kind.unit
        number = outcome.value / unit.factor
        strict = example.independent or misprint is not None
        agrees = _agrees(number, typed.number, expected.text, strict)
        computed = f"{number:.5g} {unit}".strip()
        difference = number / typed.number - 1 if typed.number and not misprint else None
    verdict: Any = "differs" if not agrees else "erratum" if misprint else "agrees"
    printed = (misprint if agrees and misprint else expected).text
    id, part, cause = expectation.id, expectation.part, expectation.cause
    return Finding(example, id, part, printed, computed, difference, verdict, cause)


def _agrees(number: float, expected: float, text: str, strict: bool) -> bool:
    """Within tolerance, or printed to so few decimals that ours rounds to it (0.1125 as 0.11)."""
    tolerance = INDEPENDENT_TOLERANCE if strict else PRINTED_TOLERANCE
    if math.isclose(number, expected, rel_tol=tolerance, abs_tol=1e-12):
        return True
    decimals = _DECIMALS.match(text)
    return bool(decimals) and abs(number - expected) <= 0.5 * 10.0 ** -len(decimals[1])


def _part(trace: Trace, step: Step, part: str, place: Place) -> tuple[Outcome, Kind]:
    provision = step.provision
    if not (part and step.outcome.known):
        has_many = (provision.for_each and not step.is_check) or provision.kind.columns
        if step.outcome.known and has_many:
            message = f"`{step.id}` has many values"
            raise fault("wrong-shape", message, place, "pick one: `list.column[row label]`")
        return step.outcome, Kind("yes/no") if step.is_check else provision.kind
    parts: dict[str, tuple[Outcome, Kind]] = {}
    if step.governs:
        parts["governs"] = Outcome("ok", step.governs), Kind("text")
    if step.comparison and step.comparison.demand is not None:
        sides = Kind("number", step.comparison.requirement.unit)
        parts["demand"] = Outcome("ok", step.comparison.demand), sides
        parts["capacity"] = Outcome("ok", step.comparison.capacity), sides
    if step.ratio is not None:
        parts["ratio"] = Outcome("ok", step.ratio), Kind("number")
    if isinstance(step.working, Contest | Branches):
        for each in step.working.candidates:
            worked = each.working.outcome if each.working else Outcome("not_applicable")
            parts[each.option.label] = worked, provision.kind
    labels = trace[provision.for_each].outcome.value.labels if provision.for_each else ()
    if isinstance(step.working, Verdict):
        for label, row in zip(labels, by_row(step.working), strict=False):
            parts[label] = row.outcome, Kind("yes/no")
    elif provision.for_each:
        for label, value in zip(labels, step.outcome.value, strict=True):
            parts[label] = Outcome("ok", value), provision.kind
    if part not in parts:
        message = f"`{step.id}` has no part `{part}`"
        raise fault("unknown-name", message, place, choose_from(part, parts))
    return parts[part]
