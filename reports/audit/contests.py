"""Decisions as a table: each candidate, case or requirement, and how it fared."""

from collections.abc import Iterator, Sequence

from ...engine.audit.decisions import Contender, Decision
from ..document import Phrase, Span, Table, TableRow
from ..maths.numbers import digits_to_part, figure, ratio_text, value_box
from ..maths.substitution import in_symbols
from ..workings import condition_parts
from .phrases import joined, percent


def contests_table(decisions: Sequence[Decision], titled: bool = True) -> Table:
    """With `titled`, a first column names the result that each decision belongs to."""
    rows = [row for decision in decisions for row in _rows(decision, titled)]
    head = ("Result",) * titled + ("Candidate", "Clause", "Value", "Outcome")
    return Table(head, tuple(rows), right=(len(head) - 2,))


def _rows(decision: Decision, titled: bool) -> Iterator[TableRow]:
    step = decision.step
    title = ", ".join([step.provision.full_title, *decision.within])
    for number, each in enumerate(decision.contenders):
        label = each.label if titled else " > ".join([*decision.within, each.label])
        cells = (label, Span(each.cite, "soft"), value_of(decision, each), _fate(decision, each))
        heading = (Span(title, link=step.id) if number == 0 else "",) * titled
        yield TableRow((*heading, *cells))


def value_of(decision: Decision, each: Contender) -> Phrase:
    if each.value is None:
        return ""
    if decision.rule == "requirements":
        return f"ratio {ratio_text(each.value)}"
    unit = decision.step.provision.kind.unit
    if each.margin:
        return value_box(
            each.value, unit, digits_to_part(each.value, each.value - each.margin, unit)
        )
    return value_box(each.value, unit)


def margin_of(decision: Decision, each: Contender) -> Phrase:
    if each.margin is None:
        return ""
    if decision.rule == "requirements":
        return f"by {figure(abs(each.margin), 3)}"
    share = percent(each.margin, each.value - each.margin)
    gap = value_box(abs(each.margin), decision.step.provision.kind.unit, 3)
    return "by ", gap, f" ({share})" if share else ""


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
