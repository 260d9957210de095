"""Equations as the data that text.typ sets.

Signs are joined to the numbers beside them as one run of text, with their spaces, since the time
that typst takes goes by the count of pieces.
"""

from functools import lru_cache

from .atoms import Atom, Atoms

_THIN, _MEDIUM, _HALF_EM = "\u2006", "\u2005", "\u2002"


@lru_cache(maxsize=4096)
def in_runs(atoms: Atoms) -> Atoms:
    runs: list[Atom] = []
    for n, atom in enumerate(atoms):
        if atom.parts or atom.kind == "letter":
            runs.append(Atom(atom.kind, atom.text, tuple(map(in_runs, atom.parts))))
        elif runs and runs[-1].kind == "text":
            runs[-1] = Atom("text", runs[-1].text + _spaced(atom, n))
        else:
            runs.append(Atom("text", _spaced(atom, n)))
    return tuple(runs)


def _spaced(atom: Atom, number: int) -> str:
    gap = ""
    if atom.kind == "relation":
        gap = _HALF_EM if atom.text in ("and", "or", "→") else _MEDIUM
    elif atom.kind == "operator":
        gap = _THIN
    # A piece that opens with a sign follows a space of the paragraph.
    lead = gap if number else _THIN * (gap == _HALF_EM)
    return lead + atom.text + (_THIN if atom.kind == "comma" else gap)
