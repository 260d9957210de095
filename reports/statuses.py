"""The words for each status, alike in every view."""

from collections.abc import Mapping

from ..engine.run.trace import Step, Trace
from ..engine.run.workings import Outcome

STATUS_WORDS = {
    "ok": "",
    "pass": "PASS",
    "fail": "FAIL",
    "not_applicable": "not applicable",
    "missing": "MISSING",
    "out_of_range": "OUT OF RANGE",
    "review": "REVIEW",
    "accepted": "ACCEPTED",
}


def status_word(step: Step) -> str:
    advisory = step.status == "fail" and step.provision.severity == "should"
    return STATUS_WORDS[step.status] + (" (should)" if advisory else "")


def failure_word(step: Step) -> str:
    """For a part of a failed check. Advice reads as in the summary, and an exception is not met."""
    return "NOT MET" if step.status == "accepted" else status_word(step)


def accepted_notes(accepted: Mapping[str, str]) -> list[str]:
    """For the notes of a row in a table or a sheet."""
    return [f"ACCEPTED {id}: “{words}”." for id, words in accepted.items()]


def why_not_accepted(step: Step) -> str:
    """Why the job's acceptance leaves a step as it is; empty if it has none, or one that holds."""
    if not step.acceptance or step.status == "accepted":
        return ""
    lead = "The job's acceptance does not cover"
    if step.status != "fail":
        return f"{lead} what could not be worked."
    if step.provision.waivable:
        return f"{lead} this failure. {why_not(step.outcome)}"
    return f"{lead} this failure: the check can now be worked, and allows no exception."


def why_checked(step: Step, trace: Trace) -> str:
    """Why a check is among the results though its calculation was not run; empty for any other."""
    if step.id not in trace.from_skipped:
        return ""
    title = trace.rules.calculations[step.provision.calculations[0]]
    return f"The job's values break this check of “{title}”, a calculation that was not run."


def why_not(outcome: Outcome) -> str:
    """Why there is no value, in one or two sentences."""
    needs = [f"needs {', '.join(outcome.needs)}"] if outcome.needs else []
    clauses = [text.rstrip(".") for text in (*outcome.reasons, *needs) if text]
    return " ".join(f"{text[0].upper()}{text[1:]}." for text in clauses)
