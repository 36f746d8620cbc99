"""A thin-walled section that has lost a part of each flat: where its centroid goes, and its modulus."""

import math
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from tekuk.mechanics import Array, linear
from tekuk.mechanics.outline import Outline, Station
from tekuk.mechanics.polyline import Point


class Flat(NamedTuple):
    """The flat of one main wall, of which the width b_e is effective."""

    b: float
    t: float
    b_e: float
    at_start: float = 0.5  # the fraction of b_e that lies at the start of the wall; the rest lies at its end

    @property
    def gap(self) -> tuple[float, float]:
        """Where the lost part begins and ends, from the start of the flat."""
        return self.at_start * self.b_e, self.b - (1 - self.at_start) * self.b_e


class Piece(NamedTuple):
    """A straight piece of lost steel. Its ends are measured from the gross centroid."""

    wall: int
    t: float
    start: Point
    end: Point

    @property
    def area(self) -> float:
        return self.t * math.dist(self.start, self.end)


def lost_pieces(outline: Outline, flats: Sequence[Flat]) -> Iterator[Piece]:
    """A wall with ribs loses the same share of its steel as drawn, so nothing is taken from where there is none."""
    for wall, (flat, stations) in enumerate(zip(flats, outline.stations, strict=True)):
        near, far = flat.gap
        for first, second in pairwise(stations):
            start, end = max(near, first.s), min(far, second.s)
            if start < end:
                yield Piece(wall, flat.t, _at(start, first, second), _at(end, first, second))


def _at(s: float, first: Station, second: Station) -> Point:
    share = (s - first.s) / (second.s - first.s)
    return first.x + share * (second.x - first.x), first.y + share * (second.y - first.y)


def _gaps(pieces: Sequence[Piece]) -> Array:
    """All the starts, and all the ends."""
    return np.array([[piece.start for piece in pieces], [piece.end for piece in pieces]]).reshape(2, -1, 2)


def centroid_shift(outline: Outline, flats: Sequence[Flat]) -> Array:
    """From the gross centroid to the effective one, along x and y."""
    pieces = list(lost_pieces(outline, flats))
    lost = np.array([piece.area for piece in pieces])
    return -lost @ _gaps(pieces).mean(axis=0) / (outline.drawn.constants.A - lost.sum())


def modulus(outline: Outline, flats: Sequence[Flat], towards_load: Array) -> float:
    """The least section modulus for a load that lies off the centroid along this unit vector; at most the gross."""
    main, gross = outline.main, outline.drawn.constants
    pieces = list(lost_pieces(outline, flats))
    gross_inertia = np.array([[gross.Iy, gross.Ixy], [gross.Ixy, gross.Ix]])
    gradient = linear.solve(gross_inertia, towards_load)
    start, end = _compressed(_gaps(pieces), gradient)
    gap, middle = end - start, (start + end) / 2
    lost = np.hypot(*gap.T) * [piece.t for piece in pieces]
    A_e = gross.A - lost.sum()
    centroid = -lost @ middle / A_e
    inertia = gross_inertia - (middle.T * lost) @ middle - (gap.T * lost) @ gap / 12
    inertia -= A_e * np.outer(centroid, centroid)
    fibres = main.sharp.nodes - gross.centroid
    of_the_gross = float(np.abs(fibres @ gradient).max())
    if not main.closed:  # a free edge in compression is lost, so the last fibre lies further in
        walls = np.array([piece.wall for piece in pieces])
        fibres[0] += gap[walls == 0].sum(axis=0) * (fibres[0] @ gradient > 0)
        fibres[-1] -= gap[walls == len(flats) - 1].sum(axis=0) * (fibres[-1] @ gradient > 0)
    stresses = (fibres - centroid) @ linear.solve(inertia, towards_load)
    return 1 / max(float(np.abs(stresses).max()), of_the_gross)


def _compressed(gaps: Array, stress_gradient: Array) -> tuple[Array, Array]:
    """What is in tension does not buckle, so each gap is cut off at the neutral axis."""
    start, end = gaps
    f_start, f_end = gaps @ stress_gradient
    fraction = np.divide(f_start, f_start - f_end, out=np.zeros_like(f_start), where=f_start * f_end < 0)
    neutral = start + (end - start) * fraction[:, None]
    return np.where(f_start[:, None] > 0, start, neutral), np.where(f_end[:, None] > 0, end, neutral)
