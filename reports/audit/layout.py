"""Places a graph without circles in rows, top down, with few crossings (Sugiyama's method)."""

from collections.abc import Hashable, Mapping, Sequence
from itertools import combinations, pairwise
from statistics import fmean

from ...grammar.frozen import frozen

GAP, LANE, ROW_GAP = 16.0, 6.0, 40.0
_SWEEPS = 12

Point = tuple[float, float]
Edge = tuple[str, str]
Links = dict[Hashable, list[Hashable]]


@frozen
class Layout:
    """`tops` holds the middle of each node's top side. A route lists the upright lanes, each as
    (x, top, bottom), by which an edge passes the rows between its ends."""

    tops: dict[str, Point]
    routes: dict[Edge, list[tuple[float, float, float]]]
    floors: dict[str, float]
    width: float
    height: float


def lay_out(sizes: Mapping[str, Point], edges: Sequence[Edge]) -> Layout:
    """`sizes` gives each node's width and height, and lists it before all that it points to."""
    level: dict[Hashable, int] = dict.fromkeys(sizes, 0)
    for node in sizes:
        for upper, lower in edges:
            if upper == node:
                level[lower] = max(level[lower], level[upper] + 1)
    # Edges to one node share a lane, so that a much-used value does not fill the rows.
    lanes = {(u, v): [(v, n) for n in range(level[u] + 1, level[v])] for u, v in edges}
    level |= {lane: lane[1] for each in lanes.values() for lane in each}
    above: Links = {node: [] for node in level}
    below: Links = {node: [] for node in level}
    for (upper, lower), between in lanes.items():
        for u, v in pairwise([upper, *between, lower]):
            if v not in below[u]:
                below[u].append(v)
                above[v].append(u)
    rows = [[node for node in level if level[node] == n] for n in range(max(level.values()) + 1)]
    rows = _untangled(rows, above, below)
    widths = {node: sizes[node][0] if isinstance(node, str) else 0.0 for node in level}
    x = _spread(rows, widths, above, below)
    left = min(x[node] - widths[node] / 2 for node in x)
    y, floors = [0.0], []
    for row in rows:
        floors.append(y[-1] + max(sizes[node][1] for node in row if isinstance(node, str)))
        y.append(floors[-1] + ROW_GAP)
    return Layout(
        {node: (x[node] - left, y[level[node]]) for node in sizes},
        {
            edge: [(x[a] - left, y[a[1]], floors[a[1]]) for a in each]
            for edge, each in lanes.items()
        },
        {node: floors[level[node]] for node in sizes},
        max(x[node] + widths[node] / 2 for node in x) - left,
        floors[-1],
    )


def _untangled(rows: list[list[Hashable]], above: Links, below: Links) -> list[list[Hashable]]:
    """Sorts each row by where its neighbours stand, down and up in turn, and keeps the best."""
    tried = []
    for sweep in range(_SWEEPS):
        rows = [list(row) for row in rows]
        links, order = (below, rows[::-1]) if sweep % 2 else (above, rows)
        for fixed, row in pairwise(order):
            place = {node: (n + 0.5) / len(fixed) for n, node in enumerate(fixed)}
            own = {node: (n + 0.5) / len(row) for n, node in enumerate(row)}
            mean = {node: fmean([place[n] for n in links[node]] or [own[node]]) for node in row}
            row.sort(key=mean.__getitem__)
        _swap_neighbours(rows, above, below)
        tried.append(rows)
    return min(tried, key=lambda rows: _crossings(rows, below))


def _swap_neighbours(rows: list[list[Hashable]], above: Links, below: Links) -> None:
    """Exchanges two that stand side by side, wherever fewer of their edges then cross."""
    place = {node: n for row in rows for n, node in enumerate(row)}

    def crossed(left: Hashable, right: Hashable) -> int:
        ends = ((a, b) for links in (above, below) for a in links[left] for b in links[right])
        return sum(place[a] > place[b] for a, b in ends)

    for row in rows * 4:
        for n in range(len(row) - 1):
            if crossed(row[n], row[n + 1]) > crossed(row[n + 1], row[n]):
                row[n], row[n + 1] = row[n + 1], row[n]
                place[row[n]], place[row[n + 1]] = n, n + 1


def _crossings(rows: list[list[Hashable]], below: Links) -> int:
    place = {node: n for row in rows for n, node in enumerate(row)}
    ends = [[(place[u], place[v]) for u in row for v in below[u]] for row in rows]
    return sum((a - c) * (b - d) < 0 for each in ends for (a, b), (c, d) in combinations(each, 2))


def _spread(
    rows: list[list[Hashable]], widths: Mapping[Hashable, float], above: Links, below: Links
) -> dict[Hashable, float]:
    """Draws each node towards its neighbours, keeping the order of its row."""
    x = dict.fromkeys(widths, 0.0)
    for sweep in range(3 * _SWEEPS):
        for row in rows[::-1] if sweep % 2 else rows:
            offsets = [0.0]
            for a, b in pairwise(row):
                gap = GAP if widths[a] or widths[b] else LANE
                offsets.append(offsets[-1] + (widths[a] + widths[b]) / 2 + gap)
            # The 0 is a pull to the middle, without which a long chain drifts to one side.
            wanted = [fmean([0.0, *[x[n] for n in (*above[v], *below[v])] * 4]) for v in row]
            fitted = _rising([w - offset for w, offset in zip(wanted, offsets, strict=True)])
            x |= {v: f + offset for v, f, offset in zip(row, fitted, offsets, strict=True)}
    return x


def _rising(values: list[float]) -> list[float]:
    """The nearest sequence that never falls: neighbours out of order share their mean."""
    pools: list[list[float]] = []
    for value in values:
        pools.append([value])
        while len(pools) > 1 and fmean(pools[-2]) > fmean(pools[-1]):
            pools[-2:] = [pools[-2] + pools[-1]]
    return [fmean(pool) for pool in pools for _ in pool]
