"""What the Check page shows of a trace."""

from collections.abc import Collection
from typing import Any

from ...engine import Step, Trace
from ...engine.run.acceptances import setting_for
from ...engine.run.checks import severity_of
from ...engine.run.givens import setting_id
from ...reports.document import Figure
from ...reports.drawings import FORM, INPUTS, drawings_of
from ...reports.summary import FROM_SKIPPED, NOT_ACCEPTED, summarise
from .fields import open_to_accept


def figures_of(trace: Trace) -> list[Figure]:
    placed = drawings_of(trace, at=[INPUTS, FORM])
    return [*placed.get(INPUTS, ()), *placed.get(FORM, ())]


def results_of(trace: Trace, designed: Collection[str]) -> dict[str, Any]:
    """A check that lacks an input has no row, since the input is named once for all of them."""
    summary = summarise(trace)

    def urgency(id: str) -> Any:
        step = trace[id]
        failed, ratio = severity_of(step.status, step.ratio)
        return failed, step.status != "pass", not step.provision.detailing, ratio

    def plain(id: str) -> str:
        return trace.rules.provisions[id].original or id

    rows = sorted(summary.checks, key=lambda row: urgency(row.id), reverse=True)
    needs = {id for step in trace.results for id in step.outcome.needs}
    given = {setting_id(trace.rules, each.id) for each in trace.job.settings}
    return {
        "summary": summary,
        "rows": [
            (r, trace[r.id].ratio, _sides(trace[r.id])) for r in rows if r.status != "missing"
        ],
        "values": [each for each in summary.results if trace[each.id].status != "missing"],
        "unworked": [e for e in (*rows, *summary.results) if trace[e.id].status == "missing"],
        "field_of": {id: plain(id) for id in needs if plain(id) not in designed},
        "standings": {FROM_SKIPPED: summary.from_skipped, NOT_ACCEPTED: summary.not_accepted},
        "to_accept": open_to_accept(trace),
        "accepted_as": {id: id if setting_for(id) in given else plain(id) for id in trace.accepted},
    }


def _sides(check: Step) -> list[str]:
    """The ids that a check's demand and capacity lead to. A worked side leads to the check."""
    sides = check.comparison and check.comparison.requirement.sides
    return [side.named or check.id for side in sides] if sides else [check.id, check.id]
