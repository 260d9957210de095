"""The dependency graph: an order to work in, an order to read in, and any cycles."""

import heapq
from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from graphlib import CycleError, TopologicalSorter
from itertools import pairwise
from typing import Any

from ...grammar.problems import Problems, fault
from ..model.rules import Provision

# For each provision, those that it may need.
Needs = Mapping[str, Sequence[str]]


def working_order(
    needs: Needs, provisions: Mapping[str, Provision], problems: Problems
) -> tuple[str, ...]:
    """Each id after all that it may need, and otherwise in the order of the alphabet."""
    sorter = TopologicalSorter(needs)
    with suppress(CycleError):
        sorter.prepare()
    order: list[str] = []
    ready = sorted(sorter.get_ready())
    while ready:
        order.append(heapq.heappop(ready))
        sorter.done(order[-1])
        for id in sorter.get_ready():
            heapq.heappush(ready, id)
    if len(order) < len(needs):
        _report_cycles(needs, provisions, problems)
    return tuple(order)


def _report_cycles(needs: Needs, provisions: Mapping[str, Provision], problems: Problems) -> None:
    import networkx as nx  # Only here: to import it takes a third as long as a check.

    graph = nx.DiGraph({id: needs[id] for id in sorted(needs)})
    for group in nx.strongly_connected_components(graph):
        start = min(group)
        if len(group) == 1 and not graph.has_edge(start, start):
            continue
        inside = graph.subgraph(group)
        ways_back = [nx.shortest_path(inside, step, start) for step in sorted(inside[start])]
        loop = [start, *min(ways_back, key=len)]
        edges = [(f"`{a}` needs `{b}`", provisions[a].references()[b]) for a, b in pairwise(loop)]
        message = f"provisions need each other in a circle: {' -> '.join(loop)}"
        hint = "use `solve:` for a value that depends on itself, or `inherited` in an override"
        problems.add(fault("cycle", message, edges[0][1], hint, edges))


def reading_order(
    needs: Needs, provisions: Mapping[str, Provision], position: Callable[[str], Any]
) -> list[str]:
    """As written, but within a topic nothing comes before a step that it needs."""
    written = {id: rank for rank, id in enumerate(sorted(provisions, key=position))}
    order: dict[str, None] = {}
    waiting = [*reversed(written)]
    while waiting:
        id = waiting[-1]
        topic = provisions[id].topic
        first = [
            each for each in needs[id] if each not in order and provisions[each].topic == topic
        ]
        if first:
            waiting += sorted(first, key=written.__getitem__, reverse=True)
        else:
            order[waiting.pop()] = None
    return list(order)
