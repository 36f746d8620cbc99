"""Reads one number, choice, flag or string against its declaration."""

import difflib
import math
import re
from collections.abc import Iterable
from typing import Any, NamedTuple

import numpy as np

from tekuk.kit import units
from tekuk.kit.errors import InputError, ShapeError
from tekuk.kit.fields import Choice, Number, String
from tekuk.kit.formula import plain_symbol
from tekuk.kit.numbers import readings, spell
from tekuk.kit.text import Q, Style, T, Text, joined
from tekuk.kit.unit_names import UNITS, split_unit

NOT_A_NUMBER = T("{value} is not a number; enter {range}.", "{value} bukan angka; isi {range}.")
AMBIGUOUS = T(
    "{value} can be read in two ways. Write {a} or {b}.", "{value} dapat dibaca dengan dua cara. Tulis {a} atau {b}."
)
TOO_LOW = T("{value} is below the minimum of {limit}.", "{value} kurang dari batas minimum {limit}.")
TOO_HIGH = T("{value} is above the maximum of {limit}.", "{value} melebihi batas maksimum {limit}.")
NOT_WHOLE = T("{value} must be a whole number.", "{value} harus bilangan bulat.")
NOT_AN_OPTION = T("{value} is not one of: {options}.", "{value} bukan salah satu dari: {options}.")
NOT_LISTED = T("{value} is not in the table. Nearest: {options}.", "{value} tidak ada di tabel. Terdekat: {options}.")
NOT_A_FLAG = T("{value} must be true or false.", "{value} harus true atau false.")
NOT_TEXT = T("{value} must be text.", "{value} harus berupa teks.")
TOO_LONG = T("{count} characters; the limit is {limit}.", "{count} karakter; batasnya {limit}.")
WHICH = T("{value} could be {options}. Choose one.", "{value} dapat berarti {options}. Pilih salah satu.")
WRONG_UNIT = T(
    "{value} has the wrong kind of unit; this input needs one like {unit}.",
    "Jenis satuan {value} tidak sesuai; isian ini memerlukan satuan seperti {unit}.",
)
NO_UNIT = T("{value} must be a number with no unit.", "{value} harus berupa angka tanpa satuan.")
_GRADE = T("{name}: {symbol} {value}", "{name}: {symbol} {value}")
_CONVERTED = T("= {value}", "= {value}")
_METRES = T("{value} mm. For metres, write {value} m.", "{value} mm. Untuk meter, tulis {value} m.")
_LISTED_IN_FULL, _MOST_OFFERED, _LONGEST_NAME = 12, 6, 60
_MEMBER_LENGTH = 50_000  # mm: an input that reaches this is a length along a member


class Read(NamedTuple):
    value: Any
    kept: Any  # as a case file holds it: a grade keeps its name
    reading: Text | None = None  # how the text was understood, where that is not plain


def quoted(value: object) -> str:
    """A short echo of anything, for an error message."""
    if isinstance(value, dict | list | tuple):
        return "{…}" if isinstance(value, dict) else "[…]"
    text = "1e99…" if isinstance(value, int) and abs(value) > 1e99 else str(value)
    text = text if len(text) <= 40 else text[:40] + "…"
    return f"“{''.join(char if char.isprintable() else ' ' for char in text)}”"


def allowed_range(field: Number) -> Text:
    size = units.size(field.unit)
    span = T("{low} to {high}", "{low} sampai {high}")(
        low=Q(field.low * size, field.unit), high=Q(field.high * size, field.unit)
    )
    return joined([span, *field.words.values(), *field.offered[:2]], " / ")


def _fold(text: str) -> str:
    return re.sub(r"[\s_]", "", text.casefold().replace("×", "x").replace(",", "."))


def match_option(options: Iterable[str], raw: object) -> str | None:
    wanted = _fold(str(raw)) if isinstance(raw, str) or (isinstance(raw, int) and abs(raw) < 1e9) else None
    return next((option for option in options if _fold(option) == wanted), None)


def read_option(options: list[str], raw: object, path: str) -> str:
    found = raw if isinstance(raw, str) and raw in options else match_option(options, raw)
    if found is not None:
        return found
    if len(options) <= _LISTED_IN_FULL:
        raise ShapeError(path, NOT_AN_OPTION(value=quoted(raw), options=", ".join(options)))
    raise InputError(path, NOT_LISTED(value=quoted(raw), options=", ".join(_nearest(raw, options))))


def read_choice(field: Choice, raw: object, path: str) -> Read:
    if not (field.search and isinstance(raw, str)) or match_option(field.options, raw):
        option = read_option(list(field.options), raw, path)
        return Read(option, option)
    options, certain = field.search(raw[:_LONGEST_NAME])
    if certain and len(options) == 1:
        return Read(options[0], options[0], joined([options[0]]))
    if not options:
        nearest = _nearest(raw, list(field.options))
        raise InputError(path, NOT_LISTED(value=quoted(raw), options=", ".join(nearest)), nearest)
    listed = options[:_MOST_OFFERED]
    raise InputError(path, WHICH(value=quoted(raw), options=", ".join(listed)), listed)


def _nearest(raw: object, options: list[str]) -> list[str]:
    return difflib.get_close_matches(quoted(raw).upper(), options, 3, 0)


def _plain_number(text: str, path: str, style: Style, unit: str = "") -> float:
    """NaN if it is no number."""
    values = sorted(set(readings(text).values()), key=abs)
    if len(values) > 1:
        a, b = (f"{spell(value, style.language)} {unit}".strip() for value in values)
        raise InputError(path, AMBIGUOUS(value=quoted(f"{text} {unit}".strip()), a=a, b=b), (a, b))
    return values[0] if values else math.nan


def _with_unit(field: Number, raw: str, path: str, style: Style) -> float:
    """A number with its unit, as in "6 m", in the field's own unit; NaN if it is not that."""
    if not (parts := split_unit(raw)):
        return math.nan
    number, written, unit = parts
    value = _plain_number(number, path, style, written)
    if unit not in UNITS.get(field.unit, ()):
        wanted = units.label(field.unit, style.force)
        raise InputError(path, WRONG_UNIT(value=quoted(raw), unit=wanted) if wanted else NO_UNIT(value=quoted(raw)))
    return float(f"{value * UNITS[field.unit][unit] / units.size(field.unit):.11g}")


def _from_text(field: Number, raw: str, path: str, style: Style) -> Read:
    size = units.size(field.unit)
    value = _plain_number(raw, path, style)
    if not math.isnan(value):
        if style.force != "kN":
            value = float(f"{value * units.size(field.unit, style.force) / size:.11g}")
        return Read(value, value, _METRES(value=value) if _may_mean_metres(field, value) else None)
    if grade := field.grades and field.grades(raw[:_LONGEST_NAME]):
        said = _GRADE(name=grade.name, symbol=plain_symbol(field.symbol), value=Q(grade.value * size, field.unit, 3))
        return Read(grade.value, grade.name, joined([said, grade.note], ". ") if grade.note else said)
    value = _with_unit(field, raw, path, style)
    return Read(value, value, _CONVERTED(value=Q(value * size, field.unit)))


def _may_mean_metres(field: Number, value: float) -> bool:
    return field.unit == "mm" and field.high >= _MEMBER_LENGTH and 0 < value <= 20


def _from_other(raw: object) -> float:
    if isinstance(raw, int) and not isinstance(raw, bool):
        return float(min(max(raw, -1e300), 1e300))
    return float(raw) if isinstance(raw, float | np.integer | np.floating) else math.nan


def needs_no_reading(field: Number, value: float) -> bool:
    """Whether `read_number` would give it back as it is."""
    return field.low <= value <= field.high and 1e-12 < value % 1 < 1 - 1e-12 and not field.whole


def read_number(field: Number, raw: object, path: str, style: Style) -> Read:
    """In the field's own unit. Text with no unit is in the reader's unit of force; a number never is."""
    # Most of a long table: a short cut.
    if type(raw) is float and needs_no_reading(field, raw):
        return Read(raw, raw)
    if type(raw) is int and field.low <= raw <= field.high and abs(raw) < 1e15:
        return Read(raw, raw)
    if field.words and isinstance(raw, str) and (word := _word(field, raw)):
        return Read(word, word)
    value, kept, reading = _from_text(field, raw, path, style) if isinstance(raw, str) else (_from_other(raw), 0, None)
    if not abs(value) < 1e200:
        kind = InputError if isinstance(raw, str) else ShapeError
        raise kind(path, NOT_A_NUMBER(value=quoted(raw), range=allowed_range(field)), field.offered)
    if not field.low <= value <= field.high:
        size = units.size(field.unit)
        text, limit = (TOO_LOW, field.low) if value < field.low else (TOO_HIGH, field.high)
        in_metres = [f"{spell(value, style.language)} m"] * _may_mean_metres(field, value)
        raise InputError(path, text(value=Q(value * size, field.unit), limit=Q(limit * size, field.unit)), in_metres)
    if field.whole and not value.is_integer():
        raise InputError(path, NOT_WHOLE(value=value))
    # Smaller than any real input, and small enough to underflow in a formula.
    if abs(value) < 1e-12 and field.low <= 0 <= field.high:
        value = 0
    elif float(value).is_integer() and abs(value) < 1e15:
        value = int(value)
    return Read(value, kept if isinstance(kept, str) else value, reading)


def _word(field: Number, raw: str) -> str | None:
    """By its name in a case file, or by its label in either language."""
    wanted = _fold(raw)
    return next((key for key, label in field.words.items() if wanted in map(_fold, (key, label.en, label.id))), None)


def read_flag(raw: object, path: str) -> bool:
    if isinstance(raw, bool):
        return raw
    word = match_option(("true", "false"), raw)
    if word is None:
        raise ShapeError(path, NOT_A_FLAG(value=quoted(raw)))
    return word == "true"


def read_string(field: String, raw: object, path: str) -> str:
    if abs(label := _from_other(raw)) < 1e15:
        raw = f"{label:.15g}"  # a storey or a frame is often named by a number
    if not isinstance(raw, str):
        raise ShapeError(path, NOT_TEXT(value=quoted(raw)))
    if len(raw) > field.longest:
        raise InputError(path, TOO_LONG(count=len(raw), limit=field.longest))
    # A lone surrogate could not be saved or printed.
    return raw if raw.isascii() else raw.encode(errors="replace").decode()
