"""The immutable result of a run."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, Literal

from ...grammar.problems import fault
from ..jobs import Job
from ..rules import Provision, RuleSet
from ..units import Unit, describe, read_unit
from .acceptances import covers
from .checks import severity_of
from .workings import (
    UNRESOLVED,
    Calculation,
    Comparison,
    Outcome,
    Status,
    Verdict,
    Working,
    governing,
)

Origin = Literal["input", "default", "given", "computed"]


@dataclass(frozen=True)
class Step:
    """One provision, worked. `uses` lists the ids that it really needed.

    `origin` is `given` where the job's value stands in place of a formula. `acceptance` has
    the job's words for an item that is not met or not worked, whether or not they cover it.
    """

    provision: Provision
    outcome: Outcome
    origin: Origin
    working: Working | None = None
    applies: Calculation | None = None
    limits: tuple[tuple[str, Calculation], ...] = ()
    uses: tuple[str, ...] = ()
    typed: str = ""
    acceptance: str = ""

    @property
    def id(self) -> str:
        return self.provision.id

    @property
    def status(self) -> Status:
        is_accepted = self.acceptance and covers(self.provision, self.outcome)
        return "accepted" if is_accepted else self.outcome.status

    @property
    def is_check(self) -> bool:
        return self.provision.kind.name == "check"

    @property
    def comparison(self) -> Comparison | None:
        """The requirement that governs a check."""
        judged = isinstance(self.working, Verdict) and self.outcome.known
        return self.working.governing if judged else None  # pyright: ignore

    @property
    def ratio(self) -> float | None:
        return self.comparison and self.comparison.ratio

    @property
    def governs(self) -> str | None:
        """The label of the winning candidate, case or requirement. A tie joins them with `and`."""
        if self.comparison:
            return self.comparison.label or None
        winners = governing(self.working) if self.outcome.known else []
        return " and ".join(each.option.label for each in winners) or None

    @property
    def cite(self) -> str:
        """The clause that set the result: a winning candidate's own, or both of a tie."""
        if self.comparison and self.comparison.requirement.label:
            return self.comparison.requirement.cite
        winners = governing(self.working) if self.outcome.known else []
        cites = dict.fromkeys(each.option.cite for each in winners)
        return "; ".join(cites) or self.provision.cite

    def value(self, unit: str | None = None) -> Any:
        """The value, or None. A number is in `unit`, or else in the provision's own."""
        value = self.outcome.value
        factor = self.unit_for(unit).factor
        if self.provision.kind.name != "number" or value is None:
            return value
        return tuple(v / factor for v in value) if isinstance(value, tuple) else value / factor

    def unit_for(self, unit: str | None) -> Unit:
        own = self.comparison.requirement.unit if self.comparison else self.provision.kind.unit
        if not unit:
            return own
        asked = read_unit(unit)
        if asked.dimension != own.dimension and (self.comparison or not self.is_check):
            is_number = self.comparison or self.provision.kind.name == "number"
            what = describe(own.dimension) if is_number else "not a number"
            message = f"`{self.id}` is {what}, and cannot be shown in {asked}"
            raise fault(
                "wrong-unit",
                message,
                None,
                f"use a unit such as {own}" if own.terms else "leave the unit out",
            )
        return asked


@dataclass(frozen=True, eq=False, repr=False)
class Trace:
    """`steps` holds, in reading order, the results in `asked` and all that they needed.

    `unused` lists the values of the job that played no part. `skipped` lists the rule set's
    calculations that were not run, and `from_skipped` their checks that are among the results
    all the same, because the job's values break them.
    """

    rules: RuleSet
    job: Job
    asked: tuple[str, ...]
    steps: Mapping[str, Step]
    unused: tuple[str, ...] = ()
    calculations: tuple[str, ...] = ()
    skipped: tuple[str, ...] = ()
    from_skipped: tuple[str, ...] = ()

    def __getitem__(self, id: str) -> Step:
        return self.steps[id]

    def __contains__(self, id: str) -> bool:
        return id in self.steps

    @property
    def results(self) -> list[Step]:
        return [self.steps[id] for id in self.asked]

    @property
    def checks(self) -> list[Step]:
        return [step for step in self.results if step.is_check]

    @property
    def failed(self) -> list[Step]:
        """The `shall` checks that fail."""
        return [s for s in self.checks if s.status == "fail" and s.provision.severity == "shall"]

    @property
    def accepted(self) -> dict[str, str]:
        """The engineer's words for each result that the job accepts, by id."""
        return {step.id: step.acceptance for step in self.results if step.status == "accepted"}

    @property
    def unresolved(self) -> list[Step]:
        return [step for step in self.results if step.status in UNRESOLVED]

    @property
    def given(self) -> list[str]:
        """The ids whose formula the job's own value stands in place of."""
        return [id for id, step in self.steps.items() if step.origin == "given"]

    @property
    def verdict(self) -> Literal["pass", "fail", "incomplete"]:
        return "fail" if self.failed else "incomplete" if self.unresolved else "pass"

    @property
    def governing(self) -> Step | None:
        """The worst `shall` check. A detailing limit met exactly does not govern a design."""
        contenders = self.failed or [
            step
            for step in self.checks
            if step.ratio is not None
            and step.provision.severity == "shall"
            and not step.provision.detailing
            and step.status != "accepted"
        ]
        return max(contenders, key=lambda step: severity_of(step.status, step.ratio), default=None)


def measure_of(step: Step) -> float | None:
    """The number that a step comes to: its value, or a check's ratio."""
    value = step.ratio if step.is_check else step.outcome.value
    return value if isinstance(value, float) else None
