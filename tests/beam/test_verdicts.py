"""Beams that must not pass, each beside the sound neighbour that must."""

import math

import pytest

from beam.members import check
from beam.overrating import SECTIONS, overrating, population, under_uniform_moment, welded
from properties import quick
from support import assert_displayable, run, statuses, warned
from tekuk.kit.text import Style, render
from tekuk.mechanics.beam.statics import Statics
from tekuk.standards.sni1729.exact_buckling import HighLoads
from tekuk.tools.beam.member.span import Combination

OLD = "SNI 03-1729-2002"
WF350 = {"section": {"name": "WF 350x175x7x11"}, "fy": 240, "top_flange_held": True}
WF400 = {"section": {"name": "WF 400x200x8x13"}, "fy": 240}
DEEP = {"section": welded(600, 180, 8, 12), "fy": 240, "span": 4000}


def uniform(w, case="factored", **more):
    return {"type": "uniform", "w": w, "case": case, **more}


def point(P, x, case="factored", **more):
    return {"type": "point", "P": P, "x": x, "case": case, **more}


def moments(left, right, case="factored"):
    return {"type": "end_moments", "left": left, "right": right, "case": case}


def beam(base, *loads, **more):
    result = run("beam", **{**base, "loads": list(loads), **more})
    assert_displayable(result)
    return result


# Loads that relieve. The expected moments are by statics.


def test_a_relieving_live_end_moment_may_be_absent():
    loads = uniform(10, "dead"), uniform(10, "live"), moments(0, -45, "dead"), moments(0, -45, "live")
    more = {"span": 8000, "braces": [{"x": 6000, "twist": "rigid"}]}
    result = beam(WF350, *loads, **more)
    assert result.values["Mu"] == pytest.approx((28 * 4 - 54 / 8) ** 2 / (2 * 28))
    assert result.verdict == "failed"
    assert "1.2D + 1.6L without load 4" in result.to_dict()["checks"][0]["note"]
    assert beam(WF350, uniform(7, "dead"), *loads[1:], **more).verdict == "passed"


def test_a_factored_load_beside_dead_and_live_ones_may_be_absent():
    result = beam(WF350, uniform(18, "dead"), uniform(15, "live"), moments(-50, 0), span=6000)
    assert (result.values["Mu"], result.verdict) == (pytest.approx(45.6 * 36 / 8), "failed")
    assert "Mcr" in result.values, "of the pattern that compresses the free flange"


@pytest.mark.parametrize("self_weight", [False, True])
def test_factored_loads_alone_act_together_and_the_result_says_so(self_weight):
    result = beam(WF350, uniform(45.6), moments(-50, 0), span=6000, self_weight=self_weight, deflection_limit=200)
    assert result.verdict == "passed"
    assert "loads" in dict(result.blanks)
    assert "loads" not in dict(beam(WF350, uniform(10), point(10, 2000), span=6000).blanks)


@pytest.mark.parametrize(("method", "w"), [("LRFD", 1.6 * 3.9 - 0.9 * 3), ("ASD", 3.9 - 0.6 * 3)])
def test_dead_load_that_relieves_counts_at_its_least(method, w):
    more = {"section": {"name": "WF 250x125x6x9"}, "span": 9000, "method": method}
    result = beam(WF350, uniform(3, "dead"), uniform(-3.9, "live"), **more)
    assert (result.values["Mu"], result.verdict) == (pytest.approx(w * 81 / 8), "failed")
    assert beam(WF350, uniform(3, "dead"), uniform(-2, "live"), **more).verdict == "passed"


def test_factored_end_moments_do_not_relieve_the_deflection():
    loads = uniform(8, "dead"), uniform(3, "live"), moments(-129.6, -129.6)
    result = beam(WF350, *loads, span=12000, deflection_limit=360)
    assert result.values["deflection"] == pytest.approx(5 * 11 * 12000**4 / (384 * 2e5 * result.values["Ix"]))
    assert statuses(result)["deflection"] == "failed"


def test_a_factored_load_cannot_hide_a_deflection_that_fails_without_it():
    more = {"span": 8000, "deflection_limit": 500}
    assert statuses(beam(WF350, uniform(10, "dead"), uniform(1), **more))["deflection"] == "failed"
    undecided = beam(WF350, uniform(5, "dead"), uniform(4.5), **more)
    assert (undecided.verdict, undecided.next_step.field) == ("incomplete", "loads")
    assert beam(WF350, uniform(5, "dead"), uniform(4.5 / 1.6, "live"), **more).verdict == "passed"


def test_a_hanging_live_load_cannot_be_counted_on_to_steady_the_beam():
    alone = beam(WF400, point(40, 5000, "dead"), span=10000)
    steadied = beam(WF400, point(40, 5000, "dead"), point(10, 5000, "live", height=-5000), span=10000)
    assert check(steadied, "exact_buckling").ratio == pytest.approx(check(alone, "exact_buckling").ratio)


def test_forty_rows_are_superposed_and_not_enumerated(monkeypatch):
    solved, solve = [], Statics.__init__
    monkeypatch.setattr(Statics, "__init__", lambda *args: solved.append(solve(*args)))
    loads = [point(5 * (-1) ** n, 150 + 195 * n, "live") for n in range(40)]
    result = quick("beam", {**WF400, "span": 8000, "loads": loads})
    assert len(solved) < 3 * 40
    assert result.values["R_left"] == pytest.approx(1.6 * sum(5 * (1 - load["x"] / 8000) for load in loads[::2]))


# Exact buckling


@pytest.mark.parametrize(
    ("base", "load", "sound"),
    [
        (DEEP, uniform(148), uniform(110)),
        ({"section": {"name": "WF 600x200x11x17"}, "fy": 240, "span": 5000}, point(405, 2500), point(300, 2500)),
    ],
)
def test_a_beam_that_the_nonlinear_model_collapses_fails_without_it(base, load, sound):
    more = {"at_supports": "web", "at_loads": "web"}
    collapsed = beam(base, load, **more, nonlinear={"residual_stress": True})
    assert collapsed.values["M_peak"] < collapsed.values["Mu"]
    assert (statuses(collapsed)["lateral_buckling"], statuses(collapsed)["exact_buckling"]) == ("passed", "failed")
    assert beam(base, sound, **more).verdict == "passed"


@pytest.mark.parametrize("family", SECTIONS)
def test_collapse_is_overrated_no_more_than_under_uniform_moment(family):
    section, beams = next(found[1:] for found in population(4) if found[0] == family)
    assert max(filter(None, map(overrating, beams))) <= under_uniform_moment(section, (0.7, 0.85, 1.0))


H300 = {"section": {"name": "H 300x300x10x15"}, "fy": 240}
OVERHANGS = {"span": 7200, "supports_at": [830, 6370]}


@pytest.mark.parametrize(
    ("base", "loads", "more"),
    [
        (WF400, [point(1, 2683)], {"span": 5366, "supports": "fixed"}),
        (WF400, [point(5, 0), point(6, 3600), point(5, 7200)], OVERHANGS),
        (H300, [point(1, 3000, height=300)], {"span": 6000, "supports": "fixed"}),
        (H300, [point(1, 2838, height=450)], {"span": 5676, "supports": "propped"}),
        (H300, [point(-1, 3000, height=-300)], {"span": 6000, "supports": "fixed"}),
    ],
)
def test_a_high_load_near_lr_is_overrated_no_more_than_uniform_moment(base, loads, more, monkeypatch):
    inputs, allowed = {**base, "loads": loads, **more}, under_uniform_moment(base["section"], (0.85, 1.0))
    assert overrating(inputs) <= allowed
    monkeypatch.setattr(Combination, "high_loads", HighLoads())
    assert overrating(inputs) > allowed, "so this beam needs the factor"


def height_factor(*loads, **more):
    return next(step.value for step in beam(WF400, *loads, **more).steps if step.symbol == "k_h")


def test_height_costs_nothing_where_no_load_tips_a_slender_span():
    assert height_factor(uniform(5), span=6000) < 1
    assert height_factor(uniform(5), span=1500) == 1
    assert height_factor(uniform(5), span=20000) == 1
    assert height_factor(uniform(5, height="shear_centre"), span=6000) == 1
    assert height_factor(uniform(5, height="bottom"), span=6000) == 1
    assert height_factor(uniform(-5), span=6000) == 1
    assert height_factor(uniform(5), span=12000, supports="fixed", top_flange_held=True) == 1


def test_the_height_factor_has_no_jump():
    def at(load):
        return height_factor(load, span=6000)

    assert at(uniform(5, height=0.5)) == pytest.approx(1, abs=1e-5)
    assert at(uniform(5, w_end=-0.001)) == pytest.approx(at(uniform(5, w_end=0.001)), abs=1e-4)
    assert at(uniform(-5, height="bottom")) == pytest.approx(at(uniform(5)))


def test_under_uniform_moment_the_exact_strength_is_the_standard_s():
    for span in (1500, 4000, 9000):
        v = beam(WF400, moments(50, 50), span=span).values
        assert v["Mn_corrected"] == pytest.approx(v["Mn"], rel=0.002)


def test_an_ordinary_moment_gradient_keeps_nearly_all_of_the_standard_s_strength():
    for loads, braces in (([moments(50, 0)], []), ([uniform(10)], [{"x": 3000}])):
        v = beam(WF400, *loads, span=6000, braces=braces).values
        assert v["Mn_corrected"] > 0.97 * v["Mn"]


def test_a_typed_cb_does_not_reach_the_exact_strength():
    more = {"span": 4000, "supports": "cantilever", "deflection_limit": 120}
    results = [beam(WF400, point(55, 4000), **more, Cb=Cb) for Cb in (None, 0.5, 2.5)]
    assert len({result.values["Mn_corrected"] for result in results}) == 1
    assert {result.verdict for result in results} == {"failed"}
    assert beam(WF400, point(50, 4000), **more, Cb=2.5).verdict == "passed"


def test_a_pass_that_rests_on_a_typed_cb_needs_the_nonlinear_analysis():
    load, more = uniform(23, height="bottom"), {"span": 8000, "deflection_limit": 200}
    assert beam(WF400, load, **more).verdict == "failed"
    typed = beam(WF400, load, **more, Cb=1.5)
    assert (typed.verdict, typed.next_step.field) == ("incomplete", "nonlinear")
    refuted = beam(WF400, load, **more, Cb=1.5, nonlinear={"residual_stress": True})
    assert (refuted.verdict, refuted.governing.key) == ("failed", "collapse")


def test_the_nonlinear_analysis_can_confirm_a_typed_cb():
    """Ends that are fixed in plan halve the effective length, which the standard's Cb does not know."""
    ends = {f"{end}_{way}": "fixed" for end in ("left", "right") for way in ("lateral", "warping")}
    load, more = uniform(23, height="shear_centre"), {"span": 8000, "deflection_limit": 200, **ends}
    assert beam(WF400, load, **more).verdict == "failed"
    assert beam(WF400, load, **more, Cb=1.5).verdict == "incomplete"
    assert beam(WF400, load, **more, Cb=1.5, nonlinear={"residual_stress": True}).verdict == "passed"


def test_a_cantilever_names_the_blank_fixity_of_its_root():
    def blanks(**more):
        return {field for field, _ in beam(WF400, point(10, 3000), span=3000, **more).blanks if "left" in field}

    assert blanks(supports="cantilever") == {"left_lateral", "left_warping"}
    assert blanks(supports="cantilever", left_lateral="fixed") == {"left_warping"}
    assert blanks(supports="cantilever", left_warping="free") == {"left_lateral"}
    line = dict(beam(WF400, point(10, 3000), span=3000, supports="cantilever").blanks)["left_lateral"]
    assert "cannot rotate in plan" in render(line, Style())


@pytest.mark.parametrize("supports", ["simple", "cantilever", "propped", "fixed"])
def test_any_other_blank_fixity_is_free(supports):
    ends = ("right",) if supports == "cantilever" else ("left", "right")
    free = {f"{end}_{way}": "free" for end in ends for way in ("lateral", "warping")}
    blank, typed = (beam(WF400, uniform(5), span=5000, supports=supports, **more) for more in ({}, free))
    assert blank.values["Mcr"] == typed.values["Mcr"]


@pytest.mark.parametrize(
    ("section", "span", "load", "cause"),
    [
        (welded(600, 180, 8, 12), 4000, uniform(50), "distortion of the web"),
        (welded(500, 300, 8, 10), 9000, moments(50, 50), "local buckling of the flange"),
        (welded(1000, 300, 8, 20), 9000, moments(50, 50), "local buckling of the web"),
        (welded(300, 200, 4, 14), 1200, point(50, 600, height="shear_centre"), "shear failure"),
        (welded(400, 200, 8, 13), 6000, point(50, 3000), None),
    ],
)
def test_the_peak_says_when_it_is_too_high(section, span, load, cause):
    """CalculiX solids are 4.6 % under the peak of the first, and within 0.5 % of the last."""
    result = beam({"section": section, "fy": 240}, load, span=span, nonlinear={})
    note = next(step.note for step in result.steps if step.symbol in ("M_peak", "M_limit"))
    assert (note is not None, warned(result, cause or "too high")) == (bool(cause),) * 2


# The web

GIRDER = {"section": welded(900, 300, 6, 20), "fy": 240, "span": 8000, "braces": [{"x": 4000, "twist": "rigid"}]}


def test_the_web_under_a_load_is_checked_in_the_beam():
    """AISC 360 equation J10-2."""
    result = beam(GIRDER, point(550, 4000))
    assert (result.verdict, result.governing.key) == ("failed", "concentrated_forces")
    assert result.governing.ratio == pytest.approx(550e3 / (240 * 6 * (5 * 20 + 100)))
    assert beam(GIRDER, point(280, 4000)).verdict == "passed"


@pytest.mark.parametrize("detail", ["stiffened", "web"])
def test_stiffeners_or_web_connections_lead_to_a_pass(detail):
    for one in ("at_supports", "at_loads"):
        assert beam(GIRDER, point(550, 4000), **{one: detail}).verdict == "failed"
    result = beam(GIRDER, point(550, 4000), at_supports=detail, at_loads=detail)
    assert result.verdict == "passed"
    assert ("bearing_stiffeners" in statuses(result)) == (detail == "stiffened")


@pytest.mark.parametrize("more", [{}, {"code": OLD}, {"method": "ASD"}, {"top_flange_held": True}])
@pytest.mark.parametrize("load", [point(90, 2000), point(-90, 2000), point(90, 2000, height="bottom"), point(90, 20)])
def test_each_force_has_the_ratio_that_web_bearing_gives_it(load, more):
    table = next(table for table in beam(WF400, load, span=9000, **more).tables if table.key == "forces")
    for *_, ratio, label, action in table.cells:
        theirs = run(action.tool, **action.inputs)
        assert next(found.ratio for found in theirs.checks if found.label == label) == pytest.approx(ratio, rel=1e-5)


def test_stiffeners_do_not_cure_sidesway_but_a_brace_or_a_slab_does():
    more = {"span": 14000, "at_loads": "stiffened", "deflection_limit": 100}
    ties = [{"x": x} for x in (3500, 7000, 10500)]
    assert beam(WF400, point(60, 7000), **more, braces=ties).governing.key == "concentrated_forces"
    assert beam(WF400, point(60, 7000), **more, braces=[*ties, {"x": 7000, "twist": "rigid"}]).verdict == "passed"
    assert beam(WF400, point(60, 7000), **more, top_flange_held=True).verdict == "passed"


def test_a_load_in_two_halves_or_as_a_short_strip_presses_the_web_as_hard():
    ways = [point(400, 4000)], [point(200, 4000), point(200, 4001)], [uniform(4000, start=3950, end=4050)]
    found = [check(beam(GIRDER, *loads, at_supports="web"), "concentrated_forces").ratio for loads in ways]
    assert found == pytest.approx([found[0]] * 3, rel=0.002)


def test_a_bearing_must_be_k_long_and_a_blank_one_is_named():
    assert statuses(beam(WF400, uniform(5), span=5000, bearing_length=28))["bearing_length"] == "failed"
    assert beam(WF400, uniform(5), span=5000, bearing_length=29).verdict == "passed"
    assert "bearing_length" in dict(beam(WF400, uniform(5), span=5000).blanks)


def test_round_off_in_k_fails_a_bearing_in_neither_calculator():
    steel = {"section": {"d": 300, "bf": 150, "tw": 6.5, "tf": 9.3, "r": 12.4}, "fy": 240}
    assert 9.3 + 12.4 > 21.7
    for N, fails in ((21.7, False), (21.69, True)):
        there = run("web_bearing", **steel, N=N, distance_from_end=N / 2, Ru=5)
        here = beam(steel, uniform(2), span=4000, bearing_length=N)
        assert [statuses(result).get("bearing_length") == "failed" for result in (here, there)] == [fails] * 2


def test_a_segment_warns_when_its_shear_would_crush_the_web_as_a_reaction():
    heavy, light = (run("beam", **WF400, Lb=0, Mu=100, Vu=Vu) for Vu in (400, 200))
    assert warned(heavy, "end reaction") and not light.warnings
    assert run(heavy.actions[0].tool, **heavy.actions[0].inputs).verdict == "failed"


# The 2002 edition's webs, and the steel


@pytest.mark.parametrize(("a", "kn", "verdict"), [(3700, 5, "failed"), (3600, 5 + 5 / 9, "passed")])
def test_stiffeners_far_apart_add_no_shear_strength(a, kn, verdict):
    girder = {"code": OLD, "section": welded(1240, 350, 8, 20), "fy": 240, "Lb": 3000}
    result = run("beam", **girder, Mu=500, Vu=375, stiffener_spacing=a)
    assert result.values["phiVn"] * 1e3 == pytest.approx(0.9 * 0.9 * 9600 * kn * 2e5 / 150**2)
    assert result.verdict == verdict


@pytest.mark.parametrize(("a_h", "most"), [(1.4, 7.07), (0.85, 7.07 / 0.85), (0.5, 9.55)])
def test_a_stiffened_web_has_a_least_thickness(a_h, most):
    """8.7.4, unconfirmed."""
    for share, status in ((0.99, "passed"), (1.01, "failed")):
        section = welded(1850, 450, 1800 / (share * most * math.sqrt(2e5 / 240)), 25)
        found = check(run("beam", code=OLD, section=section, fy=240, Lb=0, stiffener_spacing=1800 * a_h), "proportions")
        assert (found.status, found.clause.confirmed) == (status, False)


@pytest.mark.parametrize(
    ("fy", "code", "verdict"), [(410, OLD, "passed"), (420, OLD, "incomplete"), (420, "SNI 1729:2020", "passed")]
)
def test_a_yield_stress_above_the_standard_s_grades_cannot_pass(fy, code, verdict):
    assert run("beam", **{**WF400, "fy": fy}, code=code, Lb=0, Mu=100, Vu=50).verdict == verdict


def test_a_segment_names_a_blank_shear_and_asks_for_a_blank_moment():
    assert "Vu" in dict(run("beam", **WF400, Lb=0, Mu=100).blanks)
    assert run("beam", **WF400, Lb=0, Vu=100).next_step.field == "Mu"
    assert run("beam", **WF400, Lb=0, Vu=100, Mu=0).verdict == "passed"
