"""Equations as Office Math, which Word shows and edits as its own."""

from xml.sax.saxutils import escape

from ..document import printable
from .atoms import Atom, Atoms

_FONT = '<w:rPr><w:rFonts w:ascii="Cambria Math" w:hAnsi="Cambria Math"/></w:rPr>'


def omml(atoms: Atoms) -> str:
    # LibreOffice refuses a line that starts with a sign, unless something stands before it.
    is_continued = bool(atoms) and atoms[0].kind in ("relation", "operator")
    lead = _run("\u200b", True) if is_continued else ""
    return f"<m:oMath>{lead}{_atoms(atoms)}</m:oMath>"


def _atoms(atoms: Atoms) -> str:
    return "".join(map(_atom, atoms))


def _atom(atom: Atom) -> str:
    parts = [_atoms(part) for part in atom.parts]
    match atom.kind:
        case "text":
            return _run(atom.text, not atom.text.replace(".", "", 1).isdigit())
        case "relation" if atom.text in ("and", "or", "→"):
            return _run(f"\u2002{atom.text}\u2002", True)
        case "scripts":
            base, sub, sup = parts
            tag = "m:s" + ("Sub" if sub else "") + ("Sup" if sup else "")
            scripts = (sub and f"<m:sub>{sub}</m:sub>") + (sup and f"<m:sup>{sup}</m:sup>")
            return f"<{tag}><m:e>{base}</m:e>{scripts}</{tag}>"
        case "fraction":
            return f"<m:f><m:num>{parts[0]}</m:num><m:den>{parts[1]}</m:den></m:f>"
        case "root":
            hidden = '<m:radPr><m:degHide m:val="1"/></m:radPr><m:deg/>'
            return f"<m:rad>{hidden}<m:e>{parts[0]}</m:e></m:rad>"
        case "brackets":
            return f"<m:d><m:e>{parts[0]}</m:e></m:d>"
    return _run(atom.text, False)


def _run(text: str, is_words: bool) -> str:
    style = "<m:rPr><m:nor/></m:rPr>" if is_words else ""
    return f'<m:r>{style}{_FONT}<m:t xml:space="preserve">{escape(printable(text))}</m:t></m:r>'
