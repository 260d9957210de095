"""Runs each page of the docs from top to bottom, in a folder that holds a copy of examples/.

A block whose first line is `# PATH` is a file to write (or, as a diff, to change). In a `sh` block,
each `deckrules` line must exit 0, or as its `# exits N` says. A `text` block straight after one
quotes its output. A `python` block must run.
"""

import re
import shlex
import shutil
from pathlib import Path

import pytest

from deckrules.grammar import limits

ROOT = Path(__file__).parents[2]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
SLOW = ("verification", "design-and-batch", "authoring")
BLOCK = re.compile(r"^```(\w*)\n(.*?)^```", re.MULTILINE | re.DOTALL)
FILE_NAME = re.compile(r"# ([\w./-]+\.(?:yaml|csv))\n")


def blocks_of(page):
    return BLOCK.findall(page.read_text("utf-8"))


def is_runnable(page):
    return any(re.search(r"(?m)^(from )?deckrules", body) for _, body in blocks_of(page))


@pytest.mark.sweep_but(*(page for page in PAGES if page.stem not in SLOW))
@pytest.mark.parametrize("page", list(filter(is_runnable, PAGES)), ids=lambda page: page.name)
def test_the_commands_of_a_page(page, run, tmp_path, monkeypatch):
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    monkeypatch.chdir(tmp_path)
    output = None
    for language, body in blocks_of(page):
        if language == "text" and output is not None:
            for line in body.splitlines():
                assert "..." in line or " ".join(line.split()) in output
        output = " ".join(run_lines(body, run).split()) if language == "sh" else None
        if language == "python":
            exec(body, {})
        elif named := FILE_NAME.match(body):
            write(Path(named[1]), language, body[named.end() :])


def run_lines(body, run):
    output = ""
    for line in body.replace("\\\n", " ").splitlines():
        # `serve` runs until it is stopped, and has tests of its own.
        if line.startswith("deckrules ") and not line.startswith("deckrules serve"):
            command, _, status = line.partition("  # exits ")
            result = run(*shlex.split(command, comments=True)[1:])
            assert result.exit_code == int(status or 0), f"{line}\n{result.output}"
            output += result.output
    return output


def write(path, language, body):
    if language == "diff":
        old, new = (line[1:] for line in body.splitlines())
        assert old in path.read_text("utf-8")
        body = path.read_text("utf-8").replace(old, new)
    path.parent.mkdir(exist_ok=True)
    path.write_text(body, "utf-8")


def test_the_snippets_of_the_language_reference_make_a_sound_pack(run, tmp_path):
    snippets = [body for kind, body in blocks_of(ROOT / "docs" / "language.md") if kind == "yaml"]
    for number, body in enumerate(snippets):
        (tmp_path / f"{number or 'pack'}.yaml").write_text(body, "utf-8")
    result = run("verify", tmp_path)
    assert result.exit_code == 0, result.output


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    links = re.findall(r"\]\((?!http|#)([^)#]+)", page.read_text("utf-8"))
    assert [link for link in links if not (page.parent / link).exists()] == []


def test_the_stated_limits_are_those_in_force():
    page = (ROOT / "docs" / "limits.md").read_text("utf-8")
    stated = {name: int(n.replace(",", "")) for n, name in re.findall(r"([\d,]+) \| `(\w+)`", page)}
    assert stated == {name: value for name, value in vars(limits).items() if name.isupper()}
