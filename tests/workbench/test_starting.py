"""A new job starts from its pack's typical deck, and says which values are still from there."""

import pytest

from deckrules.app.workbench.server import create_app
from deckrules.engine import InputError, Job, evaluate, load_job, load_rules
from deckrules.engine.authoring.forms import form_of
from deckrules.engine.load.folders import shipped_packs
from deckrules.reports.drawings import FORM, INPUTS, drawings_of

FILES = {
    "beam/pack.yaml": "format: 1\nname: beam",
    "beam/rules.yaml": """
provisions:
  kind: {cite: x, input: [timber, steel]}
  span: {cite: x, input: ft, plausible: 1 ft to 90 ft}
  depth: {cite: x, input: in}
  camber: {cite: x, input: in, default: 0 in}
  stiff: {cite: x, require: span <= 20 * (depth + camber)}
  known: {cite: x, require: 'kind in ("timber", "steel")'}
form:
  groups: {Size: {first: [depth, span], more: [camber]}}
  typical: {kind: timber, span: 20 ft}
  goes_with:
    kind:
      timber: {depth: 18 in, camber: 1 in}
      steel: {depth: 12 in}
""",
    "county/pack.yaml": "format: 1\nname: county\nextends: ../beam",
    "county/form.yaml": "form: {typical: {span: 15 ft}}",
}


@pytest.fixture
def client(tmp_path):
    for name, text in FILES.items():
        (tmp_path / name).parent.mkdir(exist_ok=True)
        (tmp_path / name).write_text(text, "utf-8")
    return create_app(tmp_path).test_client()


def marks(client, query):
    fields = client.get(f"/check/live?{query}").json["fields"]
    return {each["id"]: (each["value"], each["state"]) for each in fields if each["id"] != "title"}


def saved(client, tmp_path, **sent):
    stamp = {}
    if "job" in sent:
        address = client.get("/check/live?job=a.yaml&v.span=1").json["address"]
        stamp = {"stamp": address.partition("stamp=")[2][:16]}
    assert client.post("/save", data={"name": "a", **stamp, **sent}).status_code == 303
    job = load_job(tmp_path / "a.yaml")
    values = {each.id: each.node.text for each in job.settings if each.id != "unconfirmed"}
    return values, set(evaluate(job).unconfirmed)


@pytest.mark.sweep_but("aashto-10", "mndot-2017", "indot-2008")
@pytest.mark.parametrize("pack", [*shipped_packs(), "aashto-10,mndot-2017"])
def test_each_typical_deck_is_drawn_and_passes_on_the_packs_own_formulas(pack):
    rules = load_rules(pack)
    trace = evaluate(Job().with_values(form_of(rules).starting_values({})), rules)
    assert (trace.verdict, trace.given) == ("pass", [])
    # Arizona's own standard barrier falls short of that recommendation, whatever the deck.
    assert {s.id for s in trace.checks if s.status == "fail"} <= {"barrier.end.standard_strength"}
    assert drawings_of(trace, at=[INPUTS, FORM]).keys() == {INPUTS, FORM}


def test_every_kind_of_girder_and_unequal_bays_start_with_all_that_they_need():
    rules = load_rules("aashto-8")
    kinds = [{"girders.type": each} for each in rules.provisions["girders.type"].kind.choices]
    for own in [*kinds, {"barrier.type": "custom"}, {"girders.spacings": "[9 ft, 8 ft, 9 ft]"}]:
        trace = evaluate(Job().with_values(form_of(rules).starting_values(own) | own), rules)
        assert [step.outcome.needs for step in trace.results if step.status == "missing"] == [], own


def test_a_value_is_marked_until_it_is_changed_or_confirmed(client, tmp_path):
    found = marks(client, "rules=./beam&v.span=20")
    assert list(found)[:4] == ["depth", "span", "camber", "kind"]
    assert (found["span"], found["depth"]) == (("20", ""), ("18", "starting"))
    values, unconfirmed = saved(client, tmp_path, rules="./beam", **{"v.span": "20"})
    assert values == {"kind": "timber", "depth": "18 in", "camber": "1 in", "span": "20 ft"}
    assert unconfirmed == {"kind", "depth", "camber"}
    assert "not saved" not in client.get("/check?job=a.yaml").text
    confirmed = {"v.kind": "timber", "v.depth": "18", "v.camber": "1"}
    assert saved(client, tmp_path, job="a.yaml", **confirmed) == (values, set())
    assert "unconfirmed" not in (tmp_path / "a.yaml").read_text()


def test_starting_values_follow_a_choice_and_the_rules_but_own_values_stay(client, tmp_path):
    saved(client, tmp_path, rules="./beam")
    steel = marks(client, "job=a.yaml&v.kind=steel&rules=./county")
    assert [steel[id] for id in ("depth", "camber", "span")] == [
        ("12", "starting"), ("", ""), ("15", "starting"),
    ]  # fmt: skip
    path = tmp_path / "a.yaml"
    path.write_text(path.read_text().replace("18 in", "19 in"))
    values, _ = saved(client, tmp_path, job="a.yaml", **{"v.kind": "steel"})
    assert values == {"kind": "steel", "span": "20 ft", "depth": "19 in"}


def test_an_emptied_field_stays_empty(client, tmp_path):
    assert "v.camber=" in client.get("/check/live?rules=./beam&v.camber=").json["address"]
    saved(client, tmp_path, rules="./beam", **{"v.camber": ""})
    assert marks(client, "job=a.yaml")["camber"] == ("", "")


def test_a_job_of_the_users_own_is_given_no_starting_value(client, tmp_path):
    (tmp_path / "a.yaml").write_text("rules: ./beam\nspan: 9 ft\n")
    assert marks(client, "job=a.yaml&rules=./county")["depth"] == ("", "needed")


def test_one_bad_field_leaves_the_other_marks(client):
    found = marks(client, "rules=./beam&v.span=900&v.depth=")
    assert [found[id][1] for id in ("span", "depth", "kind")] == ["error", "needed", "starting"]


@pytest.mark.parametrize(
    "override",
    [
        "{override: replace, cite: y, default: 30 in}",
        "{override: replace, cite: y, formula: 30 in}",
    ],
)
def test_a_starting_value_never_hides_what_a_later_pack_says(client, tmp_path, override):
    (tmp_path / "county" / "own.yaml").write_text(f"provisions:\n  depth: {override}")
    assert "depth" not in form_of(load_rules(tmp_path / "county")).starting_values({})


@pytest.mark.parametrize(
    ("said", "message"),
    [
        ("typical: {span: 900 ft}", "not plausible"),
        ("typical: {spam: 9 ft}", "did you mean `span`"),
        ("groups: {Size: {frist: [span]}}", "did you mean `first`"),
        ("goes_with: {kind: {stone: {span: 2 ft}}}", "not one of the choices"),
        ("lists: {Joists: {2 x 12: {depth: 11.25 in}}}", "`cite` is missing"),
    ],
)
def test_a_fault_in_a_form_is_named(client, tmp_path, said, message):
    (tmp_path / "county" / "form.yaml").write_text(f"form:\n  {said}")
    with pytest.raises(InputError, match=message):
        form_of(load_rules(tmp_path / "county"))


def test_bars_are_never_needed(client):
    emptied = "rules=mndot-2017&v.bars.top=&v.bars.bottom="
    answer = client.get(f"/check/live?{emptied}").json
    assert [each["id"] for each in answer["fields"] if each["state"] == "needed"] == []
    assert "MISSING" not in answer["parts"]["results"]
    assert "INCOMPLETE" in answer["parts"]["verdict"]


def test_layered_rules_are_offered_and_saved_whole(client, tmp_path):
    sent = {"rules": "mndot-2017", "edition": "aashto-10"}
    assert "<option selected>aashto-10<" in client.get("/check", query_string=sent).text
    client.post("/save", data={"name": "a", **sent})
    assert "rules: [aashto-10, mndot-2017]" in (tmp_path / "a.yaml").read_text()


def test_the_form_of_a_pack_in_format_1_still_reads(root):
    form = form_of(load_rules(root / "tests" / "format-1-additions" / "form"))
    assert form.starting_values({"kind": "ribbed"}) == {"reach": "2 ft", "depth": "6 in"}
    assert form.group_of("reach") == "Slab"
    assert form.lists["Standard slab"]["S8"].values["depth"] == "8 in"


def test_a_number_that_the_file_has_without_its_unit_can_be_typed_again(client, tmp_path):
    (tmp_path / "a.yaml").write_text("rules: ./beam\nspan: 9\n")
    assert marks(client, "job=a.yaml")["span"] == ("9", "error")
    assert marks(client, "job=a.yaml&v.span=9")["span"] == ("9", "")
