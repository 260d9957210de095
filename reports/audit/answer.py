"""The plain answer of `why`: the value, the clause that set it, and why that one."""

from collections.abc import Iterator
from itertools import pairwise

from ...engine.audit.decisions import Decision
from ...engine.audit.explanation import Explanation
from ...engine.formulas.formula import Formula
from ...engine.run.trace import Step
from ...engine.run.workings import Reading
from ..document import Phrase, Span
from ..maths.numbers import ratio_text
from ..phrases import DID, joined, result_of
from ..statuses import status_word, why_not, why_not_accepted
from ..summary import ACCEPTED, check_row
from .contests import condition_of, margin_of, value_of


def headline(step: Step, name: str) -> Phrase:
    if step.outcome.known and not step.is_check:
        return Span(name, "strong"), " = ", *joined([result_of(step)])
    ratio = "" if step.ratio is None else f", ratio {ratio_text(step.ratio)}"
    return Span(name, "strong"), ": ", Span(status_word(step), step.status), ratio


def reasons(explanation: Explanation) -> list[Phrase]:
    """Sentences. A step that only hands on another's value is followed to where that was set."""
    step = explanation.step
    said = list(_reasons(step, explanation.decisions))
    if step.provision.copies:
        said.insert(0, _places(explanation))
    if step.acceptance:
        said.insert(0, why_not_accepted(step) or f"{ACCEPTED}: {step.acceptance}")
    for source in explanation.sources:
        lead = "That is" if source.role == "value" else f"The {source.role} is"
        named = f"{lead} {source.step.id} ({source.step.provision.full_title})."
        said.append(joined([named, *_reasons(source.step, source.decisions)], " "))
    given = [s.id for s in explanation.trace.steps.values() if s.origin == "given"]
    if given := [id for id in given if id != step.id]:
        said.append(f"It rests on values given in place of their formulas: {', '.join(given)}.")
    return said


def _places(explanation: Explanation) -> Phrase:
    step, trace = explanation.step, explanation.trace
    titles = trace.rules.places.titles
    each = [joined([f"{titles[at]}, ", result_of(trace[id])]) for at, id in step.provision.copies]
    worst = f" This is the worst, the {titles[step.at]}." if step.at else ""
    return joined(["It is worked at each place: ", joined(each, "; "), ".", worst])


def _reasons(step: Step, decisions: tuple[Decision, ...]) -> Iterator[Phrase]:
    provision = step.provision
    if not step.outcome.known:
        yield f"{provision.cite}. {why_not(step.outcome)}"
        return
    if step.origin in ("input", "given"):
        formula = f", in place of the formula of {provision.cite}" if step.origin == "given" else ""
        yield f"The job gives it{formula}."
        return
    if step.origin == "default":
        yield f"The job gives no value, so it takes the default of {step.cite}."
    elif step.is_check:
        row = check_row(step)
        sides = ("the demand is ", row.demand, " and the capacity ", row.capacity)
        held = "its condition holds" if step.status == "pass" else "its condition does not hold"
        yield joined([f"Under {step.cite}, ", sides if row.demand else held, "."])
    else:
        yield f"Set by {step.cite}{_by_what(step)}."
    standing: set[tuple[str, ...]] = {()}
    for decision in decisions:
        if decision.within in standing and decision.winners:
            standing |= {(*decision.within, each.label) for each in decision.winners}
            yield _decided(decision)
    for below, above in reversed(list(pairwise(provision.wordings))):
        yield f"{above.cite} ({above.pack}) {DID[above.action]} {below.cite} ({below.pack})."


def _by_what(step: Step) -> str:
    alone = ", the only clause for it" if len(step.provision.wordings) == 1 else ""
    if isinstance(step.working, Reading):
        return f", read from the table {step.working.lookup.table}"
    return alone if isinstance(step.provision.definition, Formula) else ""


def _decided(decision: Decision) -> Phrase:
    winners = decision.winners
    names = " and ".join(f'"{each.label}"' for each in winners)
    if decision.rule == "cases":
        because = condition_of(winners[0]) or "no case before it holds"
        return joined([f"The case {names} applies: ", because, "."])
    rivals = [each for each in decision.losers if each.fate == "lost"]
    if not (rivals or winners[1:]):
        return f"Only {names} applies."
    worst = {"requirements": "the worst requirement", "rows": "the worst row"}
    best = worst.get(decision.rule, f"the {decision.rule}")
    said: list[Phrase] = [f"{names} {'tie' if winners[1:] else 'governs,'} as {best}"]
    if rivals:
        next_best = min(rivals, key=lambda each: (each.margin is None, abs(each.margin or 0)))
        value = value_of(decision, next_best)
        said += [f'; "{next_best.label}"', joined([", ", value, ","]) if value else "", " loses"]
        said += [joined([" ", margin])] if (margin := margin_of(decision, next_best)) else []
    return joined([*said, "."])
