"""Faults in what a user wrote: where each is, what is wrong, and what to do about it."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from typing import Literal

from . import limits


@dataclass(frozen=True)
class Place:
    """A position in a file, counted from 1, with the text of its line. Line 0 is the whole file."""

    file: str
    line: int = 0
    column: int = 0
    text: str = ""

    def __str__(self) -> str:
        return f"{self.file}:{self.line}:{self.column}" if self.line else self.file

    def within(self, value: str, offset: int) -> "Place":
        """The place `offset` characters into `value`, if `value` stands whole on this line."""
        start = self.text.find(value, max(self.column - 1, 0))
        return replace(self, column=start + offset + 1) if start >= 0 else self

    def excerpt(self) -> list[str]:
        if not self.text.strip():
            return []
        start = max(self.column - 80, 0)
        pointer = " " * max(self.column - 1 - start, 0) + "^"
        return [f"    {self.text[start : start + 160].rstrip()}", f"    {pointer}"]


@dataclass(frozen=True)
class Problem:
    code: str
    message: str
    place: Place | None = None
    hint: str = ""
    related: tuple[tuple[str, Place], ...] = ()
    level: Literal["error", "warning"] = "error"

    def __str__(self) -> str:
        head = f"{self.place}: " if self.place else ""
        lines = [f"{head}{self.level} [{self.code}]: {self.message}"]
        lines += self.place.excerpt() if self.place else []
        for remark, place in self.related:
            lines += [f"  {place}: {remark}", *place.excerpt()]
        if self.hint:
            lines.append(f"  hint: {self.hint}")
        return "\n".join(lines)


class InputError(Exception):
    """A job, a pack or an argument cannot be used. `problems` holds every fault found."""

    def __init__(self, *problems: Problem) -> None:
        super().__init__(*problems)
        self.problems = problems

    def __str__(self) -> str:
        return "\n\n".join(map(str, self.problems))


def fault(
    code: str,
    message: str,
    place: Place | None = None,
    hint: str = "",
    related: Iterable[tuple[str, Place]] = (),
) -> InputError:
    return InputError(Problem(code, message, place, hint, tuple(related)))


_TOO_MANY = Problem("too-many-faults", "there may be more faults", hint="mend these, and run again")


class Problems:
    """Collects faults, so that one run reports all that it finds."""

    def __init__(self) -> None:
        self._found: dict[Problem, None] = {}

    def add(self, error: InputError) -> None:
        self._found.update(dict.fromkeys(error.problems))
        if len(self._found) > limits.PROBLEMS:
            # Each hint searches every id, so a file of nothing but faults would take hours.
            raise InputError(*self.found[: limits.PROBLEMS], _TOO_MANY)

    @contextmanager
    def gather(self) -> Iterator[None]:
        try:
            yield
        except InputError as error:
            self.add(error)

    @property
    def found(self) -> list[Problem]:
        return sorted(self._found, key=reading_order)

    def raise_any(self) -> None:
        if self._found:
            raise InputError(*self.found)


def reading_order(problem: Problem) -> tuple[bool, str, int, int]:
    place = problem.place or Place("")
    return problem is _TOO_MANY, place.file, place.line, place.column


def suggest(word: str, known: Iterable[str], otherwise: str = "") -> str:
    """A hint that names the known word nearest to a misspelt one."""
    from difflib import SequenceMatcher, get_close_matches

    word = word.casefold()[:200]
    folded = {name.casefold(): name for name in sorted(known)}
    matcher = SequenceMatcher(b=word)

    def rough_likeness(name: str) -> float:
        matcher.set_seq1(name)
        return matcher.quick_ratio()

    # The exact measure is slow, so only the most likely words get it.
    likely = sorted(folded, key=rough_likeness, reverse=True)[:50]
    nearest = get_close_matches(word, likely, n=1, cutoff=0.7)
    return f"did you mean `{folded[nearest[0]]}`?" if nearest else otherwise


def choose_from(word: str, known: Iterable[str]) -> str:
    """A hint for a short list: the nearest word, or else the whole list."""
    names = list(known)
    return suggest(word, names, f"choose from: {', '.join(names)}")
