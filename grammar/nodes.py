"""A YAML document as nodes that know their place. Every scalar is text."""

from collections.abc import Collection, Iterator, Mapping

from .decoding import unquoted
from .frozen import frozen
from .problems import InputError, Place, Problem, choose_from, fault


@frozen
class Text:
    text: str
    place: Place


@frozen
class Items:
    items: tuple["Node", ...]
    place: Place


@frozen
class Block:
    """A mapping, in the order written. `keys` holds the place of each key."""

    values: Mapping[str, "Node"]
    keys: Mapping[str, Place]
    place: Place

    def __contains__(self, key: str) -> bool:
        return key in self.values

    def __iter__(self) -> Iterator[tuple[str, "Node"]]:
        return iter(self.values.items())

    def get(self, key: str) -> "Node | None":
        return self.values.get(key)

    def need(self, key: str, hint: str = "") -> "Node":
        if key not in self.values:
            hint = hint or f"add a line `{key}: ...`"
            raise fault("missing-field", f"`{key}` is missing", self.place, hint)
        return self.values[key]

    def text(self, key: str, default: str = "") -> str:
        return words(self.values[key]) if key in self.values else default

    def block(self, key: str) -> "Block":
        """The mapping under `key`; an empty one if there is none."""
        return as_block(self.values[key]) if key in self.values else Block({}, {}, self.place)

    def overlaid(self, above: "Block") -> "Block":
        """This mapping, with the fields that `above` restates or adds."""
        return Block({**self.values, **above.values}, {**self.keys, **above.keys}, above.place)

    def allow(self, known: Collection[str]) -> None:
        """Refuse every key that is not in `known`."""
        unknown = [
            Problem("unknown-field", f"`{key}` is not a field here", place, choose_from(key, known))
            for key, place in self.keys.items()
            if key not in known
        ]
        if unknown:
            raise InputError(*unknown)


Node = Text | Items | Block


def as_text(node: Node) -> Text:
    if not isinstance(node, Text):
        hint = "put the value after the colon; quote it if it holds `: ` or starts with [ or {"
        raise fault("wrong-shape", "expected one value here", node.place, hint)
    if not node.text.strip():
        raise fault("no-value", "no value is given", node.place, "give one, or remove the line")
    return node


def words(node: Node) -> str:
    """A scalar as one line of text."""
    return " ".join(unquoted(as_text(node).text).split())


def as_block(node: Node) -> Block:
    if isinstance(node, Text) and not node.text:
        return Block({}, {}, node.place)
    if not isinstance(node, Block):
        hint = "write `name: value` lines, indented alike, with a space after each colon"
        raise fault("wrong-shape", "expected named fields here", node.place, hint)
    return node


def as_items(node: Node) -> tuple[Node, ...]:
    """The items of a list. One value alone is a list of one."""
    if isinstance(node, Block):
        hint = "write [a, b], or one `- item` a line"
        raise fault("wrong-shape", "expected a list here", node.place, hint)
    return node.items if isinstance(node, Items) else (node,)


def joined(node: Node) -> Text:
    """One name, or a list of them as the command line takes it: `a,b`."""
    if not (items := as_items(node)):
        raise fault("no-value", "the list is empty", node.place, "name one, or remove the line")
    return Text(",".join(map(words, items)), node.place)


def yes_or_no(node: Node) -> bool:
    word = words(node).casefold()
    if word not in ("yes", "no", "true", "false", "y", "n"):
        raise fault("bad-value", f"`{words(node)}` is not yes or no", node.place, "write yes or no")
    return word in ("yes", "true", "y")


def one_of(node: Node, choices: Collection[str], forgive_case: bool = True) -> str:
    """The choice that a scalar names."""
    word = words(node)
    if word in choices:
        return word
    for choice in choices:
        if forgive_case and choice.casefold() == word.casefold():
            return choice
    hint = f"choose from: {', '.join(choices)}" if choices else "none is declared"
    raise fault("bad-choice", f"`{word}` is not one of the choices", node.place, hint)
