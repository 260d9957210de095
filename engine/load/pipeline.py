"""The stages from a chain of pack folders to a rule set.

They run on the whole chain, or on what its last pack touches: see `increments.py`.
"""

import math
import re
from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from ...grammar.nodes import as_items, one_of, words
from ...grammar.problems import Problem, Problems
from ..formulas.ids import plain_id
from ..model.definitions import ColumnOf
from ..model.rules import Provision, RuleSet
from .additions import Additions
from .blame import lines_of
from .folders import PackText, fingerprint, named_folders
from .hiding import find_hidings, said_in
from .layering import Clause, layer
from .ledger import Ledger, Note, Shelved
from .linking import link
from .names import Known, Owners
from .ordering import Needs, reading_order, working_order
from .own_lines import at_own_lines
from .places import place_namesakes, place_titles, read_places
from .signatures import Declared, declare
from .statements import PackStatements, content_digest, read_statements
from .templates import Placed, expand


@dataclass(frozen=True, repr=False)
class Draft:
    """Some ids of a chain, or all, layered and declared. `kept` has the notes of the others."""

    packs: list[PackStatements]
    additions: Additions
    placed: list[Placed]
    owners: Owners
    clauses: Mapping[str, Clause]
    broken: set[str]
    titles: Mapping[str, str]
    declared: Declared
    below: Ledger
    kept: Mapping[str, Note]


@dataclass(frozen=True, repr=False)
class Compiled:
    rules: RuleSet
    draft: Draft
    notes: Mapping[str, Note]
    needs: Needs

    def ledger(self) -> Ledger:
        draft, known = self.draft, self.draft.declared.known
        written: dict[str, list[Placed]] = defaultdict(list)
        for each in draft.placed:
            # A file that is borrowed stands in two packs.
            written[f"{each.origin} {each.outermost.place}"].append(each)
        shelf = dict(draft.below.shelf)
        for at, placed in written.items():
            ids = {each.id for each in placed}
            templates = {name for each in placed for name in each.site.templates}
            if before := shelf.get(at):
                ids, templates = ids | before.ids, templates | before.templates
            shelf[at] = Shelved.of(placed[0].outermost, ids, templates)
        packs = tuple(replace(pack, provisions=[]) for pack in draft.packs)
        return Ledger(packs, shelf, self.notes, {**known}, self.needs, known.of_bars, draft.owners)


def compile_rules(chain: list[PackText]) -> RuleSet:
    return compile_whole(chain).rules


def compile_whole(chain: list[PackText]) -> Compiled:
    problems = Problems()
    additions = Additions(read_statements(chain, problems))
    packs = additions.part_statements()
    draft = draft_of(packs, additions, expand(packs, problems), Ledger(), problems)
    return finish(chain, draft, {}, problems)


def draft_of(
    packs: list[PackStatements],
    additions: Additions,
    placed: list[Placed],
    below: Ledger,
    problems: Problems,
) -> Draft:
    """`placed` holds all that is said of some ids. The rest stay as they are `below`."""
    placed, owners = additions.part_ids(placed)
    owners = owners.joined(below.owners)
    clauses, broken = layer(placed, [pack.beside for pack in packs], problems)
    titles = place_titles([section for pack in packs for section in pack.places], problems)
    stated = {each.id for each in placed}
    kept = {id: note for id, note in below.notes.items() if note.owner not in stated}
    # Shipped packs alone must be sound throughout, whenever an id came to them.
    known = Known(owners if additions.users else Owners())
    known.update({id: below.signatures[id] for id in kept})
    known.places = tuple(titles)
    finders = (finder for note in kept.values() for finder in note.finders)
    declared = declare(clauses, known, finders, problems)
    return Draft(packs, additions, placed, owners, clauses, broken, titles, declared, below, kept)


def finish(
    chain: list[PackText], draft: Draft, earlier: Mapping[str, Provision], problems: Problems
) -> Compiled:
    """Compiles the draft's clauses. Those that it keeps are taken from the `earlier` provisions."""
    packs, clauses, titles = draft.packs, draft.clauses, draft.titles
    kept = {id: earlier[id] for id in draft.kept}
    provisions, needs = link(
        clauses, draft.broken, draft.declared, kept, draft.below.needs, problems
    )
    sections = [section for pack in packs for section in pack.places]
    places = read_places(sections, titles, provisions, draft.owners, problems)
    order = working_order(needs, provisions, problems)
    calculations, usual, on_request = _calculations(packs, problems)
    for name in {name for clause in clauses.values() for name in clause.site.calculations}:
        with problems.gather():
            one_of(name, calculations, forgive_case=False)
    if problems.found:
        found = (each for each in problems.found if not _may_be_unread(each, packs))
        raise at_own_lines(found, lines_of(draft.placed), packs[-1].manifest.keys.get("extends"))

    notes = {**draft.kept, **_notes(draft, provisions)}
    topic_orders = {topic: rank for pack in packs for topic, rank in pack.topic_orders.items()}

    def position(id: str) -> Any:
        """A reading of a table of bars stands with its list, or with the bars that it reads."""
        provision = provisions[id]
        at = id if id in notes else provision.for_each or next(provision.formulas()).operands[0].id
        return topic_orders.get(provision.topic, math.inf), provision.topic, notes[at].position, id

    named = named_folders(chain)
    provisions = {id: provisions[id] for id in reading_order(needs, provisions, position)}
    rules = RuleSet(
        packs=tuple(replace(p.pack, is_named=Path(p.pack.folder) in named) for p in packs),
        digest=content_digest(packs, chain),
        provisions=provisions,
        order=order,
        calculations=calculations,
        usual=usual,
        namesakes=(*draft.additions.namesakes, *place_namesakes(sections, titles, provisions)),
        on_request=on_request,
        places=places,
        hidings=tuple(find_hidings(provisions, notes, needs, [pack.beside for pack in packs])),
        fingerprint=fingerprint(chain),
    )
    return Compiled(rules, draft, notes, needs)


def _notes(draft: Draft, provisions: Mapping[str, Provision]) -> dict[str, Note]:
    notes = {
        id: Note(
            plain_id(id),
            clause.site.position,
            clause.fields["cite"].heading.depth,
            clause.tightens,
            said_in(clause),
            draft.declared.finders[id],
            tuple(draft.declared.sought[id]),
        )
        for id, clause in draft.clauses.items()
    }
    for id in provisions.keys() - draft.kept.keys():
        if isinstance(column := provisions[id].definition, ColumnOf):
            notes[id] = Note(column.source, notes[column.source].position)
    return notes


def _may_be_unread(problem: Problem, packs: list[PackStatements]) -> bool:
    """Whether a name is unknown only because the file that may define it is at fault."""
    named = re.search(r"`([\w.]+)`", problem.message)
    if not named or problem.code not in ("unknown-name", "bad-override"):
        return False
    keys = {key.rpartition(".")[2] for pack in packs for key in pack.unread_keys}
    return named[1].rpartition(".")[2] in keys


def _calculations(
    packs: list[PackStatements], problems: Problems
) -> tuple[dict[str, str], tuple[str, ...], tuple[str, ...]]:
    """Every calculation with its title, those run by default, and those run only on request.

    A pack that states no `usual` adds its own calculations to those of the pack below. One that
    states it has no say in those of a pack that it does not extend.
    """
    titles: dict[str, str] = {}
    usual: list[str] = []
    on_request: list[str] = []
    declared: dict[str, int] = {}
    for depth, pack in enumerate(packs):
        with problems.gather():
            own = {name: words(title) for name, title in pack.manifest.block("calculations")}
            new = [name for name in own if name not in titles]
            titles.update(own)
            declared.update(dict.fromkeys(new, depth))
            if stated := pack.manifest.get("on_request"):
                on_request += [one_of(name, titles) for name in as_items(stated)]
            usual += [name for name in new if name not in on_request]
            if stated := pack.manifest.get("usual"):
                kept = [name for name in usual if declared[name] in pack.beside]
                usual = [*dict.fromkeys([*(one_of(n, titles) for n in as_items(stated)), *kept])]
    return titles, tuple(usual), tuple(on_request)
