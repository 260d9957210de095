"""Finds the steps that would print alike, to print each once."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from itertools import groupby
from typing import Any

from ..engine.formulas.formula import Formula
from ..engine.run.trace import Step, Trace
from ..engine.run.workings import Calculation
from .document import Entry, Line
from .maths.plain import plain
from .statuses import STATUS_WORDS
from .workings import condition_line

_RUN = 3


def shared_once(trace: Trace, entries: Mapping[str, Entry]) -> tuple[list[Entry], dict[str, str]]:
    """The entries to print, and for each that is dropped, the id of the one that stands for it.

    Steps are one if they are the same clause on the same values, not if their numbers merely agree.
    Each check keeps its own step.
    """
    first: dict[Any, str] = {}
    same: dict[str, str] = {}
    for id in trace.rules.order:
        if (entry := entries.get(id)) is None or entry.is_check:
            continue
        step = trace[id]
        if step.origin == "computed":
            lines = [
                (p.label, *map(plain, p.parts)) if isinstance(p, Line) else p for p in entry.parts
            ]
            uses = tuple(same.get(other, other) for other in step.uses)
            clause = step.provision.place, step.provision.title
            same[id] = first.setdefault((clause, uses, step.outcome, *lines), id)
    groups: dict[str, list[str]] = {}
    for id in entries:
        groups.setdefault(same.get(id, id), []).append(id)
    kept = [_for_all(entries[ids[0]], ids, trace) for ids in groups.values()]
    return kept, {id: ids[0] for ids in groups.values() for id in ids[1:]}


def _for_all(entry: Entry, ids: list[str], trace: Trace) -> Entry:
    if len(ids) == 1:
        return entry
    provision = trace[ids[0]].provision
    contexts = [trace[id].provision.context.split(", ") for id in ids]
    common = [part for part in contexts[0] if part and all(part in each for each in contexts)]
    title = entry.title.replace(provision.full_title, ", ".join([provision.title, *common]), 1)
    return replace(entry, title=title, remarks=(*entry.remarks, f"Also for {', '.join(ids[1:])}."))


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
