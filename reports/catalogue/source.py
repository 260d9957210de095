"""A provision in its author's own formulas and names.

`typeset` gives the same rule in printed symbols.
"""

from collections.abc import Iterator

from ...engine.formulas.formula import Formula
from ...engine.model.definitions import (
    Cases,
    ColumnOf,
    Definition,
    Extreme,
    Listing,
    Lookup,
    Require,
    Solve,
    Stated,
    Table,
)
from ...engine.model.rules import Provision
from ..maths.numbers import counted


def source_lines(provision: Provision) -> Iterator[str]:
    """The rule, line by line, in its author's names."""
    if provision.applies_if:
        yield f"applies if {provision.applies_if.text}"
    for label, condition in provision.valid_if:
        yield f"valid for {label}: {condition.text}"
    if provision.definition:
        lead = "default" if provision.is_input else ""
        if provision.for_each and not isinstance(provision.definition, ColumnOf):
            lead = f"for each row of {provision.for_each}"
        yield from _labelled(lead, provision.definition, provision.cite)
    if provision.until_given:
        yield f"review, until its inputs are given: {provision.until_given}"


def _labelled(label: str, definition: Definition, cite: str) -> Iterator[str]:
    for n, line in enumerate(_lines(definition, cite)):
        yield f"{label}: {line}" if label and n == 0 else line


def _lines(definition: Definition, cite: str) -> Iterator[str]:
    def heading(label: str, when: Formula | None, own_cite: str = cite) -> str:
        said = ", ".join(filter(None, [label, when and f"when {when.text}"]))
        return f"{said} [{own_cite}]" if own_cite not in (cite, label) else said

    match definition:
        case Formula():
            yield definition.text
        case Extreme() | Cases():
            is_limit = isinstance(definition, Extreme)
            yield f"the {definition.pick} of" if is_limit else "the first case that holds"
            for each in definition.options:
                label = heading(each.label, each.when, each.cite)
                yield from (f"  {line}" for line in _labelled(label, each.body, each.cite))
        case Require():
            for part in definition.parts:
                yield from _labelled(heading(part.label, part.when, part.cite), part.test, cite)
        case Lookup():
            keys = [f"{key.how} {key.column} at {key.at.text}" for key in definition.keys]
            across = f" across, at {definition.across.text}" if definition.across else ""
            verb = "whether it has" if definition.asks else "read"
            read = f"{verb} {', '.join(definition.read)}{across}"
            yield f"in {definition.table}, {'; '.join([*keys, read])}"
        case Solve(equation, _, low, high):
            yield f"solve {equation.text}, between {low.text} and {high.text}"
        case Listing():
            yield "a list of"
            for label, when, cells in definition.rows:
                yield f"  {heading(label, when)}: {'; '.join(cell.text for cell in cells)}"
        case ColumnOf(source):
            yield f"a column of {source}"
        case Table(rows):
            yield f"a table of {counted(len(rows.cells), 'row')}"
        case Stated(status, text):
            yield f"{status.replace('_', ' ')}: {text}"
