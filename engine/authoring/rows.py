"""Choices and the table rows that they look up, where a pack has left the two out of step."""

from collections.abc import Callable, Iterator

from ...grammar.frozen import frozen
from ...grammar.problems import Place, Problem
from ..model.definitions import Cases, Extreme, Lookup, Table, parts_of
from ..model.dependencies import needed_by
from ..model.rules import Provision, RuleSet
from ..values.kinds import Cell

IsOwn = Callable[[Place], bool]


@frozen
class _Match:
    """`reader` finds a row of `table` by the value of `chooser`, in the column at `index`."""

    reader: Provision
    chooser: Provision
    table: Provision
    index: int


def row_faults(rules: RuleSet, is_own: IsOwn) -> list[Problem]:
    matches = list(_matches(rules))
    lacking = {e.message: e for m in matches for e in _choices_with_no_row(m, rules, is_own)}
    return [
        *lacking.values(),
        *dict.fromkeys(_rows_with_no_choice(matches, is_own)),
        *(each for table in rules.in_force() for each in _replaced_rows(table, is_own)),
    ]


def _matches(rules: RuleSet) -> Iterator[_Match]:
    for reader in rules.in_force():
        for lookup in (part for part in parts_of(reader.definition) if isinstance(part, Lookup)):
            for key in () if lookup.asks else lookup.keys:
                chooser = rules.provisions.get(key.at.named or "")
                if chooser and chooser.kind.choices:
                    index = [name for name, _ in lookup.columns].index(key.column)
                    yield _Match(reader, chooser, rules.provisions[lookup.table], index)


def _choices_with_no_row(match: _Match, rules: RuleSet, is_own: IsOwn) -> Iterator[Problem]:
    chooser, table = match.chooser, match.table
    places = [each.place for p in (chooser, table, match.reader) for each in reversed(p.layers)]
    place = next(filter(is_own, places), None)
    if not place or not isinstance(table.definition, Table) or _is_guarded(match, rules):
        return
    listed = {row[match.index] for row in table.definition.rows.cells}
    listed.update(_left_blank(match, rules))
    for choice in chooser.kind.choices:
        if choice not in listed:
            message = f"the choice `{choice}` of `{chooser.id}` has no row in `{table.id}`"
            hint = "add its row, of blanks if nothing is known; `override: amend` keeps the rest"
            yield Problem("no-row", message, place, hint, level="warning")


def _left_blank(match: _Match, rules: RuleSet) -> Iterator[Cell]:
    """The choices whose row in the first wording says nothing, so that to lose it is no loss."""
    first = rules.provisions[match.table.layers[0].id].definition
    for row in first.rows.cells if isinstance(first, Table) else ():
        cells = [cell for cell in row if cell is not None]
        yield from cells if len(cells) == 1 else ()


def _is_guarded(match: _Match, rules: RuleSet) -> bool:
    """Whether a condition on the choice may keep some of its values from the table."""
    conditions = [
        condition
        for each in (match.reader, match.table)
        for condition in (each.applies_if, *(limit for _, limit in each.valid_if))
    ]
    for part in parts_of(match.reader.definition):
        conditions += [o.when for o in part.options] if isinstance(part, Cases | Extreme) else []
    named = [operand.id for each in conditions if each for operand in each.operands]
    return match.chooser.id in needed_by(rules, named)


def _rows_with_no_choice(matches: list[_Match], is_own: IsOwn) -> Iterator[Problem]:
    for match in matches:
        table, column = match.table.definition, (match.table.id, match.index)
        choosers = [each.chooser for each in matches if (each.table.id, each.index) == column]
        offered = {choice for each in choosers for choice in each.kind.choices}
        if not isinstance(table, Table):
            continue
        for row, source in zip(table.rows.cells, table.sources, strict=False):
            if source.cite and is_own(source.place) and row[match.index] not in offered:
                message = f"the row `{row[match.index]}` is not a choice of `{choosers[0].id}`"
                hint = f"add it to `{choosers[0].id}` too, spelled alike, with `override: amend`"
                yield Problem("no-choice", message, source.place, hint, level="warning")


def _replaced_rows(table: Provision, is_own: IsOwn) -> Iterator[Problem]:
    for source in table.definition.sources if isinstance(table.definition, Table) else ():
        if source.replaces and is_own(source.place):
            message = f"this row of `{table.id}` prevails over one below, which differs"
            hint = "if both are to stay, give yours another name"
            related = (("the one below is here", source.replaces),)
            yield Problem("replaced-row", message, source.place, hint, related, "warning")
