"""The `deckrules` command."""

import atexit
import gc
import io
import sys
import traceback
from contextlib import suppress
from importlib import import_module
from pathlib import Path
from typing import Any

import click

from ..grammar.problems import InputError
from ..grammar.version import VERSION

_FOLDER = Path(__file__).with_name("commands")
COMMANDS = sorted(path.stem for path in _FOLDER.glob("[a-z]*.py"))
UNUSABLE = 2
CRASHED = 70
INTERRUPTED = 130
_CRASH = "deckrules stopped on a fault of its own, and gives no verdict. Please report the above."
_QUOTING = 'Put a name or a value that has spaces in double quotes: --set "deck.thickness=9 in"'


class _Commands(click.Group):
    """Imports only the command that is run, and turns bad input into exit status 2."""

    def main(self, *args: Any, **options: Any) -> Any:
        """Python ends a crash with status 1, which says that a check failed."""
        try:
            # On Windows, click would match `--only "deck.*"` against the files of the folder.
            return super().main(*args, **options, windows_expand_args=False)
        except SystemExit:
            raise
        except BaseException:  # A panic in a compiled library is no Exception.
            with suppress(OSError):
                traceback.print_exc()
                click.echo(_CRASH, err=True)
            sys.exit(CRASHED)

    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in COMMANDS:
            return None
        return import_module(f".commands.{cmd_name}", __package__).command

    def format_commands(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        stand_ins = [click.Command(name, help=_help_of(name)) for name in COMMANDS]
        click.Group(commands=stand_ins).format_commands(ctx, formatter)

    def invoke(self, ctx: click.Context) -> Any:
        try:
            return super().invoke(ctx)
        except InputError as error:
            click.echo(str(error), err=True)
            ctx.exit(UNUSABLE)
        except OSError as error:
            # Such as a full disk or a closed pipe behind the standard output.
            with suppress(OSError):
                click.echo(f"error: the run could not finish: {error}", err=True)
            ctx.exit(UNUSABLE)
        except EOFError as error:
            raise RuntimeError("click would take this for the user's wish to stop") from error
        except KeyboardInterrupt:
            # Click would exit 1, which says that a check failed.
            click.echo("\nStopped.", err=True)
            ctx.exit(INTERRUPTED)
        except click.UsageError as error:
            if "extra argument" in error.message:
                raise click.UsageError(f"{error.message}\n{_QUOTING}", error.ctx) from error
            raise


def _help_of(name: str) -> str | None:
    """A command's help, read from its file, since importing that would import the engine."""
    import ast

    module = ast.parse((_FOLDER / f"{name}.py").read_bytes())
    functions = {each.name: each for each in module.body if isinstance(each, ast.FunctionDef)}
    return ast.get_docstring(functions["command"])


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(VERSION, prog_name="deckrules")
def cli() -> None:
    """Check bridge decks against design manuals written as data.

    \b
    Exit status:
      0  nothing failed and nothing is missing
      1  a `shall` check failed
      2  the input or the pack cannot be used, or an output cannot be written
      3  nothing failed, but something is missing or out of range
    """


def collect_seldom() -> None:
    """Rules and traces are many small objects that last; looking through them often is wasted."""
    gc.set_threshold(1_000_000)
    atexit.register(gc.freeze)


def main() -> None:
    collect_seldom()
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            # A Windows code page cannot show every title; that must not stop a run.
            stream.reconfigure(errors="replace")
    cli(prog_name="deckrules")
