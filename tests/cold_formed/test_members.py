import math
from itertools import pairwise

import numpy as np
import pytest
from pytest import approx

from cold_formed.members import C75, polyline, wall_step
from support import assert_displayable, refusal, run, statuses, warned
from tekuk.kit.text import Style, render
from tekuk.mechanics.effective import Flat
from tekuk.tools.cold_formed.figures.drawings import stress_sketch

Z = {"shape": "z", "d": 150, "b": 62, "lip": 18, "lip_angle": 50, "t": 1.6, "r": 3}
HAT = {"shape": "hat", "d": 40, "b": 40, "lip": 15, "t": 1, "r": 1.5, "web_angle": 70}
TUBE = {"shape": "tube", "d": 100, "b": 50, "t": 2, "r": 2}
CHANNEL = {"shape": "channel", "d": 100, "b": 40, "t": 1.5, "r": 2}
BOX = {"shape": "nested_channels", "Ww": 127, "Wf": 50.8, "t": 1.47}
POINTS = [[35, 8], [35, 0], [0, 0], [0, 75], [35, 75], [35, 67]]


def member(section=C75, **inputs):
    return run("cold_formed", **{"section": section, "fy": 300, "length": 1000, **inputs})


def refused(section=C75, **inputs):
    return refusal("cold_formed", **{"section": section, "fy": 300, "length": 1000, **inputs}).field


def table(result, key):
    return next(table for table in result.to_dict()["tables"] if table["key"] == key)["rows"]


def assumed(result, words):
    return any(words in text for text in result.to_dict()["assumptions"])


def test_c75_with_an_inadequate_lip():
    """A separate calculation by the same clauses, with centre-line widths as flats and pycufsm's fol and fod."""
    result = member(polyline(POINTS), fy=495, reduce_radius=False)
    expected = {"fox": 1859.1, "foy": 348.1, "foz": 222.8, "foxz": 211.8, "fn": 185.7, "Ae": 87.80, "Nc": 16.31}
    expected |= {"Ns": 28.19, "Nce": 22.43, "Ncl": 15.39, "Ncd": 28.46, "fod_D2": 190.5, "phiNc": 0.85 * 15.39}
    assert {key: result.values[key] for key in expected} == approx(expected, rel=1e-3)
    widths = [wall_step(result, "fn", wall) for wall in ("Web", "Flange", "Lip")]
    assert [*widths, wall_step(result, "fn", "Flange", "R")] == approx([40.37, 32.25, 6.094, 0.762], rel=1e-3)
    assert warned(result, "switched off")


@pytest.mark.parametrize(
    ("section", "area"),
    [
        (C75, 0.75 * (75 + 70 + 16 - 8 * 2.25 + math.tau * 1.875)),
        (CHANNEL, 1.5 * (180 - 4 * 3.5 + math.pi * 2.75)),
        (Z | {"lip": 0}, 1.6 * (274 - 4 * 4.6 + math.pi * 3.8)),
        (Z, 1.6 * (310 - 4 * 4.6 * (1 + math.tan(math.radians(25))) + 2 * math.radians(140) * 3.8)),
        (HAT | {"web_angle": 90}, 150 - 8 * 2.5 + math.tau * 2),
        (TUBE, 100 * 50 - 96 * 46 - (4 - math.pi) * (4**2 - 2**2)),
        (BOX, 127 * 50.8 - (127 - 4 * 1.47) * (50.8 - 2 * 1.47) + 4 * 1.47**2),
    ],
)
def test_outside_dimensions_give_the_area_of_the_flats_and_arcs(section, area):
    assert member(section).values["A"] == approx(area)


@pytest.mark.parametrize(("t", "fy"), [(0.59, 410), (0.6, 495), (0.89, 495), (0.9, 550)])
def test_thin_g550_is_reduced_without_being_asked(t, fy):
    values = member(C75 | {"t": t}, fy=550).values
    assert values["fy_design"] == fy
    assert ("gamma_y" in values) == (t < 0.9)


@pytest.mark.parametrize("fy", [410, 450, 494])
def test_no_lower_yield_stress_gives_more_than_the_thinnest_g550(fy):
    thin = C75 | {"t": 0.55}
    assert member(thin, fy=fy).values == member(thin, fy=550).values
    assert "gamma_y" not in member(thin, fy=409).values


def test_the_g550_rules_can_be_forced_or_refused():
    assert "gamma_y" not in member(fy=410).values
    assert member(fy=410, grade="G550").values["gamma_y"] < 1
    other = member(fy=550, grade="other")
    assert other.values["fy_design"] == 550 and warned(other, "switched off")


def test_the_reduced_radius_fades_with_length():
    def cut(length):
        return member(fy=550, length=length).values["foy"] / member(fy=495, grade="other", length=length).values["foy"]

    assert (cut(1), cut(4000)) == approx((0.65**2, 1), rel=1e-3)


def test_twist_couples_with_the_axis_of_symmetry_and_each_length_counts():
    base = member().values
    x, y, z = (member(**{"length_z": 1000, key: 2500}).values for key in ("length_x", "length_y", "length_z"))
    assert x["foxz"] < base["foxz"] == y["foxz"] > z["foxz"]
    assert y["foc"] == approx(base["foy"] / 2.5**2)
    assert max(each["phiNc"] for each in (x, y, z)) < base["phiNc"]


def test_the_working_holds_when_one_stress_dwarfs_the_other():
    values = member(length=1, length_z=50_000).values
    assert values["foxz"] == approx(values["foz"])


def test_a_channel_on_its_back_swaps_its_lengths():
    upright = member(polyline(POINTS), length_x=3000, length_y=700).values
    lying = member(polyline([point[::-1] for point in POINTS]), length_y=3000, length_x=700).values
    assert (lying["phiNc_ewm"], lying["phiNc_dsm"]) == approx((upright["phiNc_ewm"], upright["phiNc_dsm"]), rel=1e-4)


def test_a_z_buckles_about_its_minor_principal_axis_over_the_longer_length():
    v = member(Z, length=3000, length_y=500, length_z=500).values
    least = (v["Ix"] + v["Iy"]) / 2 - math.hypot((v["Ix"] - v["Iy"]) / 2, v["Ixy"])
    assert v["foc"] == approx(math.pi**2 * 200e3 * least / v["A"] / 3000**2)


def test_unequal_flanges_couple_all_three_modes():
    v = member(polyline([[33, 8], [33, 0], *POINTS[2:]])).values
    assert v["foc"] < min(v["fox"], v["foy"], v["foz"])
    assert v["phiNc_ewm"] == approx(member(polyline(POINTS)).values["phiNc_ewm"], rel=0.05)


def test_dividing_walls_or_repeating_points_changes_nothing():
    divided = [POINTS[0], *POINTS[:3], [0, 20], [0, 50], *POINTS[3:]]
    assert member(polyline(divided)).values == member(polyline(POINTS)).values
    square = [[0, 0], [60, 0], [60, 60], [0, 60]]
    from_the_middle = member(polyline([[30, 0], *square[1:], [0, 0], [30, 0]], closed=True)).values
    assert from_the_middle["phiNc"] == approx(member(polyline(square, closed=True)).values["phiNc"], rel=1e-4)


METHODS = ["lower", "effective_width", "direct"]


def verdicts_about(Nu, section, **inputs):
    return [member(section, Nu=Nu * factor, **inputs).verdict for factor in (0.999, 1.001)]


@pytest.mark.parametrize("method", METHODS)
def test_with_a_centroid_that_stays_the_verdict_turns_at_the_capacity_of_the_method_chosen(method):
    v = member(Z, method=method).values
    both = {"effective_width": v["phiNc_ewm"], "direct": v["phiNc_dsm"]}
    assert v["phiNc"] == both.get(method, min(both.values()))
    assert verdicts_about(v["phiNc"], Z, method=method) == ["passed", "failed"]


@pytest.mark.parametrize("method", METHODS)
def test_the_verdict_of_a_c75_turns_where_its_load_and_the_shift_of_its_centroid_meet_clause_3_5_1(method):
    """The lower root of N/phiNc + N es/(phiMb (1 - N/Ne)) = 1."""
    v = member(method=method, Nu=1).values
    both = {"effective_width": v["phiNc_ewm"], "direct": v["phiNc_dsm"]}
    assert v["phiNc"] == both.get(method, min(both.values()))
    Ne = math.pi**2 * 200 * v["Iy"] / 1000**2
    N = min(np.roots([1 / (v["phiNc"] * Ne), -1 / v["phiNc"] - 1 / Ne - v["es"] / 1e3 / v["phiMb_y"], 1]))
    assert v["phiNc"] > N and verdicts_about(float(N), C75, method=method) == ["passed", "failed"]


@pytest.mark.parametrize(
    ("section", "reason"),
    [
        (C75 | {"t": 0.45}, "b/t"),
        (CHANNEL | {"t": 0.5}, "b/t"),
        (C75 | {"lip": 28}, "dl/b"),
        (Z | {"lip_angle": 30}, "bent by 30"),
        (C75 | {"d": 300, "b": 35, "t": 0.65}, "fy/13"),
        (polyline([*POINTS[:3], [5, 37], *POINTS[3:]]), "only for channels"),
    ],
)
def test_beyond_its_limits_the_effective_width_method_says_why_and_cannot_pass_a_member_alone(section, reason):
    result = member(section, method="effective_width", Nu=500)
    assert assumed(result, reason)
    assert statuses(result)["direct_local"] == "failed"
    assert result.values["phiNc"] == min(result.values["phiNc_ewm"], result.values["phiNc_dsm"])
    assert result.verdict == "failed"


@pytest.mark.parametrize(
    ("section", "fy", "phi"),
    [
        (C75, 550, 0.85),
        (C75 | {"lip": 16}, 300, 0.8),
        (Z, 300, 0.85),
        (Z, 450, 0.8),
        (Z | {"lip_angle": 90}, 300, 0.8),
        (HAT, 300, 0.8),
    ],
)
def test_only_a_prequalified_section_gets_the_higher_phi(section, fy, phi):
    result = member(section, fy=fy)
    assert result.values["phi_dsm"] == phi
    assert assumed(result, "not prequalified") == (phi == 0.8)


def test_distortion_governs_a_short_channel_with_small_lips_and_not_a_plain_one():
    lipped = member(C75 | {"t": 1.2, "lip": 5}, length=200, Nu=1)
    assert "Distortional" in render(lipped.limit_state, Style())
    assert statuses(member(CHANNEL, Nu=1))["direct_distortional"] == "not_applicable"


@pytest.mark.parametrize(
    ("section", "key"),
    [
        (BOX, "built_up"),
        (polyline([[50, 0], [0, 0], [0, 50]], 2), "angle"),
        (polyline([[50, 12], [50, 0], [0, 0], [0, 50], [12, 50]], 2), "angle"),
        (polyline([[50, 20], [50, 0], [0, 0], [0, 50], [20, 50]], 2), "angle"),
        (polyline([[50, 15], [50, 0], [0, 0], [0, 50]], 2), "angle"),
        (TUBE | {"b": 100, "r": 45}, "shell"),
        (TUBE | {"d": 300, "b": 300, "t": 0.5}, "scope"),
    ],
)
def test_what_is_not_covered_never_passes(section, key):
    result = member(section, Nu=0.1)
    assert (result.verdict, statuses(result)[key]) == ("incomplete", "not_checked")
    assert next(table.note for table in result.tables if table.key == "load_table")


@pytest.mark.parametrize("points", [POINTS[1:], [[25, 0], [0, 0], [0, 75], [40, 75]]])
def test_a_lopsided_channel_is_not_taken_for_an_angle(points):
    assert member(polyline(points), Nu=0.1).verdict == "passed"


def test_a_bonded_box_gets_a_verdict_and_checks_its_other_axis():
    assert member(BOX | {"bonded": True}, Nu=100).verdict == "passed"
    assert member(BOX | {"bonded": True}, Nu=100, length_x=9000).verdict == "failed"


def test_a_stocky_long_box_is_an_euler_column():
    values = run("cold_formed", section=BOX | {"t": 5}, fy=300, slenderness=150).values
    assert values["sigma_winter"] == values["sigma_bs"] == approx(math.pi**2 * 200e3 / 150**2)


@pytest.mark.parametrize("section", [C75, Z, HAT, TUBE, CHANNEL, BOX], ids=lambda section: section["shape"])
def test_the_load_table_falls_with_length_and_agrees_with_a_check(section):
    rows = table(member(section, fy=550, length_y=500), "load_table")
    assert all(a[4] >= b[4] for a, b in pairwise(rows))
    L, x, y, z, capacity, *_ = rows[len(rows) // 2]
    assert (x, y, z) == approx((L, L / 2, L))
    assert member(section, fy=550, length=L, length_y=y).values["phiNc"] == approx(capacity)


def test_the_member_lies_on_its_capacity_curve():
    result = member(Nu=5)
    *curves, here, load = result.charts[0].traces
    assert (here["y"][0], load["y"][0]) == approx((1e3 * result.values["phiNc"], 5e3))
    assert any(here["y"][0] in curve["y"] for curve in curves)
    assert len(curves) == 2


def test_a_tapped_half_wavelength_gives_its_stress_and_mode():
    base = member().values
    result = member(half_wavelength=base["Lod"])
    assert result.values["f_signature"] == approx(base["fod"])
    assert next(figure.tap for figure in result.charts if figure.key == "signature") == "half_wavelength"
    off = member(half_wavelength=1e7)
    assert "f_signature" not in off.values and warned(off, "off the signature curve")
    assert_displayable(off)


def test_own_tests_are_compared_with_each_method_that_applies():
    v = member().values
    nominal = v["phiNc_dsm"] / v["phi_dsm"]
    result = member(tests=[{"length": 1000, "load": nominal}, {"length": 1000, "stress": 1300 * nominal / v["A"]}])
    widths, direct = table(result, "tests_summary")
    assert direct[1:] == approx([2, 1.15, 0.3 / math.sqrt(2), 1, 1.3, 1])
    assert widths[1] == 2
    assert_displayable(result)


def test_a_pasted_test_brings_its_own_size_and_steel():
    row = {"name": "SSBS-18", "Ww": 228.6, "fy": 289, "slenderness": 138.2, "stress": 63.39}
    result = member(BOX, E=203000, tests=[row])
    assert table(result, "tests")[0] == approx(table(result, "paper_tests")[-1])


@pytest.mark.parametrize("first", [0, 0.5, 1])
def test_the_sketched_stress_carries_the_force_of_the_blocks(first):
    sketch = stress_sketch(Flat(b=100, t=1, b_e=60, at_start=first), np.linspace(0, 1, 2001))
    assert (sketch.mean(), sketch.max()) == approx((0.6, 1), rel=1e-3)


@pytest.mark.parametrize(
    ("section", "field"),
    [
        (C75 | {"lip": 2}, "lip"),
        (C75 | {"lip": 38}, "lip"),
        (C75 | {"b": 4}, "b"),
        (Z | {"lip": 90, "lip_angle": 150}, "lip"),
        (HAT | {"d": 2}, "d"),
        (TUBE | {"d": 2000, "t": 1}, "t"),
        (BOX | {"Ww": 6}, "Ww"),
        (polyline(POINTS, 20), "t"),
        (polyline(POINTS, radius=9), "radius"),
        (polyline([[0, 0], [50, 0], [90, 0]]), "points"),
        (polyline([[0, 0], [50, 0], [20, 0], [20, 30]]), "points"),
        (polyline([[0, 0], [50, 50], [50, 0], [0, 50]], closed=True), "points"),
        (polyline([[20 * i, 20 * (i % 2)] for i in range(60)], radius=2), "radius"),
    ],
)
def test_impossible_sections_are_refused(section, field):
    assert refused(section) == f"section.{field}"


def test_incomplete_or_impossible_tests_are_refused():
    assert refused(tests=[{"load": 9}]) == "tests[0].length"
    assert refused(tests=[{"length": 900, "load": 9, "stress": 80}]) == "tests[0].load"
    assert refused(tests=[{"length": 900, "load": 9, "Ww": 80}]) == "tests[0].Ww"
    assert refused(tests=[{"length": 900, "load": 9, "t": 9}]) == "tests[0].t"
    assert refused(tests=[{"length": 900, "load": 9, "t": 0.7 + i / 100} for i in range(31)]) == "tests"


def test_a_minimum_of_the_return_lips_does_not_hide_the_distortion_of_a_hat():
    points = [[-27, 7], [-27, 0], [0, 0], [0, 59], [44, 59], [44, 0], [71, 0], [71, 7]]
    result = member(polyline(points, 1.5), fy=550, length=200, Nu=1)
    first, used, *_ = (step.value for step in result.steps if step.symbol == "f_od")
    assert used < first == result.values["fod"]
    assert assumed(result, "for distortion") and "Distortional" in render(result.limit_state, Style())
    assert_displayable(result)
    ribbed = [[60, 15], [60, 0], [0, 0], [0, 65], [10, 75], [0, 85], [0, 150], [60, 150], [60, 135]]
    assert not assumed(member(polyline(ribbed, 1.2)), "for distortion")


def test_the_effective_centroid_of_a_slender_plain_channel_moves_towards_its_web():
    result = member(polyline([[40, 0], [0, 0], [0, 100], [40, 100]], 1), length=500, Nu=1)
    flange, web = (wall_step(result, "fn", wall) for wall in ("Flange", "Web"))
    assert result.values["es"] == approx(40**2 / 180 - flange**2 / (2 * flange + web))  # first moments about the web
    assert assumed(result, "moves the centroid") and result.values["Muy"] == approx(result.values["es"] / 1e3)
    assert member().values["es"] > 0 and not assumed(member(), "moves the centroid")  # it has no load
    assert not assumed(member(Z, Nu=1), "moves the centroid")
    assert "es" not in member(Z).values.keys() | member(TUBE | {"t": 1}).values.keys()


def test_a_hat_with_two_bending_lengths_says_which_axis_is_which():
    assert warned(member(HAT, length_y=500), "on its side")
    assert not warned(member(HAT), "on its side")
