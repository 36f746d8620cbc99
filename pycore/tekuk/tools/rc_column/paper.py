"""What Mulyono's program shows: Bresler's approximations, and a table of both axes. None decides the verdict."""

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from tekuk.kit.equation import term_of
from tekuk.kit.figure import TEAL, Figure, Trace, line
from tekuk.kit.inputs import read_inputs
from tekuk.kit.parts import Cell, Column, Table
from tekuk.kit.sheet import Sheet
from tekuk.kit.text import Style, T, Text, Words
from tekuk.mechanics.concrete.section import Section
from tekuk.standards.concrete.procedures.assessment import Assessment
from tekuk.standards.concrete.procedures.magnification import Magnified
from tekuk.standards.concrete.procedures.strength import SectionStrength
from tekuk.standards.concrete.sni2847_2019.slenderness import SHORT_LIMIT
from tekuk.standards.papers import bresler
from tekuk.tools.frame.rows import row_name
from tekuk.tools.rc_column.checks import Points
from tekuk.tools.rc_column.checks.strength import MarkedPoint
from tekuk.tools.rc_column.checks.tables import BUCKLES, Line, aligned, amount
from tekuk.tools.rc_column.examples import PAPER
from tekuk.tools.rc_column.figures import charts
from tekuk.tools.rc_column.inputs import ColumnInputs

NO_CONTOUR = T(
    "There is no load contour to compare at this load.", "Tidak ada kontur beban untuk dibandingkan pada beban ini."
)
WHY_IT_FAILS = T(
    "The paper's k, kLu/r, δb and Mc are reproduced. It then finds the column adequate, because it pairs each moment "
    "with the other axis and counts the same bars in both directions. With the bars in one place, the column fails.",
    "k, kLu/r, δb dan Mc pada makalah diperoleh kembali. Makalah lalu menyatakan kolom ini cukup, karena tiap momen "
    "dipasangkan dengan sumbu lainnya dan tulangan yang sama dihitung pada kedua arah. Dengan satu letak tulangan, "
    "kolom ini tidak memenuhi.",
)
# The values, by the symbols of their steps.
CONTOUR_KEYS = {
    "M_ox": "Mox",
    "M_oy": "Moy",
    "beta_exact": "beta_computed",
    "beta": "beta",
    "I": "parme_interaction",
    "M_n_BP": "Mn_parme",
    "Delta": "parme_error",
}
RECIPROCAL_KEYS = {
    "P_nx": "Pnx",
    "P_ny": "Pny",
    "P_n_B": "Pn_reciprocal",
    "P_n_exact": "Pn_exact",
    "Delta": "reciprocal_error",
}


class HandMethods(NamedTuple):
    contour: bresler.LoadContour | None
    reciprocal: bresler.ReciprocalLoad | None


def add(sheet: Sheet, inputs: ColumnInputs, assessment: Assessment, points: Points) -> None:
    section, marked = assessment.section, points.marked
    hand = _write_approximations(sheet, inputs, section, marked)
    _add_tables(sheet, inputs, assessment, hand, of_load=points.load is not None)
    if marked and (contour := hand.contour) and charts.has_contour(section, marked):
        sheet.figure(lambda: _contours(section, marked, contour))
    if _is_the_papers_column(inputs):
        sheet.assume(WHY_IT_FAILS)


def _is_the_papers_column(inputs: ColumnInputs) -> bool:
    if inputs.fy != PAPER["fy"]:
        return False
    given, printed = inputs.as_given, read_inputs(ColumnInputs, PAPER, Style()).as_given
    return all(given.get(key) == printed.get(key) for key in ("code", "section", "fc", "loads", "Lu", "x", "y"))


def _contours(section: SectionStrength, marked: MarkedPoint, contour: bresler.LoadContour) -> Figure:
    figure = charts.contour(section, marked, [_contour_trace(contour, marked)])
    title = T("The Bresler-Parme contour against the exact one", "Kontur Bresler-Parme terhadap kontur eksak")
    return replace(figure, key="parme", title=title, caption=figure.title)


def _write_approximations(
    sheet: Sheet, inputs: ColumnInputs, section: SectionStrength, marked: MarkedPoint | None
) -> HandMethods:
    if marked is None:
        return HandMethods(None, None)
    contour = _write_contour(sheet, section, marked, beta=None if isinstance(inputs.beta, str) else inputs.beta)
    biaxial = marked.Mx and marked.My
    return HandMethods(contour, _write_reciprocal(sheet, section, marked) if biaxial else None)


def _write_contour(
    sheet: Sheet, section: SectionStrength, marked: MarkedPoint, beta: float | None
) -> bresler.LoadContour | None:
    sheet.heading(T("For comparison: the Bresler-Parme load contour", "Pembanding: kontur beban Bresler-Parme"))
    contour = None
    if forces := marked.nominal:
        contour = bresler.load_contour(
            section.mechanics, Pn=forces.Pn, Mnx=forces.Mnx, Mny=forces.Mny, exact=forces.exact, beta=beta
        )
    if contour:
        sheet.include(contour.working)
        sheet.publish_steps(contour.working, CONTOUR_KEYS)
    else:
        sheet.remark(NO_CONTOUR)
    return contour


def _write_reciprocal(sheet: Sheet, section: SectionStrength, marked: MarkedPoint) -> bresler.ReciprocalLoad | None:
    sheet.heading(T("For comparison: Bresler's reciprocal load", "Pembanding: beban resiprokal Bresler"))
    reciprocal = bresler.reciprocal_load(
        section.mechanics, P=marked.P, Mx=marked.Mx, My=marked.My, P0=section.P0, fc=section.column.fc
    )
    if reciprocal:
        sheet.include(reciprocal.working)
        sheet.publish_steps(reciprocal.working, RECIPROCAL_KEYS)
    else:
        sheet.remark(T("It does not apply to this load.", "Tidak berlaku untuk beban ini."), bresler.RECIPROCAL)
    return reciprocal


def _contour_trace(contour: bresler.LoadContour, marked: MarkedPoint) -> Trace:
    """The quarter of the Bresler-Parme contour that holds the marked point."""
    # The same phi that turned the load into nominal forces turns the contour back.
    phi = math.hypot(marked.Mx, marked.My) / math.hypot(contour.Mnx, contour.Mny)
    term_x = np.sin(np.linspace(0, math.pi / 2, 40)) ** 2  # of the interaction sum
    Mx = math.copysign(phi * contour.Mox, marked.Mx) * term_x ** (1 / contour.alpha)
    My = math.copysign(phi * contour.Moy, marked.My) * (1 - term_x) ** (1 / contour.alpha)
    return line(Mx, My, "Bresler-Parme", TEAL, "dash")


def _add_tables(sheet: Sheet, inputs: ColumnInputs, assessment: Assessment, hand: HandMethods, of_load: bool) -> None:
    """The hand methods are `of_load` if they are for the governing row, and not for `capacity_at`."""
    if inputs.loads:
        name = row_name(inputs.loads, assessment.worst)
        sheet.table(_axes_table(assessment, hand.contour if of_load else None, name))
    if hand.contour or hand.reciprocal:
        sheet.table(_methods_table(hand))


def _methods_table(hand: HandMethods) -> Table:
    rows = []
    if contour := hand.contour:
        label = T("Bresler-Parme: Mn at the same Pn", "Bresler-Parme: Mn pada Pn yang sama")
        rows.append((label, amount(contour.Mn, "kN.m"), amount(contour.exact, "kN.m"), contour.error))
    if reciprocal := hand.reciprocal:
        label = T("Reciprocal load: Pn at the same eccentricities", "Beban resiprokal: Pn pada eksentrisitas yang sama")
        rows.append((label, amount(reciprocal.Pn, "kN"), amount(reciprocal.exact, "kN"), reciprocal.error))
    columns = (
        Column(T("Method", "Metode")),
        Column(T("Approximate", "Pendekatan")),
        Column(T("Exact", "Eksak")),
        Column(T("Difference", "Selisih"), "%"),
    )
    title = T("Hand methods against exact", "Metode pendekatan terhadap eksak")
    return Table("methods", title, columns, rows, bresler.OVERSTATES)


def _axes_table(assessment: Assessment, contour: bresler.LoadContour | None, name: Text) -> Table:
    section = assessment.section

    def cells() -> list[tuple[Cell, ...]]:
        lines: list[Line] = []
        if assessment.axes:
            x, y = (_slenderness_cells(about, assessment.worst) for about in assessment.axes)
            lines += [(label, x[label], y[label]) for label in x]
        As, rho = amount(section.column.bars.total, "mm2"), amount(section.column.rho, "%")
        lines += [(T("As, all bars", "As, semua tulangan"), As, As), ("As/Ag", rho, rho)]
        return aligned(lines + (_contour_lines(section.mechanics, contour) if contour else []))

    columns = (Column(T("Quantity", "Besaran")), Column(T("About x", "Sumbu x")), Column(T("About y", "Sumbu y")))
    note = T(
        "For {name}. Strengths here are by Bresler-Parme; the verdict uses the exact ones.",
        "Untuk {name}. Kekuatan di sini menurut Bresler-Parme; kesimpulan memakai kekuatan eksak.",
    )
    return Table("axes", T("Both axes", "Ringkasan kedua sumbu"), columns, cells, note(name=name))


def _slenderness_cells(about: Magnified, row: int) -> dict[Words, Cell]:
    length, stable = about.frame.length, not about.unstable[row]
    slender = length.slenderness > about.limit[row] or about.slender[row]
    psi_A, psi_B = length.psi or (None, None)
    return {
        SHORT_LIMIT: float(about.limit[row]),
        "kLu/r": length.slenderness,
        T("Kind of column", "Jenis kolom"): T("Slender", "Langsing") if slender else T("Short", "Pendek"),
        "ψA": "∞" if psi_A == math.inf else psi_A,
        "ψB": "∞" if psi_B == math.inf else psi_B,
        "k": length.k,
        "δb": float(about.delta_b[row]) if stable and about.slender[row] else None,
        "δs": float(about.sway.delta_s[row]) if stable and about.sway.added[row] else None,
        "Mc": amount(abs(about.Mc[row]), "kN.m") if stable else BUCKLES,
    }


def _contour_lines(section: Section, contour: bresler.LoadContour) -> list[Line]:
    Pn, Mnx, Mny, Mox, Moy = contour.Pn, abs(contour.Mnx), abs(contour.Mny), contour.Mox, contour.Moy
    b, h, beta, alpha = section.shape.b, section.shape.h, contour.beta, contour.alpha
    Mex = bresler.equivalent_moment(M_n=Mnx, M_n_other=Mny, h=h, b=b, beta=beta)
    Mey = bresler.equivalent_moment(M_n=Mny, M_n_other=Mnx, h=b, b=h, beta=beta)
    Mx, My = math.copysign(Mex, contour.Mnx), math.copysign(Mey, contour.Mny)
    available = bresler.axial_strengths(section, Pn, [Mx, 0.0], [0.0, My])
    left_x = bresler.remaining_moment(M_o=Mox, M_n_other=Mny, M_o_other=Moy, alpha=alpha)
    left_y = bresler.remaining_moment(M_o=Moy, M_n_other=Mnx, M_o_other=Mox, alpha=alpha)

    def pair(label: Text, values: Sequence[float], unit: str) -> Line:
        return label, amount(values[0], unit), amount(values[1], unit)

    at_eccentricity = T("Pn available, at the eccentricity of that moment", "Pn ada, pada eksentrisitas momen itu")
    return [
        (T("Contour factor β", "Faktor kontur β"), beta, beta),
        pair(T("Pn required", "Pn perlu"), (Pn, Pn), "kN"),
        pair(term_of(bresler.equivalent_moment).label, (Mex, Mey), "kN.m"),
        *([pair(at_eccentricity, available, "kN")] if available else []),
        pair(T("Uniaxial strength Mo", "Kuat lentur uniaksial Mo"), (Mox, Moy), "kN.m"),
        pair(T("Mn required", "Mn perlu"), (Mnx, Mny), "kN.m"),
        pair(term_of(bresler.remaining_moment).label, (left_x, left_y), "kN.m"),
    ]
