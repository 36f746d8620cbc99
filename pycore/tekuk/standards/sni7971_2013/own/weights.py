"""Our rule for how far each level point of the signature curve counts as local buckling, and as distortion.

A minimum can come and go, or change its kind, with the least change of a section. Strength therefore does not rest on
labels: each point has a weight from 0 to 1 in either kind. A mode counts as distortional in full before it starts to
count less as local, so every minimum has a weight of 1 in at least one kind.
"""

import math
from typing import NamedTuple

import numpy as np

from tekuk.mechanics import Array
from tekuk.mechanics.outline import Outline
from tekuk.mechanics.signature import Signature

# Each pair gives the values at which a weight is 0 and 1.
_LEVEL = (0.25, 0.0)  # the slope of the curve, on logarithmic axes
_MOVING_FOLD, _FREE_FOLD = (0.15, 0.20), (0.25, 0.35)  # the travel of a fold over the largest movement of the mode
_RAISED, _STIFFENER = (0.0, 0.5), (0.5, 1.0)  # how far the fold's lip or rib is formed
_FIRST = (0.05, 0.0)  # the largest climb of the curve at shorter half-wavelengths
_SHORT = (0.7, 0.4)  # the half-wavelength over that of pure distortion
_NO_MINIMUM = (1.0, 0.75)  # how level the most level point is


class Weights(NamedTuple):
    """The arrays have an entry for each minimum of the curve, then for each other point that is nearly level."""

    lengths: Array
    stresses: Array  # for E = 1
    local: Array
    distortional: Array
    pure_lengths: list[float]  # where pure distortion is weakest
    pure: Array  # the curve's weight in distortion there
    plate: float  # the weight in local buckling of what stands for a minimum, if the curve has none


def weigh(curve: Signature, outline: Outline) -> Weights:
    """The weights, for the curve of `outline.drawn`."""
    lengths, stresses, level = _level_points(curve)
    of_flanges = curve.weakest_distortions(outline.main.sharp) if outline.lipped else []
    of_ribs = curve.weakest_distortions(outline.with_ribs) if outline.ribs and outline.lipped < 1 else []
    pure_lengths = of_flanges + of_ribs

    folds, formed = outline.folds
    raised = np.sqrt(_ramp(formed, _RAISED))
    travels = curve.travels(np.concatenate([lengths, pure_lengths]), folds)
    at_level, at_pure = np.split(travels, [len(lengths)])
    distortional, pure = np.split((_ramp(travels, _MOVING_FOLD) * raised).max(axis=1), [len(lengths)])
    for n, travel in enumerate(at_pure[: len(of_flanges)]):
        # A slender web may hide the travel of the folds there, but the flanges still distort.
        pure[n] = max(pure[n], (raised * travel).max() / max(travel.max(), math.ulp(0)))
    pure[len(of_flanges) :] *= 1 - outline.lipped
    if outline.main.closed:  # a tube has no lips, but may have a later minimum at which its corners move
        later, corners = slice(1, len(curve.minima)), slice(len(outline.main.t))
        racking = _ramp(at_level[later, corners], _FREE_FOLD).max(axis=1)
        distortional[later] = np.maximum(distortional[later], racking)

    only_distortional = (_ramp(at_level, _FREE_FOLD) * _ramp(formed, _STIFFENER)).max(axis=1)
    # A rib that buckles with its wall does so in short waves, which interact with global buckling as local ones do.
    short = _ramp(lengths / max(of_flanges, default=math.inf), _SHORT)
    first = _ramp(_climbs(curve, lengths), _FIRST)
    local = np.maximum(np.maximum.reduce([1 - only_distortional, short, first]), 1 - outline.lipped)

    plate = float(_ramp(level.max(initial=0), _NO_MINIMUM))
    return Weights(lengths, stresses, level * local, level * distortional, pure_lengths, pure, plate)


def _ramp(value: Array | float, ends: tuple[float, float]) -> Array:
    at_0, at_1 = ends
    return np.clip((np.asarray(value) - at_0) / (at_1 - at_0), 0, 1)


def _level_points(curve: Signature) -> tuple[Array, Array, Array]:
    """The minima, then every other point that is nearly level: half-wavelength, stress and how level it is."""
    x, y = np.log(curve.lengths), np.log(curve.stresses)
    level = _ramp(np.abs(np.diff(y) / np.diff(x)), _LEVEL)
    between = np.array([np.exp((x[1:] + x[:-1]) / 2), np.exp((y[1:] + y[:-1]) / 2), level])[:, level > 0]
    minima = np.array([[mode.length, mode.stress, 1.0] for mode in curve.minima]).reshape(-1, 3).T
    lengths, stresses, level = np.concatenate([minima, between], axis=1)
    return lengths, stresses, level


def _climbs(curve: Signature, lengths: Array) -> Array:
    """The most that the curve has risen before each half-wavelength."""
    risen = np.maximum.accumulate(curve.stresses / np.minimum.accumulate(curve.stresses) - 1)
    return np.interp(lengths, curve.lengths[:-1], np.concatenate([[0.0], risen[:-2]]))
