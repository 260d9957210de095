"""Strength I at every inch of a deck's width, by the stiffness method. It imports nothing of ours.

Units are inches and kips, moments are for one inch of deck, and a sagging moment is positive.
Wherever AASHTO leaves a choice, this takes the lenient side (wheels as patches, bars developed in
full, a resistance factor of 0.9), so a section that it overstresses is overstressed beyond dispute.
"""

from dataclasses import dataclass

import numpy as np

BARS = {4: (0.5, 0.20), 5: (0.625, 0.31), 6: (0.75, 0.44), 7: (0.875, 0.60)}
PRESENCE = (1.2, 1.0, 0.85)
CONCRETE = 0.150 / 1728
WHEEL = 1.75 * 1.33 * 16


@dataclass(frozen=True)
class Deck:
    """Lengths across the deck are whole inches. `sacrificial` adds no strength in compression."""

    girders: int
    spacing: int
    overhang: int
    flange: int
    is_steel: bool
    thickness: float
    sacrificial: float
    taper: float
    top_cover: float
    fc: float
    toe: int
    barrier_weight: float
    barrier_x: int
    surface: float
    gamma_surface: float

    @property
    def width(self):
        return (self.girders - 1) * self.spacing + 2 * self.overhang

    @property
    def supports(self):
        return self.overhang + self.spacing * np.arange(self.girders)

    @property
    def from_edge(self):
        x = np.arange(self.width + 1)
        return np.minimum(x, self.width - x)

    @property
    def depth(self):
        clear = self.overhang - self.flange / 2
        gained = self.taper * np.minimum(self.from_edge / clear, 1)
        return self.thickness + np.where(self.from_edge <= self.overhang, gained, 0)

    @property
    def designed(self):
        """AASHTO 4.6.2.1.6 excuses the slab between the two design sections of a girder."""
        half = self.flange / 4 if self.is_steel else min(self.flange / 3, 15)
        x = np.arange(self.width + 1)
        return np.abs(x[:, None] - self.supports).min(axis=1) >= half


def influence(deck):
    """The moment at each inch (rows) from a unit load at each inch (columns)."""
    x, supports, span = np.arange(deck.width + 1.0), deck.supports, deck.spacing
    element = np.array(
        [
            [12, 6 * span, -12, 6 * span],
            [6 * span, 4 * span**2, -6 * span, 2 * span**2],
            [-12, -6 * span, 12, -6 * span],
            [6 * span, 2 * span**2, -6 * span, 4 * span**2],
        ]
    )
    stiffness = np.zeros((2 * deck.girders,) * 2)
    loads = np.zeros((2 * deck.girders, len(x)))
    for n, start in enumerate(supports[:-1]):
        stiffness[2 * n : 2 * n + 4, 2 * n : 2 * n + 4] += element / span**3
        r = (x - start) / span
        shapes = [1 - 3 * r**2 + 2 * r**3, span * r * (1 - r) ** 2]
        shapes += [3 * r**2 - 2 * r**3, -span * r**2 * (1 - r)]
        loads[2 * n : 2 * n + 4] += np.array(shapes) * ((r >= 0) & (r < 1))
    for node, beyond in ((0, x < supports[0]), (deck.girders - 1, x >= supports[-1])):
        loads[2 * node] += beyond
        loads[2 * node + 1] += beyond * (x - supports[node])
    rotations = np.linalg.solve(stiffness[1::2, 1::2], loads[1::2])
    reactions = loads[::2] - stiffness[::2, 1::2] @ rotations
    return np.maximum(x[:, None] - supports, 0) @ reactions - np.maximum(x[:, None] - x, 0)


def envelope(deck):
    """The greatest factored sagging and hogging moments at each inch, as magnitudes."""
    lines = influence(deck)
    share = np.where(deck.from_edge == 0, 0.5, 1.0)
    clear = deck.overhang - deck.flange / 2
    weight = CONCRETE * np.where(deck.from_edge <= clear, deck.depth, deck.thickness)
    barriers = deck.barrier_weight * (deck.from_edge == deck.barrier_x)
    components = lines @ (weight * share + barriers)
    surface = lines @ (deck.surface * (deck.from_edge > deck.toe))
    axles = _axle_effects(deck, lines)
    feet = deck.spacing / 12
    moments = []
    for sign, strip in ((1, 26 + 6.6 * feet), (-1, 48 + 3 * feet)):
        # A wheel's patch, 20 in. and the slab's depth long, rounds off the peak beneath it.
        rounding = (20 + deck.thickness) / 8 if sign > 0 else 0
        live = _worst_trucks(deck, sign * axles, rounding) / strip
        if sign < 0:
            live = _with_overhang_strip(deck, live, -axles)
        dead = np.maximum(1.25 * sign * components, 0.9 * sign * components)
        moments.append(dead + deck.gamma_surface * np.maximum(sign * surface, 0) + WHEEL * live)
    return moments


def _axle_effects(deck, lines):
    """At each section, from one axle with its left wheel at each place where it may stand."""
    wheels = lines[:, deck.toe + 12 : deck.width - deck.toe - 11]
    return wheels[:, :-72] + wheels[:, 72:]


def _worst_trucks(deck, axles, rounding):
    roadway = deck.width - 2 * deck.toe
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
    beyond = deck.overhang - deck.toe - 12
    if beyond <= 0:
        return np.where(deck.from_edge < deck.overhang, 0, live)
    outer = np.maximum(np.maximum(axles[:, 0], axles[:, -1]), 0)
    own = PRESENCE[0] * outer / (45 + 10 * beyond / 12)
    return np.where(deck.from_edge <= deck.overhang + deck.spacing / 2, own, live)


def resistance(deck, area, d):
    """For `area` of Grade 60 steel in each inch."""
    force = 60 * area
    return 0.9 * force * (d - force / (1.7 * deck.fc))
