"""Capacity in concentric compression, by effective widths (3.4) and by the Direct Strength Method (7.2.1). N."""

from dataclasses import replace
from typing import NamedTuple

from tekuk.kit.equation import Term
from tekuk.kit.text import T, Text
from tekuk.kit.working import Working
from tekuk.mechanics.thinwall import Constants
from tekuk.standards.sni7971_2013 import compression, direct, widths
from tekuk.standards.sni7971_2013.buckling import GlobalBuckling, Lengths, global_buckling
from tekuk.standards.sni7971_2013.effective import EffectiveSection, effective_section
from tekuk.standards.sni7971_2013.own import readings
from tekuk.standards.sni7971_2013.strut import Strut
from tekuk.standards.sni7971_2013.unrecorded import UNRECORDED, working_like

WIDTHS, DIRECT, LOWER = "effective_width", "direct", "lower"
METHODS = {WIDTHS: T("Effective width method", "Metode lebar efektif"), DIRECT: direct.METHOD.title}
_SYMBOLS = {WIDTHS: "phiN_ewm", DIRECT: "phiN_dsm"}
PHI_N_C = Term("phiN_c", "kN", None, T("Design capacity", "Kapasitas tekan desain"))

YIELD = T("Yield", "Leleh")
LOCAL = T("Local buckling", "Tekuk lokal")
DISTORTIONAL = T("Distortional", "Tekuk distorsi")
WITH_LOCAL = T("{mode} + local", "{mode} + lokal")
_STUB = 0.97  # with fn above this fraction of fy, the length hardly matters

WITHIN = T("The flats and lips are within the limits.", "Elemen datar dan lip memenuhi batas.")
CONTINUED = T(
    "{why} Tekuk continues their formulas as an upper limit only, so that capacity does not step up here.",
    "{why} Tekuk meneruskan rumusnya hanya sebagai batas atas, agar kapasitas tidak melonjak di sini.",
)
EITHER = T(
    "The standard allows either method. The verdict takes the lower: {method}.",
    "Standar mengizinkan kedua metode. Kesimpulan memakai yang terkecil: {method}.",
)
CHOSEN = T("The verdict is by the method chosen: {method}.", "Kesimpulan memakai metode yang dipilih: {method}.")
BOUNDED = T("{why} The verdict takes the lower: {method}.", "{why} Kesimpulan memakai yang terkecil: {method}.")
_PLACEMENT = T("The drawing shows where these widths lie.", "Gambar menunjukkan letak lebar efektif ini.")
_BY_WIDTHS = T("Effective width method: capacity", "Metode lebar efektif: kapasitas")
_DESIGN = T("Design capacity", "Kapasitas desain")


class LimitState(NamedTuple):
    method: str
    nominal: float
    phi: float
    mode: Text

    @property
    def design(self) -> float:
        return self.phi * self.nominal


class ByMethod(NamedTuple):
    phiN: float
    states: dict[str, LimitState]  # only those that apply
    working: Working

    @property
    def governing(self) -> LimitState:
        return min(self.states.values(), key=lambda state: state.design)


class Compression(NamedTuple):
    phiN_c: float
    governing: LimitState
    methods: tuple[str, ...]  # those that phiN_c rests on
    basis: Text  # says which, and why
    by: dict[str, ByMethod]  # both methods
    buckling: GlobalBuckling
    at_f_n: EffectiveSection
    read_otherwise: float | None  # phiN_c, if another reading of the drawing gives it
    working: Working


def in_compression(
    strut: Strut, lengths: Lengths, method: str = LOWER, *, steps: bool = True, gross: Constants | None = None
) -> Compression:
    """3.4 and 7.2.1, with the design capacity by one of METHODS or by the LOWER.

    Beyond the limits of effective widths the other method joins them, and they stay on, or capacity would step up.
    `gross` gives other constants for global buckling, where the strut is a part of a built-up member.
    """
    buckling = global_buckling(gross or strut.gross, strut.steel, lengths, f_cr=strut.elastic.f_cr, steps=steps)
    at_f_n = effective_section(strut.outline, E=strut.steel.E, f=buckling.f_n, stress="fn" if steps else None)
    by = {WIDTHS: by_effective_width(strut, buckling, at_f_n), DIRECT: by_direct_strength(strut, buckling)}
    methods, basis = choose(method, {name: each.phiN for name, each in by.items()}, strut.why_no_widths)
    governing = by[min(methods, key=lambda name: by[name].phiN)].governing
    others = [(in_compression(each, lengths, method, steps=False, gross=gross), w) for each, w in strut.other_readings]

    working = Working() if steps else UNRECORDED
    working.include(buckling.working)
    working.include(by[WIDTHS].working)
    working.include(by[DIRECT].working)
    working.heading(_DESIGN)
    capacities = {_SYMBOLS[name]: by[name].phiN for name in methods}
    if weaker := readings.weaker(working, "kN", governing.design, [(each.phiN_c, w) for each, w in others]):
        capacities[readings.SYMBOL] = weaker
    phiN_c = working.least(replace(PHI_N_C, note=basis) if steps else PHI_N_C, capacities)
    return Compression(phiN_c, governing, methods, basis, by, buckling, at_f_n, weaker, working)


def choose(method: str, capacities: dict[str, float], why_no_widths: Text | None) -> tuple[tuple[str, ...], Text]:
    """The methods that the verdict rests on, and a sentence that says why."""
    beyond = why_no_widths if method != DIRECT else None
    methods = (WIDTHS, DIRECT) if beyond or method == LOWER else (method,)
    lower = METHODS[min(methods, key=capacities.__getitem__)]
    if beyond:
        return methods, BOUNDED(why=CONTINUED(why=beyond), method=lower)
    return methods, (EITHER if method == LOWER else CHOSEN)(method=lower)


def by_effective_width(strut: Strut, buckling: GlobalBuckling, at_f_n: EffectiveSection) -> ByMethod:
    """3.4.1 and 3.4.6. With a `strut.why_no_widths`, it is only an upper limit."""
    A, f_y, f_od = strut.gross.A, strut.steel.f_y, strut.elastic.f_od
    working = working_like(buckling.working)
    working.include(at_f_n.working)
    working.remark(_PLACEMENT, widths.PLACEMENT)
    N_c = working.apply(compression.N_c, A_e=at_f_n.A_e, f_n=buckling.f_n)
    working.include(strut.at_yield.working)
    N_s = working.apply(compression.N_s, A_e=strut.at_yield.A_e, f_y=f_y)

    working.heading(_BY_WIDTHS)
    working.remark(CONTINUED(why=strut.why_no_widths) if strut.why_no_widths else WITHIN, widths.LIMITS)
    N_d = None
    if f_od and not strut.profile.closed and compression.covers_distortion(f_y, f_od):
        N_d = working.apply(compression.N_d, A=A, f_y=f_y, f_od=f_od)
    phi = working.state(compression.PHI, compression.PHI_C)
    phiN = working.apply(compression.phiN, phi_c=phi, N_s=N_s, N_c=N_c, N_d=N_d)

    states = {
        "member": LimitState(WIDTHS, N_c, phi, _mode(buckling, f_y, local=at_f_n.A_e < A)),
        "section": LimitState(WIDTHS, N_s, phi, LOCAL if strut.at_yield.A_e < A else YIELD),
    }
    if N_d is not None:
        states["distortional"] = LimitState(WIDTHS, N_d, phi, DISTORTIONAL)
    return ByMethod(phiN, states, working)


def by_direct_strength(strut: Strut, buckling: GlobalBuckling) -> ByMethod:
    """7.2.1, for any section, with the capacity factor of table 7.1.1."""
    A, f_y, f_od = strut.gross.A, strut.steel.f_y, strut.elastic.f_od
    working = working_like(buckling.working)
    working.heading(METHODS[DIRECT])
    N_ce = working.apply(direct.N_ce, A=A, f_n=buckling.f_n)
    N_ol = working.apply(direct.N_ol, A=A, f_ol=strut.elastic.f_ol)
    working.apply(direct.lambda_l, N_ce=N_ce, N_ol=N_ol)
    N_cl = working.apply(direct.N_cl, N_ce=N_ce, N_ol=N_ol)
    N_cd = None
    if f_od:
        N_y = working.apply(direct.N_y, A=A, f_y=f_y)
        N_od = working.apply(direct.N_od, A=A, f_od=f_od)
        working.apply(direct.lambda_d, N_y=N_y, N_od=N_od)
        N_cd = working.apply(direct.N_cd, N_y=N_y, N_od=N_od)
    working.include(strut.prequalification.working)
    phi = strut.prequalification.phi
    phiN = working.apply(direct.phiN, phi_c=phi, N_ce=N_ce, N_cl=N_cl, N_cd=N_cd)

    states = {
        "direct_global": LimitState(DIRECT, N_ce, phi, _mode(buckling, f_y, local=False)),
        "direct_local": LimitState(DIRECT, N_cl, phi, _mode(buckling, f_y, local=True)),
    }
    if N_cd is not None:
        states["direct_distortional"] = LimitState(DIRECT, N_cd, phi, DISTORTIONAL)
    return ByMethod(phiN, states, working)


def _mode(buckling: GlobalBuckling, f_y: float, *, local: bool) -> Text:
    if buckling.f_n > _STUB * f_y:
        return LOCAL if local else YIELD
    return WITH_LOCAL(mode=buckling.mode) if local else buckling.mode
