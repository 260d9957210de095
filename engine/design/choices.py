"""One chosen value, with what else would do and what stops anything less."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Literal

from ...grammar.frozen import frozen
from ..run.trace import Step
from ..values.kinds import Bars
from . import costs
from .search import Search
from .space import Dimension, Mat

Preference = Literal["lightest", "smallest"]
Trial = tuple[dict[str, str], Search]
RUNNERS_UP = 2


@frozen
class RunnerUp:
    """The best design that has other bars in one mat. `values` holds all that differs."""

    values: Mapping[str, str]
    weight: float


@frozen
class Choice:
    """`lighter` is the same bar a step wider or, failing that, the option next before `value`.

    `stopped_by` lists the results that it fails, with all other choices as they are. A detail,
    such as a hook, was not searched for: it goes with some bars.
    """

    id: str
    value: str
    weight: float | None = None
    lighter: str = ""
    stopped_by: tuple[Step, ...] = ()
    runners_up: tuple[RunnerUp, ...] = ()
    is_detail: bool = False


def as_typed(bars: Mapping[str, Bars]) -> dict[str, str]:
    return {id: str(value) for id, value in bars.items()}


def with_smaller(
    choice: Choice,
    dimension: Dimension,
    sized: Mapping[str, str],
    trials: Sequence[Trial],
) -> Choice:
    if not (index := dimension.values.index(choice.value)):
        return choice
    smaller = {**sized, choice.id: dimension.values[index - 1]}
    searches = {tuple(values.values()): search for values, search in trials}
    anyway = {each.step.id for each in searches[tuple(sized.values())].obstacles}
    steps = [each.step for each in searches[tuple(smaller.values())].obstacles]
    stops = tuple(step for step in steps if step.id not in anyway)
    return replace(choice, lighter=smaller[choice.id], stopped_by=stops)


def with_others(
    choice: Choice,
    mat: Mat,
    options: Mapping[int, Bars],
    search: Search,
    watched: Sequence[str],
) -> Choice:
    """A runner-up that breaks one of the `watched` checks, which the search left out, is none."""
    axis, by_weight = search.axis[mat.id], search.by_weight
    chosen = search.bars(options)
    runners_up = []
    others = costs.ranked(search.tables, axis, by_weight)
    others.remove(search.mats[axis].options.index(options[axis]))
    for other in others[:RUNNERS_UP]:
        picks = dict(enumerate(costs.best(costs.held(search.tables, axis, other), by_weight)))
        bars = search.bars(search.options({**picks, axis: other}))
        if bars[mat.id] == chosen[mat.id]:
            continue  # Beside every bar at 12 in. is also beside every other at 6 in.
        if watched and any(step.status == "fail" for step in search.work(bars, watched)):
            continue
        if search.put_off and search.breaking(bars, search.put_off):
            continue
        differs = {id: bars[id] for id in (mat.id, *bars) if bars[id] != chosen[id]}
        weight = sum(search.space.weight(each, bars[each.id]) for each in search.mats)
        runners_up.append(RunnerUp(as_typed(differs), weight))
    choice = replace(choice, runners_up=tuple(runners_up))
    if not (before := mat.options[: mat.options.index(options[axis])]):
        return choice
    alike = [option for option in before if option.size == options[axis].size]
    lighter = search.bars({**options, axis: (alike or before)[-1]})
    anyway = {each.step.id for each in search.obstacles}
    ids = [id for id in search.asked if axis in search.scope(id)]
    stops = {s.id: s for s in search.breaking(lighter, ids) if s.id not in anyway}.values()
    return replace(choice, lighter=str(lighter[mat.id]), stopped_by=tuple(stops))
