"""The design strengths and their working."""

from tekuk.kit.equation import Term, shown_as
from tekuk.kit.sheet import Sheet
from tekuk.kit.text import T
from tekuk.mechanics.isection import Constants, ISection
from tekuk.mechanics.sections import Axis
from tekuk.standards.sni1729_2020 import compression, elements, other_shapes, tension
from tekuk.standards.sni1729_2020.effective_area import EFFECTIVE_AREA
from tekuk.standards.sni1729_2020.other_moments import NominalMoment
from tekuk.standards.theory import column as theory
from tekuk.standards.theory import isection
from tekuk.tools.beam_column.member import Member

_ABOUT = T("{what} about {axis}", "{what} sumbu {axis}")
MODES = {
    "x": _ABOUT(what=compression.E3.title, axis="x"),
    "y": _ABOUT(what=compression.E3.title, axis="y"),
    "torsional": T("Torsional buckling", "Tekuk torsi"),
    "offset": T("Torsional buckling about the braces", "Tekuk torsi terhadap garis pengekang"),
    "flexural_torsional": T("Flexural-torsional buckling", "Tekuk torsi-lentur"),
}


def write_constants(sheet: Sheet, member: Member) -> None:
    shape = member.shape
    sheet.heading(T("Section constants", "Besaran penampang"), folded=True)
    if isinstance(shape, ISection):
        sheet.include(isection.working(Constants.of(shape)).without_headings())
    else:
        sheet.state(theory.AREA, shape.A)
        for symbol, I in (("I_x", shape.Ix), ("I_y", shape.Iy)):
            sheet.state(Term(symbol, "mm4", None, theory.INERTIA.label), I)
        sheet.state(theory.TORSION_CONSTANT, shape.J)
    sheet.publish("A", theory.AREA, shape.A)
    steel = member.strengths.steel
    sheet.heading(elements.B4_1A.title, folded=True)
    sheet.include(elements.classify(shape, E=steel.E, f_y=steel.f_y).working)


def write_compression(sheet: Sheet, member: Member) -> None:
    elastic, compressive = member.strengths.elastic, member.strengths.compressive
    sheet.heading(T("Strength in compression", "Kuat tekan"))
    for axis, chart in member.charts.items():
        sheet.include(chart.working)
        sheet.publish_steps(chart.working, {f"K_{axis}": f"K{axis}"})
    sheet.include(elastic.working)
    sheet.include(compressive.working)
    sheet.publish_steps(elastic.working, {"F_e": "Fe"})
    sheet.publish("Fcr", compression.Fcr, compressive.F_cr)
    sheet.publish("Ae", EFFECTIVE_AREA, compressive.A_e)


def write_tension(sheet: Sheet, member: Member, *, needed: bool) -> None:
    tensile = member.strengths.tensile
    sheet.heading(tension.D2.title, folded=not needed)
    sheet.include(tensile.working)
    sheet.publish("phiTn", tension.phiTn, tensile.phiT_n)


def write_moment(sheet: Sheet, axis: Axis, moment: NominalMoment, *, headline: bool) -> None:
    label = _ABOUT(what=T("Design moment", "Momen desain"), axis=axis)
    design = shown_as(other_shapes.phiMn, symbol=f"phiM_n{axis}", label=label)
    sheet.include(moment.working)
    sheet.publish(f"phiMn{axis}", design, sheet.apply(design, M_n=moment.M_n), headline=headline)


def bending_heading(sheet: Sheet, axis: Axis, *, folded: bool = False) -> None:
    sheet.heading(_ABOUT(what=T("Bending", "Lentur"), axis=axis), folded=folded)
