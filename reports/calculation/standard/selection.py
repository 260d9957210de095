"""Which steps are printed: the results, and all that their equations name."""

from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field

from ....engine.model.definitions import ColumnOf
from ....engine.model.dependencies import reachable
from ....engine.run.trace import Step, Trace
from ....engine.run.workings import Branches, Calculation, Working
from ....engine.values.kinds import Rows
from ..hints import Hints
from .ways import Way, is_clause, named_by, way_of

_SET_ASIDE = ("not_applicable", "review")


@dataclass
class Selection:
    """Where each step goes that is printed at all."""

    inputs: set[str] = field(default_factory=set)
    assumed: list[Step] = field(default_factory=list)
    """The defaults that no printed equation names."""
    callouts: dict[str, list[Way]] = field(default_factory=dict)
    """For each set of bars, the sizes that are read or worked from it."""
    worked: list[Way] = field(default_factory=list)
    """The steps for the topics, in reading order."""
    copies: dict[str, str] = field(default_factory=dict)
    """Those that another step shows. One that is `renamed` takes that step's symbol too."""
    renamed: set[str] = field(default_factory=set)
    unnamed: set[str] = field(default_factory=set)
    """The constants that stand in their formulas as numbers."""

    def source(self, id: str) -> str:
        """The step that shows this one's value."""
        while id in self.copies:
            id = self.copies[id]
        return id


def select(trace: Trace, hints: Hints) -> Selection:
    ways = _needed_ways(trace, hints)
    places, asked = Counter(way.key for way in ways.values()), set(trace.asked)
    constants = {id for id in hints.unnamed if id in ways and _is_constant(ways[id].step)}
    chosen = Selection()
    for id, step in trace.steps.items():
        way, definition = ways.get(id), step.provision.definition
        if way is None:
            is_assumed = step.origin == "default" and not step.provision.superseded
            chosen.assumed += [step] * is_assumed
        elif _is_input(step):
            chosen.inputs.add(id)
        elif isinstance(definition, ColumnOf):
            chosen.copies[id] = definition.source
        elif id in asked:
            chosen.worked += [way] * _has_lines(step, is_asked=True)
        elif constants & {id, way.copies}:
            chosen.unnamed.add(id)
        elif way.copies and step.origin == "computed":
            chosen.copies[id] = way.copies
        elif places[way.key] == 1 and (other := _comes_down_to(way, ways)):
            chosen.copies[id] = other
            chosen.renamed.add(id)
        elif bars := _callout(way, ways):
            chosen.callouts.setdefault(bars, []).append(way)
        elif _has_lines(step, is_asked=False):
            chosen.worked.append(way)
    return chosen


def _needed_ways(trace: Trace, hints: Hints) -> dict[str, Way]:
    """Of the results, the job's own values, and each step that they lead to."""
    ways: dict[str, Way] = {}
    roots = [
        *(step.id for step in trace.results if step.status not in _SET_ASIDE),
        *(id for id, step in trace.steps.items() if step.origin in ("input", "given")),
        *(hints.shown & trace.steps.keys()),
    ]

    def needs(id: str) -> Iterable[str]:
        if id not in ways:
            way = way_of(trace[id], trace)
            is_stated = id in hints.stated and way.working and not way.step.is_check
            ways[id] = Way(way.step, Working(way.step.outcome), way.cite) if is_stated else way
        way = ways[id]
        named = (
            () if way.step.status in _SET_ASIDE else (each for each in way.needs if each in trace)
        )
        # A step that is shown whole says for itself which conditions held.
        return [
            each for each in named if way.working or trace[each].provision.kind.name != "yes/no"
        ]

    # A plain value that is only ever given another name is printed once, under that name.
    reached = reachable(roots, needs)
    users = Counter([*roots, *(each for id in reached for each in set(needs(id)))])
    places = Counter(ways[id].key for id in reached)
    for id in reached:
        source = ways.get(named_by(ways[id].working))
        if source and users[source.step.id] == places[source.key] == 1 and _is_slight(source):
            ways[id] = way_of(trace[id], trace, {source.step.id})
    return {id: ways[id] for id in reachable(roots, needs)}


def _is_slight(way: Way) -> bool:
    return way.step.origin == "computed" and way.is_plain and not (way.step.limits or way.callout)


def _comes_down_to(way: Way, ways: Mapping[str, Way]) -> str:
    """The value that plain geometry takes in the case at hand: with equal bays, the narrowest is
    the spacing. There is none if some equation names the two, and so needs both symbols."""
    id, step = named_by(way.working), way.step
    if not (id in ways and isinstance(way.working, Branches) and step.origin == "computed"):
        return ""
    other = ways[id].step.provision
    is_alike = other.kind.unit == step.provision.kind.unit and not other.context
    is_plain = not (is_clause(way.cite) or step.limits or other.superseded)
    is_beside = any(id in each.needs and step.id in each.needs for each in ways.values())
    return id if is_alike and is_plain and not is_beside else ""


def _callout(way: Way, ways: Mapping[str, Way]) -> str:
    """The bars that a step reads a size from, or works from several such sizes alone."""
    if isinstance(way.working, Calculation) and way.operands[1:] and not way.step.limits:
        sources = {ways[each.id].callout if each.id in ways else "" for each in way.operands}
        return sources.pop() if len(sources) == 1 else ""
    return way.callout


def _is_input(step: Step) -> bool:
    """A value of the job, or a default that is a constant. A list has a step, for its grid."""
    if step.provision.superseded or isinstance(step.outcome.value, Rows):
        return False
    is_typed = step.working is None or _is_constant(step)
    return step.origin == "input" or (step.origin == "default" and is_typed)


def _is_constant(step: Step) -> bool:
    return isinstance(step.working, Calculation) and not step.working.formula.operands


def _has_lines(step: Step, is_asked: bool) -> bool:
    if step.provision.kind.name == "table":
        return bool(step.limits)
    if step.outcome.known or is_asked:
        return step.status not in _SET_ASIDE
    # Of all that could not be worked, only a limit that is broken says more than the summary.
    return any(limit.outcome.value is False for _, limit in step.limits)
