"""The `deckrules` command."""

import atexit
import gc
import io
import sys
from importlib import import_module
from pathlib import Path
from typing import Any

import click

from ..engine.version import VERSION
from ..grammar.problems import InputError

COMMANDS = sorted(path.stem for path in Path(__file__).with_name("commands").glob("[a-z]*.py"))
UNUSABLE = 2
INTERRUPTED = 130
_QUOTING = 'Put a name or a value that has spaces in double quotes: --set "deck.thickness=9 in"'


class _Commands(click.Group):
    """Imports only the command that is run, and turns bad input into exit status 2."""

    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in COMMANDS:
            return None
        return import_module(f".commands.{cmd_name}", __package__).command

    def invoke(self, ctx: click.Context) -> Any:
        try:
            return super().invoke(ctx)
        except InputError as error:
            click.echo(str(error), err=True)
            ctx.exit(UNUSABLE)
        except KeyboardInterrupt:
            # Click would exit 1, which says that a check failed.
            click.echo("\nStopped.", err=True)
            ctx.exit(INTERRUPTED)
        except click.UsageError as error:
            if "extra argument" in error.message:
                raise click.UsageError(f"{error.message}\n{_QUOTING}", error.ctx) from error
            raise


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(VERSION, prog_name="deckrules")
def cli() -> None:
    """Check bridge decks against design manuals written as data.

    \b
    Exit status:
      0  nothing failed and nothing is missing
      1  a `shall` check failed
      2  the input or the pack cannot be used
      3  nothing failed, but something is missing or out of range
    """


def main() -> None:
    # Rules and traces are many small objects that last; looking through them often is wasted.
    gc.set_threshold(200_000)
    atexit.register(gc.freeze)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            # A Windows code page cannot show every title; that must not stop a run.
            stream.reconfigure(errors="replace")
    cli(prog_name="deckrules")
