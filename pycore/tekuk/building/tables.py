"""The tables of one export: which is which, and their cells by meaning, in N, mm and MPa."""

import re
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from tekuk.kit.numbers import readings
from tekuk.kit.unit_names import FORCES, LENGTHS, UNITS, fold, unit_named
from tekuk.reading.cells import Cell, Grid, Row, as_text, cell_at
from tekuk.reading.table_units import split_header, stated_units
from tekuk.reading.tables import Book

# By subject, the folded titles and sheet names. The first that fits is taken.
_SUBJECTS = {
    "other_forces": r"(?:element|design)forces(?:beam|brace)|(?:beam|brace)(?:design)?forces",
    "forces": r"(?:element|design)forces(?:column|frame)|(?:column|frame)(?:design)?forces",
    "frames": r"frameassign(?:ment)?s?(?:summary|sect|localaxes|mat)|framesectionassign|framelocalaxes|"
    r"connectivityframe|(?:column|beam|brace)(?:object)?connectivity",
    "sections": r"framesec|frameprop|concretecolumn(?:rebar|prop)",
    "materials": r"mat(?:erial)?prop",
    "bars": r"(?:rebar|reinforcingbar)sizes",
    "joints": r"jointcoordinates",
    "storeys": r"store?y(?:definitions|data)",
    "storey_forces": r"store?y(?:forces|shears)",
    "drifts": r"store?ydrifts",
}
_TITLE = re.compile(r"TABLE:\s*(.*)|((?:COLUMN|BEAM|BRACE) FORCES)", re.IGNORECASE)
_GLANCE = 8  # lines of a sheet that show its title and header


class Block(NamedTuple):
    """One table, with the lines of its title."""

    subject: str  # "" if its title is none that we know
    title: str
    grid: Grid


def _subject(title: str) -> str:
    return next((subject for subject, pattern in _SUBJECTS.items() if re.match(pattern, fold(title))), "")


def _title(cells: Sequence[Cell]) -> str | None:
    found = _TITLE.fullmatch(str(next(filter(None, cells), "")))
    return (found[1] or found[2] or "").strip('" ') if found else None


def _split(grid: Grid, sheet: str) -> Iterator[Block]:
    starts = {n: title for n, (_, cells) in enumerate(grid.rows) if (title := _title(cells)) is not None}
    places = sorted({0, *starts})
    for start, end in zip(places, [*places[1:], None], strict=True):
        title = starts.get(start, sheet)
        yield Block(_subject(title), title, Grid(grid.rows[start:end], grid.aligned, grid.spaced))


class Tables:
    """A workbook's sheet is read only when its subject is asked for."""

    def __init__(self, book: Book) -> None:
        self.book = book
        self._subjects = {sheet: {b.subject for b in _split(book.grid(sheet, _GLANCE), sheet)} for sheet in book.sheets}
        self._blocks: dict[str, list[Block]] = {}

    def about(self, subject: str) -> Iterator[Block]:
        for sheet, subjects in self._subjects.items():
            if subject in subjects or len(self._subjects) == 1:
                if sheet not in self._blocks:
                    self._blocks[sheet] = list(_split(self.book.grid(sheet), sheet))
                yield from (block for block in self._blocks[sheet] if block.subject == subject)


class Habits(NamedTuple):
    """What the table of forces tells about the other tables."""

    mark: str  # the decimal mark, or ""
    units: Mapping[str, str]  # as `stated_units` gives them, for an export that states none


class Table:
    """`headers` gives, for each meaning, the folded headers that have it, best first. Every row has a "name"."""

    def __init__(self, block: Block, headers: Mapping[str, str], habits: Habits) -> None:
        self.title, self._mark = fold(block.title), habits.mark
        self._at: dict[str, int] = {}
        self._units: dict[str, str] = {}
        self.rows: list[Sequence[Cell]] = []
        rows = block.grid.rows
        for n, (_, cells) in enumerate(rows[:_GLANCE]):
            names = [fold(split_header(cell)[0]) for cell in cells]
            found = {key: [names.index(w) for w in words.split() if w in names] for key, words in headers.items()}
            if found["name"]:
                self._at = {key: columns[0] for key, columns in found.items() if columns}
                self._system = stated_units(as_text(cell) for _, above in rows[:n] for cell in above) or habits.units
                self._fill(cells, rows[n + 1 :])
                break

    def _fill(self, header: Sequence[Cell], rows: Sequence[Row]) -> None:
        has_units = bool(rows) and fold(self.text(rows[0][1], "name")) in ("", "text")
        below = rows[0][1] if has_units else ()
        self._units = {key: as_text(cell_at(below, n)) or split_header(header[n])[1] for key, n in self._at.items()}
        self.rows = [cells for _, cells in rows[has_units:] if self.text(cells, "name") and cells != header]

    def __contains__(self, key: str) -> bool:
        return key in self._at

    def text(self, cells: Sequence[Cell], key: str) -> str:
        return as_text(cell_at(cells, self._at.get(key)))

    def number(self, cells: Sequence[Cell], key: str) -> float | None:
        """None for a cell that is empty, or that cannot be read in just one way."""
        cell = cell_at(cells, self._at.get(key))
        if isinstance(cell, float):
            return cell
        found = readings(cell)
        values = {found.get(self._mark)} if self._mark else set(found.values())
        return values.pop() if len(values) == 1 else None

    def measure(self, cells: Sequence[Cell], key: str, kind: str) -> float | None:
        """`kind` is "kN", "mm" or "MPa". None also where the unit is not known."""
        value = self.number(cells, key)
        size = None if value is None else self._size(self._units[key], kind)
        return float(f"{value * size:.9g}") if value is not None and size else None

    def has_unit(self, key: str, kind: str) -> bool:
        return unit_named(self._units.get(key, "")) in UNITS[kind]

    def _size(self, written: str, kind: str) -> float | None:
        if kind != "MPa":
            return UNITS[kind].get((unit_named(written) if written else self._system.get(kind)) or "")
        if size := UNITS[kind].get(unit_named(written) or ""):
            return size
        # A stress may be in any force over any length squared.
        parts = re.fullmatch(r"(\w+)/(\w+)2", fold(written))
        if written and not parts:
            return None
        force, length = map(unit_named, parts.groups()) if parts else map(self._system.get, ("kN", "mm"))
        return FORCES[force] / LENGTHS[length] ** 2 if force in FORCES and length in LENGTHS else None


def read_tables(tables: Tables, subject: str, headers: Mapping[str, str], habits: Habits) -> Iterator[Table]:
    return (Table(block, headers, habits) for block in tables.about(subject))
