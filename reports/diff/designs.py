"""Each rule set's own design, side by side."""

from collections.abc import Iterator, Sequence

from ...engine.design.choices import Choice
from ...engine.design.designer import Design
from ...engine.diff.designs import Designed
from ...engine.diff.runs import Run
from ..design.wording import WEIGHT_UNIT, in_weight_unit, obstacle_lines, schedule_of
from ..document import Block, Notice, Paragraph, Phrase, Section, Span, Table, TableRow
from ..phrases import percent
from .verdicts import assumed, standings

_VERDICTS = {"pass": "PASS", "fail": "NO DESIGN PASSES", "incomplete": "NOT ALL CHECKED"}
_MOST_OBSTACLES = 4
_BASIS = (
    "Each design is the least dimension that passes, with the lightest bars for it. Steel is per "
    "area of deck, and ranks designs: it is no estimate of quantities."
)


def design_sections(designs: Sequence[Designed], notices: Sequence[Block]) -> Iterator[Section]:
    schedules = [{c.id: (title, c) for title, c in schedule_of(each.design)} for each in designs]
    titles = {id: title for schedule in schedules for id, (title, _) in schedule.items()}
    chosen = {id: [own[id][1] if id in own else None for own in schedules] for id in titles}
    labels = tuple(each.side.label for each in designs)
    verdicts = (_verdict(each.design) for each in designs)
    reviews = (sum(s.status == "review" for s in each.design.trace.results) for each in designs)
    rows = (
        *(
            TableRow((titles[id], *(c.value if c else "" for c in row)))
            for id, row in chosen.items()
        ),
        TableRow(
            ("Steel", *(_weight(each.design, designs[0].design) for each in designs)), strong=True
        ),
        TableRow(("Verdict", *verdicts)),
        TableRow(("Items to review", *map(str, reviews))),
    )
    runs = [Run(each.side, each.design.trace, each.loans) for each in designs]
    said = (*notices, *assumed(runs), *_unmet(designs), *standings(runs))
    table = Table(("", *labels), rows)
    yield Section("What each rule set requires", (table, Paragraph(_BASIS, small=True), *said))
    setters = [
        TableRow((titles[id] if n == 0 else "", label, *_setter(choice)))
        for id, row in chosen.items()
        for n, (label, choice) in enumerate(
            (label, c) for label, c in zip(labels, row, strict=True) if c and c.stopped_by
        )
    ]
    if setters:
        head = ("", "Rule set", "Next lighter", "Is stopped by", "Clause")
        yield Section("The check that sets each", (Table(head, tuple(setters)),))


def _verdict(design: Design) -> Span:
    is_aside = design.verdict == "fail" and design.has_bars
    return Span(
        "FAILS, whatever the bars" if is_aside else _VERDICTS[design.verdict], design.verdict
    )


def _weight(design: Design, first: Design) -> str:
    if not design.has_bars:
        return ""
    change = percent(design.weight - first.weight, first.weight) if first.has_bars else ""
    said = f"{in_weight_unit(design.weight):.2f} {WEIGHT_UNIT}"
    return said if change in ("", "0") else f"{said} ({change})"


def _setter(choice: Choice) -> tuple[Phrase, ...]:
    worst = max(choice.stopped_by, key=lambda step: step.ratio or 0.0)
    return choice.lighter, Span(worst.provision.full_title, link=worst.id), Span(worst.cite, "soft")


def _unmet(designs: Sequence[Designed]) -> Iterator[Block]:
    for each in designs:
        if each.design.verdict != "pass":
            lines = obstacle_lines(each.design.unmet)
            if more := len(lines[_MOST_OBSTACLES:]):
                lines[_MOST_OBSTACLES:] = [f"And {more} more, which `design` lists."]
            yield Notice(f"Under {each.side.label}, no design is known to pass", tuple(lines))
