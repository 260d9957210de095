"""A small pack with one item of each sort, and a job that passes under it."""

import json

import pytest

MANIFEST = """
format: 1
name: slab
calculations: {slab: The slab, forms: Forms, standard: Standard slab}
usual: [slab]
on_request: [standard]
"""
INPUTS = """
provisions:
  slab.t: {cite: Data, input: in}
  slab.cover: {cite: Data, input: in}
  slab.side_cover: {cite: Data, input: in}
  slab.embedment: {cite: Data, input: in}
  slab.steel: {cite: Data, input: yes/no}
  slab.panels: {cite: Data, input: yes/no, default: no}
  slab.top: {cite: Data, input: bars}
  slab.bottom: {cite: Data, input: bars}
  slab.ties: {cite: Data, input: bars}
  forms.gap: {cite: Data, input: in}
  forms.stay: {cite: Manual 0, input: in, default: 9 in}
  forms.depth: {cite: Manual 0, input: in, default: slab.t / 2}
  weights:
    cite: Data
    columns: {size: number, weight: plf}
    table: |
      size, weight
      4, 0.668
design:
  weights: weights
  vary:
    slab.top: {sizes: [4], spacing: 6 in to 16 in, step: 1 in}
    slab.bottom: {sizes: [4], spacing: 6 in to 16 in, step: 1 in}
    slab.ties: {sizes: [4], spacing: 6 in to 16 in, step: 1 in}
    slab.t: {range: 4 in to 10 in, step: 1 in}
"""
SLAB = """
calculation: slab
provisions:
  slab.strength: {title: Strength, cite: Manual 1, require: 3 in <= slab.t}
  slab.thickness_limit: {cite: Manual 2, detailing: yes, require: slab.t >= 7 in}
  slab.cover_limit:
    title: Clear cover
    cite: Manual 3
    detailing: yes
    valid_if: {a slab: slab.t <= 24 in}
    require: {top: slab.cover >= 2 in, side: slab.side_cover >= 1 in}
  slab.spacing:
    cite: Manual 4
    detailing: yes
    require: {top: spacing(slab.top) <= 12 in, bottom: spacing(slab.bottom) <= 10 in}
  slab.anchorage:
    cite: Manual 5
    detailing: yes
    waivable: no
    until_given: Confirm the anchorage.
    require: slab.embedment >= 12 in
  slab.fence: {title: Fence loads, cite: Manual 6, review: Check any fence.}
  slab.studs: {cite: Manual 7, applies_if: slab.steel, review: Check the studs.}
  slab.is_covered: {cite: Manual 8, gives: yes/no, result: yes, formula: slab.cover_limit}
"""
FORMS = """
calculation: forms
provisions:
  forms.permitted: {title: Panels, cite: Manual 9, applies_if: slab.panels, require: not slab.steel}
  forms.gap_limit: {cite: Manual 10, detailing: yes, require: forms.gap <= 2 in}
  forms.gap_advice: {cite: Manual 11, severity: should, require: forms.gap <= 1 in}
  forms.stay_limit: {cite: Manual 12, require: forms.stay <= 6 in}
  forms.depth_limit: {cite: Manual 13, require: forms.depth <= 6 in}
  forms.chairs: {cite: Manual 14, applies_if: slab.panels, require: spacing(slab.top) <= 8 in}
  forms.tied: {cite: Manual 15, require: spacing(slab.ties) <= 12 in}
  standard.thickness: {cite: Manual 16, calculation: standard, require: slab.t >= 9 in}
"""
JOB = """\
slab:
  t: 8 in
  cover: 2 in
  side_cover: 2 in
  steel: no
  top: '#4 @ 8 in'
  bottom: '#4 @ 8 in'
"""


@pytest.fixture(scope="session")
def pack(make_pack):
    return make_pack(SLAB, inputs=INPUTS, forms=FORMS, **{"pack.yaml": MANIFEST})


@pytest.fixture
def job(pack, tmp_path):
    """job(more, **values) writes the job with more lines, and other values; None leaves one out."""

    def write(more="", **values):
        lines = [line for line in JOB.splitlines() if line.split(":")[0].strip() not in values]
        lines += [f"  {key}: {value}" for key, value in values.items() if value is not None]
        path = tmp_path / "job.yaml"
        path.write_text("\n".join([f"rules: '{pack}'", *lines, more, ""]), "utf-8")
        return path

    return write


@pytest.fixture(scope="session")
def as_json(run):
    return lambda *args: json.loads(run(*args, "--json").stdout)
