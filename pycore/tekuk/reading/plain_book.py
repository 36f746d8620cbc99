"""Reads a workbook of plain numbers and words straight from its XML, several times faster than openpyxl does."""

import re
from collections.abc import Collection, Iterator, Sequence
from functools import cache
from typing import IO
from xml.etree.ElementTree import Element, ParseError, fromstring
from zipfile import ZipFile

from tekuk.limits import TABLE_COLUMNS, TABLE_ROWS
from tekuk.reading.cells import Cell

_CHUNK = 1 << 17
_OPEN, _ROW_END, _CLOSE = b"<sheetData>", b"</row>", b"</sheetData>"
_BOOK = "xl/workbook.xml"
_LINK = "{http://schemas.openxmlformats.org/officeDocument/2006/relationships}id"
_NUMBER_FORMATS = {*map(str, range(14)), "37", "38", "39", "40", "48", "49"}  # the built-in ones that are no dates
_CELL = re.compile(
    r'<c r="([A-Z]+)([0-9]+)"(?: s="([0-9]+)")?(?: ?/>|(?: t="n")?(?:><v>([-+.0-9eE]+)</v></c>| ?/>|></c>)'
    r'| t="s"><v>([0-9]+)</v></c>| t="inlineStr"><is><t>([^<&\r]*)</t></is></c>)'
)


class NotPlain(Exception):
    """Here is something else, such as a formula or a date. Any rows so far are right."""


class PlainBook:
    """`paths` gives the place of each sheet in the archive."""

    def __init__(self, archive: ZipFile) -> None:
        self._archive = archive
        try:
            links = {link.get("Id"): link.attrib for link in self._part("xl/_rels/workbook.xml.rels")}
            sheets = [
                (one.attrib["name"], links[one.attrib[_LINK]]) for one in self._part(_BOOK).iterfind("*/{*}sheet")
            ]
            self.paths = {name: _path(link) for name, link in sheets if link["Type"].endswith("/worksheet")}
            parts = {link["Type"].rpartition("/")[2]: _path(link) for link in links.values()}
            self._strings = list(map(_text, self._part(parts["sharedStrings"]))) if "sharedStrings" in parts else []
            self._dates = _date_styles(self._part(parts["styles"]))
        except (KeyError, ParseError) as error:
            raise NotPlain from error
        if not set(self.paths.values()) <= set(archive.namelist()):
            raise NotPlain

    def _part(self, path: str) -> Element:
        return fromstring(self._archive.read(path))

    def filled_rows(self, sheet: str) -> int:
        """At least this many rows hold a value."""
        source, count = self._archive.open(self.paths[sheet]), 0
        while chunk := source.read(8 * _CHUNK):
            count += chunk.count(b"</v></c></row>") + chunk.count(b"</is></c></row>")
        return count

    def rows(self, sheet: str) -> Iterator[list[Cell]]:
        """One list for each row from the first, empty or not."""
        return _rows(self._archive.open(self.paths[sheet]), self._strings, self._dates)


def _path(link: dict[str, str]) -> str:
    return link["Target"][1:] if link["Target"].startswith("/") else f"xl/{link['Target']}"


def _text(item: Element) -> str:
    """It may be in pieces of different fonts."""
    return "".join(part.text or "" for part in (*item.iterfind("{*}t"), *item.iterfind("{*}r/{*}t")))


def _date_styles(styles: Element) -> set[str]:
    """Those that might show a number as a date or a time. A cell that names no style has the first."""
    codes = {item.get("numFmtId"): item.get("formatCode", "") for item in styles.iterfind("{*}numFmts/{*}numFmt")}
    found = set()
    for n, style in enumerate(styles.iterfind("{*}cellXfs/{*}xf")):
        number = style.get("numFmtId", "0")
        if re.search("(?i)[dmyhs]", codes[number]) if number in codes else number not in _NUMBER_FORMATS:
            found |= {str(n), str(n or "")}
    return found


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


@cache
def _column(letters: str) -> int:
    return sum((ord(letter) - 64) * 26**n for n, letter in enumerate(reversed(letters))) - 1


def _rows(source: IO[bytes], strings: Sequence[str], date_styles: Collection[str]) -> Iterator[list[Cell]]:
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
