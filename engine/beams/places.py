"""Lists of places along a beam. The array form runs these as they are, as it does `arguments`."""

from itertools import accumulate, pairwise

from ..values.kinds import Rows
from .arguments import cells_of, numbered, whole

# A pack is only data, so it must not be able to ask for unbounded work.
MOST_PLACES = 200


def evenly_spaced(first: float, step: float, count: float) -> Rows:
    return numbered((first + n * step,) for n in range(whole(count, MOST_PLACES, "the count")))


def spaced_by(first: float, spacings: Rows) -> Rows:
    return numbered((x,) for x in accumulate(_numbers(spacings), initial=first))


def with_spans(places: Rows) -> Rows:
    """Each place, and how far it is from the one before and the one after: 0 if there is none."""
    xs = _numbers(places)
    spans = [0.0, *(right - left for left, right in pairwise(xs)), 0.0]
    return numbered(zip(xs, spans, spans[1:], strict=False))


def mirrored(places: Rows, length: float) -> Rows:
    """The places as they stand from the other end."""
    return numbered((length - x,) for x in reversed(_numbers(places)))


def _numbers(rows: Rows) -> list[float]:
    return [x for (x,) in cells_of(rows)]
