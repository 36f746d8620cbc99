"""The working, the values and the checks of tension, bending and shear, alone and together."""

from tekuk.kit.equation import Term
from tekuk.kit.sheet import Sheet
from tekuk.kit.text import T
from tekuk.standards.sni7971_2013 import shear
from tekuk.standards.sni7971_2013.assessment import Assessment, Moment
from tekuk.standards.sni7971_2013.capacity import DIRECT
from tekuk.standards.sni7971_2013.flexure import PHI_M_B
from tekuk.standards.sni7971_2013.own import readings
from tekuk.standards.sni7971_2013.strut import Strut

_M_U = {
    axis: Term(f"M_u{axis}", "kN.m", None, T("Factored moment, {axis}", "Momen terfaktor {axis}")(axis=axis))
    for axis in "xy"
}
_KEYS = {"M_y": "My", "M_ol": "Mol", "M_od": "Mod", "M_s": "Ms", "M_o": "Mo", "M_b": "Mb", "M_d": "Md"}
_KEYS |= {"M_be": "Mbe", "M_bl": "Mbl", "M_bd": "Mbd", "phiM_ewm": "phiMb_ewm", "phiM_dsm": "phiMb_dsm"}
PRINCIPAL = T(
    "The moments are resolved onto the principal axes, with nothing to hold the section from moving sideways. This"
    " is Tekuk's own reading, in place of the standard's formula for a restrained Z.",
    "Momen diuraikan ke sumbu utama, tanpa kekangan terhadap gerak ke samping. Ini tafsiran Tekuk sendiri, sebagai"
    " pengganti rumus standar untuk Z yang terkekang.",
)
OPPOSED = T(
    "A moment and an eccentricity that oppose each other are each checked alone.",
    "Momen dan eksentrisitas yang berlawanan arah diperiksa sendiri-sendiri.",
)


def write_headlines(sheet: Sheet, found: Assessment, room: int, *, both: bool) -> None:
    """Demand beside capacity, about as many axes as there is `room` for, the worse first; or `both` demands."""
    shown = sorted(found.moments, key=lambda axis: -found.moments[axis].ratio)[:room]
    for axis, moment in found.moments.items():
        sheet.publish(f"Mu{axis}", _M_U[axis], moment.M_u, headline=both or axis in shown)
        sheet.publish(f"phiMb_{axis}", PHI_M_B[axis], moment.capacity.phiM_b, headline=axis in shown)


def write_capacities(sheet: Sheet, strut: Strut, found: Assessment) -> None:
    if found.tension:
        sheet.include(found.tension.working)
        sheet.publish_steps(found.tension.working, {"f_u": "fu_design", "A_n": "An", "N_t": "Nt"})
    for axis, worse in found.moments.items():
        senses = [each for each in found.senses if each.capacity.beam.axis == axis]
        # Of a moment that is the same either way, the worse sense tells all.
        for each in [worse] if all(each.applied for each in senses) else senses:
            _write_sense(sheet, each)
        given = worse if worse.applied else next((each for each in senses if each.applied), worse)
        sheet.publish_steps(given.capacity.working, {symbol: f"{key}_{axis}" for symbol, key in _KEYS.items()})
        if len(senses) > 1 and not all(each.applied for each in senses) and given.applied:
            sheet.assume(OPPOSED)
    if found.moments and strut.gross.angle:
        sheet.assume(PRINCIPAL)
    for axis, webs in found.shears.items():
        sheet.include(webs.working)
        sheet.publish_steps(webs.working, {"V_v": "Vv" if axis == "y" else "Vv_x"})
        headline = not (found.moments or found.tension or found.compression)
        sheet.publish("phiVv" if axis == "y" else "phiVv_x", shear.phiV, webs.phiV_v, headline=headline)


def _write_sense(sheet: Sheet, moment: Moment) -> None:
    capacity = moment.capacity
    sheet.include(capacity.working)
    if capacity.read_otherwise:
        sheet.assume(readings.BOTH_WAYS)
    if moment.applied:
        for doubt in capacity.beam.elastic.doubts:
            sheet.assume(doubt)
        if capacity.beam.why_no_widths:
            sheet.assume(capacity.basis)
        if capacity.method == DIRECT and (why := capacity.beam.prequalification.why_not):
            sheet.assume(why)


def write_checks(sheet: Sheet, found: Assessment) -> None:
    if found.moments:
        sheet.include(found.working)
    for use in found.uses:
        sheet.check(use.key, use.label, use.demand, use.capacity, use.unit, clause=use.clause, note=use.note)
        if not use.unit:
            sheet.publish(f"ratio_{use.key}", Term("ratio", "", use.clause, use.label), use.ratio)
