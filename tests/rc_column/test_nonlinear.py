"""The fibre analysis in the calculator: its values, its warnings, its charts, and the verdict that it leaves alone."""

import math

import numpy as np
import pytest

from support import assert_displayable, refusal, run, statuses
from tekuk.case import compute, read_case
from tekuk.kit.text import Style, render
from tekuk.mechanics.concrete import collapse

SQUARE = {
    "section": {"b": 300, "h": 300, "bars": [[x, y, 283.53] for x in (-90, 0, 90) for y in (-90, 0, 90) if x or y]},
    "fc": 25,
    "fy": 420,
}
OBLONG = {
    "section": {
        "b": 300,
        "h": 450,
        "bars": [[x, y, 283.53] for x in (-90, 0, 90) for y in (-165, -55, 55, 165) if x or abs(y) == 165],
    },
    "fc": 30,
    "fy": 420,
}
RING = [[145 * math.sin(n * math.pi / 4), 145 * math.cos(n * math.pi / 4), 283.53] for n in range(8)]
ROUND = {"section": {"shape": "circle", "D": 400, "bars": RING}, "fc": 30, "fy": 420}
UNIAXIAL = {"length": 6000, "ey": 60}


def said(texts):
    return " ".join(render(text, Style()) for text in texts)


@pytest.mark.parametrize(
    ("inputs", "nonlinear", "expected"),
    [
        # OpenSees 3.7.1, 20 corotational fibre elements.
        (SQUARE, UNIAXIAL, 914.3),
        (OBLONG, {"length": 6500, "ex": 45, "ey": 110}, 1230.6),
        # OpenSees 3.7.1 by bench/column_opensees.py, with 40 elements of 3 sections and 30 fibres a side.
        (OBLONG, {"length": 9000, "ex": 0.3, "ey": 100}, 1442.1),
        (SQUARE, {"length": 7500, "ey": 90, "ey_bottom": 0}, 806.1),
        (SQUARE, {"length": 9000, "ey": 60, "ey_bottom": -54}, 1227.9),
        (OBLONG, {"length": 7000, "ex": 60, "ey": 100, "ex_bottom": 20, "ey_bottom": -100}, 1549.5),
        (SQUARE, {"length": 9000, "ey": 600}, 121.3),
        (SQUARE, {"length": 18_000, "ey": 300}, 104.6),
        (ROUND, {"length": 8000, "ex": 50, "ey": 70}, 1014.7),
    ],
)
def test_the_collapse_load_agrees_with_opensees(inputs, nonlinear, expected):
    assert run("rc_column", **inputs, nonlinear=nonlinear).values["P_peak"] == pytest.approx(expected, rel=0.02)


@pytest.mark.parametrize(
    ("nonlinear", "ending"),
    [
        ({"length": 6500, "ex": 45, "ey": 110}, "limit point"),
        ({"length": 9000, "ey": 100}, "buckles about the y axis"),
        ({"length": 1500, "ey": -300, "ey_bottom": 300}, "concrete crushes, at"),
        ({"length": 9000}, "buckles about the y axis"),
        ({"length": 200}, "limit point"),
        ({"length": 60_000, "ex": 20_000, "ey": -20_000}, "limit point"),
    ],
)
@pytest.mark.parametrize("code", ["SNI 2847:2019", "SK SNI T-15-1991-03"])
def test_each_ending_is_named_and_drawn(nonlinear, ending, code):
    result = run("rc_column", **OBLONG, code=code, nonlinear=nonlinear)
    assert_displayable(result)
    assert ending in said(step.label for step in result.steps)
    assert {"load_deflection", "moment_curvature", "load_path"} <= {figure.key for figure in result.charts}
    assert ("no eccentricity" in said(result.warnings)) == (len(nonlinear) == 1)
    assert ("P_code" not in result.values) == ("1991" in code and nonlinear["length"] / 90 > 100)


def test_a_stub_carries_its_squash_load_with_the_peak_stress_entered():
    result = run("rc_column", **{**SQUARE, "fy": 280}, nonlinear={"length": 200, "k3": 1})
    steel = 8 * 283.53
    assert result.values["P_peak"] == pytest.approx((25 * (90_000 - steel) + 280 * steel) / 1e3, rel=1e-3)


@pytest.mark.parametrize(("Pu", "warned"), [(900, False), (1000, True), (2000, False)])
def test_it_warns_of_a_passing_load_above_it_and_leaves_the_verdict_alone(Pu, warned):
    inputs = {**SQUARE, "slenderness": "included", "loads": [{"Pu": Pu, "Mux": 10}]}
    without, result = run("rc_column", **inputs), run("rc_column", **inputs, nonlinear=UNIAXIAL)
    assert (result.verdict, statuses(result)) == (without.verdict, statuses(without))
    assert ("passes the standard's check" in said(result.warnings)) == warned
    assert "does not replace" in said(result.assumptions)
    assert "creep" in said(result.assumptions)


def test_it_warns_where_the_magnifier_allows_more_than_the_collapse_load():
    """With little steel and a large eccentricity, the cracked column is far softer than 0.4 Ec Ig."""
    light = {"section": {"b": 600, "h": 600, "rebar": "4D13"}, "fc": 50, "fy": 280}
    result = run("rc_column", **light, nonlinear={"length": 25_000, "ey": 400})
    assert result.values["P_code"] > result.values["P_peak"]
    assert "Do not rely" in said(result.warnings)
    assert "Do not rely" not in said(run("rc_column", **SQUARE, nonlinear=UNIAXIAL).warnings)


@pytest.mark.parametrize(("share", "status"), [(1, "passed"), (1.002, "failed")])
def test_the_load_that_the_standard_allows_is_the_last_that_its_own_check_passes(share, status):
    nonlinear = {"length": 5000, "ex": 45, "ey": -55, "ey_bottom": 110}
    Pu = share * run("rc_column", **OBLONG, nonlinear=nonlinear).values["P_code"]
    load = {"Pu": Pu, "Mux": 0.11 * Pu, "M1x": 0.055 * Pu, "curvature_x": "double", "Muy": 0.045 * Pu}
    frame = {"frame": "braced", "k": 1, "beta_d": 0}
    assert run("rc_column", **OBLONG, loads=[load], slenderness="magnify", Lu=5000, x=frame, y=frame).verdict == status


def test_the_charts_pass_through_the_collapse_and_show_the_magnifier():
    result = run("rc_column", **SQUARE, nonlinear=UNIAXIAL)
    charts = {
        figure.key: {said([trace["name"]]): trace for trace in figure.traces}
        for figure in result.charts
        if figure.key.startswith("load_")
    }
    P = charts["load_deflection"]["Along y"]["y"]
    assert max(P) == pytest.approx(result.values["P_peak"] * 1e3, rel=1e-3)
    assert P[-1] < 0.99 * max(P)
    assert "Along x" not in charts["load_deflection"]
    assert charts["load_path"]["Collapse"]["x"] == pytest.approx([result.values["M_peak"] * 1e6], rel=1e-4)
    # 6.6.4.5.2 by hand.
    magnifier = charts["load_path"]["Magnifier"]
    Pc = math.pi**2 * 0.4 * 4700 * 5 * 300**4 / 12 / 6000**2
    P = magnifier["y"][:20]
    about_x, least_about_y = (e * P / (1 - P / (0.75 * Pc)) for e in (60, 15 + 0.03 * 300))
    assert magnifier["x"][:20] == pytest.approx(np.hypot(about_x, least_about_y), rel=1e-6)


def test_the_page_runs_it_unasked_but_not_between_keystrokes():
    case = read_case({"format": 1, "tool": "rc_column", "inputs": {**SQUARE, "nonlinear": UNIAXIAL}})
    assert "P_peak" in compute(case, defer="long").values
    assert "P_peak" not in compute(case, defer=True).values


def test_no_convergence_gives_a_warning_and_no_number(monkeypatch):
    monkeypatch.setattr(collapse, "_MOST_STEPS", 1)
    result = run("rc_column", **SQUARE, nonlinear=UNIAXIAL)
    assert "P_peak" not in result.values
    assert "did not converge" in said(result.warnings)


def test_a_length_is_needed():
    assert refusal("rc_column", **SQUARE, nonlinear={"ey": 60}).field == "nonlinear.length"
