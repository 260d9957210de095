"""What a workbook's number format makes of a cell: the text that it shows, and what that says."""

import calendar
import operator
import re
from dataclasses import dataclass
from datetime import datetime, timedelta
from decimal import ROUND_HALF_UP, Context, Decimal
from fractions import Fraction
from functools import lru_cache

from ...grammar.frozen import frozen

# The formats that a workbook names by number alone, as a US computer shows them.
BUILT_IN = {
    1: "0", 2: "0.00", 3: "#,##0", 4: "#,##0.00", 5: "$#,##0;($#,##0)", 6: "$#,##0;[Red]($#,##0)",
    7: "$#,##0.00;($#,##0.00)", 8: "$#,##0.00;[Red]($#,##0.00)", 9: "0%", 10: "0.00%",
    11: "0.00E+00", 12: "# ?/?", 13: "# ??/??", 14: "m/d/yyyy", 15: "d-mmm-yy", 16: "d-mmm",
    17: "mmm-yy", 18: "h:mm AM/PM", 19: "h:mm:ss AM/PM", 20: "h:mm", 21: "h:mm:ss",
    22: "m/d/yyyy h:mm", 37: "#,##0;(#,##0)", 38: "#,##0;[Red](#,##0)", 39: "#,##0.00;(#,##0.00)",
    40: "#,##0.00;[Red](#,##0.00)", 45: "mm:ss", 46: "[h]:mm:ss", 47: "mm:ss.0", 48: "##0.0E+0",
    41: '#,##0;(#,##0);"-"', 42: '$#,##0;$(#,##0);$"-"', 43: '#,##0.00;(#,##0.00);"-"',
    44: '$#,##0.00;$(#,##0.00);$"-"',
    **dict.fromkeys((*range(27, 37), *range(50, 59)), "yyyy-mm-dd"),
}  # fmt: skip
DAY_ZERO = datetime(1899, 12, 30)

_TOKEN = re.compile(
    r'"[^"]*"|[\\_*].|\[[^\]]*\]|General|AM/PM|A/P|E[-+]|y+|m+|d+|h+|s+|/[1-9]\d*|.', re.I | re.S
)
_OF_DATE = re.compile(r"\[?(y+|m+|d+|h+|s+)\]?", re.I)
_CONDITION = re.compile(r"\[(<=|>=|<>|<|>|=) *(-?\d+\.?\d*)\]")
_COMPARE = {
    "<": operator.lt, "<=": operator.le, "=": operator.eq,
    ">": operator.gt, ">=": operator.ge, "<>": operator.ne,
}  # fmt: skip
_DIGITS = ("0", "#", "?")
_FRACTION = re.compile(r"(?:([0#?,]+)([^0#?]+))?[0#?]+ */ *([0#?]+|\d+)")
_WIDE = Context(prec=1000, rounding=ROUND_HALF_UP)


@dataclass(frozen=True, slots=True)
class Formatted:
    """A workbook's number with its format. As text, it is what the cell shows."""

    number: float
    code: str

    def __str__(self) -> str:
        section, sign = _section_for(self.number, self.code)
        if section.is_date:
            return _date(self.number, section.tokens)
        digits = _digits(abs(self.number) * section.scale, section.body)
        return f"{sign}{section.before}{digits}{section.after}".strip()

    @property
    def is_date(self) -> bool:
        return _section_for(self.number, self.code)[0].is_date

    @property
    def unrounded(self) -> str:
        """What the cell shows, with all its digits. Empty if the format leaves that in doubt."""
        section, _ = _section_for(self.number, self.code)
        if self.number == 0 and str(self) == "-":
            return "0"
        if section.is_date or not section.body:
            return str(self)
        if fraction := _FRACTION.fullmatch(_written(section.body)):
            if (fraction[2] or "").strip(" -"):
                return ""  # As 9' 6/12", which is not nine feet and half an inch.
        elif any(map(_is_literal, section.body)):
            return str(self)
        before, after = section.before, section.after
        if self.number < 0:
            before, after = re.sub("[-(]", "", before), after.replace(")", "")
        return f"{before}{self.number * section.scale:.15g}{after}".strip()


def shown_text(text: str, code: str) -> str:
    """A format may add to text too, as `@" ft"` does."""
    section = _sections(code)[-1]
    return f"{section.before}{text}{section.after}" if section.body == ("@",) else text


@frozen
class _Section:
    """A format's part between semicolons. `body` runs from its first digit to its last."""

    tokens: tuple[str, ...]
    condition: tuple[str, float] | None
    is_date: bool
    before: str
    body: tuple[str, ...]
    after: str
    scale: float


@lru_cache(maxsize=1024)
def _sections(code: str) -> tuple[_Section, ...]:
    parts: list[list[str]] = [[]]
    for token in _TOKEN.findall(code):
        if token == ";":
            parts.append([])
        else:
            parts[-1].append(token)
    return tuple(map(_section, parts))


def _section(tokens: list[str]) -> _Section:
    found = next(filter(None, map(_CONDITION.fullmatch, tokens)), None)
    at = [n for n, token in enumerate(tokens) if not _is_literal(token) and token not in ",."]
    start, end = (at[0], at[-1] + 1) if at else (len(tokens), len(tokens))
    start -= bool(at) and tokens[start - 1 : start] == ["."]
    end += tokens[end : end + 1] == ["."]
    thousands = 0
    while tokens[end + thousands : end + thousands + 1] == [","]:
        thousands += 1
    return _Section(
        tuple(tokens),
        found and (found[1], float(found[2])),
        any(map(_OF_DATE.fullmatch, tokens)),
        _written(tokens[:start]),
        tuple(tokens[start:end]),
        _written(tokens[end + thousands :]),
        100 ** min(tokens.count("%"), 9) / 1000 ** min(thousands, 9),
    )


def _is_literal(token: str) -> bool:
    is_denominator = token[0] == "/" and token[1:].isdigit()
    return not (is_denominator or token.lower() in (*_DIGITS, ",", ".", "@", "e+", "e-", "general"))


def _written(tokens: tuple[str, ...] | list[str]) -> str:
    """The tokens as they are printed. Padding and colors print nothing."""

    def one(token: str) -> str:
        if token.startswith("[$"):
            return token[2:-1].partition("-")[0]
        return {'"': token[1:-1], "\\": token[1:], "_": "", "*": "", "[": ""}.get(token[0], token)

    return "".join(map(one, tokens))


def _section_for(number: float, code: str) -> tuple[_Section, str]:
    """The section that shows a number, and the sign that goes before it."""
    sections = list(_sections(code)[:3])
    if len(sections) > 1 and sections[-1].body == ("@",):
        sections = sections[:-1]
    usual = [(">" if len(sections) > 2 else ">=", 0.0), ("<", 0.0)]
    for index, section in enumerate(sections[:-1]):
        sign, limit = section.condition or usual[index]
        if _COMPARE[sign](number, limit):
            break
    else:
        index, section = len(sections) - 1, sections[-1]
    has_own_sign = index == 1 and not sections[0].condition
    return section, "-" if number < 0 and section.body and not has_own_sign else ""


def _digits(size: float, body: tuple[str, ...]) -> str:
    pattern = _written(body)
    if not any(token in _DIGITS for token in body):
        return f"{size:.15g}" if body else ""
    if fraction := _FRACTION.fullmatch(pattern):
        return _fraction(size, *fraction.groups())
    if power := re.fullmatch(r"[^.]*\.?(.*)E[-+].*", pattern, re.I):
        return f"{size:.{len(power[1])}E}"
    point = body.index(".") if "." in body else len(body)
    places = [token for token in body[point:] if token in _DIGITS]
    rounded = Decimal(f"{size:.15g}").quantize(Decimal(10) ** -len(places), context=_WIDE)
    whole, _, decimals = f"{rounded:f}".partition(".")
    decimals = decimals.rstrip("0").ljust(places.count("0"), "0")
    return _whole(whole.lstrip("0"), body[:point]) + (f".{decimals}" if places else "")


def _whole(digits: str, pattern: tuple[str, ...]) -> str:
    """Digits fill their places from the right, around any text, as in 27-012 or 12+50."""
    digits = digits.zfill(pattern.count("0"))
    if "," in pattern:
        return re.sub(r"(?<=\d)(?=(\d{3})+$)", ",", digits)
    shown = ""
    for token in reversed(pattern):
        if token in _DIGITS:
            digits, shown = digits[:-1], digits[-1:] + shown
        else:
            shown = _written([token]) + shown
    return digits + shown


def _fraction(size: float, whole: str | None, between: str | None, below: str) -> str:
    if below[0] in _DIGITS:
        top, bottom = Fraction(size).limit_denominator(10 ** len(below) - 1).as_integer_ratio()
    else:
        top, bottom = round(size * int(below)), int(below)
    if whole is None:
        return f"{top}/{bottom}"
    units, top = divmod(top, bottom)
    return f"{f'{units}{between}' if units else ''}{top}/{bottom}" if top else str(units)


def _date(days: float, tokens: tuple[str, ...]) -> str:
    try:
        # Excel counts a February 29 in 1900.
        seconds = round(days * 86400)
        at = DAY_ZERO + timedelta(days < 60, seconds)
    except OverflowError:
        return "########"
    parts = [token.lower() for token in tokens]
    hour = (at.hour - 1) % 12 + 1 if {"am/pm", "a/p"} & {*parts} else at.hour
    month, day = calendar.month_name[at.month], calendar.day_name[at.weekday()]
    words = {
        "mmm": month[:3], "mmmm": month, "mmmmm": month[0], "ddd": day[:3], "dddd": day,
        "y": f"{at:%y}", "yy": f"{at:%y}", "am/pm": f"{at:%p}", "a/p": f"{at:%p}"[:1],
    }  # fmt: skip
    numbers = {"y": at.year, "m": at.month, "d": at.day, "h": hour, "s": at.second}
    elapsed = {"h": seconds // 3600, "m": seconds // 60, "s": seconds}
    letters = {n: part.strip("[")[0] for n, part in enumerate(parts) if _OF_DATE.fullmatch(part)}
    shown = [words.get(part) or _written([t]) for part, t in zip(parts, tokens, strict=True)]
    order = f" {''.join(letters.values())} "
    for nth, (n, letter) in enumerate(letters.items()):
        if parts[n] not in words:
            is_minute = letter == "m" and (order[nth] == "h" or order[nth + 2] == "s")
            number = at.minute if is_minute else numbers[letter]
            number = elapsed.get(letter, number) if parts[n][0] == "[" else number
            shown[n] = str(number).zfill(len(parts[n].strip("[]")))
    return "".join(shown)
