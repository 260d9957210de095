"""What a reader must see first, alike in the terminal and in every report."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from itertools import groupby

from ..engine.run.trace import Step, Trace
from ..engine.run.workings import UNRESOLVED, Contest
from ..grammar.frozen import frozen
from .document import Inline
from .maths.numbers import counted, digits_to_part, ratio_text, value_box
from .statuses import status_word, why_checked, why_not, why_not_accepted

_MOST_NAMED = 5
_NO_ROW = ("not_applicable", "review")
ACCEPTED = "Accepted by the engineer"
NOT_ACCEPTED = "Not covered by an acceptance"
UNCONFIRMED = "Starting values, not confirmed for this bridge"
FROM_SKIPPED = "From calculations that were not run"


@frozen
class CheckRow:
    id: str
    title: str
    topic: str
    demand: Inline
    capacity: Inline
    ratio: str
    status: str
    word: str
    cite: str
    governs: bool


@frozen
class Gap:
    """What could not be worked in one calculation, and why."""

    calculation: str
    count: int
    whole: bool
    needs: tuple[tuple[str, str], ...]
    reasons: tuple[str, ...]

    @property
    def headline(self) -> str:
        extent = "not checked" if self.whole else f"{counted(self.count, 'item')} not checked"
        return f"{self.calculation}: {extent}"


@frozen
class Note:
    """A result, a review item or a given value. `governs` is a least's or a greatest's winner."""

    id: str
    title: str
    text: Inline
    cite: str
    governs: str = ""
    topic: str = ""

    @property
    def remark(self) -> str:
        return f" ({self.governs} governs)" if self.governs else ""


@frozen
class Summary:
    """`checks` leaves out those that do not apply, and those left to review, accepted or not.

    `accepted` has the engineer's words. `not_accepted` and `from_skipped` say why a check stands.
    """

    verdict: str
    word: str
    tally: str
    governing: CheckRow | None
    checks: tuple[CheckRow, ...]
    gaps: tuple[Gap, ...]
    results: tuple[Note, ...]
    reviews: tuple[Note, ...]
    accepted: tuple[Note, ...]
    not_accepted: tuple[Note, ...]
    from_skipped: tuple[Note, ...]
    given: tuple[Note, ...]
    unconfirmed: tuple[Note, ...]
    not_applicable: tuple[Note, ...]
    withdrawn: tuple[str, ...]
    skipped: tuple[str, ...]
    unused: tuple[str, ...]
    notices: tuple[str, ...]


def summarise(trace: Trace) -> Summary:
    governing = trace.governing
    applying = [step for step in trace.checks if step.outcome.status not in _NO_ROW]
    checks = tuple(check_row(step, step is governing) for step in applying)
    values = [s for s in trace.results if s.provision.kind.name not in ("check", "review")]
    return Summary(
        verdict=trace.verdict,
        word=_verdict_word(trace, applying),
        tally=_tally(trace),
        governing=next((row for row in checks if row.governs), None),
        checks=checks,
        gaps=_gaps(trace),
        results=tuple(note(step) for step in values if step.outcome.status not in _NO_ROW),
        reviews=tuple(note(step) for step in trace.results if step.status == "review"),
        accepted=_said(trace, lambda step: step.acceptance if step.status == "accepted" else ""),
        not_accepted=_said(trace, why_not_accepted),
        from_skipped=_said(trace, lambda step: why_checked(step, trace)),
        given=tuple(note(step) for step in trace.steps.values() if step.origin == "given"),
        unconfirmed=tuple(note(trace[id]) for id in trace.unconfirmed if id in trace),
        not_applicable=tuple(note(s) for s in trace.results if s.status == "not_applicable"),
        withdrawn=_withdrawn(trace),
        skipped=tuple(trace.rules.calculations[name] for name in trace.skipped),
        unused=trace.unused,
        notices=tuple(trace.rules.notices),
    )


def check_row(step: Step, governs: bool = False) -> CheckRow:
    demand: Inline = ""
    capacity: Inline = ""
    if (worst := step.comparison) and worst.demand is not None and worst.capacity is not None:
        unit = worst.requirement.unit
        digits = digits_to_part(worst.demand, worst.capacity, unit)
        demand, capacity = (
            value_box(side, unit, digits) for side in (worst.demand, worst.capacity)
        )
    provision = step.provision
    title = ", ".join(filter(None, [provision.full_title, worst and worst.row_name]))
    return CheckRow(
        step.id, title, provision.topic, demand, capacity,
        ratio_text(step.ratio), step.status, status_word(step), step.cite, governs,
    )  # fmt: skip


def note(step: Step) -> Note:
    text: Inline = why_not(step.outcome)
    if step.outcome.known:
        text = value_box(step.outcome.value, step.provision.kind.unit)
    elif step.status in UNRESOLVED:
        text = status_word(step)
    governs = step.governs if isinstance(step.working, Contest) else None
    return Note(
        step.id, step.provision.full_title, text, step.cite, governs or "", step.provision.topic
    )


def _said(trace: Trace, say: Callable[[Step], str]) -> tuple[Note, ...]:
    """A note for each result of which there is something to say."""
    return tuple(
        Note(step.id, step.provision.full_title, text, step.cite)
        for step in trace.results
        if (text := say(step))
    )


def by_topic(notes: Iterable[Note], name: Callable[[Note], str]) -> Iterator[tuple[str, str]]:
    """An id and its words: a few of one topic by name, and many by their count."""
    for topic, group in groupby(notes, lambda each: each.topic):
        run = list(group)
        if len(run) > _MOST_NAMED:
            yield run[0].id, f"{len(run)} clauses of “{topic}”"
        else:
            yield from ((each.id, name(each)) for each in run)


def _verdict_word(trace: Trace, applying: list[Step]) -> str:
    """A run in which nothing failed reads PASS only if something passed."""
    if trace.verdict != "pass" or any(step.status == "pass" for step in applying):
        return trace.verdict.upper()
    return "NO CHECK PASSED" if applying else "NO CHECKS"


def _withdrawn(trace: Trace) -> tuple[str, ...]:
    """The checks that would have been run, had a pack not withdrawn them."""
    return tuple(
        f"{each.id} [{each.cite}]"
        for each in trace.rules.provisions.values()
        if each.withdrawn and not each.superseded and each.kind.name == "check"
        if not each.calculations or set(each.calculations) & set(trace.calculations)
    )


def _tally(trace: Trace) -> str:
    count = Counter(status_word(step) for step in trace.results)
    given = sum(step.origin == "given" for step in trace.steps.values())
    said = [
        (len(trace.failed), "check", "failed"),
        (len(trace.unresolved), "item", "not checked"),
        (count["PASS"], "check", "passed"),
        (count["FAIL (should)"], "recommendation", "not met"),
        (count["ACCEPTED"], "item", "accepted by the engineer"),
        (count["REVIEW"], "item", "for the engineer to review"),
        (given, "value", "given in place of a formula"),
        (len(trace.unconfirmed), "starting value", "not confirmed"),
    ]
    return ", ".join(f"{counted(n, noun)} {rest}" for n, noun, rest in said if n)


def _gaps(trace: Trace) -> tuple[Gap, ...]:
    groups: dict[str, list[Step]] = {}
    for step in trace.results:
        asked = [name for name in step.provision.calculations if name in trace.calculations]
        title = trace.rules.calculations[asked[0]] if asked else step.provision.topic
        groups.setdefault(title, []).append(step)
    gaps = []
    for title, steps in groups.items():
        stuck = [step for step in steps if step.status in UNRESOLVED]
        needs = {id for step in stuck for id in step.outcome.needs}
        reasons = dict.fromkeys(reason for step in stuck for reason in step.outcome.reasons)
        named = [(id, p.full_title) for id, p in trace.rules.provisions.items() if id in needs]
        whole = not any(step.outcome.known for step in steps)
        if stuck:
            gaps.append(Gap(title, len(stuck), whole, tuple(named), tuple(reasons)))
    return tuple(gaps)
