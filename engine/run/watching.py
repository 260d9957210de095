"""The checks of other calculations that a job which names none must not break."""

from collections.abc import Collection

from ..model.dependencies import needed_by
from ..model.jobs import Job
from ..model.rules import RuleSet


def watched_checks(job: Job, rules: RuleSet) -> list[str]:
    """The `shall` checks of the calculations that are neither run nor run only on request."""
    if job.calculations is not None:
        return []
    others = {*rules.calculations} - {*rules.on_request}
    return [
        each.id
        for each in rules.in_force()
        if each.kind.name == "check" and each.severity == "shall"
        if others.intersection(each.calculations) and {*rules.usual}.isdisjoint(each.calculations)
    ]


def bearing_on(rules: RuleSet, check: str, given: Collection[str]) -> set[str]:
    """The given ids that a check rests on, be it only through the formula of a default.

    A check that fails with none of them fails on defaults alone, which the job never chose.
    """
    return needed_by(rules, [check]).intersection(given)
