"""The inputs of a calculation, each with where it came from."""

from collections.abc import Container, Sequence
from itertools import zip_longest

from ...engine.formulas import layout as box
from ...engine.run.trace import Step
from ..document import Block, Inline, Paragraph, Span, Table, TableRow
from ..maths.numbers import value_box
from ..maths.plain import plain_value
from ..maths.typography import as_text

_SOURCES = {"input": "Job", "default": "Default", "given": "Given in place of its formula"}


def inputs_table(steps: Sequence[Step], worked: Container[str]) -> Table:
    """`worked` holds the ids that have a step of their own further on."""
    rows = tuple(_row(step, step.id in worked) for step in steps)
    return Table(("Input", "Symbol", "Value", "Source"), rows)


def inputs_in_brief(steps: Sequence[Step]) -> tuple[Block, ...]:
    """The job's values two abreast, and the defaults as running text."""
    known = [step for step in steps if step.outcome.known]
    typed = [(s.provision.full_title, as_text(_value(s))) for s in known if s.origin == "input"]
    half = (len(typed) + 1) // 2
    pairs = zip_longest(typed[:half], typed[half:], fillvalue=("", ""))
    table = Table(("Input", "Value") * 2, tuple(TableRow((*left, *right)) for left, right in pairs))
    defaults = [
        piece
        for step in known
        if step.origin == "default"
        for piece in ("; ", f"{step.provision.full_title}: ", as_text(_value(step)))
    ]
    used = Paragraph((Span("Defaults used. ", "strong"), *defaults[1:], "."), small=True)
    return (table, used) if defaults else (table,)


def _value(step: Step) -> Inline:
    return value_box(step.outcome.value, step.provision.kind.unit) if step.outcome.known else ""


def _row(step: Step, has_entry: bool) -> TableRow:
    provision, value = step.provision, _value(step)
    retyped = step.typed and step.typed.casefold() != plain_value(value).casefold()
    source = _SOURCES[step.origin] if step.outcome.known else "Not given"
    cite = f", {step.cite}" if step.origin != "input" else ""
    cells = (
        (Span(provision.full_title, link=step.id if has_entry else ""), " ", Span(step.id, "code")),
        box.Variable(provision.symbol),
        (as_text(value), Span(f" ({step.typed})" if retyped else "", "soft")),
        (Span(source, "soft" if source == "Job" else "strong"), Span(cite, "soft")),
    )
    return TableRow(cells, "" if has_entry else step.id)
