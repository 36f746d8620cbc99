"""The working and the checks for slenderness, and plain words on what the load rows could not tell."""

import numpy as np

from tekuk.kit.equation import Term
from tekuk.kit.sheet import NO_DEMAND, Sheet
from tekuk.kit.text import T
from tekuk.standards.concrete.loads import AXES, Mask
from tekuk.standards.concrete.procedures import capacity
from tekuk.standards.concrete.procedures.assessment import Assessment
from tekuk.standards.concrete.procedures.magnification import Magnified
from tekuk.tools.frame.rows import row_name
from tekuk.tools.rc_column.checks.rules import record
from tekuk.tools.rc_column.inputs import ColumnInputs
from tekuk.tools.rc_column.inputs.frame import AlreadyIncluded

SLENDERNESS = T("Slenderness", "Kelangsingan")
ABOUT = T("Slenderness about {axis}: {kind}", "Kelangsingan terhadap sumbu {axis}: {kind}")
# The values of each axis, by the symbols of their steps.
KEYS = {
    "psi_A": "psi_top",
    "psi_B": "psi_bottom",
    "k": "k",
    "lambda_": "slenderness",
    "P_c": "Pc",
    "lambda_lim": "slenderness_limit",
    "Q": "Q",
    "delta_s": "delta_s",
    "C_m": "Cm",
    "delta_b": "delta_b",
    "M_c": "Mc",
}
NOT_DERIVED = T(
    "Slenderness cannot be derived from forces alone: it needs the column's length and bracing. Only the section was "
    "checked, and a slender column is weaker than this.",
    "Kelangsingan tidak dapat diturunkan dari gaya saja: perlu panjang kolom dan pengakunya. Hanya penampang yang "
    "diperiksa, padahal kolom langsing lebih lemah dari ini.",
)
UNIFORM = T(
    "The curvature cannot be derived without the other end's moment, or from an envelope (rows: {count}). Uniform "
    "single curvature was assumed, which is the worst case.",
    "Kelengkungan tidak dapat diturunkan tanpa momen ujung lain, atau dari envelope ({count} baris). Dianggap "
    "kelengkungan tunggal merata, yaitu keadaan terburuk.",
)


def write_slenderness(sheet: Sheet, inputs: ColumnInputs, assessment: Assessment) -> None:
    """Follows the governing row. With no load it stops at the critical load."""
    if not (magnify := inputs.magnify):
        return
    code, section = assessment.code, assessment.section
    modulus = code.concrete_modulus(section.column).working
    sheet.include(modulus)
    sheet.publish_steps(modulus, {"E_c": "Ec"})
    if inputs.loads:
        _write_load(sheet, inputs, assessment)
    for about in assessment.axes:
        frame, axis = about.frame, about.frame.axis
        if inputs.loads:
            of_load = about.working.row(assessment.worst)
        else:
            beta_d = np.array([magnify.about(axis).beta_d])
            of_load = code.critical_load(section, frame, beta_d).working.row(0)
        kind = T("sway", "bergoyang") if frame.sway else T("braced", "tak bergoyang")
        sheet.heading(ABOUT(axis=axis, kind=kind))
        keys = {symbol: f"{key}_{axis}" for symbol, key in KEYS.items()}
        for working in (frame.length.working, of_load):
            sheet.include(working)
            sheet.publish_steps(working, keys)


def _write_load(sheet: Sheet, inputs: ColumnInputs, assessment: Assessment) -> None:
    row, loads = assessment.worst, assessment.loads
    sheet.heading(T("Factored forces of {name}", "Gaya terfaktor {name}")(name=row_name(inputs.loads, row)))
    sheet.state(capacity.P_U, float(loads.P[row]))
    for axis in AXES:
        label = T("First-order moment about {axis}", "Momen orde pertama terhadap sumbu {axis}")(axis=axis)
        sheet.state(Term(f"M_{axis}", "kN.m", None, label), float(loads.about(axis).M[row]))


def check_slenderness(sheet: Sheet, inputs: ColumnInputs, assessment: Assessment) -> None:
    if not assessment.axes:
        _check_without_frame(sheet, inputs, assessment)
    elif inputs.loads:
        _check_in_frame(sheet, assessment)
    else:
        sheet.not_checked("slenderness", SLENDERNESS, NO_DEMAND)


def _check_without_frame(sheet: Sheet, inputs: ColumnInputs, assessment: Assessment) -> None:
    if isinstance(inputs.slenderness, AlreadyIncluded):
        why = T(
            "You state that the moments include any P-Δ of the storey, and that the column is short or they include "
            "second-order effects along its length too.",
            "Anda menyatakan momen sudah mencakup P-Δ tingkat (bila ada), dan kolom ini pendek atau momennya juga "
            "mencakup efek orde kedua sepanjang kolom.",
        )
        sheet.not_checked("slenderness", SLENDERNESS, why, short=T("slenderness", "kelangsingan"))
        sheet.assume(why)
    elif not inputs.loads:
        sheet.not_checked("slenderness", SLENDERNESS, T("No length was entered.", "Panjang kolom tidak diisi."))
    elif not assessment.loads.any_compression:
        sheet.not_applicable("slenderness", SLENDERNESS, T("No load is compressive.", "Tidak ada beban tekan."))
    else:
        step = T("Choose how slenderness is checked.", "Pilih cara memeriksa kelangsingan.")
        sheet.incomplete("slenderness", SLENDERNESS, NOT_DERIVED, step, field="slenderness")
    if (assessment.loads.x.split | assessment.loads.y.split).any():
        sheet.warn(
            T(
                "The sway parts are used only when slenderness is checked.",
                "Momen akibat goyangan hanya dipakai bila kelangsingan diperiksa.",
            )
        )


def _check_in_frame(sheet: Sheet, assessment: Assessment) -> None:
    code, loads = assessment.code, assessment.loads
    for about in assessment.axes:
        record(sheet, code.stability_rules(assessment.section, about, loads), several_rows=len(loads) > 1)
    x, y = (_curvature_guessed(assessment, about) for about in assessment.axes)
    if count := int((x | y).sum()):
        sheet.assume(UNIFORM(count=count))
    if count := int((assessment.loads.x.from_stations | assessment.loads.y.from_stations).sum()):
        text = T(
            "In {count} of the rows the end moments come from the first and last station of the same member and "
            "combination; equal signs mean single curvature.",
            "Pada {count} baris, momen ujung diambil dari stasiun pertama dan terakhir pada kolom dan kombinasi yang "
            "sama; tanda yang sama berarti kelengkungan tunggal.",
        )
        sheet.assume(text(count=count))


def _curvature_guessed(assessment: Assessment, about: Magnified) -> Mask:
    """Rows where knowing the other end could have lowered the moment."""
    loads, frame = assessment.loads, about.frame
    unknown = ~loads.about(frame.axis).known
    return about.slender & unknown & ~about.raised & (loads.P > 0) & assessment.code.uses_curvature(frame)
