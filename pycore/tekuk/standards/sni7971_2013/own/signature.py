"""Our rule for reading the local and the distortional buckling stress off the signature curve. mm, MPa.

Each kind of buckling takes the lowest stress over weight, with the weights of `weights`.
"""

import math
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from tekuk.kit.equation import Term, equation, shown_as
from tekuk.kit.text import Q, T, Text
from tekuk.kit.working import Working
from tekuk.mechanics import Array
from tekuk.mechanics.outline import Outline, outline
from tekuk.mechanics.signature import Mode, Plane, Signature, signature
from tekuk.mechanics.thinwall import Profile
from tekuk.standards.sni7971_2013 import direct, widths
from tekuk.standards.sni7971_2013.effective import k_between_folds
from tekuk.standards.sni7971_2013.own.weights import weigh

SPAN = T(
    "The lowest buckling stress is found at {count} half-wavelengths from {low} to {high}.",
    "Tegangan tekuk terendah dihitung pada {count} setengah gelombang dari {low} sampai {high}.",
)
AT = T("At a half-wavelength of {length}.", "Pada setengah gelombang {length}.")
NO_MINIMUM = T(
    "The signature curve has no minimum, so fol is that of the weakest wall with hinged edges, or the curve at a"
    " half-wavelength equal to the widest wall if that is lower.",
    "Kurva tekuk tidak memiliki minimum, sehingga fol diambil dari dinding terlemah dengan tepi sendi, atau dari kurva"
    " pada setengah gelombang selebar dinding terlebar jika lebih rendah.",
)
BY_RULE = T(
    "The signature curve has no distortional minimum. fod is read off it at {length}, the half-wavelength at which"
    " pure distortion is weakest. Other modes can only lower the curve there.",
    "Kurva tekuk tidak memiliki minimum distorsi. fod dibaca pada {length}, yaitu setengah gelombang tempat distorsi"
    " murni paling lemah. Ragam lain hanya dapat menurunkan kurva di titik itu.",
)
OTHER_POINT = T(
    "Strength takes {counted} for {kind}: {stress} at a half-wavelength of {length}, which counts for it with a share"
    " of {share}. This rule is Tekuk's own, so that capacity does not jump when a minimum appears or changes its kind.",
    "Kekuatan memakai {counted} untuk {kind}: {stress} pada setengah gelombang {length}, yang diperhitungkan dengan"
    " bobot {share}. Aturan ini dari Tekuk sendiri, agar kapasitas tidak melonjak saat minimum muncul atau berganti"
    " jenis.",
)
_MINIMUM = r"\det(K - \sigma K_g) = 0,\quad \partial\sigma/\partial\ell = 0"
_USED = T("Stress for the strength in {kind}", "Tegangan untuk kekuatan {kind}")
_LOCAL, _DISTORTION = T("local buckling", "tekuk lokal"), T("distortion", "tekuk distorsi")

F_OL = Term("f_ol", "MPa", None, T("Local buckling stress", "Tegangan tekuk lokal"))
F_OD = Term("f_od", "MPa", None, T("Distortional buckling stress", "Tegangan tekuk distorsi"))
L_OL = Term("L_ol", "mm", None, T("Local half-wavelength", "Setengah gelombang lokal"))
L_OD = Term("L_od", "mm", None, T("Distortional half-wavelength", "Setengah gelombang distorsi"))


@equation("f_ol", "MPa", None, _USED(kind=_LOCAL))
def f_ol_used(f_o: float, w: float) -> float:
    """The stress f_o of a point of the curve, as it counts with a weight w over 0."""
    return f_o / w


f_od_used = shown_as(f_ol_used, symbol="f_od", label=_USED(kind=_DISTORTION))


class Reading(NamedTuple):
    """A point of the curve, and its weight in one kind of buckling."""

    length: float
    stress: float
    weight: float

    @property
    def counted(self) -> float:
        return f_ol_used(self.stress, self.weight)

    def is_at(self, stress: float, tolerance: float = 1e-9) -> bool:
        return math.isclose(self.counted, stress, rel_tol=tolerance)


class ElasticBuckling(NamedTuple):
    """`local` and `distortional` are the modes to show; the readings give the strength."""

    curve: Signature
    E: float
    f_plate: float  # the weakest wall, were its folds hinges
    f_first: float  # of `local`; without it, what stands for a minimum
    local: Mode | None  # None if the curve has no minimum
    distortional: Mode | None
    by_rule: bool  # `distortional` is where pure distortion is weakest, and not a minimum of the curve
    for_local: Reading
    for_distortion: Reading | None
    doubts: list[Text]  # where our rule gave a stress, and not a clear minimum
    working: Working

    @property
    def f_ol(self) -> float:
        return self.for_local.counted

    @property
    def f_od(self) -> float | None:
        return self.for_distortion.counted if self.for_distortion else None

    @property
    def f_cr(self) -> float:
        """The plate buckling stress in the rule for thin G550: the lower of its two readings, which is the safer."""
        return min(self.f_plate, self.f_ol)

    @property
    def f_second(self) -> float:
        """Of `distortional`."""
        return self.distortional.stress if self.distortional else math.inf

    def mode(self, length: float) -> Mode:
        """`length` must lie within the curve."""
        return _scaled(self.curve.mode(length), self.E)


@lru_cache(maxsize=120)
def elastic_buckling(profile: Profile, E: float, plane: Plane | None = None, leeway: float = 1.0) -> ElasticBuckling:
    """What the standard leaves to a rational analysis: in uniform compression, or at the fibre where `plane` is 1."""
    curve, walls = signature(profile, plane), outline(profile, leeway)
    weights = weigh(curve, walls)
    minima = [_scaled(mode, E) for mode in curve.minima]
    at_pure = [_scaled(curve.mode(length), E) for length in weights.pure_lengths]

    local = _lowest([mode for n, mode in enumerate(minima) if n == 0 or weights.local[n] == 1])
    for_local = _weakest(weights.lengths, E * weights.stresses, weights.local)
    f_plate = _plate_stress(walls, E, plane)
    if local:
        f_first = local.stress
        for_local = for_local or [Reading(local.length, local.stress, 1.0)]
    else:
        # The folds of such a section may be too weak to act as hinges; the curve then lies below the plate's stress.
        widest = float(walls.main.sharp.widths.max())
        f_first = min(f_plate, E * curve.mode(widest).stress)
        if weights.plate:
            for_local.append(Reading(widest, f_first, weights.plate))

    later = _lowest([mode for n, mode in enumerate(minima) if n > 0 and weights.distortional[n] > 0])
    for_distortion = _weakest(weights.lengths, E * weights.stresses, weights.distortional)
    for_distortion += _weakest(
        np.array(weights.pure_lengths), np.array([each.stress for each in at_pure]), weights.pure
    )

    elastic = ElasticBuckling(
        curve=curve,
        E=E,
        f_plate=f_plate,
        f_first=f_first,
        local=local,
        distortional=later or (_lowest(at_pure) if for_distortion else None),
        by_rule=later is None,
        for_local=min(for_local, key=lambda reading: reading.counted),
        for_distortion=min(for_distortion, key=lambda reading: reading.counted, default=None),
        doubts=[],
        working=Working(),
    )
    _explain(elastic)
    return elastic


def _scaled(mode: Mode, E: float) -> Mode:
    return mode._replace(stress=E * mode.stress)


def _lowest(modes: list[Mode]) -> Mode | None:
    return min(modes, key=lambda mode: mode.stress, default=None)


def _weakest(lengths: Array, stresses: Array, weights: Array) -> list[Reading]:
    """The point with the lowest stress over weight, if any has a weight."""
    if not weights.any():
        return []
    n = (weights / stresses).argmax()
    return [Reading(float(lengths[n]), float(stresses[n]), float(weights[n]))]


def _plate_stress(walls: Outline, E: float, plane: Plane | None) -> float:
    """Each wall is taken as evenly compressed by its largest stress."""
    main = walls.main
    sizes = main.sharp.widths.tolist()

    def k(wall: int) -> float:
        if main.is_outstand(wall):
            return widths.K_UNSTIFFENED
        # A lip of next to no depth is no hinge.
        held = min((walls.formed(sizes[lip]) for lip in (wall - 1, wall + 1) if main.is_outstand(lip)), default=1.0)
        return widths.K_UNSTIFFENED + held**2 * (k_between_folds(walls, wall) - widths.K_UNSTIFFENED)

    ends = plane.at(walls.drawn, main.sharp.nodes).tolist() if plane else [1.0] * (len(sizes) + 1)
    return 1 / max(
        max(ends[wall : wall + 2]) / widths.f_cr(k=k(wall), E=E, b=b, t=main.t[wall]) for wall, b in enumerate(sizes)
    )


def _explain(elastic: ElasticBuckling) -> None:
    """Fills its working and its doubts."""
    working, lengths = elastic.working, elastic.curve.lengths

    def minimum(term: Term, mode: Mode) -> None:
        working.state(replace(term, note=AT(length=Q(mode.length, "mm")), tex=_MINIMUM), mode.stress)

    def by_rule(term: Term, stress: float, note: Text) -> None:
        working.state(replace(term, note=note), stress)
        elastic.doubts.append(note)

    def used(term: Term, kind: Text, reading: Reading | None, shown: float) -> None:
        if reading is None or reading.is_at(shown):
            return
        note = OTHER_POINT(
            counted=Q(reading.counted, "MPa"),
            kind=kind,
            stress=Q(reading.stress, "MPa"),
            length=Q(reading.length, "mm"),
            share=reading.weight,
        )
        counted = shown_as(f_ol_used, symbol=term.symbol, label=_USED(kind=kind), note=note)
        working.apply(counted, f_o=reading.stress, w=reading.weight)
        if not reading.is_at(shown, tolerance=0.02):
            elastic.doubts.append(note)

    if not elastic.curve.plane:
        working.heading(T("Elastic buckling by finite strips", "Tekuk elastis dengan metode strip hingga"))
    working.remark(SPAN(count=len(lengths), low=Q(lengths[0], "mm"), high=Q(lengths[-1], "mm")), direct.METHOD)
    if elastic.local:
        minimum(F_OL, elastic.local)
    else:
        by_rule(F_OL, elastic.f_first, NO_MINIMUM)
    used(F_OL, _LOCAL, elastic.for_local, elastic.f_first)
    if elastic.distortional and elastic.by_rule:
        by_rule(F_OD, elastic.f_second, BY_RULE(length=Q(elastic.distortional.length, "mm")))
    elif elastic.distortional:
        minimum(F_OD, elastic.distortional)
    used(F_OD, _DISTORTION, elastic.for_distortion, elastic.f_second)
