"""What only a purlin or batten has: its deflection, its uplift, and how its roof is read."""

from collections.abc import Sequence
from typing import NamedTuple

from tekuk.kit.equation import Term, shown_as
from tekuk.kit.sheet import Sheet
from tekuk.kit.text import Q, T, joined
from tekuk.kit.working import Working
from tekuk.mechanics.bent import towards
from tekuk.standards import combinations
from tekuk.standards.sni7971_2013.assessment import Assessment
from tekuk.standards.sni7971_2013.buckling import principal_lengths
from tekuk.standards.sni7971_2013.strut import Strut
from tekuk.standards.theory import purlin
from tekuk.tools.cold_formed.member.roof import Loading, Roof

SIMPLE_SPAN = T(
    "The member is a simple span, held against twist at its supports. Down the slope it spans simply between the sag"
    " rods, with its lips facing the worse way.",
    "Batang dianggap balok sederhana yang puntirnya ditahan di tumpuan. Searah lereng, batang menumpu sederhana di"
    " antara trekstang, dengan arah hadap lip yang terburuk.",
)
ROOFING = T(
    "The roofing is fixed to the member, and takes the twist from its loads lying off the shear centre. No other"
    " credit is taken for it, and Cb is 1.",
    "Penutup atap terikat pada batang dan menahan puntir akibat beban di luar pusat geser. Selain itu kekangannya"
    " tidak diperhitungkan, dan Cb = 1.",
)
NO_LOAD = T("Not entered, so taken as none: {loads}.", "Tidak diisi, sehingga dianggap nol: {loads}.")
_BLANKS = {
    "wind_pressure": T("wind pressure", "angin tekan"),
    "roof_live": T("uniform live load", "beban hidup merata"),
    "rain": T("rain", "hujan"),
    "sag_rods": T("sag rods", "trekstang"),
}
USUAL = T("Taken as usual: {values}.", "Dipakai nilai lazim: {values}.")
CONTINUOUS = T(
    "A member that runs on over a support is bent the other way there. That is not checked.",
    "Batang yang menerus di atas tumpuan melentur ke arah sebaliknya di sana. Hal itu tidak diperiksa.",
)
RODS = T("The sag rods and their anchorage are not checked.", "Trekstang dan angkurnya tidak diperiksa.")
_HEADING = T("Deflection under {name}", "Lendutan akibat {name}")
_STIFFNESS = T(
    "The stiffness is that of the effective section at fy.", "Kekakuan diambil dari penampang efektif pada fy."
)
_LIMIT = T(
    "Span over {n}, which is custom and no standard's.", "Bentang dibagi {n}; ini kelaziman, bukan aturan standar."
)
_DEFLECTION = T("Deflection", "Lendutan")
_DELTA = {axis: shown_as(purlin.deflection, symbol=f"delta_{axis}", names={"I": f"I_e{axis}"}) for axis in "xy"}
_RESULTANT = shown_as(purlin.resultant, label=_DEFLECTION, names={"delta_n": "delta_x", "delta_s": "delta_y"})
_UPLIFT = Term("R_u", "kN", None, T("Factored uplift at each end", "Gaya angkat terfaktor di tiap ujung"))


class Deflection(NamedTuple):
    delta: float
    working: Working


def deflection(strut: Strut, roof: Roof, I: dict[str, float]) -> Deflection:
    """The largest under any service combination, for the second moments I about the principal axes."""
    lengths = principal_lengths(strut.gross, roof.lengths)

    def under(loading: Loading) -> Deflection:
        working, delta = Working(), {}
        working.heading(_HEADING(name=loading.name))
        working.remark(_STIFFNESS, combinations.ASD)
        working.include(loading.working)
        for axis, L in (("x", lengths.x), ("y", lengths.y)):
            x, y = map(abs, towards(strut.gross, axis))
            n, s = (y, x) if roof.normal == "x" else (x, y)
            sign = -1 if loading.w_n < 0 else 1
            w, P = n * loading.w_n + sign * s * loading.w_s, n * loading.P_n + sign * s * loading.P_s
            delta[axis] = working.apply(_DELTA[axis], w=w, P=P, L=L, E=strut.steel.E, I=I[axis])
        return Deflection(working.apply(_RESULTANT, delta["x"], delta["y"]), working)

    return max(map(under, roof.service), key=lambda each: each.delta)


def write(sheet: Sheet, strut: Strut, roof: Roof, every: Sequence[Assessment]) -> None:
    given = roof.given
    I = {"x": strut.gross.I1, "y": strut.gross.I2}
    for beam in {moment.capacity.beam for found in every for moment in found.senses}:
        I[beam.axis] = min(I[beam.axis], beam.at_yield.I_e)
    worst = deflection(strut, roof, I)
    sheet.include(worst.working)
    sheet.publish("deflection", _RESULTANT, worst.delta, headline=True)
    limit = given.span / given.deflection_limit
    sheet.check("deflection", _DEFLECTION, worst.delta, limit, "mm", note=_LIMIT(n=given.deflection_limit))
    if (w_n := min(loading.w_n for loading in roof.strength)) < 0:
        sheet.publish("uplift", _UPLIFT, roof.channels * purlin.shear(w_n, P=0.0, L=given.span))

    if blank := [key for key in _BLANKS if key not in given.as_given]:
        sheet.left_blank(NO_LOAD(loads=joined([_BLANKS[key] for key in blank])), *blank)
    usual = {
        "worker": T("worker {P}", "pekerja {P}")(P=Q(given.worker, "kN")),
        "deflection_limit": T("deflection L/{n}", "lendutan L/{n}")(n=given.deflection_limit),
    }
    if blank := [key for key in usual if key not in given.as_given]:
        sheet.left_blank(USUAL(values=joined([usual[key] for key in blank])), *blank)
    sheet.assume(SIMPLE_SPAN)
    sheet.assume(ROOFING)
    label = T("Continuity over the supports", "Menerus di atas tumpuan")
    sheet.not_checked("continuity", label, CONTINUOUS, short=T("continuity", "bentang menerus"))
    if given.sag_rods:
        sheet.not_checked("sag_rods", T("Sag rods", "Trekstang"), RODS, short=T("sag rods", "trekstang"))
