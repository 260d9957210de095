"""Changes each constant of a pack's formulas in turn, and lists those that no example notices.

    python tests/packs/constants.py PACK

A constant moves a tenth up and a tenth down (a bar size, by one), and one of the two must make an
example of the pack, or of a shipped pack on top of it, differ. Zeros have no tenth, and the ends of
a `solve` bracket are no part of its result, so those stay as they are.
"""

import os
import sys
from collections import defaultdict
from dataclasses import fields, is_dataclass, replace
from functools import cache

from deckrules.engine import InputError, load_rules
from deckrules.engine.formulas.compiler import _assemble
from deckrules.engine.formulas.formula import Formula
from deckrules.engine.load.folders import shipped_packs
from deckrules.engine.model.definitions import Listing, Solve, Table, parts_of
from deckrules.engine.model.dependencies import reachable
from deckrules.engine.run.evaluation import Evaluator
from deckrules.engine.run.givens import read_givens
from deckrules.engine.run.trials import untouched
from deckrules.engine.verification.examples import read_examples, run_example
from deckrules.engine.verification.findings import finding_for
from deckrules.grammar import tree as t
from deckrules.grammar.nodes import Text


def unnoticed(pack):
    folder = f"{load_rules(pack).folder}{os.sep}"
    holders = defaultdict(lambda: defaultdict(list))
    for rules in [load_rules(pack), *(each for each in shipped() if each.name != pack)]:
        for provision in rules.provisions.values():
            for formula in clause_formulas(provision):
                if formula.place.file.startswith(folder):
                    for constant in constants_in(formula):
                        holders[constant][rules].append(provision)
    return [
        f"{place}: {describe(literal)} in `{text}`"
        for (place, text, literal, nth), found in holders.items()
        if not any(
            is_noticed(rules, provisions, (place, text, literal, nth), other)
            for rules, provisions in found.items()
            for other in neighbours(literal)
        )
    ]


@cache
def shipped():
    return [load_rules(pack) for pack in shipped_packs()]


def clause_formulas(provision):
    solves = [part for part in parts_of(provision.definition) if isinstance(part, Solve)]
    ends = [end for solve in solves for end in (solve.low, solve.high)]
    return [formula for formula in provision.formulas() if formula not in ends]


def constants_in(formula):
    """Each as (place, text, literal, which of the equal literals), the same in every use."""
    seen = []
    for node in t.walk(formula.tree):
        if neighbours(node):
            yield formula.place, formula.text, node, seen.count(node)
            seen.append(node)


def neighbours(node):
    if isinstance(node, t.Number) and float(node.digits):
        return [replace(node, digits=repr(float(node.digits) * by)) for by in (1.1, 0.9)]
    if isinstance(node, t.BarsLiteral) and node.size:
        return [replace(node, size=node.size + by) for by in (1, -1)]
    return []


def describe(literal):
    return literal.digits if isinstance(literal, t.Number) else f"#{literal.size}"


def is_noticed(rules, provisions, constant, other):
    ids = {provision.id for provision in provisions}
    mutants = {}
    for baseline in baselines(rules):
        reached = [each for id in ids for each in baseline.provisions.get(id, ())]
        for each in reached:
            if id(each) not in mutants:
                mutants[id(each)] = mutated(each, constant, other, each.for_each)
        if reached and baseline.differs_with({each.id: mutants[id(each)] for each in reached}):
            return True
    return False


class Baseline:
    """An example as the pack stands."""

    def __init__(self, example, trace):
        self.example, self.trace = example, trace
        self.givens = read_givens(trace.rules, example.job).values
        self.reusable = untouched(trace.rules, trace.steps, ())
        self.provisions, self.users = defaultdict(list), defaultdict(list)
        for step in trace.steps.values():
            # Where an example's places differ, its steps are copies of the provisions.
            self.provisions[step.provision.original or step.id].append(step.provision)
            for used in step.uses:
                self.users[used].append(step.id)

    def differs_with(self, changed):
        rules = self.trace.rules
        provisions = {**rules.provisions, **changed}
        evaluator = Evaluator(replace(rules, provisions=provisions), self.givens)
        evaluator.done = dict(self.reusable)
        for id in reachable(changed, self.users.__getitem__):
            evaluator.done.pop(id, None)
        after = replace(self.trace, steps=evaluator.done, overall={})
        for each in [each for each in self.example.expectations if each.id not in evaluator.done]:
            evaluator.step(each.id)
            if differs(self.example, each, after):
                return True
        return False


def differs(example, expectation, trace):
    try:
        return finding_for(example, expectation, trace).verdict == "differs"
    except InputError:  # The part that it names is gone, and `verify` would say so.
        return True


@cache
def baselines(rules):
    """The examples that agree as the pack stands, the shortest first."""
    runs = [(example, run_example(example, rules)) for example in read_examples(rules)]
    return [
        Baseline(example, trace)
        for example, trace in sorted(runs, key=lambda run: len(run[1].steps))
        if not any(differs(example, each, trace) for each in example.expectations)
    ]


def mutated(part, constant, other, row):
    """A provision, or any part of one, with `other` in place of the constant."""
    if isinstance(part, Formula):
        if constant not in constants_in(part):
            return part
        operands = {t.Name(o.id, o.bare and o.bare.terms, place=o.place): o for o in part.operands}
        tree = swapped(part.tree, constant[2], iter(range(constant[3], -9999, -1)), other)
        return _assemble(Text(part.text, part.place), tree, operands, row, part.read_in)
    if isinstance(part, tuple):
        return tuple(mutated(each, constant, other, row) for each in part)
    if isinstance(part, Listing):
        lists = [source.named if source else row for source in part.sources]
        rows = (
            mutated(each, constant, other, over)
            for each, over in zip(part.rows, lists, strict=True)
        )
        return replace(part, rows=tuple(rows))
    if not is_dataclass(part) or isinstance(part, Table):
        return part
    rows = {field.name: "" if field.name == "valid_if" else row for field in fields(part)}
    return replace(part, **{k: mutated(getattr(part, k), constant, other, rows[k]) for k in rows})


def swapped(tree, literal, countdown, other):
    if isinstance(tree, t.Apply):
        args = tuple(swapped(arg, literal, countdown, other) for arg in tree.args)
        return replace(tree, args=args)
    return other if tree == literal and next(countdown) == 0 else tree


if __name__ == "__main__":
    found = unnoticed(sys.argv[1])
    print(*found, f"{len(found)} constants that no example notices", sep="\n")
