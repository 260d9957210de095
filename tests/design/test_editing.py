import pytest
from hypothesis import given
from hypothesis import strategies as st

from deckrules.engine import InputError, load_job
from deckrules.engine.authoring.editing import save_job, set_values

TOP = {"bars.top": "#5 @ 7 in"}


@pytest.mark.parametrize(
    ("before", "after"),
    [
        ("bars:\n  top: '#4 @ 6 in'  # trial\n", "bars:\n  top: '#5 @ 7 in'  # trial\n"),
        ("bars:\n  top: 4@6          # trial\n", "bars:\n  top: '#5 @ 7 in'  # trial\n"),
        ('bars:\n  top: #4 @ 6" # trial\nx: 1', "bars:\n  top: '#5 @ 7 in' # trial\nx: 1"),
        ("bars:\n  top:\n  x: 1\n", "bars:\n  top: '#5 @ 7 in'\n  x: 1\n"),
        ("bars:\n  top: # later\n", "bars:\n  top: '#5 @ 7 in' # later\n"),
        ("bars:\n  top: >\n    4 @ 6\n\nx: 1\n", "bars:\n  top: '#5 @ 7 in'\n\nx: 1\n"),
        ("bars:\n  top:\n    4 @ 6\n", "bars:\n  top:\n    '#5 @ 7 in'\n"),
        ("Bars.Top: 4@6\r\nx: é\r\n", "Bars.Top: '#5 @ 7 in'\r\nx: é\r\n"),
        ("bars: {x: 1, top: 4@6}\n", "bars: {x: 1, top: '#5 @ 7 in'}\n"),
        ("bars: {x: 1}\n", "bars: {x: 1, top: '#5 @ 7 in'}\n"),
        ("bars: {}\n", "bars: {top: '#5 @ 7 in'}\n"),
        ("bars: # to design\nx: 1\n", "bars: # to design\n  top: '#5 @ 7 in'\nx: 1\n"),
        (
            "bars:\r\n    x: 1 # one\r\n\r\n# end\r\ny: 2",
            "bars:\r\n    x: 1 # one\r\n    top: '#5 @ 7 in'\r\n\r\n# end\r\ny: 2",
        ),
        ("deck:\n    x: 1", "deck:\n    x: 1\nbars:\n    top: '#5 @ 7 in'"),
        ("x:\n- 1\n- 2\n", "x:\n- 1\n- 2\nbars:\n  top: '#5 @ 7 in'\n"),
        ("x: é°\nbars:\n  top:\t4@6\t# why\n", "x: é°\nbars:\n  top:\t'#5 @ 7 in'\t# why\n"),
        ("bars: {why?: é, top: 4@6}", "bars: {why?: é, top: '#5 @ 7 in'}"),
        ("# notes\n", "# notes\nbars:\n  top: '#5 @ 7 in'\n"),
        ("", "bars:\n  top: '#5 @ 7 in'\n"),
        ("\ufeffbars:\n\xa0\xa0top: 4@6\n", "\ufeffbars:\n\xa0\xa0top: '#5 @ 7 in'\n"),
        ("bars:\n  top: &a 4@6\n  x: *a\n", "bars:\n  top: '#5 @ 7 in'\n  x: '4@6'\n"),
        ("bars:\n  x: &a 4@6\n  top: *a\n", "bars:\n  x: &a 4@6\n  top: '#5 @ 7 in'\n"),
    ],
)
def test_only_the_value_changes(before, after):
    assert set_values(before, TOP) == after


@pytest.mark.parametrize(
    ("before", "after"),
    [
        ("bars:\n  top: 4@6\n  x: 1\n", "bars:\n  x: 1\n"),
        ("bars:\n  top: 4@6  # why\n  x: 1\n", "bars:\n  # why\n  x: 1\n"),
        ("bars:\n  top: 4@6\nx: 1\n", "x: 1\n"),
        ("bars:  # why\n  top: 4@6\nx: 1\n", "# why\nx: 1\n"),
        ("bars: {top: 4@6, x: 1}\n", "bars: {x: 1}\n"),
        ("bars: {x: 1, top: 4@6}\n", "bars: {x: 1}\n"),
        ("x: 1\n", "x: 1\n"),
    ],
)
def test_none_removes_a_value(before, after):
    assert set_values(before, {"bars.top": None}) == after


def test_a_list_is_replaced_whole():
    text = "calculations:\n- a\n- b\ntitle: x\n"
    edited = set_values(text, {"calculations": "[c]", "title": "[draft]"})
    assert edited == "calculations:\n  [c]\ntitle: '[draft]'\n"


def test_an_edit_that_would_reach_another_value_is_refused():
    with pytest.raises(InputError, match="without changing something else"):
        set_values("bars: &b\n  top: 4@6\nother: *b\n", TOP)


@given(st.text("ab 9#:'\"-,[]{}&*!|>%@\\", min_size=1, max_size=8).filter(str.strip))
def test_any_text_reads_back(tmp_path_factory, title):
    path = tmp_path_factory.getbasetemp() / "edited.yaml"
    path.write_text(set_values("title: x\nrules: y\n", {"title": title}), "utf-8")
    assert load_job(path).title == " ".join(title.split())


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
def test_a_saved_job_keeps_its_encoding(tmp_path, encoding):
    text = "title: Café 20°\r\nbars:\r\n  top: {}\r\n"
    (job := tmp_path / "job.yaml").write_bytes(text.format("4@6").encode(encoding))
    save_job(job, job, TOP)
    assert job.read_bytes() == text.format("'#5 @ 7 in'").encode(encoding)


def test_the_path_to_a_pack_follows_the_job(tmp_path):
    for folder in ("county", "out"):
        (tmp_path / folder).mkdir()
    (tmp_path / "county" / "pack.yaml").write_text("format: 1\nname: county\n", "utf-8")
    (tmp_path / "job.yaml").write_text("rules: county\n", "utf-8")
    save_job(tmp_path / "job.yaml", tmp_path / "out" / "job.yaml", {})
    assert (tmp_path / "out" / "job.yaml").read_text("utf-8") == "rules: ../county\n"
