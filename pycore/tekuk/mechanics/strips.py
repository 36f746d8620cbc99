"""Finite strips of higher order, simply supported at their ends, for E = 1.

With k = pi / half-wavelength, a strip moves by u(s) sin kz across itself, v(s) cos kz along the member and
w(s) sin kz out of its plane. Buckling is (K0 + k K1 + k^2 K2 + k^4 K4) q = stress k^2 M q in uniform
compression; under any other stresses, `geometric` stands for M.
A node has x, y, v and a rotation. A wide strip has inner polynomials too, so that one strip is enough for a wall.
"""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from tekuk.mechanics import Array, linear
from tekuk.mechanics.thinwall import Mesh

NU = 0.3
POWERS = np.array([0, 1, 2, 4])
_PLATE, _SHEAR = 1 / (1 - NU**2), 1 / (2 + 2 * NU)

# Coefficients in s/b. A strip's unknowns: u, w, v and slope times b at each edge; inner u, v, w; then inner v, w, w.
_U, _V, _W = np.zeros((3, 14, 7))
_U[[0, 4, 8], :3] = _V[[2, 6, 9], :3] = [[1, -1, 0], [0, 1, 0], [0, 4, -4]]
_V[11, :4] = [0, 10, -30, 20]
_W[[1, 3, 5, 7], :4] = [[1, 0, -3, 2], [0, 1, -2, 1], [0, 0, 3, -2], [0, 0, -1, 1]]
_W[[10, 12, 13], 2:] = [[16, -32, 16, 0, 0], [56, -224, 280, -112, 0], [96, -672, 1536, -1440, 480]]
_SLOPE = np.diag(np.arange(1.0, 7), -1)
_MOMENTS = 1 / (np.arange(7)[:, None] + np.arange(7) + 1.0)
_DU, _DV, _DW, _DDW = _U @ _SLOPE, _V @ _SLOPE, _W @ _SLOPE, _W @ _SLOPE @ _SLOPE
_ROOT = linear.cholesky(_MOMENTS).T  # turns a polynomial into a vector whose square is the integral of its square


def _mean(f: Array, g: Array) -> Array:
    product = f @ _MOMENTS @ g.T
    return (product + product.T) / 2


def _moving(moments: Array) -> Array:
    return _U @ moments @ _U.T + _V @ moments @ _V.T + _W @ moments @ _W.T


_UNIFORM, _RISING = _moving(_MOMENTS), _moving(1 / (1 / _MOMENTS + 1))  # under a stress of 1, and of s/b


@dataclass(frozen=True)
class Strips:
    K: Array  # K0, K1, K2 and K4
    M: Array
    strains: Array  # K0 is strains.T @ strains; in this form a rigid motion loses no digits
    local: Array  # each strip's own unknowns from the section's
    mesh: Mesh

    @cached_property
    def round_off(self) -> float:
        """How far round-off in K0 can move stress k^2 for a rigid motion of the section."""
        nodes = self.K[0].diagonal()[: 4 * len(self.mesh.t)].reshape(-1, 4)
        return 1e-15 * float(nodes[:, :2].sum() / (self.mesh.widths @ self.mesh.t))

    def stiffness(self, k: float) -> Array:
        return self.K[0] + k * (self.K[1] + k * (self.K[2] + k * k * self.K[3]))

    def geometric(self, stresses: Array) -> Array:
        """For a stress at each node, compression positive. Any tension makes it indefinite."""
        areas = self.mesh.widths * self.mesh.t
        own = np.multiply.outer(areas * stresses[:-1], _UNIFORM) + np.multiply.outer(areas * np.diff(stresses), _RISING)
        size = len(self.M)
        return self.local.reshape(-1, size).T @ (own @ self.local).reshape(-1, size)


def as_standard(K: Array, G: Array) -> tuple[Array, Array]:
    """K q = stress G q as C z = z / stress, with q = back z. Returns C and back; only K must be positive definite."""
    forth = linear.inv(linear.cholesky(K))
    back = forth.swapaxes(-1, -2)
    return forth @ G @ back, back


def displaced(mesh: Mesh, own: Array, count: int = 13) -> tuple[Array, Array]:
    """Points along each strip, and how far the strips' `own` unknowns move them in the plane of the section."""
    s = np.linspace(0, 1, count)
    powers = s ** np.arange(7)[:, None]
    along = mesh.spans / mesh.widths[:, None]
    normal = along[:, ::-1] * [-1, 1]
    moves = (own @ _U @ powers)[..., None] * along[:, None] + (own @ _W @ powers)[..., None] * normal[:, None]
    return mesh.nodes[:-1, None] + s[:, None] * mesh.spans[:, None], moves


def assemble(mesh: Mesh, inner: bool = True, wide: float = math.inf) -> Strips:
    """A strip that is `wide` has every inner polynomial, even beside a much wider one."""
    b, t = mesh.widths[:, None, None], mesh.t[:, None, None]
    C, G, D = _PLATE * t, _SHEAR * t, _PLATE * t**3 / 12
    uu, vv, ww = _mean(_U, _U), _mean(_V, _V), _mean(_W, _W)
    own = np.stack(
        [
            C / b * _mean(_DU, _DU) + G / b * _mean(_DV, _DV) + D / b**3 * _mean(_DDW, _DDW),
            2 * G * _mean(_U, _DV) - 2 * NU * C * _mean(_DU, _V),
            b * (C * vv + G * uu) + 2 * D / b * ((1 - NU) * _mean(_DW, _DW) - NU * _mean(_W, _DDW)),
            D * b * ww,
            t * b * (uu + vv + ww),
        ]
    )
    turn = _rotations(mesh)
    index, size = _numbering(mesh, inner, wide)
    whole = np.zeros((5, size + 1, size + 1))
    local = np.zeros((len(b), 14, size + 1))
    for i, matrices in enumerate((turn.transpose(0, 2, 1) @ own @ turn).transpose(1, 0, 2, 3)):
        whole[:, index[i, :, None], index[i]] += matrices
        local[i][:, index[i]] = turn[i]
    roots = [
        np.sqrt(C / b) * (_ROOT @ _DU.T)[:2],
        np.sqrt(G / b) * (_ROOT @ _DV.T)[:3],
        np.sqrt(D / b**3) * (_ROOT @ _DDW.T)[:5],
    ]
    strains = np.concatenate(roots, axis=1) @ local[..., :size]
    strains = strains.reshape(-1, size)
    return Strips(
        whole[:4, :size, :size], whole[4, :size, :size], strains[strains.any(axis=1)], local[..., :size], mesh
    )


def _rotations(mesh: Mesh) -> Array:
    c, s = mesh.spans.T / mesh.widths
    turn = np.tile(np.eye(14), (len(c), 1, 1))
    for u in (0, 4):
        turn[:, u, u], turn[:, u, u + 1], turn[:, u + 1, u], turn[:, u + 1, u + 1] = c, s, -s, c
        turn[:, u + 3, u + 3] = mesh.widths
    return turn


def _numbering(mesh: Mesh, inner: bool, wide: float) -> tuple[np.ndarray, int]:
    """Each strip's unknowns, and how many there are. Inner polynomials that are left out go to one number more."""
    count = len(mesh.t)
    nodes = count + (not mesh.closed)
    relative_width = mesh.widths / min(max(mesh.widths.max(), mesh.widths.sum() / 10), wide)
    used = inner & (relative_width[:, None] > [0.03, 0.08, 0.15, 0.4, 0.4, 0.4])
    used[[0, -1], :2] |= inner and not mesh.closed  # a lip, however short, bends in its own plane
    edges = (4 * np.arange(count)[:, None] + np.arange(8)) % (4 * nodes)
    inside = np.where(used, used.cumsum().reshape(count, 6) - 1, used.sum())
    return np.concatenate([edges, 4 * nodes + inside], axis=1), 4 * nodes + int(used.sum())


def pure_distortion(mesh: Mesh, lengths: Array, stresses: Array | None = None) -> Array | None:
    """Buckling stresses when only distortion is allowed; None if the section has no such mode under `stresses`.

    The walls neither stretch across nor shear, they bend across as a frame moved by its folds, and the warping
    has no share of any rigid motion of the section. `mesh` has one strip to a wall.
    """
    strips = assemble(mesh, inner=False)
    u1, v1, u2, v2 = (strips.local[:, i] for i in (0, 2, 4, 6))
    slope = (v2 - v1) / mesh.widths[:, None]
    free = np.linalg.svd(np.concatenate([u1 + slope, u2 + slope]))[2][2 * len(slope) :].T  # v is per unit k
    warps = np.arange(len(free)) % 4 == 2
    rigid = 3 if mesh.closed else 4
    if warps.sum() <= rigid:
        return None
    warping, plates = np.split(free @ np.linalg.svd(free[warps])[2].T, [warps.sum()], axis=1)
    B = strips.K[0] * np.outer(~warps, ~warps)
    warping = warping - plates @ linear.solve(plates.T @ B @ plates, plates.T @ B @ warping)
    warping = orthonormal(warping, strips.M * np.outer(warps, warps))
    modes = warping @ linear.eigh(warping.T @ B @ warping)[1][:, rigid:]
    modes = orthonormal(modes, strips.M * np.outer(~warps, ~warps))
    across, along = modes * ~warps[:, None], modes * warps[:, None]
    own = strips.local @ across
    rigidity = (_SHEAR * mesh.t**3 / 3 / mesh.widths)[:, None, None]
    twist = (rigidity * own.transpose(0, 2, 1) @ _mean(_DW, _DW) @ own).sum(axis=0)
    bending = along.T @ strips.M @ along + across.T @ strips.K[3] @ across
    k2 = (math.pi / lengths[:, None, None]) ** 2
    stiffness = k2 * bending + twist + across.T @ B @ across / k2
    if stresses is None:
        return linear.eigvalsh(stiffness)[:, 0]
    G = across.T @ strips.geometric(stresses) @ across
    return 1 / linear.eigvalsh(as_standard(stiffness, G)[0])[:, -1] if linear.eigvalsh(G)[-1] > 1e-6 else None


def orthonormal(vectors: Array, M: Array) -> Array:
    """Vectors with the same span, whose products through `M` make the identity."""
    vectors = np.linalg.qr(vectors)[0]
    return linear.solve(linear.cholesky(vectors.T @ (M @ vectors)), vectors.T).T
