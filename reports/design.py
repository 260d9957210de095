"""A design, for a terminal and as JSON."""

from collections.abc import Mapping, Sequence
from typing import Any

from rich.console import Console

from ..engine.design.designer import Choice, Design
from ..engine.design.search import Obstacle
from ..engine.run.trace import Step
from ..engine.run.workings import Outcome
from ..engine.units import read_unit
from ..engine.version import FORMAT
from .maths.numbers import ratio_text
from .results import result_json
from .statuses import status_word, why_not
from .summary import summarise
from .terminal.console import STYLES, print_heading, styled, table

WEIGHT_UNIT = "psf"
AIMS = {"lightest": "least steel by weight", "smallest": "smallest bar at its widest spacing"}


def in_weight_unit(weight: float) -> float:
    return weight / read_unit(WEIGHT_UNIT).factor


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
    console.print()
    for name in design.unchecked_uses:
        warning = f"Not run, though it rests on these choices too: {trace.rules.calculations[name]}"
        console.print(styled(warning, STYLES["missing"]))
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
            _listed({id: value for id, value in other.values.items() if id != choice.id}),
        )
        for choice in design.choices
        for other in choice.runners_up
    ]
    if others:
        total = f"Total ({WEIGHT_UNIT})"
        console.print()
        console.print(table(("Runners-up", "Bars", total, "Together with"), others, [total]))


def obstacle_lines(obstacles: Sequence[Obstacle]) -> list[str]:
    """One line for each check that fails, and one for each reason that others went unchecked."""
    lines = []
    unchecked: dict[str, list[str]] = {}
    needs = dict.fromkeys(id for each in obstacles for id in each.step.outcome.needs)
    lacking = why_not(Outcome("missing", needs=tuple(needs)))
    for each in obstacles:
        step = each.step
        if step.status != "fail":
            reason = lacking if step.status == "missing" else why_not(step.outcome)
            unchecked.setdefault(reason, []).append(step.id)
            continue
        line = f"{step.id} ({step.provision.full_title}, {step.cite})"
        line += f" conflicts with {', '.join(each.against)}" if each.against else ""
        ratio = f"ratio {ratio_text(step.ratio)}" if step.ratio is not None else "fails"
        at = f"at best, with {_listed(each.at)}" if each.at else "whatever the bars"
        at = "with all the bars tried" if each.at and step.ratio is None else at
        lines.append(f"{line}: {ratio} {at}")
    for reason, ids in unchecked.items():
        more = f" and {len(ids) - 3} more" if len(ids) > 3 else ""
        lines.append(f"{', '.join(ids[:3])}{more}: not checked. {reason}")
    return lines


def design_json(design: Design) -> dict[str, Any]:
    """`choices` is empty unless the design passes."""
    trace = design.trace
    passed = design.verdict == "pass"
    return {
        "format": FORMAT,
        "rules": trace.rules.name,
        "notices": trace.rules.notices,
        "verdict": design.verdict,
        "prefer": design.prefer,
        "governing": trace.governing.id if passed and trace.governing else None,
        "weight": in_weight_unit(design.weight) if passed else None,
        "weight_unit": WEIGHT_UNIT,
        "choices": {choice.id: _choice_json(choice) for choice in design.choices if passed},
        "unchecked_uses": list(design.unchecked_uses),
        "unmet": {
            each.step.id: result_json(each.step)
            | {"at": {id: str(bars) for id, bars in each.at.items()}, "against": each.against}
            for each in design.obstacles
        },
    }


def _choice_json(choice: Choice) -> dict[str, Any]:
    return {
        "value": choice.value,
        "weight": None if choice.weight is None else in_weight_unit(choice.weight),
        "lighter": choice.lighter or None,
        "stopped_by": {step.id: result_json(step) for step in choice.stopped_by},
        "runners_up": [
            {"values": other.values, "weight": in_weight_unit(other.weight)}
            for other in choice.runners_up
        ],
    }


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


def _listed(values: Mapping[str, Any]) -> str:
    return ", ".join(f"{id} {value}" for id, value in values.items())
