import json
import re

import jsonschema
import pytest
import yaml

from deckrules.engine import load_job, load_rules
from deckrules.engine.authoring.schemas import job_schema, pack_schema, provisions_schema
from deckrules.engine.load.folders import shipped_packs


@pytest.mark.parametrize("base", [None, "mndot", "own"])
def test_a_new_pack_is_sound_and_its_examples_agree(run, make_pack, tmp_path, base):
    folder = tmp_path / "Comté d'Est #2"
    base = make_pack("provisions: {a: {cite: T, formula: 1}}") if base == "own" else base
    assert run("new", "pack", folder, *(["--extends", base] if base else [])).exit_code == 0
    assert "errors 0, warnings 0" in run("lint", folder).stdout
    findings = json.loads(run("verify", folder, "--json").stdout)["findings"]
    assert {each["verdict"] for each in findings} == {"agrees"}
    assert load_rules(folder).name == folder.name


def test_nothing_is_overwritten(run, tmp_path):
    (tmp_path / "mine.yaml").write_text("kept")
    assert run("new", "pack", tmp_path).exit_code == 2
    assert run("new", "job", "--rules", "mndot", "-o", tmp_path / "mine.yaml").exit_code == 2
    assert [path.read_text() for path in tmp_path.iterdir()] == ["kept"]


@pytest.mark.sweep_but("aashto-10", "mndot-2017", "indot-2008")
@pytest.mark.parametrize("pack", shipped_packs())
def test_a_new_job_lists_all_that_check_asks_for(run, tmp_path, pack):
    job = tmp_path / "job.yaml"
    run("new", "job", "--rules", pack, "-o", job)
    text, result = job.read_text("utf-8"), run("check", job, "--json")
    results = json.loads(result.stdout)["results"].values()
    needs = {id for each in results for id in each.get("needs", ())}
    assert result.exit_code == 3
    assert "girders.spacing" in needs
    assert all(re.search(rf"(?m)^(# {id}|  (# )?{id.partition('.')[2]}):", text) for id in needs)

    job.write_text(re.sub(r"(?m)^( *)# ([\w.]+: \S.*)$", r"\1\2", text.split("\n", 1)[1]), "utf-8")
    assert run("check", job).exit_code == 3, "each default, uncommented, is a valid value"


def faults(schema, text):
    data = json.loads(json.dumps(yaml.load(text, yaml.BaseLoader)))
    return [error.message for error in jsonschema.Draft7Validator(schema).iter_errors(data)]


@pytest.mark.parametrize("pack", shipped_packs())
def test_the_schemas_accept_each_shipped_file(root, pack):
    for path in (root / "provisions" / pack).rglob("*.yaml"):
        schema = pack_schema() if path.name == "pack.yaml" else provisions_schema()
        assert faults(schema, path.read_text("utf-8")) == [], path


def test_the_schemas_accept_each_shipped_job(root):
    for path in (root / "examples").glob("*.yaml"):
        schema = job_schema(load_rules(load_job(path).rules.text))
        assert faults(schema, path.read_text("utf-8")) == [], path


@pytest.mark.parametrize(
    "text",
    [
        "provisions: {a: {cite: T, fromula: 1}}",
        "provisions: {a: {formula: 1}}",
        "provisions: {a: {cite: T, override: change}}",
        "provisions: {a: {cite: T, cases: {b: {wen: c}}}}",
    ],
)
def test_the_provisions_schema_refuses_a_slip(text):
    assert faults(provisions_schema(), text)


@pytest.mark.parametrize("text", ["girders: {spaceing: 9 ft}", "girders.type: timber", "dek: {}"])
def test_the_job_schema_refuses_a_slip(text):
    assert faults(job_schema(load_rules("mndot")), text)
