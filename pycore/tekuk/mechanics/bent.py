"""A thin-walled section that is bent about a principal axis, whole or with a part of each flat lost.

A height h is measured from the gross centroid, square to that axis, towards the compressed side.
"""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from tekuk.mechanics import Array
from tekuk.mechanics.effective import Flat, lost_pieces
from tekuk.mechanics.outline import Outline
from tekuk.mechanics.thinwall import Constants, Mesh

Vector = tuple[float, float]


def towards(gross: Constants, axis: str) -> Vector:
    """The unit vector to the side that a positive moment about the principal axis "x" or "y" compresses."""
    cos, sin = math.cos(gross.angle), math.sin(gross.angle)
    return (-sin, cos) if axis == "x" else (cos, sin)


class Span(NamedTuple):
    """The heights of the two ends of a flat, on the face that is compressed more."""

    start: float
    end: float


class Reduced(NamedTuple):
    neutral: float  # the height of its centroid
    I: float
    c: float  # from there to the extreme fibre, on whichever side is further


class Bent:
    def __init__(self, outline: Outline, axis: str, sense: int) -> None:
        self.outline = outline
        self.gross = gross = outline.drawn.constants
        self.direction = sense * np.array(towards(gross, axis))
        self.I = gross.I1 if axis == "x" else gross.I2
        mesh = outline.drawn.mesh()
        heights, faces = self._heights(mesh), self._faces(mesh)
        self.top = float((np.maximum(heights[:-1], heights[1:]) + faces).max())
        self.bottom = float((np.minimum(heights[:-1], heights[1:]) - faces).min())
        self.c = max(self.top, -self.bottom)
        self.beta = self._monosymmetry(mesh)

        main = outline.main
        heights, faces = self._heights(main.sharp), self._faces(main.sharp)
        slopes = np.diff(heights) / main.sharp.widths
        starts = heights[:-1] + slopes * main.setbacks[:-1] + faces
        ends = heights[1:] - slopes * main.setbacks[1:] + faces
        self.spans = [Span(*each) for each in zip(starts.tolist(), ends.tolist(), strict=True)]

    def _heights(self, mesh: Mesh) -> Array:
        return (mesh.nodes - self.gross.centroid) @ self.direction

    def _faces(self, mesh: Mesh) -> Array:
        return mesh.t / 2 * np.abs(mesh.spans[:, ::-1] @ (self.direction * [-1, 1])) / mesh.widths

    def _monosymmetry(self, mesh: Mesh) -> float:
        """Wagner's constant, positive when the side of the shear centre is compressed. Simpson's rule is exact."""

        def cubic(points: Array) -> Array:
            return points @ self.direction * (points**2).sum(axis=1)

        nodes = mesh.nodes - self.gross.centroid
        at_nodes, at_middles = cubic(nodes), cubic((nodes[:-1] + nodes[1:]) / 2)
        integral = (mesh.widths * mesh.t) @ (at_nodes[:-1] + 4 * at_middles + at_nodes[1:]) / 6
        beta = float(2 * self.direction @ self.gross.shear_centre - integral / self.I)
        return beta if abs(beta) > 1e-6 * self.c else 0.0

    def reduced(self, flats: Sequence[Flat]) -> Reduced:
        """The neutral axis stays parallel to the gross one."""
        A, first, second = self.gross.A, 0.0, self.I
        x, y = self.direction.tolist()
        for piece in lost_pieces(self.outline, flats):
            start, end = x * piece.start[0] + y * piece.start[1], x * piece.end[0] + y * piece.end[1]
            lost = piece.area
            A -= lost
            first -= lost * (start + end) / 2
            second -= lost * (start**2 + start * end + end**2) / 3
        neutral = first / A
        return Reduced(neutral, second - A * neutral**2, max(self.top - neutral, neutral - self.bottom))


def alike_both_ways(outline: Outline, axis: str) -> bool:
    """Whether a mirror or a half turn makes a negative moment about this principal axis a positive one."""
    gross = outline.drawn.constants
    if outline.drawn.closed and len(set(outline.drawn.t)) > 1:
        return False
    x, y = towards(gross, axis)
    places = (np.array(outline.drawn.points) - gross.centroid) @ np.array([[x, -y], [y, x]])
    gaps = (np.abs(places[:, None] - places * turn).sum(axis=2).min(axis=1).max() for turn in ([-1, 1], [-1, -1]))
    return bool(min(gaps) < 1e-6 * outline.drawn.size)


def web_of(outline: Outline) -> int:
    """The middle wall of a channel, Z or hat, and the widest wall of any other section."""
    main = outline.main
    if not main.closed and len(main.t) in (3, 5):
        return len(main.t) // 2
    return int(main.sharp.widths.round(6).argmax())


def web_offset(outline: Outline) -> Vector:
    """From the gross centroid to the middle of the web's outer face."""
    mesh, web = outline.main.sharp, web_of(outline)
    middle = mesh.nodes[web] + mesh.spans[web] / 2 - outline.drawn.constants.centroid
    normal = mesh.spans[web, ::-1] * [-1, 1] / mesh.widths[web]
    x, y = (middle + math.copysign(mesh.t[web] / 2, normal @ middle) * normal).tolist()
    return x, y
