"""The words for each status, alike in every view."""

from ..engine.run.trace import Step
from ..engine.run.workings import Outcome

STATUS_WORDS = {
    "ok": "",
    "pass": "PASS",
    "fail": "FAIL",
    "not_applicable": "not applicable",
    "missing": "MISSING",
    "out_of_range": "OUT OF RANGE",
    "review": "REVIEW",
}


def status_word(step: Step) -> str:
    advisory = step.status == "fail" and step.provision.severity == "should"
    return STATUS_WORDS[step.status] + (" (should)" if advisory else "")


def why_not(outcome: Outcome) -> str:
    """Why there is no value, in one or two sentences."""
    needs = [f"needs {', '.join(outcome.needs)}"] if outcome.needs else []
    clauses = [text.rstrip(".") for text in (*outcome.reasons, *needs) if text]
    return " ".join(f"{text[0].upper()}{text[1:]}." for text in clauses)
