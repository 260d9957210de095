"""The dependency graph: an order to work in, an order to read in, and any cycles."""

from collections.abc import Callable, Mapping
from typing import Any

import networkx as nx

from ...grammar.problems import Problems, fault
from ..model.rules import Provision


def dependency_graph(provisions: Mapping[str, Provision]) -> Any:
    """An edge runs from each provision to each that it may need."""
    graph = nx.DiGraph()
    graph.add_nodes_from(sorted(provisions))
    for id in sorted(provisions):
        for other, place in provisions[id].references().items():
            if other in provisions:
                graph.add_edge(id, other, place=place)
    return graph


def find_cycles(graph: Any, problems: Problems) -> None:
    for group in nx.strongly_connected_components(graph):
        start = min(group)
        if len(group) == 1 and not graph.has_edge(start, start):
            continue
        inside = graph.subgraph(group)
        ways_back = [nx.shortest_path(inside, step, start) for step in sorted(inside[start])]
        loop = [start, *min(ways_back, key=len)]
        edges = [
            (f"`{a}` needs `{b}`", graph.edges[a, b]["place"]) for a, b in nx.utils.pairwise(loop)
        ]
        message = f"provisions need each other in a circle: {' -> '.join(loop)}"
        hint = "use `solve:` for a value that depends on itself, or `inherited` in an override"
        problems.add(fault("cycle", message, edges[0][1], hint, edges))


def working_order(graph: Any) -> tuple[str, ...]:
    return tuple(nx.lexicographical_topological_sort(graph.reverse(copy=False)))


def reading_order(
    graph: Any, provisions: Mapping[str, Provision], position: Callable[[str], Any]
) -> list[str]:
    """As written, but within a topic nothing comes before a step that it needs."""
    written = sorted(provisions, key=position)
    topics = nx.DiGraph()
    topics.add_nodes_from(written)
    for id in written:
        needed = [other for other in graph[id] if provisions[other].topic == provisions[id].topic]
        topics.add_edges_from((id, other) for other in sorted(needed, key=position))
    return list(nx.dfs_postorder_nodes(topics))
