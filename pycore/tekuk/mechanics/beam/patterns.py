"""Which loads to leave off so that an effect is worst, found by superposition and not by trying every pattern.

A load is split into parts. A combination gives each part a factor, and a variable part may also be absent.
Only a variable part may have a negative factor.
An array of effects is [part, station], for a factor of 1.
"""

from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import NamedTuple, TypeVar

import numpy as np

from tekuk.mechanics import Array

_ROUND_OFF = 1e-9


class Pattern(NamedTuple):
    factors: tuple[float, ...]
    present: tuple[bool, ...]

    @property
    def weights(self) -> tuple[float, ...]:
        return tuple(factor * present for factor, present in zip(self.factors, self.present, strict=True))


Score = Callable[[Pattern], float]
Item = TypeVar("Item")


def exceeds(new: float, old: float) -> bool:
    """By more than round-off, so that a tie is settled alike on every machine."""
    return new > old + _ROUND_OFF * abs(old)


def first_largest(among: Sequence[Item], values: Sequence[float]) -> Item:
    """The first with the largest value. Round-off does not decide between equals."""
    highest = max(values)
    return next(item for item, value in zip(among, values, strict=True) if not exceeds(highest, value))


def best(patterns: Iterable[Pattern], score: Score) -> tuple[float, Pattern]:
    """The highest score and the first pattern that has it."""
    scored = [(score(pattern), pattern) for pattern in dict.fromkeys(patterns)]
    return first_largest(scored, [value for value, _ in scored])


class Patterns:
    def __init__(self, combinations: Iterable[tuple[float, ...]], variable: Sequence[bool]) -> None:
        self.combinations = list(dict.fromkeys(combinations))
        self.variable = tuple(variable)
        factors = np.array(self.combinations)
        self._factors = np.maximum(factors, 0)
        self._reversed = np.minimum(factors, 0) if factors.min() < 0 else None
        self._least = np.array([[0.0 if free else -np.inf] for free in variable])

    @property
    def reverses(self) -> bool:
        """Whether some load also acts the other way."""
        return self._reversed is not None

    def whole(self, factors: tuple[float, ...]) -> Pattern:
        return Pattern(factors, (True,) * len(factors))

    def _adverse(self, effects: Array) -> Array:
        """[combination, station], with each variable part present only where it adds."""
        adverse = self._factors @ np.maximum(effects, self._least)
        return adverse if self._reversed is None else adverse + self._reversed @ np.minimum(effects, 0)

    def envelope(self, effects: Array) -> Array:
        """The most that any pattern gives at each station."""
        most: Array = self._adverse(effects).max(axis=0)
        return most

    def worst(self, effects: Array) -> Pattern:
        """The pattern that gives the envelope's peak."""
        combination, station = divmod(int(self._adverse(effects).argmax()), effects.shape[1])
        factors = self.combinations[combination]
        there = [-e if factor < 0 else e for factor, e in zip(factors, effects[:, station].tolist(), strict=True)]
        nothing = _ROUND_OFF * max(map(abs, there))
        present = (not free or effect >= -nothing for free, effect in zip(self.variable, there, strict=True))
        return Pattern(factors, tuple(present))

    def switched(self, pattern: Pattern) -> Iterator[Pattern]:
        """With each variable part in turn put on or taken off."""
        factors, present = pattern
        for n, free in enumerate(self.variable):
            if free and factors[n]:
                yield Pattern(factors, (*present[:n], not present[n], *present[n + 1 :]))

    def _neighbours(self, pattern: Pattern) -> list[Pattern]:
        others = [Pattern(factors, pattern.present) for factors in self.combinations if factors != pattern.factors]
        return [*others, *self.switched(pattern)]

    def climb(self, start: Pattern, score: Score) -> tuple[float, Pattern]:
        """For a score that is not linear in the loads: changes one part or the combination while that raises it."""
        value, pattern = score(start), start
        while neighbours := self._neighbours(pattern):
            found = best(neighbours, score)
            if not exceeds(found[0], value):
                break
            value, pattern = found
        return value, pattern
