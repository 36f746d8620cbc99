"""Which walls of a drawing belong together: the facets of one bend, or one wall with ribs. The limits are ours."""

import math
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from tekuk.mechanics import Array
from tekuk.mechanics.thinwall import Profile

_FACET_TURN, _BEND = math.radians(70), math.radians(150)  # the most at one end of a facet, and for a whole bend
_FACET_WIDTH = 1 / 6  # of the section's span
_CHAMFER = 8  # thicknesses: a lone facet that is wider is a wall
_KINK = math.radians(12)  # the most between a ribbed wall and its first or last flat
_RIB_DEPTH = 1 / 5  # of the wall's width
_STEP = 1 / 2  # of the section's depth: two flats further out of plane than this are two walls, as in a hat
WIDEST_LEEWAY = 1.5  # a drawing within this factor of the limits of ribs is also read the other way
_MOST_READINGS = 3  # on each side of the limits
_PLACES = 6  # so that round-off does not part two ribs that are alike


def facet_runs(profile: Profile) -> list[list[int]]:
    """The walls that only stand for an arc, a list for each bend."""
    count, t = len(profile.t), min(profile.t)
    widths, bends = profile.sharp.widths.tolist(), profile.bends

    def is_facet(wall: int) -> bool:
        start, end = bends[wall : wall + 2]
        gentle = max(abs(start), abs(end)) < _FACET_TURN
        return start * end > 0 and gentle and widths[wall] <= _FACET_WIDTH * profile.span

    def arcs(run: list[int]) -> list[list[int]]:
        if not run:
            return []
        sizes = [widths[wall] for wall in run]
        turn = abs(bends[run[0]] + sum(bends[wall + 1] for wall in run))
        if max(sizes) > (1.5 * min(sizes) if turn > _BEND else max(2.5 * min(sizes), 4 * t)):
            flat = sizes.index(max(sizes))  # a short wall beside a bend, or between two
            return arcs(run[:flat]) + arcs(run[flat + 1 :])
        return [run] if turn <= _BEND + 1e-6 and (len(run) > 1 or sizes[0] <= _CHAMFER * t) else []

    walls = [wall for wall in range(count) if not is_facet(wall)]
    if not walls:  # a closed ring of short walls
        walls = [widths.index(max(widths))]
    between = pairwise(walls + [walls[0] + count] * profile.closed)
    return [run for a, b in between for run in arcs([wall % count for wall in range(a + 1, b)])]


def in_plane(profile: Profile, run: list[int]) -> tuple[Array, Array]:
    """The corners of a run of walls, along the line between its ends and out of it."""
    nodes = profile.sharp.nodes[[*run, run[-1] + 1]]
    nodes = nodes - nodes[0]
    x, y = nodes[-1] / math.hypot(*nodes[-1])
    return nodes @ [x, y], nodes @ [-y, x]


class Runs(NamedTuple):
    runs: list[list[int]]
    low: float  # they are the same for any leeway from this
    high: float  # to under this


def ribbed_walls(profile: Profile, leeway: float) -> Runs:
    """Runs of walls that make one nearly plane wall. The widest are found first."""
    count, nodes = len(profile.t), profile.sharp.nodes.tolist()
    headings = [math.atan2(y, x) for x, y in profile.sharp.spans.tolist()]
    facets = {wall for run in facet_runs(profile) for wall in run}
    ends = [wall for wall in range(count) if wall not in facets]
    candidates = []
    for first, last in ((a, b) for a in ends for b in ends if a < b or (profile.closed and a > b)):
        x, y = nodes[last + 1][0] - nodes[first][0], nodes[last + 1][1] - nodes[first][1]
        kink = max(abs(math.remainder(headings[wall] - math.atan2(y, x), math.tau)) for wall in (first, last))
        if kink < WIDEST_LEEWAY * _KINK and (x or y):
            run = [(first + n) % count for n in range((last - first) % count + 1)]
            candidates.append((-round(math.hypot(x, y), 6), run, kink))
    runs: list[list[int]] = []
    free, left, low, high = set(range(count)), count, 0.0, math.inf
    for _, run, kink in sorted(candidates):
        if free.issuperset(run) and left - len(run) > profile.closed:  # a section needs a bend
            needed = round(max(kink / _KINK, _out_of_plane(profile, run)), _PLACES)
            if needed > leeway:
                high = min(high, needed)
                continue
            runs.append(run)
            free, left, low = free - set(run), left - len(run) + 1, max(low, needed)
    return Runs(runs, low, high)


def _out_of_plane(profile: Profile, run: list[int]) -> float:
    """Over its limits. A rib is shallow, comes back to the level that it left, and is not the body of the section."""
    mesh = profile.sharp
    along, out = in_plane(profile, run)
    x, y = (mesh.spans / mesh.widths[:, None])[[run[0], run[-1]]].mean(axis=0)
    levels = (mesh.nodes @ [-y, x]).tolist()
    own = [levels[node] for node in (*run, run[-1] + 1)]
    rest = [level for wall in set(range(len(mesh.t))) - set(run) for level in levels[wall : wall + 2]]
    return max(
        float(np.abs(out).max() / along[-1]) / _RIB_DEPTH,
        abs(own[-1] - own[0]) / (max(levels) - min(levels)) / _STEP,
        (max(own) - min(own)) / max(max(rest) - min(rest), *profile.t),
    )


def other_leeways(profile: Profile) -> list[float]:
    """The factors on the limits of ribs at which the drawing starts to be read in another way."""
    looser = stricter = ribbed_walls(profile, 1.0)
    found = []
    for _ in range(_MOST_READINGS):
        if looser.high < WIDEST_LEEWAY:
            found.append(looser.high)
            looser = ribbed_walls(profile, found[-1])
        if stricter.low > 1 / WIDEST_LEEWAY + 10**-_PLACES:
            found.append(stricter.low - 10**-_PLACES / 2)
            stricter = ribbed_walls(profile, found[-1])
    return found
