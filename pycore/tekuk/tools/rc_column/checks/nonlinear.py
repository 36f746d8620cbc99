"""The fibre analysis of the slender column. It informs: it adds no check, and so never moves the verdict."""

from typing import NamedTuple

from tekuk.kit.parts import passes
from tekuk.kit.sheet import Sheet
from tekuk.kit.text import Q, T, Text
from tekuk.mechanics import NotConverged
from tekuk.mechanics.concrete.collapse import Collapse, Eccentricity, PinnedColumn, collapse
from tekuk.mechanics.concrete.collapse_curves import buckling_axis, column_state, critical_station
from tekuk.mechanics.concrete.fibres import CRUSHING_STRAIN, FibreSection
from tekuk.standards.concrete.column import Column
from tekuk.standards.concrete.procedures.assessment import Assessment
from tekuk.standards.concrete.procedures.pinned import PinnedByCode
from tekuk.standards.theory import concrete_collapse as theory
from tekuk.tools.rc_column.inputs.nonlinear import NonlinearInputs

TITLE = T("Second-order fibre analysis", "Analisis serat orde kedua")
_INFORMS = T(
    "The fibre analysis informs; it does not replace the standard's verdict. Its collapse load has no φ.",
    "Analisis serat hanya memberi informasi dan tidak menggantikan putusan standar. Beban runtuhnya tanpa φ.",
)
_LEFT_OUT = T(
    "The fibre analysis is of a straight, braced, pin-ended column under a short-term load. It leaves out creep, "
    "shrinkage, confinement, tension in the concrete, bar buckling, shear and twist. Creep under a sustained load "
    "lowers the collapse load of a slender column.",
    "Analisis serat berlaku untuk kolom lurus tak bergoyang, bersendi di kedua ujung, dengan beban jangka pendek. "
    "Rangkak, susut, kekangan beton, tarik pada beton, tekuk tulangan, geser dan puntir tidak diperhitungkan. Rangkak "
    "akibat beban tetap menurunkan beban runtuh kolom langsing.",
)
_MATERIALS = T(
    "Concrete follows Hognestad: a parabola to its peak at a strain of 0.002, then a line to 0.85 of that peak at "
    "0.0038. The bars are elastic-plastic.",
    "Beton mengikuti Hognestad: parabola sampai puncak pada regangan 0,002, lalu garis lurus sampai 0,85 kali puncak "
    "pada 0,0038. Tulangan bersifat elastis-plastis.",
)
_CRUSHES = T(
    "The concrete crushes, at a strain of {strain}, while the load is still rising.",
    "Beton hancur pada regangan {strain}, saat beban masih naik.",
)
_LIMIT_POINT = T(
    "The load reaches its limit point before the concrete crushes: the column becomes unstable.",
    "Beban mencapai titik batas sebelum beton hancur: kolom menjadi tidak stabil.",
)
_BUCKLES = T(
    "The column buckles about the {axis} axis, into a shape that the load does not bend it to.",
    "Kolom tertekuk terhadap sumbu {axis}, ke bentuk yang berbeda dari lenturan akibat bebannya.",
)
_NO_ANSWER = T(
    "The fibre analysis did not converge, so it gives no collapse load. Check its eccentricities and the bars.",
    "Analisis serat tidak konvergen, sehingga tidak ada beban runtuh. Periksa eksentrisitas dan tulangannya.",
)
_CONCENTRIC = T(
    "The fibre analysis has no eccentricity, which no real column achieves. Enter one: it lowers the collapse load.",
    "Analisis serat tanpa eksentrisitas, padahal kolom nyata selalu memilikinya. Isilah: beban runtuh akan turun.",
)
_BELOW_PASSED = T(
    "The fibre analysis collapses at {P}, below the Pu of {Pu} that passes the standard's check. If its length and "
    "eccentricities are those of that load, enlarge the column.",
    "Analisis serat runtuh pada {P}, di bawah Pu {Pu} yang memenuhi pemeriksaan standar. Bila panjang dan "
    "eksentrisitasnya sesuai dengan beban itu, perbesar kolom.",
)
_BELOW_ALLOWED = T(
    "The fibre analysis collapses at {P}, below the {Pu} that the standard allows on the same column. Do not rely on "
    "the moment magnifier here.",
    "Analisis serat runtuh pada {P}, di bawah {Pu} yang diizinkan standar pada kolom yang sama. Jangan mengandalkan "
    "pembesaran momen di sini.",
)
_NONE_ALLOWED = T(
    "The standard's moment magnifier allows no load on so slender a column.",
    "Pembesaran momen menurut standar tidak mengizinkan beban pada kolom selangsing ini.",
)


class Analysed(NamedTuple):
    collapse: Collapse
    by_code: PinnedByCode
    P_code: float | None


def analyse(sheet: Sheet, given: NonlinearInputs | None, assessment: Assessment) -> Analysed | None:
    """None if it was not asked for, is put off, or does not converge."""
    if given is None:
        return None
    sheet.assume(_INFORMS)
    sheet.assume(_LEFT_OUT)
    if not sheet.analysis(TITLE, quick=True):
        return None
    column = assessment.section.column
    pinned = pinned_column(given, column)
    try:
        found = collapse(pinned)
    except NotConverged:
        sheet.warn(_NO_ANSWER)
        return None

    sheet.heading(TITLE)
    sheet.remark(_MATERIALS)
    sheet.apply(theory.peak_stress, k_3=given.k3, f_c_prime=column.fc)
    sheet.state(theory.LENGTH, given.length)
    _write_collapse(sheet, found)
    if not any((*pinned.top, *pinned.bottom)):
        sheet.warn(_CONCENTRIC)

    with_bars = any(about.frame.with_bars for about in assessment.axes)
    by_code = PinnedByCode(assessment.code, column, given.length, pinned.top, pinned.bottom, with_bars)
    P_code = by_code.largest_load()
    _compare(sheet, found.P_peak, P_code, assessment)
    return Analysed(found, by_code, P_code)


def pinned_column(given: NonlinearInputs, column: Column) -> PinnedColumn:
    peak_stress = theory.peak_stress(k_3=given.k3, f_c_prime=column.fc)
    section = FibreSection(column.shape, column.bars, peak_stress=peak_stress, fy=column.fy, Es=column.Es)
    bottom = Eccentricity(
        x=given.ex if given.ex_bottom is None else given.ex_bottom,
        y=given.ey if given.ey_bottom is None else given.ey_bottom,
    )
    return PinnedColumn(section, given.length, top=Eccentricity(given.ex, given.ey), bottom=bottom)


def _write_collapse(sheet: Sheet, found: Collapse) -> None:
    column, station = found.column, critical_station(found)
    peak = column_state(column, found.rising[-1])
    eccentricity = column.eccentricities[station]
    P_peak = sheet.state(theory.P_PEAK, found.P_peak)
    sheet.remark(_how_it_ends(found))
    sheet.state(theory.HEIGHT, float(column.heights[station]) * column.length)
    e_x = sheet.state(theory.E_X, _tidy(eccentricity[0]))
    e_y = sheet.state(theory.E_Y, _tidy(eccentricity[1]))
    delta_x = sheet.state(theory.DELTA_X, _tidy(peak.deflection_x[station]))
    delta_y = sheet.state(theory.DELTA_Y, _tidy(peak.deflection_y[station]))
    M_peak = sheet.apply(theory.second_order_moment, P_peak=P_peak, e_x=e_x, delta_x=delta_x, e_y=e_y, delta_y=delta_y)
    sheet.state(theory.STRAIN, float(peak.strain[station]))
    sheet.publish("P_peak", theory.P_PEAK, P_peak, headline=True)
    sheet.publish("M_peak", theory.second_order_moment, M_peak)


def _tidy(length: float) -> float:
    """Without the solver's rounding errors, so that a zero prints as 0."""
    return round(float(length), 3) + 0.0


def _how_it_ends(found: Collapse) -> Text:
    if found.ending == "crushing":
        return _CRUSHES(strain=CRUSHING_STRAIN)
    return _LIMIT_POINT if found.ending == "limit point" else _BUCKLES(axis=buckling_axis(found))


def _compare(sheet: Sheet, P_peak: float, P_code: float | None, assessment: Assessment) -> None:
    if P_code is None:
        sheet.remark(_NONE_ALLOWED)
    else:
        sheet.publish("P_code", theory.P_CODE, sheet.state(theory.P_CODE, P_code))
        sheet.apply(theory.reserve, P_peak=P_peak, P_code=P_code)
    sheet.remark(_INFORMS)

    passed = float(assessment.loads.P[passes(assessment.severity)].max(initial=0.0))
    if passed > P_peak:
        sheet.warn(_BELOW_PASSED(P=Q(P_peak, "kN"), Pu=Q(passed, "kN")))
    if P_code and P_code > P_peak:
        sheet.warn(_BELOW_ALLOWED(P=Q(P_peak, "kN"), Pu=Q(P_code, "kN")))
