"""Equations as MathML.

Browsers do not break a line of MathML, so an equation is written as several pieces that CSS wraps.
"""

from collections.abc import Callable
from functools import lru_cache
from html import escape

from ...engine.formulas import layout as box
from ...engine.formulas.layout import Box
from ...grammar.frozen import frozen
from ...grammar.symbols import Glyph, Symbol
from ...grammar.tree import NEGATE
from ...grammar.unit_names import UnitTerms
from .breaking import RELATIONS, flattened, split_before
from .typography import SIGNS, digits_and_exponent, unit_suffix


@frozen
class MathML:
    """`link` gives the address of the step that defines an id, or None."""

    link: Callable[[str], str | None] = lambda _: None

    def equation(self, node: Box) -> str:
        sides = split_before(flattened(node), RELATIONS)
        return f'<span class="equation">{"".join(map(self._side, sides))}</span>'

    def _side(self, items: list[Box]) -> str:
        terms = []
        for term in split_before(items, ("+", "-")):
            pieces = "".join([self._math(piece) for piece in split_before(term, ("*",))])
            terms.append(f"<span>{pieces}</span>")
        return f"<span>{''.join(terms)}</span>"

    def _math(self, items: list[Box]) -> str:
        inside = "".join([self.of(item) for item in items])
        role = ' role="group"' if "<a " in inside else ""  # The role of math would hide its links.
        return f'<math displaystyle="true"{role}>{inside}</math>'

    def of(self, node: Box) -> str:
        # Most boxes are one of these four, which `match` would take longer to tell.
        if type(node) is box.Sign:
            return _sign(node.text)
        if type(node) is box.Amount:
            return self._linked(_amount(node.digits, node.unit), node.id)
        if type(node) is box.Variable:
            return self._linked(_symbol(node.symbol), node.id)
        if type(node) is box.Row:
            return f"<mrow>{''.join([self.of(item) for item in node.items])}</mrow>"
        match node:
            case box.Word(text, quoted):
                return f"<mn>{escape(f'“{text}”' if quoted else text)}</mn>"
            case box.Fraction(top, bottom):
                full = '<mrow displaystyle="true">'
                return f"<mfrac>{full}{self.of(top)}</mrow>{full}{self.of(bottom)}</mrow></mfrac>"
            case box.Power(base, exponent):
                return f"<msup>{self.of(base)}{self._exponent(exponent)}</msup>"
            case box.Root(body):
                return f"<msqrt>{self.of(body)}</msqrt>"
            case box.Brackets(body):
                return _fenced(self.of(body))
            case box.Call(name, args):
                inside = _fenced("<mo>,</mo>".join(map(self.of, args)))
                return f"<mrow><mtext>{escape(name)}</mtext>{inside}</mrow>"
            case box.Each("sum", body):
                return f'<mrow><mo largeop="false">∑</mo>{_fenced(self.of(body))}</mrow>'
            case box.Each(name, body):
                return self.of(box.Call(name, (body,)))
        raise AssertionError(f"unfilled slot: {node}")

    def _linked(self, maths: str, id: str) -> str:
        if not id or (address := self.link(id)) is None:
            return maths
        return f"<mi>{_anchor(address, id)}<math>{maths}</math></a></mi>"

    def _exponent(self, node: Box) -> str:
        match node:
            case box.Fraction(box.Amount() as top, box.Amount() as bottom):
                slash = '<mo lspace="0" rspace="0">/</mo>'
                return f"<mrow>{self.of(top)}{slash}{self.of(bottom)}</mrow>"
        return self.of(node)


@lru_cache(maxsize=4096)
def _anchor(address: str, id: str) -> str:
    return f'<a href="{escape(address)}" title="{escape(id)}">'


@lru_cache
def _sign(text: str) -> str:
    if text in ("and", "or", "not"):
        return f'<mo lspace="0.5em" rspace="0.5em">{text}</mo>'
    form = "prefix" if text == NEGATE else "infix"
    return f'<mo form="{form}">{escape(SIGNS.get(text, text))}</mo>'


def _fenced(inside: str) -> str:
    stretch = "" if "<mfrac>" in inside or "<mo>(" in inside else ' stretchy="false"'
    return f"<mrow><mo{stretch}>(</mo>{inside}<mo{stretch}>)</mo></mrow>"


@lru_cache(maxsize=4096)
def _amount(digits: str, terms: UnitTerms) -> str:
    mantissa, exponent = digits_and_exponent(digits)
    scale = exponent and f"<mo>×</mo><msup><mn>10</mn><mn>{exponent}</mn></msup>"
    unit = terms and f'<mtext class="unit">{escape(unit_suffix(terms))}</mtext>'
    return f"<mrow><mn>{mantissa}</mn>{scale}{unit or ''}</mrow>"


@lru_cache(maxsize=1024)
def _symbol(symbol: Symbol) -> str:
    return f"<mrow>{''.join(map(_glyph, symbol))}</mrow>"


def _glyph(glyph: Glyph) -> str:
    base = f"<mi>{escape(glyph.base)}</mi>"
    if glyph.sup and not glyph.sup.strip("′"):
        # The font draws its prime raised already.
        primed = f"<mrow>{base}<mn>{glyph.sup}</mn></mrow>"
        return f"<msub>{primed}<mtext>{escape(glyph.sub)}</mtext></msub>" if glyph.sub else primed
    sub = f"<mtext>{escape(glyph.sub)}</mtext>"
    sup = f'<mo lspace="0" rspace="0">{escape(glyph.sup)}</mo>'
    if glyph.sub and glyph.sup:
        return f"<msubsup>{base}{sub}{sup}</msubsup>"
    if glyph.sub or glyph.sup:
        return f"<msub>{base}{sub}</msub>" if glyph.sub else f"<msup>{base}{sup}</msup>"
    return base
