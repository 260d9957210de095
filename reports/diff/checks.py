"""The checks side by side, those that change verdict first, and the clauses that matter most."""

from collections import Counter
from collections.abc import Iterator, Sequence

from ...engine.diff.comparison import Comparison, Difference
from ...engine.diff.sameness import gain_between
from ...engine.diff.weighing import Move, weighed
from ...engine.run.trace import Step, measure_of
from ...engine.run.workings import UNRESOLVED
from ..document import Block, Bullets, Paragraph, Phrase, Section, Span, Table, TableRow
from ..maths.numbers import counted
from ..phrases import joined
from .wording import gain_of, results_of, share_of, stage_words, titled

Row = Sequence[Step | None]
# So that the answer fits one sheet. Failures may take more rows.
_MOST_ROWS, _MOST_FAILURES, _MOST_CLAUSES = 10, 20, 6


def leading_results(comparison: Comparison) -> list[str]:
    """The job's results that fail anywhere or that differ, the most telling first."""
    asked = {id for run in comparison.runs for id in run.trace.asked}
    differing = {*comparison.tabled}
    rows = {id: comparison.row(id) for id in comparison.compared if id in asked}
    ids = [id for id, row in rows.items() if _fails(row) or (id in differing and _is_telling(row))]
    return sorted(ids, key=lambda id: _rank(rows[id]), reverse=True)


def side_by_side(comparison: Comparison, ids: Sequence[str]) -> Iterator[Block]:
    """The first few of `ids`, and a count of all that they leave out."""
    failing = {id for id in ids if _fails(comparison.row(id))}
    most = max(_MOST_ROWS, min(len(failing), _MOST_FAILURES))
    if ids:
        yield results_table(comparison, ids[:most])
    rest = {id: _step(comparison.row(id)).is_check for id in ids[most:]}
    checks = {s.id: comparison.row(s.id) for run in comparison.runs for s in run.trace.checks}
    passing = Counter(
        tuple(run.side.label for run, s in zip(comparison.runs, row, strict=True) if _is_made(s))
        for id, row in checks.items()
        if id not in ids and {s.status for s in row if s and _is_made(s)} == {"pass"}
    )
    counts = [
        (len(failing & rest.keys()), "more check", "failing"),
        (sum(rest[id] for id in rest.keys() - failing), "more check", "differing"),
        (len(rest) - sum(rest.values()), "other result", "differing"),
        (passing.pop(tuple(side.label for side in comparison.sides), 0), "check", "passing alike"),
    ]
    said = [f"{counted(count, noun)} {how}" for count, noun, how in counts if count]
    said += [f"{n} made and passed only under {' and '.join(by)}" for by, n in passing.items()]
    if said:
        yield Paragraph(f"Not shown: {'; '.join(said)}.", small=True)


def results_table(comparison: Comparison, ids: Sequence[str]) -> Table:
    """One column for each rule set and, between two, the change."""
    rows = []
    for id in ids:
        row = comparison.row(id)
        step = _step(row)
        change = [gain_of(gain_between(row[0], row[-1]), step)] if len(row) == 2 else []
        rows.append(TableRow((titled(step), *results_of(row), *change), strong=_turns(row)))
    head = ("Result", *(side.label for side in comparison.sides), "Change")[: len(rows[0].cells)]
    return Table(head, tuple(rows), right=tuple(range(1, len(head))))


def leading_clauses(comparison: Comparison, difference: Difference) -> Iterator[Section]:
    """Judged by the checks or, where none differs, by the other results."""
    asked = {id for run in comparison.runs for id in run.trace.asked}
    effects = [effect for effect in difference.effects if effect.id in asked]
    clauses = weighed(each for each in effects if each.step.is_check) or weighed(effects)
    shown = clauses[: _MOST_CLAUSES if len(comparison.differences) < 3 else _MOST_CLAUSES // 2]
    if clauses:
        share = f", {len(shown)} of {len(clauses)}" if shown != clauses else ""
        sides = f"{comparison.sides[0].label} against {difference.side.label}"
        yield Section(
            f"Clauses that matter most{share}: {sides}", (Bullets((*map(_clause, shown),)),)
        )


def _clause(moves: Sequence[Move]) -> Phrase:
    top = moves[0]
    step, count = top.effect.step, len({move.effect.id for move in moves})
    does = [counted(count, "check" if step.is_check else "result")]
    if gains := [move for move in moves if move.gain]:
        most = max(gains, key=lambda move: abs(move.gain or 0.0) if step.is_check else move.weight)
        size = gain_of(most.gain, step) if step.is_check else share_of(most.gain, most.effect)
        does += [f"{'up to' if count > 1 else 'by'} {size}"] if size else []
    title = Span(f"{top.stage.lead.provision.full_title}: ", "strong")
    return joined([title, stage_words(top.stage, top.effect), f". Moves {', '.join(does)}."])


def _step(row: Row) -> Step:
    return next(step for step in reversed(row) if step)


def _is_made(step: Step | None) -> bool:
    return step is not None and step.status != "not_applicable"


def _fails(row: Row) -> bool:
    return any(step and step.outcome.status == "fail" for step in row)


def _is_telling(row: Row) -> bool:
    """Whether two sides worked it and differ. What one of them left unworked is said elsewhere."""
    worked = [s for s in row if s and _is_made(s) and s.status not in UNRESOLVED]
    return len({(step.status, step.outcome.value, step.ratio) for step in worked}) > 1


def _turns(row: Row) -> bool:
    verdicts = {s.provision.severity if s and s.status == "fail" else "" for s in row}
    return len(verdicts) > 1


def _rank(row: Row) -> tuple[float, ...]:
    numbers = [n for step in row if step and (n := measure_of(step)) is not None] or [0.0]
    spread = max(numbers) - min(numbers)
    if not _step(row).is_check:
        return 0, 0, 0, 0, spread / (max(map(abs, numbers)) or 1.0)
    binds = any(s and s.status == "fail" and s.provision.severity == "shall" for s in row)
    return 1, _turns(row), binds, _fails(row), spread * min(max(numbers), 1.0)
