"""An explanation as the blocks of a document."""

from collections.abc import Iterator

from ...engine.audit.explanation import Derivation, Explanation, LayerResult
from ...engine.audit.flips import NUDGE, Flip
from ...engine.audit.sensitivity import Sensitivity
from ...engine.formulas import layout as box
from ...engine.formulas.ids import plain_id
from ...engine.run import workings as w
from ...engine.run.trace import Step, measure_of
from ...engine.values.kinds import Bars
from ...engine.values.units import PURE
from ..calculation.workings import parts_of_step
from ..document import Block, Bullets, Notice, Paragraph, Phrase, Section, Span, Table, TableRow
from ..maths.numbers import value_box
from ..maths.substitution import in_symbols
from ..phrases import DID, joined, percent, result_of, signed
from ..statuses import why_not
from .answer import headline, reasons
from .contests import candidates_table, contests_table

_TURNS = {
    "pass": "passes",
    "fail": "fails",
    "out_of_range": "out of range",
    "missing": "needs more input",
    "review": "needs more input",
    "not_applicable": "does not apply",
}


def why_blocks(explanation: Explanation, titled: bool = False) -> tuple[Block, ...]:
    """Leads with the id that was asked for or, if `titled`, with the title and the arithmetic."""
    step, rules = explanation.step, explanation.trace.rules
    title, arithmetic = step.provision.full_title, arithmetic_blocks(explanation)
    layers = tuple(map(_layer_row, explanation.layers))
    derivation = tuple(_derivation_rows(explanation.derivation, 0, set()))
    sections: dict[str, tuple[Block, ...]] = {
        "Working": () if titled else arithmetic,
        "Candidates and cases": _filled(candidates_table(explanation.decisions)),
        "Layers": (Table(("Layer", "Clause", "What it does", "Result"), layers),),
        "Decided on the way": _filled(contests_table(explanation.upstream)),
        "Sensitivity": _sensitivity(explanation),
        "Derivation": _filled(Table(("Step", "Value", "From", "Clause"), derivation))
        if step.uses
        else (),
    }
    return (
        Paragraph(headline(step, title if titled else step.id)),
        Paragraph(f"{step.id if titled else title}, under {rules.name}", small=True),
        *(Notice(notice) for notice in rules.notices),
        *(arithmetic if titled else ()),
        Bullets(tuple(reasons(explanation))),
        *(Section(title, blocks) for title, blocks in sections.items() if blocks),
    )


def arithmetic_blocks(explanation: Explanation) -> tuple[Block, ...]:
    """The step as the report sets it out, and then those whose values it compares or hands on."""
    step = explanation.step
    blocks: list[Block] = [*parts_of_step(step)] if step.working or step.applies else []
    for source in (each for each in explanation.sources if each.step.working):
        role = "" if source.role == "value" else f"{source.role.capitalize()}: "
        name = Span(role + source.step.provision.full_title, "strong", source.step.id)
        blocks.append(Paragraph((name, Span(f" [{source.step.cite}]", "soft"))))
        blocks += parts_of_step(source.step)
    return tuple(blocks)


def _filled(table: Table) -> tuple[Block, ...]:
    return (table,) if table.rows else ()


def _layer_row(each: LayerResult) -> TableRow:
    layer, step = each.layer, each.step
    if layer is None:
        did = "gives it by hand" if step.origin == "given" else "gives it"
        return TableRow(("project", "the job", did, result_of(step)))
    did = f"{DID[layer.action]} it" + (f", in template {layer.template}" if layer.template else "")
    result = result_of(step)
    if step.provision.is_input and step.status == "missing":
        result = "asks the job for it"
    elif step.origin == "default" and step.outcome.known:
        result = joined([result, " by default"])
    elif not step.outcome.known and step.provision.superseded:
        result = Span("cannot be worked with this job and these rules", "soft")
    return TableRow((layer.pack, layer.cite, did, result))


def _sensitivity(explanation: Explanation) -> tuple[Block, ...]:
    step = explanation.step
    if not explanation.sensitivities:
        return ()
    size = f"{100 * NUDGE:g}\xa0%"
    head = ("Input", "Value", f"{size} less", f"{size} more")
    if step.is_check:
        head += ("Flips",)
    rows = tuple(
        TableRow(_sensitivity_cells(each, step)[: len(head)]) for each in explanation.sensitivities
    )
    subject = "the ratio" if step.is_check else "the result"
    note = f"The change in {subject}, each input moving alone. For bars, the spacing moves."
    return Table(head, rows, right=(1, 2, 3)), Paragraph(note, small=True)


def _sensitivity_cells(each: Sensitivity, target: Step) -> tuple[Phrase, ...]:
    def gain(change: float | None) -> Phrase:
        if change is None:
            return ""
        unit = PURE if target.is_check else target.provision.kind.unit
        return percent(change, measure_of(target) or 0.0) or signed(change, unit)

    input = each.input
    flips = joined((_flip(flip, input) for flip in each.flips), "; ")
    return (
        Span(plain_id(input.id), "code", input.id),
        result_of(input),
        gain(each.down),
        gain(each.up),
        flips,
    )


def _flip(flip: Flip, input: Step) -> Phrase:
    value = value_box(flip.value, input.provision.kind.unit)
    word = Span(_TURNS[flip.status], "strong" if flip.status in ("pass", "fail") else "")
    if flip.side == "at":
        return word, " with ", value
    is_spacing = isinstance(flip.value, Bars) and bool(flip.value.spacing)
    above, below = ("wider", "closer") if is_spacing else ("more", "less")
    further = above if flip.side == "above" else below
    if flip.status == "pass":
        return word, " at ", value, f" or {further}"
    return word, f" {further} than " if is_spacing else f" {flip.side} ", value


def _derivation_rows(node: Derivation, depth: int, opened: set[str]) -> Iterator[TableRow]:
    step = node.step
    elsewhere = Span("see above" if step.id in opened else "see below", "soft")
    if not node.repeated:
        opened.add(step.id)
    value = result_of(step)
    if step.outcome.known and step.provision.kind.name == "number":
        assert not isinstance(value, str | Span | tuple)
        value = box.Row((box.Variable(step.provision.symbol), box.Sign("=="), value))
    remarks = [
        elsewhere if node.repeated else _source(step),
        "" if node.governs else Span("does not govern", "soft"),
    ]
    cite = "" if step.origin == "input" else step.cite
    cut = "\xa0..." if node.cut else ""
    name = (Span(".\xa0" * depth, "soft"), Span(step.id, "code", step.id), cut)
    yield TableRow((name, value, joined(remarks, "; "), Span(cite, "soft")))
    for each in node.uses:
        yield from _derivation_rows(each, depth + 1, opened)


def _source(step: Step) -> Phrase:
    if step.origin == "given":
        return Span("GIVEN in place of its formula", "strong")
    if step.origin == "input":
        return "the job" if step.outcome.known else "not in the job"
    if not step.outcome.known and not step.uses:
        return why_not(step.outcome)
    said: list[Phrase] = ["default" if step.origin == "default" else "", step.governs or ""]
    working = step.comparison.test if step.comparison else step.working
    while winners := w.governing(working):
        working = winners[0].working
    if isinstance(working, w.Calculation) and (working.formula.head or working.formula.operands):
        said.append(in_symbols(working.formula))
    elif isinstance(working, w.Solution):
        said.append(("root of ", in_symbols(working.solve.equation)))
    elif isinstance(working, w.Reading):
        said.append("table")
    return joined(said, ": ")
