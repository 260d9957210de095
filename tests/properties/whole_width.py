"""Strength I at every inch of a deck's width, by the stiffness method. It imports nothing of ours.

Units are inches and kips, moments are for one inch of deck, and a sagging moment is positive.
Wherever AASHTO leaves a choice, this takes the lenient side (wheels as patches, bars developed in
full, a resistance factor of 0.9), so a section that it overstresses is overstressed beyond dispute.
"""

from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np

BARS = {4: (0.5, 0.20), 5: (0.625, 0.31), 6: (0.75, 0.44), 7: (0.875, 0.60)}
PRESENCE = (1.2, 1.0, 0.85)
CONCRETE = 0.150 / 1728
PEDESTRIANS = 0.075 / 144
WHEEL = 1.75 * 1.33 * 16


@dataclass(frozen=True)
class Edge:
    """`walk` is the width of a raised sidewalk in front of the barrier, and `curb` its depth."""

    overhang: int
    taper: float
    toe: int
    barrier_weight: float
    barrier_x: int
    walk: int = 0
    curb: float = 0


@dataclass(frozen=True)
class Deck:
    """Lengths across the deck are whole inches. `sacrificial` adds no strength in compression.

    Each of `loads` is a start, an end and a whole weight; a line load ends where it starts.
    """

    bays: tuple[int, ...]
    left: Edge
    right: Edge
    flange: int
    is_steel: bool
    thickness: float
    sacrificial: float
    top_cover: float
    fc: float
    surface: float
    gamma_surface: float
    loads: tuple[tuple[int, int, float], ...] = ()

    @property
    def width(self):
        return self.left.overhang + sum(self.bays) + self.right.overhang

    @property
    def x(self):
        return np.arange(self.width + 1)

    @property
    def supports(self):
        return self.left.overhang + np.cumsum([0, *self.bays])

    @property
    def edges(self):
        """Each edge, with its own outer bay and the distance of each inch from it."""
        return (self.left, self.bays[0], self.x), (self.right, self.bays[-1], self.width - self.x)

    @property
    def depth(self):
        gained = (
            edge.taper * np.minimum(x / (edge.overhang - self.flange / 2), 1) * (x <= edge.overhang)
            for edge, _, x in self.edges
        )
        return self.thickness + sum(gained)

    @property
    def section(self):
        return self.flange / 4 if self.is_steel else min(self.flange / 3, 15)

    @property
    def designed(self):
        """AASHTO 4.6.2.1.6 excuses the slab between the two design sections of a girder."""
        return np.abs(self.x[:, None] - self.supports).min(axis=1) >= self.section

    def mirrored(self):
        loads = tuple((self.width - end, self.width - start, w) for start, end, w in self.loads)
        return replace(self, bays=self.bays[::-1], left=self.right, right=self.left, loads=loads)

    def spread(self, start, end, weight):
        """A weight as the load at each inch."""
        share = 1.0 * (self.x >= start) * (self.x <= end)
        share[[start, end]] = 0.5
        return weight * share / share.sum()


def influence(deck):
    """The moment at each inch (rows) from a unit load at each inch (columns)."""
    x, supports = deck.x * 1.0, deck.supports
    stiffness = np.zeros((2 * len(supports),) * 2)
    loads = np.zeros((2 * len(supports), len(x)))
    for n, (start, span) in enumerate(zip(supports, deck.bays, strict=False)):
        element = [
            [12, 6 * span, -12, 6 * span],
            [6 * span, 4 * span**2, -6 * span, 2 * span**2],
            [-12, -6 * span, 12, -6 * span],
            [6 * span, 2 * span**2, -6 * span, 4 * span**2],
        ]
        stiffness[2 * n : 2 * n + 4, 2 * n : 2 * n + 4] += np.array(element) / span**3
        r = (x - start) / span
        shapes = [1 - 3 * r**2 + 2 * r**3, span * r * (1 - r) ** 2]
        shapes += [3 * r**2 - 2 * r**3, -span * r**2 * (1 - r)]
        loads[2 * n : 2 * n + 4] += np.array(shapes) * ((r >= 0) & (r < 1))
    for node, beyond in ((0, x < supports[0]), (len(deck.bays), x >= supports[-1])):
        loads[2 * node] += beyond
        loads[2 * node + 1] += beyond * (x - supports[node])
    rotations = np.linalg.solve(stiffness[1::2, 1::2], loads[1::2])
    reactions = loads[::2] - stiffness[::2, 1::2] @ rotations
    return np.maximum(x[:, None] - supports, 0) @ reactions - np.maximum(x[:, None] - x, 0)


def envelope(deck, lenient=True):
    """The greatest factored sagging and hogging moments at each inch, as magnitudes.

    If not `lenient`, wheels are points, pedestrians stay beside a wheel on their sidewalk, and the
    slab and the other components each take their own load factor.
    """
    lines = influence(deck)
    slab, parts, surface, walks = _loads(deck)
    groups = [slab + parts] if lenient else [slab, parts]
    axles = _axle_effects(deck, lines)
    moments = []
    for sign, strip in zip((1, -1), _strips(deck), strict=True):
        # A wheel's patch, 20 in. and the slab's depth long, rounds off the peak beneath it.
        rounding = (20 + deck.thickness) / 8 if sign > 0 and lenient else 0
        live = _worst_trucks(deck, sign * axles, rounding) / strip
        if sign < 0 and lenient:
            live = _with_overhang_strip(deck, live, -axles)
        dead = sum(np.maximum(1.25 * sign * lines @ w, 0.9 * sign * lines @ w) for w in groups)
        dead += deck.gamma_surface * np.maximum(sign * lines @ surface, 0)
        people = 0 if lenient else sum(np.maximum(sign * lines @ w, 0) for w in walks)
        moments.append(dead + WHEEL * live + 1.75 * people)
    return moments


def _loads(deck):
    """At each inch: the slab, the other components, the surfacing and each group of pedestrians."""
    slab = deck.spread(0, deck.width, CONCRETE * deck.thickness * deck.width)
    parts = sum((deck.spread(*load) for load in deck.loads), np.zeros(deck.width + 1))
    walks = []
    for turn, (edge, bay, x) in zip((1, -1), deck.edges, strict=True):
        wedge = CONCRETE * (deck.depth - deck.thickness) * (x <= edge.overhang - deck.flange / 2)
        walk = deck.spread(edge.toe, edge.toe + edge.walk, edge.walk)[::turn]
        slab = slab + wedge
        parts = parts + edge.barrier_weight * (x == edge.barrier_x) + CONCRETE * edge.curb * walk
        for start, end in pairwise([0, edge.overhang, edge.overhang + bay, deck.width]):
            start, end = max(start, edge.toe), min(end, edge.toe + edge.walk)
            if edge.walk > 24 and end > start:
                walks.append(deck.spread(start, end, PEDESTRIANS * (end - start))[::turn])
    start, end = deck.left.toe + deck.left.walk, deck.width - deck.right.toe - deck.right.walk
    return slab, parts, deck.spread(start, end, deck.surface * (end - start)), walks


def _strips(deck):
    """A positive strip has its own bay, and a negative one the mean at the nearest girder."""
    bays = np.array(deck.bays) / 12
    own = bays[np.clip(np.searchsorted(deck.supports, deck.x) - 1, 0, len(bays) - 1)]
    means = (np.array([bays[0], *bays]) + np.array([*bays, bays[-1]])) / 2
    return 26 + 6.6 * own, 48 + 3 * means[np.abs(deck.x[:, None] - deck.supports).argmin(axis=1)]


def _axle_effects(deck, lines):
    """At each section, from one axle with its left wheel at each place where it may stand."""
    wheels = lines[:, deck.left.toe + 12 : deck.width - deck.right.toe - 11]
    return wheels[:, :-72] + wheels[:, 72:]


def _worst_trucks(deck, axles, rounding):
    roadway = deck.width - deck.left.toe - deck.right.toe
    lanes = max(roadway // 144, 2 if roadway >= 240 else 1)
    worst, placed = np.zeros(len(axles)), axles
    for presence in PRESENCE[:lanes]:
        if not placed.shape[1]:
            break
        worst = np.maximum(worst, presence * (placed.max(axis=1) - rounding))
        before = np.maximum.accumulate(placed, axis=1)[:, :-120]
        placed = before + axles[:, axles.shape[1] - before.shape[1] :]
    return worst


def _with_overhang_strip(deck, live, axles):
    """Hogging that a wheel on the overhang causes, up to the middle of the first bay."""
    for (edge, bay, x), outer in zip(deck.edges, (axles[:, 0], axles[:, -1]), strict=True):
        beyond = edge.overhang - edge.toe - 12
        if beyond <= 0:
            live = np.where(x < edge.overhang, 0, live)
        else:
            own = PRESENCE[0] * np.maximum(outer, 0) / (45 + 10 * beyond / 12)
            live = np.where(x <= edge.overhang + bay / 2, own, live)
    return live


def resistance(deck, area, d):
    """For `area` of Grade 60 steel in each inch."""
    force = 60 * area
    return 0.9 * force * (d - force / (1.7 * deck.fc))
