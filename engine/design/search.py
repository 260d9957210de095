"""Finds which combinations of bars meet which checks, for one set of all other values."""

import math
from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace
from itertools import compress

import numpy as np

from ...grammar.frozen import frozen
from ..formulas.ids import plain_id
from ..run.evaluation import Evaluator
from ..run.givens import Given, receiver
from ..run.trace import Step
from ..run.workings import UNRESOLVED
from ..values.kinds import NO_BARS, Bars
from ..vector.columns import given_values
from ..vector.evaluation import Sweep, changed
from ..vector.lanes import Array
from . import costs
from .space import Mat, Space

Scope = tuple[int, ...]
_LANES = 20_000
_BRIEF = 50_000
_AT_ONCE = 300_000
_FAR = 1e30


@frozen
class Obstacle:
    """A result that no choice settles without failing another check.

    `step` is the nearest miss, with the bars in `at`: none, if no bars bear on it. `against` lists
    the checks that forbid the choices which would meet it. `from_skipped` marks a check of a
    calculation that was not run, and `despite_acceptance` one that the job accepts, though not as
    far as this.
    """

    step: Step
    at: Mapping[str, Bars]
    against: tuple[str, ...] = ()
    from_skipped: bool = False
    despite_acceptance: bool = False

    @property
    def is_advice(self) -> bool:
        return self.step.status == "fail" and self.step.provision.severity == "should"


@frozen
class _Demand:
    """One result over the mats that it depends on, and where it is not met."""

    id: str
    scope: Scope
    barred: Array
    ratios: Array


class Search:
    """Imposes checks one by one, and sets aside as an obstacle any that cannot then be met.

    Those on a single mat come first, and narrow its options. `finish` imposes the rest. Those
    of `asked` that are only `watched` must not fail, but need not be workable.
    """

    def __init__(
        self,
        common: Evaluator,
        space: Space,
        mats: Sequence[Mat],
        asked: Sequence[str],
        watched: Collection[str],
        by_weight: bool,
    ) -> None:
        self.rules, self.space, self.by_weight = common.rules, space, by_weight
        self.asked, self.watched = asked, watched
        self.axis = {mat.id: axis for axis, mat in enumerate(mats)}
        self.receivers = [receiver(self.rules, mat.id) for mat in mats]
        self.sweep = Sweep(common, self.receivers)
        self.mats = [self._usable(mat) for mat in mats]
        self.obstacles: list[Obstacle] = []
        self.tried = 0
        self.tables: list[Array] = []
        self.put_off: list[str] = []
        self._met: list[_Demand] = []
        self._advised: list[_Demand] = []
        self._scopes: dict[Scope, list[str]] = {}
        for id in sorted(asked, key=lambda id: len(self.scope(id))):
            self._scopes.setdefault(self.scope(id), []).append(id)
        for scope in [scope for scope in self._scopes if len(scope) <= 1]:
            self._impose(self._tabulate(scope))
        self._narrow()

    def finish(self) -> None:
        """Fills `tables` with the weights, and with infinity wherever an imposed check fails.

        A check on many options of several mats is `put_off` while the best design meets it.
        """
        if self.tables:
            return
        sizes = {s: math.prod(self._shape(s)) for s in self._scopes if len(s) > 1}
        if any(each.at for each in self.obstacles):
            # No bars will do now, so further obstacles are worth only a brief search.
            sizes = {scope: size for scope, size in sizes.items() if size <= _BRIEF}
        due = [scope for scope, size in sizes.items() if len(scope) == 2 or size <= _AT_ONCE]
        while True:
            for scope in due:
                costs.refuse_beyond_limit(sizes.pop(scope))
                self._impose(self._tabulate(scope))
            without_advice = list(self._met), list(self.obstacles)
            self._impose(self._advised)
            self.tables = costs.merged([*self._weights(), *self._barring(self._met)])
            self.put_off = [id for scope in sizes for id in self._scopes[scope]]
            due = [scope for scope in sizes if self._is_broken(scope)][:1]
            if not due:
                return
            self._met, self.obstacles = without_advice

    def best(self) -> dict[int, Bars]:
        """The preferred option of each mat, by axis."""
        return self.options(dict(enumerate(costs.best(self.tables, self.by_weight))))

    def breaking(self, bars: Mapping[str, Bars], ids: Sequence[str]) -> list[Step]:
        """Those of the results that these bars fail, or leave unworked where that matters."""
        return [
            step
            for id, step in zip(ids, self.work(bars, ids), strict=True)
            if step.status == "fail" or (step.status in UNRESOLVED and id not in self.watched)
        ]

    def _is_broken(self, scope: Scope) -> bool:
        return bool(self.breaking(self.bars(self.best()), self._scopes[scope]))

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
        evaluator = changed(self.sweep.common, chosen, self.sweep.reach)
        provisions = self.rules.provisions  # A stand-in goes by the name of its check.
        return [replace(evaluator.step(id), provision=provisions[plain_id(id)]) for id in ids]

    def _leader(self, axis: int, options: Mapping[int, Bars]) -> Bars | None:
        beside = self.mats[axis].beside
        if beside in self.axis:
            return options[self.axis[beside]]
        return self._held(beside) if beside else None

    def _held(self, id: str) -> Bars | None:
        return self.sweep.common.step(id).outcome.value

    def _usable(self, mat: Mat) -> Mat:
        """Bars cannot follow a mat that is held and has no value."""
        if mat.beside and mat.beside not in self.axis and not self._held(mat.beside):
            return replace(mat, options=(NO_BARS,))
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
        tables = []
        for axis, mat in enumerate(self.mats):
            callouts, places = self._callouts(axis)
            tables.append(np.array([self.space.weight(mat, bars) for bars in callouts])[places])
        return tables

    def _barring(self, demands: Sequence[_Demand]) -> list[Array]:
        barred: dict[Scope, Array] = {(): np.zeros(self._shape(()), bool)}
        for demand in demands:
            barred[demand.scope] = barred.get(demand.scope, False) | demand.barred
        return [np.where(each, np.inf, 0.0) for each in barred.values()]

    def _tabulate(self, scope: Scope) -> list[_Demand]:
        """What must hold over these mats. Combinations that are already barred are not tried."""
        ids, shape = self._scopes[scope], self._shape(scope)
        allowed = np.isfinite(costs.least(self._barring(self._met), scope))
        cells = np.flatnonzero(np.broadcast_to(allowed, shape))
        self.tried += len(cells) if scope else 0
        callouts = {axis: self._callouts(axis) for axis in scope}
        picks = {a: np.broadcast_to(places, shape).ravel() for a, (_, places) in callouts.items()}
        unworkable = {id: np.ones(shape, bool) for id in ids}
        failed = {id: np.zeros(shape, bool) for id in ids}
        ratios = {id: np.full(shape, np.nan, np.float32) for id in ids}
        for start in range(0, len(cells), _LANES):
            some = cells[start : start + _LANES]
            varied = {
                self.receivers[a]: given_values(callouts[a][0], picks[a][some]) for a in scope
            }
            for id, column in self.sweep.run(varied, len(some), ids).items():
                unworkable[id].put(some, column.where(*UNRESOLVED) & (id not in self.watched))
                failed[id].put(some, column.where("fail"))
                if column.ratios is not None:
                    ratios[id].put(some, np.minimum(column.ratios, _FAR))
        required = []
        for id in ids:
            # Advice can wait until every requirement is in, but it too must be workable.
            is_advice = self.rules.provisions[id].severity == "should"
            barred = unworkable[id] if is_advice else unworkable[id] | failed[id]
            required.append(_Demand(id, scope, barred, ratios[id]))
            if is_advice and failed[id].any():
                self._advised.append(_Demand(id, scope, failed[id], ratios[id]))
        return required

    def _impose(self, demands: Sequence[_Demand]) -> None:
        if self._can_meet([*self._met, *demands]):
            self._met += demands
            return
        for demand in demands:
            if self._can_meet([*self._met, demand]):
                self._met.append(demand)
            else:
                self.obstacles.append(self._obstacle(demand))

    def _can_meet(self, demands: Sequence[_Demand]) -> bool:
        return costs.is_possible(self._barring(demands))

    def _obstacle(self, demand: _Demand) -> Obstacle:
        against = [each for each in self._met if each.barred.any()]
        against = against if self._can_meet([demand]) else []
        for other in tuple(against):
            without = [each for each in against if each is not other]
            against = against if self._can_meet([demand, *without]) else without
        misses = np.nan_to_num(demand.ratios, nan=_FAR)
        nearness = costs.least([misses, *self._barring(self._met)], demand.scope)
        index = np.unravel_index(nearness.argmin(), nearness.shape)
        bars = self.bars(self.options({axis: int(index[axis]) for axis in demand.scope}))
        (step,) = self.work(bars, [demand.id])
        forbidding = tuple(dict.fromkeys(plain_id(each.id) for each in against))
        return Obstacle(step, bars, forbidding, from_skipped=demand.id in self.watched)

    def _narrow(self) -> None:
        """Drops the options that fail a check on their own mat."""
        tables = self._barring(self._met)
        for axis, mat in enumerate(self.mats):
            allowed = np.isfinite(costs.least(tables, [axis])).ravel()
            if allowed.all():
                continue
            self.mats[axis] = replace(mat, options=tuple(compress(mat.options, allowed)))
            self._advised = [_cut(demand, axis, allowed) for demand in self._advised]
        self._met = []


def _cut(demand: _Demand, axis: int, kept: Array) -> _Demand:
    if axis not in demand.scope:
        return demand
    barred, ratios = (each.compress(kept, axis) for each in (demand.barred, demand.ratios))
    return replace(demand, barred=barred, ratios=ratios)
