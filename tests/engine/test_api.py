"""What a Python program or a notebook sees."""

import subprocess
import sys

import nbformat
import pandas as pd
import pytest
from nbclient import NotebookClient

from deckrules.engine import InputError, Job, evaluate, load_job, load_rules

SPAN = """
provisions:
  span.loads:
    cite: A
    input: list
    columns: {a: ft, P: lb, kind: [dead, live]}
  span.M: {cite: A, unit: kip*ft, for_each: span.loads, formula: a * P}
  span.M_u: {cite: B, title: "Moment <b> of $2 and $3", unit: kip*ft, formula: sum(M), result: yes}
  span.M_r: {cite: A, input: kip*ft, default: 80 kip*ft}
  span.strength: {cite: B 2, require: M_r >= M_u}
  span.depths: {cite: A, columns: {L: ft, d: in}, table: "L, d\\n30, 18\\n40, -"}
"""
LOADS = "[{name: hoist, a: 30 ft, P: 2 kip, kind: live}]"


@pytest.fixture(scope="module")
def pack(make_pack):
    return make_pack(SPAN)


@pytest.fixture(scope="module")
def trace(pack):
    return evaluate(Job().with_values({"span.loads": LOADS}), pack)


def test_a_list_is_in_its_declared_units(trace, pack, work):
    loads = trace["span.loads"].value()
    assert loads == [{"name": "hoist", "a": 30, "P": 2000, "kind": "live"}]
    assert (loads.labels, loads.cells) == (("hoist",), ((30, 2000, "live"),))
    assert trace["span.M"].value() == (60,)
    assert work(pack, "span.depths").value().cells == ((30, 18), (40, None))
    assert work(pack, "span.loads").value("m") is None


def test_a_unit_holds_for_the_columns_that_it_suits(trace):
    (row,) = trace["span.loads"].value("m")
    assert (row["a"], row["P"]) == (pytest.approx(9.144), 2000)
    with pytest.raises(InputError, match=r"no column of `span.loads` can be shown in ksi"):
        trace["span.loads"].value("ksi")


def test_a_check_has_its_demand_and_capacity(trace):
    check, value = trace["span.strength"], trace["span.M_u"]
    assert (check.demand, check.capacity, check.unit) == (60, 80, "kip*ft")
    assert (value.demand, value.capacity, value.unit) == (None, None, "kip*ft")


def test_pandas_takes_the_rows_as_they_are(trace):
    results = pd.DataFrame(trace.rows()).set_index("id")
    assert results.loc["span.strength", ["status", "ratio", "cite"]].tolist() == [
        "pass", 0.75, "B 2",
    ]  # fmt: skip
    assert results.loc["span.M_u", "value"] == 60
    assert pd.DataFrame(trace["span.loads"].value())["a"].tolist() == [30]


def test_a_repr_is_one_line(trace, pack):
    assert (
        repr(trace.results)
        == "[<Step span.M_u = 60 kip*ft>, <Step span.strength: pass, ratio 0.75>]"
    )
    assert repr(trace["span.loads"]) == "<Step span.loads = 1 row>"
    assert repr(trace) == f"<Trace under {trace.rules.name}: pass (1 ok, 1 pass)>"
    assert repr(evaluate(Job(), pack)).endswith(": incomplete (2 missing)>")


def test_rules_and_one_id_may_be_named(mndot_job):
    trace = evaluate(load_job(mndot_job), "aashto-8", "positive.M_LL")
    assert (trace.rules.digest, trace.asked) == (load_rules("aashto-8").digest, ("positive.M_LL",))


def test_a_title_stays_text_in_a_notebook(trace):
    for shown in (trace, trace["span.M_u"]):
        assert "Moment &lt;b&gt; of $2 and $3" in shown._repr_html_()


def test_every_step_of_a_deck_can_be_shown(mndot_job):
    for step in evaluate(load_job(mndot_job)).steps.values():
        assert "\n" not in repr(step) and len(repr(step)) < 120
        assert f"<code>{step.id}</code>" in step._repr_html_()


def test_the_api_imports_neither_reports_nor_pandas():
    code = "import sys, deckrules.engine; print(*sys.modules)"
    imported = subprocess.run([sys.executable, "-c", code], capture_output=True, check=True).stdout
    assert not {b"deckrules.reports", b"pandas"} & set(imported.split())


def test_the_notebook_runs(root):
    notebook = nbformat.read(root / "examples" / "deck.ipynb", as_version=4)
    NotebookClient(notebook, resources={"metadata": {"path": root / "examples"}}).execute()
    code = [cell for cell in notebook.cells if cell.cell_type == "code"]
    summary, working, *tables = (cell.outputs[-1].data["text/html"] for cell in code)
    assert 'class="verdict pass"' in summary and "Governing" in summary
    assert "<math" in working and "negative.phi_M_n" in working
    assert [("<table" in each, "NaN" in each) for each in tables] == [(True, False)] * 3
