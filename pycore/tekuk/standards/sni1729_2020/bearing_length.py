"""J10.2, J10.3 and J8, solved for the length of bearing. The 2002 edition's 8.10 has the same forms. N, mm and MPa."""

from collections.abc import Callable

from tekuk.kit.equation import Term, equation, shown_as
from tekuk.kit.parts import passes
from tekuk.kit.text import T
from tekuk.kit.working import Working
from tekuk.standards.sni1729.bearing import Bearing, LengthNeeded, within_depth, within_half_depth
from tekuk.standards.sni1729.edition import Edition
from tekuk.standards.sni1729.method import Strength
from tekuk.standards.sni1729_2020.bearing_plate import CONCRETE, Pp, concrete_factor
from tekuk.standards.sni1729_2020.concentrated import CRIPPLING, YIELDING

N_NEEDED = Term("N_req", "mm", None, T("Bearing length needed", "Panjang tumpu perlu"))
_NO_LENGTH = Term("N_0", "mm", None, T("A knife edge", "Tumpuan garis"))
_AT_NO_LENGTH = T("Crippling strength at N = 0", "Kuat pelipatan pada N = 0")
_NONE_IS_ENOUGH = T(
    "No length is enough: a limit state that does not depend on N fails.",
    "Tidak ada panjang yang cukup: keadaan batas yang tidak bergantung pada N tidak terpenuhi.",
)
# An edition's equation for crippling, of E, f_y, d, t_w, t_f, N and x.
Crippling = Callable[[float, float, float, float, float, float, float], float]


@equation("N_y", "mm", YIELDING, T("For yielding", "Untuk leleh"))
def N_yielding(R_n_req: float, f_y: float, t_w: float, k: float, x: float, d: float) -> float:
    """J10-3 and J10-2. It is negative where the spread alone is enough."""
    if within_depth(x, d):
        return R_n_req / (f_y * t_w) - 2.5 * k
    return R_n_req / (f_y * t_w) - 5 * k


@equation("N_c", "mm", CRIPPLING, T("For crippling", "Untuk pelipatan"))
def N_crippling(R_n_req: float, R_0: float, t_w: float, t_f: float, x: float, d: float) -> float:
    """J10-5b, else J10-4 and J10-5a. `R_0` is the strength at N = 0, and below it the length is negative."""
    length_term = (R_n_req / R_0 - 1) * (t_f / t_w) ** 1.5
    if within_half_depth(x, d) and length_term / 3 > 0.2:
        return d / 4 * (length_term + 0.2)
    return d / 3 * length_term


@equation("N_p", "mm", CONCRETE, T("For the concrete", "Untuk beton"))
def N_concrete(R_n_req: float, f_c_prime: float, B: float) -> float:
    """J8-1."""
    return R_n_req / Pp(f_c_prime, B, 1)


def length_needed(
    code: Edition, bearing: Bearing, R_u: float, f_c: float | None, Rn_crippling: Crippling
) -> LengthNeeded:
    """The greatest length that a limit state needs. `Rn_crippling` is the equation of this edition."""
    work = Working()
    strengths = {limit.key: limit.strength for limit in code.limits(bearing)}
    lengths = {"N_y": _for_yielding(work, bearing, R_u, strengths.pop("yield"))}
    if crippling := strengths.pop("crippling", None):
        lengths["N_c"] = _for_crippling(work, bearing, R_u, crippling, Rn_crippling)
    if f_c and bearing.B:
        R_n_req = concrete_factor(code.method).needed(work, R_u, CONCRETE)
        lengths["N_p"] = work.apply(N_concrete, R_n_req=R_n_req, f_c_prime=f_c, B=bearing.B)
    if code.bearing_at_least_k(bearing):
        lengths["k"] = bearing.k
    if not all(passes(R_u / other.available) for other in strengths.values()):
        work.remark(_NONE_IS_ENOUGH)
        return LengthNeeded(None, work)
    if max(lengths.values()) < 0:
        lengths["N_0"] = work.state(_NO_LENGTH, 0.0)
    return LengthNeeded(work.greatest(N_NEEDED, lengths), work)


def _for_yielding(work: Working, bearing: Bearing, R_u: float, yielding: Strength) -> float:
    section = bearing.section
    R_n_req = yielding.factor.needed(work, R_u, yielding.clause)
    solved = shown_as(N_yielding, clause=yielding.clause)
    return work.apply(
        solved, R_n_req=R_n_req, f_y=bearing.steel.f_y, t_w=section.tw, k=bearing.k, x=bearing.x, d=section.d
    )


def _for_crippling(work: Working, bearing: Bearing, R_u: float, crippling: Strength, Rn: Crippling) -> float:
    section, steel = bearing.section, bearing.steel
    d, t_w, t_f = section.d, section.tw, section.tf
    at_no_length = shown_as(Rn, symbol="R_0", label=_AT_NO_LENGTH)
    R_0 = work.apply(at_no_length, steel.E, steel.f_y, d, t_w, t_f, 0.0, bearing.x)
    R_n_req = crippling.factor.needed(work, R_u, crippling.clause)
    solved = shown_as(N_crippling, clause=crippling.clause)
    return work.apply(solved, R_n_req=R_n_req, R_0=R_0, t_w=t_w, t_f=t_f, x=bearing.x, d=d)
