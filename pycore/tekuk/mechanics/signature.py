"""The signature curve of a section, for E = 1: the lowest buckling stress at each half-wavelength.

The lowest modes at a few half-wavelengths make a small basis, in which the whole curve is solved at once. That can
only err high, so it is checked from below against the full model, and the basis grows where the check fails.
"""

import math
from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from tekuk.mechanics import Array, NotConverged, linear
from tekuk.mechanics.strips import POWERS, Strips, as_standard, assemble, displaced, orthonormal, pure_distortion
from tekuk.mechanics.thinwall import Mesh, Profile

_POINTS, _POINTS_IN_BENDING = 120, 61
_EDGE = 3  # the width of an edge strip, over the shortest half-wavelength
TOLERANCE = 5e-4
_SLOPES_IN_BENDING = 5e-3  # the tolerance away from the minima
_ANCHORS, _KEPT, _BLOCK = 8, 4, 8
_ANCHORS_IN_BENDING, _KEPT_IN_BENDING = 10, 2


class Mode(NamedTuple):
    length: float
    stress: float
    points: Array
    moves: Array  # the largest is 1


class Plane(NamedTuple):
    """A stress over the section, compression positive: its value at the centroid, and its slopes along x and y."""

    mean: float
    x: float
    y: float

    def at(self, profile: Profile, points: Array) -> Array:
        return self.mean + (points - profile.constants.centroid) @ np.array([self.x, self.y])


class _Reduced:
    """The strips, confined to a basis in which M is the identity. `G` is None in uniform compression."""

    def __init__(self, strips: Strips, vectors: Array, G: Array | None) -> None:
        basis = orthonormal(vectors, strips.M)
        strains = strips.strains @ basis
        # Stiffest first: a graded matrix keeps the digits of its small eigenvalues at long half-wavelengths.
        basis = basis @ linear.eigh(strains.T @ strains)[1][:, ::-1]
        strains = strips.strains @ basis
        self.mesh, self.local = strips.mesh, strips.local @ basis
        self.K = np.concatenate([[strains.T @ strains], basis.T @ (strips.K[1:] @ basis)])
        self.G = None if G is None else basis.T @ (G @ basis)

    def matrices(self, lengths: Array) -> Array:
        factors = (math.pi / lengths[:, None]) ** (POWERS - 2.0)
        return (factors @ self.K.reshape(len(POWERS), -1)).reshape(-1, *self.K.shape[1:])

    def stresses(self, lengths: Array) -> Array:
        if self.G is None:
            return linear.eigvalsh(self.matrices(lengths))[:, 0].astype(np.float64)
        return 1 / linear.eigvalsh(as_standard(self.matrices(lengths), self.G)[0])[:, -1]

    def _lowest(self, matrices: Array) -> Array:
        if self.G is None:
            return linear.eigh(matrices)[1][:, :, 0]
        standard, back = as_standard(matrices, self.G)
        return (back @ linear.eigh(standard)[1][:, :, -1:])[:, :, 0]

    def shapes(self, matrices: Array) -> tuple[Array, Array]:
        """Points on the section, and how the lowest mode of each matrix moves them; the largest movement is 1."""
        own = (self.local @ self._lowest(matrices).T).transpose(2, 0, 1)
        points, moves = displaced(self.mesh, own)
        moves = moves.reshape(len(matrices), -1, 2)
        reach = np.hypot(moves[..., 0], moves[..., 1]).max(axis=1)
        scale = np.maximum(reach, 1e-6 * np.abs(own).max(axis=(1, 2)))  # a stocky section may buckle lengthwise alone
        return points.reshape(-1, 2), moves / scale[:, None, None]

    def mode(self, length: float) -> Mode:
        lengths = np.array([length])
        points, (moves,) = self.shapes(self.matrices(lengths))
        moves *= math.copysign(1, moves[np.hypot(*moves.T).argmax()].sum())
        return Mode(length, float(self.stresses(lengths)[0]), points, moves)


class Signature(NamedTuple):
    """A stress here is the factor on `plane`, or the stress itself in uniform compression."""

    profile: Profile
    plane: Plane | None
    lengths: Array
    stresses: Array
    minima: tuple[Mode, ...]  # shortest first

    def mode(self, length: float) -> Mode:
        """`length` must lie within the curve."""
        return _solve(self.profile, self.plane)[1].mode(length)

    def travels(self, lengths: Array, places: Array) -> Array:
        """How far the section moves beside each place, over its largest movement: a row for each half-wavelength."""
        if not len(lengths):
            return np.zeros((0, len(places)))
        model = _solve(self.profile, self.plane)[1]
        points, moves = model.shapes(model.matrices(lengths))
        moves = moves[:, ((points - places[:, None]) ** 2).sum(axis=2).argmin(axis=1)]
        return np.hypot(moves[..., 0], moves[..., 1])

    def weakest_distortions(self, walls: Mesh) -> list[float]:
        """The half-wavelengths at which the distortion of `walls`, with no other mode allowed, has a minimum."""
        pure = pure_distortion(walls, self.lengths, self.plane.at(self.profile, walls.nodes) if self.plane else None)
        if pure is None:
            return []
        return [_vertex(self.lengths, pure, i) for i in _dips(pure)] or [float(self.lengths[pure.argmin()])]


def strip_mesh(profile: Profile) -> Mesh:
    """Three nodes stand for a tight right-angled bend. The error grows as (step x radius)^2 / (t x size)."""
    if profile.radius < min(profile.t) / 50:  # strips this narrow would bring round-off and nothing else
        return profile.sharp
    fineness = profile.radius * math.sqrt(14 / (min(profile.t) * profile.size))
    return profile.mesh(math.radians(30.1 / min(max(fineness, 1), 4)))


def _shortest(profile: Profile, mesh: Mesh, plane: Plane | None) -> float:
    """Short of local buckling. In bending the widest wall may be in tension, and a narrow one buckle in short waves."""
    of_the_widest = float(mesh.widths.max()) / 5
    if plane is None:
        return of_the_widest
    stresses = plane.at(profile, mesh.nodes)
    high, low = np.maximum(stresses[:-1], stresses[1:]), np.minimum(stresses[:-1], stresses[1:])
    compressed = mesh.widths * np.divide(high, high - low, out=1.0 * (high > 0), where=high * low < 0)
    weakest = (high * (compressed / mesh.t) ** 2).argmax()
    return min(of_the_widest, max(float(compressed[weakest]) / 2, float(mesh.t[weakest])))


def _longest(profile: Profile) -> float:
    """Well past distortional buckling, but short of a slenderness at which the stress would drown in round-off."""
    size, gross = profile.size, profile.constants
    past_distortion = size * max(100, 5 * math.sqrt(size / min(profile.t)))
    short_of_round_off = max(2000 * min(gross.r1, gross.r2), 10 * size)
    return min(past_distortion, short_of_round_off)


@lru_cache(maxsize=120)  # so that typing a length or a load solves no section again, in a test series or a search
def signature(profile: Profile, plane: Plane | None = None) -> Signature:
    """In uniform compression, or under a `plane` that compresses some of the section."""
    return _solve(profile, plane)[0]


@lru_cache(maxsize=1)
def _strips(profile: Profile, edge: float | None) -> Strips:
    mesh = strip_mesh(profile)
    return assemble(_with_edge_strips(mesh, edge), wide=edge) if edge else assemble(mesh)


def _with_edge_strips(mesh: Mesh, edge: float) -> Mesh:
    """A short wave dies out near the edges of a wide wall, faster than one polynomial across it can follow."""
    wide = np.repeat(np.flatnonzero(mesh.widths > 3 * edge), 2)
    shares = edge / mesh.widths[wide]
    shares[1::2] = 1 - shares[1::2]
    nodes = np.insert(mesh.nodes, wide + 1, mesh.nodes[wide] + shares[:, None] * mesh.spans[wide], axis=0)
    folds = tuple(fold + int((wide < fold).sum()) for fold in mesh.folds)
    return Mesh(nodes, np.insert(mesh.t, wide, mesh.t[wide]), mesh.closed, folds)


@lru_cache(maxsize=1)  # a model can take a megabyte, and only the section on screen needs more modes
def _solve(profile: Profile, plane: Plane | None) -> tuple[Signature, _Reduced]:
    mesh = strip_mesh(profile)
    shortest = _shortest(profile, mesh, plane)
    edge = _EDGE * shortest
    strips = _strips(profile, edge if mesh.widths.max() > 3 * edge else None)
    G = strips.geometric(plane.at(profile, strips.mesh.nodes)) if plane else None
    longest = _longest(profile)
    lengths = np.geomspace(shortest, longest, _POINTS_IN_BENDING if plane else _POINTS)
    size = len(strips.M)
    block = np.sin(np.outer(np.arange(1.0, size + 1), np.arange(1.0, _BLOCK + 1)) ** 1.5)  # any start with no symmetry
    vectors: list[Array] = []
    anchors = np.geomspace(lengths[0], longest / 2, _ANCHORS_IN_BENDING if plane else _ANCHORS).tolist()
    probes = lengths[:: len(lengths) // 17]
    tolerance = _SLOPES_IN_BENDING if plane else TOLERANCE
    for attempt in range(6):
        for length in anchors:
            if G is None:
                vectors.append(_lowest_modes(strips, length, block, 4 << attempt))
            else:
                vectors.append(_lowest_of_all(strips, length, G))
        model = _Reduced(strips, np.concatenate(vectors, axis=1), G)
        # Most misses show at a few points, before the whole curve is worth solving. A larger basis keeps every hit.
        missed = _missed(strips, G, probes, model.stresses(probes), tolerance) if len(probes) else []
        probes = np.array(missed)
        if not missed:
            stresses = model.stresses(lengths)
            if stresses.min() <= 0:
                break
            minima = tuple(_refined(model, lengths[i - 1], lengths[i + 1]) for i in _dips(stresses))
            missed = _missed(strips, G, [m.length for m in minima], [m.stress for m in minima], TOLERANCE)
            if not missed:
                return Signature(profile, plane, lengths, stresses, minima), model
        anchors = missed[::2]
    raise NotConverged("the signature curve")


def _missed(
    strips: Strips, G: Array | None, lengths: Iterable[float], stresses: Iterable[float], tolerance: float
) -> list[float]:
    points = zip(lengths, stresses, strict=True)
    return [length for length, stress in points if not _stable(strips, length, stress * (1 - tolerance), G)]


def _lowest_modes(strips: Strips, length: float, block: Array, sweeps: int) -> Array:
    """Subspace iteration."""
    K = strips.stiffness(math.pi / length)
    flexibility = linear.inv(K + 1e3 * strips.round_off * strips.M)
    for _ in range(sweeps):
        block = np.linalg.qr(flexibility @ (strips.M @ block))[0]
    block = orthonormal(block, strips.M)
    return block @ linear.eigh(block.T @ (K @ block))[1][:, :_KEPT]


def _lowest_of_all(strips: Strips, length: float, G: Array) -> Array:
    """The whole eigenproblem, since an iteration would be drawn to the modes of the reversed stresses as well."""
    standard, back = as_standard(strips.stiffness(math.pi / length) + 2 * strips.round_off * strips.M, G)
    return back @ linear.eigh(standard)[1][:, -_KEPT_IN_BENDING:]


def _stable(strips: Strips, length: float, stress: float, G: Array | None) -> bool:
    """Whether the full model has no mode below `stress`, which is so exactly when this matrix is positive definite."""
    k = math.pi / length
    return linear.is_positive_definite(
        strips.stiffness(k) - stress * k * k * (strips.M if G is None else G) + strips.round_off * strips.M
    )


def _dips(values: Array) -> list[int]:
    return (np.flatnonzero((values[1:-1] < values[:-2]) & (values[1:-1] <= values[2:])) + 1).tolist()


def _vertex(lengths: Array, values: Array, i: int) -> float:
    """The lowest point of the parabola through three points that are evenly spaced on a log scale."""
    before, at, after = values[i - 1 : i + 2]
    curvature = before - 2 * at + after
    shift = min(max((before - after) / (2 * curvature), -1), 1) if curvature > 0 else 0
    return float(lengths[i] * (lengths[i + 1] / lengths[i]) ** shift)


def _refined(model: _Reduced, low: float, high: float) -> Mode:
    lengths = np.geomspace(low, high, 7)
    stresses = model.stresses(lengths)
    return model.mode(_vertex(lengths, stresses, 1 + int(stresses[1:-1].argmin())))
