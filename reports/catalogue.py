"""Packs, provisions and coverage as they are written, with no job: for a terminal, and as JSON."""

from collections import Counter
from collections.abc import Iterator, Sequence
from typing import Any

from rich.console import Console
from rich.padding import Padding

from ..engine.catalogue import role_of, users_of
from ..engine.coverage import Article
from ..engine.formulas.formula import Formula
from ..engine.kinds import Kind
from ..engine.rules import (
    Cases,
    ColumnOf,
    Definition,
    Extreme,
    Listing,
    Lookup,
    Provision,
    Require,
    RuleSet,
    Solve,
    Stated,
    Table,
)
from ..grammar.tree import names_in
from ..grammar.unit_names import unit_text
from .maths.numbers import value_box
from .maths.plain import plain_value
from .terminal.console import styled, table

EXTENTS = {
    "encoded": "encoded",
    "review": "for review",
    "in_part": "in part",
    "not_encoded": "not encoded",
}


def pack_json(rules: RuleSet) -> dict[str, Any]:
    return {
        "name": rules.name,
        "title": rules.title,
        "extends": rules.packs[-2].name if len(rules.packs) > 1 else None,
        "calculations": dict(rules.calculations),
        "usual": list(rules.usual),
        "notices": rules.notices,
    }


def provision_json(provision: Provision) -> dict[str, Any]:
    role = role_of(provision)
    return {
        "id": provision.id,
        "title": provision.full_title,
        "role": role,
        "cite": provision.cite,
        "via": provision.via or None,
        "note": provision.note or None,
        "pack": provision.layers[-1].pack,
        "topic": provision.topic,
        "calculations": list(provision.calculations),
        "unit": str(provision.kind.unit) or None,
        "choices": list(provision.kind.choices) or None,
        "severity": provision.severity if role == "check" else None,
        "definition": list(wording(provision)),
        "file": provision.place.file,
        "line": provision.place.line,
    }


def article_json(article: Article) -> dict[str, Any]:
    return {
        "article": article.name,
        "title": article.title,
        "extent": article.extent,
        "provisions": list(article.ids),
        "note": article.note or None,
        "not_encoded": article.not_encoded or None,
    }


def print_packs(packs: Sequence[RuleSet], console: Console) -> None:
    rows = [
        (each["name"], each["extends"] or "", each["title"], ", ".join(each["calculations"]))
        for each in map(pack_json, packs)
    ]
    console.print(table(("Pack", "Extends", "Title", "Calculations"), rows))


def print_provisions(provisions: Sequence[Provision], console: Console) -> None:
    rows = [(each.id, role_of(each), each.full_title, each.cite) for each in provisions]
    console.print(table(("Id", "Role", "Title", "Clause"), rows))


def print_coverage(articles: Sequence[Article], console: Console) -> None:
    for each in articles:
        heading = styled(f"{each.name}  {each.title}".strip(), "bold")
        colour = "yellow" if each.not_encoded else ""
        console.print(heading + styled(f"  [{EXTENTS[each.extent]}]", colour))
        for line in filter(None, [", ".join(each.patterns), each.remark]):
            console.print(Padding(styled(line), (0, 0, 0, 4), expand=False))
    console.print(styled(f"\n{coverage_tally(articles)}", "bold"))


def coverage_tally(articles: Sequence[Article]) -> str:
    counts = Counter(each.extent for each in articles)
    return ", ".join(f"{counts[key]} {word}" for key, word in EXTENTS.items() if key in counts)


def print_provision(provision: Provision, rules: RuleSet, console: Console) -> None:
    console.print(styled(f"{provision.id}: {provision.full_title}", "bold"))
    via = f", as quoted by {provision.via}" if provision.via else ""
    for line in filter(None, [provision.cite + via, _description(provision), provision.note]):
        console.print(styled(line))
    inherited = [rules.provisions[layer.id] for layer in reversed(provision.layers[:-1])]
    sections = {
        "Rule": list(wording(provision)),
        "Where": _names(provision, rules),
        **{
            f"Below it, in {each.layers[-1].pack} ({each.cite})": list(wording(each)) or ["input"]
            for each in inherited
        },
        "Used by": [", ".join(users_of(rules, provision.id))],
        "Written at": [f"{layer.place} ({layer.action})" for layer in provision.layers],
    }
    for heading, lines in sections.items():
        if any(lines):
            console.print(styled(f"\n{heading}:", "bold"))
            console.print(styled("\n".join(f"  {line}" for line in lines)), soft_wrap=True)
    if isinstance(provision.definition, Table):
        columns = provision.kind.columns
        head = [f"{name} ({kind.unit})" if kind.unit.terms else name for name, kind in columns]
        rows = [
            [_cell(cell, kind) for cell, (_, kind) in zip(row, columns, strict=True)]
            for row in provision.definition.rows.cells
        ]
        console.print()
        console.print(table(head, rows))


def wording(provision: Provision) -> Iterator[str]:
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
            read = f"read {', '.join(definition.read)}{across}"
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
            yield f"a table of {len(rows.cells)} rows"
        case Stated(status, text):
            yield f"{status.replace('_', ' ')}: {text}"


def _description(provision: Provision) -> str:
    kind, role = provision.kind, role_of(provision)
    said = [f"{role} ({provision.severity})" if role == "check" else role]
    if role in ("input", "value"):
        said.append(" | ".join(kind.choices) or str(kind.unit) or kind.name)
    if kind.plausible:
        said.append(f"plausible from {kind.plausible.text}")
    if provision.calculations and (role in ("check", "review") or provision.is_result):
        said.append(f"runs with {', '.join(provision.calculations)}")
    return "; ".join(said)


def _names(provision: Provision, rules: RuleSet) -> list[str]:
    lines = []
    for name in (name for formula in provision.formulas() for name in names_in(formula.tree)):
        if named := rules.provisions.get(name.text):
            alias = f"{name.alias} = " if name.alias not in ("", name.text) else ""
            bare = f" as {unit_text(name.bare)}" if name.bare else ""
            lines.append(f"{alias}{name.text}{bare}: {named.full_title}")
    return list(dict.fromkeys(lines))


def _cell(cell: Any, kind: Kind) -> str:
    if isinstance(cell, float):
        return f"{cell / kind.unit.factor:.10g}"
    return "-" if cell is None else plain_value(value_box(cell, kind.unit))
