"""The standard's checks of a whole beam."""

from collections.abc import Iterable, Iterator

from tekuk.kit.parts import Cell, Column, Table, passes
from tekuk.kit.sheet import Sheet
from tekuk.kit.text import T
from tekuk.mechanics.beam.patterns import first_largest
from tekuk.tools.beam.checks.deflection import check_deflection
from tekuk.tools.beam.checks.flexure import check_flexure, warn_if_Cb_is_cut
from tekuk.tools.beam.checks.loads import show_loads
from tekuk.tools.beam.checks.search import Envelope
from tekuk.tools.beam.checks.shear import Together, check_shear, check_shear_with_bending
from tekuk.tools.beam.checks.web import check_web
from tekuk.tools.beam.inputs import BeamSection
from tekuk.tools.beam.member.bays import STATIONS
from tekuk.tools.beam.member.section import FLANGES, Segment
from tekuk.tools.beam.member.span import Combination

_RESTRAINTS = T(
    "Every support holds the beam sideways and against twist. Braces are strong and stiff enough; they are "
    "not checked.",
    "Setiap tumpuan menahan balok ke samping dan terhadap puntir. Pengekang dianggap cukup kuat dan kaku, dan "
    "tidak diperiksa.",
)
_REGULAR_BRACES = T(
    "Each brace on the top flange is a rigid tie at the top face. It holds neither twist nor the bottom flange.",
    "Tiap pengekang sayap atas adalah ikatan kaku di sisi atas. Puntir dan sayap bawah tidak ditahannya.",
)


def check_span(sheet: Sheet, envelope: Envelope, section: BeamSection) -> Segment:
    """Returns the governing segment."""
    span, combinations = envelope.span, envelope.combinations
    member, inputs = span.member, span.inputs
    if inputs.Cb is not None:
        warn_if_Cb_is_cut(sheet, member, inputs.Cb)
    show_loads(sheet, envelope)
    governing = check_flexure(sheet, member, envelope.segments)
    shears = [combination.statics.largest_shear for combination in combinations]
    note = None if span.loads.everyday else T("{name}.", "{name}.")(name=first_largest(combinations, shears).name)
    check_shear(sheet, member, max(shears), headline=False, note=note)
    check_shear_with_bending(sheet, member, _forces_together(combinations))
    sheet.table(_segment_table(envelope))
    check_web(sheet, span, section)
    check_deflection(sheet, span)
    if inputs.Cb is not None and not (inputs.nonlinear and inputs.nonlinear.residual_stress):
        _doubt_typed_Cb(sheet, envelope)
    sheet.assume(_RESTRAINTS)
    if inputs.brace_spacing != "none":
        sheet.assume(_REGULAR_BRACES)
    return governing


def _doubt_typed_Cb(sheet: Sheet, envelope: Envelope) -> None:
    """Elastic buckling alone does not show that a Cb above the standard's is safe; the collapse load does."""
    member = envelope.span.member
    with_own_Cb = [segment for combination in envelope.combinations for segment in combination.segments_with(None)]
    ratio = max(map(member.ratio, with_own_Cb))
    if passes(ratio) or not passes(max(map(member.ratio, envelope.segments))):
        return
    why = T(
        "With the Cb that the standard gives for these loads, the ratio is {ratio}.",
        "Dengan Cb menurut SNI untuk beban ini, rasionya {ratio}.",
    )
    step = T(
        "Run the nonlinear analysis with residual stress, to confirm the Cb that you entered.",
        "Jalankan analisis nonlinier dengan tegangan sisa untuk membuktikan Cb yang Anda isi.",
    )
    sheet.incomplete("typed_Cb", T("The Cb entered", "Cb yang diisi"), why(ratio=ratio), step, field="nonlinear")


def _forces_together(combinations: Iterable[Combination]) -> Iterator[Together]:
    for combination in combinations:
        member, statics = combination.member, combination.statics
        spans = len(statics.beam.stretches)
        for segment in combination.segments:
            x, V = statics.sides(segment.start, segment.end, STATIONS * (1 if segment.Lb else spans))
            M = statics.moments_on(x) * (1 if segment.top else -1)
            phiM_n = member.available(member.Mn(segment))
            for M_u, V_u in zip(M.tolist(), V.tolist(), strict=True):
                yield Together(max(M_u, 0.0), phiM_n, abs(V_u))


def _segment_table(envelope: Envelope) -> Table:
    """Under every combination where they are few; otherwise each segment under its worst."""
    member, few = envelope.member, envelope.loads.everyday
    method = member.code.method

    def row(combination: Combination, segment: Segment) -> list[Cell]:
        place: list[Cell] = [FLANGES[segment.top], segment.start, segment.end]
        cells = [*place, member.ratio(segment), segment.Cb, segment.Mu, member.available(member.Mn(segment))]
        return [combination.name, *cells] if few else [*cells, combination.name]

    def rows() -> list[list[Cell]]:
        if not few:
            return [row(*worst) for worst in envelope.worst_of_each_bay()]
        return [row(combination, segment) for combination in envelope.combinations for segment in combination.segments]

    loads = Column(T("Loads", "Kombinasi"))
    columns = (
        Column(T("Flange", "Sayap")),
        Column(T("From", "Dari"), "mm"),
        Column(T("To", "Sampai"), "mm"),
        Column(T("Ratio", "Rasio"), ratio=True),
        Column("Cb"),
        Column(f"M{method.subscript}", "kN.m"),
        Column(method.written("Mn"), "kN.m"),
    )
    title = T("Segments between braces", "Segmen di antara pengekang")
    return Table("segments", title, (loads, *columns) if few else (*columns, loads), rows)
