"""The column schedule: one line for each group, or for each part of a group that is built differently."""

import math
from collections import defaultdict
from collections.abc import Generator, Mapping, Sequence
from typing import NamedTuple, cast

from tekuk.building.design import Typed, bars_in_words
from tekuk.case import compute, read_case
from tekuk.kit.errors import InputError
from tekuk.kit.fields import label_of
from tekuk.kit.parts import Cell, Check, Column, Table, rounded_up
from tekuk.kit.sheet import Sheet
from tekuk.kit.text import Q, T, Text, Words, joined
from tekuk.mechanics.concrete.shapes import Circle
from tekuk.tools.rc_column.checks import rate
from tekuk.tools.rc_column.inputs import ColumnInputs
from tekuk.tools.rc_column.member import read_member
from tekuk.tools.rc_column.member.ties import in_words

COLUMNS = (
    Column(T("Group", "Kelompok")),
    Column(T("Storeys", "Lantai")),
    Column(T("Count", "Jumlah")),
    Column(T("Size, b × h (mm)", "Ukuran, b × h (mm)")),
    Column(T("Concrete", "Mutu beton")),
    Column(T("Bar grade", "Mutu tulangan")),
    Column(T("Bars (along b × h)", "Tulangan (sepanjang b × h)")),
    Column(T("Ties within lo", "Sengkang di dalam lo")),
    Column(T("Ties outside lo", "Sengkang di luar lo")),
    Column(T("Tie grade", "Mutu sengkang")),
    Column(T("Cover", "Selimut"), "mm"),
    Column(T("Longest lo", "lo terpanjang"), "mm"),
    Column(T("Steel", "Besi"), "kg/m3"),
    Column(T("Worst ratio", "Rasio terbesar"), ratio=True),
    Column(T("Governing check", "Pemeriksaan penentu")),
    Column(T("Column", "Kolom")),
    Column(T("Combination", "Kombinasi")),
    Column(T("Verdict", "Kesimpulan")),
)
UNREADABLE = T("Not checked. {field}: {reason}", "Belum dicek. {field}: {reason}")
_WORST_FIRST = ("failed", "no_demand", "incomplete", "passed")
_DETAILS = 8  # the cells from the size to the cover
Line = list[Cell]


class _Checked(NamedTuple):
    typed: Typed
    storey: str
    verdict: str
    governing: Check | None
    values: Mapping[str, float]

    @property
    def ratio(self) -> float:
        return (self.governing and self.governing.ratio) or 0.0


def _grade(inputs: ColumnInputs, key: str) -> Words:
    given = inputs.as_given[key]
    return given if isinstance(given, str) else T("{value}", "{value}")(value=Q(given, "MPa"))


def _details(inputs: ColumnInputs) -> tuple[Cell, ...]:
    member = read_member(inputs)
    column, ties, shape = member.column, member.ties, member.column.shape
    size = f"D{shape.b:g}" if isinstance(shape, Circle) else f"{shape.b:g} × {shape.h:g}"
    of_ties: list[Cell] = [None, None, None]
    if ties:
        spacings = (ties.spacing, ties.spacing_middle)
        words = [in_words(ties._replace(spacing=s, spacing_middle=s), column) for s in spacings]
        of_ties = [T("Spiral {name}", "Spiral {name}")(name=name) if column.spiral else name for name in words]
        of_ties.append(T("{value}", "{value}")(value=Q(ties.fyt, "MPa")))
    bars, cover = bars_in_words(member.layout, member), member.layout.cover if member.layout else None
    return size, _grade(inputs, "fc"), _grade(inputs, "fy"), bars, *of_ties, cover


def _combination(worst: _Checked) -> str | None:
    """Of the row that governs. The rules of a moment frame take all the rows together, and so have none."""
    inputs = cast(ColumnInputs, read_case(worst.typed.case, worst.typed.style).inputs)
    member, key = read_member(inputs), worst.governing.key if worst.governing else ""
    rated = rate(Sheet(), inputs, member)
    rows = {f"shear_{check.zone.key}": check.row for check in rated.of_ties.shears if not member.moment_frame}
    rows |= {"strength": rated.assessment.worst} if inputs.loads else {}
    return inputs.loads[rows[key]].combination if key in rows and inputs.loads else None


def _line(group: str, details: tuple[Cell, ...], columns: list[_Checked], verdicts: Mapping[str, Text]) -> Line:
    verdict = min((column.verdict for column in columns), key=_WORST_FIRST.index)
    worst = max(columns, key=lambda column: (column.verdict == "failed", column.ratio))
    storeys = ", ".join({column.storey: None for column in columns if column.storey})
    weights = [column.values["steel_weight"] for column in columns if "steel_weight" in column.values]
    lo = math.ceil(max(column.values.get("lo", 0.0) for column in columns)) or None
    steel = round(sum(weights) / len(weights), 1) if weights else None
    governing = worst.governing
    check = [governing.ratio and rounded_up(governing.ratio), governing.label] if governing else [None, None]
    return [
        group,
        storeys,
        len(columns),
        *details,
        lo,
        steel,
        *check,
        worst.typed.name,
        _combination(worst),
        verdicts[verdict],
    ]


def group_lines(
    group: str, members: Sequence[Typed], verdicts: Mapping[str, Text]
) -> Generator[float, None, list[Line]]:
    """Checks every column, and yields the fraction that is done. `verdicts` are the words for each verdict."""
    alike: dict[tuple[Cell, ...], list[_Checked]] = defaultdict(list)
    unread: dict[Text, list[str]] = defaultdict(list)
    for done, typed in enumerate(members):
        yield done / len(members)
        try:
            case = read_case(typed.case, typed.style)
            result = compute(case, defer=True, brief=True)
        except InputError as error:
            unread[UNREADABLE(field=label_of(ColumnInputs.FIELDS, error.field), reason=error.text)].append(typed.name)
            continue
        inputs = cast(ColumnInputs, case.inputs)
        storey = next((row.storey for row in inputs.loads if row.storey), "")
        alike[_details(inputs)].append(_Checked(typed, storey, result.verdict, result.governing, result.values))
    lines = [_line(group, details, columns, verdicts) for details, columns in alike.items()]
    blank = [None] * (_DETAILS + 4)
    return lines + [[group, None, len(names), *blank, joined(names), None, why] for why, names in unread.items()]


def schedule(lines: Sequence[Line]) -> Table:
    return Table("schedule", T("Column schedule", "Daftar kolom"), COLUMNS, lines)
