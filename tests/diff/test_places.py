"""`diff` and `why` on a job whose places differ."""

import json

import pytest

BASE = """
places:
  names: {left: left edge, right: right edge}
  may_differ: [arm]
provisions:
  arm: {title: Arm, cite: Data, input: ft}
  P: {title: Load, cite: Code 1, unit: kip, formula: 2 kip}
  M_r: {cite: Code 2, unit: kip*ft, formula: 10 kip*ft}
  strong: {title: Strength, cite: Code 3, require: P * arm <= M_r}
"""
# The load now differs by place, which it did not.
STATE = """
provisions:
  P: {override: replace, cite: State 1, formula: arm * 1 klf}
  M_r: {override: replace, cite: State 2, formula: 8 kip*ft}
"""


@pytest.fixture(scope="module")
def packs(make_pack):
    base = make_pack(BASE)
    return base, make_pack(STATE, extends=base)


@pytest.fixture(scope="module")
def job(tmp_path_factory):
    path = tmp_path_factory.mktemp("job") / "job.yaml"
    path.write_text("left: {arm: 1 ft}\nright: {arm: 3 ft}\n", "utf-8")
    return path


def test_each_place_and_the_worst_have_their_steps(diff, run, packs, job):
    found = diff(*packs, "--job", job)
    assert [each["id"] for each in found["changes"]] == ["P", "M_r"]
    steps = {
        e["id"]: [(s["causes"], round(s["value"], 9)) for s in e["steps"]] for e in found["effects"]
    }
    assert steps["left.strong"] == [(["P"], 0.1), (["M_r"], 0.125)]
    assert steps["right.strong"] == steps["strong"] == [(["P"], 0.9), (["M_r"], 1.125)]
    said = run("diff", *packs, "--job", job, "--only", "left.strong").stdout
    assert "2 kip [Code 1] against 1 kip [State 1]" in said


def test_a_range_may_be_at_one_place(diff, packs, job):
    (impact,) = diff(
        *packs, "--job", job, "--set", "right.arm=1 ft", "--vary", "left.arm=2ft..4ft/1ft"
    )["impact"]
    # At 3 ft the new load alone still passes; at 4 ft it does not.
    assert (impact["newly_failing"], impact["causes"]) == (2, {"M_r": 1, "P": 1})


def test_why_names_the_worse_place_and_follows_it(run, packs, job):
    asked = ["why", job, "strong", "--rules", packs[0]]
    assert (
        "left edge, PASS 0.200; right edge, PASS 0.600. This is the worst, the right edge."
        in run(*asked).stdout
    )
    found = json.loads(run(*asked, "--json").stdout)
    uses = {each["id"]: each["on_path"] for each in found["derivation"]["uses"]}
    assert uses == {"left.strong": False, "right.strong": True}
    flips = {each["id"]: each["flips"] for each in found["sensitivities"]}
    assert (
        flips["left.arm"] == flips["right.arm"] == [{"side": "above", "value": 5, "status": "fail"}]
    )
