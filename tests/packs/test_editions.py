"""The editions, the agencies' rules on the newest, and MASH under every pack."""

import pytest

from deckrules.engine import evaluate, load_job, load_rules
from deckrules.engine.catalogue.hidings import hidden_changes
from deckrules.engine.load.folders import editions, offered_packs, shipped_packs

TOP = "overhang.interior.top"
MASH = {"barrier.crash_standard": "MASH"}
UNSOURCED = {"L_t": "4 ft", "F_L": "20 kip", "F_v": "20 kip", "L_v": "18 ft"}
each_pack = pytest.mark.parametrize("pack", shipped_packs())


@pytest.fixture(scope="module")
def job(root):
    return load_job(root / "tests" / "properties" / "any-agency.yaml")


def test_the_newest_edition_is_offered_first(run):
    assert editions() == ["aashto-10", "aashto-9", "aashto-8", "aashto-3"]
    assert sorted(offered_packs()) == shipped_packs()
    assert "\nrules: aashto-10\n" in run("new", "job").stdout


@each_pack
def test_every_provision_says_how_well_founded_it_is(pack):
    provisions = load_rules(pack).provisions.values()
    assert [each.id for each in provisions if each.standing == "not stated"] == []


@each_pack
def test_no_aashto_clause_passes_for_first_hand(pack):
    grounds = {each for one in load_rules(pack).provisions.values() for each in one.grounds}
    first_hand = [each for each in grounds if each.standing in ("own document", "no clause")]
    assert [each.cite for each in first_hand if "AASHTO" in each.cite] == []


@each_pack
def test_one_job_runs_whole_under_every_pack(job, pack):
    trace = evaluate(job, pack)
    assert [step.id for step in trace.unresolved] == []
    assert trace["positive.flexure"].ratio > 0
    assert trace["overhang.end.toe.flexure"].ratio > 0


@each_pack
@pytest.mark.sweep_but("aashto-10", "mndot-2017")
def test_mash_asks_by_name_for_what_has_no_source_and_then_checks_the_barrier(job, pack):
    job = job.with_values(MASH)
    needs = {id for step in evaluate(job, pack).unresolved for id in step.outcome.needs}
    assert "barrier.mash.L_t" in needs
    assert needs <= {f"barrier.mash.{name}" for name in UNSOURCED}
    for prefix in ("barrier.mash", "barrier"):
        given = {f"{prefix}.{name}": value for name, value in UNSOURCED.items()}
        trace = evaluate(job.with_values(given), pack)
        assert [step.id for step in trace.unresolved] == []
        assert trace["barrier.end.strength"].demand >= 70
        assert trace["barrier.mash.adoption"].status == "review"


@pytest.mark.sweep_but("aashto-10,indot")
@pytest.mark.parametrize(
    ("layered", "like", "hides"),
    [
        ("aashto-10,indot", "indot", {"5.10.8.2.1a", "5.10.8.2.4a"}),
        ("aashto-3,aashto-10,wsdot", "aashto-10", {"5.11.2.1.1", "5.11.2.4"}),
        ("aashto-10,mndot", "aashto-10", {"5.10.1"}),
    ],
)
def test_development_is_wholly_one_editions_and_the_other_is_listed(job, layered, like, hides):
    job = job.with_values({"deck.top_cover": "2.5 in", "bars.hooks_confined": "yes"})
    ids = [f"{TOP}.l_d", f"{TOP}.l_dh"]
    ours, theirs = (evaluate(job, each, ids) for each in (layered, like))
    assert [ours[id].value() for id in ids] == [theirs[id].value() for id in ids]
    hidden = {one.cite for each in hidden_changes(ours.rules) for one in each.hidden}
    assert {f"AASHTO {article}" for article in hides} <= hidden


def test_mndots_memo_excuses_no_bars_under_the_tenth_editions_lengths(root):
    barrier = {"type": "54 in. Type S", "base_width": "20 in", "setback": "2 in"}
    barrier |= {"weight": "0.8 klf", "centroid": "12 in"}
    values = {f"barrier.{name}": value for name, value in barrier.items()}
    job = load_job(root / "examples" / "mndot-deck.yaml")
    job = job.with_values({**values, "bars.overhang_end": "none"})
    kept = job.with_values({"bars.standard_details_hold": "yes"})
    assert evaluate(job, "mndot").verdict == "pass"
    assert evaluate(job, "aashto-10,mndot")["overhang.end.toe.flexure"].status == "fail"
    assert evaluate(kept, "aashto-10,mndot")["overhang.end.table_bars"].status == "review"


@pytest.mark.parametrize(
    "example", ["mndot-standard-deck.yaml", "indot-railing.yaml", "ohio-deck.yaml"]
)
def test_a_standard_design_says_that_it_is_not_worked_for_mash(root, tmp_path, example):
    text = (root / "examples" / example).read_text("utf-8")
    only = "" if "\ncalculations:" in text else "calculations: [standard_deck]\n"
    (tmp_path / example).write_text(text + only, "utf-8")
    trace = evaluate(load_job(tmp_path / example).with_values(MASH))
    assert "barrier.mash.adoption" in [step.id for step in trace.results if step.status == "review"]


def test_replacing_one_use_of_a_changed_clause_hides_it_though_others_still_use_it(make_pack):
    own = "provisions: {deck.least_top_cover: {override: replace, cite: T, formula: 1.5 in}}"
    rules = load_rules(["aashto-10", make_pack(own, extends="aashto-8")])
    assert [each.by for each in rules.hidings] == ["deck.least_top_cover"]
