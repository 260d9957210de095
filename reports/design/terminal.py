"""A design, for a terminal."""

from rich.console import Console

from ...engine.design.choices import Choice
from ...engine.design.designer import Design
from ...engine.run.acceptances import item_named
from ...engine.run.trace import Step
from ..maths.numbers import ratio_text
from ..statuses import status_word
from ..summary import summarise
from ..terminal.console import STYLES, print_heading, styled, table
from ..terminal.results import print_accepted
from .wording import AIMS, WEIGHT_UNIT, in_weight_unit, listed_values, obstacle_lines


def print_design(design: Design, console: Console) -> None:
    trace = design.trace
    print_heading(trace.job.title, trace.rules, console)
    console.print(styled(f"Aim: {AIMS[design.prefer]}, among {design.candidates:,} candidates\n"))
    if design.verdict != "pass":
        console.print(styled("These cannot be met:", "bold"))
        for line in obstacle_lines([each for each in design.obstacles if not each.is_advice]):
            console.print(styled(f"  {line}"))
        word = "NO DESIGN PASSES" if design.verdict == "fail" else "NO DESIGN: not all was checked"
        console.print(styled(f"\n{word}", f"bold {STYLES[design.verdict]}"))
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


def _print_choices(design: Design, console: Console) -> None:
    if not design.choices:
        console.print(styled("These calculations leave nothing to choose."))
        return
    steel = f"Steel ({WEIGHT_UNIT})"
    rows = [
        (c.id, styled(c.value, "bold"), _weight(c.weight), c.lighter or "-", _stops(c))
        for c in design.choices
    ]
    rows.append(("total", styled(""), _weight(design.weight), "", ""))
    console.print(table(("Value", "Chosen", steel, "Next lighter", "Stopped by"), rows, [steel]))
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


def _stops(choice: Choice) -> str:
    if choice.is_detail:
        return "a detail that the job left open"
    if not choice.lighter:
        return "" if choice.weight == 0 else "the end of the pack's range"
    worst_first = sorted(choice.stopped_by, key=lambda step: -(step.ratio or 0.0))
    more = f" and {len(worst_first) - 2} more" if len(worst_first) > 2 else ""
    return ", ".join(map(_stop, worst_first[:2])) + more


def _stop(step: Step) -> str:
    return f"{step.id} {ratio_text(step.ratio) or status_word(step)}"
