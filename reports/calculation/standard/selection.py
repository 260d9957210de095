"""Which steps are printed: the results, and all that their equations name."""

from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from ....engine.model.definitions import ColumnOf
from ....engine.model.dependencies import reachable
from ....engine.run.trace import Step, Trace
from ....engine.run.workings import Branches, Calculation, Working
from ....engine.values.kinds import Rows
from ..hints import Hints
from .ways import Way, is_clause, named_by, way_of


@dataclass(frozen=True)
class Selection:
    """`worked` has, in reading order, the steps for the topics.

    `assumed` has the defaults that no printed equation names. Each of `copies` is shown by another
    step, whose symbol it takes if it is `renamed`. `callouts` has the sizes and spacings that are
    read from each set of bars.
    """

    ways: Mapping[str, Way]
    inputs: frozenset[str]
    assumed: tuple[Step, ...]
    worked: tuple[Way, ...]
    copies: Mapping[str, str]
    renamed: frozenset[str]
    callouts: Mapping[str, list[Way]]

    def source(self, id: str) -> str:
        """The step that shows this one's value."""
        while id in self.copies:
            id = self.copies[id]
        return id


def select(trace: Trace, hints: Hints) -> Selection:
    ways = {id: way_of(step, trace) for id, step in trace.steps.items()}
    for id in hints.stated & ways.keys():
        if ways[id].working and not ways[id].step.is_check:
            ways[id] = Way(ways[id].step, Working(ways[id].step.outcome), ways[id].cite)
    roots = [
        *(step.id for step in trace.results if step.status not in ("not_applicable", "review")),
        *trace.given,
        *(id for id in hints.shown if id in ways),
    ]

    def reached() -> list[str]:
        return reachable(roots, lambda id: _needs(ways[id], trace) if id in ways else ())

    # A value that is only ever given another name is printed once, under that name.
    printed = [ways[id] for id in reached() if id in ways]
    users = Counter([*roots, *(id for way in printed for id in set(_needs(way, trace)))])
    places = Counter(way.key for way in printed)
    for way in printed:
        source = ways.get(named_by(way.working))
        if source and users[source.step.id] == places[source.key] == 1 and _is_slight(source):
            ways[way.step.id] = way_of(way.step, trace, {source.step.id})
    needed = set(reached()) - hints.unnamed
    asked = set(trace.asked)
    typed = {id for id, step in trace.steps.items() if step.origin == "input"}
    inputs = frozenset(id for id in needed | typed if id in ways and _is_input(ways[id]))
    assumed = [
        step
        for id, step in trace.steps.items()
        if step.origin == "default" and id not in needed and not step.provision.superseded
    ]

    def may_rename(id: str, other: str) -> bool:
        is_beside = any(id in way.needs and other in way.needs for way in printed)
        return places[ways[id].key] == 1 and not is_beside

    worked, copies, renamed, callouts = [], {}, set(), {}
    for id, way in ways.items():
        definition = way.step.provision.definition
        if id in inputs or not (id in needed or id in typed):
            continue
        if isinstance(definition, ColumnOf):
            copies[id] = definition.source
        elif way.copies and id not in asked and way.step.origin == "computed":
            copies[id] = way.copies
        elif (other := _comes_down_to(way, trace)) and id not in asked and may_rename(id, other):
            copies[id] = other
            renamed.add(id)
        elif (bars := _callout(way, ways)) and id not in asked:
            callouts.setdefault(bars, []).append(way)
        elif _has_lines(way.step, id in asked):
            worked.append(way)
    return Selection(
        ways, inputs, tuple(assumed), tuple(worked), copies, frozenset(renamed), callouts
    )


def _is_slight(way: Way) -> bool:
    return way.step.origin == "computed" and way.is_plain and not (way.step.limits or way.callout)


def _comes_down_to(way: Way, trace: Trace) -> str:
    """The value that plain geometry takes in the case at hand: with equal bays, the narrowest is
    the spacing."""
    id, step = named_by(way.working), way.step
    if not (id and isinstance(way.working, Branches) and step.origin == "computed"):
        return ""
    other = trace[id].provision
    is_alike = other.kind.unit == step.provision.kind.unit and not other.context
    is_plain = not (is_clause(way.cite) or step.limits or other.superseded)
    return id if is_alike and is_plain else ""


def _callout(way: Way, ways: Mapping[str, Way]) -> str:
    """The bars that a step reads a size from, or works from several such sizes alone."""
    if isinstance(way.working, Calculation) and way.operands[1:] and not way.step.limits:
        sources = {ways[each.id].callout if each.id in ways else "" for each in way.operands}
        return sources.pop() if len(sources) == 1 else ""
    return way.callout


def _needs(way: Way, trace: Trace) -> Iterable[str]:
    if way.step.status in ("not_applicable", "review"):
        return ()
    # A step that is shown whole says for itself which conditions held.
    provisions = trace.rules.provisions
    return [id for id in way.needs if way.working or provisions[id].kind.name != "yes/no"]


def _is_input(way: Way) -> bool:
    """A value of the job, or a default that is a constant. A list has a step, for its grid."""
    step, working = way.step, way.step.working
    if step.provision.superseded or isinstance(step.outcome.value, Rows):
        return False
    is_constant = working is None or (
        isinstance(working, Calculation) and not (working.formula.head or working.formula.operands)
    )
    return step.origin == "input" or (step.origin == "default" and is_constant)


def _has_lines(step: Step, is_asked: bool) -> bool:
    if step.provision.kind.name == "table":
        return bool(step.limits)
    if step.outcome.known or is_asked:
        return step.status not in ("not_applicable", "review")
    # Of all that could not be worked, only a limit that is broken says more than the summary.
    return any(limit.outcome.value is False for _, limit in step.limits)
