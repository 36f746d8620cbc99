"""Members that must not pass, each beside a sound one that must."""

import math

import pytest
from pytest import approx

from cold_formed.members import C75, PLAIN, capacity, channel, faceted, polyline, result, wall_step
from support import assert_displayable, assert_working_holds, blanks, statuses, warned
from tekuk.standards.sni7971_2013 import compression, widths

ANGLE = [(50, 0), (0, 0), (0, 50)]


@pytest.mark.parametrize("long", ["length_x", "length_y"])
def test_a_blank_twist_length_takes_the_longest_length_and_says_so(long):
    blank = result(C75, fy=550, length=400, Nu=10, **{long: 1800})
    assert blank.values == result(C75, fy=550, length=400, Nu=10, length_z=1800, **{long: 1800}).values
    assert blank.verdict == "failed" and "length_z" in blanks(blank) and long not in blanks(blank)


def test_a_member_braced_against_twist_passes():
    braced = result(
        C75, fy=550, grade="G550", length=400, length_x=1800, length_y=400, length_z=400, Nu=10, load_at="centroid"
    )
    assert braced.verdict == "passed" and not braced.blanks


@pytest.mark.parametrize(
    ("t", "grade", "typed", "specified"),
    [
        (0.5, "auto", 650, 550),
        (0.75, "auto", 650, 550),
        (1, "auto", 650, 550),
        (3, "G550", 551, 550),
        (1.5, "G450", 520, 450),
        (0.75, "G300", 600, 300),
    ],
)
def test_a_yield_stress_over_its_grade_gains_nothing(t, grade, typed, specified):
    over, at = (result(C75 | {"t": t}, fy=fy, grade=grade) for fy in (typed, specified))
    assert over.values == at.values
    assert warned(over, "mill certificate") and not warned(at, "mill certificate")
    assert_working_holds(over)


def test_a_yield_stress_that_no_grade_limits_is_named():
    assert "grade" in blanks(result(C75, fy=380))
    other = result(C75 | {"t": 1}, fy=650, grade="other")
    assert other.values["fy_design"] == 650 and warned(other, "over every grade")


@pytest.mark.parametrize(
    "points",
    [
        *(faceted(ANGLE, radius, facets) for radius, facets in ((2, 1), (6, 3), (12, 1), (12, 2), (12, 8))),
        faceted([(50, 12), *ANGLE, (12, 50)], 3, 3),
        [(45, 12), (50, 12), *ANGLE, (12, 50), (12, 45)],
        [(50, 0), (30, 0), (25, 2), (20, 0), *ANGLE[1:]],
    ],
)
def test_an_angle_is_an_angle_however_it_is_drawn(points):
    found = result(polyline(points, 1.5), Nu=0.1)
    assert (found.verdict, statuses(found)["angle"]) == ("incomplete", "not_checked")
    assert found.next_step.field == "section.shape"


@pytest.mark.parametrize("rib", [1, 10, 20, 30])
def test_a_channel_with_a_rib_of_any_depth_is_no_angle(rib):
    assert result(polyline(channel(100, 45, 12, rib), 1.2), Nu=1).verdict == "passed"


def test_a_faceted_angle_has_the_plate_stress_of_its_whole_leg():
    points = [(50, 0), (6, 0), (3, 1), (1, 3), (0, 6), (0, 50)]
    plate = 0.43 * math.pi**2 * 200e3 / (12 * 0.91) * (1.5 / 50) ** 2
    assert result(polyline(points, 1.5)).values["fol"] == approx(plate, rel=0.05)


@pytest.mark.parametrize("points", [faceted(channel(150, 55), 1, 2), channel(150, 55, rib=0.1), channel(150, 55, 0.1)])
def test_effective_widths_stay_on(points):
    found = result(polyline(points, 1), length=300, Nu=24)
    assert found.values["phiNc"] == approx(capacity(polyline(channel(150, 55), 1), length=300), rel=0.03)
    assert found.verdict == "failed"
    assert_working_holds(found)
    assert_displayable(found)


def test_the_minimum_of_a_shallow_rib_is_local_buckling():
    """pycufsm 0.2.0 gives 286.1 MPa at 109 mm."""
    values = result(polyline(channel(75, 35, 12, rib=2.8)), fy=550, length=900).values
    assert (values["fol"], values["Lol"]) == approx((286.1, 109), rel=0.02)


@pytest.mark.parametrize("points", [channel(150, 70, 1.3), channel(150, 70, rib=8, flange_rib=1.3)])
def test_a_lone_minimum_that_moves_a_lip_or_rib_as_deep_as_t_counts_for_both_kinds(points):
    values = result(polyline(points, 1.3)).values
    assert values.get("fod_used", values["fod"]) <= values["fol"]


def test_a_real_rib_raises_the_capacity_and_costs_the_higher_phi():
    plain, ribbed = (result(polyline(channel(75, 35, 12, rib=rib))).values for rib in (0, 4))
    assert ribbed["phiNc"] > 1.1 * plain["phiNc"]
    assert (plain["phi_dsm"], ribbed["phi_dsm"]) == (0.85, 0.8)


def test_a_ribbed_plate_buckles_whole_or_between_its_ribs():
    """Timoshenko's long plate with a middle rib of no area has k = 2 + 2 sqrt(1 + 2 EI/(b D))."""
    assert widths.k_ribbed(100, 1, 0, 50) == 4
    assert widths.k_ribbed(100, 1, 4 * 100 / 10.92, 50) == approx(8)
    assert widths.k_ribbed(100, 1, 1e6, 50) == 16


def test_the_eccentric_load_meets_the_interaction_equation():
    N = compression.N_eccentric(30e3, 2e5, 3, 80e3)
    assert N < 30e3 and approx(1) == N / 30e3 + 3 * N / (2e5 * (1 - N / 80e3))
    assert compression.N_eccentric(30e3, 2e5, 0, 80e3) == approx(30e3)


def test_the_shift_of_the_centroid_is_a_moment_in_the_check():
    values = result(PLAIN).values
    assert values["N_shift"] < 0.7 * values["phiNc"]
    under, over = (result(PLAIN, Nu=factor * values["phiNc"]) for factor in (0.3, 0.8))
    assert (under.verdict, over.verdict, over.governing.key) == ("passed", "failed", "combined")
    assert over.values["Muy"] == approx(0.8 * values["phiNc"] * values["es"] / 1e3)
    assert_displayable(over)


def test_the_modulus_of_a_plain_channel_is_that_of_its_web_and_effective_flanges():
    found = result(polyline(channel(100, 40), 1))
    steps = {step.symbol: step.value for step in found.steps}
    flange = wall_step(found, "fy", "Flange")
    centroid = flange**2 / (100 + 2 * flange)
    inertia = 2 * flange**3 / 3 - (100 + 2 * flange) * centroid**2
    assert steps["Z_e"] == approx(inertia / (flange - centroid))


def test_a_slenderness_over_200_stops_a_pass():
    verdicts = [result(C75, length=None, slenderness=ratio, Nu=0.5).verdict for ratio in (200, 201)]
    assert verdicts == ["passed", "incomplete"]


def test_an_outline_that_returns_to_its_start_says_that_it_is_slit():
    square = [(0, 0), (60, 0), (60, 60), (0, 60), (0, 0)]
    assert "section.closed" in blanks(result(polyline(square)))
    assert "section.closed" not in blanks(result(polyline(square, closed=True)))
