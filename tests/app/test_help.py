import shlex
import subprocess
import sys

import click
import pytest
from click.testing import CliRunner

from deckrules.app.cli import COMMANDS, cli
from deckrules.engine.version import VERSION


@pytest.mark.parametrize("name", COMMANDS)
def test_each_command_has_an_example_that_parses(run, name):
    lines = [line.strip() for line in run(name, "--help").stdout.splitlines()]
    examples = [shlex.split(line)[2:] for line in lines if line.startswith(f"deckrules {name}")]
    assert examples
    for arguments in examples:
        command = cli.get_command(click.Context(cli), name)
        if isinstance(command, click.Group):
            command = command.commands[arguments.pop(0)]
        command.make_context(name, arguments)


def test_the_version_is_the_projects(run, root):
    assert VERSION in run("--version").stdout
    assert f'version = "{VERSION}"' in (root / "pyproject.toml").read_text("utf-8")


@pytest.mark.parametrize("option", ["--version", "--help"])
def test_the_version_and_the_help_do_not_import_the_engine(option):
    command = [sys.executable, "-X", "importtime", "-m", "deckrules.app", option]
    imported = subprocess.run(command, capture_output=True, text=True, check=True).stderr
    assert "deckrules.app.cli" in imported
    assert "deckrules.engine" not in imported


def test_the_help_lists_each_command_by_its_own_first_words(run):
    listed = dict(
        line.split(None, 1) for line in run("--help").stdout.splitlines()[-len(COMMANDS) :]
    )
    for name in COMMANDS:
        own = " ".join(cli.get_command(click.Context(cli), name).help.split())
        assert own.startswith(listed[name].removesuffix("..."))


@pytest.mark.parametrize(
    ("typed", "offered"),
    [
        ("ve", "plain,verify"),
        ("check --ru", "plain,--rules"),
        ("check --rules mn", "plain,mndot-2017"),
    ],
)
def test_shell_completion(typed, offered):
    words = {"COMP_WORDS": f"deckrules {typed}", "COMP_CWORD": str(len(typed.split()))}
    env = {"_DECKRULES_COMPLETE": "bash_complete", **words}
    assert offered in CliRunner().invoke(cli, env=env, prog_name="deckrules").stdout
