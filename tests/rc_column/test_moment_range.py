import math
import random

import numpy as np
import pytest

from tekuk.mechanics.concrete.bars import Bars
from tekuk.mechanics.concrete.section import SHALLOWEST, Section
from tekuk.mechanics.concrete.shapes import Rectangle
from tekuk.mechanics.concrete.uniaxial import MomentRange


def section(fy, b=400, h=600):
    return Section(Rectangle(b, h), Bars.round_rectangle(b / 2 - 60, h / 2 - 60, 3, 4, 22), 25.5, 0.84, 0.003, fy, 2e5)


@pytest.mark.parametrize("seed", range(12))
def test_it_agrees_with_a_search_of_the_whole_curve(seed):
    rng = random.Random(seed)
    column = section(rng.choice([280, 420, 525]), rng.uniform(300, 900), rng.uniform(300, 900))
    low, high = sorted(rng.uniform(*column.poles.P) for _ in range(2))
    t = np.linspace(SHALLOWEST, 1, 50_000)
    curve = column.at(np.full(len(t), math.pi / 2), t)
    inside = curve.Mx[(low <= curve.P) & (high >= curve.P)]
    found = MomentRange(column, low, high)
    assert (found.least["x"], found.largest["x"]) == pytest.approx(
        (inside.min(), inside.max()), abs=2e-4 * curve.Mx.max()
    )


def test_only_sections_that_are_alike_share_a_curve():
    largest = [MomentRange(section(fy), 0, 1e6).largest["x"] for fy in (420, 525, 420)]
    assert largest[0] == largest[2] < largest[1]
