"""Equations as plain text. With numbers, this is the formula language, and can be read back."""

from ...engine.formulas import layout as box
from ...engine.formulas.layout import Box
from ...grammar.symbols import GREEK, Glyph
from ...grammar.tree import NEGATE
from ...grammar.unit_names import unit_text

_SPELT = str.maketrans({"′": "'"} | {letter: name for name, letter in GREEK.items()})
_SIGNS = {NEGATE: "-", "==": " = ", "not": "not ", ",": ", ", "=>": " -> "}


def plain(node: Box | str) -> str:
    match node:
        case str():
            return node
        case box.Amount(digits, unit):
            return f"{digits} {unit_text(unit)}".replace(" 1/", " /").strip()
        case box.Variable(symbol):
            return " ".join(map(_glyph, symbol))
        case box.Word(text, quoted):
            return f'"{text}"' if quoted else text
        case box.Sign(text):
            return _SIGNS.get(text, f" {text} ")
        case box.Row(items):
            return "".join(_factor(item, items[:n]) for n, item in enumerate(items))
        case box.Fraction(top, bottom):
            return f"{_tight(top, product=True)} / {_tight(bottom)}"
        case box.Power(base, exponent):
            return f"{plain(base)}^{_tight(exponent, power=True)}"
        case box.Root(body):
            return f"sqrt({plain(body)})"
        case box.Brackets(body):
            return f"({plain(body)})"
        case box.Call(name, args):
            return f"{name}({', '.join(map(plain, args))})"
        case box.Each(name, body):
            return f"{name}({plain(body)})"
    raise AssertionError(f"unfilled slot: {node}")


def plain_value(node: Box | str) -> str:
    """A value standing alone, where a choice needs no quotes."""
    return node.text if isinstance(node, box.Word) else plain(node)


def _glyph(glyph: Glyph) -> str:
    primes = glyph.sup[: len(glyph.sup) - len(glyph.sup.lstrip("′"))]
    sup = glyph.sup[len(primes) :]
    text = glyph.base + primes + (glyph.sub and f"_{glyph.sub}") + (sup and f"^{sup}")
    return text.translate(_SPELT)


def _factor(item: Box, before: tuple[Box, ...]) -> str:
    follows_times = bool(before) and before[-1] == box.Sign("*")
    return f"({plain(item)})" if follows_times and isinstance(item, box.Fraction) else plain(item)


def _tight(node: Box, product: bool = False, power: bool = False) -> str:
    """A stacked part written on the line, in brackets unless it plainly holds together."""
    match node:
        case box.Amount(digits, unit):
            loose = bool(unit) or digits.startswith("-")
        case box.Row(items):
            loose = not product or any(isinstance(i, box.Sign) and i.text != "*" for i in items)
        case _:
            loose = isinstance(node, box.Fraction) or (power and isinstance(node, box.Power))
    return f"({plain(node)})" if loose else plain(node)
