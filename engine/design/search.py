"""Finds which combinations of bars meet which checks, for one set of all other values."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..kinds import Bars
from ..rules import RuleSet
from ..run.evaluation import Evaluator
from ..run.givens import Given, receiver
from ..run.trace import Step
from ..vector.columns import given_values
from ..vector.evaluation import Sweep
from ..vector.lanes import Array
from . import costs
from .space import Mat, Space

Scope = tuple[int, ...]
_LANES = 20_000


@dataclass(frozen=True)
class Obstacle:
    """A result that no choice settles without failing another check.

    `step` is the nearest miss, with the bars in `at`. `against` lists the checks that forbid the
    choices which would meet it.
    """

    step: Step
    at: Mapping[str, Bars]
    against: tuple[str, ...] = ()

    @property
    def is_advice(self) -> bool:
        return self.step.status == "fail" and self.step.provision.severity == "should"


@dataclass(frozen=True)
class _Demand:
    """One result over the mats that it depends on. `table` is infinite where it is not met."""

    id: str
    scope: Scope
    table: Array
    ratios: Array


class Search:
    """Imposes checks one by one, those on a single mat first. One that cannot be met is set aside.

    `tables` then holds the weights, and forbids whatever fails a check that was not set aside.
    """

    def __init__(
        self,
        rules: RuleSet,
        givens: Mapping[str, Given],
        space: Space,
        mats: Sequence[Mat],
        asked: Sequence[str],
    ) -> None:
        self.rules, self.givens, self.space = rules, givens, space
        self.axis = {mat.id: axis for axis, mat in enumerate(mats)}
        self.receivers = [receiver(rules, mat.id) for mat in mats]
        self.sweep = Sweep(rules, givens, self.receivers)
        self.obstacles: list[Obstacle] = []
        self.tried = 0
        self.mats = list(mats)
        self.mats = [self._usable(mat) for mat in mats]

        single = [id for id in asked if len(self.scope(id)) <= 1]
        required, advised = self._demands(single)
        self._narrow(self._impose(required, []))
        required, advised = self._demands([id for id in asked if id not in single], advised)
        met = self._impose(advised, self._impose(required, []))
        self.tables = costs.merged([*self._weights(), *(demand.table for demand in met)])

    def scope(self, id: str) -> Scope:
        reach = self.sweep.reach.get(id, ())
        own = [axis for axis, taker in enumerate(self.receivers) if taker in reach]
        return self._with_leaders(own)

    def bars(self, options: Mapping[int, Bars]) -> dict[str, Bars]:
        """The callouts for an option of each of some mats, by axis."""
        return {
            self.mats[axis].id: self.mats[axis].bars(option, self._leader(axis, options))
            for axis, option in options.items()
        }

    def options(self, picks: Mapping[int, int]) -> dict[int, Bars]:
        return {axis: self.mats[axis].options[pick] for axis, pick in picks.items()}

    def work(self, bars: Mapping[str, Bars], ids: Sequence[str]) -> list[Step]:
        """Some results in full, by the evaluator that `check` uses."""
        chosen = {self.receivers[self.axis[id]]: Given(value) for id, value in bars.items()}
        evaluator = Evaluator(self.rules, {**self.givens, **chosen})
        done = self.sweep.common.done
        evaluator.done = {id: step for id, step in done.items() if id not in self.sweep.reach}
        return [evaluator.step(id) for id in ids]

    def _leader(self, axis: int, options: Mapping[int, Bars]) -> Bars | None:
        beside = self.mats[axis].beside
        if beside in self.axis:
            return options[self.axis[beside]]
        return self.sweep.common.step(beside).outcome.value if beside else None

    def _usable(self, mat: Mat) -> Mat:
        """Bars cannot follow a mat that is held and has no value."""
        if mat.beside and mat.beside not in self.axis and not self._leader(self.axis[mat.id], {}):
            return replace(mat, options=(Bars(0),))
        return mat

    def _with_leaders(self, axes: Sequence[int]) -> Scope:
        leaders = [self.axis.get(self.mats[axis].beside, axis) for axis in axes]
        return tuple(sorted({*axes, *leaders}))

    def _shape(self, scope: Scope) -> tuple[int, ...]:
        return tuple(len(m.options) if a in scope else 1 for a, m in enumerate(self.mats))

    def _callouts(self, axis: int) -> tuple[list[Bars], Array]:
        """Each callout that a mat can have, and a table of their positions in that list."""
        scope = self._with_leaders([axis])
        shape = self._shape(scope)
        picks = ({a: index[a] for a in scope} for index in np.ndindex(shape))
        callouts = [self.bars(self.options(each))[self.mats[axis].id] for each in picks]
        return callouts, np.arange(len(callouts)).reshape(shape)

    def _weights(self) -> list[Array]:
        tables = [np.zeros(self._shape(()))]
        for axis, mat in enumerate(self.mats):
            callouts, places = self._callouts(axis)
            tables.append(np.array([self.space.weight(mat, bars) for bars in callouts])[places])
        return tables

    def _demands(
        self, ids: Sequence[str], again: Sequence[_Demand] = ()
    ) -> tuple[list[_Demand], list[_Demand]]:
        """What must hold, and what should. Even a `should` check must at least be workable."""
        scopes: dict[Scope, list[str]] = {}
        for id in (*(demand.id for demand in again), *ids):
            scopes.setdefault(self.scope(id), []).append(id)
        self.tried += sum(math.prod(self._shape(scope)) for scope in scopes)
        costs.refuse_beyond_limit(self.tried)
        required, advised = [], []
        for scope in sorted(scopes, key=len):
            for id, (unworkable, failed, ratios) in self._tabulate(scope, scopes[scope]).items():
                is_advice = self.rules.provisions[id].severity == "should"
                barred = unworkable if is_advice else unworkable | failed
                if id in ids and barred.any():
                    required.append(_Demand(id, scope, np.where(barred, np.inf, 0.0), ratios))
                if is_advice and failed.any():
                    advised.append(_Demand(id, scope, np.where(failed, np.inf, 0.0), ratios))
        return required, advised

    def _tabulate(self, scope: Scope, ids: Sequence[str]) -> dict[str, list[Array]]:
        """For each id: where it cannot be worked, where it fails, and its ratios."""
        shape = self._shape(scope)
        callouts = {axis: self._callouts(axis) for axis in scope}
        picks = {a: np.broadcast_to(places, shape).ravel() for a, (_, places) in callouts.items()}
        parts: dict[str, list[list[Array]]] = {id: [] for id in ids}
        for start in range(0, total := math.prod(shape), _LANES):
            count = min(_LANES, total - start)
            varied = {
                self.receivers[a]: given_values(callouts[a][0], picks[a][start : start + count])
                for a in scope
            }
            for id, column in self.sweep.run(varied, count, ids).items():
                ratios = np.full(count, np.nan) if column.ratios is None else column.ratios
                unworkable = column.where("missing", "out_of_range")
                parts[id].append([unworkable, column.where("fail"), ratios])
        return {
            id: [np.concatenate(each).reshape(shape) for each in zip(*chunks, strict=True)]
            for id, chunks in parts.items()
        }

    def _impose(self, demands: Sequence[_Demand], met: Sequence[_Demand]) -> list[_Demand]:
        met = list(met)
        if self._can_meet([*met, *demands]):
            return [*met, *demands]
        for demand in demands:
            if self._can_meet([*met, demand]):
                met.append(demand)
            else:
                self.obstacles.append(self._obstacle(demand, met))
        return met

    def _can_meet(self, demands: Sequence[_Demand]) -> bool:
        return not demands or costs.is_possible([demand.table for demand in demands])

    def _obstacle(self, demand: _Demand, met: Sequence[_Demand]) -> Obstacle:
        against = list(met) if self._can_meet([demand]) else []
        for other in tuple(against):
            without = [each for each in against if each is not other]
            against = against if self._can_meet([demand, *without]) else without
        misses = np.nan_to_num(demand.ratios, nan=1e300)
        nearness = costs.least([misses, *(each.table for each in met)], demand.scope)
        index = np.unravel_index(nearness.argmin(), nearness.shape)
        bars = self.bars(self.options({axis: int(index[axis]) for axis in demand.scope}))
        (step,) = self.work(bars, [demand.id])
        return Obstacle(step, bars, tuple(each.id for each in against))

    def _narrow(self, met: Sequence[_Demand]) -> None:
        """Drops the options that fail a check on their own mat."""
        for axis, mat in enumerate(self.mats):
            own = [demand.table for demand in met if demand.scope == (axis,)]
            if own:
                allowed = np.isfinite(sum(own)).ravel()
                kept = tuple(each for each, ok in zip(mat.options, allowed, strict=True) if ok)
                self.mats[axis] = replace(mat, options=kept)
