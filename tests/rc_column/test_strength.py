"""Closed forms, the two editions' factors, and the faults that other tools shipped."""

import math

import numpy as np
import pytest

import tekuk
from support import statuses
from tekuk.standards.concrete import sksni_1991, sni2847_2019
from tekuk.standards.concrete.sksni_1991 import equations as equations_1991
from tekuk.standards.concrete.sni2847_2019 import strength as equations_2019

OLD = sksni_1991.NAME
AST = 12 * math.pi * 19**2 / 4
P0 = (0.85 * 25 * (400 * 450 - AST) + 420 * AST) / 1e3
ROUND = {"shape": "circle", "b": None, "h": None, "D": 500, "rebar": "8D22"}


def listed(bars):
    return {"rebar": None, "cover": None, "bars": bars}


@pytest.mark.parametrize(
    ("code", "transverse", "factor"),
    [
        (sni2847_2019.NAME, "tied", 0.8 * 0.65),
        (sni2847_2019.NAME, "spiral", 0.85 * 0.75),
        (OLD, "tied", 0.8 * 0.65),
        (OLD, "spiral", 0.85 * 0.70),
    ],
)
def test_the_axial_cap(column, code, transverse, factor):
    for Mux in (0, 10):
        values = column({"Pu": 2000, "Mux": Mux}, code=code, section={"transverse": transverse}).values
        assert values["ratio"] == pytest.approx(2000 / (factor * P0))


@pytest.mark.parametrize(("code", "phi"), [(sni2847_2019.NAME, 0.9), (OLD, 0.8)])
def test_pure_tension_and_pure_bending(column, code, phi):
    assert column({"Pu": -500}, code=code).values["ratio"] == pytest.approx(500e3 / (phi * 420 * AST))
    # A singly reinforced beam: Mn = As fy (d - a/2).
    beam = listed([[x, -165, 400] for x in (-120, 0, 120)])
    Mn = 1200 * 420 * (390 - 1200 * 420 / (0.85 * 25 * 400) / 2) / 1e6
    assert column({"Pu": 0, "Mux": 100}, section=beam, code=code).values["ratio"] == pytest.approx(100 / (phi * Mn))


def test_the_balanced_point_of_a_hand_calculation(column):
    c = 390 * 600 / (600 + 420)
    concrete, top, bottom = 21.25 * 400 * 0.85 * c, 1000 * (420 - 21.25), 1000 * 420
    Pb, Mb = concrete + top - bottom, concrete * (225 - 0.85 * c / 2) + (top + bottom) * 165
    result = column(
        section=listed([[x, y, 500] for x in (-140, 140) for y in (-165, 165)]), capacity_at={"Pn": Pb / 1e3}
    )
    assert (result.values["Mnx"], result.values["c"]) == pytest.approx((Mb / 1e6, c))
    (balanced,) = [row for table in result.to_dict()["tables"] for row in table["rows"] if row[0] == "Balanced"]
    assert balanced[3:6] == pytest.approx([Pb / 1e3, Mb / 1e6, 0.65], rel=1e-6)


def test_axes_and_signs_are_not_crossed(column):
    oblong = {"b": 300, "h": 700}
    assert column({"Pu": 800, "Mux": 400}, section=oblong, slenderness="included").verdict == "passed"
    assert column({"Pu": 800, "Muy": 400}, section=oblong, slenderness="included").verdict == "failed"
    turned = column({"Pu": 800, "Mux": 90, "Muy": 300}, section={"b": 700, "h": 300}).values["ratio"]
    assert column({"Pu": 800, "Mux": 300, "Muy": 90}, section=oblong).values["ratio"] == pytest.approx(turned)
    for key, bars in (("Mux", [[-99, -165, 600], [99, -165, 600]]), ("Muy", [[-140, -99, 600], [-140, 99, 600]])):
        good, bad = (column({"Pu": 0, key: M}, section=listed(bars)).values["ratio"] for M in (100, -100))
        assert good < 1 < bad


def test_the_neutral_axis_is_not_square_to_the_moment(column):
    result = column(section={"b": 250, "h": 900}, capacity_at={"Pn": 1500, "direction": [3, 1]})
    assert result.values["Mnx"] == pytest.approx(3 * result.values["Mny"])
    assert next(step.value for step in result.steps if step.symbol == "theta") > math.radians(60)


def test_the_ratio_scales_with_the_load_and_is_one_at_the_design_strength(column):
    load = {"Pu": 700, "Mux": 120, "Muy": -70}
    values = column(load).values
    assert column({key: 3 * value for key, value in load.items()}).values["ratio"] == pytest.approx(3 * values["ratio"])
    scale = values["phiMn_at_Pu"] / math.hypot(120, 70)
    on_surface = column({"Pu": 700, "Mux": 120 * scale, "Muy": -70 * scale}).values
    assert on_surface["ratio"] == pytest.approx(1)
    assert 0.65 < on_surface["phi_load"] < 0.9


def test_a_zero_load_has_a_ratio_of_zero(column):
    assert column({"Pu": 0}).values["ratio"] == 0


@pytest.mark.parametrize("Pn", [P0 + 1, -420 * AST / 1e3 - 1])
def test_no_strength_is_given_beyond_the_axial_capacity(column, Pn):
    with pytest.raises(tekuk.InputError, match=r"capacity_at\.Pn"):
        column(capacity_at={"Pn": Pn})
    result = column({"Pu": Pn, "Mux": 5})
    assert statuses(result)["strength"] == "failed"
    assert "phiMn_at_Pu" not in result.values


def test_a_strength_above_the_cap_is_flagged_and_all_bars_may_be_compressed(column):
    result = column(capacity_at={"Pn": 0.99 * P0})
    assert result.values["eps_t"] < -0.001
    assert result.values["phi"] == 0.65
    assert "cap" in result.to_dict()["warnings"][0]


def test_beta1_of_each_edition():
    assert [equations_2019.beta_1(fc) for fc in (20, 28, 35, 54.999, 55)] == pytest.approx(
        [0.85, 0.85, 0.8, 0.65715, 0.65], abs=1e-5
    )
    assert [equations_1991.beta_1(fc) for fc in (25, 30, 40, 70)] == pytest.approx([0.85, 0.85, 0.77, 0.65])


def test_the_2019_transition_ends_at_0005_whatever_the_grade():
    strains = np.array([-0.006, 0.00275, 0.003875, 0.005, 0.02])
    assert equations_2019.phi(strains, epsilon_ty=0.00275, phi_c=0.65) == pytest.approx([0.65, 0.65, 0.775, 0.9, 0.9])


def test_the_1991_phi_rises_in_a_straight_line_below_a_tenth_of_fc_Ag(column):
    for Pn, phi in ((225 / 0.725, 0.725), (450 / 0.65, 0.65), (2000, 0.65), (-100, 0.8)):
        assert column(code=OLD, fy=390, capacity_at={"Pn": Pn}).values["phi"] == pytest.approx(phi)


def test_the_1991_phi_rises_later_where_the_balanced_load_is_low(column):
    bars = listed([[x, -165, 900] for x in (-120, 0, 120)])
    Pb = (21.25 * 400 * 0.85 * 390 * 600 / 1020 - 2700 * 420) / 1e3
    assert 0.65 * Pb < 450
    assert column(code=OLD, section=bars, capacity_at={"Pn": 0.65 * Pb / 2 / 0.725}).values["phi"] == pytest.approx(
        0.725
    )


def test_side_by_side_gives_what_each_standard_gives_alone(column):
    load = {"Pu": 300, "Mux": 150, "Muy": 40}
    both = column(load, section=ROUND, compare=True).values
    assert both["ratio_2019"] == both["ratio"] == column(load, section=ROUND).values["ratio"]
    assert both["ratio_1991"] == column(load, section=ROUND, code=OLD).values["ratio"] != both["ratio"]


def test_the_charted_design_curve_is_closed_and_is_the_surface_that_checks(column):
    for section in (None, listed([[-140, 165, 800], [140, 165, 800], [-140, -165, 200], [140, -165, 300]])):
        design = column({"Pu": 500, "Mux": 80, "Muy": 60}, section=section).charts[0].traces[1]
        M, P = design["x"] / 1e6, design["y"] / 1e3
        assert (M[0], P[0]) == (M[-1], P[-1])
        rows = [{"Pu": p, "Mux": 0.8 * m, "Muy": 0.6 * m} for m, p in zip(M, P, strict=True)]
        assert [row[1] for row in column(*rows, section=section).tables[0].cells] == pytest.approx(
            [1] * len(rows), rel=1e-5
        )
