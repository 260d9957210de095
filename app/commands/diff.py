import re
from collections.abc import Sequence
from pathlib import Path

import click

from ...engine import load_rules
from ...engine.diff.comparison import compare
from ...engine.diff.runs import Side
from ...grammar.problems import Problems, fault
from ...reports.formats import format_of, write_document
from ..options import FILE, json_option, open_job, print_json, set_option
from ..paths import OUTPUT, warn_if_hidden

# A + starts a value only if an id and = follow it, since a folder's name may hold one.
_VALUE = re.compile(r"\+\s*([\w.']+)\s*=")


@click.command("diff")
@click.argument("packs", metavar="A B [C]...", nargs=-1, required=True)
@click.option("--job", "job_file", type=FILE, help="Also compare this job's results.")
@click.option(
    "--only", metavar="ID", multiple=True,
    help="Just this result and what it rests on; * matches any text.",
)  # fmt: skip
@click.option("--all", "everything", is_flag=True, help="Add every result and clause that differs.")
@click.option("-o", "--output", "outputs", type=OUTPUT, multiple=True, help="Write a report here.")
@set_option
@json_option
def command(
    packs: tuple[str, ...],
    job_file: Path | None,
    only: tuple[str, ...],
    everything: bool,
    outputs: tuple[Path, ...],
    settings: tuple[str, ...],
    as_json: bool,
) -> None:
    """Compare rule sets with the first, and trace each difference in a job to its clause.

    Each is a shipped pack or a folder. PACK+ID=VALUE gives a value to that one alone.

    \b
    Example:
      deckrules diff aashto-8 mndot --job examples/mndot-deck.yaml -o diff.html
    """
    if len(packs) < 2:
        raise fault("missing-field", "there is nothing to compare it with", None, "name two packs")
    for output in outputs:
        format_of(output)
    sides = _sides(packs)
    has_values = job_file or settings or any(side.values for side in sides)
    comparison = compare(sides, open_job(job_file, settings) if has_values else None, only)

    from ...reports.diff.content import comparison_document, comparison_sections, detail_sections

    if outputs:
        write_document(comparison_document(comparison, everything), outputs)
    if as_json:
        from ...reports.diff.results import comparison_json

        print_json(comparison_json(comparison))
    else:
        from ...reports.terminal.blocks import print_blocks
        from ...reports.terminal.console import new_console

        rest = detail_sections(comparison) if everything else ()
        print_blocks((*comparison_sections(comparison, drawn=False), *rest), new_console())
        for output in outputs:
            click.echo(f"Wrote {output}")


def _sides(packs: Sequence[str]) -> list[Side]:
    problems = Problems()
    sides: list[Side] = []
    for typed in packs:
        with problems.gather():
            name, *pairs = _VALUE.split(typed)
            warn_if_hidden(name, Path())
            rules, values = load_rules(name), dict(zip(pairs[::2], pairs[1::2], strict=True))
            # Two revisions of a pack have one name, so a folder goes by its own.
            label = ",".join(folder.resolve().name for folder in rules.folders)
            label += f" ({', '.join(values.values())})" if values else ""
            label += f" #{len(sides) + 1}" if label in (side.label for side in sides) else ""
            sides.append(Side(label, rules, values))
    problems.raise_any()
    return sides
