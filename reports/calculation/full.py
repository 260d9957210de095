"""The calculation with every step, topic by topic."""

from collections.abc import Container, Iterable, Mapping
from dataclasses import replace
from itertools import groupby, pairwise

from ...engine.formulas.formula import Formula
from ...engine.model.definitions import ColumnOf
from ...engine.model.rules import RuleSet
from ...engine.run.trace import Step, Trace
from ...engine.run.workings import rows_cited
from ...engine.values.kinds import Rows
from ..document import Entry, Figure, Grid, Line, Section
from ..drawings import INPUTS
from ..phrases import DID
from ..statuses import why_checked
from .grids import column_symbols
from .inputs import inputs_of, inputs_table
from .row_tables import row_tables
from .sharing import set_aside_once, shared_once
from .workings import parts_of_step


def in_full(
    trace: Trace, drawings: Mapping[str, list[Figure]]
) -> tuple[list[Section], dict[str, str]]:
    """The sections after the summary, and the step that shows each id that has none of its own."""
    from ..audit.part import audit_section  # The other lengths need none of its imports.

    worked = entries_in_full(trace, trace.steps)
    for id in trace.from_skipped:
        remarks = (why_checked(trace[id], trace), *worked[id].remarks)
        worked[id] = replace(worked[id], remarks=remarks)
    entries, homes = shared_once(trace, worked)
    entries, gathered = set_aside_once(trace, entries)
    homes = {id: gathered.get(home, home) for id, home in homes.items()} | gathered
    for step in trace.steps.values():
        if isinstance(step.provision.definition, ColumnOf):
            homes[step.id] = homes.get(step.provision.for_each, step.provision.for_each)
    printed = {entry.id for entry in entries}
    figures: dict[str, list[Figure]] = {}
    for at, drawn in drawings.items():
        home = homes.get(at, at) if at not in printed else at
        figures.setdefault(home if home in printed else INPUTS, []).extend(drawn)
    inputs = (*figures.get(INPUTS, ()), inputs_table(inputs_of(trace), worked, trace))
    topics = (
        Section(topic, tuple(b for entry in group for b in (entry, *figures.get(entry.id, ()))))
        for topic, group in groupby(entries, lambda entry: trace[entry.id].provision.topic)
    )
    sections = [Section("Inputs", inputs, "part-inputs"), *topics, audit_section(trace)]
    return sections, homes


def entries_in_full(trace: Trace, ids: Iterable[str]) -> dict[str, Entry]:
    """A step over a list works only a few rows, and the last of a topic has the table of all."""
    ids = [id for id in ids if _has_entry(trace[id], trace)]
    tables = row_tables(trace, ids)
    rows = {step.id: table.rows_to_work(step) for table in tables for step in table.steps}
    entries = {id: entry_for(trace[id], trace.rules, rows.get(id)) for id in ids}
    for table in tables:
        last, source = entries[table.steps[-1].id], entries.get(table.source.id)
        entries[last.id] = replace(last, parts=(*last.parts, *table.grids()))
        lines = source and tuple(part for part in source.parts if not isinstance(part, Grid))
        if source and lines and table.holds_its_list:
            entries[source.id] = replace(source, parts=lines)
    return entries


def entry_for(
    step: Step, rules: RuleSet | None = None, rows: Container[int] | None = None
) -> Entry:
    """`rules` has the symbols by which other steps know a list's columns."""
    provision, symbols = step.provision, column_symbols(step, rules) if rules else {}
    title = provision.full_title
    if provision.superseded:
        title += f", as {provision.layers[-1].pack} has it"
    remarks = [
        f"{DID[above.action].capitalize()} {below.cite} ({below.pack})."
        for below, above in pairwise(provision.wordings)
        if (below.pack, below.cite) != (above.pack, above.cite)
    ][::-1]
    if step.origin == "given":
        remarks.insert(0, "GIVEN in the job, in place of the formula of this clause.")
    elif step.origin == "default":
        remarks.insert(0, "Default: the job gives no value.")
    parts = tuple(
        replace(part, cite="") if isinstance(part, Line) and part.cite == provision.cite else part
        for part in parts_of_step(step, symbols, rows)
    )
    test = step.applies
    by_choice = test and all(each.kind.name != "number" for each in test.formula.operands)
    if test and by_choice and test.outcome.value is True:
        parts = parts[1:]  # That the clause is worked says as much.
    added = "; ".join(rows_cited(step.working, provision.cite))
    cite, via = (added, "") if added else (provision.cite, provision.via)
    return Entry(
        step.id, title, cite, via, step.status, parts,
        provision.note, tuple(remarks), step.is_check,
    )  # fmt: skip


def _has_entry(step: Step, trace: Trace) -> bool:
    """A plain input needs only its row. A value that was never reached is named in the summary."""
    provision = step.provision
    if isinstance(provision.definition, ColumnOf):
        return False
    if provision.kind.name == "table":
        return bool(step.limits)
    if step.status == "missing":
        return step.id in trace.asked and not provision.is_input
    if step.origin in ("computed", "given") or provision.superseded:
        return True
    default = provision.definition if step.origin == "default" else None
    is_constant = default is None or (
        isinstance(default, Formula) and not (default.head or default.operands)
    )
    return isinstance(step.outcome.value, Rows) or not is_constant
