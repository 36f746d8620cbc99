"""Section 2: the effective section under a uniform stress, flat by flat. mm, MPa."""

from collections import Counter
from typing import NamedTuple

from tekuk.kit.text import T, Text
from tekuk.kit.working import Working
from tekuk.mechanics.effective import Flat
from tekuk.mechanics.folded import lips_of_flanges
from tekuk.mechanics.outline import Outline
from tekuk.mechanics.thinwall import Profile
from tekuk.standards.sni7971_2013 import widths
from tekuk.standards.sni7971_2013.unrecorded import UNRECORDED

_LIP, _FLANGE, _WEB, _BRIM = T("Lip", "Lip"), T("Flange", "Sayap"), T("Web", "Badan"), T("Brim", "Kaki")
_NAMES = {
    "channel": (_FLANGE, _WEB, _FLANGE),
    "z": (_FLANGE, _WEB, _FLANGE),
    "lipped_channel": (_LIP, _FLANGE, _WEB, _FLANGE, _LIP),
    "lipped_z": (_LIP, _FLANGE, _WEB, _FLANGE, _LIP),
    "hat": (_BRIM, _WEB, T("Crown", "Puncak"), _WEB, _BRIM),
    "tube": (T("Wall", "Dinding"),) * 4,
    "box": (T("Double wall", "Dinding ganda"), T("Single wall", "Dinding tunggal")) * 2,
}
_NUMBERED = T("Wall {n}", "Dinding {n}")
_ONE = T("Effective width at {stress}: {wall}", "Lebar efektif pada {stress}: {wall}")
_ALIKE = T("Effective width at {stress}: {wall} (×{count})", "Lebar efektif pada {stress}: {wall} (×{count})")
_WHOLE = T("Effective width method: the section at {stress}", "Metode lebar efektif: penampang pada {stress}")
_STOCKY = T("b/t is at most 0.328 S, so it needs no lip.", "b/t paling besar 0,328 S, sehingga lip tidak diperlukan.")


class EffectiveSection(NamedTuple):
    A_e: float
    flats: tuple[Flat, ...]  # one for each main wall
    working: Working


class Edges(NamedTuple):
    """How the edges of a flat are held."""

    k: float
    at_start: float = 0.5  # the fraction of the effective width that lies at the start of the wall
    R: float = 1.0  # the adequacy of its lip


def wall_names(outline: Outline) -> tuple[Text, ...]:
    """One for each main wall."""
    return _NAMES.get(outline.kind) or tuple(_NUMBERED(n=n + 1) for n in range(len(outline.main.t)))


def k_between_folds(outline: Outline, wall: int, working: Working | None = None) -> float:
    """2.2.1.2 and 2.6: the buckling coefficient of a main wall between two firm folds."""
    working = working or Working()
    ribs = outline.ribs.get(wall)
    if ribs is None:
        return working.state(widths.K_OF_STIFFENED, widths.K_STIFFENED)
    I_sp = working.state(widths.I_SP, ribs.I_sp)
    b_p = working.state(widths.B_P, ribs.widest)
    return working.apply(widths.k_ribbed, b=outline.main.flats[wall], t=outline.main.t[wall], I_sp=I_sp, b_p=b_p)


def effective_section(outline: Outline, *, E: float, f: float, stress: str | None = "f") -> EffectiveSection:
    """2.2.1.2, 2.3.1 and 2.4.2, at the uniform stress f, which the headings call `stress`. With None, no steps.

    It serves any section; `limits.why_no_widths` says whether the standard covers it.
    """
    main = outline.main
    lips = lips_of_flanges(main)
    walls = range(len(main.t))
    workings = [Working() if stress else UNRECORDED for _ in walls]
    edges = [edges_of(workings[wall], outline, wall, lips.get(wall), E, f) for wall in walls]
    adequacy = {lip: edges[flange].R for flange, lip in lips.items()}

    flats = []
    sumA_i = 0.0
    for wall, working in enumerate(workings):
        b, t = main.flats[wall], main.t[wall]
        b_e = _effective_width(working, b=b, t=t, k=edges[wall].k, R=adequacy.get(wall, 1.0), E=E, f=f)
        if wall in outline.ribs:
            b_d = working.state(widths.B_D, outline.developed(wall))
            sumA_i += working.apply(widths.A_i_ribbed, t=t, b=b, b_e=b_e, b_d=b_d)
        else:
            sumA_i += working.apply(widths.A_i, t=t, b=b, b_e=b_e)
        flats.append(Flat(b, t, b_e, edges[wall].at_start))

    A = outline.drawn.constants.A
    if stress is None:
        return EffectiveSection(widths.A_e(A, sumA_i), tuple(flats), UNRECORDED)

    whole = Working()
    alike = [
        (name, round(flat.b, 6), round(flat.b_e, 6)) for name, flat in zip(wall_names(outline), flats, strict=True)
    ]
    counts = Counter(alike)
    # A flange comes before its lip, whose width depends on it.
    for wall in (2, 1, 0, 3, 4) if len(walls) == 5 else sorted(walls, key=lambda wall: wall not in lips):
        if count := counts.pop(alike[wall], 0):
            whole.heading((_ONE if count == 1 else _ALIKE)(stress=stress, wall=alike[wall][0], count=count))
            whole.include(workings[wall])
    whole.heading(_WHOLE(stress=stress))
    A_e = whole.apply(widths.A_e, A=A, sumA_i=sumA_i)
    return EffectiveSection(A_e, tuple(flats), whole)


def edges_of(working: Working, outline: Outline, wall: int, lip: int | None, E: float, f: float) -> Edges:
    """Ribs count only in a wall between two firm folds."""
    main = outline.main
    b = working.state(widths.B, main.flats[wall])
    if main.is_outstand(wall):
        return Edges(working.state(widths.K_OF_UNSTIFFENED, widths.K_UNSTIFFENED), at_start=float(wall > 0))
    if lip is not None:
        S = working.apply(widths.S, E=E, f=f)
        if b / main.t[wall] > widths.NEEDS_NO_LIP * S:
            return _held_by_a_lip(working, main, wall, lip, S)
        working.remark(_STOCKY, widths.EDGE_STIFFENED)
    return Edges(k_between_folds(outline, wall, working))


def _held_by_a_lip(working: Working, main: Profile, flange: int, lip: int, S: float) -> Edges:
    b, t = main.flats[flange], main.t[flange]
    I_a = working.apply(widths.I_a, b=b, t=t, S=S)
    I_s = working.apply(widths.I_s, d=main.flats[lip], t=t, theta=main.bend_between(flange, lip))
    R = working.apply(widths.R, I_s=I_s, I_a=I_a)
    n = working.apply(widths.n, b=b, t=t, S=S)
    k = working.apply(widths.k_lipped, d_l=main.outside_width(lip), b=b, R=R, n=n)
    beside_the_lip = R / 2
    return Edges(k, beside_the_lip if lip < flange else 1 - beside_the_lip, R)


def _effective_width(working: Working, *, b: float, t: float, k: float, R: float, E: float, f: float) -> float:
    f_cr = working.apply(widths.f_cr, k=k, E=E, b=b, t=t)
    lambda_ = working.apply(widths.lambda_, f=f, f_cr=f_cr)
    rho = working.apply(widths.rho, lambda_=lambda_)
    if R < 1:
        return working.apply(widths.b_e_of_lip, R=R, rho=rho, b=b)
    return working.apply(widths.b_e, rho=rho, b=b)
