"""Follows what provisions need."""

from collections.abc import Callable, Iterable

from .rules import RuleSet


def reachable(ids: Iterable[str], onward: Callable[[str], Iterable[str]]) -> list[str]:
    """The ids and all that `onward` leads to from them, each once, the nearest first."""
    reached = list(dict.fromkeys(ids))
    seen = set(reached)
    for id in reached:
        for other in onward(id):
            if other not in seen:
                seen.add(other)
                reached.append(other)
    return reached


def needed_by(rules: RuleSet, ids: Iterable[str]) -> set[str]:
    """The ids, and all that they may need under any job."""
    return set(reachable(ids, lambda id: rules.provisions[id].references()))
