"""The fields of a job's form, made from its pack's inputs, with the mark of each."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import fields, replace

from ...engine import InputError, Trace
from ...engine.authoring.inputs import choices_of, default_of, inputs_for
from ...engine.design.space import read_space
from ...engine.model.rules import Provision, RuleSet
from ...engine.run.acceptances import covers, item_named, setting_for
from ...engine.run.evaluation import calculations_of
from ...engine.run.givens import UNCONFIRMED, item_accepted_by, setting_id
from ...engine.run.spelling import provision_named
from ...engine.values.kinds import Kind
from ...grammar.frozen import frozen
from ...grammar.problems import Problem
from ...reports.calculation.front import title_block
from ...reports.maths.numbers import value_box
from ...reports.maths.plain import plain_value
from ...reports.statuses import why_not_accepted
from .drafts import Draft
from .entries import as_entered, cells_of, columns_of, in_field, is_usable

_SAMPLES = {"bars": "size @ spacing", "bar count": "count #size"}


@frozen
class Grid:
    """A list's rows, and each cell that cannot be used, as (row, column)."""

    columns: tuple["Field", ...]
    rows: tuple[tuple[str, ...], ...]
    bad: tuple[tuple[int, int], ...]


@frozen
class Field:
    """`state` is error, needed, starting, given or empty, and `note` says more.

    `default` stands in the field while it is empty. Only a field that `is_own` is sent with the
    form, until the user types in another. An `extra` is folded away.
    """

    id: str
    label: str
    value: str = ""
    unit: str = ""
    default: str = ""
    choices: tuple[str, ...] = ()
    grid: Grid | None = None
    is_long: bool = False
    is_own: bool = False
    extra: bool = False
    state: str = ""
    note: str = ""


def ticked(draft: Draft) -> tuple[str, ...]:
    with suppress(InputError):
        return calculations_of(draft.job, draft.rules)
    return ()


def designed_ids(rules: RuleSet) -> set[str]:
    """The bars that Design picks."""
    with suppress(InputError):
        return {mat.id for mat in read_space(rules).mats}
    return set()


def open_to_accept(trace: Trace) -> list[str]:
    """The results that words of the engineer's would settle."""
    return [s.id for s in trace.results if not s.acceptance and covers(s.provision, s.outcome)]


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


class Fields:
    """The fields of one draft. Those in error are set aside, so that the rest keep their marks."""

    def __init__(self, draft: Draft, problems: Sequence[Problem]) -> None:
        self.draft, self.rules = draft, draft.rules
        faults = {id: each for each in problems if (id := owner_of(each, draft))}
        self.trace: Trace | None = None
        with suppress(InputError):
            self.trace = (draft.with_values(dict.fromkeys(faults, "")) if faults else draft).trace
        self.faults = {self._id(id): draft.entry_faults.get(id, p) for id, p in faults.items()}
        typed = {**draft.saved_values, **draft.edits}
        self.values = {self._id(id): text for id, text in typed.items() if id != "calculations"}
        self.own = set(map(self._id, draft.own_edits))
        unresolved = self.trace.unresolved if self.trace else ()
        self.needed = {id for step in unresolved for id in step.outcome.needs}
        self.designed = designed_ids(self.rules)

    def _id(self, typed: str) -> str:
        provision = provision_named(self.rules, typed)
        return setting_id(self.rules, typed) or (provision.id if provision else typed)

    def inputs(self, apart: Collection[str] = ()) -> Iterator[Field]:
        """The inputs of the calculations, and any other value. `apart` are wanted by place."""
        rules = self.rules
        inputs = inputs_for(rules, ticked(self.draft))
        named = [provision_named(rules, id) for id in self.values]
        differing = dict.fromkeys([*(p.original for p in named if p and p.at), *apart])
        placed = [f"{place}.{id}" for id in differing for place in rules.places.titles]
        for id in dict.fromkeys([*inputs, *placed, *self.values]):
            provision = provision_named(rules, id)
            is_heading = id == "title" or id.startswith("project.")
            if provision:
                taker = inputs.get(provision.original or id, provision)
                yield self._input(id, provision, taker, is_shown=id in placed)
            elif not (is_heading or id.casefold() == UNCONFIRMED or self._accepts(id)):
                yield self._marked(Field(id, id), "", "not used")

    def _input(self, id: str, provision: Provision, taker: Provision, is_shown: bool) -> Field:
        kind, value = as_entered(provision.kind), self.values.get(id, "")
        place = self.rules.places.titles.get(provision.at)
        made = _blank(id, ", ".join(filter(None, [taker.full_title, place])), kind)
        made = self._marked(made, *self._standing(id, provision))
        shared = in_field(self.values.get(provision.original, ""), kind)
        return replace(
            made,
            value=in_field(value, kind),
            default=shared or self._default(id, taker, kind),
            choices=_options(value, made.choices),
            grid=_grid(value, kind) if kind.name == "list" else None,
            extra=not (is_shown or id in self.values or made.state),
        )

    def _marked(self, made: Field, state: str, note: str) -> Field:
        if fault := self.faults.get(made.id):
            said = fault.message.replace(f"`{made.id}`", "this field").replace("`", "")
            state, note = "error", f"{said}: {fault.hint.replace('`', '')}"
        value, is_own = self.values.get(made.id, ""), made.id in self.own
        return replace(made, value=value, is_own=is_own, state=state, note=note)

    def _standing(self, id: str, provision: Provision) -> tuple[str, str]:
        trace, value = self.trace, self.values.get(id, "")
        at_places = {f"{place}.{id}" for place in self.rules.places.titles}
        if not self.needed.isdisjoint({id, *at_places}):
            is_designed = (provision.original or id) in self.designed
            return ("", "Design picks these") if is_designed else ("needed", "needed")
        if id in self.draft.starting:
            return "starting", ""
        if value and trace and id in trace.unused:
            return "", "not used"
        if value and trace and id in trace and trace[id].origin == "given":
            return "given", f"given in place of the formula of {provision.cite}"
        typed = self.draft.typed.get(id, value)
        is_worked_out = provision.kind.name == "number" and not value.startswith(typed)
        return "", f"= {value}" if is_worked_out else ""

    def _default(self, id: str, provision: Provision, kind: Kind) -> str:
        step = self.trace[id] if self.trace and id in self.trace else None
        if kind.name == "list":
            return ""
        if step and step.origin == "default" and step.outcome.known:
            said = plain_value(value_box(step.outcome.value, kind.unit))
            return in_field(" ".join(said.split()), kind)
        return in_field(default_of(provision), kind) or _SAMPLES.get(kind.name, "")

    def _accepts(self, id: str) -> Provision | None:
        item = provision_named(self.rules, item_named(id) or "")
        setting = item and setting_for(item.original or item.id)
        return item if setting and item_accepted_by(self.rules, setting) else None

    def acceptances(self) -> Iterator[Field]:
        """The engineer's words on each item that has them, or is open to them."""
        trace = self.trace
        is_open = map(setting_for, open_to_accept(trace)) if trace else ()
        for id in dict.fromkeys([*self.values, *is_open]):
            if provision_named(self.rules, id) or not (item := self._accepts(id)):
                continue
            state = note = ""
            if trace and self.values.get(id):
                is_used = id not in trace.unused and item.id in trace
                state = "given" if is_used else ""
                note = why_not_accepted(trace[item.id]) or "accepted" if is_used else "not used"
            place = self.rules.places.titles.get(item.at)
            made = Field(
                id, ", ".join(filter(None, [item.full_title, place])), is_long=True,
                default="Your reason, initials and date", extra=id not in self.values,
            )  # fmt: skip
            yield self._marked(made, state, note)

    def headings(self) -> Iterator[Field]:
        block = title_block(self.draft.saved)
        blank = [f"project.{each.name}" for each in fields(block) if not getattr(block, each.name)]
        given = [id for id in self.values if id.startswith("project.")]
        for id in dict.fromkeys(["title", *given, *blank]):
            label = id.rpartition(".")[2].replace("_", " ").capitalize()
            yield self._marked(Field(id, label, extra=id not in self.values), "", "")


def _blank(id: str, label: str, kind: Kind) -> Field:
    unit = str(kind.unit) if kind.name == "number" else ""
    return Field(id, label, unit=unit, choices=choices_of(kind), is_long=kind.name == "list")


def _grid(value: str, kind: Kind) -> Grid | None:
    if (rows := cells_of(value, kind)) is None:
        return None
    kinds: Mapping[str, Kind] = columns_of(kind)
    cells = [[(row.get(key, ""), of) for key, of in kinds.items()] for row in rows]
    return Grid(
        tuple(_blank(key, key.replace("_", " "), of) for key, of in kinds.items()),
        tuple(tuple(in_field(*cell) for cell in row) for row in cells),
        tuple(
            (r, c)
            for r, row in enumerate(cells)
            for c, (text, of) in enumerate(row)
            if of.name != "text" and not is_usable(text, of)
        ),
    )


def _options(value: str, choices: tuple[str, ...]) -> tuple[str, ...]:
    """The job's own spelling stands for its choice, so that opening a job changes nothing."""
    spelt = [value if each.casefold() == value.casefold() else each for each in choices]
    return tuple(dict.fromkeys(filter(None, [*spelt, value]))) if choices else ()
