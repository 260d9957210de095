"""What would make one failing check pass, with all else as it is."""

import math
from contextlib import suppress
from dataclasses import replace

from ...grammar.frozen import frozen
from ...grammar.problems import InputError
from ..audit.sensitivity import Flip, sensitivities
from ..formulas.ids import plain_id
from ..run.further import Further
from ..run.trace import Step, Trace
from ..values.kinds import Bars, Value
from .ranges import as_feet_and_inches, typed_as
from .space import read_space

# A length is offered as it would be built, in inches.
_FINE, _COARSE = 0.25, 1.0


@frozen
class Way:
    """A value for one input, as it is typed in a job. `onward` says which others pass too."""

    input: Step
    value: str
    onward: str

    @property
    def id(self) -> str:
        return plain_id(self.input.id)


def ways_to_pass(trace: Trace, id: str) -> list[Way]:
    """What a design may vary comes first. Of the rest, a default is the manual's, and stays."""
    if id not in trace.steps or trace[id].outcome.status != "fail":
        return []
    varied: set[str] = set()
    with suppress(InputError):
        space = read_space(trace.rules)
        varied = {each.id for each in (*space.mats, *space.dimensions)}
    further = Further(trace)
    ways = []
    for each in sensitivities(trace, id):
        input = each.input
        for flip in each.flips if input.origin != "default" or input.id in varied else ():
            if flip.status == "pass":
                rounded = replace(flip, value=_as_built(input, flip))
                passes = further.step_if(id, input.id, rounded.value).status == "pass"  # pyright: ignore
                ways.append(_way(input, rounded if passes else flip))
    return sorted(ways, key=lambda way: way.id not in varied)


def _as_built(input: Step, flip: Flip) -> Value:
    value, unit = flip.value, input.provision.kind.unit
    onward = math.ceil if flip.side == "above" else math.floor

    def rounded(length: float, step: float) -> float:
        return step * onward(round(length / step, 6)) or length

    if isinstance(value, Bars) and value.spacing:
        return replace(value, spacing=rounded(value.spacing, _FINE))
    if isinstance(value, float) and str(unit) in ("in", "ft"):
        return rounded(value, _COARSE if str(unit) == "ft" else _FINE)
    return value


def _way(input: Step, flip: Flip) -> Way:
    value, kind = flip.value, input.provision.kind
    if isinstance(value, bool):
        return Way(input, "yes" if value else "no", "")
    typed, words = str(value), {"above": "more", "below": "less", "at": ""}
    if isinstance(value, float):
        is_feet = str(kind.unit) == "ft" and value > 0
        typed = as_feet_and_inches(value) if is_feet else typed_as(value, kind)
    elif isinstance(value, Bars) and value.spacing:
        words |= {"above": "wider", "below": "closer"}
    return Way(input, typed, words[flip.side])
