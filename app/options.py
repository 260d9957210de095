"""The options that commands share, and what they make of them."""

import json
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any, NoReturn

import click
from click.shell_completion import CompletionItem

from ..engine import Job, RuleSet, Trace, load_job, load_rules
from ..engine.load.folders import offered_packs
from ..engine.run.evaluation import rules_of
from ..grammar.problems import Place, fault
from .paths import PACK, warn_if_hidden

FILE = click.Path(path_type=Path)
EXIT_STATUS = {"pass": 0, "fail": 1, "incomplete": 3}


def _offer_packs(_context: click.Context, _option: click.Parameter, typed: str) -> list[Any]:
    earlier, comma, last = typed.rpartition(",")
    names = [earlier + comma + name for name in offered_packs() if name.startswith(last)]
    return names or [CompletionItem(typed, "dir")]


rules_option = click.option(
    "--rules", "pack", metavar="PACK", type=PACK, shell_complete=_offer_packs,
    help="A shipped pack or a folder, in place of the job's. In A,B the later prevails.",
)  # fmt: skip
set_option = click.option(
    "--set", "settings", metavar="ID=VALUE", multiple=True, help="A value, in place of the job's."
)
json_option = click.option("--json", "as_json", is_flag=True, help="Print JSON.")


def job_options(command: Callable[..., Any]) -> Callable[..., Any]:
    return rules_option(set_option(command))


def open_job(path: Path | None, settings: Sequence[str]) -> Job:
    job = load_job(path) if path else Job()
    for warning in job.warnings:
        click.echo(str(warning), err=True)
    for setting in settings:
        id, equals, value = setting.partition("=")
        if not (equals and id.strip()):
            hint = 'write --set "deck.thickness=9 in"'
            raise fault("bad-value", f"`{setting}` is not ID=VALUE", Place("--set"), hint)
        job = job.with_values({id: value}, "--set")
    return job


def open_rules(pack: str | None, job: Job) -> RuleSet:
    if pack is None and job.rules:
        warn_if_hidden(job.rules.text, job.folder)
    return rules_of(job) if pack is None else load_rules(pack)


def print_json(data: Any) -> None:
    click.echo(json.dumps(data, indent=2, allow_nan=False))


def finish(trace: Trace) -> NoReturn:
    raise click.exceptions.Exit(EXIT_STATUS[trace.verdict])
