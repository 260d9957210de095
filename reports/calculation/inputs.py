"""The inputs of a calculation, each with where it came from."""

from collections.abc import Container, Sequence
from itertools import zip_longest

from ...engine.formulas import layout as box
from ...engine.run.trace import Step, Trace
from ...engine.values.kinds import NO_BARS, Rows
from ..document import Block, Inline, Paragraph, Span, Table, TableRow
from ..maths.numbers import value_box
from ..maths.plain import plain_value
from ..maths.typography import as_text

_SOURCES = {"input": "Job", "default": "Default", "given": "Given in place of its formula"}


def inputs_of(trace: Trace) -> list[Step]:
    """The job's own values first, in its order, which is how a checker reads them off."""
    typed = {each.id.casefold(): n for n, each in reversed([*enumerate(trace.job.settings)])}
    steps = [
        s for s in trace.steps.values() if s.origin != "computed" and not s.provision.superseded
    ]
    return sorted(steps, key=lambda step: typed.get(step.id.casefold(), len(trace.job.settings)))


def inputs_table(steps: Sequence[Step], worked: Container[str], trace: Trace) -> Table:
    """`worked` holds the ids that have a step of their own further on."""
    rows = tuple(_row(step, step.id in worked, trace) for step in steps)
    return Table(("Input", "Symbol", "Value", "Source"), rows)


def inputs_in_brief(steps: Sequence[Step]) -> tuple[Block, ...]:
    """The job's values two abreast, and the defaults as running text."""
    known = [step for step in steps if step.outcome.known]
    typed = [(s.provision.full_title, as_text(_value(s))) for s in known if s.origin == "input"]
    half = (len(typed) + 1) // 2
    pairs = zip_longest(typed[:half], typed[half:], fillvalue=("", ""))
    table = Table(("Input", "Value") * 2, tuple(TableRow((*left, *right)) for left, right in pairs))
    return table, *defaults_in_brief("Defaults used", [s for s in known if s.origin == "default"])


def defaults_in_brief(heading: str, steps: Sequence[Step]) -> list[Block]:
    said = [
        piece
        for step in steps
        for piece in ("; ", f"{step.provision.full_title}: ", as_text(_value(step)))
    ]
    return [Paragraph((Span(f"{heading}. ", "strong"), *said[1:], "."), small=True)] if said else []


def is_something(step: Step | None) -> bool:
    """Whether it has a value other than no, zero, no bars or an empty list."""
    value = step and step.outcome.value
    return bool(value.labels if isinstance(value, Rows) else value) and value != NO_BARS


def doubt(step: Step, trace: Trace) -> tuple[str | Span, ...]:
    """The mark of a value that the job has not yet made its own."""
    return (" ", Span("NOT CONFIRMED", "review")) if step.id in trace.unconfirmed else ()


def _value(step: Step) -> Inline:
    return value_box(step.outcome.value, step.provision.kind.unit) if step.outcome.known else ""


def _row(step: Step, has_entry: bool, trace: Trace) -> TableRow:
    provision, value = step.provision, _value(step)
    retyped = step.typed and step.typed.casefold() != plain_value(value).casefold()
    source = _SOURCES[step.origin] if step.outcome.known else "Not given"
    cite = f", {step.cite}" if step.origin != "input" else ""
    cells = (
        (Span(provision.full_title, link=step.id if has_entry else ""), " ", Span(step.id, "code")),
        box.Variable(provision.symbol),
        (as_text(value), Span(f" ({step.typed})" if retyped else "", "soft")),
        (
            Span(source, "soft" if source == "Job" else "strong"),
            Span(cite, "soft"),
            *doubt(step, trace),
        ),
    )
    return TableRow(cells, "" if has_entry else step.id)
