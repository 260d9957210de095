"""Which changed clauses matter most for one bridge."""

from collections.abc import Iterable

from ...grammar.frozen import frozen
from ..run.trace import measure_of
from ..run.workings import UNRESOLVED
from .causes import Stage
from .effects import Effect


@frozen
class Move:
    """What one stage does to one result. It `turns` a check if it settles a change of verdict."""

    effect: Effect
    stage: Stage
    gain: float | None
    turns: bool

    @property
    def weight(self) -> float:
        """A change in a ratio counts for more the nearer that the check comes to failing."""
        sizes = [abs(measure_of(step) or 0.0) for step in (self.effect.a, self.effect.b) if step]
        scale = min(max(sizes), 1.0) if self.effect.step.is_check else 1 / (max(sizes) or 1.0)
        return self.turns + abs(self.gain or 0.0) * scale


def weighed(effects: Iterable[Effect]) -> list[list[Move]]:
    """The moves of each clause, wherever a template uses it. The weightiest of both come first."""
    by_clause: dict[object, list[Move]] = {}
    for effect in effects:
        if effect.a and effect.b and {effect.a.status, effect.b.status}.isdisjoint(UNRESOLVED):
            runs = (effect.tracer.a, effect.tracer.b)
            for move in _moves(effect):
                key = tuple(run.rules.provisions[move.stage.lead.id].place for run in runs)
                by_clause.setdefault(key, []).append(move)
    clauses = [sorted(moves, key=lambda move: -move.weight) for moves in by_clause.values()]
    return sorted(clauses, key=lambda moves: -sum(move.weight for move in moves))


def _moves(effect: Effect) -> list[Move]:
    results = [effect.a, *(stage.result for stage in effect.stages)]
    fails = [bool(step and step.status == "fail") for step in results]
    turning = max(n for n in range(len(fails)) if n == 0 or fails[n] != fails[n - 1])
    return [
        Move(effect, stage, gain, n == turning and fails[0] != fails[-1])
        for n, (stage, gain) in enumerate(zip(effect.stages, effect.stage_gains, strict=True), 1)
        if stage.causes
    ]
