"""A trace to the content of its report: summary, inputs, then each step, topic by topic."""

from dataclasses import dataclass, replace
from itertools import groupby

from ..engine.formulas import layout as box
from ..engine.formulas.formula import Formula
from ..engine.kinds import Rows
from ..engine.rules import ColumnOf
from ..engine.run.trace import Step, Trace
from ..engine.version import VERSION
from .document import Entry, InputRow, Line, Section
from .maths.numbers import value_box
from .maths.plain import plain_value
from .summary import Summary, summarise
from .workings import parts_of_step

_DID = {"replace": "Replaces", "tighten": "Tightens", "withdraw": "Withdraws"}
_SOURCES = {"input": "Job", "default": "Default", "given": "Given in place of its formula"}


@dataclass(frozen=True)
class Report:
    """`homes` maps each id to the id of the step or input row that shows it."""

    title: str
    project: tuple[tuple[str, str], ...]
    rules: str
    documents: tuple[str, ...]
    stamp: str
    summary: Summary
    inputs: tuple[InputRow, ...]
    sections: tuple[Section, ...]
    homes: dict[str, str]


def compose(trace: Trace) -> Report:
    rules = trace.rules
    steps = list(trace.steps.values())
    columns = {
        s.id: s.provision.for_each for s in steps if isinstance(s.provision.definition, ColumnOf)
    }
    shown = [step for step in steps if step.id not in columns]
    worked = [step for step in shown if _has_entry(step, trace)]
    inputs = [step for step in shown if step.origin != "computed" and not step.provision.superseded]
    homes = {step.id: step.id for step in (*worked, *inputs)}
    return Report(
        title=trace.job.title or rules.title,
        project=tuple(
            (key.replace("_", " ").capitalize(), text) for key, text in trace.job.project.items()
        ),
        rules=rules.title,
        documents=tuple(dict.fromkeys(d for pack in reversed(rules.packs) for d in pack.documents)),
        stamp=f"deckrules {VERSION}, rule set {rules.name}, content hash {rules.digest}",
        summary=summarise(trace),
        inputs=tuple(_input_row(step, _has_entry(step, trace)) for step in inputs),
        sections=tuple(
            Section(topic, tuple(map(entry_for, group)))
            for topic, group in groupby(worked, lambda step: step.provision.topic)
        ),
        homes=homes | {id: rows for id, rows in columns.items() if rows in homes},
    )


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


def _input_row(step: Step, has_entry: bool) -> InputRow:
    provision, known = step.provision, step.outcome.known
    value = value_box(step.outcome.value, provision.kind.unit) if known else ""
    source = _SOURCES[step.origin] if known else "Not given"
    typed = step.typed if step.typed.casefold() != plain_value(value).casefold() else ""
    cite = step.cite if step.origin != "input" else ""
    symbol = box.Variable(provision.symbol)
    shown = value.text if isinstance(value, box.Word) else value
    return InputRow(step.id, provision.full_title, symbol, shown, typed, source, cite, has_entry)
