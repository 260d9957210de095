"""Moves a fault that shows in a shipped file to a line of the author's own pack.

A shipped pack is sound by itself, and its user cannot edit it. The shipped line stays as a remark.
"""

import re
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import replace

from ...grammar.problems import InputError, Place, Problem, reading_order
from ..model.rules import RuleSet
from .folders import MANIFEST, is_shipped


def is_stray(problem: Problem) -> bool:
    return problem.place is not None and is_shipped(problem.place)


def moved_to(place: Place, problem: Problem) -> Problem:
    assert problem.place
    others = [each for each in problem.related if each[1] not in (place, problem.place)]
    return replace(problem, place=place, related=(("the shipped line", problem.place), *others))


def at_own_lines(
    problems: Iterable[Problem], lines: Mapping[str, Place], otherwise: Place | None = None
) -> InputError:
    """Moves each fault to an own line that it cites, or to that of an id which it names."""

    def moved(problem: Problem) -> Problem:
        if not is_stray(problem):
            return problem
        ids = re.findall(r"\w+(?:\.\w+)*", problem.message)
        places = (*(place for _, place in problem.related), *map(lines.get, ids), otherwise)
        own = next((place for place in places if place and not is_shipped(place)), None)
        if own is None:
            return problem
        # A circle lists every edge already.
        is_listed = any(place == problem.place for _, place in problem.related)
        return replace(problem, place=own) if is_listed else moved_to(own, problem)

    return InputError(*sorted(map(moved, problems), key=reading_order))


@contextmanager
def blaming_overrides(rules: RuleSet) -> Iterator[None]:
    """For what is read after loading, such as a shipped drawing that an override has broken."""
    try:
        yield
    except InputError as error:
        lines = {id: provision.place for id, provision in rules.provisions.items()}
        raise at_own_lines(error.problems, lines, Place(str(rules.folder / MANIFEST))) from error
