"""Each storey's load and stability index under each combination, from the tables of story forces and drifts."""

import re
from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from tekuk.building.frames import STOREY
from tekuk.building.tables import Habits, Table, Tables, read_tables
from tekuk.kit.unit_names import fold
from tekuk.reading.cells import Cell
from tekuk.standards.concrete.sni2847_2019.slenderness import Q

_CASE = {"name": STOREY, "case": "outputcase loadcase/combo load", "type": "casetype"}
_FORCES = _CASE | {"P": "p", "X": "vx", "Y": "vy"}
_DRIFTS = _CASE | {"direction": "direction item", "drift": "drift", "X": "driftx", "Y": "drifty"}
_HEIGHTS = {"name": f"name {STOREY}", "height": "height"}
_BOUND = re.compile(r"\s+(?:max|min)$", re.IGNORECASE)
_NO_LOAD = re.compile(r"^(?:lin)?(?:mod(?:al|e)|buckl)")
# These two are ours. Drift over shear is the storey's flexibility only where the shear is what causes the drift.
_LATERAL = 0.5  # of the storey's largest shear in that direction
_LEAST_SHEAR = 1e-3  # of its largest load
ByCase = dict[str, float]


class StoreyData(NamedTuple):
    """Under one combination."""

    load: float
    Q_X: float  # for sway along global X
    Q_Y: float

    def about_local_axes(self, angle: float | None) -> tuple[float, float]:
        """For Mux and Muy. An upright column's axis 2 lies along X until it is turned, and M3 bends it that way."""
        if angle is None or angle % 90:
            return (max(self.Q_X, self.Q_Y),) * 2
        return (self.Q_Y, self.Q_X) if angle % 180 else (self.Q_X, self.Q_Y)


class Storeys:
    def __init__(self, tables: Tables, habits: Habits) -> None:
        self.heights = {
            table.text(cells, "name"): table.measure(cells, "height", "mm")
            for table in read_tables(tables, "storeys", _HEIGHTS, habits)
            for cells in table.rows
        }
        # By storey and quantity, each case's largest magnitude over its steps and locations.
        self._largest: dict[tuple[str, str], ByCase] = defaultdict(dict)
        self._damaged: set[str] = set()
        self._known: dict[tuple[str, str], StoreyData | None] = {}
        for table in read_tables(tables, "storey_forces", _FORCES, habits):
            for cells in table.rows:
                for key in "PXY":
                    self._note(table, cells, key, table.measure(cells, key, "kN"))
        for table in read_tables(tables, "drifts", _DRIFTS, habits):
            for cells in table.rows:
                self._read_drift(table, cells)

    def _read_drift(self, table: Table, cells: Sequence[Cell]) -> None:
        direction = table.text(cells, "direction")[-1:].upper()
        keys = {direction: "drift"} if "drift" in table else {key: key for key in "XY" if table.text(cells, key)}
        for direction, key in keys.items():
            ratio = table.number(cells, key)
            if table.has_unit(key, "mm"):
                drift, height = table.measure(cells, key, "mm"), self.heights.get(table.text(cells, "name"))
                ratio = drift / height if drift is not None and height else None
            self._note(table, cells, f"drift {direction}", ratio)

    def _note(self, table: Table, cells: Sequence[Cell], quantity: str, value: float | None) -> None:
        storey, case = table.text(cells, "name"), _BOUND.sub("", table.text(cells, "case"))
        if _NO_LOAD.match(fold(table.text(cells, "type") or case)):
            return
        if value is None:
            self._damaged.add(storey)
        else:
            cases = self._largest[storey, quantity]
            cases[case] = max(cases.get(case, 0.0), abs(value))

    def under(self, storey: str, combination: str) -> StoreyData | None:
        if (storey, combination) not in self._known:
            case = _BOUND.sub("", combination)
            load = None if storey in self._damaged else self._largest[storey, "P"].get(case)
            X, Y = (self._index(storey, case, direction, load) if load else None for direction in "XY")
            self._known[storey, combination] = StoreyData(load, X, Y) if load and X and Y else None
        return self._known[storey, combination]

    def _index(self, storey: str, case: str, direction: str, load: float) -> float | None:
        """A combination with little shear in this direction takes the softest response of those that have much."""
        shears, drifts = self._largest[storey, direction], self._largest[storey, f"drift {direction}"]
        both = [name for name in shears if drifts.get(name)]
        largest = max((shears[name] for name in both), default=0.0)
        if largest < _LEAST_SHEAR * max(self._largest[storey, "P"].values()):
            return None
        lateral = [name for name in both if shears[name] >= _LATERAL * largest]
        source = case if case in lateral else max(lateral, key=lambda name: drifts[name] / shears[name])
        # The drift is already over the storey's height.
        return float(f"{Q(sumP_u=np.array(load), Delta_0=drifts[source], V_us=shears[source], l_c=1.0):.5g}")
