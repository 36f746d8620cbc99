"""The least and the largest moment strength about each axis, over a range of axial force."""

import math
from collections.abc import Mapping
from functools import cached_property, lru_cache

import numpy as np

from tekuk.mechanics import Array
from tekuk.mechanics.concrete import surface
from tekuk.mechanics.concrete.section import SHALLOWEST, Section

_ANGLES = np.array([math.pi / 2, 0.0, -math.pi / 2, math.pi])  # of the normal: +Mx, +My, -Mx, -My
_COARSE = np.linspace(SHALLOWEST, 1, 400)
_FINE = np.linspace(0, 1, 129)  # over one or two coarse steps


def _meridians(section: Section, t: Array) -> tuple[Array, Array]:
    """P and M. `t` has a row for each angle."""
    angles = np.repeat(_ANGLES[: len(t)], t.shape[1])
    state = section.at(angles, t.ravel())
    M = state.Mx * np.sin(angles) + state.My * np.cos(angles)
    return np.maximum.accumulate(state.P.reshape(t.shape), axis=1), M.reshape(t.shape)


@lru_cache(maxsize=32)  # a building has many columns of one section
def _coarse(section: Section) -> tuple[Array, Array]:
    return _meridians(section, np.tile(_COARSE, (2 if section.bars.symmetric else 4, 1)))


class MomentRange:
    """Magnitudes by axis, for bending either way. A force beyond the section's strength counts as that strength.

    They are read from the P-M curves, made finer at both ends of the range and at the peak, to within 0.01 %.
    """

    def __init__(self, section: Section, low: float, high: float) -> None:
        self.section, self.forces = section, np.array([low, high])
        P, M = _coarse(section)
        after = [np.searchsorted(row, self.forces) for row in P]
        peak = np.where((low <= P) & (high >= P), M, -np.inf).argmax(axis=1)[:, None]
        spans = np.hstack([after, peak]) + np.array([[-1, -1, -1], [0, 0, 1]])[:, None]
        start, end = _COARSE[np.minimum(np.maximum(spans, 0), len(_COARSE) - 1)][..., None]
        P, M = _meridians(section, np.sort((start + (end - start) * _FINE).reshape(len(P), -1)))
        self._at_ends = np.array([np.interp(self.forces, *curve) for curve in zip(P, M, strict=True)])
        self._inside = np.where((low <= P) & (high >= P), M, -np.inf).max(axis=1)

    @cached_property
    def largest(self) -> Mapping[str, float]:
        """It often lies inside the range, near the balanced point."""
        return _by_axis(np.maximum(self._inside, self._at_ends.max(axis=1)).reshape(-1, 2).max(axis=0))

    @cached_property
    def least(self) -> Mapping[str, float]:
        """The surface is convex, so it lies at one end of the range."""
        if self.section.bars.symmetric:
            return _by_axis(self._at_ends.min(axis=1))
        # Unsymmetric bars turn the neutral axis, if the moment is to act about one axis alone.
        low, high = surface.concentric_range(self.section)
        if not low < self.forces[0] <= self.forces[1] < high:
            return _by_axis(np.zeros(2))
        angles = np.tile(_ANGLES, 2)
        state, solved = surface.at_axial(self.section, np.repeat(self.forces, 4), np.sin(angles), np.cos(angles))
        return _by_axis((np.hypot(state.Mx, state.My) * solved).reshape(-1, 2).min(axis=0))


def _by_axis(moments: Array) -> dict[str, float]:
    return dict(zip("xy", np.maximum(moments, 0.0).tolist(), strict=True))
