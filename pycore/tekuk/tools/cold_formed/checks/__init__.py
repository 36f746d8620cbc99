"""The working, the values and the checks, in the order of the sheet."""

import math
from typing import NamedTuple

from tekuk.kit.equation import Term
from tekuk.kit.parts import Action
from tekuk.kit.sheet import Sheet
from tekuk.kit.text import Q, T, joined
from tekuk.mechanics.signature import Mode
from tekuk.standards.sni7971_2013 import tension
from tekuk.standards.sni7971_2013.assessment import Assessment
from tekuk.standards.sni7971_2013.capacity import PHI_N_C, Compression
from tekuk.standards.sni7971_2013.compression import N_U
from tekuk.standards.sni7971_2013.edition import SNI_7971
from tekuk.standards.sni7971_2013.own.signature import ElasticBuckling
from tekuk.standards.theory import thinwall
from tekuk.tools.cold_formed.checks import bending, compression, gaps, notes, purlin, screws, table, verdict
from tekuk.tools.cold_formed.inputs import ColdFormed
from tekuk.tools.cold_formed.inputs.loads import ForceTable, OneMember
from tekuk.tools.cold_formed.member import Member
from tekuk.tools.cold_formed.member.demands import Demand

OFF_CURVE = T(
    "A half-wavelength of {value} is off the signature curve; the mode is drawn at its end, {end}.",
    "Setengah gelombang {value} di luar kurva tekuk; ragam digambar pada ujung kurva, {end}.",
)
_TAPPED = T("Buckling stress at the half-wavelength chosen", "Tegangan tekuk pada setengah gelombang terpilih")
_GOVERNING = T("Governing: {name}", "Yang menentukan: {name}")

# The key of each value, by the symbol of its step
_GROSS = {"A": "A", "I_x": "Ix", "I_y": "Iy", "I_xy": "Ixy", "alpha": "alpha", "r_x": "rx", "r_y": "ry"}
_GROSS |= {"J": "J", "I_w": "Iw", "x_o": "x0", "y_o": "y0"}


class Checked(NamedTuple):
    every: list[Assessment]  # one for each of the member's demands
    demand: Demand  # the one that governs
    found: Assessment  # of that one, with its steps


def check(member: Member) -> Checked:
    def assess(demand: Demand, steps: bool) -> Assessment:
        return SNI_7971.assess(member.strut, demand.lengths, demand.forces, member.conditions, steps=steps)

    alone = len(member.demands) == 1
    every = [assess(demand, steps=alone) for demand in member.demands]
    worst = member.demands[max(range(len(every)), key=lambda n: every[n].ratio)]
    return Checked(every, worst, every[0] if alone else assess(worst, steps=True))


def write(sheet: Sheet, inputs: ColdFormed, member: Member, checked: Checked) -> None:
    demand, found, strut = checked.demand, checked.found, member.strut
    blank = isinstance(inputs.use, OneMember) and inputs.use.Nu is None
    Nu = None if blank else demand.forces.N
    _write_headlines(sheet, member, found, Nu)
    _write_member(sheet, inputs, member, demand)
    if found.compression:
        _write_compression(sheet, member, checked, found.compression, Nu)
    bending.write_capacities(sheet, strut, found)
    bending.write_checks(sheet, found)
    sheet.name_row(demand.name)
    verdict.name_the_limit(sheet, demand, found)
    if member.roof:
        purlin.write(sheet, strut, member.roof, checked.every)
    if member.connection:
        screws.write_connection(sheet, member, member.connection)
    if member.double and any(each.pair and each.pair.gross for each in checked.every):
        screws.write_stitches(sheet, member, member.double.diameter)

    caveats = gaps.of_section(sheet, member.shape, strut)
    gaps.of_slenderness(sheet, member, checked.every)
    gaps.of_webs(sheet, checked.every)
    notes.on_loads(sheet, inputs, member, checked.every)
    verdict.write_omissions(sheet, member)
    if isinstance(inputs.use, ForceTable):
        sheet.table(table.forces_table(member, checked.every))
    elif found.compression and not member.double:
        caveat = joined([*caveats, table.CONCENTRIC], " ")
        sheet.table(table.load_table(strut, demand, found.compression, inputs.method, caveat))


def _write_headlines(sheet: Sheet, member: Member, found: Assessment, Nu: float | None) -> None:
    axial = found.compression or found.tension
    if axial and Nu is not None:
        sheet.publish("Nu", N_U, Nu, headline=True)
    if found.compression:
        sheet.publish("phiNc", PHI_N_C, found.compression.phiN_c, headline=True)
    if found.tension:
        sheet.publish("phiNt", tension.phiN, found.tension.phiN_t, headline=True)
    room = 2 - bool(axial) - bool(member.connection or member.roof)
    bending.write_headlines(sheet, found, room, both=member.roof is not None)


def _write_member(sheet: Sheet, inputs: ColdFormed, member: Member, demand: Demand) -> None:
    notes.on_blanks(sheet, inputs, member, demand)
    sheet.heading(_GOVERNING(name=demand.name) if demand.name else T("Member", "Batang"))
    sheet.include(demand.working)
    sheet.publish("length", thinwall.L, demand.length)
    sheet.include(member.material.working)
    sheet.publish_steps(member.material.working, {"f_y": "fy_design"})
    notes.on_steel(sheet, inputs, member)
    gross = thinwall.gross_section(member.strut.profile)
    sheet.include(gross)
    sheet.publish_steps(gross, _GROSS)


def _write_compression(sheet: Sheet, member: Member, checked: Checked, capacity: Compression, Nu: float | None) -> None:
    strut, found = member.strut, checked.found
    compression.write_elastic(sheet, strut)
    if found.pair:
        sheet.include(found.pair.working)
    compression.write_methods(sheet, strut, capacity, headline=not (found.moments or member.connection))
    verdict.write_checks(sheet, strut, capacity, Nu)
    if not (found.pair and found.pair.gross):
        compression.write_shift(sheet, strut, capacity, Nu)


def tapped_mode(sheet: Sheet, elastic: ElasticBuckling, wanted: float | None) -> Mode | None:
    """The mode at the half-wavelength that the user chose."""
    if wanted is None:
        return None
    lengths = elastic.curve.lengths
    length = float(min(max(wanted, lengths[0]), lengths[-1]))
    mode = elastic.mode(length)
    if math.isclose(length, wanted, rel_tol=0.01):
        sheet.publish("f_signature", Term("f_o", "MPa", None, _TAPPED), mode.stress)
    else:
        sheet.warn(OFF_CURVE(value=Q(wanted, "mm"), end=Q(length, "mm")))
    sheet.action(Action(T("Show the critical modes again", "Tampilkan lagi ragam kritis"), {"half_wavelength": None}))
    return mode
