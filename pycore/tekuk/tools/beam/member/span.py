"""A whole beam: its supports, braces and loads, and the beam under one pattern of those loads."""

from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property
from math import ceil

from tekuk.kit.text import Q, T
from tekuk.mechanics.beam.buckling import Mode, kept_by_height, lowest_mode
from tekuk.mechanics.beam.model import RIGID, Beam, Brace
from tekuk.mechanics.beam.patterns import Pattern
from tekuk.mechanics.isection import ISection
from tekuk.standards.sni1729.exact_buckling import HighLoads
from tekuk.tools.beam.inputs.whole_beam import MOST_BRACES, BraceRow, WholeBeam
from tekuk.tools.beam.member.bays import Bay, make_bays
from tekuk.tools.beam.member.load_rows import height, on_the_span
from tekuk.tools.beam.member.loads import Loads
from tekuk.tools.beam.member.section import FLANGES, Member, Segment
from tekuk.tools.beam.member.supports import read_supports

_WHERE = T("From {start} to {end}, {flange} flange; {name}.", "Dari {start} sampai {end}, sayap {flange}; {name}.")
_SPRINGS = {"rigid": RIGID, "none": 0.0}
_BAYS = {"none": 1, "midspan": 2, "thirds": 3}
_ROUND_OFF = 1e-7
_CLOSE = 0.05  # of the spacing; two rigid holds so close would fix the beam in plan, which real ones do not


class Span:
    def __init__(self, inputs: WholeBeam, member: Member) -> None:
        self.inputs, self.member = inputs, member
        self.beam = _read_beam(inputs, member.section)
        self.bays = make_bays(self.beam, member.section)
        self.loads = Loads(inputs, self.beam, member)
        self._combinations: dict[tuple[float, ...], Combination] = {}

    def combination(self, pattern: Pattern) -> "Combination":
        if pattern.weights not in self._combinations:
            self._combinations[pattern.weights] = Combination(self, pattern)
        return self._combinations[pattern.weights]


class Combination:
    """The beam under one pattern of load."""

    def __init__(self, span: Span, pattern: Pattern) -> None:
        self.span, self.member, self.pattern = span, span.member, pattern
        self.name = span.loads.name(pattern)
        self.statics = span.loads.solve(pattern)

    @cached_property
    def segments(self) -> list[Segment]:
        return list(self.segments_with(self.span.inputs.Cb))

    def segments_with(self, Cb: float | None) -> Iterator[Segment]:
        """With this Cb, or with each segment's own."""
        return filter(None, (self.segment_in(bay, Cb) for bay in self.span.bays))

    def segment_in(self, bay: Bay, Cb: float | None) -> Segment | None:
        statics = self.statics
        x = [*bay.places(4), *(at for at in statics.turning_points if bay.start < at < bay.end)]
        M = statics.moment([*x, bay.start]).tolist()
        left = statics.moment([*x, bay.end], just_right=False).tolist()
        quarters = [max(sides, key=abs) for sides in zip(M[:3], left[:3], strict=True)]
        segment = bay.segment(self.member, quarters=quarters, M=M + left, peak=self.M_max, typed_Cb=Cb)
        where = _WHERE(flange=FLANGES[bay.top], start=Q(bay.start, "mm"), end=Q(bay.end, "mm"), name=self.name)
        return segment._replace(where=where) if segment else None

    @property
    def ratio(self) -> float:
        """Of its worst segment in flexure, by the standard."""
        return max(map(self.member.ratio, self.segments), default=0.0)

    @property
    def M_max(self) -> float:
        return self.statics.peak.M

    @property
    def total_load(self) -> float:
        return self.statics.loading.total

    @property
    def pushes_down(self) -> bool:
        """Whether the loads add up to more than round-off, downward."""
        return self.total_load > 1e-6 * self.M_max / self.statics.span

    @cached_property
    def mode(self) -> Mode | None:
        return lowest_mode(self.span.beam, self.statics, self.member.rigidity()) if self.segments else None

    @cached_property
    def high_loads(self) -> HighLoads:
        """The more harmful of the downward loads, which compress the top flange of a span, and the upward ones."""
        found = [HighLoads()]
        for downward, M in self.statics.compressing.items():
            if self.mode and _ROUND_OFF * self.M_max < M:
                eta = kept_by_height(self.span.beam, self.statics, self.member.rigidity(), self.mode, downward)
                found.append(HighLoads(eta, M / self.M_max))
        return max(found, key=lambda loads: loads.harm)


def _read_beam(inputs: WholeBeam, section: ISection) -> Beam:
    braces = tuple(_read_brace(row, inputs.span, section) for row in inputs.braces)
    beam, top = read_supports(inputs), height("top", section)
    braces += _regular_braces(inputs, beam, braces, top)
    return replace(beam, braces=braces, held_at=top if inputs.top_flange_held else None)


def _regular_braces(inputs: WholeBeam, beam: Beam, listed: tuple[Brace, ...], top: float) -> tuple[Brace, ...]:
    """Rigid ties at the top face. One that nearly meets a listed brace stands with it."""

    def tie(x: float, spacing: float) -> Brace:
        x = next((brace.x for brace in listed if abs(brace.x - x) < _CLOSE * spacing), x)
        return Brace(x, top, lateral=RIGID, twist=0.0)

    given = inputs.brace_spacing
    if not isinstance(given, str):
        return tuple(tie(x, given) for x in _spaced(inputs, beam, given))
    spans = [stretch for stretch in beam.stretches if not stretch.overhang] or beam.stretches
    spacings = [(span.start, span.length / _BAYS[given]) for span in spans]
    return tuple(tie(start + n * spacing, spacing) for start, spacing in spacings for n in range(1, _BAYS[given]))


def _spaced(inputs: WholeBeam, beam: Beam, spacing: float) -> list[float]:
    """Counted from the left end, without those that nearly meet a support or the right end."""
    places = [n * spacing for n in range(1, ceil(beam.span / spacing - _CLOSE))]
    places = [x for x in places if all(abs(x - at) >= _CLOSE * spacing for at in beam.inner_supports)]
    limit = MOST_BRACES * (2 if beam.inner_supports else 1)
    if len(places) > limit:
        text = T(
            "{value} gives {count} braces, and the limit is {limit}. Enter a wider spacing.",
            "{value} menghasilkan {count} pengekang, sedangkan batasnya {limit}. Isi jarak yang lebih besar.",
        )
        raise inputs.error("brace_spacing", text(value=Q(spacing, "mm"), count=len(places), limit=limit))
    return places


def _read_brace(row: BraceRow, span: float, section: ISection) -> Brace:
    lateral, twist = (_SPRINGS[given] if isinstance(given, str) else given for given in (row.lateral, row.twist))
    if not (lateral or twist):
        raise row.error("lateral", T("This brace holds nothing.", "Pengekang ini tidak menahan apa pun."))
    return Brace(x=on_the_span(row, "x", row.x, span), height=height(row.height, section), lateral=lateral, twist=twist)
