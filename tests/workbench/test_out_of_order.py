"""The forms, used in another order than the one that the pages suggest."""

import html
import re

import pytest

from deckrules.app.workbench.server import create_app
from deckrules.app.workbench.workspace import stamp_of
from deckrules.engine import evaluate, load_job

FILES = {
    "base/pack.yaml": "format: 1\nname: base\ncalculations: {fit: Fit, spare: Spare}\nusual: [fit]",
    "base/fit.yaml": """
calculation: fit
provisions:
  L: {cite: x, input: ft, default: 5 ft}
  l: {cite: x, input: ft, default: 5 ft}
  fits: {cite: x, require: l <= L}
""",
    "county/pack.yaml": "format: 1\nname: county\nextends: ../base\ncalculations: {own: Own}",
    "county/own.yaml": "calculation: own\nprovisions: {short: {cite: y, require: L <= 1 ft}}",
    "job.yaml": "rules: ./base\nL: 4 ft\nl: 2 ft\n",
}


@pytest.fixture
def client(tmp_path):
    for name, text in FILES.items():
        (tmp_path / name).parent.mkdir(exist_ok=True)
        (tmp_path / name).write_text(text, "utf-8")
    return create_app(tmp_path).test_client()


def form_of(page, **changes):
    """What a browser would send from the Check page."""
    sent = {}
    for tag in re.findall(r"<input[^>]* name=[^>]*>", page):
        name, value = (re.search(f' {key}="([^"]*)"', tag)[1] for key in ("name", "value"))
        if "checkbox" not in tag or " checked" in tag:
            sent.setdefault(name, []).append(html.unescape(value))
    return sent | changes


def test_another_rule_set_brings_its_own_usual_calculations(client):
    page = client.get("/check?job=job.yaml").text
    answer = client.get("/check/live", query_string=form_of(page, rules="./county")).json
    assert "FAIL" in answer["parts"]["verdict"]
    assert "calculations" not in answer["address"]


def test_ticks_that_the_user_changed_are_kept_under_another_rule_set(client):
    page = client.get("/check?job=job.yaml").text
    page = client.get("/check", query_string=form_of(page, calculation=["", "fit", "spare"])).text
    answer = client.get("/check/live", query_string=form_of(page, rules="./county")).json
    assert "Calculations not run: Own." in answer["parts"]["results"]


def test_an_edit_leaves_alone_an_id_that_differs_by_case(client, tmp_path):
    form = form_of(client.get("/check?job=job.yaml").text, **{"v.l": "3 ft"})
    assert "ratio 0.750" in client.get("/check/live", query_string=form).json["parts"]["verdict"]
    client.post("/save", data=form)
    assert evaluate(load_job(tmp_path / "job.yaml"))["fits"].ratio == 0.75


def test_a_file_name_may_hold_a_point_but_cannot_be_blank(client, tmp_path):
    assert "has no name" in client.post("/save", data={"job": "job.yaml", "name": ""}).text
    client.post("/save", data={"job": "job.yaml", "name": "Bridge 5.2"})
    assert (tmp_path / "Bridge 5.2.yaml").exists()


def test_an_open_pack_file_can_be_saved_into_a_new_pack(client, tmp_path):
    opened = {"job": "job.yaml", "file_stamp": stamp_of(tmp_path / "county" / "own.yaml")}
    text = "provisions: {short: {cite: y, require: L <= 2 ft}}"
    client.post("/author", data=opened | {"into": "city", "file": "own.yaml", "text": text})
    assert (tmp_path / "city" / "own.yaml").read_text("utf-8") == text


@pytest.mark.parametrize(
    ("opened", "said"),
    [
        ("rules=mndot-2017&v.deck.fc=", "Not all could be checked, so the job is unchanged"),
        ("example=mndot-plans.yaml", "leave no bars to choose"),
    ],
)
def test_design_pressed_too_soon_says_why_nothing_changed(client, opened, said):
    assert said in client.get(f"/design?{opened}").text
