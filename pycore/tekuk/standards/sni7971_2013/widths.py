"""Section 2: effective widths of flats. Widths leave out the corners. mm, MPa."""

from math import pi, sin, sqrt
from typing import TypeVar

from tekuk.kit.clause import Clause
from tekuk.kit.equation import Term, equation
from tekuk.kit.text import T
from tekuk.mechanics import Array
from tekuk.standards.sni7971_2013 import NAME

STIFFENED = Clause(NAME, "2.2.1.2", T("Stiffened element", "Elemen dengan pengaku"))
UNSTIFFENED = Clause(NAME, "2.3.1", T("Unstiffened element", "Elemen tanpa pengaku"))
EDGE_STIFFENED = Clause(NAME, "2.4.2", T("Element with an edge stiffener", "Elemen dengan pengaku tepi"))
GRADIENT = Clause(
    NAME, "2.2.3.2", T("Stiffened element under a stress gradient", "Elemen berpengaku dengan gradien tegangan")
)
OUTSTAND_GRADIENT = Clause(
    NAME,
    "2.3.2.2",
    T("Unstiffened element under a stress gradient", "Elemen tanpa pengaku dengan gradien tegangan"),
    confirmed=False,
)
RIBBED = Clause(NAME, "2.6", T("Element with intermediate stiffeners", "Elemen dengan pengaku antara"), confirmed=False)
PLACEMENT = Clause(
    NAME,
    "2.2 - 2.4",
    T("Where the effective parts of a flat lie", "Letak bagian efektif suatu elemen"),
    confirmed=False,
)
LIMITS = Clause(
    NAME,
    "2.1.3",
    T("Limits of b/t and of the lip's angle", "Batas b/t dan sudut lip"),
    confirmed=False,
)

NU = 0.3
K_STIFFENED, K_UNSTIFFENED = 4.0, 0.43
FULLY_EFFECTIVE = 0.673
MOST_STIFFENED, MOST_LIPPED, MOST_OUTSTAND = 500, 60, 60  # b/t
MOST_WEB = 200  # d1/t, with no stiffeners
LONGEST_LIP = 0.8  # dl/b
LIP_ANGLES = (40, 140)  # degrees
NEEDS_NO_LIP = 0.328  # b/t over S

Width = TypeVar("Width", float, Array, float | Array)

_K = T("Buckling coefficient", "Koefisien tekuk")
_WIDTH = T("Effective width", "Lebar efektif")
B = Term("b", "mm", None, T("Flat width", "Lebar datar"))
K_OF_STIFFENED = Term("k", "", STIFFENED, _K)
K_OF_UNSTIFFENED = Term("k", "", UNSTIFFENED, _K)
I_SP = Term("I_sp", "mm4", RIBBED, T("Stiffness of its ribs", "Momen inersia rusuknya"))
B_D = Term("b_d", "mm", RIBBED, T("Width along its ribs", "Lebar menyusuri rusuknya"))
B_P = Term("b_p", "mm", RIBBED, T("Widest flat between ribs", "Bagian datar terlebar di antara rusuk"))


@equation("f_cr", "MPa", STIFFENED, T("Plate buckling stress", "Tegangan tekuk pelat"))
def f_cr(k: float, E: float, b: Width, t: float, nu: float = NU) -> Width:
    """2.2.1.2: elastic buckling of a long plate."""
    return k * pi**2 * E / (12 * (1 - nu**2)) * (t / b) ** 2


@equation("lambda_", "", STIFFENED, T("Slenderness", "Kelangsingan"))
def lambda_(f: float, f_cr: float) -> float:
    """2.2.1.2, at the stress f."""
    return sqrt(f / f_cr)


def winter(lambda_: Width) -> Width:
    """Winter's effective share of a plate that is more slender than FULLY_EFFECTIVE."""
    return (1 - 0.22 / lambda_) / lambda_


@equation("rho", "", STIFFENED, T("Effective width factor", "Faktor lebar efektif"))
def rho(lambda_: float) -> float:
    """2.2.1.2."""
    if lambda_ <= FULLY_EFFECTIVE:
        return 1.0
    return min(winter(lambda_), 1.0)


@equation("b_e", "mm", STIFFENED, _WIDTH)
def b_e(rho: float, b: float) -> float:
    """2.2.1.2, which 2.3.1 and 2.4.2 use with their own k."""
    return rho * b


@equation("S", "", EDGE_STIFFENED, T("Slenderness factor", "Faktor kelangsingan"))
def S(E: float, f: float) -> float:
    """2.4.2. A flange with b/t up to 0.328 S needs no lip."""
    return 1.28 * sqrt(E / f)


@equation("I_a", "mm4", EDGE_STIFFENED, T("Stiffness that its lip needs", "Momen inersia lip yang diperlukan"))
def I_a(b: float, t: float, S: float) -> float:
    """2.4.2, for b/t over 0.328 S."""
    return min(399 * t**4 * (b / t / S - NEEDS_NO_LIP) ** 3, t**4 * (115 * b / t / S + 5))


@equation("I_s", "mm4", EDGE_STIFFENED, T("Stiffness that its lip has", "Momen inersia lip yang ada"))
def I_s(d: float, t: float, theta: float) -> float:
    """2.4.2: a simple lip of flat width d, bent by theta in radians."""
    return d**3 * t * sin(theta) ** 2 / 12


@equation("R", "", EDGE_STIFFENED, T("Adequacy of the lip", "Kecukupan lip"))
def R(I_s: float, I_a: float) -> float:
    """2.4.2."""
    return I_s / I_a if I_s < I_a else 1.0


@equation("n", "", EDGE_STIFFENED, T("Exponent", "Eksponen"))
def n(b: float, t: float, S: float) -> float:
    """2.4.2."""
    return max(0.582 - b / t / (4 * S), 1 / 3)


@equation("k", "", EDGE_STIFFENED, _K)
def k_lipped(d_l: float, b: float, R: float, n: float) -> float:
    """Table 2.4.2, for an overall lip d_l up to 0.8 b. Keeping its last value for longer lips is our rule."""
    if d_l / b <= 0.25:
        return min(3.57 * R**n + 0.43, 4.0)
    ratio = d_l / b if d_l / b <= LONGEST_LIP else LONGEST_LIP
    return min((4.82 - 5 * ratio) * R**n + 0.43, 4.0)


@equation("b_e", "mm", EDGE_STIFFENED, _WIDTH)
def b_e_of_lip(R: float, rho: float, b: float) -> float:
    """2.4.2: d_s, the reduced effective width of a lip that is less than adequate."""
    return R * b_e(rho, b)


@equation("k", "", RIBBED, _K)
def k_ribbed(b: float, t: float, I_sp: float, b_p: float, nu: float = NU) -> float:
    """After 2.6: the lower of a plate buckling with its ribs, and of its widest flat b_p buckling between them.

    I_sp is the sum of each rib's second moment of area times sin²(pi c/b), at c from the edge. Leaving out the
    clause's factor for the adjoining walls is our rule: a vanishing rib then gives k = 4.
    """
    with_the_ribs = 2 + 2 * sqrt(1 + 24 * (1 - nu**2) * I_sp / (b * t**3))
    between_the_ribs = K_STIFFENED * max(b / b_p, 1) ** 2
    return min(with_the_ribs, between_the_ribs)


F_1 = Term("f_1", "MPa", GRADIENT, T("Larger stress at its ends", "Tegangan terbesar di ujungnya"))
F_2 = Term("f_2", "MPa", GRADIENT, T("Stress at its other end", "Tegangan di ujung lainnya"))


@equation("psi", "", GRADIENT, T("Stress ratio", "Rasio tegangan"))
def psi(f_1: float, f_2: float) -> float:
    """2.2.3.2, with compression positive and f_1 the larger."""
    return f_2 / f_1


@equation("k", "", GRADIENT, _K)
def k_gradient(psi: float) -> float:
    """2.2.3.2."""
    return 4 + 2 * (1 - psi) ** 3 + 2 * (1 - psi)


@equation("b_c", "mm", GRADIENT, T("Width in compression", "Lebar yang tertekan"))
def b_c(b: float, psi: float) -> float:
    """2.2.3.2."""
    return b / (1 - psi) if psi < 0 else b


@equation("b_e1", "mm", GRADIENT, T("Effective width at the larger stress", "Lebar efektif di sisi tegangan terbesar"))
def b_e1(b_e: float, psi: float) -> float:
    """2.2.3.2."""
    return b_e / (3 - psi)


@equation("b_e2", "mm", GRADIENT, T("Effective width at the smaller stress", "Lebar efektif di sisi tegangan terkecil"))
def b_e2(b_e: float, b_e1: float, psi: float) -> float:
    """2.2.3.2. The flat is whole if b_e1 and b_e2 together reach b_c."""
    return b_e / 2 if psi <= -0.236 else b_e - b_e1


@equation("k", "", OUTSTAND_GRADIENT, _K)
def k_falling_to_the_edge(psi: float) -> float:
    """2.3.2.2, with f_1 at the support. Below psi = -1 it keeps its last value."""
    if psi >= 0:
        return 0.578 / (psi + 0.34)
    return 1.70 - 5 * psi + 17.1 * psi**2 if psi > -1 else 23.8


@equation("k", "", OUTSTAND_GRADIENT, _K)
def k_rising_to_the_edge(psi: float) -> float:
    """2.3.2.2, with f_1 at the free edge. Below psi = -3 it keeps its last value."""
    return 0.57 - 0.21 * psi + 0.07 * psi**2 if psi > -3 else 1.83


_LOST = T("Area that is not effective", "Luas yang tidak efektif")


@equation("A_i", "mm2", None, _LOST)
def A_i(t: float, b: float, b_e: float) -> float:
    """Of a plain flat."""
    return t * (b - b_e)


@equation("A_i", "mm2", RIBBED, _LOST)
def A_i_ribbed(t: float, b: float, b_e: float, b_d: float) -> float:
    """After 2.6: the ribs lose their share too. b_d is the width along them."""
    return t * b_d * (1 - b_e / b)


@equation("A_e", "mm2", None, T("Effective area", "Luas efektif"))
def A_e(A: float, sumA_i: float) -> float:
    """The gross area less what all the flats lose. The corners are fully effective."""
    return A - sumA_i
