import pytest
from lxml import etree

from deckrules.engine import InputError, evaluate, load_job, load_rules
from deckrules.engine.load.folders import shipped_packs
from deckrules.engine.run.further import Further
from deckrules.engine.values.units import read_unit
from deckrules.reports import render
from deckrules.reports.drawings import drawings_of, ratio_bars
from deckrules.reports.drawings.plans import plans_of
from deckrules.reports.maths.numbers import dimension


@pytest.fixture(scope="module")
def deck(mndot_job):
    def deck(values=None, pack=None):
        return evaluate(load_job(mndot_job).with_values(values or {}), pack and load_rules(pack))

    return deck


def figures_of(trace, units="us"):
    return {each.name: each for drawn in drawings_of(trace, units).values() for each in drawn}


def shapes(figure, tag):
    return etree.fromstring(figure.svg).findall(f".//{{*}}{tag}")


def labels(figure):
    return ["".join(each.itertext()).replace("\xa0", " ") for each in shapes(figure, "text")]


def points(shape):
    return [tuple(map(float, each.split(","))) for each in shape.get("points").split()]


@pytest.mark.parametrize("pack", shipped_packs())
def test_the_drawings_of_a_shipped_pack_are_sound(pack):
    assert "deck section" in {plan.name for plan in plans_of(load_rules(pack))}


def test_the_section_carries_the_values_of_the_job(deck):
    said = labels(figures_of(deck())["deck-section"])
    assert {"52'-0\" out to out", "5 spaces at 9'-0\" = 45'-0\"", "#5 @ 7 in transverse"} <= set(
        said
    )
    assert "t = 228.6 mm" in labels(figures_of(deck(), "si")["deck-section"])


def test_the_section_shows_each_bay_and_edge_and_load(root):
    job = load_job(root / "examples" / "widening.yaml").with_values(
        {
            "right.deck.overhang": "2.75 ft",
            "left.sidewalk.width": "5 ft",
            "left.fence.height": "6 ft",
            "deck.line_loads": "[{name: main, x: 20 ft, weight: 0.1 klf}]",
        }
    )
    figure = figures_of(evaluate(job))["deck-section"]
    dimensions = ["5'-0\"", "39'-3\" out to out", *["9'-0\""] * 3, "6'-6\"", "3'-0\"", "2'-9\""]
    assert [each for each in labels(figure) if "'" in each] == dimensions
    assert {"fence", "sidewalk", "main, 0.1 klf"} <= set(labels(figure))
    assert "right.deck.overhang" in [each.get("data-input") for each in shapes(figure, "g")]


def test_a_wider_deck_shows_its_true_far_overhang(deck):
    assert "5'-6\"" in labels(figures_of(deck({"deck.width": "54 ft"}))["deck-section"])
    assert "does not suit" in labels(figures_of(deck({"deck.width": "20 ft"}))["deck-section"])[0]


def test_drawings_stand_in_the_report_after_their_steps(deck):
    page = render(deck(), "html", length="full").decode()
    marks = ('id="barrier.end.R_w"', 'id="figure-yield-lines"', 'id="barrier.end.strength"')
    assert sorted(marks, key=page.index) == list(marks)


@pytest.mark.parametrize("pack", ["aashto-8", "mndot-2017"])
@pytest.mark.parametrize(("bars", "status"), [("#6 @ 4 in", "pass"), ("#4 @ 18 in", "fail")])
def test_the_demand_is_under_the_curve_only_if_the_check_passes(deck, pack, bars, status):
    values = {"deck.top_cover": "3 in", "deck.bottom_cover": "1 in", "bars.overhang_end": bars}
    trace = deck({**values, "deck.future_wearing_surface": "20 psf"}, pack)
    figure = figures_of(trace)["end-interaction"]
    curve = points(next(s for s in shapes(figure, "polyline") if s.get("stroke-width") == "2.00"))
    limit, demand = ((float(s.get("cx")), float(s.get("cy"))) for s in shapes(figure, "circle")[:2])
    assert trace["overhang.end.toe.flexure"].status == status
    assert limit in curve
    assert (demand[1] > limit[1]) == (status == "pass")


def test_a_further_question_agrees_with_a_fresh_run(deck):
    step = Further(deck()).step_if("negative.phi_M_n", "deck.thickness", 10.0)
    assert step.outcome == deck({"deck.thickness": "10 in"})["negative.phi_M_n"].outcome
    assert step.outcome != deck()["negative.phi_M_n"].outcome


def test_each_governing_wheel_stands_on_the_influence_line(deck):
    trace = deck({"live_load.method": "strip analysis"})
    figure = figures_of(trace)["negative-influence-line"]
    curve = points(max(shapes(figure, "polyline"), key=lambda shape: len(shape.get("points"))))
    wheels = [(float(each.get("cx")), float(each.get("cy"))) for each in shapes(figure, "circle")]
    assert len(wheels) == len(trace["negative.wheels"].outcome.value.cells)
    for x, y in wheels:
        after = next(n for n, point in enumerate(curve) if point[0] > x)
        (x0, y0), (x1, y1) = curve[after - 1 : after + 1]
        assert y == pytest.approx(y0 + (y1 - y0) * (x - x0) / (x1 - x0), abs=1)


def test_ratio_bars_name_what_fails_and_what_was_not_checked(deck):
    said = labels(ratio_bars(deck({"bars.bottom": "#4 @ 12 in", "barrier.type": "custom"})))
    assert any(each.endswith(" FAIL") for each in said)
    assert "MISSING" in said


def test_a_drawing_without_its_values_is_left_out(deck):
    assert list(figures_of(deck({"barrier.type": "custom"}))) == ["deck-section", "overhang-bars"]


def test_a_later_pack_changes_or_removes_a_drawing(deck, make_pack):
    own = "drawings: {overhang: {draw: none}, deck section: {title: <b>, with: {width: none}}}"
    figures = figures_of(deck({"deck.width": "54 ft"}, make_pack(own, "mndot-2017")))
    assert "overhang" not in figures
    assert shapes(figures["deck-section"], "title")[0].text == "<b>"
    assert "52'-0\" out to out" in labels(figures["deck-section"])


@pytest.mark.parametrize(
    ("change", "said"),
    [
        ("{draw: sketch}", "choose from: deck section"),
        ("{with: {thicknes: deck.thickness}}", "did you mean `thickness`"),
        ("{with: {thickness: deck.thicknes}}", "did you mean `deck.thickness`"),
        ("{with: {thickness: deck.fc}}", "name a provision that gives in"),
    ],
)
def test_a_mistake_in_a_drawing_is_an_error_at_its_line(make_pack, change, said):
    with pytest.raises(InputError, match=said) as raised:
        plans_of(load_rules(make_pack(f"drawings:\n  overhang: {change}", "aashto-8")))
    assert raised.value.problems[0].place.line == 2


@pytest.mark.parametrize(
    ("load", "said"), [("wheel", "= 16 kip, at"), ("line load", "= 1 klf, at")]
)
def test_the_overhang_shows_the_live_load_that_was_used(deck, load, said):
    values = {"deck.overhang": "5 ft", "barrier.continuous": "yes", "overhang.live_load": load}
    assert any(said in each for each in labels(figures_of(deck(values))["overhang"]))


def test_lint_finds_a_mistake_in_a_drawing(run, make_pack):
    result = run("lint", make_pack("drawings: {plan: {draw: sketch}}"))
    assert (result.exit_code, "`sketch`" in result.stdout) == (2, True)


@pytest.mark.parametrize(("bars", "is_within"), [("#5 @ 6 in", True), ("#4 @ 12 in", False)])
def test_the_envelope_reaches_each_design_moment_and_crosses_a_weak_mat(deck, bars, is_within):
    values = {"live_load.method": "strip analysis", "bars.bottom": bars, "bars.top": bars}
    values |= {"deck.top_cover": "2 in", "deck.bottom_cover": "1 in"}
    trace = deck(values | {"deck.future_wearing_surface": "20 psf"}, "aashto-8")
    figure = figures_of(trace)["moment-envelope"]
    lines = shapes(figure, "polyline")
    heights = [y for s in lines if s.get("stroke-width") == "1.80" for _, y in points(s)]
    above, below = (points(s)[0][1] for s in lines if s.get("stroke-dasharray"))
    dots = [float(each.get("cy")) for each in shapes(figure, "circle")]
    assert [min(heights), max(heights)] == pytest.approx(dots, abs=0.2)
    assert [above < min(heights), max(heights) < below] == [is_within] * 2
    assert (trace["positive.flexure"].status == "pass") == is_within


def test_moments_from_a_table_have_no_envelope(deck):
    values = {"deck.top_cover": "2 in", "deck.bottom_cover": "1 in"}
    trace = deck(values | {"deck.future_wearing_surface": "20 psf"}, "aashto-8")
    assert "strip.strength_factors" in trace and "moment-envelope" not in figures_of(trace)


def test_the_section_for_the_plans_is_dimensioned_in_feet_and_inches(deck):
    said = set(labels(figures_of(deck())["overhang-bars"]))
    assert {"3'-6\"", '3" clear', '#5 @ 5", hooked', "5'-7\" min.", '#4 @ 6", 2\'-5" lap'} <= said
    assert "1066.8 mm" in labels(figures_of(deck(), "si")["overhang-bars"])


@pytest.mark.parametrize(
    ("inches", "said"),
    [(40, "3'-4\""), (12, "1'-0\""), (0.5, '1/2"'), (18.38, "1'-6 3/8\""), (23.99, "2'-0\""),
     (12.25, "1'-0 1/4\""), (1.6, '1.6"'), (0, '0"')],
)  # fmt: skip
def test_a_dimension(inches, said):
    assert dimension(inches, read_unit("ft")).replace("\xa0", " ") == said
