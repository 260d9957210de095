"""Loads rule sets, from the cache where it can. Only a miss imports the compiler."""

import os
from collections.abc import Collection, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import cache
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING

from ...grammar.cache import cached, keep, recall
from ...grammar.problems import InputError, Place, Problems
from ..model.rules import RuleSet
from ..version import CODE
from .folders import SHIPPED, PackText, find_packs, fingerprint, read_chain, shipped_packs

if TYPE_CHECKING:
    from .pipeline import Compiled

PackNames = str | PathLike[str] | Sequence[str | PathLike[str]]
_KEPT_IN_MEMORY = 32
_loaded: dict[str, RuleSet] = {}


def load_rules(pack: PackNames) -> RuleSet:
    """The rule set for a shipped name, a unique prefix of one, or a pack's folder.

    Several, as a list or as `a,b`, are layered: the later prevails.
    """
    names = pack if isinstance(pack, list | tuple) else [pack]
    return load_named(",".join(map(str, names)), Path())


def load_named(name: str, base: Path, place: Place | None = None) -> RuleSet:
    return load_chain(read_chain(find_packs(name, base, place), place=place))


def load_chain(chain: list[PackText]) -> RuleSet:
    key = fingerprint(chain)
    rules = _loaded.pop(key, None) or _recalled(chain) or _kept(chain).rules
    _loaded[key] = rules
    for longest_unused in list(_loaded)[:-_KEPT_IN_MEMORY]:
        _loaded.pop(longest_unused, None)
    return rules


def load_unsaved(chain: list[PackText]) -> RuleSet:
    """For text that is being typed: each keystroke would push a real rule set out of the cache."""
    return replace(_compiled(chain).rules, fingerprint="")


def _recalled(chain: list[PackText]) -> RuleSet | None:
    """An entry may leave out the provisions that are as they were before the last pack."""
    rules: RuleSet | None = recall(f"rules {fingerprint(chain)}", CODE)
    if rules is None or all(rules.provisions.values()):
        return rules
    below = load_chain(chain[:-1]).provisions
    return replace(rules, provisions={id: own or below[id] for id, own in rules.provisions.items()})


def _compiled(chain: list[PackText]) -> "Compiled":
    """A pack of the user's own is laid on those below it."""
    from .increments import compile_onto
    from .pipeline import compile_whole

    compiled = None
    with suppress(InputError):  # A pack may mend a fault of one below it.
        if chain[1:] and chain[-1].folder.parent != SHIPPED:
            base = chain[:-1]
            ledger = cached(f"ledger {fingerprint(base)}", lambda: _kept(base).ledger(), CODE)
            compiled = compile_onto(chain, load_chain(base), ledger)
    return compiled or compile_whole(chain)


def _kept(chain: list[PackText]) -> "Compiled":
    """Compiles the rules, and keeps them in the cache."""
    from ..formulas.shapes import keep_shapes

    compiled = _compiled(chain)
    rules, kept = compiled.rules, compiled.draft.kept
    own = {id: None if id in kept else provision for id, provision in rules.provisions.items()}
    keep(f"rules {fingerprint(chain)}", replace(rules, provisions=own), CODE)
    keep_shapes()
    return compiled


@cache
def shipped_vocabulary() -> Collection[str]:
    """The ids of every shipped pack. Sizes and times of files are key enough for spelling."""
    files = [Path(root, name) for root, _, names in os.walk(SHIPPED) for name in names]
    key = sorted((str(each), (s := each.stat()).st_size, s.st_mtime_ns) for each in files)

    def list_ids() -> frozenset[str]:
        return frozenset().union(*(_ids_in(read_chain(SHIPPED / name)) for name in shipped_packs()))

    return cached(f"vocabulary {key}", list_ids, CODE)


def vocabulary(folders: Path | Sequence[Path]) -> Collection[str]:
    """The ids of a rule set, found without compiling it."""
    chain = read_chain(folders)
    return cached(f"vocabulary {fingerprint(chain)}", lambda: _ids_in(chain), CODE)


def _ids_in(chain: list[PackText]) -> frozenset[str]:
    from .statements import read_statements
    from .templates import expand

    ignored = Problems()
    return frozenset(placed.id for placed in expand(read_statements(chain, ignored), ignored))
