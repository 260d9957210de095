"""Evaluates on demand: only what the asked results need, and only the inputs that those need."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from os import PathLike

from ...grammar.nodes import one_of
from ...grammar.problems import Place, Problems, fault
from ..formulas.ids import plain_id
from ..load.loading import load_named, load_rules
from ..model.definitions import ColumnOf
from ..model.dependencies import reachable
from ..model.jobs import Job
from ..model.rules import Provision, RuleSet
from .acceptances import setting_for
from .checks import unchecked
from .givens import Given, Givens, copies_of, find_id, read_givens, receivers, unconfirmed_in
from .places import rules_for, worst_place
from .spelling import spelling
from .trace import Step, Trace
from .watching import bearing_on, watched_checks
from .worker import Worker
from .workings import Outcome, blocked


def evaluate(
    job: Job, rules: RuleSet | str | PathLike[str] | None = None, ids: Iterable[str] | None = None
) -> Trace:
    """Works the job under `rules`, or its own: the results in `ids`, or else its calculations."""
    if not isinstance(rules, RuleSet):
        rules = rules_of(job) if rules is None else load_rules(rules)
    ids = [ids] if isinstance(ids, str) else None if ids is None else list(ids)
    rules = rules_for(job, rules, ids or ())
    problems = Problems()
    givens = None
    calculations: tuple[str, ...] = ()
    asked = []
    with problems.gather():
        givens = read_givens(rules, job)
    for id in ids or ():
        with problems.gather():
            asked.append(find_id(rules, id))
    if ids is None:
        with problems.gather():
            calculations = calculations_of(job, rules)
        asked = results_of(rules, calculations)
    problems.raise_any()
    assert givens
    evaluator = Evaluator(rules, givens.values)
    broken = [
        id
        for id in (watched_checks(job, rules) if ids is None else ())
        if evaluator.step(id).status == "fail" and bearing_on(rules, id, givens.values)
    ]
    asked = [*dict.fromkeys([*asked, *broken])]
    steps = evaluator.steps_for(asked)
    for id, words in givens.accepted.items():
        if id in steps and steps[id].status not in ("ok", "pass", "not_applicable"):
            steps[id] = replace(steps[id], acceptance=words)
    overall = _overall(rules, steps)
    steps |= {id: overall[id] for id in steps.keys() & overall.keys()}
    skipped = [name for name in rules.calculations if name not in calculations and ids is None]
    return Trace(
        rules,
        job,
        (*asked,),
        steps,
        _unused(rules, givens, steps, asked),
        calculations,
        (*skipped,),
        (*broken,),
        overall,
        _unconfirmed(rules, job, steps),
    )


def _overall(rules: RuleSet, steps: Mapping[str, Step]) -> dict[str, Step]:
    """Each id that differs by place, at the worst of the places where the run needed it."""
    copies: dict[str, list[Step]] = {}
    for step in steps.values() if rules.differing else ():
        if step.provision.original and not step.provision.superseded:
            copies.setdefault(step.provision.original, []).append(step)
    return {id: worst_place(rules, rules.provisions[id], each) for id, each in copies.items()}


def _unused(
    rules: RuleSet, givens: Givens, steps: Mapping[str, Step], asked: Sequence[str]
) -> tuple[str, ...]:
    """A value that the places share is used if any of them uses it."""
    reported = {each for id in asked for each in (id, *copies_of(rules, id))}
    used = {id for id in givens.values if id in steps and not steps[id].provision.withdrawn}
    used |= {setting_for(id) for id in givens.accepted if id in reported and steps[id].acceptance}
    idle = {*givens.sources.values()} - {givens.sources[id] for id in used}
    return (*givens.foreign, *(id for id in dict.fromkeys(givens.sources.values()) if id in idle))


def _unconfirmed(rules: RuleSet, job: Job, steps: Mapping[str, Step]) -> tuple[str, ...]:
    marked = [id for typed in unconfirmed_in(rules, job) if (id := spelling(rules, typed))]
    own = {spelling(rules, each.id): not each.overrides for each in job.settings if marked}
    return tuple(id for id in marked if own.get(id) and steps.keys() & receivers(rules, id))


def rules_of(job: Job) -> RuleSet:
    if job.rules is None:
        place = Place(str(job.path), 1, 1) if job.path else None
        hint = "add a line `rules: PACK` to the job, or use --rules PACK"
        raise fault("missing-field", "no rules are named", place, hint)
    return load_named(job.rules.text, job.folder, job.rules.place)


def calculations_of(job: Job, rules: RuleSet) -> tuple[str, ...]:
    if job.calculations is None:
        return rules.usual
    if not job.calculations:
        hint = f"choose from: {', '.join(rules.calculations)}; or remove the line"
        raise fault("no-value", "`calculations` is empty", Place(str(job.path)), hint)
    return tuple(dict.fromkeys(one_of(name, rules.calculations) for name in job.calculations))


def results_of(rules: RuleSet, calculations: Sequence[str]) -> list[str]:
    """The checks, review items and results of some calculations, and those that belong to none.

    Rules that mark no result at all give every value that they compute.
    """
    in_force = rules.in_force()
    marked = [p for p in in_force if p.is_result or p.kind.name in ("check", "review")]
    if not marked:
        return [p.id for p in in_force if not (p.is_input or p.kind.name == "table")]
    wanted = set(calculations)
    return [p.id for p in marked if not p.calculations or wanted & set(p.calculations)]


_DEEPEST = 25


class _NotYet(Exception):
    """Some ids must be worked first."""

    def __init__(self, ids: list[str]) -> None:
        self.ids = ids


class Evaluator:
    """Works provisions for one set of given values, each at most once."""

    def __init__(self, rules: RuleSet, givens: Mapping[str, Given]) -> None:
        self.rules = rules
        self.givens = givens
        self.done: dict[str, Step] = {}

    def steps_for(self, ids: Iterable[str]) -> dict[str, Step]:
        """The steps for `ids` and for all that they used, in reading order."""
        used = set(reachable(ids, lambda id: self.step(id).uses))
        return {id: self.done[id] for id in self.rules.provisions if id in used}

    def step(self, id: str) -> Step:
        # Far down a chain, a step that meets an unworked id is put off and tried again, where
        # recursion would limit how long a chain of provisions may be.
        waiting = [id]
        while waiting:
            if waiting[-1] in self.done:
                waiting.pop()
                continue
            try:
                self.done[waiting[-1]] = self._work(self.rules.provisions[waiting[-1]], 0)
            except _NotYet as pending:
                waiting += pending.ids
        return self.done[id]

    def _work(self, provision: Provision, depth: int) -> Step:
        uses: dict[str, None] = {}
        done = self.done

        def fetch(ids: Sequence[str]) -> list[Outcome]:
            outcomes = []
            for id in ids:
                if id not in done:
                    if depth == _DEEPEST:
                        raise _NotYet([each for each in ids if each not in done])
                    done[id] = self._work(self.rules.provisions[id], depth + 1)
                uses[id] = None
                outcomes.append(done[id].outcome)
            return outcomes

        if provision.copies:
            fetch(copies := copies_of(self.rules, provision.id))
            return worst_place(self.rules, provision, [done[id] for id in copies])
        step = settle(Worker(provision, fetch), self.givens.get(provision.id))
        if not (provision.is_input and step.status == "missing"):
            # Nothing else holds the step yet, and a copy would cost a fifth as much as working it.
            object.__setattr__(step, "uses", tuple(uses))
        return step


def settle(worker: Worker, given: Given | None) -> Step:
    """One provision: from the value given for it, or else from its definition."""
    provision = worker.provision
    step = _given(worker, given) if given and not provision.withdrawn else _computed(worker)
    if provision.is_input and step.status != "not_applicable" and not step.outcome.known:
        # Whatever kept its default from being worked, giving the input itself mends it.
        lacking = Outcome("missing", needs=(plain_id(provision.id),))
        return Step(provision, lacking, "input")
    if provision.until_given and step.status == "missing":
        left = replace(step.outcome, status="review", reasons=(provision.until_given,))
        return replace(step, outcome=left)
    return step


def _given(worker: Worker, given: Given) -> Step:
    provision = worker.provision
    outcome = Outcome("ok", given.value)
    if provision.for_each and isinstance(given.value, tuple):
        (rows,) = worker.fetch([provision.for_each])
        if rows.known and len(rows.value.labels) != len(given.value):
            outcome = worker.stated("out_of_range", "one value must be given for each row")
        outcome = blocked([rows]) or outcome
    return Step(provision, outcome, "input" if provision.is_input else "given", typed=given.typed)


def _computed(worker: Worker) -> Step:
    provision, definition = worker.provision, worker.provision.definition
    origin = "default" if provision.is_input and not provision.required else "computed"
    applies = provision.applies_if and worker.calculate(provision.applies_if)
    if applies and not applies.outcome.value:
        is_verdict = provision.kind.name in ("check", "review")
        outcome = unchecked(applies.outcome) if is_verdict else applies.outcome
        if applies.outcome.known:
            outcome = Outcome("not_applicable", reasons=(f"only if {applies.formula.text}",))
        return Step(provision, outcome, origin, applies=applies)
    if definition is None:
        return Step(provision, Outcome("missing"), origin)
    limits, unknown = (), None
    if provision.valid_if:
        limits = tuple((label, worker.calculate(limit)) for label, limit in provision.valid_if)
        if broken := [label for label, limit in limits if limit.outcome.value is False]:
            outcome = worker.stated("out_of_range", f"holds only for {'; '.join(broken)}")
            return Step(provision, outcome, origin, None, applies, limits)
        unknown = blocked(limit.outcome for _, limit in limits)
    per_row = provision.for_each and not isinstance(definition, ColumnOf)
    working = worker.for_each_row(definition) if per_row else worker.work(definition)
    outcome = working.outcome
    if unknown:
        outcome = blocked([unchecked(unknown), *([outcome] if outcome.status != "review" else [])])
    if provision.is_input and working.outcome.status == "not_applicable":
        outcome = Outcome("missing")
    assert outcome
    return Step(provision, outcome, origin, working, applies, limits)
