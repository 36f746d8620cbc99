"""The web under reactions and point loads, with a button to open each in the web bearing calculator."""

from collections.abc import Sequence
from typing import NamedTuple

from tekuk.kit.equation import Term
from tekuk.kit.parts import Action, Cell, Column, Table, passes
from tekuk.kit.sheet import Sheet
from tekuk.kit.text import Q, T
from tekuk.standards.sni1729.bearing import Limit, toe_distance
from tekuk.standards.sni1729.edition import Edition
from tekuk.standards.sni1729.method import AVAILABLE
from tekuk.tools.beam.inputs import BeamSection
from tekuk.tools.beam.inputs.ranges import LONGEST
from tekuk.tools.beam.inputs.whole_beam import DETAILS, USUAL_BEARING
from tekuk.tools.beam.member.forces import ConcentratedForce, Demand, bearing_on, concentrated_forces
from tekuk.tools.beam.member.section import Member
from tekuk.tools.beam.member.span import Span
from tekuk.tools.steel.code import as_inputs
from tekuk.tools.steel.entries import require_k_long

WEB = T("Web under reactions and point loads", "Badan akibat reaksi dan beban terpusat")
_OPEN = T("Check the web", "Periksa badan")
_SHAPE = ("name", "d", "bf", "tw", "tf", "r", "welded", "bf_bottom", "tf_bottom")
_STIFFEN = T(
    "The bare web cannot carry a concentrated force. Lengthen the bearing, or say that it has stiffeners or is "
    "connected through the web.",
    "Badan tanpa pengaku tidak kuat memikul gaya terpusat. Perpanjang landasan, atau nyatakan bahwa ada pengaku tumpu "
    "atau sambungan pada badan.",
)
_BRACE = T(
    "The web can buckle sideways under a point load. Brace both flanges at that load.",
    "Badan dapat menekuk bergoyang di bawah beban terpusat. Kekang kedua sayap di titik beban itu.",
)


class WebCheck(NamedTuple):
    force: ConcentratedForce
    demand: Demand
    limit: Limit

    @property
    def ratio(self) -> float:
        return self.demand.R_u / self.limit.strength.available


def _worst(code: Edition, force: ConcentratedForce) -> WebCheck | None:
    """Of the limit states that this force's detail leaves to the bare web."""
    if force.detail == "web":
        return None
    checks = [WebCheck(force, demand, limit) for demand in force.demands for limit in code.limits(demand.bearing)]
    bare = [check for check in checks if force.detail == "bearing" or not check.limit.stiffeners_help]
    return max(bare, key=lambda check: check.ratio, default=None)


def check_web(sheet: Sheet, span: Span, section: BeamSection) -> None:
    code = span.member.code
    forces = concentrated_forces(span)
    checks = [_worst(code, force) for force in forces]
    if worst := max(filter(None, checks), key=lambda check: check.ratio, default=None):
        _show(sheet, worst)
    else:
        why = T(
            "Every force goes into stiffeners or a web connection.",
            "Semua gaya disalurkan melalui pengaku atau sambungan pada badan.",
        )
        sheet.not_applicable("concentrated_forces", WEB, why)
    _check_details(sheet, code, forces)
    sheet.table(_table(span.member, section, forces, checks))


def _show(sheet: Sheet, check: WebCheck) -> None:
    R_u, bearing = check.demand
    R_n, factor, clause, working = check.limit.strength
    text = T("{force} at {x}: {state}.", "{force} di {x}: {state}.")
    where = text(force=check.force.name, x=Q(check.force.x, "mm"), state=clause.title)
    sheet.heading(WEB)
    sheet.state(Term("R_u", "kN", None, T("Required strength", "Kuat perlu"), where), R_u)
    sheet.state(Term("N", "mm", None, T("Bearing length", "Panjang tumpu")), bearing.N)
    sheet.apply(toe_distance, t_f=bearing.section.tf, r=bearing.section.r, a=bearing.weld)
    sheet.include(working)
    R_d = factor.apply(sheet, AVAILABLE, R_n)
    sheet.publish("R_design", AVAILABLE, R_d)
    sheet.check("concentrated_forces", WEB, R_u, R_d, "kN", clause=clause, note=where)
    if not passes(check.ratio):
        sheet.warn(_BRACE if check.limit.key == "sidesway" else _STIFFEN)


def _check_details(sheet: Sheet, code: Edition, forces: Sequence[ConcentratedForce]) -> None:
    bare = [demand.bearing for force in forces if force.detail == "bearing" for demand in force.demands]
    for bearing in bare:
        if not bearing.is_k_long and (clause := code.bearing_at_least_k(bearing)):
            require_k_long(sheet, bearing, clause)
            break
    if any(force.detail == "stiffened" for force in forces):
        why = T(
            "Their sizes are not known here. Size each pair with its button in the table of reactions.",
            "Ukurannya tidak diketahui di sini. Rencanakan tiap pasang melalui tombolnya di tabel reaksi.",
        )
        sheet.not_checked("bearing_stiffeners", DETAILS["stiffened"], why, short=T("stiffeners", "pengaku"))
        sheet.warn(T("Bearing stiffeners are taken to be strong enough.", "Pengaku tumpu dianggap cukup kuat."))
    on_flanges = [demand.bearing for force in forces if force.detail != "web" for demand in force.demands]
    if any(bearing.unbraced and bearing.unbraced.flange_held for bearing in on_flanges):
        text = T(
            "The slab is taken to stop the top flange from rotating under a point load.",
            "Pelat dianggap menahan rotasi sayap atas di bawah beban terpusat.",
        )
        sheet.left_blank(text, "top_flange_held")


def warn_about_the_web(sheet: Sheet, member: Member, section: BeamSection, V_u: float | None) -> None:
    """A segment has no reactions, but its shear often is one."""
    why = T(
        "A segment does not say where its forces enter. Check the whole beam, or use the web bearing calculator.",
        "Pada satu segmen, letak gaya terpusat tidak diketahui. Periksa balok utuh, atau gunakan kalkulator tumpu "
        "badan.",
    )
    sheet.not_checked("concentrated_forces", WEB, why, short=T("web", "badan"))
    if not V_u:
        return
    bearing = bearing_on(member, "compression", top=False, N=USUAL_BEARING)
    R_d = min(limit.strength.available for limit in member.code.limits(bearing))
    if not passes(V_u / R_d):
        text = T(
            "If this shear is an end reaction, the web needs stiffeners: on a bearing of {N} it carries only {R}.",
            "Bila gaya geser ini adalah reaksi ujung, badan perlu pengaku: pada landasan {N} kekuatannya hanya {R}.",
        )
        sheet.warn(text(N=Q(bearing.N, "mm"), R=Q(R_d, "kN")))
        sheet.action(_button(member, section, Demand(V_u, bearing), top=False))


def _button(member: Member, section: BeamSection, demand: Demand, *, top: bool) -> Action:
    R_u, bearing = demand
    case: dict[str, object] = {
        **as_inputs(member.code),
        "section": {key: value for key, value in section.as_given.items() if key in _SHAPE},
        "fy": bearing.steel.f_y,
        "E": bearing.steel.E,
        "N": bearing.N,
        "distance_from_end": bearing.x,
        "Ru": float(f"{R_u / 1e3:.6g}"),
        "force": bearing.force,
    }
    if unbraced := bearing.unbraced:
        case["bracing"] = "unbraced"
        case["Lb"] = min(unbraced.L_b, LONGEST)
        case["Mu"] = float(f"{(unbraced.M_u or 0.0) / 1e6:.6g}")
        case["flange_held"] = unbraced.flange_held
    elif bearing.pushes:
        case["bracing"] = "braced"
    if bearing.force != "pair" and not bearing.section.equal_flanges:
        case["flange"] = "top" if top else "bottom"
    return Action(_OPEN, case, "web_bearing")


def _table(
    member: Member, section: BeamSection, forces: Sequence[ConcentratedForce], checks: Sequence[WebCheck | None]
) -> Table:
    def row(force: ConcentratedForce, worst: WebCheck | None) -> list[Cell]:
        demand = worst.demand if worst else max(force.demands, key=lambda demand: demand.R_u, default=None)
        ratio = worst.ratio if worst else None
        governing = worst.limit.strength.clause.title if worst else DETAILS[force.detail]
        button = _button(member, section, demand, top=force.top) if demand else None
        return [force.name, force.x, force.extremes.most, force.extremes.least, ratio, governing, button]

    columns = (
        Column(T("Force", "Gaya")),
        Column("x", "mm"),
        Column(T("Largest", "Terbesar"), "kN"),
        Column(T("Least", "Terkecil"), "kN"),
        Column(T("Ratio", "Rasio"), ratio=True),
        Column(T("Governing check", "Yang menentukan")),
        Column(T("Web bearing", "Tumpu badan")),
    )
    note = T(
        "The beam is taken to end at the edge of its bearing. A load includes a share of any that is close to it.",
        "Ujung balok dianggap tepat di tepi landasan. Tiap beban mencakup sebagian beban lain yang berdekatan.",
    )
    title = T("Reactions and point loads", "Reaksi dan beban terpusat")
    return Table("forces", title, columns, lambda: list(map(row, forces, checks)), note)
