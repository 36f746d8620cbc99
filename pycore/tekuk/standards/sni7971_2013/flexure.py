"""Capacity in bending about a principal axis, by effective widths (3.3) and by the Direct Strength Method (7.2.2)."""

from dataclasses import replace
from functools import cached_property, lru_cache
from typing import NamedTuple

from tekuk.kit.equation import Term, shown_as
from tekuk.kit.text import T, Text
from tekuk.kit.working import Working
from tekuk.mechanics.bent import Bent, alike_both_ways, web_of
from tekuk.mechanics.signature import Plane
from tekuk.standards.sni7971_2013 import appendix_d, bending, compression, direct, limits, widths
from tekuk.standards.sni7971_2013.buckling import AXES, Lengths, principal_lengths
from tekuk.standards.sni7971_2013.capacity import DIRECT, DISTORTIONAL, LOCAL, LOWER, WIDTHS, WITH_LOCAL, YIELD, choose
from tekuk.standards.sni7971_2013.effective_bent import effective_in_bending
from tekuk.standards.sni7971_2013.own import readings
from tekuk.standards.sni7971_2013.own.signature import ElasticBuckling, elastic_buckling
from tekuk.standards.sni7971_2013.strut import Strut
from tekuk.standards.sni7971_2013.unrecorded import UNRECORDED

LATERAL = bending.LATERAL.title
_NAME = T("Bending about {axis}, {side} compressed", "Lentur sumbu {axis}, sisi {side} tertekan")
_ELASTIC = T("{name}: elastic buckling", "{name}: tekuk elastis")
_LATERAL = T("{name}: lateral buckling", "{name}: tekuk torsi lateral")
_AT = T("Effective section at {stress}, about {axis}", "Penampang efektif pada {stress}, sumbu {axis}")
_BY_WIDTHS = T("{name}: effective widths", "{name}: lebar efektif")
_DIRECT = T("{name}: direct strength", "{name}: kekuatan langsung")
_DESIGN = T("Moment capacity, {axis}", "Kapasitas momen {axis}")
_SYMBOLS = {WIDTHS: "phiM_ewm", DIRECT: "phiM_dsm"}
PHI_M_B = {axis: Term(f"phiM_b{axis}", "kN.m", None, _DESIGN(axis=axis)) for axis in "xy"}
OTHER = {"x": "y", "y": "x"}
_M_O = {axis: shown_as(bending.M_o, names={"f_o": f"f_o{OTHER[axis]}"}) for axis in "xy"}
_M_O_MONO = {axis: shown_as(bending.M_o_monosymmetric, names={"f_o": f"f_o{OTHER[axis]}"}) for axis in "xy"}


class Beam:
    """A section bent one way, with all that holds at any length. A positive sense compresses +y or +x."""

    def __init__(self, strut: Strut, axis: str, sense: int) -> None:
        self.strut, self.axis, self.sense = strut, axis, sense
        self.name = _NAME(axis=axis, side=("+" if sense > 0 else "−") + OTHER[axis])
        outline, steel = strut.outline, strut.steel
        self.bent = bent = Bent(outline, axis, sense)
        self.elastic = self._buckling(-1 if sense < 0 and alike_both_ways(outline, axis) else 1)

        self.working = working = Working()
        working.heading(_ELASTIC(name=self.name))
        self.Z_f = working.apply(bending.Z_f, I=bent.I, c=bent.c)
        self.M_y = working.apply(bending.M_y, Z_f=self.Z_f, f_y=steel.f_y)
        working.include(self.elastic.working)
        self.M_ol = working.apply(bending.M_ol, self.Z_f, self.elastic.f_ol)
        self.M_od = working.apply(bending.M_od, self.Z_f, self.elastic.f_od) if self.elastic.f_od else None
        title = _AT(stress="fy", axis=axis)
        self.at_yield = effective_in_bending(outline, bent, E=steel.E, f=steel.f_y, title=title)
        working.include(self.at_yield.working)
        self.M_s = working.apply(bending.M_s, Z_e=self.at_yield.Z_e, f_y=steel.f_y)

        main, web = outline.main, web_of(outline)
        rise = abs(bent.spans[web].end - bent.spans[web].start)
        across = rise > 0.99 * main.flats[web]
        self.prequalification = limits.prequalification_in_bending(
            outline, E=steel.E, f_y=steel.f_y, across_the_web=across
        )
        self.why_no_widths = limits.why_no_widths(outline, f_y=steel.f_y, f_od=None)
        if not self.why_no_widths and across and main.flats[web] / main.t[web] > widths.MOST_WEB:
            self.why_no_widths = limits.deep_web(main.flats[web] / main.t[web])
        tips = () if main.closed else (bent.spans[0].start, bent.spans[-1].end)
        free_edge_on_top = any(tip > bent.top - main.t[0] for tip in tips)
        self.phi_s = bending.PHI_UNSTIFFENED if free_edge_on_top else bending.PHI_STIFFENED
        self.web_restrains = True
        if across and outline.kind in ("lipped_channel", "lipped_z"):
            d_l, b_f, b_w = main.sharp.widths[:3].tolist()
            self.web_restrains = appendix_d.in_bending(E=steel.E, b_w=b_w, b_f=b_f, d_l=d_l, t=main.t[0]).web_restrains

    def _buckling(self, sign: int) -> ElasticBuckling:
        x, y = (sign * self.bent.direction / self.bent.c).round(12).tolist()
        return elastic_buckling(self.strut.profile, self.strut.steel.E, Plane(0.0, x, y), self.strut.leeway)

    @cached_property
    def as_loaded(self) -> ElasticBuckling:
        """`elastic` may be that of the mirror image, which has the same stresses and not the same modes."""
        return self._buckling(1)


beam_of = lru_cache(maxsize=80)(Beam)


class _ByMethod(NamedTuple):
    phiM: float
    phiM_s: float
    mode: Text


class Bending(NamedTuple):
    beam: Beam
    phiM_b: float
    phiM_s: float  # of the section alone, for use with shear
    C_b: float  # as used
    M_o: float
    by: dict[str, float]  # the design capacity by each method
    method: str  # the one that governs
    mode: Text
    basis: Text
    read_otherwise: float | None  # phiM_b, if another reading of the drawing gives it
    working: Working


@lru_cache(maxsize=16)  # the combinations on a purlin share their capacities
def in_bending(beam: Beam, lengths: Lengths, method: str = LOWER, *, C_b: float = 1.0, steps: bool = True) -> Bending:
    """3.3.1 and 7.2.2. C_b counts only about an axis of symmetry."""
    working = Working() if steps else UNRECORDED
    working.include(beam.working)
    working.heading(_LATERAL(name=beam.name))
    C_b = 1.0 if beam.bent.beta else C_b
    M_o = lateral_moment(beam.strut, beam.axis, beam.bent.beta, lengths, C_b, working)
    by = {WIDTHS: _by_effective_width(working, beam, M_o), DIRECT: _by_direct_strength(working, beam, M_o)}
    capacities = {name: each.phiM for name, each in by.items()}
    methods, basis = choose(method, capacities, beam.why_no_widths)
    lower = min(methods, key=capacities.__getitem__)
    others = [
        (in_bending(beam_of(each, beam.axis, beam.sense), lengths, method, C_b=C_b, steps=False), w)
        for each, w in beam.strut.other_readings
    ]
    counted = {_SYMBOLS[name]: capacities[name] for name in methods}
    if weaker := readings.weaker(working, "kN.m", capacities[lower], [(each.phiM_b, w) for each, w in others]):
        counted[readings.SYMBOL] = weaker
    phiM_b = working.least(replace(PHI_M_B[beam.axis], note=basis), counted)
    phiM_s = min([*(by[name].phiM_s for name in methods), *(readings.counted(each.phiM_s, w) for each, w in others)])
    return Bending(beam, phiM_b, phiM_s, C_b, M_o, capacities, lower, by[lower].mode, basis, weaker, working)


def lateral_moment(
    strut: Strut, axis: str, beta: float, lengths: Lengths, C_b: float = 1.0, working: Working = UNRECORDED
) -> float:
    """3.3.3.2: M_o, for lengths about x and y as drawn."""
    gross, steel = strut.gross, strut.steel
    lengths = principal_lengths(gross, lengths)
    l_e, r = (lengths.y, gross.r2) if axis == "x" else (lengths.x, gross.r1)
    f_o = working.apply(AXES[OTHER[axis]].f_o, E=steel.E, l_e=l_e, r=r)
    f_oz = working.apply(
        compression.f_oz, G=steel.G, J=gross.J, E=steel.E, I_w=gross.Iw, l_ez=lengths.z, A=gross.A, r_o=gross.r0
    )
    if not beta:
        return working.apply(_M_O[axis], C_b=C_b, A=gross.A, r_o=gross.r0, f_o=f_o, f_oz=f_oz)
    working.state(bending.BETA, beta)
    return working.apply(_M_O_MONO[axis], A=gross.A, r_o=gross.r0, f_o=f_o, f_oz=f_oz, beta=beta)


def _by_effective_width(working: Working, beam: Beam, M_o: float) -> _ByMethod:
    outline, steel = beam.strut.outline, beam.strut.steel
    lambda_b = working.apply(bending.lambda_b, M_y=beam.M_y, M_o=M_o)
    M_c = working.apply(bending.M_c, M_y=beam.M_y, lambda_b=lambda_b)
    f_c = working.apply(bending.f_c, M_c=M_c, Z_f=beam.Z_f)
    at_f_c = beam.at_yield
    if M_c < beam.M_y:
        title = None if working is UNRECORDED else _AT(stress="fc", axis=beam.axis)
        at_f_c = effective_in_bending(outline, beam.bent, E=steel.E, f=f_c, title=title)
        working.include(at_f_c.working)

    working.heading(_BY_WIDTHS(name=beam.name))
    M_b = working.apply(bending.M_b, Z_c=at_f_c.Z_e, f_c=f_c)
    M_d = None
    if beam.M_od and not outline.drawn.closed:
        M_d = working.apply(bending.M_d, beam.M_y, working.apply(bending.lambda_d, beam.M_y, beam.M_od))
        if not beam.web_restrains:
            Z_c = effective_in_bending(outline, beam.bent, E=steel.E, f=M_d / beam.Z_f).Z_e
            M_d = working.apply(bending.M_d_reduced, M_d=M_d, Z_c=Z_c, Z_f=beam.Z_f)
    phi_s = working.state(bending.PHI_S, beam.phi_s)
    phi_b = working.state(bending.PHI_B, bending.PHI_MEMBER)
    phiM = working.apply(bending.phiM, phi_s=phi_s, M_s=beam.M_s, phi_b=phi_b, M_b=M_b, M_d=M_d)
    mode = _mode(lateral=M_c < beam.M_y, local=M_b < 0.999 * M_c, distorts=M_d is not None and M_d < M_b)
    return _ByMethod(phiM, phi_s * beam.M_s, mode)


def _by_direct_strength(working: Working, beam: Beam, M_o: float) -> _ByMethod:
    working.heading(_DIRECT(name=beam.name))
    M_be = working.apply(direct.M_be, M_y=beam.M_y, M_o=M_o)
    M_bl = working.apply(direct.M_bl, M_be, beam.M_ol)
    M_bd = working.apply(direct.M_bd, M_y=beam.M_y, M_od=beam.M_od) if beam.M_od else None
    working.include(beam.prequalification.working)
    phi = beam.prequalification.phi
    phiM = working.apply(direct.phiM, phi_b=phi, M_be=M_be, M_bl=M_bl, M_bd=M_bd)
    braced = direct.phiM(phi, M_be=beam.M_y, M_bl=direct.M_bl(beam.M_y, beam.M_ol), M_bd=M_bd)
    mode = _mode(lateral=M_be < beam.M_y, local=M_bl < M_be, distorts=M_bd is not None and M_bd < M_bl)
    return _ByMethod(phiM, braced, mode)


def _mode(*, lateral: bool, local: bool, distorts: bool) -> Text:
    if distorts:
        return DISTORTIONAL
    if lateral:
        return WITH_LOCAL(mode=LATERAL) if local else LATERAL
    return LOCAL if local else YIELD
