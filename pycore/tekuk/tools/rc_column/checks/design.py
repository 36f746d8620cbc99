"""The least steel, and the lightest layout of each bar size, that pass every load."""

from collections.abc import Sequence
from typing import NamedTuple

from tekuk.kit.equation import Term, shown_as
from tekuk.kit.parts import Action, Column, Remedy, Table, rounded_up
from tekuk.kit.sheet import Sheet
from tekuk.kit.text import Q, T, Text, Words, joined
from tekuk.standards.concrete.moment_frame import SpecialFrame
from tekuk.standards.concrete.procedures.assessment import Assessment
from tekuk.standards.concrete.transverse.assessment import Transverse
from tekuk.standards.concrete.transverse.confinement import section_rules
from tekuk.standards.theory import concrete as theory
from tekuk.tools.rc_column.checks.search import SIZES, WIDEST_PITCH, Candidate, Search
from tekuk.tools.rc_column.checks.transverse import DENSITY, steel_weight
from tekuk.tools.rc_column.member import Member
from tekuk.tools.rc_column.member.ties import in_words, name_of

_WORTH_SAVING = 0.02  # of the steel: less is no reason to change a column that passes
SEARCHING = T("Trying D{size}", "Mencoba D{size}")
PROVISIONAL = T(
    "Slenderness is not fully checked yet, and may call for more steel.",
    "Kelangsingan belum diperiksa sepenuhnya, dan dapat menuntut tulangan lebih banyak.",
)
HALF_KNOWN = T(
    "The missing bound of an envelope may call for more steel.",
    "Batas envelope yang belum diisi dapat menuntut tulangan lebih banyak.",
)
PAIRINGS_TOO = T(
    "The design also carries every pairing of the Max and Min forces.",
    "Tulangan juga direncanakan untuk semua pasangan gaya Max dan Min.",
)
MINIMUM_GOVERNS = T("The minimum steel ratio governs.", "Rasio tulangan minimum menentukan.")
SCALED = T(
    "The bars stay in place and grow alike until every load passes.",
    "Letak tulangan tetap; luasnya diskalakan sampai semua beban terpenuhi.",
)
NOT_ENOUGH = T(
    "With the bars in these places, 8 % of steel is not enough.",
    "Dengan letak tulangan ini, tulangan 8 % pun tidak cukup.",
)
BEYOND_BARS = T("No bars can mend this. {rule}: {note}", "Tulangan tidak dapat mengatasi ini. {rule}: {note}")
BEAMS_UNKNOWN = T("The beams' ΣMnb may call for more bars.", "ΣMnb balok dapat menuntut tulangan lebih banyak.")
FRAME_UNKNOWN = T(
    "The earthquake frame may call for more steel.", "Rangka pemikul gempa dapat menuntut tulangan lebih banyak."
)
NO_LAYOUT = T(
    "No layout of D13 to D36, with ties up to D16, passes in this section. Enlarge it, or use stronger concrete "
    "or a stiffer frame.",
    "Tidak ada susunan D13 sampai D36, dengan sengkang sampai D16, yang memenuhi. Perbesar penampang, naikkan "
    "mutu beton, atau kakukan portal.",
)
BARS_ALONE = T(
    "No ties or spiral up to D16 meet the standard in this section, so the layouts are for the main bars alone. "
    "Change the section, the concrete or the size of the aggregate before you build it.",
    "Tidak ada sengkang atau spiral sampai D16 yang memenuhi standar pada penampang ini, sehingga susunan hanya "
    "untuk tulangan utama. Ubah penampang, mutu beton, atau ukuran agregat sebelum dilaksanakan.",
)
LIGHTEST = T("Lightest that passes: {name}; {measure}.", "Teringan yang memenuhi: {name}; {measure}.")
LIGHTEST_TIES = T(
    "Ties that pass with these bars: {name}; {measure}.", "Sengkang untuk tulangan ini: {name}; {measure}."
)
RATIO = T("ratio {ratio}", "rasio {ratio}")
USE_IT = T("Use", "Pakai")
USE = T("Use {name}", "Pakai {name}")
LEAST_AREA = T("Least steel area", "Luas tulangan perlu")
LIGHTEST_AREA = Term("A_s", "mm2", None, T("Least steel of these layouts", "Luas tulangan terkecil dari susunan ini"))
rho_required = shown_as(
    theory.rho, symbol="rho_req", label=T("Least steel ratio", "Rasio tulangan perlu"), names={"A_st": "A_s_req"}
)


class Brief(NamedTuple):
    """What a design starts from."""

    member: Member
    current: Assessment
    fyt: float | None  # None leaves the ties out
    cautions: Sequence[Text]  # what the inputs still leave open
    plain_grade: bool  # the ties' grade is named as a plain one, which the deformed ties of a design cannot keep


def remedy(brief: Brief, *, bars_pass: bool, ties_pass: bool) -> Remedy | None:
    member = brief.member
    if hopeless := beyond_bars(member):
        return Remedy(hopeless)
    search = Search(member, brief.current, brief.fyt)
    best = search.ties_alone() if bars_pass and not ties_pass else None
    best = best or search.lightest_of_all()
    if bars_pass and ties_pass:
        now = Transverse(member.column, member.shears, member.moment_frame)
        steel = now.steel(member.ties) if member.ties else member.column.bars.total
        offered = best and (best.steel if member.ties else best.column.bars.total)
        if brief.cautions or not offered or offered > steel * (1 - _WORTH_SAVING):
            return None
    if best is None:
        return Remedy(NO_LAYOUT)
    ties = _ties_in_words(best)
    name = joined([part for part in (best.layout.name if best.layout else None, ties) if part])
    measure = Q(_weight(best), "kg/m3", 3) if ties else RATIO(ratio=rounded_up(best.ratio))
    text = (LIGHTEST if best.layout else LIGHTEST_TIES)(name=name, measure=measure)
    label = USE(name=best.layout.name) if best.layout and not ties else USE_IT
    return Remedy(joined([text, *brief.cautions], " "), Action(label, as_inputs(best, brief.plain_grade)))


def beyond_bars(member: Member) -> Text | None:
    rules = list(member.code.material_rules(member.column))
    rules += section_rules(member.column) if isinstance(member.moment_frame, SpecialFrame) else []
    broken = next((rule for rule in rules if rule.broken), None)
    return BEYOND_BARS(rule=broken.label, note=broken.note) if broken else None


def _weight(candidate: Candidate) -> float:
    return steel_weight(candidate.column, candidate.steel)


def _ties_in_words(candidate: Candidate) -> Words | None:
    return in_words(candidate.ties, candidate.column) if candidate.ties else None


def as_inputs(candidate: Candidate, plain_grade: bool) -> dict[str, object]:
    layout, column, ties = candidate.layout, candidate.column, candidate.ties
    section = layout.as_inputs(column.shape) if layout else {}
    if ties is None:
        return {"section": section}
    legs = (None, None) if ties.legs_x == ties.legs_y else (ties.legs_x, ties.legs_y)
    numbers = {"legs_x": legs[0], "legs_y": legs[1], "spacing": None, "spacing_middle": None}
    grade = {"fyt": ties.fyt} if plain_grade else {}
    return {"section": section | {"tie": None}, "ties": {"name": name_of(ties, column), **numbers, **grade}}


def design(sheet: Sheet, brief: Brief) -> None:
    member = brief.member
    search = Search(member, brief.current, brief.fyt)
    sheet.heading(T("Design", "Perencanaan tulangan"))
    if len(search.pairings):
        sheet.remark(PAIRINGS_TOO)
    least = search.least_area()
    _write_least_area(sheet, member, least)
    if hopeless := beyond_bars(member):
        sheet.warn(hopeless)
        return
    guess = least or member.code.rho_max * member.column.shape.area
    candidates = _lightest_of_each_size(sheet, search, guess)
    if not candidates and not (member.ties or member.shears.V or member.moment_frame):
        # Only the bars were asked about, so they are still worth knowing when no ties go with them.
        candidates = _lightest_of_each_size(sheet, Search(member, brief.current, None), guess)
        brief = brief._replace(cautions=[BARS_ALONE, *brief.cautions])
        if candidates:
            sheet.warn(BARS_ALONE)
    if not candidates:
        sheet.warn(NO_LAYOUT)
        return
    sheet.publish("As_lightest", LIGHTEST_AREA, min(candidate.column.bars.total for candidate in candidates))
    sheet.table(_table(brief, candidates))


def _lightest_of_each_size(sheet: Sheet, search: Search, guess: float) -> list[Candidate]:
    candidates = []
    for done, db in enumerate(SIZES):
        sheet.progress(done / len(SIZES), SEARCHING(size=db))
        if candidate := search.lightest(db, guess):
            candidates.append(candidate)
    return sorted(candidates, key=lambda candidate: candidate.steel)


def _write_least_area(sheet: Sheet, member: Member, least: float | None) -> None:
    if least is None:
        sheet.remark(NOT_ENOUGH)
        return
    Ag = member.column.shape.area
    area = Term("A_s_req", "mm2", None, LEAST_AREA, MINIMUM_GOVERNS if least <= member.code.rho_min * Ag else SCALED)
    sheet.publish("As_required", area, sheet.state(area, least), headline=True)
    sheet.publish("rho_required", rho_required, sheet.apply(rho_required, A_st=least, A_g=Ag))


def _table(brief: Brief, candidates: list[Candidate]) -> Table:
    shape = brief.member.column.shape
    columns = (
        Column(T("Bars", "Tulangan")),
        Column(""),
        Column(T("Ratio in bending", "Rasio lentur"), ratio=True),
        Column(T("Along b × h", "Sepanjang b × h")),
        Column("As", "mm2"),
        Column("As/Ag", "%"),
        Column(T("Weight", "Berat"), "kg/m"),
        Column(T("Clear spacing", "Spasi bersih"), "mm"),
        Column(T("Cover", "Selimut"), "mm"),
        Column(T("Ties", "Sengkang")),
        Column(T("All steel", "Seluruh besi"), "kg/m3"),
    )
    rows = [
        (
            layout.name,
            Action(USE_IT, as_inputs(candidate, brief.plain_grade)),
            candidate.ratio,
            "{} × {}".format(*layout.sides) if layout.sides else T("In a circle", "Melingkar"),
            layout.area,
            layout.area / shape.area,
            layout.area * DENSITY / 1e6,
            min(layout.pitches(shape)) - layout.db,
            layout.cover,
            _ties_in_words(candidate),
            _weight(candidate),
        )
        for candidate in candidates
        if (layout := candidate.layout)
    ]
    note = T(
        "The lightest of each bar size, checked against every load and the detailing rules, with bars at "
        "most {pitch} apart.",
        "Yang teringan untuk tiap diameter, diperiksa terhadap semua beban dan syarat detail, dengan jarak "
        "tulangan paling besar {pitch}.",
    )(pitch=Q(WIDEST_PITCH, "mm"))
    title = T("Layouts that pass", "Susunan tulangan yang memenuhi")
    return Table("layouts", title, columns, rows, joined([note, *brief.cautions], " "))
