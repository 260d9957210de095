import ast
import subprocess
import sys
from importlib.util import resolve_name

import networkx as nx
import pytest

MAY_IMPORT = {
    "provisions": set(),
    "grammar": set(),
    "engine": {"grammar"},
    "reports": {"engine", "grammar"},
    "app": {"reports", "engine", "grammar"},
}
# Each may import only those before it.
ENGINE = [
    "version", "values", "beams", "formulas", "model", "load", "run", "vector",
    "catalogue", "verification", "authoring", "audit", "design", "batch", "diff",
]  # fmt: skip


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


@pytest.fixture(scope="module")
def engine_imports(root):
    """An edge from each module of the engine to each other one that it imports, however late."""
    paths = {
        ".".join(["deckrules", *path.relative_to(root).with_suffix("").parts]): path
        for path in (root / "engine").rglob("*.py")
        if path.stem != "__init__"
    }
    return nx.DiGraph(
        (module, other)
        for module, path in paths.items()
        for name in modules_imported_by(path, root)
        for other in {name, name.rpartition(".")[0]} & paths.keys()
    )


def test_the_engines_packages_import_in_order(engine_imports):
    def rank(module):
        return ENGINE.index(module.split(".")[2])

    assert {rank(module) for module in engine_imports} == set(range(len(ENGINE)))
    assert [(a, b) for a, b in engine_imports.edges if rank(a) < rank(b)] == []


def test_no_modules_of_the_engine_import_each_other(engine_imports):
    assert list(nx.simple_cycles(engine_imports)) == []


def test_packs_hold_no_code(root):
    assert [path.name for path in (root / "provisions").rglob("*.py")] == ["__init__.py"]


def test_a_repeat_check_imports_no_heavy_library(mndot_job, tmp_path):
    command = [sys.executable, "-X", "importtime", "-m", "deckrules.app", "check", mndot_job]
    for _ in range(2):
        done = subprocess.run([*command, "-o", tmp_path / "deck.html"], capture_output=True)
    imported = {line.rpartition(b"|")[2].strip().decode() for line in done.stderr.splitlines()}
    assert "jinja2" in imported
    assert not imported & {"sympy", "pint", "networkx", "numpy"}
