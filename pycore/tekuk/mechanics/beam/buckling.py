"""Elastic lateral-torsional buckling by thin-walled beam elements with warping.

The load factor makes the second variation of the energy vanish:
    integral(EIy u''^2 + ECw phi''^2 + GJ phi'^2)
    + factor [integral(2 M u'' phi + M beta phi'^2 - w a phi^2) - sum(P a phi^2)]
"""

from collections.abc import Sequence
from dataclasses import dataclass
from math import pi, sqrt
from typing import NamedTuple

import numpy as np

from tekuk.mechanics import Array, NotConverged
from tekuk.mechanics.beam import eigen, mesh
from tekuk.mechanics.beam.model import Beam, Loading
from tekuk.mechanics.beam.statics import Statics
from tekuk.mechanics.isection import ISection

_ROWS = ((0, 0), (0, 2), (1, 0), (1, 1), (1, 2))
_U, _U2, _PHI, _PHI1, _PHI2 = range(5)


class Rigidity(NamedTuple):
    EIy: float
    GJ: float
    ECw: float
    beta: float = 0.0  # Wagner's coefficient, positive when the top flange is the larger


@dataclass(frozen=True)
class Mode:
    """`u` and `phi` hold the value and the slope at each node."""

    factor: float
    nodes: Array
    u: Array
    phi: Array


def wagner(s: ISection) -> float:
    """beta = 2 y0 - integral(y (x^2 + y^2)) / Ix, with y up from the centroid and the shear centre at y0."""
    if s.equal_flanges:
        return 0.0
    c = s.y_centroid
    integral = sum(
        b**3 * ((c - top) ** 2 - (c - bottom) ** 2) / 24 + b * ((c - top) ** 4 - (c - bottom) ** 4) / 4
        for b, top, bottom in s.plates
    )
    return 2 * (c - s.y_shear_centre) - integral / s.Ix


def critical_moment(L: float, EI_y: float, GJ: float, EC_w: float, beta_x: float) -> float:
    """The critical uniform sagging moment between fork supports."""
    if not beta_x:
        return pi / L * sqrt(EI_y * GJ + (pi / L) ** 2 * EI_y * EC_w)
    P_y = pi**2 * EI_y / L**2
    return P_y * (beta_x / 2 + sqrt(beta_x**2 / 4 + EC_w / EI_y + GJ * L**2 / (pi**2 * EI_y)))


def uniform_moment(r: Rigidity, length: float) -> float:
    return critical_moment(length, EI_y=r.EIy, GJ=r.GJ, EC_w=r.ECw, beta_x=r.beta)


def equivalent_length(r: Rigidity, moment: float) -> float:
    """The length at which `uniform_moment` equals `moment`."""
    linear = moment * r.beta + r.GJ
    root = sqrt(linear**2 + 4 * moment**2 * r.ECw / r.EIy)
    return pi * sqrt(r.EIy * (linear + root) / 2) / moment


def stiff_springs(r: Rigidity, size: float, times: float) -> tuple[float, float]:
    """A lateral and a twist spring that are `times` as stiff as an element of this size."""
    return times * r.EIy / size**3, times * (r.ECw / size**3 + r.GJ / size)


def lowest_mode(beam: Beam, statics: Statics, r: Rigidity, elements: int = 16) -> Mode | None:
    """The least positive load factor and its mode; None if these loads cannot buckle the beam."""
    clamped = [x for x, fixed in zip((0.0, beam.span), beam.warping_fixed, strict=True) if fixed]
    nodes = mesh.make_nodes(beam, statics.loading, elements, clamped, coarse=len(beam.stretches) > 3)
    K, G = _matrices(beam, statics, r, nodes)
    free = np.ones((len(nodes), 4), bool)
    for end in (0, -1):
        free[end] = [not beam.supported[end], not beam.lateral_fixed[end]] * 2
        free[end, 3] = not beam.warping_fixed[end]
    free[np.searchsorted(nodes, beam.inner_supports), ::2] = False
    if beam.held_at is not None:
        K, G = (_about(matrix, beam.held_at) for matrix in (K, G))
        free[:, 2:] &= free[:, :2] | (beam.held_at == 0)
        free[:, :2] = False
    try:
        root = eigen.lowest_root(K, G, free)
    except np.linalg.LinAlgError as error:
        raise NotConverged from error
    if root is None:
        return None
    factor, q = root
    u = q[:, :2] if beam.held_at is None else -beam.held_at * q[:, 2:]
    return Mode(factor, nodes, u, q[:, 2:])


def kept_by_height(beam: Beam, statics: Statics, r: Rigidity, mode: Mode, downward: bool) -> float:
    """The load factor of `mode`, over that if no load of this direction tipped the section over.

    They do not at the shear centre, or on a line that is held. At most 1.
    """
    moved = statics.loading.moved_to(beam.held_at or 0.0, downward)
    if moved == statics.loading:
        return 1.0
    steadier = lowest_mode(beam, Statics(beam, moved), r, elements=8)  # coarse, which errs low
    return min(mode.factor / steadier.factor, 1.0) if steadier else 0.0


def work(mode: Mode, parts: Sequence[Statics], r: Rigidity) -> Array:
    """How much each of `parts` drives this mode: the bracket of the energy, with its sign changed."""
    every = sum((part.loading for part in parts), Loading())
    x, weight = mesh.gauss_points(mesh.with_stations(mode.nodes, every), 4)
    element, N = mesh.shapes(mode.nodes, np.concatenate([x, [p.x for p in every.points]]))
    u, phi = ((N * np.concatenate([q[element], q[element + 1]], axis=1)).sum(axis=2) for q in (mode.u, mode.phi))
    n = len(x)
    per_moment = (2 * u[2, :n] * phi[0, :n] + r.beta * phi[1, :n] ** 2) * weight
    per_lever = phi[0, :n] ** 2 * weight
    twists = iter(phi[0, n:].tolist())
    found = []
    for part in parts:
        points = sum(p.P * p.height * next(twists) ** 2 for p in part.loading.points)
        found.append(points + mesh.line_load(part.loading, x)[1] @ per_lever - part.moment(x) @ per_moment)
    return np.array(found)


def _about(matrix: Array, height: float) -> Array:
    """The matrix when the unknown u is replaced by the sideways movement at `height`."""
    m = matrix.copy()
    m[..., 2:, :] -= height * m[..., :2, :]
    m[..., 2:] -= height * m[..., :2]
    return m


def _matrices(beam: Beam, statics: Statics, r: Rigidity, nodes: Array) -> tuple[Array, Array]:
    """The elastic and the geometric stiffness as chains, summed over Gauss points, point loads and braces."""
    loading = statics.loading
    x, weight = mesh.gauss_points(mesh.with_stations(nodes, loading), 4)
    at = np.concatenate([x, [p.x for p in loading.points], [b.x for b in beam.braces]])
    unknowns, B = mesh.operator(*mesh.shapes(nodes, at), _ROWS, 2)
    n, M = len(x), statics.moment(x) * weight
    elastic, geometric = np.zeros((2, len(at), 5, 5))
    elastic[:n, _U2, _U2] = r.EIy * weight
    elastic[:n, _PHI1, _PHI1] = r.GJ * weight
    elastic[:n, _PHI2, _PHI2] = r.ECw * weight
    geometric[:n, _U2, _PHI] = geometric[:n, _PHI, _U2] = M
    geometric[:n, _PHI1, _PHI1] = M * r.beta
    geometric[:n, _PHI, _PHI] = -mesh.line_load(loading, x)[1] * weight
    for i, load in enumerate(loading.points, n):
        geometric[i, _PHI, _PHI] = -load.P * load.height
    stiffest = stiff_springs(r, beam.span / len(nodes), 1e5)
    for i, brace in enumerate(beam.braces, n + len(loading.points)):
        k, a = min(brace.lateral, stiffest[0]), brace.height
        elastic[i, _U, _U] = k
        elastic[i, _U, _PHI] = elastic[i, _PHI, _U] = k * a
        elastic[i, _PHI, _PHI] = k * a**2 + min(brace.twist, stiffest[1])
    return mesh.chain(unknowns, B, elastic, len(nodes)), mesh.chain(unknowns, B, geometric, len(nodes))
