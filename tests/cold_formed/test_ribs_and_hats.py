"""Sections whose folds could be taken for ribs: what they lose is steel that they have, and capacity has no step."""

import math
import random

import numpy as np
import pytest
from pytest import approx

from cold_formed.members import channel, hat, polyline, result
from properties import largest_jump
from support import assert_displayable, assert_working_holds, statuses
from tekuk.mechanics import effective
from tekuk.mechanics.bent import Bent
from tekuk.mechanics.effective import Flat
from tekuk.mechanics.outline import outline
from tekuk.mechanics.polyline import crossing
from tekuk.mechanics.thinwall import Profile
from tekuk.mechanics.wall_runs import other_leeways
from tekuk.standards.sni7971_2013.effective import effective_section
from tekuk.standards.sni7971_2013.effective_bent import effective_in_bending

LOADS = {
    "compression": ({"Nu": 1}, "phiNc"),
    "about x": ({"Mux": 0.05}, "phiMb_x"),
    "+x compressed": ({"Muy": 0.05}, "phiMb_y"),
    "-x compressed": ({"Muy": -0.05}, "phiMb_y"),
    "shear": ({"Vu": 1}, "phiVv"),
}


def profile(points, t=1.0, radius=0.0):
    return Profile(tuple(points), (t,) * (len(points) - 1), radius=radius)


def capacity(section, load):
    forces, name = LOADS[load]
    return result(section, fy=300, length=700, **forces).values[name]


def between(rng, low, high):
    return math.exp(rng.uniform(math.log(low), math.log(high)))


def any_hat(rng):
    back, rib = rng.choice([0, between(rng, 3, 20)]), rng.choice([0, between(rng, 1, 8)])
    return hat(between(rng, 15, 80), between(rng, 25, 200), between(rng, 8, 480), back, rib)


def any_ribbed_channel(rng):
    ribs = between(rng, 1, 28), rng.choice([0, between(rng, 1, 11)])
    return channel(between(rng, 70, 250), between(rng, 35, 90), rng.choice([0, 12]), *ribs)


def any_polyline(rng):
    points, heading = [(0, 0)], 0
    for _ in range(rng.randint(3, 9)):
        width, (x, y) = between(rng, 8, 150), points[-1]
        points.append((x + width * math.cos(heading), y + width * math.sin(heading)))
        heading += rng.choice([-1, 1]) * math.radians(rng.choice([90, 45, rng.uniform(3, 120)]))
    return any_polyline(rng) if crossing(points) else points


@pytest.mark.parametrize("drawing", [any_hat, any_ribbed_channel, any_polyline])
def test_an_effective_section_is_a_part_of_the_gross_one(drawing):
    rng = random.Random(0)
    for _ in range(60):
        t = between(rng, 0.3, 2)
        drawn = profile(drawing(rng), t, rng.choice([0, t]))
        for walls in (outline(drawn, leeway) for leeway in (1.0, *other_leeways(drawn))):
            uniform = effective_section(walls, E=200e3, f=550, stress=None)
            assert 0 < uniform.A_e <= drawn.constants.A
            lost = sum(piece.area for piece in effective.lost_pieces(walls, uniform.flats))
            assert uniform.A_e + lost == approx(drawn.constants.A)
            whole = [flat._replace(b_e=flat.b) for flat in uniform.flats]
            for bent in (Bent(walls, axis, sense) for axis in "xy" for sense in (1, -1)):
                bending = effective_in_bending(walls, bent, E=200e3, f=550)
                assert 0 < bending.I_e <= bent.I * (1 + 1e-9) and 0 < bending.Z_e <= bent.I / bent.c
                modulus, gross = (effective.modulus(walls, flats, bent.direction) for flats in (uniform.flats, whole))
                assert 0 < modulus <= gross * (1 + 1e-9)


def test_a_wall_that_loses_its_middle_loses_the_rib_that_stands_there():
    """What is left is two angles, with legs of 40 and 25: first and second moments about the web."""
    walls = outline(profile([(40, 0), (0, 0), (0, 44), (8, 50), (0, 56), (0, 100), (40, 100)]))
    flats = [Flat(40, 1, 40), Flat(100, 1, 100 * 50 / 108), Flat(40, 1, 40)]
    centroid = 2 * 40 * 20 / 130
    inertia = 2 * 40**3 / 3 - 130 * centroid**2
    assert effective.centroid_shift(walls, flats) + walls.drawn.constants.centroid == approx([centroid, 50])
    assert Bent(walls, "y", -1).reduced(flats)[1:] == approx((inertia, 40 - centroid))
    assert effective.modulus(walls, flats, np.array([-1.0, 0.0])) == approx(inertia / (40 - centroid))


@pytest.mark.parametrize(("crown", "brim"), [(40, 15), (40, 150), (40, 215), (40, 480), (240, 15)])
def test_a_hat_is_a_hat_however_wide(crown, brim):
    plain = outline(profile(hat(40, crown, brim)))
    assert (plain.kind, plain.ribs) == ("hat", {})
    assert not outline(profile(hat(40, crown, brim, back=8))).ribs
    assert list(outline(profile(hat(40, crown, brim, rib=3))).ribs) == [2]


def test_a_small_step_in_a_web_leaves_it_one_wall():
    stepped = [(35, 10), (35, 0), (0, 0), (0, 36), (2, 39), (2, 75), (35, 75), (35, 65)]
    assert list(outline(profile(stepped)).ribs) == [2]


@pytest.mark.parametrize("brim", [140, 150, 210, 215, 480])
def test_brims_in_tension_leave_a_hat_stronger_than_its_crown_and_webs_alone(brim):
    sheet = {"t": 1, "r": 1.5}
    wide = result({"shape": "hat", "d": 40, "b": 40, "lip": brim, **sheet}, fy=300, length=700, Muy=-0.05)
    bare = result({"shape": "channel", "d": 40, "b": 40, **sheet}, fy=300, length=700, Muy=-0.05)
    assert wide.verdict == "passed"
    assert bare.values["Ms_y"] < wide.values["Ms_y"] <= wide.values["My_y"]


def kinked(d, b, depth):
    return [(b, 12), (b, 0), (0, 0), (depth, d / 2), (0, d), (b, d), (b, d - 12)]


# For a depth d and a width b: the section as one dimension x varies, and where x meets a limit of ribs
AT_A_LIMIT = {
    "web rib": lambda d, b: (lambda x: channel(d, b, 12, rib=x), d / 5),
    "flange rib": lambda d, b: (lambda x: channel(d, b, 12, flange_rib=x), b / 5),
    "rib in a plain flange": lambda d, b: (lambda x: channel(d, b, flange_rib=x), b / 5),
    "kink": lambda d, b: (lambda x: kinked(d, b, x), d / 2 * math.tan(math.radians(12))),
    "return on a brim": lambda d, b: (lambda x: hat(20, b, d, back=x), 20),
}


@pytest.mark.parametrize("name", AT_A_LIMIT)
def test_capacity_has_no_step_where_ribs_become_walls(name):
    rng = random.Random(name)
    d, t = rng.uniform(120, 160), rng.uniform(0.8, 1.2)
    drawing, limit = AT_A_LIMIT[name](d, rng.uniform(50, 70))
    under, over = (drawing(limit * factor) for factor in (0.9999, 1.0001))
    assert len(outline(profile(under, t)).main.t) != len(outline(profile(over, t)).main.t)
    for load in LOADS:
        assert capacity(polyline(under, t), load) == approx(capacity(polyline(over, t), load), rel=0.005)


SWEEPS = {
    "brim": (lambda x, t: {"shape": "hat", "d": 40, "b": 40, "lip": x, "t": t, "r": 1.5}, 100, 300, "-x compressed"),
    "crown": (lambda x, t: {"shape": "hat", "d": 29, "b": x, "lip": 15, "t": t, "r": 1.5}, 60, 260, "+x compressed"),
    "brim with a return": (lambda x, t: polyline(hat(25, 40, x, back=8), t), 20, 200, "-x compressed"),
    "web rib": (lambda x, t: polyline(channel(150, 60, 15, rib=x), t), 15, 50, "compression"),
}


@pytest.mark.parametrize("name", SWEEPS)
def test_a_tiny_change_of_a_dimension_makes_a_tiny_change_of_capacity(name):
    section, low, high, load = SWEEPS[name]
    t = random.Random(name).uniform(0.8, 1.2)
    assert largest_jump(lambda x: capacity(section(x, t), load), low, high, points=8, halvings=9)[0] < 0.01


def test_the_other_reading_is_shown_and_can_fail_a_member_only_near_the_limit():
    def member(rib, **load):
        return result(polyline(channel(200, 70, 20, rib=rib), 0.8), fy=300, length=700, **load)

    values = member(39).values
    by_methods = min(values["phiNc_ewm"], values["phiNc_dsm"])
    assert values["phiNc"] < by_methods
    near = member(39, Nu=(values["phiNc"] + by_methods) / 2)
    assert [statuses(near)[key] for key in ("other_reading", "member", "direct_local")] == ["failed", *["passed"] * 2]
    assert_working_holds(near)
    assert_displayable(near)
    assert "other_reading" not in statuses(member(20, Nu=1))
