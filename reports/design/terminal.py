"""A design, for a terminal."""

from collections.abc import Sequence

from rich.console import Console

from ...engine.design.designer import Design
from ...engine.design.remedies import Remedy
from ...engine.design.ways import ways_to_pass
from ...engine.run.acceptances import item_named
from ..summary import UNCONFIRMED, summarise
from ..terminal.console import STYLES, print_heading, styled, table
from ..terminal.results import print_accepted
from .wording import (
    AIMS,
    WEIGHT_UNIT,
    change_text,
    in_weight_unit,
    listed_values,
    obstacle_lines,
    schedule_of,
    stopped_by,
    way_text,
)

_MOST_WAYS = 5


def print_design(design: Design, remedies: Sequence[Remedy], console: Console) -> None:
    trace = design.trace
    print_heading(trace.job.title, trace.rules, console)
    console.print(styled(f"Aim: {AIMS[design.prefer]}, among {design.candidates:,} candidates\n"))
    if design.verdict != "pass":
        _print_shortfall(design, remedies, console)
        return
    _print_choices(design, console)
    if design.obstacles:
        console.print(styled("\nRecommendations that cannot be met:", "bold"))
        for line in obstacle_lines(design.obstacles):
            console.print(styled(f"  {line}"))
    summary = summarise(trace)
    print_accepted(summary, console)
    console.print()
    for name in design.unchecked_uses:
        warning = f"Not run, though it rests on these choices too: {trace.rules.calculations[name]}"
        console.print(styled(warning, STYLES["missing"]))
    for heading, notes in (
        ("To review", summary.reviews),
        ("Given in place of a formula", summary.given),
        (UNCONFIRMED, summary.unconfirmed),
    ):
        if notes:
            console.print(styled(f"{heading}: {', '.join(each.id for each in notes)}"))
    if needless := [id for id in trace.unused if item_named(id)]:
        console.print(styled(f"In the job, but not used: {'; '.join(needless)}", "dim"))
    if summary.skipped:
        console.print(styled(f"Calculations not run: {'; '.join(summary.skipped)}", "dim"))
    if worst := summary.governing:
        console.print(styled(f"Governing: {worst.id}, ratio {worst.ratio}, {worst.cite}"))
    console.print(styled(f"{summary.word}: {summary.tally}", f"bold {STYLES['pass']}"))


def _print_shortfall(design: Design, remedies: Sequence[Remedy], console: Console) -> None:
    if schedule_of(design):
        console.print(styled("These bars meet every check that they bear on:", "bold"))
        _print_choices(design, console)
        console.print()
    console.print(styled("These cannot be met:", "bold"))
    for line in obstacle_lines(design.unmet):
        console.print(styled(f"  {line}"))
    if remedies:
        lead = "These changes together" if remedies[0].changes[1:] else "Any one of these changes"
        console.print(styled(f"\n{lead} will give a design that passes:", "bold"))
    for change in (change for remedy in remedies for change in remedy.changes):
        setting = f"{change.id}={change.value}".replace('"', " in").replace("'-", " ft ")
        console.print(styled(f'  {change_text(change)}    --set "{setting}"'))
    for obstacle in () if remedies else design.unmet:
        if ways := ways_to_pass(design.trace, obstacle.step.id)[:_MOST_WAYS]:
            title = obstacle.step.provision.full_title
            console.print(styled(f"\n{title}: by itself, it would pass with any one of", "bold"))
            for way in ways:
                console.print(styled(f"  {way_text(way)} ({way.id})"))
    word = "NO DESIGN PASSES" if design.verdict == "fail" else "NO DESIGN: not all was checked"
    console.print(styled(f"\n{word}", f"bold {STYLES[design.verdict]}"))


def _print_choices(design: Design, console: Console) -> None:
    if not design.choices:
        console.print(styled("These calculations leave nothing to choose."))
        return
    steel = f"Steel ({WEIGHT_UNIT})"
    rows = [
        (title, styled(c.value, "bold"), _weight(c.weight), c.lighter or "-", stopped_by(c), c.id)
        for title, c in schedule_of(design)
    ]
    rows.append(("Total", styled(""), _weight(design.weight), "", "", ""))
    head = ("Schedule", "Chosen", steel, "Next lighter", "Stopped by", "Id")
    console.print(table(head, rows, [steel]))
    others = [
        (
            choice.id,
            other.values[choice.id],
            _weight(other.weight),
            listed_values({id: value for id, value in other.values.items() if id != choice.id}),
        )
        for choice in design.choices
        for other in choice.runners_up
    ]
    if others:
        total = f"Total ({WEIGHT_UNIT})"
        console.print()
        console.print(table(("Runners-up", "Bars", total, "Together with"), others, [total]))


def _weight(weight: float | None) -> str:
    return "" if weight is None else f"{in_weight_unit(weight):.3f}"
