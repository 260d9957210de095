"""The loads on one influence line, as a table of load times ordinate.

A step joins that table if it multiplies a load by what was read from the line, or adds such
products over a list.
"""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from ....engine.beams.calls import mean_ordinate
from ....engine.formulas import layout as box
from ....engine.formulas.formula import Operand
from ....engine.formulas.functions import is_influence_line
from ....engine.run.trace import Step, Trace
from ....engine.run.workings import Calculation
from ....grammar import tree as t
from ....grammar.frozen import frozen
from ...document import Entry, Grid, Phrase
from ...maths.numbers import amount, value_box
from ...maths.typography import as_text
from ..equations import chain
from .lines import stated
from .ways import Way, innermost

_HEAD = ("", "Load", "Ordinate or area", "Product")
_Row = tuple[Phrase, Phrase, Phrase, Phrase]


@frozen
class Loading:
    """`ids` are the steps that the table shows."""

    ids: tuple[str, ...]
    entry: Entry


def loadings_in(ways: Sequence[Way], trace: Trace) -> list[Loading]:
    printed = {way.step.id: way for way in ways}
    found: dict[str, list[tuple[Way, list[str], list[_Row]]]] = {}
    for way in ways:
        work = way.working and innermost(way.working)
        if (
            isinstance(work, Calculation)
            and not way.step.limits
            and not way.step.provision.for_each
        ):
            product = (
                _of_reading(way, work, printed)
                or _of_wheels(way, work, printed)
                or _of_list(way, work, trace)
            )
            if product:
                line, read, rows = product
                found.setdefault(line, []).append((way, read, rows))
    loadings = []
    for line, products in found.items():
        if len({tuple(read) for _, read, _ in products}) > 1:
            ids = tuple(
                dict.fromkeys(id for way, read, _ in products for id in (way.step.id, *read))
            )
            title = ", ".join(filter(None, ["Load times ordinate", trace[line].provision.context]))
            cite = "; ".join(dict.fromkeys(way.cite for way, _, _ in products))
            grid = Grid(_HEAD, tuple(row for _, _, rows in products for row in rows))
            loadings.append(
                Loading(ids, Entry(ids[0], title, cite, "", "ok", (grid,), form="run-in"))
            )
    return loadings


def _line_read_by(way: Way | None) -> str:
    operands = [each for formula in way.formulas for each in formula.operands] if way else []
    return next((each.id for each in operands if is_influence_line(each.kind)), "")


def _factors(tree: t.Tree) -> list[t.Tree]:
    is_product = isinstance(tree, t.Apply) and tree.head == "*"
    return [each for arg in tree.args for each in _factors(arg)] if is_product else [tree]  # pyright: ignore


def _named(operand: Operand, value: Any) -> box.Box:
    return chain(box.Variable(operand.symbol), amount(value, operand.kind.unit, operand.id))


def _of_reading(
    way: Way, work: Calculation, printed: Mapping[str, Way]
) -> tuple[str, list[str], list[_Row]] | None:
    """Named loads times one named reading, such as w A."""
    if not all(isinstance(each, t.Name) for each in _factors(work.formula.tree)):
        return None
    pairs = list(zip(work.formula.operands, work.args, strict=True))
    readings = [pair for pair in pairs if _line_read_by(printed.get(pair[0].id))]
    if len(readings) != 1 or len(pairs) != len(_factors(work.formula.tree)) or not pairs[1:]:
        return None
    loads = [pair for pair in pairs if pair not in readings]
    times = box.Sign("*")
    symbols = [
        piece for operand, _ in loads for piece in (times, box.Variable(operand.symbol, operand.id))
    ]
    values = [piece for o, value in loads for piece in (times, amount(value, o.kind.unit, o.id))]
    reading = printed[readings[0][0].id]
    row = (
        reading.step.provision.title,
        chain(box.Row(tuple(symbols[1:])), box.Row(tuple(values[1:]))),
        _named(*readings[0]),
        stated(way.step),
    )
    return _line_read_by(reading), [reading.step.id], [row]


def _of_wheels(
    way: Way, work: Calculation, printed: Mapping[str, Way]
) -> tuple[str, list[str], list[_Row]] | None:
    """One load at each wheel of a list that was placed on the line."""
    match _factors(work.formula.tree):
        case [t.Name(), t.Apply("sum", (t.Name(),))]:
            (load, column), (force, ordinates) = work.formula.operands, work.args
        case _:
            return None
    wheels = printed.get(column.over)
    if not (
        wheels and (line := _line_read_by(wheels)) and len(wheels.step.provision.kind.columns) == 2
    ):
        return None
    (_, kind), unit = wheels.step.provision.kind.columns[0], way.step.provision.kind.unit
    rows: list[_Row] = [
        (
            ("Wheel at ", as_text(value_box(x, kind.unit))),
            _named(load, force),
            _named(column, y),
            value_box(force * y, unit),
        )
        for (x, _), y in zip(wheels.step.outcome.value.cells, ordinates, strict=True)
    ]
    return line, [column.over], [*rows, ("Sum for the wheels", "", "", stated(way.step))]


def _of_list(way: Way, work: Calculation, trace: Trace) -> tuple[str, list[str], list[_Row]] | None:
    """The loads of a list, each times the mean ordinate beneath it."""
    if not any(each.over for each in work.formula.operands):
        return None
    known = {
        each.id: (each, value) for each, value in zip(work.formula.operands, work.args, strict=True)
    }
    for node in t.walk(work.formula.tree):
        match node:
            case t.Apply(
                "sum",
                (
                    t.Apply(
                        "*",
                        (
                            t.Name(load),
                            t.Apply("mean_ordinate", (t.Name(line), t.Name(start), t.Name(end))),
                        ),
                    ),
                ),
            ):
                return (
                    line,
                    [],
                    [
                        *_each_load(
                            way.step,
                            work,
                            *(known[id] for id in (load, line, start, end)),
                            trace=trace,
                        ),
                        ("Sum for those loads", "", "", stated(way.step)),
                    ],
                )
    return None


def _each_load(
    step: Step, work: Calculation, *given: tuple[Operand, Any], trace: Trace
) -> Iterator[_Row]:
    (load, weights), (line, curve), (_, starts), (_, ends) = given
    unit = line.kind.columns[-1][1].unit
    for n, label in enumerate(trace[load.over].outcome.value.labels):
        operands = zip(work.formula.operands, work.args, strict=True)
        alone = work.formula([value[n : n + 1] if each.over else value for each, value in operands])
        ordinate = value_box(mean_ordinate(curve, starts[n], ends[n]), unit)
        yield label, _named(load, weights[n]), ordinate, value_box(alone, step.provision.kind.unit)
