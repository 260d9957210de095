import pickle
from dataclasses import field, replace

import pytest

from deckrules.grammar.frozen import frozen


@frozen
class Bar:
    size: int


@frozen
class Callout(Bar):
    spacing: float = 6.0
    note: str = field(default="", compare=False, repr=False)
    laps: tuple = field(default_factory=tuple)

    def __post_init__(self):
        if self.spacing <= 0:
            raise ValueError("no spacing")


def test_it_compares_hashes_and_prints_by_its_fields():
    one = Callout(5, note="top")
    assert one == Callout(5, 6.0, "bottom") and hash(one) == hash(Callout(5))
    assert one != Callout(5, 7.0) and one != Bar(5) and one != (5, 6.0, ())
    assert repr(one) == "Callout(size=5, spacing=6.0, laps=())"
    assert pickle.loads(pickle.dumps(one)).note == "top"


def test_one_field_is_compared_as_one_of_several_would_be():
    nan = float("nan")
    assert Bar(nan) == Bar(nan)


def test_a_copy_is_checked_as_the_original_was():
    assert replace(Callout(5), spacing=8.0) == Callout(5, 8.0)
    with pytest.raises(ValueError, match="no spacing"):
        replace(Callout(5), spacing=0.0)
