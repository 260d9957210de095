"""Gathers steps under headings and into equations, and finds the place that governs each."""

from collections.abc import Container, Hashable, Iterator, Mapping, Sequence
from itertools import groupby

from ....engine.run.checks import severity_of
from ....engine.run.trace import Trace
from ....engine.run.workings import Verdict
from ....grammar.frozen import frozen
from .selection import Selection
from .ways import Way

# A topic joins the one before it if this share of its steps work that one's equations.
_TWIN = 0.5


@frozen
class Equation:
    """The steps of one section that take one way. `worked` is the one that governs, or None if
    the equation is worked in another section, as `first`."""

    places: tuple[Way, ...]
    worked: Way | None
    first: Way

    @property
    def shown(self) -> Way:
        return self.worked or self.places[0]


@frozen
class Chapter:
    title: str
    topics: tuple[str, ...]
    equations: tuple[Equation, ...]


def chapters_of(
    trace: Trace, chosen: Selection, headings: Mapping[str, str], apart: Container[str]
) -> Iterator[Chapter]:
    """Each of the steps `apart` is an equation by itself."""
    worst = _worst_ratios(trace)
    gathered = _gathered(chosen.worked, headings)
    sections: dict[str, dict[Hashable, list[Way]]] = {title: {} for title in gathered}
    for title, ways in gathered.items():
        for way in ways:
            numbers = tuple(trace[id].outcome for id in way.needs if id in chosen.unnamed)
            key = way.step.id if way.step.id in apart else (way.key, numbers)
            sections[title].setdefault(key, []).append(way)
    # An equation is worked in the first section where a place has checks of its own.
    firsts: dict[Hashable, Way] = {}
    for key, places in (each for section in sections.values() for each in section.items()):
        best = max(places, key=lambda way: _weight(way, worst))
        if key not in firsts or (_place(best) in worst and _place(firsts[key]) not in worst):
            firsts[key] = best
    for title, section in sections.items():
        equations = [
            Equation(
                tuple(places), next((w for w in places if w is firsts[key]), None), firsts[key]
            )
            for key, places in section.items()
        ]
        topics = tuple(dict.fromkeys(way.step.provision.topic for way in gathered[title]))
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
        elif last and title not in sections and _is_slight(title, ways, headings):
            title = last
        sections.setdefault(title, []).extend(run)
        last = title
    return sections


def _is_slight(title: str, ways: Sequence[Way], headings: Mapping[str, str]) -> bool:
    """Whether a heading would stand over one step alone, and that no result."""
    own = [p for way in ways if headings.get((p := way.step.provision).topic, p.topic) == title]
    return len(own) == 1 and own[0].kind.name != "check" and not own[0].is_result


def _worst_ratios(trace: Trace) -> dict[str, tuple[bool, float]]:
    """For each leading part of an id, the worst check under it. Where one check has a requirement
    for each of several places, each counts for the values that it names."""
    worst: dict[str, tuple[bool, float]] = {}
    for step in trace.checks:
        if step.status != "fail" and (step.ratio is None or step.provision.detailing):
            continue
        judged = [(step.id, severity_of(step.status, step.ratio))]
        if isinstance(step.working, Verdict) and step.working.comparisons[1:]:
            own = step.id.rpartition(".")[0]
            judged += [
                (operand.id, severity_of(each.outcome.status, each.ratio))
                for each in step.working.comparisons
                for operand in (each.test.formula.operands if each.test else ())
                if operand.id.startswith(f"{own}.")
            ]
        for prefix, severity in judged:
            while prefix := prefix.rpartition(".")[0]:
                worst[prefix] = max(worst.get(prefix, severity), severity)
    return worst


def _place(way: Way) -> str:
    return way.step.id.rpartition(".")[0]


def _weight(way: Way, worst: Mapping[str, tuple[bool, float]]) -> tuple[bool, float]:
    """The worst check of the step's own place, or else of the nearest place that holds it."""
    prefix = _place(way)
    while prefix not in worst and prefix.count(".") > 1:
        prefix = prefix.rpartition(".")[0]
    return worst.get(prefix, (False, -1.0))


def _ordered(equations: Sequence[Equation], chosen: Selection) -> list[Equation]:
    """Each after those that it needs, and a topic's plain values first, as its table."""
    number = {way.step.id: n for n, each in enumerate(equations) for way in each.places}
    needs = [
        sorted({number[id] for id in map(chosen.source, each.shown.needs) if id in number} - {n})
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
