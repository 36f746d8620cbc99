"""A case: its envelope, and running it."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from numpy.linalg import LinAlgError

from tekuk import tools
from tekuk.kit.declare import Inputs, string
from tekuk.kit.errors import InputError
from tekuk.kit.hints import unknown_key
from tekuk.kit.inputs import MISSING, NOT_AN_OBJECT, read_inputs
from tekuk.kit.result import Result
from tekuk.kit.scalars import quoted, read_option
from tekuk.kit.sheet import Defer, Progress, Sheet
from tekuk.kit.text import Style, T, Text
from tekuk.mechanics import NotConverged

FORMAT = 1
KEYS = ("format", "tool", "inputs", "meta")
PROJECT_KEYS = ("project", "author", "checker", "date")  # the part of a title block that members share
BAD_FORMAT = T(
    "Format {value} is not known; this release reads format {known}. A newer case needs a newer Tekuk.",
    "Format {value} tidak dikenal; rilis ini membaca format {known}. Kasus yang lebih baru perlu rilis baru.",
)
UNSOLVED = T(
    "The solver did not converge for these inputs, so there is no answer.",
    "Perhitungan tidak konvergen untuk masukan ini, sehingga tidak ada hasil.",
)


class TitleBlock(Inputs):
    name = string(T("Case name", "Nama kasus"), optional=True)
    project = string(T("Project", "Proyek"), optional=True)
    member = string(T("Member", "Elemen struktur"), optional=True)
    group = string(T("Group", "Kelompok"), optional=True)
    author = string(T("Author", "Dihitung oleh"), optional=True)
    checker = string(T("Checker", "Diperiksa oleh"), optional=True)
    date = string(T("Date", "Tanggal"), optional=True)


@dataclass(frozen=True)
class Case:
    tool: str
    inputs: Inputs
    meta: Mapping[str, str]

    def as_json(self) -> dict[str, Any]:
        case = {"format": FORMAT, "tool": self.tool, "inputs": self.inputs.as_given}
        return {**case, "meta": dict(self.meta)} if self.meta else case


def check_format(raw: Mapping[str, Any]) -> None:
    if raw.get("format") is None:
        raise InputError("format", T("Required: 1.", "Wajib diisi: 1."))
    if isinstance(raw["format"], bool) or raw["format"] not in (FORMAT, str(FORMAT)):
        raise InputError("format", BAD_FORMAT(value=quoted(raw["format"]), known=FORMAT))


def read_envelope(raw: object) -> tuple[str, object, dict[str, str]]:
    """The tool, its unchecked inputs, and the title block."""
    if not isinstance(raw, Mapping):
        raise InputError("case", NOT_AN_OBJECT(value=quoted(raw)))
    check_format(raw)
    for key in raw:
        if key not in KEYS:
            raise InputError(quoted(key)[1:-1], unknown_key(key, KEYS))
    if raw.get("tool") is None:
        raise InputError("tool", MISSING)
    meta = read_inputs(TitleBlock, raw.get("meta", {}), Style(), "meta").as_given
    return read_option(list(tools.NAMES), raw["tool"], "tool"), raw.get("inputs", {}), meta


def meta_of(raw: object) -> dict[str, str]:
    """What can be read of the title block of a case that has not been checked."""
    block = raw.get("meta") if isinstance(raw, Mapping) else None
    lines = block.items() if isinstance(block, Mapping) else ()
    return {key: str(text)[:200] for key, text in lines if isinstance(text, str | int | float) and str(text).strip()}


def read_case(raw: object, style: Style | None = None, understood: dict[str, Text] | None = None) -> Case:
    """`style` gives the unit of force of typed text. `understood` gets how each grade, name or unit was read."""
    tool, inputs, meta = read_envelope(raw)
    return Case(tool, read_inputs(tools.load(tool).inputs, inputs, style or Style(), understood=understood), meta)


def compute(case: Case, *, defer: Defer = False, progress: Progress | None = None, brief: bool = False) -> Result:
    """A `brief` result has every check, but may lack other values and working."""
    sheet = Sheet(case.tool, defer=defer, progress=progress, brief=brief)
    try:
        tools.load(case.tool).compute(case.inputs, sheet)
    except (NotConverged, LinAlgError) as error:
        raise InputError("inputs", UNSOLVED) from error
    return sheet.result()
