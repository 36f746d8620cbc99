"""One export: its columns, each with its load rows and what the model's tables say of it."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

from tekuk.building.frames import KINDS, STOREY, Frame, Frames, Key
from tekuk.building.sections import Described, Sections
from tekuk.building.storeys import StoreyData, Storeys
from tekuk.building.tables import Block, Habits, Tables, read_tables
from tekuk.importing import formats
from tekuk.importing.answers import Answers
from tekuk.importing.column_units import system_of
from tekuk.importing.job import Import, rows_at
from tekuk.importing.reader import Reading
from tekuk.kit.errors import InputError
from tekuk.kit.scalars import quoted
from tekuk.kit.text import T, Text
from tekuk.kit.unit_names import LENGTHS, fold, unit_named
from tekuk.limits import BUILDING_COLUMNS, TABLE_ROWS
from tekuk.reading.cells import Grid, Row
from tekuk.reading.table_units import stated_units
from tekuk.reading.tables import Book
from tekuk.tools.frame.stations import position_of

NO_FORCES = T(
    "There is no table of the forces in columns here. Export “Element Forces - Columns” from ETABS, or “Element "
    "Forces - Frames” from SAP2000.",
    "Tidak ada tabel gaya kolom di sini. Ekspor “Element Forces - Columns” dari ETABS, atau “Element Forces - Frames” "
    "dari SAP2000.",
)
UNNAMED = T("Every row of forces must name its column.", "Tiap baris gaya harus menyebut nama kolomnya.")
TOO_MANY = T(
    "{count} columns; the limit is {limit}. Export some storeys at a time.",
    "{count} kolom; batasnya {limit}. Ekspor beberapa lantai saja sekaligus.",
)
NOT_COLUMNS = T("Left out: beams {beams}, braces {braces}.", "Diabaikan: {beams} balok, {braces} pengekang.")
REFUSED = T(
    "Section {name} is left out (columns: {count}): it is {why}.", "Penampang {name} ({count} kolom) diabaikan: {why}."
)
UNLOADED = T(
    "Columns of the model that have no forces here, and are left out: {count} ({names}).",
    "{count} kolom dalam model tidak memiliki gaya di sini, sehingga diabaikan ({names}).",
)
FEWER_CASES = T(
    "Columns that lack some of the combinations: {count} ({names}). Is the export whole?",
    "{count} kolom tidak memuat semua kombinasi ({names}). Apakah ekspornya lengkap?",
)
_LISTED = 4
_COLUMNS = {"name": "column", "storey": STOREY}
_MEMBERS = {"name": "beam brace", "storey": STOREY, "brace": "brace"}
_HEADER_KINDS = {kind: kind for kind in (*KINDS, "pier")} | {"kolom": "column"}
LoadRow = dict[str, Any]


class ModelColumn(NamedTuple):
    name: str
    storey: str
    line: str  # what the columns above one another have in common
    frame: Frame
    section: Described
    certain: bool  # the export says that it is a column
    rows: list[LoadRow]
    span: float | None  # from its first station to its last
    storey_data: dict[str, StoreyData | None]  # by combination


def some(names: Sequence[str]) -> str:
    return ", ".join(map(quoted, names[:_LISTED])) + (", …" if names[_LISTED:] else "")


class _Forces(Book):
    """Only the tables that may hold the columns' forces, each as a sheet, so that the importer chooses among them."""

    def __init__(self, blocks: Iterable[Block], encoding: str) -> None:
        self.encoding = encoding
        pages: dict[str, list[Grid]] = defaultdict(list)
        for block in blocks:
            pages[block.title].append(block.grid)
        self._whole = {title: _joined(grids) for title, grids in pages.items()}
        self.sheets = list(pages)

    def grid(self, sheet: str, lines: int | None = None) -> Grid:
        return replace(self._whole[sheet], rows=self._whole[sheet].rows[:lines])


def _joined(grids: list[Grid]) -> Grid:
    rows: list[Row] = [row for grid in grids for row in grid.rows]
    return replace(grids[0], rows=rows)


class Export:
    """`columns` is empty while the importer has `questions` about the forces."""

    def __init__(self, tables: Tables, answers: Answers, force: str = "kN") -> None:
        blocks = list(tables.about("forces")) or list(tables.about(""))
        if not blocks:
            raise InputError("file", NO_FORCES)
        for table in read_tables(tables, "forces", _COLUMNS, Habits("", {})):
            _refuse_too_many(len({(table.text(cells, "storey"), table.text(cells, "name")) for cells in table.rows}))
        loads = replace(rows_at("rc_column", "loads"), most=TABLE_ROWS)
        self.job = Import(loads, _Forces(blocks, tables.book.encoding), answers, force)
        self.questions = self.job.questions
        self.columns: list[ModelColumn] = []
        self.notes: list[Text] = []
        self.cautions: list[Text] = []
        if reading := self.job.reading:
            if reading.columns.format not in (formats.CSI, None) or "Pu" not in reading.columns.of:
                raise InputError("file", NO_FORCES)
            if not self.questions:
                self.cautions += reading.cautions
                self._read(tables, reading)

    def _read(self, tables: Tables, reading: Reading) -> None:
        by_member: dict[Key, list[LoadRow]] = defaultdict(list)
        for row in reading.rows:
            if "member" not in row:
                raise InputError("file", UNNAMED)
            by_member[row.get("storey", ""), row["member"]].append(row)
        habits = _habits(reading)
        frames, sections, storeys = Frames(tables, habits), Sections(tables, habits), Storeys(tables, habits)
        by_header = _HEADER_KINDS.get(fold(reading.columns.layout.name(reading.columns.of["member"])))
        kinds = {key: frame.kind for key, frame in frames.all.items()}
        refused: Counter[tuple[str, Text]] = Counter()
        station_unit = _station_unit(reading, habits)
        for key, rows in by_member.items():
            frame = frames.named(key)
            section = sections.of(frame)
            kind = kinds[key] = by_header or frame.kind
            if kind in ("column", "") and section.refusal:
                refused[frame.section, section.refusal] += 1
            elif kind in ("column", ""):
                data = {name: storeys.under(key[0], name) for name in {row.get("combination", "") for row in rows}}
                span = _span(rows, station_unit)
                self.columns.append(ModelColumn(*_names(key, frame), frame, section, bool(kind), rows, span, data))
        _refuse_too_many(len(self.columns))
        if not self.columns and not refused:
            raise InputError("file", NO_FORCES)
        self._count_the_rest(tables, habits, kinds)
        self.cautions += [REFUSED(name=quoted(name), why=why, count=count) for (name, why), count in refused.items()]
        loaded = {id(frames.named(key)) for key in by_member}
        unloaded = [_names(key, f)[0] for key, f in frames.all.items() if f.kind == "column" and id(f) not in loaded]
        cases = {name for column in self.columns for name in column.storey_data}
        fewer = [column.name for column in self.columns if len(column.storey_data) < len(cases)]
        for text, names in ((UNLOADED, unloaded), (FEWER_CASES, fewer)):
            self.cautions += [text(count=len(names), names=some(names))] * bool(names)

    def _count_the_rest(self, tables: Tables, habits: Habits, kinds: dict[Key, str]) -> None:
        """The beams' forces are the longest table of all, so they are read only if no other table lists the beams."""
        if "beam" not in kinds.values():
            for table in read_tables(tables, "other_forces", _MEMBERS, habits):
                kind, storey = "brace" if "brace" in table else "beam", ""
                for cells in table.rows:
                    storey = table.text(cells, "storey") or storey
                    kinds[storey, table.text(cells, "name")] = kind
        count = Counter(kinds.values())
        if count["beam"] or count["brace"]:
            self.notes.append(NOT_COLUMNS(beams=count["beam"], braces=count["brace"]))


def _refuse_too_many(count: int) -> None:
    if count > BUILDING_COLUMNS:
        raise InputError("file", TOO_MANY(count=count, limit=BUILDING_COLUMNS))


def _names(key: Key, frame: Frame) -> tuple[str, str, str]:
    """A column's name, storey and line. SAP2000 has no storeys, so there the level of its top stands for one."""
    storey, label = key
    line = label
    if frame.top and not storey:
        x, y, z = (round(value / 1e3, 2) + 0.0 for value in frame.top)
        storey, line = f"Z{z:+g}", f"X{x:+g} Y{y:+g}"
    return f"{'Frame ' * label.isdigit()}{label} {storey}".strip()[:200], storey, line


def _habits(reading: Reading) -> Habits:
    """Where the user had to give the units of the forces, the program wrote all its tables in that one system."""
    units = reading.units
    asked = units.unstated and reading.columns.format and "Mux" in units.of
    return Habits(reading.values.mark, system_of(units.of["Mux"]) if asked else {})


def _station_unit(reading: Reading, habits: Habits) -> float | None:
    layout = reading.columns.layout
    written = layout.unit(reading.columns.of.get("station"))
    unit = unit_named(written) if written else (stated_units(layout.titles) or habits.units).get("mm")
    return LENGTHS.get(unit or "")


def _span(rows: Sequence[LoadRow], unit: float | None) -> float | None:
    positions = [position_of(text) for text in {row.get("station", "") for row in rows}]
    known = [position for position in positions if position is not None]
    return round((max(known) - min(known)) * unit, 3) or None if unit and len(known) == len(positions) else None
