"""What a search imposes in place of a check: those of its requirements that bind, in groups."""

from collections.abc import Container, Iterable, Mapping
from dataclasses import replace

from ..formulas.formula import Formula
from ..formulas.ids import layer_id
from ..model.definitions import Require, Requirement
from ..model.rules import Provision
from ..run.evaluation import Evaluator
from ..run.workings import Verdict

Reach = Mapping[str, frozenset[str]]


def with_stand_ins(
    common: Evaluator, ids: Iterable[str], accepted: Container[str], reach: Reach
) -> tuple[Evaluator, dict[str, list[str]]]:
    """An evaluator that has the stand-ins too, and for each result, the ids to impose for it.

    A check stays beside its stand-ins, for the formulas that name it.
    """
    rules = common.rules
    added: dict[str, Provision] = {}
    demands = {}
    for id in ids:
        check, demands[id] = rules.provisions[id], [id]
        if not isinstance(check.definition, Require):
            continue
        excused = _excused(common, check, reach) if id in accepted else []
        groups = _grouped([part for part in check.definition.parts if part not in excused], reach)
        if excused or groups[1:]:
            demands[id] = [layer_id(id, f"({number})") for number in range(len(groups))]
            for name, parts in zip(demands[id], groups, strict=True):
                added[name] = replace(check, id=name, definition=Require(tuple(parts)))
    if not added:
        return common, demands
    rules = replace(rules, provisions={**rules.provisions, **added}, order=(*rules.order, *added))
    evaluator = Evaluator(rules, common.givens)
    evaluator.done.update(common.done)
    return evaluator, demands


def _excused(common: Evaluator, check: Provision, reach: Reach) -> list[Requirement]:
    """An acceptance excuses only the requirements that fail with no choice bearing on them."""
    verdict = common.step(check.id).working
    is_swayed = check.for_each in reach or _choices(reach, check.applies_if)
    if is_swayed or not (check.waivable and isinstance(verdict, Verdict)):
        return []
    failed = (each.requirement for each in verdict.comparisons if each.outcome.status == "fail")
    return [part for part in failed if not _choices(reach, part.when, part.test)]


def _grouped(parts: list[Requirement], reach: Reach) -> list[list[Requirement]]:
    """Only the mats that one requirement ties together need be tried together.

    What no choice bears on stands apart, so that the rest still binds if it fails.
    """
    groups: dict[frozenset[str], list[Requirement]] = {}
    for part in parts:
        groups.setdefault(_choices(reach, part.when, part.test), []).append(part)
    fixed = groups.pop(frozenset(), [])
    is_no_gain = frozenset().union(*groups) in groups
    swayed = [[part for part in parts if part not in fixed]] if is_no_gain else groups.values()
    return [*filter(None, [fixed]), *swayed] or [parts]


def _choices(reach: Reach, *formulas: Formula | None) -> frozenset[str]:
    operands = (operand for formula in formulas if formula for operand in formula.operands)
    return frozenset().union(*(reach.get(operand.id, ()) for operand in operands))
