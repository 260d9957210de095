"""What was saved or written against format 1 keeps working. The files in format-1/ never change."""

import json
import re
import shlex
from pathlib import Path

import pytest

from deckrules.engine import evaluate, load_job, load_rules
from deckrules.engine.load.additions import first_names

FROZEN = Path(__file__).parents[1] / "format-1"
ADDITIONS = FROZEN.with_name("format-1-additions")


def each_file(pattern):
    files = sorted([*FROZEN.glob(pattern), *ADDITIONS.glob(pattern)])
    return pytest.mark.parametrize("file", files, ids=lambda file: file.stem)


each_first_names = pytest.mark.parametrize(
    "file", sorted(FROZEN.glob("names/*.txt")), ids=lambda file: file.stem
)


def lost(old, new, path=""):
    """The fields of the old output that the new one lacks, or has as another type."""
    if old is None or new is None:
        return
    if isinstance(old, dict) and isinstance(new, dict):
        # The type of a value is its provision's, and a derivation may gain a step.
        new = new | {"value": None} if "value" in new and old.get("id") != new.get("id") else new
        for key in old:
            yield from (
                lost(old[key], new[key], f"{path}/{key}") if key in new else [f"{path}/{key}"]
            )
    elif isinstance(old, list) and isinstance(new, list):
        for before, after in zip(old[:1], new, strict=False):
            yield from lost(before, after, f"{path}/0")
    elif type(old) is not type(new) and {type(old), type(new)} != {int, float}:
        yield path


def test_the_job_opens_whole_under_its_own_pack():
    job = load_job(FROZEN / "job.yaml")
    trace = evaluate(job)
    assert (trace.rules.name, job.project) == ("county-2026", {"bridge number": "00123"})
    assert (trace.verdict, trace["negative.d"].value()) == ("pass", 9 - 3.5 - 0.25)


def test_a_pack_with_every_feature_still_gives_its_examples(run):
    assert run("verify", FROZEN / "every-feature").exit_code == 0


@each_file("outputs/*.json")
def test_no_json_field_is_lost(run, file, tmp_path, monkeypatch):
    frozen = json.loads(file.read_text("utf-8"))
    words = [
        tmp_path / word if word == "OUT.csv" else word for word in shlex.split(frozen["command"])
    ]
    monkeypatch.chdir(file.parents[1])
    result = run(*words, "--json")
    assert result.exit_code == frozen["exit"]
    assert list(lost(frozen["output"], json.loads(result.stdout))) == []


@each_file("names/*.txt")
def test_no_id_or_calculation_is_lost(file):
    """Each file lists what a pack adds to the one below it."""
    rules = load_rules(file.stem)
    known = {*rules.provisions, *(f"calculation {name}" for name in rules.calculations)}
    assert set(file.read_text("utf-8").splitlines()) - known == set()


@each_file("flags*.txt")
def test_no_flag_is_lost(run, file):
    for line in file.read_text("utf-8").splitlines():
        command, _, flags = line.partition(":")
        offered = re.findall(r"-[\w-]+", run(*command.split(), "--help").stdout)
        assert set(flags.split()) - set(offered) == set(), command


@pytest.mark.parametrize("file", ["job.yaml", "pack.yaml"])
def test_a_later_format_is_refused_with_a_clear_message(run, tmp_path, file):
    (tmp_path / "job.yaml").write_text("rules: ./")
    (tmp_path / file).write_text("format: 2\nsomething_new: 1\n")
    result = run("check", tmp_path / "job.yaml")
    assert result.exit_code == 2
    assert "the file is in format 2" in result.stderr


@each_first_names
def test_the_loader_knows_which_names_were_never_free(file):
    known = {name for name in first_names(file.stem) if not name.startswith("template ")}
    assert known == set(file.read_text("utf-8").splitlines())


@each_first_names
def test_no_later_id_hides_a_first_one_from_a_short_name(file):
    """In `a.b.c`, x meant `a.x`. A later `a.b.x` would change that formula unseen."""
    rules = load_rules(file.stem)
    first = {name for pack in rules.packs for name in first_names(pack.name)}
    groups = {id.rpartition(".")[0] for id in first}
    hiding = []
    for id in rules.provisions.keys() - first:
        *words, name = id.split(".")
        outer = {".".join([*words[:n], name]) for n in range(len(words))}
        if ".".join(words) in groups and outer & first:
            hiding.append(id)
    assert hiding == []
