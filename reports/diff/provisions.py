"""The provisions that differ, side by side."""

from collections.abc import Iterator, Sequence
from typing import Any

from ...engine.diff.cells import changed_cells
from ...engine.diff.changes import Change
from ...engine.diff.comparison import Comparison, Side
from ...engine.formulas.ids import is_superseded
from ...engine.model.rules import Provision
from ..catalogue.typeset import particulars, wording
from ..document import Block, Paragraph, Phrase, Section, Span, Table, TableRow
from ..maths.numbers import MOST_DIGITS, value_box
from ..phrases import joined

Cells = tuple[Phrase, ...]
KINDS = ("changed", "added", "removed", "equivalent")
_SAME = Span("the same", "soft")


def change_sections(changes: Sequence[Change], first: Side, side: Side) -> Iterator[Section]:
    """Changed, added, removed and equivalent provisions: each group that has any."""
    for kind in KINDS:
        if not (group := [change for change in changes if change.kind == kind]):
            continue
        one_sided = kind in ("added", "removed")
        # A change to a template is one change, wherever the template is used.
        alike: dict[tuple[object, tuple[Cells, ...]], list[str]] = {}
        for change in group:
            lines = tuple((_alone if one_sided else _side_by_side)(change, first, side))
            alike.setdefault((change.provision.place, lines), []).append(change.id)
        rows = []
        for (_, ((label, *cells), *lines)), ids in alike.items():
            names = joined((Span(id, "code") for id in ids), ", ")
            rows.append(TableRow((joined([names, label], " "), *cells), ids[0], strong=True))
            rows += [TableRow((joined(["\xa0\xa0", label]), *cells)) for label, *cells in lines]
        having = {"added": [side], "removed": [first]}.get(kind, [first, side])
        head = ("Provision", *(each.label for each in having))
        yield Section(f"{kind.capitalize()} ({len(group)})", (Table(head, tuple(rows)),))


def change_matrix(comparison: Comparison) -> Block:
    """Each provision that differs anywhere, with what each rule set does to it."""
    columns = [{change.id: change for change in each.changes} for each in comparison.differences]
    first = comparison.sides[0].rules.provisions
    rows = []
    for id in {id: None for column in columns for id in column}:
        had = id in first and not first[id].withdrawn
        cells = [
            (f"{change.kind} ", Span(change.b.cite if change.b else "", "soft"))
            if (change := column.get(id))
            else Span("same" if had else "", "soft")
            for column in columns
        ]
        rows.append(TableRow((Span(id, "code"), first[id].cite if had else "", *cells)))
    head = ("Provision", *(side.label for side in comparison.sides))
    return Table(head, tuple(rows)) if rows else Paragraph("None.")


def _alone(change: Change, first: Side, side: Side) -> Iterator[Cells]:
    provision = change.provision
    lines = wording(provision, (side if change.b else first).rules)
    withdrawn = None if change.b else side.rules.provisions.get(change.id)
    clause = provision.cite + (f", withdrawn by {withdrawn.cite}" if withdrawn else "")
    if provision.severity == "should":
        lines["severity"] = "should"
    yield "", (f"{provision.title} ", Span(f"[{clause}]", "soft"))
    yield from ((Span(label, "soft"), text) for label, text in lines.items())


def _side_by_side(change: Change, first: Side, side: Side) -> Iterator[Cells]:
    a, b = change.a, change.b
    assert a and b
    yield Span(f"{a.title} ({', '.join(change.aspects)})", "soft"), _clause(a), _clause(b)
    old, new = wording(a, first.rules), wording(b, side.rules)
    if change.kind == "equivalent" and old == new:
        old = new = {}
    lines: list[Cells] = [
        (label, text, _SAME if text == new.get(label) else new.get(label, ""))
        for label, text in (dict.fromkeys([*old, *new], "") | old).items()
    ]
    old, new = particulars(a), particulars(b)
    unsaid = {"calculation"} - {*change.aspects}
    unsaid |= {"note"} if change.kind == "changed" else set()
    unsaid |= {"gives"} if a.is_input or b.is_input else set()
    lines += [(k, old[k], new[k]) for k in old if old[k] != new[k] and k not in unsaid]
    # Two formulas can print alike, and yet name different provisions.
    uses = [{id: None for id in each.references() if not is_superseded(id)} for each in (a, b)]
    if uses[0].keys() != uses[1].keys():
        only = [[id for id in uses[n] if id not in uses[1 - n]] for n in (0, 1)]
        left, right = (joined((Span(id, "code") for id in ids), ", ") for ids in only)
        lines.append(("only here, uses", left, right))
    for cell in changed_cells(a, b):
        row = joined([(f"{name} ", *joined([_cell(at, name, b)])) for name, at in cell.row], ", ")
        label = joined([f"{cell.column}, at ", row])
        lines.append((label, _cell(cell.a, cell.column, a), _cell(cell.b, cell.column, b)))
    for label, left, right in lines:
        yield Span(label, "soft") if isinstance(label, str) else label, left, right


def _clause(provision: Provision) -> Phrase:
    return provision.cite, Span(f" via {provision.via}" if provision.via else "", "soft")


def _cell(value: Any, column: str, table: Provision) -> Phrase:
    if value is None:
        return "-"
    return value_box(value, dict(table.kind.columns)[column].unit, MOST_DIGITS - 3)
