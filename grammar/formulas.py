"""Formula text to a tree."""

import math
import re
from dataclasses import replace
from functools import cache, lru_cache
from pathlib import Path

from lark import Lark, Token, Transformer, UnexpectedInput, v_args

from . import limits
from .decoding import plain_marks
from .nodes import Text
from .parsers import parser_for
from .problems import InputError, Place, fault
from .quantities import parse_quantity
from .tree import MEMBER, NEGATE, Apply, BarsLiteral, Choice, Name, Number, Tree, Truth, depth_of
from .unit_names import UNITS, parse_unit

_WORDS: dict[str, Tree] = {"yes": Truth(True), "no": Truth(False), "none": BarsLiteral(0)}
_SPELLINGS = {"=": "==", "<>": "!=", "≠": "!=", "≤": "<=", "≥": ">=", "**": "^"}
_HINT = "write * for every product and ^ for a power, match each bracket, and quote each choice"
_IF_CALL = re.compile(r"(?<![\w.])(i?if|ifs)\s*\(", re.IGNORECASE)
# An id may be spelled so, and these are sought only in a formula that cannot be read.
_IF_WORD = re.compile(r"(?<![\w.])if(?![\w.])|\?(?=.*:)")


def parse_formula(source: Text) -> Tree:
    text, place = source.text, source.place
    if len(text) > limits.FORMULA_LENGTH:
        raise too_long(place)
    _refuse_if(source, _IF_CALL)
    try:
        tree = _parse(plain_marks(text))
    except UnexpectedInput as error:
        _refuse_if(source, _IF_WORD)
        ended = getattr(getattr(error, "token", None), "type", "") == "$END"
        at = len(text.rstrip()) if ended else error.pos_in_stream or 0
        what = "it ends too soon" if ended else f"`{text[at : at + 20].strip()}` is unexpected"
        message = f"cannot read the formula: {what}"
        raise fault("formula-syntax", message, place.within(text, at), _HINT) from error
    except InputError as error:
        _refuse_if(source, _IF_WORD)
        raise InputError(*(replace(each, place=place) for each in error.problems)) from error
    if depth_of(tree) > limits.FORMULA_DEPTH:
        raise too_long(place)
    return tree


def _refuse_if(source: Text, pattern: re.Pattern[str]) -> None:
    unquoted = re.sub(r""""[^"]*"|(?<!\w)'[^']*'""", lambda m: " " * len(m[0]), source.text)
    if found := pattern.search(unquoted):
        hint = (
            "in place of `formula:`, write `cases:` with a line for each way, such as "
            "`wide: {when: S > 10 ft, formula: 9 in}` and then `otherwise: 8 in`"
        )
        place = source.place.within(source.text, found.start())
        raise fault("formula-syntax", "a formula has no `if`", place, hint)


def too_long(place: Place) -> InputError:
    message = (
        f"the formula is too large (the limits are {limits.FORMULA_LENGTH:,} characters "
        f"and {limits.FORMULA_DEPTH} operations deep)"
    )
    return fault("too-large", message, place, "split it into several provisions")


@lru_cache(maxsize=8192)
def _parse(text: str) -> Tree:
    return _parser().parse(text)  # pyright: ignore[reportReturnType]


@cache
def _parser() -> Lark:
    # Any word after a number is taken for a unit, so that `2 S` gets a clear message. The unit
    # goes on only through other units with no space between: `12 in/ft`, but `12 in / s`.
    known = "|".join(sorted((name for name in UNITS if name.isalpha()), key=len, reverse=True))
    power = r"(\^-?[0-9]+(?![0-9.])|[²³⁴])?"
    first = r"(?!(and|or|not)\b)(°F|[°%]|[A-Za-z][A-Za-z0-9_]*)"
    unit = rf"UNIT.3: /{first}{power}([*\/]({known})(?![A-Za-z0-9_.(']){power})*/"
    grammar = Path(__file__).with_name("formula.lark").read_text("utf-8")
    return parser_for(f"{grammar}\n{unit}\n", _Build())


def _apply(operator: Token, *args: Tree) -> Apply:
    return Apply(_SPELLINGS.get(operator, str(operator)), args, operator.start_pos or 0)


@v_args(inline=True)
class _Build(Transformer):
    def bare(self, name: Token, unit: Token) -> Tree:
        return Name(str(name), parse_unit(unit, None))

    def logic(self, *parts: Tree | Token) -> Tree | Token:
        if len(parts) == 1:
            return parts[0]
        operators = [part for part in parts if isinstance(part, Token)]
        return _apply(operators[0], *(part for part in parts if not isinstance(part, Token)))

    def prefix(self, operator: Token, operand: Tree) -> Tree:
        if operator == "+":
            return operand
        return Apply(NEGATE if operator == "-" else "not", (operand,), operator.start_pos or 0)

    def chain(self, *parts: Tree | Token) -> Tree:
        sides = [part for part in parts if not isinstance(part, Token)]
        relations = [part for part in parts if isinstance(part, Token)]
        links = [_apply(sign, *sides[i : i + 2]) for i, sign in enumerate(relations)]
        return links[0] if len(links) == 1 else Apply("and", tuple(links))

    def member(self, item: Tree, negated: Token | None, at: Token, among: tuple[Tree, ...]) -> Tree:
        test = Apply(MEMBER, (item, *among), at.start_pos or 0)
        return Apply("not", (test,)) if negated else test

    def infix(self, left: Tree, operator: Token, right: Tree) -> Tree:
        return _apply(operator, left, right)

    def name(self, token: Token) -> Tree:
        return _WORDS.get(token) or Name(str(token), offset=token.start_pos or 0)

    def call(self, name: Token, arguments: tuple[Tree, ...]) -> Tree:
        if name in ("and", "or", MEMBER):
            raise fault("formula-syntax", f"`{name}` goes between two things", None, _HINT)
        return _apply(name, *arguments)

    def arguments(self, *arguments: Tree) -> tuple[Tree, ...]:
        return arguments

    def choice(self, token: Token) -> Tree:
        return Choice(token[1:-1])

    def spaced_bars(self, size: Token, spacing: Number) -> Tree:
        return BarsLiteral(int(size[1:]), Number(spacing.digits, spacing.unit or (("in", 1),)))

    def counted_bars(self, count: Token, size: Token) -> Tree:
        if not count.isdigit():
            raise fault("formula-syntax", f"`{count}` is no count of bars", None, "write 4 #5")
        return BarsLiteral(int(size[1:]), count=int(count))

    def number(self, digits: Token, unit: Token | None) -> Number:
        if not math.isfinite(float(digits)):
            raise fault("bad-value", f"`{digits}` is too large", None, "check the number")
        try:
            return Number(str(digits), parse_unit(unit, None) if unit else ())
        except InputError as error:
            problem = error.problems[0]
            hint = f"for a product write {digits} * {unit}; for a unit, {problem.hint}"
            raise fault(problem.code, problem.message, None, hint) from error

    def feet_inches(self, token: Token) -> Number:
        length = parse_quantity(token)
        return Number(re.sub(r"\.0$", "", repr(length.number)), length.unit)
