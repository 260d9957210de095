"""YAML text to nodes. Whatever YAML would silently drop or double is kept or reported."""

import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import yaml

from . import limits
from .decoding import read_text, unquoted
from .nodes import Block, Items, Node, Text
from .problems import InputError, Place, Problem, Problems, fault

LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_HASH_NUMBER = re.compile(r"\s*(#\d.*?)(\s+#\s.*)?\s*$")
_NUMBER_IN_COMMENT = re.compile(r"\s*(# *[A-Za-z]*[-.]?\d.*?)\s*")
_TAB_ALONE = re.compile(r"^[ \t]*\t[ \t]*(?=$|# )", re.MULTILINE)
_CALLOUT = re.compile(r"#\d+\s*(bars?\s*)?(@|at\b).*|\d+\s*[-x]?\s*#\d+(\s*bars?)?", re.IGNORECASE)
_ESCAPE = re.compile(r"\\(nu\b|nu_|.)")
_NO_COLON = re.compile(r" *([\w.]+) *(:\S|=(?!=))")
_SYNTAX_HINT = (
    "indent with spaces, not tabs; put a value in single quotes if it holds `: ` or `#`, "
    "or starts with a quote or a symbol"
)


def read_document(path: Path) -> Node:
    return parse_document(read_text(path), str(path))


def parse_document(text: str, file: str) -> Node:
    reader = _Reader(without_idle_tabs(text), file)
    try:
        return reader.document()
    except yaml.MarkedYAMLError as error:
        mark = error.problem_mark or error.context_mark
        place = reader.place(mark) if mark else Place(file)
        message = " ".join(filter(None, ["not valid YAML:", error.problem, error.context]))
        raise fault("yaml-syntax", message, *_likely_slip(reader.lines, place)) from error
    except (yaml.YAMLError, UnicodeError) as error:
        found = re.search("[\x00-\x08\x0b-\x1f\x7f-\x9f]", text)
        place = Place(file, text.count("\n", 0, found.start()) + 1, 1) if found else Place(file)
        message = "the file holds a character that is not text"
        raise fault("encoding", message, place, "save it as plain UTF-8 text") from error


def without_idle_tabs(text: str) -> str:
    """YAML refuses a tab even on a blank line or before a comment. Each becomes one space."""
    return _TAB_ALONE.sub(lambda found: " " * len(found[0]), text) if "\t" in text else text


def lost_number(node: Node | None) -> Problem | None:
    """A warning for free text such as `Bridge # 27012`, which YAML cuts at the #."""
    if not isinstance(node, Text):
        return None
    written = node.place.text[node.place.column - 1 :]
    lost = written.startswith(node.text) and _NUMBER_IN_COMMENT.fullmatch(written, len(node.text))
    if not lost:
        return None
    message = f"YAML takes `{lost[1]}` for a comment, so it is left out"
    hint = f"to keep it, use single quotes: '{written.strip()}'"
    return Problem("lost-text", message, node.place, hint, level="warning")


def _likely_slip(lines: list[str], place: Place) -> tuple[Place, str]:
    """Where to look, and a hint. YAML often notices a slip only on the next line that has text."""
    written = [n for n, line in enumerate(lines[: place.line]) if line.strip()[:1] not in ("", "#")]
    for index in written[-2:]:
        if slip := _NO_COLON.match(lines[index]):
            at = Place(place.file, index + 1, slip.start(2) + 1, lines[index])
            return at, f"write `{slip[1]}: ` with a colon and a space, and then the value"
    if re.search(r'"[^"]*\\', place.text):
        return place, "in double quotes, YAML reads `\\` as an escape: use single quotes"
    if (key := re.match(r" *[\w.]+:", place.text)) and place.column <= key.end():
        return place, "indent this line exactly as the others of its group; check the line above"
    return place, _SYNTAX_HINT


class _Reader:
    def __init__(self, text: str, file: str) -> None:
        self.text = text
        self.file = file
        self.lines = text.split("\n")
        self.events: Iterator[Any] = iter(())
        self.anchors: dict[str, tuple[Node, int]] = {}
        self.count = 0
        self.problems = Problems()

    def place(self, mark: Any) -> Place:
        return Place(self.file, mark.line + 1, mark.column + 1, self.line(mark))

    def line(self, mark: Any) -> str:
        return self.lines[mark.line] if mark.line < len(self.lines) else ""

    def document(self) -> Node:
        self.events = iter(yaml.parse(self.text, Loader=LOADER))
        roots: list[Node] = []
        for event in self.events:
            if isinstance(event, yaml.NodeEvent):
                node = self.node(event, depth=0, flow=False)
                if not (isinstance(node, Text) and not node.text):
                    roots.append(node)
        if len(roots) > 1:
            message = "the file holds more than one YAML document"
            raise fault("yaml-syntax", message, roots[1].place, "remove the `---` line above")
        self.problems.raise_any()
        return roots[0] if roots else Block({}, {}, Place(self.file, 1, 1))

    def node(self, event: Any, depth: int, flow: bool) -> Node:
        place = self.place(event.start_mark)
        before = self.count
        self.count += 1
        if depth > limits.YAML_DEPTH:
            raise _too_large(f"nested more than {limits.YAML_DEPTH} deep", place)
        if isinstance(event, yaml.AliasEvent):
            node = self.alias(str(event.anchor), place)
        elif event.tag:
            raise fault("yaml-syntax", "YAML tags (`!`) are not used", place, _SYNTAX_HINT)
        elif isinstance(event, yaml.ScalarEvent):
            node = self.scalar(event, place, flow)
        elif isinstance(event, yaml.SequenceStartEvent):
            node = Items(tuple(self.children(event, depth)), place)
        else:
            node = self.block(list(self.children(event, depth)), place, bool(event.flow_style))
        if self.count > limits.YAML_NODES:
            raise _too_large(f"more than {limits.YAML_NODES:,} values, aliases counted", place)
        if event.anchor and not isinstance(event, yaml.AliasEvent):
            self.anchors[event.anchor] = (node, self.count - before)
        return node

    def alias(self, name: str, place: Place) -> Node:
        if name not in self.anchors:
            raise fault("yaml-syntax", f"no anchor `&{name}` stands above", place, _SYNTAX_HINT)
        node, size = self.anchors[name]
        self.count += size
        return node

    def children(self, start: Any, depth: int) -> Iterator[Node]:
        for event in self.events:
            if isinstance(event, yaml.CollectionEndEvent):
                return
            yield self.node(event, depth + 1, bool(start.flow_style))

    def block(self, nodes: list[Node], place: Place, flow: bool) -> Block:
        values: dict[str, Node] = {}
        keys: dict[str, Place] = {}
        for key, value in zip(nodes[::2], nodes[1::2], strict=True):
            if not isinstance(key, Text):
                raise fault("yaml-syntax", "a key must be plain text", key.place, _SYNTAX_HINT)
            name = unquoted(key.text)
            if name in keys:
                first = [("first given here", keys[name])]
                message = f"`{name}` is given twice"
                self.problems.add(fault("duplicate", message, key.place, "keep one", first))
            elif flow and isinstance(value, Text) and not value.text:
                self.problems.add(_cut_at_comma(key.place))
            values[name], keys[name] = value, key.place
        return Block(values, keys, place)

    def scalar(self, event: Any, place: Place, flow: bool) -> Text:
        text: str = event.value
        if event.style == '"':
            self.check_escapes(event, place)
        if event.style:
            return Text(text, place)
        if flow and text.count("(") > text.count(")"):
            self.problems.add(_cut_at_comma(place))
        lost = _HASH_NUMBER.match(self.line(event.end_mark), event.end_mark.column)
        if lost:
            whole = f"{text} {lost[1]}".strip()
            if _CALLOUT.fullmatch(whole):
                return Text(whole, place)
            message = f"YAML would drop `{lost[1]}` as a comment"
            hint = "put the value in single quotes; for a real comment, put a space after the #"
            self.problems.add(fault("lost-text", message, place, hint))
        return Text(text, place)

    def check_escapes(self, event: Any, place: Place) -> None:
        start, end = event.start_mark, event.end_mark
        lines = self.lines[start.line : end.line + 1]
        lines[-1] = lines[-1][: end.column]
        lines[0] = lines[0][start.column :]
        for escape in _ESCAPE.finditer("\n".join(lines)):
            if escape[1] not in ('"', "\\", "/", " ", "n", "u", "U", "x"):
                message = f"in double quotes, YAML reads `\\{escape[1][0]}` as a control character"
                self.problems.add(fault("lost-text", message, place, "use single quotes"))


def _cut_at_comma(place: Place) -> InputError:
    message = "inside { } or [ ], YAML cuts this value at its comma"
    return fault("lost-text", message, place, "put the whole value in single quotes")


def _too_large(what: str, place: Place) -> InputError:
    return fault("too-large", f"the document is too large: {what}", place, "simplify or split it")
