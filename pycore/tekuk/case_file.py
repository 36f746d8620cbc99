"""Case files: one case, or a project `{"format": 1, "meta": {...}, "cases": [...]}`."""

import json
from typing import Any, NamedTuple

from tekuk import tools
from tekuk.case import FORMAT, PROJECT_KEYS, TitleBlock, check_format, meta_of, read_case, read_envelope
from tekuk.kit.errors import InputError, ShapeError
from tekuk.kit.inputs import NOT_A_LIST, TOO_MANY, read_inputs, with_options_named
from tekuk.kit.scalars import quoted
from tekuk.kit.text import Style, T
from tekuk.limits import CASE_FILE_BYTES, CASES_IN_A_FILE, NESTING
from tekuk.reading.decode import decode, refuse_large

EMPTY = T("The file is empty.", "Berkas kosong.")
NOT_JSON = T(
    "Not valid JSON at line {line}, column {column}, near {near}. Is the file cut off? A decimal comma needs quotes."
    " Comments, and a comma before a closing bracket, are not allowed.",
    "JSON tidak sah pada baris {line}, kolom {column}, dekat {near}. Terpotong? Koma desimal perlu tanda kutip."
    " Komentar, dan koma sebelum kurung tutup, tidak diizinkan.",
)
TOO_DEEP = T("The file is nested more than {limit} levels deep.", "Berkas bersarang lebih dari {limit} tingkat.")
TWICE = T("{key} is given twice.", "{key} ditulis dua kali.")


class Project(NamedTuple):
    meta: dict[str, str]
    cases: list[Any]


def _once_each(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    found = {}
    for key, value in pairs:
        if key in found:
            raise InputError("file", TWICE(key=quoted(key)))
        found[key] = value
    return found


def _too_deep(data: Any) -> bool:
    level = [data]
    for _ in range(NESTING):
        containers = (
            item.values() if isinstance(item, dict) else item for item in level if isinstance(item, dict | list)
        )
        level = [child for children in containers for child in children]
    return bool(level)


def read_json(content: bytes) -> Any:
    refuse_large(content, CASE_FILE_BYTES)
    text = decode(content)[0]
    if not text.strip():
        raise InputError("file", EMPTY)
    try:
        # NaN and endless digits stay as text, for their field to refuse.
        data = json.loads(text, object_pairs_hook=_once_each, parse_constant=str, parse_int=_integer)
    except json.JSONDecodeError as error:
        near = quoted(text[max(0, error.pos - 15) : error.pos + 15].strip())
        raise InputError("file", NOT_JSON(line=error.lineno, column=error.colno, near=near)) from None
    except RecursionError:
        raise InputError("file", TOO_DEEP(limit=NESTING)) from None
    if _too_deep(data):
        raise InputError("file", TOO_DEEP(limit=NESTING))
    return data


def _integer(digits: str) -> int | str:
    return int(digits) if len(digits) < 40 else digits


def is_project(data: Any) -> bool:
    return isinstance(data, dict) and "cases" in data


def read_project(data: Any) -> Project:
    """A file of one case is a project of one member. Members are checked later, each on its own."""
    if not is_project(data):
        return Project(read_envelope(data)[2], [data])
    check_format(data)
    cases = data["cases"]
    if not isinstance(cases, list):
        raise InputError("cases", NOT_A_LIST(value=quoted(cases)))
    if len(cases) > CASES_IN_A_FILE:
        raise InputError("cases", TOO_MANY(count=len(cases), limit=CASES_IN_A_FILE))
    own = read_inputs(TitleBlock, data.get("meta") or {}, Style(), "meta").as_given
    return Project(_shared_by(cases) | own, cases)


def _shared_by(cases: list[Any]) -> dict[str, str]:
    """The lines of the title block on which the members agree, for a file that has no title block of its own."""
    blocks = [meta_of(case) for case in cases]
    texts = {key: {block[key] for block in blocks if key in block} for key in PROJECT_KEYS}
    return {key: found.pop() for key, found in texts.items() if len(found) == 1}


def read_for_page(content: bytes) -> dict[str, Any]:
    """A case, or a project, for the page to open. A case with bad values opens too, so that it can be corrected there.

    A member that no form could hold is kept as it is, under `unread`, and does not stop the others.
    """
    data = read_json(content)
    if not is_project(data):
        return openable(data)
    meta, cases = read_project(data)
    members = []
    for case in cases:
        try:
            members.append(openable(case))
        except InputError:
            members.append({"unread": case})
    return {"meta": meta, "cases": members}


def openable(raw: Any) -> dict[str, Any]:
    tool, inputs, meta = read_envelope(raw)
    try:
        return read_case(raw).as_json()
    except InputError as error:
        for fault in (error, *error.others):
            if isinstance(fault, ShapeError):
                raise fault from None
    return {"format": FORMAT, "tool": tool, "inputs": with_options_named(tools.load(tool).fields, inputs), "meta": meta}
