"""Decisions as a table: each candidate, case or requirement, and how it fared."""

from collections.abc import Sequence

from ...engine.audit.decisions import Contender, Decision
from ..calculation.equations import condition_parts
from ..document import Phrase, Span, Table, TableRow
from ..maths.numbers import digits_to_part, figure, ratio_text, value_box
from ..maths.substitution import in_symbols
from ..phrases import joined, percent


def candidates_table(decisions: Sequence[Decision]) -> Table:
    """The decisions of one step, with a row for each contender."""
    rows = (
        (" > ".join([*d.within, each.label]), each.cite, value_of(d, each), _fate(d, each))
        for d in decisions
        for each in d.contenders
    )
    return Table(("Candidate", "Clause", "Value", "Outcome"), tuple(map(TableRow, rows)), (2,))


def contests_table(decisions: Sequence[Decision]) -> Table:
    """The decisions of many steps, with a row for each."""
    rows = []
    for each in decisions:
        title = ", ".join([each.step.provision.full_title, *each.within])
        rivals = [rival for rival in each.losers if rival.fate != "does not apply"]
        won, lost = (joined((_entrant(each, c) for c in of), "; ") for of in (each.winners, rivals))
        tie = "Tie: " if each.winners[1:] else ""
        rows.append(TableRow((Span(title, link=each.step.id), joined([tie, won]), lost)))
    return Table(("Result", "Governs", "Over"), tuple(rows))


def _entrant(decision: Decision, each: Contender) -> Phrase:
    cite = "" if each.cite in each.label else Span(f" [{each.cite}]", "soft")
    margin = margin_of(decision, each, share=False)
    figures = joined([value_of(decision, each), margin and joined([" (", margin, ")"])])
    return joined([joined([each.label, cite]), figures], ": ")


def value_of(decision: Decision, each: Contender) -> Phrase:
    if each.value is None:
        return ""
    if decision.is_by_ratio:
        return f"ratio {ratio_text(each.value)}"
    unit = decision.step.provision.kind.unit
    if each.margin:
        return value_box(
            each.value, unit, digits_to_part(each.value, each.value - each.margin, unit)
        )
    return value_box(each.value, unit)


def margin_of(decision: Decision, each: Contender, share: bool = True) -> Phrase:
    if each.margin is None:
        return ""
    if decision.is_by_ratio:
        return f"by {figure(abs(each.margin), 3)}"
    part = share and percent(each.margin, each.value - each.margin)
    gap = value_box(abs(each.margin), decision.step.provision.kind.unit, 3)
    return "by ", gap, f" ({part})" if part else ""


def condition_of(each: Contender) -> Phrase:
    if each.condition is None:
        return in_symbols(each.when) if each.when else ""
    first, *rest = condition_parts(each.condition)
    if rest and each.condition.formula.head == "==" and each.condition.outcome.value:
        return first  # It states the value already.
    return joined([first, tuple(rest)], ", ")


def _fate(decision: Decision, each: Contender) -> Phrase:
    if each.won:
        word = each.fate.upper() + (" (tie)" if decision.winners[1:] else "")
        return joined([Span(word, "strong"), condition_of(each)], ": ")
    if each.fate == "lost":
        return joined(["lost", margin_of(decision, each)], " ")
    return joined([each.fate, condition_of(each)], ": ")
