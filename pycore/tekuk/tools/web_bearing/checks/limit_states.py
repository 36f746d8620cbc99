"""Each limit state of the flange and the web, the one that governs, and the detailing rules."""

from dataclasses import replace

from tekuk.kit.equation import Term, shown_as
from tekuk.kit.parts import Action
from tekuk.kit.sheet import Sheet
from tekuk.kit.text import T, Text
from tekuk.standards.sni1729.bearing import BRACED, NOT_STATED, Limit, Skipped, stiffened_strength, toe_distance
from tekuk.standards.sni1729.method import AVAILABLE, NOMINAL, Strength, demand_ratio
from tekuk.standards.sni1729_2020.concentrated import UNFRAMED_END
from tekuk.standards.theory.isection import web_depths
from tekuk.tools.steel.entries import require_k_long
from tekuk.tools.web_bearing.checks import stiffeners
from tekuk.tools.web_bearing.member import LoadedWeb

_STATE_BRACING = T(
    "State whether both flanges are held sideways at the force.",
    "Tentukan apakah kedua sayap ditahan secara lateral di titik gaya.",
)
_REQUIRED = Term("R_u", "kN", None, T("Required strength", "Kuat perlu"))
_WITH_STIFFENERS = T("{factor}, with the stiffeners", "{factor}, dengan pengaku")


def check(sheet: Sheet, web: LoadedWeb) -> float:
    """Returns the available strength."""
    _show_force(sheet, web)
    _show_geometry(sheet, web)
    R_s = stiffeners.show_strength(sheet, web)
    limits = []
    for state in web.code.concentrated(web.bearing):
        if isinstance(state, Limit):
            limits.append(state)
            _check_limit(sheet, state, web.R_u, R_s)
        else:
            _say_why_skipped(sheet, state)
    column = stiffeners.check(sheet, web, limits)
    strength = _show_governing(sheet, web, limits, R_s or 0.0, column)
    _check_least_length(sheet, web)
    _check_unframed_end(sheet, web)
    return strength


def _show_force(sheet: Sheet, web: LoadedWeb) -> None:
    if web.R_u is not None:
        sheet.heading(T("The force", "Gaya terpusat"))
        sheet.publish("Ru", _REQUIRED, sheet.state(_REQUIRED, web.R_u), headline=True)


def _show_geometry(sheet: Sheet, web: LoadedWeb) -> None:
    section = web.bearing.section
    sheet.heading(T("Geometry", "Geometri"))
    k = sheet.apply(toe_distance, t_f=section.tf, r=section.r, a=web.bearing.weld)
    sheet.publish("k", toe_distance, k)
    sheet.include(web_depths(section))


def _say_why_skipped(sheet: Sheet, state: Skipped) -> None:
    clause = state.clause
    if not state.unknown:
        sheet.not_applicable(state.key, clause.title, state.why, clause=clause)
        return
    sheet.incomplete(state.key, clause.title, state.why, _STATE_BRACING, field="bracing", clause=clause)
    label = T("Both flanges are held sideways here", "Kedua sayap ditahan secara lateral di sini")
    sheet.action(Action(label, {"bracing": "braced"}))


def _symbol(limit: Limit) -> str:
    return f"R_d{limit.key[0]}"


def _check_limit(sheet: Sheet, limit: Limit, R_u: float | None, R_s: float | None) -> None:
    R_n, factor, clause, working = limit.strength
    sheet.heading(clause.title)
    sheet.include(working)
    sheet.publish(f"Rn_{limit.key}", Term("R_n", "kN", clause, clause.title), R_n)
    if R_s is not None and limit.stiffeners_help:
        bare = factor.apply(sheet, AVAILABLE, R_n)
        stiffened = shown_as(stiffened_strength, symbol=_symbol(limit), clause=factor.clause)
        R_d = sheet.apply(stiffened, R_d=bare, R_s=R_s)
        note = _WITH_STIFFENERS(factor=factor.text)
    else:
        R_d = factor.apply(sheet, replace(AVAILABLE, symbol=_symbol(limit)), R_n)
        note = factor.text
    sheet.check(limit.key, clause.title, R_u, R_d, "kN", clause=clause, note=note)


def _show_governing(sheet: Sheet, web: LoadedWeb, limits: list[Limit], R_s: float, column: Strength | None) -> float:
    strengths = {_symbol(limit): limit.with_stiffeners(R_s) for limit in limits}
    titles: dict[str, Text] = {_symbol(limit): limit.strength.clause.title for limit in limits}
    if column:
        strengths[stiffeners.COLUMN.symbol] = column.available
        titles[stiffeners.COLUMN.symbol] = column.clause.title
    governing = titles[min(strengths, key=strengths.__getitem__)]
    sheet.limit_state(governing)

    sheet.heading(T("Governing limit state", "Keadaan batas yang menentukan"))
    term = replace(web.code.method.force, note=governing)
    R_d = sheet.least(term, strengths)
    sheet.publish("R_design", term, R_d, headline=True)
    if web.R_u is not None:
        sheet.publish("ratio", demand_ratio, sheet.apply(demand_ratio, R_u=web.R_u, R_d=R_d))
    if web.stiffeners is None:
        weakest = min(limits, key=lambda limit: limit.strength.available)
        sheet.publish("Rn", Term("R_n", "kN", None, NOMINAL), weakest.strength.nominal, headline=True)
    return R_d


def _check_least_length(sheet: Sheet, web: LoadedWeb) -> None:
    bearing = web.bearing
    if clause := web.code.bearing_at_least_k(bearing):
        require_k_long(sheet, bearing, clause)


def _check_unframed_end(sheet: Sheet, web: LoadedWeb) -> None:
    bearing, key, clause = web.bearing, "unframed_end", UNFRAMED_END
    if not (bearing.is_end_reaction and bearing.pushes):
        why = T("The force is not an end reaction.", "Gaya ini bukan reaksi ujung.")
        sheet.not_applicable(key, clause.title, why, clause=clause)
    elif bearing.bracing == "braced":
        sheet.not_applicable(key, clause.title, BRACED, clause=clause)
    elif web.stiffeners or bearing.unbraced:
        note = T(
            "An end that can twist needs a pair of full-depth stiffeners.",
            "Ujung yang dapat terpuntir memerlukan sepasang pengaku setinggi badan.",
        )
        sheet.require(key, clause.title, web.stiffeners is not None, note, clause=clause)
    else:
        sheet.incomplete(key, clause.title, NOT_STATED, _STATE_BRACING, field="bracing", clause=clause)
