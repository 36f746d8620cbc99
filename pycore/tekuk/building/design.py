"""One set of bars and ties for all the columns of a group.

The search sees only the few columns that have governed so far. What it finds is then checked on every column as any
case is, and the first that fails joins the search.
"""

import math
from collections.abc import Generator, Mapping, Sequence
from typing import Any, NamedTuple, cast

from tekuk.case import compute, read_case
from tekuk.kit.errors import InputError
from tekuk.kit.fields import label_of
from tekuk.kit.result import Result
from tekuk.kit.scalars import quoted
from tekuk.kit.text import Style, T, Text, Words, joined
from tekuk.mechanics import NotConverged
from tekuk.standards.concrete import safe_side
from tekuk.standards.concrete.procedures.assessment import Assessment, assess
from tekuk.tools.rc_column.checks.design import NO_LAYOUT, as_inputs, beyond_bars
from tekuk.tools.rc_column.checks.group_search import GroupSearch
from tekuk.tools.rc_column.checks.search import Candidate, Search
from tekuk.tools.rc_column.inputs import ColumnInputs
from tekuk.tools.rc_column.member import Member, read_member
from tekuk.tools.rc_column.member.layout import Layout
from tekuk.tools.rc_column.member.ties import has_plain_grade, in_words

ABOUT = T("{name}: {reason}", "{name}: {reason}")
UNLIKE = T(
    "{name} differs from {first} in its size, materials, cover or standard. Make them alike, or give it another group.",
    "{name} berbeda dari {first} dalam ukuran, bahan, selimut, atau standar. Samakan, atau pindahkan ke kelompok lain.",
)
UNLOADED = T("It has no loads.", "Tidak ada beban.")
UNSOLVED = T("The search did not converge.", "Pencarian tidak konvergen.")
STILL_OPEN = T(
    "Incomplete columns: {count}; they may need more steel. {first}",
    "{count} kolom belum lengkap, dan mungkin perlu tulangan lebih banyak. {first}",
)
_BARS = ("rebar", "nx", "ny", "db", "bars", "tie")
_TIES = ("name", "legs_x", "legs_y", "spacing", "spacing_middle")
Json = Mapping[str, Any]


class Typed(NamedTuple):
    """A member as the page holds it. `style` gives the unit of its typed forces."""

    case: Json
    style: Style = Style()

    @property
    def name(self) -> str:
        return str(self.case.get("meta", {}).get("name", ""))

    def merged(self, patch: Json) -> Json:
        return {**self.case, "inputs": _merged(self.case.get("inputs", {}), patch)}


class Design(NamedTuple):
    """Without `inputs` there is none, and `note` says why."""

    inputs: Json | None = None  # to merge into each column's inputs; None removes a key
    bars: Words = ""
    ties: Words = ""
    ratio: float | None = None
    note: Text | None = None


class _Column(NamedTuple):
    typed: Typed
    member: Member  # with bars that only stand in
    severity: float  # of its worst row, with those bars
    fyt: float
    plain_grade: bool

    @property
    def shared(self) -> object:
        """What must be the same in all the columns that take one design."""
        member = self.member
        return member.code.name, member.layout, member.column._replace(bars=cast(Any, None)), self.fyt, self.plain_grade


def bars_in_words(layout: Layout | None, member: Member) -> Words:
    if layout is None:
        return T("{count} bars, listed", "{count} batang, menurut daftar")(count=len(member.column.bars.x))
    return "{} ({} × {})".format(layout.name, *layout.sides) if layout.sides else layout.name


def _merged(inputs: Json, patch: Json) -> Json:
    merged = dict(inputs)
    for key, value in patch.items():
        if value is None:
            merged.pop(key, None)
        else:
            merged[key] = _merged(merged.get(key) or {}, value) if isinstance(value, Mapping) else value
    return merged


def _assessed(member: Member) -> Assessment:
    return assess(member.code, member.column, member.frames, member.loads)


def _read(typed: Typed) -> _Column:
    """The bars and ties that it has are set aside: they may be missing, or not even fit."""
    section = typed.case.get("inputs", {}).get("section") or {}
    layout = "ring" if section.get("layout") == "ring" else "perimeter"
    patch = {"section": dict.fromkeys(_BARS) | {"layout": layout, "rebar": "8D16"}, "ties": dict.fromkeys(_TIES)}
    inputs = cast(ColumnInputs, read_case(typed.merged(patch), typed.style).inputs)
    if not inputs.loads:
        raise InputError("loads", UNLOADED)
    member = read_member(inputs)
    fyt = inputs.ties.fyt or safe_side.tie_grade(f_y=member.column.fy, plain=False)
    return _Column(typed, member, float(_assessed(member).severity.max()), fyt, has_plain_grade(inputs.ties))


def _likeliest_first(columns: list[_Column]) -> list[_Column]:
    """The worst in bending, then those that are likely to set the ties, then the rest from worse to better."""
    by_bending = sorted(columns, key=lambda column: -column.severity)
    extremes = [
        max(columns, key=lambda column: column.member.loads.P.max()),
        min(columns, key=lambda column: column.member.loads.P.min()),
        max(columns, key=lambda column: max((V.max() for V in column.member.shears.V.values()), default=0.0)),
        min(columns, key=lambda c: min(frame.lu.values()) if (frame := c.member.moment_frame) else math.inf),
    ]
    return list({id(column): column for column in (by_bending[0], *extremes, *by_bending)}.values())


def _search(leading: list[_Column]) -> Candidate | None:
    first, *others = leading
    searches = [Search(other.member, _assessed(other.member), other.fyt) for other in others]
    return GroupSearch(first.member, _assessed(first.member), first.fyt, searches).lightest_of_all()


def _shortfall(result: Result) -> Text | None:
    """A pairing of an envelope that fails leaves the verdict open, but a design must carry it."""
    short = (c for c in result.checks if c.status == "failed" or (c.key == "envelope" and c.next_step))
    check = next(short, None)
    return joined([text for text in (check.label, check.note) if text], ". ") if check else None


def _refused(typed: Typed, reason: Text) -> Design:
    return Design(note=ABOUT(name=quoted(typed.name), reason=reason))


def design_group(members: Sequence[Typed]) -> Generator[float, None, Design]:
    """Yields the fraction that is done, so that the caller may stop between columns."""
    columns: list[_Column] = []
    for typed in members:
        try:
            columns.append(_read(typed))
        except InputError as error:
            return _refused(typed, joined([label_of(ColumnInputs.FIELDS, error.field), error.text], ": "))
        except NotConverged:
            return _refused(typed, UNSOLVED)
        if columns[-1].shared != columns[0].shared:
            return Design(note=UNLIKE(name=quoted(typed.name), first=quoted(members[0].name)))
        if hopeless := beyond_bars(columns[-1].member):
            return Design(note=hopeless)
        yield len(columns) / len(members) / 3
    columns = _likeliest_first(columns)
    leading = columns[:1]
    while True:
        try:
            found = _search(leading)
        except NotConverged:
            return _refused(leading[-1].typed, UNSOLVED)
        if not (found and found.ties):
            return _refused(leading[-1].typed, NO_LAYOUT)
        patch, ratio, open_ones = as_inputs(found, columns[0].plain_grade), 0.0, []
        for done, column in enumerate(columns):
            yield (1 + 2 * done / len(columns)) / 3
            try:
                result = compute(read_case(column.typed.merged(patch), column.typed.style), defer=True, brief=True)
            except InputError as error:
                return _refused(column.typed, error.text)
            if shortfall := _shortfall(result):
                if any(column is known for known in leading):
                    return _refused(column.typed, shortfall)
                leading.append(column)
                break
            ratio = max([ratio, *(check.ratio or 0.0 for check in result.checks)])
            open_ones += [ABOUT(name=quoted(column.typed.name), reason=step.text)] if (step := result.next_step) else []
        else:
            note = STILL_OPEN(count=len(open_ones), first=open_ones[0]) if open_ones else None
            bars = bars_in_words(found.layout, columns[0].member)
            return Design(patch, bars, in_words(found.ties, found.column), ratio, note)
