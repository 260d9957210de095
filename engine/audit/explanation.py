"""Everything that `why` says of one result."""

from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property
from typing import Literal

from ...grammar.frozen import frozen
from ...grammar.tree import Name
from ..formulas.formula import Formula
from ..model.jobs import Job
from ..model.places import id_at
from ..model.rules import Layer, RuleSet
from ..run.evaluation import Evaluator, evaluate
from ..run.givens import read_givens
from ..run.trace import Step, Trace
from ..run.workings import Calculation
from .decisions import Decision, decisions_in
from .paths import feeders, governing_path
from .sensitivity import Sensitivity, sensitivities

# Deeper than any manual goes, and shallow enough for a tree that is walked by recursion.
_DEEPEST = 100


Role = Literal["value", "demand", "capacity"]


@frozen
class Source:
    """A step whose value another takes as it stands."""

    role: Role
    step: Step
    decisions: tuple[Decision, ...]


@frozen
class LayerResult:
    """What the provision comes to as one pack left it, with all else as it is now.

    The project's own layer, a value in the job, has no `layer`.
    """

    layer: Layer | None
    step: Step


@frozen
class Derivation:
    """A step and what it used. `repeated` marks one whose own uses are shown elsewhere."""

    step: Step
    governs: bool
    uses: tuple["Derivation", ...] = ()
    repeated: bool = False
    cut: bool = False


@frozen
class Explanation:
    """`upstream` holds the decisions of inherited layers, and contests on the governing `path`.

    Where the step only hands on or compares others' values, `sources` follows them to where
    they were set. `depth` is the limit that was asked for.
    """

    trace: Trace
    step: Step
    decisions: tuple[Decision, ...]
    upstream: tuple[Decision, ...]
    sources: tuple[Source, ...]
    layers: tuple[LayerResult, ...]
    path: frozenset[str]
    derivation: Derivation
    depth: int | None

    @cached_property
    def sensitivities(self) -> list[Sensitivity]:
        """Worked when first asked for, since this alone takes many runs."""
        return sensitivities(self.trace, self.step.id)


def explain(job: Job, rules: RuleSet, id: str, depth: int | None = None) -> Explanation:
    """Why `id` comes out as it does. The derivation stops `depth` steps down, or at the inputs."""
    trace = evaluate(job, rules, [id])
    (step,) = trace.results
    worked = trace[id_at(trace.rules, step.at, step.id)]
    if copies := step.provision.copies:
        step = replace(step, uses=tuple(id for _, id in copies))
        trace = replace(trace, steps={**trace.steps, step.id: step})
    path = governing_path(trace.steps, step.id)
    own = {layer.id for layer in worked.provision.layers}
    upstream = (
        decision
        for each in trace.steps.values()
        for decision in (() if each is step or each is worked else decisions_in(each))
        if decision.winners and (each.id in own or (each.id in path and decision.is_contested))
    )
    return Explanation(
        trace=trace,
        step=step,
        decisions=tuple(decisions_in(step)),
        upstream=tuple(upstream),
        sources=tuple(_sources(trace, step)),
        layers=_layers(trace, worked),
        path=frozenset(path),
        derivation=_derivation(trace, step, path, depth),
        depth=depth,
    )


def _sources(trace: Trace, step: Step) -> Iterator[Source]:
    formulas: dict[Role, Formula] = {}
    if (worst := step.comparison) and (sides := worst.requirement.sides):
        formulas = {"demand": sides[0], "capacity": sides[1]}
    elif step.outcome.known and isinstance(step.working, Calculation):
        formulas = {"value": step.working.formula}
    for role, formula in formulas.items():
        if formula.operands and formula.tree == Name(formula.operands[0].id):
            source = trace[formula.operands[0].id]
            yield Source(role, source, tuple(decisions_in(source)))
            yield from _sources(trace, source)


def _layers(trace: Trace, step: Step) -> tuple[LayerResult, ...]:
    givens = read_givens(trace.rules, trace.job).values
    evaluator = Evaluator(trace.rules, {id: each for id, each in givens.items() if id != step.id})
    layers = [
        LayerResult(layer, evaluator.step(layer.id))
        for layer in step.provision.layers
        if layer.id in trace.rules.provisions
    ]
    is_given = step.id in givens and not step.provision.withdrawn
    return (*layers, LayerResult(None, step)) if is_given else tuple(layers)


def _derivation(trace: Trace, top: Step, path: set[str], depth: int | None) -> Derivation:
    """A step that several others use is opened once, where it is nearest the top."""
    limit = _DEEPEST if depth is None else min(depth, _DEEPEST)
    opened_under = {top.id: ""}
    queue = [top]
    for step in queue:
        fresh = [id for id in step.uses if id not in opened_under]
        opened_under.update(dict.fromkeys(fresh, step.id))
        queue += [trace[id] for id in fresh]

    def grow(step: Step, user: str, governs: bool, level: int) -> Derivation:
        if step.uses and opened_under[step.id] != user:
            return Derivation(step, governs, repeated=True)
        if level == limit:
            return Derivation(step, governs, cut=bool(step.uses))
        fed = feeders(step) if step.id in path else []
        uses = tuple(grow(trace[id], step.id, id in fed, level + 1) for id in step.uses)
        return Derivation(step, step.id in path if uses else governs, uses)

    return grow(top, "", True, 0)
