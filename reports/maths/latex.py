"""Equations as LaTeX, in the part of it that MathJax, KaTeX and pandoc all read."""

import re

from ...grammar.symbols import GREEK
from .atoms import Atom, Atoms

# LaTeX has no name for a Greek capital that looks Latin.
_CAPITALS = "ΓΔΘΛΞΠΣΦΨΩ"
_COMMANDS = {
    **{c: rf"\{name} " for name, c in GREEK.items() if name.islower() or c in _CAPITALS},
    "ε": r"\varepsilon ", "−": "-", "⋅": r"\cdot ", "·": r"{\cdot}", "×": r"\times ", "≠": r"\ne ",
    "≤": r"\le ", "≥": r"\ge ", "→": r"\quad\to\quad ", "∈": r"\in ", "′": r"\prime ",
    "°": r"{}^\circ ", "\xa0": r"\ ",
    # These mean something to LaTeX or to Markdown, and are safe only as commands, outside \text.
    "#": r"\#", "$": r"\$", "%": r"\%", "&": r"\&", "_": r"\_", "{": r"\lbrace ", "}": r"\rbrace ",
    "\\": r"\backslash ", "^": r"\hat{\ }", "~": r"\sim ", "<": "< ", ">": "> ", "|": r"\vert ",
    "*": r"\ast ", "[": r"\lbrack ", "]": r"\rbrack ", "`": r"\grave{\ }", "\n": r"\ ",
}  # fmt: skip
_SPECIAL = re.compile(f"([{re.escape(''.join(_COMMANDS))}])")


def latex(atoms: Atoms) -> str:
    return "".join(map(_atom, atoms))


def _atom(atom: Atom) -> str:
    parts = [latex(part) for part in atom.parts]
    match atom.kind:
        case "text":
            return "".join(map(_text, _SPECIAL.split(atom.text)))
        case "relation" if atom.text.isalpha():
            return rf"\quad\text{{{atom.text}}}\quad "
        case "relation" | "operator":
            return f" {_COMMANDS.get(atom.text, atom.text).strip()} "
        case "scripts":
            base, sub, sup = parts
            held = base if atom.parts[0][0].kind == "letter" else f"{{{base}}}"
            return held + (sub and f"_{{{sub}}}") + (sup and f"^{{{sup}}}")
        case "fraction":
            return rf"\dfrac{{{parts[0]}}}{{{parts[1]}}}"
        case "root":
            return rf"\sqrt{{{parts[0]}}}"
        case "brackets":
            return rf"\left({parts[0]}\right)"
    return _COMMANDS.get(atom.text, atom.text)


def _text(words: str) -> str:
    if words in _COMMANDS:
        return _COMMANDS[words]
    return words if re.fullmatch("[0-9.]*", words) else rf"\text{{{words}}}"
