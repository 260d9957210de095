"""The provisions that differ, side by side."""

from collections import Counter
from collections.abc import Iterator, Sequence
from typing import Any

from ...engine.diff.cells import changed_cells
from ...engine.diff.changes import Change
from ...engine.diff.comparison import Comparison
from ...engine.diff.runs import Side
from ...engine.formulas.ids import is_superseded
from ...engine.model.rules import Provision
from ..catalogue.typeset import particulars, wording
from ..document import Phrase, Section, Span, Table, TableRow
from ..maths.numbers import MOST_DIGITS, counted, value_box
from ..phrases import joined
from .wording import INDENT

Cells = tuple[Phrase, ...]
KINDS = ("changed", "added", "removed", "equivalent")
MOST_WORDED = 40
_SAME = Span("the same", "soft")


def tally_of(changes: Sequence[Change]) -> str:
    counts = Counter(each[0].kind for each in _as_written(changes))
    said = [f"{counts[kind]} {kind}" for kind in KINDS if counts[kind]]
    return f"of the clauses, {', '.join(said)}" if said else "no clause differs"


def change_list(
    changes: Sequence[Change], first: Side, side: Side, whole: bool
) -> Iterator[Section]:
    """Each clause in its wordings or, where they are many and not wanted `whole`, their counts."""
    clauses = _as_written(changes)
    if whole or len(clauses) <= MOST_WORDED:
        yield from change_sections(changes, first, side)
        return
    topics: dict[str, Counter[str]] = {}
    for change, *_ in clauses:
        topics.setdefault(change.provision.topic, Counter())[change.kind] += 1
    ranked = sorted(topics.items(), key=lambda pair: (-pair[1]["changed"], -pair[1].total()))
    if rest := ranked[MOST_WORDED:]:
        others = sum((counts for _, counts in rest), Counter[str]())
        ranked[MOST_WORDED:] = [(counted(len(rest), "other topic"), others)]
    rows = (TableRow((topic, *(str(n[kind] or "") for kind in KINDS))) for topic, n in ranked)
    table = Table(("Topic", *map(str.capitalize, KINDS)), tuple(rows), right=(1, 2, 3, 4))
    yield Section("Clauses that differ, by topic", (table,))


def change_sections(
    changes: Sequence[Change], first: Side, side: Side, every_id: bool = False
) -> Iterator[Section]:
    """Changed, added, removed and equivalent clauses: each group that has any."""
    for kind in KINDS:
        if not (clauses := [each for each in _as_written(changes) if each[0].kind == kind]):
            continue
        rows = []
        for uses in clauses:
            change, ids = _most_usual(uses), ", ".join(each.id for each in uses)
            one_sided = kind in ("added", "removed")
            cells, *lines = (_alone if one_sided else _side_by_side)(change, first, side)
            said = ", ".join([*change.aspects, *([f"{len(uses)} uses"] if uses[1:] else [])])
            name = [Span("" if uses[1:] else ids, "code"), Span(said and f"({said})", "soft")]
            title = joined([change.provision.title, *(each for each in name if each.text)], " ")
            rows.append(TableRow((title, *cells), change.id, strong=True))
            if every_id and uses[1:]:
                lines.append((Span("ids", "soft"), ids, "")[: len(cells) + 1])
            rows += [TableRow((joined([INDENT, label]), *cells)) for label, *cells in lines]
        having = {"added": [side], "removed": [first]}.get(kind, [first, side])
        head = ("Clause", *(each.label for each in having))
        yield Section(f"{kind.capitalize()} ({len(clauses)})", (Table(head, tuple(rows)),))


def change_matrix(comparison: Comparison) -> Table:
    """Each clause that differs anywhere, with what each rule set does to it."""
    columns = [{change.id: change for change in each.changes} for each in comparison.differences]
    first = comparison.sides[0].rules.provisions
    rows: dict[tuple[Phrase, ...], None] = {}
    for id, some in {id: change for column in columns for id, change in column.items()}.items():
        had = id in first and not first[id].withdrawn
        cells = [
            (f"{change.kind} ", Span(change.b.cite if change.b else "", "soft"))
            if (change := column.get(id))
            else Span("same" if had else "", "soft")
            for column in columns
        ]
        rows[some.provision.title, first[id].cite if had else "", *cells] = None
    head = ("Clause", *(side.label for side in comparison.sides))
    return Table(head, tuple(map(TableRow, rows)))


def _as_written(changes: Sequence[Change]) -> list[list[Change]]:
    """A change to a template is one change, wherever the template is used."""
    found: dict[object, list[Change]] = {}
    for change in changes:
        places = [each and each.place for each in (change.a, change.b)]
        # A use can differ in what it hands to an unchanged template, and then stands alone.
        is_shared = change.provision.layers[-1].template and places[0] != places[1]
        found.setdefault((*places, change.aspects, is_shared or change.id), []).append(change)
    return list(found.values())


def _most_usual(uses: Sequence[Change]) -> Change:
    """Of a template's uses, one whose symbols most of them share."""
    symbols = [
        tuple(operand.symbol for each in use.provision.formulas() for operand in each.operands)
        for use in uses
    ]
    shares = Counter(symbol for each in symbols for symbol in set(each))
    return max(
        zip(uses, symbols, strict=True), key=lambda pair: sum(map(shares.__getitem__, pair[1]))
    )[0]


def _alone(change: Change, first: Side, side: Side) -> Iterator[Cells]:
    provision = change.provision
    lines = wording(provision, (side if change.b else first).rules)
    withdrawn = None if change.b else side.rules.provisions.get(change.id)
    clause = provision.cite + (f", withdrawn by {withdrawn.cite}" if withdrawn else "")
    if provision.severity == "should":
        lines["severity"] = "should"
    if note := (withdrawn or provision).note:
        lines["note"] = note
    yield (clause,)
    yield from ((Span(label, "soft"), text) for label, text in lines.items())


def _side_by_side(change: Change, first: Side, side: Side) -> Iterator[Cells]:
    a, b = change.a, change.b
    assert a and b
    yield _clause(a), _clause(b)
    old, new = wording(a, first.rules), wording(b, side.rules)
    is_worded_alike = old == new
    if change.kind == "equivalent" and is_worded_alike:
        old = new = {}
    lines: list[Cells] = [
        (label, text, _SAME if text == new.get(label) else new.get(label, ""))
        for label, text in (dict.fromkeys([*old, *new], "") | old).items()
    ]
    old, new = (particulars(each) | {"title": each.title} for each in (a, b))
    unsaid = {"calculation"} - {*change.aspects}
    unsaid |= {"note"} if change.kind == "changed" else set()
    unsaid |= {"gives"} if a.is_input or b.is_input else set()
    lines += [(k, old[k], new[k]) for k in old if old[k] != new[k] and k not in unsaid]
    # Two formulas can print alike, and yet name different provisions.
    uses = [{id: None for id in each.references() if not is_superseded(id)} for each in (a, b)]
    if is_worded_alike and uses[0].keys() != uses[1].keys():
        only = [[id for id in uses[n] if id not in uses[1 - n]] for n in (0, 1)]
        left, right = (joined((Span(id, "code") for id in ids), ", ") for ids in only)
        lines.append(("only here, uses", left, right))
    if change.kind == "changed" and b.note and b.note != a.note:
        lines.insert(0, ("note", "", b.note))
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
