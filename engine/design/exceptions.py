"""What an accepted limit means to a design: it excuses only what the design does not choose."""

from collections.abc import Container, Iterable, Sequence
from dataclasses import replace

from ..definitions import Require
from ..formulas.formula import Formula
from ..ids import layer_id
from ..rules import Provision
from ..run.evaluation import Evaluator
from ..run.workings import Verdict


def less_exceptions(
    common: Evaluator, accepted: Iterable[str], reach: Container[str]
) -> tuple[Evaluator, dict[str, str]]:
    """An evaluator with a stand-in for each accepted check, and the id of each one's stand-in.

    A stand-in lacks the requirements that fail out of the `reach` of any choice. The check itself
    stays, for the formulas that name it.
    """
    rules = common.rules
    found = {id: each for id in accepted if (each := _stand_in(common, id, reach))}
    if not found:
        return common, {}
    added = {each.id: each for each in found.values()}
    rules = replace(rules, provisions={**rules.provisions, **added}, order=(*rules.order, *added))
    evaluator = Evaluator(rules, common.givens)
    evaluator.done.update(common.done)
    return evaluator, {id: each.id for id, each in found.items()}


def _stand_in(common: Evaluator, id: str, reach: Container[str]) -> Provision | None:
    def is_chosen(formulas: Sequence[Formula | None]) -> bool:
        return any(o.id in reach for formula in formulas if formula for o in formula.operands)

    check = common.rules.provisions[id]
    if not check.waivable or is_chosen([check.applies_if]):
        return None
    verdict = common.step(id).working
    if not isinstance(verdict, Verdict):
        return None
    binding = tuple(
        each.requirement
        for each in verdict.comparisons
        if each.outcome.status != "fail"
        or is_chosen([each.requirement.when, each.requirement.test])
    )
    return replace(check, id=layer_id(id, "(design)"), definition=Require(binding))
