"""The searches behind the design: for the least steel, and for the lightest bars and ties."""

import math
from collections.abc import Callable, Iterable
from typing import NamedTuple

import numpy as np

from tekuk.kit.parts import passes
from tekuk.mechanics import Array
from tekuk.mechanics.concrete.bars import bar_area
from tekuk.mechanics.concrete.roots import Index, bracketed
from tekuk.standards.concrete.column import Column
from tekuk.standards.concrete.loads import Loads
from tekuk.standards.concrete.moment_frame import SpecialFrame
from tekuk.standards.concrete.procedures.assessment import Assessment, assess
from tekuk.standards.concrete.procedures.edition import Edition
from tekuk.standards.concrete.sni2847_2019 import seismic
from tekuk.standards.concrete.ties import Ties
from tekuk.standards.concrete.transverse.assessment import Transverse
from tekuk.standards.concrete.transverse.confinement import is_heavily_loaded
from tekuk.standards.concrete.transverse.design import effort, lightest_ties
from tekuk.tools.rc_column.checks.envelopes import assess_pairings, pair_up
from tekuk.tools.rc_column.inputs.section import MOST_BARS, MOST_PER_FACE
from tekuk.tools.rc_column.member import Member
from tekuk.tools.rc_column.member.layout import Layout

SIZES = (13, 16, 19, 22, 25, 29, 32, 36)  # the deformed bars of SNI 2052 that are used in columns
_LIKELIEST_FIRST = (22, 19, 25, 16, 29, 32, 13, 36)
WIDEST_PITCH = 300.0  # ours, not the standard's: no face is left with a long gap between bars
TIE_SIZES = (10.0, 13.0, 16.0)
_MOST_ARRANGEMENTS = 6
_MORE_FOR_TIES = 6  # bar counts that are tried from the fewest that carry the loads, since legs need bars to hold
_CRITICAL = 8  # rows added at a time to those that trials are tried against


class Candidate(NamedTuple):
    layout: Layout | None  # None keeps the bars as they were entered
    column: Column
    ties: Ties | None
    steel: float  # the volume of the bars and any ties, for each mm of height
    ratio: float = math.nan  # in bending, once it has met the whole table


class Search:
    """Trials run on the few rows that have governed so far; only what passes them is run on the whole table.

    Given `fyt`, it designs ties of that grade too.
    """

    def __init__(self, member: Member, current: Assessment, fyt: float | None) -> None:
        self.member, self.fyt = member, fyt
        self.code, self.column = member.code, member.column
        # A ring that is tried may have an odd number of bars.
        signed = self.column.ringed or not self.column.bars.symmetric
        self.pairings = pair_up(member.envelopes, member.loads, signed=signed)
        self.critical = _worst(current)
        self._built: dict[Layout, Transverse] = {}
        self._tried: dict[tuple[Transverse, int], bool] = {}

    def trial(self, column: Column) -> Assessment:
        return assess(self.code, column, self.member.frames, self.critical)

    def confirm(self, column: Column) -> Assessment | None:
        """The table's rows, if they pass and their envelopes do. Otherwise what failed joins the trials."""
        assessment = last = assess(self.code, column, self.member.frames, self.member.loads)
        if assessment.adequate and len(self.pairings):
            last = assess_pairings(self.code, column, self.member.frames, self.pairings).assessment
        if last.adequate:
            return assessment
        # Loads that the trials hold already would teach them nothing, and the search would never end.
        if not passes(float(last.severity.max())) and passes(float(self.trial(column).severity.max())):
            self.critical = self.critical.joined(_worst(last))
        return None

    def learned(self) -> int:
        """How many rows the trials hold."""
        return len(self.critical)

    def least_area(self) -> float | None:
        """With the bars where they are and all scaled alike, from 1 to 8 %. None if 8 % is not enough."""
        Ag = self.column.shape.area
        rho_min, rho_max = self.code.rho_min, self.code.rho_max

        def scaled(rho: float) -> Column:
            return self.column._replace(bars=self.column.bars.scaled(rho * Ag))

        def reserve(rho: float) -> float:
            assessment = self.trial(scaled(rho))
            if assessment.unstable.any():
                return -1.0
            usage = float(np.maximum(assessment.ratio, assessment.growth_usage).max())
            return 1 / max(usage, 0.1) - 1

        def beyond_tolerance(trials: Array, _: Index) -> Array:
            return np.array([reserve(rho) - 2e-6 for rho in trials.tolist()])

        while True:
            if reserve(rho_min) >= 0:
                rho = rho_min
            elif reserve(rho_max) >= 0:
                rho = float(bracketed(beyond_tolerance, np.array([rho_min]), np.array([rho_max]), 1e-6)[0])
            else:
                return None
            known = len(self.critical)
            if self.confirm(scaled(rho)):
                return rho * Ag
            if len(self.critical) == known:
                return None

    def lightest_of_all(self) -> Candidate | None:
        """Of any size. Each size is searched only below the best so far, and only the winner meets the whole table."""

        def find() -> Candidate | None:
            best = None
            for db in _LIKELIEST_FIRST:
                limit = best.steel if best else math.inf
                counts = [layouts for layouts in self._by_count(db) if layouts[0].area < limit]
                found = self._fewest(counts, guess=(best.column if best else self.column).bars.total)
                best = found if found and found.steel < limit else best
            return best

        return self._confirmed(find)

    def lightest(self, db: float, guess: float) -> Candidate | None:
        """Of one size, starting from the area `guess`."""
        counts = self._by_count(db)
        return self._confirmed(lambda: self._fewest(counts, guess))

    def ties_alone(self) -> Candidate | None:
        """For the bars as they were entered."""
        layout = self.member.layout

        def find() -> Candidate | None:
            sizes = self._tie_sizes(self._least_tie(2 * float(self.column.bars.radius.max())))
            if layout:
                return self._tied(None, (self._build(layout._replace(tie=size)) for size in sizes))
            return self._tied(None, (self._transverse(self.column._replace(tie=size)) for size in sizes))

        return self._confirmed(find)

    def _confirmed(self, find: Callable[[], Candidate | None]) -> Candidate | None:
        known = 0
        while self.learned() > known:
            known, best = self.learned(), find()
            if best is None:
                break
            if assessment := self.confirm(best.column):
                return best._replace(ratio=float(assessment.ratio.max()))
        return None

    def _by_count(self, db: float) -> list[list[Layout]]:
        return [layouts for count in self._counts(db) if (layouts := self._arrangements(count, db))]

    def _fewest(self, counts: list[list[Layout]], guess: float) -> Candidate | None:
        """The fewest bars that pass the trials and can be tied; of those, the most even arrangement."""
        first = self._bisect(counts, guess)
        for layouts in counts[first : first + _MORE_FOR_TIES]:
            for layout in layouts:
                built = self._build(layout)
                if not self._carries(built):
                    continue
                if self.fyt is None:
                    return Candidate(layout, built.column, None, layout.area)
                sized = (self._build(layout._replace(tie=size)) for size in self._tie_sizes(layout.tie))
                if candidate := self._tied(layout, sized):
                    return candidate
        return None

    def _bisect(self, counts: list[list[Layout]], guess: float) -> int:
        """The place of the fewest bars that pass the trials; past the end if none do."""
        low, high = 0, len(counts)
        index = min(sum(layouts[0].area < guess for layouts in counts), high - 1)
        while low < high:
            if passing := any(self._carries(self._build(layout)) for layout in counts[index]):
                high = index
            else:
                low = index + 1
            # The answer is seldom far from the guess, so the neighbour is tried before the middle.
            tried = counts[index][0]
            near = abs(tried.area - guess) < 4 * bar_area(tried.db)
            index = (index - 1 if passing else low) if near else (low + high) // 2
        return high

    def _tied(self, layout: Layout | None, sized: Iterable[Transverse]) -> Candidate | None:
        """`sized` is one column with ever thicker ties. They are tried until some are not cramped."""
        found = []
        for built in sized:
            ties = self._lightest_ties(built, self.fyt) if self.fyt else None
            if ties and self._carries(built):
                cramped, steel = effort(built, ties)
                sized_layout = layout._replace(tie=built.column.tie) if layout else None
                found.append((cramped, Candidate(sized_layout, built.column, ties, steel)))
                if not cramped:
                    break
        return min(found, key=lambda option: (option[0], option[1].steel))[1] if found else None

    def _lightest_ties(self, built: Transverse, fyt: float) -> Ties | None:
        return lightest_ties(built, fyt)

    def _carries(self, built: Transverse) -> bool:
        """Whether the longitudinal bars pass the trials."""
        key, column = (built, len(self.critical)), built.column
        if key not in self._tried:
            self._tried[key] = buildable(self.code, column) and not built.of_bars.broken and self.trial(column).adequate
        return self._tried[key]

    def _transverse(self, column: Column) -> Transverse:
        return Transverse(column, self.member.shears, self.member.moment_frame)

    def _build(self, layout: Layout) -> Transverse:
        if layout not in self._built:
            column = self.column._replace(bars=layout.bars(self.column.shape), tie=layout.tie, plain_bars=layout.plain)
            self._built[layout] = self._transverse(column)
        return self._built[layout]

    def _least_tie(self, db: float) -> float:
        """A diameter that was entered by itself is kept. One that came with ties is open to the search, as they are."""
        return max(0.0 if self.member.ties else self.column.tie, self.code.bar_limits(self.column, db).tie)

    def _tie_sizes(self, least: float) -> list[float]:
        return [least, *(size for size in TIE_SIZES if size > least)]

    def _widest_pitch(self) -> float:
        special, P_range = isinstance(self.member.moment_frame, SpecialFrame), self.member.shears.P_range
        heavy = bool(special and P_range and not self.column.ringed and is_heavily_loaded(self.column, P_range[1]))
        return min(WIDEST_PITCH, seismic.largest_hx(heavy))

    def _counts(self, db: float) -> range:
        per_bar = bar_area(db) / self.column.shape.area
        least = max(math.ceil(self.code.rho_min / per_bar), 6 if self.column.ringed else 4)
        rho_max = seismic.RHO_MAX if isinstance(self.member.moment_frame, SpecialFrame) else self.code.rho_max
        most = min(math.floor(rho_max / per_bar), MOST_BARS)
        return range(least, most + 1) if self.column.ringed else range(least + least % 2, most + 1, 2)

    def _arrangements(self, count: int, db: float) -> list[Layout]:
        """Those that fit, the most evenly spaced first; of many, a spread from one extreme to the other."""
        shape, entered = self.column.shape, self.member.layout
        least = self.code.bar_limits(self.column, db)
        ring = Layout(count, db, cover=max(entered.cover if entered else 0.0, least.cover), tie=self._least_tie(db))
        closest, widest = db + least.clear_spacing, self._widest_pitch()
        pairs = count // 2 + 2  # nx + ny
        if self.column.ringed:
            return [ring] if closest <= ring.pitches(shape)[0] <= widest else []
        (low_x, high_x), (low_y, high_y) = (
            (max(math.ceil(span / widest) + 1, 2), min(math.floor(span / closest) + 1, MOST_PER_FACE))
            for span in (shape.b - 2 * ring.inset, shape.h - 2 * ring.inset)
        )
        fitting = range(max(low_x, pairs - high_y), min(high_x, pairs - low_y) + 1)
        if len(fitting) > _MOST_ARRANGEMENTS:
            spread = np.linspace(fitting[0], fitting[-1], _MOST_ARRANGEMENTS).round().astype(int).tolist()
        else:
            spread = list(fitting)
        layouts = [ring._replace(sides=(nx, pairs - nx)) for nx in spread]
        return sorted(layouts, key=lambda layout: max(layout.pitches(shape)))


def _worst(assessment: Assessment) -> Loads:
    return assessment.loads.take(np.argsort(-assessment.severity)[:_CRITICAL].tolist())


def buildable(code: Edition, column: Column) -> bool:
    return not any(rule.broken for rule in code.bar_rules(column))
