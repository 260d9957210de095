"""The audit part of a report: what a checker should look at first."""

from collections.abc import Iterable

from ...engine.audit.decisions import decisions_in
from ...engine.audit.overrides import overrides_in_force
from ...engine.run.trace import Step, Trace
from ..document import Paragraph, Phrase, Section, Span, Table, TableRow
from ..phrases import DID, joined, result_of
from ..statuses import why_not
from ..summary import ACCEPTED
from .contests import contests_table


def audit_section(trace: Trace) -> Section:
    steps = trace.steps.values()
    contested = [each for step in steps for each in decisions_in(step) if each.is_contested]
    overrides = (
        (
            (
                f"{reached[0].title if reached[1:] else reached[0].full_title} ",
                *joined((Span(each.id, "code", each.id) for each in reached), " "),
            ),
            (above.cite, Span(f" ({above.pack})", "soft")),
            (f"{DID[above.action]} {below.cite}", Span(f" ({below.pack})", "soft")),
        )
        for above, below, reached in overrides_in_force(trace)
    )
    given = ((_named(s), result_of(s), s.provision.cite) for s in steps if s.origin == "given")
    reviews = ((_named(s), why_not(s.outcome), s.cite) for s in steps if s.status == "review")
    parts = {
        "Where one clause governed over another": contests_table(contested),
        "Overrides in force": _table(("Provision", "Clause", "What it does"), overrides),
        "Values given by hand": _table(("Value", "Given", "In place of the formula of"), given),
        "Open review items": _table(("Item", "To review", "Clause"), reviews),
    }
    if accepted := [
        (_named(trace[id]), words, trace[id].cite) for id, words in trace.accepted.items()
    ]:
        parts[ACCEPTED] = _table(("Item", "The engineer's words", "Clause"), accepted)
    sections = (
        Section(title, (table if table.rows else Paragraph("None."),))
        for title, table in parts.items()
    )
    return Section("Audit", tuple(sections), "part-audit")


def _table(head: tuple[str, ...], rows: Iterable[tuple[Phrase, ...]]) -> Table:
    return Table(head, tuple(map(TableRow, rows)))


def _named(step: Step) -> Phrase:
    return Span(step.provision.full_title, link=step.id), " ", Span(step.id, "code")
