"""Units and dimensions. Inside the engine every number is in inches, kips, seconds and radians."""

from fractions import Fraction
from functools import cache, lru_cache

from ...grammar.cache import cached
from ...grammar.frozen import frozen
from ...grammar.problems import Place
from ...grammar.unit_names import UNITS, UnitTerms, parse_unit, unit_text
from ..version import CODE

# Powers of length, force, time, temperature difference and angle. An angle has a dimension of its
# own, so that a skew typed or compared without `deg` is an error.
Dimension = tuple[Fraction | int, ...]
_BASE = ("in", "kip", "sec", "degF", "rad")
NO_DIMENSION: Dimension = (0, 0, 0, 0, 0)
LENGTH: Dimension = (1, 0, 0, 0, 0)
FORCE: Dimension = (0, 1, 0, 0, 0)
ANGLE: Dimension = (0, 0, 0, 0, 1)
_NAMES: dict[Dimension, str] = {
    NO_DIMENSION: "a pure number",
    LENGTH: "a length",
    FORCE: "a force (or a moment per width)",
    ANGLE: "an angle",
    (2, 0, 0, 0, 0): "an area",
    (1, 1, 0, 0, 0): "a moment",
    (-1, 1, 0, 0, 0): "a force per length",
    (-2, 1, 0, 0, 0): "a stress or pressure",
    (-3, 1, 0, 0, 0): "a unit weight",
    (0, 0, 1, 0, 0): "a time",
}


@frozen
class Unit:
    """`factor` turns a number of these units into the engine's units."""

    terms: UnitTerms = ()
    factor: float = 1.0
    dimension: Dimension = NO_DIMENSION

    def __str__(self) -> str:
        return unit_text(self.terms)


PURE = Unit()


@lru_cache(maxsize=1024)
def unit_of(terms: UnitTerms) -> Unit:
    factor, dimension = 1.0, NO_DIMENSION
    for name, power in terms:
        size, base = _definitions()[name]
        factor = factor * size**power if power > 0 else factor / size**-power
        dimension = times(dimension, raised(base, power))
    return Unit(terms, factor, dimension)


def read_unit(text: str, place: Place | None = None) -> Unit:
    return unit_of(parse_unit(text, place))


def base_unit(dimension: Dimension) -> Unit:
    """A unit to print a value in when no provision names one."""
    terms = [(name, int(power)) for name, power in zip(_BASE, dimension, strict=True) if power]
    return Unit(tuple(sorted(terms, key=lambda term: -term[1])), 1.0, dimension)


def times(first: Dimension, second: Dimension) -> Dimension:
    return tuple(a + b for a, b in zip(first, second, strict=True))


def raised(dimension: Dimension, power: Fraction | int) -> Dimension:
    return tuple(each * power for each in dimension)


def describe(dimension: Dimension) -> str:
    powers = [f"{name}^{power}" for name, power in zip(_BASE, dimension, strict=True) if power]
    return _NAMES.get(dimension) or f"a value in {'*'.join(powers)}"


@cache
def _definitions() -> dict[str, tuple[float, Dimension]]:
    return cached("units", _ask_pint, CODE)


def _ask_pint() -> dict[str, tuple[float, Dimension]]:
    import pint

    registry = pint.UnitRegistry()
    definitions = {}
    for name, (spelling, _) in UNITS.items():
        one = registry.Quantity(1.0, spelling)
        powers = {key.strip("[]"): int(power) for key, power in one.dimensionality.items()}  # pyright: ignore
        force = powers.get("mass", 0)
        dimension = (
            powers.get("length", 0) - force,
            force,
            powers.get("time", 0) + 2 * force,
            powers.get("temperature", 0),
            int(name in ("deg", "rad")),
        )
        target = registry.Unit("")
        for base, power in zip(_BASE, dimension, strict=True):
            target *= registry.Unit(UNITS[base][0]) ** power if power else registry.Unit("")
        # pint goes through metres, which leaves noise in the last digit of 12 in/ft.
        definitions[name] = (float(f"{one.m_as(target):.15g}"), dimension)
    return definitions
