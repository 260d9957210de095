"""Finds the line of an author's pack that keeps a shipped formula from being built."""

import re
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager, suppress
from dataclasses import replace

from ...grammar.frozen import frozen
from ...grammar.problems import InputError, Place, Problem
from ..formulas.dimensions import type_of
from ..formulas.ids import plain_id
from .builder import Builder
from .fields import DECLARATIVE
from .folders import is_shipped
from .layering import Clause
from .names import Known
from .own_lines import at_own_lines, is_stray, moved_to
from .templates import Placed, Site

_MOST_SHOWN = 3
_KEEP_ITS_KIND = "keep what the shipped rule needs, or replace or withdraw that rule too"


@frozen
class Blame:
    """Finds the cause of each clause that could not be built."""

    clauses: Mapping[str, Clause]
    known: Known
    builder: Callable[[Clause], Builder]

    def placed(self, errors: Mapping[str, InputError]) -> InputError:
        """The faults of these clauses. Those that one line causes become one."""
        kept: list[Problem] = []
        caused: dict[Place, list[Problem]] = {}
        # An override's own formula comes before those that use it, as the nearer to the cause.
        for id in sorted(errors, key=lambda id: is_shipped(self.clauses[id].layers[-1].place)):
            for problem in errors[id].problems:
                if is_stray(problem) and (moved := self._moved(self.clauses[id], problem)):
                    assert moved.place
                    caused.setdefault(moved.place, []).append(moved)
                else:
                    kept.append(problem)
        return InputError(*kept, *map(_as_one, caused.values()))

    def _moved(self, clause: Clause, problem: Problem) -> Problem | None:
        id = plain_id(clause.id)
        for other in self._reshaped_for(clause):
            if other.id != clause.id:
                message = f"`{id}` cannot use `{other.id}` as it is here: {problem.message}"
                changed = replace(problem, message=message, hint=_KEEP_ITS_KIND)
                return moved_to(_declaration(other), changed)
        if not is_shipped(clause.layers[-1].place):
            message = f"this does not suit what `{id}` keeps from below: {problem.message}"
            return moved_to(_declaration(clause), replace(problem, message=message))
        return _at_use(clause.site, id, problem)

    def _reshaped_for(self, clause: Clause) -> Iterator[Clause]:
        """The provisions that a clause names, and whose kind of value the author has set."""
        self.known.sought = sought = {clause.id: None}
        with suppress(InputError):
            self.builder(clause).provision()
        for id in list(sought):
            other = self.clauses.get(id) or self.clauses.get(id.rpartition(".")[0])
            if other and not is_shipped(other.layers[-1].place):
                shipped = [layer.id for layer in other.layers if is_shipped(layer.place)]
                if shipped and self._shape(shipped[-1]) != self._shape(other.id):
                    yield other

    def _shape(self, id: str) -> object:
        signature = self.known.get(id)
        return signature and (type_of(signature.kind), signature.over)


def _declaration(clause: Clause) -> Place:
    """The author's line that says what kind of value this is, or else the override's first."""
    keys = (key for key in ("input", *DECLARATIVE, "where") if key in clause.fields)
    places = (clause.fields[key].node.place for key in keys)
    return next((place for place in places if not is_shipped(place)), clause.layers[-1].place)


def _at_use(site: Site, id: str, problem: Problem) -> Problem | None:
    """The author's use of a template: its argument, if the line at fault names but one."""
    use = next((each for each in reversed(site.uses) if not is_shipped(each.place)), None)
    if use is None or problem.place is None:
        return None
    named = set(re.findall(r"[\w']+", problem.place.text))
    problem = replace(problem, message=f"in `{id}`, {problem.message}")
    if problem.code == "unknown-name":
        hint = "give it under `with:`, or use the template that defines it too"
        return moved_to(use.body.need("use").place, replace(problem, hint=hint))
    places = [node.place for name, node in use.body.block("with") if name in named]
    place = places[0] if len(places) == 1 else use.body.keys.get("with", use.place)
    return moved_to(place, replace(problem, hint="check the values under `with:`"))


def _as_one(problems: list[Problem]) -> Problem:
    """Each of the first few distinct lines says what is wrong there."""
    first, *rest = {each.related[0][1]: each for each in problems}.values()
    shown = [(each.message, each.related[0][1]) for each in rest[: _MOST_SHOWN - 1]]
    more = len(rest) - len(shown)
    hint = f"{first.hint} ({more} more not shown)" if more else first.hint
    return replace(first, related=(*first.related, *shown), hint=hint)


@contextmanager
def blaming(clause: Clause) -> Iterator[None]:
    """For a fault in what a clause declares, which may be a field that it keeps from below."""
    try:
        yield
    except InputError as error:
        places = (clause.layers[-1].place, *(use.place for use in reversed(clause.site.uses)))
        own = next((place for place in places if not is_shipped(place)), None)
        raise at_own_lines(error.problems, {}, own) from error


def lines_of(placed: Iterable[Placed]) -> dict[str, Place]:
    """For each id that the author has a hand in, the statement or the use of a template."""
    return {
        each.id: statement.place
        for each in placed
        for statement in (*each.site.uses, each.statement)
        if not is_shipped(statement.place)
    }
