"""Tells from their names and steps which load rows are bounds of an envelope, and not forces that act together."""

import re
from collections import defaultdict
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from tekuk.kit.sheet import Sheet
from tekuk.kit.text import T
from tekuk.tools.frame.rows import RowNames

_BOUND = r"(?:max|maks|min)(?:imum|imal|ima)?|maximun|maksimun"
_ENVELOPE = r"env(?:e|el|elope?|elopes|lp)?|selubung|amplop"
_SPECTRUM = r"(?:resp(?:ons|onse|on)?|lin(?:resp)?)?(?:spe[ck]|spe[ck]tr(?:um|a|al))[xyz]?|rs[ap]?[xyz]|rs[ap]|cqc|srss"
_STEM = rf"{_ENVELOPE}|[ck]omb(?:o|inasi|ination)?|uls|{_SPECTRUM}"
# Words that are written without a gap: ENVMAX, MinEnv, GempaMax.
_GLUED = re.compile(rf"({_STEM})({_BOUND}|{_ENVELOPE})|({_BOUND}|{_ENVELOPE})({_STEM})")
_CAPITAL = re.compile(r"(?<=[a-z])(?=Max|Min|Maks|Env|MAX|MIN|MAKS|ENV)")
_WORD = re.compile(r"[^\W\d_]+|\d+|[-+±]")
# RS alone may be a hospital (rumah sakit), so it counts only as a term of a sum, or in brackets.
_RS_TERM = re.compile(r"[-+±(\d][\s*]*rs(?![a-z])")
# "Pu max" and "beban hidup maksimum" describe one combination.
_DESCRIBED = re.compile(
    r"[pnmv]u?[xy]?|beban|load|hidup|live|mati|dead|angin|wind|aksial|axial|moment?|tekan|tarik|gravitasi|gravity"
)
_IS_BOUND, _IS_ENVELOPE, _IS_SPECTRUM = map(re.compile, (_BOUND, _ENVELOPE, _SPECTRUM))
_BOTH = {"max", "min"}
HALF = T(
    "Row {row} is one bound of an envelope or a response spectrum, and the other is missing (such envelopes: {count}). "
    "It may hold the worse forces. If this row's forces do act together, clear its step and rename it.",
    "Baris {row} adalah satu batas envelope atau respons spektrum, dan batas lainnya tidak ada ({count} envelope). "
    "Gaya yang lebih buruk mungkin ada di sana. Bila gaya baris ini memang terjadi bersamaan, kosongkan jenis "
    "langkahnya dan ganti namanya.",
)
ADD_BOUND = T(
    "Add the other bound (Max or Min) of row {row}, with the same names.",
    "Tambahkan batas lainnya (Max atau Min) untuk baris {row}, dengan nama yang sama.",
)


class Meaning(NamedTuple):
    name: tuple[str, ...]  # what the rows of one envelope have in common
    bound: str  # "max", "min", or "" if the row does not say
    certain: bool  # otherwise it is an envelope only beside its other bound


class Envelope(NamedTuple):
    """The rows of one member, combination and station."""

    rows: list[int]
    whole: bool


def find_envelopes(rows: Sequence[RowNames]) -> list[Envelope]:
    meanings = {names: _meaning(*names) for names in {(row.combination, row.step) for row in rows}}
    if not any(meanings.values()):
        return []
    groups: dict[tuple[object, ...], dict[int, Meaning]] = defaultdict(dict)
    for i, row in enumerate(rows):
        if meaning := meanings[row.combination, row.step]:
            groups[row.storey, row.member, row.station, meaning.name][i] = meaning
    envelopes = []
    for group in groups.values():
        bounds = {meaning.bound for meaning in group.values()}
        whole = bounds >= _BOTH or ("" in bounds and len(group) > 1)
        if whole or any(meaning.certain for meaning in group.values()):
            envelopes.append(Envelope(list(group), whole))
    return envelopes


def require_both_bounds(sheet: Sheet, envelopes: Sequence[Envelope]) -> None:
    if halves := [rows[0] for rows, whole in envelopes if not whole]:
        row, label = str(halves[0] + 1), T("Both bounds of each envelope", "Kedua batas tiap envelope")
        why = HALF(row=row, count=len(halves))
        sheet.incomplete("envelope_bounds", label, why, ADD_BOUND(row=row), field="loads")
        sheet.warn(why)


def _words(text: str) -> list[str]:
    words = []
    for word in _WORD.findall(_CAPITAL.sub(" ", text).casefold().replace("−", "-")):
        glued = _GLUED.fullmatch(word)
        words += [part for part in glued.groups() if part] if glued else [word]
    return words


@lru_cache(maxsize=1024)  # every column of a building has the same combinations
def _meaning(combination: str | None, step: str | None) -> Meaning | None:
    name, steps = _words(combination or ""), _words(step or "")
    in_step = [word for word in steps if word.startswith(("max", "min", "maks"))]
    bounds = in_step or [word for word in reversed(name) if _IS_BOUND.fullmatch(word)]
    spectrum = any(map(_IS_SPECTRUM.fullmatch, name + steps)) or _RS_TERM.search((combination or "").casefold())
    certain = bool(in_step or spectrum or any(map(_IS_ENVELOPE.fullmatch, name + steps)) or _ends_in_bound(name))
    if not (certain or bounds):
        return None
    # A spectrum has no sign, so D + RSX and D - RSX are the two bounds of one envelope.
    signs = ("+", "-", "±") if spectrum and not bounds else ()
    shared = tuple(word for word in name if not _IS_BOUND.fullmatch(word) and word not in signs)
    return Meaning(shared, "" if not bounds else "min" if bounds[0].startswith("min") else "max", certain)


def _ends_in_bound(name: list[str]) -> bool:
    before, last = ["", "", *name][-2:]
    return bool(_IS_BOUND.fullmatch(last)) and not _DESCRIBED.fullmatch(before)
