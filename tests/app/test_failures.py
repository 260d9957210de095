"""Trouble with the computer is never taken for a verdict, and costs no work."""

import errno
import os
import subprocess
import sys
from pathlib import Path

import pytest

from deckrules.app.cli import cli

DECKRULES = [sys.executable, "-m", "deckrules.app"]


@pytest.fixture
def here(root, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for name, example in {"job.yaml": "mndot-interior.yaml", "in.csv": "inventory.csv"}.items():
        Path(name).write_bytes((root / "examples" / example).read_bytes())
    return tmp_path


def test_a_locked_output_is_found_before_any_work(run, here, monkeypatch):
    def locked(path, mode="r", *args, open=Path.open, **options):
        if path.name == "out.xlsx" and mode != "rb":
            raise PermissionError(errno.EACCES, "Permission denied")
        return open(path, mode, *args, **options)

    Path("out.xlsx").write_bytes(b"earlier results")
    monkeypatch.setattr(Path, "open", locked)
    monkeypatch.delattr("deckrules.app.commands.batch.open_sheet")
    result = run("batch", "in.csv", "--job", "job.yaml", "-o", "out.xlsx")
    assert (result.exit_code, "open in another program" in result.stderr) == (2, True)
    assert sorted(path.name for path in here.iterdir()) == ["in.csv", "job.yaml", "out.xlsx"]


@pytest.mark.parametrize("output", ["out.pdf", "out.docx", "out.xlsx", "out.csv"])
def test_a_full_disk_is_a_message_and_keeps_the_earlier_file(here, output):
    resource = pytest.importorskip("resource")
    is_sheet = output in ("out.xlsx", "out.csv")
    arguments = ["batch", "in.csv", "--job"] if is_sheet else ["check"]
    Path(output).write_bytes(b"earlier")
    done = subprocess.run(
        [*DECKRULES, *arguments, "job.yaml", "-o", output],
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (500, 500)),
        env=os.environ | {"PYTHONDONTWRITEBYTECODE": "1"},
        capture_output=True,
        text=True,
    )
    assert (done.returncode, Path(output).read_bytes()) == (2, b"earlier")
    assert done.stderr.startswith(f"{output}: error [unwritable-file]"), done.stderr
    assert "Traceback" not in done.stderr


@pytest.mark.parametrize("options", [[], ["--json"]])
def test_a_closed_pipe_is_no_verdict(here, options):
    reader, writer = os.pipe()
    os.close(reader)
    command = [*DECKRULES, "check", "job.yaml", *options]
    done = subprocess.run(command, stdout=writer, stderr=subprocess.PIPE)
    os.close(writer)
    assert done.returncode not in (0, 1, 3)


@pytest.mark.parametrize("error", [ZeroDivisionError, MemoryError, EOFError, BaseException])
def test_a_crash_is_no_verdict(run, here, monkeypatch, error):
    def crash(*_):
        raise error

    monkeypatch.setattr("deckrules.app.commands.check.evaluate", crash)
    result = run("check", "job.yaml")
    assert (result.exit_code, "gives no verdict" in result.stderr) == (70, True)


def test_a_library_that_does_not_load_is_no_verdict(here):
    Path("yaml.py").write_text("raise ImportError('DLL load failed')", "utf-8")
    assert subprocess.run([*DECKRULES, "check", "job.yaml"], capture_output=True).returncode == 70


def test_a_pattern_is_not_matched_against_files_on_windows(monkeypatch):
    asked = {}
    monkeypatch.setattr("click.Command.main", lambda _, **options: asked.update(options))
    cli()
    assert asked == {"windows_expand_args": False}


@pytest.mark.parametrize(
    ("line", "lost"),
    [
        ("title: Bridge # 27012", "# 27012"),
        ("title: Bridge #B-27 over Elm Creek", "#B-27 over Elm Creek"),
        ("project:\n  bridge: # 27012", "# 27012"),
        ("title: 'Bridge # 27012'", ""),
        ("title: Bridge 27012  # as on sheet 2", ""),
    ],
)
def test_a_number_lost_from_a_title_is_pointed_out(run, here, line, lost):
    Path("job.yaml").write_text(f"rules: mndot\ndeck.fc: 4 ksi # 28 days\n{line}\n", "utf-8")
    result = run("eval", "--job", "job.yaml", "deck.fc")
    assert (result.exit_code, result.stderr.count("warning")) == (0, bool(lost))
    assert not lost or f"`{lost}`" in result.stderr
