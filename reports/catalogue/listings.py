"""Packs, provisions and coverage, for a terminal."""

from collections import Counter
from collections.abc import Sequence
from typing import Any

from rich.console import Console
from rich.padding import Padding

from ...engine.catalogue.coverage import Article
from ...engine.catalogue.finding import role_of, users_of
from ...engine.model.definitions import Table
from ...engine.model.rules import Provision, RuleSet
from ...engine.values.kinds import Kind
from ...grammar.tree import names_in
from ...grammar.unit_names import unit_text
from ..maths.numbers import value_box
from ..maths.plain import plain_value
from ..terminal.console import styled, table
from .page import clause_of, standing_of
from .results import pack_json
from .source import source_lines
from .typeset import described

EXTENTS = {
    "encoded": "encoded",
    "review": "for review",
    "in_part": "in part",
    "not_encoded": "not encoded",
}


def print_packs(packs: Sequence[RuleSet], console: Console) -> None:
    rows = [
        (each["name"], each["extends"] or "", each["title"], ", ".join(each["calculations"]))
        for each in map(pack_json, packs)
    ]
    console.print(table(("Pack", "Extends", "Title", "Calculations"), rows))


def print_provisions(provisions: Sequence[Provision], console: Console) -> None:
    rows = [(p.id, role_of(p), p.full_title, p.cite, standing_of(p)) for p in provisions]
    console.print(table(("Id", "Role", "Title", "Clause", "Standing"), rows))


def print_coverage(articles: Sequence[Article], console: Console) -> None:
    for each in articles:
        heading = styled(f"{each.name}  {each.title}".strip(), "bold")
        colour = "yellow" if each.not_encoded else ""
        extent = "; ".join(filter(None, [EXTENTS[each.extent], each.standing]))
        console.print(heading + styled(f"  [{extent}]", colour))
        for line in filter(None, [", ".join(each.patterns), each.remark]):
            console.print(Padding(styled(line), (0, 0, 0, 4), expand=False))
    console.print(styled(f"\n{coverage_tally(articles)}", "bold"))


def coverage_tally(articles: Sequence[Article]) -> str:
    counts = Counter(each.extent for each in articles)
    return ", ".join(f"{counts[key]} {word}" for key, word in EXTENTS.items() if key in counts)


def print_provision(provision: Provision, rules: RuleSet, console: Console) -> None:
    console.print(styled(f"{provision.id}: {provision.full_title}", "bold"))
    for line in filter(None, [clause_of(provision), _description(provision), provision.note]):
        console.print(styled(line))
    inherited = [rules.provisions[layer.id] for layer in reversed(provision.wordings[:-1])]
    sections = {
        "Rule": list(source_lines(provision)),
        "Columns": [f"{name}: {described(kind)}" for name, kind in provision.kind.columns],
        "Where": _names(provision, rules),
        **{
            f"Below it, in {each.layers[-1].pack} ({each.cite})": list(source_lines(each))
            or ["input"]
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
