"""Pasted text, CSV and xlsx as a grid of cells."""

import csv
import io
import re
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from itertools import islice

from tekuk.kit.errors import InputError
from tekuk.kit.numbers import readings
from tekuk.kit.text import T
from tekuk.limits import TABLE_COLUMNS, TABLE_FILE_BYTES, TABLE_ROWS
from tekuk.reading.cells import Cell, Grid, Row, is_number
from tekuk.reading.decode import decode, refuse_large
from tekuk.reading.printed import is_printed, printed_rows
from tekuk.reading.s2k import is_s2k, s2k_rows
from tekuk.reading.workbook import Workbook

TOO_LONG = T("The table has more than {limit} rows.", "Tabel memuat lebih dari {limit} baris.")
TOO_WIDE = T("Row {line} has more than {limit} columns.", "Baris {line} memuat lebih dari {limit} kolom.")
OLD_WORKBOOK = T(
    "This is an old .xls file or has a password. Save it as xlsx or CSV.",
    "Ini berkas .xls lama atau bersandi. Simpan sebagai xlsx atau CSV.",
)
BAD_QUOTES = T(
    "A quotation mark is unmatched near row {line}.", "Tanda kutip tidak berpasangan di sekitar baris {line}."
)
ONE_OR_TWO = T(
    "{value} could be one number or two. Add a header, or separate the columns with tabs or semicolons.",
    "{value} bisa berarti satu atau dua angka. Tambahkan judul kolom, atau pisahkan kolom dengan tab atau titik koma.",
)
NO_ROWS = T("There are no rows with numbers here.", "Tidak ada baris berisi angka di sini.")


class Book:
    """A file's sheets, each read when it is first asked for. Text has one sheet, with no name."""

    def __init__(self, content: bytes, progress: Callable[[float], None] | None = None) -> None:
        refuse_large(content, TABLE_FILE_BYTES)
        if content.startswith(b"\xd0\xcf\x11\xe0"):
            raise InputError("file", OLD_WORKBOOK)
        self._progress = progress
        self._grids: dict[tuple[str, int | None], Grid] = {}
        self._workbook: Workbook | None = None
        self.encoding = ""
        if content.startswith(b"PK\x03\x04"):
            self._workbook = Workbook(content)
        else:
            text, self.encoding = decode(content)
            self._grids["", None] = _text_grid(text)
        self.sheets = self._workbook.sheets if self._workbook else [""]

    def grid(self, sheet: str, lines: int | None = None) -> Grid:
        """With `lines`, a workbook's sheet is read only that far."""
        key = sheet, lines if self._workbook else None
        if self._workbook and key not in self._grids:
            rows = islice(self._workbook.rows(sheet), lines) if lines else self._whole_sheet(self._workbook, sheet)
            self._grids[key] = Grid(_collect(enumerate(rows, 1)))
        return self._grids[key]

    def _whole_sheet(self, workbook: Workbook, sheet: str) -> Iterator[list[Cell]]:
        if (expected := workbook.count_rows(sheet)) > TABLE_ROWS:
            raise InputError("file", TOO_LONG(limit=TABLE_ROWS))
        for line, cells in enumerate(workbook.rows(sheet), 1):
            if self._progress and line % 200 == 0:
                self._progress(min(line / (expected or TABLE_ROWS), 1))
            yield cells


def _collect(rows: Iterable[Row]) -> list[Row]:
    found: list[Row] = []
    for line, row in rows:
        cells = [cell.strip() if isinstance(cell, str) else cell for cell in row]
        while cells and cells[-1] == "":
            cells.pop()
        if len(cells) > TABLE_COLUMNS:
            raise InputError("file", TOO_WIDE(line=line, limit=TABLE_COLUMNS))
        if cells:
            found.append((line, cells))
        if len(found) > TABLE_ROWS:
            raise InputError("file", TOO_LONG(limit=TABLE_ROWS))
    return found


def _delimiter(lines: list[str]) -> str:
    """The first mark that splits most lines; a comma may be a decimal mark, so it comes late."""
    bare = [re.sub(r'"[^"]*"', "x", line).strip(" ") for line in lines if line.strip()]
    # Titles and a machine's settings may outnumber the rows, and be written in another way.
    rows = [line for line in bare if sum(map(is_number, re.split(r"[\t;|]|, | +|,(?=.*,|.*\.)", line))) > 1]
    for mark in "\t;|":
        if any(some and sum(mark in line for line in some) * 2 >= len(some) for some in (bare, rows)):
            return mark
    if all(readings(line) for line in bare[1:]) and not any(" " in line for line in bare[1:]):
        if "," not in bare[0] and not (" " in bare[0] and readings(bare[0].split()[0])):
            return "\t"  # one column, in which a comma is part of a number
        if readings(bare[0]) and " " not in bare[0]:
            raise InputError("file", ONE_OR_TWO(value=bare[0]))
    # "1,5 2,5" is two numbers, though "1, 2" and "1,2" are too.
    spaced = sum(
        len(words) > 1 and all(readings(word) and word[-1] != "," for word in words) for words in map(str.split, bare)
    )
    commas = Counter(line.count(",") for line in rows or bare).most_common(1)[0][0]
    return "," if commas and spaced * 2 < len(rows or bare) else " "


def _is_too_long(text: str) -> bool:
    """Told without splitting it into cells. SAP2000 continues a row on the next line with "_"."""
    lines, continued = text.count("\n"), text.count(" _\n")
    if lines - continued <= TABLE_ROWS:
        return False
    return lines - continued > 2 * TABLE_ROWS or re.subn(r"[0-9].*", "", text)[1] - continued > TABLE_ROWS


def _text_grid(text: str) -> Grid:
    text = text.replace("\r\n", "\n").replace("\r", "\n").replace("\N{NO-BREAK SPACE}", " ")
    if _is_too_long(text):
        raise InputError("file", TOO_LONG(limit=TABLE_ROWS))
    if not text.strip():
        raise InputError("file", NO_ROWS)
    if is_s2k(text):
        return Grid(_collect(s2k_rows(text)))
    if is_printed(text):
        return Grid(_collect(printed_rows(text)))
    if hint := re.match(r'"?sep=([^\n"])"?[ \t;,]*(?=\n)', text, re.IGNORECASE):
        return _delimited(text[hint.end() :], hint[1])
    return _delimited(text, _delimiter(text.lstrip()[:20_000].split("\n")[:200]))


def _delimited(text: str, mark: str) -> Grid:
    reader = csv.reader(io.StringIO(text), delimiter=mark, skipinitialspace=True)
    widths = set()

    def split() -> Iterator[list[str]]:
        for cells in reader:
            widths.add(len(cells))
            yield cells

    try:
        rows = _collect(enumerate(split(), 1))
    except csv.Error:
        raise InputError("file", BAD_QUOTES(line=reader.line_num)) from None
    if mark == " ":
        return Grid(_rejoined(rows, text.split("\n")), aligned=False, spaced=True)
    # An open quote swallows the rows after it into one cell.
    for line, cells in rows:
        if any("\n" in str(cell) and str(cell).count(mark) > 1 for cell in cells):
            raise InputError("file", BAD_QUOTES(line=line))
    return Grid(rows, aligned=len(widths - {0, 1}) <= 1)


def _rejoined(rows: list[Row], lines: list[str]) -> list[Row]:
    """Puts names of several words together again, where wider gaps or a unit's brackets show the columns."""
    width = Counter(len(cells) for _, cells in rows if is_number(cells[-1])).most_common(1) or [(0, 0)]
    found: list[Row] = []
    for line, cells in rows:
        if len(cells) > width[0][0] and '"' not in (text := lines[line - 1].strip()):
            ways = (re.split(gap, text) for gap in (r" {2,}", r" +(?![ (\[])", r"(?<=[)\]]) +"))
            cells = next((way for way in ways if len(way) == width[0][0]), cells)
        found.append((line, cells))
    return found
