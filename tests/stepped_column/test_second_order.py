"""The load-deflection curve against the classical solutions."""

import math

import numpy as np
import pytest
from scipy.optimize import brentq

from stepped_column.columns import CANTILEVER, EULER, PINNED, L, by_key, notes, run, segment

BAR = {"L": L, "b": 120, "h": 100}  # the same I as `segment`
A, S = 12000, 200e3


def secant(P):
    """sec kL of the cantilever."""
    return 1 / math.cos(math.pi * math.sqrt(P / EULER))


@pytest.mark.parametrize("share", [0.01, 0.5, 0.99])
def test_a_bow_grows_by_youngs_factor(share):
    values = run(PINNED, segment(P=share * EULER), bow=4).values
    assert values["deflection"] == pytest.approx(4 * share / (1 - share))
    assert values["M_max"] == pytest.approx(share * EULER * 0.004 / (1 - share))


@pytest.mark.parametrize("pieces", [1, 3])
@pytest.mark.parametrize("e", [25, -25])
def test_the_secant_formula(e, pieces):
    below = [segment(L=L / pieces, P=0)] * (pieces - 1)
    values = run(CANTILEVER, *below, segment(L=L / pieces, P=200, e=e)).values
    assert values["deflection"] == pytest.approx(25 * (secant(200) - 1))
    assert values["M_max"] == pytest.approx(200 * 0.025 * secant(200))


@pytest.mark.parametrize("e", [25, -25])
def test_the_bow_is_taken_on_the_worse_side(e):
    values = run(CANTILEVER, segment(P=200, e=e), bow="L/1000").values
    assert values["deflection"] == pytest.approx(25 * (secant(200) - 1) + 4 / (EULER / 4 / 200 - 1))


def test_a_couple_at_a_step_makes_the_moment_jump():
    # First order: a couple C at midspan gives C/2 on each side.
    values = run(PINNED, segment(L=L / 2, P=0.001, e=1000), segment(L=L / 2, P=0)).values
    assert values["M_max"] == pytest.approx(0.0005, rel=1e-5)


@pytest.mark.parametrize("bow", [0.01, 4, 80])
@pytest.mark.parametrize("fy", [120, 700])
def test_first_yield_by_perry_and_robertson(bow, fy):
    Fe, eta = EULER * 1e3 / A, bow * A / S
    mean = (fy + (1 + eta) * Fe) / 2
    stress = mean - math.sqrt(mean**2 - fy * Fe)
    result = run(PINNED, {**BAR, "P": 700}, bow=bow, fy=fy)
    assert result.values["load_factor_yield"] == pytest.approx(stress * A / 700e3, rel=1e-4)
    assert notes(result, "starts to yield") == (stress * A < 700e3)


def test_first_yield_by_the_secant_formula():
    P = brentq(lambda P: P * 1e3 * (1 / A + 60 * secant(P) / S) - 240, 1, 0.999 * EULER / 4)
    values = run(CANTILEVER, {**BAR, "P": 100, "e": 60}, fy=240).values
    assert values["load_factor_yield"] == pytest.approx(P / 100, rel=1e-4)


def test_a_fixed_top_takes_the_couple_itself():
    result = run({"base": "fixed", "top": "fixed"}, {**BAR, "P": 100, "e": 60}, fy=700)
    assert result.values["deflection"] == 0
    assert "load_factor_yield" not in result.values


def test_the_chart_follows_the_closed_form():
    curve = by_key(run(CANTILEVER, segment(P=200, e=25)).charts, "second_order").traces[0]
    assert curve["x"] == pytest.approx([25 * (secant(200 * factor) - 1) for factor in curve["y"]])
    assert np.max(curve["y"]) * 200 == pytest.approx(0.95 * EULER / 4)


def test_no_deflection_is_given_beyond_buckling():
    result = run(PINNED, segment(P=1.2 * EULER), bow=4)
    assert not {"deflection", "M_max"} & result.values.keys()
    assert (result.verdict, notes(result, "beyond the elastic buckling load")) == ("failed", True)
