"""Clauses 3.3.4 and 3.3.5: shear in webs with no stiffeners. N, mm, MPa."""

from math import sqrt
from typing import NamedTuple

from tekuk.kit.clause import Clause
from tekuk.kit.equation import Term, equation, shown_as
from tekuk.kit.text import T
from tekuk.kit.working import Working
from tekuk.mechanics.folded import lips_of_flanges
from tekuk.standards.sni7971_2013 import NAME
from tekuk.standards.sni7971_2013.effective import wall_names
from tekuk.standards.sni7971_2013.own import readings
from tekuk.standards.sni7971_2013.strut import Strut

SHEAR = Clause(NAME, "3.3.4", T("Shear", "Geser"))
WITH_BENDING = Clause(NAME, "3.3.5", T("Bending with shear", "Kombinasi lentur dan geser"))

PHI_V = 0.90
K_WEB = 5.34
K_OUTSTAND = 1.2  # ours, as for the leg of an angle in SNI 1729

_HEADING = T("Shear along {axis}", "Geser arah {axis}")
_WALL = T("Shear capacity: {wall}", "Kapasitas geser: {wall}")
_WHOLE = Term(
    "V_v",
    "kN",
    SHEAR,
    T("Nominal shear capacity", "Kapasitas geser nominal"),
    T(
        "Each wall counts by the square of its cosine to the force, a plain flange only in place of a web, and a lip"
        " never. This rule is Tekuk's own.",
        "Tiap dinding dihitung menurut kuadrat kosinusnya terhadap gaya; sayap polos hanya sebagai pengganti"
        " badan, dan lip tidak dihitung. Aturan ini dari Tekuk sendiri.",
    ),
    tex=r"V_v = \sum V_w \cos^2\theta",
)


@equation("V_w", "kN", SHEAR, _WALL)
def V_w(d_1: float, t: float, k_v: float, E: float, f_y: float) -> float:
    """3.3.4, for one web of flat depth d_1."""
    limit = sqrt(E * k_v / f_y)
    if d_1 / t <= limit:
        return 0.64 * f_y * d_1 * t
    if d_1 / t <= 1.415 * limit:
        return 0.64 * t**2 * sqrt(E * k_v * f_y)
    return 0.905 * E * k_v * t**3 / d_1


@equation("phiV_v", "kN", SHEAR, T("Design shear capacity", "Kapasitas geser desain"))
def phiV(V_v: float) -> float:
    """3.3.4."""
    return PHI_V * V_v


@equation("ratio", "", WITH_BENDING, WITH_BENDING.title)
def with_bending(m_s: float, v: float) -> float:
    """3.3.5, as its square root: m_s and v are the shares of the section's moment and shear capacities."""
    return sqrt(m_s**2 + v**2)


class Shear(NamedTuple):
    V_v: float
    phiV_v: float
    web_ratio: float  # the largest d1/t of the walls that carry most of it
    working: Working


def in_shear(strut: Strut, along: str) -> Shear:
    """3.3.4, for a force along "x" or "y" as drawn."""
    main, steel = strut.outline.main, strut.steel
    shares = ((main.sharp.spans[:, "xy".index(along)] / main.sharp.widths) ** 2).tolist()
    lips = lips_of_flanges(main).values()

    def of_walls(outstands: bool) -> Shear:
        working, V_v, ratio = Working(), 0.0, 0.0
        working.heading(_HEADING(axis=along))
        k_v = K_OUTSTAND if outstands else K_WEB
        for wall, name in enumerate(wall_names(strut.outline)):
            if main.is_outstand(wall) == outstands and wall not in lips and shares[wall] > 1e-9:
                d_1, t = main.flats[wall], main.t[wall]
                one = shown_as(V_w, label=_WALL(wall=name))
                V_v += shares[wall] * working.apply(one, d_1=d_1, t=t, k_v=k_v, E=steel.E, f_y=steel.f_y)
                ratio = max(ratio, d_1 / t if shares[wall] > 0.25 else 0.0)
        return Shear(V_v, working.apply(phiV, working.state(_WHOLE, V_v)), ratio, working)

    own = max(of_walls(False), of_walls(True), key=lambda shear: shear.V_v)
    others = [(in_shear(each, along).phiV_v, w) for each, w in strut.other_readings]
    return own._replace(phiV_v=readings.weaker(own.working, "kN", own.phiV_v, others) or own.phiV_v)
