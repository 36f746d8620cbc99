"""Forces on a section at failure, by strain compatibility with a rectangular stress block.

Compression is positive; +Mx compresses +y and +My compresses +x; moments are about the centre of the outline.
"""

import math
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import NamedTuple

import numpy as np

from tekuk.mechanics import Array
from tekuk.mechanics.concrete.bars import Bars
from tekuk.mechanics.concrete.shapes import Shape, bounded, segment

SHALLOWEST = 1e-12  # the `t` that stands for pure tension


class State(NamedTuple):
    """Points of the failure surface. (nx, ny) points to the compressed side; `eps_t` is positive in tension."""

    nx: Array
    ny: Array
    c: Array
    d_t: Array
    eps_t: Array
    P: Array
    Mx: Array
    My: Array

    def take(self, rows: "np.ndarray | slice | list[int]") -> "State":
        return State(*(part[rows] for part in self))


class Parts(NamedTuple):
    """One state taken apart: the gross stress block, and each bar with the concrete that it displaces."""

    block_area: float
    block_x: float
    block_y: float
    depth: Array
    strain: Array
    stress: Array
    displaced: Array
    force: Array  # of each bar, less that of the concrete that it displaces
    displaced_moment: float  # of those areas about their own bars' centres, along the normal


def block_depth(beta_1: float, c: Array) -> Array:
    return beta_1 * c


def tensile_strain(epsilon_cu: float, d_t: Array, c: Array) -> Array:
    return epsilon_cu * (d_t / c - 1)


def yield_strain(f_y: float, E_s: float) -> float:
    return f_y / E_s


@dataclass(frozen=True, eq=False)
class Section:
    shape: Shape
    bars: Bars
    block_stress: float
    beta1: float
    eps_cu: float
    fy: float
    Es: float
    displaces: bool = True  # hand methods often leave the concrete under the bars in

    @cached_property
    def _identity(self) -> tuple[object, ...]:
        bars = (part.tobytes() for part in (self.bars.x, self.bars.y, self.bars.area))
        return self.shape, *bars, self.block_stress, self.beta1, self.eps_cu, self.fy, self.Es, self.displaces

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Section) and self._identity == other._identity

    def __hash__(self) -> int:
        return hash(self._identity)

    def at(self, angle: Array, t: Array) -> State:
        """The whole surface: `t` runs from pure tension at 0 to pure compression at 1, with no idle stretch.

        `angle` is that of the normal once the outline is squeezed to a square, where it stays near the moment's.
        """
        nx, ny = np.cos(angle) / self.shape.b, np.sin(angle) / self.shape.h
        length = np.hypot(nx, ny)
        nx, ny = nx / length, ny / length
        reach, depth = self._depths(nx, ny)
        d_t = depth.max(axis=0)
        all_yielded = max(1 - self.fy / (self.Es * self.eps_cu), 1e-12) / d_t
        c = 1 / (np.minimum(self.beta1 / 2 / reach, all_yielded) + (1 - t) / (2 * t * reach))
        return self._forces(nx, ny, c, depth, d_t)

    def at_depth(self, nx: Array, ny: Array, c: Array) -> State:
        depth = self._depths(nx, ny)[1]
        return self._forces(nx, ny, c, depth, depth.max(axis=0))

    def balanced(self, state: State) -> State:
        """The same neutral-axis directions, with the farthest bar just yielding."""
        depth_ratio = self.eps_cu / (self.eps_cu + yield_strain(self.fy, self.Es))
        return self.at_depth(state.nx, state.ny, state.d_t * depth_ratio)

    @cached_property
    def poles(self) -> State:
        """Pure tension and pure compression. Unsymmetric bars give them a moment."""
        return _poles(self)

    @cached_property
    def centred(self) -> bool:
        """Whether both poles lie on the P axis, to the rounding of listed coordinates."""
        poles = self.poles
        return bool((np.hypot(poles.Mx / self.shape.h, poles.My / self.shape.b) < 1e-6 * np.abs(poles.P)).all())

    def parts(self, state: State) -> Parts:
        """Of a single state."""
        a = block_depth(self.beta1, state.c)
        area, x, y = (float(part[0]) for part in self.shape.block(state.nx, state.ny, a))
        depth = self._depths(state.nx, state.ny)[1][:, 0]
        strain = self.eps_cu * (1 - depth / state.c)
        r = self.bars.radius
        hole, offset = np.array(segment((a - depth) / r)) * self.displaces
        x, y = (x / area, y / area) if area > 0 else (0.0, 0.0)
        stress = bounded(self.Es * strain, -self.fy, self.fy)
        displaced = hole * r**2
        force = self.bars.area * stress - self.block_stress * displaced
        return Parts(area, x, y, depth, strain, stress, displaced, force, float(offset @ r**3))

    @cached_property
    def _columns(self) -> tuple[Array, Array, Array]:
        return self.bars.x[:, None], self.bars.y[:, None], self.bars.radius[:, None]

    @cached_property
    def _resultants(self) -> Array:
        """Turns the bars' stresses into P, Mx and My."""
        return self.bars.area * np.array([np.ones(len(self.bars)), self.bars.y, self.bars.x])

    def _depths(self, nx: Array, ny: Array) -> tuple[Array, Array]:
        x, y, _ = self._columns
        reach = self.shape.reach(nx, ny)
        return reach, reach - x * nx - y * ny

    def _forces(self, nx: Array, ny: Array, c: Array, depth: Array, d_t: Array) -> State:
        a, f, top = block_depth(self.beta1, c), self.block_stress, self.Es * self.eps_cu
        area, x, y = self.shape.block(nx, ny, a)
        stress = bounded(top - depth * (top / c), -self.fy, self.fy)
        if self.displaces:
            # Only the part of a round bar inside the block is a hole in it, so the surface has no steps.
            hole, offset = segment((a - depth) / self._columns[2])
            stress -= hole * (f / math.pi)
            offset = self.bars.radius**3 @ offset
            x, y = x - offset * nx, y - offset * ny
        P, Mx, My = self._resultants @ stress
        return State(nx, ny, c, d_t, tensile_strain(self.eps_cu, d_t, c), P + f * area, Mx + f * y, My + f * x)


@lru_cache(maxsize=32)  # a building has many columns of one section
def _poles(section: Section) -> State:
    return section.at(np.zeros(2), np.array([SHALLOWEST, 1.0]))
