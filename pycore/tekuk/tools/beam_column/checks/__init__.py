"""Every limit state, in the order of the working."""

from tekuk.kit.sheet import Sheet
from tekuk.mechanics.isection import ISection
from tekuk.standards.sni1729_2020.edition import Edition2020
from tekuk.tools.beam_column.checks import combined, envelopes, frame, notes, shear, strength
from tekuk.tools.beam_column.checks.frame import Found
from tekuk.tools.beam_column.checks.table import of_loads
from tekuk.tools.beam_column.inputs import BeamColumnInputs
from tekuk.tools.beam_column.member import Member
from tekuk.tools.beam_column.member.loads import LoadTable
from tekuk.tools.frame.envelopes import require_both_bounds
from tekuk.tools.steel.grade import check_grade


def check_member(sheet: Sheet, member: Member, table: LoadTable, inputs: BeamColumnInputs) -> Found | None:
    """None if there is no load."""
    strength.write_constants(sheet, member)
    welded = isinstance(member.shape, ISection) and member.shape.welded
    check_grade(sheet, Edition2020(), {"fy": inputs.fy}, plates=welded)
    notes.about_member(sheet, member, inputs)
    if not table.size:
        combined.write_capacities(sheet, member)
        shear.write_capacities(sheet, member)
        mode = strength.MODES[member.strengths.elastic.mode]
        sheet.check("compression", mode, None, member.strengths.compressive.phiP_n, "kN")
        return None

    found = frame.assess(member, table.given, inputs)
    combined.check_interaction(sheet, member, found)
    combined.check_axial(sheet, member, found)
    shear.check(sheet, member, table, found)

    frame.check_method(sheet, member, found, inputs)
    frame.check_sway_parts(sheet, found, inputs)
    require_both_bounds(sheet, table.envelopes)
    batches = [found]
    if table.pairings:
        batches.append(frame.assess(member, table.pairings, inputs))
        envelopes.check_pairings(sheet, batches[-1])
    for batch in batches:
        if frame.check_unstated_sway(sheet, member, batch, inputs):
            break
    notes.about_loads(sheet, member, found, inputs)
    if table.size > 1:
        combined.name_rows(sheet, inputs.loads, found)
        sheet.table(of_loads(inputs.loads, found))
    return found
