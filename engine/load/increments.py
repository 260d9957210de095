"""Lays one pack on a chain that is compiled already, and compiles only what that pack touches.

That is what it speaks of, and each provision that looked for an id whose signature it changes. The
result is the one that compiling the whole chain gives. Whatever is out of the ordinary, any fault
included, is left to that.
"""

from collections.abc import Iterator

from ...grammar.problems import InputError, Problems
from ..formulas.ids import plain_id
from ..model.rules import RuleSet
from .additions import Additions
from .amendments import keys_from
from .folders import PackText
from .ledger import Ledger
from .linking import directions_of
from .pipeline import Compiled, Draft, draft_of, finish
from .statements import read_statements
from .templates import expand


def compile_onto(chain: list[PackText], rules: RuleSet, ledger: Ledger) -> Compiled | None:
    """`rules` and `ledger` are those of the chain without its last pack."""
    problems = Problems()
    try:
        draft = _draft(chain, ledger, problems)
        if rules.namesakes or not _is_ordinary(draft):
            return None
        compiled = finish(chain, draft, rules.provisions, problems)
    except InputError:
        return None
    return compiled if _keeps_directions(draft, rules, compiled.rules) else None


def _draft(chain: list[PackText], ledger: Ledger, problems: Problems) -> Draft:
    top = read_statements(chain, problems, ledger.packs)[-1]
    amended = {each.name for each in top.templates}
    first = expand([*ledger.packs_with((), amended), top], problems)
    # The functions of bars are declared anew each time, from the tables that give them.
    ids = {each.id for each in first if each.site.depth == len(ledger.packs)}
    ids |= set(ledger.of_bars.values())
    while True:
        additions = Additions([*ledger.packs_with(ids, amended), top])
        packs = additions.part_statements()
        placed = [each for each in expand(packs, problems) if each.id in ids]
        draft = draft_of(packs, additions, placed, ledger, problems)
        problems.raise_any()
        if additions.namesakes or not (more := set(_affected(draft)) - ids):
            return draft
        ids |= more


def _affected(draft: Draft) -> Iterator[str]:
    """The ids that were kept, and that might not compile as they did."""
    below, known = draft.below, draft.declared.known
    changed = {
        id
        for id in (known.keys() | below.signatures.keys()) - draft.kept.keys()
        if known.get(id) != below.signatures.get(id)
    }
    changed |= (draft.owners.own ^ below.owners.own) | (draft.owners.added ^ below.owners.added)
    keys = keys_from(finder for note in below.notes.values() for finder in note.finders)
    for id, note in draft.kept.items():
        if not changed.isdisjoint(note.sought) or draft.declared.keys.get(id) != keys.get(id):
            yield note.owner


def _is_ordinary(draft: Draft) -> bool:
    """Whether the pack leaves alone what any formula may rest on, and takes no kept id."""
    taken = {id.casefold() for id in draft.kept}
    stated = [id for id in draft.declared.known if id not in draft.below.notes]
    columns = [
        f"{id}.{name}" for id in draft.clauses for name, _ in draft.declared.known[id].kind.columns
    ]
    return not (
        draft.additions.namesakes
        or draft.packs[-1].places
        or draft.declared.known.of_bars != draft.below.of_bars
        or any(id.casefold() in taken for id in stated)
        or any(id in draft.kept for id in (*draft.clauses, *columns))
    )


def _keeps_directions(draft: Draft, before: RuleSet, after: RuleSet) -> bool:
    """A new check may leave it unclear which way a limit that was tightened below is stricter."""
    was, now = (directions_of(each.provisions.values()) for each in (before, after))
    tightened = (plain_id(id) for id, note in draft.kept.items() if note.tightens)
    return all(was[id] == now[id] for id in tightened)
