"""A workbook's cell means what its maker sees, or its row is an error that names the cause."""

import datetime
import re
import tracemalloc
import zipfile

import openpyxl
import pytest
import xlsxwriter

from deckrules.engine.batch.number_formats import Formatted

HEAD = ["name", "beam.span (ft)", "beam.point_load (kip)", "beam.free"]


@pytest.fixture
def book(tmp_path):
    """book(rows, merged ranges) writes a workbook. A cell may be (value, number format)."""

    def write(rows, *merged, change=lambda sheet: None):
        workbook = openpyxl.Workbook()
        for number, row in enumerate(rows, 1):
            for column, cell in enumerate(row, 1):
                value, code = cell if isinstance(cell, tuple) else (cell, "General")
                workbook.active.cell(number, column, value).number_format = code
        for area in merged:
            workbook.active.merge_cells(area)
        change(workbook.active)
        workbook.save(tmp_path / "in.xlsx")
        return tmp_path / "in.xlsx"

    return write


@pytest.mark.parametrize(
    ("number", "code", "shown"),
    [
        (417, "00000", "00417"),
        (27012, "00\\-000", "27-012"),
        (1250.5, '0"+"00.00', "12+50.50"),
        (0.085, "0.0%", "8.5%"),
        (8, '0"%"', "8%"),
        (2.675, "0.00", "2.68"),
        (0.5, "#.0#", ".5"),
        (1234567, "#,##0", "1,234,567"),
        (4000, '0.0," ksi"', "4.0 ksi"),
        (-5, "#,##0_);[Red](#,##0)", "(5)"),
        (-5, "0.0", "-5.0"),
        (0, '_(* #,##0_);_(* \\(#,##0\\);_(* "-"_);_(@_)', "-"),
        (12, "[$€-407] 0", "€ 12"),
        (8.5, "# ?/?", "8 1/2"),
        (8.5, '# ??/16\\"', '8 8/16"'),
        (12345, "0.00E+00", "1.23E+04"),
        (9.5, 'General" ft"', "9.5 ft"),
        (1500, '[>=1000]0.0," m";0" mm"', "1.5 m"),
        (45297, "m/d/yyyy", "1/6/2024"),
        (45297.75, "ddd d-mmm-yy h:mm AM/PM", "Sat 6-Jan-24 6:00 PM"),
        (1.5, "[h]:mm:ss", "36:00:00"),
    ],
)
def test_what_a_format_shows(number, code, shown):
    assert str(Formatted(number, code)) == shown


@pytest.mark.parametrize(
    "cells",
    [
        [(9.5, "0"), 4, 1],
        [19, 4, (0.5, "0%")],
        [19, 4, (50, '0"%"')],
        [(2.8956, '0.0" m"'), 4, 1],
        [(114, '0\\"'), (4000, '#,##0" lb"'), 1],
        [(9.5, "# ?/?"), (4000, "0.0,"), 1],
        [(906, '0"\'-"00\\"'), 4, 1],
        [(9.5, "0."), (4, '_(* #,##0.00_);_(* \\(#,##0.00\\);_(* "-"??_);_(@_)'), 1],
        [("114", '@" in"'), 4, 1],
    ],
)
def test_a_format_is_part_of_the_value(batch, book, tmp_path, cells):
    _, rows = batch(book([HEAD, ["a", *cells]]))
    assert float(rows[0]["beam.moment"]) == pytest.approx(0.5)
    assert batch((tmp_path / "out.csv").read_bytes())[1] == rows, "the results read back the same"


@pytest.mark.parametrize(
    ("cell", "said"),
    [
        ((datetime.date(2026, 9, 6), "d-mmm"), "the date 6-Sep"),
        ((0.095, "0%"), "no unit of that"),
        ((9.5, "$0.00"), "cannot read `$9.5`"),
        ((9.5, ";;;"), "its format `;;;`"),
        ((9.5, '0"\' "0/12\\"'), "its format"),
        ("=19/2", "never calculated"),
    ],
)
def test_a_cell_that_shows_no_such_value_is_an_error(batch, book, cell, said):
    _, (row,) = batch(book([HEAD, ["a", cell, 4]]), "--set=beam.span=9 ft")
    assert (row["status"], said in row["notes"]) == ("error", True), row["notes"]


@pytest.mark.parametrize(("marked", "status"), [(True, "error"), (False, "pass")])
def test_a_formulas_0_is_a_dummy_only_in_a_workbook_never_calculated(
    batch, tmp_path, marked, status
):
    with xlsxwriter.Workbook(tmp_path / "in.xlsx") as workbook:
        workbook.calc_on_load = marked
        sheet = workbook.add_worksheet()
        sheet.write_row("A1", HEAD)
        sheet.write_column("B2", [9, 9, 9])
        sheet.write_formula("D2", "=B2-9")
        sheet.write_array_formula("D3:D4", "{=B3:B4-9}")
    assert [row["status"] for row in batch(tmp_path / "in.xlsx")[1]] == [status] * 3


def test_copied_columns_keep_what_they_showed(batch, book, run, beam, tmp_path):
    copied = [(417, "00000"), (datetime.date(2024, 1, 6), "mmm yyyy"), (0.125, "0%")]
    path = book([["name", "built", "trucks", "beam.span (ft)"], [*copied, 9]])
    assert [*batch(path)[1][0].values()][:3] == ["00417", "Jan 2024", "13%"]
    run("batch", path, "--rules", beam, "-o", tmp_path / "out.xlsx")
    cells = openpyxl.load_workbook(tmp_path / "out.xlsx").active[2][:3]
    assert [cell.number_format for cell in cells] == ["00000", "mmm yyyy", "0%"]
    assert [cell.value for cell in cells] == [417, datetime.datetime(2024, 1, 6), 0.125]
    assert run("batch", path, "--rules", beam, "--row", "name=00417").exit_code == 0


def test_dates_counted_from_1904(batch, book):
    def change(sheet):
        sheet.parent.epoch = datetime.datetime(1904, 1, 1)

    rows = [["built", "beam.span (ft)"], [(datetime.date(2024, 1, 6), "yyyy-mm-dd"), 9]]
    assert batch(book(rows, change=change))[1][0]["built"] == "2024-01-06"


def test_a_merged_cell_holds_for_each_column_and_a_merged_row_is_one_bridge(batch, book):
    rows = [HEAD, ["a", 9.5, 2], ["b", 19, 1, 2], [], ["c", 9.5, "see plans"]]
    _, found = batch(book(rows, "C2:D2", "A3:A4", "B3:B4", "C5:D5"))
    assert [(row["name"], row["beam.moment"]) for row in found[:2]] == [("a", "0.5"), ("b", "0.5")]
    assert [row["status"] for row in found[2:]] == ["error"]


@pytest.mark.parametrize(
    ("header", "merged"),
    [
        ([["name", "Size", None, "beam.free"], [None, *HEAD[1:3]]], ["B1:C1"]),
        ([["name", "Beam"], [None, "Span (ft)", "Point load (k)", "Free"]], ["A1:A2", "B1:D1"]),
        ([["name", "beam.span", *HEAD[2:]], [None, "(ft)"]], ["A1:A2", "C1:C2", "D1:D2"]),
        ([["Inventory"], HEAD], ["A1:Z1"]),
    ],
)
def test_a_header_on_several_rows(batch, book, header, merged):
    _, (row,) = batch(book([*header, ["a", 9.5, 2, 2]], *merged))
    assert (row["name"], row["beam.moment"]) == ("a", "0.5")


def test_two_cells_under_one_merged_heading_are_not_read_as_the_first(batch, book):
    rows = [["beam.span (ft)", None, "name"], [38, None, "a"], [9, 6, "b"]]
    _, found = batch(book(rows, "A1:B1", "A2:B2"))
    assert [row["beam.moment"] for row in found] == ["0.5", ""]
    assert "two cells under" in found[1]["notes"]


def test_banners_and_totals_are_copied_and_are_no_bridges(batch, book):
    rows = [HEAD, ["9"], ["a", 9, 1], HEAD, ["b", 9, 1], [None, "=SUM(B3:B5)"], [None, "By ABC"]]
    result, found = batch(book(rows, "A2:C2", "B7:D7"))
    assert [row["status"] == "pass" for row in found] == [False, True, False, True, False, False]
    assert (result.exit_code, [*found[0].values()][:3]) == (0, ["9", "", ""])
    assert "2 rows: 2 pass" in result.stdout


def test_a_stray_cell_far_away_costs_nothing(batch, book):
    def change(sheet):
        sheet["AZ1048576"], sheet["XFD900000"] = " ", "x"

    batch(book([HEAD, ["a", 9.5, 4]]))
    path = book([HEAD, ["a", 9.5, 4]], change=change)
    tracemalloc.start()
    _, rows = batch(path)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert [row["status"] for row in rows] == ["pass", "skipped"]
    assert (len(rows[0]) < 20, peak < 20e6) == (True, True)


def test_a_hidden_column_that_gives_an_id_is_named(batch, book):
    def change(sheet):
        sheet.column_dimensions["C"].hidden = True

    result, _ = batch(book([HEAD, ["a", 9.5, 4]], change=change))
    assert "Hidden columns that were read: beam.point_load (kip)" in result.stdout


def rewritten(path, change):
    with zipfile.ZipFile(path) as archive:
        parts = {name: archive.read(name).decode() for name in archive.namelist()}
    with zipfile.ZipFile(path, "w") as archive:
        for name, text in parts.items():
            archive.writestr(name, change(text) if "worksheets/" in name else text)
    return path


def test_a_worksheet_that_numbers_neither_rows_nor_cells(batch, book):
    path = rewritten(book([HEAD, ["a", 9.5, 4, 1]]), lambda xml: re.sub(r' r="\w+"', "", xml))
    assert batch(path)[1][0]["beam.moment"] == "0.5"


@pytest.mark.parametrize("damage", [lambda xml: xml[:-60], lambda xml: xml.replace("9.5", "x")])
def test_a_damaged_worksheet_is_refused(batch, book, damage):
    result, _ = batch(rewritten(book([HEAD, ["a", 9.5, 4]]), damage))
    assert (result.exit_code, "not a readable workbook" in result.stderr) == (2, True)


def test_results_too_wide_for_excel_are_refused(run, beam, tmp_path, monkeypatch):
    monkeypatch.setattr("deckrules.reports.writers.spreadsheets._XLSX_COLUMNS", 5)
    (tmp_path / "in.csv").write_text("beam.span\n9 ft\n", "utf-8")
    result = run("batch", tmp_path / "in.csv", "--rules", beam, "-o", tmp_path / "out.xlsx")
    assert (result.exit_code, "5 columns at most" in result.stderr) == (2, True)
