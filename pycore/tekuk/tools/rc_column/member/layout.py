"""Bars as people write them, turned into coordinates."""

import math
import re
from collections import defaultdict
from typing import NamedTuple

import numpy as np

from tekuk.kit.scalars import quoted
from tekuk.kit.text import Q, T
from tekuk.mechanics.concrete.bars import Bars, steel_area
from tekuk.mechanics.concrete.shapes import Circle, Shape
from tekuk.tools.rc_column.inputs.section import MOST_BARS, BarsPerSide, ListedBars, NamedBars, SectionInputs

_NOTATION = re.compile(r"([0-9]{1,4})\s*[-x×]?\s*([dsøφ∅⌀p])\s*-?\s*([0-9]{1,2}(?:[.,][0-9]{1,2})?)\s*(?:mm)?")
_TOUCHING = 0.5  # mm of overlap that rounded coordinates can give bundled bars
UNREADABLE = T(
    "{value} cannot be read. Write the number of bars, D and the diameter in mm, such as 12D19 or 4D16+4D13.",
    "{value} tidak terbaca. Tulis jumlah tulangan, D, lalu diameter dalam mm, misalnya 12D19 atau 4D16+4D13.",
)
OUT_OF_RANGE = T(
    "{value} must have 2 to {most} bars of 4 to 60 mm.",
    "{value} harus berisi 2 sampai {most} batang berdiameter 4 sampai 60 mm.",
)
UNEVEN = T(
    "{count} bars cannot be shared between opposite faces; use an even number from 4, or a list of bars.",
    "{count} batang tidak dapat dibagi rata ke sisi yang berhadapan; pakai jumlah genap mulai 4, atau daftar "
    "koordinat.",
)
UNMIXABLE = T(
    "{value} cannot be laid out evenly with the larger bars in the corners. Use a list of bars.",
    "{value} tidak dapat disusun merata dengan tulangan terbesar di sudut. Pakai daftar koordinat.",
)
NO_ROOM = T(
    "Cover, ties and bars take {value} from each side; the section allows less than {limit}.",
    "Selimut, sengkang dan tulangan memakan {value} dari tiap sisi; penampang hanya memberi kurang dari {limit}.",
)
CROWDED = T(
    "{name} do not fit: neighbouring bars overlap by {value}.", "{name} tidak muat: tulangan bertumpuk sebesar {value}."
)
OUTSIDE = T(
    "The bar at ({x}; {y}) reaches {value} outside the concrete.",
    "Tulangan di ({x}; {y}) keluar {value} dari penampang beton.",
)
OVERLAP = T(
    "This bar overlaps bar {other} by {value}.", "Tulangan ini bertumpuk dengan tulangan {other} sebesar {value}."
)


class Layout(NamedTuple):
    """`n` bars: round a rectangle with `sides` = (nx, ny), or in a ring without. All but the `thinner` are of `db`."""

    n: int
    db: float
    cover: float
    tie: float
    sides: tuple[int, int] | None = None
    plain: bool = False
    thinner: tuple[int, ...] = ()  # their places, in the order of the bars
    db_thinner: float = 0.0

    @property
    def name(self) -> str:
        kind, thinner = "Ø" if self.plain else "D", len(self.thinner)
        return f"{self.n - thinner}{kind}{self.db:g}" + (f"+{thinner}{kind}{self.db_thinner:g}" if thinner else "")

    @property
    def area(self) -> float:
        return steel_area(self.n - len(self.thinner), self.db) + steel_area(len(self.thinner), self.db_thinner)

    @property
    def inset(self) -> float:
        return self.cover + self.tie + self.db / 2

    def bars(self, shape: Shape) -> Bars:
        reach_x, reach_y = shape.b / 2 - self.inset, shape.h / 2 - self.inset
        if self.sides:
            bars = Bars.round_rectangle(reach_x, reach_y, *self.sides, self.db)
        else:
            bars = Bars.ring(min(reach_x, reach_y), self.n, self.db)
        if not self.thinner:
            return bars
        if self.sides:
            outward = np.trunc(bars.x / reach_x * (1 + 1e-9)), np.trunc(bars.y / reach_y * (1 + 1e-9))
        else:
            outward = bars.x / min(reach_x, reach_y), bars.y / min(reach_x, reach_y)
        return bars.thinned(list(self.thinner), self.db_thinner, *outward)

    def pitches(self, shape: Shape) -> tuple[float, ...]:
        """Distances between neighbouring bars' centres."""
        if self.sides:
            return tuple(
                (side - 2 * self.inset) / (n - 1) for side, n in zip((shape.b, shape.h), self.sides, strict=True)
            )
        return ((min(shape.b, shape.h) - 2 * self.inset) * math.sin(math.pi / self.n),)

    def as_inputs(self, shape: Shape) -> dict[str, object]:
        """What to merge into a case's section to use this layout."""
        inputs: dict[str, object] = dict.fromkeys(("rebar", "nx", "ny", "db", "bars"))
        if self.sides and self.sides == bars_per_side("perimeter", self.n, shape):
            inputs.update(layout="perimeter", rebar=self.name)
        elif self.sides:
            inputs.update(layout="per_side", nx=self.sides[0], ny=self.sides[1], db=self.db)
        else:
            inputs.update(layout="perimeter" if isinstance(shape, Circle) else "ring", rebar=self.name)
        return {**inputs, "cover": self.cover, "tie": self.tie}


def read_bars(section: SectionInputs, shape: Shape, tie: float) -> tuple[Bars, Layout | None]:
    """Refuses bars that cannot exist. Those that only break a rule are left to fail its check."""
    given = section.shape.layout
    if isinstance(given, ListedBars):
        return _read_list(given, shape), None
    layout = _read_layout(given, shape, tie)
    room = min(shape.b, shape.h) / 2
    if layout.inset >= room:
        raise given.error("cover", NO_ROOM(value=Q(layout.inset, "mm"), limit=Q(room, "mm")))
    pitches = layout.pitches(shape)
    if (overlap := layout.db - min(pitches)) > _TOUCHING:
        key = "rebar" if isinstance(given, NamedBars) else "nx" if pitches[0] <= pitches[1] else "ny"
        raise given.error(key, CROWDED(name=layout.name, value=Q(overlap, "mm")))
    return layout.bars(shape), layout


def _read_layout(given: NamedBars | BarsPerSide, shape: Shape, tie: float) -> Layout:
    if isinstance(given, BarsPerSide):
        return Layout(2 * (given.nx + given.ny) - 4, given.db, given.cover, tie, (given.nx, given.ny))
    parts = [_NOTATION.fullmatch(part.strip()) for part in given.rebar.casefold().split("+")]
    matches = [match for match in parts if match]
    if len(matches) < len(parts) or len(parts) > 2:
        raise given.error("rebar", UNREADABLE(value=quoted(given.rebar)))
    sizes = sorted((float(match[3].replace(",", ".")), int(match[1])) for match in matches)
    (db_least, count_least), (db, _), count = sizes[0], sizes[-1], sum(n for _, n in sizes)
    if not (2 <= count <= MOST_BARS and 4 <= db_least <= db <= 60 and all(n for _, n in sizes)):
        raise given.error("rebar", OUT_OF_RANGE(value=quoted(given.rebar), most=MOST_BARS))
    sides = None
    if given.option != "ring" and not isinstance(shape, Circle):
        if count < 4 or count % 2:
            raise given.error("rebar", UNEVEN(count=count))
        sides = bars_per_side(given.option, count, shape)
    layout = Layout(count, db, given.cover, tie, sides, plain=any(match[2] not in "ds" for match in matches))
    if db_least == db:
        return layout
    thinner = _between_corners(sides, count_least) if sides else _round_ring(count, count_least)
    if len(thinner) != count_least:
        raise given.error("rebar", UNMIXABLE(value=quoted(given.rebar)))
    return layout._replace(thinner=thinner, db_thinner=db_least)


def bars_per_side(arrangement: str, count: int, shape: Shape) -> tuple[int, int]:
    # On four faces, a pair left over goes to the longer ones.
    even = count // 4 + 1 + (count % 4 > 0 and shape.b > shape.h)
    nx = {"top_bottom": count // 2, "left_right": 2, "perimeter": even}[arrangement]
    return nx, count // 2 + 2 - nx


def _between_corners(sides: tuple[int, int], count: int) -> tuple[int, ...]:
    """The places of `count` thinner bars, symmetric and from the middle of the faces; fewer if there are none such."""
    unit = Bars.round_rectangle(1.0, 1.0, *sides, db=1.0)
    mirrored: dict[tuple[float, float], list[int]] = defaultdict(list)
    for i, place in enumerate(zip(np.abs(unit.x).round(9).tolist(), np.abs(unit.y).round(9).tolist(), strict=True)):
        if min(place) < 1:
            mirrored[place].append(i)
    groups = [mirrored[place] for place in sorted(mirrored, key=min)]
    pairs, fours = ([group for group in groups if len(group) == size] for size in (2, 4))
    # A face's middle bar and its opposite are a pair; every other bar has three images.
    paired = max((n for n in range(len(pairs) + 1) if 2 * n <= count and (count - 2 * n) % 4 == 0), default=0)
    return tuple(i for group in pairs[:paired] + fours[: (count - 2 * paired) // 4] for i in group)


def _round_ring(total: int, count: int) -> tuple[int, ...]:
    """The places of `count` thinner bars, where one of the two sizes can be evenly spaced."""
    if total % (total - count) == 0:
        return tuple(i for i in range(total) if i % (total // (total - count)))
    return tuple(range(1, total, total // count)) if total % count == 0 else ()


def _read_list(given: ListedBars, shape: Shape) -> Bars:
    bars = Bars(*np.array([(bar.x, bar.y, bar.area) for bar in given.bars], dtype=float).T)
    outside = bars.radius - shape.edge_distance(bars.x, bars.y)
    if outside[i := int(outside.argmax())] > 0:
        x, y = float(bars.x[i]), float(bars.y[i])
        key = "x" if abs(x) / shape.b > abs(y) / shape.h else "y"
        raise given.bars[i].error(key, OUTSIDE(x=x, y=y, value=Q(float(outside[i]), "mm")))
    clear, *pair = bars.closest
    if clear < -_TOUCHING:
        raise given.bars[max(pair)].error("x", OVERLAP(other=min(pair) + 1, value=Q(-clear, "mm")))
    return bars
