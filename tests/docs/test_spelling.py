"""Our readers are American: all that they read has US spelling. Ids and released choices stay."""

import ast
import re

import pytest

STEMS = {
    "centre": "center", "centred": "centered", "metre": "meter", "litre": "liter", "fibre": "fiber",
    "colour": "color", "behaviour": "behavior", "favour": "favor", "neighbour": "neighbor",
    "labour": "labor", "vapour": "vapor", "armour": "armor", "grey": "gray", "kerb": "curb",
    "tyre": "tire", "licence": "license", "defence": "defense", "mould": "mold", "storey": "story",
    "draught": "draft", "sulph": "sulf", "aluminium": "aluminum", "catalogue": "catalog",
    "judgement": "judgment", "whilst": "while", "amongst": "among", "nought": "zero",
    "maths": "math", "spelt": "spelled", "learnt": "learned", "towards": "toward",
    "analysed": "analyzed", "analysing": "analyzing", "anticlockwise": "counterclockwise",
}  # fmt: skip
_DOUBLED = "label model travel cancel level total signal channel dowel panel bevel trowel"
_WITH_A_Z = "summar recogn optim minim maxim normal organ galvan stabil standard ideal real"
STEMS |= {f"{stem}l{end}": stem + end for stem in _DOUBLED.split() for end in ("ed", "ing")}
STEMS |= {f"{s}is{end}": f"{s}iz{end}" for s in _WITH_A_Z.split() for end in ("e", "ing", "ation")}
_STEM = "|".join(sorted(STEMS, key=len, reverse=True))
# Code, a tag of a template, and a choice that a job may hold.
_KEPT = r"`[^`\n]*`|\{[{%].*?[%}]\}|aria-\w+|by judgement"
_PREFIX = "(?:milli|centi|kilo|mis|re|un)?"
BRITISH = re.compile(
    rf"{_KEPT}|(?<![\w./]){_PREFIX}(?P<stem>{_STEM})(?=[a-z]*(?![\w/]|\.\w))", re.IGNORECASE
)
TEXTS = [
    "README.md", "docs/*.md", "examples/**/*.yaml", "examples/*.ipynb", "provisions/**/*.yaml",
    "provisions/**/*.csv", "engine/**/*.yaml", "app/**/*.html", "reports/templates/*.html",
]  # fmt: skip
CODE = ["app/**/*.py", "engine/**/*.py", "grammar/*.py", "reports/**/*.py", "docs/*.py"]
# It lists the spellings of units that a job may use.
EXEMPT = "unit_names.py"


def in_american(text):
    def respelled(match):
        if not (stem := match["stem"]):
            return match[0]
        new = STEMS[stem.lower()]
        return match[0].removesuffix(stem) + (new.capitalize() if stem[0].isupper() else new)

    return BRITISH.sub(respelled, text)


def lines_read(path):
    """The numbers of the lines that a user may see: of code, its strings and a command's help."""
    text = path.read_text("utf-8")
    if path.suffix != ".py":
        return set(range(1, text.count("\n") + 2))
    nodes = list(ast.walk(ast.parse(text)))
    bare = {id(each.value) for each in nodes if isinstance(each, ast.Expr)}
    return {
        number
        for each in nodes
        if isinstance(each, ast.Constant) and isinstance(each.value, str)
        if (id(each) not in bare or "commands" in path.parts)
        and in_american(each.value) != each.value
        for number in range(each.lineno, each.end_lineno + 1)
    }


def british_lines(root):
    for path in sorted({path for pattern in (*TEXTS, *CODE) for path in root.glob(pattern)}):
        text = path.read_text("utf-8")
        if path.name != EXEMPT and in_american(text) != text:
            lines = text.split("\n")
            for number in sorted(lines_read(path)):
                if in_american(lines[number - 1]) != lines[number - 1]:
                    yield path, number


def test_all_that_users_read_has_us_spelling(root):
    assert [f"{path.relative_to(root)}:{number}" for path, number in british_lines(root)] == []


@pytest.mark.parametrize(
    ("text", "american"),
    [
        ("Centre-to-centre, from the centrelines.", "Center-to-center, from the centerlines."),
        ("A misspelt id is analysed", "A misspelled id is analyzed"),
        ("placement.judgement: by judgement, in `reports/maths`", None),
    ],
)
def test_words_change_and_ids_do_not(text, american):
    assert in_american(text) == (american or text)
