import pytest

from deckrules.engine import InputError, Job, evaluate, load_rules


@pytest.fixture(scope="module")
def pack(make_pack):
    return make_pack("""
        provisions:
          demand: {cite: T, input: kip, signed: yes}
          capacity: {cite: T, input: kip, signed: yes}
          wanted: {cite: T, input: yes/no}
          extra: {cite: T, unit: kip, applies_if: wanted, formula: 1 kip}
          strength: {cite: T, require: demand <= capacity}
          reversed: {cite: T, require: capacity >= demand}
          optional: {cite: T, applies_if: wanted, require: demand <= capacity}
          leaning: {cite: T, require: extra <= capacity}
          bounded: {cite: T, valid_if: {light loads: demand < 5 kip}, require: capacity > 0}
          both: {cite: T, require: {first: demand <= 1 kip, second: capacity >= 1 kip}}
    """)


@pytest.mark.parametrize("id", ["strength", "reversed"])
@pytest.mark.parametrize(
    ("demand", "capacity", "status", "ratio"),
    [
        ("1 kip", "2 kip", "pass", 0.5), ("1000 lb", "1 kip", "pass", 1),
        ("1.0004 kip", "1 kip", "fail", 1.0004), ("-1 kip", "2 kip", "pass", 0),
        ("1 kip", "0", "fail", None), ("1 kip", "-2 kip", "fail", None),
    ],
)  # fmt: skip
def test_the_ratio_is_demand_over_capacity(pack, work, id, demand, capacity, status, ratio):
    step = work(pack, id, {"demand": demand, "capacity": capacity})
    assert (step.status, step.ratio) == (status, pytest.approx(ratio))


@pytest.mark.parametrize(
    ("id", "values", "status"),
    [
        ("strength", {"demand": "1 kip"}, "missing"),
        ("optional", {"demand": "1 kip", "capacity": "2 kip"}, "missing"),
        ("optional", {"wanted": "no"}, "not_applicable"),
        ("leaning", {"wanted": "no", "capacity": "2 kip"}, "out_of_range"),
        ("bounded", {"demand": "6 kip", "capacity": "9 kip"}, "out_of_range"),
        ("bounded", {"capacity": "9 kip"}, "missing"),
        ("both", {"demand": "1 kip"}, "missing"),
        ("both", {"demand": "2 kip"}, "fail"),
    ],
)
def test_what_could_not_be_checked_never_passes(pack, work, id, values, status):
    assert work(pack, id, values).status == status


def test_a_check_cannot_be_given_as_passing(pack, work):
    with pytest.raises(InputError, match="is a check, not a value"):
        work(pack, "strength", {"strength": "yes"})


def test_only_a_shall_fails_a_job_and_a_detailing_limit_does_not_govern(make_pack):
    pack = make_pack("""
        provisions:
          advice: {cite: T, require: 3 <= 2, severity: should}
          detail: {cite: T, require: 2 <= 2, detailing: yes}
          strength: {cite: T, require: 1 <= 2}
          judgement: {cite: T, review: Look at it.}
    """)
    trace = evaluate(Job(), load_rules(pack))
    assert [step.status for step in trace.results] == ["fail", "pass", "pass", "review"]
    assert (trace.verdict, trace.governing.id) == ("pass", "strength")


@pytest.mark.parametrize(
    ("values", "status", "verdict"),
    [
        ({}, "review", "pass"),
        ({"a": "1 in"}, "review", "pass"),
        ({"a": "3 in"}, "fail", "fail"),
        ({"a": "1 in", "b": "1 in"}, "pass", "pass"),
    ],
)
def test_a_check_may_be_a_review_item_until_its_inputs_are_given(
    make_pack, values, status, verdict
):
    pack = make_pack("""
        provisions:
          a: {cite: T, input: in}
          b: {cite: T, input: in}
          fits: {cite: T, until_given: See that it fits., require: {a: a <= 2 in, b: b <= 2 in}}
          leaning: {cite: T, require: fits}
    """)
    trace = evaluate(Job().with_values(values), load_rules(pack), ["fits"])
    assert (trace["fits"].status, trace.verdict) == (status, verdict)
    if status == "review":
        assert "b" in trace["fits"].outcome.needs
        assert evaluate(Job().with_values(values), load_rules(pack))["leaning"].status == "missing"
