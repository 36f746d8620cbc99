"""What the moment magnifier makes of a braced, pin-ended column under a short-term eccentric load.

It stands beside the fibre analysis of the same column. Units are N and mm.
"""

from typing import NamedTuple

import numpy as np

from tekuk.kit.parts import passes
from tekuk.mechanics import Array
from tekuk.mechanics.concrete.collapse import Eccentricity
from tekuk.mechanics.ends import Ends
from tekuk.standards.concrete.column import Column
from tekuk.standards.concrete.frame import Braced, Frame
from tekuk.standards.concrete.loads import AXES, Combination, Loads
from tekuk.standards.concrete.procedures.assessment import Assessment, assess
from tekuk.standards.concrete.procedures.edition import Edition

_RUNGS, _TOLERANCE = 40, 1e-3


class PinnedByCode(NamedTuple):
    code: Edition
    column: Column
    length: float
    top: Eccentricity
    bottom: Eccentricity
    with_bars: bool = False  # whether EI counts the bars

    def under(self, P: Array) -> Assessment:
        """The standard's check of each load, with k = 1 and no sustained part."""
        none = np.zeros(len(P))
        short_term = Combination(beta_axial=none, beta_moment=none, sum_Pu=none, Q=none, delta_s=none + 1)
        about_x, about_y = _ends(P, self.top.y, self.bottom.y), _ends(P, self.top.x, self.bottom.x)
        frames = [self._frame(axis) for axis in AXES]
        return assess(self.code, self.column, frames, Loads(P, about_x, about_y, short_term, short_term))

    def largest_load(self) -> float | None:
        """The factored load up to which that check passes, to 0.1 %. None if it passes no load."""
        low, high = 0.0, 1.01 * self.code.section_strength(self.column).phiPn_max
        for _ in range(6):
            P = np.linspace(low, high, _RUNGS + 1)
            checked = self.under(P[1:])
            if checked.too_slender:
                return None
            passing = int(passes(checked.severity).argmin())
            low, high = float(P[passing]), float(P[passing + 1])
            if high - low < _TOLERANCE * low:
                return low
        return None

    def _frame(self, axis: str) -> Frame:
        length = self.code.effective_length(
            self.column, axis, Lu=self.length, ends=1.0, sway=False, closed_form=False, sway_k_throughout=False
        )
        return Frame(axis, length, Braced(), with_bars=self.with_bars)


def _ends(P: Array, top: float, bottom: float) -> Ends:
    smaller, larger = sorted((top, bottom), key=abs)
    none, yes = np.zeros(len(P)), np.ones(len(P), bool)
    return Ends(P * larger, P * larger, P * smaller, none, none, known=yes, split=yes, from_stations=~yes)
