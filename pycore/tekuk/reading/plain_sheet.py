"""Reads a sheet of plain numbers and words straight from its XML, several times faster than openpyxl does."""

import re
from collections.abc import Collection, Iterator, Sequence
from functools import cache
from typing import IO

from tekuk.limits import TABLE_COLUMNS, TABLE_ROWS
from tekuk.reading.cells import Cell

_CHUNK = 1 << 17
_OPEN, _ROW_END, _CLOSE = b"<sheetData>", b"</row>", b"</sheetData>"
_CELL = re.compile(
    r'<c r="([A-Z]+)([0-9]+)"(?: s="([0-9]+)")?(?: ?/>|(?: t="n")?(?:><v>([-+.0-9eE]+)</v></c>| ?/>|></c>)'
    r'| t="s"><v>([0-9]+)</v></c>| t="inlineStr"><is><t>([^<&\r]*)</t></is></c>)'
)


class NotPlain(Exception):
    """The rest of the sheet holds something else, such as a formula or a date. The rows so far are right."""


def _pieces(source: IO[bytes]) -> Iterator[bytes]:
    """The sheet's data, cut between rows."""
    head, opened, held = source.read(_CHUNK).partition(_OPEN)
    if not opened or b"<!" in head or not re.match(rb'(?i)(?![^>]*encoding="(?!utf-8"))', head):
        raise NotPlain
    while _CLOSE not in held:
        rows, end, held = held.rpartition(_ROW_END)
        yield rows + end
        if not (more := source.read(_CHUNK)) or len(held) > _CHUNK:
            raise NotPlain
        held += more
    yield held.partition(_CLOSE)[0]
    source.read()  # the archive's checksum is compared at its end


def filled_rows(source: IO[bytes]) -> int:
    """At least this many rows hold a value."""
    count = 0
    while chunk := source.read(8 * _CHUNK):
        count += chunk.count(b"</v></c></row>") + chunk.count(b"</is></c></row>")
    return count


@cache
def _column(letters: str) -> int:
    return sum((ord(letter) - 64) * 26**n for n, letter in enumerate(reversed(letters))) - 1


def plain_rows(source: IO[bytes], strings: Sequence[str], date_styles: Collection[str]) -> Iterator[list[Cell]]:
    """One list for each row from the first, empty or not."""
    done = 0
    for piece in _pieces(source):
        found = _CELL.findall(piece.decode())
        if len(found) != piece.count(b"<c") or b"<!" in piece or b":c " in piece:
            raise NotPlain
        rows: list[list[Cell]] = []
        cells: list[Cell] = []
        line = ""
        for letters, at, style, number, shared, inline in found:
            if at != line:
                gap, line, cells = int(at) - done - len(rows) - 1, at, []
                if not 0 <= gap < TABLE_ROWS:
                    raise NotPlain
                rows += [*([[]] * gap), cells]
            if (skipped := _column(letters) - len(cells)) != 0:
                if not 0 < skipped < TABLE_COLUMNS:
                    raise NotPlain
                cells += [""] * skipped
            if number and style in date_styles:
                raise NotPlain
            cells.append(float(number) if number else strings[int(shared)] if shared else inline)
        done += len(rows)
        yield from rows
