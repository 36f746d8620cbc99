"""The working and the values of a member in compression."""

from tekuk.kit.sheet import Sheet
from tekuk.kit.text import Q, T
from tekuk.standards.sni7971_2013.capacity import DIRECT, Compression
from tekuk.standards.sni7971_2013.edition import SNI_7971
from tekuk.standards.sni7971_2013.own import signature
from tekuk.standards.sni7971_2013.strut import Strut

SHIFTED = T(
    "Local buckling moves the centroid by {shift}. The moment that this gives is in the check, unless it would help.",
    "Tekuk lokal menggeser titik berat sejauh {shift}. Momen akibatnya ikut diperiksa, kecuali bila menguntungkan.",
)

# The key of each value, by the symbol of its step
_GLOBAL = {"gamma_x": "gamma_x", "f_ox": "fox", "gamma_y": "gamma_y", "f_oy": "foy"}
_GLOBAL |= {"f_oz": "foz", "f_oxz": "foxz", "f_oyz": "foxz", "f_oxyz": "foxz"}
_CAPACITIES = {"f_n": "fn", "N_c": "Nc", "N_s": "Ns", "N_d": "Nd", "phiN_ewm": "phiNc_ewm"}
_CAPACITIES |= {"N_ce": "Nce", "N_cl": "Ncl", "N_cd": "Ncd", "phiN_dsm": "phiNc_dsm"}


def write_elastic(sheet: Sheet, strut: Strut) -> None:
    elastic = strut.elastic
    sheet.include(elastic.working)
    for doubt in elastic.doubts:
        sheet.assume(doubt)
    sheet.publish("fol", signature.F_OL, elastic.f_first)
    if elastic.local:
        sheet.publish("Lol", signature.L_OL, elastic.local.length)
    if not elastic.for_local.is_at(elastic.f_first):
        sheet.publish("fol_used", signature.f_ol_used, elastic.for_local.counted)
    if elastic.distortional:
        sheet.publish("fod", signature.F_OD, elastic.distortional.stress)
        sheet.publish("Lod", signature.L_OD, elastic.distortional.length)
    if elastic.for_distortion and not elastic.for_distortion.is_at(elastic.f_second):
        sheet.publish("fod_used", signature.f_od_used, elastic.for_distortion.counted)
    if elastic.distortional and (by_formula := SNI_7971.distortion_by_formula(strut.outline, strut.steel.E)):
        sheet.include(by_formula.working)
        sheet.publish_steps(by_formula.working, {"f_od_D2": "fod_D2"})


def write_methods(sheet: Sheet, strut: Strut, capacity: Compression, *, headline: bool) -> None:
    sheet.include(capacity.working)
    sheet.publish_steps(capacity.buckling.working, _GLOBAL)
    sheet.publish_steps(capacity.buckling.working, {"lambda_max": "slenderness"}, headline=headline)
    sheet.publish_steps(capacity.buckling.working, {"f_oc": "foc"}, headline=headline)
    sheet.publish_steps(capacity.at_f_n.working, {"A_e": "Ae"})
    sheet.publish_steps(strut.at_yield.working, {"A_e": "Ae_yield"})
    sheet.publish_steps(capacity.working, _CAPACITIES)
    sheet.publish_steps(strut.prequalification.working, {"phi_c": "phi_dsm"})
    if capacity.buckling.skewed:
        sheet.assume(capacity.buckling.skewed)
    if strut.prequalification.why_not and DIRECT in capacity.methods:
        sheet.assume(strut.prequalification.why_not)


def write_shift(sheet: Sheet, strut: Strut, capacity: Compression, Nu: float | None) -> None:
    if shift := SNI_7971.centroid_shift(strut, capacity):
        sheet.include(shift.working)
        sheet.publish_steps(shift.working, {"e_s": "es", "N": "N_shift"})
        if Nu:
            sheet.assume(SHIFTED(shift=Q(shift.e_s, "mm")))
