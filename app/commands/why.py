from pathlib import Path

import click

from ...engine.audit.explanation import explain
from ...grammar.files import write_atomically
from ...grammar.problems import Place, fault
from ..options import FILE, finish, job_options, json_option, open_job, open_rules, print_json
from ..paths import OUTPUT


@click.command("why")
@click.argument("job_file", metavar="JOB", type=FILE)
@click.argument("id")
@click.option(
    "--depth", type=click.IntRange(min=0), metavar="N",
    help="Show the derivation this many steps down, and not to the inputs.",
)  # fmt: skip
@click.option("--graph", type=OUTPUT, metavar="FILE.svg", help="Draw the dependency graph here.")
@job_options
@json_option
def command(
    job_file: Path,
    id: str,
    depth: int | None,
    graph: Path | None,
    pack: str | None,
    settings: tuple[str, ...],
    as_json: bool,
) -> None:
    """Say which clause governed a result, and what would change it.

    \b
    Example:
      deckrules why examples/mndot-deck.yaml negative.crack_control --graph why.svg
    """
    if graph and graph.suffix.lower() != ".svg":
        raise fault("unknown-format", "a graph is SVG", Place(str(graph)), "end the name with .svg")
    job = open_job(job_file, settings)
    explanation = explain(job, open_rules(pack, job), id, depth)
    if graph:
        from ...reports.audit.graph import graph_svg

        write_atomically(graph, graph_svg(explanation).encode(errors="replace"))
    if as_json:
        from ...reports.audit.results import why_json

        print_json(why_json(explanation))
    else:
        from ...reports.audit.why import why_blocks
        from ...reports.terminal.blocks import print_blocks
        from ...reports.terminal.console import new_console

        print_blocks(why_blocks(explanation), new_console())
        if graph:
            click.echo(f"Wrote {graph}")
    finish(explanation.trace)
