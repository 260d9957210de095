"""The overrides that acted in a run."""

from itertools import pairwise

from ..model.definitions import ColumnOf
from ..model.rules import Layer, Provision
from ..run.trace import Trace


def overrides_in_force(trace: Trace) -> list[tuple[Layer, Layer, list[Provision]]]:
    """Each override, the layer below it, and the provisions that it reaches.

    One that amends a template reaches several. A withdrawn clause leaves no step, so it counts
    wherever its calculation was run.
    """
    found: dict[object, tuple[Layer, Layer, list[Provision]]] = {}
    for id, provision in trace.rules.provisions.items():
        if provision.superseded or isinstance(provision.definition, ColumnOf):
            continue
        own = provision.calculations
        was_run = bool(set(own) & set(trace.calculations) if own else trace.calculations)
        if id in trace.steps or (provision.withdrawn and was_run):
            for below, above in pairwise(provision.wordings):
                _, _, reached = found.setdefault((above.place, below.place), (above, below, []))
                reached.append(provision)
    return list(found.values())
