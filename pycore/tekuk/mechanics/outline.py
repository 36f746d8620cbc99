"""What a section is, however it was drawn: its main walls, with facets read as bends and ribs as part of a wall.

The limits here are ours. Constants and finite strips always use the section as it was drawn.
"""

import math
from functools import cached_property, lru_cache
from itertools import accumulate, pairwise
from typing import NamedTuple

import numpy as np

from tekuk.mechanics import Array, linear
from tekuk.mechanics.folded import Kind, kind_of
from tekuk.mechanics.polyline import Point
from tekuk.mechanics.thinwall import Mesh, Profile
from tekuk.mechanics.wall_runs import facet_runs, in_plane, ribbed_walls

_FORMED = 2  # thicknesses: a lip or a rib this deep is a stiffener in full


class Ribs(NamedTuple):
    """All that stands out of the plane of one main wall."""

    depth: float
    I_sp: float  # about the wall's plane, each part weighted by sin² of its place across the wall
    widest: float  # flat between the ribs
    folds: Array
    line: list[Point]  # the centre line as drawn, from the first fold to the last


class Station(NamedTuple):
    """A point of the steel that a flat stands for, from the gross centroid."""

    s: float  # from 0 to the width of the flat, in proportion to the steel on the way
    x: float
    y: float


class Outline:
    def __init__(self, drawn: Profile, main: Profile, ribs: dict[int, Ribs]) -> None:
        self.drawn = drawn
        self.main = main
        self.ribs = ribs  # by main wall

    @cached_property
    def kind(self) -> Kind:
        """Of the main walls, with or without ribs."""
        return kind_of(self.main)

    @cached_property
    def with_ribs(self) -> Mesh:
        """Every wall that is no facet, less a lip too small to count in full."""
        return _trimmed(_bends_made_corners(self.drawn)[0], _FORMED)[0].sharp

    @cached_property
    def stations(self) -> list[list[Station]]:
        """For the flat of each main wall: its two ends, and between them the turns of its ribs."""
        mesh, setbacks = self.main.sharp, np.array(self.main.setbacks)[:, None]
        along = mesh.spans / mesh.widths[:, None]
        starts, ends = mesh.nodes[:-1] + setbacks[:-1] * along, mesh.nodes[1:] - setbacks[1:] * along
        x_c, y_c = self.drawn.constants.centroid
        every = []
        for wall, (b, start, end) in enumerate(zip(self.main.flats, starts.tolist(), ends.tolist(), strict=True)):
            line = [start, *(self.ribs[wall].line if wall in self.ribs else ()), end]
            lengths = [0.0, *accumulate(math.dist(*piece) for piece in pairwise(line))]
            scale = b / lengths[-1]
            every.append([Station(s * scale, x - x_c, y - y_c) for s, (x, y) in zip(lengths, line, strict=True)])
        return every

    def developed(self, wall: int) -> float:
        """The width of a flat, measured along its ribs."""
        return sum(math.hypot(b.x - a.x, b.y - a.y) for a, b in pairwise(self.stations[wall]))

    @property
    def rib_depth(self) -> float:
        return max((ribs.depth for ribs in self.ribs.values()), default=0.0)

    @cached_property
    def without_tips(self) -> tuple[Profile, float]:
        """The main walls less any edge turned by under one thickness, and the widest such edge."""
        return _trimmed(self.main, 1) if len(self.main.t) > 5 else (self.main, 0.0)

    def formed(self, depth: float) -> float:
        """How far a lip or a rib counts as one: from 0 with no depth, to 1."""
        return min(depth / (_FORMED * min(self.main.t)), 1.0)

    @cached_property
    def lipped(self) -> float:
        """How far the main walls can distort. Three open ones cannot; four closed ones only at a high stress."""
        widths = sorted(self.main.sharp.widths.tolist(), reverse=True)
        return self.formed(max(widths[3 + self.main.closed :], default=0.0))

    @cached_property
    def folds(self) -> tuple[Array, Array]:
        """Where each fold is, and how far its moving is distortion and not the buckling of a plain wall."""
        mesh = self.main.sharp
        points = [mesh.nodes[i] for i in mesh.folds]
        before = mesh.widths.cumsum().tolist()
        whole = float(mesh.widths.sum())
        to_edge = [math.inf if mesh.closed else min(before[i - 1], whole - before[i - 1]) for i in mesh.folds]
        formed = [min(self.lipped, self.formed(depth)) for depth in to_edge]
        for ribs in self.ribs.values():
            points += list(ribs.folds)
            formed += [self.formed(ribs.depth)] * len(ribs.folds)
        return np.array(points), np.array(formed)


@lru_cache(maxsize=80)
def outline(drawn: Profile, leeway: float = 1.0) -> Outline:
    """`leeway` is a factor on the limits of a wall with ribs."""
    runs = ribbed_walls(drawn, leeway).runs
    inner = {wall for run in runs for wall in run[1:]}
    walls = [wall for wall in range(len(drawn.t)) if wall not in inner]
    points = [drawn.points[wall] for wall in walls] + [drawn.points[-1]] * (not drawn.closed)
    plain = Profile(tuple(points), tuple(drawn.t[wall] for wall in walls), drawn.closed, drawn.radius)
    main, kept = _bends_made_corners(plain)
    if runs and min(main.flats) <= 0:  # their joint line meets another wall too sharply for the bend to fit
        return outline(drawn, leeway=0.0)
    ribbed = {run[0]: run for run in runs}
    ribs = {n: _ribs(drawn, ribbed[walls[i]]) for n, i in enumerate(kept) if walls[i] in ribbed}
    return Outline(drawn, main, ribs)


def _trimmed(profile: Profile, thicknesses: float) -> tuple[Profile, float]:
    """The section less any wall at a free edge that is narrower than this, and the widest such wall."""
    if profile.closed or len(profile.t) < 4:
        return profile, 0.0
    first, last = (b if b < thicknesses * profile.t[0] else 0.0 for b in profile.sharp.widths[[0, -1]].tolist())
    keep = slice(bool(first), -1 if last else None)
    return Profile(profile.points[keep], profile.t[keep], False, profile.radius, profile.radii[keep]), max(first, last)


def _bends_made_corners(profile: Profile) -> tuple[Profile, list[int]]:
    """The section with a rounded corner for each run of facets, and which walls are left."""
    mesh, count = profile.sharp, len(profile.t)
    facets = {wall for run in facet_runs(profile) for wall in run}
    kept = [wall for wall in range(count) if wall not in facets]
    if not facets:
        return profile, kept
    points, radii = [], []
    for n, wall in enumerate(kept):
        corner, radius, before = mesh.nodes[wall], profile.radius, kept[n - 1]
        if (wall - 1) % count in facets:
            ahead, behind = (mesh.spans[i] / mesh.widths[i] for i in (before, wall))
            setbacks = linear.solve(np.array([ahead, behind]).T, corner - mesh.nodes[before + 1])
            corner = corner - setbacks[1] * behind
            turn = math.acos(min(float(ahead @ behind), 1.0))
            # The first shallow fold is no firm edge, so a flat is taken to run on to the middle of the facet beyond.
            overrun = min(mesh.widths[(before + 1) % count], mesh.widths[wall - 1], profile.t[wall]) / 2
            radius = float(max(setbacks.min() - overrun, 0) + profile.setbacks[wall]) / math.tan(turn / 2)
        points.append((float(corner[0]), float(corner[1])))
        radii.append(radius)
    if not profile.closed:
        points.append(profile.points[-1])
        radii.append(0.0)
    t = tuple(profile.t[wall] for wall in kept)
    return Profile(tuple(points), t, profile.closed, max(radii), tuple(radii)), kept


def _ribs(profile: Profile, run: list[int]) -> Ribs:
    along, out = in_plane(profile, run)
    parts = (np.arange(8) + 0.5) / 8
    s, z = (values[:-1, None] + np.diff(values)[:, None] * parts for values in (along, out))
    areas = (profile.sharp.widths * profile.sharp.t)[run, None] / len(parts) * np.sin(math.pi * s / along[-1]) ** 2
    I_sp = float((areas * (z - (areas * z).sum() / areas.sum()) ** 2).sum())
    corners = profile.rounded_corners()
    line = [point for fold in run[1:] for point in corners[fold]]
    widest = max(profile.flats[wall] for wall in run)
    return Ribs(float(np.ptp(out)), I_sp, widest, profile.sharp.nodes[run[1:]], line)
