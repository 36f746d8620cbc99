"""The elastic buckling analysis: its working, its values and the table of segments."""

from collections.abc import Mapping

from tekuk.kit.equation import Term, shown_as
from tekuk.kit.parts import Cell, Column, Table
from tekuk.kit.sheet import Sheet
from tekuk.kit.text import T
from tekuk.standards.sni1729_2020 import compression
from tekuk.standards.sni1729_2020.effective_length import K_from_analysis, SegmentAtBuckling, segment_at_buckling
from tekuk.standards.theory import column as theory
from tekuk.tools.stepped_column.checks.wording import numbered, worked_in_full
from tekuk.tools.stepped_column.member.model import Member

ELASTIC = T("Elastic buckling", "Tekuk elastis")
UPPER_BOUND = T(
    "An upper bound for a perfect elastic column, with no safety factor. It is no design check by itself.",
    "Batas atas untuk kolom elastis sempurna, tanpa faktor keamanan. Ini saja belum merupakan pemeriksaan desain.",
)
TABLE_NOTE = T(
    "Segment 1 is the lowest; compression is positive. The ratio is the worst of all modes, with any bending. K refers"
    " to the segment's own length, so a short or lightly loaded segment has a large K.",
    "Segmen 1 paling bawah; tekan bernilai positif. Rasio adalah yang terburuk dari semua ragam, termasuk lentur. K"
    " mengacu pada panjang segmen itu sendiri, sehingga segmen yang pendek atau berbeban ringan memiliki K besar.",
)
TABLE_NOTES = {
    "plane": TABLE_NOTE,
    "torsion": T(
        "The other columns are for the plane drawn, but torsional buckling governs. {note}",
        "Selain rasio, tabel ini untuk bidang yang digambar, tetapi tekuk torsi yang menentukan. {note}",
    )(note=TABLE_NOTE),
    "other_axis": T(
        "The other columns are for the plane drawn, but the other axis governs. {note}",
        "Selain rasio, tabel ini untuk bidang yang digambar, tetapi sumbu lainnya yang menentukan. {note}",
    )(note=TABLE_NOTE),
}


def write_forces(sheet: Sheet, member: Member) -> None:
    sheet.heading(T("Section constants", "Besaran penampang"), folded=True)
    for i in worked_in_full(member, member.most_stressed):
        if (section := member.sections[i]).shape:
            sheet.state(numbered(theory.INERTIA, i, note=T("{name}", "{name}")(name=section.name)), section.I)
            sheet.state(numbered(theory.AREA, i), section.shape.A)

    sheet.heading(T("Axial forces, from the top down", "Gaya aksial, dari atas ke bawah"))
    N_above = None
    for i in reversed(member.segments):
        N = float(member.column.N[i])
        force = numbered(theory.axial_force, i)
        if N:
            names = {"P": f"P_{i + 1}", "N_above": f"N_{i + 2}"}
            equation = shown_as(theory.axial_force, symbol=force.symbol, label=force.label, names=names)
            sheet.apply(equation, member.P[i], N_above)
        else:
            sheet.state(force, N)  # the sum would show the round-off of loads that cancel
        sheet.publish(f"N_{i + 1}", force, N)
        N_above = N


def write_load_factor(sheet: Sheet, member: Member) -> None:
    leads = member.governing_mode == "plane" and not member.has_design_moments
    sheet.heading(ELASTIC)
    sheet.remark(theory.FLEXURAL_METHOD)
    sheet.state(theory.LOAD_FACTOR, member.factor)
    sheet.publish("load_factor", theory.LOAD_FACTOR, member.factor, headline=leads)
    for n, root in enumerate(member.roots[1:].tolist(), 2):
        label = T("Load factor of mode {n}", "Faktor beban ragam {n}")(n=n)
        sheet.publish(f"load_factor_{n}", Term(f"lambda_{n}", "", None, label), root)
    if member.P[-1] > 0:
        top_load = shown_as(theory.Pcr, names={"P": f"P_{len(member.P)}"})
        P_cr = sheet.apply(top_load, lambda_cr=member.factor, P=member.P[-1])
        sheet.publish("Pcr", theory.Pcr, P_cr, headline=leads)
    N = float(member.column.N.max())
    sheet.check("elastic_buckling", ELASTIC, N, theory.Ncr(member.factor, N), "kN", note=UPPER_BOUND)


def write_segments(sheet: Sheet, member: Member) -> dict[int, SegmentAtBuckling]:
    """Returns the compressed ones."""
    N, L = member.column.N.tolist(), member.column.L.tolist()
    shown = worked_in_full(member, member.most_stressed)
    segments = {}
    for i in member.compressed:
        section = member.sections[i]
        segment = segments[i] = segment_at_buckling(
            lambda_cr=member.factor, N=N[i], L=L[i], E=member.E, I=section.I, A=section.A
        )
        if i in shown:
            sheet.heading(T("Segment {n} at buckling", "Segmen {n} saat tekuk")(n=i + 1))
            sheet.include(segment.working)
        sheet.publish(f"Ncr_{i + 1}", numbered(theory.Ncr, i), segment.N_cr)
        sheet.publish(f"K_{i + 1}", numbered(K_from_analysis, i), segment.K)
        if segment.F_e is not None:
            sheet.publish(f"Fe_{i + 1}", numbered(compression.Fe_from_analysis, i), segment.F_e)
    if len(shown) < len(segments):
        sheet.remark(T("The table of segments has the others.", "Segmen lainnya tercantum dalam tabel segmen."))
    return segments


def segment_table(
    member: Member,
    at_buckling: Mapping[int, SegmentAtBuckling],
    strengths: Mapping[int, float],
    ratios: Mapping[int, float],
) -> Table:
    """The ratio stands first, so that a narrow screen shows it."""
    columns = [Column(T("Segment", "Segmen"))]
    if strengths:
        columns += [Column(T("Ratio", "Rasio"), ratio=True), Column("φPn", "kN")]
    columns += [Column("N", "kN"), Column("Ncr", "kN"), Column("K"), Column("KL", "mm")]
    if member.areas:
        columns += [Column("Fe", "MPa")]
    columns += [Column(T("Section", "Penampang"))]

    rows = []
    for i, section in enumerate(member.sections):
        N, L = float(member.column.N[i]), float(member.column.L[i])
        cells: list[Cell] = [i + 1]
        if strengths:
            cells += [ratios.get(i), strengths.get(i)]
        segment = at_buckling.get(i)
        cells += [N, segment.N_cr, segment.K, segment.K * L] if segment else [N, None, None, None]
        if member.areas:
            cells += [segment.F_e if segment else None]
        rows.append([*cells, section.name])
    return Table("segments", T("Segments", "Segmen"), columns, rows, TABLE_NOTES[member.governing_mode])
