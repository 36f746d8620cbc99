"""The standard's checks of flexure, which a segment and a whole beam share."""

from collections.abc import Sequence

from tekuk.kit.equation import Term, term_of
from tekuk.kit.sheet import Sheet
from tekuk.kit.text import T
from tekuk.standards.sni1729.flexure import GRADIENT_FACTOR, LATERAL_BUCKLING, LIMIT_STATES, PROPORTIONS, SHORT, Moment
from tekuk.tools.beam.inputs import REQUIRED_MOMENT, UNBRACED_LENGTH
from tekuk.tools.beam.member.section import Member, Segment

_SECTION_VALUES = {
    **{name: name for name in ("lambda_w", "lambda_pw", "lambda_rw", "lambda_f", "lambda_pf", "lambda_rf")},
    "M_p": "Mp",
    "M_r": "Mr",
    "X_1": "X1",
    "X_2": "X2",
    "L_p": "Lp",
    "L_r": "Lr",
}
_WHY_NOT = {
    "lateral_buckling": SHORT,
    "flange_buckling": T("The flange is compact.", "Sayap kompak."),
    "web_buckling": T(
        "The web is compact, or its slenderness is already in the other strengths.",
        "Badan kompak, atau kelangsingannya sudah masuk dalam kekuatan yang lain.",
    ),
    "tension_flange": T("The compression flange yields no later.", "Sayap tekan leleh lebih dulu atau bersamaan."),
}
_LB = Term("L_b", "mm", None, UNBRACED_LENGTH)
_AT_QUARTER = T("Absolute moment at {part} of the segment", "Momen mutlak di {part} segmen")
_MOMENTS = (
    Term("M_max", "kN.m", None, T("Largest absolute moment", "Momen mutlak terbesar")),
    Term("M_A", "kN.m", None, _AT_QUARTER(part="¼")),
    Term("M_B", "kN.m", None, _AT_QUARTER(part="½")),
    Term("M_C", "kN.m", None, _AT_QUARTER(part="¾")),
)
_GOVERNING = T("The governing segment. {where}", "Segmen yang menentukan. {where}")
_CUT = T(
    "Cb = {Cb} is cut to {limit}, the limit of the 2002 edition.",
    "Cb = {Cb} dibatasi {limit} menurut edisi 2002.",
)


def warn_if_Cb_is_cut(sheet: Sheet, member: Member, Cb: float) -> None:
    if member.usable_Cb(Cb) < Cb:
        sheet.warn(_CUT(Cb=Cb, limit=member.usable_Cb(Cb)))


def check_flexure(sheet: Sheet, member: Member, segments: Sequence[Segment]) -> Segment:
    """Shows the working of the worst segment and returns it."""
    governing = max(segments, key=member.ratio)
    flexure = member.flexure(governing.top)
    sheet.include(flexure.working)
    sheet.publish_steps(flexure.working, _SECTION_VALUES)

    sheet.heading(LATERAL_BUCKLING)
    _show_segment(sheet, member, governing)
    bending = flexure.bending(governing.Lb, governing.Cb)
    sheet.include(bending.working)
    sheet.publish_steps(bending.working, {"M_n": "Mn"}, headline=governing.Mu is None)
    sheet.limit_state(LIMIT_STATES[bending.limit_state].label)

    method, factor = member.code.method, member.code.flexure_factor
    if not bending.clause.confirmed:
        factor = factor._replace(clause=bending.clause)  # so that the headline's step carries the flag too
    available = factor.apply(sheet, method.moment, bending.M_n, of="M_n")
    sheet.publish("phiMn" if method.factored else "M_allowable", method.moment, available, headline=True)

    _check_limit_states(sheet, member, segments)
    if rule := member.code.proportions(member.section, member.steel, member.stiffener_spacing):
        sheet.require("proportions", PROPORTIONS, rule.met, rule.note, clause=rule.clause)
    return governing


def _show_segment(sheet: Sheet, member: Member, segment: Segment) -> None:
    code = member.code
    if segment.where:
        sheet.remark(_GOVERNING(where=segment.where))
    if segment.Mu is not None:
        required = Term(f"M_{code.method.subscript}", "kN.m", None, REQUIRED_MOMENT)
        sheet.publish("Mu", required, sheet.state(required, segment.Mu), headline=True)
    sheet.publish("Lb", _LB, sheet.state(_LB, segment.Lb))
    if segment.moments:
        for term, moment in zip(_MOMENTS, segment.moments, strict=True):
            sheet.state(term, moment)
        sheet.apply(code.Cb, *segment.moments)
    else:
        clause = term_of(code.Cb).clause if segment.Cb == code.most_Cb else None
        sheet.state(Term("C_b", "", clause, GRADIENT_FACTOR, segment.Cb_note), segment.Cb)
    sheet.publish("Cb", code.Cb, segment.Cb)


def _check_limit_states(sheet: Sheet, member: Member, segments: Sequence[Segment]) -> None:
    """Each in the segment where it is worst."""
    by_segment = [(segment, member.flexure(segment.top).moments(segment.Lb, segment.Cb)) for segment in segments]
    for key, term in LIMIT_STATES.items():
        applies = [(segment, moments[key]) for segment, moments in by_segment if key in moments]
        if not applies:
            sheet.not_applicable(key, term.label, _WHY_NOT[key])
            continue
        worst, moment = max(applies, key=lambda pair: _use(*pair))
        available = member.available(moment.M_n)
        sheet.check(key, term.label, worst.Mu, available, "kN.m", clause=moment.clause, note=worst.where)


def _use(segment: Segment, moment: Moment) -> float:
    return (segment.Mu or 0.0) / moment.M_n


def write_available(sheet: Sheet, member: Member, M_n: float, symbol: str) -> float:
    """The design or allowable value of a moment that an analysis found."""
    term = Term("M_c", "kN.m", None, T("Available moment", "Momen tersedia"))
    return member.code.flexure_factor.apply(sheet, term, M_n, of=symbol)
