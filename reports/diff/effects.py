"""The way from one result to the other, step by step, and every result that differs."""

from collections.abc import Iterator, Sequence

from ...engine.diff.comparison import Comparison, Difference
from ...engine.diff.effects import Effect
from ...engine.run.trace import Step
from ..document import Block, Paragraph, Phrase, Section, Span, Table, TableRow
from ..maths.numbers import counted, ratio_text
from ..phrases import joined, result_of
from .waterfall import Bar, waterfall
from .wording import (
    INDENT,
    cause_words,
    gain_of,
    lead_title,
    results_of,
    share_of,
    stage_title,
    stage_words,
    titled,
)

IN_ORDER = "The steps follow the calculation, and add up. Each one's share depends on that order."
_MOST_BARS = 5


def steps_table(effects: Sequence[Effect]) -> Table:
    """One result, from its value under the first rule set to that under each of the others."""
    first = effects[0]
    rows = [TableRow((first.tracer.a.side.label, *results_of([first.a]), "", "", ""), strong=True)]
    for effect in effects:
        label, end = effect.tracer.b.side.label, results_of([effect.a, effect.b])[1]
        rows.append(TableRow((label, end, *_change(effect.gain, effect), ""), strong=True))
        rows += _stage_rows(effect)
    head = ("Rule set, then each step to it", "Result", "Change", "", "What differs")
    return Table(head, tuple(rows), right=(1, 2, 3))


def in_brief(effect: Effect, drawn: bool) -> Iterator[Block]:
    """The largest steps, and the rest as one, in a drawing or else a table."""
    bars = _bars(effect)
    if drawn and (figure := waterfall(effect, bars, IN_ORDER)):
        yield figure
        return
    ends = results_of([effect.a, effect.b])
    rows = (
        TableRow((effect.tracer.a.side.label, ends[0]), strong=True),
        *(TableRow((INDENT + bar.title, gain_of(bar.gain, effect.step))) for bar in bars),
        TableRow((effect.tracer.b.side.label, ends[1]), strong=True),
    )
    yield Table(("Step", "Ratio" if effect.step.is_check else "Result"), rows, right=(1,))
    yield Paragraph(IN_ORDER, small=True)


def drawing_of(effect: Effect) -> Iterator[Block]:
    caption = f"{effect.step.provision.full_title}, under {effect.tracer.b.side.label}."
    if figure := waterfall(effect, _bars(effect, None), caption):
        yield figure


def effect_sections(comparison: Comparison, difference: Difference) -> Iterator[Section]:
    """Every result that differs: the job's own with their steps, and the rest with their causes."""
    asked = {id for run in comparison.runs for id in run.trace.asked}
    verdicts, results, one_sided, steps = [], [], [], []
    for effect in difference.effects:
        a, b = effect.a, effect.b
        if not (a and b):
            one_sided += [effect] if effect.step.status != "not_applicable" else []
        elif a.status != b.status and a.provision.kind.name in ("check", "review"):
            verdicts.append(effect)
        else:
            (results if effect.id in asked else steps).append(effect)
    for title, effects, table in (
        ("Verdicts that differ", verdicts, _effects_table),
        ("Results that differ", results, _effects_table),
        ("Run under one rule set only", one_sided, _causes_table),
        ("Steps on the way that differ", steps, _causes_table),
    ):
        if effects:
            note = [Paragraph(IN_ORDER, small=True)] if table is _effects_table else []
            yield Section(title, (table(effects), *note))


def _effects_table(effects: Sequence[Effect]) -> Table:
    rows = []
    for effect in effects:
        cells = (*results_of([effect.a, effect.b]), *_change(effect.gain, effect))
        rows.append(TableRow((titled(effect.step), *cells, Span(effect.id, "code")), strong=True))
        rows += [TableRow((row.cells[0], "", *row.cells[1:])) for row in _stage_rows(effect)]
    head = ("Result, then each step", *_labels(effects), "Change", "", "What differs")
    return Table(head, tuple(rows), right=(1, 2, 3, 4))


def _causes_table(effects: Sequence[Effect]) -> Table:
    """One row for each result."""
    rows = []
    for effect in effects:
        causes = joined((Span(cause.id, "code", cause.id) for cause in effect.causes), ", ")
        name = (titled(effect.step), " ", Span(effect.id, "code"))
        cells = (*results_of([effect.a, effect.b]), share_of(effect.gain, effect))
        rows.append(TableRow((name, *cells, causes or stage_title(effect.stages[0], effect))))
    return Table(("Result", *_labels(effects), "Change", "Caused by"), tuple(rows), right=(1, 2, 3))


def _labels(effects: Sequence[Effect]) -> tuple[str, str]:
    return effects[0].tracer.a.side.label, effects[0].tracer.b.side.label


def _stage_rows(effect: Effect) -> Iterator[TableRow]:
    """Under each step stand the changes that go with it. A lone step repeats no numbers."""
    for stage, gain in zip(effect.stages, effect.stage_gains, strict=True):
        numbers = (_on_the_way(stage.result), *_change(gain, effect))
        title = (lead_title if stage.causes else stage_title)(stage, effect)
        shown = numbers if effect.stages[1:] else ("", "", "")
        yield TableRow((INDENT + title, *shown, stage_words(stage, effect)))
        for cause in stage.causes[:-1]:
            name = Span(f"{INDENT * 2}with: {cause.provision.title}", "soft")
            yield TableRow((name, "", "", "", cause_words(cause, effect)))


def _on_the_way(step: Step | None) -> Phrase:
    """No rule set gives this result, so it never wears a verdict's colors."""
    if step is None or not step.outcome.known:
        return ""
    return ratio_text(step.ratio) if step.is_check else result_of(step)


def _change(gain: float | None, effect: Effect) -> tuple[Phrase, str]:
    return gain_of(gain, effect.step), share_of(gain, effect)


def _bars(effect: Effect, most: int | None = _MOST_BARS) -> list[Bar]:
    pairs = zip(effect.stages, effect.stage_gains, strict=True)
    bars = [Bar(stage_title(stage, effect), gain or 0.0) for stage, gain in pairs]
    small = sorted(bars, key=lambda bar: -abs(bar.gain))[most:] if most else []
    if len(small) < 2:
        return bars
    rest = Bar(f"{counted(len(small), 'smaller step')}, together", sum(bar.gain for bar in small))
    return [*(bar for bar in bars if not any(bar is each for each in small)), rest]
