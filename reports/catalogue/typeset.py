"""A provision as it is written, typeset line by line, so that two can stand side by side."""

from collections.abc import Iterator

from ...engine.formulas import layout as box
from ...engine.formulas.formula import Formula
from ...engine.model import definitions as d
from ...engine.model.definitions import Definition
from ...engine.model.rules import Provision, RuleSet, inherited_by
from ...engine.values.kinds import Kind
from ..document import Phrase, Span
from ..maths.numbers import counted, value_box
from ..maths.substitution import in_symbols
from ..maths.typography import unit_suffix
from ..phrases import joined

Labelled = Iterator[tuple[str, Phrase]]


def wording(provision: Provision, rules: RuleSet) -> dict[str, Phrase]:
    """The rule itself, and after it the layers that it builds on."""
    lines: dict[str, Phrase] = {}
    for label, text in _rule(provision):
        lines[label if label not in lines else f"{label} ({len(lines)})"] = text
    for below in inherited_by(provision):
        inherited = rules.provisions[below]
        lines["inherited from"] = inherited.cite
        lines |= {f"inherited {k}": text for k, text in wording(inherited, rules).items()}
    return lines


def particulars(provision: Provision) -> dict[str, Phrase]:
    """What is worth showing only where it differs."""
    kind, is_check = provision.kind, provision.kind.name == "check"
    severity = f"{provision.severity}, detailing" if provision.detailing else provision.severity
    return {
        "title": provision.full_title,
        "symbol": box.Variable(provision.symbol),
        "gives": described(kind),
        "severity": severity if is_check else "",
        "calculation": ", ".join(provision.calculations) or "all",
        "reported": "yes" if provision.is_result else "no",
        "note": provision.note,
    }


def _rule(provision: Provision) -> Labelled:
    if provision.is_input:
        yield "input", described(provision.kind)
    if provision.applies_if:
        yield "applies if", _typeset(provision.applies_if)
    for label, condition in provision.valid_if:
        yield f"valid for {label}", _typeset(condition)
    if provision.for_each:
        yield "for each row of", Span(provision.for_each, "code")
    if provision.definition:
        is_check = provision.kind.name == "check"
        name = "default" if provision.is_input else "requires" if is_check else "rule"
        yield from _lines(name, provision.definition, provision.cite)


def _lines(label: str, definition: Definition, cite: str, path: str = "") -> Labelled:
    def branch(name: str, own_cite: str, when: Formula | None, inner: Labelled) -> Labelled:
        (first, text), *rest = inner
        condition = (" when ", *joined([_typeset(when)])) if when else ""
        clause = Span(f" [{own_cite}]", "soft") if own_cite not in (cite, name) else ""
        yield first, joined([text, condition, clause])
        yield from rest

    match definition:
        case Formula():
            yield label, _typeset(definition)
        case d.Extreme() | d.Cases():
            is_limit = isinstance(definition, d.Extreme)
            yield label, f"the {definition.pick} of" if is_limit else "the first case that holds"
            for each in definition.options:
                name = path + each.label
                inner = _lines(name, each.body, each.cite, f"{name} > ")
                yield from branch(each.label, each.cite, each.when, inner)
        case d.Require():
            for part in definition.parts:
                inner = _lines(part.label or label, part.test, cite)
                yield from branch(part.label, part.cite, part.when, inner)
        case d.Lookup():
            yield label, _lookup(definition)
        case d.Solve(equation, _, low, high):
            ends = (" between ", _typeset(low), " and ", _typeset(high))
            yield label, joined(["the root of ", _typeset(equation), *ends])
        case d.Listing():
            yield label, "a list of"
            for name, when, cells in definition.rows:
                row = iter([(path + name, joined(map(_typeset, cells), "; "))])
                yield from branch(name, cite, when, row)
        case d.Table(rows):
            yield label, f"a table of {counted(len(rows.cells), 'row')}"
        case d.Stated(status, text):
            yield label, f"{status.replace('_', ' ')}: {text}"


def _lookup(lookup: d.Lookup) -> Phrase:
    keys = [
        joined([f"{key.how.replace('_', ' ')} {key.column} at ", _typeset(key.at)])
        for key in lookup.keys
    ]
    read: Phrase = f"{'whether it has' if lookup.asks else 'read'} {lookup.read[0]}"
    if lookup.across:
        columns = (
            (f"{name} (", value_box(at, lookup.station_unit), ")")
            for name, at in zip(lookup.read, lookup.stations, strict=True)
        )
        read = joined(["read at ", _typeset(lookup.across), " across ", joined(columns, ", ")])
    return joined([("in ", Span(lookup.table, "code")), *keys, read], ", ")


def _typeset(formula: Formula) -> Phrase:
    """An empirical formula is its units as much as its numbers."""
    units: list[Phrase] = [
        (box.Variable(operand.symbol), " in ", unit_suffix(operand.bare.terms).strip())
        for operand in formula.operands
        if operand.bare
    ]
    if formula.read_in:
        units.append(f"result in {unit_suffix(formula.read_in.terms).strip()}")
    return joined([in_symbols(formula), *units], ", ")


def described(kind: Kind) -> str:
    columns = ", ".join(f"{name} ({described(of)})" for name, of in kind.columns)
    name = "whole number" if kind.whole else kind.name
    said = [
        " | ".join(kind.choices) or columns or unit_suffix(kind.unit.terms).strip() or name,
        "or none" if kind.may_be_none else "",
        "of either sign" if kind.signed else "",
        f"from {kind.plausible.text}" if kind.plausible else "",
    ]
    return ", ".join(filter(None, said))
