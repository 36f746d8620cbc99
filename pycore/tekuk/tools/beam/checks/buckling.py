"""Elastic buckling of the beam as it is really loaded and held, and the strength that follows from it."""

import math

from tekuk.kit.equation import Term, shown_as
from tekuk.kit.parts import passes
from tekuk.kit.sheet import Sheet
from tekuk.kit.text import Q, T
from tekuk.mechanics.beam.buckling import uniform_moment
from tekuk.standards.sni1729 import exact_buckling
from tekuk.standards.theory.beam import CRITICAL_FACTOR, CRITICAL_MOMENT, Mcr, load_at, moment_at
from tekuk.tools.beam.checks.exact import ExactSearch, Flange
from tekuk.tools.beam.checks.flexure import write_available
from tekuk.tools.beam.checks.search import Envelope
from tekuk.tools.beam.member.section import FLANGES, Member, Segment
from tekuk.tools.beam.member.span import Combination

ELASTIC = T("Elastic buckling", "Tekuk elastis")
HELD = T("The flange in compression is held all along.", "Sayap tekan dikekang menerus.")
_CORRECTED = T("Lateral-torsional buckling, from the exact Mcr", "Tekuk torsi lateral, dari Mcr eksak")
_OURS = T(
    "Not a clause of the standard: its curve for Cb = 1 is entered at the length that has the exact Mcr.",
    "Bukan pasal SNI: kurva SNI untuk Cb = 1 dibaca pada panjang yang momen kritisnya sama dengan Mcr eksak.",
)
_ELEMENTS = T(
    "Thin-walled beam elements with warping, load height and restraints; {name}.",
    "Elemen balok berdinding tipis dengan pilin, tinggi beban, dan kekangan; {name}.",
)
_WORTH_SAYING = 0.97  # the Cb formula is itself a fit, and a few percent high for some ordinary loads
_RHO = Term(
    "rho",
    "",
    None,
    T("Exact critical load over the one that Cb assumes", "Rasio beban kritis eksak terhadap anggapan Cb"),
)
_M_cr = shown_as(moment_at, symbol="M_cr", label=CRITICAL_MOMENT, names={"alpha": "alpha_cr"})
_P_cr = shown_as(
    load_at,
    symbol="P_cr",
    label=T("Total load at elastic buckling", "Beban total saat tekuk elastis"),
    names={"alpha": "alpha_cr"},
)


def require_stable(sheet: Sheet, member: Member, alpha_cr: float) -> None:
    least = exact_buckling.least_critical_factor(member.code.method)
    note = T(
        "It buckles at {factor} times the loads; at least {least} is needed.",
        "Tekuk terjadi pada {factor} kali beban; minimumnya {least}.",
    )
    sheet.require("elastic_buckling", ELASTIC, passes(least / alpha_cr), note(factor=alpha_cr, least=least))


def check_buckling(sheet: Sheet, envelope: Envelope) -> Combination:
    """Returns the combination that is worst in flexure, which the charts and the nonlinear analysis follow."""
    member, search = envelope.span.member, ExactSearch(envelope)
    bending = [combination for combination in envelope.combinations if combination.segments]
    weakest = search.weakest(bending)
    bending.append(weakest)

    def ratio(combination: Combination) -> float:
        return max(combination.ratio, search.use(combination) / member.available(1.0))

    governing, flange = max(bending, key=ratio), search.worse_flange(weakest)
    if not (flange and weakest.mode):
        sheet.not_applicable("elastic_buckling", ELASTIC, HELD)
        return governing
    sheet.heading(T("Elastic buckling of the whole beam", "Tekuk elastis balok utuh"))
    if governing.mode:
        _show_critical(sheet, governing, governing.mode.factor)
    else:
        _show_critical(sheet, weakest, weakest.mode.factor)
    require_stable(sheet, member, min(combination.mode.factor for combination in bending if combination.mode))
    _check_exact(sheet, weakest, flange)
    _compare_with_Cb(sheet, weakest, weakest.mode.factor)
    return governing


def _show_critical(sheet: Sheet, combination: Combination, alpha_cr: float) -> None:
    note = _ELEMENTS(name=combination.name)
    term = Term("alpha_cr", "", None, CRITICAL_FACTOR, note, tex=r"\det(K + \alpha\,K_G) = 0")
    sheet.publish("load_factor_cr", term, sheet.state(term, alpha_cr))
    sheet.publish("Mcr", _M_cr, sheet.apply(_M_cr, alpha_cr, M_max=combination.M_max))
    if combination.total_load > 0:
        sheet.publish("Pcr", _P_cr, sheet.apply(_P_cr, alpha_cr, sumP=combination.total_load))


def _check_exact(sheet: Sheet, combination: Combination, flange: Flange) -> None:
    text = T("The {flange} flange; {name}.", "Sayap {flange}; {name}.")
    where = text(flange=FLANGES[flange.top], name=combination.name)
    label = T("Largest moment that compresses the flange", "Momen terbesar yang menekan sayap")
    M_n, working = flange.strength
    sheet.heading(_CORRECTED)
    sheet.remark(_OURS)
    sheet.state(Term("M_f", "kN.m", None, label, where), flange.M_u)
    sheet.include(working)
    sheet.publish("Mn_corrected", exact_buckling.Mn, M_n)
    available = write_available(sheet, combination.member, M_n, "M_n_e")
    sheet.check("exact_buckling", _CORRECTED, flange.M_u, available, "kN.m", note=where)


def _assumed_factor(member: Member, segment: Segment) -> float:
    """The load factor at which the code takes this segment to buckle elastically."""
    if not (segment.Lb and segment.Mu):
        return math.inf
    M_ocr = uniform_moment(member.rigidity(segment.top), max(segment.Lb, 1.0))
    return Mcr(segment.Cb, M_ocr) / segment.Mu


def _compare_with_Cb(sheet: Sheet, combination: Combination, alpha_cr: float) -> None:
    assumed = min(_assumed_factor(combination.member, segment) for segment in combination.segments)
    if math.isinf(assumed):
        return
    rho = sheet.state(_RHO, alpha_cr / assumed)
    sheet.publish("Mcr_ratio", _RHO, rho)
    if rho >= _WORTH_SAYING:
        return
    if any(lever > 0 for lever in combination.statics.loading.levers):
        cause = T(
            "A load above the shear centre, as on the top flange,",
            "Beban di atas pusat geser, misalnya pada sayap atas,",
        )
    else:
        cause = T("The way this beam is loaded and braced", "Cara balok ini dibebani dan dikekang")
    text = T(
        "{cause} lowers the elastic critical moment to {share} of what Cb assumes. An extra check allows for this.",
        "{cause} menurunkan momen kritis elastis menjadi {share} dari anggapan Cb. Hal ini diperhitungkan dalam "
        "pemeriksaan tambahan.",
    )
    sheet.assume(text(cause=cause, share=Q(float(f"{rho:.2g}"), "%")))
