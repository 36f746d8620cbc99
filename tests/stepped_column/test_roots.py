"""The solver against closed forms, an independent finite element solution, and what must always hold."""

import itertools
import math
from dataclasses import replace

import numpy as np
import pytest
from scipy.optimize import brentq

from stepped_column.columns import CANTILEVER, EULER, PINNED, E, I, L, refusal, run, segment
from stepped_column.finite_elements import Model, random_columns
from tekuk.mechanics.column import Column
from tekuk.mechanics.column.roots import critical_factors
from tekuk.mechanics.column.shapes import modes, stations, under_loads

TAN_ROOTS = [brentq(lambda u: math.sin(u) - u * math.cos(u), n * math.pi, (n + 0.5) * math.pi) for n in (1, 2, 3)]
# kL/pi of the first three modes of a uniform column (Euler). Any other pair of ends is a mechanism.
WAVES = {
    ("pinned", "pinned"): [1, 2, 3],
    ("fixed", "guided"): [1, 2, 3],
    ("fixed", "free"): [0.5, 1.5, 2.5],
    ("guided", "pinned"): [0.5, 1.5, 2.5],
    ("fixed", "pinned"): [u / math.pi for u in TAN_ROOTS],
    ("fixed", "fixed"): [2, 2 * TAN_ROOTS[0] / math.pi, 4],
}


def roots(result):
    return [result.values[key] for key in ("load_factor", "load_factor_2", "load_factor_3")]


def at_nodes(at, w):
    return np.append(w[np.flatnonzero(np.diff(at.segment, prepend=-1))], w[-1])


@pytest.mark.parametrize("pieces", [1, 2, 4, 50])
@pytest.mark.parametrize(("base", "top"), list(itertools.product(["fixed", "pinned", "guided", "free"], repeat=2)))
def test_euler_for_every_pair_of_ends(base, top, pieces):
    ends, waves = {"base": base, "top": top}, WAVES.get((base, top)) or WAVES.get((top, base))
    segments = [segment(L=L / pieces, P=int(n == pieces)) for n in range(1, pieces + 1)]
    if waves is None:
        assert "mechanism" in str(refusal(ends, *segments))
        return
    result = run(ends, *segments)
    assert roots(result) == pytest.approx([EULER * wave**2 for wave in waves], rel=1e-9)
    assert result.values["K_1"] == pytest.approx(pieces / waves[0])


def test_roots_modes_and_response_match_finite_elements():
    for column in random_columns(60, seed=1, most=5):
        found, model = critical_factors(column, 3), Model(column)
        factors, shapes = model.buckling(3)
        assert found[0] == pytest.approx(factors[0], rel=1e-6)
        assert found == pytest.approx(factors, rel=5e-3)  # twelve terms follow the higher modes less closely

        at = stations(column, found[0], 20)
        mode = at_nodes(at, modes(column, found[:1], at).w[0])
        assert mode == pytest.approx(shapes[0] * (mode @ shapes[0]) / (shapes[0] @ shapes[0] + 1e-300), abs=1e-4)
        couples = 1e6 * np.cos(np.arange(len(column.L) + 1))
        w = under_loads(column, couples, 0.6 * found[:1], at).w[0]
        expected = model.sways_under(couples, 0.6 * found[0])
        assert at_nodes(at, w) == pytest.approx(expected, abs=1e-4 * (np.abs(w).max() + 1e-3))


def test_splitting_a_segment_changes_nothing():
    rng = np.random.default_rng(0)
    for column in random_columns(150, seed=2, decades=5):
        i, share = rng.integers(len(column.L)), rng.choice([0.5, rng.random(), 1e-7])
        lengths = np.concatenate([column.L[:i], column.L[i] * np.array([share, 1 - share]), column.L[i + 1 :]])
        EI, N = (np.insert(part, i, part[i]) for part in (column.EI, column.N))
        split = Column(lengths, EI, N, np.insert(column.lateral, i + 1, 0), column.rotation)
        assert critical_factors(split, 3) == pytest.approx(critical_factors(column, 3), rel=1e-9)


def test_turning_the_column_over_changes_nothing():
    for column in random_columns(100, seed=3, most=12, decades=9):
        turned = Column(column.L[::-1], column.EI[::-1], column.N[::-1], column.lateral[::-1], column.rotation[::-1])
        assert critical_factors(turned, 3) == pytest.approx(critical_factors(column, 3), rel=1e-9)


def test_one_more_support_lifts_a_root_no_higher_than_the_next():
    for column in random_columns(60, seed=4):
        lateral = column.lateral.copy()
        lateral[len(lateral) // 2] = np.inf
        first, second = critical_factors(column, 2)
        assert first * (1 - 1e-9) <= critical_factors(replace(column, lateral=lateral))[0] <= second * (1 + 1e-9)


@pytest.mark.parametrize("share", [0.999999, 1, 1.000001])
def test_close_and_double_roots(share):
    # Winter's ideal brace, 16 Pe/L at midspan, lifts the first root exactly to the second, 4 Pe.
    result = run(PINNED, segment(L=L / 2, P=0, brace=share * 16 * EULER / L), segment(L=L / 2))
    first, second, third = roots(result)
    assert (second if share < 1 else first) == pytest.approx(4 * EULER, rel=1e-10)
    assert (second - first) / first == pytest.approx(abs(share - 1) * 2 / 3, abs=1e-9)
    assert third > 8 * EULER
    one, two = (trace["x"] for trace in result.charts[0].traces[-3:-1])
    assert abs(one @ two) < 0.99 * np.linalg.norm(one) * np.linalg.norm(two)


def test_rigid_braces_give_each_bay_its_euler_load():
    bays = [segment(P=0, brace="rigid")] * 49
    assert roots(run(PINNED, *bays, segment()))[0] == pytest.approx(EULER)


@pytest.mark.parametrize("k", [0.1, 1.0])
def test_lateral_spring_at_the_top(k):
    # The bar tips over at kL, unless Euler's load comes first.
    ends = {"base": "pinned", "top": "spring", "top_lateral": k, "top_rotation": 0}
    assert roots(run(ends, segment()))[0] == pytest.approx(min(k * L, EULER))


def test_rotational_spring_at_the_base():
    # The flagpole on a spring: u tan u = k L/EI.
    u = brentq(lambda u: u * math.tan(u) - 800e6 * L / (E * I), 0, 1.57)
    ends = {"base": "spring", "base_lateral": "rigid", "base_rotation": 800, "top": "free"}
    assert roots(run(ends, segment()))[0] == pytest.approx(EULER * (u / math.pi) ** 2)


def test_an_unloaded_top_just_rides_along():
    result = run(CANTILEVER, segment(), segment(P=0, I=1))
    assert roots(result)[0] == pytest.approx(EULER / 4)
    assert not {"Pcr", "K_2", "Ncr_2"} & result.values.keys()


def test_strong_tension_clamps_its_neighbour():
    result = run(PINNED, segment(P=-1e8, brace="rigid"), segment(P=0.001))
    assert roots(result)[0] * 0.001 == pytest.approx(EULER * (TAN_ROOTS[0] / math.pi) ** 2, rel=1e-5)


def test_many_steps_converge_on_greenhills_heavy_column():
    # qL = 7.8373 EI/L^2. Lumping by the trapezium rule errs with the square of the step.
    def error(n):
        loads = [segment(L=L / n, P=1 / n)] * (n - 1) + [segment(L=L / n, P=0.5 / n)]
        return roots(run(CANTILEVER, *loads))[0] / (7.837347 * EULER / math.pi**2) - 1

    assert abs(error(50)) < 2e-4
    assert error(25) / error(50) == pytest.approx(4, rel=0.01)


def test_no_compression_is_refused():
    for loads in ([0], [-5], [5, -5], [0.1, 0.2, -0.3]):
        assert "cannot buckle" in str(refusal(CANTILEVER, *(segment(P=P) for P in loads)))


def test_braces_and_springs_count_as_supports():
    free = {"base": "free", "top": "free"}
    assert "mechanism" in str(refusal(free, segment(brace="rigid"), segment()))
    assert roots(run(free, segment(brace=1), segment(brace="rigid"), segment()))[0] > 0
    slack = {"base": "pinned", "top": "spring", "top_lateral": 0, "top_rotation": 0}
    assert "mechanism" in str(refusal(slack, segment()))
    assert refusal(CANTILEVER, segment(brace="rigid")).field == "segments[0].brace"
