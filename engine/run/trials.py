"""Works a result again with one input changed, reusing every step that it does not reach."""

from collections.abc import Callable, Collection, Mapping

from ..model.rules import RuleSet
from ..values.kinds import Value
from .evaluation import Evaluator
from .givens import Given
from .trace import Step


def untouched(rules: RuleSet, steps: Mapping[str, Step], ids: Collection[str]) -> dict[str, Step]:
    """The steps that rest on none of `ids`."""
    kept: dict[str, Step] = {}
    for id in filter(steps.__contains__, rules.order):
        step = steps[id]
        if id in ids:
            continue
        # An input whose default could not be worked keeps no record of what that needed.
        is_lacking = step.status == "missing" and step.provision.is_input
        if not (is_lacking and step.provision.definition) and all(u in kept for u in step.uses):
            kept[id] = step
    return kept


def trials_of(
    rules: RuleSet, givens: Mapping[str, Given], steps: Mapping[str, Step], input: str
) -> Callable[[Value], Evaluator]:
    """The run of `steps` again, as a function of the value of `input`."""
    kept = untouched(rules, steps, [input])

    def trial(value: Value) -> Evaluator:
        evaluator = Evaluator(rules, {**givens, input: Given(value)})
        evaluator.done.update(kept)
        return evaluator

    return trial
