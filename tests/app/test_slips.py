"""The ordinary slips of a first day. Each is forgiven, or refused with its likely cause."""

import json

import pytest

from deckrules.engine import InputError, evaluate, load_job, load_rules

SPAN = """
    provisions:
      beam.span: {cite: x, input: ft}
      beam.bars: {cite: x, input: bars, default: '#4 @ 10 in'}
      beam.ties: {cite: x, input: bar count, default: '2 #4'}
      beam.short: {cite: x, require: span <= 10 ft}
"""
STRICTER = "  beam.short: {override: replace, cite: y, require: beam.span <= 5 ft}\n"


@pytest.fixture(scope="module")
def beam(make_pack):
    return make_pack(SPAN)


@pytest.fixture
def job(beam, tmp_path):
    def write(text="beam.span: 9 ft\n", name="job.yaml"):
        (tmp_path / name).write_text(f"rules: '{beam}'\n{text}", "utf-8")
        return tmp_path / name

    return write


def problem_of(call, *arguments):
    with pytest.raises(InputError) as raised:
        call(*arguments)
    return raised.value.problems[0]


@pytest.mark.parametrize(
    ("file", "heading", "hint"),
    [
        ("limit.yaml.txt", "provisions", "rename it limit.yaml"),
        ("limit.yaml", "rules", "write `provisions:`"),
    ],
)
def test_a_packs_rules_are_never_passed_over(make_pack, beam, file, heading, hint):
    pack = make_pack("", extends=beam, **{file: f"{heading}:\n{STRICTER}"})
    assert hint in problem_of(load_rules, pack).hint


def test_notepads_extension_is_named(job, make_pack):
    assert "job.yaml.txt" in problem_of(load_job, job(name="job.yaml.txt").with_suffix("")).hint
    pack = make_pack(SPAN)
    (pack / "pack.yaml").rename(pack / "pack.yaml.txt")
    assert problem_of(load_rules, pack).hint == "rename it pack.yaml"


@pytest.mark.parametrize("id", ["project.salted", "title", "Format.x"])
def test_an_id_that_a_job_could_not_give_is_refused(make_pack, id):
    pack = make_pack(f"provisions:\n  {id}: {{cite: x, input: yes/no, default: no}}")
    assert problem_of(load_rules, pack).code == "bad-id"


@pytest.mark.parametrize(
    ("lines", "line", "hint"),
    [
        ("beam:\n  span:9 ft  # clear\n\n  ties: '2 #5'", 3, "`span: `"),
        ("beam:\n  ties: '2 #5'\n  span = 9 ft\n  bars: '#4 @ 6'", 4, "`span: `"),
        ("beam:\n  span: 9 ft\n    ties: '2 #5'", 4, "indent this line"),
        ('title: "C:\\Users\\me"', 2, "use single quotes"),
        ("beam:\nspan: 9 ft", 3, "`beam.span`"),
        ("project:\n  Name: a\n  name: b", 4, "keep one"),
    ],
)
def test_a_slip_in_a_job_is_shown_at_its_line(job, lines, line, hint):
    with pytest.raises(InputError) as raised:
        evaluate(load_job(job(lines)))
    last = raised.value.problems[-1]
    assert (last.place.line, hint in last.hint) == (line, True)


def test_headings_may_be_dotted_or_blank(job):
    read = load_job(job("project.Name: Elm Street\nproject:\n  checked by:\n  bridge: 007"))
    assert (read.project, read.settings) == ({"name": "Elm Street", "bridge": "007"}, ())


@pytest.mark.parametrize(
    ("id", "typed", "read"),
    [
        ("beam.bars", "'#5 @ 7 in'", "#5 @ 7 in"),
        ("beam.bars", '"#5 @ 1\'"', "#5 @ 12 in"),
        ("beam.ties", "'4 #5'", "4 #5"),
    ],
)
def test_a_callout_may_keep_the_quotes_of_a_job_file(run, job, id, typed, read):
    result = run("eval", "--job", job(), id, "--set", f"{id}={typed}", "--json")
    assert json.loads(result.stdout)["results"][id]["value"] == read


def test_a_trace_says_which_ids_it_has(job):
    trace = evaluate(load_job(job()))
    assert ("beam.span" in trace, "beam.bars" in trace) == (True, False)


def test_a_design_that_lacks_inputs_has_not_failed(run, tmp_path):
    (tmp_path / "blank.yaml").write_text("rules: wsdot", "utf-8")
    result = run("design", tmp_path / "blank.yaml")
    assert (result.exit_code, "not all was checked" in result.stdout) == (3, True)
