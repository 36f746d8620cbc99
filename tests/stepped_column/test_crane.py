"""Lateral loads, supports for each axis, and the direct analysis."""

import math

import numpy as np
import pytest
from pytest import approx

from stepped_column.columns import CANTILEVER, PINNED, E, by_key, refusal, run, segment
from stepped_column.finite_elements import Model, random_columns
from support import assert_displayable, statuses
from tekuk.mechanics.column.roots import critical_factors
from tekuk.mechanics.column.shapes import stations, under_loads
from tekuk.tools.steel.section import catalogue

NAME = "H 200x200x8x12"
S = catalogue()[NAME]
H200 = {"L": 3000, "P": 200, "name": NAME, "axis": "x"}
HELD = {"fy": 240, "other_axis": "braced"}
OWN = {"fy": 240, "other_axis": "own_supports", "base_other": "pinned", "top_other": "pinned"}


def euler(I, L):
    return math.pi**2 * E * I / L**2 / 1e3


def steps(result):
    return {step.symbol: step.value for step in result.steps}


def test_lateral_loads_and_couples_against_finite_elements():
    rng = np.random.default_rng(1)
    for column in random_columns(15, seed=8, decades=1):
        root, model = critical_factors(column)[0], Model(column)
        forces, couples = rng.uniform(-1, 1, (2, len(column.lateral))) * [[1e3], [1e6]]
        at = stations(column, root, 2)
        w = under_loads(column, couples, np.array([root / 2]), at, forces).w[0]
        load = root / 2 * (forces @ model.sways + couples @ model.slopes) @ model.free
        sways = model.sways @ model.free @ np.linalg.solve(model.K - root / 2 * model.G, load)
        assert np.interp(column.levels, at.height, w) == approx(sways, abs=1e-6 * np.abs(w).max())


def test_a_cantilever_with_a_lateral_load_by_the_closed_form():
    result = run(CANTILEVER, H200 | {"H": 10}, **HELD)
    assert_displayable(result)
    full, reduced = (3000 * math.sqrt(200e3 / (factor * E * S.Ix)) for factor in (1, 0.8))
    assert result.values["M_max"] == approx(30 * math.tan(full) / full)
    assert result.values["Mr"] == approx(3 * 10.4 * math.tan(reduced) / reduced)
    assert steps(result)["lambda_K1"] == approx(euler(S.Ix, 3000) / 200)
    assert result.charts[0].key == "moments"


def test_K_of_one_is_for_the_whole_height_however_it_is_divided():
    whole = run(CANTILEVER, H200 | {"H": 10}, **HELD)
    pieces = run(CANTILEVER, *[H200 | {"L": 500, "P": 0}] * 5, H200 | {"L": 500, "H": 10}, **HELD)
    assert pieces.values["ratio_H1"] == approx(whole.values["ratio_H1"])


def test_ends_that_hold_better_than_pins_keep_their_shorter_length():
    ends = {"base": "fixed", "top": "fixed"}
    result = run(ends, H200 | {"P": 0, "H": 5}, H200, **HELD)
    assert steps(result)["lambda_K1"] == approx(euler(S.Ix, 3000) / 200)


def test_a_column_that_sways_at_its_base_gets_its_notional_load_too():
    upright = run(CANTILEVER, H200, bow=3.001, **HELD)
    inverted = run({"base": "free", "top": "fixed"}, H200, bow=3.001, **HELD)
    assert inverted.values["Mr"] == approx(upright.values["Mr"])
    assert upright.values["Mr"] > 0.002 * 200 * 3


@pytest.mark.parametrize(("part", "stands"), [(0.79, True), (0.81, False)])
def test_instability_with_reduced_stiffness_is_a_failure_with_a_reason(part, stands):
    result = run(CANTILEVER, H200 | {"L": 9000, "P": part * euler(S.Ix, 18000), "H": 0.1}, **HELD)
    assert (result.verdict, "Mr" in result.values, "stability" in statuses(result)) == ("failed", stands, not stands)
    assert result.values["load_factor_reduced"] == approx(0.8 / part)
    assert result.values["deflection"] > 0


def test_a_force_above_the_squash_load_leaves_no_stiffness():
    result = run(CANTILEVER, H200 | {"L": 300, "P": 0.2401 * S.A, "H": 1}, **HELD)
    assert statuses(result)["stability"] == "failed"
    assert_displayable(result)


def test_springs_are_reduced_too():
    ends = {"base": "pinned", "top": "spring", "top_lateral": 0.1, "top_rotation": 0}
    assert run(ends, H200 | {"H": 1}, **HELD).values["load_factor_reduced"] == approx(0.8 * 0.1 * 3000 / 200)


def test_a_lateral_load_relieves_only_by_its_lasting_part():
    eccentric = H200 | {"L": 1000, "P": 200, "e": 550}
    tip = H200 | {"L": 1000, "P": 0, "H": -25}
    assert run(CANTILEVER, eccentric, **HELD).verdict == "failed"
    assert run(CANTILEVER, eccentric, tip, **HELD).verdict == "failed"
    assert run(CANTILEVER, eccentric, tip | {"H_permanent": -25}, **HELD).verdict == "passed"
    assert refusal(CANTILEVER, eccentric, tip | {"H_permanent": 25}).field == "segments[1].H_permanent"


def test_a_lateral_load_at_a_rigid_support_bends_nothing():
    assert run(PINNED, H200 | {"H": 500}, **HELD).values == run(PINNED, H200, **HELD).values


def test_the_other_axis_on_supports_of_its_own():
    lower, upper = H200 | {"P": 0}, H200
    assert run(CANTILEVER, lower, upper, **OWN).values["load_factor_other"] == approx(euler(S.Iy, 6000) / 200)
    braced = run(CANTILEVER, lower | {"brace_other": "rigid"}, upper, **OWN).values
    assert (braced["load_factor_other"], braced["load_factor"]) == approx(
        (euler(S.Iy, 3000) / 200, euler(S.Ix, 12000) / 200)
    )
    in_plane = run(PINNED, lower | {"brace": "rigid"}, upper, **OWN).values
    assert in_plane["load_factor_other"] == approx(euler(S.Iy, 6000) / 200)


@pytest.mark.parametrize(
    ("braces", "L"), [({"brace_other": "rigid"}, 3000), ({"brace": "rigid", "brace_other": 0}, 6000)]
)
def test_a_brace_of_the_other_axis_counts_with_the_same_ends_too(braces, L):
    values = run(PINNED, H200 | {"P": 0, **braces}, H200, fy=240, other_axis="same_supports").values
    assert values["load_factor_other"] == approx(euler(S.Iy, L) / 200)


def test_an_end_stops_twist_and_warping_only_if_it_is_held_in_both_planes():
    unstated, stated = (run(CANTILEVER, H200, **OWN, **more) for more in ({}, {"top_twist": "rigid"}))
    per_factor = 200e3 * (S.Ix + S.Iy) / S.A
    assert unstated.values["load_factor_torsion"] == approx(77200 * S.J / per_factor)
    assert stated.values["load_factor_torsion"] == approx((77200 * S.J + 1e3 * euler(S.Cw, 3000)) / per_factor)


def test_a_mechanism_is_refused_by_its_supports_names():
    error = refusal(CANTILEVER, H200, **OWN | {"top_other": "free"})
    assert (error.field, "“Pinned”, the top “Free” and no brace" in str(error)) == ("top_other", True)
    error = refusal({"base": "free", "top": "free"}, segment(brace=5), segment())
    assert (error.field, "a brace on segment 1" in str(error)) == ("top", True)


@pytest.mark.parametrize("fy", [250, 410])
def test_every_table_section_can_pass(fy):
    for name in catalogue():
        row = {"L": 2000, "P": 5, "e": 50, "name": name, "axis": "x"}
        assert run(PINNED, row, fy=fy, other_axis="same_supports").verdict == "passed", name


def test_a_slender_segment_governs_though_another_is_more_stressed():
    thin, thick = {"L": 300, "P": 0, "b": 400, "h": 400, "t": 3}, {"L": 300, "P": 700, "b": 60, "h": 70}
    result = run(PINNED, thin, thick, fy=240, other_axis="same_supports")
    assert (statuses(result)["other_axis"], result.verdict) == ("failed", "failed")
    assert [row[1] > 1 for row in by_key(result.tables, "segments").cells] == [True, False]


@pytest.mark.parametrize(("D", "verdict"), [(374, "passed"), (376, "incomplete")])
def test_a_pipe_beyond_the_standard_cannot_pass(D, verdict):
    assert run(PINNED, {"L": 2000, "P": 9, "D": D, "t": 1}, **HELD).verdict == verdict
