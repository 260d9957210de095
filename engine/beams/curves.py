"""Curves made of cubic pieces: exact ordinates, areas, sums and turning points."""

import math
from collections.abc import Iterator
from typing import NamedTuple

# Positions closer than this, in inches, are one place.
NEAR = 1e-7


class Piece(NamedTuple):
    """y = c0 + c1 t + c2 t^2 + c3 t^3, where t is measured from `start`."""

    start: float
    end: float
    c0: float
    c1: float
    c2: float
    c3: float

    def at(self, x: float) -> float:
        t = x - self.start
        return self.c0 + t * (self.c1 + t * (self.c2 + t * self.c3))

    def about(self, x: float) -> tuple[float, float, float, float]:
        """The coefficients, with t measured from x."""
        start, _, c0, c1, c2, c3 = self
        t = x - start
        return (
            c0 + t * (c1 + t * (c2 + t * c3)),
            c1 + t * (2 * c2 + 3 * t * c3),
            c2 + 3 * t * c3,
            c3,
        )

    def integral(self, x: float) -> float:
        t = x - self.start
        return t * (self.c0 + t * (self.c1 / 2 + t * (self.c2 / 3 + t * self.c3 / 4)))

    def thirds(self) -> tuple[float, ...]:
        """The ordinates at its ends and third points, which fix a cubic."""
        return tuple(self.at(self.start + n * (self.end - self.start) / 3) for n in range(4))


# The pieces stand end to end, from left to right. The curve may jump between two of them.
Curve = tuple[Piece, ...]


def through_thirds(start: float, end: float, y0: float, y1: float, y2: float, y3: float) -> Piece:
    step = (end - start) / 3
    first, second, third = y1 - y0, y2 - 2 * y1 + y0, y3 - 3 * y2 + 3 * y1 - y0
    c1 = (first - second / 2 + third / 3) / step
    return Piece(start, end, y0, c1, (second - third) / (2 * step**2), third / (6 * step**3))


def ordinates_at(curve: Curve, x: float) -> list[float]:
    """One ordinate; where two pieces meet, one from each side; and off the curve, none."""
    return [piece.at(x) for piece in curve if piece.start - NEAR <= x <= piece.end + NEAR]


def area_between(curve: Curve, start: float, end: float) -> float:
    return sum(
        piece.integral(min(end, piece.end)) - piece.integral(max(start, piece.start))
        for piece in curve
        if piece.end > start and piece.start < end
    )


def mean_between(curve: Curve, start: float, end: float) -> float:
    """The mean ordinate. At one place on a jump, it is the side that is greater in magnitude."""
    if end - start <= NEAR:
        return max(ordinates_at(curve, start), key=abs)
    return area_between(curve, start, end) / (end - start)


def scaled(curve: Curve, factor: float) -> Curve:
    return tuple(
        Piece(start, end, factor * c0, factor * c1, factor * c2, factor * c3)
        for start, end, c0, c1, c2, c3 in curve
    )


def overlaid(first: Curve, second: Curve, lead: float, start: float, end: float) -> Curve:
    """first(x) + second(x + lead), from `start` to `end`, which may be one place."""
    pieces: list[Piece] = []
    i = j = 0
    x = start
    while not pieces or x < end - NEAR:
        while i + 1 < len(first) and first[i].end <= x + NEAR:
            i += 1
        while j + 1 < len(second) and second[j].end - lead <= x + NEAR:
            j += 1
        stop = min(first[i].end, second[j].end - lead, end)
        stop = stop if stop > x + NEAR / 2 else end
        a0, a1, a2, a3 = first[i].about(x)
        b0, b1, b2, b3 = second[j].about(x + lead)
        pieces.append(Piece(x, stop, a0 + b0, a1 + b1, a2 + b2, a3 + b3))
        x = stop
    return tuple(pieces)


def peaks(curve: Curve) -> Iterator[tuple[float, float]]:
    """(x, y) of each piece's ends and crest, from left to right: every local maximum is one."""
    for start, end, c0, c1, c2, c3 in curve:
        yield start, c0
        length = end - start
        discriminant = c2 * c2 - 3 * c1 * c3
        if discriminant > 0:
            # Of the two forms of this root, the one in which nothing cancels.
            root = math.sqrt(discriminant)
            t = c1 / (root - c2) if c2 <= 0 else -(root + c2) / (3 * c3) if c3 else 0
            if 0 < t < length:
                yield start + t, c0 + t * (c1 + t * (c2 + t * c3))
        yield end, c0 + length * (c1 + length * (c2 + length * c3))
