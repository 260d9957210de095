"""The text of a new pack and of a new job."""

import re
import textwrap
from collections.abc import Iterator, Sequence
from itertools import groupby
from pathlib import Path

from ...grammar.documents import read_document
from ...grammar.nodes import as_block
from ...grammar.rewriting import flow_text, scalar
from ..load.folders import EXAMPLES, MANIFEST, name_from, offered_packs, read_pack
from ..model.rules import Provision, RuleSet
from ..run.acceptances import ACCEPTED, HOW_TO_ACCEPT, is_acceptable
from ..version import FORMAT
from .editing import UNTITLED
from .inputs import default_of, group_of, how_to_type, inputs_for

SAMPLES = Path(__file__).with_name("samples")


def starter_pack(folder: Path, base: RuleSet | None) -> dict[str, str]:
    """The files of a small pack that works, by name."""
    files = dict(read_pack(EXAMPLES / "starter-pack").files)
    lines = {
        "name": f"name: {scalar(folder.resolve().name)}",
        "extends": f"extends: {reference(base, folder)}" if base else "# extends: PACK",
    }
    files[MANIFEST] = re.sub(r"(?m)^(name|extends): \S+", lambda m: lines[m[1]], files[MANIFEST])
    lacking = [
        f"  {id}: {flow_text(fields)}\n"
        for id, fields in as_block(read_document(SAMPLES / "inputs.yaml"))
        if not (base and id in base.provisions)
    ]
    if lacking:
        files["inputs.yaml"] = "".join(["provisions:\n", *lacking])
    return files


def starter_job(rules: RuleSet, calculations: Sequence[str], folder: Path) -> str:
    """A job that lists every input of the calculations. One with a default is commented out.

    Given none, it names none, so that the job is held to the other calculations' limits too.
    """
    lines = [
        "# Fill in the blanks that apply, each with its unit: 9 in, 9'-6\", 4 ksi.",
        "# `deckrules check` names any that it still needs.",
        "# A line that starts with # has a default; take the # away to give your own value.",
        f"format: {FORMAT}",
        f"title: {UNTITLED}",
        *_comment(f"Any of: {', '.join(offered_packs())}. Of [a, b], the later prevails.", ""),
        f"rules: {reference(rules, folder)}",
    ]
    run = tuple(calculations or rules.usual)
    if run:
        lines += _comment(f"Any of: {', '.join(rules.calculations)}", "")
        lines.append(f"{'' if calculations else '# '}calculations: [{', '.join(map(scalar, run))}]")
    inputs = inputs_for(rules, run)
    for group, members in groupby(inputs, group_of):
        ids = list(members)
        # A heading with nothing under it would be an empty value, so such a group has none.
        nested = bool(group) and inputs[ids[0]].must_be_given
        lines += ["", f"{group}:"] if nested else [""]
        for id in ids:
            key = id.removeprefix(f"{group}.") if nested else id
            lines += _input_lines(key, inputs[id], "  " if nested else "")
    if any(map(is_acceptable, rules.in_force())):
        said = (
            f"To close a review item, or record an exception to a detailing limit: {HOW_TO_ACCEPT}."
        )
        lines += ["", *_comment(said, ""), f"# {ACCEPTED}:"]
    return "\n".join(lines) + "\n"


def reference(rules: RuleSet, folder: Path) -> str:
    return scalar(name_from(folder, *rules.folders))


def _input_lines(key: str, provision: Provision, indent: str) -> Iterator[str]:
    said = f"{provision.full_title} ({how_to_type(provision.kind)})."
    if provision.must_be_given:
        yield from _comment(said, indent)
        yield f"{indent}{key}:"
    else:
        default = default_of(provision)
        yield from _comment(f"{said} Default from {provision.cite}.", indent)
        yield f"{indent}# {key}: {scalar(default) if default else ''}".rstrip()


def _comment(text: str, indent: str) -> list[str]:
    lead = f"{indent}# "
    return textwrap.wrap(text, 100, initial_indent=lead, subsequent_indent=f"{lead}  ")
