"""A trace to the content of its report: summary, inputs, then each step, topic by topic."""

from dataclasses import replace
from itertools import groupby

from ..engine.formulas import layout as box
from ..engine.formulas.formula import Formula
from ..engine.kinds import Rows
from ..engine.rules import ColumnOf
from ..engine.run.trace import Step, Trace
from ..engine.version import VERSION
from .audit.part import audit_section
from .document import Document, Entry, Line, Section, Span, Table, TableRow
from .front import cover_blocks, project_facts, summary_blocks, title_block
from .maths.numbers import value_box
from .maths.plain import plain_value
from .maths.typography import as_text
from .options import Options
from .summary import summarise
from .workings import parts_of_step

_DID = {"replace": "Replaces", "tighten": "Tightens", "withdraw": "Withdraws"}
_SOURCES = {"input": "Job", "default": "Default", "given": "Given in place of its formula"}


def compose(trace: Trace, options: Options) -> Document:
    rules = trace.rules
    steps = list(trace.steps.values())
    columns = {
        s.id: s.provision.for_each for s in steps if isinstance(s.provision.definition, ColumnOf)
    }
    shown = [step for step in steps if step.id not in columns]
    worked = [step for step in shown if _has_entry(step, trace)]
    inputs = [step for step in shown if step.origin != "computed" and not step.provision.superseded]
    summary = summarise(trace)
    rows = tuple(_input_row(step, _has_entry(step, trace)) for step in inputs)
    parts = [
        Section("Inputs", (Table(("Input", "Symbol", "Value", "Source"), rows),), "part-inputs"),
        *(
            Section(topic, tuple(map(entry_for, group)))
            for topic, group in groupby(worked, lambda step: step.provision.topic)
        ),
        audit_section(trace),
    ]
    documents = dict.fromkeys(each for pack in reversed(rules.packs) for each in pack.documents)
    return Document(
        title=trace.job.title or rules.title,
        sections=(Section("Summary", summary_blocks(summary), "part-summary"), *_numbered(parts)),
        facts=(
            *project_facts(trace.job),
            ("Rules", rules.title),
            *(("" if n else "Governing documents", each) for n, each in enumerate(documents)),
        ),
        stamp=f"deckrules {VERSION}, rule set {rules.name}, content hash {rules.digest}",
        title_block=title_block(trace.job),
        cover=cover_blocks(summary),
        homes=columns,
    )


def _numbered(sections: list[Section]) -> list[Section]:
    return [
        replace(each, title=f"{number}. {each.title}", id=each.id or f"part-{number}")
        for number, each in enumerate(sections, 1)
    ]


def entry_for(step: Step) -> Entry:
    provision = step.provision
    title = provision.full_title
    if provision.superseded:
        title += f", as {provision.layers[-1].pack} has it"
    remarks = [
        f"{_DID[above.action]} {below.cite} ({below.pack})."
        for below, above in zip(provision.layers, provision.layers[1:], strict=False)
    ][::-1]
    if step.origin == "given":
        remarks.insert(0, "GIVEN in the job, in place of the formula of this clause.")
    elif step.origin == "default":
        remarks.insert(0, "Default: the job gives no value.")
    parts = tuple(
        replace(part, cite="") if isinstance(part, Line) and part.cite == provision.cite else part
        for part in parts_of_step(step)
    )
    return Entry(
        step.id, title, provision.cite, provision.via, step.status, parts,
        provision.note, tuple(remarks), step.is_check,
    )  # fmt: skip


def _has_entry(step: Step, trace: Trace) -> bool:
    """A plain input needs only its row. A value that was never reached is named in the summary."""
    provision = step.provision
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


def _input_row(step: Step, has_entry: bool) -> TableRow:
    provision, known = step.provision, step.outcome.known
    value = value_box(step.outcome.value, provision.kind.unit) if known else ""
    retyped = step.typed and step.typed.casefold() != plain_value(value).casefold()
    source = _SOURCES[step.origin] if known else "Not given"
    cite = f", {step.cite}" if step.origin != "input" else ""
    cells = (
        (Span(provision.full_title, link=step.id if has_entry else ""), " ", Span(step.id, "code")),
        box.Variable(provision.symbol),
        (as_text(value), Span(f" ({step.typed})" if retyped else "", "soft")),
        (Span(source, "soft" if source == "Job" else "strong"), Span(cite, "soft")),
    )
    return TableRow(cells, "" if has_entry else step.id)
