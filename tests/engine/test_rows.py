"""Sums over a second list, and checks on each row. The moments are from statics, by reactions."""

import json
import re

import pytest

from deckrules.engine import InputError, Job, evaluate, load_job, load_rules
from deckrules.reports import render

LOADS = [(8, 4), (32, 18), (10, 24)]
MORE = """
    provisions:
      span.cap: {cite: T, input: kip*ft}
      span.ends:
        cite: T
        for_each: span.stations
        detailing: yes
        until_given: Confirm the ends.
        require:
          near: {when: x < 5 ft, require: M <= cap}
          far: {when: x > 25 ft, require: M <= M_r / 3}
"""


def moments(length, loads):
    left = sum(force * (length - at) for force, at in loads) / length
    places = [length * n / 10 for n in range(11)]
    return [left * x - sum(force * (x - at) for force, at in loads if at < x) for x in places]


def typed(loads):
    return "[" + ", ".join(f"{{P: {force} kip, a: {at} ft}}" for force, at in loads) + "]"


@pytest.fixture(scope="module")
def page(root):
    text = (root / "docs" / "lists.md").read_text("utf-8")
    return dict(re.findall(r"```yaml\n# (\S+)\n(.*?)```", text, re.DOTALL))


@pytest.fixture(scope="module")
def span(make_pack, page):
    return lambda **files: make_pack(page["span/span.yaml"], **files)


@pytest.fixture
def beam(span, page, tmp_path):
    """The page's job, under its pack with some more files."""

    def write(**files):
        job = tmp_path / "beam.yaml"
        job.write_text(page["beam.yaml"].replace("rules: span", f"rules: '{span(**files)}'"))
        return job

    return write


def checked(job, **values):
    given = {id.replace("__", "."): value for id, value in values.items()}
    return evaluate(load_job(job).with_values(given))


def test_the_pack_is_under_forty_lines(page):
    assert (page["span/pack.yaml"] + page["span/span.yaml"]).count("\n") < 40


@pytest.mark.parametrize("loads", [LOADS[:1], LOADS, [(n, 1.5 * n) for n in range(1, 12)]])
def test_moments_at_stations_from_any_number_of_loads(beam, loads):
    trace = checked(beam(), span__loads=typed(loads))
    assert trace["span.M"].value() == pytest.approx(moments(30, loads), abs=1e-9)
    assert trace["span.strength"].ratio == pytest.approx(max(moments(30, loads)) / 300)


def test_one_failing_row_fails_the_job_and_is_named(beam):
    trace = checked(beam(), span__M_r="250 kip*ft")
    assert (trace.verdict, trace["span.strength"].governs) == ("fail", "row 7")


def test_a_load_off_the_span_is_never_a_pass(beam):
    assert checked(beam(), span__L="20 ft").verdict == "incomplete"


def test_the_loads_own_places_can_be_a_second_list(beam, page):
    more = """
        provisions:
          span.under:
            cite: T
            for_each: span.points
            require: sum(loads.P * min(a, loads.a) * (L - max(a, loads.a))) / L <= M_r
    """
    job = beam(points=page["span/under-loads.yaml"], more=more)
    trace = checked(job, span__loads=typed([(45.5, 10.5)]))
    assert trace["span.strength"].status == "pass"
    assert trace["span.under"].ratio == pytest.approx(45.5 * 10.5 * 19.5 / 30 / 300)
    assert trace.verdict == "fail"


@pytest.mark.parametrize(
    ("values", "status", "governs"),
    [
        ({}, "review", None),
        ({"span__cap": "70 kip*ft"}, "pass", "row 2, near"),
        ({"span__M_r": "240 kip*ft"}, "fail", "row 10, far"),
        ({"accepted__span__ends": "Seen"}, "accepted", None),
        ({"span__cap": "60 kip*ft", "accepted__span__ends": "Seen"}, "accepted", "row 2, near"),
        # An acceptance never covers a failure beside a row that was not worked.
        ({"span__M_r": "240 kip*ft", "accepted__span__ends": "Seen"}, "fail", "row 10, far"),
    ],
)
def test_rows_with_until_given_and_an_acceptance(beam, values, status, governs):
    trace = checked(beam(more=MORE), **values)
    assert (trace["span.ends"].status, trace["span.ends"].governs) == (status, governs)
    assert all(render(trace, format) for format in ("md", "html", "docx"))


LISTED = """
    provisions:
      a: {cite: T, input: list, columns: {x: number}}
      b: {cite: T, input: list, columns: {y: number, z: number}}
      small: {cite: T, for_each: a, require: x <= 3}
      is_small: {cite: T, gives: yes/no, formula: small}
      mixed: {cite: T, formula: 'sum(a.x / sum(a.x) * largest(b.y) + at_largest(b.z, b.y))'}
"""


def test_lists_that_are_empty_or_absent(make_pack, work):
    pack = make_pack(LISTED)
    assert work(pack, "small", {"a": "[]"}).status == "not_applicable"
    assert work(pack, "small").outcome.needs == ("a",)
    assert [work(pack, "is_small", {"a": a}).value() for a in ("[1, 3]", "[4, 1]")] == [True, False]
    with pytest.raises(InputError, match="is a check, not a value"):
        work(pack, "small", {"a": "[]", "small": "[]"})


def test_a_sum_within_a_sum_takes_the_whole_column(make_pack):
    job = Job().with_values({"a": "[1, 3]", "b": "[{y: 2, z: 7}, {y: 5, z: 10}, {y: 1, z: 0}]"})
    trace = evaluate(job, load_rules(make_pack(LISTED)), ["mixed"])
    assert trace["mixed"].value() == 5 + 2 * 10
    assert r"frac{3}{1 + 3}" in render(trace, "md", length="full").decode()


@pytest.mark.parametrize(
    ("line", "said"),
    [
        ("c: {cite: T, for_each: a, formula: x / sum(x)}", "a provision with no `for_each`"),
        ("c: {cite: T, for_each: a, formula: x * b.y}", "put it inside sum"),
        ("c: {cite: T, for_each: a, require: small or x > 9}", "all the rows of `a` at once"),
        ("c: {cite: T, for_each: a, review: Look.}", "`for_each` has no meaning"),
        ("small: {override: tighten, cite: T, for_each: b, require: y < 1}", "cannot change"),
    ],
)
def test_what_would_be_misread_is_refused(make_pack, line, said):
    with pytest.raises(InputError, match=said):
        load_rules(make_pack(f"provisions:\n  {line}", make_pack(LISTED)))


def test_a_report_has_one_table_and_works_the_governing_row(beam):
    report = render(checked(beam()), "md").decode()
    assert report.count(r"\text{min}") == 1 + len(LOADS)
    assert set(re.findall(r"row \d+", report)) == {"row 7"}
    rows = [line for line in report.splitlines() if re.match(r"\s*\| \**\d+\** \|.*PASS", line)]
    assert len(rows) == 11
    assert all(
        f"{m:.4g}" in row for m, row in zip(moments(30, LOADS)[1:10], rows[1:], strict=False)
    )
    assert "Moment diagram" in report


def test_a_report_works_one_row_of_each_case(make_pack):
    pack = make_pack("""
        provisions:
          a: {cite: T, input: list, columns: {x: number}}
          y: {cite: T, for_each: a, cases: {low: {when: x < 3, formula: 2 * x}, high: x + 3}}
          least: {cite: T, formula: smallest(y)}
    """)
    trace = evaluate(Job().with_values({"a": "[2, 1, 5, 6]"}), load_rules(pack))
    assert re.findall(r"row \d", render(trace, "md").decode()) == ["row 2", "row 3"]


@pytest.mark.parametrize(
    ("feeds", "said"),
    [
        ("{x: span.L}", "one column of a list"),
        ("{y: span.loads.P}", "not worked for the rows"),
        ("{y: [span.M, span.L]}", "cannot share an axis"),
    ],
)
def test_a_plot_of_what_does_not_belong_together(run, span, make_pack, feeds, said):
    result = run("lint", make_pack(f"drawings:\n  moment diagram: {{with: {feeds}}}", span()))
    assert (result.exit_code, said in result.output) == (2, True)


def test_why_names_the_worst_row(run, beam):
    assert '"row 7" governs, as the worst row' in run("why", beam(), "span.strength").stdout


def test_verify_reads_one_row(run, span):
    examples = f"""
        examples:
          three loads:
            cite: Statics
            given: {{span.L: 30 ft, span.M_r: 250 kip*ft, span.loads: {typed(LOADS)}}}
            expect:
              span.strength: fail
              span.strength[6]: pass
              span.strength[7]: fail
              span.strength[governs]: row 7
              span.strength[demand]: {max(moments(30, LOADS))} kip*ft
    """
    assert run("verify", span(examples=examples)).exit_code == 0


def test_diff_finds_a_tightened_row_check(run, span, make_pack, beam):
    base = span()
    text = """
        provisions:
          span.strength: {override: tighten, cite: U, applies_if: x > 9 ft, require: M <= 0.9 * M_r}
    """
    result = run("diff", base, make_pack(text, base), "--job", beam(), "--json")
    (effect,) = json.loads(result.stdout)["effects"]
    assert (effect["a_status"], effect["b_status"]) == ("pass", "fail")
    assert effect["causes"] == ["span.strength"]


def test_batch_gives_each_span_its_worst_row(run, beam, tmp_path):
    cases = [(30, LOADS), (40, LOADS), (26, LOADS[:2]), (24, LOADS[1:])]
    lines = [f'{length} ft,"{typed(loads)}"' for length, loads in cases]
    (tmp_path / "spans.csv").write_text("\n".join(["span.L,span.loads", *lines]))
    run("batch", tmp_path / "spans.csv", "--job", beam(), "-o", tmp_path / "out.csv")
    rows = (tmp_path / "out.csv").read_text("utf-8-sig").splitlines()[1:]
    for case, row in zip(cases, rows, strict=False):
        ratios = [float(each) for each in re.findall(r"\d\.\d+", row)]
        assert pytest.approx(max(moments(*case)) / 300, abs=1e-3) in ratios
    assert len(rows) >= len(cases)


def test_design_meets_the_worst_row(run, beam):
    more = """
        provisions:
          sizes:
            cite: T
            columns: {size: whole number, area: in^2, weight: plf}
            of_bars: [area]
            table: |
              size, area, weight
              5, 0.31, 1.043
          mat: {cite: T, input: bars}
          span.steel:
            cite: T
            for_each: span.stations
            require: M <= area(mat) / spacing(mat) * 90000 kip
        design:
          weights: sizes
          vary: {mat: {sizes: [5], spacing: 5 in to 18 in, step: 0.5 in}}
    """
    # 0.31 * 90000 / (279.2 * 12) = 8.33 in.
    assert "#5 @ 8 in" in run("design", beam(more=more)).stdout


def test_the_workbench_shows_the_worst_row(beam):
    from deckrules.app.workbench.server import create_app

    job = beam()
    (job.parent / "span").mkdir()
    for file in load_rules(load_job(job).rules.text).folder.iterdir():
        (job.parent / "span" / file.name).write_bytes(file.read_bytes())
    job.write_text(re.sub("rules: .*", "rules: span", job.read_text()))
    client = create_app(job.parent).test_client()
    assert "Flexure at each station, row 7" in client.get("/check?job=beam.yaml").text
    assert "the worst row" in client.get("/audit?job=beam.yaml&id=span.strength").text
