"""The lightest ties of one diameter that a column passes with.

Once the legs are chosen, every rule is a limit on the spacing, so no spacing has to be searched for.
"""

import math
from collections.abc import Sequence
from itertools import product

from tekuk.kit.working import Working
from tekuk.mechanics.concrete.bars import steel_area
from tekuk.standards.concrete.moment_frame import IntermediateFrame, SpecialFrame
from tekuk.standards.concrete.sni2847_2019 import detailing, seismic
from tekuk.standards.concrete.ties import Ties
from tekuk.standards.concrete.transverse import confinement
from tekuk.standards.concrete.transverse.assessment import Transverse
from tekuk.standards.concrete.transverse.ties import holds_enough, largest_spacing

# These three are ours: what a steel fixer can set out, and concrete can be placed through.
TIE_STEP, SPIRAL_STEP = 25.0, 5.0
CLOSEST_TIES = 75.0
COMFORTABLE = 100.0


def effort(transverse: Transverse, ties: Ties) -> tuple[bool, float]:
    """Less is better: ties that are not cramped come first, and then the least steel."""
    return not transverse.column.spiral and ties.spacing < COMFORTABLE, transverse.steel(ties)


def lightest_ties(transverse: Transverse, fyt: float, others: Sequence[Transverse] = ()) -> Ties | None:
    """`others` have the same section and bars under other loads, and must pass with the same ties."""
    column, every = transverse.column, (transverse, *others)
    if transverse.cage and not transverse.cage.has_corners:
        return None
    if any(zone.shear.Vs_required > zone.shear.Vs_max for one in every for zone in one.zones):
        return None
    general = largest_spacing(Working(), column, fyt)
    needs = [(zone, one.frame, zone.shear.need(fyt)) for one in every for zone in one.zones]
    least_gap = detailing.least_tie_gap(d_agg=column.aggregate, spiral=column.spiral)
    closest = max(column.tie + least_gap, 0.0 if column.spiral else CLOSEST_TIES)
    step = SPIRAL_STEP if column.spiral else TIE_STEP
    two_zones = any(0 < one.end_share < 1 for one in every)
    counts = (sorted(set.intersection(*(set(_legs(one, direction)) for one in every))) for direction in "xy")

    candidates = []
    for legs_x, legs_y in product(*counts):
        ties = Ties(1.0, 1.0, legs_x, legs_y, fyt)
        ends, middle = (
            min(general, *limits) for limits in zip(*(_frame_limits(one, ties) for one in every), strict=True)
        )
        for zone, frame, need in needs:
            Av_s = max(need.Av_s, need.Av_s_min)
            by_area = steel_area(ties.legs(zone.shear.direction), column.tie) / Av_s if Av_s else math.inf
            limit = min(by_area, need.largest_spacing)
            # Outside a moment frame, the wider spacing counts everywhere.
            ends, middle = (ends, min(middle, limit)) if zone.middle or not frame else (min(ends, limit), middle)
        ends, middle = (step * math.floor(limit / step + 1e-9) for limit in (min(ends, middle), middle))
        if ends >= closest:
            candidates.append(ties._replace(spacing=ends, spacing_middle=middle if two_zones else ends))
    candidates.sort(key=lambda ties: effort(transverse, ties))
    return next((ties for ties in candidates if not any(one.check(ties).broken for one in every)), None)


def _legs(transverse: Transverse, direction: str) -> list[int]:
    """The numbers of legs that hold the bars well enough, and stand symmetrically."""
    cage = transverse.cage
    if cage is None:
        return [2]
    special = isinstance(transverse.frame, SpecialFrame)
    heavy = special and confinement.is_heavily_loaded(transverse.column, transverse.P_max)
    widest, most = seismic.largest_hx(heavy) if special else math.inf, cage.most_legs(direction)
    counts = [legs for legs in range(most if heavy else 2, most + 1) if legs % 2 == 0 or most % 2]
    return [legs for legs in counts if holds_enough(held := cage.support(direction, legs)) and held.hx <= widest]


def _frame_limits(transverse: Transverse, ties: Ties) -> tuple[float, float]:
    """The largest spacing within lo and outside it, for these legs at a spacing of 1."""
    column = transverse.column
    if isinstance(transverse.frame, IntermediateFrame):
        return transverse.spacing_intermediate(Working()), math.inf
    if transverse.frame is None:
        return math.inf, math.inf
    needed = confinement.confinement(column, transverse.cage, ties, transverse.P_max)
    by_amount = min(amount.capacity / amount.demand for amount in confinement.amounts(column, ties, needed))
    return min(needed.largest_spacing, by_amount), seismic.spacing_outside_lo(d_b=column.least_bar)
