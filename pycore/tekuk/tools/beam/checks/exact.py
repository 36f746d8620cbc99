"""The pattern of load that is worst for the strength from the exact elastic buckling load."""

import math
from collections.abc import Iterator, Mapping, Sequence
from functools import cache, lru_cache, partial
from typing import NamedTuple

from tekuk.mechanics import Array
from tekuk.mechanics.beam.buckling import Mode, Rigidity, lowest_mode, work
from tekuk.mechanics.beam.model import Beam, Loading
from tekuk.mechanics.beam.patterns import Pattern, Score, best, exceeds
from tekuk.mechanics.beam.statics import Statics
from tekuk.standards.sni1729 import exact_buckling
from tekuk.standards.sni1729.exact_buckling import HighLoads
from tekuk.tools.beam.checks.search import Envelope
from tekuk.tools.beam.member.span import Combination

_NEGLIGIBLE = 1e-7  # of the larger flange's moment
_TRIALS = 8  # buckling analyses spent on looking for a worse pattern with another mode
_FEW_PARTS = 8  # beyond, switching one part of a continuous beam at a time takes too long
_SHARES = (0.2, 0.5, 0.8, 1.0)  # of buckling, in a blend with the peak moment


class Flange(NamedTuple):
    """The largest moment that compresses one flange, and its strength."""

    top: bool
    M_u: float
    strength: exact_buckling.ExactStrength

    @property
    def use(self) -> float:
        return self.M_u / self.strength.M_n


class ExactSearch:
    def __init__(self, envelope: Envelope) -> None:
        self.envelope, self.span, self.member = envelope, envelope.span, envelope.member
        self._uniform = cache(self._under_uniform_moment)
        self._worse: dict[Pattern, Flange] = {}
        self._many = bool(self.span.beam.inner_supports) and len(self.span.loads.parts) > _FEW_PARTS

    def _under_uniform_moment(self, top: bool) -> float:
        """The critical moment of this beam, held as it is, if that moment compressed this flange all along.

        It is infinite, and so gives no gain, for a held flange, and for a cantilever or a beam with an overhang,
        whose Cb is 1 in the standard. A stub no longer than the beam is deep is no overhang.
        """
        beam = self.span.beam
        stub = self.member.section.d if beam.inner_supports else 0.0
        overhangs = any(stretch.overhang and stretch.length > stub for stretch in beam.stretches)
        if overhangs or (top and beam.held_at is not None):
            return math.inf
        return _critical_moment(beam, self.member.rigidity(), 1e6 if top else -1e6)

    def _worse_of(self, moments: Mapping[bool, float], alpha_cr: float, high: HighLoads) -> Flange:
        """`moments` compress the top flange (True) and the bottom one; the beam buckles at `alpha_cr` times them."""
        least = _NEGLIGIBLE * max(moments.values())
        flexures = {top: self.member.flexure(top) for top, M_u in moments.items() if M_u > least}
        alpha_0 = min(flexure.section_strength.M_n / moments[top] for top, flexure in flexures.items())
        flanges = []
        for top, flexure in flexures.items():
            M_u, M_ocr = moments[top], self._uniform(top)
            strength = exact_buckling.strength(
                flexure, self.member.rigidity(top), M_f=M_u, alpha_cr=alpha_cr, alpha_0=alpha_0, M_ocr=M_ocr, high=high
            )
            flanges.append(Flange(top, M_u, strength))
        return max(flanges, key=lambda flange: flange.use)

    def worse_flange(self, combination: Combination) -> Flange | None:
        """None if these loads cannot buckle the beam."""
        if combination.mode and combination.pattern not in self._worse:
            moments, alpha_cr = combination.statics.compressing, combination.mode.factor
            self._worse[combination.pattern] = self._worse_of(moments, alpha_cr, combination.high_loads)
        return self._worse.get(combination.pattern)

    def use(self, combination: Combination) -> float:
        """The moment over the nominal strength."""
        flange = self.worse_flange(combination)
        return flange.use if flange else 0.0

    def _estimate(self, drive: Array, high: HighLoads, pattern: Pattern) -> float:
        """`drive` is what each part adds to 1/alpha_cr in one mode, which by Rayleigh's principle is never too much."""
        M, softness = pattern.weights @ self.envelope.moments, float(pattern.weights @ drive)
        moments = {True: float(M.max()), False: -float(M.min())}
        return self._worse_of(moments, 1 / softness, high).use if softness > 1e-9 and any(moments.values()) else 0.0

    def _drive(self, combination: Combination, mode: Mode) -> Array:
        drive = work(mode, self.span.loads.statics, self.member.rigidity())
        return drive / (mode.factor * float(combination.pattern.weights @ drive))

    def _estimator(self, combination: Combination, mode: Mode) -> Score:
        return partial(self._estimate, self._drive(combination, mode), combination.high_loads)

    def _blends(self, combination: Combination, softness: Array) -> Iterator[Pattern]:
        """Strength falls as the peak moment and 1/alpha_cr rise. Both add up by parts, and so does any blend."""
        patterns, moments = self.span.loads.strength, self.envelope.moments / combination.M_max
        there = combination.pattern.weights @ moments
        peaks = moments[:, [int(there.argmax()), int(there.argmin()), *self.envelope.peak_stations]] * (1, -1, 1, -1)
        for share in _SHARES:
            for peak in peaks.T:
                yield patterns.worst((share * softness + (1 - share) * peak)[:, None])

    def _likely_worse(self, combination: Combination, mode: Mode) -> Pattern:
        drive = self._drive(combination, mode)
        estimate = partial(self._estimate, drive, combination.high_loads)
        if self._many:
            return best([combination.pattern, *self._blends(combination, drive * mode.factor)], estimate)[1]
        return self.span.loads.strength.climb(combination.pattern, estimate)[1]

    def _worsened(self, combination: Combination) -> Combination:
        """Switches loads on and off, judged by the present mode, for as long as the true strength then falls."""
        while combination.mode:
            other = self.span.combination(self._likely_worse(combination, combination.mode))
            if not exceeds(self.use(other), self.use(combination)):
                break
            combination = other
        return combination

    def _untried(self, tried: Sequence[Combination]) -> Iterator[Pattern]:
        """One switch away from the worst that has been tried, then from the next worst; the likeliest first."""
        known = {combination.pattern.weights for combination in tried}
        for combination in sorted(tried, key=self.use, reverse=True):
            switched = self.span.loads.strength.switched(combination.pattern)
            new = [pattern for pattern in switched if pattern.weights not in known]
            if new and combination.mode:
                new.sort(key=self._estimator(combination, combination.mode), reverse=True)
            yield from new

    def weakest(self, starts: Sequence[Combination]) -> Combination:
        loads = self.span.loads
        if len(loads.parts) == 1 or (self.envelope.one_way and not any(map(_steadies, loads.by_case.values()))):
            return max(starts, key=self.use)
        if self.span.beam.inner_supports:
            starts = list(dict.fromkeys([*starts, *map(self.span.combination, self.envelope.runners_up)]))
        tried = [*starts, *map(self._worsened, starts)]
        for _ in range(0 if self._many else _TRIALS):
            pattern = next(self._untried(tried), None)
            if pattern is None:
                break
            tried.append(self.span.combination(pattern))
        return self._worsened(max(tried, key=self.use))


@lru_cache(maxsize=8)
def _critical_moment(beam: Beam, rigidity: Rigidity, M: float) -> float:
    """Under a uniform moment with the sign of `M`. No load changes it, so it is kept while loads are typed."""
    mode = lowest_mode(beam, Statics(Beam(beam.span), Loading(left=M, right=M)), rigidity)
    return mode.factor * abs(M) if mode else math.inf


def _steadies(loading: Loading) -> bool:
    """Whether a load hangs from the shear centre, and so resists twist."""
    return any(lever < 0 for lever in loading.levers)
