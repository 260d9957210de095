"""Reads the `drawings` of a rule set's packs. A later pack changes only what it restates."""

from collections.abc import Mapping
from dataclasses import field, replace
from functools import lru_cache
from importlib import import_module

from ...engine.load.own_lines import blaming_overrides
from ...engine.model.rules import Provision, RuleSet
from ...engine.run.pack_ids import id_meant
from ...engine.values.units import PURE, read_unit
from ...grammar.frozen import frozen
from ...grammar.nodes import Block, Node, as_block, as_items, one_of, words
from ...grammar.problems import Problems, fault
from .feeds import Drawing

# Each is a module of this package with a `DRAWING`, and is imported only if a pack draws it.
KINDS = {
    "deck section": "section",
    "edge": "edge",
    "overhang": "overhang",
    "yield lines": "yield_line",
    "interaction": "interaction",
    "influence line": "influence",
    "overhang bars": "bars",
    "moment envelope": "envelope",
    "plot": "plot",
}
INPUTS, PLANS = "inputs", "plans"
FORM = "form"
"""Where a drawing stands that explains the workbench's form, and is in no report."""
_NONE = "none"


@frozen
class Source:
    """The ids of one feed. `meaning` turns a provision's choices into the drawing's."""

    ids: tuple[str, ...]
    meaning: Mapping[str, str] = field(default_factory=dict)


@frozen
class Plan:
    """`at` is the id of the step that it follows, or the name of a part of the report."""

    name: str
    title: str
    at: str
    drawing: Drawing
    sources: Mapping[str, Source]
    is_in_full_only: bool


@lru_cache(maxsize=16)
def plans_of(rules: RuleSet) -> tuple[Plan, ...]:
    problems = Problems()
    stated: dict[str, Block] = {}
    for pack in rules.packs:
        own: dict[str, Node] = {}
        for name, node in (each for part in pack.section("drawings") for each in as_block(part)):
            with problems.gather():
                if own.setdefault(name, node) is not node:
                    first = [("first here", own[name].place)]
                    message = f"the drawing `{name}` stands twice in this pack"
                    raise fault("duplicate", message, node.place, "keep one", first)
                stated[name] = _layered(stated.get(name), as_block(node))
    plans = []
    for name, body in stated.items():
        with problems.gather():
            if (kind := one_of(body.need("draw"), (*KINDS, _NONE))) != _NONE:
                drawing = import_module(f".{KINDS[kind]}", __package__).DRAWING
                plans.append(_plan(name, body, drawing, rules))
    with blaming_overrides(rules):
        problems.raise_any()
    return tuple(plans)


def _layered(below: Block | None, above: Block) -> Block:
    above.allow(("draw", "title", "at", "with", "length"))
    if below is None or "draw" in above:
        return above
    feeds = below.block("with").overlaid(above.block("with"))
    whole = below.overlaid(above)
    return replace(whole, values={**whole.values, "with": feeds})


def _plan(name: str, body: Block, drawing: Drawing, rules: RuleSet) -> Plan:
    at, feeds, kinds = body.need("at"), body.block("with"), {**drawing.needs, **drawing.takes}
    feeds.allow(kinds)
    for feed in drawing.needs:
        feeds.need(feed)
    sources = {feed: _source(node, kinds[feed], rules) for feed, node in feeds}
    fed = {feed: [rules.provisions[id] for id in each.ids] for feed, each in sources.items()}
    is_whole = all(each and not any(p.withdrawn for p in each) for each in fed.values())
    if is_whole and drawing.misfit and (found := drawing.misfit(fed)):
        hint = "give one drawing the columns of one list, alike in dimension"
        raise fault("wrong-shape", found[1], feeds.need(found[0]).place, hint)
    place = words(at) if words(at) in (INPUTS, PLANS, FORM) else _id(at, rules)
    length = one_of(body.need("length"), ("standard", "full")) if "length" in body else ""
    title = body.text("title", name.capitalize())
    return Plan(name, title, place, drawing, sources, length == "full")


def _source(node: Node, wanted: str | tuple[str, ...], rules: RuleSet) -> Source:
    if isinstance(wanted, tuple):
        block = as_block(node)
        id = _id(block.need("by"), rules)
        block.allow(("by", *rules.provisions[id].kind.choices))
        return Source((id,), {key: one_of(each, wanted) for key, each in block if key != "by"})
    items = [each for each in as_items(node) if words(each) != _NONE]
    for each in items:
        provision = rules.provisions[_id(each, rules)]
        if not (provision.withdrawn or _gives(provision, wanted)):
            message = f"`{provision.id}` is not the kind of value that this feed takes"
            raise fault("wrong-unit", message, each.place, f"name a provision that gives {wanted}")
    return Source(tuple(_id(each, rules) for each in items))


def _gives(provision: Provision, wanted: str) -> bool:
    kind = provision.kind
    if wanted == "numbers":
        return kind.name == "number"
    if provision.for_each or wanted in ("bars", "list", "yes/no"):
        return kind.name == wanted and not provision.for_each
    unit = PURE if wanted == "number" else read_unit(wanted)
    return kind.name == "number" and kind.unit.dimension == unit.dimension


def _id(node: Node, rules: RuleSet) -> str:
    return id_meant(rules, words(node), node.place)
