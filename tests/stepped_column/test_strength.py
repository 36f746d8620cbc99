"""Sections, design strengths, and what may be called passed."""

import math

import numpy as np
import pytest

from stepped_column.columns import CANTILEVER, EULER, PINNED, E, by_key, notes, refusal, run, segment, warns
from support import statuses
from tekuk.kit.text import Style, render
from tekuk.standards.sni1729_2020 import compression

H200 = {"L": 3000, "P": 300, "name": "H 200x200x8x12"}
STEEL = {"fy": 240, "other_axis": "same_supports"}
KNOWN = segment(P=100, A=3000, nonslender=True)


def constants(**section):
    """A and I, read back from a pinned column's results."""
    values = run(PINNED, {"L": 1000, "P": 1, **section}).values
    return values["Ncr_1"] * 1e3 / values["Fe_1"], values["Ncr_1"] * 1e3 * 1000**2 / (math.pi**2 * E)


@pytest.mark.parametrize(
    ("section", "A", "I"),
    [
        ({"name": "WF 400x200x8x13", "axis": "x"}, 8412, 23700e4),  # JIS G 3192
        ({"name": "WF 400x200x8x13"}, 8412, 1740e4),
        ({"b": 30, "h": 100}, 3000, 30 * 100**3 / 12),
        ({"D": 100, "t": 10}, math.pi * (50**2 - 40**2), math.pi * (50**4 - 40**4) / 4),
        ({"b": 100, "h": 100, "t": 10, "r": 50}, math.pi * (50**2 - 40**2), math.pi * (50**4 - 40**4) / 4),
        ({"b": 60, "h": 100, "t": 5, "r": 0}, 1500, (60 * 100**3 - 50 * 90**3) / 12),
    ],
)
def test_section_constants(section, A, I):
    assert constants(**section) == pytest.approx((A, I), rel=3e-3)


def test_box_with_round_corners_against_summed_strips():
    y = np.linspace(-50, 50, 200_001)

    def width(b, h, r):
        return (b - 2 * r + 2 * np.sqrt(r**2 - np.clip(np.abs(y) - h / 2 + r, 0, r) ** 2)) * (np.abs(y) <= h / 2)

    wall = width(60, 100, 12) - width(48, 88, 6)
    assert constants(b=60, h=100, t=6) == pytest.approx([np.trapezoid(wall * y**n, y) for n in (0, 2)], rel=1e-4)


def test_tubes_that_cannot_exist():
    for section, key in [({"D": 50, "t": 26}, "t"), ({"b": 40, "h": 90, "t": 21}, "t")]:
        assert refusal(PINNED, {"L": 1000, "P": 1, **section}).field == f"segments[0].{key}"
    assert refusal(PINNED, {"L": 1000, "P": 1, "b": 40, "h": 90, "t": 2, "r": 21}).field == "segments[0].r"


def test_the_column_curve_on_both_sides_of_its_break():
    assert compression.Fcr(225, 100) == pytest.approx(225 * 0.658**2.25)  # E3-2
    assert compression.Fcr(225, 99.99) == pytest.approx(0.877 * 99.99)  # E3-3


def test_each_segment_is_rated_from_its_own_stress():
    # One I and one force, so both segments carry Euler's load at buckling.
    result = run(PINNED, segment(L=2000, P=0, A=20000), segment(L=2000, P=500, A=3000), fy=240)
    assert result.values["phiPn_1"] == pytest.approx(0.9 * 0.877 * EULER)
    assert result.values["phiPn_2"] == pytest.approx(0.9 * 0.658 ** (720 / EULER) * 720)
    assert result.values["phiPn"] == result.values["phiPn_2"]
    assert result.governing.ratio == pytest.approx(500 / result.values["phiPn_2"])


def test_passes_up_to_the_design_strength_and_fails_beyond():
    capacity = run(PINNED, H200, **STEEL).values["phiPn"]
    assert run(PINNED, {**H200, "P": capacity}, **STEEL).verdict == "passed"
    beyond = run(PINNED, {**H200, "P": 1.001 * capacity}, **STEEL)
    assert (beyond.verdict, statuses(beyond)["elastic_buckling"]) == ("failed", "passed")


def test_a_load_factor_above_one_passes_nothing_by_itself():
    held = {"other_axis": "prevented"}
    assert run(PINNED, KNOWN, fy=240, **held).verdict == "passed"
    for lacking in (
        run(PINNED, KNOWN, **held),
        run(PINNED, {**KNOWN, "A": None}, fy=240, **held),
        run(PINNED, KNOWN, fy=240, E=70e3, **held),
        run(PINNED, KNOWN, {**KNOWN, "A": None}, fy=240, **held),
    ):
        assert (lacking.verdict, "phiPn" in lacking.values) == ("incomplete", False)
    assert run(PINNED, {**KNOWN, "nonslender": False}, fy=240, **held).verdict == "incomplete"


def test_a_load_factor_below_one_fails():
    assert run(PINNED, segment(P=1.001 * EULER)).verdict == "failed"


def test_an_overloaded_segment_fails_though_another_has_no_area():
    assert run(PINNED, segment(L=500, P=900, A=3000), segment(L=500), fy=240).verdict == "failed"


def test_the_strong_axis_cannot_hide_the_weak_one():
    strong = {"L": 8000, "P": 800, "name": "WF 400x200x8x13", "axis": "x"}
    alone = run(PINNED, strong, fy=240)
    assert (alone.verdict, statuses(alone)["other_axis"]) == ("incomplete", "not_checked")
    both, weak = run(PINNED, strong, **STEEL), run(PINNED, {**strong, "axis": "y"}, fy=240)
    assert (both.verdict, both.governing.key) == ("failed", "other_axis")
    assert both.values["phiPn"] == pytest.approx(weak.values["phiPn"])
    assert both.values["load_factor_other"] == pytest.approx(weak.values["load_factor"])
    assert run(PINNED, strong, other_axis="same_supports").verdict == "failed"
    assert run(PINNED, KNOWN, **STEEL).verdict == "incomplete"


@pytest.mark.parametrize(
    ("section", "fy"),
    [
        ({"name": "WF 400x200x8x13"}, E * (1.49 / (342 / 8)) ** 2),  # table B4.1a, case 5
        ({"name": "H 294x302x12x12"}, E * (0.56 / (151 / 12)) ** 2),  # case 1
        ({"b": 100, "h": 172, "t": 4}, E * (1.40 / (160 / 4)) ** 2),  # case 6, with b = B - 3t
        ({"b": 172, "h": 100, "t": 4, "r": 0}, E * (1.40 / (164 / 4)) ** 2),
        ({"D": 400, "t": 5}, 0.11 * E / 80),  # case 9
    ],
)
def test_slender_elements_bring_in_E7(section, fy):
    stocky, slender = (run(PINNED, {"L": 2000, "P": 9, **section}, **STEEL | {"fy": fy * f}) for f in (0.999, 1.001))
    assert (stocky.verdict, statuses(stocky)["local_buckling"]) == ("passed", "not_applicable")
    assert (slender.verdict, statuses(slender)["local_buckling"]) == ("passed", "passed")
    assert slender.values["phiPn"] == pytest.approx(stocky.values["phiPn"], rel=3e-3)


@pytest.mark.parametrize("share", [0.99, 1.01])
def test_warnings_of_yield_and_slenderness(share):
    assert notes(run(PINNED, segment(A=share * EULER * 1e3 / 240), fy=240), "Yield comes before") == (share < 1)
    assert warns(run(PINNED, {"L": share * 200 * 10, "P": 1, "b": 99, "h": 10 * 12**0.5}, fy=240), "KL/r") == (
        share > 1
    )


def test_a_segment_in_tension_is_checked_for_yield():
    result = run(CANTILEVER, {**H200, "P": -2000}, {**H200, "P": 30}, **STEEL)
    assert (result.verdict, result.governing.key) == ("failed", "tension")
    assert by_key(result.checks, "tension").capacity == pytest.approx(0.9 * 240 * 6353, rel=1e-3)  # D2-1, JIS area
    unknown = run(PINNED, segment(P=-200), KNOWN, fy=240, other_axis="prevented")
    assert (unknown.verdict, statuses(unknown)["tension"]) == ("incomplete", "not_checked")


def test_bending_that_e3_does_not_allow_for():
    assert statuses(run(PINNED, H200, bow="L/1000", **STEEL))["bending"] == "not_applicable"
    assert statuses(run(PINNED, H200, bow=3, **STEEL))["bending"] == "not_applicable"
    for bow in (3.1, 13):
        result = run(PINNED, H200, bow=bow, **STEEL)
        growth = 1 / (1 - 1.25 / result.values["load_factor"])  # Perry, with 0.8 EI
        assert statuses(result)["bending"] == "passed"
        assert result.values["Mr"] == pytest.approx(300 * (bow - 3) / 1e3 * growth)
    assert statuses(run(PINNED, {**H200, "e": -20}, **STEEL))["bending"] == "passed"


def test_the_bow_that_e3_allows_for_is_measured_between_braces():
    storeys = [{**H200, "P": 0, "brace": "rigid", "twist": "rigid"}] * 5 + [{**H200, "P": 1100}]
    assert run(PINNED, *storeys, bow=3, **STEEL).verdict == "passed"
    bent = run(PINNED, *storeys, bow=18, **STEEL)  # 1/1000 of the height, but 1/167 of a storey
    assert bent.values["load_factor_yield"] < 1
    assert bent.verdict == "failed"


@pytest.mark.parametrize("axis", ["x", "y"])
def test_the_table_says_when_its_ratios_are_not_the_governing_ones(axis):
    table = by_key(run(PINNED, {**H200, "axis": axis}, **STEEL).tables, "segments")
    assert ("the other axis governs" in render(table.note, Style("en"))) == (axis == "x")


def test_many_segments_show_one_working_and_tabulate_all():
    result = run(PINNED, *[{**H200, "L": 100, "P": 10}] * 50, **STEEL)
    assert [step.value for step in result.steps if step.symbol == "K"] == [result.values["K_1"]]
    rows = by_key(result.tables, "segments").cells
    assert [row[2] / 1e3 for row in rows] == pytest.approx([result.values[f"phiPn_{n}"] for n in range(1, 51)])
