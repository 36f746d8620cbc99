"""A section and its steel, with all that holds for it at any length."""

from functools import cached_property

from tekuk.kit.text import Text
from tekuk.mechanics.outline import outline
from tekuk.mechanics.thinwall import Profile
from tekuk.mechanics.wall_runs import other_leeways
from tekuk.standards.sni7971_2013 import limits
from tekuk.standards.sni7971_2013.effective import EffectiveSection, effective_section
from tekuk.standards.sni7971_2013.material import Steel
from tekuk.standards.sni7971_2013.own import readings
from tekuk.standards.sni7971_2013.own.signature import ElasticBuckling, elastic_buckling


class Strut:
    """Make it once, and ask for its capacity at as many lengths as you need."""

    def __init__(self, profile: Profile, steel: Steel, leeway: float = 1.0) -> None:
        self.profile = profile
        self.steel = steel
        self.gross = profile.constants
        self.leeway = leeway
        self.outline = outline(profile, leeway)

    @cached_property
    def other_readings(self) -> list[tuple["Strut", float]]:
        """The same section with other folds taken as ribs, and the weight of each. Most sections have none."""
        leeways = other_leeways(self.profile) if self.leeway == 1 else []
        return [(Strut(self.profile, self.steel, leeway), readings.weight(leeway)) for leeway in leeways]

    @cached_property
    def elastic(self) -> ElasticBuckling:
        return elastic_buckling(self.profile, self.steel.E, leeway=self.leeway)

    @cached_property
    def at_yield(self) -> EffectiveSection:
        return effective_section(self.outline, E=self.steel.E, f=self.steel.f_y, stress="fy")

    @cached_property
    def why_no_widths(self) -> Text | None:
        return limits.why_no_widths(self.outline, f_y=self.steel.f_y, f_od=self.elastic.f_od)

    @cached_property
    def prequalification(self) -> limits.Prequalification:
        return limits.prequalification(self.outline, E=self.steel.E, f_y=self.steel.f_y)
