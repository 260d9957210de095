"""Sheets with headings of their own, and with rows that are no bridge."""

import json

import jsonschema
import pytest
import yaml

from deckrules.engine import evaluate, load_job, load_rules
from deckrules.engine.authoring.schemas import job_schema

# As the National Bridge Inventory writes it: codes, meters, and text between single quotes.
NBI = """\
STATE_CODE_001,STRUCTURE_NUMBER_008,LOCATION_009,MAX_SPAN_LEN_MT_048,LOAD (lb)
02,0176,'AIRPORT, 2 MI N',2.8956,4000
02,0177,'O'BRIEN CR,"OLD" RD',11.5824,4000
27,0178,'',5.7912,4000
"""
COLUMNS = ("--column", "max span len mt 048=beam.span (m)", "--column", "LOAD=beam.point_load")
JOB = """
batch:
  columns:
    MAX_SPAN_LEN_MT_048: beam.span (m)
    LOAD (lb): beam.point_load
  name: LOCATION_009
  where: {STATE_CODE_001: ['02', '03']}
"""


def moments(rows):
    return [round(float(row["beam.moment"]), 6) for row in rows]


def test_an_inventory_as_it_comes(batch):
    result, rows = batch(NBI, *COLUMNS, "--json")
    assert moments(rows) == [0.5, 2, 1]
    assert [row["LOCATION_009"] for row in rows] == ["AIRPORT, 2 MI N", 'O\'BRIEN CR,"OLD" RD', ""]
    assert json.loads(result.stdout)["first_not_passing"][0]["name"] == "0177"


@pytest.mark.parametrize(
    ("where", "kept"),
    [
        (["STATE_CODE_001=02"], [0.5, 2]),
        (["STATE_CODE_001=02", "location_009=airport, 2 mi n"], [0.5]),
        (["STRUCTURE_NUMBER_008=0176", "STRUCTURE_NUMBER_008=0178"], [0.5, 1]),
    ],
)
def test_where_keeps_the_rows_that_match(batch, where, kept):
    result, rows = batch(NBI, *COLUMNS, *(f"--where={each}" for each in where), "--json")
    assert (moments(rows), json.loads(result.stdout)["rows_left_out"]) == (kept, 3 - len(kept))


def test_where_does_not_hide_a_row_that_cannot_be_read(batch):
    _, rows = batch(f"{NBI}0179,'X',3,4000\n", *COLUMNS, "--where=STATE_CODE_001=27")
    assert [row["status"] for row in rows] == ["pass", "error"]


def test_the_base_job_holds_them_and_the_command_line_prevails(batch, beam, run, tmp_path):
    (job := tmp_path / "job.yaml").write_text(f"rules: '{beam}'\nbeam.span: 9 ft\n{JOB}", "utf-8")
    result, rows = batch(NBI, "--job", job)
    assert (moments(rows), "O'BRIEN" in result.stdout) == ([0.5, 2], True)
    typed = ("--where=state_code_001=27", "--column=MAX_SPAN_LEN_MT_048=beam.span (ft)")
    assert moments(batch(NBI, "--job", job, *typed)[1]) == [round(5.7912 * 4 / 76, 6)]
    checked = run("check", job, "--json")
    assert (checked.exit_code, json.loads(checked.stdout)["unused"]) == (0, [])
    jsonschema.validate(yaml.safe_load(JOB), job_schema(load_rules(beam)))


def test_a_packs_own_ids_under_batch_stay_its_own(batch, beam, make_pack, run, tmp_path):
    own = """
        provisions:
          batch.name: {cite: x, input: text}
          batch.where.poured: {cite: x, input: ft}
          batch.fits: {cite: x, require: batch.where.poured <= 2 ft}
    """
    text = "batch: {name: Mix 7, where: {poured: 1 ft}, columns: {L: beam.span}}\n"
    (job := tmp_path / "job.yaml").write_text(f"rules: '{make_pack(own, beam)}'\n{text}", "utf-8")
    assert evaluate(load_job(job), ids=["batch.name"])["batch.name"].value() == "Mix 7"
    assert batch("L\n38 ft\n", "--job", job)[1][0]["beam.moment"] == "0.5", "under other rules"
    run("batch", tmp_path / "in.csv", "--job", job, "-o", tmp_path / "own.csv")
    assert "batch.fits" in (tmp_path / "own.csv").read_text("utf-8")


@pytest.mark.parametrize(
    ("options", "said"),
    [
        ((), '--column "HEADING='),
        (("--column", "LOAD"), "is not HEADING=ID"),
        (("--column", "LOAD=beam.point_lod"), "did you mean `beam.point_load`"),
        (("--column", "LOAD=beam.moment"), "is a check"),
        (("--column", "LOAD=beam.point_load (kip)"), "the heading says lb"),
        (("--column", "MAX_SPAN_LEN_048=beam.span"), "did you mean `MAX_SPAN_LEN_MT_048`"),
        ((*COLUMNS, "--column", "FREE=beam.free"), "no column is headed `FREE`"),
        ((*COLUMNS, "--column", "LOCATION_009=beam.span"), "two columns give"),
        ((*COLUMNS, "--name", "NUMBER"), "no column is headed `NUMBER`"),
        ((*COLUMNS, "--where", "STATE_CODE_001=2"), "leaves out all 3"),
        ((*COLUMNS, "--set", "batch.nam=x"), "`batch` holds"),
    ],
)
def test_a_slip_in_naming_columns_is_refused(batch, options, said):
    result, rows = batch(NBI, *options)
    assert (result.exit_code, rows, said in result.stderr) == (2, [], True), result.stderr


def test_the_summary_says_what_came_from_the_base_job_and_counts_the_unread(batch):
    sheet = "name,road,beam.span,beam.free,beam.colour\na,US 1,9 ft,,red\n"
    base = ("--set=beam.span=1 ft", "--set=beam.free=2", "--set=beam.point_load=3 kip")
    lines = batch(sheet, *base)[0].stdout.splitlines()
    assert "From the base job, for every row: beam.free = 2; beam.point_load = 3 kip" in lines
    assert "Columns not read: 3 of 5" in lines
    assert [line for line in lines if "road" in line] == []
    assert any(
        line.startswith("Not read, and perhaps a misspelled id: beam.colour") for line in lines
    )


@pytest.mark.parametrize(
    "line",
    [
        "District 2,,",
        "Source: 2024 inspection",
        "Total: 3 beams",
        "TOTAL,18 ft,",
        "District 1 Subtotal,18 ft,",
        "Average,9 ft,",
        "name,beam.span,beam.bars",
    ],
)
def test_a_row_that_is_no_bridge_is_copied_and_counted_apart(batch, line):
    result, rows = batch(f"name,beam.span,beam.bars\na,9 ft,\n{line}\n", "--json")
    assert (rows[1]["name"], rows[1]["status"]) == (line.split(",")[0], "skipped")
    summary = json.loads(result.stdout)
    assert (result.exit_code, sum(summary["counts"].values()), summary["rows_skipped"]) == (0, 1, 1)


@pytest.mark.parametrize("line", ["Total replacement,9 ft,", "Average,9 ft,#4 @ 6"])
def test_a_bridge_with_such_a_word_in_its_name_is_checked(batch, line):
    assert batch(f"name,beam.span,beam.bars\n{line}\n")[1][0]["status"] == "pass"


@pytest.mark.parametrize("cell", ["9.6", "9.06", "9-1/2", "9-13"])
def test_feet_and_inches_are_not_guessed(batch, cell):
    assert batch(f"beam.span (ft-in)\n{cell}\n")[1][0]["status"] == "error"


def test_of_the_columns_that_differ_the_bridges_number_names_it(batch):
    sheet = "bridge type,road,Bridge No.,beam.span\nslab,US 1,007,50 ft\nslab,US 2,008,9 ft\n"
    assert "Bridges are named by: Bridge No." in batch(sheet)[0].stdout


def test_a_first_row_whose_value_reads_like_a_unit_is_a_bridge(run, make_pack, tmp_path):
    pack = make_pack(
        "provisions: {a.open: {cite: x, input: yes/no}, a.ok: {cite: x, require: open}}"
    )
    (tmp_path / "in.csv").write_text("name,a.open\nx,no\ny,N\nz,yes\n", "utf-8")
    assert "3 rows: 1 pass, 2 fail" in run("batch", tmp_path / "in.csv", "--rules", pack).stdout


def test_a_foot_mark_does_not_close_a_quotation(batch):
    _, (row,) = batch("name,beam.span,beam.point_load\n'007,9.5',4 kip\n")
    assert (row["name"], row["beam.moment"]) == ("'007", "0.5")
