import csv
import io

import pytest

# A span of 9.5 ft under 4,000 lb, against 76 kip*ft, has a ratio of 0.5.
BEAM = """
    provisions:
      beam.span: {cite: x, input: ft, plausible: 1 ft to 50 ft}
      beam.point_load: {cite: x, input: kip, plausible: 0.1 kip to 99 kip, default: 1 kip}
      beam.free: {cite: x, input: number, default: 1}
      beam.bars: {cite: x, input: bars, default: '#4 @ 10 in'}
      beam.moment: {cite: x, require: span * point_load * free <= 76 kip*ft}
      beam.spacing: {cite: x, detailing: yes, require: spacing(bars) <= 20 in}
"""


@pytest.fixture(scope="module")
def beam(make_pack):
    return make_pack(BEAM)


@pytest.fixture
def batch(run, beam, tmp_path):
    """batch(text or bytes or path) gives the command's result, and the rows that it wrote."""

    def go(sheet, *options):
        path, out = tmp_path / "in.csv", tmp_path / "out.csv"
        if isinstance(sheet, str | bytes):
            path.write_bytes(sheet.encode() if isinstance(sheet, str) else sheet)
        else:
            path = sheet
        result = run("batch", path, "--rules", beam, "-o", out, *options)
        text = out.read_text("utf-8-sig") if out.exists() else ""
        delimiter = ";" if ";status;" in text else ","
        return result, list(csv.DictReader(io.StringIO(text), delimiter=delimiter))

    return go
