"""Bytes to text, whatever program saved them."""

import codecs
import re

from tekuk.kit.errors import InputError
from tekuk.kit.text import T

TOO_LARGE = T("The file is over the limit of {limit} MB.", "Berkas melebihi batas {limit} MB.")
NOT_TEXT = T("This is not a text file.", "Ini bukan berkas teks.")
DAMAGED = T("The file is marked as {encoding}, but is damaged.", "Berkas bertanda {encoding}, tetapi rusak.")
GUESSED = "Windows-1252"
_STRAY = re.compile("[\udc80-\udcff]")  # how "surrogateescape" keeps a byte that is not UTF-8
_MARKS = (
    (codecs.BOM_UTF32_LE, "UTF-32"),
    (codecs.BOM_UTF32_BE, "UTF-32"),
    (codecs.BOM_UTF8, "UTF-8"),
    (codecs.BOM_UTF16_LE, "UTF-16"),
    (codecs.BOM_UTF16_BE, "UTF-16"),
)


def refuse_large(content: bytes, limit: int) -> None:
    if len(content) > limit:
        raise InputError("file", TOO_LARGE(limit=limit / 1e6))


def _declared(content: bytes) -> str | None:
    for mark, encoding in _MARKS:
        if content.startswith(mark):
            return encoding
    even, odd = content[:200:2], content[1:200:2]
    if odd.count(0) > len(odd) / 2 > even.count(0):
        return "UTF-16LE"
    return "UTF-16BE" if even.count(0) > len(even) / 2 > odd.count(0) else None


def _guessed(content: bytes) -> str:
    """Windows-1252; but in text that is mostly UTF-8, as after a paste in an old editor, only the stray bytes are."""
    text = content.decode("UTF-8", errors="surrogateescape")
    strays = len(_STRAY.findall(text))
    beyond_ascii = len(text) - len(text.encode("ascii", errors="ignore"))
    if strays >= beyond_ascii - strays:
        return content.decode("cp1252", errors="replace")
    return _STRAY.sub(lambda byte: byte[0].encode(errors="surrogateescape").decode("cp1252", errors="replace"), text)


def decode(content: bytes) -> tuple[str, str]:
    """The text and its encoding. Unmarked bytes that are not UTF-8 are taken as Indonesian Windows saves them."""
    encoding = _declared(content)
    try:
        text = content.decode(encoding or "UTF-8")
    except UnicodeDecodeError:
        if encoding:
            raise InputError("file", DAMAGED(encoding=encoding)) from None
        text, encoding = _guessed(content), GUESSED
    text = text.lstrip("\ufeff").rstrip("\x1a\0")
    if "\0" in text:
        raise InputError("file", NOT_TEXT)
    return text, encoding or "UTF-8"
