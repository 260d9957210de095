import pytest

from deckrules.app.workbench.entries import cells_of, completed, in_field
from deckrules.engine import InputError
from deckrules.engine.values.kinds import Kind
from deckrules.engine.values.units import read_unit


def number(unit):
    return Kind("number", read_unit(unit)) if unit else Kind("number")


LOADS = Kind("list", columns=(("x", number("ft")), ("weight", number("klf"))))


@pytest.mark.parametrize(
    ("typed", "unit", "saved"),
    [
        ("9", "ft", "9 ft"),
        ("8 1/2", "in", "8 1/2 in"),
        ("10'-3\"", "ft", "10'-3\""),
        ("9 ft - 3 in", "ft", "9'-3\""),
        ("=9 ft - 3 in", "ft", "8.75 ft"),
        ("4000 psi", "ksi", "4000 psi"),
        ("2", "%", "2 %"),
        ("5", "", "5"),
        ("41 ft/4", "ft", "10.25 ft"),
        ("41 ft / 3", "ft", "13'-8\""),
        ("=41/4", "ft", "10.25 ft"),
        ("41/5", "ft", "8.2 ft"),
        ("(47'-8\" - 2*3'-4\")/4", "ft", "10.25 ft"),
        ("2 ft + 3 in", "in", "27 in"),
        ("90-65 + 0", "deg", "25 deg"),
        ("2 in * 150 pcf", "psf", "25 psf"),
        ("2,5", "in", "2,5"),
        ("nine", "ft", "nine"),
    ],
)
def test_a_field_takes_what_a_cell_would(typed, unit, saved):
    assert completed(typed, number(unit)) == saved


@pytest.mark.parametrize(
    ("typed", "message"),
    [
        ("10-3", "two ways"),
        ('10-3"', "two ways"),
        ("81/2", "two ways"),
        ("9 ft + 3", "mixes a length"),
        ("9 ft * 2 ft", "an area"),
        ("9 ft/0", "by zero"),
        ("2 * span", "more than arithmetic"),
    ],
)
def test_what_could_be_misread_is_refused(typed, message):
    with pytest.raises(InputError, match=message):
        completed(typed, number("ft"))


def test_only_the_fields_own_unit_is_left_out():
    assert [in_field(text, number("in")) for text in ("9 in", "9 ft", "1 ft 3 in")] == [
        "9", "9 ft", "1 ft 3 in",
    ]  # fmt: skip


def test_a_grid_is_saved_as_a_list_with_units():
    sent = '[{"name": "median, #1", "x": "17\'-6\\"", "weight": "0.6"}]'
    saved = completed(sent, LOADS)
    assert cells_of(saved, LOADS) == [{"name": "median, #1", "x": "17'-6\"", "weight": "0.6 klf"}]
    bays = Kind("list", columns=(("S", number("ft")),))
    assert completed('[{"S": "9"}, {"S": "21 ft/2"}]', bays) == "[9 ft, 10.5 ft]"


def test_a_list_that_a_grid_cannot_hold_whole_stays_text():
    assert cells_of("[{x: 1 ft, wieght: 2 klf}]", LOADS) is None
