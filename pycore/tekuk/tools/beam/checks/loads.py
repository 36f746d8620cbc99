"""The loads of a whole beam as shown: combinations, the envelope's peaks, reactions, and what they take for granted."""

from string import ascii_uppercase

from tekuk.kit.equation import Term
from tekuk.kit.sheet import Sheet
from tekuk.kit.text import Q, T, joined
from tekuk.mechanics.beam.patterns import first_largest
from tekuk.standards import combinations
from tekuk.standards.theory.beam import self_weight
from tekuk.tools.beam.checks.by_hand import show_forces
from tekuk.tools.beam.checks.search import Envelope
from tekuk.tools.beam.member.forces import reaction_names, reactions
from tekuk.tools.beam.member.span import Span

_ROUND_OFF = 1e-7  # of the largest moment or reaction
_SELF_WEIGHT = Term(
    "w_s", "kN/m", None, T("Self-weight", "Berat sendiri"), T("At 7850 kg/m³.", "Dengan massa jenis 7850 kg/m³.")
)
_PEAKS = T(
    "With {name}: largest moment {M} at {x}, largest shear {V}.",
    "Dengan {name}: momen terbesar {M} di {x}, geser terbesar {V}.",
)
_GRAVITY_ONLY = T(
    "Only gravity combinations are formed; loads already factored (U) join each unchanged. A live or "
    "factored load is left off where it relieves the beam, and dead load then counts at its least.",
    "Hanya kombinasi gravitasi yang dibentuk; beban terfaktor (U) masuk apa adanya. Beban hidup atau "
    "terfaktor yang meringankan balok ditiadakan, dan beban mati yang meringankan diambil yang terkecil.",
)
_COMBINED = T(
    "Loads are combined by SNI 1727:2020; loads already factored (U) join each combination unchanged. A variable load "
    "is left off where it relieves the beam, and dead load then counts at its least.",
    "Beban dikombinasikan menurut SNI 1727:2020; beban terfaktor (U) masuk apa adanya. Beban tidak tetap yang "
    "meringankan balok ditiadakan, dan beban mati yang meringankan diambil yang terkecil.",
)
_SPAN_BY_SPAN = T(
    "Live and roof live loads are placed span by span. Spans and overhangs are numbered from the left.",
    "Beban hidup dan hidup atap ditempatkan bentang demi bentang. Bentang dan kantilever ujung dinomori dari kiri.",
)
_BY_CASE = {
    "wind": T(
        "Wind is at strength level, as SNI 1727:2020 gives it, and acts only as entered. A service wind from an older "
        "standard must be raised to that level first.",
        "Beban angin berada pada taraf ultimit sesuai SNI 1727:2020, dan hanya bekerja searah isian. Angin taraf layan "
        "dari peraturan lama harus dinaikkan dulu ke taraf itu.",
    ),
    "earthquake": T(
        "Earthquake acts both ways, and already holds its redundancy factor. Seismic detailing is not checked.",
        "Gempa bekerja bolak-balik, dan sudah mencakup faktor redundansi. Pendetailan seismik tidak diperiksa.",
    ),
}
_COUPLES = T(
    "The web and flanges are not checked for the way that a couple enters the beam.",
    "Badan dan sayap tidak diperiksa terhadap cara momen terpusat masuk ke balok.",
)
_UPLIFT = T("Hold the beam down: it lifts at {supports}.", "Angkur balok: tumpuan terangkat di {supports}.")
_LIFT = T("{x} with {R}", "{x} sebesar {R}")
_AT = T("At {x}; {name}.", "Di {x}; {name}.")
_ENVELOPE = {
    True: ("M_sagging", "M_pos", T("Largest sagging moment", "Momen positif terbesar")),
    False: ("M_hogging", "M_neg", T("Largest hogging moment", "Momen negatif terbesar")),
}


def show_loads(sheet: Sheet, envelope: Envelope) -> None:
    span = envelope.span
    sheet.heading(T("Loads and reactions", "Beban dan reaksi"))
    if span.inputs.self_weight:
        sheet.publish("self_weight", _SELF_WEIGHT, sheet.state(_SELF_WEIGHT, self_weight(span.member.constants.A)))
    show_forces(sheet, max(envelope.combinations, key=lambda combination: combination.M_max))
    for combination in envelope.combinations:
        peak, V = combination.statics.peak, combination.statics.largest_shear
        text = _PEAKS(name=combination.name, M=Q(peak.M, "kN.m"), x=Q(peak.x, "mm"), V=Q(V, "kN"))
        sheet.remark(text, span.loads.clause_of(combination.pattern))
    _show_peaks(sheet, envelope)
    _show_reactions(sheet, span)
    _say_what_is_assumed(sheet, span)


def _show_peaks(sheet: Sheet, envelope: Envelope) -> None:
    """They get steps of their own only where the beam bends both ways."""
    among = envelope.combinations
    nothing = _ROUND_OFF * max(combination.M_max for combination in among)
    worst = {top: first_largest(among, [one.statics.compressing[top] for one in among]) for top in _ENVELOPE}
    peaks = {top: combination.statics.peak_compressing(top) for top, combination in worst.items()}
    for top, (key, symbol, label) in _ENVELOPE.items():
        x, M = peaks[top]
        term = Term(symbol, "kN.m", None, label, _AT(x=Q(x, "mm"), name=worst[top].name))
        if all(nothing < peak.M for peak in peaks.values()):
            sheet.state(term, M)
        sheet.publish(key, term, M if nothing < M else 0.0)


def _show_reactions(sheet: Sheet, span: Span) -> None:
    extremes = reactions(span)
    keys = ["R_left", *(f"R_{n}" for n in range(2, len(extremes))), "R_right"]
    for key, letter, name, both in zip(keys, ascii_uppercase, reaction_names(span), extremes, strict=False):
        term = Term(f"R_{letter}", "kN", None, name)
        sheet.publish(key, term, sheet.state(term, max(both, key=abs)))
    nothing = _ROUND_OFF * max(abs(R) for both in extremes for R in both) + 1e-3
    lifted = [(-both.least, x) for x, both in zip(span.beam.positions, extremes, strict=True) if -both.least > nothing]
    if lifted and not span.loads.everyday:
        sheet.warn(_UPLIFT(supports=joined([_LIFT(x=Q(x, "mm"), R=Q(R, "kN", 3)) for R, x in lifted], "; ")))


def _say_what_is_assumed(sheet: Sheet, span: Span) -> None:
    loads = span.loads
    if loads.combined:
        gravity_only = loads.by_case.keys() <= combinations.SERVICE.keys() and not span.inputs.SDS
        sheet.assume(_GRAVITY_ONLY if gravity_only else _COMBINED)
    if any(part.span for part in loads.parts):
        sheet.assume(_SPAN_BY_SPAN)
    for case, text in _BY_CASE.items():
        if case in loads.by_case:
            sheet.assume(text)
    if loads.has_couples:
        sheet.assume(_COUPLES)
