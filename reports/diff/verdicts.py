"""How the job fares under each rule set, and what a reader must not take for worked or alike."""

from collections.abc import Iterable, Iterator, Mapping, Sequence

from ...engine.diff.comparison import Comparison
from ...engine.diff.runs import Loan, Run, Side
from ...engine.run.trace import Step
from ...engine.run.workings import blocked
from ..document import Block, Notice, Paragraph, Phrase, Span, Table, TableRow
from ..maths.numbers import counted
from ..phrases import joined, result_of
from ..statuses import why_checked, why_not, why_not_accepted
from ..summary import summarise
from .wording import titled


def verdicts_table(comparison: Comparison) -> Table:
    rows = []
    for run in comparison.runs:
        summary = summarise(run.trace)
        worst = summary.governing
        verdict = Span(summary.word, summary.verdict if run.trace.asked else "")
        governing = (Span(worst.title, link=worst.id), worst.ratio) if worst else ("", "")
        left = (len(run.trace.failed), len(run.trace.unresolved), len(summary.reviews))
        rows.append(TableRow((run.side.label, verdict, *governing, *map(str, left))))
    head = ("Rule set", "Verdict", "Governing check", "Ratio", "Failed", "Not checked", "To review")
    return Table(head, tuple(rows), right=(3, 4, 5, 6))


def cautions(runs: Sequence[Run]) -> Iterator[Block]:
    yield from assumed(runs)
    traces = [run.trace for run in runs]
    named = {name: None for each in traces if each.job.calculations for name in each.calculations}
    gaps: dict[tuple[str, str], list[str]] = {}
    for run in runs:
        if lacking := [name for name in named if name not in run.trace.calculations]:
            yield Notice(f"{run.side.label} has no calculation {', '.join(lacking)}")
        if stuck := run.trace.unresolved:
            gaps.setdefault((counted(len(stuck), "result"), _why(stuck)), []).append(run.side.label)
    for (count, why), labels in gaps.items():
        yield Notice(f"{count} not compared, as not worked under {' or '.join(labels)}", (why,))
    yield from standings(runs)


def assumed(runs: Sequence[Run]) -> Iterator[Block]:
    """The values that are neither the rules' own nor known to be the bridge's."""
    yield from borrowed((run.side, run.loans) for run in runs)
    steps = [step for run in runs for step in run.trace.steps.values()]
    if given := dict.fromkeys(step.id for step in steps if step.origin == "given"):
        yield Paragraph(f"Given in place of a formula: {', '.join(given)}.")
    yield from unconfirmed(id for run in runs for id in run.trace.unconfirmed)


def unconfirmed(ids: Iterable[str]) -> Iterator[Block]:
    if named := ", ".join(dict.fromkeys(ids)):
        yield Notice(f"Values that are not yet confirmed: {named}")


def borrowed(loans: Iterable[tuple[Side, Mapping[str, Loan]]]) -> Iterator[Block]:
    """Said once for each value, however many sides borrow it."""
    takers: dict[Phrase, list[str]] = {}
    for side, own in loans:
        for loan in own.values():
            step = loan.step
            source = Span(f" [{loan.lender.label}, {step.cite}]", "soft")
            words = joined([f"{step.provision.full_title}: ", result_of(step), source])
            takers.setdefault(words, []).append(side.label)
    if takers:
        items = (
            joined([words, f", for {' and '.join(labels)}"]) for words, labels in takers.items()
        )
        yield Notice(
            "Compared on borrowed values, which a check of the job would ask for", tuple(items)
        )


def _why(steps: Sequence[Step]) -> str:
    outcome = blocked(step.outcome for step in steps)
    return why_not(outcome) if outcome else ""


def standings(runs: Sequence[Run]) -> Iterator[Block]:
    """What is accepted, what is not, and why a check is there at all, with the sides of each."""
    found: dict[Phrase, list[str]] = {}
    for run in runs:
        for step in run.trace.results:
            said = [why_not_accepted(step) or step.acceptance, why_checked(step, run.trace)]
            for text in filter(None, said):
                note = joined([titled(step), ": ", result_of(step), f": {text}"])
                found.setdefault(note, []).append(run.side.label)
    for note, labels in found.items():
        under = "" if len(labels) == len(runs) else f"Under {', '.join(labels)}: "
        yield Paragraph(joined([under, note]))
