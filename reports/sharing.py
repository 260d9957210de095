"""Finds the steps that one template works alike for several locations, to print each once."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from ..engine.run.trace import Trace
from .document import Entry, Line
from .maths.plain import plain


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
