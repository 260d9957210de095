"""One provision in full, as the blocks of a page."""

from ...engine.model.definitions import Table
from ...engine.model.rules import Provision, RuleSet
from ..calculation.grids import rows_grid
from ..document import Block, Paragraph, Span, TableRow
from ..document import Table as Lines
from ..phrases import DID
from .typeset import wording


def standing_of(provision: Provision) -> str:
    return "" if provision.standing == "no clause" else provision.standing


def clause_of(provision: Provision) -> str:
    """Its citation and standing, with the part that sets the standing if that is another."""
    said = provision.cite + (f", via {provision.via}" if provision.via else "")
    if not (standing := standing_of(provision)):
        return said
    weakest = next(each for each in provision.grounds if each.standing == standing)
    if (weakest.cite, weakest.via) != (provision.cite, provision.via):
        standing += f", for {weakest.cite}" + (f" via {weakest.via}" if weakest.via else "")
    return f"{said} (standing: {standing})"


def provision_blocks(provision: Provision, rules: RuleSet) -> tuple[Block, ...]:
    said = [
        ("clause", clause_of(provision)),
        *wording(provision, rules).items(),
        *([("severity", provision.severity)] if provision.kind.name == "check" else []),
        *([("unit", str(provision.kind.unit))] if provision.kind.unit.terms else []),
        *((layer.pack, f"{DID[layer.action]} it: {layer.cite}") for layer in provision.layers),
    ]
    rows = tuple(TableRow((Span(label, "soft"), text)) for label, text in said)
    blocks: list[Block] = [Lines((), rows)]
    if provision.note:
        blocks.append(Paragraph(provision.note))
    if isinstance(provision.definition, Table):
        blocks.append(rows_grid(provision.definition.rows, provision.kind, {}))
    return tuple(blocks)
