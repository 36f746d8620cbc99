"""A concentrated force on an I-section, and what the editions' procedures say about it. N, mm and MPa.

`x` runs from the member's end to the centre of the force, and `N` is the length of bearing.
"""

from collections.abc import Sequence
from typing import Literal, NamedTuple

from tekuk.kit.clause import Clause
from tekuk.kit.equation import equation
from tekuk.kit.parts import passes
from tekuk.kit.text import Q, T, Text
from tekuk.kit.working import Working
from tekuk.mechanics.isection import ISection
from tekuk.standards.sni1729 import Steel
from tekuk.standards.sni1729.method import Strength

# It pushes on one flange, pushes on both, or pulls on one.
Force = Literal["compression", "pair", "tension"]
SPREAD = 2.5  # along the beam, for each unit of depth to the toe of the fillet

PULL_ONLY = T("Applies to a tensile force only.", "Hanya berlaku untuk gaya tarik.")
PUSH_ONLY = T("Applies to a compressive force only.", "Hanya berlaku untuk gaya tekan.")
PAIR_ONLY = T("Applies when both flanges are pushed together.", "Berlaku bila kedua sayap ditekan bersamaan.")
BRACED = T("Both flanges are held at the force.", "Kedua sayap ditahan di titik gaya.")
NOT_STATED = T("It depends on how the flanges are held.", "Bergantung pada cara kedua sayap ditahan.")
_TOE = T("Outer face of the flange to the toe of the fillet", "Muka luar sayap ke kaki lengkung sudut")
_END_RULE = T("End rule: x = {x} {relation} = {limit}.", "Aturan ujung: x = {x} {relation} = {limit}.")
_INTERIOR_RULE = T("Interior rule: x = {x} {relation} = {limit}.", "Aturan interior: x = {x} {relation} = {limit}.")


@equation("k", "mm", None, _TOE)
def toe_distance(t_f: float, r: float, a: float) -> float:
    """The k of J10.2 and 8.10.3. A rolled section has a root radius `r`, and a welded one a weld of leg `a`."""
    return t_f + a if a else t_f + r


def within_depth(x: float, d: float) -> bool:
    """Where the end rule for yielding applies: J10.2(b) and 8.10.3."""
    return x <= d


def within_half_depth(x: float, d: float) -> bool:
    """Where the end rules for crippling and buckling apply: J10.3(b), J10.5 and 8.10.4."""
    return x < d / 2


class Unbraced(NamedTuple):
    """A flange can move sideways at the force. Without the moment `M_u` there, the section is taken to have yielded."""

    L_b: float
    flange_held: bool = False  # the loaded flange cannot rotate
    M_u: float | None = None


Bracing = Literal["braced", "unknown"] | Unbraced


class Bearing(NamedTuple):
    """The loaded flange is the top flange of `section`."""

    section: ISection
    steel: Steel
    N: float
    x: float
    force: Force = "compression"
    bracing: Bracing = "unknown"
    B: float | None = None  # its width, across the beam
    weld: float = 0.0

    @property
    def k(self) -> float:
        return toe_distance(self.section.tf, self.section.r, self.weld)

    @property
    def is_k_long(self) -> bool:
        """To within round-off, since k is a sum."""
        return self.k <= self.N + 1e-9

    @property
    def pushes(self) -> bool:
        return self.force != "tension"

    @property
    def unbraced(self) -> Unbraced | None:
        return self.bracing if isinstance(self.bracing, Unbraced) else None

    @property
    def yields_at_end(self) -> bool:
        return within_depth(self.x, self.section.d)

    @property
    def buckles_at_end(self) -> bool:
        return within_half_depth(self.x, self.section.d)

    @property
    def reaches_end(self) -> bool:
        """Whether the spread from the bearing's edge runs out of beam."""
        return self.x - self.N / 2 < SPREAD * self.k

    @property
    def is_end_reaction(self) -> bool:
        """Even if its bearing is so long that the centre is d/2 or more from the end."""
        return self.buckles_at_end or self.reaches_end


def thinner_flange_up(section: ISection) -> ISection:
    """The way up in which a pair of forces is checked."""
    bottom_is_thinner = (section.tf_bottom, section.bf_bottom) < (section.tf, section.bf)
    return section.flipped() if bottom_is_thinner else section


def which_rule(bearing: Bearing, at_end: bool, relation: str, limit: float) -> Text:
    """Says whether the end rule or the interior rule applies, and why."""
    rule = _END_RULE if at_end else _INTERIOR_RULE
    return rule(x=Q(bearing.x, "mm"), relation=relation, limit=Q(limit, "mm"))


def depth_rule(bearing: Bearing) -> Text:
    """`which_rule`, for yielding."""
    at_end = bearing.yields_at_end
    return which_rule(bearing, at_end, "≤ d" if at_end else "> d", bearing.section.d)


def half_depth_rule(bearing: Bearing) -> Text:
    """`which_rule`, for crippling and buckling."""
    at_end = bearing.buckles_at_end
    return which_rule(bearing, at_end, "< d/2" if at_end else "≥ d/2", bearing.section.d / 2)


class Limit(NamedTuple):
    """A limit state of the bare web or flange."""

    key: str
    strength: Strength
    stiffeners_help: bool = True

    def with_stiffeners(self, R_s: float) -> float:
        """The available strength, when stiffeners add `R_s`."""
        return stiffened_strength(self.strength.available, R_s if self.stiffeners_help else 0.0)


class Skipped(NamedTuple):
    """A limit state that does not apply, or one that cannot be judged until the bracing is stated (`unknown`)."""

    key: str
    clause: Clause
    why: Text
    unknown: bool = False


@equation("R_d", "kN", None, T("Available strength, with the stiffeners", "Kuat tersedia, dengan pengaku"))
def stiffened_strength(R_d: float, R_s: float) -> float:
    """J10.8 and 8.11.1: stiffeners are sized for what the web or flange cannot carry."""
    return R_d + R_s


class LengthNeeded(NamedTuple):
    """`N` is None if a limit state fails that does not depend on it."""

    N: float | None
    working: Working


class Cautions(NamedTuple):
    assumptions: Sequence[Text] = ()
    warnings: Sequence[Text] = ()


class Stiffeners(NamedTuple):
    """A pair of full-depth plates, each `b_s` wide and `t_s` thick."""

    b_s: float
    t_s: float
    f_y: float


class StiffenerSizes(NamedTuple):
    least_width: float
    least_thickness: float
    clause: Clause
    working: Working
    assumption: Text | None = None

    def met_by(self, stiffeners: Stiffeners) -> bool:
        return passes(self.least_width / stiffeners.b_s) and passes(self.least_thickness / stiffeners.t_s)
