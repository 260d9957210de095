"""Printed symbols: `f'c`, `phi M_n`, `M_LL+IM`, `E^+`."""

import re
from dataclasses import replace

from .frozen import frozen

_NAMES = (
    "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau "
    "phi chi psi omega"
)
_LETTERS = dict(zip(_NAMES.split(), "αβγδεζηθικλμνξπρστϕχψω", strict=True))
GREEK = {**_LETTERS, **{name.title(): letter.upper() for name, letter in _LETTERS.items()}}
_GLYPH = re.compile(r"(?P<base>[^_^']+)(?P<prime>'*)_?(?P<sub>[^^]*)(\^(?P<sup>.*))?")


@frozen
class Glyph:
    base: str
    sub: str = ""
    sup: str = ""


Symbol = tuple[Glyph, ...]


def parse_symbol(text: str) -> Symbol:
    """Words are set side by side. In each, `_` starts the subscript and `^` the superscript."""
    plain = re.sub(r"[\\{}]", "", text).replace("’", "'").replace("′", "'")
    return tuple(_glyph(word) for word in plain.split()) or (Glyph(text),)


def symbol_for(name: str) -> Symbol:
    """The symbol for a name with none of its own: `phi_M_n` is φMₙ, `max_width` is two words."""
    head, *rest = name.rpartition(".")[2].split("_")
    if head in GREEK and len(rest) > 1 and len(rest[0]) == 1:
        return parse_symbol(f"{head} {'_'.join(rest)}")
    if head not in GREEK and "'" not in head and len(head) > 2 and head.islower():
        return (Glyph(" ".join([head, *rest])),)
    return parse_symbol("_".join([head, *rest]))


def qualified(symbol: Symbol, word: str) -> Symbol:
    """The symbol with one more subscript, to tell it from another that prints alike."""
    last = symbol[-1]
    return (*symbol[:-1], replace(last, sub=f"{last.sub},{word}" if last.sub else word))


def _glyph(word: str) -> Glyph:
    parts = _GLYPH.fullmatch(word)
    if not parts:
        return Glyph(word)
    sub = ",".join(GREEK.get(part, part) for part in parts["sub"].split("_"))
    sup = "′" * len(parts["prime"]) + (parts["sup"] or "")
    return Glyph(GREEK.get(parts["base"], parts["base"]), sub, sup)
