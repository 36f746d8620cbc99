"""Setiyono's method for a box of two nested channels, bending about the axis parallel to its single walls. N, mm, MPa.

Two single walls are W_w wide outside and W_f apart; two double walls join them and are fully effective. The paper's
equations 6 and 7 are read as the parabola and Euler curve that reproduce its table. A chart gives arrays for `Values`.
"""

from math import pi, sqrt
from typing import NamedTuple

import numpy as np

from tekuk.kit.clause import Clause
from tekuk.kit.equation import Term, equation, shown_as
from tekuk.kit.text import T
from tekuk.kit.working import Working
from tekuk.mechanics import NotConverged
from tekuk.standards import bs5950_5
from tekuk.standards.bs5950_5 import Values
from tekuk.standards.sni7971_2013 import widths

NAME = "Setiyono"
WINTER = Clause(NAME, "(1), (2)", T("Winter's effective width", "Lebar efektif Winter"))
COLUMN = Clause(NAME, "(6) - (8)", T("Column curve of the effective section", "Kurva kolom penampang efektif"))

K = 4.0
WIDTH_RULES = {"winter": "Winter", "bs": "BS 5950-5"}
TESTED_WIDTHS, TESTED_SLENDERNESS = (60, 156), 138.2  # W_w/t, and the largest L/r_y

_HEADING = T("Setiyono's method, effective width by {name}", "Metode Setiyono, lebar efektif menurut {name}")
_STRENGTH = T("Mean stress at failure, {method}", "Tegangan rata-rata saat runtuh, {method}")
_ITERATED = T(
    "Found by iteration: the steps below give it back.",
    "Diperoleh dengan iterasi: langkah di bawah menghasilkannya kembali.",
)
EDGE_STRESS = Term("f", "MPa", None, T("Edge stress", "Tegangan tepi"), _ITERATED)


@equation("w", "mm", None, T("Flat width of a single wall", "Lebar datar dinding tunggal"))
def flat_width(W_w: Values, t: float) -> Values:
    """The width that gives the paper's table."""
    return W_w - 2 * t


@equation("w_e", "mm", WINTER, T("Effective width", "Lebar efektif"))
def winter_width(w: Values, f: Values, sigma_cr: Values) -> Values:
    """Equation 1, at the edge stress f."""
    lambda_ = np.sqrt(f / sigma_cr)
    return np.where(lambda_ > widths.FULLY_EFFECTIVE, w * np.minimum(widths.winter(lambda_), 1.0), w)


# Equation 2
sigma_cr = shown_as(widths.f_cr, symbol="sigma_cr", clause=WINTER, names={"k": "K", "b": "w"})

# Equation 3
p_cr = shown_as(bs5950_5.p_cr, names={"b": "w"})
bs_width = shown_as(bs5950_5.b_eff, symbol="w_e", names={"b": "w", "f_c": "f"})


@equation("A_e", "mm2", None, T("Effective area", "Luas efektif"))
def area(w_e: Values, W_f: float, t: float) -> Values:
    """With w_e = w, it is the gross area."""
    return 2 * w_e * t + 4 * W_f * t


@equation("I_e", "mm4", None, T("Effective second moment of area", "Momen inersia efektif"))
def inertia(w_e: Values, W_f: float, t: float) -> Values:
    """About y, on the centre lines."""
    return 2 * w_e * t * (W_f / 2) ** 2 + 4 * t * W_f**3 / 12


@equation("lambda_", "", COLUMN, T("Slenderness of the effective section", "Kelangsingan penampang efektif"))
def slenderness(l_ey: Values, I_e: Values, A_e: Values) -> Values:
    """For bending about y."""
    return l_ey / np.sqrt(I_e / A_e)


@equation("C_c", "", COLUMN, T("Transition slenderness", "Kelangsingan peralihan"))
def C_c(E: float, f_y: float) -> float:
    """Equation 7: the slenderness at which the Euler stress is half the yield stress."""
    return pi * sqrt(2 * E / f_y)


@equation("f", "MPa", COLUMN, T("Column buckling stress", "Tegangan tekuk kolom"))
def column_stress(lambda_: Values, C_c: float, E: float, f_y: float) -> Values:
    """A parabola up to C_c, then equation 6."""
    return np.where(lambda_ < C_c, f_y * (1 - lambda_**2 / (2 * C_c**2)), pi**2 * E / lambda_**2)


@equation("sigma_W", "MPa", None, _STRENGTH(method="Winter"))
def mean_stress(f: Values, A_e: Values, A: Values) -> Values:
    """On the gross area."""
    return f * A_e / A


@equation("sigma_P", "MPa", bs5950_5.STRUT, _STRENGTH(method="Perry-Robertson"))
def perry_stress(P_c: float, A: float) -> float:
    """On the gross area."""
    return P_c / A


MEAN_STRESS = {
    "winter": mean_stress,
    "bs": shown_as(mean_stress, symbol="sigma_B", label=_STRENGTH(method="BS 5950-5")),
}


class Box(NamedTuple):
    W_w: Values
    W_f: float
    t: float
    f_y: float
    E: float

    @property
    def w(self) -> Values:
        return flat_width(self.W_w, self.t)

    @property
    def A(self) -> Values:
        return area(self.w, self.W_f, self.t)

    @property
    def I_y(self) -> Values:
        return inertia(self.w, self.W_f, self.t)

    @property
    def r_y(self) -> Values:
        return (self.I_y / self.A) ** 0.5


class Wall(NamedTuple):
    f_cr: Values
    w_e: Values
    working: Working


class Failure(NamedTuple):
    f: Values  # the edge stress
    wall: Wall
    A_e: Values
    sigma: Values  # the mean stress on the gross area
    working: Working


def within_the_tests(box: Box, l_ey: float) -> bool:
    """Whether one box is like those that the paper tested."""
    low, high = TESTED_WIDTHS
    W_w = float(box.W_w)
    return low <= W_w / box.t <= high and W_w > box.W_f and l_ey / float(box.r_y) <= TESTED_SLENDERNESS + 1e-6


def single_wall(box: Box, rule: str, f: Values) -> Wall:
    """Equations 1 to 3: a single wall at the edge stress f, by one of WIDTH_RULES."""
    working = Working()
    w = working.apply(flat_width, W_w=box.W_w, t=box.t)
    if rule == "winter":
        f_cr = working.apply(sigma_cr, k=K, E=box.E, b=w, t=box.t)
        return Wall(f_cr, working.apply(winter_width, w=w, f=f, sigma_cr=f_cr), working)
    f_cr = working.apply(p_cr, E=box.E, K=K, b=w, t=box.t)
    return Wall(f_cr, working.apply(bs_width, b=w, f_c=f, p_cr=f_cr), working)


def failure(box: Box, rule: str, l_ey: Values) -> Failure:
    """The edge stress f at which the section that is effective at f buckles at f, by one of WIDTH_RULES.

    Each pass at least halves the error in log f, since the radius of gyration changes so little with f.
    """
    f: Values = box.f_y
    converged = False
    for _ in range(100):
        working = Working()
        working.heading(_HEADING(name=WIDTH_RULES[rule]))
        working.state(EDGE_STRESS, f)
        wall = single_wall(box, rule, f)
        working.include(wall.working)
        A_e = working.apply(area, w_e=wall.w_e, W_f=box.W_f, t=box.t)
        I_e = working.apply(inertia, w_e=wall.w_e, W_f=box.W_f, t=box.t)
        lambda_ = working.apply(slenderness, l_ey=l_ey, I_e=I_e, A_e=A_e)
        transition = working.apply(C_c, E=box.E, f_y=box.f_y)
        buckling = working.apply(column_stress, lambda_=lambda_, C_c=transition, E=box.E, f_y=box.f_y)
        if converged:
            sigma = working.apply(MEAN_STRESS[rule], f=f, A_e=A_e, A=box.A)
            return Failure(f, wall, A_e, sigma, working)
        converged = bool(np.all(np.abs(buckling - f) <= 1e-9 * buckling))
        f = buckling
    raise NotConverged("the edge stress of the box")


class PerryFailure(NamedTuple):
    sigma: float
    working: Working


def perry_failure(box: Box, l_ey: float) -> PerryFailure:
    """One box by BS 5950-5 throughout: its effective width at f_y, and its strut curve."""
    working = Working()
    working.heading(T("BS 5950-5 with its own strut curve", "BS 5950-5 dengan kurva kolomnya sendiri"))
    f_cr = p_cr(E=box.E, K=K, b=box.w, t=box.t)
    w_e = working.apply(shown_as(bs_width, names={"f_c": "f_y"}), b=box.w, f_c=box.f_y, p_cr=f_cr)
    A_e = working.apply(area, w_e=w_e, W_f=box.W_f, t=box.t)
    strut = bs5950_5.strut(A_e=float(A_e), I=float(box.I_y), r=float(box.r_y), L_E=l_ey, E=box.E, f_y=box.f_y)
    working.include(strut.working)
    return PerryFailure(working.apply(perry_stress, P_c=strut.P_c, A=float(box.A)), working)
