"""What the beam solvers are given."""

import math
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise
from typing import Literal, NamedTuple

RIGID = math.inf
# A cantilever and a propped beam are built in at the left end.
Supports = Literal["simple", "cantilever", "propped", "fixed"]


class PointLoad(NamedTuple):
    P: float
    x: float
    height: float = 0.0


class UniformLoad(NamedTuple):
    """`w` at its start, and from there more by `slope` for each unit of length."""

    w: float
    start: float
    end: float
    height: float = 0.0
    slope: float = 0.0

    def at(self, x: float) -> float:
        return self.w + self.slope * (x - self.start)

    @property
    def w_end(self) -> float:
        return self.at(self.end)

    @property
    def total(self) -> float:
        return (self.w + self.w_end) / 2 * (self.end - self.start)

    def within(self, start: float, end: float) -> "UniformLoad | None":
        start, end = max(start, self.start), min(end, self.end)
        return UniformLoad(self.at(start), start, end, self.height, self.slope) if start < end else None

    def one_way_pieces(self) -> "list[UniformLoad]":
        """Itself, cut where it changes sign."""
        if self.w * self.w_end >= 0:
            return [self]
        zero = self.start - self.w / self.slope
        return [piece for ends in ((self.start, zero), (zero, self.end)) if (piece := self.within(*ends))]


class Couple(NamedTuple):
    """Between the ends of the beam. Clockwise is positive, so the bending moment is more by `M` to its right."""

    M: float
    x: float


class Stretch(NamedTuple):
    """A span between two supports, or an `overhang` from one support to a free end."""

    start: float
    end: float
    overhang: bool

    @property
    def length(self) -> float:
        return self.end - self.start


class Brace(NamedTuple):
    """Springs against sideways movement of the point at `height`, and against twist."""

    x: float
    height: float = 0.0
    lateral: float = RIGID
    twist: float = RIGID


@dataclass(frozen=True)
class Loading:
    """`left` and `right` are bending moments applied at ends that are free to rotate."""

    points: tuple[PointLoad, ...] = ()
    uniforms: tuple[UniformLoad, ...] = ()
    left: float = 0.0
    right: float = 0.0
    couples: tuple[Couple, ...] = ()

    @property
    def total(self) -> float:
        return sum(p.P for p in self.points) + sum(u.total for u in self.uniforms)

    @property
    def stations(self) -> list[float]:
        """Where the loading changes."""
        edges = [x for u in self.uniforms for x in (u.start, u.end)]
        return [p.x for p in self.points] + edges + [c.x for c in self.couples]

    @property
    def levers(self) -> list[float]:
        """Each load times its height. A positive one adds to any twist, and a negative one resists it."""
        return [p.P * p.height for p in self.points] + [w * u.height for u in self.uniforms for w in (u.w, u.w_end)]

    def moved_to(self, height: float, downward: bool) -> "Loading":
        """With the loads of one direction at this height, if they stood where they add more to a twist."""
        way = 1 if downward else -1

        def moved(force: float, own: float) -> float:
            return height if way * force > 0 and way * (own - height) > 0 else own

        points = tuple(p._replace(height=moved(p.P, p.height)) for p in self.points)
        pieces = (piece for u in self.uniforms for piece in u.one_way_pieces())
        uniforms = tuple(u._replace(height=moved(u.total, u.height)) for u in pieces)
        return replace(self, points=points, uniforms=uniforms)

    def __add__(self, other: "Loading") -> "Loading":
        return Loading(
            self.points + other.points,
            self.uniforms + other.uniforms,
            self.left + other.left,
            self.right + other.right,
            self.couples + other.couples,
        )

    def __mul__(self, factor: float) -> "Loading":
        return Loading(
            tuple(PointLoad(p.P * factor, p.x, p.height) for p in self.points),
            tuple(UniformLoad(u.w * factor, u.start, u.end, u.height, u.slope * factor) for u in self.uniforms),
            self.left * factor,
            self.right * factor,
            tuple(Couple(c.M * factor, c.x) for c in self.couples),
        )


@dataclass(frozen=True)
class Beam:
    """Every support stops sideways movement and twist. The pairs are for the left and the right end.

    `span` is the whole length. `supports_at`, if given, places every support, in order, with any end that is built in.
    """

    span: float
    supports: Supports = "simple"
    braces: tuple[Brace, ...] = ()
    lateral_fixed: tuple[bool, bool] = (False, False)
    warping_fixed: tuple[bool, bool] = (False, False)
    held_at: float | None = None  # height of a line held sideways along the whole span
    supports_at: tuple[float, ...] = ()

    @cached_property
    def positions(self) -> tuple[float, ...]:
        """Of the supports."""
        return self.supports_at or ((0.0,) if self.supports == "cantilever" else (0.0, self.span))

    @cached_property
    def stretches(self) -> list[Stretch]:
        cuts = sorted({0.0, *self.positions, self.span})
        return [Stretch(a, b, a not in self.positions or b not in self.positions) for a, b in pairwise(cuts)]

    @property
    def inner_supports(self) -> list[float]:
        return [stretch.start for stretch in self.stretches[1:]]

    @property
    def longest(self) -> float:
        return max(stretch.length for stretch in self.stretches)

    @property
    def determinate(self) -> bool:
        return len(self.positions) + sum(self.built_in) == 2

    @property
    def supported(self) -> tuple[bool, bool]:
        return self.positions[0] == 0, self.positions[-1] == self.span

    @property
    def built_in(self) -> tuple[bool, bool]:
        return self.supports != "simple", self.supports == "fixed"
