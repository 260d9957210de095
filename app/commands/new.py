import json
from pathlib import Path
from typing import Any

import click

from ...engine import load_rules
from ...engine.authoring.schemas import job_schema, pack_schema, provisions_schema
from ...engine.authoring.starters import starter_job, starter_pack
from ...engine.load.folders import MANIFEST, offered_packs
from ...grammar.files import write_atomically
from ...grammar.nodes import Text, one_of
from ...grammar.problems import Place, fault
from ..options import FILE
from ..paths import PACK

SCHEMAS = ".schemas"


@click.group("new")
def command() -> None:
    """Start a pack or a job, with schemas that let an editor complete and check it.

    \b
    Example:
      deckrules new pack our-county --extends mndot
      deckrules new job --rules mndot -o bridge.yaml
    """


@command.command("pack")
@click.argument("folder", metavar="DIR", type=FILE)
@click.option("--extends", "base", metavar="PACK", help="The pack that the new one builds on.")
def new_pack(folder: Path, base: str | None) -> None:
    """Write a small commented pack that works, with examples.

    \b
    Example:
      deckrules new pack our-county --extends mndot
    """
    files = starter_pack(folder, load_rules(base) if base else None)
    if folder.is_file() or any(not path.name.startswith(".") for path in folder.glob("*")):
        raise fault("exists", "this is not an empty folder", Place(str(folder)), "name a new one")
    _write_schemas(folder / SCHEMAS, {"pack": pack_schema(), "provisions": provisions_schema()})
    for name, text in files.items():
        _write(folder / name, _pointer("pack" if name == MANIFEST else "provisions") + text)
    click.echo(f"Wrote {', '.join(files)} in {folder}")


@command.command("job")
@click.option(
    "--rules", "pack", metavar="PACK", type=PACK,
    help=f"A folder, or one or more of: {', '.join(offered_packs())}. Left out, the first.",
)  # fmt: skip
@click.option(
    "--calculation", "names", metavar="NAME", multiple=True, help="In place of the usual ones."
)
@click.option("-o", "--output", type=FILE, help="Write the job here, and not to the terminal.")
def new_job(pack: str | None, names: tuple[str, ...], output: Path | None) -> None:
    """Write a job that lists each input, with its meaning, unit and choices.

    \b
    Example:
      deckrules new job --rules mndot -o bridge.yaml
    """
    rules = load_rules(offered_packs()[0] if pack is None else pack)
    chosen = [one_of(Text(name, Place("--calculation")), rules.calculations) for name in names]
    text = starter_job(rules, chosen, output.parent if output else Path())
    if output is None:
        click.echo(text, nl=False)
        return
    if output.exists():
        raise fault("exists", "the file exists already", Place(str(output)), "choose another name")
    schema = f"job-{rules.digest}"
    _write_schemas(output.parent / SCHEMAS, {schema: job_schema(rules)})
    _write(output, _pointer(schema) + text)
    click.echo(f"Wrote {output}")


@command.command("schemas")
@click.argument("folder", metavar="DIR", type=FILE)
@click.option("--rules", "pack", metavar="PACK", required=True, help="A shipped pack or a folder.")
def new_schemas(folder: Path, pack: str) -> None:
    """Write JSON Schemas: pack.json, provisions.json, and job.json for jobs under PACK.

    \b
    Example:
      deckrules new schemas .schemas --rules mndot
    """
    job = job_schema(load_rules(pack))
    _write_schemas(folder, {"pack": pack_schema(), "provisions": provisions_schema(), "job": job})
    click.echo(f"Wrote pack.json, provisions.json and job.json in {folder}")


def _pointer(schema: str) -> str:
    return f"# yaml-language-server: $schema={SCHEMAS}/{schema}.json\n"


def _write_schemas(folder: Path, schemas: dict[str, Any]) -> None:
    for name, schema in schemas.items():
        _write(folder / f"{name}.json", json.dumps(schema))


def _write(path: Path, text: str) -> None:
    write_atomically(path, text.encode(errors="replace"), make_folder=True)
