"""The worked examples that a pack keeps as data."""

import re
from collections.abc import Iterator

from ...grammar.frozen import frozen
from ...grammar.nodes import Block, Node, Text, as_block, as_items, words, yes_or_no
from ...grammar.problems import Place, Problems, choose_from, fault
from ..model.jobs import Job, Setting, settings_in
from ..model.rules import RuleSet
from ..run.evaluation import evaluate
from ..run.givens import find_id
from ..run.spelling import provision_named
from ..run.trace import Trace

EXAMPLE_FIELDS = ("title", "cite", "like", "independent", "given", "expect")
ERRATUM_FIELDS = ("printed", "computed", "erratum")
_TARGET = re.compile(r"(?P<id>[^\[\]]+?)\s*(\[(?P<part>.+)\])?")


@frozen
class Expectation:
    """`part` picks a candidate or a row by its label, or a check's demand, capacity or ratio."""

    id: str
    part: str
    expected: Text
    misprint: Text | None = None
    cause: str = ""


@frozen
class Example:
    name: str
    title: str
    cite: str
    place: Place
    independent: bool
    job: Job
    expectations: tuple[Expectation, ...]


def run_example(example: Example, rules: RuleSet) -> Trace:
    return evaluate(example.job, rules, [each.id for each in example.expectations])


def read_examples(rules: RuleSet) -> list[Example]:
    problems = Problems()
    blocks: dict[str, tuple[Place, Block]] = {}
    for section in map(as_block, rules.packs[-1].section("examples")):
        for name, body in section:
            if name in blocks:
                first = [("first given here", blocks[name][0])]
                message = f"there are two examples called `{name}`"
                problems.add(fault("duplicate", message, section.keys[name], "rename one", first))
            blocks[name] = section.keys[name], as_block(body)
    examples = []
    for name, (place, body) in blocks.items():
        with problems.gather():
            body.allow(EXAMPLE_FIELDS)
            examples.append(
                Example(
                    name,
                    body.text("title", name),
                    words(body.need("cite", "say where the numbers come from: `cite:`")),
                    place,
                    "independent" in body and yes_or_no(body.need("independent")),
                    Job(name, settings=tuple(_settings(body, blocks, (name,)))),
                    tuple(_expectations(body.block("expect"), rules)),
                )
            )
    problems.raise_any()
    return examples


def _settings(
    body: Block, blocks: dict[str, tuple[Place, Block]], seen: tuple[str, ...]
) -> Iterator[Setting]:
    if like := body.get("like"):
        name = words(like)
        if name not in blocks or name in seen:
            hint = choose_from(name, [each for each in blocks if each not in seen])
            raise fault("unknown-name", f"`{name}` is no example to build on", like.place, hint)
        yield from _settings(blocks[name][1], blocks, (*seen, name))
    for setting in settings_in(body.block("given")):
        yield Setting(setting.id, setting.place, setting.node, overrides=True)


def _expectations(expect: Block, rules: RuleSet) -> Iterator[Expectation]:
    for key, listed in expect:
        target = _TARGET.fullmatch(key)
        typed = target["id"] if target else key
        named = provision_named(rules, typed)
        id = named.id if named else find_id(rules, typed, expect.keys[key])
        part = (target and target["part"]) or ""
        for node in [listed] if isinstance(listed, Block) else as_items(listed):
            if not isinstance(node, Block):
                yield Expectation(id, part, _text(node))
                continue
            node.allow(ERRATUM_FIELDS)
            printed, computed, cause = (_text(node.need(field)) for field in ERRATUM_FIELDS)
            yield Expectation(id, part, computed, printed, cause.text)


def _text(node: Node) -> Text:
    return Text(words(node), node.place)
