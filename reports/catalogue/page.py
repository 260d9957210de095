"""One provision in full, as the blocks of a page."""

from ...engine.model.definitions import Table
from ...engine.model.rules import Provision, RuleSet
from ..calculation.grids import rows_grid
from ..document import Block, Paragraph, Span, TableRow
from ..document import Table as Lines
from ..phrases import DID
from .typeset import wording


def provision_blocks(provision: Provision, rules: RuleSet) -> tuple[Block, ...]:
    via = f", via {provision.via}" if provision.via else ""
    said = [
        ("clause", provision.cite + via),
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
