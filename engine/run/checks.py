"""Judges a check. What could not be worked out never passes."""

import math
from collections.abc import Callable, Sequence
from dataclasses import replace
from itertools import groupby

from ..formulas.formula import Formula
from ..model.definitions import Require, Requirement
from ..values.arithmetic import equal
from .workings import Calculation, Comparison, Outcome, Verdict, blocked, row_name

Calculate = Callable[[Formula], Calculation]
Ratio = Callable[[float, float], float | None]


def judge(require: Require, calculate: Calculate, ratio: Ratio) -> Verdict:
    return _verdict(tuple(_compare(part, calculate, ratio) for part in require.parts))


def judge_rows(require: Require, rows: Sequence[tuple[str, Calculate]], ratio: Ratio) -> Verdict:
    """One verdict for a list. Each row has its label, and a way to work a formula for it."""
    return _verdict(
        tuple(
            replace(_compare(part, calculate, ratio), row=number, row_name=row_name(label))
            for number, (label, calculate) in enumerate(rows)
            for part in require.parts
        )
    )


def by_row(verdict: Verdict) -> list[Verdict]:
    """Each row's own verdict."""
    return [_verdict(tuple(row)) for _, row in groupby(verdict.comparisons, lambda each: each.row)]


def _verdict(comparisons: tuple[Comparison, ...]) -> Verdict:
    applying = [each for each in comparisons if each.outcome.status != "not_applicable"]
    failed = [each for each in applying if each.outcome.status == "fail"]
    unknown = blocked(each.outcome for each in applying)
    if not applying:
        outcome = Outcome("not_applicable", reasons=("none of its requirements applies",))
        return Verdict(outcome, comparisons, None)
    if unknown and not failed:
        return Verdict(unknown, comparisons, None)
    worst = max(applying, key=lambda each: severity_of(each.outcome.status, each.ratio))
    outcome = Outcome("fail" if failed else "pass", not failed)
    if unknown:
        reasons = ("one of its requirements could not be worked", *unknown.reasons)
        outcome = replace(outcome, needs=unknown.needs, reasons=reasons)
    return Verdict(outcome, comparisons, worst)


def severity_of(status: str, ratio: float | None) -> tuple[bool, float]:
    """Sorts the worst last: any failure beyond any pass, and one with no ratio beyond the rest."""
    failed = status == "fail"
    return failed, ratio if ratio is not None else math.inf if failed else -math.inf


def ratio_of(demand: float, capacity: float) -> float | None:
    """Demand over capacity. It is 0 where there is no demand, and None where no capacity."""
    if capacity <= 0:
        return None
    ratio = 1.0 if equal(demand, capacity) else max(demand / capacity, 0.0) + 0.0
    return ratio if math.isfinite(ratio) else None


def unchecked(outcome: Outcome) -> Outcome:
    """Only its own condition excuses a check. Lacking a value that does not apply does not."""
    if outcome.status != "not_applicable":
        return outcome
    reasons = tuple(f"it needs a value that does not apply: {each}" for each in outcome.reasons)
    return replace(outcome, status="out_of_range", reasons=reasons)


def _compare(part: Requirement, calculate: Calculate, ratio: Ratio) -> Comparison:
    condition = part.when and calculate(part.when)
    if condition and not condition.outcome.value:
        skipped = (
            Outcome("not_applicable") if condition.outcome.known else unchecked(condition.outcome)
        )
        return Comparison(part, skipped, condition)
    test = calculate(part.test)
    if not test.outcome.known:
        return Comparison(part, unchecked(test.outcome), condition, test)
    outcome = Outcome("pass" if test.outcome.value else "fail", test.outcome.value)
    if (sides := part.sides) is None:
        return Comparison(part, outcome, condition, test)
    demand, capacity = (calculate(side).outcome.value for side in sides)
    return Comparison(part, outcome, condition, test, demand, capacity, ratio(demand, capacity))
