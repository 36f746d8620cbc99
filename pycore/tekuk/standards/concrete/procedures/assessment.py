"""Every load against the design surface. Checking and design both go through `assess`."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np

from tekuk.kit.parts import passes
from tekuk.mechanics import Array, NotConverged
from tekuk.mechanics.concrete import surface
from tekuk.mechanics.concrete.roots import Index
from tekuk.mechanics.concrete.section import State
from tekuk.mechanics.ends import Ends
from tekuk.standards.concrete.column import Column
from tekuk.standards.concrete.frame import Frame
from tekuk.standards.concrete.loads import AXES, Loads, Mask
from tekuk.standards.concrete.procedures.edition import Edition
from tekuk.standards.concrete.procedures.magnification import Magnified
from tekuk.standards.concrete.procedures.strength import SectionStrength

Report = Callable[[float], None]


class Assessment(NamedTuple):
    """By row: the worst pair of moments, and the nominal point and phi on its ray."""

    code: Edition
    section: SectionStrength
    loads: Loads
    axes: tuple[Magnified, ...]  # about x and y; empty when slenderness is not checked
    Q: dict[str, Array]  # the stability index about each axis; 0 where it is not known
    Mx: Array
    My: Array
    state: State
    phi: Array
    capped: Mask
    ratio: Array
    unstable: Mask
    growth_usage: Array

    @property
    def excessive(self) -> Mask:
        """Stable, but beyond the limit on second-order growth."""
        return ~self.unstable & ~passes(self.growth_usage)

    @property
    def severity(self) -> Array:
        """Above 1 in a row that fails for any reason."""
        return np.where(self.unstable, np.inf, np.maximum(self.ratio, self.growth_usage * self.excessive))

    @property
    def worst(self) -> int:
        """The row that the working follows."""
        return int((self.unstable if self.unstable.any() else self.ratio).argmax())

    @property
    def too_slender(self) -> bool:
        return any(self.code.too_slender(about.frame, self.loads) for about in self.axes)

    @property
    def beyond_Q(self) -> bool:
        return any(self.code.beyond_Q(about) for about in self.axes)

    @property
    def unsplit(self) -> Mask:
        return np.any([np.zeros(len(self.loads), bool), *(about.unsplit for about in self.axes)], axis=0)

    @property
    def unbraced(self) -> Mask:
        return np.any([np.zeros(len(self.loads), bool), *(about.unbraced for about in self.axes)], axis=0)

    @property
    def adequate(self) -> bool:
        return passes(float(self.severity.max(initial=0.0))) and not self.too_slender and not self.beyond_Q


class _Pair(NamedTuple):
    """Moments that act together in the rows where `used`."""

    used: Mask
    Mx: Array
    My: Array


def assess(
    code: Edition, column: Column, frames: Sequence[Frame], loads: Loads, report: Report | None = None
) -> Assessment:
    """Each load over the design strength on its ray. `frames` are about x and y, or none for the section alone."""
    section = code.section_strength(column)
    axes = tuple(code.magnify(section, frame, loads) for frame in frames)
    rows, Mx, My = _demands(column, loads, axes)
    P = loads.P[rows]
    state, usage, phi = _on_rays(section, P, Mx, My, report)
    # phi moves a point along its own ray, so the nominal surface is all that has to be searched.
    on_surface, on_cap = usage / phi, P / section.phiPn_max
    ratio = np.maximum(on_surface, on_cap)
    capped = (P > 0) & (on_cap >= on_surface * (1 - 1e-12))
    order = np.lexsort((-ratio, rows))
    worst = order[np.searchsorted(rows[order], np.arange(len(loads)))]

    Q = {axis: loads.combination(axis).Q for axis in AXES} | {about.frame.axis: about.sway.Q for about in axes}
    larger_Q = np.maximum(Q["x"], Q["y"])
    return Assessment(
        code=code,
        section=section,
        loads=loads,
        axes=axes,
        Q=Q,
        Mx=Mx[worst],
        My=My[worst],
        state=state.take(worst),
        phi=np.where(capped, section.phi_c, phi)[worst],
        capped=capped[worst],
        ratio=ratio[worst],
        unstable=np.any([larger_Q >= 1, *(about.unstable for about in axes)], axis=0),
        growth_usage=code.growth_usage(axes, larger_Q),
    )


def _on_rays(
    section: SectionStrength, P: Array, Mx: Array, My: Array, report: Report | None
) -> tuple[State, Array, Array]:
    """The nominal points, each load over its point, and phi."""
    batches = []
    for chunk in surface.chunks(section.mechanics, len(P)):
        if report and chunk.start:
            report(chunk.start / len(P))
        points = surface.on_rays(section.mechanics, P[chunk], Mx[chunk], My[chunk], section.Pn_max)
        if not points.solved.all():
            raise NotConverged("a load's ray did not meet the failure surface")
        batches.append(np.array([*points.state, points.usage, section.phi(points.state)]).reshape(10, -1))
    *state, usage, phi = np.concatenate([np.empty((10, 0)), *batches], axis=1)
    return State(*state), usage, phi


def _demands(column: Column, loads: Loads, axes: Sequence[Magnified]) -> tuple[Index, Array, Array]:
    """The pairs of moments to check, and the row that each belongs to."""
    pairs = [_Pair(np.ones(len(loads), bool), loads.x.M, loads.y.M)]
    if axes:
        x, y = axes
        # A minimum moment acts about one axis at a time.
        pairs = [_Pair(x.raised | ~y.raised, x.Mc, y.Mc_plain), _Pair(y.raised, x.Mc_plain, y.Mc)]
        if not column.bars.symmetric:
            pairs += [_Pair(x.raised, -x.Mc, y.Mc_plain), _Pair(y.raised, x.Mc_plain, -y.Mc)]
    if not column.bars.symmetric:
        # Then the sign matters, and the smaller end may be the worse. With symmetric bars it never is.
        about_x, about_y = axes or (None, None)
        x_low, x_high = _extremes(loads.x, about_x)
        y_low, y_high = _extremes(loads.y, about_y)
        x_varies, y_varies = x_low < x_high, y_low < y_high
        pairs += [
            _Pair(x_varies | y_varies, x_low, y_low),
            _Pair(x_varies, x_high, y_low),
            _Pair(y_varies, x_low, y_high),
            _Pair(x_varies & y_varies, x_high, y_high),
        ]
    return (
        np.concatenate([np.flatnonzero(pair.used) for pair in pairs]),
        np.concatenate([pair.Mx[pair.used] for pair in pairs]),
        np.concatenate([pair.My[pair.used] for pair in pairs]),
    )


def _extremes(ends: Ends, about: Magnified | None) -> tuple[Array, Array]:
    """The least and the largest moment along the column. The other stations of a table have rows of their own."""
    moments = [ends.M, np.where(ends.from_stations, ends.M, ends.M1)]
    if about:
        moments.append(about.Mc_plain)
        moments += [np.where(about.sway.added, end, ends.M) for end in (about.ends.larger, about.ends.smaller)]
    return np.min(moments, axis=0), np.max(moments, axis=0)
