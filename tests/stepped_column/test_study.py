"""The paper's tables, its equations, and the live study."""

import math

import numpy as np
import pytest
from scipy.optimize import brentq

from stepped_column.columns import CANTILEVER, PINNED, by_key, notes, refusal, run, segment
from support import assert_agrees, assert_displayable
from support import run as run_tool
from tekuk.mechanics.column.regression import fit
from tekuk.standards.papers import satria
from tekuk.tools.stepped_column import TOOL
from tekuk.tools.stepped_column.paper.grid import Grid, top_load
from tekuk.tools.stepped_column.references import REFERENCES


def two(I=4, P=1, L=1):
    return segment(L=3000 * L, I=1e7 * I, P=100 * P), segment(L=3000, I=1e7, P=100)


def equation_10(a, P, L):
    """Its lowest root as Pcr L^2/EI1. There neither segment has passed a quarter wave."""
    b, k1 = L / (1 + L), math.sqrt((1 + P) / a)

    def determinant(k2):
        u1, u2 = k1 * k2 * b, k2 * (1 - b)
        return math.cos(u1) * math.cos(u2) - math.sin(u1) * math.sin(u2) / (a * k1)

    return brentq(determinant, 0, math.pi / 2 / max(k1 * b, 1 - b)) ** 2 / a


@pytest.mark.parametrize("group", REFERENCES, ids=lambda group: group.title.en)
def test_references(group):
    for reference in group.references:
        assert_agrees(reference)


@pytest.mark.parametrize("example", TOOL.examples, ids=lambda example: example.key)
def test_examples(example):
    assert_displayable(run_tool("stepped_column", **example.inputs))


def test_the_first_example_gets_a_verdict():
    assert run_tool("stepped_column", **TOOL.examples[0].inputs).verdict == "passed"


@pytest.mark.parametrize("ratios", [(4, 1, 1), (1000, 0, 0.1), (0.001, 50, 3), (2, -0.9, 1)])
def test_the_working_shows_equation_10_in_balance(ratios):
    result = run(CANTILEVER, *two(*ratios))
    sides = {step.symbol: step.value for step in result.steps}
    assert sides["f_1"] == pytest.approx(sides["f_2"], abs=1e-10)
    assert result.values["Pcr_coefficient"] == pytest.approx(equation_10(*ratios))


@pytest.mark.parametrize(
    ("ratios", "unsafe", "outside"),
    [
        ((16, 0, 1), True, False),
        ((10, 0, 1), False, False),
        ((10, 0, 1.1), False, True),
        ((20, 0, 1), True, True),
        ((1.9, 0, 1), False, True),
        ((2, 3.1, 1), False, True),
    ],
)
def test_equation_22_is_flagged(ratios, unsafe, outside):
    result = run(CANTILEVER, *two(*ratios))
    assert (satria.approximation(*ratios[:2]) > equation_10(*ratios)) == unsafe
    assert (notes(result, "is unsafe here"), notes(result, "out of its range")) == (unsafe, outside)
    assert result.values["Pcr_eq22"] == pytest.approx(result.values["Pcr"] * (1 + result.values["eq22_error"] / 100))


def test_equation_22_is_only_for_its_own_cantilever():
    assert "Pcr_eq22" not in run(PINNED, *two()).values
    assert "Pcr_eq22" not in run(CANTILEVER, {**two()[0], "brace": 1}, two()[1]).values


@pytest.mark.parametrize(
    ("study", "order", "held"),
    [
        ({"grid": "paper"}, "IPL", 1),
        ({"grid": "paper_lengths"}, "ILP", 1),
        ({"grid": "I_P", "I_from": 0.1, "I_to": 1000, "P_count": 4}, "IPL", 0.5),
        ({"grid": "I_L", "P_held": 0}, "ILP", 0),
        ({"grid": "P_L"}, "PLI", 6),
    ],
)
def test_every_grid_solves_equation_10(study, order, held):
    result = run(CANTILEVER, *two(6, 2, 0.5), study=study)
    chart, marker = by_key(result.charts, "contour").traces
    for row in by_key(result.tables, "study").cells:
        points = [dict(zip(order, (row[0], x2, held), strict=True)) for x2 in chart["y"]]
        assert row[1:] == pytest.approx([equation_10(p["I"], p["P"], p["L"]) for p in points], rel=1e-6)
    own = {"I": 6, "P": 2, "L": 0.5}
    assert marker["x"] + marker["y"] == pytest.approx([own[key] for key in order[:2]])
    assert ("open" in marker["marker"]["symbol"]) == (own[order[2]] != held)


@pytest.mark.parametrize("P", [-1, 0, 1000])
def test_the_batched_cantilever_agrees_with_the_general_solver(P):
    grid = Grid(("I", "L"), np.geomspace(1e-3, 1e4, 8), np.geomspace(1e-2, 1e2, 5), P)
    general = [[top_load(I, P, L, grid.supports, 1e-12) for L in grid.x2] for I in grid.x1]
    assert grid.y == pytest.approx(np.array(general), rel=1e-8)


def test_a_study_keeps_the_users_supports():
    ends = {"base": "spring", "base_lateral": 3, "base_rotation": 900, "top": "pinned"}
    lower, upper = two(6, 2, 0.5)
    result = run(ends, {**lower, "brace": 0.4}, upper, study={"grid": "I_P"})
    row = next(row for row in by_key(result.tables, "study").cells if row[0] == 6)
    assert row[5] == pytest.approx(result.values["Pcr"] * 1e3 * 4500**2 / (200e3 * 6e7), rel=1e-6)


@pytest.mark.parametrize("ratios", [(4, 1, 1), (30, 5, 0.4), (0.5, -0.5, 2)])
def test_the_default_surface_has_the_column_on_it(ratios):
    surface, marker = by_key(run(CANTILEVER, *two(*ratios)).charts, "surface").traces
    assert marker["z"] == pytest.approx([equation_10(*ratios)])
    heights = [np.interp(marker["x"][0], surface["x"], row) for row in surface["z"]]
    assert np.interp(marker["y"][0], surface["y"], heights) == pytest.approx(marker["z"][0], rel=0.01)


def test_other_columns_get_the_papers_study_unmarked():
    result = run(PINNED, segment(), study={"grid": "I_L"})
    assert notes(result, "not marked")
    assert len(by_key(result.charts, "surface").traces) == 1
    assert [figure.key for figure in run(PINNED, segment()).charts] == ["modes"]


def test_a_polynomial_is_fitted_exactly():
    x1, x2 = np.meshgrid(np.linspace(1, 1000, 6), np.linspace(0, 3, 5))
    found = fit(satria.MODELS["6"], x1, x2, (5 + 2e-3 * x1**2) * (1 + 0.5 * x2))
    expected = {(0, 0): 5, (2, 0): 2e-3, (0, 1): 2.5, (2, 1): 1e-3}
    assert found.coefficients == pytest.approx({term: expected.get(term, 0) for term in satria.MODELS["6"]}, abs=1e-9)


def test_fit_statistics_follow_from_the_tables():
    result = run(CANTILEVER, *two(), study={"grid": "paper", "model": "1"})
    table = np.array(by_key(result.tables, "study").cells)
    a0, a1, a2 = (row[1] for row in by_key(result.tables, "coefficients").cells[:3])
    y, fitted = table[:, 1:], a0 + a1 * table[:, :1] + a2 * np.array(satria.LOAD_RATIOS)
    r = np.corrcoef(y.ravel(), fitted.ravel())[0, 1]
    found = [result.values[key] for key in ("fit_r", "fit_R2", "fit_unsafe", "fit_safe")]
    assert found == pytest.approx([r, r**2, 100 * (fitted / y - 1).max(), 100 * (1 - fitted / y).max()])
    # Equation 22 against the printed cells: 0.6275 over 0.544 at I1/I2 = 16, and 8.7 % low at worst.
    assert by_key(result.tables, "fits").cells[-1][3:] == pytest.approx([0.154, 0.087], abs=1e-3)


def test_a_grid_must_span_something():
    assert refusal(CANTILEVER, *two(), study={"grid": "I_P", "I_from": 5, "I_to": 5}).field == "study.I_to"


def test_study_buttons_clear_the_other_grids_inputs():
    given = {"grid": "P_L", "P_to": 9, "I_held": 3}
    for action in run(CANTILEVER, *two(), study=given).actions:
        merged = {key: value for key, value in (given | action.inputs["study"]).items() if value is not None}
        assert len(by_key(run(CANTILEVER, *two(), study=merged).tables, "study").cells) == 15
