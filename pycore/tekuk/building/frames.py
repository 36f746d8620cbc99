"""What the assignment and connectivity tables say of each frame: its kind, section, length and angle."""

import math
from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

from tekuk.building.tables import Habits, Table, Tables, read_tables
from tekuk.kit.unit_names import fold
from tekuk.reading.cells import Cell

STOREY = "story storey"
KINDS = ("column", "beam", "brace")
_FRAMES = {
    "name": "label line columnbay beambay bracebay column beam brace frame uniquename",
    "storey": STOREY,
    "unique": "uniquename",
    "kind": "designtype linetype type",
    "section": "analysissection analysissect analsect sectionproperty sectprop section",
    "shape": "shape sectiontype",
    "material": "matprop materialoverwrite",
    "length": "length",
    "angle": "axisangle angle",
    "start": "jointi uniquepti",
    "end": "jointj uniqueptj",
}
_JOINTS = {"name": "joint", "x": "globalx xorr", "y": "globaly y", "z": "globalz z"}
_LEANING = 20  # degrees: a frame this near to upright is a column, and this near to level a beam. The limit is ours.
Key = tuple[str, str]  # the storey, which SAP2000 does not have, and the label
Point = tuple[float, float, float]


@dataclass
class Frame:
    """Whatever the export does not say is empty or None."""

    kind: str = ""
    section: str = ""
    shape: str = ""
    material: str = ""  # in place of the section's own
    length: float | None = None
    angle: float | None = None  # degrees from the default local axes
    ends: tuple[str, str] | None = None  # a column's joints, from the bottom up
    top: Point | None = None
    unheld: bool = False  # it meets the next column where there is no beam, so its length is not that between supports
    roof: bool = False  # no column stands on it


class Frames:
    def __init__(self, tables: Tables, habits: Habits) -> None:
        self.all: dict[Key, Frame] = defaultdict(Frame)
        self._by_unique_name: dict[Key, Frame] = {}
        found = list(read_tables(tables, "frames", _FRAMES, habits))
        for table in found:
            for cells in table.rows:
                self._read(table, cells)
        # A table of angles lists only the frames that are turned.
        if any("angle" in table for table in found):
            turned = {_key(t, cells) for t in found for cells in t.rows if t.text(cells, "angle")}
            for key in self.all.keys() - turned:
                self.all[key].angle = 0.0
        self._place(_read_joints(tables, habits))
        self._join()

    def named(self, key: Key) -> Frame:
        return self.all.get(key) or self._by_unique_name.get(key) or Frame()

    def _read(self, table: Table, cells: Sequence[Cell]) -> None:
        key = _key(table, cells)
        frame = self._by_unique_name[key[0], table.text(cells, "unique")] = self.all[key]
        said = fold(table.text(cells, "kind")) or table.title
        frame.kind = next((kind for kind in KINDS if said.startswith(kind)), frame.kind)
        frame.section = table.text(cells, "section") or frame.section
        frame.shape = table.text(cells, "shape") or frame.shape
        if fold(material := table.text(cells, "material")) not in ("", "default", "none"):
            frame.material = material
        frame.length = table.measure(cells, "length", "mm") or frame.length
        if table.text(cells, "angle"):
            frame.angle = table.number(cells, "angle")
        if table.text(cells, "start") and table.text(cells, "end"):
            frame.ends = table.text(cells, "start"), table.text(cells, "end")

    def _place(self, joints: dict[str, Point]) -> None:
        for frame in self.all.values():
            if frame.ends and all(end in joints for end in frame.ends):
                lower, upper = sorted(frame.ends, key=lambda end: joints[end][2])
                bottom, top = joints[lower], joints[upper]
                lean = math.degrees(math.atan2(math.dist(bottom[:2], top[:2]), top[2] - bottom[2]))
                frame.kind = frame.kind or ("column" if lean <= _LEANING else "brace")
                frame.kind = "beam" if lean >= 90 - _LEANING else frame.kind
                frame.ends, frame.top = (lower, upper), top
                frame.length = frame.length or round(math.dist(bottom, top), 3)

    def _join(self) -> None:
        columns = [(frame, frame.ends) for frame in self.all.values() if frame.ends and frame.kind == "column"]
        held = {end for frame in self.all.values() if frame.ends and frame.kind != "column" for end in frame.ends}
        meeting = Counter(end for _, ends in columns for end in ends)
        for frame, ends in columns:
            # With no beams in the export, nothing can be told from their absence.
            frame.unheld = bool(held) and any(meeting[end] > 1 and end not in held for end in ends)
            frame.roof = meeting[ends[1]] == 1


def _key(table: Table, cells: Sequence[Cell]) -> Key:
    return table.text(cells, "storey"), table.text(cells, "name")


def _read_joints(tables: Tables, habits: Habits) -> dict[str, Point]:
    joints = {}
    for table in read_tables(tables, "joints", _JOINTS, habits):
        for cells in table.rows:
            x, y, z = (table.measure(cells, axis, "mm") for axis in "xyz")
            if x is not None and y is not None and z is not None:
                joints[table.text(cells, "name")] = x, y, z
    return joints
