"""An equation as the few shapes that typst, Word and LaTeX all have."""

import re
from collections.abc import Iterable
from functools import lru_cache
from typing import Literal, NamedTuple

from ...engine.formulas import layout as box
from ...engine.formulas.layout import Box
from ...grammar.symbols import Glyph, Symbol
from ...grammar.tree import NEGATE
from ...grammar.unit_names import UnitTerms
from .breaking import RELATIONS
from .typography import SIGNS, digits_and_exponent, unit_suffix

_LOWERED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹", "0123456789")


class Atom(NamedTuple):
    """`parts` are the base, subscript and superscript; the top and bottom; or the body."""

    kind: Literal[
        "text", "letter", "relation", "operator", "comma", "prefix",
        "scripts", "fraction", "root", "brackets",
    ]  # fmt: skip
    text: str = ""
    parts: tuple["Atoms", ...] = ()


Atoms = tuple[Atom, ...]


def atoms_of(node: Box) -> Atoms:
    # Most boxes are one of these four, which `match` would take longer to tell.
    if type(node) is box.Sign:
        return _sign(node.text)
    if type(node) is box.Amount:
        return _amount(node.digits, node.unit)
    if type(node) is box.Variable:
        return _symbol(node.symbol)
    if type(node) is box.Row:
        return tuple([atom for item in node.items for atom in atoms_of(item)])
    match node:
        case box.Word(words, quoted):
            return text(f"“{words}”" if quoted else words)
        case box.Fraction(top, bottom):
            return (Atom("fraction", parts=(atoms_of(top), atoms_of(bottom))),)
        case box.Power(base, exponent):
            return _power(atoms_of(base), exponent)
        case box.Root(body):
            return (Atom("root", parts=(atoms_of(body),)),)
        case box.Brackets(body):
            return (bracketed(atoms_of(body)),)
        case box.Call(name, args):
            return (*text(name), bracketed(_listed(map(atoms_of, args))))
        case box.Each(name, body):
            return (*text("Σ" if name == "sum" else name), bracketed(atoms_of(body)))
    raise AssertionError(f"unfilled slot: {node}")


def text(words: str) -> Atoms:
    return (Atom("text", words),) if words else ()


def bracketed(body: Atoms) -> Atom:
    return Atom("brackets", parts=(body,))


def _scripts(base: Atoms, sub: Atoms, sup: Atoms) -> Atom:
    return Atom("scripts", parts=(base, sub, sup))


def _listed(items: Iterable[Atoms]) -> Atoms:
    return tuple(atom for item in items for atom in (Atom("comma", ","), *item))[1:]


@lru_cache(maxsize=64)
def _sign(sign: str) -> Atoms:
    if sign == ",":
        return (Atom("comma", ","),)
    if sign == "not":
        return text("not\xa0")
    kind = "prefix" if sign == NEGATE else "operator"
    return (Atom("relation" if sign in (*RELATIONS, "in") else kind, SIGNS.get(sign, sign)),)


@lru_cache(maxsize=4096)
def _amount(digits: str, unit: UnitTerms) -> Atoms:
    mantissa, exponent = digits_and_exponent(digits)
    scale = (Atom("operator", "×"), _scripts(text("10"), (), text(exponent))) if exponent else ()
    return (*text(mantissa), *scale, *_unit(unit_suffix(unit)))


@lru_cache(maxsize=256)
def _unit(suffix: str) -> Atoms:
    atoms: Atoms = ()
    for name, power in re.findall("([^⁰¹²³⁴-⁹]+)([⁰¹²³⁴-⁹]*)", suffix):
        raised = text(power.translate(_LOWERED))
        atoms += (_scripts(text(name), (), raised),) if raised else text(name)
    return atoms


@lru_cache(maxsize=1024)
def _symbol(symbol: Symbol) -> Atoms:
    """Letters stand side by side, and words a space apart."""
    atoms: Atoms = ()
    for before, glyph in zip((None, *symbol), symbol, strict=False):
        is_word = before is not None and max(len(before.base), len(glyph.base)) > 1
        atoms += (*text("\xa0" if is_word else ""), _glyph(glyph))
    return atoms


def _glyph(glyph: Glyph) -> Atom:
    is_letter = len(glyph.base) == 1 and glyph.base.isalpha()
    sup = SIGNS.get(glyph.sup, glyph.sup)
    base = Atom("letter" if is_letter else "text", glyph.base)
    return _scripts((base,), text(glyph.sub), text(sup)) if glyph.sub or sup else base


def _power(base: Atoms, exponent: Box) -> Atoms:
    raised = atoms_of(exponent)
    match exponent:
        case box.Fraction(box.Amount() as top, box.Amount() as bottom):
            raised = (*atoms_of(top), *text("/"), *atoms_of(bottom))
    match base:
        case (Atom("scripts", _, (letter, sub, ())),):
            return (_scripts(letter, sub, raised),)
    return (_scripts(base, (), raised),)
