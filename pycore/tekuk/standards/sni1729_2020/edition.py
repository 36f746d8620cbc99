"""The 2020 edition's procedures for an I-section, as one object."""

from functools import cached_property
from math import inf

from tekuk.kit.clause import Clause
from tekuk.mechanics.isection import Constants, ISection
from tekuk.standards.sni1729 import GradeLimit, Steel
from tekuk.standards.sni1729.bearing import Bearing, Cautions, LengthNeeded, Limit, Skipped, Stiffeners, StiffenerSizes
from tekuk.standards.sni1729.edition import Edition
from tekuk.standards.sni1729.flexure import Flexure, Moment
from tekuk.standards.sni1729.method import ASD, LRFD, Factor, Strength
from tekuk.standards.sni1729_2020 import NAME, bearing_length, concentrated, material, shear, stiffener
from tekuk.standards.sni1729_2020.flexure import F1, OMEGA, PHI, Cb, choice


class Edition2020(Edition):
    name = NAME
    methods = (LRFD, ASD)
    G = material.G
    most_Cb = inf
    Cb = staticmethod(Cb)

    def grade_limit(self, *, plates: bool) -> GradeLimit:
        """A3.1."""
        return GradeLimit(material.STRONGEST_PLATE if plates else material.STRONGEST_SHAPE, material.A3_1)

    def flexure(self, constants: Constants, steel: Steel, a: float | None = None) -> Flexure:
        """F2 to F5, within F13.2."""
        return choice.flexure(constants, steel, a)

    def most_moment(self, section: ISection, steel: Steel) -> Moment:
        """F2 to F5."""
        return choice.most_moment(section, steel)

    def proportions(self, section: ISection, steel: Steel, a: float | None = None) -> None:
        """F13.2 is the range of `flexure`, and there is no other rule."""

    @cached_property
    def flexure_factor(self) -> Factor:
        """F1."""
        return self.method.factor(F1, phi=PHI, Omega=OMEGA)

    def shear(self, section: ISection, steel: Steel, a: float | None = None) -> Strength:
        """G2.1."""
        return shear.strength(section, steel, self.method, a)

    def shear_with_bending(self) -> None:
        """Chapter G has no such check."""

    def concentrated(self, bearing: Bearing) -> list[Limit | Skipped]:
        """J10.1 to J10.5."""
        return [
            concentrated.flange_bending(bearing, self.method),
            concentrated.yielding(bearing, self.method),
            concentrated.crippling(bearing, self.method),
            concentrated.sidesway(bearing, self.method),
            concentrated.buckling(bearing, self.method),
        ]

    def bearing_at_least_k(self, bearing: Bearing) -> Clause | None:
        """J10.2, for an end reaction."""
        return concentrated.YIELDING if bearing.pushes and bearing.buckles_at_end else None

    def length_needed(self, bearing: Bearing, R_u: float, f_c: float | None = None) -> LengthNeeded:
        """J10.2, J10.3 and J8."""
        return bearing_length.length_needed(self, bearing, R_u, f_c, concentrated.Rn_crippling)

    def bearing_cautions(self, bearing: Bearing) -> Cautions:
        """There are none."""
        return Cautions()

    def stiffener_strength(self, bearing: Bearing, stiffeners: Stiffeners) -> Strength:
        """J10.8 and J4."""
        factor = self.method.factor(stiffener.STRENGTH, phi=stiffener.PHI, Omega=stiffener.OMEGA)
        return stiffener.strength(bearing, stiffeners, factor)

    def stiffener_sizes(self, bearing: Bearing, stiffeners: Stiffeners) -> StiffenerSizes:
        """J10.8 and table B4.1a."""
        return stiffener.sizes(bearing, stiffeners)

    def stiffener_column(self, bearing: Bearing, stiffeners: Stiffeners) -> Strength | None:
        """J10.8 and J4.4."""
        return stiffener.column(bearing, stiffeners, self.method)
