"""A flexural strength from the exact elastic buckling load, with no use of Cb. This rule is ours, and in no standard.

As in Eurocode 3's general method, the most used section sets the slenderness of the whole beam. The edition's curve for
Cb = 1 is entered at the length that has that slenderness. N, mm and MPa.
"""

from math import inf, sqrt
from typing import NamedTuple

from tekuk.kit.equation import Term, equation
from tekuk.kit.text import T
from tekuk.kit.working import Working
from tekuk.mechanics.beam.buckling import Rigidity, equivalent_length
from tekuk.standards import en1993_1_1
from tekuk.standards.sni1729.flexure import Flexure
from tekuk.standards.sni1729.method import Method
from tekuk.standards.theory.beam import CRITICAL_FACTOR, CRITICAL_MOMENT

_GAIN = T("Gain over uniform moment", "Kenaikan terhadap momen seragam")
_ALPHA_CR = Term("alpha_cr", "", None, CRITICAL_FACTOR)
_M_0 = Term("M_0", "kN.m", None, T("Strength with no lateral buckling", "Kuat lentur tanpa tekuk lateral"))
_ALPHA_0 = Term(
    "alpha_0", "", None, T("Load factor at which a section reaches it", "Faktor beban saat suatu penampang mencapainya")
)
_L_E = Term("L_e", "mm", None, T("Equivalent length", "Panjang ekuivalen"), tex=r"M_{ocr}(L_e) = M_e")
_ON_THE_CURVE = T("Mn for Lb = Le and Cb = 1.", "Mn untuk Lb = Le dan Cb = 1.")
_M_L = Term("M_L", "kN.m", None, T("Nominal strength at that length", "Kuat nominal pada panjang itu"), _ON_THE_CURVE)
_M_OCR = Term(
    "M_ocr",
    "kN.m",
    None,
    T("Critical uniform moment of the whole beam", "Momen kritis balok utuh akibat momen seragam"),
)
_NO_GAIN = Term("C_1", "", None, _GAIN)
_HEIGHT = T("Factor for the loads' height", "Faktor tinggi beban")
_NO_LOSS = Term("k_h", "", None, _HEIGHT)
_ETA = Term(
    "eta",
    "",
    None,
    T("Share of the critical load left by the loads' height", "Sisa beban kritis akibat tinggi beban"),
    T(
        "Against the same loads at the shear centre, or at a flange that is held all along.",
        "Terhadap beban yang sama di pusat geser, atau di sayap yang dikekang menerus.",
    ),
)
_MU = Term(
    "mu",
    "",
    None,
    T("Span moment over the largest moment", "Momen lapangan dibagi momen terbesar"),
    T("Sagging for downward loads, hogging for upward ones.", "Positif untuk beban ke bawah, negatif untuk ke atas."),
)


class HighLoads(NamedTuple):
    """Loads of one direction that tip the section over. Both shares run from 0 to 1."""

    eta: float = 1.0  # the critical load, over that if they did not
    mu: float = 0.0  # the largest moment that bends the beam their way, over the largest of all

    @property
    def harm(self) -> float:
        return tipping(self.eta, self.mu)


@equation("lambda_LT", "", None, T("Slenderness", "Kelangsingan"))
def slenderness(alpha_0: float, alpha_cr: float) -> float:
    """From the load factors at which a section reaches its strength, and at which the beam buckles."""
    return sqrt(alpha_0 / alpha_cr)


@equation("M_e", "kN.m", None, CRITICAL_MOMENT)
def Me(M_0: float, lambda_LT: float) -> float:
    """The critical moment that gives this flange the slenderness of the whole beam."""
    return M_0 / lambda_LT**2


@equation("C_1", "", None, _GAIN)
def C1(alpha_cr: float, M_f: float, M_ocr: float) -> float:
    """Never a loss, which is in the slenderness already."""
    return max(alpha_cr * M_f / M_ocr, 1)


@equation("tau", "", None, T("Effect of the loads' height", "Pengaruh tinggi beban"))
def tipping(eta: float, mu: float) -> float:
    """It counts as far as the span that twists is also the part of the beam that yields."""
    return (1 - eta) ** 2 * mu


@equation("k_h", "", None, _HEIGHT)
def height_factor(tau: float, lambda_LT: float) -> float:
    """A high load tips the section over as a load does a column, so a bow grows sooner than under uniform moment.

    That costs most near Lr, where the curve allows nothing for a bow, and nothing in a stocky or a very slender beam.
    The parabola is that of f, moved to Lr. The 0.3 bounds the results of the nonlinear model.
    """
    return min(1 - 0.3 * tau * (1 - 2 * (lambda_LT - 1.2) ** 2), 1)


@equation("M_n_e", "kN.m", None, T("Nominal strength from the exact Mcr", "Kuat nominal dari Mcr eksak"))
def Mn(M_L: float, f: float, k_h: float, M_0: float, M_e: float) -> float:
    """No more than the section's strength, or the elastic critical moment."""
    return min(k_h * M_L / f, k_h * M_e, M_0)


class ExactStrength(NamedTuple):
    M_n: float
    working: Working


def strength(
    flexure: Flexure, rigidity: Rigidity, *, M_f: float, alpha_cr: float, alpha_0: float, M_ocr: float, high: HighLoads
) -> ExactStrength:
    """Of the flange that `M_f` compresses.

    `M_ocr` would buckle the beam, held as it is, if it acted all along; it is infinite where no gain may be taken.
    """
    work = Working()
    work.state(_ALPHA_CR, alpha_cr)
    M_0 = work.state(_M_0, flexure.section_strength.M_n)
    work.state(_ALPHA_0, alpha_0)
    lambda_LT = work.apply(slenderness, alpha_0=alpha_0, alpha_cr=alpha_cr)
    M_e = work.apply(Me, M_0=M_0, lambda_LT=lambda_LT)
    L_e = work.state(_L_E, equivalent_length(rigidity, M_e))
    M_L = work.state(_M_L, flexure.Mn(L_e, C_b=1.0))
    if M_ocr == inf:
        C_1 = work.state(_NO_GAIN, 1.0)
    else:
        work.state(_M_OCR, M_ocr)
        C_1 = work.apply(C1, alpha_cr=alpha_cr, M_f=M_f, M_ocr=M_ocr)
    f = work.apply(en1993_1_1.f, C_1=C_1, lambda_LT=lambda_LT)
    k_h = _for_height(work, high, lambda_LT) if high.harm else work.state(_NO_LOSS, 1.0)
    return ExactStrength(work.apply(Mn, M_L=M_L, f=f, k_h=k_h, M_0=M_0, M_e=M_e), work)


def _for_height(work: Working, high: HighLoads, lambda_LT: float) -> float:
    tau = work.apply(tipping, eta=work.state(_ETA, high.eta), mu=work.state(_MU, high.mu))
    return work.apply(height_factor, tau=tau, lambda_LT=lambda_LT)


def least_critical_factor(method: Method) -> float:
    """The beam may not buckle elastically under its loads. ASD's count 1.5 times, which is phi times Omega."""
    return 1.0 if method.factored else 1.5
