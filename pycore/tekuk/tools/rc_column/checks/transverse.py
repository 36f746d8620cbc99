"""The checks of shear, ties and the moment frame, with their working and values."""

import numpy as np

from tekuk.kit.equation import Term
from tekuk.kit.sheet import Sheet
from tekuk.kit.text import T, Text, joined
from tekuk.mechanics import Array
from tekuk.standards.concrete.column import Column
from tekuk.standards.concrete.loads import AXES
from tekuk.standards.concrete.moment_frame import SpecialFrame
from tekuk.standards.concrete.sni2847_2019 import clauses
from tekuk.standards.concrete.ties import BENDS_ABOUT
from tekuk.standards.concrete.transverse.assessment import Outcome, ShearCheck, Transverse
from tekuk.tools.frame.rows import row_name
from tekuk.tools.rc_column.checks.rules import compare, record
from tekuk.tools.rc_column.inputs import ColumnInputs
from tekuk.tools.rc_column.inputs.seismic import NotChosen, Ordinary
from tekuk.tools.rc_column.member import Member

DENSITY = 7850.0  # kg/m3
TIES = T("Ties or spiral", "Sengkang atau spiral")
SEISMIC = T("Seismic detailing", "Pendetailan tahan gempa")
STEEL = Term(
    "w_s",
    "kg/m3",
    None,
    T("Steel in the concrete", "Berat besi per volume beton"),
    T("Bars and ties with their hooks, without laps.", "Tulangan dan sengkang beserta kaitnya, tanpa lewatan."),
)
ENTER_TIES = T("Enter the ties, such as 3D10-100/150.", "Isi sengkang, misalnya 3D10-100/150.")
ENTER_SPIRAL = T("Enter the spiral, such as D10-50.", "Isi spiral, misalnya D10-50.")
ENTER_BEAMS = T("Enter the beams' ΣMnb about {axis} (0 if none).", "Isi ΣMnb balok, sumbu {axis} (0 bila tidak ada).")
_NO_SHEAR = T("No shear force was entered.", "Gaya geser tidak diisi.")
_CHAPTER_18 = T(
    "Special moment frames have stricter rules for size, steel ratio, confinement and strong columns.",
    "SRPMK memiliki syarat yang lebih ketat untuk ukuran, rasio tulangan, pengekangan dan kolom kuat.",
)
_PAIRED = T(
    "An envelope's largest shear is taken with its least Pu.",
    "Geser terbesar envelope dipasangkan dengan Pu terkecilnya.",
)
_RESULTANT = T("A circle takes the resultant shear.", "Penampang bundar memikul geser resultan.")


def steel_weight(column: Column, steel: float) -> float:
    """In kg for each m3 of concrete, from the volume of `steel` for each mm of height."""
    return DENSITY * steel / column.shape.area


def lacks_ties(inputs: ColumnInputs, member: Member, outcome: Outcome) -> bool:
    """Whether the column cannot pass until its ties are known."""
    if member.ties:
        return False
    counts_on_spiral = member.column.spiral and inputs.seismic is not None
    return bool(member.moment_frame or counts_on_spiral or any(not shear.comparison for shear in outcome.shears))


def check_transverse(sheet: Sheet, inputs: ColumnInputs, member: Member, found: Transverse, outcome: Outcome) -> None:
    _check_frame(sheet, inputs, member, found)
    if outcome.working.entries:
        sheet.heading(TIES)
        sheet.include(outcome.working)
        keys = {"l_o": "lo", "h_x": "hx", "a_sh_x": "Ash_s_x", "a_sh_y": "Ash_s_y", "rho_s": "rho_s"}
        sheet.publish_steps(outcome.working, keys | {"s_max_lo": "s_max_lo", "s_max_mid": "s_max_middle"})
    record(sheet, outcome.rules)
    for comparison in outcome.comparisons:
        compare(sheet, comparison, rated=bool(inputs.loads))
    _check_shears(sheet, inputs, member, found, outcome)
    if member.ties:
        sheet.publish("steel_weight", STEEL, steel_weight(member.column, found.steel(member.ties)))
    elif lacks_ties(inputs, member, outcome):
        _ask_for_ties(sheet, member, outcome)
    else:
        why = T(
            "φ and the axial cap assume that the ties or the spiral meet the standard.",
            "φ dan batas aksial menganggap sengkang atau spiral memenuhi standar.",
        )
        sheet.not_checked("transverse", TIES, why, short=T("ties", "sengkang"))
    _list_the_rest(sheet, member)


def _ask_for_ties(sheet: Sheet, member: Member, outcome: Outcome) -> None:
    """One line stands for every shear that waits for them."""
    label = TIES if all(shear.comparison for shear in outcome.shears) else T("Shear and ties", "Geser dan sengkang")
    why = T("This column needs its ties checked.", "Sengkang kolom ini perlu diperiksa.")
    step = ENTER_SPIRAL if member.column.spiral else ENTER_TIES
    sheet.incomplete("transverse", label, why, step, field="ties.name")


def shear_ratios(member: Member, outcome: Outcome) -> Array | None:
    """Of each load, where the design strength is known."""
    V = member.shears.V
    checks = [check for check in outcome.shears if check.zone.shear.direction in V]
    if not checks or not all(check.comparison for check in checks):
        return None
    return np.max([V[check.zone.shear.direction] / np.maximum(check.phiVn, 1e-3) for check in checks], axis=0)


def _check_frame(sheet: Sheet, inputs: ColumnInputs, member: Member, found: Transverse) -> None:
    given, frame = inputs.seismic.frame if inputs.seismic else None, member.moment_frame
    if given is None:
        sheet.not_checked("seismic", SEISMIC, _CHAPTER_18, short=T("earthquake", "gempa"))
    elif isinstance(given, NotChosen):
        step = T("Choose the earthquake frame.", "Pilih rangka pemikul gempa.")
        sheet.incomplete("seismic", SEISMIC, _CHAPTER_18, step, field="seismic.frame")
    elif isinstance(given, Ordinary):
        why = T(
            "Shear in an ordinary frame's short column (18.3.3), and gravity columns in categories D to F (18.14).",
            "Geser kolom pendek SRPMB (18.3.3), dan kolom gravitasi pada KDS D sampai F (18.14).",
        )
        sheet.not_checked("seismic", SEISMIC, why, short=T("earthquake", "gempa"))
    record(sheet, found.of_bars.rules)
    sheet.include(found.of_bars.working)
    for comparison in found.of_bars.comparisons:
        compare(sheet, comparison, rated=True)
    if isinstance(frame, SpecialFrame) and (missing := missing_beams(frame)):
        end, axis = missing
        why = T("It needs the strength of the beams.", "Memerlukan kuat lentur balok.")
        label, field = clauses.STRONG_COLUMN.title, f"seismic.{end}.Mnb_{axis}"
        sheet.incomplete("strong_column", label, why, ENTER_BEAMS(axis=axis), field=field, clause=clauses.STRONG_COLUMN)


def missing_beams(frame: SpecialFrame) -> tuple[str, str] | None:
    """The first end and axis whose beams are not known."""
    joints = (("top", frame.top), ("bottom", frame.bottom))
    return next(((end, axis) for end, joint in joints for axis in AXES if joint and axis not in joint.Mnb), None)


def _check_shears(sheet: Sheet, inputs: ColumnInputs, member: Member, found: Transverse, outcome: Outcome) -> None:
    loaded = set(AXES) if found.hinges else set(member.shears.V)
    if not loaded:
        sheet.not_checked("shear", T("Shear", "Geser"), _NO_SHEAR, clause=clauses.SHEAR, short=T("shear", "geser"))
    for check in outcome.shears:
        zone, direction = check.zone, check.zone.shear.direction
        if direction in loaded or member.ties:
            _write_shear(sheet, check, settled=bool(check.comparison and member.ties))
        if direction not in loaded:
            if loaded:
                short = T("shear {direction}", "geser {direction}")(direction=direction)
                sheet.not_checked(f"shear_{direction}", zone.label, _NO_SHEAR, clause=clauses.SHEAR, short=short)
        elif comparison := check.comparison:
            notes = [comparison.note, None if found.hinges else _of_row(inputs, member, check.row)]
            said = [note for note in notes if note]
            compare(sheet, comparison._replace(note=joined(said, " ") if said else None), rated=True)
            if len(inputs.loads) > 1 and not found.hinges:
                sheet.name_row(row_name(inputs.loads, check.row), comparison.key)


def _write_shear(sheet: Sheet, check: ShearCheck, settled: bool) -> None:
    """Until it is `settled` by the ties, the strength is only that of the concrete, or a limit."""
    zone, direction = check.zone, check.zone.shear.direction
    sheet.heading(zone.label)
    sheet.include(check.working)
    keys = {"V_u": "Vu", "V_c": "Vc", "V_e": "Ve"} | ({"V_s": "Vs", "phiV_n": "phiVn"} if settled else {})
    sheet.publish_steps(check.working, {symbol: f"{key}_{zone.key}" for symbol, key in keys.items()})
    sheet.publish_steps(check.working, {"M_pr": f"Mpr_{BENDS_ABOUT[direction]}"})


def _of_row(inputs: ColumnInputs, member: Member, row: int) -> Text:
    parts = [T("For {name}.", "Untuk {name}.")(name=row_name(inputs.loads, row))]
    parts += [_PAIRED] * any(row in rows for rows, _ in member.envelopes)
    return joined(parts + [_RESULTANT] * member.column.ringed, " ")


def _list_the_rest(sheet: Sheet, member: Member) -> None:
    why = T(
        "Torsion, laps and anchorage are outside this calculator.", "Torsi, lewatan dan penjangkaran tidak dihitung."
    )
    label = T("Torsion and splices", "Torsi dan sambungan")
    sheet.not_checked("splices", label, why, short=T("torsion, laps", "torsi, lewatan"))
    if member.moment_frame:
        why = T(
            "Shear and hoops in the joints, and a column under a wall that stops above it, have rules of their own.",
            "Geser dan sengkang pada joint, serta kolom di bawah dinding yang terputus, memiliki syarat tersendiri.",
        )
        sheet.not_checked("joints", T("Beam-column joints", "Joint balok-kolom"), why, short=T("joints", "joint"))
