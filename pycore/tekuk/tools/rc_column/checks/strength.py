"""The section's strength: on the ray of the governing load, at its axial force, and at one that is asked for."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from tekuk.kit.equation import Term
from tekuk.kit.sheet import NO_DEMAND, Sheet
from tekuk.kit.text import Q, T, Text, joined
from tekuk.mechanics.concrete.section import State
from tekuk.standards.concrete.procedures import capacity
from tekuk.standards.concrete.procedures.assessment import Assessment
from tekuk.standards.concrete.procedures.strength import SectionStrength
from tekuk.standards.concrete.sni2847_2019.strength import REDUCTION
from tekuk.standards.theory import concrete as theory
from tekuk.tools.frame.rows import row_name
from tekuk.tools.rc_column.inputs import CapacityAt
from tekuk.tools.rc_column.inputs.loads import LoadRow

STRENGTH = T("Axial force with biaxial bending", "Aksial dan lentur biaksial")
BUCKLED = T(
    "A load that buckles the column has no design moment.",
    "Beban yang membuat kolom tertekuk tidak memiliki momen desain.",
)
STIFFEN = T("Enlarge the section, or stiffen the frame.", "Perbesar penampang, atau kakukan portal.")
NO_DIRECTION = T("The two shares cannot both be 0.", "Kedua bagian tidak boleh sama-sama 0.")
ABOVE_CAP = T(
    "Pn = {Pn} is above the standard's cap of {cap}, so this strength may not be used in design.",
    "Pn = {Pn} melebihi batas standar {cap}, sehingga kekuatan ini tidak boleh dipakai dalam desain.",
)
BEYOND = T(
    "{value} is outside the range of {low} to {high} that this section carries with no moment.",
    "{value} di luar rentang {low} sampai {high} yang dapat dipikul penampang ini tanpa momen.",
)
MINIMUM = T(
    "Mu{axis} = {value} is the magnified minimum moment of a slender column, in place of {entered}.",
    "Mu{axis} = {value} adalah momen minimum kolom langsing yang diperbesar, pengganti {entered}.",
)
PHI = Term("phi", "", None, REDUCTION)
PHI_PN = Term("phiP_n", "kN", None, T("Design axial strength", "Kuat aksial desain"))
PHI_MN = Term("phiM_n", "kN.m", None, T("Design moment strength", "Kuat lentur desain"))
EPSILON_T = Term("epsilon_t", "", None, T("Net tensile strain", "Regangan tarik neto"))


class NominalForces(NamedTuple):
    """With the exact moment strength at that axial force and in that direction."""

    Pn: float
    Mnx: float
    Mny: float
    exact: float


class MarkedPoint(NamedTuple):
    """The point that the charts and the comparisons are about: a factored load, or a nominal strength."""

    P: float
    Mx: float
    My: float
    factored: bool
    state: State | None = None  # the failure state to draw
    nominal: NominalForces | None = None
    minimum: Text | None = None  # names the minimum moment, where it took the place of the one entered

    @property
    def direction(self) -> tuple[float, float]:
        M = math.hypot(self.Mx, self.My)
        return (self.Mx / M, self.My / M) if M else (1.0, 0.0)


def write_section(sheet: Sheet, section: SectionStrength, headline: bool) -> None:
    sheet.heading(T("Section and materials", "Penampang dan material"), folded=not headline)
    sheet.include(section.working)
    sheet.publish_steps(section.working, {"A_g": "Ag", "A_st": "Ast", "beta_1": "beta1"})
    sheet.publish_steps(section.working, {"P_0": "P0", "phiP_n_max": "phiPn_max"}, headline=headline)
    sheet.publish_steps(section.working, {"phiP_nt": "phiPnt"})
    sheet.assume(
        T(
            "Plane sections; concrete fails at a strain of 0.003, carries 0.85 fc′ over a depth β1 c, and no tension.",
            "Penampang tetap datar; beton runtuh pada regangan 0,003, memikul 0,85 fc′ sedalam β1 c, tanpa tarik.",
        )
    )
    sheet.assume(
        T(
            "The bars are elastic-plastic and fully anchored. The concrete that they displace is deducted.",
            "Tulangan elastis-plastis dan terangkur penuh. Beton yang ditempati tulangan dikurangkan.",
        )
    )
    sheet.assume(
        T(
            "Compression is positive. +Mx compresses the +y side and +My the +x side, about the centre of "
            "the concrete.",
            "Tekan positif. +Mx menekan sisi +y dan +My menekan sisi +x, terhadap pusat penampang beton.",
        )
    )


def check_governing_load(sheet: Sheet, rows: Sequence[LoadRow], assessment: Assessment) -> MarkedPoint | None:
    clause = assessment.code.cite.strength
    if not rows:
        sheet.not_checked("strength", STRENGTH, NO_DEMAND, clause=clause)
        return None
    _warn_of_rows(sheet, rows, assessment)
    if assessment.unstable.any():
        sheet.incomplete("strength", STRENGTH, BUCKLED, STIFFEN, clause=clause)
        sheet.limit_state(T("Buckling", "Tekuk"))
        return None
    row = assessment.worst
    load = _check_on_ray(sheet, assessment, row, row_name(rows, row))
    if len(rows) > 1:
        sheet.name_row(row_name(rows, row), "strength")
    at_Pu = None if sheet.brief else capacity.at_factored_load(assessment, row)
    if at_Pu is None:
        return load
    sheet.heading(T("Moment strength at the same Pu", "Kuat lentur pada Pu yang sama"))
    sheet.include(at_Pu.working)
    sheet.publish_steps(at_Pu.working, {"phiM_n": "phiMn_at_Pu"})
    phi = at_Pu.phi
    return load._replace(nominal=NominalForces(load.P / phi, load.Mx / phi, load.My / phi, exact=at_Pu.Mn))


def _check_on_ray(sheet: Sheet, assessment: Assessment, row: int, name: Text) -> MarkedPoint:
    loads, ratio = assessment.loads, float(assessment.ratio[row])
    Pu, Mux, Muy = float(loads.P[row]), float(assessment.Mx[row]), float(assessment.My[row])
    Mu = theory.M_u(Mux, Muy)
    ray = capacity.along_ray(assessment, row)
    sheet.heading(T("Exact strength on the ray of {name}", "Kuat eksak pada arah {name}")(name=name))
    if not assessment.axes and (Mux, Muy) != (loads.x.M[row], loads.y.M[row]):
        sheet.remark(T("The other end's moment governs.", "Momen ujung lain menentukan."))
    sheet.include(ray.working)
    sheet.publish("ratio", capacity.ratio_by_moment, ratio)
    sheet.limit_state(ray.limit_state)

    demand, unit = (abs(Pu), "kN") if ray.axial else (Mu, "kN.m")
    design_strength = demand / ratio if ratio else assessment.section.phiPn_max
    note = T("On the ray from the origin through {name}.", "Pada garis dari titik asal melalui {name}.")(name=name)
    if minimum := _minimum_moment(assessment, row):
        note = joined([note, minimum], " ")
    sheet.check("strength", STRENGTH, demand, design_strength, unit, clause=assessment.code.cite.strength, note=note)
    sheet.publish_steps(ray.working, {"P_u": "Pu"}, headline=True)
    if ratio:
        sheet.publish("phiPn", PHI_PN, Pu / ratio, headline=True)
    sheet.publish("Mu", theory.M_u, Mu, headline=True)
    if ratio:
        sheet.publish("phiMn", PHI_MN, Mu / ratio, headline=True)
        sheet.publish("phi_load", PHI, float(assessment.phi[row]))
    sheet.publish_steps(ray.working, {"M_ux": "Mux", "M_uy": "Muy"})
    return MarkedPoint(Pu, Mux, Muy, factored=True, state=ray.state, minimum=minimum)


def _minimum_moment(assessment: Assessment, row: int) -> Text | None:
    for about, checked in zip(assessment.axes, (assessment.Mx, assessment.My), strict=False):
        if about.raised[row] and abs(checked[row]) == abs(about.Mc[row]):
            axis = about.frame.axis
            entered = Q(abs(float(assessment.loads.about(axis).M[row])), "kN.m")
            return MINIMUM(axis=axis, value=Q(abs(float(checked[row])), "kN.m"), entered=entered)
    return None


def _warn_of_rows(sheet: Sheet, rows: Sequence[LoadRow], assessment: Assessment) -> None:
    if (count := len({(row.storey, row.member) for row in rows})) > 1:
        text = T(
            "The rows belong to {count} members. All were checked with this one section, length and frame.",
            "Baris-baris ini milik {count} kolom. Semuanya diperiksa dengan satu penampang, panjang dan portal ini.",
        )
        sheet.warn(text(count=count))
    if (assessment.loads.P < 0).sum() > len(rows) / 2:
        sheet.warn(
            T(
                "Most loads are tensile. Compression is positive here, but negative in ETABS and SAP2000.",
                "Sebagian besar beban berupa tarik. Di sini tekan bertanda positif, sedangkan di ETABS dan "
                "SAP2000 negatif.",
            )
        )


def write_capacity_at(sheet: Sheet, section: SectionStrength, given: CapacityAt, headline: bool) -> MarkedPoint:
    Pn, direction = given.Pn, given.direction
    if direction.Mx == direction.My == 0:
        raise direction.error("Mx", NO_DIRECTION)
    try:
        point = capacity.at_nominal_load(section, Pn=Pn, Mx=direction.Mx, My=direction.My)
    except capacity.BeyondAxialRange as limits:
        raise given.error("Pn", BEYOND(value=Q(Pn, "kN"), low=Q(limits.low, "kN"), high=Q(limits.high, "kN"))) from None
    sheet.heading(T("Exact moment strength at Pn = {Pn}", "Kuat lentur eksak pada Pn = {Pn}")(Pn=Q(Pn, "kN")))
    sheet.include(point.working)
    sheet.publish_steps(point.working, {"M_n": "Mn"})
    sheet.publish_steps(point.working, {"M_nx": "Mnx", "M_ny": "Mny", "phi": "phi"}, headline=headline)
    sheet.publish_steps(point.working, {"c": "c"})
    sheet.publish("eps_t", EPSILON_T, float(point.state.eps_t[0]))
    if headline:
        sheet.limit_state(point.failure_mode)
    if Pn > section.Pn_max:
        sheet.warn(ABOVE_CAP(Pn=Q(Pn, "kN"), cap=Q(section.Pn_max, "kN")))
    nominal = NominalForces(Pn, point.Mnx, point.Mny, exact=point.Mn)
    return MarkedPoint(Pn, point.Mnx, point.Mny, factored=False, state=point.state, nominal=nominal)
