import csv
import io
import json
import re
import zipfile

import openpyxl
import pytest
import xlsxwriter
from hypothesis import given, settings
from hypothesis import strategies as st

from deckrules.engine import InputError, evaluate, load_job, load_rules
from deckrules.engine.batch import checking

PLAIN = "name,beam.span,beam.point_load\n007,9.5 ft,4 kip\n"


def workbook(path, fill):
    with xlsxwriter.Workbook(path) as book:
        book.add_worksheet("Cover").write("A1", "Inventory")
        sheet = book.add_worksheet("Beams")
        sheet.write_row("B3", ["name", "beam.span (ft)", "beam.point_load"])
        fill(sheet)
    return path


@pytest.mark.parametrize(
    "sheet",
    [
        PLAIN,
        PLAIN.encode("utf-8-sig"),
        PLAIN.replace(",", "\t").encode("utf-16"),
        PLAIN.replace("\n", "\r"),
        f"Inventaire, année 2026\n\n{PLAIN}\n,,\n".encode("cp1252"),
        f"sep=;\n{PLAIN.replace(',', ';')}",
        "name, BEAM.SPAN (FT) ,Beam.Point Load [lb]\n007, 9.5 ,4000\n",
        "name,beam.span (ft),beam.point_load (k)\n,-,-\n007,9.5,4\n",
        "name,beam.span,beam.point_load\n,(ft),kip\n007,9.5,4\n",
        'name,beam.span (m),beam.point_load (kN)\n007,9\'-6","4,000 lb"\n',
        "name,beam.span (in),beam.point_load (kip)\n007,114,4\n",
        "name;beam.span (ft);beam.point_load (lb)\n007;9,5;4.000\n",
        "name;beam.span (ft);beam.point_load (kip)\n007;9,500;4,000\n",
        "name;beam.span;beam.point_load\n007;9½ ft;4.000,0 lb\n",
        "name,beam.span (ft-in),beam.point_load\n007,9-6,4 kip\n",
        "name,beam.span (ft-in),beam.point_load\n007,9–6,“4 kip”\n",
        "name,beam.span (ft.-in.),beam.point_load\n007,9'-6\",4 kip\n",
        "name,beam.span (’),beam.point_load,beam.free (no.)\n007,9.5,4 kip,1\n",
        'name,beam.span ("),beam.point_load\n007,114,4 kip\n',
        "name,beam.span,beam.point_load,beam.free\n,(ft-in),(k),(no.)\n007,9 6,4,1\n",
        "name,beam.span,beam.point_load,beam.bars\n,ft,k,(size @ spacing)\n007,9.5,4,\n",
        "road,name,beam.span (ft),beam.point_load\nUS 1,007,９．５,4 kip\n",
        "name,Beam,,beam.free\n,,,-\n,span (ft),point load (k),\n007,9.5,4,1\n",
        "name,Beam,\n,span (ft),point load (k)\n007,9.5,4\n",
        "name,,beam.point_load\n,beam.span,\n,ft,kip\n007,9.5,4\n",
        ",beam.span (ft),\nname,,beam.point_load\n007,9.5,4 kip\n",
        "'name','beam.span','beam.point_load'\n'007','9''-6\"','4,000 lb'\n",
    ],
)
def test_sheets_as_people_keep_them(batch, sheet):
    result, (row,) = batch(sheet)
    assert (result.exit_code, row["name"], row["status"]) == (0, "007", "pass")
    assert row["beam.moment"] in ("0.5", "0,5")


@pytest.mark.parametrize(
    ("line", "said"),
    [
        ("b,9.5,4 kip", "needs a unit"),
        ("b,9.5 in,4 kip", "did you mean 9.5 ft"),
        ("b,9.5 kip,4 kip", "no unit of that"),
        ("b,n/a,4 kip", "beam.span: cannot read"),
        ("b,9,5 ft,4 kip", "beyond the last heading"),
        ("b,9.5 ft", "has 2 cells"),
        ("b;9.5 ft;4 kip", "has 1 cells"),
        ("b,6-Sep,4 kip", "the date 6-Sep"),
        ("b,1/2/2026,4 kip", "the date 1/2/2026"),
        ('"b,9.5 ft,4 kip', "quotation mark"),
    ],
)
def test_a_bad_row_gets_its_own_error_and_the_rest_go_on(batch, line, said):
    result, rows = batch(f'{PLAIN}{line}\nc,20 ft,4 kip\nd,114",\n')
    assert result.exit_code == 2
    assert [row["status"] for row in rows] == ["pass", "error", "fail", "pass"]
    assert said in rows[1]["notes"]
    assert rows[1]["beam.moment"] == rows[1]["governing"] == ""


def test_a_number_that_could_be_either_is_not_guessed(batch):
    _, (row,) = batch("beam.span;beam.free\n9 ft;1,500\n")
    assert row["status"] == "error"
    assert "could be 1.500 or 1500" in row["notes"]


def test_a_heading_gives_bars_their_unit(batch):
    _, rows = batch("beam.span,beam.bars (mm)\n9 ft,4 @ 254\n9 ft,#4 @ 5 in\n")
    assert [row["beam.spacing"] for row in rows] == ["0.5", "0.25"]


def test_an_empty_cell_takes_the_base_and_a_misspelt_id_is_named(batch):
    result, rows = batch(
        "name,beam.span,beam.free,beam.pont_load\na,,1,9 kip\nb,19 ft,,\n", "--set=beam.span=38ft"
    )
    assert [row["beam.moment"] for row in rows] == ["0.5", "0.25"]
    assert result.stdout.count("beam.pont_load (did you mean `beam.point_load`?)") == 1


def test_a_row_that_lacks_an_input_is_not_a_pass(batch):
    result, (row,) = batch("beam.span,beam.point_load\n,4 kip\n")
    assert (result.exit_code, row["status"], row["beam.moment"]) == (3, "incomplete", "missing")
    assert "beam.span" in row["notes"]


@pytest.mark.parametrize(
    ("sheet", "said"),
    [
        ("", "no-header"),
        ("name,beam.spam\na,9 ft\n", "did you mean `beam.span`"),
        ("name,beam.span\n", "no row stands below"),
        ("beam.span,Beam.Span (ft)\n9 ft,9\n", "two columns give"),
        ("beam.span (ksi)\n9\n", "no unit of that"),
        ("beam.span (ft)\nm\n9\n", "the heading says ft"),
        ("name,beam.span\nDistrict 1,\n", "no row below the header gives a value"),
        ("beam.free,\nbeam.span,beam.point_load\n9 ft,4 kip\n", "headed both"),
        ("beam.span\n99 ft\n\nbeam.span,beam.free\n9 ft,1\n", "rows 1 and 4 are different headers"),
        (",beam.free\n\nbeam.span,,beam.bars\n9 ft,99,\n", "rows 1 and 3 are different headers"),
        pytest.param("beam.span" + ",x" * 2000, "may have 2,000 columns", id="too wide"),
        (b"beam.span\n9 ft\n\x81\n", "in.csv:3:1: error [encoding]"),
        (b"PK\3\4 cut short", "not a readable workbook"),
    ],
)
def test_a_sheet_that_cannot_be_used_writes_nothing(batch, sheet, said):
    result, rows = batch(sheet)
    assert (result.exit_code, rows) == (2, [])
    assert said in result.stderr


def test_results_can_be_checked_again(batch, tmp_path):
    _, first = batch("status,beam.span\nopen,9 ft\n")
    assert (first[0]["status (input)"], first[0]["status"]) == ("open", "pass")
    assert batch((tmp_path / "out.csv").read_bytes())[1] == first


def test_rows_keep_their_results_across_chunks(batch, monkeypatch):
    monkeypatch.setattr(checking, "ROWS_AT_ONCE", 3)
    _, rows = batch("beam.span (ft)\n" + "".join(f"{n}\n" for n in range(1, 9)))
    assert [float(row["beam.moment"]) * 76 for row in rows] == pytest.approx(range(1, 9))


def test_a_workbook_with_merged_cells_errors_and_formulas(batch, tmp_path):
    def fill(sheet):
        sheet.write_column("B4", ["007", 12, "c", "d"])
        sheet.write_column("C4", [9.5, "9'-6\""])
        sheet.merge_range("D4:D5", "4 kip")
        sheet.write_formula("C6", "=1/0", None, "#DIV/0!")
        sheet.write_formula("C7", "=2*19", None, 38)

    result, rows = batch(workbook(tmp_path / "in.xlsx", fill), "--set", "beam.span=9 ft")
    assert [row["name"] for row in rows] == ["007", "12", "c", "d"]
    assert [row["beam.moment"] for row in rows] == ["0.5", "0.5", "", "0.5"]
    assert "#DIV/0!" in rows[2]["notes"]
    assert "Worksheets not read: Cover" in result.stdout


def test_a_formula_that_was_never_worked_is_not_taken_for_an_empty_cell(batch, tmp_path):
    def fill(sheet):
        sheet.write("B4", "a")
        sheet.write_formula("C4", "=2*19", None, "")

    _, (row,) = batch(workbook(tmp_path / "in.xlsx", fill), "--set", "beam.span=9 ft")
    assert row["status"] == "error"


def test_text_that_looks_like_a_formula_stays_text(batch, run, beam, tmp_path):
    _, rows = batch("name,beam.span\n=1+1,9 ft\n@x,50 ft\n-3,9 ft\n", "--set=beam.point_load=2k")
    assert [row["name"] for row in rows] == ["'=1+1", "'@x", "-3"]
    out = tmp_path / "out.xlsx"
    run("batch", tmp_path / "in.csv", "--rules", beam, "--set=beam.point_load=2k", "-o", out)
    cells = list(map(list, openpyxl.load_workbook(out).active.values))
    assert cells[1][:5] == ["=1+1", "9 ft", "pass", "beam.moment", pytest.approx(18 / 76)]
    with zipfile.ZipFile(out) as archive:
        xml = archive.read("xl/worksheets/sheet1.xml").decode()
    assert "<f>" not in xml
    assert 'state="frozen"' in xml
    style = dict(re.findall(r'<c r="(\w+)" s="(\d+)"', xml))
    assert style["C3"] != style.get("C2")
    assert style["E3"] != style["E2"]


@pytest.mark.parametrize("row", ["3", "NAME=008"])
def test_one_row_in_full(run, beam, tmp_path, row):
    (sheet := tmp_path / "in.csv").write_text(f"{PLAIN}008,38 ft,4 kip\n", "utf-8")
    report = tmp_path / "row.html"
    result = run("batch", sheet, "--rules", beam, "--row", row, "-o", report, "--json")
    assert (result.exit_code, json.loads(result.stdout)["results"]["beam.moment"]["ratio"]) == (
        1,
        2,
    )
    assert "008 (in.csv, row 3)" in report.read_text("utf-8")


def test_the_sheet_itself_is_never_replaced(run, beam, tmp_path):
    (sheet := tmp_path / "in.csv").write_text(PLAIN, "utf-8")
    assert run("batch", sheet, "--rules", beam, "-o", sheet).exit_code == 2
    assert sheet.read_text("utf-8") == PLAIN


def measure(low, high, unit):
    return st.integers(low * 8, high * 8).map(lambda eighths: f"{eighths / 8} {unit}")


BARS = st.builds("#{} @ {}".format, st.sampled_from([4, 5, 6, 11, 12]), measure(2, 14, "in"))
CELLS = {
    "girders.spacing": measure(4, 16, "ft"),
    "girders.type": st.sampled_from(["precast I", "STEEL", "concrete box"]),
    "deck.thickness": measure(5, 11, "in"),
    "deck.overhang": measure(2, 5, "ft"),
    "deck.skew": measure(0, 30, "deg"),
    "deck.fc": st.sampled_from(["4 ksi", "5,000 psi", "27.6 MPa", "4000 ksi"]),
    "deck.wearing_course": st.sampled_from(["0", '2"']),
    "bars.top": BARS,
    "bars.bottom": BARS,
    "bars.overhang_added": st.just("none") | BARS,
    "negative.M_LL": measure(2, 9, "kip*ft/ft"),
}


@pytest.mark.sweep_but("mndot-deck")
@pytest.mark.parametrize("name", ["mndot-deck", "indot-deck"])
@settings(max_examples=4)
@given(
    rows=st.lists(st.fixed_dictionaries({}, optional=CELLS).filter(bool), min_size=8, max_size=8)
)
def test_each_row_equals_check_on_that_row(run, root, tmp_path_factory, name, rows):
    base, folder = root / "examples" / f"{name}.yaml", tmp_path_factory.mktemp("batch")
    with (folder / "in.csv").open("w", encoding="utf-8", newline="") as file:
        writer = csv.DictWriter(file, ["n", *CELLS])
        writer.writeheader()
        writer.writerows({"n": n, **row} for n, row in enumerate(rows))
    run("batch", folder / "in.csv", "--job", base, "-o", folder / "out.csv")
    written = csv.DictReader(io.StringIO((folder / "out.csv").read_text("utf-8")))
    job = load_job(base)
    rules = load_rules(job.rules.text)
    for row, found in zip(rows, written, strict=True):
        try:
            trace = evaluate(job.with_values(row), rules)
        except InputError:
            assert found["status"] == "error"
            continue
        assert found["status"] == trace.verdict
        assert found["governing"] == (trace.governing.id if trace.governing else "")
        for check in trace.checks:
            if check.ratio is None:
                assert found[check.id] == check.status
            else:
                assert float(found[check.id]) == pytest.approx(check.ratio, rel=1e-9)


def test_the_base_jobs_starting_values_are_named_in_every_row(batch, tmp_path):
    job = tmp_path / "base.yaml"
    job.write_text(
        "beam: {span: 5 ft, point_load: 2 kip, free: 1}\n"
        "unconfirmed: [beam.span, beam.point_load, beam.free]"
    )
    result, rows = batch("beam.span (ft)\n9\n", "--job", job, "--set", "beam.free=2")
    said = "not confirmed for this bridge: beam.point_load"
    assert f"{said}\n" in result.stdout and rows[0]["notes"].endswith(f"{said}.")
    result, _ = batch("beam.span (ft)\n9\n", "--job", job, "--json")
    assert json.loads(result.stdout)["unconfirmed"] == ["beam.point_load", "beam.free"]
