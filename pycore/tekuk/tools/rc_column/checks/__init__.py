"""Calls the standard's procedures, and puts their working, checks and tables on the sheet."""

from typing import NamedTuple

from tekuk.kit.sheet import Sheet
from tekuk.kit.text import T, Text
from tekuk.standards.concrete import safe_side
from tekuk.standards.concrete.editions import EDITIONS
from tekuk.standards.concrete.moment_frame import SpecialFrame
from tekuk.standards.concrete.procedures.assessment import Assessment, Report, assess
from tekuk.standards.concrete.procedures.edition import Edition
from tekuk.standards.concrete.transverse.assessment import Outcome, Transverse
from tekuk.standards.theory import concrete as theory
from tekuk.tools.rc_column.checks import design, stability, strength, tables
from tekuk.tools.rc_column.checks.blanks import state_blanks
from tekuk.tools.rc_column.checks.detailing import check_detailing
from tekuk.tools.rc_column.checks.envelopes import Paired, assess_pairings, check_envelopes, pair_up
from tekuk.tools.rc_column.checks.search import buildable
from tekuk.tools.rc_column.checks.storey import check_storey
from tekuk.tools.rc_column.checks.tie_blanks import state_tie_blanks
from tekuk.tools.rc_column.checks.transverse import check_transverse, lacks_ties, missing_beams, shear_ratios
from tekuk.tools.rc_column.inputs import ColumnInputs
from tekuk.tools.rc_column.inputs.frame import SectionOnly
from tekuk.tools.rc_column.inputs.seismic import NotChosen
from tekuk.tools.rc_column.member import Member
from tekuk.tools.rc_column.member.ties import has_plain_grade

CHECKING = T("Checking {count} loads by {code}", "Memeriksa {count} beban menurut {code}")
NEEDS_LOAD = T("Design needs at least one load.", "Perencanaan tulangan memerlukan paling sedikit satu beban.")


class Rated(NamedTuple):
    assessment: Assessment
    compared: Assessment | None  # by the other edition
    paired: Paired | None  # the envelopes' forces
    transverse: Transverse
    of_ties: Outcome


class Points(NamedTuple):
    load: strength.MarkedPoint | None  # the governing one, unless it buckles the column
    asked: strength.MarkedPoint | None  # the answer to `capacity_at`

    @property
    def marked(self) -> strength.MarkedPoint | None:
        return self.load or self.asked


def rate(sheet: Sheet, inputs: ColumnInputs, member: Member) -> Rated:
    """Every load, and every pairing of an envelope. The sheet gets nothing but progress."""
    code, column, frames, loads = member.code, member.column, member.frames, member.loads

    def report(edition: Edition) -> Report:
        text = CHECKING(count=str(len(loads)), code=edition.name)
        return lambda fraction: sheet.progress(fraction, text)

    assessment, compared = assess(code, column, frames, loads, report(code)), None
    if inputs.compare:
        other = next(edition for name, edition in EDITIONS.items() if name != inputs.code)
        compared = assess(other, column, frames, loads, report(other))
    pairings = pair_up(member.envelopes, loads, signed=not column.bars.symmetric)
    paired = assess_pairings(code, column, frames, pairings, report(code)) if len(pairings) else None
    transverse = Transverse(column, member.shears, member.moment_frame)
    return Rated(assessment, compared, paired, transverse, transverse.check(member.ties))


def write_strength(sheet: Sheet, inputs: ColumnInputs, assessment: Assessment) -> Points:
    """The working, from the section to the governing load's ratio and the strength that was asked for."""
    section, unloaded = assessment.section, not inputs.loads
    if not sheet.brief:
        strength.write_section(sheet, section, headline=unloaded)
        stability.write_slenderness(sheet, inputs, assessment)
    load = strength.check_governing_load(sheet, inputs.loads, assessment)
    asked = strength.write_capacity_at(sheet, section, inputs.capacity_at, unloaded) if inputs.capacity_at else None
    sheet.publish("rho", theory.rho, section.column.rho, headline=unloaded and not asked)
    return Points(load, asked)


def check_and_design(sheet: Sheet, inputs: ColumnInputs, member: Member, rated: Rated) -> None:
    assessment = rated.assessment
    stability.check_slenderness(sheet, inputs, assessment)
    if inputs.loads:
        check_storey(sheet, assessment)
    check_envelopes(sheet, member.envelopes, rated.paired)
    if inputs.loads and not sheet.brief:
        state_blanks(sheet, inputs, assessment)
    check_detailing(sheet, member)
    check_transverse(sheet, inputs, member, rated.transverse, rated.of_ties)
    if sheet.brief and not rated.compared:
        return
    state_tie_blanks(sheet, inputs, member)
    if inputs.loads:
        _offer_design(sheet, inputs, member, rated)
        sheet.table(tables.loads_table(inputs, assessment, rated.compared, shear_ratios(member, rated.of_ties)))
    elif inputs.design:
        sheet.warn(NEEDS_LOAD)
    if rated.compared:
        tables.compare_editions(sheet, inputs, assessment, rated.compared)


def _offer_design(sheet: Sheet, inputs: ColumnInputs, member: Member, rated: Rated) -> None:
    assessment = rated.assessment
    carries = assessment.adequate and (not rated.paired or rated.paired.assessment.adequate)
    bars_pass = carries and buildable(member.code, member.column) and not rated.transverse.of_bars.broken
    lacking = lacks_ties(inputs, member, rated.of_ties)
    with_ties = inputs.design or lacking or member.ties or member.shears.V
    fyt = inputs.ties.fyt or safe_side.tie_grade(f_y=member.column.fy, plain=False)
    cautions = _cautions(inputs, member, assessment)
    brief = design.Brief(member, assessment, fyt if with_ties else None, cautions, has_plain_grade(inputs.ties))
    sheet.remedy(lambda: design.remedy(brief, bars_pass=bars_pass, ties_pass=not (lacking or rated.of_ties.broken)))
    if inputs.design:
        design.design(sheet, brief)


def _cautions(inputs: ColumnInputs, member: Member, assessment: Assessment) -> list[Text]:
    cautions = []
    unknown_length = isinstance(inputs.slenderness, SectionOnly) and member.loads.any_compression
    if unknown_length or (assessment.unsplit | assessment.unbraced).any():
        cautions.append(design.PROVISIONAL)
    if not all(envelope.whole for envelope in member.envelopes):
        cautions.append(design.HALF_KNOWN)
    if inputs.seismic and isinstance(inputs.seismic.frame, NotChosen):
        cautions.append(design.FRAME_UNKNOWN)
    if isinstance(member.moment_frame, SpecialFrame) and missing_beams(member.moment_frame):
        cautions.append(design.BEAMS_UNKNOWN)
    return cautions
