import ast
import subprocess
import sys
from importlib.util import resolve_name

import pytest

MAY_IMPORT = {
    "provisions": set(),
    "grammar": set(),
    "engine": {"grammar"},
    "reports": {"engine", "grammar"},
    "app": {"reports", "engine", "grammar"},
}


def modules_imported_by(path, root):
    package = ".".join(["deckrules", *path.relative_to(root).parent.parts])
    for node in ast.walk(ast.parse(path.read_text("utf-8"))):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            base = resolve_name("." * node.level + (node.module or ""), package)
            yield from (f"{base}.{alias.name}" for alias in node.names)


@pytest.mark.parametrize("folder", MAY_IMPORT)
def test_imports_run_one_way(root, folder):
    wrong = [
        f"{path.relative_to(root)} imports {module}"
        for path in (root / folder).rglob("*.py")
        for module in modules_imported_by(path, root)
        if module.startswith("deckrules.")
        and module.split(".")[1] not in {folder, *MAY_IMPORT[folder]}
    ]
    assert wrong == []


def test_packs_hold_no_code(root):
    assert [path.name for path in (root / "provisions").rglob("*.py")] == ["__init__.py"]


def test_a_repeat_check_imports_no_heavy_library(mndot_job, tmp_path):
    command = [sys.executable, "-X", "importtime", "-m", "deckrules.app", "check", mndot_job]
    for _ in range(2):
        done = subprocess.run([*command, "-o", tmp_path / "deck.html"], capture_output=True)
    imported = {line.rpartition(b"|")[2].strip().decode() for line in done.stderr.splitlines()}
    assert "jinja2" in imported
    assert not imported & {"sympy", "pint", "networkx", "numpy"}
