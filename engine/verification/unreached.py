"""Finds the formulas, checks and branches of a pack that no example reaches.

Each is known by its place in the YAML, so any one use of a template reaches the template's.
"""

from collections.abc import Iterator
from pathlib import Path
from typing import Literal

from ...grammar.frozen import frozen
from ...grammar.problems import Place
from ..formulas.formula import Formula
from ..formulas.ids import plain_id
from ..load.folders import SHIPPED, read_chain, shipped_packs
from ..load.loading import load_chain
from ..model.definitions import (
    Cases,
    ColumnOf,
    Definition,
    Extreme,
    Listing,
    Lookup,
    Require,
    Stated,
    Table,
    parts_of,
)
from ..model.rules import Provision, RuleSet
from ..run.workings import Branches, Contest, Listed, PerRow, Verdict, Working
from .examples import read_examples, run_example

Sort = Literal["formula", "default", "check", "case", "candidate", "row"]
_UNREACHED: dict[Sort, str] = {
    "formula": "works the formula",
    "default": "uses the default",
    "check": "judges the check",
    "case": "takes the case",
    "candidate": "is governed by the candidate",
    "row": "has the row",
}


@frozen
class Target:
    """Something for an example to reach. `labels` lead to it through nested definitions."""

    id: str
    sort: Sort
    labels: tuple[str, ...]
    place: Place

    @property
    def message(self) -> str:
        named = f" `{' / '.join(self.labels)}` of" if self.labels else ""
        joint = " of" if not named and self.sort != "check" else ""
        return f"no example {_UNREACHED[self.sort]}{named}{joint} `{self.id}`"


def unreached(rules: RuleSet) -> list[Target]:
    """What the pack itself states and no example reaches, in the order of its files.

    For a shipped pack, the examples of the shipped packs that extend it count too.
    """
    stated: dict[object, Target] = {}
    reached: set[object] = set()
    folder = rules.folder
    for each in (rules, *extensions_of(folder)):
        for provision in each.provisions.values():
            for target, _ in _targets(provision, None):
                if _owner(target.place, each) == folder and not _awaits_a_row(provision, each):
                    stated.setdefault(_identity(target), target)
        for example in read_examples(each):
            for step in run_example(example, each).steps.values():
                found = _targets(step.provision, step.working)
                reached.update(_identity(target) for target, hit in found if hit)
    left = [target for key, target in stated.items() if key not in reached]
    return sorted(left, key=lambda target: (target.place.file, target.place.line))


def _awaits_a_row(provision: Provision, rules: RuleSet) -> bool:
    """No example can read an optional column that is there only for a later pack to fill."""
    lookup = provision.definition
    if not isinstance(lookup, Lookup) or lookup.asks:
        return False
    table, column = rules.provisions[lookup.table].definition, lookup.read[0]
    index = [name for name, _ in lookup.columns].index(column)
    is_blank = isinstance(table, Table) and all(row[index] is None for row in table.rows.cells)
    return is_blank and lookup.columns[index][1].optional


def _identity(target: Target) -> object:
    # Tightening a check labels the requirements below it, so a check goes by its place alone.
    return target.place, () if target.sort == "check" else target.labels


def extensions_of(folder: Path) -> list[RuleSet]:
    chains = [read_chain(SHIPPED / name) for name in shipped_packs() if folder.parent == SHIPPED]
    return [load_chain(c) for c in chains if any(below.folder == folder for below in c[:-1])]


def _owner(place: Place, rules: RuleSet) -> Path | None:
    """The folder of the pack that holds a place. One pack's folder may lie inside another's."""
    folders = [Path(pack.folder) for pack in rules.packs]
    return next((parent for parent in Path(place.file).parents if parent in folders), None)


def _targets(provision: Provision, working: Working | None) -> Iterator[tuple[Target, bool]]:
    """Each target of a provision, and whether `working` reached it."""
    definition, id = provision.definition, plain_id(provision.id)
    if definition is None or isinstance(definition, Table | ColumnOf | Stated):
        return
    workings = [each for _, each in working.rows] if isinstance(working, PerRow) else [working]
    place = _place_of(definition) or provision.place
    top = Target(id, "default" if provision.is_input else "formula", (), place)
    for each in workings:
        yield from _within(top, definition, each, provision.is_input)


def _within(
    target: Target, definition: Definition, working: Working | None, is_default: bool
) -> Iterator[tuple[Target, bool]]:
    def inner(sort: Sort, label: str, *parts: Definition | None) -> Target:
        place = next(filter(None, map(_place_of, parts)), target.place)
        return Target(target.id, sort, (*target.labels, *filter(None, [label])), place)

    match definition:
        case Extreme() | Cases():
            sort = "case" if isinstance(definition, Cases) else "candidate"
            candidates = working.candidates if isinstance(working, Contest | Branches) else ()
            won = {each.option.label: each.working for each in candidates if each.governs}
            for option in definition.options:
                branch = inner(sort, option.label, option.when, option.body)
                yield from _within(branch, option.body, won.get(option.label), is_default)
        case Require():
            comparisons = working.comparisons if isinstance(working, Verdict) else ()
            judged = {each.requirement.test.place for each in comparisons if each.outcome.known}
            for part in definition.parts:
                yield inner("check", part.label, part.test), part.test.place in judged
        case Listing() if definition.rows:
            kept = working.made if isinstance(working, Listed) and working.outcome.known else ()
            for label, when, cells in definition.rows:
                yield inner("row", label, when, *cells), label in kept
        case Stated():
            # A default with no value leaves no working, and a candidate with none cannot govern.
            if target.sort == "case" and not is_default:
                yield target, working is not None
        case _:
            yield target, working is not None and working.outcome.known


def _place_of(definition: Definition | None) -> Place | None:
    return next((part.place for part in parts_of(definition) if isinstance(part, Formula)), None)
