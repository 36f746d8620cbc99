import gc
import math
import tracemalloc

import numpy as np
import pytest
import scipy.linalg
from pytest import approx

from support import run
from tekuk.mechanics import NotConverged
from tekuk.mechanics import signature as solver
from tekuk.mechanics.signature import Plane, signature, strip_mesh
from tekuk.mechanics.strips import assemble
from tekuk.mechanics.thinwall import Profile, coupled_stress
from tekuk.standards.sni7971_2013.edition import SNI_7971
from tekuk.tools.cold_formed.member.section import nested_box

E = 200e3


def profile(points, t, closed=False, radius=0.0):
    return Profile(tuple(map(tuple, points)), (t,) * (len(points) - 1 + closed), closed, radius)


def lipped(web, flange, lip):
    return [(flange, lip), (flange, 0), (0, 0), (0, web), (flange, web), (flange, web - lip)]


def rectangle(a, b):
    return [(0, 0), (a, 0), (a, b), (0, b)]


SECTIONS = {
    "channel": profile(lipped(75, 35, 8), 0.75),
    "tight corners": profile(lipped(75, 35, 8), 0.75, radius=0.375),
    "z": profile([(-70, 12), (-60, 0), (0, 0), (0, 150), (60, 150), (70, 138)], 1.5, radius=3),
    "hat": profile([(-20, 0), (-8, 0), (0, 30), (20, 30), (28, 0), (40, 0)], 0.45),
    "no symmetry": profile([(50, 20), (50, 0), (0, 0), (0, 90), (25, 90)], 1),
    "tube": profile(rectangle(100, 50), 2, closed=True, radius=4),
    "box": nested_box(127, 50.8, 1.47),
    "octagon": profile([(60 * math.cos(i * math.pi / 4), 60 * math.sin(i * math.pi / 4)) for i in range(8)], 1, True),
}


def full_model(mesh, length):
    strips, k = assemble(mesh), math.pi / length
    return 1 / scipy.linalg.eigh(strips.M, strips.stiffness(k), eigvals_only=True)[-1] / k**2


@pytest.mark.parametrize("name", SECTIONS)
def test_long_half_wavelengths_meet_beam_theory(name):
    curve, c = signature(SECTIONS[name]), SECTIONS[name].constants
    assert len(curve.lengths) >= 100
    for length, stress in zip(curve.lengths[-8:], curve.stresses[-8:], strict=True):
        k2 = (math.pi / length) ** 2
        twist = (c.J / 2.6 + k2 * c.Iw) / (c.A * c.r0**2)
        assert stress == approx(coupled_stress(k2 * c.r1**2, k2 * c.r2**2, twist, c.x0, c.y0, c.r0), rel=0.005)


@pytest.mark.parametrize("name", SECTIONS)
def test_the_small_basis_gives_the_full_model(name):
    curve, mesh = signature(SECTIONS[name]), strip_mesh(SECTIONS[name])
    between_probes = slice(3, 90, 7)
    exact = [full_model(mesh, length) for length in curve.lengths[between_probes]]
    assert curve.stresses[between_probes] == approx(exact, rel=1e-3)
    for mode in curve.minima:
        assert mode.stress < min(full_model(mesh, mode.length * factor) for factor in (0.95, 1.05))


def test_a_curve_that_cannot_be_confirmed_is_not_given(monkeypatch):
    monkeypatch.setattr(solver, "TOLERANCE", -0.01)
    with pytest.raises(NotConverged):
        signature(profile(rectangle(41, 23), 1, closed=True))


def test_a_square_tube_follows_the_plate_formula_at_every_short_length():
    curve = signature(profile(rectangle(100, 100), 0.5, closed=True))
    aspect = curve.lengths[curve.lengths < 300] / 100
    k = curve.stresses[: len(aspect)] * 12 * 0.91 * 200**2 / math.pi**2
    assert k == approx((aspect + 1 / aspect) ** 2, rel=1e-3)
    assert curve.minima[0].length == approx(100, rel=1e-3)


@pytest.mark.parametrize(("ratio", "k"), [(0.25, 5.540), (0.5, 5.157), (0.75, 4.769)])
def test_rectangular_tubes_against_pycufsm(ratio, k):
    stress = signature(profile(rectangle(100, 100 * ratio), 1, closed=True)).minima[0].stress
    assert stress * 12 * 0.91 * 100**2 / math.pi**2 == approx(k, rel=0.002)


@pytest.mark.parametrize("radius", [1.9, 7])
def test_rounded_corners_have_converged(radius):
    section = profile(lipped(75, 35, 12), 0.75, radius=radius)
    for mode in signature(section).minima:
        assert mode.stress == approx(full_model(section.mesh(math.radians(4)), mode.length), rel=0.004)


def test_the_size_of_a_section_does_not_change_its_stresses():
    small, large = signature(SECTIONS["channel"]), signature(profile(lipped(750, 350, 80), 7.5))
    assert large.stresses == approx(small.stresses, rel=1e-3)
    assert large.lengths == approx(10 * small.lengths)


def test_local_buckling_leaves_the_folds_still_and_distortion_moves_them():
    local, distortional = signature(SECTIONS["channel"]).minima
    lengths = np.array([local.length, distortional.length])
    still, moving = signature(SECTIONS["channel"]).travels(lengths, np.array(lipped(75, 35, 8)[1:-1])).max(axis=1)
    assert still < 0.02 and moving > 0.9
    assert local.points[np.hypot(*local.moves.T).argmax()] == approx([0, 37.5])


def test_the_rule_lands_beside_a_true_minimum():
    curve = signature(SECTIONS["channel"])
    (length,) = curve.weakest_distortions(SECTIONS["channel"].sharp)
    assert curve.mode(length).stress == approx(curve.minima[1].stress, rel=0.005)


def test_a_curve_with_no_distortional_minimum():
    """Appendix D2 puts the half-wavelength at 787.5, and pycufsm gives 105.7 MPa at 800."""
    section = {"shape": "polyline", "points": lipped(227.1, 62, 18.9), "t": 1.5}
    result = run("cold_formed", section=section, fy=450, length=500, half_wavelength=800)
    assert result.values["f_signature"] == approx(105.7, rel=0.003)
    assert (result.values["Lod"], result.values["fod"]) == approx((787.5, 105.7), rel=0.03)
    assert "no distortional minimum" in " ".join(result.to_dict()["assumptions"])


@pytest.mark.parametrize(
    "rounded", [profile(lipped(227.1, 62, 18.9), 1.5, radius=5), profile(rectangle(100, 50), 2, True, 4)]
)
def test_arcs_entered_as_points_are_not_mistaken_for_ribs(rounded):
    nodes = rounded.mesh(math.radians(16)).nodes.tolist()
    faceted = SNI_7971.elastic_buckling(profile(nodes[: len(nodes) - rounded.closed], rounded.t[0], rounded.closed), E)
    whole = SNI_7971.elastic_buckling(rounded, E)
    assert (faceted.f_ol, faceted.f_od or 0) == approx((whole.f_ol, whole.f_od or 0), rel=0.003)


def test_a_lone_minimum_that_moves_the_folds_counts_for_both():
    found = SNI_7971.elastic_buckling(profile(lipped(100, 50, 6), 3), E)
    (lone,) = found.curve.minima
    assert found.curve.travels(np.array([lone.length]), np.array(lipped(100, 50, 6)[1:-1])).max() > 0.25
    assert found.for_local == found.for_distortion == (lone.length, E * lone.stress, 1)
    assert found.f_ol == found.f_od == approx(525.3, rel=0.002)  # pycufsm


def test_the_lowest_of_two_distortional_minima_is_taken():
    points = [(80, 25), (80, 0), (0, 0), (0, 92), (4, 100), (0, 108), (0, 200), (80, 200), (80, 175)]
    found = SNI_7971.elastic_buckling(profile(points, 0.6), E)
    _, *later = found.curve.minima
    assert [E * mode.stress for mode in later] == approx([31.93, 59.93], rel=0.003)  # pycufsm 0.2.0, 46 strips
    assert found.f_od == found.distortional.stress == E * later[0].stress


def test_a_narrow_wall_beside_a_wide_one_in_tension_has_its_own_short_minimum():
    """pycufsm 0.2.0 with 86 strips gives 0.2940 kN.m at 18 mm, under an eighth of the web."""
    section = {"shape": "polyline", "points": lipped(150, 20, 6), "t": 0.55}
    values = run("cold_formed", section=section, fy=300, length=700, Muy=0.01).values
    assert values["Mol_y"] == approx(0.2940, rel=0.003)


def test_a_square_tube_names_the_minimum_at_which_its_corners_move_and_loses_no_strength_by_it():
    tube = {"shape": "tube", "d": 40, "b": 40, "t": 1, "r": 1.5}
    values = run("cold_formed", section=tube, fy=300, length=700).values
    _, second = signature(Profile(((0, 0), (39, 0), (39, 39), (0, 39)), (1,) * 4, True, 2)).minima
    assert (values["Lod"], values["fod"]) == approx((second.length, E * second.stress), rel=1e-3)
    assert values["Ncd"] == approx(values["A"] * 0.3)


def test_with_no_minimum_the_weakest_plate_is_taken():
    found = SNI_7971.elastic_buckling(profile([(50, 0), (0, 0), (0, 50)], 2), E)
    assert found.f_od is None
    assert found.f_first == approx(0.43 * math.pi**2 * E / (12 * 0.91) * (2 / 50) ** 2)


def test_remembered_sections_take_little_memory_and_still_give_modes():
    sections = [profile(lipped(75 + i / 7, 35, 8), 0.75, radius=1.9) for i in range(11)]
    tracemalloc.start()
    held = []
    for section in sections:
        signature(section)
        gc.collect()
        held.append(tracemalloc.get_traced_memory()[0])
    tracemalloc.stop()
    assert (held[-1] - held[0]) / 10 < 30e3
    local = signature(sections[0]).minima[0]
    assert signature(sections[0]).mode(local.length).stress == approx(local.stress)


@pytest.mark.parametrize("plane", [Plane(0, 0, 0.03), Plane(0, -0.05, 0), Plane(0.3, 0.02, 0.01), Plane(-0.4, 0, 0.03)])
@pytest.mark.parametrize("name", list(SECTIONS)[:3])
def test_the_curve_under_any_plane_of_stress_is_that_of_the_full_model(name, plane):
    """By scipy's generalized eigensolver, on the indefinite matrix."""
    section = SECTIONS[name]
    curve, strips = signature(section, plane), assemble(strip_mesh(section))
    G = strips.geometric(plane.at(section, strips.mesh.nodes))
    points = [
        *((m.length, m.stress, 1e-3) for m in curve.minima),
        *((*p, 0.01) for p in zip(curve.lengths[1:45:7], curve.stresses[1:45:7], strict=True)),
    ]
    for length, stress, tolerance in points:
        k = math.pi / length
        full = 1 / scipy.linalg.eigh(G, strips.stiffness(k), eigvals_only=True)[-1] / k**2
        assert stress == approx(full, rel=tolerance)


def test_a_uniform_plane_gives_the_curve_of_compression():
    section = SECTIONS["channel"]
    halved = [2 * mode.stress for mode in signature(section, Plane(2, 0, 0)).minima]
    assert halved == approx([mode.stress for mode in signature(section).minima], rel=1e-3)
