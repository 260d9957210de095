"""Which rules a job with places is worked under, and which place is the worse."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import lru_cache

from ...grammar import tree as t
from ...grammar.problems import Place, Problems, fault
from ..formulas.ids import home_id, plain_id
from ..model.definitions import Require
from ..model.jobs import Job
from ..model.places import with_places
from ..model.rules import Provision, RuleSet
from .acceptances import item_named
from .checks import severity_of
from .spelling import at_a_place, spelling
from .trace import Step
from .workings import UNRESOLVED, Outcome

_DECISIVE = 1000


def rules_for(job: Job, rules: RuleSet, ids: Iterable[str] = ()) -> RuleSet:
    """The rules with copies for what differs in this job. They are `rules` if nothing does.

    `ids` are any further ids, as typed, that will be asked for or given, as a sheet's columns are.
    """
    if not rules.places.titles:
        return rules
    problems = Problems()
    for setting in job.settings:
        with problems.gather():
            refuse_if_shared(rules, setting.id, setting.place)
    problems.raise_any()
    whole = rules.undivided or rules
    typed = [*(item_named(each.id) or each.id for each in job.settings), *ids]
    placed = [found for each in typed if (found := at_a_place(whole, each))]
    differing = {id for _, id in placed}
    named = {*(spelling(whole, each) for each in typed), *(place for place, _ in placed)}
    told_apart = rules.places.told_apart
    return with_places(
        rules, differing | {id for id, causes in told_apart.items() if named.intersection(causes)}
    )


def may_differ(rules: RuleSet, id: str) -> bool:
    """Whether a job may give this id for one place alone."""
    return any(f"{home_id(id)}.".startswith(f"{group}.") for group in rules.places.may_differ)


def refuse_if_shared(rules: RuleSet, typed: str, where: Place | None) -> None:
    """For a value that is given at one place."""
    found = at_a_place(rules.undivided or rules, typed)
    if found and not may_differ(rules, found[1]):
        place, id = found
        message = (
            f"`{id}` holds for the whole job, and cannot differ at the {rules.places.titles[place]}"
        )
        hint = f"give it outside `{place}`. What may differ: {', '.join(rules.places.may_differ)}"
        raise fault("not-by-place", message, where, hint)


def worst_place(rules: RuleSet, provision: Provision, steps: Sequence[Step]) -> Step:
    """The step of a plain id, from those of its copies. It has the working of the worst."""
    applying = [step for step in steps if step.status != "not_applicable"] or steps
    unknown = [step for step in applying if not step.outcome.known]
    failed = [step for step in applying if step.status == "fail"]
    values = [step.outcome.value for step in applying]
    if unknown and not failed:
        worst = max(unknown, key=lambda step: (step.status in UNRESOLVED, not step.acceptance))
    elif provision.kind.name == "check":
        ranked = [step for step in applying if step.status == "accepted"]
        worst = max(failed or ranked or applying, key=lambda s: severity_of(s.status, s.ratio))
    elif all(isinstance(value, float) for value in values):
        sign = -1 if _harm(rules.undivided or rules)[provision.id] < 0 else 1
        worst = max(applying, key=lambda step: sign * step.outcome.value)
    elif all(value == values[0] for value in values):
        worst = applying[0]
    else:
        names = " or ".join(f"`{plain_id(step.id)}`" for step in steps)
        reason = f"{provision.full_title} differs from place to place: name {names}"
        worst = Step(provision, Outcome("out_of_range", reasons=(reason,)), "computed")
    uses = dict.fromkeys([*(step.id for step in steps), *worst.uses])
    return replace(worst, provision=provision, uses=(*uses,), at=worst.provision.at)


@lru_cache(maxsize=16)
def _harm(rules: RuleSet) -> Mapping[str, int]:
    """For each value that a check of strength rests on, under 0 if less of it is worse.

    A check that names it decides. Otherwise each formula that it enters has one vote.
    """
    votes: Counter[str] = Counter()
    for provision in map(rules.provisions.__getitem__, reversed(rules.order)):
        own = votes[provision.id]
        sides = [
            (each, own if each.named else (own > 0) - (own < 0)) for each in provision.formulas()
        ]
        if isinstance(provision.definition, Require):
            parts = () if provision.detailing else provision.definition.parts
            weights = (_DECISIVE, -_DECISIVE)
            sides = [
                pair for part in parts for pair in zip(part.sides or (), weights, strict=False)
            ]
        for id, vote in {pair for side, weight in sides for pair in _signs(side.tree, weight)}:
            votes[id] += vote
    return votes


def _signs(tree: t.Tree, sign: int) -> Iterator[tuple[str, int]]:
    """Each name, with the way that it moves the tree when all values are positive."""
    if isinstance(tree, t.Name):
        yield tree.text, sign
    elif isinstance(tree, t.Apply) and not t.is_condition(tree):
        for index, part in enumerate(tree.args):
            turns = tree.head == t.NEGATE or (index > 0 and tree.head in ("-", "/"))
            yield from _signs(part, -sign if turns else sign)
