"""Who owns each standard barrier, where it may be named, and how a pack adds one."""

import re
from pathlib import Path

import pytest

from deckrules.engine import Job, evaluate, load_job, load_rules
from deckrules.engine.authoring.lint import lint_loaded
from deckrules.engine.load.folders import shipped_packs
from deckrules.reports import render

FROZEN = Path(__file__).parents[1] / "format-1-additions"
ADDED, RETYPED = FROZEN / "added-barrier", FROZEN / "retyped-barriers"
# Each with its owner, and its height on a deck with no wearing course.
RELEASED = {
    "36 in. Type S": ("mndot-2017", 36),
    "42 in. Type S": ("mndot-2017", 42),
    "54 in. Type S": ("mndot-2017", 54),
    "INDOT FC": ("indot-2008", 33),
    "T221": ("jtrp-2016", 32),
    "BR221": ("jtrp-2016", 32),
}
RECTANGLE = "[{shape: rectangle, width: 10 in, height: 36 in, arm: 5 in}]"


def barrier(pack, type, *names, **given):
    values = {f"barrier.{name}": text for name, text in given.items()}
    deck = {"deck.wearing_course": "0 in", "concrete.unit_weight": "150 pcf"}
    job = Job().with_values({**deck, "barrier.type": type, **values})
    trace = evaluate(job, pack, [f"barrier.{name}" for name in names])
    return [trace[f"barrier.{name}"].value() for name in names]


@pytest.mark.parametrize("pack", [*shipped_packs(), ADDED], ids=lambda pack: Path(pack).name)
def test_each_released_barrier_holds_under_every_pack_from_its_owners_file(pack):
    table = load_rules(pack).provisions["barrier.standards"].definition
    rows = zip(table.rows.cells, table.sources, strict=True)
    owners = {row[0]: Path(source.place.file).parent.name for row, source in rows}
    found = {name: (owners[name], *barrier(pack, name, "height")) for name in RELEASED}
    assert found == RELEASED


def test_one_row_is_enough_for_the_whole_overhang(root):
    job = load_job(root / "examples" / "fc-barrier.yaml")
    own = [each for each in job.settings if each.id not in ("barrier.setback", "barrier.centroid")]
    job = Job(calculations=job.calculations, settings=tuple(own))
    trace = evaluate(job.with_values({"barrier.type": "Type C"}), ADDED)
    assert trace.unresolved == []
    assert [trace[f"barrier.{name}"].value() for name in ("weight", "centroid")] == [0.525, 6]
    assert trace["barrier.fc"].cite == "County Manual Table 7"
    assert lint_loaded(load_rules(ADDED)) == []


@pytest.mark.parametrize("changed", ["height", "base_width", "mean_thickness"])
def test_a_listed_weight_is_not_used_for_another_section(changed):
    assert barrier(ADDED, "Type C", "weight", "centroid", **{changed: "20 in"}) == [None, None]


@pytest.mark.parametrize("restates_columns", [True, False])
def test_a_pack_that_retyped_the_barriers_gives_what_it_gave(make_pack, restates_columns):
    text = (RETYPED / "rules.yaml").read_text("utf-8")
    if not restates_columns:
        text = re.sub(r"    columns:\n(      .*\n)+", "", text)
        text = re.sub(r"      Type C, .*\n", "", text)
    pack = make_pack(text, extends="aashto-8")
    assert barrier(pack, "INDOT FC", "weight") == [pytest.approx(0.150 * 12.1 * 33 / 144)]
    for name in ("Type C", "custom"):
        found = barrier(pack, name, "weight", "centroid", parts=RECTANGLE)
        assert found == pytest.approx([0.150 * 10 * 36 / 144, 5])
    assert barrier(pack, "36 in. Type S", "height", "weight", recess="2 in") == [38, 0.513]
    assert barrier(pack, "Type C", "height") == [42 if restates_columns else None]


def test_lint_names_each_barrier_whose_data_such_a_pack_lost():
    lost = [each.message.split("`")[1] for each in lint_loaded(load_rules(RETYPED))]
    assert sorted(lost) == ["42 in. Type S", "54 in. Type S", "BR221", "T221"]


@pytest.mark.parametrize(
    ("job", "others"),
    [("indot-deck", "MnDOT|WSDOT"), ("wsdot-deck", "MnDOT|INDOT"), ("mndot-deck", "INDOT|WSDOT")],
)
def test_a_report_cites_no_other_agency(root, job, others):
    """Naming the document that quotes AASHTO, as `via` does, is not citing it."""
    trace = evaluate(load_job(root / "examples" / f"{job}.yaml"))
    report = render(trace, "html", length="full").decode().partition("How well founded")[0]
    report = re.sub(r"<small>via [^<]*</small>", "", report)
    assert re.findall(rf"(?:{others}) (?:\d|Table|Memo)[^<]*", report) == []
