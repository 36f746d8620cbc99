"""The tables: every load, the two standards, and the bars."""

from collections.abc import Callable, Sequence

import numpy as np

from tekuk.kit.equation import Term
from tekuk.kit.parts import Cell, Column, Table, passes, rounded_up
from tekuk.kit.sheet import Sheet
from tekuk.kit.text import Q, T, Text, Words
from tekuk.mechanics import Array
from tekuk.mechanics.concrete.section import Section, State
from tekuk.standards.concrete.procedures import capacity
from tekuk.standards.concrete.procedures.assessment import Assessment
from tekuk.tools.rc_column.inputs import ColumnInputs
from tekuk.tools.rc_column.inputs.frame import SectionOnly

# In the order of `LoadRow.names`.
NAMES = (
    T("Storey", "Lantai"),
    T("Member", "Kolom"),
    T("Combination", "Kombinasi"),
    T("Station", "Stasiun"),
    T("Step", "Langkah"),
)
SAME_LOADS = T(
    "Both standards are given the same factored loads, although their load factors differ.",
    "Kedua standar diberi beban terfaktor yang sama, meskipun faktor bebannya berbeda.",
)
RATIO = T("Ratio", "Rasio")
PASSES, FAILS = T("Passes", "Memenuhi"), T("Fails", "Tidak memenuhi")
BUCKLES, GROWS = (
    T("Fails: buckles", "Tidak memenuhi: tekuk"),
    T("Fails: over the 1.4 limit", "Tidak memenuhi: batas 1,4"),
)
OUT_OF_METHOD = T("Fails: outside the method", "Tidak memenuhi: di luar batas metode")
SECTION_ONLY = T("Section passes; slenderness not checked", "Penampang memenuhi; kelangsingan belum diperiksa")
ESTIMATE = T("Estimate: sway part not given", "Perkiraan: momen goyangan tidak diisi")
NOT_BRACED = T("Incomplete: the storey sways", "Belum lengkap: tingkat bergoyang")
FAILS_SHEAR = T("Fails: shear", "Tidak memenuhi: geser")
_FAILURES = (BUCKLES, FAILS, GROWS, OUT_OF_METHOD, FAILS_SHEAR)
_OUTCOMES = (*_FAILURES, NOT_BRACED, ESTIMATE, SECTION_ONLY, PASSES)  # the first that is true of a row is shown
Line = tuple[Words, Cell, Cell]


def _outcomes(assessment: Assessment, unknown_length: bool) -> list[int]:
    """Each row's place in `_OUTCOMES`, leaving shear aside."""
    pushed = assessment.loads.P > 0
    outside = pushed & assessment.too_slender | assessment.beyond_Q
    overloaded = ~passes(assessment.ratio)
    reasons = [assessment.unstable, overloaded, assessment.excessive, outside, np.zeros(len(pushed), bool)]
    reasons += [assessment.unbraced, assessment.unsplit, pushed & unknown_length]
    return np.argmax([*reasons, np.ones(len(pushed), bool)], axis=0).tolist()


def _if_stable(assessment: Assessment, values: np.ndarray) -> list[float | None]:
    return [None if gone else value for gone, value in zip(assessment.unstable.tolist(), values.tolist(), strict=True)]


def loads_table(
    inputs: ColumnInputs, assessment: Assessment, compared: Assessment | None, shear: Array | None
) -> Table:
    """`shear` is each row's ratio in shear, if that is known."""
    rows, loads = inputs.loads, assessment.loads
    outcomes = _outcomes(assessment, isinstance(inputs.slenderness, SectionOnly))
    severity = assessment.severity
    if shear is not None:
        in_shear, severity = _OUTCOMES.index(FAILS_SHEAR), np.maximum(severity, shear)
        outcomes = [n if passes(ratio) else min(n, in_shear) for n, ratio in zip(outcomes, shear.tolist(), strict=True)]
    names = zip(NAMES, zip(*(row.names for row in rows), strict=True), strict=True)
    parts: list[tuple[Column, Callable[[], Sequence[Cell]]]] = [
        (Column(T("Row", "Baris")), lambda: range(1, len(rows) + 1)),
        (Column(RATIO, ratio=True), lambda: _if_stable(assessment, assessment.ratio)),
        (Column(T("Result", "Hasil")), lambda: [_OUTCOMES[n] for n in outcomes]),
        *((Column(label), list(texts).copy) for label, texts in names if any(texts)),
        (Column("Pu", "kN"), loads.P.tolist),
        (Column("Mux", "kN.m"), loads.x.M.tolist),
        (Column("Muy", "kN.m"), loads.y.M.tolist),
    ]
    if assessment.axes or (assessment.Mx != loads.x.M).any() or (assessment.My != loads.y.M).any():
        parts.append((Column("Mcx", "kN.m"), lambda: _if_stable(assessment, assessment.Mx)))
        parts.append((Column("Mcy", "kN.m"), lambda: _if_stable(assessment, assessment.My)))
    parts.append((Column("φ"), lambda: _if_stable(assessment, assessment.phi)))
    shears = {"Vux": [row.Vux for row in rows], "Vuy": [row.Vuy for row in rows]}
    parts += [(Column(name, "kN"), values.copy) for name, values in shears.items() if set(values) != {None}]
    if shear is not None:
        parts.append((Column(T("Shear ratio", "Rasio geser"), ratio=True), shear.tolist))
    if compared:
        label = T("Ratio, {year}", "Rasio, {year}")(year=str(compared.code.year))
        parts.append((Column(label, ratio=True), lambda: _if_stable(compared, compared.ratio)))

    def cells() -> list[tuple[Cell, ...]]:
        table = list(zip(*(values() for _, values in parts), strict=True))
        return [table[i] for i in np.argsort(-severity, kind="stable").tolist()]

    note = T("Rows that fail: {failing} of {count}.", "Baris yang tidak memenuhi: {failing} dari {count}.")
    failing = sum(n < len(_FAILURES) for n in outcomes)
    title = T("Every load, worst first", "Semua beban, dari yang terburuk")
    return Table(
        "loads", title, [column for column, _ in parts], cells, note(failing=str(failing), count=str(len(rows)))
    )


def amount(value: float, unit: str = "") -> Text:
    """A cell that carries its own unit, for a column of unlike quantities."""
    return T("{value}", "{value}")(value=Q(float(value), unit))


def aligned(lines: Sequence[Line]) -> list[tuple[Cell, ...]]:
    """All as text, so that plain numbers line up with those that carry a unit; empty lines are left out."""
    filled = (line for line in lines if line[1:] != (None, None))
    return [tuple(amount(cell) if isinstance(cell, int | float) else cell for cell in line) for line in filled]


def compare_editions(sheet: Sheet, inputs: ColumnInputs, assessment: Assessment, compared: Assessment) -> None:
    sheet.table(_codes_table((assessment, compared), isinstance(inputs.slenderness, SectionOnly)))
    for rated in (assessment, compared):
        code = rated.code
        if inputs.loads and not rated.unstable.any():
            label = T("{ratio}, {code}", "{ratio}, {code}")(ratio=capacity.RATIO, code=code.name)
            sheet.publish(f"ratio_{code.year}", Term(f"R_{code.year}", "", None, label), float(rated.ratio.max()))
    sheet.assume(SAME_LOADS)


def _codes_table(pair: Sequence[Assessment], unknown_length: bool) -> Table:
    def lines(assessment: Assessment) -> dict[Words, Cell]:
        code, section = assessment.code, assessment.section
        met = not any(rule.broken for rule in (*code.bar_rules(section.column), *code.material_rules(section.column)))
        cells: dict[Words, Cell] = {
            "β1": section.mechanics.beta1,
            T("φ in compression", "φ tekan"): section.phi_c,
            T("φ in tension", "φ tarik"): code.phi_tension,
            "φPn,max": amount(section.phiPn_max, "kN"),
            T("Detailing", "Pendetailan"): PASSES if met else FAILS,
        }
        if len(assessment.loads):
            i = assessment.worst
            stable = not assessment.unstable[i]
            cells[T("Governing row", "Baris penentu")] = str(i + 1)
            cells["Mcx"] = amount(assessment.Mx[i], "kN.m") if stable else None
            cells["Mcy"] = amount(assessment.My[i], "kN.m") if stable else None
            cells["φ"] = float(assessment.phi[i]) if stable else None
            cells[RATIO] = rounded_up(float(assessment.ratio[i])) if stable else None
            cells[T("All loads", "Semua beban")] = _OUTCOMES[min(_outcomes(assessment, unknown_length))]
        return cells

    first, second = (lines(assessment) for assessment in pair)
    columns = (Column(T("Quantity", "Besaran")), *(Column(assessment.code.name) for assessment in pair))
    note = T("The verdict follows {code}.", "Kesimpulan mengikuti {code}.")(code=pair[0].code.name)
    rows = aligned([(label, first[label], second[label]) for label in first])
    return Table("codes", T("The two standards", "Perbandingan kedua standar"), columns, rows, note)


def bars_table(key: str, title: Text, section: Section, state: State) -> Table:
    columns = (
        Column("No."),
        Column("x", "mm"),
        Column("y", "mm"),
        Column("As", "mm2"),
        Column(T("Depth", "Jarak dari serat tekan"), "mm"),
        Column(T("Strain", "Regangan")),
        Column("fs", "MPa"),
        Column(T("Displaced concrete", "Beton yang ditempati"), "kN"),
        Column("F", "kN"),
    )

    def cells() -> list[list[float]]:
        bars, parts = section.bars, section.parts(state)
        displaced = section.block_stress * parts.displaced
        numbers = np.arange(1, len(bars) + 1)
        return np.column_stack(
            [numbers, bars.x, bars.y, bars.area, parts.depth, parts.strain, parts.stress, displaced, parts.force]
        ).tolist()

    note = T(
        "Compression is positive. F = As fs less the displaced concrete.",
        "Tekan positif. F = As fs dikurangi beton yang ditempati.",
    )
    return Table(key, title, columns, cells, note, folded=True)
