"""Runs the worked examples that packs keep as data, and sets printed against computed."""

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, Literal, get_args

from ..grammar.nodes import Block, Node, Text, as_block, as_items, words, yes_or_no
from ..grammar.problems import Place, Problems, choose_from, fault
from ..grammar.quantities import parse_quantity
from .formulas.arithmetic import equal
from .jobs import Job, Setting, settings_in
from .kinds import Kind
from .rules import RuleSet
from .run.evaluation import evaluate
from .run.givens import find_id
from .run.trace import Step, Trace
from .run.workings import Branches, Contest, Outcome, Status
from .units import unit_of
from .values import in_engine_units, read_cell

EXAMPLE_FIELDS = ("title", "cite", "like", "independent", "given", "expect")
ERRATUM_FIELDS = ("printed", "computed", "erratum")
# Manuals round as they go, and we do not. An independent calculation does not either.
PRINTED_TOLERANCE = 0.02
INDEPENDENT_TOLERANCE = 0.002
_TARGET = re.compile(r"(?P<id>[^\[\]]+?)\s*(\[(?P<part>.+)\])?")
_DECIMALS = re.compile(r"-?[\d,]*\.(\d+)(?![\deE])")


@dataclass(frozen=True)
class Expectation:
    """`part` picks a candidate or a row by its label, or a check's demand, capacity or ratio."""

    id: str
    part: str
    expected: Text
    misprint: Text | None = None
    cause: str = ""


@dataclass(frozen=True)
class Example:
    name: str
    title: str
    cite: str
    place: Place
    independent: bool
    job: Job
    expectations: tuple[Expectation, ...]


@dataclass(frozen=True)
class Finding:
    """One number of an example. `printed` and `computed` are ready to show."""

    example: Example
    id: str
    part: str
    printed: str
    computed: str
    difference: float | None
    verdict: Literal["agrees", "erratum", "differs"]
    cause: str = ""


def verify(rules: RuleSet) -> list[Finding]:
    """The findings for the pack's own examples. Those of its base hold only under the base."""
    problems = Problems()
    findings = []
    for example in read_examples(rules):
        with problems.gather():
            trace = run_example(example, rules)
            findings += [_finding(example, each, trace) for each in example.expectations]
    problems.raise_any()
    return findings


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
        id = find_id(rules, target["id"] if target else key, expect.keys[key])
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


def _finding(example: Example, expectation: Expectation, trace: Trace) -> Finding:
    expected, misprint = expectation.expected, expectation.misprint
    outcome, kind = _part(trace, trace[expectation.id], expectation.part, expected.place)
    computed, difference = str(outcome.value), None
    if not outcome.known or (expected.text in get_args(Status) and kind.name != "choice"):
        agrees = outcome.status == expected.text
        computed = "; ".join([outcome.status, *([] if agrees else outcome.needs + outcome.reasons)])
    elif kind.name != "number":
        agrees = equal(outcome.value, read_cell(expected, kind, expectation.id))
        computed = {"True": "yes", "False": "no"}.get(computed, computed)
    else:
        typed = parse_quantity(expected.text, expected.place)
        in_engine_units(typed, kind.unit, expectation.id, expected.place)
        unit = unit_of(typed.unit) if typed.unit else kind.unit
        number = outcome.value / unit.factor
        strict = example.independent or misprint is not None
        agrees = _agrees(number, typed.number, expected.text, strict)
        computed = f"{number:.5g} {unit}".strip()
        difference = number / typed.number - 1 if typed.number and not misprint else None
    verdict: Any = "differs" if not agrees else "erratum" if misprint else "agrees"
    printed = (misprint if agrees and misprint else expected).text
    id, part, cause = expectation.id, expectation.part, expectation.cause
    return Finding(example, id, part, printed, computed, difference, verdict, cause)


def _agrees(number: float, expected: float, text: str, strict: bool) -> bool:
    """Within tolerance, or printed to so few decimals that ours rounds to it (0.1125 as 0.11)."""
    tolerance = INDEPENDENT_TOLERANCE if strict else PRINTED_TOLERANCE
    if math.isclose(number, expected, rel_tol=tolerance, abs_tol=1e-12):
        return True
    decimals = _DECIMALS.match(text)
    return bool(decimals) and abs(number - expected) <= 0.5 * 10.0 ** -len(decimals[1])


def _part(trace: Trace, step: Step, part: str, place: Place) -> tuple[Outcome, Kind]:
    provision = step.provision
    if not (part and step.outcome.known):
        if step.outcome.known and (provision.for_each or provision.kind.columns):
            message = f"`{step.id}` has many values"
            raise fault("wrong-shape", message, place, "pick one: `list.column[row label]`")
        return step.outcome, Kind("yes/no") if step.is_check else provision.kind
    parts: dict[str, tuple[Outcome, Kind]] = {}
    if step.governs:
        parts["governs"] = Outcome("ok", step.governs), Kind("text")
    if step.comparison and step.comparison.demand is not None:
        sides = Kind("number", step.comparison.requirement.unit)
        parts["demand"] = Outcome("ok", step.comparison.demand), sides
        parts["capacity"] = Outcome("ok", step.comparison.capacity), sides
    if step.ratio is not None:
        parts["ratio"] = Outcome("ok", step.ratio), Kind("number")
    if isinstance(step.working, Contest | Branches):
        for each in step.working.candidates:
            worked = each.working.outcome if each.working else Outcome("not_applicable")
            parts[each.option.label] = worked, provision.kind
    if provision.for_each:
        labels = trace[provision.for_each].outcome.value.labels
        for label, value in zip(labels, step.outcome.value, strict=True):
            parts[label] = Outcome("ok", value), provision.kind
    if part not in parts:
        message = f"`{step.id}` has no part `{part}`"
        raise fault("unknown-name", message, place, choose_from(part, parts))
    return parts[part]
