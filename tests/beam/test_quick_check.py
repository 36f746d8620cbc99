"""What a quick check rests on: braces that follow the span, closed forms, the remedy and the charts."""

import pytest

from support import assert_displayable, refusal, run
from tekuk.case import compute, read_case
from tekuk.mechanics import NotConverged
from tekuk.mechanics.beam import collapse
from tekuk.page.steps import leading_to
from tekuk.tools.steel.section import catalogue

DEAD, LIVE = {"type": "uniform", "case": "dead", "w": 8}, {"type": "uniform", "case": "live", "w": 6}
FLOOR = {"section": {"name": "WF 300x150"}, "fy": 240, "span": 6000, "self_weight": True, "loads": [DEAD, LIVE]}


def beam(**more):
    return run("beam", **{**FLOOR, **more})


def point(x, P=20, case="live"):
    return {"type": "point", "P": P, "x": x, "case": case}


def chart(result, key):
    return next(figure for figure in result.charts if figure.key == key)


@pytest.mark.parametrize(
    ("span", "spacing", "places"),
    [
        (6000, "none", []),
        (6000, "midspan", [3000]),
        (9000, "midspan", [4500]),
        (6000, "thirds", [2000, 4000]),
        (6000, "2.5 m", [2500, 5000]),
        (6000, 2000, [2000, 4000]),
        (6010, 2000, [2000, 4000]),
        (6000, 7000, []),
    ],
)
def test_regular_braces_are_ties_at_the_top_face(span, spacing, places):
    listed = beam(span=span, braces=[{"x": x, "height": "top", "twist": "none"} for x in places])
    assert beam(span=span, brace_spacing=spacing).values == pytest.approx(listed.values)


def test_listed_braces_stay_in_force_and_a_near_twin_adds_no_fixity():
    both = beam(brace_spacing="midspan", braces=[{"x": 1500}])
    assert both.values == pytest.approx(beam(braces=[{"x": 1500}, {"x": 3000}]).values)
    twin = beam(brace_spacing="midspan", braces=[{"x": 2950}])
    assert twin.values == pytest.approx(beam(braces=[{"x": 2950}]).values)


def test_too_many_regular_braces_are_refused():
    assert refusal("beam", **FLOOR, brace_spacing=100).field == "brace_spacing"


@pytest.mark.parametrize("method", ["LRFD", "ASD"])
@pytest.mark.parametrize("uniform", [[], [DEAD, LIVE]])
@pytest.mark.parametrize(
    ("supports", "places"),
    [
        *((supports, [3000]) for supports in ("simple", "fixed", "propped")),
        ("simple", [2000, 4000]),
        ("cantilever", [6000]),
    ],
)
def test_closed_forms_agree_with_statics(supports, places, uniform, method):
    points = [point(x, case=case) for x in places for case in ("dead", "live", "factored")]
    for loads in filter(None, (uniform + points, uniform)):
        result = beam(supports=supports, loads=loads, self_weight=bool(uniform), method=method)
        by_hand = {step.symbol.rstrip("ua"): step.value for step in result.steps if step.formula}
        largest = max(row[6] for table in result.tables if table.key == "segments" for row in table.cells)
        assert (by_hand["M_"], by_hand["V_"]) == pytest.approx((largest, result.values["Vu"] * 1e3))
        if supports != "propped":
            assert by_hand["delt"] == pytest.approx(result.values["deflection"])


@pytest.mark.parametrize(
    "load",
    [point(1000), point(3000, P=-1, case="dead"), {**LIVE, "end": 3000}, {"type": "end_moments", "left": 9}],
)
def test_other_loads_get_no_closed_form(load):
    assert not [step for step in beam(loads=[DEAD, load]).steps if step.formula and step.symbol in ("M_u", "delta")]


def test_the_way_to_the_moment_runs_from_the_loads():
    result = beam(brace_spacing="midspan")
    Mu = next(quantity for quantity in result.quantities if quantity.key == "Mu")
    steps = {step.symbol: step.value for step in leading_to(Mu, result.steps)}
    # The table's 36.7 kg/m is 0.36 kN/m.
    assert steps["w_u"] == pytest.approx(1.2 * 8.36 + 1.6 * 6, rel=1e-4)
    assert result.values["Mu"] == pytest.approx(steps["w_u"] * 6**2 / 8)
    assert not result.warnings
    assert_displayable(result)


@pytest.mark.parametrize(
    "change",
    [{}, {"brace_spacing": "midspan"}, {"span": 9000, "nonlinear": {"bow": 90, "residual_stress": True}}],
)
def test_the_remedy_is_the_lightest_section_that_passes(change):
    section = beam(**change).find_remedy().action.inputs["section"]
    mended = beam(**change, section=section)
    assert (mended.verdict, mended.find_remedy().action) == ("passed", None)
    lighter = [name for name, size in catalogue().items() if 0.8 < size.A / catalogue()[section["name"]].A < 1]
    assert {beam(**change, section={"name": name}).verdict for name in lighter} == {"failed"}


def test_no_section_is_offered_where_none_passes_or_none_can_be_judged():
    assert beam(span=60_000).find_remedy().action is None
    large = {"format": 1, "tool": "beam", "inputs": {**FLOOR, "brace_spacing": 400, "nonlinear": {}}}
    waiting = compute(read_case(large), defer="long")
    assert waiting.deferred and waiting.find_remedy() is None


def test_the_unasked_curve_reaches_the_peak_of_the_analysis_and_is_no_check():
    unasked, asked = beam(), beam(nonlinear={"residual_stress": True})
    curve = next(trace for trace in chart(unasked, "load_deflection").traces if trace["name"].en == "Nonlinear")
    assert max(curve["y"]) / 1e3 == pytest.approx(asked.values["P_peak"])
    assert "collapse" not in {check.key for check in unasked.checks}
    assert unasked.figure_makers[0]().key == "strength"


def test_an_unasked_curve_that_does_not_converge_says_so(monkeypatch):
    def diverge(*_):
        raise NotConverged

    monkeypatch.setattr(collapse, "trace", diverge)
    assert "did not converge" in str(chart(beam(), "load_deflection").caption)


def test_the_diagrams_mark_their_peaks():
    result = beam(supports="fixed", self_weight=False, loads=[{"type": "uniform", "w": 10}])
    for key, expected in (("moment", [15e6, -30e6]), ("shear", [30e3, -30e3])):  # wL²/24, wL²/12 and wL/2
        (marked,) = (trace for trace in chart(result, key).traces if "text" in trace)
        assert list(marked["y"]) == pytest.approx(expected)
