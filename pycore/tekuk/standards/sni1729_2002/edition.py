"""The 2002 edition's procedures for an I-section, as one object. What it borrows from 2020 cites that edition."""

from tekuk.kit.clause import Clause
from tekuk.kit.text import T
from tekuk.kit.working import Working
from tekuk.mechanics.isection import Constants, ISection
from tekuk.standards import sni1729_2020
from tekuk.standards.sni1729 import GradeLimit, Steel
from tekuk.standards.sni1729.bearing import Bearing, Cautions, LengthNeeded, Limit, Skipped, Stiffeners, StiffenerSizes
from tekuk.standards.sni1729.edition import Edition
from tekuk.standards.sni1729.flexure import COMPACTNESS, Flexure, Moment, OutOfRange, Proportions
from tekuk.standards.sni1729.method import LRFD, Factor, Strength
from tekuk.standards.sni1729.shear import Interaction
from tekuk.standards.sni1729_2002 import NAME, classification, concentrated, material, shear, stiffener
from tekuk.standards.sni1729_2002.flexure import MOST_CB, PHI, Beam, Cb
from tekuk.standards.sni1729_2002.plate_girder import PlateGirder
from tekuk.standards.sni1729_2020 import bearing_length
from tekuk.standards.sni1729_2020 import concentrated as concentrated_2020
from tekuk.standards.sni1729_2020 import stiffener as stiffener_2020
from tekuk.standards.sni1729_2020.flexure import choice as chapter_f

_EQUAL_ONLY = T(
    "The 2002 formulas are for equal flanges only; use {code}.",
    "Rumus edisi 2002 hanya untuk sayap yang sama; gunakan {code}.",
)


def _by_its_clause(constants: Constants, steel: Steel) -> Flexure:
    work = Working()
    work.heading(COMPACTNESS)
    web = classification.classify_web(work, constants.section, steel.f_y)
    if web.kind == "slender":
        return PlateGirder(work, constants, steel, web)
    return Beam(work, constants, steel, web)


class Edition2002(Edition):
    name = NAME
    methods = (LRFD,)
    G = material.G
    most_Cb = MOST_CB
    Cb = staticmethod(Cb)

    def grade_limit(self, *, plates: bool) -> GradeLimit:
        """5.1.3."""
        return GradeLimit(material.HIGHEST_FY, material.GRADES)

    def flexure(self, constants: Constants, steel: Steel, a: float | None = None) -> Flexure:
        """8.2 to 8.4, for equal flanges. 8.4 has the same source as F5, so the web is held to F13.2."""
        if not constants.section.equal_flanges:
            raise OutOfRange("unequal_flanges", _EQUAL_ONLY(code=sni1729_2020.NAME))
        chosen = _by_its_clause(constants, steel)
        chapter_f.require_web_in_range(chosen, constants.section, steel, a)
        return chosen

    def most_moment(self, section: ISection, steel: Steel) -> Moment:
        """8.2 and 8.4, with unequal flanges by F4 and F5."""
        if not section.equal_flanges:
            return chapter_f.most_moment(section, steel)
        return _by_its_clause(Constants.of(section), steel).section_strength

    def proportions(self, section: ISection, steel: Steel, a: float | None = None) -> Proportions:
        """8.7."""
        return classification.least_web(section, steel, a)

    @property
    def flexure_factor(self) -> Factor:
        """0.90."""
        return PHI

    def shear(self, section: ISection, steel: Steel, a: float | None = None) -> Strength:
        """8.8."""
        return shear.strength(section, steel, a)

    def shear_with_bending(self) -> Interaction:
        """8.9.3."""
        return shear.SHEAR_WITH_BENDING

    def concentrated(self, bearing: Bearing) -> list[Limit | Skipped]:
        """8.10, with sidesway by J10.4."""
        return [
            concentrated.flange_bending(bearing),
            concentrated.yielding(bearing),
            concentrated.crippling(bearing),
            concentrated_2020.sidesway(bearing, self.method),
            concentrated.buckling(bearing),
        ]

    def bearing_at_least_k(self, bearing: Bearing) -> Clause | None:
        """8.10.3, for any force that pushes."""
        return concentrated.YIELDING if bearing.pushes else None

    def length_needed(self, bearing: Bearing, R_u: float, f_c: float | None = None) -> LengthNeeded:
        """8.10.3 and 8.10.4, with the concrete by J8."""
        return bearing_length.length_needed(self, bearing, R_u, f_c, concentrated.Rn_crippling)

    def bearing_cautions(self, bearing: Bearing) -> Cautions:
        """Of 8.10."""
        return concentrated.cautions(bearing)

    def stiffener_strength(self, bearing: Bearing, stiffeners: Stiffeners) -> Strength:
        """8.11.1, on the areas of J10.8."""
        return stiffener_2020.strength(bearing, stiffeners, stiffener.PHI)

    def stiffener_sizes(self, bearing: Bearing, stiffeners: Stiffeners) -> StiffenerSizes:
        """8.11.2 to 8.11.4."""
        return stiffener.sizes(bearing, stiffeners)

    def stiffener_column(self, bearing: Bearing, stiffeners: Stiffeners) -> Strength | None:
        """J10.8 and J4.4."""
        return stiffener_2020.column(bearing, stiffeners, self.method)
