"""What must hold for any valid deck, under every pack."""

import csv
import json
import re
import shutil
from dataclasses import replace
from functools import cache
from pathlib import Path

import pytest
from hypothesis import Phase, assume, given, settings
from hypothesis import strategies as st

from deckrules.engine import evaluate, load_job, load_rules
from deckrules.engine.authoring.editing import overrides_of
from deckrules.engine.authoring.inputs import choices_of, inputs_for
from deckrules.engine.load.folders import EXAMPLES, SHIPPED, shipped_packs
from deckrules.grammar.nodes import Text
from deckrules.reports import render
from deckrules.reports.maths.numbers import ratio_text
from deckrules.reports.metric import si_unit
from deckrules.reports.results import check_json
from deckrules.reports.statuses import status_word

ANY_AGENCY = Path(__file__).with_name("any-agency.yaml")
NOT_A_NUMBER = re.compile(r"\b(nan|inf|infinity)\b", re.IGNORECASE)
# A deck takes too long to work for a failure to be shrunk.
DECKS = settings(phases=[Phase.generate])
LAYERED = ["aashto-10,mndot-2017", "aashto-10,indot-2008"]
each_pack = pytest.mark.parametrize("pack", [*shipped_packs(), *LAYERED])


def typed_values(kind):
    """Anything that an input accepts, the ends of its plausible range included."""
    if choices := choices_of(kind):
        return st.sampled_from(choices)
    if kind.name == "bars":
        return st.builds("#{} @ {} in".format, st.integers(3, 9), st.integers(4, 18))
    if kind.name == "bar count":
        return st.builds("{} #{}".format, st.integers(2, 8), st.integers(4, 8))
    low, high = (kind.plausible.low, kind.plausible.high) if kind.plausible else (0, 100)
    numbers = (low + (high - low) * (n / 20) ** 2 for n in range(21))
    shown = (round(x) if kind.whole else x / kind.unit.factor for x in numbers)
    return st.sampled_from([f"{x:.12g} {kind.unit}".strip() for x in shown])


@cache
def jobs_under(pack):
    own = [path for path in sorted(EXAMPLES.glob("*.yaml")) if load_job(path).rules.text == pack]
    return [ANY_AGENCY, *own]


@cache
def inputs_of(path, pack):
    rules = load_rules(pack)
    reached = evaluate(load_job(path), rules).steps
    return {
        id: taker.kind
        for id, taker in inputs_for(rules, tuple(rules.calculations)).items()
        if id in reached and taker.kind.name not in ("list", "text") and not taker.for_each
    }


@st.composite
def decks(draw, pack):
    """One of the pack's example jobs, and some of its inputs changed at random."""
    path = draw(st.sampled_from(jobs_under(pack)))
    inputs = inputs_of(path, pack)
    changed = draw(st.lists(st.sampled_from(list(inputs)), min_size=1, max_size=8, unique=True))
    return path, {id: draw(typed_values(inputs[id])) for id in changed}


def random_job(data, pack):
    path, changes = data.draw(decks(pack))
    return load_job(path).with_values(changes)


def verdicts(trace):
    return {step.id: (step.status, step.ratio) for step in trace.results}


def close_to(trace):
    return {id: (s, pytest.approx(ratio)) for id, (s, ratio) in verdicts(trace).items()}


@each_pack
def test_one_job_runs_whole_under_every_pack(pack):
    trace = evaluate(load_job(ANY_AGENCY), load_rules(pack))
    assert (trace.calculations, trace.unresolved) == (("interior", "overhang"), [])
    assert all(trace[id].ratio for id in ("positive.flexure", "overhang.interior.toe.flexure"))


@pytest.mark.sweep_but("mndot-2017")
@each_pack
@settings(DECKS, max_examples=8)
@given(data=st.data())
def test_every_view_agrees_and_shows_only_real_numbers(run, tmp_path_factory, pack, data):
    job, folder = random_job(data, pack), tmp_path_factory.mktemp("views")
    trace, changes = evaluate(job, load_rules(pack)), overrides_of(job)
    named = ["--rules", pack, *(f"--set={id}={text}" for id, text in changes.items())]
    terminal, printed = (run("check", job.path, *named, *more) for more in ([], ["--json"]))
    results = json.loads(printed.stdout)["results"]
    with (folder / "in.csv").open("w", newline="") as sheet:
        csv.writer(sheet).writerows([changes, changes.values()])
    batch = run("batch", folder / "in.csv", "--job", job.path, *named[:2], "-o", folder / "out.csv")
    (row,) = csv.DictReader((folder / "out.csv").read_text("utf-8-sig").splitlines())
    markdown = render(trace, "md").decode()
    page = re.sub(r"base64,[^)]+", "", render(trace, "html").decode())

    status = {"pass": 0, "fail": 1, "incomplete": 3}[trace.verdict]
    assert (terminal.exit_code, printed.exit_code, batch.exit_code) == (status,) * 3
    assert (row["status"], row["governing"]) == (trace.verdict, getattr(trace.governing, "id", ""))
    assert not any(map(NOT_A_NUMBER.search, (terminal.stdout, markdown, page, *row.values())))
    for check in trace.checks:
        assert (results[check.id]["status"], results[check.id]["ratio"]) == verdicts(trace)[
            check.id
        ]
        if check.id in trace.from_skipped:
            assert check.id in row["notes"]
        elif check.ratio is None:
            assert row[check.id] == check.status
        else:
            assert float(row[check.id]) == pytest.approx(check.ratio, abs=1e-3)
        if check.status not in ("not_applicable", "review"):
            said = re.escape(ratio_text(check.ratio)), re.escape(status_word(check))
            assert re.search(rf"(?m)^{check.id} .*{said[0]} +{said[1]}", terminal.stdout)
            assert re.search(rf'href="#{check.id}".*{said[0]}</td>.*>{said[1]}<', page)


@pytest.mark.sweep_but("indot-2008")
@each_pack
@settings(DECKS, max_examples=8)
@given(data=st.data())
def test_taking_an_input_away_never_hides_a_failure(pack, data):
    """Only a default can take its place, and every report lists the defaults that it used."""
    job, rules = random_job(data, pack), load_rules(pack)
    before = evaluate(job, rules)
    failed = [step.id for step in before.failed]
    assume(failed)
    for id in {each.id for each in job.settings} & set(evaluate(job, rules, failed).steps):
        less = replace(job, settings=[each for each in job.settings if each.id != id])
        after = evaluate(less, rules, failed)
        cleared = [step.id for step in after.results if step.status in ("pass", "not_applicable")]
        assert not cleared or after[id].origin in ("default", "computed"), (id, cleared)


@pytest.mark.sweep_but("indot-2008")
@each_pack
@settings(DECKS, max_examples=25)
@given(data=st.data())
def test_the_units_typed_and_the_order_of_the_job_do_not_matter(pack, data):
    job, rules = random_job(data, pack), load_rules(pack)
    trace = evaluate(job, rules)
    json.dumps(check_json(trace), allow_nan=False)
    retyped = []
    for setting in {each.id: each for each in job.settings}.values():
        step = trace.steps.get(setting.id)
        if step and step.origin == "input" and isinstance(step.outcome.value, float):
            unit = si_unit(step.provision.kind.unit)
            text = f"{step.outcome.value / unit.factor!r} {unit}"
            setting = replace(setting, node=Text(text, setting.place))
        retyped.append(setting)
    assert verdicts(evaluate(replace(job, settings=retyped[::-1]), rules)) == close_to(trace)


@pytest.mark.sweep_but("mndot-2017")
@pytest.mark.parametrize("pack", shipped_packs())
def test_the_names_and_order_of_a_packs_files_do_not_matter(tmp_path, pack):
    rules = load_rules(pack)
    for each in rules.packs:
        folder = shutil.copytree(SHIPPED / each.name, tmp_path / each.name)
        manifest = (folder / "pack.yaml").read_text("utf-8")
        files = sorted(path for path in folder.rglob("*.yaml") if path.name != "pack.yaml")
        for number, path in enumerate(reversed(files)):
            path.rename(folder / f"{number:03}.yaml")
        (folder / "pack.yaml").write_text(manifest.replace("extends: ", "extends: ../"), "utf-8")
    job, shuffled = load_job(ANY_AGENCY), load_rules(tmp_path / pack)
    assert (
        check_json(evaluate(job, shuffled))["results"]
        == check_json(evaluate(job, rules))["results"]
    )
