"""What would make one failing check pass, with all else as it is."""

from dataclasses import dataclass

from ..audit.sensitivity import Flip, sensitivities
from ..formulas.ids import plain_id
from ..run.trace import Step, Trace
from ..values.kinds import Bars
from .space import typed_as


@dataclass(frozen=True)
class Way:
    """A value for one input, as it is typed in a job. `onward` says which others pass too."""

    input: Step
    value: str
    onward: str

    @property
    def id(self) -> str:
        return plain_id(self.input.id)


def ways_to_pass(trace: Trace, id: str) -> list[Way]:
    """Only the job's own values are offered, since a default is the manual's."""
    if id not in trace or trace[id].outcome.status != "fail":
        return []
    return [
        _way(each.input, flip)
        for each in sensitivities(trace, id)
        for flip in each.flips
        if flip.status == "pass" and each.input.origin != "default"
    ]


def _way(input: Step, flip: Flip) -> Way:
    value = flip.value
    if isinstance(value, bool):
        return Way(input, "yes" if value else "no", "")
    typed = typed_as(value, input.provision.kind) if isinstance(value, float) else str(value)
    above, below = (
        ("wider", "closer") if isinstance(value, Bars) and value.spacing else ("more", "less")
    )
    return Way(input, typed, {"above": above, "below": below, "at": ""}[flip.side])
