"""6.2.5, 6.2.6 and 6.6.4: slenderness and the moment magnifiers. `eta` is M1/M2, negative in single curvature."""

from math import pi

import numpy as np
from numpy.typing import NDArray

from tekuk.kit.equation import equation
from tekuk.kit.parts import passes
from tekuk.kit.text import T
from tekuk.mechanics import Array
from tekuk.standards.concrete.sni2847_2019.clauses import (
    BRACED,
    CRITICAL,
    LIMIT,
    MINIMUM,
    SLENDERNESS,
    STIFFNESS,
    SWAY,
)

SWAY_LIMIT = 22.0  # 6.2.5(a): the kLu/r of a short column in a sway frame
GROWTH_LIMIT = 1.4  # 6.2.6
Q_BRACED = 0.05  # 6.6.4.3(b)
PHI_K = 0.75  # 6.6.4.5.2 and 6.6.4.6.2(b): the factor on Pc
DELTA_S_BY_Q = 1.5  # 6.6.4.6.2: the largest that may come from Q

SHORT_LIMIT = T("Limit for a short column", "Batas kolom pendek")
FLEXURAL_STIFFNESS = T("Flexural stiffness", "Kekakuan lentur")
EQUIVALENT_MOMENT = T("Equivalent moment factor", "Faktor momen ekuivalen")
SWAY_MAGNIFIER = T("Sway magnifier", "Faktor pembesar goyangan")
LARGER_END = T("Larger end moment", "Momen ujung terbesar")
MAGNIFIED = T("Magnified moment", "Momen yang diperbesar")
END_WITH_SWAY = T("End {name}, with sway", "Momen ujung {name}, dengan goyangan")
_PSI_NOTE = T("K = Ig/L of the columns (c) and beams (b).", "K = Ig/L dari kolom (c) dan balok (b).")
_Q_NOTE = T(
    "At 0.05 or less, the storey may be taken as braced.",
    "Bila paling besar 0,05, tingkat boleh dianggap tak bergoyang.",
)
_ONE_AXIS = T("About one axis at a time.", "Ditinjau pada satu sumbu bergantian.")
_OTHER_COLUMNS = T(
    "The other columns take 0.4 Ec Ig and their own sway k.",
    "Kolom lain memakai 0,4 Ec Ig dan k bergoyang masing-masing.",
)


@equation("psi", "", STIFFNESS, T("Restraint factor", "Faktor kekangan ujung"), _PSI_NOTE)
def psi(sumK_c: float, sumK_b: float) -> float:
    """With the cracked stiffnesses of Table 6.6.3.1.1(a)."""
    return 0.70 * sumK_c / (0.35 * sumK_b)


@equation("r", "mm", SLENDERNESS, T("Radius of gyration", "Radius girasi"))
def r(h: float, circular: bool) -> float:
    """6.2.5.1(b) and (c)."""
    return 0.25 * h if circular else 0.30 * h


@equation("lambda_lim", "", SLENDERNESS, SHORT_LIMIT)
def braced_limit(eta: Array) -> Array:
    """6.2.5(b) and (c): slenderness may be neglected up to this kLu/r."""
    return np.minimum(34 + 12 * eta, 40.0)


@equation("g", "", LIMIT, T("Second-order over first-order moment", "Rasio momen orde kedua terhadap orde pertama"))
def growth(M_c: Array, M_1st: Array) -> Array:
    """6.2.6 allows at most 1.4."""
    return M_c / M_1st


def grows_too_much(growth: float) -> bool:
    """6.2.6."""
    return not passes(growth / GROWTH_LIMIT)


def sways(Q: Array) -> NDArray[np.bool_]:
    """6.6.4.3(b): whether a storey may not be taken as braced."""
    return Q > Q_BRACED + 1e-9


@equation("Q", "", CRITICAL, T("Stability index", "Indeks stabilitas"), _Q_NOTE)
def Q(sumP_u: Array, Delta_0: float, V_us: float, l_c: float) -> Array:
    """6.6.4.4.1."""
    return sumP_u * Delta_0 / (V_us * l_c)


@equation("P_c", "kN", CRITICAL, T("Critical load", "Beban kritis"))
def P_c(EI: Array, k: float, L_u: float) -> Array:
    """6.6.4.4.2."""
    return pi**2 * EI / (k * L_u) ** 2


@equation("EI", "N.mm2", CRITICAL, FLEXURAL_STIFFNESS)
def EI_gross(E_c: float, I_g: float, beta_d: Array) -> Array:
    """6.6.4.4.4(a)."""
    return 0.4 * E_c * I_g / (1 + beta_d)


@equation("EI", "N.mm2", CRITICAL, FLEXURAL_STIFFNESS)
def EI_with_bars(E_c: float, I_g: float, E_s: float, I_se: float, beta_d: Array) -> Array:
    """6.6.4.4.4(b)."""
    return (0.2 * E_c * I_g + E_s * I_se) / (1 + beta_d)


def load_ratio(P_u: Array, phi_K: float, P_c: Array) -> Array:
    """The load over the reduced critical load, of a column or a storey. From 1 up it buckles."""
    return P_u / (phi_K * P_c)


@equation("M_c", "kN.m", BRACED, MAGNIFIED)
def M_c(delta_b: Array, M_2: Array, M_min: Array | float) -> Array:
    """6.6.4.5.1, with the minimum of 6.6.4.5.4. Moments are magnitudes."""
    return delta_b * np.maximum(M_2, M_min)


@equation("delta_b", "", BRACED, T("Magnifier along the length", "Faktor pembesar tanpa goyangan"))
def delta_b(C_m: Array, P_u: Array, phi_K: float, P_c: Array) -> Array:
    """6.6.4.5.2, for a load ratio below 1."""
    return np.maximum(C_m / (1 - load_ratio(P_u, phi_K, P_c)), 1.0)


@equation("C_m", "", BRACED, EQUIVALENT_MOMENT)
def C_m(eta: Array) -> Array:
    """6.6.4.5.3(a), with no load between the ends."""
    return 0.6 - 0.4 * eta


@equation("M_min", "kN.m", MINIMUM, T("Minimum moment", "Momen minimum"), _ONE_AXIS)
def M_min(P_u: Array, h: float) -> Array:
    """6.6.4.5.4, with h in mm."""
    return P_u * (15 + 0.03 * h)


@equation("M_i", "kN.m", SWAY, END_WITH_SWAY(name="i"))
def end_moment(M_ns: Array, M_s: Array, delta_s: Array) -> Array:
    """6.6.4.6.1(a) and (b)."""
    return M_ns + delta_s * M_s


@equation("delta_s", "", SWAY, SWAY_MAGNIFIER)
def delta_s_by_Q(Q: Array) -> Array:
    """6.6.4.6.2(a), for Q from 0 to below 1."""
    return 1 / (1 - Q)


@equation("delta_s", "", SWAY, SWAY_MAGNIFIER)
def delta_s_by_sums(sumP_u: Array, phi_K: float, sumP_c: Array) -> Array:
    """6.6.4.6.2(b), for a load ratio below 1."""
    return np.maximum(1 / (1 - load_ratio(sumP_u, phi_K, sumP_c)), 1.0)


@equation("sumP_c", "kN", None, T("Storey's critical load", "Beban kritis tingkat"), _OTHER_COLUMNS)
def sumP_c(EI_s: Array, k: float, L_u: float, sumP_c_other: Array) -> Array:
    """The sum in 6.6.4.6.2(b): this column's sway critical load, and that of the others."""
    return P_c(EI_s, k, L_u) + sumP_c_other
