"""The units that may be typed, and their spellings."""

import re

from . import limits
from .problems import Place, fault, suggest

# A unit as written: each word in its standard spelling with its power, in the author's order.
UnitTerms = tuple[tuple[str, int], ...]

# Standard spelling: (the name that pint knows it by, other spellings). A second is `sec`, because
# `s` is a bar spacing in every manual. A pound is a force. A degree Fahrenheit is a difference.
UNITS: dict[str, tuple[str, str]] = {
    "in": ("inch", "inch inches"),
    "ft": ("foot", "foot feet"),
    "yd": ("yard", "yard yards"),
    "mi": ("mile", "mile miles"),
    "mm": ("millimeter", "millimeter millimeters millimetre millimetres"),
    "cm": ("centimeter", ""),
    "m": ("meter", "meter meters metre metres"),
    "km": ("kilometer", ""),
    "lb": ("force_pound", "lbs lbf pound pounds"),
    "kip": ("kip", "k kips"),
    "ton": ("force_short_ton", "tons"),
    "N": ("newton", ""),
    "kN": ("kilonewton", ""),
    "psi": ("force_pound / inch**2", ""),
    "ksi": ("kip / inch**2", ""),
    "psf": ("force_pound / foot**2", ""),
    "ksf": ("kip / foot**2", ""),
    "Pa": ("pascal", ""),
    "kPa": ("kilopascal", ""),
    "MPa": ("megapascal", ""),
    "GPa": ("gigapascal", ""),
    "plf": ("force_pound / foot", ""),
    "klf": ("kip / foot", ""),
    "pcf": ("force_pound / foot**3", ""),
    "kcf": ("kip / foot**3", ""),
    "pci": ("force_pound / inch**3", ""),
    "deg": ("degree", "° degree degrees"),
    "rad": ("radian", "radian radians"),
    "sec": ("second", "second seconds"),
    "hr": ("hour", "hour hours"),
    "day": ("day", "days"),
    "year": ("year", "years yr"),
    "mph": ("mile / hour", ""),
    "kph": ("kilometer / hour", ""),
    "degF": ("delta_degree_Fahrenheit", "°F"),
    "%": ("percent", "percent"),
}
SPELLINGS = {
    spelling.casefold(): name
    for name, (_, others) in UNITS.items()
    for spelling in (name, *others.split())
}
_TERM = re.compile(
    r"\s*(?P<join>[-*/]|per\b)?\s*(?P<shape>(?:sq|cu)\b\.?\s*)?(?P<word>°F\b|[°%]|[A-Za-z]+)\.?"
    r"(?:(?:\^|\*\*)(?P<power>-?[0-9]{1,3})|(?P<digit>[234²³⁴]))?\s*",
    re.IGNORECASE,
)
_POWERS = {"²": 2, "³": 3, "⁴": 4, "2": 2, "3": 3, "4": 4, "sq": 2, "cu": 3}


def parse_unit(text: str, place: Place | None) -> UnitTerms:
    """`k-ft/ft`, `in²/ft`, `sq in per ft`, `1/ft`: read from left to right."""
    text = text.strip()
    terms: list[tuple[str, int]] = []
    at = 1 if text.startswith("1/") else 0
    while at < len(text) or not terms:
        term = _TERM.match(text, at)
        if not term or (term["join"] in ("-", "*") and not terms):
            hint = "write units such as in, ft, ksi, kip*ft/ft or in^2/ft"
            raise fault("bad-unit", f"cannot read `{text}` as a unit", place, hint)
        name = SPELLINGS.get(term["word"].casefold())
        if name is None:
            hint = suggest(term["word"], UNITS, f"the units are: {', '.join(UNITS)}")
            raise fault("bad-unit", f"`{term['word']}` is not a unit", place, hint)
        mark = term["digit"] or (term["shape"] or "")[:2].lower()
        power = int(term["power"] or _POWERS.get(mark, 1))
        terms.append((name, -power if (term["join"] or "").lower() in ("/", "per") else power))
        at = term.end()
    if sum(abs(power) for _, power in terms) > limits.UNIT_POWER:
        raise fault("bad-unit", f"the powers in `{text}` are too high", place, "check the unit")
    return tuple(terms)


def unit_text(terms: UnitTerms) -> str:
    """The standard spelling, which `parse_unit` reads back."""
    text = ""
    for name, power in terms:
        text += ("/" if power < 0 else "*") + name + (f"^{abs(power)}" if abs(power) != 1 else "")
    return text[1:] if text.startswith("*") else text and f"1{text}"
