import io
import re

import openpyxl
import pytest

from deckrules.app.workbench.server import REQUEST_BYTES, create_app

FILES = {
    "pack.yaml": "format: 1\nname: beam",
    "rules.yaml": """
provisions:
  beam.span: {title: Clear span, cite: x, input: ft}
  beam.depth: {cite: x, input: in}
  post.depth: {cite: x, input: in, default: 1 in}
  beam.stiff: {cite: x, require: span <= 20 * depth + post.depth}
""",
    "job.yaml": "rules: ./\nbeam.depth: 12 in\nbatch: {columns: {L_049: beam.span (m)}}",
}


@pytest.fixture
def send(tmp_path):
    for name, text in FILES.items():
        (tmp_path / name).write_text(text, "utf-8")
    client = create_app(tmp_path).test_client()

    def post(route, sheet, **matches):
        sent = {"job": "job.yaml", "sheet": (io.BytesIO(sheet), "bridges.csv"), **matches}
        return client.post(f"/inventory/{route}", data=sent)

    return post


@pytest.mark.parametrize(
    ("sheet", "matched"),
    [
        (b"Our bridges\nName,Clear span (ft),Depth\nA,9,9", ["", "beam.span", ""]),
        (b"Name;L_049;Beam depth;Span\nA;9;9;9", ["", "beam.span", "beam.depth", ""]),
        (b"beam.span,Clear span\n9 ft,9", ["beam.span", ""]),
    ],
)
def test_a_column_is_matched_only_where_it_can_mean_one_input(send, sheet, matched):
    assert re.findall(r'list="inputs" value="([^"]*)"', send("columns", sheet).text) == matched


def test_a_workbook_is_checked_with_the_pages_matches(send):
    book, data = openpyxl.Workbook(), io.BytesIO()
    for row in (["No.", "A=B"], ["007", 10], ["008", 30]):
        book.active.append(row)
    book.save(data)
    assert "A=B" in send("columns", data.getvalue()).text
    matches = {"heading": ["No.", "A=B"], "gives": ["", "beam.span"], "unit": ["", "ft"]}
    results = openpyxl.load_workbook(
        io.BytesIO(send("results.xlsx", data.getvalue(), **matches).data)
    )
    assert [row[2] for row in results.active.values] == ["status", "pass", "fail"]


def test_a_sheet_may_be_larger_than_other_requests(send):
    sheet = b"beam.span (ft),note\n" + (b"9," + b"x" * 1000 + b"\n") * (REQUEST_BYTES // 900)
    assert "1,111 rows: 1,111 pass" in send("check", sheet).text


@pytest.mark.parametrize(
    ("route", "sheet", "gives", "said"),
    [
        ("columns", b"", "", "empty"),
        ("columns", b"PK\3\4 no workbook", "", "workbook"),
        ("check", b"Span,x\n9,1", "", "Match a column to an input"),
        ("check", b"Span,x\n9,1", "beam.spam", "did you mean beam.span"),
    ],
)
def test_a_sheet_that_cannot_be_used_says_why(send, route, sheet, gives, said):
    answer = send(route, sheet, heading="Span", gives=gives, unit="ft")
    assert (answer.status_code, said in answer.text) == (422, True)
