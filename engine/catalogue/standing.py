"""How well founded a group of provisions is."""

from collections import Counter
from collections.abc import Iterable

from ..model.rules import STANDINGS, Provision, Standing


def tally_of(provisions: Iterable[Provision]) -> dict[Standing, int]:
    """How many have each standing, the best founded first.

    A template's uses count once. Geometry, statics and a project's data are no clause.
    """
    written = {(each.place, each.standing) for each in provisions}
    counts = Counter(standing for _, standing in written if standing != "no clause")
    return {standing: counts[standing] for standing in reversed(STANDINGS) if standing in counts}
