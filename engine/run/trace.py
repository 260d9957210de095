"""The immutable result of a run."""

from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any, Literal

from ...grammar.problems import fault
from ..model.jobs import Job
from ..model.rules import Provision, RuleSet
from ..values.kinds import Rows
from ..values.units import Unit, describe, read_unit
from .acceptances import covers
from .checks import severity_of
from .display import html_of
from .records import column_units, records_of
from .workings import (
    UNRESOLVED,
    Calculation,
    Comparison,
    Outcome,
    Status,
    Verdict,
    Working,
    governing,
    rows_cited,
)

Origin = Literal["input", "default", "given", "computed"]


@dataclass(frozen=True, repr=False)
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
    at: str = ""
    """Of an id that differs by place: the worst place, whose working this is."""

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
    def demand(self) -> float | None:
        """The side of a check's governing requirement that must be the lesser, in `unit`."""
        return self._in_own_unit(self.comparison and self.comparison.demand)

    @property
    def capacity(self) -> float | None:
        return self._in_own_unit(self.comparison and self.comparison.capacity)

    @property
    def unit(self) -> str:
        """That of `value()`, or of a check's `demand` and `capacity`. Empty if there is none."""
        return str(self.unit_for(None))

    @property
    def governs(self) -> str | None:
        """The label of the winning candidate, case or requirement. A tie joins them with `and`."""
        if self.comparison:
            return self.comparison.label or None
        winners = governing(self.working) if self.outcome.known else []
        return " and ".join(each.option.label for each in winners) or None

    @property
    def cite(self) -> str:
        """What set the result: a winning candidate's clause, both of a tie, or an added row's."""
        if self.comparison and self.comparison.requirement.label:
            return self.comparison.requirement.cite
        winners = governing(self.working) if self.outcome.known else []
        cites = dict.fromkeys(each.option.cite for each in winners)
        clause = "; ".join(cites) or self.provision.cite
        return "; ".join(rows_cited(self.working, clause)) or clause

    def value(self, unit: str | None = None) -> Any:
        """The value, or None. A number is in `unit`, or else in the provision's own.

        A list is a dictionary for each row, and `unit` holds for each column that it suits.
        """
        value = self.outcome.value
        if self.provision.kind.columns:
            units = column_units(self.provision, unit)
            return records_of(value, units) if isinstance(value, Rows) else None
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

    def _in_own_unit(self, number: float | None) -> float | None:
        return None if number is None else number / self.unit_for(None).factor

    def __repr__(self) -> str:
        value = self.value()
        if self.is_check or value is None:
            ratio = "" if self.ratio is None else f", ratio {self.ratio:.4g}"
            return f"<Step {self.id}: {self.status}{ratio}>"
        if isinstance(value, list | tuple):
            said = f"{len(value)} row{'s' * (len(value) != 1)}"
        else:
            said = f"{value:.6g} {self.unit}" if isinstance(value, float) else str(value)
        return f"<Step {self.id} = {' '.join(said.split())}>"

    def _repr_html_(self) -> str | None:
        return html_of(self)


@dataclass(frozen=True, eq=False, repr=False)
class Trace:
    """`steps` holds, in reading order, the results in `asked` and all that they needed.

    `unused` lists the values of the job that played no part. `skipped` lists the rule set's
    calculations that were not run, and `from_skipped` their checks that are among the results
    all the same, because the job's values break them. Where a job's places differ, the steps are
    those of each place, and `overall` has the worst under the plain id. `unconfirmed` lists the
    values that the run used and that the job marks as not yet its own.
    """

    rules: RuleSet
    job: Job
    asked: tuple[str, ...]
    steps: Mapping[str, Step]
    unused: tuple[str, ...] = ()
    calculations: tuple[str, ...] = ()
    skipped: tuple[str, ...] = ()
    from_skipped: tuple[str, ...] = ()
    overall: Mapping[str, Step] = field(default_factory=dict)
    unconfirmed: tuple[str, ...] = ()

    def __getitem__(self, id: str) -> Step:
        return self.overall.get(id) or self.steps[id]

    def __contains__(self, id: str) -> bool:
        return id in self.steps or id in self.overall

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

    def rows(self) -> list[dict[str, Any]]:
        """A dictionary for each result, all with the same keys, as a data frame takes them."""
        return [
            {
                "id": step.id,
                "title": step.provision.full_title,
                "status": step.status,
                "severity": step.provision.severity if step.is_check else None,
                "value": None if step.is_check else step.value(),
                "demand": step.demand,
                "capacity": step.capacity,
                "unit": step.unit,
                "ratio": step.ratio,
                "governs": step.governs,
                "cite": step.cite,
            }
            for step in self.results
        ]

    def __repr__(self) -> str:
        counts = Counter(
            "advice unmet" if s.status == "fail" and s.provision.severity == "should" else s.status
            for s in self.results
        )
        tally = ", ".join(f"{count} {status}" for status, count in counts.most_common())
        return f"<Trace under {self.rules.name}: {self.verdict} ({tally or 'no results'})>"

    def _repr_html_(self) -> str | None:
        return html_of(self)


def measure_of(step: Step) -> float | None:
    """The number that a step comes to: its value, or a check's ratio."""
    value = step.ratio if step.is_check else step.outcome.value
    return value if isinstance(value, float) else None
