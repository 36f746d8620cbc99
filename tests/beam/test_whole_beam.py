"""A whole beam: combinations, segments, the exact buckling checks, and the tables that lead elsewhere."""

import random

import pytest

from support import assert_displayable, refusal, run, statuses
from tekuk.tools.beam import TOOL
from tekuk.tools.steel.section import catalogue

UNEQUAL = {"d": 600, "bf": 250, "tw": 8, "tf": 16, "welded": True, "bf_bottom": 150, "tf_bottom": 12}


def uniform(w=10, **more):
    return {"type": "uniform", "w": w, "height": "shear_centre", **more}


def point(P=50, x=3000, **more):
    return {"type": "point", "P": P, "x": x, "height": "shear_centre", **more}


def moments(left, right):
    return {"type": "end_moments", "left": left, "right": right}


def inputs(*loads, **more):
    return {"section": {"name": "WF 400x200x8x13"}, "fy": 240, "span": 6000, "loads": list(loads), **more}


def beam(*loads, **more):
    return run("beam", **inputs(*loads, **more))


def rows(result, key):
    return next(table.cells for table in result.tables if table.key == key)


def lengths(result):
    return [(row[1].en, row[3] - row[2]) for row in rows(result, "segments")]


@pytest.mark.parametrize(
    ("load", "braces", "expected"),
    [
        (moments(50, 50), [], [1.00]),
        (moments(50, 0), [], [1.67]),
        (moments(50, -50), [], [2.27, 2.27]),
        (uniform(), [], [1.14]),
        (point(), [], [1.32]),
        (uniform(), [3000], [1.30, 1.30]),
        (uniform(), [4000, 2000], [1.46, 1.01, 1.46]),
    ],
)
def test_the_usual_values_of_cb(load, braces, expected):
    """AISC 360 equation F1-1, to the two decimals that design tables print."""
    result = beam(load, braces=[{"x": x} for x in braces])
    assert [row[5] for row in rows(result, "segments")] == pytest.approx(expected, abs=0.005)


def test_cb_is_1_for_a_free_tip_and_for_unequal_flanges_in_reverse_curvature():
    tip = point(x=6000)
    assert beam(tip, supports="cantilever").values["Cb"] == 1
    assert beam(tip, supports="cantilever", braces=[{"x": 6000, "twist": "rigid"}]).values["Cb"] == pytest.approx(5 / 3)
    result = beam(moments(50, -50), section=UNEQUAL)
    assert result.values["Cb"] == 1
    assert result.values["Mn"] == run("beam", section=UNEQUAL, fy=240, Lb=6000, Mu=-50).values["Mn"]


@pytest.mark.parametrize(
    ("brace", "top", "bottom"),
    [
        ({}, 2, 1),
        ({"lateral": "none", "twist": "rigid"}, 2, 2),
        ({"height": "bottom"}, 1, 2),
        ({"height": "shear_centre"}, 1, 1),
        ({"lateral": 1e5}, 1, 1),
    ],
)
def test_a_brace_counts_for_the_flange_that_it_holds(brace, top, bottom):
    found = lengths(beam(uniform(), supports="fixed", braces=[{"x": 3000, **brace}]))
    assert found == [("top", 6000 / top)] * top + [("bottom", 6000 / bottom)] * bottom


def test_a_slab_holds_the_top_flange_but_not_the_bottom_one():
    sagging = beam(uniform(), top_flange_held=True)
    assert (sagging.values["Lb"], sagging.values["Mn"], "Mcr" in sagging.values) == (0, sagging.values["Mp"], False)
    uplift = beam(uniform(-10), top_flange_held=True).values
    assert (uplift["Lb"], uplift["Mn"]) == (6000, beam(uniform()).values["Mn"])


@pytest.mark.parametrize(
    ("loads", "method", "w"),
    [
        ([uniform(10)], "LRFD", 10),
        ([uniform(10, case="live")], "LRFD", 16),
        ([uniform(10, case="dead"), uniform(5, case="live")], "LRFD", 20),
        ([uniform(10, case="dead"), uniform(1, case="live")], "LRFD", 14),
        ([uniform(10, case="dead"), uniform(5, case="live")], "ASD", 15),
        ([uniform(10, case="dead"), uniform(-30)], "LRFD", 21),
        ([uniform(10, case="dead"), uniform(-30)], "ASD", 24),
        ([uniform(10, case="dead"), uniform(-8)], "LRFD", 14),
        ([uniform(10, case="live"), uniform(-8)], "LRFD", 16),
        ([uniform(10, case="dead"), uniform(5, case="live"), uniform(-8)], "ASD", 15),
        ([uniform(-10, case="dead"), uniform(30)], "LRFD", 21),
    ],
)
def test_combinations(loads, method, w):
    v = beam(*loads, method=method).values
    assert (v["Mu"], v["Vu"], abs(v["R_left"])) == pytest.approx((w * 36 / 8, 3 * w, 3 * w))


def test_self_weight_is_a_dead_load():
    """The JIS table gives 66.0 kg/m."""
    assert beam(self_weight=True).values["Mu"] == pytest.approx(1.4 * 66.0 * 9.80665e-3 * 36 / 8, rel=1e-3)


def test_deflection_is_checked_in_service():
    loads = uniform(12, case="dead"), uniform(8, case="live")
    v = beam(*loads).values
    assert v["deflection"] == pytest.approx(5 * 20 * 6000**4 / (384 * 2e5 * v["Ix"]))
    assert statuses(beam(*loads, deflection_limit=800))["deflection"] == "passed"
    assert beam(*loads, deflection_limit=900).governing.key == "deflection"
    assert beam(*loads, deflection_limit=900).verdict == "failed"
    assert beam(uniform(20), deflection_limit=900).verdict == "incomplete"


def test_wind_uplift_does_not_hide_the_deflection_under_gravity():
    gravity = uniform(12, case="dead"), uniform(8, case="live")
    result = beam(*gravity, uniform(-10), deflection_limit=900)
    assert result.values["deflection"] == beam(*gravity).values["deflection"]
    assert statuses(result)["deflection"] == "failed"
    assert_displayable(result)


def test_interaction_takes_moment_and_shear_at_the_same_place():
    spread, pointed = (beam(load, code="SNI 03-1729-2002").values for load in (uniform(40), point(120)))
    assert spread["interaction"] < 1.05 * spread["Mu"] / spread["phiMn"]
    assert pointed["interaction"] == pytest.approx(180 / pointed["phiMn"] + 0.625 * 60 / pointed["phiVn"])


def test_a_load_on_the_top_flange_fails_a_beam_that_cb_passes():
    more = {"span": 10000, "deflection_limit": 100}
    centred, on_top = (beam(point(55, 5000, height=height), **more) for height in ("shear_centre", "top"))
    assert (centred.verdict, centred.warnings) == ("passed", ())
    assert statuses(on_top)["lateral_buckling"] == "passed"
    assert (on_top.verdict, on_top.governing.key) == ("failed", "exact_buckling")
    assert any("as on the top flange" in text for text in on_top.to_dict()["assumptions"])
    k_h = next(step.value for step in on_top.steps if step.symbol == "k_h")
    assert on_top.values["Mn_corrected"] == pytest.approx(k_h * on_top.values["Mcr"], rel=0.002)


def test_nothing_passes_above_its_elastic_critical_load():
    rng, buckled = random.Random(0), 0
    for _ in range(25):
        supports, span = rng.choice(("simple", "cantilever", "propped", "fixed")), rng.uniform(6000, 15000)
        brace = {"x": span * rng.choice((0.5, 1)), "height": rng.choice(("top", "bottom"))}
        more = {
            "supports": supports,
            "span": span,
            "braces": [brace],
            "deflection_limit": 10,
            "Cb": rng.choice((None, 3)),
        }
        load = point(1, span * 0.7, height=rng.choice(("top", 900)))
        result = beam({**load, "P": 1.001 * beam(load, **more).values["load_factor_cr"]}, **more)
        assert statuses(result)["elastic_buckling"] == result.verdict == "failed"
        buckled += statuses(result)["lateral_buckling"] == "passed"
    assert buckled, "some of these must be beams that the code's formula alone would pass"


def test_end_fixity_raises_the_critical_moment():
    def Mcr(**ends):
        return beam(uniform(), **ends).values["Mcr"]

    assert Mcr() < Mcr(left_warping="fixed") < Mcr(left_warping="fixed", left_lateral="fixed")
    assert Mcr(right_warping="fixed") == pytest.approx(Mcr(left_warping="fixed"))
    assert Mcr(right_lateral="fixed") == pytest.approx(Mcr(left_lateral="fixed"))


@pytest.mark.parametrize("key", ["floor", "segment", "cantilever"])
def test_the_lightest_sections_are_those_that_pass_on_their_own(key):
    case = {**next(example.inputs for example in TOOL.examples if example.key == key), "nonlinear": None}
    listed = rows(run("beam", **case), "lightest")
    lighter = [name for name, s in catalogue().items() if catalogue()[listed[-1][0]].A >= s.A]
    passing = {name for name in lighter if run("beam", **{**case, "section": {"name": name}}).verdict == "passed"}
    assert {row[0] for row in listed} == passing
    assert [row[1] for row in listed] == sorted(row[1] for row in listed)
    assert listed[0][-1].inputs["section"]["name"] == listed[0][0]


@pytest.mark.parametrize(
    "more",
    [
        {},
        {"method": "ASD"},
        {"code": "SNI 03-1729-2002", "section": {"d": 400, "bf": 200, "tw": 8, "tf": 13, "welded": True, "J": 4e5}},
        {"section": UNEQUAL},
    ],
)
def test_reactions_and_point_loads_open_in_web_bearing(more):
    forces = rows(beam(point(90, 2000), **more), "forces")
    assert [row[2] for row in forces] == pytest.approx([60e3, 30e3, 90e3])
    for row, distance in zip(forces, (50, 50, 2000), strict=True):
        action = row[-1]
        assert action.inputs["distance_from_end"] == distance
        assert run(action.tool, **action.inputs).governing.demand == pytest.approx(row[2])


def sent(*loads, **more):
    """The inputs of each button, once web bearing has accepted them."""
    cases = [row[-1].inputs for row in rows(beam(*loads, **more), "forces")]
    assert all(run("web_bearing", **case).governing for case in cases)
    return cases


@pytest.mark.parametrize(
    ("more", "expected"),
    [
        ({}, ("unbraced", 6000, 120)),
        ({"braces": [{"x": 2000}]}, ("unbraced", 6000, 120)),
        ({"braces": [{"x": 2000, "height": "bottom"}]}, ("unbraced", 6000, 120)),
        ({"braces": [{"x": 3500, "twist": "rigid"}]}, ("unbraced", 3500, 120)),
        ({"braces": [{"x": 2000, "twist": 500}]}, ("unbraced", 6000, 120)),
        ({"braces": [{"x": 2000, "twist": "rigid"}]}, ("braced", None, None)),
        ({"braces": [{"x": 2000, "height": "bottom"}], "top_flange_held": True}, ("braced", None, None)),
        ({"supports": "cantilever"}, ("unbraced", 4000, 0)),
    ],
)
def test_web_bearing_is_told_how_the_force_is_braced(more, expected):
    *reactions, load = sent(point(90, 2000), **more)
    assert {case["bracing"] for case in reactions} == {"braced"}
    assert tuple(map(load.get, ("bracing", "Lb", "Mu"))) == expected


def test_a_load_beside_a_support_is_not_sent_as_an_end_that_can_twist():
    assert sent(point(x=150))[-1]["bracing"] == "braced"


def test_web_bearing_is_told_which_flanges_are_pushed_or_pulled():
    cases = sent(point(x=0), point(x=2000), point(x=4000, height="bottom"), section=UNEQUAL)
    assert [(case["force"], case.get("flange")) for case in cases] == [
        ("compression", "bottom"),
        ("compression", "bottom"),
        ("pair", None),
        ("compression", "top"),
        ("tension", "bottom"),
    ]


@pytest.mark.parametrize(
    ("case", "field"),
    [
        (inputs(), "loads"),
        (inputs(point(x=0)), "loads"),
        (inputs(point(x=6001)), "loads[0].x"),
        (inputs(uniform(start=3000, end=2000)), "loads[0].end"),
        (inputs(moments(5, 5), supports="propped"), "loads[0].left"),
        (inputs(moments(0, 5), supports="fixed"), "loads[0].right"),
        (inputs(uniform(), braces=[{"x": 7000}]), "braces[0].x"),
        (inputs(uniform(), braces=[{"x": 3000, "lateral": "none"}]), "braces[0].lateral"),
        (inputs(uniform(), supports="cantilever", left_lateral="free"), "left_lateral"),
        (inputs(uniform(), supports="cantilever", right_warping="fixed"), "right_warping"),
        (inputs(uniform(), Lb=3000), "Lb"),
    ],
)
def test_refusals(case, field):
    assert refusal("beam", **case).field == field
