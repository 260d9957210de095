"""The text from which an author starts one provision: an override, or a new one."""

import csv
import io

from ...grammar.decoding import read_text
from ...grammar.rewriting import scalar
from ..formulas.formula import Formula
from ..model.definitions import Require, Stated, Table
from ..model.rules import Provision
from ..values.kinds import Cell, Kind
from .inputs import default_of
from .starters import SAMPLES

_CITE = "    cite: Project criteria  # your document and article"


def new_provision(id: str) -> str:
    return read_text(SAMPLES / "provision.yaml").replace("NEW_ID", id)


def override_of(provision: Provision) -> str:
    """An override that changes no result until it is edited."""
    action, *body = _restated(provision)
    if provision.until_given:
        body.append(f"until_given: {scalar(provision.until_given)}")
    head = ["provisions:", f"  {provision.id}:", f"    override: {action}", _CITE]
    return "\n".join([*head, *(f"    {line}" for line in body), ""])


def _restated(provision: Provision) -> list[str]:
    definition = provision.definition
    if provision.is_input and (default := default_of(provision)):
        return ["replace", f"default: {scalar(default)}"]
    match definition:
        case _ if provision.withdrawn or provision.kind.name == "list":
            return ["replace", "# Add the fields to change. Those left out stay as they are."]
        case Require((first, *_)):
            hint = "  # keeps the present limit; replace drops it"
            when = [f"applies_if: {_formula(first.when)}"] if first.when else []
            return [f"tighten{hint}", *when, f"require: {_formula(first.test)}"]
        case Stated("review", text):
            return ["replace", f"review: {scalar(text)}"]
        case Table(rows):
            columns = provision.kind.columns
            sheet = io.StringIO()
            cells = (map(_cell, row, dict(columns).values()) for row in rows.cells)
            csv.writer(sheet).writerows([dict(columns), *cells])
            return ["replace", "table: |", *(f"  {row}" for row in sheet.getvalue().splitlines())]
    return ["replace", "# inherited is the present value.", "formula: inherited"]


def _formula(formula: Formula) -> str:
    is_plain = formula.text[0].isalnum() and not any(mark in formula.text for mark in "#:")
    return formula.text if is_plain else scalar(formula.text)


def _cell(cell: Cell | None, kind: Kind) -> str:
    if isinstance(cell, bool):
        return "yes" if cell else "no"
    if isinstance(cell, float):
        return f"{cell / kind.unit.factor:.12g}"
    return "-" if cell is None else str(cell)
