"""The form of a job, made from its pack's inputs."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, fields

from ...engine import InputError, Trace
from ...engine.authoring.inputs import choices_of, default_of, group_of, how_to_type, inputs_for
from ...engine.model.dependencies import needed_by
from ...engine.model.rules import Provision
from ...engine.run.acceptances import covers, setting_for
from ...engine.run.evaluation import calculations_of, results_of
from ...engine.run.givens import item_accepted_by, setting_id
from ...engine.run.watching import watched_checks
from ...grammar.problems import Problem
from ...reports.calculation.front import title_block
from ...reports.maths.numbers import value_box
from ...reports.maths.plain import plain_value
from ...reports.statuses import why_not_accepted
from ...reports.summary import ACCEPTED
from .drafts import Draft

_HEADINGS = "Title block"
_OTHER = "Other values in the job"


@dataclass(frozen=True)
class Field:
    """`state` is error, needed, given or empty, and `note` says more. An `extra` is folded away."""

    id: str
    group: str
    label: str
    value: str
    extra: bool = False
    form: str = ""
    choices: tuple[str, ...] = ()
    is_long: bool = False
    state: str = ""
    note: str = ""


def ticked(draft: Draft) -> tuple[str, ...]:
    with suppress(InputError):
        return calculations_of(draft.job, draft.rules)
    return ()


def fields_of(draft: Draft, trace: Trace | None, problems: Sequence[Problem]) -> list[Field]:
    rules = draft.rules
    typed = {**draft.saved_values, **draft.edits}
    values = {
        setting_id(rules, id) or id: text for id, text in typed.items() if id != "calculations"
    }
    errors = {setting_id(rules, id) or id: p for p in problems if (id := owner_of(p, draft))}
    needed = {id for step in trace.unresolved for id in step.outcome.needs} if trace else set()
    inputs = inputs_for(rules, ticked(draft))
    # A choice such as a named barrier would supply several needed inputs at once.
    shown = {*values, *(id for id in needed_by(rules, needed) if rules.provisions[id].kind.choices)}
    found = []
    for id in dict.fromkeys([*inputs, *values]):
        if id == "title" or id.startswith("project.") or item_accepted_by(rules, id):
            continue
        value, provision = values.get(id, ""), inputs.get(id) or rules.provisions.get(id)
        if id in errors:
            state, note = "error", _said(errors[id])
        elif id in needed:
            state, note = "needed", "needed"
        else:
            state, note = _standing(value, provision, trace)
        found.append(
            Field(
                id,
                _group(id) if id in inputs else _OTHER,
                provision.full_title if provision else id,
                value,
                extra=not (id in shown or state),
                form=how_to_type(provision.kind) if provision else "",
                choices=_options(value, choices_of(provision.kind)) if provision else (),
                is_long=bool(provision and provision.kind.name == "list"),
                state=state,
                note=note,
            )
        )
    return [*found, *_acceptances(draft, trace, values, errors), *_headings(draft, values)]


def _acceptances(
    draft: Draft, trace: Trace | None, values: Mapping[str, str], errors: Mapping[str, Problem]
) -> Iterator[Field]:
    """A field for the engineer's words on each item that may need them. It shows once one does."""
    rules = draft.rules
    items = results_of(rules, ticked(draft))
    with suppress(InputError):
        items += watched_checks(draft.job, rules)
    is_open = set(open_to_accept(trace)) if trace else set()
    for id in dict.fromkeys([*map(setting_for, items), *values]):
        if not (item := item_accepted_by(rules, id)):
            continue
        provision, words = rules.provisions[item], values.get(id, "")
        state = note = ""
        if id in errors:
            state, note = "error", _said(errors[id])
        elif trace and words and id in trace.unused:
            note = "not used"
        elif trace and words:
            state, note = "given", why_not_accepted(trace[item]) or "accepted"
        yield Field(
            id, ACCEPTED, provision.full_title, words, extra=not (id in values or item in is_open),
            form="your reason, initials and date", is_long=True, state=state, note=note,
        )  # fmt: skip


def open_to_accept(trace: Trace) -> list[str]:
    """The results that words of the engineer's would settle."""
    return [s.id for s in trace.results if not s.acceptance and covers(s.provision, s.outcome)]


def _said(problem: Problem) -> str:
    return f"{problem.message}: {problem.hint}".replace("`", "")


def owner_of(problem: Problem, draft: Draft) -> str:
    """The id of the field that a fault is in, if any."""
    place = problem.place
    if place is None or place.file in draft.edits:
        return place.file if place else ""
    above = [
        each.id
        for each in draft.saved.settings
        if each.place.file == place.file
        and (each.place.line, each.place.column) <= (place.line, place.column)
    ]
    is_a_calculation = any(name.place == place for name in draft.saved.calculations or ())
    return above[-1] if above and not is_a_calculation else ""


def _standing(value: str, provision: Provision | None, trace: Trace | None) -> tuple[str, str]:
    step = trace.steps.get(provision.id) if trace and provision else None
    if value:
        if step and step.origin == "given" and provision:
            return "given", f"given in place of the formula of {provision.cite}"
        return "", "not used" if trace and not step else ""
    if step and step.origin == "default" and step.outcome.known:
        shown = plain_value(value_box(step.outcome.value, step.provision.kind.unit))
        return "", f"default {shown} [{step.cite}]"
    default = default_of(provision) if provision else ""
    return "", f"default {default} [{provision.cite}]" if default and provision else ""


def _options(value: str, choices: tuple[str, ...]) -> tuple[str, ...]:
    """The job's own spelling stands for its choice, so that opening a job changes nothing."""
    spelt = [value if each.casefold() == value.casefold() else each for each in choices]
    return tuple(dict.fromkeys(filter(None, [*spelt, value]))) if choices else ()


def _group(id: str) -> str:
    return (group_of(id) or "general").replace("_", " ").capitalize()


def _headings(draft: Draft, values: dict[str, str]) -> list[Field]:
    block = title_block(draft.saved)
    blank = [f"project.{each.name}" for each in fields(block) if not getattr(block, each.name)]
    ids = dict.fromkeys(["title", *(id for id in values if id.startswith("project.")), *blank])
    return [
        Field(
            id, _HEADINGS, id.rpartition(".")[2].replace("_", " ").capitalize(), values.get(id, "")
        )
        for id in ids
    ]
