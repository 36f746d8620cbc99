"""Axial force with bending, H1: the working of the load that governs, and the checks of all loads."""

from collections.abc import Sequence

from tekuk.kit.equation import Term
from tekuk.kit.parts import passes
from tekuk.kit.sheet import Sheet
from tekuk.kit.text import Q, T, Text
from tekuk.mechanics.sections import Axis
from tekuk.standards.sni1729_2020 import amplification, compression, interaction, tension
from tekuk.standards.sni1729_2020.amplification import APP_8, APP_8_1, APP_8_2, REQUIRED_FORCE, REQUIRED_MOMENT
from tekuk.standards.sni1729_2020.beam_columns import AXES
from tekuk.standards.sni1729_2020.interaction import H1
from tekuk.tools.beam_column.checks import strength
from tekuk.tools.beam_column.checks.frame import Found
from tekuk.tools.beam_column.inputs.loads import LoadRow
from tekuk.tools.beam_column.member import Member
from tekuk.tools.steel.entries import leave_out_rupture

STABILITY = T("Stability", "Stabilitas")
AXIAL_STRENGTH = T("Design axial strength", "Kuat aksial desain")
_OF_ROW = T("{text}, row {row}", "{text}, baris {row}")
_STOREY_BUCKLES = T(
    "The storey's load reaches its elastic buckling load in the sway about {axis}, so B2 has no bound.",
    "Beban tingkat mencapai beban tekuk elastisnya pada goyangan sumbu {axis}, sehingga B2 tak terbatas.",
)
_MEMBER_BUCKLES = T(
    "Pu = {Pu} reaches Pe1 = {Pe1} about {axis}, so B1 has no bound. Pe1 is for {L} between supports; if braces"
    " shorten that, enter the length for B1.",
    "Pu = {Pu} mencapai Pe1 = {Pe1} terhadap sumbu {axis}, sehingga B1 tak terbatas. Pe1 dihitung untuk jarak tumpuan"
    " {L}; bila pengekang memperpendeknya, isi jarak untuk B1.",
)
_TOO_SLENDER = T(
    "Lc/r = {value}. The standard advises at most {limit} in compression.",
    "Lc/r = {value}. Standar menganjurkan paling besar {limit} untuk batang tekan.",
)


def of_row(text: Text, found: Found, i: int) -> Text:
    rows = found.batch.rows
    return _OF_ROW(text=text, row=str(rows[i] + 1)) if len(rows) > 1 else text


def name_rows(sheet: Sheet, rows: Sequence[LoadRow], found: Found) -> None:
    """Each check's title has the number of its row already."""
    P_r = found.assessment.demands.P_r
    sheet.name_row(rows[found.worst].title, "interaction", "stability")
    sheet.name_row(rows[int(P_r.argmax())].title, "compression")
    sheet.name_row(rows[int(P_r.argmin())].title, "tension")


def write_capacities(sheet: Sheet, member: Member) -> None:
    """For a member with no load, or one that is unstable."""
    strengths = member.strengths
    strength.write_compression(sheet, member)
    sheet.publish("phiPn", compression.phiPn, strengths.compressive.phiP_n, headline=True)
    strength.write_tension(sheet, member, needed=False)
    for axis in AXES:
        strength.bending_heading(sheet, axis)
        strength.write_moment(sheet, axis, strengths.moments[axis], headline=True)


def check_interaction(sheet: Sheet, member: Member, found: Found) -> None:
    assessment, i = found.assessment, found.worst
    _write_demands(sheet, found, i)
    if assessment.unstable[i]:
        sheet.publish("Pr", Term("P_u", "kN", None, REQUIRED_FORCE), found.batch.loads.P[i], headline=True)
        write_capacities(sheet, member)
        _fail_stability(sheet, member, found, i)
        return

    P_r, M_r = float(assessment.demands.P_r[i]), {axis: float(assessment.demands.M_r[axis][i]) for axis in AXES}
    symbol = "P_r" if found.analysis.B_2 else "P_u"
    sheet.publish("Pr", Term(symbol, "kN", None, REQUIRED_FORCE), P_r, headline=True)
    strength.write_compression(sheet, member)
    strength.write_tension(sheet, member, needed=bool((assessment.demands.P_r < 0).any()))
    sheet.publish("phiPn", Term("phiP_n", "kN", None, AXIAL_STRENGTH), assessment.P_c[i], headline=True)

    major = assessment.major_axis
    leading: Axis = "x" if M_r["x"] / major.M_c[i] >= M_r["y"] / assessment.M_cy else "y"
    about_x = member.strengths.moment("x", float(major.C_b[i]), flipped=bool(major.flipped[i]))
    for axis, moment in zip(AXES, (about_x, member.strengths.moments["y"]), strict=True):
        sheet.publish(
            f"Mr{axis}", Term(f"M_r{axis}", "kN.m", None, REQUIRED_MOMENT), M_r[axis], headline=axis == leading
        )
        strength.bending_heading(sheet, axis, folded=not M_r[axis])
        if axis == "x":
            sheet.include(major.working.row(i))
        strength.write_moment(sheet, axis, moment, headline=axis == leading)

    ratio, title = float(assessment.ratio[i]), of_row(H1.title, found, i)
    sheet.heading(title)
    sheet.include(assessment.interaction.working.row(i))
    sheet.publish("ratio", interaction.biaxial, ratio)
    sheet.check("interaction", title, ratio, 1.0, clause=H1)


def _write_demands(sheet: Sheet, found: Found, i: int) -> None:
    loads, demands = found.batch.loads, found.assessment.demands
    sheet.heading(of_row(T("Factored load", "Beban terfaktor"), found, i))
    sheet.state(Term("P_u", "kN", None, T("Axial force", "Gaya aksial")), float(loads.P[i]))
    for axis in AXES:
        sheet.state(Term(f"M_u{axis}", "kN.m", None, T("Largest moment", "Momen terbesar")), loads.ends[axis].M2[i])
    if not demands.amplified:
        sheet.remark(T("These forces are second order already.", "Gaya ini sudah orde kedua."), APP_8)

    for axis in AXES:
        sway, amplified = found.sways.get(axis), demands.amplified.get(axis)
        if sway or amplified:
            title = T("Amplification about {axis}", "Amplifikasi sumbu {axis}")(axis=axis)
            sheet.heading(title, folded=not (sway or loads.ends[axis].M2[i]))
        if sway:
            sheet.include(working := sway.working.row(i))
            sheet.publish_steps(working, {"B_2": f"B2{axis}"})
        if amplified and not (sway and sway.unstable[i]):
            sheet.include(working := amplified.working.row(i))
            sheet.publish_steps(working, {f"B_1{axis}": f"B1{axis}"})
        elif not amplified:
            sheet.publish(f"B1{axis}", amplification.B1, 1.0)
    if demands.working.entries and not found.assessment.unstable[i]:
        sheet.heading(REQUIRED_FORCE)
        sheet.include(demands.working.row(i))


def _fail_stability(sheet: Sheet, member: Member, found: Found, i: int) -> None:
    title = of_row(STABILITY, found, i)
    for axis, sway in found.sways.items():
        if sway.unstable[i]:
            sheet.require("stability", title, False, _STOREY_BUCKLES(axis=axis), clause=APP_8_2)
            return
    axis, amplified = next(item for item in found.assessment.demands.amplified.items() if item[1].unstable[i])
    why = _MEMBER_BUCKLES(
        Pu=Q(float(found.batch.loads.P[i]), "kN"),
        Pe1=Q(max(float(amplified.P_e1[i]), 0.0), "kN"),
        axis=axis,
        L=Q(member.strengths.bracing.L_c1[axis], "mm"),
    )
    sheet.require("stability", title, False, why, clause=APP_8_1)


def check_axial(sheet: Sheet, member: Member, found: Found) -> None:
    """Below Pr/Pc = 0.2, H1 shows only half of the axial ratio."""
    strengths, P_r = member.strengths, found.assessment.demands.P_r
    elastic, most, least = strengths.elastic, int(P_r.argmax()), int(P_r.argmin())
    if P_r[most] > 0:
        clause = compression.E3 if elastic.mode in AXES else compression.E4
        title = of_row(strength.MODES[elastic.mode], found, most)
        sheet.check("compression", title, P_r[most], strengths.compressive.phiP_n, "kN", clause=clause)
        if not passes(elastic.slenderness / compression.ADVISED_SLENDERNESS):
            sheet.warn(_TOO_SLENDER(value=elastic.slenderness, limit=compression.ADVISED_SLENDERNESS))
    if P_r[least] < 0:
        title = of_row(tension.D2.title, found, least)
        sheet.check("tension", title, -P_r[least], strengths.tensile.phiT_n, "kN", clause=tension.D2)
        if not member.net:
            leave_out_rupture(sheet)
