"""What a name in a formula stands for."""

from dataclasses import replace

from ...grammar import limits
from ...grammar import tree as t
from ...grammar.formulas import parse_formula, too_long
from ...grammar.frozen import frozen
from ...grammar.nodes import Block, Node, Text, as_text
from ...grammar.problems import InputError, Problems, fault, suggest
from ..formulas.functions import CONSTANTS
from ..formulas.ids import call_id, home_id, is_superseded
from .names import Known


@frozen
class Frame:
    """Short names from a `where:` or a `with:`. Those of a `with:` are read in `origin`."""

    names: Block
    origin: "Scope | None" = None


@frozen
class Scope:
    """Names are sought in `frames`, then beside `id`: in `a.b.c`, x is `a.b.x`, `a.x` or `x`.

    A whole id with a dot in it always means itself.
    """

    id: str
    frames: tuple[Frame, ...] = ()
    inherited: str = ""
    row: str = ""
    """A list whose columns go by their short names."""
    unknown: str = ""
    """In a `solve`, the id that the provision's own name stands for."""

    def read(self, node: Node, known: Known) -> t.Tree:
        """The formula in `node`, with each name replaced by an id."""
        source = as_text(node)
        return self._resolve(parse_formula(source), source, known)

    def read_id(self, node: Node, known: Known) -> str:
        tree = self.read(node, known)
        if not isinstance(tree, t.Name) or tree.text not in known or tree.place:
            raise fault("wrong-shape", "expected an id here", node.place, "name one provision")
        return tree.text

    def spelt_out(self, node: Node) -> Node:
        """The text for a name that ends in `_unit`: so a template takes units as parameters."""
        word = node.text if isinstance(node, Text) and node.text.endswith("_unit") else ""
        for index, frame in enumerate(self.frames):
            if word in frame.names:
                scope = frame.origin or replace(self, frames=self.frames[index + 1 :])
                return scope.spelt_out(frame.names.need(word))
        return node

    def _resolve(self, tree: t.Tree, source: Text, known: Known) -> t.Tree:
        problems = Problems()
        size = 0

        def resolve(name: t.Name) -> t.Tree:
            nonlocal size
            found: t.Tree = name
            with problems.gather():
                found = self._meaning(name, source, known)
            size += sum(1 for _ in t.walk(found))
            if size > limits.FORMULA_NODES:
                raise too_long(source.place)
            return found

        self._refuse_hidden_names(tree, source)
        resolved = t.replace_names(tree, resolve)
        problems.raise_any()
        if t.depth_of(resolved) > limits.FORMULA_DEPTH:
            raise too_long(source.place)
        return _with_bars_read(resolved, source, known)

    def _refuse_hidden_names(self, tree: t.Tree, source: Text) -> None:
        """In `16 kip/m` the m is metres, which an author who has named an m cannot have meant."""
        for node in t.walk(tree):
            for word, _ in node.unit[1:] if isinstance(node, t.Number) else ():
                if word != "in" and any(word in frame.names for frame in self.frames):
                    message = f"`{word}` after {node.digits} could be the unit or your own name"  # pyright: ignore
                    hint = "put spaces around * and / to mean the name"
                    raise fault("formula-syntax", message, source.place, hint)

    def _meaning(self, name: t.Name, source: Text, known: Known) -> t.Tree:
        """A first word that the author has given another meaning is no place."""
        if found := self._bound(name, source, known):
            return found
        place = known.place_in(name.text, source.place, self.id)
        rest = replace(name, text=name.text.removeprefix(f"{place}."))
        beside = known.meant(self._readings(name.text), source.place, self.id)
        if not place or any(id != name.text for id in beside):
            return self._beside(name, source, known)
        found = self._bound(rest, source, known) or self._beside(rest, source, known)
        return t.replace_names(found, lambda each: replace(each, place=each.place or place))

    def _bound(self, name: t.Name, source: Text, known: Known) -> t.Tree | None:
        head, dot, rest = name.text.partition(".")
        if known.whole(name.text, source.place, self.id):
            return None
        for index, frame in enumerate(self.frames):
            if head not in frame.names:
                continue
            binding = as_text(frame.names.need(head))
            tree = parse_formula(binding)
            if dot or name.bare:
                if not isinstance(tree, t.Name) or tree.bare:
                    message = f"`{head}` must stand for a plain id to be used this way"
                    raise fault("unknown-name", message, source.place, "bind it to an id")
                tree = replace(tree, text=tree.text + dot + rest, bare=name.bare)
            scope = frame.origin or replace(self, frames=self.frames[index + 1 :])
            found = scope._resolve(tree, binding, known)
            if isinstance(found, t.Name):
                own = name.text if not dot and found.alias != "inherited" else found.alias
                return replace(found, alias=own, offset=name.offset)
            return found
        return None

    def _beside(self, name: t.Name, source: Text, known: Known) -> t.Name:
        if name.text == "inherited" and self.inherited:
            return replace(name, text=self.inherited, alias="inherited")
        whole = known.whole(name.text, source.place, self.id)
        found = [whole] if whole else known.meant(self._readings(name.text), source.place, self.id)
        if self.unknown and self.id in found:
            return replace(name, text=self.unknown)
        if found:
            return replace(name, text=next((id for id in found if id != self.id), self.id))
        if name.text in CONSTANTS:
            return name
        raise self._unknown(name, source, known)

    def _prefixes(self) -> list[str]:
        words = home_id(self.id).split(".")[:-1]
        parents = ["".join(f"{word}." for word in words[:n]) for n in range(len(words), -1, -1)]
        return [f"{self.row}.", *parents] if self.row else parents

    def _readings(self, name: str) -> list[str]:
        return [prefix + name for prefix in self._prefixes()]

    def _unknown(self, name: t.Name, source: Text, known: Known) -> InputError:
        place = source.place.within(source.text, name.offset)
        if name.text == "inherited":
            message = "`inherited` has a value only in an override"
            return fault("unknown-name", message, place, "add `override: replace`")
        owner = name.text.rpartition(".")[0]
        if owner in known and known[owner].kind.name in ("bars", "bar count"):
            calls = ", ".join(call_id(each, owner) for each in (*known.of_bars, "size"))
            return fault("unknown-name", f"`{name.text}` is not defined", place, f"use {calls}")
        near = {
            id.removeprefix(prefix)
            for prefix in self._prefixes()
            for id in known
            if id.startswith(prefix) and not is_superseded(id)
        }
        near.update(key for frame in self.frames for key in frame.names.keys)
        otherwise = "define it, or give it a meaning under `where:`; put a choice in double quotes"
        hint = suggest(name.text, near, otherwise)
        return fault("unknown-name", f"`{name.text}` is not defined", place, hint)


def _with_bars_read(tree: t.Tree, source: Text, known: Known) -> t.Tree:
    """The tree with each call such as `area(bars)` as the id of the provision that reads it."""
    if not isinstance(tree, t.Apply):
        return tree
    if tree.head not in known.of_bars or len(tree.args) != 1:
        return replace(tree, args=tuple(_with_bars_read(each, source, known) for each in tree.args))
    (bars,) = tree.args
    if isinstance(bars, t.Name) and (id := call_id(tree.head, bars.text)) in known:
        return t.Name(id, offset=tree.offset, place=bars.place)
    message = f"`{tree.head}` takes the name of a provision or a column that gives bars"
    place = source.place.within(source.text, tree.offset)
    raise fault("dimension", message, place, "name one, or define one with `gives: bars`")
