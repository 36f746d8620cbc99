"""Finds the rows that run along one member, and from them the moments at its two ends."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from tekuk.kit.numbers import readings
from tekuk.tools.frame.rows import RowNames

_OFF_LINE = 0.02  # of M2: an inner station further than this from the straight line means a load on the span


class Stations(NamedTuple):
    """The rows of one member under one combination, and where along it they stand."""

    rows: list[int]
    positions: list[float]


def position_of(station: str) -> float | None:
    """Nobody groups thousands in a station, so 1.350 is the smaller of its two readings."""
    return min(readings(station).values(), key=abs, default=None)


def along_members(rows: Sequence[RowNames], bounds: set[int]) -> Iterator[Stations]:
    """The rows, and their stations, of each member under each combination whose forces act together."""
    groups: dict[tuple[str | None, ...], list[int]] = defaultdict(list)
    station: dict[int, str] = {}
    for i, row in enumerate(rows):
        if row.member and row.combination and row.station and i not in bounds:
            groups[row.storey, row.member, row.combination, row.step].append(i)
            station[i] = row.station
    position = {text: at for text in set(station.values()) if (at := position_of(text)) is not None}
    for indices in groups.values():
        if all(station[i] in position for i in indices):
            stations = [position[station[i]] for i in indices]
            # Stations that start again belong to two members of one name.
            if stations[0] == 0 < stations[-1] and all(a <= b for a, b in pairwise(stations)):
                yield Stations(indices, stations)


def straight_line(stations: list[float], moments: list[float]) -> tuple[float, float] | None:
    """M2 and M1, if the moment runs straight from one end to the other."""
    first, last = moments[0], moments[-1]
    M2, M1 = (first, last) if abs(first) >= abs(last) else (last, first)
    for station, moment in zip(stations, moments, strict=True):
        if abs(first + (last - first) * station / stations[-1] - moment) > _OFF_LINE * abs(M2):
            return None
    return M2, M1
