import gc
import itertools
import os
import tempfile
import textwrap
from pathlib import Path

import pytest
from click.testing import CliRunner
from hypothesis import HealthCheck, settings

from deckrules.app.cli import cli, collect_seldom
from deckrules.engine import Job, evaluate, load_rules

ROOT = Path(__file__).parent.parent

settings.register_profile(
    "seeded", derandomize=True, deadline=None, database=None, suppress_health_check=HealthCheck
)
settings.load_profile("seeded")


def pytest_configure(config):
    """Tests leave the user's cache alone, unless one is named. The workers inherit this one."""
    if "DECKRULES_CACHE" not in os.environ:
        cache = tempfile.TemporaryDirectory(prefix="deckrules-", ignore_cleanup_errors=True)
        config.add_cleanup(cache.cleanup)
        os.environ["DECKRULES_CACHE"] = cache.name
    collect_seldom()


def pytest_sessionfinish():
    """Otherwise pytest's last garbage collections take so long that a worker is interrupted."""
    gc.freeze()


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    for item in items:
        if marker := item.get_closest_marker("sweep_but"):
            parameters = item.callspec.params.values()
            if not any(each in marker.args for each in parameters):
                item.add_marker(pytest.mark.sweep)


@pytest.fixture(scope="session")
def root():
    return ROOT


@pytest.fixture(scope="session")
def mndot_job():
    return ROOT / "examples" / "mndot-deck.yaml"


@pytest.fixture(scope="session")
def run():
    """run("check", job, ...) gives click's result: exit_code, stdout, stderr."""
    return lambda *args: CliRunner().invoke(cli, list(map(str, args)), catch_exceptions=False)


@pytest.fixture(scope="session")
def make_pack(tmp_path_factory):
    """make_pack(yaml, extends=None, **other_files) writes a pack, and gives its folder."""
    numbers = itertools.count(1)

    def make(text, extends=None, **files):
        folder = tmp_path_factory.mktemp("pack")
        base = f"extends: '{extends}'\n" if extends else ""
        manifest = f"format: 1\nname: pack-{next(numbers)}\n{base}"
        (folder / "pack.yaml").write_text(manifest, "utf-8")
        for name, body in {"rules": text, **files}.items():
            file = name if "." in name else f"{name}.yaml"
            (folder / file).write_text(textwrap.dedent(body).lstrip("\n"), "utf-8")
        return folder

    return make


@pytest.fixture(scope="session")
def work():
    """work(pack, id, {id: typed value}) gives the step for one id."""
    return lambda pack, id, values=None: evaluate(
        Job().with_values(values or {}), load_rules(pack), [id]
    )[id]
