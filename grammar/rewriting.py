"""Changes one value of a YAML document in its text, so that every other character stays."""

import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from typing import Any

import yaml

from .decoding import plain_spaces, unquoted
from .documents import LOADER, without_idle_tabs
from .nodes import Block, Node, Text

Fold = Callable[[str], str]
_LINE_END = re.compile("(\r+\n|[\r\n\x85\u2028\u2029])")
_PLAIN = re.compile(r"[\w.(/-][\w .'\"/*^%()+°-]*")
_CALLOUT_TAIL = re.compile(r"\s*#\d.*?(?=\s+#\s|\s*$)")


def rewritten(text: str, id: str, value: str | None, exact: bool = False) -> str:
    """The text with `value`, which is YAML, under a dotted key. None removes the key.

    Unless `exact`, a key in another letter case is the same key.
    """
    return _Draft(text, str if exact else str.casefold).with_value(id, value)


def scalar(text: str) -> str:
    """One line of text as YAML, in quotes only if it needs them."""
    text = " ".join(text.split())
    if _PLAIN.fullmatch(text) and text[:2].strip() != "-":
        return text
    return "'" + text.replace("'", "''") + "'"


def flow_text(node: Node) -> str:
    """A value on one line, as it would be typed after `--set ID=`."""
    return " ".join(unquoted(node.text).split()) if isinstance(node, Text) else _flow(node)


def _flow(node: Node) -> str:
    if isinstance(node, Block):
        return "{" + ", ".join(f"{scalar(key)}: {_flow(value)}" for key, value in node) + "}"
    return scalar(node.text) if isinstance(node, Text) else f"[{', '.join(map(_flow, node.items))}]"


@dataclass
class _Span:
    """A YAML node, from one offset in the text to another."""

    start: int
    end: int
    column: int
    event: Any
    children: list["_Span"] = field(default_factory=list)

    @property
    def is_mapping(self) -> bool:
        return isinstance(self.event, yaml.MappingStartEvent)

    @property
    def is_flow(self) -> bool:
        return bool(getattr(self.event, "flow_style", False))

    @property
    def is_empty(self) -> bool:
        return isinstance(self.event, yaml.ScalarEvent) and self.start == self.end

    def entries(self) -> list[tuple["_Span", "_Span"]]:
        pairs = zip(self.children[::2], self.children[1::2], strict=False)
        return list(pairs) if self.is_mapping else []

    def walk(self) -> Iterator["_Span"]:
        yield self
        for child in self.children:
            yield from child.walk()


class _Draft:
    def __init__(self, text: str, fold: Fold) -> None:
        self.text, self.fold = text, fold
        parts = _LINE_END.split(text)
        self.newline = parts[1] if len(parts) > 1 else "\n"
        # YAML is given the text as the job reader sees it; `offsets` leads back to the original.
        plain: list[str] = []
        self.offsets: list[int] = []
        start = 0
        for index, part in enumerate(parts):
            seen = ["\n"] if index % 2 else [plain_spaces(character) for character in part]
            self.offsets += [start + n for n, character in enumerate(seen) if character]
            plain += seen
            start += len(part)
        self.offsets.append(len(text))
        self.plain = without_idle_tabs("".join(plain))
        self.line_starts = [0, *(end.end() for end in re.finditer("\n", self.plain))]
        events = iter(yaml.parse(self.plain, Loader=LOADER))
        roots = [self._span(each, events) for each in events if isinstance(each, yaml.NodeEvent)]
        self.root = next((root for root in roots if root.is_mapping), None)

    def _offset(self, mark: Any) -> int:
        """From its line and column, since some builds of libyaml count a mark's index in bytes."""
        is_past_the_end = mark.line >= len(self.line_starts)
        return len(self.plain) if is_past_the_end else self.line_starts[mark.line] + mark.column

    def _span(self, event: Any, events: Iterator[Any]) -> _Span:
        start, end = self._offset(event.start_mark), self._offset(event.end_mark)
        span = _Span(start, end, event.start_mark.column, event)
        if isinstance(event, yaml.CollectionStartEvent):
            while not isinstance(inner := next(events), yaml.CollectionEndEvent):
                span.children.append(self._span(inner, events))
            span.end = self._offset(inner.end_mark) if span.is_flow else span.children[-1].end
        elif isinstance(event, yaml.ScalarEvent) and event.style in ("|", ">"):
            span.end = len(self.plain[: span.end].rstrip())
        elif not getattr(event, "style", None):
            lost = _CALLOUT_TAIL.match(self.plain[span.end : self._line_end(span.end)])
            span.end += lost.end() if lost else 0
        return span

    def with_value(self, id: str, value: str | None) -> str:
        if self.root is None:
            lines = _lines(id, value, 0, 2) if value is not None else []
            return self._after(len(self.plain.rstrip()), lines)
        parent, key, old, rest = _nearest(self.root, id, self.fold)
        if key and old and not rest:
            return (
                self._without(id, parent, key, old) if value is None else self._put(old, id, value)
            )
        if value is None:
            return self.text
        if key and old:
            return self._after(key.end, _lines(rest, value, key.column + 2, 2))
        if parent.is_flow:
            end = parent.children[-1].end if parent.children else parent.start + 1
            comma = ", " if parent.children else ""
            return self._splice(end, end, f"{comma}{rest}: {value}")
        step = next((v.column for _, v in self.root.entries() if v.is_mapping and not v.is_flow), 2)
        return self._after(parent.end, _lines(rest, value, parent.children[0].column, step))

    def _put(self, old: _Span, id: str, value: str) -> str:
        if shared := self._unshared(old):
            return _Draft(shared, self.fold).with_value(id, value)
        start = len(self.plain[: old.start].rstrip(" \t"))
        if self.plain[start - 1] == "\n":  # The old value stood below its key.
            is_dashed = self.plain.startswith("- ", old.start)  # Such a list need not be indented.
            return self._splice(old.start, old.end, f"  {value}" if is_dashed else value)
        new = (self.plain[start : old.start] or " ") + value
        gap = re.match(" {2,}(?=#)", self.plain[old.end :])
        if not gap:
            return self._splice(start, old.end, new)
        end = old.end + gap.end()
        return self._splice(start, end, f"{new}  ".ljust(end - start))

    def _unshared(self, old: _Span) -> str | None:
        """The text with the last alias of this value spelt out, so that it keeps its meaning."""
        if not (self.root and isinstance(old.event, yaml.ScalarEvent) and old.event.anchor):
            return None
        aliases = [
            span
            for span in self.root.walk()
            if isinstance(span.event, yaml.AliasEvent) and span.event.anchor == old.event.anchor
        ]
        spelt = scalar(old.event.value)
        return self._splice(aliases[-1].start, aliases[-1].end, spelt) if aliases else None

    def _without(self, id: str, parent: _Span, key: _Span, old: _Span) -> str:
        """A group goes with its last value, since its bare name would read as a blank value."""
        text = self._removed(parent, key, old)
        group = id[: -len(key.event.value) - 1]
        is_last = len(parent.children) == 2 and group
        return _Draft(text, self.fold).with_value(group, None) if is_last else text

    def _removed(self, parent: _Span, key: _Span, old: _Span) -> str:
        if parent.is_flow:
            comma = re.match(r"\s*,\s*", self.plain[old.end :])
            start = key.start if comma else len(self.plain[: key.start].rstrip(", "))
            return self._splice(start, old.end + (comma.end() if comma else 0), "")
        start, end = key.start - key.column, self._line_end(old.end)
        if comment := self.plain[old.end : end].strip():
            return self._splice(key.start, end, comment)
        return self._splice(start, min(end + 1, len(self.plain)), "")

    def _after(self, offset: int, lines: list[str]) -> str:
        if not self.plain.strip():
            return self.text + "".join(line + self.newline for line in lines)
        end = self._line_end(offset)
        return self._splice(end, end, "".join(self.newline + line for line in lines))

    def _line_end(self, offset: int) -> int:
        end = self.plain.find("\n", offset)
        return end if end >= 0 else len(self.plain)

    def _splice(self, start: int, end: int, new: str) -> str:
        return self.text[: self.offsets[start]] + new + self.text[self.offsets[end] :]


def _nearest(mapping: _Span, id: str, fold: Fold) -> tuple[_Span, _Span | None, _Span | None, str]:
    """The entry for `id`, or else the deepest group for it, and the part of `id` left over."""
    best: tuple[_Span, _Span | None, _Span | None, str] = (mapping, None, None, id)
    for key, value in mapping.entries():
        name = fold(unquoted(getattr(key.event, "value", "")))
        if name == fold(id):
            return mapping, key, value, ""
        if fold(id).startswith(f"{name}.") and (value.is_mapping or value.is_empty):
            rest = id[len(name) + 1 :]
            found = _nearest(value, rest, fold) if value.is_mapping else (mapping, key, value, rest)
            best = min(best, found, key=lambda each: len(each[3]))
    return best


def _lines(rest: str, value: str, indent: int, step: int) -> list[str]:
    *groups, last = rest.split(".")
    lines = [f"{group}:" for group in groups] + [f"{last}: {value}"]
    return [" " * (indent + depth * step) + line for depth, line in enumerate(lines)]
