"""Finds the steps that would print alike, to print each once."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import groupby
from typing import Any

from ...engine.formulas import layout as box
from ...engine.formulas.formula import Formula
from ...engine.run.trace import Step, Trace
from ...engine.run.workings import Calculation
from ..document import Entry, Inline, Line
from ..maths.numbers import value_box
from ..maths.plain import plain
from ..statuses import STATUS_WORDS
from .equations import chain, condition_line

_RUN = 3


def shared_once(trace: Trace, entries: Mapping[str, Entry]) -> tuple[list[Entry], dict[str, str]]:
    """The entries to print, and for each that is dropped, the id of the one that stands for it.

    Steps are one if they work the same clause on exactly the same values, and not if they only
    print alike. Each check keeps its own step. A line recalls the results where steps are dropped.
    """
    first: dict[Any, str] = {}
    groups: dict[str, list[str]] = {}
    uses_of_clause = Counter(trace[id].provision.place for id in entries)
    for id, entry in entries.items():
        step, key = trace[id], id
        may_repeat = uses_of_clause[step.provision.place] > 1
        if may_repeat and step.origin == "computed" and step.status == "ok":
            lines = [
                (p.label, *map(plain, p.parts)) if isinstance(p, Line) else p for p in entry.parts
            ]
            values = tuple(trace[other].outcome for other in step.uses)
            key = (step.provision.place, step.provision.title, values, step.outcome, *lines)
        groups.setdefault(first.setdefault(key, id), []).append(id)
    homes = {id: ids[0] for ids in groups.values() for id in ids[1:]}
    kept: list[Entry] = []
    for (is_dropped, _), run in groupby(
        entries, lambda id: (id in homes, trace[id].provision.topic)
    ):
        if is_dropped:
            kept.append(_recalled([trace[id] for id in run], homes, trace))
        else:
            kept += [_for_all(entries[id], groups[id][1:]) for id in run]
    return kept, homes


def _recalled(steps: list[Step], homes: Mapping[str, str], trace: Trace) -> Entry:
    parts: list[Inline] = []
    for step in steps:
        symbol = box.Variable(step.provision.symbol, homes[step.id])
        parts += [";  ", chain(symbol, value_box(step.outcome.value, step.provision.kind.unit))]
    contexts = {step.provision.context for step in steps}
    title = ", ".join(filter(None, ["As worked above", *(contexts if len(contexts) == 1 else ())]))
    topics = dict.fromkeys(trace[homes[step.id]].provision.topic for step in steps)
    return Entry(
        steps[0].id, title, f"See {'; '.join(topics)}", "", "ok", (Line(("", *parts[1:])),)
    )


def _for_all(entry: Entry, others: list[str]) -> Entry:
    remark = f"Also for {', '.join(others)}."
    return replace(entry, remarks=(*entry.remarks, remark)) if others else entry


def set_aside_once(trace: Trace, entries: Sequence[Entry]) -> tuple[list[Entry], dict[str, str]]:
    """A run of clauses that one condition sets aside becomes one step, which names them all."""

    def reason(entry: Entry) -> tuple[str, Line | None]:
        return trace[entry.id].provision.topic, _set_aside_by(trace[entry.id])

    kept: list[Entry] = []
    homes: dict[str, str] = {}
    for (_, line), group in groupby(entries, reason):
        run = list(group)
        if line is None or len(run) < _RUN:
            kept += run
            continue
        first, cites = run[0], "; ".join(dict.fromkeys(each.cite for each in run))
        title, note = f"{len(run)} clauses that do not apply", "; ".join(e.title for e in run)
        kept.append(Entry(first.id, title, cites, "", first.status, (line,), f"{note}."))
        homes |= {each.id: first.id for each in run[1:]}
    return kept, homes


def _set_aside_by(step: Step) -> Line | None:
    """The condition that is false: of several joined by `and`, the first if it alone decides."""
    test = step.applies
    if test is None or test.outcome.value is not False:
        return None
    formula = test.formula
    if formula.head == "and" and _is_false(formula.parts[0], test):
        formula = formula.parts[0]
    decided = Calculation(test.outcome, formula, _args(formula, test))
    return condition_line(decided, "Applies if", {False: STATUS_WORDS[step.status]})


def _args(part: Formula, test: Calculation) -> tuple[Any, ...]:
    known = dict(zip(test.formula.operands, test.args, strict=True))
    return tuple(known[operand] for operand in part.operands)


def _is_false(part: Formula, test: Calculation) -> bool:
    args = _args(part, test)
    return not part.is_logic and None not in args and not part(args)
