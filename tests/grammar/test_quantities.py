import pytest

from deckrules.engine import InputError
from deckrules.engine.values.kinds import Bars, Kind
from deckrules.engine.values.typed import read_value
from deckrules.engine.values.units import read_unit
from deckrules.grammar.measures import Quantity
from deckrules.grammar.nodes import Text
from deckrules.grammar.problems import Place
from deckrules.grammar.quantities import parse_quantity
from deckrules.grammar.quantity_parser import parsed


def read(text, kind):
    return read_value(Text(text, Place("job.yaml", 1, 1, text)), kind, "x")


def number(text, unit):
    unit = read_unit(unit)
    return read(text, Kind("number", unit, signed=True)) / unit.factor


@pytest.mark.parametrize(
    ("text", "inches"),
    [
        ("9'-6\"", 114), ("9' 6\"", 114), ("9'6\"", 114), ("9’-6”", 114), ("9′–6″", 114),
        ("9'-6''", 114), ("9' - 6\"", 114), ("9'-6", 114), ("9 ft 6 in", 114),
        ("9 ft. 6 in.", 114), ("9 FEET 6 INCHES", 114), ("9ft-6in", 114), ("9'-6 1/2\"", 114.5),
        ("9'-6½\"", 114.5), ("9'-0 3/4\"", 108.75), ("8 1/2 in", 8.5), ("8-1/2\"", 8.5),
        ("8½\"", 8.5), ("8 ½ in", 8.5), ("¾ in", 0.75), ("3/4\"", 0.75), ("8.5 in.", 8.5),
        ("8.5in", 8.5), ("8.5\xa0in", 8.5), (".5 in", 0.5), ("-0'-6\"", -6), ("−1'-6\"", -18),
        ("9.5'", 114), ("254 mm", 10), ("2.54 m", 100), ("0", 0),
    ],
)  # fmt: skip
def test_a_length_is_what_an_engineer_reads(text, inches):
    assert number(text, "in") == pytest.approx(inches)


@pytest.mark.parametrize(
    ("text", "value", "unit"),
    [
        ("4000 psi", 4, "ksi"), ("4,000 psi", 4, "ksi"), ("4 KSI", 4, "ksi"),
        ("27.6 MPa", 27.6 / 6.894757, "ksi"), ("27.6 N/mm2", 27.6 / 6.894757, "ksi"),
        ("150 pcf", 0.15, "kcf"), ("150 lb/ft³", 0.15, "kcf"), ("20 psf", 0.02, "ksf"),
        ("20 lbs per sq ft", 0.02, "ksf"), ("0.513 klf", 513, "lb/ft"), ("54 k", 54, "kip"),
        ("54 kips", 54, "kip"), ("240 kN", 240 / 4.448222, "kip"),
        ("8 k-ft/ft", 96, "kip*in/ft"), ("8 ft-kips/ft", 8, "kip*ft/ft"),
        ("8 kip·ft/ft", 8, "kip*ft/ft"), ("0.4 in²/ft", 0.4, "in^2/ft"),
        ("0.4 sq. in./ft", 0.4, "in^2/ft"), ("20°", 20, "deg"), ("20º", 20, "deg"),
        ("2%", 2, "%"), ("2e-3 in", 0.002, "in"),
    ],
)  # fmt: skip
def test_units_are_converted(text, value, unit):
    assert number(text, unit) == pytest.approx(value, rel=1e-6)


@pytest.mark.parametrize(
    ("text", "code"),
    [
        ("2,5 in", "bad-value"), ("0,500 in", "bad-value"), ("1,00,000 in", "bad-value"),
        ("81/2 in", "bad-value"), ("8.5 1/2 in", "bad-value"), ("1/0 in", "bad-value"),
        ("9'-14\"", "bad-value"), ("9 6 in", "bad-value"), ("nan in", "bad-value"),
        ("1e999 in", "bad-value"), ("nine in", "bad-value"), ("9", "no-unit"),
        ("9 ksi", "wrong-unit"), ("9 furlongs", "bad-unit"), ("9 in + 2 in", "bad-unit"),
        ("9" * 300, "too-large"),
    ],
)  # fmt: skip
def test_a_doubtful_length_is_refused(text, code):
    with pytest.raises(InputError) as caught:
        number(text, "in")
    (problem,) = caught.value.problems
    assert (problem.code, problem.place.file) == (code, "job.yaml")
    assert problem.hint


@pytest.mark.parametrize(
    ("text", "size", "spacing"),
    [
        ('#4 @ 6"', 4, 6), ("#4@6", 4, 6), ("No. 4 at 6 in", 4, 6), ("no 4 AT 6", 4, 6),
        ("4 @ 1'-6\"", 4, 18), ("#5 bars @ 6½” o.c.", 5, 6.5), ("#10 @ 7 1/2 in", 10, 7.5),
        ("#5 @ 254 mm", 5, 10),
    ],
)  # fmt: skip
def test_bar_callouts(text, size, spacing):
    bars = read(text, Kind("bars"))
    assert (bars.size, bars.spacing) == (size, pytest.approx(spacing))


@pytest.mark.parametrize("text", ["4 #5", "4-#5", "4#5", "4 x #5", "4 No. 5 bars"])
def test_counted_bars(text):
    assert read(text, Kind("bar count")) == Bars(5, count=4)


@pytest.mark.parametrize("text", ["#4", "#4 @ 0", "#0 @ 6", "#4 @ 6 ksi", "#4 @ -6", "none"])
def test_a_doubtful_callout_is_refused(text):
    with pytest.raises(InputError):
        read(text, Kind("bars"))


@pytest.mark.parametrize("text", ["0", "7", "007", "2.5", "0.000001", "123456789012345.5"])
def test_a_plain_decimal_reads_as_the_grammar_would_have_it(text):
    assert parse_quantity(text) == parsed(text, "quantity") == Quantity(float(text))
