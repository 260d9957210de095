"""Breaks an equation into lines for paper: at its relations, then at + and -, then anywhere.

Widths are estimates, in ems, that err on the wide side.
"""

from collections.abc import Callable, Iterator
from functools import lru_cache

from .atoms import Atom, Atoms, bracketed, text

# Continuation lines stand in by this much.
INDENT = 1.5
_SCRIPT = 0.75
_LEAST_ROOM = 6.0
_LONE = 4.0
_BREAKS: tuple[Callable[[Atom, Atom], bool], ...] = (
    lambda _, atom: atom.kind == "relation" and atom.text == "→",
    lambda _, atom: atom.kind == "relation" and atom.text.isalpha(),
    lambda _, atom: atom.kind == "relation",
    lambda before, _: before.kind == "comma",
    lambda _, atom: atom.kind == "operator" and atom.text in "+−",
    lambda _, atom: atom.kind == "operator" and atom.text in "⋅/",
)


@lru_cache(maxsize=4096)
def text_width(words: str) -> float:
    return sum(map(_letter_width, words))


def width_of(atoms: Atoms) -> float:
    return sum(map(_width, atoms))


def lines_of(atoms: Atoms, room: float) -> list[Atoms]:
    """The equation as lines no wider than `room`, unless one name or number is wider than that."""
    if width_of(atoms) <= room:
        return [atoms]
    return _fitted(atoms, max(room - INDENT, _LEAST_ROOM), 0)


def runs_of(atoms: Atoms, room: float) -> list[Atoms]:
    """The equation as pieces that flow like words: its sides, and the lines of a side too long."""
    items = list(_split(atoms, lambda before, atom: before.kind == "comma" or atom.text == "→"))
    if items[1:]:
        return [line for item in items for line in lines_of(item, room - INDENT)]
    name, *sides = _split(atoms, lambda _, atom: atom.kind == "relation" and atom.text == "=")
    # A name is never left at the end of a line without its first side.
    pieces = [name + sides[0], *sides[1:]] if sides and width_of(name) <= _LONE else [name, *sides]
    return [line for piece in pieces for line in lines_of(piece, room - INDENT)]


def _fitted(atoms: Atoms, room: float, level: int) -> list[Atoms]:
    if width_of(atoms) <= room:
        return [atoms]
    # A product that is nearly all one bracket reads better broken inside that bracket.
    is_one_bracket = level == len(_BREAKS) - 1 and any(
        atom.kind == "brackets" and _width(atom) > 0.8 * room for atom in atoms
    )
    if level == len(_BREAKS) or is_one_bracket:
        opened = _opened(atoms)
        return [atoms] if opened == atoms else _fitted(opened, room, 0)
    lines: list[Atoms] = []
    has_room = False
    for piece in _split(atoms, _BREAKS[level]):
        if has_room and width_of(lines[-1] + piece) <= room:
            lines[-1] += piece
            continue
        # A lone symbol keeps the start of its long right side.
        lead = width_of(lines[0]) if len(lines) == 1 and has_room else room
        if lead <= min(_LONE, room / 4):
            first, *rest = _fitted(piece, room - lead, level + 1)
            first = lines.pop() + first
        else:
            first, *rest = _fitted(piece, room, level + 1)
        lines += [first, *rest]
        has_room = not rest or level > 2
    return lines


def _split(atoms: Atoms, is_break: Callable[[Atom, Atom], bool]) -> Iterator[Atoms]:
    start = 0
    for at in range(1, len(atoms)):
        if is_break(atoms[at - 1], atoms[at]):
            yield atoms[start:at]
            start = at
    yield atoms[start:]


def _opened(atoms: Atoms) -> Atoms:
    """The widest stacked or bracketed shape written out along the line, where it can break."""
    at = max(range(len(atoms)), key=lambda n: (bool(atoms[n].parts), _width(atoms[n])))
    inside: Atoms = (atoms[at],)
    match atoms[at]:
        case Atom("brackets", _, (body,)):
            inside = (*text("["), *body, *text("]"))
        case Atom("fraction", _, (top, bottom)):
            inside = (_held(top), Atom("operator", "/"), _held(bottom))
        case Atom("root", _, (body,)):
            inside = (Atom("scripts", parts=((bracketed(body),), (), text("1/2"))),)
        case Atom("scripts", _, (base, sub, sup)) if any(each.parts for each in base):
            *opening, last = _opened((_held(base),))
            inside = (*opening, Atom("scripts", parts=((last,), sub, sup)))
    return (*atoms[:at], *inside, *atoms[at + 1 :])


def _held(atoms: Atoms) -> Atom:
    return atoms[0] if len(atoms) == 1 and atoms[0].kind != "fraction" else bracketed(atoms)


@lru_cache(maxsize=4096)
def _width(atom: Atom) -> float:
    parts = [width_of(part) for part in atom.parts]
    match atom.kind:
        case "scripts":
            return parts[0] + _SCRIPT * max(parts[1:]) + 0.1
        case "fraction":
            return max(parts) + 0.3
        case "root" | "brackets":
            is_tall = any(each.kind in ("fraction", "brackets") for each in atom.parts[0])
            return parts[0] + (1.5 if is_tall else 0.9)
        case "relation":
            return text_width(atom.text) + (1.2 if atom.text in ("and", "or", "→") else 0.6)
        case "operator":
            return text_width(atom.text) + 0.45
        case "letter" | "comma":
            return text_width(atom.text) + 0.15
    return text_width(atom.text)


def _letter_width(letter: str) -> float:
    if letter in " \xa0.,:;'′·⋅()[]fijlt":
        return 0.34
    if letter in "MW→" or letter > "\u2e7f":
        return 1.05
    if letter in "mw%@#":
        return 0.85
    return 0.77 if letter.isupper() or letter in "+−=<>≤≥≠×∈&" else 0.52
