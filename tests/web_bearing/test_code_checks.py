"""Expected numbers are the standards' formulas worked out for WF 400x200x8x13: k = 29, h = 342, fy = 240."""

import math
import random

import pytest

from support import assert_agrees, assert_displayable, assert_working_holds, refusal, run, statuses, warned
from tekuk.case import compute, read_case
from tekuk.kit.text import Style, render
from tekuk.tools.steel.section import catalogue
from tekuk.tools.web_bearing import TOOL
from tekuk.tools.web_bearing.references import REFERENCES

BEAM = {"section": {"name": "WF 400x200x8x13"}, "fy": 240, "N": 100, "distance_from_end": 1000}
GIRDER = {"d": 900, "bf": 300, "tw": 8, "tf": 20, "welded": True}
OLD = "SNI 03-1729-2002"


def bearing(**inputs):
    return run("web_bearing", **BEAM | inputs)


def capacities(**inputs):
    return {check.key: check.capacity / 1e3 for check in bearing(**inputs).checks if check.capacity}


def offers(result):
    """The remedy's change, then those of the buttons."""
    remedy = result.find_remedy and result.find_remedy()
    return [remedy.action, *result.actions] if remedy else list(result.actions)


@pytest.mark.parametrize("group", [group for group in REFERENCES if not group.slow], ids=lambda group: group.title.en)
def test_references(group):
    for reference in group.references:
        assert_agrees(reference)


@pytest.mark.parametrize("example", TOOL.examples, ids=lambda example: example.key)
def test_examples_can_be_shown(example):
    result = compute(read_case({"format": 1, "tool": "web_bearing", "inputs": example.inputs}), defer=True)
    assert_working_holds(result)
    assert_displayable(result)
    assert bool(result.deferred) == bool(result.downloads) == ("nonlinear" in example.inputs)


def test_the_governing_limit_state_is_chosen_after_phi():
    result = bearing(N=150, Ru=540, bracing="braced")
    assert result.values["Rn_yield"] < result.values["Rn_crippling"] == result.values["Rn"]
    assert (result.verdict, result.governing.key) == ("failed", "crippling")
    assert result.values["R_design"] == pytest.approx(523.323)  # pyaisc360
    assert bearing(N=150, Ru=523, Vu=300, bracing="braced").verdict == "passed"


@pytest.mark.parametrize(
    ("x", "yielding", "crippling"),
    [(401, 470.4, 615.905), (400, 331.2, 615.905), (200, 331.2, 615.905), (199, 331.2, 313.411)],
)
def test_yielding_turns_to_the_end_rule_at_d_and_crippling_below_half_of_it(x, yielding, crippling):
    values = bearing(distance_from_end=x).values
    assert (values["Rn_yield"], values["Rn_crippling"]) == pytest.approx((yielding, crippling), rel=1e-5)
    assert ("Rn_yield_1to3" in values) == (x > 400)


def test_the_proposal_takes_no_part_in_the_verdict():
    result = bearing(N=65, Ru=410, bracing="braced")
    assert result.values["Rn_yield_1to3"] > 410
    assert statuses(result)["yield"] == "failed"


@pytest.mark.parametrize(
    ("inputs", "key", "phi", "omega"),
    [
        ({"force": "tension"}, "flange_bending", 0.90, 1.67),
        ({}, "yield", 1.00, 1.50),
        ({}, "crippling", 0.75, 2.00),
        ({"bracing": "unbraced", "Lb": 6000}, "sidesway", 0.85, 1.76),
        ({"force": "pair"}, "buckling", 0.90, 1.67),
    ],
)
def test_factors(inputs, key, phi, omega):
    Rn = bearing(**inputs).values[f"Rn_{key}"]
    assert capacities(**inputs)[key] == pytest.approx(phi * Rn)
    assert capacities(method="ASD", **inputs)[key] == pytest.approx(Rn / omega)


def test_the_2002_standard_has_its_own_constants_and_one_phi():
    new, old = bearing(force="pair").values, capacities(code=OLD, force="pair")
    assert old["yield"] == pytest.approx(0.9 * 470.4)
    assert old["crippling"] == pytest.approx(0.9 * new["Rn_crippling"] * 0.79 / 0.80)
    assert old["buckling"] == pytest.approx(0.9 * new["Rn_buckling"] * 24.08 / 24)
    assert capacities(code=OLD, force="tension")["flange_bending"] == pytest.approx(0.9 * 253.5)
    for N, peer in ((60, 275.209), (150, 367.983)):
        end = capacities(code=OLD, N=N, distance_from_end=N / 2)
        assert end["crippling"] == pytest.approx(0.9 * peer * 0.39 / 0.40, rel=1e-5)
        assert end["yield"] == pytest.approx(0.9 * (72.5 + N) * 1.92)


def test_2002_clauses_are_flagged_and_sidesway_is_cited_from_2020():
    checks = {check.key: check for check in bearing(code=OLD, bracing="unbraced", Lb=6000).checks}
    assert not checks["yield"].clause.confirmed
    assert str(checks["sidesway"].clause) == "SNI 1729:2020 J10.4"
    assert warned(bearing(code=OLD, force="pair", distance_from_end=50), "halves")
    assert not warned(bearing(code=OLD, force="pair"), "halves")


def test_every_step_with_a_2002_constant_is_flagged():
    steps = bearing(code=OLD, Ru=600, stiffener={"width": 90, "thickness": 10}).steps
    flagged = {step.symbol for step in steps if step.clause and not step.clause.confirmed}
    assert {"R_n", "R_dy", "R_dc", "R_s", "R_n_req", "R_0", "N_y", "N_c"} <= flagged


@pytest.mark.parametrize(
    ("inputs", "checked"),
    [
        ({"bracing": "braced"}, {"yield", "crippling"}),
        ({"bracing": "braced", "force": "pair"}, {"yield", "crippling", "buckling"}),
        ({"force": "tension", "B": 30}, {"yield", "flange_bending"}),
        ({"force": "tension", "B": 29}, {"yield"}),
        ({"bracing": "unbraced", "Lb": 5020}, {"yield", "crippling"}),  # (h/tw)/(Lb/bf) is 1.7 at 5029
        ({"bracing": "unbraced", "Lb": 5040}, {"yield", "crippling", "sidesway"}),
        ({"bracing": "unbraced", "Lb": 3710, "flange_held": True}, {"yield", "crippling"}),  # and 2.3 at 3717
        ({"bracing": "unbraced", "Lb": 3730, "flange_held": True}, {"yield", "crippling", "sidesway"}),
    ],
)
def test_which_limit_states_apply(inputs, checked):
    found = statuses(bearing(Ru=10, **inputs))
    for key in ("flange_bending", "yield", "crippling", "sidesway", "buckling"):
        assert found[key] == ("passed" if key in checked else "not_applicable")


def test_sidesway_takes_the_lower_coefficient_unless_the_moment_is_known_to_be_below_yield():
    def Rn(**inputs):
        return bearing(bracing="unbraced", Lb=6000, **inputs).values["Rn_sidesway"]

    assert Rn(Mu=280) == 2 * Rn() == 2 * Rn(Mu=290)  # My is 284.5 kN.m
    assert Rn(Mu=185, method="ASD") == 2 * Rn(Mu=195, method="ASD")


def test_nothing_passes_until_the_bracing_is_stated():
    assert bearing(Ru=100).verdict == "incomplete"
    assert bearing(Ru=100, **bearing(Ru=100).actions[0].inputs).verdict == "passed"
    assert bearing().verdict == "no_demand"
    assert not {"ratio", "N_required", "t_plate_required"} & bearing(B=200).values.keys()


def test_an_end_reaction_needs_a_length_of_k_and_restraint_against_twist():
    end = {"distance_from_end": 20, "Ru": 50}
    assert statuses(bearing(N=28, **end))["bearing_length"] == "failed"
    assert statuses(bearing(N=29, **end))["bearing_length"] == "passed"
    assert "bearing_length" not in statuses(bearing(N=0))
    free = {"N": 40, "bracing": "unbraced", "Lb": 2000, **end}
    assert statuses(bearing(**free))["unframed_end"] == "failed"
    assert bearing(**free, **offers(bearing(**free))[-1].inputs).verdict == "passed"


def test_a_bearing_as_long_as_the_beam_is_deep_is_still_an_end_reaction():
    flush = {"N": 400, "distance_from_end": 200}
    free = {"Ru": 300, "bracing": "unbraced", "Lb": 3000, **flush}
    assert statuses(bearing(**free))["unframed_end"] == "failed"
    assert bearing(**free, **offers(bearing(**free))[-1].inputs).verdict == "passed"
    assert bearing(**free | {"distance_from_end": 275}).verdict == "passed"
    # It leaves as shear to one side only: 0.6 fy d tw is 460.8 kN.
    assert [bearing(Ru=Ru, bracing="braced", **flush).verdict for Ru in (460, 462)] == ["passed", "failed"]


def test_warnings_about_the_position_of_a_long_bearing():
    assert warned(bearing(distance_from_end=0), "less than N/2")
    assert warned(bearing(N=400, distance_from_end=200), "end rule too")
    assert not bearing(distance_from_end=50).warnings


def test_the_length_needed_brings_the_worst_ratio_to_one():
    rng, tried = random.Random(1), 0
    for _ in range(60):
        edition = rng.choice(({"code": OLD}, {"method": "ASD"}, {}))
        case = {"section": {"name": rng.choice(list(catalogue()))}, "bracing": "braced", **edition}
        case["distance_from_end"] = rng.choice((40, 120, 300, 2000))
        case["Ru"] = bearing(**case).values["R_design"] * rng.uniform(0.7, 1.6)
        values = bearing(**case).values
        if values["N_required"] > values["k"]:
            tried += 1
            assert bearing(N=values["N_required"], **case).values["ratio"] == pytest.approx(1)
    assert tried > 30


def test_a_longer_bearing_is_offered_only_where_it_cures():
    case = {"distance_from_end": 50, "Ru": 280, "bracing": "braced"}
    lengthen = offers(bearing(**case))[0].inputs
    assert lengthen["distance_from_end"] == lengthen["N"] / 2
    assert bearing(**case | lengthen).verdict == "passed"
    assert "N_required" not in bearing(force="pair", Ru=300).values


def test_plate_thickness_and_concrete():
    case = {"N": 150, "B": 200, "Ru": 220, "distance_from_end": 75, "bracing": "braced"}
    # A strip 1 mm wide: its moment is q n^2/2, and its strength 0.9 fy t^2/4.
    t = math.sqrt(220e3 / (150 * 200) * 71**2 / 2 * 4 / (0.9 * 240))
    assert bearing(**case).values["t_plate_required"] == pytest.approx(t)
    assert statuses(bearing(plate={"t": 1.001 * t}, **case))["plate"] == "passed"
    assert statuses(bearing(plate={"t": 0.999 * t}, **case))["plate"] == "failed"
    assert bearing(plate={"fy": 480}, **case).values["t_plate_required"] == pytest.approx(t / math.sqrt(2))
    assert statuses(bearing(**case | {"B": 58}))["plate"] == "not_applicable"
    weak = bearing(plate={"fc": 10}, **case)
    assert (weak.verdict, weak.governing.key) == ("failed", "concrete")
    assert weak.values["N_required"] == pytest.approx(220e3 / (0.65 * 0.85 * 10 * 200))


def test_stiffeners_add_their_clipped_area_and_act_as_a_column():
    pair = {"width": 90, "thickness": 10}
    found = capacities(stiffener=pair)
    assert found["yield"] == pytest.approx(470.4 + 0.9 * 0.24 * 2 * (90 - 16) * 10)
    assert found["stiffener_column"] == pytest.approx(0.9 * 0.24 * (1800 + 25 * 64))
    assert capacities(stiffener=pair, distance_from_end=50)["stiffener_column"] == pytest.approx(0.216 * (1800 + 768))
    assert "stiffener_column" not in capacities(stiffener=pair, force="tension")
    assert bearing(stiffener=pair, Ru=600).values["stiffener_force"] == pytest.approx(600 - 0.75 * 615.905, rel=1e-5)


def test_the_strip_of_web_shrinks_as_it_meets_the_end():
    stocky = {"section": {"name": "H 200x200x8x12"}, "stiffener": {"width": 90, "thickness": 10}}
    thick = stocky | {"section": {"d": 200, "bf": 200, "tw": 12, "tf": 12}}
    assert capacities(distance_from_end=120, **stocky)["stiffener_column"] == pytest.approx(0.216 * (1800 + 200 * 8))
    assert capacities(distance_from_end=120, **thick)["stiffener_column"] == pytest.approx(0.216 * (1800 + 240 * 12))


def test_a_narrow_bearing_loads_only_part_of_a_wide_stiffener():
    case = {"stiffener": {"width": 95, "thickness": 12}, "Ru": 800, "Vu": 400, "bracing": "braced"}
    # B = 40 spreads to 20 + 2.5 x 13 from the web's centre line, and the fillet ends 4 + 16 from it.
    assert capacities(B=40, **case)["yield"] == pytest.approx(470.4 + 0.9 * 0.24 * 2 * 32.5 * 12)
    assert [bearing(B=B, **case).verdict for B in (40, 200)] == ["failed", "passed"]
    assert capacities(B=200, **case)["yield"] == capacities(**case)["yield"]
    filleted = {"section": {"name": "WF 400x200x8x13", "r": 40}, "B": 10}
    assert capacities(**filleted, **case)["yield"] == capacities(**filleted)["yield"]


def test_slender_stiffeners_buckle_by_E3():
    area, inertia = 2 * 50 * 10 + 200 * 8, (10 * 108**3 + 190 * 8**3) / 12
    Fe = math.pi**2 * 200e3 / (0.75 * 860) ** 2 * inertia / area
    found = capacities(section=GIRDER, stiffener={"width": 50, "thickness": 10})
    assert found["stiffener_column"] == pytest.approx(0.9 * 0.658 ** (240 / Fe) * 0.24 * area)


@pytest.mark.parametrize(
    ("width", "thickness", "fy", "status"),
    [(63, 6.5, 240, "passed"), (62, 8, 240, "failed"), (70, 6, 240, "failed"), (95, 7, 410, "failed")],
)
def test_stiffener_proportions(width, thickness, fy, status):
    pair = {"width": width, "thickness": thickness, "fy": fy}
    assert statuses(bearing(stiffener=pair))["stiffener_proportions"] == status


def test_the_suggested_stiffeners_pass_or_say_what_still_fails():
    rng, outcomes = random.Random(2), set()
    for _ in range(40):
        case = {"section": rng.choice((GIRDER, {"name": rng.choice(list(catalogue()))}))}
        case |= rng.choice(({"bracing": "braced"}, {"force": "pair", "bracing": "braced"}, {"force": "tension"}))
        case |= {"distance_from_end": rng.choice((50, 2000)), **rng.choice(({"code": OLD}, {"method": "ASD"}, {}))}
        case["Ru"] = bearing(**case).values["R_design"] * rng.uniform(1.02, 1.3)
        failing = bearing(**case)
        pair = {key: failing.values[f"stiffener_{key}"] for key in ("width", "thickness")}
        assert failing.verdict == "failed"
        offer = next(action for action in offers(failing) if action.inputs == {"stiffener": pair})
        left = [check.key for check in bearing(stiffener=pair, **case).checks if check.status == "failed"]
        sheared = statuses(failing)["shear"] == "failed"
        assert left == ["shear"] * sheared
        assert ("Still fails: Shear in the web" in render(offer.label, Style())) == sheared
        assert offer in failing.actions or bearing(stiffener=pair, **case).verdict == "passed"
        outcomes.add(sheared)
    assert outcomes == {True, False}


def test_what_stiffeners_cannot_cure():
    pair = {"width": 95, "thickness": 25}
    swaying = bearing(Ru=200, bracing="unbraced", Lb=6000, stiffener=pair)
    assert (statuses(swaying)["sidesway"], swaying.actions) == ("failed", ())
    assert bearing(Ru=400, bracing="unbraced", Lb=6000, flange_held=True, stiffener=pair).verdict == "passed"
    sheared = bearing(Ru=950, bracing="braced", stiffener=pair)  # 2 x 0.6 fy d tw is 921.6 kN
    assert (sheared.verdict, sheared.governing.key) == ("failed", "shear")
    assert warned(sheared, "shear")
    assert warned(bearing(Ru=9000), "No pair")


def test_welded_sections():
    assert bearing(section=GIRDER, weld=6).values["k"] == 26
    unequal = GIRDER | {"tf_bottom": 12}
    assert bearing(section=unequal, flange="top").values["k"] == 20
    assert bearing(section=unequal, flange="bottom").values["k"] == 12
    assert bearing(section=unequal, force="pair").values["k"] == 12


@pytest.mark.parametrize(
    ("inputs", "field"),
    [
        ({"N": -1}, "N"),
        ({"weld": 5}, "weld"),
        ({"section": GIRDER | {"bf": 80}, "weld": 40}, "weld"),
        ({"section": GIRDER | {"tf_bottom": 12}}, "flange"),
        ({"force": "pair", "flange": "top"}, "flange"),
        ({"code": OLD, "method": "ASD"}, "method"),
        ({"force": "tension", "bracing": "braced"}, "bracing"),
        ({"bracing": "unbraced"}, "Lb"),
        ({"plate": {"t": 20}}, "B"),
        ({"plate": {"t": 20}, "B": 200, "N": 0}, "N"),
        ({"stiffener": {"width": 97, "thickness": 10}}, "stiffener.width"),
        ({"stiffener": {"width": 16, "thickness": 10}}, "stiffener.width"),
        ({"force": "pair", "nonlinear": {"length": 2000}}, "force"),
        ({"N": 0, "nonlinear": {"length": 2000}}, "N"),
        ({"nonlinear": {"length": 400}}, "N"),
        ({"nonlinear": {"length": 2000, "study": [{"N": 65, "B": 2}]}}, "nonlinear.study[0].B"),
        (
            {"section": {"d": 5000, "bf": 2000, "tw": 1, "tf": 1}, "nonlinear": {"length": 2000, "mesh": "fine"}},
            "nonlinear.mesh",
        ),
    ],
)
def test_refusals(inputs, field):
    assert refusal("web_bearing", **BEAM | inputs).field == field
