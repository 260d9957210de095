"""Loads rule sets, from the cache where it can. Only a miss imports the compiler."""

from collections.abc import Collection, Sequence
from functools import cache
from os import PathLike
from pathlib import Path

from ...grammar.cache import cached
from ...grammar.problems import Place, Problems
from ..model.rules import RuleSet
from ..version import CODE
from .folders import SHIPPED, PackText, find_packs, fingerprint, read_chain, shipped_packs

PackNames = str | PathLike[str] | Sequence[str | PathLike[str]]
_KEPT_IN_MEMORY = 16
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
    def compile_it() -> RuleSet:
        from .pipeline import compile_rules

        return compile_rules(chain)

    key = fingerprint(chain)
    rules = _loaded.get(key) or cached(f"rules {key}", compile_it, CODE)
    if len(_loaded) >= _KEPT_IN_MEMORY:
        _loaded.clear()
    _loaded[key] = rules
    return rules


@cache
def shipped_vocabulary() -> Collection[str]:
    return {id for name in shipped_packs() for id in vocabulary(SHIPPED / name)}


def vocabulary(folders: Path | Sequence[Path]) -> Collection[str]:
    """The ids of a rule set, found without compiling it."""
    chain = read_chain(folders)

    def list_ids() -> frozenset[str]:
        from .statements import read_statements
        from .templates import expand

        ignored = Problems()
        return frozenset(placed.id for placed in expand(read_statements(chain, ignored), ignored))

    return cached(f"vocabulary {fingerprint(chain)}", list_ids, CODE)
