"""A member under one set of forces: each capacity that they call on, and clauses 3.3.5 and 3.5. N, mm, MPa."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from tekuk.kit.clause import Clause
from tekuk.kit.equation import Term, shown_as
from tekuk.kit.text import T, Text
from tekuk.kit.working import Working
from tekuk.mechanics import effective
from tekuk.mechanics.bent import Bent, Vector, towards, web_offset
from tekuk.standards.sni7971_2013 import bending, combined, compression, direct, shear, tension
from tekuk.standards.sni7971_2013.buckling import Lengths
from tekuk.standards.sni7971_2013.built_up import Pair, back_to_back
from tekuk.standards.sni7971_2013.capacity import LOWER, Compression, in_compression
from tekuk.standards.sni7971_2013.effective import effective_section
from tekuk.standards.sni7971_2013.flexure import Bending, beam_of, in_bending, lateral_moment
from tekuk.standards.sni7971_2013.strut import Strut
from tekuk.standards.sni7971_2013.unrecorded import UNRECORDED

_ABOUT = T("Bending about {axis}", "Lentur sumbu {axis}")
_ALONG = T("Shear along {axis}", "Geser arah {axis}")
_COMBINED = T("Forces together", "Gabungan gaya")
UNSTABLE = T(
    "The load reaches the Euler load, so the moment grows without limit. The ratio leaves that growth out.",
    "Beban mencapai beban Euler, sehingga momen membesar tanpa batas. Rasio ini belum memuat pembesaran itu.",
)
_E = Term(
    "e",
    "mm",
    combined.OFF_CENTRE,
    T("Eccentricity", "Eksentrisitas"),
    T(
        "From the gross or the effective centroid, whichever gives more.",
        "Dari titik berat bruto atau efektif, mana yang lebih besar.",
    ),
)
_SUMS = T("Summed over both axes.", "Dijumlahkan untuk kedua sumbu.")
_M_S = Term("m_s", "", shear.WITH_BENDING, T("Share of the section's moment", "Rasio momen penampang"), _SUMS)
_V = Term("v", "", shear.WITH_BENDING, T("Share of the shear capacity", "Rasio geser"), _SUMS)
_N_C = shown_as(compression.ratio, symbol="n")
_N_T = shown_as(compression.ratio, symbol="n", names={"phiN_c": "phiN_t"})
_WITH_TENSION = shown_as(combined.interaction, clause=combined.WITH_TENSION, label=combined.WITH_TENSION.title)


class _Axis:
    """The equations of 3.5 in the symbols of one principal axis."""

    def __init__(self, axis: str) -> None:
        names = {"M_u": f"M_u{axis}", "phiM_b": f"phiM_b{axis}", "l_e": f"l_e{axis}", "I": f"I_{axis}"}
        self.M_u = shown_as(combined.with_eccentricity, symbol=names["M_u"])
        self.N_e = shown_as(combined.N_e, names=names)
        self.share = shown_as(combined.share, symbol=f"m_{axis}", clause=bending.MEMBER, names=names)
        self.amplified = shown_as(combined.amplified, symbol=f"m_{axis}", names=names)
        self.share_of_yield = shown_as(combined.share_of_yield, symbol=f"m_{axis}", names=names)


_AXES = {axis: _Axis(axis) for axis in "xy"}


class Forces(NamedTuple):
    """About x and y as drawn. Compression is positive, and positive moments compress +y and +x."""

    N: float = 0.0
    M_x: float = 0.0
    M_y: float = 0.0
    V_x: float = 0.0
    V_y: float = 0.0
    either_sense: bool = False  # the signs of the moments are not known

    @property
    def bends(self) -> bool:
        return bool(self.M_x or self.M_y)

    @property
    def transverse(self) -> bool:
        """Whether there is a moment or a shear."""
        return bool(self.bends or self.V_x or self.V_y)


class Conditions(NamedTuple):
    f_u: float
    method: str = LOWER
    by_the_web: bool = False
    holes: float = 0.0  # their total width in one cross-section
    C_b: float = 1.0  # about x; not used together with compression
    stitches: float | None = None  # the spacing of the screws to a second channel, if 4.1.2 may be used


class Moment(NamedTuple):
    """About a principal axis, in one sense."""

    applied: float
    e: float  # of the axial force
    M_u: float
    capacity: Bending

    @property
    def ratio(self) -> float:
        return self.M_u / self.capacity.phiM_b


class Use(NamedTuple):
    """One limit state. An interaction has a capacity of 1."""

    key: str
    label: Text
    demand: float
    capacity: float
    unit: str
    clause: Clause
    note: Text | None = None

    @property
    def ratio(self) -> float:
        return self.demand / self.capacity


class Assessment(NamedTuple):
    pair: Pair | None
    compression: Compression | None
    tension: tension.Tension | None
    senses: list[Moment]  # every axis and sense that has a moment
    moments: dict[str, Moment]  # the worse sense about each axis
    shears: dict[str, shear.Shear]
    uses: list[Use]  # all but concentric compression
    ratio: float
    working: Working  # of the forces together


def assess(strut: Strut, lengths: Lengths, forces: Forces, conditions: Conditions, *, steps: bool = True) -> Assessment:
    """Sections 3 and 7. With no force at all, the capacity in compression is still found."""
    N = forces.N
    pair = column = tie = None
    if N > 0 or not (N or forces.transverse):
        pair = back_to_back(strut, lengths, s=conditions.stitches) if conditions.stitches else None
        gross, own = (pair.gross, pair.lengths) if pair else (None, lengths)
        column = in_compression(strut, own, conditions.method, steps=steps, gross=gross)
    elif N < 0:
        tie = tension.in_tension(strut, f_u=conditions.f_u, holes=conditions.holes, by_the_web=conditions.by_the_web)

    # The eccentricities of two channels that act as one cancel.
    offsets = _offsets(strut, column, conditions) if column and N > 0 and not (pair and pair.gross) else []
    senses = list(_moments(strut, lengths, forces, offsets, conditions, steps))
    moments = {each.capacity.beam.axis: each for each in sorted(senses, key=lambda each: each.ratio)}
    moments = dict(sorted(moments.items()))
    V = {axis: abs(force) for axis, force in (("y", forces.V_y), ("x", forces.V_x)) if force}
    shears = {axis: shear.in_shear(strut, axis) for axis in V}

    working = Working() if steps else UNRECORDED
    working.heading(_COMBINED)
    uses = [Use("tension", tension.TENSION.title, -N, tie.phiN_t, "kN", tension.TENSION)] if tie else []
    for axis, moment in moments.items():
        if moment.e:
            working.apply(_AXES[axis].M_u, M=moment.applied, N_u=N, e=working.state(_E, moment.e))
        label, capacity = _ABOUT(axis=axis), moment.capacity
        uses.append(Use(f"bending_{axis}", label, moment.M_u, capacity.phiM_b, "kN.m", bending.MEMBER, capacity.mode))
    for axis, each in shears.items():
        uses.append(Use(f"shear_{axis}", _ALONG(axis=axis), V[axis], each.phiV_v, "kN", shear.SHEAR))
    if moments and column:
        uses.append(_with_compression(working, strut.steel.E, N, column, moments))
    elif moments:
        uses += _without_compression(working, -N, tie, moments)
    if moments and shears:
        m_s = sum(max(m.M_u / m.capacity.phiM_s for m in senses if m.capacity.beam.axis == axis) for axis in moments)
        v = sum(V[axis] / each.phiV_v for axis, each in shears.items())
        ratio = working.apply(shear.with_bending, m_s=working.state(_M_S, m_s), v=working.state(_V, v))
        uses.append(_interaction("bending_shear", shear.WITH_BENDING, ratio))
    ratio = max([N / column.phiN_c if column else 0.0, *(use.ratio for use in uses)])
    return Assessment(pair, column, tie, senses, moments, shears, uses, ratio, working)


def _interaction(key: str, clause: Clause, ratio: float, note: Text | None = None) -> Use:
    return Use(key, clause.title, ratio, 1.0, "", clause, note)


def _offsets(strut: Strut, column: Compression, conditions: Conditions) -> list[Vector]:
    """From each centroid to the load. The shift grows with the load, so it is never counted on as a relief."""
    read = [(strut.outline, column.at_f_n, 1.0)]
    for other, w in strut.other_readings:
        at_f_n = effective_section(other.outline, E=strut.steel.E, f=column.buckling.f_n, stress=None)
        read.append((other.outline, at_f_n, w))
    offsets = []
    for outline, at_f_n, w in read:
        x, y = web_offset(outline) if conditions.by_the_web else (0.0, 0.0)
        shift_x, shift_y = effective.centroid_shift(outline, at_f_n.flats).tolist()
        offsets += [(w * x, w * y), (w * (x - shift_x), w * (y - shift_y))]
    return offsets


def _moments(
    strut: Strut, lengths: Lengths, forces: Forces, offsets: list[Vector], conditions: Conditions, steps: bool
) -> Iterator[Moment]:
    """A moment and an eccentricity that oppose each other are each taken alone: they need not peak at one place."""
    for axis in "xy":
        x, y = towards(strut.gross, axis)
        C_b = conditions.C_b if axis == "x" and forces.N <= 0 and not strut.gross.angle else 1.0
        for sense in (1, -1):
            e = max((sense * (x * e_x + y * e_y) for e_x, e_y in offsets), default=0.0)
            e = e if e > strut.profile.size / 1e4 else 0.0
            if not forces.either_sense:
                applied = max(sense * (x * forces.M_y + y * forces.M_x), 0.0)
            else:
                applied = abs(x * forces.M_y) + abs(y * forces.M_x)
            if applied or e:
                capacity = in_bending(beam_of(strut, axis, sense), lengths, conditions.method, C_b=C_b, steps=steps)
                yield Moment(applied, e, combined.with_eccentricity(applied, forces.N, e), capacity)


def _with_compression(working: Working, E: float, N: float, column: Compression, moments: dict[str, Moment]) -> Use:
    n = working.apply(_N_C, N, column.phiN_c)
    gross, lengths = column.buckling.gross, column.buckling.lengths
    m, note = {"x": 0.0, "y": 0.0}, None
    for axis, moment in moments.items():
        of, phiM_b = _AXES[axis], moment.capacity.phiM_b
        I, l_e = (gross.I1, lengths.x) if axis == "x" else (gross.I2, lengths.y)
        N_e = working.apply(of.N_e, E=E, I=I, l_e=l_e) if n > combined.SMALL else None
        if N_e and N_e > N:
            m[axis] = working.apply(of.amplified, M_u=moment.M_u, phiM_b=phiM_b, N_u=N, N_e=N_e)
        else:
            m[axis] = working.apply(of.share, M_u=moment.M_u, phiM_b=phiM_b)
            note = UNSTABLE if N_e else note
    ratio = working.apply(shown_as(combined.interaction, note=note), n=n, m_x=m["x"], m_y=m["y"])
    return _interaction("combined", compression.WITH_BENDING, ratio, note)


def _without_compression(
    working: Working, N_u: float, tie: tension.Tension | None, moments: dict[str, Moment]
) -> Iterator[Use]:
    """3.5.2 would let tension relieve the compressed side. It may be absent, so it does not."""
    m = {axis: working.apply(_AXES[axis].share, each.M_u, each.capacity.phiM_b) for axis, each in moments.items()}
    if len(m) == 2:
        yield _interaction("both_axes", combined.BOTH_AXES, working.apply(combined.both_axes, m_x=m["x"], m_y=m["y"]))
    if tie:
        n = working.apply(_N_T, N_u, tie.phiN_t)
        for axis, moment in moments.items():
            m[axis] = working.apply(_AXES[axis].share_of_yield, M_u=moment.M_u, M_y=moment.capacity.beam.M_y)
        ratio = working.apply(_WITH_TENSION, n=n, m_x=m.get("x", 0.0), m_y=m.get("y", 0.0))
        yield _interaction("combined", combined.WITH_TENSION, ratio)


def surely_fails(strut: Strut, every: Iterable[tuple[Lengths, Forces]]) -> bool:
    """A quick sieve for a search: with C_b = 1, neither method gives more in bending than M_be, within 1 %."""
    bent = {(axis, sense): Bent(strut.outline, axis, sense) for axis in "xy" for sense in (1, -1)}

    def least_share(axis: str, lengths: Lengths, forces: Forces) -> float:
        x, y = towards(strut.gross, axis)
        M = x * forces.M_y + y * forces.M_x
        section = bent[axis, 1 if M > 0 else -1]
        M_y = bending.M_y(bending.Z_f(section.I, section.c), strut.steel.f_y)
        M_o = lateral_moment(strut, axis, section.beta, lengths)
        return combined.share(abs(M), bending.PHI_MEMBER * 1.01 * direct.M_be(M_y, M_o))

    return any(least_share("x", *each) + least_share("y", *each) > 1 for each in every)
