import random

import pytest

from deckrules.engine import load_job, load_rules
from deckrules.engine.diff.comparison import compare
from deckrules.engine.diff.runs import Side

METHOD = """
templates:
  cracking:
    provisions:
      M_cr: {{cite: Code 1, formula: {} * n}}
      M_min: {{cite: Code 2, formula: {} * M_cr}}
provisions:
  n: {{cite: Data, input: number}}
  top: {{use: cracking}}
  phi: {{cite: Code 3, formula: {}}}
  y: {{cite: Code 4, formula: top.M_min / phi}}
"""


def steps_of(effect):
    return [(each["causes"], each["value"]) for each in effect["steps"]]


@pytest.mark.parametrize(
    ("before", "changes", "steps"),
    [
        pytest.param(
            {"a": "2", "b": "3", "y": "a * b * n"}, {"a": "4", "b": "5"},
            [(["a"], 120), (["b"], 200)], id="two factors",
        ),
        pytest.param(
            {"y": "a + 1", "a": "z * 2", "z": "1"}, {"y": "a + 2", "a": "z * 3", "z": "5"},
            [(["z"], 11), (["a"], 16), (["y"], 17)], id="in the order of the calculation",
        ),
        pytest.param(
            {"a": "1", "b": "1", "y": "b"}, {"a": "2", "b": "3", "y": "a * b"},
            [(["b"], 3), (["a", "y"], 6)], id="a change waits for the one that uses it",
        ),
        pytest.param(
            {"a": "1", "b": "1", "y": "min(a, b)"}, {"a": "2", "b": "2"},
            [(["a", "b"], 2)], id="only together",
        ),
        pytest.param(
            {"a": "unit: in, formula: 2 in", "b": "1", "y": "b * a / 1 in"},
            {"a": "unit: kip, formula: 3 kip", "b": "2", "y": "b * a / 1 kip"},
            [(["b"], 4), (["a", "y"], 6)], id="no number without the other",
        ),
        pytest.param(
            {"a": "title: Radius, formula: 2", "y": "2 * a"},
            {"a": "title: Diameter, formula: 5", "y": "a"},
            [(["a", "y"], 5)], id="another quantity under the same id",
        ),
        pytest.param(
            {"a": "n", "b": "2 * a", "y": "a + b"}, {"b": "n", "a": "3 * b"},
            [(["b"], 20), (["a"], 40)], id="worked the other way round",
        ),
        pytest.param(
            {"a": "1", "b": "1", "y": "a + b"}, {"a": "2", "b": "1 / (n - 10)"},
            [(["b"], None)], id="to no value",
        ),
    ],
)  # fmt: skip
def test_steps(effect_on_y, before, changes, steps):
    assert steps_of(effect_on_y(before, changes)) == steps


def test_the_changes_within_one_template_are_one_step(diff, make_pack):
    packs = make_pack(METHOD.format(1.6, 1, 1)), make_pack(METHOD.format(1, 1.2, 0.5))
    (effect,) = diff(*packs, "--set", "n=10", "--only", "y")["effects"]
    assert steps_of(effect) == [(["top.M_cr", "top.M_min"], 12), (["phi"], 24)]


def test_a_long_chain_of_clauses_is_no_trouble(effect_on_y):
    chain = {"x0": "1", **{f"x{n}": f"x{n - 1} + 1" for n in range(1, 150)}, "y": "x149"}
    effect = effect_on_y(chain, {"x0": "2", "x75": "x74 + 11"})
    assert steps_of(effect) == [(["x0"], 151), (["x75"], 161)]


@pytest.mark.parametrize("seed", range(12))
def test_each_step_is_what_a_pack_with_those_changes_gives(diff, small_pack, work, seed):
    """The packs on the way are written out and worked by themselves."""
    rng = random.Random(seed)
    ids = [*"abcdef", "y"]

    def formula(at):
        x, z = (rng.choice(["n", *ids[max(at - 3, 0) : at]]) for _ in range(2))
        shape = rng.choice(["{} + {} * {}", "max({}, {} + {})", "min({}, {} * {})", "{} - {} / {}"])
        return shape.format(x, z, rng.randint(2, 9))

    before = {id: formula(at) for at, id in enumerate(ids)}
    after = {id: formula(at) if rng.random() < 0.6 else before[id] for at, id in enumerate(ids)}
    after["y"] += " + 1"
    effects = diff(small_pack(before), small_pack(after), "--set", "n=10", "--only", "y")["effects"]
    (effect,) = effects
    made = dict(before)
    for step in effect["steps"]:
        made |= {id: after[id] for id in step["causes"]}
        assert step["value"] == pytest.approx(work(small_pack(made), "y", {"n": "10"}).value())
    assert effect["steps"][-1]["value"] == effect["b"]
    assert effect["b"] == pytest.approx(work(small_pack(after), "y", {"n": "10"}).value())


@pytest.mark.parametrize(
    "seed", [0, *(pytest.param(n, marks=pytest.mark.sweep) for n in range(1, 13))]
)
def test_steps_between_shipped_packs_end_exactly_at_b(mndot_job, seed):
    rng = random.Random(seed)
    names = rng.sample(["mndot", "indot", "wsdot", "aashto-8", "aashto-3", "aashto-10"], 2)
    values = {
        "girders.spacing": f"{rng.randint(84, 114)} in",
        "deck.thickness": f"{rng.randint(32, 40) / 4} in",
        "deck.top_cover": "2.5 in",
        "deck.bottom_cover": "1 in",
        "deck.future_wearing_surface": "25 psf",
    }
    job = load_job(mndot_job).with_values(values)
    (difference,) = compare([Side(name, load_rules(name)) for name in names], job).differences
    measured = [effect for effect in difference.effects if effect.gain]
    assert measured
    for effect in measured:
        made = [cause.id for stage in effect.stages for cause in stage.causes]
        assert sorted(made) == sorted(cause.id for cause in effect.causes)
        assert sum(effect.stage_gains) == pytest.approx(effect.gain)
        # The changes themselves lead there, and not only the last step's label.
        reached = effect.tracer.mixer.step(effect.id, made)
        assert reached.outcome.value == pytest.approx(effect.b.outcome.value)
        assert reached.ratio == pytest.approx(effect.b.ratio)


def test_no_step_of_the_fc_barrier_overshoots(diff, root):
    job, steel = root / "examples" / "fc-barrier.yaml", "overhang.interior.A_s_compared"
    for effect in diff("aashto-8", "indot", "jtrp", "--job", job, "--only", steel)["effects"]:
        assert all(effect["b"] <= step["value"] < effect["a"] for step in effect["steps"])
