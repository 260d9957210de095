"""The places in a step where one candidate, case or requirement prevailed over others."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Any, Literal

from ...grammar.frozen import frozen
from ..formulas.formula import Formula
from ..run import workings as w
from ..run.checks import by_row
from ..run.trace import Step

Fate = Literal["governs", "lost", "taken", "not taken", "not reached", "does not apply", "unknown"]


@frozen
class Contender:
    """`value` is a ratio, for a check. `margin` is how far a loser stands from the winner.

    `condition` is `when` as it was worked; it was not, for a case after the one taken.
    """

    label: str
    cite: str
    fate: Fate
    value: Any = None
    margin: float | None = None
    when: Formula | None = None
    condition: w.Calculation | None = None

    @property
    def won(self) -> bool:
        return self.fate in ("governs", "taken")


@frozen
class Decision:
    """`within` names the row, case or candidate that it stands in, from the outside in."""

    step: Step
    rule: Literal["least", "greatest", "cases", "requirements", "rows"]
    contenders: tuple[Contender, ...]
    within: tuple[str, ...] = ()

    @property
    def winners(self) -> list[Contender]:
        return [each for each in self.contenders if each.won]

    @property
    def losers(self) -> list[Contender]:
        return [each for each in self.contenders if not each.won]

    @property
    def is_by_ratio(self) -> bool:
        return self.rule in ("requirements", "rows")

    @property
    def is_contested(self) -> bool:
        """Whether a winner had a rival: another value, or a case from another clause."""
        if not self.winners or self.rule == "rows":
            return False
        if self.rule == "cases":
            return len({each.cite for each in self.contenders}) > 1
        return sum(each.fate in ("governs", "lost") for each in self.contenders) > 1


def decisions_in(step: Step) -> list[Decision]:
    """A step's decisions, the outermost first."""
    return list(_decisions(step, step.working, ()))


def _decisions(
    step: Step, working: w.Working | None, within: tuple[str, ...]
) -> Iterator[Decision]:
    match working:
        case w.PerRow():
            for label, row in working.rows:
                yield from _decisions(step, row, (*within, label))
        case w.Verdict(comparisons=(w.Comparison(row=int()), *_)) if not within:
            rows = by_row(working)
            yield Decision(step, "rows", tuple(_row(each, working) for each in rows))
            for row in rows:
                if (worst := working.governing) and row.governing is worst:
                    yield from _decisions(step, row, (worst.row_name,))
        case w.Verdict() if len(working.comparisons) > 1:
            parts = tuple(_requirement(each, working) for each in working.comparisons)
            yield Decision(step, "requirements", parts, within)
        case w.Contest() | w.Branches():
            rule = working.pick if isinstance(working, w.Contest) else "cases"
            contenders = tuple(_contender(each, working) for each in working.candidates)
            yield Decision(step, rule, contenders, within)
            for each in working.candidates:
                yield from _decisions(step, each.working, (*within, each.option.label))


def _contender(candidate: w.Candidate, among: w.Contest | w.Branches) -> Contender:
    option, condition = candidate.option, candidate.condition
    outcome = candidate.working and candidate.working.outcome
    value, margin = outcome and outcome.value, None
    fate: Fate
    if condition and not condition.outcome.known:
        fate = "unknown"
    elif isinstance(among, w.Branches):
        fate = "taken" if candidate.governs else "not taken" if condition else "not reached"
    elif outcome is None or outcome.status == "not_applicable":
        fate = "does not apply"
    elif not among.outcome.known:
        fate = "unknown"
    elif candidate.governs:
        fate = "governs"
    else:
        fate, margin = "lost", outcome.value - among.outcome.value
    return Contender(option.label, option.cite, fate, value, margin, option.when, condition)


def _row(row: w.Verdict, verdict: w.Verdict) -> Contender:
    """A row stands or falls by its worst requirement, or by one that could not be worked."""
    unworked = (each for each in row.comparisons if each.outcome.status == row.outcome.status)
    part = row.governing or next(unworked, row.comparisons[0])
    return replace(_requirement(part, verdict), label=part.row_name)


def _requirement(part: w.Comparison, verdict: w.Verdict) -> Contender:
    worst, margin = verdict.governing, None
    fate: Fate
    if part.outcome.status == "not_applicable":
        fate = "does not apply"
    elif worst is None or not part.outcome.known:
        fate = "unknown"
    else:
        both = part.ratio is not None and worst.ratio is not None
        margin = (part.ratio or 0.0) - (worst.ratio or 0.0) if both else None
        tied = margin == 0 and part.outcome.status == worst.outcome.status
        fate, margin = ("governs", None) if part is worst or tied else ("lost", margin)
    requirement = part.requirement
    label = requirement.label or requirement.test.text
    return Contender(
        label, requirement.cite, fate, part.ratio, margin, requirement.when, part.condition
    )
