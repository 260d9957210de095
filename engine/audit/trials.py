"""Works a result again with one input changed, reusing every step that it does not reach."""

from collections.abc import Callable, Collection, Mapping

from ..kinds import Value
from ..rules import RuleSet
from ..run.evaluation import Evaluator
from ..run.givens import Given
from ..run.trace import Step


def untouched(rules: RuleSet, steps: Mapping[str, Step], ids: Collection[str]) -> dict[str, Step]:
    """The steps that rest on none of `ids`."""
    kept: dict[str, Step] = {}
    for id in rules.order:
        if id in steps and id not in ids and all(other in kept for other in steps[id].uses):
            kept[id] = steps[id]
    return kept


def trial_of(
    rules: RuleSet, givens: Mapping[str, Given], steps: Mapping[str, Step], result: str, input: str
) -> Callable[[Value], Step]:
    """The step of `result`, as a function of the value of `input`."""
    kept = untouched(rules, steps, [input])

    def trial(value: Value) -> Step:
        evaluator = Evaluator(rules, {**givens, input: Given(value)})
        evaluator.done.update(kept)
        return evaluator.step(result)

    return trial
