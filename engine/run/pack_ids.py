"""The id that a pack means, where it names one outside its formulas."""

from ...grammar.problems import Place
from ..formulas.ids import moved_id
from ..load.folders import is_shipped
from ..model.rules import RuleSet
from .givens import find_id


def id_meant(rules: RuleSet, typed: str, place: Place) -> str:
    """A shipped pack means its own provision, even where a user's pack has one of that name."""
    is_moved = is_shipped(place) and moved_id(typed) in rules.provisions
    return moved_id(typed) if is_moved else find_id(rules, typed, place)
