"""Gathers steps under headings and into equations, and finds the place that governs each."""

from collections.abc import Hashable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import groupby

from ....engine.run.checks import severity_of
from ....engine.run.trace import Trace
from .selection import Selection
from .ways import Way

# A topic joins the one before it if this share of its steps work that one's equations.
_TWIN = 0.5


@dataclass(frozen=True)
class Equation:
    """The steps of one section that take one way. `worked` is the one that governs, or None if
    the equation was worked in an earlier section, as `first`."""

    places: tuple[Way, ...]
    worked: Way | None
    first: Way


@dataclass(frozen=True)
class Chapter:
    title: str
    topics: tuple[str, ...]
    equations: tuple[Equation, ...]


def chapters_of(trace: Trace, chosen: Selection, headings: Mapping[str, str]) -> Iterator[Chapter]:
    worst = _worst_ratios(trace)
    firsts: dict[Hashable, Way] = {}
    for title, ways in _gathered(chosen.worked, headings).items():
        families: dict[Hashable, list[Way]] = {}
        for way in ways:
            families.setdefault(way.key, []).append(way)
        equations = []
        for key, places in families.items():
            worked = None if key in firsts else max(places, key=lambda w: _weight(w, worst))
            equations.append(
                Equation(tuple(places), worked, firsts.setdefault(key, worked or places[0]))
            )
        topics = tuple(dict.fromkeys(way.step.provision.topic for way in ways))
        yield Chapter(title, topics, tuple(_ordered(equations, chosen)))


def _gathered(ways: Sequence[Way], headings: Mapping[str, str]) -> dict[str, list[Way]]:
    sections: dict[str, list[Way]] = {}
    last = ""
    for topic, group in groupby(ways, lambda way: way.step.provision.topic):
        run, title = list(group), headings.get(topic, topic)
        before = {way.key for way in sections.get(last, ())}
        is_free = topic not in headings and last not in headings.values()
        if is_free and sum(way.key in before for way in run) >= _TWIN * max(len(run), len(before)):
            title = f"{last}; {topic}"
            sections[title] = sections.pop(last)
        sections.setdefault(title, []).extend(run)
        last = title
    return sections


def _worst_ratios(trace: Trace) -> dict[str, tuple[bool, float]]:
    """For each leading part of a check's id, the worst check under it."""
    worst: dict[str, tuple[bool, float]] = {}
    for step in trace.checks:
        if step.status == "fail" or (step.ratio is not None and not step.provision.detailing):
            severity, prefix = severity_of(step.status, step.ratio), step.id
            while prefix := prefix.rpartition(".")[0]:
                worst[prefix] = max(worst.get(prefix, severity), severity)
    return worst


def _weight(way: Way, worst: Mapping[str, tuple[bool, float]]) -> tuple[bool, float]:
    """The worst check of the step's own place, or else of the nearest place that holds it."""
    prefix = way.step.id.rpartition(".")[0]
    while prefix not in worst and prefix.count(".") > 1:
        prefix = prefix.rpartition(".")[0]
    return worst.get(prefix, (False, -1.0))


def _ordered(equations: Sequence[Equation], chosen: Selection) -> list[Equation]:
    """Each after those that it needs, and a topic's plain values first, as its table."""
    number = {way.step.id: n for n, each in enumerate(equations) for way in each.places}
    needs = [
        sorted(
            {
                number[id]
                for id in map(chosen.source, (each.worked or each.places[0]).needs)
                if id in number
            }
            - {n}
        )
        for n, each in enumerate(equations)
    ]
    order: dict[int, None] = {}
    seen: set[int] = set()

    def visit(n: int) -> None:
        stack = [n]
        while stack:
            seen.add(stack[-1])
            waiting = next((other for other in needs[stack[-1]] if other not in seen), None)
            if waiting is None:
                order.setdefault(stack.pop())
            else:
                stack.append(waiting)

    def topic(n: int) -> str:
        return equations[n].places[0].step.provision.topic

    for _, group in groupby(range(len(equations)), topic):
        run = list(group)
        for n in run:
            way = equations[n].first
            if way.is_plain and not way.step.provision.context and seen.issuperset(needs[n]):
                visit(n)
        for n in run:
            visit(n)
    return [equations[n] for n in order]
