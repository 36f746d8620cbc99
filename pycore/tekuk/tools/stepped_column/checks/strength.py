"""Each segment's strength in compression, in the plane analysed, and in tension."""

import math
from collections.abc import Mapping

import numpy as np

from tekuk.kit.equation import Term
from tekuk.kit.sheet import Sheet
from tekuk.kit.text import T
from tekuk.standards.sni1729_2020 import columns, compression, tension
from tekuk.standards.sni1729_2020.columns import CompressiveStrength
from tekuk.standards.sni1729_2020.compression import E1, E2, E3
from tekuk.standards.theory import column as theory
from tekuk.tools.steel.entries import leave_out_rupture
from tekuk.tools.stepped_column.checks.wording import numbered, of_segment, report_unrated, worked_in_full
from tekuk.tools.stepped_column.member.model import Member

TENSION = T("Yielding in tension", "Leleh tarik")
YIELD_FIRST = T(
    "Yield comes before elastic buckling: segment {n} reaches fy at a load factor of {at}, below {factor}. The column"
    " cannot reach its elastic buckling load.",
    "Leleh terjadi sebelum tekuk elastis: segmen {n} mencapai fy pada faktor beban {at}, di bawah {factor}. Kolom tidak"
    " dapat mencapai beban tekuk elastisnya.",
)
TOO_SLENDER = T(
    "Segment {n} has KL/r = {value}. The standard advises at most {limit}.",
    "Segmen {n} memiliki KL/r = {value}. Standar menganjurkan paling besar {limit}.",
)
METHOD = T(
    "Strengths are LRFD. Compression alone is checked by the effective length method, with Fe from the buckling"
    " analysis ({clause}).",
    "Kekuatan dihitung dengan DFBT. Tekan saja diperiksa dengan metode panjang efektif, dengan Fe dari analisis"
    " tekuk ({clause}).",
)
LASTING_ONLY = T(
    "Of the downward loads, only the parts entered as always acting count.",
    "Dari beban ke bawah, hanya bagian yang diisi sebagai selalu bekerja yang dihitung.",
)


def in_mode(member: Member, factor: float) -> dict[int, CompressiveStrength]:
    """The strength of each compressed segment that has one, in a mode with this elastic load factor."""
    if not (member.f_y and member.is_steel):
        return {}
    return {
        i: columns.compressive_strength(
            member.sections[i].shape or member.areas[i],
            E=member.E,
            f_y=member.f_y,
            F_e=_elastic_stress(member, factor, i),
        )
        for i in member.compressed
        if i in member.areas
    }


def governing(member: Member, strengths: Mapping[int, CompressiveStrength]) -> int:
    """All segments on the elastic branch have one ratio; of those, the most stressed is named."""
    N = member.column.N
    return max(strengths, key=lambda i: (round(math.log(N[i] / strengths[i].phiP_n), 12), N[i] / member.areas[i]))


def publish_governing(sheet: Sheet, member: Member, i: int, phiP_n: float) -> None:
    force = numbered(theory.axial_force, i)
    sheet.publish("Pu", force, float(member.column.N[i]), headline=True)
    sheet.publish("phiPn", Term("phiP_n", "kN", E1, of_segment(E1.title, i)), phiP_n, headline=True)


def remark_on_yield(sheet: Sheet, member: Member) -> None:
    N, f_y = member.column.N, member.f_y
    if f_y and (factors := {i: f_y * A / abs(N[i]) for i, A in member.areas.items() if N[i]}):
        first = min(factors, key=lambda i: factors[i])
        if factors[first] < member.factor:
            sheet.assume(YIELD_FIRST(n=first + 1, at=factors[first], factor=member.factor))


def check_compression(sheet: Sheet, member: Member) -> dict[int, float]:
    """Returns the design strength of each compressed segment that has one."""
    N, strengths = member.column.N, in_mode(member, member.factor)
    key = "flexural_buckling_rest" if strengths else "flexural_buckling"
    unrated = report_unrated(sheet, member, member.compressed, key=key, label=E3.title, clause=E3)
    if not strengths:
        return {}

    worst = governing(member, strengths)
    shown = worked_in_full(member, worst)
    for i, strength in strengths.items():
        sheet.publish(f"phiPn_{i + 1}", numbered(compression.phiPn, i), strength.phiP_n)
        if i in shown:
            sheet.heading(of_segment(T("Flexural buckling strength", "Kuat tekuk lentur"), i))
            sheet.include(strength.working)
    phiP_n = strengths[worst].phiP_n
    sheet.check("flexural_buckling", of_segment(E3.title, worst), N[worst], phiP_n, "kN", clause=E3)
    if not unrated:
        _warn_of_slenderness(sheet, member, worst)
        if member.governing_mode == "plane":
            publish_governing(sheet, member, worst, phiP_n)
    sheet.assume(METHOD(clause=str(E2)))
    return {i: strength.phiP_n for i, strength in strengths.items()}


def check_tension(sheet: Sheet, member: Member) -> dict[int, float]:
    """Returns the design strength of each segment that has one, and is in tension under the loads as entered."""
    N, f_y = member.least_N, member.f_y
    pulled = np.flatnonzero(N < 0).tolist()
    if not pulled:
        sheet.not_applicable("tension", TENSION, T("No segment is in tension.", "Tidak ada segmen yang tertarik."))
        return {}
    leave_out_rupture(sheet)

    strengths = {}
    if f_y and member.is_steel:
        strengths = {i: tension.tensile_strength(f_y=f_y, A_g=member.areas[i]) for i in pulled if i in member.areas}
    key = "tension_rest" if strengths else "tension"
    report_unrated(sheet, member, pulled, key=key, label=TENSION, clause=tension.D2)
    if not strengths:
        return {}

    worst = max(strengths, key=lambda i: -N[i] / strengths[i].phiT_n)
    title = of_segment(TENSION, worst)
    sheet.heading(title)
    sheet.include(strengths[worst].working)
    sheet.check("tension", title, -N[worst], strengths[worst].phiT_n, "kN", clause=tension.D2, note=LASTING_ONLY)
    return {i: strength.phiT_n for i, strength in strengths.items() if member.column.N[i] < 0}


def _elastic_stress(member: Member, factor: float, i: int) -> float:
    return compression.Fe_from_analysis(factor, float(member.column.N[i]), member.areas[i])


def _warn_of_slenderness(sheet: Sheet, member: Member, i: int) -> None:
    """The advice is for the weaker axis."""
    F_e = _elastic_stress(member, min(member.factor, member.other_factor or math.inf), i)
    slenderness = compression.slenderness_at(member.E, F_e)
    if slenderness > compression.ADVISED_SLENDERNESS:
        sheet.warn(TOO_SLENDER(n=i + 1, value=slenderness, limit=compression.ADVISED_SLENDERNESS))
