"""Section 2: the effective section in bending, flat by flat, with the neutral axis found by trial. mm, MPa."""

from typing import NamedTuple

from tekuk.kit.equation import Term, equation, shown_as
from tekuk.kit.text import T, Text
from tekuk.kit.working import Line, Working
from tekuk.mechanics.bent import Bent
from tekuk.mechanics.effective import Flat
from tekuk.mechanics.folded import lips_of_flanges
from tekuk.mechanics.outline import Outline
from tekuk.standards.sni7971_2013 import bending, widths
from tekuk.standards.sni7971_2013.effective import Edges, edges_of, wall_names
from tekuk.standards.sni7971_2013.own import rules
from tekuk.standards.sni7971_2013.unrecorded import UNRECORDED

_TRIALS, _SETTLED = 40, 1e-6
_ONE = T("{title}: {wall}", "{title}: {wall}")
_TINY_LIP = T(
    "Its lip is under 2t deep, so Tekuk's own rule moves these widths towards those of a flange with no lip.",
    "Lipnya kurang dari 2t, sehingga aturan Tekuk mendekatkan lebar ini ke lebar sayap tanpa lip.",
)
_I_E = Term(
    "I_e",
    "mm4",
    None,
    T("Effective second moment of area", "Momen inersia efektif"),
    tex=r"I_e = \int (h - h_e)^2\,dA_e",
)
_C = Term("c", "mm", None, T("From the neutral axis to the extreme fibre", "Jarak garis netral ke serat terluar"))
_K_GRADIENT = shown_as(widths.k_gradient, symbol="k_g")
_LAMBDA = shown_as(widths.lambda_, names={"f": "f_1"})
_OF_COMPRESSED = shown_as(widths.b_e_of_lip, names={"b": "b_c"})


@equation("Z_e", "mm3", None, T("Effective section modulus", "Modulus penampang efektif"))
def Z_e(I_e: float, c: float, Z_f: float) -> float:
    """To whichever extreme fibre is further from the neutral axis. A loss beside that axis is never a gain."""
    return I_e / c if I_e / c <= Z_f else Z_f


class EffectiveInBending(NamedTuple):
    Z_e: float
    I_e: float
    flats: tuple[Flat, ...]
    working: Working


def effective_in_bending(
    outline: Outline, bent: Bent, *, E: float, f: float, title: Text | None = None
) -> EffectiveInBending:
    """2.2.3.2, 2.3.2.2 and 2.4.2, with the extreme fibre at f. Without a `title` for its headings, no steps."""
    quiet = [UNRECORDED] * len(bent.spans)
    Z_f = bending.Z_f(bent.I, bent.c)
    neutral, tried = 0.0, []
    for _ in range(_TRIALS):
        reduced = bent.reduced(_flats(quiet, outline, bent, neutral, E, f))
        tried.append((Z_e(reduced.I, reduced.c, Z_f), neutral))
        if abs(reduced.neutral - neutral) < _SETTLED * bent.c:
            break
        neutral = reduced.neutral
    else:
        # The step of 2.2.3.2 at psi = -0.236 can leave no settled axis; the weakest of the trials stands for it.
        _, neutral = min(tried[_TRIALS // 2 :])

    workings = [Working() for _ in quiet] if title else quiet
    flats = _flats(workings, outline, bent, neutral, E, f)
    reduced = bent.reduced(flats)
    whole = Working() if title else UNRECORDED
    if title:
        lips, shown = lips_of_flanges(outline.main), []
        for wall in sorted(range(len(flats)), key=lambda wall: wall not in lips):  # a lip depends on its flange
            alike = (
                wall_names(outline)[wall],
                [round(line.value, 6) for line in workings[wall].entries if isinstance(line, Line)],
            )
            if alike[1] and alike not in shown:
                shown.append(alike)
                whole.heading(_ONE(title=title, wall=alike[0]), folded=True)
                whole.include(workings[wall])
        whole.heading(title)
    modulus = whole.apply(Z_e, I_e=whole.state(_I_E, reduced.I), c=whole.state(_C, reduced.c), Z_f=Z_f)
    return EffectiveInBending(modulus, reduced.I, flats, whole)


def _flats(
    workings: list[Working], outline: Outline, bent: Bent, neutral: float, E: float, f: float
) -> tuple[Flat, ...]:
    main = outline.main
    lips = lips_of_flanges(main)
    slope = f / max(bent.top - neutral, neutral - bent.bottom)
    ends = [(slope * (span.start - neutral), slope * (span.end - neutral)) for span in bent.spans]
    flats = [Flat(b, t, b) for b, t in zip(main.flats, main.t, strict=True)]
    compressed = [wall for wall in range(len(flats)) if max(ends[wall]) > 1e-9 * f]
    adequacy = {}
    for wall in (wall for wall in compressed if not main.is_outstand(wall)):
        lip = lips.get(wall)
        at_lip = 0.0 if lip is None else ends[wall][lip > wall]
        edges = edges_of(workings[wall], outline, wall, lip if at_lip > 0 else None, E, at_lip)
        adequacy[lip] = edges.R
        whole, flats[wall] = flats[wall], _between_folds(workings[wall], flats[wall], ends[wall], edges, E)
        if lip is not None and (formed := outline.formed(main.outside_width(lip) - main.t[lip] / 2)) < 1:
            workings[wall].remark(_TINY_LIP)
            flats[wall] = _between(_outstand(UNRECORDED, whole, ends[wall], lip > wall, 1.0, E), flats[wall], formed)
    for wall in filter(main.is_outstand, compressed):
        flats[wall] = _outstand(workings[wall], flats[wall], ends[wall], wall > 0, adequacy.get(wall, 1.0), E)
    return tuple(flats)


def _psi(working: Working, ends: tuple[float, float]) -> float:
    return working.apply(widths.psi, working.state(widths.F_1, max(ends)), working.state(widths.F_2, min(ends)))


def _rho(working: Working, flat: Flat, *, k: float, f_1: float, E: float) -> float:
    f_cr = working.apply(widths.f_cr, k=k, E=E, b=flat.b, t=flat.t)
    return working.apply(widths.rho, lambda_=working.apply(_LAMBDA, f=f_1, f_cr=f_cr))


def _between_folds(working: Working, flat: Flat, ends: tuple[float, float], edges: Edges, E: float) -> Flat:
    psi = _psi(working, ends)
    if edges.k == widths.K_STIFFENED:
        k = working.apply(widths.k_gradient, psi)
    elif psi > 1 - 1e-9:
        k = edges.k
    else:
        k = working.apply(rules.k_held_under_a_gradient, k_u=edges.k, k_g=working.apply(_K_GRADIENT, psi))
    b_e = working.apply(widths.b_e, rho=_rho(working, flat, k=k, f_1=max(ends), E=E), b=flat.b)
    if psi > 1 - 1e-9:
        return flat._replace(b_e=b_e, at_start=edges.at_start)
    b_c = working.apply(widths.b_c, b=flat.b, psi=psi)
    b_e1 = working.apply(widths.b_e1, b_e=b_e, psi=psi)
    b_e2 = working.apply(widths.b_e2, b_e=b_e, b_e1=b_e1, psi=psi)
    lost = max(b_c - b_e1 - b_e2, 0.0)

    # A weak lip holds only R of the width beside it; the rest lies at the other end, as in 2.4.2.
    from_start = ends[0] > ends[1]
    lip_at_f_1 = (edges.at_start < 0.5) == from_start
    kept = b_e1 * edges.R if lip_at_f_1 else b_e1 + b_e2 * (1 - edges.R)
    return _with_gap(flat, min(kept, b_c - lost), lost, from_start)


def _outstand(working: Working, flat: Flat, ends: tuple[float, float], held_at_start: bool, R: float, E: float) -> Flat:
    """The loss lies at the outer end of the compressed width."""
    working.state(widths.B, flat.b)
    psi = _psi(working, ends)
    falling = (ends[0] > ends[1]) == held_at_start and psi < 1 - 1e-9
    k = working.apply(widths.k_falling_to_the_edge if falling else widths.k_rising_to_the_edge, psi)
    rho = _rho(working, flat, k=k, f_1=max(ends), E=E)
    b_c = working.apply(widths.b_c, b=flat.b, psi=psi)
    b_e = working.apply(_OF_COMPRESSED, R=R, rho=rho, b=b_c)
    return _with_gap(flat, b_e if falling else flat.b - b_c + b_e, b_c - b_e, held_at_start)


def _between(first: Flat, second: Flat, share: float) -> Flat:
    near, far = (a + share * (b - a) for a, b in zip(first.gap, second.gap, strict=True))
    return _with_gap(first, near, far - near, from_start=True)


def _with_gap(flat: Flat, kept: float, lost: float, from_start: bool) -> Flat:
    """`kept` is the width before the gap, from the start of the flat or from its end."""
    b_e = flat.b - lost
    return flat._replace(b_e=b_e, at_start=kept / b_e if from_start else 1 - kept / b_e)
