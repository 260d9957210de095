"""Curves made of cubic pieces: exact ordinates, areas, sums and turning points."""

import math
from functools import partial
from typing import NamedTuple

# Positions closer than this, in inches, are one place.
NEAR = 1e-7
# A slope or a jump that is smaller than this may be only noise.
LEVEL = 1e-11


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
        start, _, c0, c1, c2, c3 = self
        t = x - start
        return t * (c0 + t * (c1 / 2.0 + t * (c2 / 3.0 + t * c3 / 4.0)))

    def thirds(self) -> tuple[float, ...]:
        """The ordinates at its ends and third points, which fix a cubic."""
        start, length = self.start, self.end - self.start
        return tuple([self.at(start + n * length / 3) for n in range(4)])


# As `Piece._make`, in half the time.
piece_of = partial(tuple.__new__, Piece)
# The pieces stand end to end, from left to right. The curve may jump between two of them.
Curve = tuple[Piece, ...]


def through_thirds(start: float, end: float, y0: float, y1: float, y2: float, y3: float) -> Piece:
    step = (end - start) / 3
    first, second, third = y1 - y0, y2 - 2 * y1 + y0, y3 - 3 * y2 + 3 * y1 - y0
    c1 = (first - second / 2 + third / 3) / step
    return Piece(start, end, y0, c1, (second - third) / (2 * step**2), third / (6 * step**3))


def ordinates_at(curve: Curve, x: float) -> list[float]:
    """One ordinate; where two pieces meet, one from each side; and off the curve, none."""
    ordinates = []
    for piece in curve:
        if x < piece.start - NEAR:
            break
        if x <= piece.end + NEAR:
            ordinates.append(piece.at(x))
    return ordinates


def area_between(curve: Curve, start: float, end: float) -> float:
    area = 0.0
    for piece in curve:
        left, right, _, _, _, _ = piece
        if right > start and left < end:
            area += piece.integral(end if end < right else right)
            if start > left:
                area -= piece.integral(start)
    return area


def mean_between(curve: Curve, start: float, end: float) -> float:
    """The mean ordinate. At one place on a jump, it is the side that is greater in magnitude."""
    if end - start <= NEAR:
        sides = ordinates_at(curve, start)
        return sides[0] if len(sides) == 1 else max(sides, key=abs)
    return area_between(curve, start, end) / (end - start)


def scaled(curve: Curve, factor: float) -> Curve:
    if factor == 1:
        return curve
    return tuple(
        Piece(start, end, factor * c0, factor * c1, factor * c2, factor * c3)
        for start, end, c0, c1, c2, c3 in curve
    )


def overlaid(first: Curve, second: Curve, lead: float, start: float, end: float) -> Curve:
    """first(x) + second(x + lead), from `start` to `end`, which may be one place."""
    pieces: list[Piece] = []
    i, j, last_i, last_j = 0, 0, len(first) - 1, len(second) - 1
    x, finish = start, end - NEAR
    while not pieces or x < finish:
        while i < last_i and first[i].end <= x + NEAR:
            i += 1
        while j < last_j and second[j].end - lead <= x + NEAR:
            j += 1
        a_start, a_end, a0, a1, a2, a3 = first[i]
        b_start, b_end, b0, b1, b2, b3 = second[j]
        stop = a_end if a_end < b_end - lead else b_end - lead
        stop = stop if x + NEAR / 2 < stop < end else end
        # `Piece.about` for each, written out: every search spends most of its time here.
        s, t = x - a_start, x + lead - b_start
        c0 = a0 + s * (a1 + s * (a2 + s * a3)) + b0 + t * (b1 + t * (b2 + t * b3))
        a3_s, b3_t = 3.0 * s * a3, 3.0 * t * b3
        c1 = a1 + s * (a2 + a2 + a3_s) + b1 + t * (b2 + b2 + b3_t)
        pieces.append(piece_of((x, stop, c0, c1, a2 + a3_s + b2 + b3_t, a3 + b3)))
        x = stop
    return tuple(pieces)


def peaks(curve: Curve) -> list[tuple[float, float]]:
    """(x, y) of the ends, the local maxima and the top of each jump, from left to right."""
    found = []
    before, rises = -math.inf, True
    for start, end, c0, c1, c2, c3 in curve:
        if (rises and c1 <= LEVEL) or abs(c0 - before) > LEVEL:
            found.append((start, before if before > c0 else c0))
        length = end - start
        discriminant = c2 * c2 - 3.0 * c1 * c3
        if discriminant > 0.0:
            # Of the two forms of this root, the one in which nothing cancels.
            root = math.sqrt(discriminant)
            t = c1 / (root - c2) if c2 <= 0.0 else -(root + c2) / (3.0 * c3) if c3 else 0.0
            if 0.0 < t < length:
                found.append((start + t, c0 + t * (c1 + t * (c2 + t * c3))))
        before = c0 + length * (c1 + length * (c2 + length * c3))
        rises = c1 + length * (2.0 * c2 + 3.0 * length * c3) >= -LEVEL
    return [*found, (curve[-1].end, before)]
