"""The search for one set of bars and ties that serves several columns of one section."""

from collections.abc import Sequence

from tekuk.standards.concrete.column import Column
from tekuk.standards.concrete.procedures.assessment import Assessment
from tekuk.standards.concrete.ties import Ties
from tekuk.standards.concrete.transverse.assessment import Transverse
from tekuk.standards.concrete.transverse.design import lightest_ties
from tekuk.tools.rc_column.checks.search import Search
from tekuk.tools.rc_column.member import Member


class GroupSearch(Search):
    """The search for one column, in which every trial must also pass the `others`."""

    def __init__(self, member: Member, current: Assessment, fyt: float, others: Sequence[Search]) -> None:
        super().__init__(member, current, fyt)
        self.others = others
        self._twins: dict[Transverse, list[Transverse]] = {}

    def confirm(self, column: Column) -> Assessment | None:
        own = super().confirm(column)
        # Each is asked, so that each learns the rows that fail it.
        passed = [other.confirm(column) for other in self.others]
        return own if all(passed) else None

    def learned(self) -> int:
        return super().learned() + sum(other.learned() for other in self.others)

    def _in_the_others(self, built: Transverse) -> list[Transverse]:
        if built not in self._twins:
            self._twins[built] = [other._transverse(built.column) for other in self.others]
        return self._twins[built]

    def _carries(self, built: Transverse) -> bool:
        twins = zip(self.others, self._in_the_others(built), strict=True)
        return super()._carries(built) and all(other._carries(twin) for other, twin in twins)

    def _lightest_ties(self, built: Transverse, fyt: float) -> Ties | None:
        return lightest_ties(built, fyt, self._in_the_others(built))

    def _widest_pitch(self) -> float:
        return min([super()._widest_pitch(), *(other._widest_pitch() for other in self.others)])
