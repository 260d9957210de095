"""A built wheel holds the whole product, and runs from any folder."""

import os
import shutil
import subprocess
import sys
import zipfile

import pytest

FOLDERS = ("app", "engine", "examples", "grammar", "provisions", "reports")


@pytest.fixture(scope="module")
def installed(root, tmp_path_factory):
    source, site = tmp_path_factory.mktemp("source"), tmp_path_factory.mktemp("site")
    for name in FOLDERS:
        shutil.copytree(root / name, source / name, ignore=shutil.ignore_patterns("__pycache__"))
    for name in ("pyproject.toml", "README.md"):
        shutil.copy(root / name, source)
    sources = {p.relative_to(source) for f in FOLDERS for p in (source / f).rglob("*.*")}
    build = "from setuptools.build_meta import build_wheel; build_wheel('dist')"
    subprocess.run([sys.executable, "-c", build], cwd=source, check=True, capture_output=True)
    with zipfile.ZipFile(next((source / "dist").glob("*.whl"))) as wheel:
        wheel.extractall(site)
    return site, sources


def test_the_wheel_holds_every_file(installed):
    site, sources = installed
    assert {path for path in sources if not (site / "deckrules" / path).exists()} == set()


def test_it_runs_on_a_windows_console_from_a_folder_with_spaces_and_accents(installed, tmp_path):
    site, _ = installed
    folder = tmp_path / "Pont de la rivière"
    folder.mkdir()
    job = (site / "deckrules" / "examples" / "mndot-deck.yaml").read_text("utf-8")
    (folder / "tablier é.yaml").write_text(job.replace("title: ", "title: φ ≥ "), "utf-16")
    narrow = {"PYTHONIOENCODING": "cp1252", "LC_ALL": "C", "PYTHONWARNDEFAULTENCODING": "1"}
    arguments = ["check", "tablier é.yaml", "-o", "é.html", "-o", "é.pdf"]
    done = subprocess.run(
        [sys.executable, "-m", "deckrules.app", *arguments],
        cwd=folder,
        env=os.environ | narrow | {"PYTHONPATH": str(site)},
        capture_output=True,
    )
    assert (done.returncode, b"deckrules" in done.stderr) == (0, False), done.stderr
    assert "φ ≥" in (folder / "é.html").read_text("utf-8")
    assert (folder / "é.pdf").read_bytes().startswith(b"%PDF")
